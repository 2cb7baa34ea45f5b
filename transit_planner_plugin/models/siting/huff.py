"""Market share by Huff's model: a row gives the open sites the share z/(1 + z) of its weight.

z is the sum of the open sites' pulls r, each relative to the competitors'. For the bound take any s between 0 and 1,
and t = s/(1 − s). The tangent at z = t is s² + (1 − s)²·z. It stays above the share when a site with r > t is
credited only r/(1 + r) − s², which is much tighter than the tangent alone. The multiplier is s².
"""

from __future__ import annotations

from collections.abc import Generator, Iterator, Sequence

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE, Tuning
from ..sites import Choice
from .relaxation import SiteRelaxation

# Stands for the relative pull on a row that no competitor reaches.
UNRIVALLED = 1e100
_CELLS_PER_CHUNK = 100_000
# Once the time is up, a site's gain is estimated from about this many pairs.
_CELLS_IN_HASTE = 1_000_000


class Huff:
    """An `Objective`. `pull` has shape (rows, sites). `base` is won whatever is chosen."""

    tuning = Tuning(patience=4, mixing=(0.1, 0.3), round_steps=15, root_stall=0.05)
    whole_values, is_monotone = False, True
    tabu_moves = 50  # a move is dear here, and the objective so smooth that swaps seldom get stuck

    def __init__(self, weight: Floats, pull: Floats, monitor: Monitor, clock: Clock, base: float = 0.0) -> None:
        self.weight, self.pull, self.base, self._monitor, self._clock = weight, pull, base, monitor.silent(), clock
        self.importance = np.ones(pull.shape[1])

    def chunks(self, every: int = 1) -> Iterator[slice]:
        size = every * max(1, _CELLS_PER_CHUNK // max(self.pull.shape[1], 1))
        return (slice(chunk.start, chunk.stop, every) for chunk in self._monitor.chunks(len(self.weight), size))

    def _drawn(self, plan: Bools) -> Floats:
        return self.pull[:, plan].sum(axis=1)

    def _share(self, drawn: Floats) -> float:
        return self.base + float((self.weight * (drawn / (1 + drawn))).sum())

    def value(self, plan: Bools) -> float:
        return self._share(self._drawn(plan))

    def ceiling(self, allowed: Bools) -> float:
        return self._share(self.pull.sum(axis=1, where=allowed))

    def _gain(self, drawn: Floats, every: int = 1) -> Floats:
        gain, rest = np.zeros(self.pull.shape[1]), self.weight / (1 + drawn)
        for chunk in self.chunks(every):
            whole = self.pull[chunk] + (1 + drawn[chunk, None])
            gain += np.einsum("i,ij->j", rest[chunk], np.divide(self.pull[chunk], whole, out=whole))
        return gain

    def gains(self, plan: Bools) -> Generator[Floats, int, None]:
        drawn = self._drawn(plan)
        while True:
            every = 1 + self.pull.size // _CELLS_IN_HASTE * self._clock.expired
            drawn = drawn + self.pull[:, (yield every * self._gain(drawn, every))]

    def move_values(self, plan: Bools, leaving: Ints) -> Floats:
        """Each leaving site takes a pass over all pairs, so once the time is up its swaps get -inf."""
        now, change = self.value(plan), np.zeros((len(leaving) + 1, len(plan) + 1))
        # Sums from both ends, since taking a site's pull from the total would lose the small ones.
        own = self.pull[:, leaving].T
        before = self._drawn(plan & ~np.isin(np.arange(len(plan)), leaving))
        after = np.zeros((len(leaving) + 2, len(before)))
        after[:-2] = np.cumsum(own[::-1], axis=0)[::-1]
        for row in range(len(change)):
            before = before + (own[row - 1] if row else 0)
            drawn = before + after[row + 1]
            change[row] = self._share(drawn) - now
            change[row, :-1] += -np.inf if self._clock.expired else self._gain(drawn)
        return change

    def on_free_sites(self, fixed: Ints) -> Huff:
        """To the other sites, those that are fixed open are just more competitors."""
        free = np.flatnonzero(fixed == FREE)
        if len(free) == len(fixed):
            return self
        drawn, pull = self._drawn(fixed == 1), np.empty((len(self.weight), len(free)))
        for chunk in self.chunks():
            pull[chunk] = self.pull[chunk].take(free, axis=1) / (1 + drawn[chunk, None])
        return Huff(self.weight / (1 + drawn), pull, self._monitor, self._clock, self._share(drawn))

    def first_multipliers(self, plan: Bools) -> Floats:
        drawn = self._drawn(plan)
        return np.append((drawn / (1 + drawn)) ** 2, 0.0)

    def relax(self, choice: Choice, fixed: Ints, multipliers: Floats) -> SiteRelaxation:
        return _HuffRelaxation(self, choice, fixed, multipliers)

    def program(self, choice: Choice, fixed: Ints, most_nonzeros: float) -> None:
        """The objective is not linear."""

    def cuts(self, choice: Choice, fixed: Ints, multipliers: Floats, plans: Sequence[Bools]) -> None:
        """As `program`."""


class _HuffRelaxation(SiteRelaxation):
    def __init__(self, huff: Huff, choice: Choice, fixed: Ints, multipliers: Floats) -> None:
        super().__init__(choice, fixed, multipliers)
        self._huff = huff.on_free_sites(self.fixed)
        self._alone = np.empty(self._huff.pull.shape)
        for chunk in self._huff.chunks():
            self._alone[chunk] = self._huff.pull[chunk] / (1 + self._huff.pull[chunk])
        # The whole model's multipliers are kept as s² for the pull of all sites, fixed open or free.
        drawn = huff.pull[:, self.fixed == 1].sum(axis=1)
        self._held = np.minimum(drawn / (1 + drawn), 1 - 1e-9)
        start = np.clip((np.sqrt(multipliers[:-1]) - self._held) / (1 - self._held), 0, 1) ** 2
        weight = self._huff.weight
        self._set_up(weight, start, np.zeros(len(weight)), np.ones(len(weight)), float(weight.sum()))

    def _worth(self, multipliers: Floats) -> tuple[float, Floats]:
        """A site's credit is min(r, t)·(1 − s)², plus what r/(1 + r) has above s."""
        huff, s = self._huff, np.sqrt(multipliers)
        touch, slope = s / np.maximum(1 - s, 1e-100), huff.weight * (1 - s) ** 2
        worth = np.full(len(self.free), -float((huff.weight * s).sum()))
        for chunk in huff.chunks():
            worth += np.einsum("i,ij->j", slope[chunk], np.minimum(huff.pull[chunk], touch[chunk, None]))
            worth += np.einsum("i,ij->j", huff.weight[chunk], np.maximum(self._alone[chunk], s[chunk, None]))
        return huff.base + float((huff.weight * multipliers).sum()), worth

    def _slopes(self, multipliers: Floats, taken: Ints, shares: Floats) -> Floats:
        s, pull = np.sqrt(multipliers)[:, None], self._huff.pull[:, taken]
        counted = np.where(self._alone[:, taken] > s, 1.0, pull * (1 - s) / np.maximum(s, 1e-100))
        return (counted * shares).sum(axis=1) - 1

    def _store(self, multipliers: Floats, whole: Floats) -> None:
        whole[:-1] = (self._held + (1 - self._held) * np.sqrt(multipliers)) ** 2
