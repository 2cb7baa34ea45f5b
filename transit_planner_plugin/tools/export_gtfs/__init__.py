"""Writing a plan as a GTFS feed."""
