"""The best plan of hubs and links, with a proven bound."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

from ...monitor import Clock, Monitor
from ...solve.mip import check_solver
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .local_search import LocalSearch
from .problem import Plan, Problem, evaluate
from .proof import Proof
from .reach import build_reach

# Nodes that the local search may visit: at first, and after each step of the proof per arc flow in the reach.
_FIRST_WORK, _WORK_PER_FLOW = 60_000, 0.05
# Where the reach is cut short the gap seldom closes, and the last of the time limit would add little.
_SHARE_IF_LARGE = 0.7


class Result(NamedTuple):
    """`on_foot` is the best plan found that has no bus; the solution is never worse."""

    solution: Solution[Plan]
    on_foot: Plan


def solve(
    problem: Problem,
    settings: SolveSettings = SolveSettings(),
    monitor: Monitor = Monitor(),
    *,
    warn: Callable[[str], None] = lambda text: None,
    hints: Iterable[Plan] = (),
) -> Result:
    """There is always a plan, no worse than any of the `hints`; there is a bound if the time limit allowed one.

    Raises ValueError unless the problem `allows` its `cheapest_hubs`.
    """
    check_solver(settings.solver)
    clock = Clock(settings.time_limit_s)
    search = LocalSearch(problem, settings.seed, clock, monitor)
    search.start()
    for hint in hints:
        search.adopt(hint)
    monitor.progress(clock.share_used)
    search.wander(min(_FIRST_WORK, 300 * problem.roads.node_count))

    bound = None
    if reach := build_reach(problem, search.best.plan.hubs, clock, monitor.silent()):
        share = 1 if reach.is_complete else _SHARE_IF_LARGE
        proof = Proof(search, reach, settings, Clock(share * clock.limit_s - clock.elapsed_s), monitor, warn)
        while not (proof.done or proof.is_stuck or clock.share_used >= share):
            monitor.progress(clock.share_used / share)
            proof.step()
            if not (proof.done or clock.share_used >= share):
                search.wander(_WORK_PER_FLOW * len(reach.arc))
        bound = proof.bound or None
        if not proof.done:
            for _ in range(problem.roads.node_count // 10):
                monitor.progress(clock.share_used / share)
                if clock.share_used < share:
                    search.wander(5000)
    search.settle(search.best)
    total = evaluate(problem, search.best.plan).total
    return Result(Solution(search.best.plan, total, bound and min(bound, total), clock.elapsed_s), search.on_foot.plan)
