"""Solving a problem that holds only its near pairs, with a bound that holds for all pairs. See `near.py`."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.matrices import csr
from .cover import Cover
from .evaluation import evaluate
from .goals import Goal
from .local_search import LocalSearch, no_dearer
from .median import Median
from .near import NearTravel, TooManyKeptError, just_above
from .problem import Plan, Problem
from .remedies import NoPlanError
from .search import Run, best_sites

NEAR_GOALS = (Goal.LEAST_COST, Goal.LEAST_WITH_SITE_COSTS, Goal.MOST_COVERED, Goal.MOST_ATTENDANCE)
# A row that was short of pairs gets those up to this many times the cost of its second open site.
_WIDER = 1.3
# If no more pairs may be kept, and those that are missing hide more than this share of a plan's value, it is refused.
_MOST_HIDDEN = 0.05
# The search for a plan that follows each round of the bound's steps is dear at this size, so the rounds are long.
_ROUND_STEPS = 125


def best_near(problem: Problem, near: NearTravel, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    """Solve on the kept pairs, value the plan on all, and keep more pairs for the rows on which the two differ.

    The first round is only a local search, which shows most of those rows.
    """
    if problem.goal is Goal.MOST_COVERED:
        reach = np.full(len(near.rows), just_above(problem.cutoff))
        return _most_covered(problem, near.widened(reach, run.monitor), run, hint)
    sign, gap = -1.0 if problem.goal.is_maximised else 1.0, run.settings.gap
    best, least, bound, is_first = None, np.inf, -np.inf, True
    median, dearest = _median(problem, near, run)
    while True:
        settings = replace(run.settings, max_gap_pct=np.inf if is_first else 0.95 * run.settings.max_gap_pct)
        part = replace(run.part(0.5) if is_first else run, settings=settings)
        hint, ceiling = best_sites(median, problem.choice, part, hint, afresh=is_first)
        found = evaluate(replace(problem, near=near), Plan(hint))
        cost = sign * found.objective if sign < 0 or np.isfinite(found.travel).all() else np.inf
        if cost < least:
            best, least = hint, cost
        bound = max(bound, -ceiling)
        if run.clock.expired or bound > dearest or (best is not None and least - bound <= gap * abs(least)):
            break
        paid = -median.value(hint)
        hidden = (cost - paid) / max(abs(paid), 1e-300)
        wider = near
        if hidden > gap / 25:
            second = near.closest(hint, 2)[1][1]
            horizon = np.where(second < near.horizon, 0, just_above(np.minimum(_WIDER * second, problem.cutoff)))
            try:
                with run.while_time_lasts() as limited:
                    wider = near.widened(horizon, limited.monitor)
            except TooManyKeptError:
                if hidden > _MOST_HIDDEN:
                    raise
        if run.clock.expired or (wider is near and not is_first):
            break
        if wider is not near:
            del median  # to spare memory
            near = wider
            median, dearest = _median(problem, near, run)
        is_first = False
    if best is None:
        raise NoPlanError(proven=bound > dearest)
    return Plan(best), sign * bound


def _median(problem: Problem, near: NearTravel, run: Run) -> tuple[Median, float]:
    """The problem in which no trip is longer than its row's horizon; and the most that a plan can cost in it."""
    choice, priced = problem.choice, problem.goal is Goal.LEAST_WITH_SITE_COSTS
    weight = problem.weight * (problem.travel_price if priced else 1.0)
    charge = choice.cost * choice.is_new * priced

    def price(rows: Ints, travel: Floats) -> Floats:
        if problem.goal is Goal.MOST_ATTENDANCE:
            return -weight[rows] * problem.falloff.share(travel, problem.cutoff)
        is_served = np.isfinite(travel) & (travel <= problem.cutoff)
        return np.multiply(weight[rows], travel, out=np.full(len(rows), np.inf), where=is_served)

    rows = np.arange(len(weight))
    ranking, fallback = near.kept.priced(price), price(rows, near.horizon)
    furthest = ranking.at(rows, np.maximum(ranking.count_below(rows, fallback) - 1, 0))
    dearest = float(np.abs(np.where(np.isinf(fallback), furthest, fallback)).sum() + charge.sum()) + 1
    # Beyond such a horizon nobody is served.
    median = Median(ranking, np.where(np.isinf(fallback), np.ceil(2 * dearest), fallback), charge, run.monitor)
    median.tuning = replace(median.tuning, round_steps=_ROUND_STEPS)
    return median, dearest


def _most_covered(problem: Problem, near: NearTravel, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    kept, choice = near.kept, problem.choice
    within = csr((kept.cost <= problem.cutoff, kept.site, np.append(kept.starts, len(kept.site))), shape=kept.shape)
    is_open, bound = best_sites(Cover.of(problem.weight, within.copy(), run.monitor), choice, run, hint)
    with run.while_time_lasts() as limited:  # of the plans that cover these people, one with shorter trips
        served = np.flatnonzero(kept.cheapest(np.arange(kept.shape[0]), is_open, 1)[1][0] <= problem.cutoff)
        covered = near.of_rows(served)
        covered = replace(covered, horizon=np.full(len(served), np.inf))
        median = _median(replace(problem, goal=Goal.LEAST_COST, weight=problem.weight[served]), covered, limited)[0]
        is_open = LocalSearch(median, no_dearer(choice, is_open), run.clock, run.monitor).descend(is_open.copy())
    return Plan(is_open), bound
