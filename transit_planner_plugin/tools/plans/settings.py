"""What stands in for whatever a plan's layers do not say."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import PlannerError
from ...text import tr


@dataclass(frozen=True)
class Defaults:
    """`bus_kmh` is the speed between stops, and `start_s` the time of day of the first departure."""

    bus_kmh: float = 20.0
    dwell_s: float = 15.0
    stop_spacing_m: float = 400.0
    headway_min: float = 30.0
    start_s: int = 7 * 3600
    hours: float = 12.0

    def __post_init__(self) -> None:
        if not min(self.bus_kmh, self.stop_spacing_m, self.headway_min, self.hours) > 0 or self.hours > 24:
            raise PlannerError(
                tr("The bus speed, stop spacing and headway must be more than 0, and the hours of service 24 at most.")
            )
