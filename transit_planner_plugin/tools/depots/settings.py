"""The settings of the depot tool. The defaults are the paper's, in yen."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field
from datetime import date

from ...errors import PlannerError
from ...network.settings import NetworkSettings
from ...solve.settings import SolveSettings
from ...text import number, tr
from ..site_settings import SiteSettings

PAPER_A, PAPER_B = 1.2909, 5.7211e-3
MOST_PERIODS = 1200


class Method(enum.IntEnum):
    BEST = 0
    CONTINUUM = 1
    SCHEMES = 2


@dataclass(frozen=True)
class AssetSettings:
    """Flows are vehicles or people an hour. Without `weibull_a` or `weibull_b`, fields of those names are used."""

    id_field: str = ""
    inflow_field: str = ""
    capacity_normal: float = 1600.0
    capacity_failed: float = 800.0
    capacity_normal_field: str = ""
    capacity_failed_field: str = ""
    weibull_a: float | None = None
    weibull_b: float | None = None
    shape_factor_field: str = ""
    scale_factor_field: str = ""
    age_field: str = ""

    def __post_init__(self) -> None:
        if any(value is not None and not value > 0 for value in (self.weibull_a, self.weibull_b)):
            raise PlannerError(tr("The shape a and the rate b must be more than 0. Leave them empty for the defaults."))
        constant = not (self.capacity_normal_field or self.capacity_failed_field)
        if constant and not 0 <= self.capacity_failed < self.capacity_normal:
            raise PlannerError(tr("The capacity during a failure must be less than the normal capacity."))


@dataclass(frozen=True)
class Settings:
    """`sites.cost_field` holds building costs. With no `start_date`, the plan starts today."""

    assets: AssetSettings = AssetSettings()
    sites: SiteSettings = field(default_factory=SiteSettings)
    grid_size: int = 20
    years: float = 20.0
    periods_per_year: int = 6
    start_date: date | None = None
    discount_pct: float = 4.0
    growth_pct: float = 0.0
    build_cost: float = 10_000_000.0
    upkeep_cost: float = 300_000.0
    upkeep_field: str = ""
    value_of_time: float = 3000.0
    crew_speed_kmh: float = 30.0
    repair_min: float = 0.0
    max_depots: int | None = None
    max_response_min: float | None = None
    method: Method = Method.BEST
    network: NetworkSettings = NetworkSettings()
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        if not (1 <= self.periods <= MOST_PERIODS and self.periods_per_year <= 365):
            raise PlannerError(
                tr(
                    "The plan has {count} periods, and needs 1 to {most} of at least a day each. "
                    "Change the years or the periods a year.",
                    count=number(self.periods),
                    most=number(MOST_PERIODS),
                )
            )
        if not self.crew_speed_kmh > 0:
            raise PlannerError(tr("The crew's speed must be more than 0 km/h."))
        if self.grid_size < 1:
            raise PlannerError(tr("The grid needs at least 1 site along each side."))
        if self.max_response_min is not None and self.max_response_min < self.repair_min:
            raise PlannerError(tr("The limit on the response time includes the repair time, so it cannot be less."))
        if min(self.build_cost, self.upkeep_cost, self.value_of_time, self.repair_min, self.discount_pct) < 0:
            raise PlannerError(tr("Costs, the repair time and the discount rate cannot be negative."))

    @property
    def periods(self) -> int:
        return round(self.years * self.periods_per_year)
