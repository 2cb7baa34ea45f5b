"""The one street graph: who may use what, barriers, slopes, snapping, shortest paths and walking."""
