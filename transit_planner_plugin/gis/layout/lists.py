"""The tables of routes and sites beside a page's map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsLayout

from ...core import palette
from ...core.text import number, tr
from ..summary import Summary
from .table import Table
from .text import Box, Type, add_label


def listed(summary: Summary, scale: float) -> list[tuple[str, Table]]:
    """The report's tables that belong on the page, with the titles of their sections. They have no width yet."""
    found = []
    for section in summary.sections:
        for block in (own for own in section["blocks"] if own.get("on_page") and own["rows"]):
            rows = [[row[n] for n in block["on_page"]] for row in (block["header"], *block["rows"])]
            texts = sum(n < block["text_columns"] for n in block["on_page"])
            found.append((section["title"], Table.of(rows, texts, block["colours"], Type(7 * scale), 0)))
    return found


def column_height(tables: Sequence[tuple[str, Table]], scale: float) -> float:
    """What tables that have a width need, one below the other."""
    return sum(sum(table.heights) + 6 * scale for _, table in tables)


def add_column(layout: QgsLayout, tables: Sequence[tuple[str, Table]], box: Box, scale: float) -> float:
    """One below the other. Each leaves those after it what they need, up to half. Returns the height that they take."""
    fitted, y = [(name, replace(table, width=box.width)) for name, table in tables], box.y
    for n, (name, table) in enumerate(fitted):
        room = box.y + box.height - y
        room -= min(column_height(fitted[n + 1 :], scale), room / 2)
        y += _add(layout, name, table, 1, Box(box.x, y, box.width, room)) + 3 * scale
    return y - box.y


def add_row(layout: QgsLayout, tables: Sequence[tuple[str, Table]], box: Box, scale: float) -> float:
    """Side by side. A single table takes two columns, or one if it is short. Returns the height that they take."""
    count = max(len(tables), 2)
    width, heights = (box.width + 4 * scale) / count - 4 * scale, [0.0]
    boxes = [Box(box.x + n * (width + 4 * scale), box.y, width, box.height) for n in range(count)]
    for (name, unfitted), at in zip(tables, boxes):
        table, first = replace(unfitted, width=width), 1
        if len(tables) == 1 and len(table.rows) > 5:
            first = min(table.end(1, box.height), len(table.rows) // 2 + 1)
            heights.append(table.add(layout, name, range(1, first), at))
        heights.append(_add(layout, name, table, first, boxes[1] if first > 1 else at))
    return max(heights)


def _add(layout: QgsLayout, name: str, table: Table, first: int, at: Box) -> float:
    """As many rows as fit, and a line that says how many do not."""
    small, end = replace(table.kind, colour=palette.DARK_GREY), table.end(first, at.height)
    if end == len(table.rows):
        return table.add(layout, name, range(first, end), at)
    end = table.end(first, at.height - small.height_mm("0", at.width))
    height = table.add(layout, name, range(first, end), at)
    more = tr("and {count} more", count=number(len(table.rows) - end))
    return height + add_label(layout, more, more, small, Box(at.x, at.y + height, at.width))
