"""The border with QGIS: layers to and from tables, coordinate systems, styles and translation."""
