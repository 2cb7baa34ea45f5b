"""What stands in for whatever a plan's layers do not say."""

from __future__ import annotations

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..declare.parameters import number, words
from ..formats.clock import time_of_day

# Platforms of one name within this distance are usually one stop.
MERGE_M = 300.0
_UNTIMED = "For lines with no running time in the field run_min."


@dataclass(frozen=True)
class LineDefaults:
    """`bus_kmh` is the speed between stops, and `start_s` the time of day of the first departure."""

    bus_kmh: float = number(
        "BUS_SPEED", "Drawn lines: speed between stops (km/h)", _UNTIMED, 20.0, most=500, decimals=1
    )
    dwell_s: float = number(
        "DWELL_TIME", "Drawn lines: time lost at a stop (seconds)", _UNTIMED, 15.0, most=3600, decimals=0
    )
    stop_spacing_m: float = number(
        "STOP_SPACING",
        "Drawn lines: stop spacing (m)",
        "For lines that pass no stops.",
        400.0,
        least=10,
        most=100_000,
        decimals=0,
    )
    headway_min: float = number(
        "DEFAULT_HEADWAY",
        "Drawn lines: headway (minutes)",
        "For lines with neither headway_min nor trips.",
        30.0,
        most=1440,
        decimals=1,
    )
    start_s: int = words(
        "SERVICE_START",
        "Drawn lines: first departure",
        "For lines with no first_time.",
        "07:00",
        parse=time_of_day,
        empty=7 * 3600,
    )
    hours: float = number(
        "SERVICE_HOURS",
        "Drawn lines: hours of service a day",
        "For lines with no last_time.",
        12.0,
        most=24,
        decimals=1,
    )

    def __post_init__(self) -> None:
        if not min(self.bus_kmh, self.stop_spacing_m, self.headway_min, self.hours) > 0 or self.hours > 24:
            raise PlannerError(
                tr("The bus speed, stop spacing and headway must be more than 0, and the hours of service 24 at most.")
            )
