"""The p-median and its kin: every row pays for its cheapest open site, and every open site has a charge.

    minimise  Σ charge(j) over open j  +  Σ over rows i of min(fallback(i), min over open j of cost(i, j))

For the bound, row i offers λ(i) ≤ fallback(i). Site j is then worth Σ max(0, λ(i) − cost(i, j)) less its charge,
and no plan costs less than Σ λ minus the best pick of sites.
"""

from __future__ import annotations

from collections.abc import Generator, Sequence
from functools import cached_property
from typing import cast

import numpy as np

from ...core.arrays import Bools, Floats, Ints, ranges, sums
from ...core.matrices import csr
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE, Tuning
from ...solve.program import Program
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from ..sites import Choice
from .cuts import MOST_ROWS, cut_program
from .program import site_program
from .ranking import FullRanking, Ranking
from .relaxation import SiteRelaxation
from .search import Run, best_sites

_STEPS_PER_CAP = 25


def prohibitive(cost: Floats, charge: Floats, monitor: Monitor) -> Floats:
    """Fallbacks so dear that the best plan uses none, if some plan can do without."""
    dearest, has_gaps = np.zeros(len(cost)), np.zeros(len(cost), dtype=bool)
    for chunk in monitor.silent().chunks(len(cost), 100):
        part = cost[chunk]
        most = part.max(axis=1)
        has_gaps[chunk] = np.isinf(most)
        dearest[chunk] = np.where(np.isfinite(part), part, 0).max(axis=1) if has_gaps[chunk].any() else most
    # Where any site will do, it is enough to make opening one worth while. Small figures keep their precision.
    return np.ceil(np.where(has_gaps, 2 * (dearest.sum() + charge.sum()), dearest + charge.max()) + 1)


