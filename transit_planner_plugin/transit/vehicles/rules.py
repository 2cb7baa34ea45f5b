"""The rules for drivers' duties. The defaults are Japan's for bus drivers since April 2024 (改善基準告示)."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.parameters import number

_HOUR, _MINUTE = {"scale": 3600, "least": 0.5, "most": 24}, {"scale": 60, "most": 240, "decimals": 0}


@dataclass(frozen=True)
class DutyRules:
    most_span_s: float = number(
        "MAX_DUTY",
        "Drivers: longest duty (hours)",
        "From signing on to signing off. 13 leaves 11 hours of rest.",
        13.0,
        **_HOUR,
    )
    most_driving_s: float = number(
        "MAX_DRIVING", "Drivers: most driving a day (hours)", "Empty runs included.", 9.0, **_HOUR
    )
    most_stint_s: float = number(
        "MAX_STINT",
        "Drivers: most driving between rests (hours)",
        "A rest may be made up of several breaks.",
        4.0,
        **_HOUR,
    )
    rest_s: float = number(
        "REST", "Drivers: rest (minutes)", "Once the breaks add up to this, the driving counts anew.", 30.0, **_MINUTE
    )
    least_break_s: float = number(
        "MIN_BREAK", "Drivers: shortest break (minutes)", "A shorter wait is no break.", 10.0, **_MINUTE
    )
    signing_s: float = number(
        "SIGN_ON",
        "Drivers: signing on and off (minutes)",
        "Both together, with the checks of the bus.",
        30.0,
        **_MINUTE,
    )
    hours_a_year: float = number(
        "MAX_YEAR",
        "Drivers: most hours on duty a year",
        "It decides how many must be employed.",
        3300.0,
        least=100,
        most=8784,
        decimals=0,
    )
