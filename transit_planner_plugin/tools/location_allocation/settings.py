"""The settings of the location-allocation tool."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import PlannerError
from ...models.siting.goals import Decay, Goal
from ...network.settings import NetworkSettings
from ...solve.settings import SolveSettings
from ...text import tr
from ..demand_settings import DemandSettings
from ..site_settings import SiteSettings


@dataclass(frozen=True)
class CostTableSettings:
    """A field that is not named is looked for under its usual names."""

    demand_field: str = ""
    site_field: str = ""
    cost_field: str = ""


@dataclass(frozen=True)
class Attraction:
    """How attendance falls with the travel cost, and how attractive sites and competitors are."""

    decay: Decay = Decay.POWER
    scale: float | None = None
    power: float = 2.0
    site_field: str = ""
    competitor_id_field: str = ""
    competitor_field: str = ""

    def __post_init__(self) -> None:
        if self.power <= 0 or (self.scale is not None and self.scale <= 0):
            raise PlannerError(tr("The decay's scale and power must be more than 0."))


@dataclass(frozen=True)
class Settings:
    goal: Goal
    sites: SiteSettings
    demand: DemandSettings = DemandSettings()
    cutoff: float | None = None
    capacity_field: str = ""
    cover_pct: float = 100.0
    travel_price: float = 1.0
    from_site: bool = False
    attraction: Attraction = Attraction()
    cost_table: CostTableSettings = CostTableSettings()
    network: NetworkSettings = NetworkSettings()
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        goal, sites = self.goal, self.sites
        if goal is Goal.LEAST_WITH_SITE_COSTS and not sites.cost_field:
            raise PlannerError(tr("To weigh site costs against travel, choose the site cost field."))
        if goal not in (Goal.LEAST_WITH_SITE_COSTS, Goal.FEWEST_SITES) and sites.count is None and sites.budget is None:
            raise PlannerError(tr("Enter the number of new sites, a budget, or both."))
        if goal in (Goal.MOST_COVERED, Goal.FEWEST_SITES) and self.cutoff is None:
            raise PlannerError(tr("Enter the cutoff: how far people may be from a site and still count as covered."))
        if self.uses_decay and self.attraction.decay is Decay.LINEAR and not self.cutoff:
            raise PlannerError(tr("Linear decay reaches 0 at the cutoff. Enter a cutoff, or choose another decay."))
        if goal is Goal.MOST_SHARE and self.capacity_field:
            raise PlannerError(
                tr("Market share has no capacities, since customers choose for themselves. Clear the capacity field.")
            )
        if not 0 < self.cover_pct <= 100 or self.travel_price <= 0:
            raise PlannerError(tr("The share to cover and the price of travel must be more than 0."))

    @property
    def uses_decay(self) -> bool:
        return self.goal in (Goal.MOST_ATTENDANCE, Goal.MOST_SHARE)


def check_layers(goal: Goal, *, competitors: bool) -> None:
    if goal is Goal.MOST_SHARE and not competitors:
        raise PlannerError(tr("Market share needs competitors. Choose their layer under Advanced Parameters."))
