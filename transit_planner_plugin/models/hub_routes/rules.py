"""What travel costs, and what a plan must keep to. QGIS loads this at start-up, so it imports no NumPy."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...errors import PlannerError
from ...text import listing, tr

CLOCK_FACE_MIN = (5, 6, 10, 12, 15, 20, 30, 60, 120, 180, 240)
# A demand-responsive vehicle goes this many times the straight distance, at the speed of a bus.
DRT_DETOUR = 1.4


@dataclass(frozen=True)
class Rules:
    """What the evaluator needs. `peak_share` of a day's trips fall in the busiest hour.

    `drt_cost` and `unserved_cost` are per trip. `budget` covers hubs, buses and demand-responsive transport, which
    gets what the others leave.
    """

    bus_kmh: float = 20.0
    walk_kmh: float = 2.0
    max_walk_m: float = 800.0
    hours: float = 12.0
    layover_min: float = 5.0
    cost_per_km: float = 95.43
    vehicle_cost: float = 10_000.0
    capacity: float = 50.0
    peak_share: float = 0.12
    has_drt: bool = True
    drt_cost: float = 1500.0
    drt_wait_min: float = 30.0
    unserved_cost: float = 3000.0
    budget: float = math.inf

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

    min_headway_min: float = 5.0
    max_headway_min: float = 60.0
    min_length_m: float = 1000.0
    max_length_m: float = 15_000.0
    stop_spacing_m: float = 400.0
    dwell_s: float = 15.0
    turn_s: float = 15.0
    loops: bool = True
    fleet: float = math.inf
    coverage: float = 0.0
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
