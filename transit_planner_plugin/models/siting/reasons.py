"""Why this site? What a plan would lose without each of its sites, and with the best other in its place."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.monitor import Clock, Monitor
from .evaluation import Evaluation, evaluate, evaluate_trips
from .goals import Goal
from .near import TooManyKeptError, just_above
from .packing import Packing
from .problem import UNSERVED, Plan, Problem

_CELLS_PER_CHUNK = 500_000
# With capacities, this many of the replacements that look best without them are tried.
_PACKED_TRIALS = 3


@dataclass(frozen=True)
class Outcome:
    """A changed plan. `loss` is how much worse the goal gets, and `unserved` how many fewer people are served.

    Where the goal must serve everyone and the plan no longer does, it has no value: `loss` is NaN.
    """

    loss: float
    unserved: float
    mean_travel: float | None


@dataclass(frozen=True)
class Reason:
    """`replacement` is None if the site is bound to be open, or the limits let no other take its place."""

    site: int
    without: Outcome
    replacement: int | None = None
    replaced: Outcome | None = None


def reasons(problem: Problem, plan: Plan, clock: Clock, monitor: Monitor) -> list[Reason]:
    """For the open sites, the chosen ones first, until the time is up. FEWEST_SITES is judged by the people covered."""
    if problem.goal is Goal.FEWEST_SITES:
        problem = replace(problem, goal=Goal.MOST_COVERED)
    is_open = plan.is_open
    choice = problem.choice.plain()
    now = evaluate(problem, plan)
    try:
        swaps = _Swaps(problem, is_open, monitor)
    except TooManyKeptError:
        return []

    def outcome(*changed: int) -> Outcome:
        sites = is_open ^ np.isin(np.arange(len(is_open)), changed)
        if problem.capacity is None and problem.goal is not Goal.MOST_SHARE:
            return _compared(problem, now, evaluate_trips(problem, sites, *swaps.trips(*changed)))
        return _compared(problem, now, evaluate(problem, _assigned(problem, sites, clock, monitor)))

    found = []
    for site in sorted(np.flatnonzero(is_open).tolist(), key=lambda site: choice.fixed()[site]):
        monitor.check()
        if clock.expired:
            break
        able = np.flatnonzero(choice.replacements(is_open, site))
        trials = swaps.ranked(site, able)[: 1 if problem.capacity is None else _PACKED_TRIALS] if len(able) else able
        tried = {int(other): outcome(site, other) for other in trials}
        best = min(tried, key=lambda other: _badness(tried[other]), default=None)
        found.append(Reason(site, outcome(site), best, None if best is None else tried[best]))
    return found


def _badness(outcome: Outcome) -> tuple[float, float]:
    return (outcome.unserved, 0.0) if np.isnan(outcome.loss) else (0.0, outcome.loss)


def _compared(problem: Problem, now: Evaluation, then: Evaluation) -> Outcome:
    unserved = float(problem.weight[then.site == UNSERVED].sum() - problem.weight[now.site == UNSERVED].sum())
    if problem.goal.is_maximised:
        return Outcome(now.objective - then.objective, unserved, then.mean_travel)
    return Outcome(np.nan if unserved > 0 else then.objective - now.objective, unserved, then.mean_travel)


def _assigned(problem: Problem, is_open: Bools, clock: Clock, monitor: Monitor) -> Plan:
    """With capacities, by a quick search that serves as many as it can."""
    sites = np.flatnonzero(is_open)
    if problem.capacity is None or len(sites) == 0:
        return Plan(is_open)
    rows = np.flatnonzero(problem.weight > 0)
    weight = problem.weight[rows, None]
    travel = problem.travel[np.ix_(rows, sites)]
    travel = np.where(travel <= problem.cutoff, travel, np.inf)
    guide = travel * weight
    if problem.goal is Goal.MOST_ATTENDANCE:
        load = weight * problem.falloff.share(travel, problem.cutoff)
        packing = Packing(np.where(load > 0, -load, np.inf), guide, load, np.zeros(len(rows)), problem.capacity[sites])
    else:
        fallback = weight[:, 0] * (100 * travel.max(initial=0, where=np.isfinite(travel)) + 1)
        packing = Packing(guide, guide, np.broadcast_to(weight, guide.shape), fallback, problem.capacity[sites])
    site = np.full(len(problem.weight), UNSERVED)
    site[rows] = np.append(sites, UNSERVED)[packing.solve(clock, monitor)]
    return Plan(is_open, site)


class _Swaps:
    """The replacements of an open site from best to worst, without capacities.

    Closing a site moves only its own demand, to the second nearest. So one pass over all pairs values every swap.
    """

    def __init__(self, problem: Problem, is_open: Bools, monitor: Monitor) -> None:
        self._problem = problem
        self._monitor = monitor.silent()
        self._sites = np.flatnonzero(is_open)
        self._rows = np.flatnonzero((problem.weight > 0) & np.isfinite(problem.nearest))
        (self._owner, self._runner_up), (self._first, self._second) = problem.closest(is_open, 2)
        self._near = problem.near
        if self._near is not None:  # no swap sends anyone further than to their second site
            furthest = np.where(problem.weight > 0, just_above(np.minimum(self._second, problem.cutoff)), 0)
            self._near = self._near.widened(furthest, monitor)
        self._owners = np.append(self._sites, UNSERVED)
        if problem.goal is not Goal.MOST_SHARE:
            self._kept = np.array([self._costs(site, self._first) for site in self._owners])

    def trips(self, closed: int, opened: int | None = None) -> tuple[Ints, Floats]:
        """Each demand's nearest site after a swap, and the travel to it."""
        moved = self._owner == closed
        site, travel = np.where(moved, self._runner_up, self._owner), np.where(moved, self._second, self._first)
        if opened is None:
            return site, travel
        offer = self._problem.travel[:, opened] if self._near is None else self._near.kept.column(opened)
        return np.where(offer < travel, opened, site), np.minimum(offer, travel)

    def _chunks(self, rows: Ints) -> Iterator[Ints]:
        size = max(1, _CELLS_PER_CHUNK // len(self._problem.choice.cost))
        return (rows[chunk] for chunk in self._monitor.chunks(len(rows), size))

    def _costs(self, site: int, otherwise: Floats) -> Floats:
        """Shape (2, sites): for a site's demand with each other site open, the people unserved and the goal's cost."""
        problem = self._problem
        costs = np.zeros((2, len(problem.choice.cost)))
        for rows in self._chunks(self._rows[self._owner[self._rows] == site]):
            column, travel = (slice(None), problem.travel[rows]) if self._near is None else self._near.block(rows)
            travel = np.minimum(travel, otherwise[rows, None])
            weight = problem.weight[rows, None]
            served = np.isfinite(travel) & (travel <= problem.cutoff)
            if problem.goal is Goal.MOST_ATTENDANCE:
                costs[1] -= (weight * problem.falloff.share(travel, problem.cutoff)).sum(axis=0)[column]
                continue
            costs[0] += (weight * ~served).sum(axis=0)[column]
            travel[~served] = 0
            if problem.goal is Goal.LEAST_WORST:
                costs[1] = np.maximum(costs[1], travel.max(axis=0)[column])
            else:
                costs[1] += (weight * travel).sum(axis=0)[column]
        return costs

    def ranked(self, site: int, able: Ints) -> Ints:
        problem = self._problem
        if problem.goal is Goal.MOST_SHARE:
            return able[np.argsort(-self._shares(site, able), kind="stable")]
        parts = self._kept[:, :, able]
        parts[self._owners == site] = self._costs(site, self._second)[:, able]
        cost = parts[:, 1].max(axis=0) if problem.goal is Goal.LEAST_WORST else parts[:, 1].sum(axis=0)
        if problem.goal is Goal.LEAST_WITH_SITE_COSTS:
            cost = problem.travel_price * cost + problem.choice.cost[able]
        order = np.lexsort((cost, parts[:, 0].sum(axis=0)))
        if problem.capacity is not None:  # first those that leave room for everyone
            room = problem.capacity[self._sites[self._sites != site]].sum() + problem.capacity[able[order]]
            order = order[np.argsort(room < problem.weight[self._rows].sum(), kind="stable")]
        return able[order]

    def _shares(self, site: int, able: Ints) -> Floats:
        problem = self._problem
        won = np.zeros(len(able))
        for rows in self._chunks(self._rows):
            pull = problem.pull(rows, able) + problem.pull(rows, self._sites[self._sites != site]).sum(axis=1)[:, None]
            whole = pull + (0 if problem.rivalry is None else problem.rivalry[rows, None])
            won += (problem.weight[rows, None] * pull / np.maximum(whole, 1e-300)).sum(axis=0)
        return won
