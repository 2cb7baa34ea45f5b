"""The settings of the tool that schedules buses and drivers."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, Layer, layer
from ...network.settings import FOR_BUSES, JOINING, ONE_WAY, ROADS, NetworkSettings
from ...planning.fleet_settings import FleetRules, service_days
from ...planning.scenario_settings import ScenarioSettings, scenario_name
from ...transit.vehicles.rules import DutyRules


@dataclass(frozen=True)
class Settings:
    fleet: FleetRules = group(FleetRules)
    duties: DutyRules = group(DutyRules)
    days: float = service_days()
    network: NetworkSettings = group(NetworkSettings, only=[*ROADS, *JOINING, *ONE_WAY], TRAVEL_MODE=FOR_BUSES)
    scenario: ScenarioSettings = group(ScenarioSettings, SCENARIO=variant(label="Scenario or GTFS zip file"))
    name: str = scenario_name()


@dataclass(frozen=True)
class Inputs:
    network: Layer | None = layer(
        "NETWORK", "Roads, for empty runs", "Without them, an empty run is 1.3 times the straight line.", LINES
    )
    depots: Layer | None = layer(
        "DEPOTS",
        "Bus depots",
        "Each bus starts and ends its day at one of them. Their size is not limited.",
        ANY_GEOMETRY,
    )
