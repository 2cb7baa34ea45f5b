"""The value of any plan. Every figure that is reported comes from here."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, Ints, best_rows, sums
from ...core.monitor import Monitor
from .problem import EVERY_HOME, Plan, Problem
from .rides import Rides

NONE = -1
_SAME_MIN = 1e-10


class Mode(enum.IntEnum):
    WALK = 0
    BUS = 1
    DRT = 2
    UNSERVED = 3


@dataclass(frozen=True)
class Use:
    """A route's day. Per line: the `boardings` at each call, and the riders on its fullest bus."""

    vehicles: int
    cost: float
    boardings: list[Floats]
    peak_loads: list[float]

    @property
    def riders(self) -> float:
        return float(sum(each.sum() for each in self.boardings))


@dataclass(frozen=True)
class Evaluation:
    """The arrays have an entry per home. Minutes are the mean of the two ways, and NaN for the unserved.

    A home is `covered` if it can reach a hub on foot or by bus, whatever it then does. With a response, the
    `time_cost` is below 0: it is what the trips that are made are worth.
    """

    mode: Ints
    site: Ints
    route: Ints
    walk_min: Floats
    wait_min: Floats
    ride_min: Floats
    covered: Bools
    uses: list[Use]
    hub_cost: float
    drt_cost: float
    time_cost: float
    penalty: float
    vehicles: int

    @property
    def total_min(self) -> Floats:
        return self.walk_min + self.wait_min + self.ride_min

    @property
    def bus_cost(self) -> float:
        return sum(use.cost for use in self.uses)

    @property
    def spending(self) -> float:
        return self.hub_cost + self.bus_cost + self.drt_cost

    @property
    def total(self) -> float:
        return self.spending + self.time_cost + self.penalty


def given_drt(problem: Problem, saving: Floats, money: float) -> Ints:
    """The homes for which demand-responsive transport saves most on a trip, as far as `money` goes."""
    homes = np.flatnonzero(saving > 0)
    if problem.rules.drt_cost * problem.trips[homes].sum() <= max(money, 0):
        return homes
    homes = homes[np.argsort(-saving[homes].round(4), kind="stable")]
    return homes[problem.rules.drt_cost * np.cumsum(problem.trips[homes]) <= money]


def evaluate(problem: Problem, plan: Plan, monitor: Monitor = Monitor()) -> Evaluation:
    """The plan must have a hub. It need not keep to any limit."""
    rules = problem.rules
    count = len(problem.trips)
    hubs = np.flatnonzero(plan.hubs)
    site, route, minutes = np.full(count, NONE), np.full(count, NONE), np.full(count, np.inf)
    hub, home, effort_min = problem.on_foot.from_each(hubs)
    nearest = best_rows((home,), effort_min)
    parts = np.zeros((3, count))
    parts[0, home[nearest]] = problem.site_homes.from_each(hubs)[2][nearest]
    site[home[nearest]] = hubs[hub[nearest]]
    minutes[home[nearest]] = effort_min[nearest]
    all_rides = []
    for number, each in enumerate(plan.routes):
        monitor.check()
        rides = Rides(problem, each.lines, plan.hubs)
        quicker = rides.minutes < minutes[rides.homes] - _SAME_MIN
        minutes[rides.homes[quicker]] = rides.minutes[quicker]
        route[rides.homes[quicker]] = number
        all_rides.append(rides)

    mode = np.where(route == NONE, Mode.WALK, Mode.BUS)
    own_cost = problem.trip_cost(EVERY_HOME, minutes)
    mode[(own_cost > problem.most_cost) | np.isinf(minutes)] = Mode.UNSERVED
    hub_cost = float(problem.hub_cost[hubs].sum())
    costs = [each.cost(rules) for each in plan.routes]
    if rules.has_drt:
        distance_m, hub = problem.nearest(EVERY_HOME, hubs, by_tree=True)
        ride_min = rules.drt_min_per_m * (distance_m - problem.site_m[hub])
        saving = np.minimum(own_cost, rules.unserved_cost) - problem.drt_trip_cost(distance_m)
        given = given_drt(problem, saving, rules.budget - hub_cost - sum(costs))
        mode[given] = Mode.DRT
        site[given] = hub[given]
        parts[0, given], parts[1, given], parts[2, given] = 0, rules.drt_wait_min, ride_min[given]
    unserved = mode == Mode.UNSERVED
    route[mode != Mode.BUS] = NONE
    site[unserved] = NONE
    parts[:, unserved] = np.nan

    uses = []
    for number, (each, rides) in enumerate(zip(plan.routes, all_rides)):
        riding = route[rides.homes] == number
        boardings = load = np.zeros(len(rides.line))
        if riding.any():
            ways = rides.journeys()
            homes = rides.homes[riding]
            site[homes] = ways.site[riding]
            parts[:, homes] = np.array([ways.walk_min, ways.wait_min, ways.ride_min])[:, :, riding].mean(axis=1)
            each_way = problem.trips_made(rides.homes, rides.minutes) * riding / 2
            boardings = sums(ways.board.ravel(), np.tile(each_way, 2), len(rides.line))
            load = rides.on_board(ways, each_way * rules.peak_share * 2 * ways.wait_min / 60)
        own = [rides.line == line for line in range(len(each.lines))]
        peaks = [max(float(load[calls].max()), 0.0) for calls in own]
        uses.append(Use(each.vehicles(rules), costs[number], [boardings[calls] for calls in own], peaks))
    counted_min = parts.sum(axis=0) + (0 if problem.site_min is None else problem.site_min[site])
    time_cost = problem.trips * own_cost if problem.response else problem.trips * problem.minute_cost * counted_min
    return Evaluation(
        mode,
        site,
        route,
        parts[0],
        parts[1],
        parts[2],
        covered=np.isfinite(minutes),
        uses=uses,
        hub_cost=hub_cost,
        drt_cost=rules.drt_cost * float(problem.trips[mode == Mode.DRT].sum()),
        time_cost=float(np.nansum(time_cost)),
        penalty=problem.most_cost * float(problem.trips[unserved].sum()),
        vehicles=round(sum(each.fleet_part(rules) for each in plan.routes)),
    )
