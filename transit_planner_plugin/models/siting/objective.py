"""What the siting search needs to know about an objective. Objectives are maximised."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from typing import Protocol

from ...core.arrays import Bools, Floats, Ints
from ...solve.lagrangian import Tuning
from ...solve.program import Program
from ..sites import Choice
from .relaxation import SiteRelaxation


class Objective(Protocol):
    """A plan is a boolean array over the sites."""

    @property
    def tuning(self) -> Tuning: ...

    @property
    def tabu_moves(self) -> int:
        """The length of one tabu search."""

    @property
    def whole_values(self) -> bool:
        """Whether every plan's value is a whole number."""

    @property
    def importance(self) -> Floats:
        """Per site, how much its choice matters."""

    @property
    def is_monotone(self) -> bool:
        """Whether opening a site never lowers the value."""

    def value(self, plan: Bools) -> float: ...

    def ceiling(self, allowed: Bools) -> float:
        """A value that no plan among the allowed sites exceeds."""

    def gains(self, plan: Bools) -> Generator[Floats, int, None]:
        """Yields what each site would add to the plan; again after each site that is sent in as opened."""

    def move_values(self, plan: Bools, leaving: Ints) -> Floats:
        """Shape (leaving + 1, sites + 1): the gain from closing one site and opening another, or none."""

    def on_free_sites(self, fixed: Ints) -> Objective:
        """The same objective, on the FREE sites alone."""

    def first_multipliers(self, plan: Bools) -> Floats:
        """Multipliers that fit a good plan, and a last one, 0, for the count."""

    def relax(self, choice: Choice, fixed: Ints, multipliers: Floats) -> SiteRelaxation: ...

    def program(self, choice: Choice, fixed: Ints, most_nonzeros: float) -> Program | None:
        """A program that minimises minus the value, with the FREE sites as its first variables; None if too large."""

    def cuts(self, choice: Choice, fixed: Ints, multipliers: Floats, plans: Sequence[Bools]) -> Program | None:
        """A smaller program that may overrate a plan, but little near the multipliers and the `plans`; or None."""
