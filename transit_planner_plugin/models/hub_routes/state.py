"""A plan as the search holds it: quick to change and to value."""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ...core.arrays import Bools, Floats
from .alignments import Alignment, Key, is_loop
from .design import Design
from .evaluation import given_drt
from .problem import EVERY_HOME, Plan
from .rides import Journeys, Rides

_MOST_CATCHMENTS_KEPT = 8000
# Added to riding times in the order of the routes, so that ties fall as they do in the evaluator.
_TIE_MIN = 1e-6


class Hubs:
    """A set of hubs. Per home: the walk to one, the time with the kept routes too, and the distance to the nearest."""

    def __init__(self, design: Design, is_open: Bools, before: Hubs | None = None) -> None:
        problem = design.problem
        self.design = design
        self.is_open = is_open
        self.sites = np.flatnonzero(is_open)
        self.cost, self.count = float(problem.hub_cost[self.sites].sum()), int(design.is_new[self.sites].sum())
        self.bays = set(design.alignments.waypoints.bay[self.sites].tolist())
        changed = np.flatnonzero(is_open != before.is_open) if before else self.sites
        _, home, walk_min = problem.on_foot.from_each(self.sites)
        order = np.argsort(-walk_min)
        self.minutes = np.full(len(problem.trips), np.inf)
        self.minutes[home[order]] = walk_min[order]
        self._kept: list[Rides] = []
        for number, route in enumerate(design.kept):
            same = before and not np.isin(changed, before._kept[number].sites_near).any()
            rides = before._kept[number] if before and same else Rides(problem, route.lines, is_open)
            self._kept.append(rides)
            self.minutes[rides.homes] = np.minimum(self.minutes[rides.homes], rides.minutes)

        self.distance_m: Floats = before.distance_m.copy() if before else np.full(len(problem.trips), np.inf)
        homes = np.arange(len(problem.trips))
        if before:
            to_changed = cdist(problem.site_xy[changed], problem.home_xy) + problem.site_m[changed, None]
            homes = np.flatnonzero(to_changed.min(axis=0, initial=np.inf) <= self.distance_m + 1e-6)
        self.distance_m[homes] = problem.nearest(homes, self.sites)[0]
        has_drt = problem.rules.has_drt
        self.drt_cost = problem.drt_trip_cost(self.distance_m) if has_drt else np.full(len(problem.trips), np.inf)

    def can_run(self, key: Key) -> bool:
        """A route calls at a hub, and turns at a hub, a junction or a road's end. A loop starts at a hub."""
        if is_loop(key):
            return key[0] in self.bays
        can_turn = self.design.alignments.waypoints.can_turn
        return not self.bays.isdisjoint(key) and all(can_turn[end] or end in self.bays for end in (key[0], key[-1]))

    def loop_through(self, points: list[int]) -> Key:
        """The loop through some waypoints, from the first that is a hub's."""
        first = next((n for n, each in enumerate(points) if each in self.bays), 0)
        return (*points[first:], *points[: first + 1])


class Catchment:
    """Those who could ride an alignment to given hubs, with their minutes without the wait."""

    def __init__(self, design: Design, alignment: Alignment, hubs: Hubs) -> None:
        self.alignment = alignment
        self.problem = design.problem
        self._is_open = hubs.is_open
        rides = Rides(design.problem, alignment.lines, hubs.is_open, waiting=False)
        count = len(design.alignments.waypoints.node)
        self._sites = rides.sites_near
        self._seen = hubs.is_open[rides.sites_near].tobytes()
        self.rank = (1 + alignment.key[0] + (alignment.key[1] + hash(alignment.key) % 97 / 97) / count) / count
        self._riding = rides.minutes < np.inf
        self.homes = rides.homes[self._riding]
        self.minutes = rides.minutes[self._riding] + _TIE_MIN * self.rank
        self._ways: tuple[Rides, Journeys] | None = None

    def holds_for(self, hubs: Hubs) -> bool:
        return hubs.is_open is self._is_open or hubs.is_open[self._sites].tobytes() == self._seen

    def overload(self, trips: Floats, headway_min: float) -> float:
        """The riders too many on the fullest bus, given the trips a day that each of `homes` makes on it."""
        rules = self.problem.rules
        per_bus = rules.peak_share * headway_min / 60
        if trips.sum() * per_bus <= rules.capacity:
            return 0.0
        if self._ways is None:
            rides = Rides(self.problem, self.alignment.lines, self._is_open, waiting=False)
            self._ways = rides, rides.journeys()
        amounts = np.zeros(len(self._riding))
        amounts[self._riding] = trips * (per_bus / 2)
        return max(float(self._ways[0].on_board(self._ways[1], amounts).max()) - rules.capacity, 0.0)


class Catchments:
    """Remembers the last catchment of each alignment."""

    def __init__(self, design: Design) -> None:
        self._design = design
        self._made: dict[Key, Catchment] = {}

    def of(self, alignment: Alignment, hubs: Hubs) -> Catchment:
        catchment = self._made.get(alignment.key)
        if catchment is None or not catchment.holds_for(hubs):
            if len(self._made) > _MOST_CATCHMENTS_KEPT:
                self._made = {}
            catchment = self._made[alignment.key] = Catchment(self._design, alignment, hubs)
        return catchment


