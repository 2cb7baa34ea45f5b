"""The parameters of journeys by the timetable."""

from __future__ import annotations

from typing import Any

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.form import Form
from ...declare.parameters import LINES, integer, layer, number, words
from ...formats.clock import time_of_day
from ...network.settings import HILLS, JOINING, ROADS, SLOWING, TRAVEL_MODES, NetworkSettings, TravelMode
from ..scenario_settings import ScenarioSettings, recall, require_scenario

USUAL_DEPARTURE_S = 8 * 3600


@dataclass(frozen=True)
class OnDemand:
    """Rides within a scenario's areas of demand-responsive transport."""

    wait_min: float = number(
        "DRT_WAIT",
        "Demand-responsive transport: wait (minutes)",
        "From the time at which someone would like to leave.",
        30.0,
        most=1440,
    )
    speed_kmh: float = number(
        "DRT_SPEED",
        "Demand-responsive transport: speed (km/h)",
        "Over 1.4 times the straight line.",
        20.0,
        least=1,
        most=200,
    )
    opens_s: int = words(
        "DRT_START",
        "Demand-responsive transport: from",
        "A time of day, such as 07:00.",
        "08:00",
        parse=time_of_day,
        empty=0,
    )
    closes_s: int = words(
        "DRT_END",
        "Demand-responsive transport: until",
        "Every ride has ended by then.",
        "18:00",
        parse=time_of_day,
        empty=48 * 3600,
    )


@dataclass(frozen=True)
class JourneyRules:
    max_walk_m: float = number(
        "MAX_WALK",
        "Longest walk (m)",
        "Each walk: to a stop, between two, from the last, or all the way.",
        800.0,
        most=20_000,
        decimals=0,
    )
    max_rides: int = integer(
        "MAX_RIDES", "Most rides in a journey", "With 3, people change at most twice.", 3, least=1, most=8
    )
    slack_s: int = integer(
        "BOARDING_SLACK",
        "Time at the stop before boarding (seconds)",
        "People must be there this early.",
        60,
        most=1800,
    )
    on_demand: OnDemand = group(OnDemand)
    network: NetworkSettings = group(
        NetworkSettings,
        only=[*ROADS, *HILLS, *SLOWING, *JOINING, "WALK_SPEED"],
        TRAVEL_MODE=variant(
            options=TRAVEL_MODES[:2], default=TravelMode.FOOT.value, help="Which of the streets people may walk on."
        ),
        POINT_TOLERANCE=variant(
            default=300.0, help="Places further from the streets walk 1.3 times the straight line."
        ),
    )
    scenario: ScenarioSettings = group(ScenarioSettings, SCENARIO=variant(label="Scenario or GTFS zip file"))

    def __post_init__(self) -> None:
        if self.on_demand.closes_s <= self.on_demand.opens_s:
            raise PlannerError(tr("Demand-responsive transport must end after it starts. Write 1 a.m. as 25:00."))


@dataclass(frozen=True)
class When:
    depart_s: int | None = words(
        "DEPART_TIME", "Leave at (such as 08:00)", "With no time at all, people leave at 08:00.", parse=time_of_day
    )
    arrive_s: int | None = words(
        "ARRIVE_TIME", "Or arrive by (such as 09:30)", "Waiting after an early arrival counts.", parse=time_of_day
    )
    window_min: int = integer(
        "WINDOW",
        "Window (minutes)",
        "Each of so many minutes is tried, from the time of leaving or up to that of arriving. 0 is that one minute.",
        0,
        most=1440,
        proposed=60,
    )
    percentile: float = number(
        "PERCENTILE",
        "Percentile of the window",
        "With 50, half of the window's minutes give this time or less.",
        50.0,
        most=100,
        decimals=0,
    )


def streets_layer() -> Any:
    return layer(
        "NETWORK", "Streets to walk on", "Without them, people walk 1.3 times the straight line.", LINES, first=True
    )


def check_journeys(form: Form) -> None:
    require_scenario(form)
    form.fields_need_layers()
    form.needs("NETWORK", "SLOPE", *JOINING)
    form.needs("BARRIERS", "BARRIER_FACTOR")


def check_one_time(form: Form) -> None:
    if form.is_set("DEPART_TIME") and form.is_set("ARRIVE_TIME"):
        raise PlannerError(tr("Enter a time to leave or a time to arrive, but not both."))


def recall_journeys(form: Form, *more: str) -> None:
    recall(form, ("MAX_WALK", "WALK_SPEED", "DRT_WAIT", *more))
