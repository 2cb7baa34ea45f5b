"""The settings that every solver takes."""

from __future__ import annotations

import enum
import sys

from ..core.frozen import dataclass
from ..core.text import translated
from ..declare.parameters import choice, integer, number

OPTIMAL_GAP_PCT = 0.01
_NAMES = ("Built in", "CBC", "Gurobi", "CPLEX", "SCIP", "GLPK", "Xpress", "MOSEK", "COPT")


class Solver(enum.IntEnum):
    """Saved models store these numbers: add to the end only."""

    BUILT_IN = 0
    CBC = 1
    GUROBI = 2
    CPLEX = 3
    SCIP = 4
    GLPK = 5
    XPRESS = 6
    MOSEK = 7
    COPT = 8

    @property
    def label(self) -> str:
        return translated(_NAMES[self])


def _installed(position: int) -> Solver:
    if position != Solver.BUILT_IN:
        from .mip import check_solver

        check_solver(Solver(position))
    return Solver(position)


@dataclass(frozen=True)
class SolveSettings:
    RANK = 2

    time_limit_s: float = number(
        "TIME_LIMIT",
        "Time limit for solving (seconds)",
        "When it runs out you get the best plan so far, and how far from the optimum it can be.",
        60.0,
        decimals=1,
    )
    max_gap_pct: float = number(
        "MAX_GAP",
        "Stop at a proven gap of (%)",
        "The search ends once no plan can be better by more than this.",
        OPTIMAL_GAP_PCT,
        most=100,
        decimals=3,
    )
    solver: Solver = choice(
        "SOLVER",
        "Solver",
        "The built-in solver needs nothing installed. The others need PuLP and that solver.",
        _NAMES,
        Solver.BUILT_IN,
        parse=_installed,
    )
    seed: int = integer(
        "SEED",
        "Random seed",
        "The same seed gives the same plan, unless the time limit ends the search.",
        0,
        most=sys.float_info.max,
    )

    @property
    def gap(self) -> float:
        """The gap to work to, as a share. It is a hair inside the one asked for, and never below rounding error."""
        return max(self.max_gap_pct / 100 * (1 - 1e-4), 1e-10)
