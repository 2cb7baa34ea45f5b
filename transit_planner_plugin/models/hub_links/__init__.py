"""Hubs and bus links at least social cost. Lengths are in km, times in hours and money is per day."""
