"""The best layout: a dynamic program, which is exact without a transfer cost, then search and bounds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.monitor import Clock, Monitor
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .chains import Chains
from .evaluation import net_benefit_min
from .gains import Gains
from .local_search import WORK, Search
from .problem import Problem
from .proof import Proof
from .reduction import reduced
from .relaxation import chord


class Tables:
    """What the searches of one problem share, whatever its transfer cost. The problem must permit some layout."""

    def __init__(self, problem: Problem, monitor: Monitor) -> None:
        self._position_m = problem.position_m
        self._problem, self._kept = reduced(problem)
        self._chains = Chains.of(self._problem, monitor)
        monitor.check()
        self._gains = Gains(self._problem, self._chains)

    def search(self, transfer_min: float, clock: Clock, monitor: Monitor) -> Search:
        return Search(replace(self._problem, transfer_min=transfer_min), self._chains, self._gains, clock, monitor)

    def nearest(self, layout: Ints) -> Ints:
        """A layout of the whole problem, moved to the positions that the search has."""
        at = self._problem.position_m
        return np.unique(np.searchsorted((at[:-1] + at[1:]) / 2, self._position_m[layout]))

    def best_of(self, problem: Problem, search: Search, starts: Sequence[Ints]) -> Ints:
        layouts = filter(problem.permits, [self._kept[search.layout], *starts])
        return max(layouts, key=lambda layout: net_benefit_min(problem, layout))


def solve(
    problem: Problem,
    settings: SolveSettings = SolveSettings(),
    monitor: Monitor = Monitor(),
    *,
    starts: Sequence[Ints] = (),
    tables: Tables | None = None,
) -> Solution[Ints]:
    """The best layout found, which is no worse than any of the `starts` that are permitted."""
    clock = Clock(settings.time_limit_s)
    tables = tables or Tables(problem, monitor)
    search = tables.search(problem.transfer_min, clock, monitor)
    proof = Proof(search, settings.gap)
    if proof.is_open():
        for layout in (search.layout, *map(tables.nearest, starts)):
            search.alternate(layout, WORK)
        monitor.progress(0.15)
        search.shake(np.random.default_rng(settings.seed), 25, search.work + WORK)
        monitor.progress(0.3)
        search.polish(search.work + WORK / 2)
        proof.close(monitor.stage(0.4, 1))
    layout = tables.best_of(problem, search, starts)
    objective = net_benefit_min(problem, layout)
    return Solution(layout, objective, max(proof.bound, objective), clock.elapsed_s)


def sketch(problem: Problem, tables: Tables, starts: Sequence[Ints], clock: Clock, monitor: Monitor) -> Ints:
    """A good layout from a short search, with no bound. One of the `starts` must be permitted."""
    search = tables.search(problem.transfer_min, clock, monitor)
    if not clock.expired:
        search.offer(search.best_chain(search.section_values(chord(search.problem)))[1])
        if problem.threshold_min.any():
            for layout in (search.layout, *map(tables.nearest, starts)):
                search.alternate(layout, WORK / 5)
            search.polish(WORK / 5)
    return tables.best_of(problem, search, starts)
