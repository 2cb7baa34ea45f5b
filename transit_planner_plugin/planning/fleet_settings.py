"""The parameters of scheduling buses and drivers."""

from __future__ import annotations

from typing import Any

from ..core.frozen import dataclass
from ..declare.parameters import flag, number


@dataclass(frozen=True)
class FleetRules:
    layover_s: float = number("LAYOVER", "Layover (minutes)", "The least rest after each run.", 5.0, most=240, scale=60)
    runs_empty: bool = flag(
        "EMPTY_RUNS",
        "Buses may run empty between terminals",
        "Between stops of one name they always may, in no time.",
        default=True,
    )
    empty_kmh: float = number(
        "DEADHEAD_SPEED",
        "Speed of empty runs (km/h)",
        "On the roads if they are given, and else over 1.3 times the straight line.",
        20.0,
        least=1,
        most=200,
    )
    by_operator: bool = flag(
        "BY_OPERATOR", "Each operator keeps its own buses and drivers", "Otherwise any bus may run any trip."
    )


def service_days() -> Any:
    return number(
        "SERVICE_DAYS",
        "Days like this one in a year",
        "Count a quieter day as a part of one. It links the figures of a day to those of a year.",
        300.0,
        least=1,
        most=366,
        decimals=0,
    )
