"""Checking and repairing a road or rail network."""
