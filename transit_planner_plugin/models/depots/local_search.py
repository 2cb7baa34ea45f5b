"""Good plans, by adding, dropping, moving and retiming one depot at a time."""

from __future__ import annotations

import itertools

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.monitor import Clock, Monitor
from .limits import Cap, Schedule
from .options import Options, from_period_on


def changes_if_added(options: Options, plan: Ints, monitor: Monitor) -> Floats:
    """Shape (sites, periods + 1): how the plan's cost changes if a closed site takes each option."""
    delays = options.delays(plan)
    savings = np.empty((len(plan), options.never))
    edges = np.union1d(plan, [0, options.never])
    for first, stop in zip(edges, edges[1:]):
        monitor.check()
        savings[:, first:stop] = np.minimum(options.delay - delays[first], 0) @ options.weight[first:stop].T
    changes = options.cost + from_period_on(savings)
    changes[plan < options.never] = np.inf
    return changes


def covered(options: Options, plan: Ints, liking: Floats | float = 1.0) -> Ints:
    """The plan, with more depots at the start until every row is covered or no site can help. It ignores the limit."""
    plan, price = plan.copy(), (options.cost[:, 0] + 1e-9) / liking
    missing = options.uncovered(plan)
    counts = options.cover[missing].sum(axis=0)
    while missing.any() and (worth := counts / price).max(initial=0) > 0:
        site = int(worth.argmax())
        plan[site] = 0
        counts = counts - options.cover[missing & options.cover[:, site]].sum(axis=0)
        missing &= ~options.cover[:, site]
    return plan


def nearest_plan(options: Options, decisions: Floats) -> Ints | None:
    """The plan that differs least from shares of "open by period t", mended to cover. It may break the limit."""
    shares = decisions.reshape(len(options.cost), options.never).astype(float)
    distance = from_period_on(1 - 2 * shares)
    plan = options.limit.choose(np.where(np.isfinite(options.cost), distance, np.inf))
    return None if plan is None else covered(options, plan, shares[:, 0] + 0.01)


def descend(options: Options, plan: Ints, clock: Clock, monitor: Monitor) -> tuple[float, Ints]:
    """Improve a plan until no move helps or the time is up. Its value is inf if it still breaks a rule."""
    value = options.value(plan)
    improved = len(plan) > 0
    while improved:
        improved = False
        for site in (*np.flatnonzero(plan < options.never), None):
            while not clock.expired:
                trial = _replaced(options, plan, site, monitor)
                if (found := options.value(trial)) >= value * (1 - 1e-12):
                    break
                value, plan, improved = found, trial, True
                if site is not None:
                    break
        if isinstance(options.limit, Schedule):
            for a, b in itertools.combinations(np.flatnonzero(plan < options.never), 2):
                monitor.check()
                if plan[a] != plan[b] and not clock.expired:
                    trial = plan.copy()
                    trial[[a, b]] = plan[[b, a]]
                    if (found := options.value(trial)) < value * (1 - 1e-12):
                        value, plan, improved = found, trial, True
    return value, plan


def _replaced(options: Options, plan: Ints, site: int | None, monitor: Monitor) -> Ints:
    """The plan without `site`, and with the best addition if one helps or is needed."""
    never, limit, trial = options.never, options.limit, plan.copy()
    if site is not None:
        trial[site] = never
    if site is None and not (isinstance(limit, Cap) and (trial < never).sum() < limit.most):
        return plan
    changes = changes_if_added(options, trial, monitor)
    missing = options.uncovered(trial)
    if missing.any():
        changes[:, 1:] = np.inf
        changes[~options.cover[missing].all(axis=0), 0] = np.inf
    if site is not None and np.isinf(options.cost[site, never]):
        changes[np.arange(len(plan)) != site] = np.inf
    if site is not None and isinstance(limit, Schedule):
        changes[:, np.arange(never + 1) != plan[site]] = np.inf
    added, period = np.unravel_index(changes.argmin(), changes.shape)
    if np.isinf(changes[added, period]):
        return plan
    trial[added] = period
    return trial
