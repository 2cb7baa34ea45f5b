"""The settings of the travel-matrix tool."""

from __future__ import annotations

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, Layer, field, integer, layer, number
from ...network.settings import NetworkSettings, TravelMode, barriers_layer, network_layer


@dataclass(frozen=True)
class Settings:
    origin_id_field: str = field("ORIGIN_ID_FIELD", "Origin id field", "By default the feature id.", "ORIGINS")
    destination_id_field: str = field(
        "DESTINATION_ID_FIELD", "Destination id field", "By default the feature id.", "DESTINATIONS"
    )
    cutoff: float | None = number(
        "CUTOFF",
        "Cutoff (m, or minutes if fastest)",
        "Pairs that cost more are not listed. With a cost field, it is in that field's unit.",
    )
    nearest: int | None = integer(
        "NEAREST",
        "Keep only this many nearest destinations",
        "For each origin. With 1, you get its nearest destination.",
    )
    network: NetworkSettings = group(NetworkSettings, TRAVEL_MODE=variant(proposed=TravelMode.CAR.value))

    def __post_init__(self) -> None:
        if self.nearest is not None and self.nearest < 1:
            raise PlannerError(tr("The number of nearest destinations must be 1 or more. Clear it to get them all."))


@dataclass(frozen=True)
class Inputs:
    """Without `destinations` the origins serve as both; without a `network` travel is in straight lines."""

    origins: Layer = layer("ORIGINS", "Origins", "Points, lines or polygons.", ANY_GEOMETRY, optional=False)
    destinations: Layer | None = layer(
        "DESTINATIONS", "Destinations", "Without them, the origins are the destinations too.", ANY_GEOMETRY
    )
    network: Layer | None = network_layer(first=True)
    barriers: Layer | None = barriers_layer()
