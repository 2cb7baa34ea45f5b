"""Captured flow against the number of sites and against the budget (the paper's Figures 15 and 16)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from ...core.arrays import Bools
from ...core.errors import PlannerError
from ...core.monitor import Clock, Monitor
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from ..sites import Choice, Status
from ..siting.cover import Cover
from .evaluation import Evaluation, evaluate
from .problem import Problem
from .solver import solve

_MOST_BUDGETS = 20


@dataclass(frozen=True)
class Point:
    """The best plan under one limit: `choice` has a count or a budget, never both."""

    choice: Choice
    solution: Solution[Bools]
    evaluation: Evaluation


def limits(choice: Choice, plan: Evaluation) -> list[Choice]:
    """Counts, and budgets if the sites have costs, up to twice the plan's and with the user's own among them."""
    required = choice.status == Status.REQUIRED
    found = [replace(choice, count=count, budget=None) for count in choice.counts_around(plan.new_sites)]
    own = plan.cost if choice.budget is None else choice.budget
    if own > 0:
        parts = min(max(plan.new_sites, 5), _MOST_BUDGETS // 2)
        for budget in (own * (n / parts) for n in range(1, 2 * parts + 1)):
            if budget >= choice.cost[required].sum():
                found.append(replace(choice, count=None, budget=budget))
            if budget >= choice.cost[choice.is_new].sum():
                break
    return found


def frontier(
    problem: Problem,
    main: Solution[Bools],
    settings: SolveSettings,
    monitor: Monitor,
    warn: Callable[[str], None],
    cover: Cover | None = None,
    is_late: Callable[[], bool] = lambda: False,
) -> list[Point]:
    """The points share the time limit. Each starts from the plan before it, so the curves never fall.

    Even a first plan takes time, so the points that remain are left out once it `is_late`.
    """
    clock = Clock(settings.time_limit_s)
    cover = cover or Cover.of(problem.volume, problem.level, monitor)
    asked = problem.choice
    if asked.is_closable.any():  # as many close as in the main plan
        asked = replace(asked, close_count=int((asked.is_closable & ~main.plan).sum()), saving=None)
    choices = limits(asked, evaluate(problem, main.plan))
    points: list[Point] = []
    for done, choice in enumerate(choices):
        if is_late():
            break
        known = [main, *(point.solution for point in points)]
        hint = max((s for s in known if choice.plain().fits(s.plan)), key=lambda s: s.objective, default=None)
        variant = replace(problem, choice=choice)
        share = replace(settings, time_limit_s=clock.remaining_s / (len(choices) - done))
        stage = monitor.stage(done / len(choices), (done + 1) / len(choices))
        try:
            solution = solve(variant, share, stage, warn=warn, cover=cover, hint=None if hint is None else hint.plan)
        except PlannerError:  # so many sites cannot keep their distance
            continue
        points.append(Point(choice, solution, evaluate(variant, solution.plan)))
    return points