class Run:
    """An alignment at one of the allowed headways."""

    def __init__(self, catchment: Catchment, choice: int, headway_min: float) -> None:
        self.catchment = catchment
        self.choice = choice
        self.headway_min = headway_min
        self.key = catchment.alignment.key
        self.homes = catchment.homes
        self.minutes = catchment.minutes + catchment.problem.wait_effort(headway_min / 2)
        self.cost = float(catchment.alignment.cost[choice])
        self.vehicles = int(catchment.alignment.vehicles[choice])


class State:
    """`total` is the evaluator's. `excess` is by how much the plan breaks each limit, in the order of `Limit`."""

    def __init__(self, hubs: Hubs, runs: Iterable[Run], before: State | None = None) -> None:
        """The `runs` are added to those of `before`, which has the same hubs."""
        added = tuple(runs)
        design = hubs.design
        self.hubs = hubs
        self.runs: tuple[Run, ...] = before.runs + added if before else added
        problem = design.problem
        rules = problem.rules
        self.minutes: Floats = (before or hubs).minutes.copy()
        minutes = self.minutes
        for run in added:
            minutes[run.homes] = np.minimum(minutes[run.homes], run.minutes)
        self.fixed_cost = hubs.cost + design.kept_cost + sum(run.cost for run in self.runs)
        self.vehicles = design.kept_vehicles + sum(run.vehicles for run in self.runs)
        own = problem.trip_cost(EVERY_HOME, minutes)
        self._cost = np.minimum(own, problem.most_cost)
        saving = self._cost - hubs.drt_cost
        given = given_drt(problem, saving, rules.budget - self.fixed_cost)
        of_trips = float(problem.trips @ self._cost - problem.trips[given] @ saving[given])
        self.total = self.fixed_cost + of_trips
        self.at_stake = self.fixed_cost + abs(of_trips)
        self._trips = problem.trips_made(EVERY_HOME, minutes) * (own <= problem.most_cost)
        self._trips[given] = saving[given] = 0
        # What a unit of money would save if the budget let it go to demand-responsive transport.
        self.money_worth = max(float(saving.max()), 0.0) / (rules.drt_cost or math.inf)

    @cached_property
    def trip_cost(self) -> Floats:
        """Per home, with money counted at its worth."""
        drt_cost = self.hubs.drt_cost + self.money_worth * self.hubs.design.problem.rules.drt_cost
        return np.minimum(self._cost, drt_cost)

    @cached_property
    def short_of_coverage(self) -> float:
        """The people too many without a walk or a bus to a hub; negative if there are fewer than allowed."""
        people = self.hubs.design.problem.people
        return float(people @ (self.minutes == np.inf) - (1 - self.hubs.design.limits.coverage + 1e-12) * people.sum())

    @cached_property
    def lost(self) -> Floats:
        """Per home, the dependants whom no route serves."""
        dependants = self.hubs.design.dependants
        lost = np.zeros(len(self.minutes)) if dependants is None else dependants.copy()
        for run in self.runs:
            lost[run.homes] = 0
        return lost

    @cached_property
    def too_many_lost(self) -> float:
        design = self.hubs.design
        return 0.0 if design.dependants is None else max(float(self.lost.sum()) - design.most_lost, 0.0)

    @property
    def uncovered(self) -> float:
        return max(self.short_of_coverage, 0) + self.too_many_lost

    @cached_property
    def missed(self) -> frozenset[int]:
        required = frozenset(self.hubs.design.alignments.waypoints.required.tolist())
        return required.difference(*(run.catchment.alignment.required for run in self.runs)) if required else required

    @cached_property
    def overloads(self) -> Floats:
        """Per run."""
        over = np.zeros(len(self.runs))
        rules = self.hubs.design.problem.rules
        if self.runs:
            homes, minutes = (np.concatenate(each) for each in zip(*((run.homes, run.minutes) for run in self.runs)))
            sizes = [len(run.homes) for run in self.runs]
            trips = self._trips[homes] * (minutes == self.minutes[homes])
            owner = np.repeat(np.arange(len(over)), sizes)
            riders = np.bincount(owner, trips, len(over)) * [run.headway_min for run in self.runs]
            for n in np.flatnonzero(riders * rules.peak_share / 60 > rules.capacity).tolist():
                over[n] = self.runs[n].catchment.overload(trips[owner == n], self.runs[n].headway_min)
        return over

    @cached_property
    def excess(self) -> Floats:
        design = self.hubs.design
        over = (self.fixed_cost - design.problem.rules.budget, self.vehicles - design.limits.fleet, self.uncovered)
        return np.maximum([*over, len(self.missed), self.overloads.sum()], 0)

    @property
    def breaks_a_limit(self) -> bool:
        """A plan with too many dependants lost is still a plan."""
        budget, fleet, _, stops, capacity = self.excess
        return bool(budget or fleet or stops or capacity or self.short_of_coverage > 0)

    def riders_for_money(self, run: Run) -> float:
        return float(self._trips[run.homes] @ (run.minutes == self.minutes[run.homes])) / (run.cost + 1)

    def without(self, *runs: Run) -> State:
        return State(self.hubs, (run for run in self.runs if run not in runs))

    def under(self, design: Design) -> State:
        """The same plan with another count or budget."""
        return State(Hubs(design, self.hubs.is_open), self.runs)

    def ordered(self) -> list[Run]:
        return sorted(self.runs, key=lambda run: run.catchment.rank)

    def plan(self) -> Plan:
        design = self.hubs.design
        routes = (run.catchment.alignment.route(run.headway_min, design.problem.rules) for run in self.ordered())
        return Plan(self.hubs.is_open, (*design.kept, *routes))
