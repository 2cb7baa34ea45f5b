"""Station spacing along a rail or bus case."""
