"""What one more route, or one more hub, would be worth to a plan."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, sums
from ...network.walking import Walks
from .alignments import Key
from .penalties import Limit, Penalties
from .state import Catchments, Run, State


class Offer(NamedTuple):
    """`change` is in the plan's cost with its penalties: below 0 is better."""

    change: float
    run: Run | None


NO_OFFER = Offer(np.inf, None)


class Offers:
    def __init__(self, state: State, catchments: Catchments, penalties: Penalties) -> None:
        self.state = state
        self._catchments = catchments
        self._design = state.hubs.design
        self._prices = penalties.prices
        self._bus_toll = penalties.bus_toll
        self._seen: dict[Key, Offer] = {}
        self._running = {run.key for run in state.runs}
        self._waits = self._design.problem.wait_effort(self._design.alignments.headways[:, None] / 2)

    def route(self, key: Key) -> Offer:
        """The route through these waypoints at its best headway."""
        if key not in self._seen:
            self._seen[key] = self._route(key) if len(key) > 1 and self.state.hubs.can_run(key) else NO_OFFER
        return self._seen[key]

    def _route(self, key: Key) -> Offer:
        state, design, prices = self.state, self._design, self._prices
        problem = design.problem
        alignment = design.alignments.of(key)
        if alignment is None or alignment.key in self._running or not alignment.turns_back_for <= state.hubs.bays:
            return NO_OFFER
        catchment = self._catchments.of(alignment, state.hubs)
        homes = catchment.homes
        trips = problem.trips[homes]
        minutes = catchment.minutes + self._waits
        saving = np.maximum(state.trip_cost[homes] - problem.trip_cost(homes, minutes), 0)
        change = self._priced(alignment.cost) - saving @ trips
        if design.limits.fleet < np.inf:
            change += self._bus_toll * alignment.vehicles
            change += prices[Limit.FLEET] * _added(state.vehicles - design.limits.fleet, alignment.vehicles)
        if state.uncovered > 0:
            change -= prices[Limit.COVERAGE] * min(float(self._uncovered[homes].sum()), state.uncovered)
        change -= prices[Limit.STOPS] * len(alignment.required & state.missed)
        best = 0
        least = np.inf
        for choice in change.argsort().tolist():
            if change[choice] >= least:
                break
            riders = problem.trips_made(homes, minutes[choice]) * (saving[choice] > 0)
            overload = catchment.overload(riders, design.alignments.headways[choice])
            if (value := change[choice] + prices[Limit.CAPACITY] * overload) < least:
                best = choice
                least = value
        return Offer(least, Run(catchment, best, float(design.alignments.headways[best])))

    def _priced(self, cost: Floats) -> Floats:
        budget = self._design.problem.rules.budget
        if budget == np.inf:
            return cost
        over = _added(self.state.fixed_cost - budget, cost)
        return cost + self.state.money_worth * (cost - over) + self._prices[Limit.BUDGET] * over

    @cached_property
    def _uncovered(self) -> Floats:
        state = self.state
        people = self._design.problem.people * (state.minutes == np.inf)
        return people * (state.short_of_coverage > 0) + state.lost * (state.too_many_lost > 0)

    def savings(self, walks: Walks, more_min: float = 0.0) -> Floats:
        """Per origin of the walks, what those around it would save if their trip were that walk and so much more."""
        problem = self._design.problem
        homes = walks.target
        saving = np.maximum(self.state.trip_cost[homes] - problem.trip_cost(homes, walks.minutes + more_min), 0)
        saving *= problem.trips[homes]
        if self.state.uncovered > 0:
            saving += self._prices[Limit.COVERAGE] * self._uncovered[homes]
        return sums(walks.origin, saving, len(walks.counts))

    def hubs(self) -> Floats:
        """Per site, the change if it opened, counting only those who would walk to it; inf if it cannot open."""
        design = self._design
        change = self._priced(design.problem.hub_cost) - self.savings(design.problem.on_foot)
        return np.where(design.is_free & ~self.state.hubs.is_open, change, np.inf)


def _added(over: float, more: Floats) -> Floats:
    """How much of `more` lies beyond a limit that is exceeded by `over`."""
    return np.maximum(more + min(over, 0), 0)
