"""The settings and outputs of a change from today's sites, and of the next best plans."""

from __future__ import annotations

from typing import Any

from ..core import palette
from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..declare.outputs import PROOF_FIELDS, SITE_FIELDS, Field, Figure, Kind, Label, Mark, Output, Scale, Shape
from ..declare.parameters import ANY_GEOMETRY, field, integer, layer, number
from .site_settings import SiteSettings

AS_CANDIDATES = "By default the field of the same name as for the possible sites."


@dataclass(frozen=True)
class SiteChanges:
    close_count: int | None = integer(
        "CLOSE_COUNT",
        "Number of sites to close",
        "Exactly this many of today's sites, or of those marked as closable. New sites are then optional.",
    )
    saving: float | None = number(
        "SAVING",
        "Saving to make",
        "The costs of the sites that close, less those of the new ones, reach at least this.",
    )
    spacing_m: float = number(
        "MIN_SPACING",
        "Least distance between sites (m)",
        "In a straight line, from each new site to every other open one.",
        0,
    )
    id_field: str = field("EXISTING_ID_FIELD", "Today's sites: id field", AS_CANDIDATES, "EXISTING_SITES")
    status_field: str = field(
        "EXISTING_STATUS_FIELD",
        "Today's sites: status field",
        "closable (or 廃止可) marks those that may close. Without such a field, any may.",
        "EXISTING_SITES",
    )
    cost_field: str = field(
        "EXISTING_COST_FIELD", "Today's sites: field of the cost that closing saves", AS_CANDIDATES, "EXISTING_SITES"
    )

    @property
    def closes(self) -> bool:
        return self.close_count is not None or self.saving is not None

    def check_costs(self, sites: SiteSettings) -> None:
        if self.saving is not None and not (self.cost_field or sites.cost_field):
            raise PlannerError(tr("A saving needs the cost of each site. Choose the site cost field."))


@dataclass(frozen=True)
class OtherPlans:
    count: int = integer(
        "PLAN_COUNT", "Next best plans: how many", "Used if you ask for that output.", 3, most=20, least=1
    )
    difference: int | None = integer(
        "PLAN_DIFFERENCE",
        "Next best plans: sites that must differ",
        "From each plan before. By default a third of the sites that open or close.",
        least=1,
    )
    distance_m: float | None = number(
        "PLAN_DISTANCE",
        "Next best plans: distance within which a site is the same (m)",
        "By default a third of the usual distance between the plan's sites.",
    )


def todays_layer() -> Any:
    return layer(
        "EXISTING_SITES",
        "Today's sites",
        "The sites that are open now, unless a status field of the possible sites marks them.",
        ANY_GEOMETRY,
    )


def closed_output(*fields: Field) -> Output:
    return Output(
        "CLOSED",
        "Sites that close",
        "Today's sites that the plan closes. It is added to the map only if there are any.",
        Shape.POINT,
        (*SITE_FIELDS, *fields),
        (Mark("Site that closes", palette.GROUPS[5], 6.5, outline=palette.GROUPS[5], symbol="cross2"),),
        Label("{name}"),
        only_if_any=True,
    )


FURTHER = Output(
    "FURTHER",
    "Residents who travel further",
    "Those whose site is further away than today. It is added to the map only if there are any.",
    Shape.POINT,
    (
        Field("demand_id", Kind.ID, "Residents' id"),
        Field("weight", Kind.REAL, "People"),
        Field("today_id", Kind.ID, "Id of today's site"),
        Field("today_cost", Kind.REAL, "Travel cost today"),
        Field("site_id", Kind.ID, "Site id"),
        Field("cost", Kind.REAL, "Travel cost"),
        Field("extra", Kind.REAL, "Extra travel"),
    ),
    (
        Mark(
            "Travels further (larger = more)",
            palette.DARK,
            3.4,
            "{extra} IS NOT NULL",
            Scale("extra", 1.4),
            symbol="triangle",
        ),
        Mark(
            "Can no longer reach a site", palette.WHITE, 3.4, "{extra} IS NULL", outline=palette.DARK, symbol="triangle"
        ),
    ),
    only_if_any=True,
)
PEOPLE_FURTHER = Figure("PEOPLE_FURTHER", "People who travel further than today")
REPLACEMENT_FIELDS = (
    Field("swap_id", Kind.ID, "Id of its best replacement"),
    Field("swap_loss", Kind.REAL, "Loss with that replacement"),
)
OTHER_PLANS = Output(
    "OTHER_PLANS",
    "Next best plans",
    "The sites of the next best plans that really differ, numbered from 2. They share the time limit.",
    Shape.POINT,
    (
        Field("plan", Kind.INTEGER, "Plan number"),
        *SITE_FIELDS[:2],
        Field("differs", Kind.INTEGER, "Not in the first plan (1 = yes)"),
        Field("objective", Kind.REAL, "Value of the goal"),
        *PROOF_FIELDS,
    ),
    (Mark("Site of another plan", palette.ORANGE, 3.6, "{differs} = 1", outline=palette.DARK, symbol="diamond"),),
    Label("if({differs} = 1, concat('(', {plan}, ') ', {name}), NULL)", minor=True),
    by_default=False,
)
CLOSING_FIGURES = (Figure("CLOSED_COUNT", "Sites that close", Kind.INTEGER), Figure("SAVED", "Saving"))
