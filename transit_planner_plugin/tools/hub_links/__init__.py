"""Choose hubs and bus links together, at least social cost."""
