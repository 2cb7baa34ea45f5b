"""Who lives within reach of transit, and where the gaps are."""
