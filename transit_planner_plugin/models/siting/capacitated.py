"""The p-median and its kin with capacities. Each demand goes whole to one site.

The bound is the p-median's, but a site is worth only the best offers that fit into it, as a fractional knapsack.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, Ints, Sparse, ranges, sums
from ...core.matrices import csr
from ...solve.lagrangian import FREE, Relaxation, Search
from ...solve.program import Program
from ..sites import Choice
from .local_search import LocalSearch
from .median import Median, MedianRelaxation
from .packing import Packing
from .problem import UNSERVED, Plan
from .program import Constraints, opened, site_program
from .ruled import relaxed, with_rule_multipliers
from .search import Run

_LARGEST_PROGRAM_PAIRS = 150_000
_RELOCATIONS = 8


@dataclass(frozen=True)
class Capacitated:
    """`load` broadcasts to the shape of the median's costs. With `all_served`, no plan may use a fallback."""

    median: Median
    travel: Floats
    weight: Floats
    load: Floats
    capacity: Floats
    all_served: bool

    @property
    def loads(self) -> Floats:
        return np.broadcast_to(self.load, self.median.cost.shape)

    def total(self, plan: Plan) -> float:
        """The plan's cost, fallbacks included."""
        median = self.median
        site = self._sites(plan)
        paid = np.where(site == UNSERVED, median.fallback, median.cost[median.rows, site])
        return float(paid.sum() + median.charge[plan.is_open].sum())

    def _sites(self, plan: Plan) -> Ints:
        return np.full(len(self.weight), UNSERVED) if plan.site is None else plan.site

    def served(self, plan: Plan) -> float:
        return float(self.weight[self._sites(plan) != UNSERVED].sum())

    def packed(self, is_open: Bools, run: Run) -> Plan:
        sites = np.flatnonzero(is_open)
        if len(sites) == 0:
            return Plan(is_open, np.full(len(self.weight), UNSERVED))
        cost = self.median.cost[:, sites]
        guide = np.where(cost < self.median.fallback[:, None], self.travel[:, sites] * self.weight[:, None], np.inf)
        cost = np.where(np.isfinite(guide), cost, np.inf)
        packing = Packing(cost, guide, self.loads[:, sites], self.median.fallback, self.capacity[sites])
        return Plan(is_open, np.append(sites, UNSERVED)[packing.solve(run.clock, run.monitor)])

    def improved(self, is_open: Bools, choice: Choice, run: Run) -> Plan:
        """Pack; then open or move sites towards the demand that is served badly or not at all, while that pays."""
        best = self.packed(is_open, run)
        for change, tries in ((self._with_more_room, len(is_open)), (self._relocated, _RELOCATIONS)):
            for _ in range(tries):
                is_urgent = self.all_served and UNSERVED in self._sites(best)
                changed = change(best, choice) if is_urgent or not run.clock.expired else best.is_open
                trial = best if (changed == best.is_open).all() else self.packed(changed, run)
                if self.total(trial) >= self.total(best):
                    break
                best = trial
        return best

    def _with_more_room(self, plan: Plan, choice: Choice) -> Bools:
        """Open the sites that can take most of the unserved; at the limit, swap one for the least used site."""
        site = self._sites(plan)
        is_open = plan.is_open.copy()
        free = choice.fixed() == FREE
        rows = np.flatnonzero(site == UNSERVED)
        reach = self.median.cost[rows] < self.median.fallback[rows, None]
        waiting = self.weight[rows].copy()
        used = sums(site[site != UNSERVED], self.weight[site != UNSERVED], len(is_open))
        people, features = np.einsum("i,ij->j", waiting, reach), reach.sum(axis=0)
        while waiting.any():
            count, money = choice.room(is_open)
            taken = np.minimum(people, self.capacity) * (free & ~is_open & (features > 0))  # counts do not round
            affordable = taken * ((choice.cost <= money) & choice.has_room(is_open))
            if count > 0 and affordable.any():
                new = int(np.argmax(affordable))
                is_open[new] = True
                offered = waiting * reach[:, new]
                placed = (offered > 0) & (np.cumsum(offered) - waiting < self.capacity[new])
                people = np.maximum(people - np.einsum("i,ij->j", waiting[placed], reach[placed]), 1e-300)
                features -= reach[placed].sum(axis=0)
                waiting[placed] = 0
                continue
            if (is_open == plan.is_open).all() and (is_open & free).any():
                old = int(np.argmin(np.where(is_open & free, used, np.inf)))
                mine = site == old
                takes = np.einsum("i,ij->j", self.weight[mine], np.isfinite(self.median.cost[mine]))
                taken = np.minimum(taken + takes, self.capacity) * choice.replacements(is_open, old)
                if taken.any():
                    is_open[old], is_open[np.argmax(taken)] = False, True
            break
        return is_open

    def _relocated(self, plan: Plan, choice: Choice) -> Bools:
        """Move each site to the place that serves its own demand best."""
        site = self._sites(plan)
        is_open = plan.is_open.copy()
        free = choice.fixed() == FREE
        for old in np.flatnonzero(is_open & free):
            mine = np.flatnonzero(site == old)
            cost = np.minimum(self.median.cost[mine], self.median.fallback[mine, None]).sum(axis=0) + self.median.charge
            fits = choice.replacements(is_open, old) & (self.loads[mine].sum(axis=0) <= self.capacity)
            new = int(np.argmin(np.where(fits, cost, np.inf)))
            if fits[new] and cost[new] < cost[old]:
                is_open[old], is_open[new] = False, True
        return is_open

    def _usable(self, fixed: Ints, rows: slice = slice(None)) -> Bools:
        """Shape (rows, sites): the pairs that a plan may use."""
        is_useful = self.median.cost[rows] < self.median.fallback[rows, None]
        return is_useful & (fixed != 0) & (self.loads[rows] <= self.capacity)

    def program(self, choice: Choice, fixed: Ints, least_served: float | None = None) -> Program | None:
        """The textbook program, or None if too large. With `least_served` it minimises the number of sites instead."""
        median = self.median
        chunks = median.ranking.chunks(len(self.weight))
        if not 0 < sum(np.count_nonzero(self._usable(fixed, rows)) for rows in chunks) <= _LARGEST_PROGRAM_PAIRS:
            return None
        row, site = np.nonzero(self._usable(fixed))
        free = np.flatnonzero(fixed == FREE)
        pair, size = len(free) + np.arange(len(row)), len(free) + len(row)
        own = np.searchsorted(free, site)
        undecided = np.flatnonzero(fixed[site] == FREE)
        limited = np.flatnonzero(np.isfinite(self.capacity))
        scale = 1 / np.maximum(self.capacity[limited], 1e-100)

        def matrix(rows: Ints, columns: Ints, values: Floats | float, height: int) -> Sparse:
            return csr((np.broadcast_to(values, len(rows)), (rows, columns)), shape=(height, size))

        each = np.arange(len(undecided))
        room = matrix(free, np.arange(len(free)), np.nan_to_num(self.capacity[free], posinf=0), len(fixed))
        filled = matrix(site, pair, self.loads[row, site], len(fixed)) - room
        constraints: list[Constraints] = [
            (matrix(row, pair, 1.0, len(self.weight)), float(self.all_served), 1),
            (matrix(each, pair[undecided], 1.0, len(each)) - matrix(each, own[undecided], 1.0, len(each)), -np.inf, 0),
            (sparse.diags(scale, shape=(len(scale),) * 2) @ filled[limited], -np.inf, (fixed[limited] == 1) * 1.0),
        ]
        if least_served is not None:
            constraints.append((matrix(0 * row, pair, self.weight[row], 1), least_served, np.inf))
            cost = np.append(np.ones(len(free)), np.zeros(len(row)))
            constant = float((choice.is_new & (fixed == 1)).sum())
        else:
            fallback = 0 * median.fallback if self.all_served else median.fallback
            cost = np.append(median.charge[free], median.cost[row, site] - fallback[row])
            constant = float(fallback.sum() + median.charge[fixed == 1].sum())
        return site_program(choice, fixed, cost, constraints, constant, integers=len(row))

    def plan_in(self, choice: Choice, fixed: Ints, x: Floats | None) -> Plan | None:
        """The plan in a solution of `program`, unless the solver's tolerance has let a limit slip."""
        is_open = opened(choice, fixed, x)
        if is_open is None or x is None:
            return None
        used = x[int((fixed == FREE).sum()) :] > 0.5
        row, column = (part[used] for part in np.nonzero(self._usable(fixed)))
        site = np.full(len(self.weight), UNSERVED)
        site[row] = column
        fits = sums(column, self.loads[row, column], len(is_open)) <= self.capacity * (1 + 1e-9)
        return Plan(is_open, site) if fits.all() else None


