"""OD tables in any layout to one long table."""
