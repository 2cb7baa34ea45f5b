"""The settings of the transit matrix."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.binding import group
from ...declare.parameters import ANY_GEOMETRY, Layer, field, layer, number
from ...network.settings import barriers_layer
from ...planning.journeys.settings import JourneyRules, When, streets_layer


@dataclass(frozen=True)
class Settings:
    origin_id_field: str = field("ORIGIN_ID_FIELD", "Origin id field", "By default the feature id.", "ORIGINS")
    destination_id_field: str = field(
        "DESTINATION_ID_FIELD", "Destination id field", "By default the feature id.", "DESTINATIONS"
    )
    when: When = group(When)
    cutoff_min: float = number(
        "CUTOFF",
        "Longest journey (minutes)",
        "Waiting included. Pairs that take longer are not listed.",
        180.0,
        most=2880,
        decimals=0,
    )
    rules: JourneyRules = group(JourneyRules)


@dataclass(frozen=True)
class Inputs:
    origins: Layer = layer("ORIGINS", "Origins", "Points, lines or polygons.", ANY_GEOMETRY, optional=False)
    destinations: Layer | None = layer(
        "DESTINATIONS", "Destinations", "Without them, the origins are the destinations too.", ANY_GEOMETRY
    )
    network: Layer | None = streets_layer()
    barriers: Layer | None = barriers_layer()
