"""The data of the intercity model, and its closed form."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, label_rows, sums
from ...solve.lagrangian import FREE


class Rule(enum.IntEnum):
    """How the fixed costs are recovered."""

    NETWORK = 0
    EACH_SERVICE = 1
    BUDGET = 2


@dataclass(frozen=True, eq=False)
class Problem:
    """Services between cities, and pairs of cities whose trips fall linearly with their cost. Time is held as money.

    Per service: its `ends` (services, 2), `mode`, `time_cost`, `variable` cost per passenger, the `fixed` cost to be
    recovered for both directions together, the `capacity` of each direction, and its `state`: 1, 0 or FREE.
    Service s runs as arc s from its first end, and as arc s + services from its second.
    `transfer` (cities, modes, modes) is the cost of going on from one service to the next.
    Per pair: `origin`, `destination`, `max_trips` at no cost, and the `max_cost` at which nobody travels.
    `taste` (pairs, modes), 0 or more, is a cost that a pair pays once for a journey by that mode. Changing between
    modes that any pair values differently must cost inf. A route's cost is then still a sum, so every bound holds.
    """

    ends: Ints
    mode: Ints
    time_cost: Floats
    variable: Floats
    fixed: Floats
    capacity: Floats
    state: Ints
    transfer: Floats
    origin: Ints
    destination: Ints
    max_trips: Floats
    max_cost: Floats
    rule: Rule = Rule.NETWORK
    budget: float = math.inf
    taste: Floats | None = None

    @property
    def services(self) -> int:
        return len(self.mode)

    @property
    def pairs(self) -> int:
        return len(self.origin)

    @cached_property
    def tail(self) -> Ints:
        return self.ends.T.ravel()

    @cached_property
    def head(self) -> Ints:
        return self.ends[:, ::-1].T.ravel()

    @cached_property
    def arc_mode(self) -> Ints:
        return np.tile(self.mode, 2)

    @cached_property
    def arc_cost(self) -> Floats:
        return np.tile(self.time_cost + self.variable, 2)

    @property
    def arc_variable(self) -> Floats:
        return np.tile(self.variable, 2)

    @property
    def seats(self) -> Floats:
        """The capacity of each arc."""
        return np.tile(self.capacity, 2)

    @cached_property
    def slope(self) -> Floats:
        """The trips that a pair loses per unit of cost."""
        return self.max_trips / self.max_cost

    @cached_property
    def mode_cost(self) -> Floats:
        """`taste`, or zeros."""
        return np.zeros((self.pairs, self.transfer.shape[1])) if self.taste is None else self.taste

    @cached_property
    def has_loops(self) -> bool:
        """Whether a trip might gain by leaving a city and coming back, to get round a long change of modes."""
        change = self.transfer
        round_trip = 2 * self.arc_cost.min(initial=np.inf)
        before, after = change.min(axis=2), change.min(axis=1)
        return bool((np.isfinite(change) & (change > before[:, :, None] + round_trip + after[:, None, :])).any())

    @property
    def most_cost(self) -> float:
        """The budget, with room for rounding."""
        return self.budget * (1 + 1e-12)

    def worth(self, cost: Floats, pairs: Ints | slice = slice(None)) -> Floats:
        """Each pair's part of W at a route's `cost`: twice its surplus at fares equal to the cost per passenger."""
        return self.slope[pairs] * np.maximum(self.max_cost[pairs] - cost, 0) ** 2

    def score(self, worth: float, fixed: float) -> float:
        """The surplus of a network while no capacity binds, or minus its shortfall if it cannot be paid for."""
        if self.rule is Rule.BUDGET:
            return worth / 2 if fixed <= self.most_cost else self.budget - fixed
        if 4 * fixed > worth * (1 + 1e-12):
            return worth / 4 - fixed
        return (worth - 2 * fixed + math.sqrt(max(worth * (worth - 4 * fixed), 0))) / 4

    def allowed(self, is_open: Bools) -> Bools:
        """The network with the services that must be open, and without those that must not."""
        return np.where(self.state == FREE, is_open, self.state == 1)

    def scaled(self, scale: float) -> Problem:
        return replace(self, max_trips=self.max_trips * scale)

    def relaxed(self, toll: Floats | None = None) -> Problem:
        """A problem that the closed form solves, and in which no network is worth less than in this one.

        It has no capacities, and services may pay for each other. With a `toll` per service, which is not for a
        budget, each passenger pays it and each seat earns it: the Lagrangian relaxation of the capacities.
        """
        variable, fixed = self.variable, self.fixed
        if toll is not None:
            variable, fixed = variable + toll, fixed - 2 * toll * np.where(toll > 0, self.capacity, 0)
        # Where every route costs the same both ways, a pair and its reverse are one.
        ends = np.column_stack([self.origin, self.destination])
        if (self.transfer == self.transfer.transpose(0, 2, 1)).all():
            ends.sort(axis=1)
        pair, first = label_rows(ends[:, 0], ends[:, 1], self.max_cost, *self.mode_cost.T)
        return replace(
            self,
            variable=variable,
            fixed=fixed,
            capacity=np.full(self.services, np.inf),
            state=np.where((self.state == FREE) & (fixed <= 0), 1, self.state),
            origin=ends[first, 0],
            destination=ends[first, 1],
            max_trips=sums(pair, self.max_trips, len(first)),
            max_cost=self.max_cost[first],
            taste=None if self.taste is None else self.taste[first],
            rule=Rule.BUDGET if self.rule is Rule.BUDGET else Rule.NETWORK,
        )


def per_service(per_arc: Floats) -> Floats:
    """The two directions added up."""
    return per_arc.reshape(2, -1).sum(axis=0)


def kept_share(worth: float, fixed: float) -> float:
    """θ: the share of the trips at cost price that remain at break-even fares; a half if no fares break even."""
    return (1 + math.sqrt(max(1 - 4 * fixed / worth, 0))) / 2 if worth > 0 else 0.5


def tangent(price: Floats | float) -> Floats | float:
    """For any `price` between 0 and 4, the surplus is at most this times (W − price·F), and equal at 2/θ."""
    return 2 / (price * (4 - price))