class Median:
    """An `Objective` whose value is minus the cost. `base` is added to every plan's cost."""

    # To close a narrow gap, a branch needs a closer bound than the root, and a truer average to branch on.
    tuning = Tuning(
        patience=6,
        mixing=(0.05, 0.2),
        root_stall=0.03,
        narrow=Tuning(first_step=0.05, patience=10, mixing=(0.01, 0.04), round_steps=80, branch_stall=0.25),
    )
    tabu_moves = 400

    def __init__(
        self, cost: Floats | Ranking, fallback: Floats, charge: Floats, monitor: Monitor, base: float = 0.0
    ) -> None:
        self.ranking = cost if isinstance(cost, Ranking) else FullRanking(cost, monitor)
        self.fallback = fallback
        self.charge = charge
        self.base = base
        self.rows = np.arange(len(fallback))
        self.cheapest = np.minimum(self.ranking.at(self.rows, 0), fallback)
        self.importance = np.ones(len(charge))
        self.is_monotone = not charge.any()
        self._forget()

    @property
    def cost(self) -> Floats:
        """The matrix that it was made from."""
        return cast(FullRanking, self.ranking).cost

    def raise_fallbacks(self, least: float) -> None:
        self.fallback = np.maximum(self.fallback, np.ceil(least))
        self._forget()

    def _forget(self) -> None:
        self._known = np.zeros(len(self.charge), dtype=bool)
        self._two = (np.full(len(self.rows), -1), self.fallback, np.full(len(self.rows), -1), self.fallback)

    @cached_property
    def whole_values(self) -> bool:
        return all((part == np.round(part)).all() for part in (self.fallback, self.charge)) and self.ranking.is_whole()

    def best_two(self, plan: Bools) -> tuple[Ints, Floats, Ints, Floats]:
        """Each row's cheapest and second cheapest open site, with their costs; -1 stands for the fallback.

        Only the rows that the change since the last call touches are worked out again.
        """
        first, first_cost, second, second_cost = (part.copy() for part in self._two)
        closed = np.append(self._known & ~plan, False)
        added = np.flatnonzero(plan & ~self._known)
        stale = closed[first] | closed[second] | (len(added) > 8)
        for site in added if len(added) <= 8 else ():
            stale |= self.ranking.column(site) < second_cost
        rows = np.flatnonzero(stale)
        site, cost = self.ranking.cheapest(rows, plan, 2)
        first[rows], second[rows] = np.where(cost <= self.fallback[rows], site, -1)
        first_cost[rows], second_cost[rows] = np.minimum(cost, self.fallback[rows])
        self._known = plan.copy()
        self._two = (first, first_cost, second, second_cost)
        return self._two

    def value(self, plan: Bools) -> float:
        return -float(self.base + self.charge[plan].sum() + self.best_two(plan)[1].sum())

    def ceiling(self, allowed: Bools) -> float:
        return -float(self.base + self.cheapest.sum())

    def gains(self, plan: Bools) -> Generator[Floats, int, None]:
        paid, savings = self.best_two(plan)[1].copy(), self.ranking.savings
        saved = savings(self.rows, paid)
        while True:
            offer = self.ranking.column((yield saved - self.charge))
            rows = np.flatnonzero(offer < paid)
            if 2 * len(rows) > len(paid):
                saved = savings(self.rows, np.minimum(paid, offer))
            else:
                saved = saved + savings(rows, offer[rows]) - savings(rows, paid[rows])
            paid[rows] = offer[rows]

    def move_values(self, plan: Bools, leaving: Ints) -> Floats:
        """Fast interchange: only the pairs cheaper than a row's second site matter."""
        first, first_cost, _, second_cost = self.best_two(plan)
        width = len(plan) + 1
        nobody = len(leaving)
        slot = np.full(width, nobody)
        slot[leaving] = np.arange(nobody)
        owner = slot[first]
        change = np.zeros((nobody + 1) * width)
        gain = -np.append(self.charge, 0.0)
        for row, site, cost in self.ranking.pairs_below(self.rows, second_cost):
            paid = first_cost[row]
            gain += sums(site, np.maximum(paid - cost, 0), width)
            change += np.bincount(owner[row] * width + site, second_cost[row] - np.maximum(cost, paid), len(change))
        moves = change.reshape(nobody + 1, width)
        moves[:-1] += (self.charge[leaving] - sums(owner, second_cost - first_cost, nobody + 1)[:-1])[:, None]
        moves[-1] = 0
        moves += gain
        return moves

    def settled(self, fixed: Ints) -> tuple[Floats, float]:
        """The fallbacks and the base, once the sites that are fixed open are counted in."""
        is_open = fixed == 1
        nearest = self.ranking.cheapest(self.rows, is_open, 1)[1][0] if is_open.any() else np.inf
        return np.minimum(self.fallback, nearest), self.base + float(self.charge[is_open].sum())

    def on_free_sites(self, fixed: Ints) -> Median:
        fallback, base = self.settled(fixed)
        free = fixed == FREE
        return Median(self.ranking.among(free), fallback, self.charge[free], self.ranking.monitor, base)

    def first_multipliers(self, plan: Bools) -> Floats:
        _, first_cost, _, second_cost = self.best_two(plan)
        spread = float(np.mean(first_cost - self.cheapest))
        return np.append(first_cost + 0.3 * np.minimum(second_cost - first_cost, 3 * spread + self.charge.mean()), 0.0)

    def relax(self, choice: Choice, fixed: Ints, multipliers: Floats) -> SiteRelaxation:
        return MedianRelaxation(self, choice, fixed, multipliers)

    def program(self, choice: Choice, fixed: Ints, most_nonzeros: float) -> Program | None:
        """The textbook program: a row uses at most one site, which must be open, and saves its fallback."""
        fallback, base = self.settled(fixed)
        free = np.flatnonzero(fixed == FREE)
        found = []
        for row, site, cost in self.ranking.pairs_below(self.rows, fallback):
            found.append([part[fixed[site] == FREE] for part in (row, site, cost)])
            if 3 * sum(len(part[0]) for part in found) > most_nonzeros:
                return None
        row, site, cost = map(np.concatenate, zip(*found))
        order = np.lexsort((site, row))
        row, site, cost = row[order], np.searchsorted(free, site[order]), cost[order]
        pair = np.arange(len(row))
        ones = np.ones(len(row))
        rows = len(fallback)
        size = len(free) + len(row) + rows
        own = (np.append(row, self.rows), np.arange(len(free), size))
        one_each = csr((np.ones(len(row) + rows), own), shape=(rows, size))
        if_open = csr(
            (np.append(ones, -ones), (np.tile(pair, 2), np.append(len(free) + pair, site))), shape=(len(row), size)
        )
        cost = np.concatenate([self.charge[free], cost, fallback])
        return site_program(choice, fixed, cost, [(one_each, 1, 1), (if_open, -np.inf, 0)], base)

    def cuts(self, choice: Choice, fixed: Ints, multipliers: Floats, plans: Sequence[Bools]) -> Program | None:
        if len(self.rows) > MOST_ROWS:
            return None
        part, paid = self.on_free_sites(fixed), [self.best_two(plan)[1] for plan in plans]
        offers = multipliers[: len(self.rows)]
        return cut_program(part.ranking, part.fallback, offers, paid, part.charge, part.base, choice, fixed)


