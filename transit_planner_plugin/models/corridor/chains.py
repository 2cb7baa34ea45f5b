"""Layouts as chains of sections, and the dynamic program that finds the best chain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.monitor import Monitor
from .problem import Problem


@dataclass(frozen=True)
class Chains:
    """Every section that a layout may have, as indices of positions. A `value` has an entry per section.

    A value of −inf forbids its section. With `links`, a chain has exactly that many sections.
    """

    start: Ints
    end: Ints
    positions: int
    links: int | None
    monitor: Monitor = Monitor()

    @classmethod
    def of(cls, problem: Problem, monitor: Monitor = Monitor()) -> Chains:
        allowed = np.flatnonzero(problem.allowed)
        end, start = (allowed[n] for n in np.tril_indices(len(allowed), -1))
        fixed_so_far = np.cumsum(problem.fixed)
        fits = (fixed_so_far[end - 1] == fixed_so_far[start]) & problem.spacing_fits(start, end)
        links = None if problem.count is None else problem.count + int(fixed_so_far[-1]) - 1
        return cls(start[fits], end[fits], len(problem.position_m), links, monitor)

    def matrix(self, value: Floats) -> Floats:
        """Shape (end, start)."""
        dense = np.full((self.positions, self.positions), -np.inf)
        dense[self.end, self.start] = value
        return dense

    def best(self, value: Floats) -> tuple[float, Ints]:
        """The greatest total and its layout; −inf and no stations if there is no chain."""
        dense = self.matrix(value)
        totals = self._totals(dense)
        layout, layer = [self.positions - 1], len(totals) - 1
        total = float(totals[-1, -1])
        while total > -np.inf and layout[-1] > 0:
            if self.links is not None:
                layer -= 1
            layout.append(int(np.argmax(totals[layer] + dense[layout[-1]])))
        return total, np.array(layout[::-1] if total > -np.inf else [], dtype=np.int64)

    def total(self, value: Floats, layout: Ints) -> float:
        has = np.zeros(self.positions, dtype=int)
        has[layout[1:]] = layout[:-1] + 1
        return float(value[has[self.end] == self.start + 1].sum())

    def best_through(self, value: Floats) -> Floats:
        """For each section, the greatest total of a chain that has it."""
        dense = self.matrix(value)
        before, after = self._totals(dense), self._totals(dense[::-1, ::-1].T)[:, ::-1]
        if self.links is not None:
            before, after = before[:-1], after[-2::-1]
        rest = np.full(len(value), -np.inf)
        for left, right in zip(before, after):
            self.monitor.check()
            np.maximum(rest, left[self.start] + right[self.end], out=rest)
        return rest + value

    def _totals(self, dense: Floats) -> Floats:
        """The best total from the first position to each, shape (sections so far, position); one row if any will do."""
        totals = np.full((1 if self.links is None else self.links + 1, self.positions), -np.inf)
        totals[0, 0] = 0
        before, after = (totals, totals) if self.links is None else (totals[:-1], totals[1:])
        first = np.isfinite(dense).argmax(axis=1).tolist()
        for end in range(1, self.positions):
            if end % 100 == 0:
                self.monitor.check()
            after[:, end] = (before[:, first[end] : end] + dense[end, first[end] : end]).max(axis=1)
        return totals
