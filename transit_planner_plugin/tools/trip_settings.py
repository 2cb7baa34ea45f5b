"""The settings that describe an origin-destination (OD) table."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class TripSettings:
    """An OD field that is not named is looked for under its usual names."""

    origin_field: str = ""
    destination_field: str = ""
    flow_field: str = ""
    zone_id_field: str = ""
