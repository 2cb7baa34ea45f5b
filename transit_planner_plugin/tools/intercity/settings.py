"""The settings of the intercity tool."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from ...errors import PlannerError
from ...solve.settings import SolveSettings
from ...text import tr
from ..trip_settings import TripSettings

MOST_STAGES = 100


class Recovery(enum.IntEnum):
    """Saved models store these numbers: add to the end only."""

    NETWORK = 0
    EACH_SERVICE = 1
    BUDGET = 2


@dataclass(frozen=True)
class ServiceFields:
    """A field that is not named is looked for under its usual names."""

    start: str = ""
    end: str = ""
    mode: str = ""
    time: str = ""
    fixed_cost: str = ""
    variable_cost: str = ""
    capacity: str = ""
    status: str = ""


@dataclass(frozen=True)
class DemandCurve:
    """Either the cost at which nobody travels, or today's cost with the `elasticity` there, of either sign."""

    max_cost_field: str = ""
    cost_field: str = ""
    elasticity: float = 1.0

    def __post_init__(self) -> None:
        if self.max_cost_field and self.cost_field:
            raise PlannerError(tr("Choose either the field of the highest cost or that of today's cost, but not both."))
        if self.elasticity == 0:
            raise PlannerError(tr("The elasticity cannot be 0: demand must fall as the cost rises."))


@dataclass(frozen=True)
class Settings:
    """Without a `final_scale`, stages end at twice the `demand_scale`. `lasting_modes` are separated by commas."""

    city_id_field: str = ""
    city_name_field: str = ""
    services: ServiceFields = ServiceFields()
    trips: TripSettings = TripSettings()
    curve: DemandCurve = DemandCurve()
    value_of_time: float = 3000.0
    demand_scale: float = 1.0
    recovery: Recovery = Recovery.NETWORK
    budget: float | None = None
    final_scale: float | None = None
    stage_count: int = 6
    lasting_modes: str = ""
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        if not (self.demand_scale > 0 and self.value_of_time >= 0):
            raise PlannerError(tr("The demand scale must be above 0, and the value of time cannot be negative."))
        if self.recovery == Recovery.BUDGET and (self.budget is None or self.budget < 0):
            raise PlannerError(tr("Enter the public budget per day, or choose another way to pay the fixed costs."))
        if self.final_scale is not None and self.final_scale <= self.demand_scale:
            raise PlannerError(tr("The demand scale of the last stage must be above that of the first."))
        if not 1 < self.stage_count <= MOST_STAGES:
            raise PlannerError(tr("The number of stages must be from 2 to {most}.", most=MOST_STAGES))

    @property
    def scales(self) -> list[float]:
        step = ((self.final_scale or 2 * self.demand_scale) - self.demand_scale) / (self.stage_count - 1)
        return [float(f"{self.demand_scale + n * step:.12g}") for n in range(self.stage_count)]


def check_layers(*, services: bool, modes: bool) -> None:
    if not (services or modes):
        raise PlannerError(tr("Choose the possible services, or a table of modes from which to propose them."))
