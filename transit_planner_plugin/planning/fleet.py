"""A timetable's buses."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats, Ints, sums
from ..core.errors import PlannerError
from ..core.monitor import Monitor
from ..core.plane import DETOUR, distance_m
from ..core.record import Record
from ..core.text import exact, number, sentences, tr
from ..transit.routing.runs import Run, runs_of
from ..transit.timetable import Timetable
from ..transit.vehicles.blocks import MOST_TRIPS, bottleneck, least_fleet
from ..transit.vehicles.problem import Work
from .fleet_settings import FleetRules

MOST_TERMINALS = 5000
# Stops of one name are one terminal only if they are this close.
_SAME_TERMINAL_M = 1000.0
# The metres from each of some named points to each.
Distances = Callable[[Floats, list[str]], Floats]


def straight_distances(xy: Floats) -> Floats:
    return DETOUR * distance_m(xy[:, None], xy[None])


@dataclass(frozen=True)
class Fleet:
    """An entry per bus trip, in the order of their starts.

    `before_m` is the empty run that leads to a trip, and `after_m` that to the depot after it. `pieces` are the trips
    with those runs. `depot` is that of the trip's bus, or -1.
    """

    runs: list[Run]
    trips: Work
    pool: Ints
    block: Ints
    depot: Ints
    before_m: Floats
    after_m: Floats
    pieces: Work
    rules: FleetRules

    @property
    def size(self) -> int:
        return int(self.block.max(initial=-1)) + 1

    @property
    def km(self) -> Floats:
        return np.array([run.pattern.alignment.length_m for run in self.runs]) / 1000

    @property
    def hours(self) -> Floats:
        return (self.trips.end_s - self.trips.start_s) / 3600

    @property
    def empty_km(self) -> Floats:
        return (self.before_m + self.after_m) / 1000

    def shares(self) -> Floats:
        """Each trip's part of its bus, by their running times."""
        hours = self.hours + 1e-9
        return hours / sums(self.block, hours, self.size)[self.block]

    def route_shares(self) -> dict[str, float]:
        """Each route's part of the buses, by its id."""
        found: dict[str, float] = defaultdict(float)
        for run, share in zip(self.runs, self.shares().tolist()):
            found[run.route.id] += share
        return found

    def peak(self, monitor: Monitor) -> Bools:
        """The trips that set the fleet: taking away any others saves no bus."""
        found = np.zeros(len(self.runs), dtype=bool)
        for own in (np.flatnonzero(self.pool == each) for each in np.unique(self.pool)):
            found[own] = (
                bottleneck(self.trips.take(own), self.pool[own], self.block[own], self.rules.layover_s, monitor) > 0
            )
        return found


class Terminals(NamedTuple):
    """The trips between them, and the metres and seconds from each to each. The `depots` are among them."""

    trips: Work
    way_m: Floats
    way_s: Floats
    depots: Ints


def terminals_of(
    runs: Sequence[Run], rules: FleetRules, depots: Floats | None = None, distances: Distances | None = None
) -> Terminals:
    terminals = list(dict.fromkeys(run.pattern.stops[end] for run in runs for end in (0, -1)))
    index = {stop: n for n, stop in enumerate(terminals)}
    xy = np.vstack(
        [np.reshape([stop.xy for stop in terminals], (-1, 2)), np.empty((0, 2)) if depots is None else depots]
    )
    if len(xy) > MOST_TERMINALS:
        raise PlannerError(
            tr(
                "There are {count} terminals and depots, and the limit is {limit}. Take fewer depots or routes.",
                count=number(len(xy)),
                limit=number(MOST_TERMINALS),
            )
        )
    names = np.array([*(stop.name for stop in terminals), *map(str, range(1, len(xy) - len(terminals) + 1))])
    is_same = (names[:, None] == names) & (distance_m(xy[:, None], xy[None]) <= _SAME_TERMINAL_M)
    way_m = np.where(is_same, 0, distances(xy, names.tolist()) if distances and runs else straight_distances(xy))
    way_s = 3.6 * way_m / rules.empty_kmh
    first, last = (np.array([index[run.pattern.stops[end]] for run in runs], dtype=int) for end in (0, -1))
    start_s, end_s = np.array([(run.start_s, max(run.end_s, run.start_s)) for run in runs]).reshape(-1, 2).T
    trips = Work(start_s, end_s, first, last, way_s if rules.runs_empty else np.where(is_same, 0, np.inf))
    return Terminals(trips, way_m, way_s, np.arange(len(terminals), len(xy)))


