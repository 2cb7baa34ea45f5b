"""The settings of the network check."""

from __future__ import annotations

from dataclasses import dataclass

from ...network.road_users import RoadUser
from ...network.settings import NetworkSettings


@dataclass(frozen=True)
class Settings:
    """Crossings are joined if `network.join_crossings` says so."""

    user: RoadUser = RoadUser.ANY
    near_miss_m: float = 2.0
    close_gaps: bool = True
    drop_islands: bool = False
    drop_traps: bool = False
    network: NetworkSettings = NetworkSettings()
