"""The arrangement of a page, and exporting it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsLayoutSize, QgsMapLayer, QgsPrintLayout, QgsProject, QgsReferencedRectangle

from ...core import palette
from ...core.monitor import Monitor
from ...core.text import tr, translated
from ...formats.drafts import Drafts, writing
from ...formats.file_sets import Location
from ...tools.plan_layout.outputs import PAGE_FILE
from ...tools.plan_layout.settings import Orientation, PageSettings
from ..saved import incomplete
from ..summary import Summary
from .figures import add_comparison, add_figures
from .legend import add_legend
from .lists import add_column, add_row, column_height, listed
from .table import Table
from .text import Box, Type, add_label
from .view import add_view

# Tables go between the figures and the legend if they leave the legend this much.
_LEGEND_MM = 70


@dataclass(frozen=True)
class Content:
    """`layers` are from the top down. `compared` are the runs before and after."""

    title: str
    summary: Summary
    compared: tuple[Summary, Summary] | None
    credit: str
    layers: Sequence[QgsMapLayer]
    area: QgsReferencedRectangle


def compose(
    project: QgsProject, content: Content, settings: PageSettings, warn: Callable[[str], None]
) -> QgsPrintLayout:
    """The panel of figures and legend is beside the map on a landscape page, and below it on a portrait one."""
    is_tall = content.area.height() > 1.15 * content.area.width()
    chosen = settings.orientation
    is_portrait = is_tall if chosen is Orientation.AS_THE_MAP else chosen is Orientation.PORTRAIT
    layout, scale = new_layout(project, settings, is_portrait=is_portrait)
    page = layout.pageCollection().page(0).pageSize()
    body = _add_head_and_foot(layout, content, Box(10, 10, page.width() - 20, page.height() - 20), scale)

    gap, panel, tables = 5 * scale, 72 * scale, listed(content.summary, scale)
    if is_portrait:
        height = max(_add_panel(QgsPrintLayout(project), content, Box(0, 0, panel), scale), 55 * scale)
        view = Box(body.x, body.y, body.width, body.height - height - gap)
        figures = Box(body.x, body.y + view.height + gap, panel)
        _add_panel(layout, content, figures, scale)
        legend = Box(body.x + panel + gap, figures.y, body.width - panel - gap, height)
    else:
        view = Box(body.x, body.y, body.width - panel - gap, body.height)
        figures = Box(body.x + view.width + gap, body.y, panel)
        taken = _add_panel(layout, content, figures, scale)
        spare = Box(figures.x, body.y + taken, panel, body.height - taken - _LEGEND_MM * scale)
        if column_height([(name, replace(table, width=panel)) for name, table in tables], scale) <= spare.height:
            taken += add_column(layout, tables, spare, scale)
            tables = []
        legend = Box(figures.x, body.y + taken, panel, body.height - taken)
    view = _add_lists(layout, tables, content.area, view, scale) if tables else view
    add_legend(layout, add_view(layout, content.layers, content.area, view, scale), content.layers, legend, scale, warn)
    layout.undoStack().blockCommands(False)
    return layout


def new_layout(project: QgsProject, settings: PageSettings, *, is_portrait: bool) -> tuple[QgsPrintLayout, float]:
    """An empty page that records no undo steps, and the factor by which its text grows."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.undoStack().blockCommands(True)
    size = QgsLayoutSize(*(settings.paper_mm[::-1] if is_portrait else settings.paper_mm))
    layout.pageCollection().page(0).setPageSize(size)
    layout.renderContext().setDpi(settings.dpi)
    return layout, (settings.paper_mm[0] / 297) ** 0.75


def footnotes(content: Content) -> list[tuple[str, str]]:
    """The name and text of each, from the bottom up."""
    summary = content.summary
    credit = "\n".join(filter(None, (content.credit, summary.method or tr("Made with Transit Planner."))))
    proof = [(tr("Footnote"), tr("Note: {text}", text=summary.proof))] if summary.proof else []
    return [(tr("Data credit"), credit), *proof]


def _add_head_and_foot(layout: QgsPrintLayout, content: Content, page: Box, scale: float) -> Box:
    """Returns the room that is left between them."""
    answer, small = content.summary.answer, Type(6.5 * scale, colour=palette.DARK_GREY)
    top = page.y + add_label(layout, tr("Title"), content.title, Type(18 * scale, bold=True), page) + scale
    top += add_label(layout, tr("Answer"), answer, Type(9.5 * scale), Box(page.x, top, page.width)) + 3 * scale
    bottom = page.y + page.height
    for name, text in footnotes(content):
        bottom -= small.height_mm(text, page.width)
        add_label(layout, name, text, small, Box(page.x, bottom, page.width))
    return Box(page.x, top, page.width, bottom - 2 * scale - top)


def _add_lists(
    layout: QgsPrintLayout, tables: Sequence[tuple[str, Table]], area: QgsReferencedRectangle, room: Box, scale: float
) -> Box:
    """Below the map if they fit there and leave it larger, or else to its right. Returns the room for the map."""
    gap, width, strip = 4 * scale, 62 * scale, Box(room.x, 0, room.width, room.height)
    height = add_row(QgsPrintLayout(layout.project()), tables, strip, scale)
    beside = Box(room.x, room.y, room.width - width - gap, room.height)
    above = Box(room.x, room.y, room.width, room.height - height - gap)
    view = max(beside, above, key=lambda box: min(box.width / area.width(), box.height / area.height()))
    if view is beside or height > room.height / 3:
        view = beside
        add_column(layout, tables, Box(view.x + view.width + gap, view.y, width, view.height), scale)
    else:
        add_row(layout, tables, replace(strip, y=view.y + view.height + gap), scale)
    return view


def _add_panel(layout: QgsPrintLayout, content: Content, box: Box, scale: float) -> float:
    """Returns its height. A result that is compared has its figures in the table alone."""
    taken = 0.0
    if content.compared is None or content.summary not in content.compared:
        taken = add_figures(layout, content.summary, box, scale)
    if content.compared:
        taken += add_comparison(layout, *content.compared, Box(box.x, box.y + taken, box.width), scale)
    return taken


def export(layout: QgsPrintLayout, path: Path, dpi: int, monitor: Monitor) -> None:
    """All or nothing. Qt does not notice a disk that fills, so the file's last bytes are checked."""
    exporter, title = QgsLayoutExporter(layout), translated(PAGE_FILE.title)
    with Drafts(monitor) as drafts:
        draft = drafts.begin(title, Location.at(path).path)
        if path.suffix.lower() == ".png":
            # exportToImage would try to georeference the file, and log an error.
            is_written = exporter.renderPageToImage(0, dpi=dpi).save(str(draft), "PNG")
        else:
            pdf = QgsLayoutExporter.PdfExportSettings()
            pdf.dpi, pdf.appendGeoreference, pdf.exportMetadata = dpi, False, False
            is_written = exporter.exportToPdf(str(draft), pdf) == QgsLayoutExporter.ExportResult.Success
        with writing(title, path):
            if not (is_written and draft.read_bytes().rstrip().endswith((b"%%EOF", b"IEND\xaeB`\x82"))):
                raise incomplete()
        drafts.commit()