class _Relaxation(MedianRelaxation):
    """Sites that are fixed open keep their pairs here, since they cannot take everyone."""

    def __init__(self, problem: Capacitated, choice: Choice, fixed: Ints, multipliers: Floats) -> None:
        self._problem = problem
        super().__init__(problem.median, choice, fixed, multipliers)

    def _undecided(self) -> tuple[Ints, Floats, float]:
        return np.append(self.free, np.flatnonzero(self.fixed == 1)), self._median.fallback, 0.0

    def _raise_caps(self, multipliers: Floats) -> None:
        super()._raise_caps(multipliers)
        self._slot = np.repeat(np.arange(len(self._sites)), self._sizes)
        self._load = self._problem.loads[self._rows[self._row], self._sites[self._slot]]

    def _worth(self, multipliers: Floats) -> tuple[float, Floats]:
        offer = self._offers(multipliers)
        capacity = self._problem.capacity[self._sites]
        wanted = offer > 0
        self._used = wanted.astype(float)
        # Only the sites that are offered more than they can take have to choose.
        overfull = self._per_site(self._load * self._used) > capacity
        pairs = np.flatnonzero(wanted & np.repeat(overfull, self._sizes))
        if len(pairs):
            slot = self._slot[pairs]
            rate = offer[pairs] / np.maximum(self._load[pairs], 1e-300)
            # By site, then best rate first. One key sorts several times faster than two.
            pairs = pairs[np.argsort(slot + 0.5 / (1 + rate / rate.mean()))]
            load = self._load[pairs]
            sizes = np.bincount(slot)
            before = np.cumsum(load) - load
            before -= np.repeat(before[np.cumsum(sizes) - sizes], sizes)
            self._used[pairs] = np.clip(capacity[slot] - before, 0, load) / np.maximum(load, 1e-300)
        worth = self._per_site(offer * self._used) - self._median.charge[self._sites]
        return worth[len(self.free) :].sum() - self._base - multipliers.sum(), worth[: len(self.free)]

    def _slopes(self, multipliers: Floats, taken: Ints, shares: Floats) -> Floats:
        certain = np.arange(len(self.free), len(self._sites))
        slots, shares = np.append(taken, certain), np.append(shares, np.ones(len(certain)))
        pairs = ranges(self._starts[slots], self._sizes[slots])
        return 1 - sums(self._row[pairs], np.repeat(shares, self._sizes[slots]) * self._used[pairs], len(multipliers))


