"""The settings of the hubs-and-routes tool."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, choice, field, layer
from ...models.hub_routes.rules import Limits
from ...network.settings import barriers_layer
from ...planning.demand_settings import residents_layer
from ...planning.hubs.settings import NoBus, count_of_hubs, hub_site_fields, hubs_layer, roads_layer
from ...planning.plans.appraisal import Appraisal
from ...planning.plans.settings import search_effort
from ...planning.riders.settings import RiderSettings, counts_table
from ...planning.scenario_settings import scenario_name
from ...planning.site_settings import SiteSettings
from ...solve.settings import SolveSettings
from .today_settings import TodaySettings


@dataclass(frozen=True)
class Settings:
    """Of `sites`, only the fields are used. `effort` multiplies the steps of the search.

    There are `riders` only with today's scenario and its counts.
    """

    appraisal: Appraisal = group(Appraisal)
    limits: Limits = group(Limits)
    sites: SiteSettings = hub_site_fields()
    count: int | None = count_of_hubs()
    no_bus: NoBus = group(NoBus)
    sweep_budget: bool = choice(
        "SWEEP",
        "What to sweep",
        "Used only if you ask for the table of social cost by number of hubs or budget.",
        ["Number of new hubs", "Budget per day"],
        False,
    )
    effort: float = search_effort()
    solve: SolveSettings = group(
        SolveSettings,
        only=["TIME_LIMIT", "SEED"],
        TIME_LIMIT=variant(help="When it runs out you get the best plan so far."),
    )
    name: str = scenario_name()
    weight_field: str = field(
        "SITE_WEIGHT_FIELD",
        "Site weight field",
        "How many people each hub draws, such as its visitors. People go 14 minutes further for one of twice the "
        "weight.",
        "CANDIDATES",
    )
    today: TodaySettings = group(TodaySettings)
    riders: RiderSettings | None = None


@dataclass(frozen=True)
class Inputs:
    """Without `candidates`, every place of residence is one."""

    network: Layer = roads_layer()
    demand: Layer = residents_layer()
    candidates: Layer | None = hubs_layer()
    kept_routes: Layer | None = layer(
        "KEPT_ROUTES",
        "Routes to keep",
        "Imported, planned or drawn lines that run as they are. They count towards the budget and the buses.",
        LINES,
    )
    kept_stops: Layer | None = layer(
        "KEPT_STOPS",
        "Routes to keep: stops",
        "Points on or beside the lines. A line that has none gets stops at the usual spacing.",
        ANY_GEOMETRY,
    )
    kept_patterns: Layer | None = layer(
        "KEPT_PATTERNS",
        "Routes to keep: stopping patterns",
        "The table that the GTFS import makes. With it, imported lines keep their own stops and times.",
        TABLE,
    )
    required_stops: Layer | None = layer(
        "REQUIRED_STOPS",
        "Stops that must be served",
        "Points at each of which some route must call, such as a hospital or today's stops.",
        ANY_GEOMETRY,
    )
    barriers: Layer | None = barriers_layer()
    counts: Layer | None = counts_table()
    destinations: Layer | None = layer(
        "DESTINATIONS",
        "Destinations",
        "Where riders go, such as stations, hospitals, shops and schools. By default the possible hubs.",
        ANY_GEOMETRY,
        needs_features=True,
    )
