"""The settings that every solver takes."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from ..errors import PlannerError
from ..text import tr

OPTIMAL_GAP_PCT = 0.01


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
        if self is Solver.BUILT_IN:
            return tr("Built in")
        return self.name.title() if self in (Solver.GUROBI, Solver.XPRESS) else self.name


@dataclass(frozen=True)
class SolveSettings:
    time_limit_s: float = 60.0
    max_gap_pct: float = OPTIMAL_GAP_PCT
    solver: Solver = Solver.BUILT_IN
    seed: int = 0

    def __post_init__(self) -> None:
        if not (self.time_limit_s >= 0 and self.max_gap_pct >= 0 and self.seed >= 0):
            raise PlannerError(tr("The time limit, the gap and the seed cannot be negative."))

    @property
    def gap(self) -> float:
        """The gap to work to, as a share. It is a hair inside the one asked for, and never below rounding error."""
        return max(self.max_gap_pct / 100 * (1 - 1e-4), 1e-10)
