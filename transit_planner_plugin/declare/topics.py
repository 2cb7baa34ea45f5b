"""The topics under which advanced parameters stand. A name means the same in every tool, so it decides the topic."""

from __future__ import annotations

import functools
import re

from ..core.text import tr_noop
from .parameters import Parameter

# In the dialog's order. A name belongs to the last topic that matches it, and a field to the topic of its layer.
_TOPICS = {
    tr_noop("General"): ".*",
    tr_noop("Sites"): (
        "CANDIDATES|SITE_.*|EXISTING_.*|COMPETITORS|.+_STATIONS|.*STATION_.*|BASELINE_HUBS|GRID_SIZE|CLOSE_COUNT"
        "|ONLY_EXISTING|(MIN|MAX)_SPACING|STEP"
    ),
    tr_noop("Equipment"): "ASSETS|REGISTER|WEIBULL_.|AFTER_FAILURE|REPAIR_TIME|CREW_SPEED",
    tr_noop("People and trips"): (
        "DEMAND|DEMAND_SCALE|GROUP_VALUES|OD|ZONES|DESTINATIONS|DISTRICTS|TRIP_RATE|PEAK_SHARE|ELASTICITY|FLOW_ROUTES"
        "|CITIES|INTERNAL|MIN_FLOW|SPREAD"
    ),
    tr_noop("Counts"): ".*COUNTS|COUNT_PERIOD|OBSERVED_RIDERS|ALL_COVERAGE|RIDER_OD",
    tr_noop("Money"): (
        ".*_COST|COST_(STRETCHES|GROWTH)|.*_COST_PER_.*|.*FARE|VALUE_OF_TIME|TRAVEL_PRICE|DISCOUNT_RATE|CURRENCY"
        "|SERVICE_DAYS|BUDGET|SAVING"
    ),
    tr_noop("Service"): (
        ".*PATTERNS|PATTERN_.*|KEPT_(ROUTES|STOPS)|(BASELINE_|REQUIRED_)?STOPS|STATIONS|.*HEADWAY|TRAIN_.*|BUS_SPEED"
        "|SERVICES|SERVICE_(HOURS|START)|DWELL_TIME|STOP_(SPACING|LOSS)|TRUNK_SPEED|TURN_TIME|ONE_WAY|ALWAYS_STOPS"
        "|DRT|DRT_(WAIT|SPEED|START|END)|TRANSFERS|WHOLE_MINUTES|END_DATE|CLOSED_DAYS"
    ),
    tr_noop("Buses and drivers"): (
        "LAYOVER|EMPTY_RUNS|DEADHEAD_SPEED|BY_OPERATOR|BLOCKS|MAX_(DUTY|DRIVING|STINT|YEAR)|REST|MIN_BREAK|SIGN_ON"
        "|BUS_CAPACITY|CO2_PER_KM"
    ),
    tr_noop("Walking and changing"): (
        "MAX_WALK|WALK_.*|ACCESS_SPEED|OLDER_WALKERS|SLOPE|MAX_RIDES|BOARDING_SLACK|TRANSFER_PENALTY"
    ),
    tr_noop("Roads and lines"): (
        "NETWORK|TRAVEL_MODE|STRATEGY|VALUE_(FORWARD|BACKWARD|BOTH)|DEFAULT_(DIRECTION|SPEED)|WALKING|NO_THROUGH_ZONES"
        "|(POINT_)?TOLERANCE|JOIN_CROSSINGS|BARRIER.*|NO_BUS_VALUES|COST_TABLE"
    ),
    tr_noop("Search"): "METHOD|EFFORT|TIME_LIMIT|MAX_GAP|SOLVER|SEED",
}
TITLES = tuple(_TOPICS)


def topic_of(one: Parameter) -> int:
    """Its position among `TITLES`."""
    return _topic(one.parent or one.name)


@functools.cache
def _topic(name: str) -> int:
    return max(n for n, names in enumerate(_TOPICS.values()) if re.fullmatch(names, name))
