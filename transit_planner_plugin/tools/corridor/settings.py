"""The settings of the corridor tool."""

from __future__ import annotations

import enum
from dataclasses import dataclass, fields

from ...errors import PlannerError
from ...solve.settings import SolveSettings
from ...text import tr
from ..trip_settings import TripSettings


class Method(enum.IntEnum):
    BEST = 0
    CONTINUUM = 1


@dataclass(frozen=True)
class Settings:
    """Costs are money a day. The speeds and the stop loss are the paper's.

    Without `kept_station_cost`, one of today's stations costs as much as a new one in its place.
    """

    trips: TripSettings = TripSettings()
    access_speed_kmh: float = 15.0
    trunk_speed_kmh: float = 80.0
    stop_loss_s: float = 40.0
    transfer_penalty_min: float = 5.0
    value_of_time: float = 2000.0
    station_cost: float = 100_000.0
    kept_station_cost: float | None = None
    line_cost: float = 0.0
    stretch_cost_field: str = ""
    method: Method = Method.BEST
    step_m: float = 50.0
    count: int | None = None
    min_spacing_m: float = 0.0
    max_spacing_m: float | None = None
    only_existing: bool = False
    name_field: str = ""
    tolerance_m: float = 0.0
    point_tolerance_m: float = 2000.0
    station_tolerance_m: float = 200.0
    same_station_m: float = 50.0
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        values = (getattr(self, field.name) for field in fields(self))
        if any(isinstance(value, (int, float)) and not value >= 0 for value in values):
            raise PlannerError(tr("Speeds, times, costs and distances cannot be negative."))
        if not 0 < self.access_speed_kmh < self.trunk_speed_kmh:
            raise PlannerError(
                tr("The speed of getting to a station must be above 0, and that of the train or bus higher than it.")
            )
        if self.value_of_time == 0:
            raise PlannerError(tr("Enter a value of time above 0: it turns the time saved into money."))
        if self.step_m == 0:
            raise PlannerError(tr("Enter a step above 0 m."))
        if self.max_spacing_m is not None and not self.max_spacing_m >= max(self.min_spacing_m, 1):
            raise PlannerError(
                tr("The greatest spacing must be above 0, and no less than the least spacing. Raise or clear it.")
            )

    @property
    def money_per_min(self) -> float:
        return self.value_of_time / 60

    def check_layers(self, *, existing: bool, stretch_costs: bool) -> None:
        """Raise PlannerError if a setting lacks its layer, or a layer its setting."""
        if self.only_existing and not existing:
            raise PlannerError(tr("To choose only among today's stations, choose their layer."))
        if stretch_costs and not self.stretch_cost_field:
            raise PlannerError(tr("Choose the cost field of the stretches that have their own station cost."))
