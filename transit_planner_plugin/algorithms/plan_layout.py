"""The `planlayout` algorithm. `toolbox/printing.py` runs it."""

from __future__ import annotations

import enum
from dataclasses import dataclass, replace

from ..text import tr, tr_noop
from ..tools.declarations import Figure, File, Kind
from . import shared_parameters as shared
from .base import Algorithm
from .mistakes import Form
from .parameters import TABLE, Parameter, Takes, advanced, choice, integer, layer, words
from .values import Values

_PAPERS_MM = ((297.0, 210.0), (420.0, 297.0))
PAGE_FILE = File(
    "OUTPUT",
    tr_noop("Printed map"),
    tr_noop("The page as a PDF or PNG file. The layout itself is added to the project, under Project, Layouts."),
    ((tr_noop("PDF files"), ".pdf"), (tr_noop("PNG pictures"), ".png")),
)


class Orientation(enum.Enum):
    AS_THE_MAP = 0
    LANDSCAPE = 1
    PORTRAIT = 2


@dataclass(frozen=True)
class PageSettings:
    """`paper_mm` is the long side and the short one."""

    title: str
    credit: str
    paper_mm: tuple[float, float]
    orientation: Orientation
    dpi: int


class PlanLayout(Algorithm):
    ID = "planlayout"
    TITLE = tr_noop("Print map of a result")
    GROUP = shared.SHARING_GROUP
    TAGS = tr_noop("print,layout,map,PDF,PNG,A3,A4,council,handout")
    HELP = (
        tr_noop("Makes an A4 or A3 page of any tool's result, with its map, legend, key figures and data credit."),
        tr_noop(
            "Choose any layer of the result. The map shows it with the other layers of its run, over the layers "
            "that are ticked in the Layers panel. Other plans are left off."
        ),
        tr_noop("To change the page afterwards, open it under Project, Layouts, and export it from there."),
    )
    FILES = (PAGE_FILE,)
    FIGURES = (Figure("LAYOUT", tr_noop("Name of the layout"), Kind.TEXT),)
    HAS_REPORT = False
    NEEDS_QGIS = True

    def inputs(self) -> list[Parameter]:
        resolution = integer(
            "DPI", tr("Resolution (dots per inch)"), tr("For a PNG file and background pictures."), 200
        )
        return [
            layer(
                "INPUT",
                tr("Result"),
                tr("A layer that a Transit Planner tool made. The key figures are those of its run."),
                TABLE,
                optional=False,
            ),
            words("TITLE", tr("Title"), tr("By default the title of the result's report.")),
            choice("PAPER", tr("Paper size"), tr("The text grows with the page."), [tr("A4"), tr("A3")]),
            choice(
                "ORIENTATION",
                tr("Orientation"),
                tr("A map that is taller than it is wide suits a portrait page."),
                [tr("To suit the map"), tr("Landscape"), tr("Portrait")],
            ),
            words(
                "CREDIT",
                tr("Data credit"),
                tr(
                    "The sources, as their licences require. By default the rights in the metadata of the input "
                    "layers, or else their names."
                ),
            ),
            *advanced(
                Parameter(
                    "LAYERS",
                    tr("Layers to draw with it"),
                    tr("From the top down, in place of the layers that would be drawn. Areas go below the rest."),
                    Takes.LAYERS,
                ),
                layer(
                    "BEFORE",
                    tr("Result to compare: before"),
                    tr("With the next, it adds a table of two runs' key figures, such as coverage today and planned."),
                    TABLE,
                ),
                layer("AFTER", tr("Result to compare: after"), tr("By default the result that is printed."), TABLE),
                Parameter("EXTENT", tr("Area of the map"), tr("By default that of the result."), Takes.EXTENT),
                replace(resolution, least=50, most=600),
            ),
        ]

    def check(self, form: Form) -> None:
        form.needs("BEFORE", "AFTER")

    def settings(self, values: Values) -> PageSettings:
        return PageSettings(
            values.text("TITLE").strip(),
            values.text("CREDIT").strip(),
            _PAPERS_MM[values.choice("PAPER")],
            Orientation(values.choice("ORIENTATION")),
            values.integer("DPI"),
        )
