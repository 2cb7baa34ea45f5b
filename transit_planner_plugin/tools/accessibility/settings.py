"""The settings of the accessibility tool."""

from __future__ import annotations

import enum
from pathlib import Path

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, Layer, choice, field, layer, number, words
from ...formats.clock import clock_text, time_of_day
from ...network.settings import barriers_layer
from ...planning.band_settings import limits_of_bands
from ...planning.demand_settings import (
    DemandSettings,
    district_name_field,
    districts_layer,
    population_groups,
    residents_layer,
)
from ...planning.journeys.settings import JourneyRules, When, streets_layer
from ...planning.scenario_settings import baseline_scenario


class Measure(enum.IntEnum):
    NEAREST = 0
    WITHIN = 1
    ROUND_TRIP = 2


_USUAL_ARRIVAL_S = 9 * 3600 + 1800


@dataclass(frozen=True)
class Settings:
    measure: Measure = choice(
        "MEASURE",
        "Question",
        "There and back: people arrive by a time, stay, and must be home by another.",
        ["Minutes to the nearest destination", "Destinations within the longest journey", "There and back"],
        Measure.NEAREST,
    )
    demand: DemandSettings = group(DemandSettings)
    group_fields: tuple[str, ...] = population_groups()
    destination_id_field: str = field(
        "DESTINATION_ID_FIELD", "Destination id field", "By default the feature id.", "DESTINATIONS"
    )
    weight_field: str = field(
        "DESTINATION_WEIGHT_FIELD",
        "Destination weight field",
        "Such as jobs or beds, to be added up in place of the destinations.",
        "DESTINATIONS",
    )
    when: When = group(
        When,
        ARRIVE_TIME=variant(help="Waiting after an early arrival counts. For there and back, by default 09:30."),
        WINDOW=variant(proposed=None),
    )
    stay_min: float = number(
        "STAY",
        "There and back: stay (minutes)",
        "Counted from the time to arrive by, as for an appointment.",
        120.0,
        most=1440,
        decimals=0,
    )
    home_s: int = words(
        "HOME_TIME",
        "There and back: home by",
        "A time of day, such as 07:00.",
        "18:00",
        parse=time_of_day,
        empty=24 * 3600,
    )
    cutoff: float | None = number(
        "CUTOFF",
        "Longest journey (minutes)",
        "Waiting included. By default 180 to the nearest, and 60 for counting destinations.",
        most=2880,
        decimals=0,
    )
    band_limits: tuple[float, ...] = limits_of_bands()
    district_field: str = district_name_field()
    rules: JourneyRules = group(JourneyRules)
    baseline: Path | None = baseline_scenario()

    def __post_init__(self) -> None:
        if self.measure is Measure.ROUND_TRIP and self.home_s < self.leave_s:
            raise PlannerError(
                tr(
                    "The stay ends at {time}, after the time to be home. Shorten it, or enter a later time.",
                    time=clock_text(self.leave_s),
                )
            )

    @property
    def cutoff_min(self) -> float:
        return (60 if self.measure is Measure.WITHIN else 180) if self.cutoff is None else self.cutoff

    @property
    def arrive_s(self) -> int:
        return _USUAL_ARRIVAL_S if self.when.arrive_s is None else self.when.arrive_s

    @property
    def leave_s(self) -> int:
        """When the stay ends."""
        return self.arrive_s + round(60 * self.stay_min)


@dataclass(frozen=True)
class Inputs:
    residents: Layer = residents_layer()
    destinations: Layer = layer(
        "DESTINATIONS", "Destinations", "Such as hospitals, shops or schools.", ANY_GEOMETRY, optional=False
    )
    network: Layer | None = streets_layer()
    districts: Layer | None = districts_layer()
    barriers: Layer | None = barriers_layer()
