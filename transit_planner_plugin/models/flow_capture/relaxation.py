"""The Lagrangian bound on captured flow.

Each row of weight f lends λ = θ·f, with θ between 0 and 1, to every site that could win it. No plan captures
more than Σ (f − λ) plus the best fractional knapsack of the sites' borrowed values. Where both a budget and a
count can bind, the count gets a multiplier too, the last one. Signs are turned for the minimising driver.
"""

from __future__ import annotations

import math
from functools import reduce

import numpy as np

from ...arrays import Floats, Ints, sums
from ...solve.lagrangian import FREE, Step
from ..sites import Choice
from .cover import GONE, Cover


def first_multipliers(cover: Cover, sites: Ints) -> Floats:
    """θ of 1, 0.5 or 0 for the rows that a good plan meets never, once or more often."""
    return np.append(np.maximum(1 - cover.times_met(sites) / 2, 0), 0.0)


class CoverRelaxation:
    """See `solve.lagrangian.Relaxation`."""

    def __init__(self, cover: Cover, choice: Choice, fixed: Ints, multipliers: Floats) -> None:
        self._count, money = choice.room(fixed == 1)
        self._fixed = np.where((fixed == FREE) & ((choice.cost > money) | (self._count == 0)), 0, fixed)
        self._ruled_out = self._fixed != fixed
        self._free = np.flatnonzero(self._fixed == FREE)
        self._cover, self._number = cover.restricted(self._fixed)
        self._whole = multipliers

        cost = choice.cost[self._free]
        ordered = np.sort(cost)
        # No more sites can open than the cheapest that the money buys.
        self._count = min(self._count, int((np.cumsum(ordered) <= money).sum()))
        self._by_count = ordered[::-1][: self._count].sum() <= money
        self._cost: Floats = np.ones(len(cost)) if self._by_count else cost
        self._money: float = self._count if self._by_count else _spendable(cost, money)

        weight = self._cover.weight
        self._kept = np.flatnonzero(self._number != GONE)
        lent = sums(self._number[self._kept], (cover.weight * multipliers[:-1])[self._kept], len(weight))
        self._count_scale = max(float(weight.sum()), 1e-300) / (self._count + 1) ** 2 / 4
        self._total = self._cover.base + float(weight.sum())
        self.weights = np.append(weight, self._count_scale)
        self.start = np.append(lent / weight, multipliers[-1] / self._count_scale)
        self.lower: Floats | float = 0.0
        self.upper: Floats | float = np.append(np.ones(len(weight)), 0.0 if self._by_count else np.inf)

    def _knapsack(self, multipliers: Floats) -> tuple[float, Floats, Floats, Ints]:
        """The bound, the sites' values and shares, and the sites of positive value from best to worst."""
        lent = self.weights * multipliers
        value = self._cover.columns @ lent[:-1] - lent[-1]
        order = np.flatnonzero(value > 0)
        order = order[np.argsort(self._cost[order] / value[order], kind="stable")]
        spent = np.cumsum(self._cost[order])
        whole = int(np.searchsorted(spent, self._money, side="right"))
        share = np.zeros(len(value))
        share[order[:whole]] = 1.0
        if whole < len(order):
            share[order[whole]] = (self._money - (spent[whole - 1] if whole else 0.0)) / self._cost[order[whole]]
        bound = self._total - lent[:-1].sum() + lent[-1] * self._count + (value * share).sum()
        return -float(bound), value, share, order

    def solve(self, multipliers: Floats) -> Step:
        bound, _, share, order = self._knapsack(multipliers)
        taken = order[: np.count_nonzero(share)]
        subgradient = np.empty(len(multipliers))
        subgradient[:-1] = 1 - self._cover.times_met(taken)
        if len(taken):  # only the last site can be a fraction
            subgradient[self._cover.rows_of(taken[-1:])] += 1 - share[taken[-1]]
        subgradient[-1] = 0.0 if self._by_count else share.sum() - self._count
        decisions = (self._fixed == 1).astype(float)
        decisions[self._free] = share
        return Step(bound, subgradient, decisions)

    def bounds_if(self, multipliers: Floats) -> tuple[Floats, Floats]:
        bound, value, share, order = self._knapsack(multipliers)
        # Money set free earns at most the best rate left out; money taken away loses at least the worst rate in use.
        rate = value[order] / np.maximum(self._cost[order], 1e-100)
        left_out, in_use = rate[share[order] < 1], rate[share[order] > 0]
        earns = left_out[0] if len(left_out) else 0.0
        loses = in_use[-1] if len(left_out) and len(in_use) else earns
        if_closed, if_open = np.full((2, len(self._fixed)), bound)
        if_closed[self._free] += np.where(share == 1, np.maximum(value - earns * self._cost, 0), 0)
        if_open[self._free] += np.where(share == 0, np.maximum(loses * self._cost - value, 0), 0)
        if_open[self._ruled_out] = np.inf
        return if_closed, if_open

    def expand(self, multipliers: Floats) -> Floats:
        whole = self._whole.copy()
        whole[self._kept] = multipliers[self._number[self._kept]]
        whole[-1] = multipliers[-1] * self._count_scale
        return whole


def _spendable(cost: Floats, money: float) -> float:
    """With costs in whole thousands, only whole thousands of the budget can be spent."""
    if (cost != np.round(cost)).any():
        return money
    unit = reduce(math.gcd, (int(value) for value in np.unique(cost)), 0) or 1
    return float(money // unit * unit)
