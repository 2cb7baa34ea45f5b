"""The settings of the tool that values a plan."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, layer
from ...network.settings import (
    ONE_WAY,
    barriers_layer,
)
from ...planning.demand_settings import district_name_field, districts_layer, residents_layer
from ...planning.plans.appraisal import Appraisal
from ...planning.scenario_settings import ScenarioSettings, baseline_scenario

if TYPE_CHECKING:
    from ...transit.scenario.content import Scenario


@dataclass(frozen=True)
class Settings:
    appraisal: Appraisal = group(
        Appraisal,
        without=ONE_WAY,
        BUDGET=variant(help="Demand-responsive transport gets only what hubs and buses leave of it."),
        HUB_COST=variant(
            help="A plan's own hubs keep their field “cost”. Hubs whose “status” is “existing” cost nothing."
        ),
    )
    district_field: str = district_name_field()
    scenario: ScenarioSettings = group(ScenarioSettings)
    baseline: Path | None = baseline_scenario()


@dataclass(frozen=True)
class Layers:
    hubs: Layer | None = layer(
        "HUBS",
        "Hubs",
        "The places to which people travel, such as a plan's hubs, stations or clinics.",
        ANY_GEOMETRY,
        needs_features=True,
    )
    routes: Layer | None = layer(
        "ROUTES",
        "Bus routes",
        "A line for each route. One with no field “direction” runs both ways, unless it is a loop.",
        LINES,
    )
    stops: Layer | None = layer(
        "STOPS",
        "Bus stops",
        "Points on or beside the lines. A line that has none gets stops at the usual spacing.",
        ANY_GEOMETRY,
    )
    patterns: Layer | None = layer(
        "PATTERNS",
        "Stopping patterns",
        "The table that the GTFS import makes. With it, imported lines keep their own stops and times.",
        TABLE,
    )
    scenario: Scenario | None = None


@dataclass(frozen=True)
class Inputs:
    """Without a `network`, people walk in straight lines."""

    network: Layer | None = layer(
        "NETWORK",
        "Roads",
        "People walk along them. Without them they walk in straight lines, which flatters a plan.",
        LINES,
    )
    demand: Layer = residents_layer()
    plan: Layers = group(Layers)
    baseline: Layers = group(
        Layers,
        HUBS=variant(
            name="BASELINE_HUBS", needs_features=False, label="Baseline: hubs", help="By default the plan's own hubs."
        ),
        ROUTES=variant(
            name="BASELINE_ROUTES", label="Baseline: bus routes", help="The routes to compare with, such as today's."
        ),
        STOPS=variant(name="BASELINE_STOPS", label="Baseline: bus stops"),
        PATTERNS=variant(name="BASELINE_PATTERNS", label="Baseline: stopping patterns"),
    )
    districts: Layer | None = districts_layer()
    barriers: Layer | None = barriers_layer()

    @property
    def has_baseline(self) -> bool:
        return any(own is not None for own in (self.baseline.hubs, self.baseline.routes, self.baseline.scenario))


def no_hubs() -> PlannerError:
    return PlannerError(tr("Choose the hubs, or a scenario that has some. An imported timetable has none."))
