"""The settings that the hub tools share."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import PlannerError
from ...text import tr


@dataclass(frozen=True)
class Travellers:
    """Values of time are per hour. Each of `group_fields` counts people who are also in the population field."""

    trip_rate: float = 0.29
    value_of_time: float = 500.0
    group_fields: tuple[str, ...] = ()
    group_values: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        if not all(value > 0 for value in (self.trip_rate, self.value_of_time, *self.group_values)):
            raise PlannerError(tr("The trips per person and every value of time must be more than 0."))
        if len(self.group_fields) != len(self.group_values):
            raise PlannerError(
                tr(
                    "Enter one value of time for each group field, separated by semicolons. "
                    "Fields: {fields}; values: {values}.",
                    fields=len(self.group_fields),
                    values=len(self.group_values),
                )
            )


def check_no_bus(field: str, values: str) -> None:
    if values and not field:
        raise PlannerError(tr("To keep buses off some roads, choose the field that holds those values."))
