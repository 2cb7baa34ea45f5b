"""Searching until the real buses, drivers and costs keep the limits. Each miss becomes one more limit of the search."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, Ints
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...core.text import tr
from ...models.adjusting.evaluation import evaluate
from ...models.adjusting.local_search import Search
from ...models.adjusting.solver import solve
from ...planning.fleet import pools_of, terminals_of
from ...planning.riders.operation import Operation
from ...planning.riders.valuation import Valuation, Valued
from ...transit.scenario.content import Scenario
from ...transit.vehicles.blocks import bottleneck
from .case import build_case
from .changes import Changes, Kind
from .protection import least_service
from .settings import Goal, Settings

# Valuations of a step: for the first plan, and for each of so many later ones. After those, trips only go.
_FIRST_WORK = 12_000
_LATER_WORK = 1000
_ROUNDS_WITH_WORK = 12
# Over all the schedules that are made to see whether a step still fits.
_TRIPS_TO_TOP_UP = 20_000
_LEAST_CUT = 1e-4
_TINY = 1e-6


@dataclass(frozen=True)
class Limits:
    cost: float
    vehicles: float
    drivers: float
    adds: bool
    cuts: bool
    fit_today: bool

    @classmethod
    def of(cls, goal: Goal, valuation: Valuation) -> Limits:
        """What the goal leaves open does not grow unless something else does. Money grows with buses and drivers."""
        today = valuation.today.operation
        grows = max(goal.changes) > 0
        shrinks = min(goal.changes) < 0
        counts = (today.fleet.size, goal.vehicles), (len(today.crew), goal.drivers)
        share = (
            max(0, *((change or 0) / now for now, change in counts))
            if goal.budget_pct is None
            else goal.budget_pct / 100
        )
        vehicles, drivers = (math.inf if grows and change is None else now + (change or 0) for now, change in counts)
        cost = (1 + share) * float(valuation.route_costs(valuation.today).sum())
        return cls(cost, vehicles, drivers, adds=grows or not shrinks, cuts=shrinks or not grows, fit_today=not shrinks)


@dataclass(frozen=True)
class Plan:
    """`position` has each run of the timetable among the runs of the changes."""

    chosen: Bools
    valued: Valued
    position: Ints


class _Needs(NamedTuple):
    """`buses` has each trip of the fleet among the runs of the changes."""

    operation: Operation
    buses: Ints
    cost: float


class Adjuster:
    def __init__(self, valuation: Valuation, changes: Changes, settings: Settings, monitor: Monitor) -> None:
        self.valuation = valuation
        self.changes = changes
        self.settings = settings
        self.case = build_case(valuation, changes, monitor)
        self.today = evaluate(self.case.problem)
        self._service = least_service(changes, settings.protection.least_trips)

    def plan(self, limits: Limits, name: str, monitor: Monitor) -> Plan | None:
        """None if no changes were found that keep the limits."""
        valuation = self.valuation
        search = self._search(limits, monitor.stage(0, 0.4))
        if search is None:
            return None
        quiet = monitor.stage(0.4, 0.6, tr("Scheduling the buses")).silent()
        while (found := self._scheduled(search, limits, quiet)) and (found.state.gain > 0 or not limits.fit_today):
            search = found
            chosen = search.state.chosen
            scenario, position = self._applied(chosen)
            if len(position) == 0 and (scenario.areas is None or len(scenario.areas) == 0):
                return None
            service = replace(valuation.services[0], scenario=replace(scenario, name=name))
            valued = valuation.value(service, monitor.stage(0.6, 1, tr("Valuing “{name}”", name=name)))
            # Only now are the rides on demand known.
            if (over := float(valuation.route_costs(valued).sum()) - limits.cost) <= _TINY:
                return Plan(chosen, valued, position)
            search.cut(self.case.cost, max(over, _LEAST_CUT * limits.cost))
        if not limits.fit_today:
            return None
        same = replace(valuation.services[0], scenario=replace(self.changes.today, name=name))
        return Plan(self.today.chosen, valuation.value(same, quiet), np.arange(self.changes.today_count))

    def _applied(self, chosen: Bools) -> tuple[Scenario, Ints]:
        return self.changes.applied(self.changes.all[n] for n in np.flatnonzero(chosen))

    def _needs(self, search: Search, monitor: Monitor) -> _Needs:
        chosen = search.state.chosen
        scenario, position = self._applied(chosen)
        operation = Operation.of(scenario.timetable, self.settings.riders, monitor)
        buses = position[np.array([self.changes.runs[n].route.mode == "bus" for n in position], dtype=bool)]
        cost = float(operation.costs(self.valuation.money).sum() + self.case.on_demand @ chosen)
        return _Needs(operation, buses, cost)

    def _scheduled(self, search: Search, limits: Limits, monitor: Monitor) -> Search | None:
        """The search once its plan's own buses, drivers and their cost keep the limits."""
        allowed = search.allowed.copy()
        rounds = 0
        while search.meet_limits(monitor) or (rounds < 2 * _ROUNDS_WITH_WORK and search.start_again(monitor)):
            if 0 < rounds <= _ROUNDS_WITH_WORK:
                search.improve(_LATER_WORK, monitor)
            if (rounds := rounds + 1) == _ROUNDS_WITH_WORK:
                is_extra = np.isin(self.changes.kind, (Kind.MOVED, Kind.ADDED))
                search.allowed = search.allowed & (search.state.chosen | ~is_extra)
            needs = self._needs(search, monitor)
            if (over := needs.operation.fleet.size - limits.vehicles) > 0:
                row = self._fleet_row(needs, monitor)
                # The row is only an estimate for other plans, and must not rule out today's if that fits.
                search.cut(row, min(over, max(row @ search.state.chosen, 1)) if limits.fit_today else over)
            elif (over := len(needs.operation.crew) - limits.drivers) > 0:
                if not (steps := self._freeing(search, needs, math.ceil(over / 2), monitor)):
                    return None
                for step in steps:
                    if search.allowed[step] and (other := search.forced(step, monitor)):
                        search = other
                    search.allowed[step] = False
            elif (over := needs.cost - limits.cost) > _TINY:
                search.cut(self.case.cost, max(over, _LEAST_CUT * limits.cost))
            elif (search.allowed == allowed).all():
                return search
            else:
                return self._topped_up(search, allowed, limits, monitor)
        return None

    def _topped_up(self, search: Search, allowed: Bools, limits: Limits, monitor: Monitor) -> Search:
        """Steps that were given up for a bus or a driver are tried one by one, since another may have the time."""
        search.allowed = allowed
        search.revalue(monitor)
        steps = np.flatnonzero(allowed & search.possible() & (search.gains > 0))
        best_first = steps[np.argsort(-search.gains[steps], kind="stable")]
        for step in best_first[: _TRIPS_TO_TOP_UP // self.changes.today_count]:
            other = search.forced(step, monitor) if search.allowed[step] else None
            if other and other.state.gain > search.state.gain:
                operation, _, cost = self._needs(other, monitor)
                if (
                    operation.fleet.size <= limits.vehicles
                    and len(operation.crew) <= limits.drivers
                    and cost <= limits.cost
                ):
                    search = other
        return search

    def _search(self, limits: Limits, monitor: Monitor) -> Search | None:
        kind = self.changes.kind
        allowed = (kind == Kind.MOVED) | np.where(kind == Kind.ADDED, limits.adds, limits.cuts)
        # Handing over is for saving money.
        allowed &= (kind != Kind.HANDED_OVER) | (self.case.cost < 0)
        today = float(self.valuation.route_costs(self.valuation.today).sum())
        rows = [csr(np.array([self.case.cost, np.ones(len(kind))])), self._service[0]]
        most = [np.array([limits.cost - today, self.settings.protection.most_changes or len(kind)]), self._service[1]]
        start = self.today.copy()
        if limits.adds != limits.cuts:
            # A move that would be as good without the cut or the addition is no answer to it.
            fixed = start.problem.fixed.copy()
            for n in np.flatnonzero(kind == Kind.MOVED):
                monitor.check()
                fixed[n] -= max(start.toggle([n], keep=False) - fixed[n] + self.case.unexplained[n], 0)
            start.problem = replace(start.problem, fixed=fixed)
            if limits.vehicles >= self.valuation.today.operation.fleet.size:
                rows.append(self.changes.causes())
                most.append(np.zeros(rows[-1].shape[0]))
        uses = csr(sparse.vstack(rows))
        return solve(start, uses, np.concatenate(most), allowed, _FIRST_WORK, self.settings.riders.seed, monitor)

    def _fleet_row(self, needs: _Needs, monitor: Monitor) -> Floats:
        """What each change does to a count of trips that the fleet cannot be below, and is now equal to."""
        runs = self.changes.runs
        fleet = needs.operation.fleet
        buses = needs.buses
        # The buses come first, in their own order, and as they are if they turn short.
        others = np.setdiff1d(np.flatnonzero([run.route.mode == "bus" for run in runs]), buses)
        everything = [*fleet.runs, *(runs[n] for n in others)]
        trips = terminals_of(everything, fleet.rules).trips
        counts = np.zeros(len(runs))
        counts[np.append(buses, others)] = bottleneck(
            trips, pools_of(everything, fleet.rules), fleet.block, fleet.rules.layover_s, monitor
        )
        return np.array(
            [
                counts[[own.run for own in each.begun]].sum() - counts[list(each.ended)].sum()
                for each in self.changes.all
            ]
        )

    def _freeing(self, search: Search, needs: _Needs, count: int, monitor: Monitor) -> list[int]:
        """The steps that take the trips off so many duties: those that can go whole, the cheapest first."""
        changes = self.changes
        dropping = {own.ended: n for n, own in enumerate(changes.all) if own.kind is Kind.DROPPED and search.allowed[n]}
        step = np.full(len(changes.runs), -1)
        for runs, n in dropping.items():
            step[list(runs)] = n
        for n in np.flatnonzero(search.state.chosen):
            step[[own.run for own in changes.all[n].begun]] = dropping.get(changes.all[n].ended, n)
        search.revalue(monitor)
        can_go = np.append(search.allowed & search.possible(), False)
        crew = needs.operation.crew
        duties = []
        for own in (step[needs.buses[crew.duty == each]] for each in range(len(crew))):
            if steps := np.unique(own[can_go[own]]).tolist():
                duties.append((int((~can_go[own]).sum()), -search.gains[steps].sum(), steps))
        return [own for *_, steps in sorted(duties)[:count] for own in steps]
