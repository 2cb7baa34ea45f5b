"""Good layouts when the transfer cost is above 0, found on the exact value."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.monitor import Clock, Monitor
from .chains import Chains
from .evaluation import net_benefit_min, surplus_min
from .gains import Gains
from .problem import Problem

# Array cells that each part of a search may work through: about a second's worth.
WORK = 1e8


class Search:
    """Holds the best layout so far. `work` counts array cells and not seconds, so that a seed repeats.

    Every position of the problem must be allowed.
    """

    def __init__(self, problem: Problem, chains: Chains, gains: Gains, clock: Clock, monitor: Monitor) -> None:
        self.problem, self.chains, self.gains, self.clock, self.monitor = problem, chains, gains, clock, monitor
        self.layout: Ints = np.empty(0, dtype=np.int64)
        self.value, self.work = -np.inf, 0.0
        self._settled: set[bytes] = set()

    def may_go_on(self, most_work: float) -> bool:
        self.monitor.check()
        return self.work < most_work and not self.clock.expired

    def offer(self, layout: Ints) -> float:
        """The exact value of a permitted layout, which is kept if it is the best."""
        self.work += len(self.problem.demand.low) + 10 * len(self.problem.demand.zone_m) + 15_000
        value = net_benefit_min(self.problem, layout)
        if value > self.value:
            self.layout, self.value = layout, value
        return value

    def section_values(self, share: Floats) -> Floats:
        """What each section saves this `share` of each pair's trips, less the cost of the station at its end."""
        self.monitor.check()
        self.work += self.gains.size + 500 * self.chains.positions + 30_000
        return self.gains(self.problem.demand.volume * share) - self.problem.cost_min[self.chains.end]

    @property
    def chain_work(self) -> float:
        chains = self.chains
        return 2 * len(chains.end) + 500 * chains.positions + (chains.links or 1) * chains.positions**2 / 10

    def best_chain(self, value: Floats) -> tuple[float, Ints]:
        self.monitor.check()
        self.work += self.chain_work
        return self.chains.best(value)

    def alternate(self, layout: Ints, most_work: float, doubt_min: float = 0.0) -> None:
        """Fix who rides, find the best layout for them, and repeat while that gains.

        With `doubt_min`, trips that close to changing their mind count in part at first, which crosses small ridges.
        """
        value = -np.inf
        while self.may_go_on(most_work) and (doubt_min or layout.tobytes() not in self._settled):
            surplus = surplus_min(self.problem, layout)
            if not doubt_min:
                self._settled.add(layout.tobytes())
            share = np.clip(0.5 + surplus / (2 * doubt_min), 0, 1) if doubt_min else surplus > 0
            layout = self.best_chain(self.section_values(share))[1]
            doubt_min = 0.0
            before, value = value, self.offer(layout)
            if value <= before:
                return

    def polish(self, most_work: float) -> None:
        """Drop, move and add single stations of the best layout while that gains."""
        before = -np.inf
        while self.value > before:
            before = self.value
            for station in self.layout[:-1]:
                for layout in self._neighbours(self.layout, station):
                    if not self.may_go_on(most_work):
                        return
                    if self.problem.permits(layout):
                        self.offer(layout)

    def _neighbours(self, layout: Ints, station: int) -> Iterator[Ints]:
        n = int(np.searchsorted(layout, station))
        free = np.arange(layout[min(n + 1, len(layout) - 1)])
        ahead, behind = free[free > layout[n]], free[(free < layout[n]) & (free > layout[max(n - 1, 0)])][::-1]
        for added in np.unique(ahead[len(ahead) * np.arange(1, 4) // 4]) if len(ahead) else ():
            yield np.insert(layout, n + 1, added)
        if not self.problem.fixed[layout[n]]:
            yield np.delete(layout, n)
            for side in (ahead, behind):
                for steps in 2 ** np.arange(len(side).bit_length()):
                    yield np.concatenate([layout[:n], side[steps - 1 : steps], layout[n + 1 :]])

    def shake(self, rng: np.random.Generator, rounds: int, most_work: float) -> None:
        """Restart from the riders of the best layout with a few of its stations put anywhere."""
        for _ in range(rounds):
            if not self.may_go_on(most_work):
                return
            kept = self.problem.fixed[self.layout] | (rng.random(len(self.layout)) > rng.uniform(0, 0.5))
            added = rng.choice(self.chains.positions, rng.integers(0, 3 + (~kept).sum()))
            layout = np.union1d(self.layout[kept], added)
            self.alternate(layout, most_work, rng.uniform(0, 0.5) * float(self.problem.threshold_min.mean()))
