"""The settings of the OD estimate."""

from __future__ import annotations

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, field, flag, layer, number
from ...network.settings import (
    JOINING,
    ONE_WAY,
    ROADS,
    SLOWING,
    NetworkSettings,
    barriers_layer,
)


@dataclass(frozen=True)
class Settings:
    """With a table of counts, its boarding and alighting fields replace the zones' weights and the trip rate."""

    zone_id_field: str = field("ZONE_ID_FIELD", "Zone id field", "By default the feature id.", "ZONES")
    weight_field: str = field(
        "WEIGHT_FIELD",
        "Population field",
        "Trips start in proportion to it. By default a field “population”, else 1.",
        "ZONES",
    )
    attraction_field: str = field(
        "ATTRACTION_FIELD",
        "Attraction field",
        "Trips end in proportion to it, such as jobs. By default the population.",
        "ZONES",
    )
    trip_rate: float = number(
        "TRIP_RATE", "Trips per person", "In the period that the table is to cover, such as a day.", 1, decimals=3
    )
    count_id_field: str = field(
        "COUNT_ID_FIELD", "Counts: id field", "By default the field named like the zone id field.", "COUNTS"
    )
    boarding_field: str = field(
        "BOARDING_FIELD", "Counts: boardings field", "By default a field such as “boardings” or “乗車人数”.", "COUNTS"
    )
    alighting_field: str = field(
        "ALIGHTING_FIELD",
        "Counts: alightings field",
        "By default a field such as “alightings” or “降車人数”, else the boardings.",
        "COUNTS",
    )
    mean_length_m: float | None = number(
        "MEAN_LENGTH",
        "Mean trip length (m)",
        "From a survey, or passenger-km divided by passengers. Without it a mild decay is assumed.",
        decimals=0,
    )
    internal: bool = flag("INTERNAL", "Allow trips within a zone", "Tick this for large zones, but not for stops.")
    min_flow: float = number(
        "MIN_FLOW",
        "Fewest trips for a row",
        "Smaller pairs are not written, which keeps a table of many zones small.",
        0,
        decimals=3,
    )
    network: NetworkSettings = group(NetworkSettings, only=[*ROADS, *SLOWING, *JOINING, *ONE_WAY])

    def __post_init__(self) -> None:
        if not self.trip_rate > 0:
            raise PlannerError(tr("The trips per person must be more than 0."))
        if self.mean_length_m is not None and not self.mean_length_m > 0:
            raise PlannerError(tr("The mean trip length must be more than 0 m, or empty."))


@dataclass(frozen=True)
class Inputs:
    zones: Layer = layer(
        "ZONES", "Zones or stops", "Where trips start and end: points or polygons.", ANY_GEOMETRY, optional=False
    )
    counts: Layer | None = layer(
        "COUNTS",
        "Boarding and alighting counts, in place of population",
        "A table with the zones' ids, or the layer of zones itself.",
        TABLE,
    )
    network: Layer | None = layer(
        "NETWORK",
        "Network (roads or railways)",
        "Distances are measured along it. Without it they are straight.",
        LINES,
        first=True,
    )
    barriers: Layer | None = barriers_layer()
