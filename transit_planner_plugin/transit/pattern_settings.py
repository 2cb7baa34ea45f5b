"""How to read a table of stopping patterns."""

from __future__ import annotations

import enum

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..declare.parameters import choice, field, flag, number, words


class Sharing(enum.IntEnum):
    WHERE_KNOWN = 0
    BY_FREQUENCY = 1
    FEWEST_STOPS = 2


@dataclass(frozen=True)
class PatternSettings:
    """The table has a row per pattern and station. Fields that are not named are looked for by `with_usual_fields`."""

    name_fields: tuple[str, ...] = field(
        "PATTERN_FIELDS",
        "Patterns: fields that name a pattern",
        "For example the line and the train type.",
        "PATTERNS",
        several=True,
    )
    sequence_field: str = field(
        "PATTERN_SEQUENCE_FIELD", "Patterns: order field", "A number that rises along the line.", "PATTERNS"
    )
    station_field: str = field(
        "PATTERN_STATION_FIELD", "Patterns: station id field", "The id of the station in this row.", "PATTERNS"
    )
    stops_field: str = field(
        "PATTERN_STOPS_FIELD",
        "Patterns: stop-or-pass field",
        "1 where the train stops and 0 where it passes. Without it, every row is a stop.",
        "PATTERNS",
    )
    one_way: bool = flag(
        "PATTERN_ONE_WAY",
        "Patterns: each runs one way only",
        "Tick this if the table lists each direction as a pattern of its own.",
    )
    skip: str = words(
        "PATTERN_SKIP",
        "Patterns: train types to leave out",
        "Names from the fields that name a pattern, separated by commas.",
    )
    trains_field: str = field(
        "PATTERN_TRAINS_FIELD",
        "Patterns: number of trains field",
        "How many trains of this type call at the station. Imported patterns have it as “trips”.",
        "PATTERNS",
    )
    min_trains: float = number(
        "PATTERN_MIN_TRAINS",
        "Patterns: fewest trains that count",
        "A stop with fewer trains is ignored, since travellers do not wait for rare trains.",
        0,
        decimals=0,
    )

    def __post_init__(self) -> None:
        if self.min_trains > 0 and not self.trains_field:
            raise PlannerError(tr("To leave out rare train types, choose the field with the number of trains."))


@dataclass(frozen=True)
class TrainChoice:
    """How riders choose among the patterns, whether those come from a table or a scenario."""

    sharing: Sharing = choice(
        "TRAIN_CHOICE",
        "Patterns: how riders choose a train",
        "Automatic is by frequency and time if the numbers of trains are known and none is set as the fewest that "
        "count; else it is the paper's rule.",
        ["Automatic", "By frequency and time", "The paper's rule: fewest stops, however rare the train"],
        Sharing.WHERE_KNOWN,
    )
    hours: float = number(
        "PATTERN_HOURS",
        "Patterns: hours in which the trains were counted",
        "It turns numbers of trains into waits.",
        18,
        least=0.1,
        most=24,
    )
