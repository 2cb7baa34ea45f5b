"""Station spacing along a rail or bus corridor."""
