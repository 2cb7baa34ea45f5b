"""The best plan of hubs and links, with a proven bound."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ...core.monitor import Clock, Monitor
from ...solve.mip import check_solver
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from ..siting.search import Run
from .evaluation import evaluate
from .local_search import LocalSearch
from .on_foot import best_on_foot
from .problem import Plan, Problem
from .proof import Proof
from .reach import Reach, build_reach

# Nodes that the local search may visit: in one go, and after each step of the proof per arc flow in the reach.
_WORK, _WORK_PER_FLOW = 60_000, 0.05
# A go that gains less than this share is the last.
_LEAST_GAIN = 1e-4
# On a larger network, the plans that the proof suggests do far more than kicks between its steps.
_MOST_NODES_KICKED = 5000


@dataclass(frozen=True)
class Result(Solution[Plan]):
    """`on_foot` is the best plan found that has no bus; the solution is never worse.

    `is_provable` is false if the network is too large for more time to close the gap.
    """

    on_foot: Plan
    is_provable: bool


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
    search.start(hints)
    if on_foot := best_on_foot(problem, Clock(clock.remaining_s / 10), monitor.silent()):
        search.adopt(on_foot)
    monitor.progress(clock.share_used)
    _one_go(search)

    reach = build_reach(problem, search.best.plan.hubs, clock, monitor.silent())
    bound = _improve(search, reach, Run(settings, clock, monitor, warn)) if reach else 0
    search.settle(search.best, 1e-9)
    total = evaluate(problem, search.best.plan).total
    proven = min(bound, total) if bound or not total else None
    is_provable = reach is None or reach.is_complete
    return Result(search.best.plan, total, proven, clock.elapsed_s, search.on_foot.plan, is_provable)


def _one_go(search: LocalSearch) -> None:
    search.wander(min(_WORK, 300 * search.problem.roads.node_count))


def _improve(search: LocalSearch, reach: Reach, run: Run) -> float:
    """Raise the bound until it stops rising, and then kick the plan while that helps. Returns the bound."""
    proof, clock = Proof(search, reach, run), run.clock
    while not (proof.done or clock.expired):
        run.monitor.progress(clock.share_used)
        if proof.is_stuck:
            before = search.best.value
            _one_go(search)
            if search.best.value > before * (1 - _LEAST_GAIN):
                break
        else:
            proof.step()
            if search.problem.roads.node_count <= _MOST_NODES_KICKED and not proof.done:
                search.wander(min(_WORK_PER_FLOW * len(reach.arc), math.inf if reach.is_complete else _WORK / 5))
    return proof.bound
