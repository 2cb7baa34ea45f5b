"""Development commands. The Makefile calls them."""
