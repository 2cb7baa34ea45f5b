"""The settings that describe an origin-destination (OD) table."""

from __future__ import annotations

from typing import Any

from ..core.frozen import dataclass
from ..declare.parameters import TABLE, field, layer


@dataclass(frozen=True)
class TripSettings:
    """An OD field that is not named is looked for under its usual names."""

    origin_field: str = field(
        "ORIGIN_FIELD",
        "Origin field",
        "The id of the site or zone where the trips start. By default a field such as “origin”.",
        "OD",
    )
    destination_field: str = field(
        "DESTINATION_FIELD",
        "Destination field",
        "The id of the site or zone where the trips end. By default a field such as “destination”.",
        "OD",
    )
    flow_field: str = field(
        "FLOW_FIELD",
        "Number of trips field",
        "By default a field such as “flow” or “trips”; if there is none, each row is one trip.",
        "OD",
    )
    zone_id_field: str = field("ZONE_ID_FIELD", "Zone id field", "By default the feature id.", "ZONES")


def od_table(**more: Any) -> Any:
    return layer(
        "OD",
        "Trips (OD table)",
        "A table with a row for each origin and destination, and the trips between them.",
        TABLE,
        **more,
    )
