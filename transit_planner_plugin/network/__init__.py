"""Lines to graph, snapping, shortest paths and stopping patterns."""
