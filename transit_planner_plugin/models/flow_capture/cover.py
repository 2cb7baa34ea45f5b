"""The problem as the solvers see it: weighted rows, each won by opening any one of its sites."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints, Sparse, ranges, sums
from ...monitor import Monitor
from ...solve.lagrangian import FREE
from ...solve.program import Program
from ..sites import Choice
from .problem import Problem

GONE = -1


@dataclass(frozen=True)
class Cover:
    """`rows` is a CSR matrix of ones, rows × sites. `base` is the weight that is won whatever is chosen."""

    weight: Floats
    rows: Sparse
    base: float = 0.0

    @classmethod
    def of(cls, problem: Problem, monitor: Monitor) -> Cover:
        """One copy of each flow per capture level, weighted by the step up to that level; equal rows merged."""
        weights, blocks, below = [np.empty(0)], [sparse.csr_matrix((0, problem.level.shape[1]), dtype=bool)], 0.0
        level = problem.level
        for step in np.unique(level.data[level.data > 0]):
            monitor.check()
            block = _refilled(level, level.data >= step).copy()
            block.eliminate_zeros()
            merged = _merged(problem.volume * (step - below), block, 0.0)[0]
            weights.append(merged.weight)
            blocks.append(_flags(merged.rows))
            below = step
        return _merged(np.concatenate(weights), sparse.vstack(blocks, format="csr"), 0.0)[0]

    @cached_property
    def columns(self) -> Sparse:
        """Sites × rows. It shares its ones with `rows`."""
        return _refilled(_flags(self.rows).T.tocsr(), self.rows.data)

    def rows_of(self, sites: Ints) -> Ints:
        """The rows that each of the sites wins, end to end."""
        starts = self.columns.indptr
        return self.columns.indices[ranges(starts[sites], starts[sites + 1] - starts[sites])]

    def times_met(self, sites: Ints) -> Ints:
        return np.bincount(self.rows_of(sites), minlength=len(self.weight))

    def value(self, sites: Ints) -> float:
        return self.base + float(self.weight[self.times_met(sites) > 0].sum())

    def restricted(self, fixed: Ints) -> tuple[Cover, Ints]:
        """The cover on the FREE sites alone, and the new number of each row, or GONE."""
        if (fixed == FREE).all():
            return self, np.arange(len(self.weight))
        won = self.times_met(np.flatnonzero(fixed == 1)) > 0
        rows = _flags(self.rows)[:, np.flatnonzero(fixed == FREE)]
        return _merged(np.where(won, 0.0, self.weight), rows, self.base + float(self.weight[won].sum()))

    def program(self, choice: Choice, fixed: Ints) -> Program:
        """The paper's integer program, to be minimised. Its first variables are the FREE sites."""
        part = self.restricted(fixed)[0]
        row_count, site_count = part.rows.shape
        count, money = choice.room(fixed == 1)
        scale = max(float(choice.cost.max()), 1e-300)
        limits = sparse.csr_matrix(np.array([np.ones(site_count), choice.cost[fixed == FREE] / scale]))
        size = site_count + row_count
        return Program(
            cost=np.concatenate([np.zeros(site_count), -part.weight]),
            matrix=sparse.bmat([[-part.rows, sparse.identity(row_count)], [limits, None]], format="csr"),
            row_lower=np.full(row_count + 2, -np.inf),
            row_upper=np.concatenate([np.zeros(row_count), [count, money / scale]]),
            lower=np.zeros(size),
            upper=np.ones(size),
            integer=np.arange(size) < site_count,
            constant=-part.base,
        )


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
    return sparse.csr_matrix((values, matrix.indices, matrix.indptr), shape=matrix.shape)


def _flags(matrix: Sparse) -> Sparse:
    """The matrix with one byte for each entry, which is cheaper to slice and to turn."""
    return _refilled(matrix, np.ones(matrix.nnz, dtype=bool))
