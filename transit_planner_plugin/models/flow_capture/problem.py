"""The flow-capture problem, and the evaluator that values any plan for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Sparse, run_starts, sums
from ..sites import Choice


@dataclass(frozen=True)
class Problem:
    """`volume` has shape (flows,). `level`, a CSR matrix of flows × sites, is the share that a site captures."""

    volume: Floats
    level: Sparse
    choice: Choice

    def alone(self) -> Floats:
        """What each site would capture if it were the only one."""
        return self.level.T @ self.volume


@dataclass(frozen=True)
class Evaluation:
    """`share` is the part of each flow that is captured; `only_here` what would be lost with each site."""

    captured: float
    share: Floats
    only_here: Floats
    new_sites: int
    cost: float


def evaluate(problem: Problem, is_open: Bools) -> Evaluation:
    """A flow counts once, at the best level of the open sites that it meets."""
    opened = np.flatnonzero(is_open)
    met = problem.level[:, opened].tocoo()
    order = np.lexsort((-met.data, met.row))
    flow, site, level = met.row[order], opened[met.col[order]], met.data[order]
    best = run_starts(flow)
    second = ~best & np.roll(best, 1)
    share, fallback = np.zeros((2, len(problem.volume)))
    share[flow[best]], fallback[flow[second]] = level[best], level[second]
    only_here = sums(site[best], (problem.volume * (share - fallback))[flow[best]], len(is_open))
    new = is_open & problem.choice.is_new
    cost = float(problem.choice.cost[new].sum())
    return Evaluation(float((problem.volume * share).sum()), share, only_here, int(new.sum()), cost)


def busiest_first(problem: Problem) -> Bools:
    """The plan that takes sites in order of the flow that each meets, skipping those it cannot afford."""
    choice = problem.choice
    fixed = choice.fixed()
    is_open = fixed == 1
    count, money = choice.room(is_open)
    for site in np.argsort(-problem.alone(), kind="stable"):
        if fixed[site] < 0 < count and choice.cost[site] <= money:
            is_open[site] = True
            count, money = count - 1, money - choice.cost[site]
    return is_open
