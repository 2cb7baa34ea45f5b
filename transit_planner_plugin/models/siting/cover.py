"""Covering: weighted rows, each won by opening any one of its sites.

For the bound, each row of weight f lends λ = θ·f, with θ between 0 and 1, to every site that could win it. No plan
wins more than Σ (f − λ) plus the best pick of the sites' borrowed worth.
"""

from __future__ import annotations

from collections.abc import Generator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, Ints, Sparse, ranges, run_starts, sums
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...solve.lagrangian import FREE, Tuning
from ...solve.program import Program
from ..sites import Choice
from .program import site_program
from .relaxation import SiteRelaxation

GONE = -1


@dataclass(frozen=True)
class Cover:
    """An `Objective`. `rows` is a CSR matrix of ones, rows × sites. `base` is won whatever is chosen."""

    weight: Floats
    rows: Sparse
    base: float = 0.0

    tuning = Tuning(first_step=0.05, patience=5, mixing=(0.05, 0.2), round_steps=30, root_stall=0.03, branch_stall=0.07)
    tabu_moves, is_monotone = 400, True

    @classmethod
    def of(cls, weight: Floats, level: Sparse, monitor: Monitor) -> Cover:
        """From the share of each weight that each site wins: a row per level, weighted by the step up to that level."""
        parts, below = [], 0.0
        for step in _distinct(level.data, monitor):
            block = _refilled(level, level.data >= step)
            if not block.data.all():
                block = block.copy()
                block.eliminate_zeros()
            monitor.check()
            parts.append(_merged(weight * (step - below), block, 0.0)[0])
            monitor.check()
            below = step
        if len(parts) <= 1:
            return parts[0] if parts else cls(np.empty(0), csr((0, level.shape[1])))
        rows = sparse.vstack([_flags(part.rows) for part in parts], format="csr")
        return _merged(np.concatenate([part.weight for part in parts]), rows, 0.0)[0]

    @cached_property
    def columns(self) -> Sparse:
        """Sites × rows. It shares its ones with `rows`."""
        return _refilled(_flags(self.rows).T.tocsr(), self.rows.data)

    @property
    def whole_values(self) -> bool:
        return bool((self.weight == np.round(self.weight)).all())

    @property
    def importance(self) -> Floats:
        return np.sqrt(self.columns @ self.weight)

    def rows_of(self, sites: Ints) -> Ints:
        """The rows that each of the sites wins, end to end."""
        starts, rows = self.columns.indptr, self.columns.indices
        return np.concatenate([rows[:0], *(rows[starts[site] : starts[site + 1]] for site in sites)])

    def times_met(self, sites: Ints) -> Ints:
        return np.bincount(self.rows_of(sites), minlength=len(self.weight))

    def value(self, plan: Bools) -> float:
        return self.base + float(self.weight[self.times_met(np.flatnonzero(plan)) > 0].sum())

    def ceiling(self, allowed: Bools) -> float:
        return self.value(allowed)

    def gains(self, plan: Bools) -> Generator[Floats, int, None]:
        missed = self.weight * (self.times_met(np.flatnonzero(plan)) == 0)
        gain, sizes = self.columns @ missed, np.diff(self.rows.indptr)
        while True:
            rows = self.rows_of(np.array([(yield gain)]))
            rows = rows[missed[rows] > 0]
            sites = self.rows.indices[ranges(self.rows.indptr[rows], sizes[rows])]
            gain = gain - sums(sites, np.repeat(missed[rows], sizes[rows]), len(gain))
            missed[rows] = 0

    def move_values(self, plan: Bools, leaving: Ints) -> Floats:
        """What a site wins back after another closes is one sparse product over the rows met exactly once."""
        met = self.times_met(np.flatnonzero(plan))
        rows = self.rows_of(leaving)
        owner = np.repeat(np.arange(len(leaving)), np.diff(self.columns.indptr)[leaving])
        once = met[rows] == 1
        rows, owner = rows[once], owner[once]
        starts = np.searchsorted(owner, np.arange(len(leaving) + 1))
        sole = csr((self.weight[rows], rows, starts), shape=(len(leaving), len(met)))
        change = np.zeros((len(leaving) + 1, len(plan) + 1))
        change[:-1, :-1] = (sole @ self.rows).toarray()
        change[:, :-1] += self.columns @ (self.weight * (met == 0))
        return change - sums(owner, self.weight[rows], len(change))[:, None]

    def restricted(self, fixed: Ints) -> tuple[Cover, Ints]:
        """The cover on the FREE sites alone, and the new number of each row, or GONE."""
        if (fixed == FREE).all():
            return self, np.arange(len(self.weight))
        won = self.times_met(np.flatnonzero(fixed == 1)) > 0
        rows = _flags(self.rows)[:, np.flatnonzero(fixed == FREE)]
        return _merged(np.where(won, 0.0, self.weight), rows, self.base + float(self.weight[won].sum()))

    def on_free_sites(self, fixed: Ints) -> Cover:
        return self.restricted(fixed)[0]

    def first_multipliers(self, plan: Bools) -> Floats:
        """θ of 1, 0.5 or 0 for the rows that the plan meets never, once or more often."""
        return np.append(np.maximum(1 - self.times_met(np.flatnonzero(plan)) / 2, 0), 0.0)

    def relax(self, choice: Choice, fixed: Ints, multipliers: Floats) -> SiteRelaxation:
        return _CoverRelaxation(self, choice, fixed, multipliers)

    def program(self, choice: Choice, fixed: Ints, most_nonzeros: float) -> Program | None:
        """A row is won only if one of its sites is open. Only the sites' variables need to be binary."""
        part = self.on_free_sites(fixed)
        if part.rows.nnz > most_nonzeros:
            return None
        count, sites = part.rows.shape
        matrix = sparse.hstack([-part.rows, sparse.identity(count)])
        return site_program(choice, fixed, np.append(np.zeros(sites), -part.weight), [(matrix, -np.inf, 0)], -part.base)

    def cuts(self, choice: Choice, fixed: Ints, multipliers: Floats, plans: Sequence[Bools]) -> None:
        """The program has one constraint for each row already."""


