"""Solving any location-allocation problem, with a proven bound."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Clock, Monitor
from ...core.text import tr
from ...solve.mip import check_solver
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .capacitated import Capacitated, best_with_capacities
from .cover import Cover
from .evaluation import evaluate
from .goals import Goal
from .huff import UNRIVALLED, Huff
from .local_search import LocalSearch, no_dearer
from .median import Median, prohibitive
from .near_solver import best_near
from .objective import Objective
from .problem import UNSERVED, DemandError, Plan, Problem
from .reach import Covering, least_radius, within
from .remedies import NoPlanError, check_each_demand, with_remedies
from .search import Run, best_sites

_CELLS_PER_CHUNK = 100_000


def solve(
    problem: Problem,
    settings: SolveSettings = SolveSettings(),
    monitor: Monitor = Monitor(),
    *,
    warn: Callable[[str], None] = lambda text: None,
    hint: Bools | None = None,
    remedies: bool = True,
) -> Solution[Plan]:
    """`hint` is a set of sites to try. Raises PlannerError if there is no plan; with `remedies`, it says what works."""
    check_solver(settings.solver)
    run = Run(settings, Clock(settings.time_limit_s), monitor, warn)
    core, rows = core_of(problem)
    try:
        if not problem.goal.is_maximised:
            check_each_demand(core)
    except DemandError as error:
        raise DemandError(str(error), int(rows[error.row])) from None
    plain = replace(core, choice=core.choice.plain())
    try:
        if plain.near is None:
            plan, bound = _METHODS[problem.goal](plain, run, hint)
        else:
            plan, bound = best_near(plain, plain.near, run, hint)
    except NoPlanError as error:
        raise (with_remedies(error, core, run) if remedies else error) from None
    if plan.site is not None:  # demand without weight takes up no room
        site = np.where(problem.weight > 0, UNSERVED, evaluate(problem, Plan(plan.is_open)).site)
        site[rows] = plan.site
        plan = Plan(plan.is_open, site)
    value = evaluate(problem, plan).objective
    bound = max(bound, value) if problem.goal.is_maximised else min(bound, value)
    return Solution(plan, value, bound, run.clock.elapsed_s)


def core_of(problem: Problem) -> tuple[Problem, Ints]:
    """The problem with only the demand that bears on the plan, and the rows of that demand."""
    rows = np.flatnonzero((problem.weight > 0) & np.isfinite(problem.nearest))
    if len(rows) == 0:
        raise PlannerError(
            tr("No demand can reach any site. Check the network's connections and directions, or the cost table's ids.")
        )
    core = replace(problem, share=problem.share if problem.goal is Goal.FEWEST_SITES else 1.0)
    if len(rows) < len(problem.weight):
        rivalry = None if problem.rivalry is None else problem.rivalry[rows]
        near = None if problem.near is None else problem.near.of_rows(rows)
        core = replace(core, weight=problem.weight[rows], travel=problem.travel[rows], rivalry=rivalry, near=near)
    return core, rows


def objective_of(problem: Problem, run: Run) -> Objective:
    """Without capacities, for a goal that is a sum over the demand."""
    if problem.goal is Goal.MOST_COVERED:
        return Cover.of(problem.weight, within(problem.travel, problem.cutoff, run.monitor), run.monitor)
    if problem.goal is Goal.MOST_SHARE:
        return _huff(problem, run)
    return _gains(problem, run) if problem.goal.is_maximised else _costs(problem, run)


def _chunks(problem: Problem, run: Run) -> Iterator[slice]:
    rows, sites = problem.travel.shape
    return run.monitor.silent().chunks(rows, max(1, _CELLS_PER_CHUNK // sites))


def _by_rows(problem: Problem, run: Run, work: Callable[[Floats, Floats], Floats]) -> Floats:
    """A matrix made from the travel and the weights, a few rows at a time."""
    made = np.empty(problem.travel.shape)
    for chunk in _chunks(problem, run):
        made[chunk] = work(problem.travel[chunk], problem.weight[chunk, None])
    return made


def _serving_everyone(problem: Problem, run: Run, hint: Bools | None) -> Plan:
    reach = Covering(problem.travel, problem.weight, problem.capacity, problem.cutoff, 1.0, run)
    answer = reach.find(problem.choice, run, hint)
    if answer.plan is None:
        raise NoPlanError(proven=answer.least_sites > problem.choice.most_sites)
    return answer.plan


def _costs(problem: Problem, run: Run) -> Median:
    choice, priced = problem.choice, problem.goal is Goal.LEAST_WITH_SITE_COSTS
    price, charge = (problem.travel_price, choice.cost * choice.is_new) if priced else (1.0, np.zeros(len(choice.cost)))
    cost = _by_rows(
        problem, run, lambda travel, weight: np.where(travel <= problem.cutoff, travel * (weight * price), np.inf)
    )
    return Median(cost, prohibitive(cost, charge, run.monitor), charge, run.monitor)


def _least_cost(problem: Problem, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    choice = problem.choice
    furthest = problem.travel.max(initial=0, where=choice.fixed() != 0)
    is_easy = problem.capacity is None and choice.most_sites > 0 and furthest < np.inf and furthest <= problem.cutoff
    is_easy = is_easy and choice.rules is None and (choice.cost[choice.is_new] <= choice.most_cost).any()
    start = None if is_easy else _serving_everyone(problem, run, hint)
    median = _costs(problem, run)
    part = run.part(1 if problem.capacity is None else 0.2)
    is_open, bound = best_sites(median, choice, part, start.is_open if start else hint)
    if problem.capacity is None or start is None:
        return Plan(is_open), -bound
    limited = Capacitated(
        median, problem.travel, problem.weight, problem.weight[:, None], problem.capacity, all_served=True
    )
    # A plan that leaves demand unserved can look cheap where the fallbacks are small, so they are made prohibitive.
    median.raise_fallbacks(2 * float(median.fallback.sum()))
    plans = [limited.improved(is_open, choice, run)]
    with run.while_time_lasts() as timed:
        plans.append(limited.improved(start.is_open, choice, timed))
    plans.append(start)
    return best_with_capacities(limited, choice, min(plans, key=limited.total), -bound, run)


def _gains(problem: Problem, run: Run) -> Median:
    """Covered demand and attendance: each pair has a gain, and demand may go unserved."""
    cutoff = problem.cutoff
    covering = problem.goal is Goal.MOST_COVERED

    def loss(travel: Floats, weight: Floats) -> Floats:
        if covering:
            return -weight * (np.isfinite(travel) & (travel <= cutoff))
        return -weight * problem.falloff.share(travel, cutoff)

    rows, sites = problem.travel.shape
    return Median(_by_rows(problem, run, loss), np.zeros(rows), np.zeros(sites), run.monitor)


def _most_served(problem: Problem, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    choice = problem.choice
    if problem.goal is Goal.MOST_COVERED and problem.capacity is None:
        is_open, bound = best_sites(objective_of(problem, run), choice, run, hint)
        return _nearer(problem, Plan(is_open), problem.cutoff, run), bound
    median = _gains(problem, run)
    is_open, bound = best_sites(median, choice, run.part(1 if problem.capacity is None else 0.2), hint)
    if problem.capacity is None:
        return Plan(is_open), bound
    limited = Capacitated(median, problem.travel, problem.weight, -median.cost, problem.capacity, all_served=False)
    plan, floor = best_with_capacities(limited, choice, limited.improved(is_open, choice, run), -bound, run)
    return plan, -floor


def _fewest_sites(problem: Problem, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    reach = Covering(problem.travel, problem.weight, problem.capacity, problem.cutoff, problem.share, run)
    if problem.choice.exact_count:  # a number to close, with no new sites, leaves nothing to lessen
        answer = reach.find(problem.choice, run)
        answer = replace(answer, least_sites=max(answer.least_sites, problem.choice.most_sites))
    else:
        answer = reach.fewest(problem.choice, run)
    if answer.plan is None:
        raise NoPlanError(proven=answer.least_sites == math.inf)
    count = int((answer.plan.is_open & problem.choice.is_new).sum())
    counted = replace(problem, choice=replace(problem.choice, count=count))
    return _nearer(counted, answer.plan, problem.cutoff, run), answer.least_sites


def _least_worst(problem: Problem, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    start = _serving_everyone(problem, run, hint)
    plan, bound = least_radius(problem.travel, problem.weight, problem.capacity, problem.choice, start, run)
    return _nearer(problem, plan, evaluate(problem, plan).objective, run), bound


def _huff(problem: Problem, run: Run) -> Huff:
    pull, sites = np.empty(problem.travel.shape), np.arange(problem.travel.shape[1])
    rivalry = np.zeros(len(pull)) if problem.rivalry is None else problem.rivalry
    for chunk in _chunks(problem, run):
        own = problem.pull(chunk, sites)
        pull[chunk] = own / np.maximum(np.maximum(rivalry[chunk, None], own / UNRIVALLED), 1e-300)
    return Huff(problem.weight, pull, run.monitor, run.clock)


def _most_share(problem: Problem, run: Run, hint: Bools | None) -> tuple[Plan, float]:
    is_open, bound = best_sites(_huff(problem, run), problem.choice, run, hint)
    return Plan(is_open), bound


def _nearer(problem: Problem, plan: Plan, radius: float, run: Run) -> Plan:
    """Many plans tie on coverage or on the longest trip. Swap sites to shorten the other trips, losing nobody."""
    if plan.site is not None or not plan.is_open.any() or run.clock.expired:
        return plan
    limit = min(radius, np.finfo(float).max)
    served = problem.closest(plan.is_open)[1][0] <= limit
    if not served.any():
        return plan
    kept = problem if served.all() else replace(problem, travel=problem.travel[served], weight=problem.weight[served])
    with run.while_time_lasts() as timed:
        cost = _by_rows(kept, timed, lambda travel, weight: np.where(travel <= limit, travel * weight, np.inf))
        charge, choice = np.zeros(cost.shape[1]), no_dearer(problem.choice, plan.is_open)
        median = Median(cost, prohibitive(cost, charge, timed.monitor), charge, timed.monitor)
        return Plan(LocalSearch(median, choice, run.clock, run.monitor).descend(plan.is_open.copy()))
    return plan


_METHODS = {
    Goal.LEAST_COST: _least_cost,
    Goal.LEAST_WITH_SITE_COSTS: _least_cost,
    Goal.MOST_COVERED: _most_served,
    Goal.FEWEST_SITES: _fewest_sites,
    Goal.LEAST_WORST: _least_worst,
    Goal.MOST_ATTENDANCE: _most_served,
    Goal.MOST_SHARE: _most_share,
}
