"""A fictional region, generated from a seed."""
