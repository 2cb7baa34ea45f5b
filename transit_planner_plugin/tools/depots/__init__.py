"""Where and when to open spare-part depots."""