def pools_of(runs: Sequence[Run], rules: FleetRules) -> Ints:
    """Trips of one pool may share a bus."""
    operators = [f"{run.route.feed}/{run.route.agency}" * rules.by_operator for run in runs]
    return np.unique(operators, return_inverse=True)[1]


def schedule(
    timetable: Timetable,
    rules: FleetRules,
    monitor: Monitor,
    depots: Floats | None = None,
    distances: Distances | None = None,
) -> Fleet:
    """`depots` are points."""
    runs = [run for run in runs_of(timetable) if run.route.mode == "bus"]
    trips, way_m, way_s, yards = terminals_of(runs, rules, depots, distances)
    depot_s = (
        np.array([way_s[yards].min(axis=0), way_s[:, yards].min(axis=1)]) if len(yards) else np.zeros((2, len(way_s)))
    )
    pool = pools_of(runs, rules)
    block = np.full(len(runs), -1)
    for own in (np.flatnonzero(pool == each) for each in np.unique(pool)):
        if len(own) > MOST_TRIPS:
            raise PlannerError(
                tr(
                    "There are {count} bus trips to schedule together, and the limit is {limit}. Let each operator "
                    "keep its own buses, or take fewer routes.",
                    count=number(len(own)),
                    limit=number(MOST_TRIPS),
                )
            )
        block[own] = block.max() + 1 + least_fleet(trips.take(own), rules.layover_s, depot_s, monitor)

    comes_from, goes_to, depot = trips.first.copy(), trips.last.copy(), np.full(len(runs), -1)
    for own in (np.flatnonzero(block == each) for each in np.unique(block)):
        comes_from[own[1:]] = trips.last[own[:-1]]
        if len(yards):
            depot[own] = np.argmin(way_m[yards, trips.first[own[0]]] + way_m[trips.last[own[-1]], yards])
            comes_from[own[0]] = goes_to[own[-1]] = yards[depot[own[0]]]
    before, after = (comes_from, trips.first), (trips.last, goes_to)
    pieces = Work(trips.start_s - way_s[before], trips.end_s + way_s[after], comes_from, goes_to, way_s)
    return Fleet(runs, trips, pool, block, depot, way_m[before], way_m[after], pieces, rules)


def with_blocks(timetable: Timetable, fleet: Fleet) -> Timetable:
    """Every bus trip has its block. A trip with frequencies becomes its runs."""
    blocks = {(run.pattern, run.row): f"V{own + 1}" for run, own in zip(fleet.runs, fleet.block.tolist())}
    patterns = []
    for route, pattern in timetable.patterns:
        if route.mode == "bus":
            trips = [
                trip._replace(id=own, block=blocks[pattern, n])
                for n, (trip, own) in enumerate(zip(pattern.runs.trips, pattern.run_ids))
            ]
            patterns.append((route, replace(pattern, stop_times=replace(pattern.runs, trips=trips))))
        else:
            patterns.append((route, pattern))
    return timetable.with_patterns(patterns)


def describe_fleet(rules: FleetRules, record: Record) -> None:
    who = tr("A bus may run any trip of its operator.") if rules.by_operator else tr("A bus may run any trip.")
    empty = tr("It runs empty between terminals at {speed} km/h.", speed=exact(rules.empty_kmh))
    rest = tr(
        "It rests {minutes} minutes after each trip. Spare buses are not counted.", minutes=exact(rules.layover_s / 60)
    )
    record.assume(sentences(who, empty * rules.runs_empty, rest))
