"""What a report says, as plain data. All text is plain text: `page.py` escapes it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from ..core.frozen import dataclass
from ..core.text import tr


def flagged(text: str) -> str:
    """A table's figure that cannot be true, or the line below the table that says why."""
    return tr("(!) {text}", text=text)


def is_flagged(text: str) -> bool:
    return text.startswith(flagged(""))


@dataclass(frozen=True)
class KeyFigure:
    """`doubt` says why the value cannot be true. It stands beside the value wherever that is shown."""

    label: str
    value: str
    note: str = ""
    doubt: str = ""


@dataclass(frozen=True)
class Grid:
    """A table. The first `text_columns` are set left, and the rest right, as numbers.

    The columns `on_page` are listed beside a printed map, with each row's colour on that map if it has `colours`.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: int = 1
    on_page: Sequence[int] = ()
    colours: Sequence[str] = ()


@dataclass(frozen=True)
class BarChart:
    """Horizontal bars. Each is a label and a value per part; `parts` are the (name, colour) of the stack.

    Negative values stack to the left of 0.
    """

    title: str
    parts: Sequence[tuple[str, str]]
    bars: Sequence[tuple[str, Sequence[float]]]


@dataclass(frozen=True)
class Series:
    """With `steps`, each value holds until the next point. `line` off draws only the dots, and `dots` off the line.

    A point that is not finite leaves a gap.
    """

    name: str
    colour: str
    points: Sequence[tuple[float, float]]
    dashed: bool = False
    steps: bool = False
    line: bool = True
    dots: bool = True


@dataclass(frozen=True)
class LineChart:
    """`highlight` is a named point to be ringed, such as the plan. Axes include 0 unless told otherwise."""

    title: str
    x_label: str
    y_label: str
    series: Sequence[Series]
    highlight: tuple[str, float, float] | None = None
    x_from_zero: bool = True
    y_from_zero: bool = True


@dataclass(frozen=True)
class StripChart:
    """Positions along one axis from 0 to `length`, in labelled rows. Each row has a list of positions per key.

    `keys` are (name, colour, mark), and a mark is "dot", "tick" or "square".
    """

    title: str
    x_label: str
    length: float
    keys: Sequence[tuple[str, str, str]]
    rows: Sequence[tuple[str, Sequence[Sequence[float]]]]


@dataclass(frozen=True)
class DayChart:
    """Labelled rows of spans: from and to in hours, and the number of a key. `keys` are (name, colour)."""

    title: str
    keys: Sequence[tuple[str, str]]
    rows: Sequence[tuple[str, Sequence[tuple[float, float, int]]]]


@dataclass(frozen=True)
class Map:
    """The run's layers for the alternative of this number, over the whole area or a district. Only print has it."""

    scenario: str
    number: int
    district: str = ""


Chart = Union[BarChart, LineChart, StripChart, DayChart]
Block = Union[str, Grid, Map, Chart]


@dataclass(frozen=True)
class Section:
    """A district's section is a page of the printed document, on request."""

    title: str
    blocks: Sequence[Block]
    is_district: bool = False


@dataclass(frozen=True)
class Report:
    """The page adds the warnings, the assumptions and what was left out, from the run's Record."""

    title: str
    answer: str
    proof: str
    figures: Sequence[KeyFigure]
    sections: Sequence[Section]
    source: str
