"""GTFS feeds to stops, lines and stopping patterns."""
