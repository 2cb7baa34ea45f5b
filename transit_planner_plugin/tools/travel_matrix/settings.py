"""The settings of the travel-matrix tool."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import PlannerError
from ...network.settings import NetworkSettings
from ...text import tr


@dataclass(frozen=True)
class Settings:
    origin_id_field: str = ""
    destination_id_field: str = ""
    cutoff: float | None = None
    nearest: int | None = None
    network: NetworkSettings = NetworkSettings()

    def __post_init__(self) -> None:
        if self.nearest is not None and self.nearest < 1:
            raise PlannerError(tr("The number of nearest destinations must be 1 or more. Clear it to get them all."))
