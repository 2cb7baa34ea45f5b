"""The best plan of hubs and routes that the search finds. There is no bound."""

from __future__ import annotations

from dataclasses import dataclass

from ...core.monitor import Clock, Monitor
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .annealing import Annealing
from .design import Design
from .evaluation import evaluate
from .problem import Plan
from .state import State


@dataclass(frozen=True)
class Result(Solution[Plan]):
    """The `state` is the plan with its alignments. It keeps to the limits if such a plan was found; otherwise it came
    nearest to the coverage and the required stops, and has an `excess`.
    """

    state: State
    was_cut_short: bool


def solve(
    design: Design,
    settings: SolveSettings = SolveSettings(),
    monitor: Monitor = Monitor(),
    *,
    effort: float = 1.0,
    start: State | None = None,
) -> Result:
    """`effort` multiplies the steps, so a seed repeats unless the time limit ends the search.

    The cheapest hubs must fit the count. `start` may be a plan for other limits.
    """
    clock = Clock(settings.time_limit_s)
    search = Annealing(design, settings.seed, effort, monitor)
    search.run(clock, start)
    plan = search.best.plan()
    total = evaluate(design.problem, plan, monitor).total
    return Result(plan, total, None, clock.elapsed_s, search.best, search.was_cut_short)
