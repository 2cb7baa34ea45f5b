"""The settings of the hubs-and-links tool."""

from __future__ import annotations

import enum
from dataclasses import dataclass, field

from ...errors import PlannerError
from ...models.hub_links.costs import PAPERS_SERVICE, Service
from ...network.settings import NetworkSettings
from ...solve.settings import SolveSettings
from ...text import tr
from ..demand_settings import DemandSettings
from ..site_settings import SiteSettings


class Method(enum.IntEnum):
    BEST = 0
    PAPER = 1


@dataclass(frozen=True)
class Travellers:
    """Values of time are per hour. Each of `group_fields` counts people who are also in the population field."""

    trip_rate: float = 0.29
    value_of_time: float = 500.0
    group_fields: tuple[str, ...] = ()
    group_values: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not all(value > 0 for value in (self.trip_rate, self.value_of_time, *self.group_values)):
            raise PlannerError(tr("The trips per person and every value of time must be more than 0."))
        if len(self.group_fields) != len(self.group_values):
            raise PlannerError(
                tr(
                    "Enter one value of time for each group field, separated by semicolons. "
                    "Fields: {fields}; values: {values}.",
                    fields=len(self.group_fields),
                    values=len(self.group_values),
                )
            )


@dataclass(frozen=True)
class Settings:
    """`count` is the exact number of new hubs, or a maximum with a `budget`, which covers hubs and buses.

    Of `sites`, only the fields are used; `hub_cost` applies where there is no cost field.
    """

    demand: DemandSettings = DemandSettings()
    sites: SiteSettings = field(default_factory=SiteSettings)
    network: NetworkSettings = NetworkSettings()
    service: Service = PAPERS_SERVICE
    travellers: Travellers = Travellers()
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
        if self.no_bus_values and not self.no_bus_field:
            raise PlannerError(tr("To keep buses off some roads, choose the field that holds those values."))
