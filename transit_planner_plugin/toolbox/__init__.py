"""The algorithms as QGIS Processing sees them."""
