"""The rule of thumb that the report compares a plan with."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Bools
from ...solve.lagrangian import FREE
from .problem import Problem


def busiest_first(problem: Problem) -> Bools:
    """The plan that takes sites in order of the flow that each meets, skipping those it cannot afford."""
    choice = problem.choice.plain()
    fixed = choice.fixed()
    is_open = fixed == 1
    count, money = choice.room(is_open)
    for site in np.argsort(-problem.alone(), kind="stable"):
        if fixed[site] == FREE and count > 0 and choice.cost[site] <= money and choice.has_room(is_open)[site]:
            is_open[site] = True
            count, money = count - 1, money - choice.cost[site]
    return is_open
