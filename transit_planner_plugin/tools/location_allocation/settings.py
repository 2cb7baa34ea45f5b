"""The settings of the location-allocation tool."""

from __future__ import annotations

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, TABLE, Layer, choice, field, layer, number
from ...models.siting.goals import Decay, Goal
from ...network.settings import (
    NetworkSettings,
    TravelMode,
    barriers_layer,
    network_layer,
)
from ...planning.band_settings import limits_of_bands
from ...planning.demand_settings import DemandSettings, residents_layer
from ...planning.site_change_settings import AS_CANDIDATES, OtherPlans, SiteChanges, todays_layer
from ...planning.site_settings import SiteSettings, sites_layer
from ...solve.settings import SolveSettings

_AS_MATRIX = "By default the field that the travel matrix writes."
_APPEAL = "Floor area or any other measure of size. By default 1."


@dataclass(frozen=True)
class CostTableSettings:
    """A field that is not named is looked for under its usual names."""

    demand_field: str = field("ORIGIN_FIELD", "Cost table: residents' id field", _AS_MATRIX, "COST_TABLE")
    site_field: str = field("DESTINATION_FIELD", "Cost table: site id field", _AS_MATRIX, "COST_TABLE")
    cost_field: str = field("COST_FIELD", "Cost table: cost field", _AS_MATRIX, "COST_TABLE")


@dataclass(frozen=True)
class Attraction:
    """How attendance falls with the travel cost, and how attractive sites and competitors are."""

    decay: Decay = choice(
        "DECAY",
        "Attendance and share: decay with travel",
        "Linear: 1 − cost / cutoff. Power: (scale / cost) ^ power, at most 1. Exponential: exp(−cost / scale).",
        ["Linear", "Power", "Exponential"],
        Decay.POWER,
    )
    scale: float | None = number(
        "DECAY_SCALE",
        "Attendance and share: scale of the decay (m, or minutes if fastest)",
        "By default 500 m, or 5 in any other unit. For market share with power decay, 1 m or 0.01.",
    )
    power: float = number("DECAY_POWER", "Attendance and share: power of the decay", "Used by power decay only.", 2)
    site_field: str = field(
        "ATTRACTIVENESS_FIELD", "Market share: attractiveness field of the sites", _APPEAL, "CANDIDATES"
    )
    competitor_id_field: str = field(
        "COMPETITOR_ID_FIELD",
        "Market share: id field of the competitors",
        "Needed only with a cost table.",
        "COMPETITORS",
    )
    competitor_field: str = field(
        "COMPETITOR_ATTRACTIVENESS_FIELD",
        "Market share: attractiveness field of the competitors",
        _APPEAL,
        "COMPETITORS",
    )

    def __post_init__(self) -> None:
        if self.power <= 0 or (self.scale is not None and self.scale <= 0):
            raise PlannerError(tr("The decay's scale and power must be more than 0."))


