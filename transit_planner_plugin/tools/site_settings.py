"""The settings that describe candidate sites."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import PlannerError
from ..text import tr


@dataclass(frozen=True)
class SiteSettings:
    """`count` is the exact number of new sites, or a maximum if there is a `budget` too."""

    id_field: str = ""
    name_field: str = ""
    cost_field: str = ""
    status_field: str = ""
    count: int | None = None
    budget: float | None = None

    def __post_init__(self) -> None:
        if self.budget is not None and not self.cost_field:
            raise PlannerError(tr("A budget needs the cost of each site. Choose the site cost field."))
        if (self.count or 0) < 0 or (self.budget or 0) < 0:
            raise PlannerError(tr("The number of sites and the budget cannot be negative."))