class MedianRelaxation(SiteRelaxation):
    """Each λ is capped a little above its value, so that only the pairs below the caps need to be held."""

    def __init__(self, median: Median, choice: Choice, fixed: Ints, multipliers: Floats) -> None:
        super().__init__(choice, fixed, multipliers, fill_count=not median.is_monotone)
        self._median = median
        self._sites, fallback, self._base = self._undecided()
        self._rows = np.flatnonzero(median.cheapest < fallback)
        self._base += float(fallback[median.cheapest >= fallback].sum())
        self._floor = median.cheapest[self._rows]
        self._limit = fallback[self._rows]
        start = np.clip(multipliers[self._rows], self._floor, self._limit)
        self._cap = self._floor
        self._calls = 0
        self._raise_caps(start)
        self._set_up(np.ones(len(start)), start, self._floor, self._cap, float((start - self._floor).sum()))

    def _undecided(self) -> tuple[Ints, Floats, float]:
        """The sites whose pairs are held, the rows' fallbacks, and the cost that is certain."""
        return (self.free, *self._median.settled(self.fixed))

    def _raise_caps(self, multipliers: Floats) -> None:
        ranking = self._median.ranking
        above = multipliers - self._floor
        cap = np.maximum(self._cap, multipliers + 0.25 * above + 0.15 * (above.mean() if len(above) else 0.0))
        # A row's cap reaches at least to its next site, and to its limit if there is none.
        reached = ranking.count_below(self._rows, np.nextafter(multipliers, np.inf))
        cap = np.maximum(cap, ranking.at(self._rows, reached))
        self._cap = np.minimum(cap, self._limit)
        self._row: Ints = np.empty(0, dtype=int)  # the old pairs go first, to spare memory
        self._pair_cost = self._offer = np.empty(0)
        self._sizes, self._row, self._pair_cost = ranking.pairs_by_site(self._rows, self._cap, self._sites)
        self._starts, self._offer = np.cumsum(self._sizes) - self._sizes, np.empty(len(self._row))

    def _offers(self, multipliers: Floats) -> Floats:
        """Per pair, what the row offers the site above its cost."""
        self._calls += 1
        if self._calls % _STEPS_PER_CAP == 0 and ((multipliers >= self._cap) & (self._cap < self._limit)).any():
            self._raise_caps(multipliers)
            self.upper = np.append(self._cap, np.asarray(self.upper)[-1])
        offer = multipliers.take(self._row, out=self._offer, mode="clip")  # the default mode would copy
        offer -= self._pair_cost
        return np.maximum(offer, 0, out=offer)

    def _per_site(self, values: Floats) -> Floats:
        total = np.zeros(len(self._sizes))
        filled = self._sizes > 0
        total[filled] = np.add.reduceat(values, self._starts[filled])
        return total

    def _worth(self, multipliers: Floats) -> tuple[float, Floats]:
        worth = self._per_site(self._offers(multipliers))
        return -self._base - multipliers.sum(), worth - self._median.charge[self.free]

    def _slopes(self, multipliers: Floats, taken: Ints, shares: Floats) -> Floats:
        pairs = ranges(self._starts[taken], self._sizes[taken])
        used = np.repeat(shares, self._sizes[taken]) * (self._offer[pairs] > 0)
        return 1 - sums(self._row[pairs], used, len(multipliers))

    def _store(self, multipliers: Floats, whole: Floats) -> None:
        whole[self._rows] = multipliers


def p_median(
    cost: Floats, choice: Choice, settings: SolveSettings = SolveSettings(), monitor: Monitor = Monitor()
) -> Solution[Bools]:
    """The sites with the least sum of each row's cheapest cost. `cost` is demand × sites, already weighted.

    Where inf keeps the sites from serving every row, the plan serves as many as it can and its objective is inf.
    """
    run = Run(settings, Clock(settings.time_limit_s), monitor)
    charge = np.zeros(cost.shape[1])
    plan, bound = best_sites(Median(cost, prohibitive(cost, charge, monitor), charge, monitor), choice, run)
    total = float(cost[:, plan].min(axis=1, initial=np.inf).sum())
    return Solution(plan, total, min(-bound, total) if np.isfinite(total) else None, run.clock.elapsed_s)
