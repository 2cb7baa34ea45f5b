"""The settings of the coverage tool."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...network.settings import NetworkSettings
from ..demand_settings import DemandSettings


@dataclass(frozen=True)
class StopSettings:
    radius_m: float
    departures_field: str = ""


@dataclass(frozen=True)
class Settings:
    demand: DemandSettings = field(default_factory=DemandSettings)
    stops: StopSettings = StopSettings(300.0)
    stations: StopSettings = StopSettings(800.0)
    min_departures: float = 0.0
    group_fields: tuple[str, ...] = ()
    district_field: str = ""
    spread: bool = False
    gap_distance_m: float = 250.0
    network: NetworkSettings = NetworkSettings()
