"""The settings of the flow-capture tool."""

from __future__ import annotations

import enum

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, choice, field, layer, number
from ...network.settings import NetworkSettings, barriers_layer, network_layer
from ...planning.scenario_settings import ScenarioSettings
from ...planning.site_change_settings import OtherPlans, SiteChanges, todays_layer
from ...planning.site_settings import SiteSettings, sites_layer
from ...planning.trip_settings import TripSettings, od_table
from ...solve.settings import SolveSettings
from ...transit.pattern_settings import PatternSettings, TrainChoice

_LEVEL = "The share of a trip that a site there captures. A trip counts at the best level that it meets."


class Capture(enum.IntEnum):
    PASSING = 0
    STOPS_ONLY = 1


@dataclass(frozen=True)
class Levels:
    """The percentage of a trip that a site captures at the trip's ends, at a change of trains, and elsewhere."""

    end_pct: float = number("END_LEVEL", "Capture at a trip's start or end (%)", _LEVEL, 100, most=100, decimals=1)
    change_pct: float = number("CHANGE_LEVEL", "Capture at a change of trains (%)", _LEVEL, 100, most=100, decimals=1)
    between_pct: float = number("STOP_LEVEL", "Capture elsewhere on the way (%)", _LEVEL, 100, most=100, decimals=1)

    def __post_init__(self) -> None:
        levels = (self.end_pct, self.change_pct, self.between_pct)
        if min(levels) < 0 or not 0 < max(levels) <= 100:
            raise PlannerError(tr("Capture levels must be from 0 to 100%, and at least one must be above 0."))


@dataclass(frozen=True)
class Settings:
    sites: SiteSettings = group(SiteSettings)
    trips: TripSettings = group(TripSettings)
    network: NetworkSettings = group(NetworkSettings)
    patterns: PatternSettings | None = group(PatternSettings, when="PATTERNS")
    station_id_field: str = field(
        "STATION_ID_FIELD", "Patterns: id field of the stations", "By default the feature id.", "STATIONS"
    )
    capture: Capture = choice(
        "CAPTURE",
        "A site captures trips that",
        "Capture at stops needs the stopping patterns below.",
        ["Pass it, even without stopping", "Stop there"],
        Capture.PASSING,
    )
    capture_distance_m: float = number(
        "CAPTURE_DISTANCE",
        "Capture distance (m)",
        "A site captures trips that come this close in a straight line. With 0, it captures those that pass the "
        "nearest spot of the network.",
        0,
    )
    levels: Levels = group(Levels)
    route_flow_field: str = field(
        "ROUTE_FLOW_FIELD",
        "Observed routes: number of trips field",
        "By default the same as for the OD table.",
        "FLOW_ROUTES",
    )
    solve: SolveSettings = group(SolveSettings)
    scenario: ScenarioSettings = group(ScenarioSettings, without=["SCENARIO_SETTINGS"])
    train_choice: TrainChoice = group(TrainChoice)
    changes: SiteChanges = group(SiteChanges)
    other_plans: OtherPlans = group(OtherPlans)

    def __post_init__(self) -> None:
        self.changes.check_costs(self.sites)
        if self.sites.count is None and self.sites.budget is None and not self.changes.closes:
            raise PlannerError(tr("Enter the number of new sites, a budget, or both."))
        if self.capture == Capture.STOPS_ONLY and self.patterns is None and self.scenario.path is None:
            raise PlannerError(tr("To capture trips only where they stop, choose a table of stopping patterns."))


def check_layers(*, network: bool, od: bool, routes: bool, patterns: bool) -> None:
    """Raise PlannerError unless the layers that are given describe trips in exactly one way."""
    if not (od or routes):
        raise PlannerError(tr("Choose the OD table, or a layer of observed routes under Advanced Parameters."))
    if od and routes:
        raise PlannerError(tr("Choose either an OD table or a layer of observed routes, but not both."))
    if od and not network:
        raise PlannerError(tr("Choose the network on which the trips of the OD table travel."))
    if routes and patterns:
        raise PlannerError(tr("Stopping patterns need an OD table; they cannot be used with observed routes."))


@dataclass(frozen=True)
class Inputs:
    """Trips come from `od` on `network`, or from `routes`. Without `zones`, the OD's ids are the candidates'."""

    candidates: Layer = sites_layer(needs_features=True)
    network: Layer | None = network_layer(first=True)
    od: Layer | None = od_table()
    zones: Layer | None = layer(
        "ZONES",
        "Zones, if trips do not start at the sites",
        "The places that the OD table's ids refer to: points or polygons.",
        ANY_GEOMETRY,
    )
    routes: Layer | None = layer(
        "FLOW_ROUTES",
        "Observed routes, in place of the OD table",
        "A line for each route that is travelled. No network is needed.",
        LINES,
        first=True,
    )
    patterns: Layer | None = layer(
        "PATTERNS",
        "Stopping patterns",
        "A table with a row for each station of each train type. With it, trips keep to these lines. Imported or "
        "sample patterns need no further settings.",
        TABLE,
    )
    stations: Layer | None = layer(
        "STATIONS",
        "Patterns: stations",
        "Needed only if the patterns' stations are neither the sites nor the zones.",
        ANY_GEOMETRY,
    )
    barriers: Layer | None = barriers_layer()
    existing: Layer | None = todays_layer()
