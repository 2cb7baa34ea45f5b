"""How a tool declares its outputs. One declaration drives the layer, its style, the help and the docs.

This module and each tool's `outputs` and `settings` are loaded when QGIS starts, so they import no NumPy.
Titles, help, aliases and legends are written in English, and translated when they are shown.
"""

from __future__ import annotations

import enum

from ..core import palette
from ..core.frozen import dataclass
from ..core.text import tr_noop


class Kind(enum.Enum):
    TEXT = enum.auto()
    INTEGER = enum.auto()
    REAL = enum.auto()
    ID = enum.auto()  # whole numbers if the input's ids are, else text
    DATE = enum.auto()  # from `datetime.date` values


class Shape(enum.Enum):
    NONE = enum.auto()
    POINT = enum.auto()
    LINE = enum.auto()
    POLYGON = enum.auto()
    MULTIPOLYGON = enum.auto()


@dataclass(frozen=True)
class Field:
    name: str
    kind: Kind
    alias: str


@dataclass(frozen=True)
class Scale:
    """A size that grows with `field` up to the mark's own. With `part`, only that field's share of it is drawn."""

    field: str
    least_mm: float
    part: str = ""


@dataclass(frozen=True)
class Mark:
    """One legend entry. `where` is a QGIS expression with fields as {placeholders}. Later marks draw on top.

    With `colour_by`, that whole-number field picks each feature's colour from `palette.GROUPS`.
    `offset_mm` shifts a line to its right; with `offset_by`, that many times over as two fields say: one for the whole
    line, and one for its stretches, as `gis/lanes.py` reads them.
    """

    legend: str
    colour: str
    size_mm: float = 0.0
    where: str = ""
    scale: Scale | None = None
    outline: str = palette.WHITE
    symbol: str = "circle"
    colour_by: str = ""
    opacity: float = 1.0
    offset_mm: float = 0.0
    dashed: bool = False
    dotted: bool = False
    offset_by: tuple[str, ...] = ()
    is_ticked: bool = True


@dataclass(frozen=True)
class Label:
    """`text` is an expression like `Mark.where`. Minor labels give way to the others.

    Where labels crowd, those with the most in the field `rank_by` are placed first.
    """

    text: str
    minor: bool = False
    rank_by: str = ""


@dataclass(frozen=True)
class Output:
    """Outputs are listed from the top of the map down.

    `during` names two date fields for the temporal controller: a feature shows from the first until the second.
    With `only_if_any`, an empty layer is written but not added to the map.
    """

    name: str
    title: str
    help: str
    shape: Shape
    fields: tuple[Field, ...]
    marks: tuple[Mark, ...] = ()
    label: Label | None = None
    by_default: bool = True
    during: tuple[str, str] | None = None
    only_if_any: bool = False


@dataclass(frozen=True)
class File:
    """An output that is no layer. `formats` are what the file dialog offers: a name and a suffix each.

    A GeoPackage has `layers` to be styled and shown, each under the name of its table.
    """

    name: str
    title: str
    help: str
    formats: tuple[tuple[str, str], ...]
    optional: bool = False
    by_default: bool = True
    layers: tuple[Output, ...] = ()


@dataclass(frozen=True)
class Figure:
    """A single value that a script or a graphical model can use."""

    name: str
    title: str
    kind: Kind = Kind.REAL


def literal(text: str) -> str:
    """Marks are templates, in which a user's braces must stay text."""
    return text.replace("{", "{{").replace("}", "}}")


def quoted(text: str) -> str:
    """A user's text as a string in a QGIS expression."""
    for character, escaped in (("\\", "\\\\"), ("'", "''"), ("\n", "\\n"), ("\t", "\\t")):
        text = text.replace(character, escaped)
    return f"'{text}'"


def solve_figures(objective: str) -> tuple[Figure, ...]:
    return (
        Figure("OBJECTIVE", objective),
        Figure("BOUND", "Proven bound on the best plan"),
        Figure("GAP", "Proven gap (%)"),
        Figure("STATUS", "Status: optimal, bounded or heuristic", Kind.TEXT),
        Figure("SOLVE_SECONDS", "Solving time (seconds)"),
    )


REPORT_FILE = File(
    "REPORT",
    "Report",
    "One HTML file with the answer, charts, every assumption and what was left out.",
    ((tr_noop("HTML files"), ".html"),),
    optional=True,
)
SITE_FIELDS = (
    Field("site_id", Kind.ID, "Site id"),
    Field("name", Kind.TEXT, "Name"),
    Field("status", Kind.TEXT, "Status"),
    Field("cost", Kind.REAL, "Site cost"),
)
SITE_MARKS = (
    Mark("Existing site", palette.DARK, 3.8, "{status} = 'existing'", symbol="square"),
    Mark("New site", palette.WHITE, 5.0, "{status} <> 'existing'", outline=palette.DARK),
)
PROOF_FIELDS = (
    Field("bound", Kind.REAL, "Proven bound"),
    Field("gap_pct", Kind.REAL, "Proven gap (%)"),
    Field("status", Kind.TEXT, "Status"),
)
LEFT_OUT = Output(
    "LEFT_OUT",
    "Left out",
    "Every feature or row that was not used, with the reason. It is added to the map only if there are any.",
    Shape.POINT,
    (
        Field("layer", Kind.TEXT, "Layer"),
        Field("feature_id", Kind.INTEGER, "Feature id"),
        Field("id", Kind.TEXT, "Its own id"),
        Field("reason", Kind.TEXT, "Reason"),
        Field("amount", Kind.REAL, "Trips or people"),
        Field("distance_m", Kind.REAL, "Distance (m)"),
    ),
    (Mark("Left out", palette.DARK, 2.6, outline=palette.DARK, symbol="cross2"),),
    only_if_any=True,
)
