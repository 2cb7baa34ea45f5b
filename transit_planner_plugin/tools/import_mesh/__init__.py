"""Census mesh tables to polygons."""
