"""A town as the evaluator sees it, and a plan for it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...core.arrays import Bools, Floats, Ints
from ...network.walking import Walks
from .response import ON_FOOT_MIN, WALK_WEIGHT, Response
from .rules import Rules

EVERY_HOME = slice(None)


@dataclass(frozen=True)
class Problem:
    """Per home: `people`, their one-way `trips` a day, and `minute_cost`, the worth of a minute of one trip.

    Per site: `hub_cost` a day, and the `site_min` that a trip counts more for going there and not to the heaviest.
    Stops are known only by the walks from them. A trip's effort is its minutes, with these and any of the `response`.
    """

    people: Floats
    trips: Floats
    minute_cost: Floats
    home_xy: Floats
    site_xy: Floats
    hub_cost: Floats
    site_homes: Walks
    stop_homes: Walks
    stop_sites: Walks
    rules: Rules
    site_min: Floats | None = None
    response: Response | None = None

    @property
    def most_cost(self) -> float:
        """Of a trip that is not served."""
        return 0.0 if self.response else self.rules.unserved_cost

    @property
    def walk_weight(self) -> float:
        return WALK_WEIGHT if self.response else 1.0

    def trip_cost(self, homes: Ints | slice, effort_min: Floats) -> Floats:
        if self.response is None:
            return self.minute_cost[homes] * effort_min
        worth = self.minute_cost[homes] / self.response.per_min + self.response.fare
        return -worth * np.exp(-self.response.per_min * effort_min)

    def trips_made(self, homes: Ints | slice, effort_min: Floats) -> Floats:
        return self.trips[homes] * np.exp(-self.response.per_min * effort_min) if self.response else self.trips[homes]

    def drt_trip_cost(self, distance_m: Floats) -> Floats:
        """Per home, a trip of this straight distance by demand-responsive transport: the town's money and the time."""
        rules = self.rules
        return rules.drt_cost + self.minute_cost * (rules.drt_wait_min + rules.drt_min_per_m * distance_m)

    def wait_effort(self, wait_min: Any) -> Any:
        return self.response.wait_min(wait_min) if self.response else wait_min

    def hub_effort(self, homes: Ints | slice, sites: Ints) -> Floats | float:
        """What each hub adds to a ride from each home; it broadcasts to the shape (homes, sites)."""
        more = 0.0 if self.site_min is None else self.site_min[sites]
        if self.response is None:
            return more
        return more + self.response.apart_min(cdist(self.home_xy[homes], self.site_xy[sites]))

    @cached_property
    def on_foot(self) -> Walks:
        """`site_homes`, with the effort of each walk."""
        walks = self.site_homes
        minutes = WALK_WEIGHT * walks.minutes + ON_FOOT_MIN if self.response else walks.minutes
        return replace(walks, minutes=minutes if self.site_min is None else minutes + self.site_min[walks.origin])

    @cached_property
    def site_m(self) -> Floats:
        """`site_min`, as so much further by demand-responsive transport."""
        return np.zeros(len(self.site_xy)) if self.site_min is None else self.site_min / self.rules.drt_min_per_m

    def nearest(self, homes: Ints | slice, sites: Ints, *, by_tree: bool = False) -> tuple[Floats, Ints]:
        """Per home: the least straight distance with `site_m`, and that site. All pairs are quickest while few."""
        xy = self.home_xy[homes]
        if self.site_min is None and (by_tree or len(xy) * len(sites) >= 200_000):
            distance_m, best = cKDTree(self.site_xy[sites]).query(xy)
            return distance_m, sites[best]
        distance_m = cdist(xy, self.site_xy[sites]) + self.site_m[sites]
        return distance_m.min(axis=1), sites[distance_m.argmin(axis=1)]


@dataclass(frozen=True, eq=False)
class Line:
    """One direction of a route, with the seconds from its first stop to each. A loop's last stop is its first."""

    stops: Ints
    times_s: Floats
    length_m: float
    headway_min: float
    trips: int
    direction: int = 0

    def interval_min(self, rules: Rules) -> float:
        """The headway, or more for a line that runs during only a part of the day."""
        return max(self.headway_min, 60 * rules.hours / self.trips)

    @property
    def vehicle_km(self) -> float:
        return self.trips * self.length_m / 1000


@dataclass(frozen=True, eq=False)
class Route:
    """A route that is no bus, such as a railway, carries riders but is not paid for by the plan.

    `shared_vehicles` is its part of a fleet that several routes share.
    """

    lines: tuple[Line, ...]
    is_bus: bool = True
    shared_vehicles: float | None = None

    def vehicles(self, rules: Rules) -> int:
        if self.shared_vehicles is not None:
            return math.ceil(self.shared_vehicles - 1e-9)
        busy = sum(rules.turn_min(line.times_s[-1]) / line.interval_min(rules) for line in self.lines)
        return math.ceil(busy - 1e-9) if self.is_bus else 0

    def cost(self, rules: Rules) -> float:
        km = sum(line.vehicle_km for line in self.lines) if self.is_bus else 0.0
        return rules.cost_per_km * km + rules.vehicle_cost * self.fleet_part(rules)

    def fleet_part(self, rules: Rules) -> float:
        return self.vehicles(rules) if self.shared_vehicles is None else self.shared_vehicles


@dataclass(frozen=True, eq=False)
class Plan:
    """`hubs` has an entry per site. Of routes that are equally quick, riders take the first."""

    hubs: Bools
    routes: tuple[Route, ...] = ()