class _Model:
    """See `solve.lagrangian.Model`."""

    def __init__(self, problem: Capacitated, choice: Choice, best: float, run: Run) -> None:
        self._problem = problem
        self._choice = choice
        self._best = best
        self._run = run
        self._local = LocalSearch(problem.median, choice, run.clock, run.monitor)
        self._tried: set[bytes] = set()
        self.importance, self.whole_values = problem.median.importance, problem.median.whole_values

    def relax(self, fixed: Ints, multipliers: Floats) -> Relaxation | None:
        return relaxed(partial(_Relaxation, self._problem), self._choice, fixed, multipliers)

    def plan_near(self, decisions: Floats, thorough: bool) -> tuple[float, Plan] | None:
        is_open = self._local.fill(self._local.rounded(decisions))
        key = np.packbits(is_open).tobytes()
        # Packing is slow, so it is spared for sites that would lose even without their capacities.
        if key in self._tried or not self._choice.is_met(is_open) or -self._local.value(is_open) >= self._best:
            return None
        self._tried.add(key)
        problem, run = self._problem, self._run
        plan = problem.improved(is_open, self._choice, run) if thorough else problem.packed(is_open, run)
        self._best = min(self._best, problem.total(plan))
        return problem.total(plan), plan


def best_with_capacities(
    problem: Capacitated, choice: Choice, start: Plan, floor: float, run: Run
) -> tuple[Plan, float]:
    """The cheapest plan found, and a cost that none can beat. `start` fits the limits; `floor` is a known bound."""
    if run.is_overdue:
        return start, floor
    median = problem.median
    tuning = replace(median.tuning, exact_leaves=False, narrow=None)
    multipliers = with_rule_multipliers(median.first_multipliers(start.is_open), choice)
    search = Search(
        _Model(problem, choice, problem.total(start), run),
        choice.fixed(),
        multipliers,
        (problem.total(start), start),
        run.settings.gap,
        tuning,
    )
    search.raise_bound(floor)
    first = run.part(0.6)
    search.run(first.clock, first.monitor, node_limit=1)
    fixed = search.root_fixed
    proven = floor
    is_over = run.clock.expired or (search.done and search.bound >= search.cutoff)
    program = None if is_over else problem.program(choice, fixed)
    if program is not None:
        outcome = run.part(0.8).mip(program)
        if plan := problem.plan_in(choice, fixed, outcome.x):
            search.offer((problem.total(plan), plan))
        proven = max(proven, min(outcome.bound, search.outside_root))
        if outcome.finished:
            return search.plan, max(search.bound, proven)
        search.raise_bound(outcome.bound)
    search.run(run.clock, run.monitor)
    return search.plan, max(search.bound, proven)
