"""What every solver returns."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

from .settings import OPTIMAL_GAP_PCT

Plan = TypeVar("Plan")


@dataclass(frozen=True)
class Solution(Generic[Plan]):
    """A plan with the evaluator's value for it, and a proven `bound` on the best value of any plan, or None."""

    plan: Plan
    objective: float
    bound: float | None
    seconds: float

    @property
    def gap_pct(self) -> float | None:
        """How much better than this plan the best one could be."""
        if self.bound is None:
            return None
        return 100 * abs(self.bound - self.objective) / (abs(self.objective) or abs(self.bound) or 1.0)

    @property
    def status(self) -> str:
        gap = self.gap_pct
        if gap is None:
            return "heuristic"
        return "optimal" if gap <= OPTIMAL_GAP_PCT else "bounded"
