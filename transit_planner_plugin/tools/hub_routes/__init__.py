"""Hubs and bus routes that a town can run."""
