"""Which air, rail and bus services to open between cities."""
