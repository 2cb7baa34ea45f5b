"""The HTML report and its SVG charts, made from plain data."""
