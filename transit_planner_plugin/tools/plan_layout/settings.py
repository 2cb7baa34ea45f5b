"""The settings of the printed page."""

from __future__ import annotations

import enum

from ...core.frozen import dataclass
from ...declare.parameters import TABLE, Layer, Takes, choice, flag, integer, layer, other, words

_PAPERS_MM = ((297.0, 210.0), (420.0, 297.0))


class Orientation(enum.IntEnum):
    AS_THE_MAP = 0
    LANDSCAPE = 1
    PORTRAIT = 2


class Pages(enum.IntEnum):
    AS_THE_RESULT = 0
    ONE = 1
    ALL = 2


@dataclass(frozen=True)
class PageSettings:
    """`paper_mm` is the long side and the short one."""

    title: str = words("TITLE", "Title", "By default the title of the result's report.")
    credit: str = words(
        "CREDIT",
        "Data credit",
        "The sources, as their licences require. By default the rights in the metadata of the input layers, or else "
        "their names.",
    )
    paper_mm: tuple[float, float] = choice(
        "PAPER", "Paper size", "The text grows with the page.", ["A4", "A3"], 0, parse=_PAPERS_MM.__getitem__
    )
    orientation: Orientation = choice(
        "ORIENTATION",
        "Orientation",
        "A map that is taller than it is wide suits a portrait page, and so does a document.",
        ["To suit the map", "Landscape", "Portrait"],
        Orientation.AS_THE_MAP,
    )
    pages: Pages = choice(
        "PAGES",
        "Pages",
        "A comparison of scenarios suits a document, and any other result one page.",
        ["To suit the result", "One page with the map", "A document with the whole report"],
        Pages.AS_THE_RESULT,
    )
    district_pages: bool = flag(
        "DISTRICT_PAGES", "Add a page for each district", "For a comparison of scenarios that was given districts."
    )
    dpi: int = integer(
        "DPI", "Resolution (dots per inch)", "For a PNG file and background pictures.", 200, least=50, most=600
    )


@dataclass(frozen=True)
class Inputs:
    """`toolbox/printing.py` takes these as whole layers, with their styles."""

    result: Layer = layer(
        "INPUT",
        "Result",
        "A layer that a Transit Planner tool made. The key figures are those of its run.",
        TABLE,
        optional=False,
    )
    layers: bool = other(
        "LAYERS",
        "Layers to draw with it",
        "From the top down, in place of the layers that would be drawn. Areas go below the rest.",
        Takes.LAYERS,
    )
    before: Layer | None = layer(
        "BEFORE",
        "Result to compare: before",
        "With the next, it adds a table of two runs' key figures, such as coverage today and planned.",
        TABLE,
    )
    after: Layer | None = layer("AFTER", "Result to compare: after", "By default the result that is printed.", TABLE)
    extent: bool = other("EXTENT", "Area of the map", "By default that of the result.", Takes.EXTENT)
