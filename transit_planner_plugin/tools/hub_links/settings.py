"""The settings of the hubs-and-links tool."""

from __future__ import annotations

import enum
import math

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group
from ...declare.parameters import Layer, choice, integer, number
from ...models.hub_links.costs import Operation
from ...network.settings import (
    BY_NODE_ID,
    FOR_BUSES,
    JOINING,
    ROADS,
    TRAVEL_MODES,
    NetworkSettings,
    barriers_layer,
)
from ...planning.demand_settings import DemandSettings, residents_layer
from ...planning.hubs.settings import (
    NoBus,
    Travellers,
    cost_of_a_hub,
    count_of_hubs,
    hub_site_fields,
    hubs_layer,
    roads_layer,
)
from ...planning.site_change_settings import SiteChanges, todays_layer
from ...planning.site_settings import SiteSettings
from ...solve.settings import SolveSettings


class Method(enum.IntEnum):
    BEST = 0
    PAPER = 1


@dataclass(frozen=True)
class Settings:
    """`count` is the exact number of new hubs, or a maximum with a `budget`, which covers hubs and buses.

    Of `sites`, only the fields are used; `hub_cost` applies where there is no cost field.
    """

    demand: DemandSettings = group(DemandSettings)
    sites: SiteSettings = hub_site_fields()
    network: NetworkSettings = group(
        NetworkSettings, only=[*ROADS, *JOINING, *BY_NODE_ID], TRAVEL_MODE={**FOR_BUSES, "options": TRAVEL_MODES}
    )
    service: Operation = group(Operation)
    travellers: Travellers = group(Travellers)
    hub_cost: float = cost_of_a_hub()
    count: int | None = count_of_hubs()
    budget: float | None = number("BUDGET", "Budget per day", "The most that new hubs and buses may cost together.")
    no_bus: NoBus = group(NoBus)
    method: Method = choice(
        "METHOD",
        "Method",
        "The paper's heuristic is for comparison on small networks. It proves nothing.",
        ["Best: local search with a proven bound", "The paper's: p-median and link swaps in turn"],
        Method.BEST,
    )
    solve: SolveSettings = group(SolveSettings)
    close_count: int | None = integer(
        "CLOSE_COUNT",
        "Number of sites to close",
        "Exactly this many of today's sites, or of those marked as closable, with no new hubs. By default the closable "
        "ones close that are not worth their cost.",
    )
    today: SiteChanges = group(SiteChanges, only=["EXISTING_ID_FIELD", "EXISTING_STATUS_FIELD", "EXISTING_COST_FIELD"])

    def __post_init__(self) -> None:
        if self.count and self.close_count is not None:
            raise PlannerError(
                tr("Enter a number of new hubs or a number to close, not both. With neither, the tool chooses both.")
            )

    @property
    def counts(self) -> tuple[int, float]:
        """The fewest and the most new hubs."""
        if self.count is None:
            return 0, math.inf
        fewest = self.count if self.budget is None else 0
        return fewest, self.count


@dataclass(frozen=True)
class Inputs:
    """Without `candidates`, every place of residence is one."""

    network: Layer = roads_layer()
    demand: Layer = residents_layer()
    candidates: Layer | None = hubs_layer()
    barriers: Layer | None = barriers_layer()
    existing: Layer | None = todays_layer()
