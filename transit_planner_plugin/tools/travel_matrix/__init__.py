"""Travel costs between two layers."""
