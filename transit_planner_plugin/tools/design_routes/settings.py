"""The settings of the tool that designs routes."""

from __future__ import annotations

import enum
import math

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, Layer, choice, field, integer, layer, number, words
from ...models.hub_routes.rules import Limits
from ...network.settings import BY_NODE_ID, ONE_WAY, ROADS
from ...planning.hubs.settings import NoBus, roads_layer
from ...planning.plans.appraisal import Appraisal
from ...planning.plans.settings import search_effort, still_served
from ...planning.riders.settings import RiderLayers, RiderSettings
from ...planning.scenario_settings import scenario_name
from ...solve.settings import SolveSettings

_ON_ROADS = (*ROADS, *ONE_WAY, *BY_NODE_ID, "SLOPE", "OLDER_WALKERS", "TOLERANCE", "JOIN_CROSSINGS", "LEVEL_FIELD")
_SERVICE = ("BUS_SPEED", "SERVICE_HOURS", "LAYOVER", "DWELL_TIME", "STOP_SPACING", "DEFAULT_HEADWAY", "SERVICE_START")


class Goal(enum.IntEnum):
    NET_BENEFIT = 0
    TRAVEL_TIME = 1
    ROUTE_TIME = 2


@dataclass(frozen=True)
class GivenStops:
    min_stops: int = integer("MIN_STOPS", "Given stops: fewest on a route", "Both ends count.", 2, least=2)
    max_stops: int = integer("MAX_STOPS", "Given stops: most on a route", "Both ends count.", 25, least=2)
    change_min: float = number(
        "TRANSFER_PENALTY", "Given stops: time for a change (minutes)", "It stands for the wait too.", 5.0, most=1440
    )
    minutes_field: str = field(
        "LINK_COST_FIELD",
        "Given stops: running time field (minutes)",
        "For each whole line of the roads. By default its length at the bus speed.",
        "NETWORK",
    )


@dataclass(frozen=True)
class FromToday:
    kept: str = words("PROTECT_ROUTES", "Routes to leave as they are", "Their names or ids, with commas between.")
    most_dropped: float = integer(
        "MAX_CHANGES",
        "Most of today's routes that may go",
        "With 0, routes are only added. Leave it empty for no limit.",
        empty=math.inf,
    )
    still_served: float = still_served()


@dataclass(frozen=True)
class Settings:
    """Of `buses`, only the roads and the running of a bus are offered. People walk by the settings of `riders`."""

    goal: Goal = choice(
        "GOAL",
        "Goal",
        "The first plans a town's buses. For the other two the zones are the stops, everybody rides, and nobody waits.",
        ["Most net benefit", "Given stops: least mean travel time", "Given stops: least route time"],
        Goal.NET_BENEFIT,
    )
    route_count: int | None = integer(
        "ROUTE_COUNT",
        "Number of new routes",
        "Between given stops there are exactly so many. For the most net benefit it is a limit, and may be empty.",
        most=1000,
        least=1,
    )
    budget: float = number("BUDGET", "Budget per day", "The most that all buses may cost.", empty=math.inf)
    limits: Limits = group(
        Limits,
        without=["MIN_COVERAGE"],
        FLEET=variant(help="Of all routes together. With neither this nor a budget, today's are the limits."),
    )
    today: FromToday = group(FromToday)
    stops: GivenStops = group(GivenStops)
    buses: Appraisal = group(
        Appraisal,
        only=[*_ON_ROADS, *_SERVICE],
        DEFAULT_HEADWAY=variant(label="Given stops: headway (minutes)", help="Of every route in the scenario."),
        SERVICE_START=variant(help="A time of day, such as 07:00. Each new route starts within a headway of it."),
    )
    no_bus: NoBus = group(NoBus)
    riders: RiderSettings = group(
        RiderSettings,
        without=["TRAVEL_MODE", "NEW_FARE"],
        SCENARIO=variant(help="Each of its bus routes may stay or go. Its railways stay, and its stops are used."),
        OBSERVED_RIDERS=variant(
            help="On all routes together. Without today's scenario, the plan is taken to carry as many."
        ),
        SEED=variant(help="The same seed gives the same plan, unless the time limit ends the search."),
    )
    effort: float = search_effort()
    solve: SolveSettings = group(
        SolveSettings,
        only=["TIME_LIMIT", "SEED"],
        TIME_LIMIT=variant(help="When it runs out you get the best plan so far."),
    )
    name: str = scenario_name()


@dataclass(frozen=True)
class Inputs:
    network: Layer = roads_layer()
    zones: Layer | None = layer(
        "ZONES", "Zones of the OD table", "Points or polygons. For the goals with given stops, the stops.", ANY_GEOMETRY
    )
    riders: RiderLayers = group(RiderLayers)
