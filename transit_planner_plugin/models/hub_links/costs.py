"""How people and buses move, and what a bus costs. QGIS loads this at start-up, so it imports no NumPy."""

from __future__ import annotations

import math

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.parameters import number


@dataclass(frozen=True)
class Operation:
    """The defaults are the paper's."""

    bus_kmh: float = number("BUS_SPEED", "Bus speed (km/h)", "The mean speed, stops included.", 15.0)
    walk_kmh: float = number("WALK_SPEED", "Walking speed (km/h)", "2 is a slow walk.", 2.0, proposed=4.8)
    hours: float = number("SERVICE_HOURS", "Hours of bus service a day", "From first bus to last.", 12.0, most=24)
    cost_per_km: float = number(
        "BUS_COST_PER_KM", "Cost of a bus per km", "What one bus costs to run 1 km.", 95.43, proposed=400.0
    )
    min_headway_min: float = number(
        "MIN_HEADWAY", "Shortest headway (minutes)", "Buses come no more often than this.", empty=0.0
    )
    max_headway_min: float = number(
        "MAX_HEADWAY", "Longest headway (minutes)", "Buses come at least this often, if at all.", empty=math.inf
    )

    def __post_init__(self) -> None:
        if not 0 < self.walk_kmh < self.bus_kmh:
            raise PlannerError(tr("The walking speed must be more than 0 km/h, and the bus speed more than that."))
        if not 0 < self.hours <= 24:
            raise PlannerError(tr("The hours of service must be more than 0 and at most 24."))
        if not self.cost_per_km > 0:
            raise PlannerError(tr("The cost of a bus per km must be more than 0."))
        if not (0 <= self.min_headway_min <= self.max_headway_min and self.max_headway_min > 0):
            raise PlannerError(tr("The longest headway must be more than 0 minutes, and not less than the shortest."))

    @property
    def hourly_km_cost(self) -> float:
        """What one bus an hour on one km costs in a day."""
        return self.hours * self.cost_per_km

    @property
    def saving_h_per_km(self) -> float:
        return 1 / self.walk_kmh - 1 / self.bus_kmh


PAPERS_OPERATION = Operation()
