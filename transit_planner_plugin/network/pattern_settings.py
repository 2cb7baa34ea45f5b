"""How to read a table of stopping patterns."""

from __future__ import annotations

from dataclasses import dataclass

from ..errors import PlannerError
from ..text import tr


@dataclass(frozen=True)
class PatternSettings:
    """The table has a row per pattern and station. Fields that are not named are looked for by `with_usual_fields`."""

    name_fields: tuple[str, ...] = ()
    sequence_field: str = ""
    station_field: str = ""
    stops_field: str = ""
    one_way: bool = False
    skip: str = ""
    trains_field: str = ""
    min_trains: float = 0.0

    def __post_init__(self) -> None:
        if self.min_trains > 0 and not self.trains_field:
            raise PlannerError(tr("To leave out rare train types, choose the field with the number of trains."))

    @property
    def fields(self) -> tuple[str, ...]:
        return (*self.name_fields, self.sequence_field, self.station_field, self.stops_field, self.trains_field)
