"""The best layout: a dynamic program, which is exact without a transfer cost, then search and bounds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...arrays import Ints
from ...monitor import Clock, Monitor
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .bounds import chord
from .chains import Chains
from .gains import Gains
from .problem import Problem, net_benefit_min
from .proof import Proof
from .reduction import reduced
from .search import WORK, Search


class Solver:
    """The tables of one problem, whatever its transfer cost. The problem must permit some layout."""

    def __init__(self, problem: Problem, monitor: Monitor = Monitor()) -> None:
        self._whole = problem
        self._problem, self._kept = reduced(problem)
        self._chains = Chains.of(self._problem, monitor)
        self._gains = Gains(self._problem, self._chains)

    def solve(
        self, starts: Sequence[Ints], settings: SolveSettings, clock: Clock, monitor: Monitor = Monitor()
    ) -> Solution[Ints]:
        """The best layout found, which is no worse than any of the `starts` that are permitted."""
        search = Search(self._problem, self._chains, self._gains, clock, monitor)
        proof = Proof(search, settings.gap)
        if proof.is_open():
            for layout in (search.layout, *map(self._nearest, starts)):
                search.alternate(layout, WORK)
            monitor.progress(0.15)
            search.shake(np.random.default_rng(settings.seed), 25, search.work + WORK)
            monitor.progress(0.3)
            search.polish(search.work + WORK / 2)
            proof.close(monitor.stage(0.4, 1))
        layout = self._best_of(search, starts)
        objective = net_benefit_min(self._whole, layout)
        return Solution(layout, objective, max(proof.bound, objective), clock.elapsed_s)

    def sketch(self, transfer_min: float, starts: Sequence[Ints], clock: Clock, monitor: Monitor) -> Ints:
        """A good layout for another transfer cost, from a short search. One of the `starts` must be permitted."""
        search = Search(replace(self._problem, transfer_min=transfer_min), self._chains, self._gains, clock, monitor)
        if not clock.expired:
            search.offer(search.best_chain(search.section_values(chord(search.problem)))[1])
            if transfer_min > 0:
                for layout in (search.layout, *map(self._nearest, starts)):
                    search.alternate(layout, WORK / 5)
                search.polish(WORK / 5)
        return self._best_of(search, starts)

    def _nearest(self, layout: Ints) -> Ints:
        at = self._problem.position_m
        return np.unique(np.searchsorted((at[:-1] + at[1:]) / 2, self._whole.position_m[layout]))

    def _best_of(self, search: Search, starts: Sequence[Ints]) -> Ints:
        whole = replace(self._whole, transfer_min=search.problem.transfer_min)
        layouts = filter(whole.permits, [self._kept[search.layout], *starts])
        return max(layouts, key=lambda layout: net_benefit_min(whole, layout))
