"""The settings of the hubs-and-routes tool."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...models.hub_routes.rules import Limits
from ...solve.settings import SolveSettings
from ..hubs.settings import check_no_bus
from ..plans.valuing import Valuing
from ..site_settings import SiteSettings


@dataclass(frozen=True)
class Settings:
    """Of `sites`, only the fields are used. `effort` multiplies the steps of the search."""

    valuing: Valuing = field(default_factory=Valuing)
    limits: Limits = field(default_factory=Limits)
    sites: SiteSettings = field(default_factory=SiteSettings)
    no_bus_field: str = ""
    no_bus_values: str = ""
    sweep_budget: bool = False
    effort: float = 1.0
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        check_no_bus(self.no_bus_field, self.no_bus_values)