class _CoverRelaxation(SiteRelaxation):
    def __init__(self, cover: Cover, choice: Choice, fixed: Ints, multipliers: Floats) -> None:
        super().__init__(choice, fixed, multipliers)
        self._cover, self._number = cover.restricted(self.fixed)
        weight = self._cover.weight
        self._kept = np.flatnonzero(self._number != GONE)
        lent = sums(self._number[self._kept], (cover.weight * multipliers[:-1])[self._kept], len(weight))
        self._by_row = self._cover.rows.T  # read row by row, the multipliers pass through the cache only once
        self._total = self._cover.base + float(weight.sum())
        self._set_up(weight, lent / weight, np.zeros(len(weight)), np.ones(len(weight)), float(weight.sum()))

    def _worth(self, multipliers: Floats) -> tuple[float, Floats]:
        lent = self._cover.weight * multipliers
        return self._total - lent.sum(), self._by_row @ lent

    def _slopes(self, multipliers: Floats, taken: Ints, shares: Floats) -> Floats:
        slopes = 1.0 - self._cover.times_met(taken)
        if len(taken):  # only the last site can be a fraction
            slopes[self._cover.rows_of(taken[-1:])] += 1 - shares[-1]
        return slopes

    def _store(self, multipliers: Floats, whole: Floats) -> None:
        whole[self._kept] = multipliers[self._number[self._kept]]


def _distinct(levels: Floats, monitor: Monitor) -> list[float]:
    """The positive levels, from the least. There are few, in long runs."""
    found: set[float] = set()
    for chunk in monitor.silent().chunks(len(levels), 1_000_000):
        found.update(np.unique(levels[chunk][run_starts(levels[chunk])]).astype(float).tolist())
    return sorted(level for level in found if level > 0)


def _merged(weight: Floats, rows: Sparse, base: float) -> tuple[Cover, Ints]:
    """Add up equal rows and drop those that are empty or weightless. Also returns each row's new number.

    Rows are told apart by a sum of random 64-bit keys. That also sorts them, whatever order the flows came in.
    """
    keys = np.random.default_rng(0).integers(0, 2**64, rows.shape[1], dtype=np.uint64)
    filled = np.flatnonzero(np.diff(rows.indptr))
    hashes = np.add.reduceat(keys[rows.indices], rows.indptr[filled])[weight[filled] > 0]
    kept = filled[weight[filled] > 0]
    _, first, inverse = np.unique(hashes, return_index=True, return_inverse=True)
    number = np.full(len(weight), GONE)
    number[kept] = inverse
    distinct = rows[kept[first]]
    return Cover(sums(inverse, weight[kept], len(first)), _refilled(distinct, np.ones(distinct.nnz)), base), number


def _refilled(matrix: Sparse, values: Floats) -> Sparse:
    return csr((values, matrix.indices, matrix.indptr), shape=matrix.shape)


def _flags(matrix: Sparse) -> Sparse:
    """The matrix with one byte for each entry, which is cheaper to slice and to turn."""
    return _refilled(matrix, np.ones(matrix.nnz, dtype=bool))
