"""Hubs and bus routes that can be operated, at least social cost. docs/hubs-and-routes.md states the model."""