@dataclass(frozen=True)
class Settings:
    goal: Goal = choice(
        "PROBLEM",
        "Goal",
        "Most goals need a number of sites or a budget. The two “within the cutoff” need a cutoff, least cost needs "
        "site costs, and market share needs competitors.",
        [
            "Least total travel (p-median)",
            "Least cost of sites and travel together",
            "Most people within the cutoff",
            "Fewest sites with everyone within the cutoff",
            "Shortest longest trip (p-center)",
            "Most attendance",
            "Most market share (Huff)",
        ],
        Goal.LEAST_COST,
    )
    sites: SiteSettings = group(SiteSettings)
    demand: DemandSettings = group(DemandSettings)
    cutoff: float | None = number(
        "CUTOFF",
        "Cutoff (m, or minutes if fastest)",
        "Nobody is served from further away. With a cost field or a cost table, it is in their unit.",
    )
    capacity_field: str = field(
        "CAPACITY_FIELD", "Site capacity field", "How many people a site can serve. Empty means no limit.", "CANDIDATES"
    )
    cover_pct: float = number(
        "COVER_SHARE",
        "Fewest sites: share of people to cover (%)",
        "Of the people who can reach a site at all.",
        100,
        most=100,
        decimals=1,
    )
    travel_price: float = number(
        "TRAVEL_PRICE",
        "Sites and travel: price of travel (per person and m, or minute)",
        "The money that one person's metre, or minute, is worth over the period of the site costs.",
        1,
        decimals=4,
    )
    from_site: bool = choice(
        "TRAVEL_DIRECTION",
        "Direction of travel",
        "It matters only with one-way streets.",
        ["To the site, as to a school", "From the site, as for a fire engine"],
        False,
    )
    band_limits: tuple[float, ...] = limits_of_bands()
    attraction: Attraction = group(Attraction)
    cost_table: CostTableSettings = group(CostTableSettings)
    network: NetworkSettings = group(NetworkSettings, TRAVEL_MODE=variant(proposed=TravelMode.FOOT.value))
    solve: SolveSettings = group(SolveSettings)
    changes: SiteChanges = group(SiteChanges)
    today_capacity_field: str = field(
        "EXISTING_CAPACITY_FIELD", "Today's sites: capacity field", AS_CANDIDATES, "EXISTING_SITES"
    )
    other_fields: tuple[str, ...] = field(
        "OTHER_WEIGHT_FIELDS",
        "Other population fields, such as a forecast",
        "The plan is then the one that, at its worst, falls least short of the best plan for each field.",
        "DEMAND",
        several=True,
    )
    other_plans: OtherPlans = group(OtherPlans)

    def __post_init__(self) -> None:
        goal, sites = self.goal, self.sites
        if goal is Goal.LEAST_WITH_SITE_COSTS and not (sites.cost_field or self.changes.cost_field):
            raise PlannerError(tr("To weigh site costs against travel, choose the site cost field."))
        if not (self.finds_count or self.changes.closes) and sites.count is None and sites.budget is None:
            raise PlannerError(tr("Enter the number of new sites, a budget, or both."))
        self.changes.check_costs(sites)
        if self.other_fields and not self.demand.weight_field:
            raise PlannerError(tr("Other population fields are compared with the population field. Choose that too."))
        if self.other_fields and (goal in (Goal.FEWEST_SITES, Goal.LEAST_WORST) or self.has_capacities):
            raise PlannerError(
                tr(
                    "Other population fields do not go with capacities, the fewest sites or the shortest longest trip. "
                    "Clear them, and run the tool for each field."
                )
            )
        if goal in (Goal.MOST_COVERED, Goal.FEWEST_SITES) and self.cutoff is None:
            raise PlannerError(tr("Enter the cutoff: how far people may be from a site and still count as covered."))
        if self.uses_decay and self.attraction.decay is Decay.LINEAR and not self.cutoff:
            raise PlannerError(tr("Linear decay reaches 0 at the cutoff. Enter a cutoff, or choose another decay."))
        if goal is Goal.MOST_SHARE and self.has_capacities:
            raise PlannerError(
                tr("Market share has no capacities, since customers choose for themselves. Clear the capacity field.")
            )
        if not 0 < self.cover_pct <= 100 or self.travel_price <= 0:
            raise PlannerError(tr("The share to cover and the price of travel must be more than 0."))

    @property
    def finds_count(self) -> bool:
        """Whether the goal itself can decide how many sites open and close."""
        return self.goal in (Goal.LEAST_WITH_SITE_COSTS, Goal.FEWEST_SITES)

    @property
    def has_capacities(self) -> bool:
        return bool(self.capacity_field or self.today_capacity_field)

    @property
    def uses_decay(self) -> bool:
        return self.goal in (Goal.MOST_ATTENDANCE, Goal.MOST_SHARE)


def check_layers(goal: Goal, *, competitors: bool) -> None:
    if goal is Goal.MOST_SHARE and not competitors:
        raise PlannerError(tr("Market share needs competitors. Choose their layer under Advanced Parameters."))


@dataclass(frozen=True)
class Inputs:
    """Without `candidates` every demand feature is one. Costs come from `costs`, the `network` or straight lines."""

    demand: Layer = residents_layer()
    candidates: Layer | None = sites_layer()
    network: Layer | None = network_layer(first=True)
    costs: Layer | None = layer(
        "COST_TABLE",
        "Cost table, in place of the network",
        "A row for each pair of residents and site, such as a travel matrix.",
        TABLE,
    )
    competitors: Layer | None = layer(
        "COMPETITORS",
        "Market share: competitors",
        "The others' facilities. Mark your own as existing sites.",
        ANY_GEOMETRY,
    )
    barriers: Layer | None = barriers_layer()
    existing: Layer | None = todays_layer()
