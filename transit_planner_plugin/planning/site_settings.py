"""The settings that describe candidate sites."""

from __future__ import annotations

from typing import Any

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..declare.form import Form
from ..declare.parameters import ANY_GEOMETRY, field, integer, layer, number


@dataclass(frozen=True)
class SiteSettings:
    """`count` is the exact number of new sites, or a maximum if there is a `budget` too."""

    id_field: str = field(
        "SITE_ID_FIELD",
        "Site id field",
        "The id that the tables refer to; by default the feature id. Nearby features with one id are one site, like "
        "the platforms of an interchange.",
        "CANDIDATES",
    )
    name_field: str = field(
        "SITE_NAME_FIELD",
        "Site name field",
        "For the labels and the report. By default a field such as “name” or “名称”, else the id.",
        "CANDIDATES",
    )
    cost_field: str = field(
        "SITE_COST_FIELD", "Site cost field", "What each site costs. Needed for a budget.", "CANDIDATES"
    )
    status_field: str = field(
        "SITE_STATUS_FIELD",
        "Site status field",
        "candidate, required, existing, closable or excluded (or 候補, 必須, 既存, 廃止可, 除外). "
        "Empty means candidate.",
        "CANDIDATES",
    )
    count: int | None = integer(
        "COUNT",
        "Number of new sites",
        "Exactly this many, required ones included. With a budget too, at most this many.",
    )
    budget: float | None = number(
        "BUDGET", "Budget for new sites", "In the same money as the site costs. Existing sites cost nothing."
    )

    def __post_init__(self) -> None:
        if self.budget is not None and not self.cost_field:
            raise PlannerError(tr("A budget needs the cost of each site. Choose the site cost field."))


def check_count(form: Form, *, today: bool = False) -> None:
    """A count of 0 values the existing sites, so there must be a field that marks them, or a layer of `today`'s."""
    if form.values["COUNT"] == 0 and not (form.is_set("SITE_STATUS_FIELD") or today):
        form.warn(tr("With 0 new sites there is no plan. Enter 1 or more, or mark existing sites in a status field."))


def sites_layer(**more: Any) -> Any:
    return layer(
        "CANDIDATES",
        "Possible sites",
        "Stations or other places where a facility could stand: points, lines or polygons.",
        ANY_GEOMETRY,
        **more,
    )
