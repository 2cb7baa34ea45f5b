"""The settings of the tool that changes today's buses."""

from __future__ import annotations

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group
from ...declare.parameters import flag, integer, number, words
from ...planning.riders.settings import RiderSettings
from ...planning.scenario_settings import scenario_name


@dataclass(frozen=True)
class Goal:
    budget_pct: float | None = number(
        "BUDGET_CHANGE",
        "Change of the budget (%)",
        "Of today's cost: −10 saves a tenth, and 0 spends the same money better. Clear it to go by buses or drivers "
        "alone.",
        least=-95,
        most=200,
        decimals=1,
        proposed=-10,
    )
    vehicles: int | None = integer(
        "VEHICLE_CHANGE", "Change in buses", "With −1, the timetable needs one bus fewer.", least=-9999, most=9999
    )
    drivers: int | None = integer(
        "DRIVER_CHANGE", "Change in drivers", "With −2, a day needs two duties fewer.", least=-9999, most=9999
    )

    def __post_init__(self) -> None:
        if not self.changes:
            raise PlannerError(tr("Enter a change of the budget, of the buses or of the drivers."))

    @property
    def changes(self) -> list[float]:
        return [own for own in (self.budget_pct, self.vehicles, self.drivers) if own is not None]


@dataclass(frozen=True)
class Protection:
    routes: str = words("PROTECT_ROUTES", "Routes to leave as they are", "Their names or ids, with commas between.")
    trips: str = words("PROTECT_TRIPS", "Trips to leave as they are", "Their ids, such as those of school buses.")
    keeps_ends: bool = flag(
        "PROTECT_FIRST_LAST", "Leave the first and last buses as they are", "From each stop to the next."
    )
    keeps_beyond: bool = flag(
        "PROTECT_BEYOND",
        "Leave routes that run beyond the residents as they are",
        "The model misses their riders, so cutting them would look free.",
        default=True,
    )
    least_trips: int = integer(
        "MIN_TRIPS",
        "Least buses a day",
        "From each stop to the next, all routes together. Where fewer run today, they all stay.",
        2,
        most=1000,
    )
    most_changes: int | None = integer(
        "MAX_CHANGES", "Most changes", "A change is to one round trip, or hands over one route.", least=1
    )


@dataclass(frozen=True)
class Means:
    retimes: bool = flag("RETIME", "Round trips may be moved", "By up to an hour, to even out a gap.", default=True)
    shortens: bool = flag(
        "SHORT_TURNS", "Round trips may turn short", "They leave out about the last quarter or half.", default=True
    )
    hands_over: bool = flag(
        "HAND_OVER",
        "Thin routes may become demand-responsive",
        "Where that is cheaper, which only counts of riders can tell.",
        default=True,
    )


@dataclass(frozen=True)
class Settings:
    goal: Goal = group(Goal)
    protection: Protection = group(Protection)
    means: Means = group(Means)
    riders: RiderSettings = group(RiderSettings)
    name: str = scenario_name()
