"""The settings of the hubs-and-links tool."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass, field

from ...errors import PlannerError
from ...models.hub_links.costs import PAPERS_SERVICE, Service
from ...network.settings import NetworkSettings
from ...solve.settings import SolveSettings
from ...text import tr
from ..demand_settings import DemandSettings
from ..hubs.settings import Travellers, check_no_bus
from ..site_settings import SiteSettings


class Method(enum.IntEnum):
    BEST = 0
    PAPER = 1


@dataclass(frozen=True)
class Settings:
    """`count` is the exact number of new hubs, or a maximum with a `budget`, which covers hubs and buses.

    Of `sites`, only the fields are used; `hub_cost` applies where there is no cost field.
    """

    demand: DemandSettings = DemandSettings()
    sites: SiteSettings = field(default_factory=SiteSettings)
    network: NetworkSettings = NetworkSettings()
    service: Service = PAPERS_SERVICE
    travellers: Travellers = field(default_factory=Travellers)
    hub_cost: float = 20_000.0
    count: int | None = None
    budget: float | None = None
    no_bus_field: str = ""
    no_bus_values: str = ""
    method: Method = Method.BEST
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        if min(self.hub_cost, self.count or 0, self.budget or 0) < 0:
            raise PlannerError(tr("The cost of a hub, the number of hubs and the budget cannot be negative."))
        check_no_bus(self.no_bus_field, self.no_bus_values)

    @property
    def counts(self) -> tuple[int, float]:
        """The fewest and the most new hubs."""
        if self.count is None:
            return 0, math.inf
        return self.count if self.budget is None else 0, self.count
