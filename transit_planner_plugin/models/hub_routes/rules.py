"""What travel costs, and what a plan must keep to. QGIS loads this at start-up, so it imports no NumPy."""

from __future__ import annotations

import math

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import listing, tr
from ...declare.binding import same
from ...declare.parameters import flag, integer, number

CLOCK_FACE_MIN = (5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 240)
# A demand-responsive vehicle goes this many times the straight distance, at the speed of a bus.
DRT_DETOUR = 1.4


@dataclass(frozen=True)
class Rules:
    """What the evaluator needs. `peak_share` of a day's trips fall in the busiest hour.

    `drt_cost` and `unserved_cost` are per trip. `budget` covers hubs, buses and demand-responsive transport, which
    gets what the others leave.
    """

    bus_kmh: float = number("BUS_SPEED", "Bus speed between stops (km/h)", "Without the time lost at stops.", 20.0)
    walk_kmh: float = number("WALK_SPEED", "Walking speed (km/h)", "2 is a slow walk.", 2.0, proposed=4.8)
    max_walk_m: float = number(
        "MAX_WALK", "Longest walk (m)", "To a hub or a stop, and from a stop to the hub.", 800.0, least=1, decimals=0
    )
    hours: float = number("SERVICE_HOURS", "Hours of bus service a day", "From first bus to last.", 12.0, most=24)
    layover_min: float = number("LAYOVER", "Layover (minutes)", "The least rest after each run.", 5.0)
    cost_per_km: float = number(
        "BUS_COST_PER_KM", "Cost of a bus per km", "What one bus costs to run 1 km.", 95.43, proposed=400.0
    )
    vehicle_cost: float = number(
        "VEHICLE_COST",
        "Cost of a bus per day",
        "For each vehicle, on top of its km. Enter 0 if your cost per km includes the vehicle and the driver.",
        10_000.0,
        proposed=0.0,
    )
    capacity: float = number("BUS_CAPACITY", "Places on a bus", "Seated and standing.", 50.0, least=1, decimals=0)
    peak_share: float = number(
        "PEAK_SHARE",
        "Trips in the busiest hour (% of the day's)",
        "The buses of that hour must hold them.",
        12.0,
        most=100,
        scale=0.01,
    )
    has_drt: bool = flag(
        "DRT",
        "Offer demand-responsive transport",
        "A shared taxi to the nearest hub, for those for whom it costs less than anything else.",
        default=True,
    )
    drt_cost: float = number(
        "DRT_COST",
        "Demand-responsive transport: cost per trip",
        "What the town pays to carry one person one way.",
        1500.0,
    )
    drt_wait_min: float = number(
        "DRT_WAIT",
        "Demand-responsive transport: wait (minutes)",
        "From the time at which someone would like to leave.",
        30.0,
    )
    unserved_cost: float = number(
        "UNSERVED_COST",
        "Penalty for a trip that is not served",
        "It is added to the social cost. Nobody makes a trip that would cost more than this.",
        3000.0,
    )
    budget: float = number(
        "BUDGET",
        "Budget per day",
        "The most that new hubs, buses and demand-responsive transport may cost together.",
        empty=math.inf,
    )

    def __post_init__(self) -> None:
        if not 0 < self.walk_kmh < self.bus_kmh:
            raise PlannerError(tr("The walking speed must be more than 0 km/h, and the bus speed more than that."))
        if not 0 < self.hours <= 24:
            raise PlannerError(tr("The hours of service must be more than 0 and at most 24."))
        if not min(self.max_walk_m, self.capacity, self.peak_share, self.unserved_cost) > 0:
            raise PlannerError(
                tr(
                    "The longest walk, the places on a bus, the busiest hour's share and the penalty for a trip "
                    "that is not served must be more than 0."
                )
            )

    @property
    def walk_min_per_m(self) -> float:
        return 0.06 / self.walk_kmh

    @property
    def drt_min_per_m(self) -> float:
        return DRT_DETOUR * 0.06 / self.bus_kmh

    def trips(self, headway_min: float) -> int:
        """The departures of a day, the first at its start."""
        return math.ceil(60 * self.hours / headway_min - 1e-9)

    def turn_min(self, run_s: float) -> int:
        """From a departure until the bus can leave again, on a whole minute."""
        return math.ceil(run_s / 60 + self.layover_min - 1e-9)


@dataclass(frozen=True)
class Limits:
    """What only the search needs. `coverage` is a share of the people, and `counts` bounds the new hubs."""

    min_headway_min: float = number(
        "MIN_HEADWAY", "Shortest headway (minutes)", "Buses come no more often than this.", 5.0, proposed=15.0
    )
    max_headway_min: float = number(
        "MAX_HEADWAY", "Longest headway (minutes)", "Buses come at least this often, if at all.", 60.0, proposed=120.0
    )
    min_length_m: float = number(
        "MIN_ROUTE_KM", "Shortest route (km)", "One way, or once round a loop.", 1.0, scale=1000
    )
    max_length_m: float = number(
        "MAX_ROUTE_KM", "Longest route (km)", "One way, or once round a loop.", 15.0, scale=1000
    )
    stop_spacing_m: float = same("STOP_SPACING", 400.0)
    dwell_s: float = same("DWELL_TIME", 15.0)
    turn_s: float = number("TURN_TIME", "Time lost at each corner (seconds)", "More makes the routes straighter.", 15.0)
    loops: bool = flag("LOOPS", "Allow one-way loops", "Otherwise every route goes out and back.", default=True)
    fleet: float = integer(
        "FLEET", "Most buses", "Of all routes together. Leave it empty for no limit.", empty=math.inf
    )
    coverage: float = number(
        "MIN_COVERAGE",
        "Least coverage (%)",
        "The share of people who must be able to reach a hub on foot or by bus.",
        most=100,
        scale=0.01,
        empty=0.0,
    )
    counts: tuple[float, float] = (0, math.inf)

    def __post_init__(self) -> None:
        if not self.headways:
            raise PlannerError(
                tr(
                    "No clock-face headway lies between the shortest and the longest. "
                    "Widen them to include one of these: {minutes}.",
                    minutes=listing(CLOCK_FACE_MIN, 20),
                )
            )
        if not (0 < self.stop_spacing_m <= self.max_length_m and self.min_length_m < self.max_length_m):
            raise PlannerError(tr("The longest route must be longer than the shortest, and than the stop spacing."))

    @property
    def headways(self) -> tuple[int, ...]:
        return tuple(each for each in CLOCK_FACE_MIN if self.min_headway_min <= each <= self.max_headway_min)
