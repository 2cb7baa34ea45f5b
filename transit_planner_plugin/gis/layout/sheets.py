"""Text, tables and charts that flow down the pages of a layout."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from html import escape

from qgis.core import QgsLayoutItemPage, QgsLayoutItemPicture, QgsPrintLayout

from ...core import palette
from ...core.text import tr
from ..compat import PictureFormat
from .table import Table
from .text import Box, Type, add_label

_MARGIN_MM = 15.0
_PAGE_NUMBER = "[% @layout_page %] / [% @layout_numpages %]"


class Sheets:
    """`y` is where the next thing goes. A heading waits for what follows it, so that it never ends a page."""

    def __init__(self, layout: QgsPrintLayout, title: str, scale: float) -> None:
        self.layout, self.scale, self._title = layout, scale, title
        self._size = layout.pageCollection().page(0).pageSize()
        self.width = self._size.width() - 2 * _MARGIN_MM
        self.height = self._size.height() - 2 * _MARGIN_MM - 4 * scale
        self._heading = self._section = ""
        self._begin()

    def _begin(self) -> None:
        pages = self.layout.pageCollection()
        self.y = self._top = pages.page(pages.pageCount() - 1).pos().y() + _MARGIN_MM
        self._bottom = self.y + self.height
        small, foot = Type(7 * self.scale, colour=palette.DARK_GREY), self._bottom + 3 * self.scale
        title = small.wrapped(self._title, self.width - 25).partition("\n")[0]
        add_label(self.layout, tr("Title of the page"), title, small, Box(_MARGIN_MM, foot, self.width - 25))
        at = Box(_MARGIN_MM + self.width - 20, foot, 20)
        add_label(self.layout, tr("Page number"), "1", small, at, right=True, expression=_PAGE_NUMBER)

    def turn(self) -> None:
        """Begin a page, unless this one is empty."""
        if self.y > self._top:
            page = QgsLayoutItemPage(self.layout)
            page.setPageSize(self._size)
            self.layout.pageCollection().addPage(page)
            self._begin()

    def heading(self, text: str) -> None:
        self._heading = self._section = text

    def room(self, least_mm: float) -> Box:
        """What is left of this page, or of the next if that is less than `least_mm`."""
        kind = Type(12 * self.scale, bold=True, colour=palette.BLUE)
        heading, self._heading = self._heading, ""
        above = 4 * self.scale if heading else 0
        if self.y + above + kind.height_mm(heading, self.width) + least_mm > self._bottom:
            self.turn()
        if heading:
            self.y += above * (self.y > self._top)
            self.y += add_label(self.layout, heading, heading, kind, Box(_MARGIN_MM, self.y, self.width)) + self.scale
        return Box(_MARGIN_MM, self.y, self.width, self._bottom - self.y)

    def footnote(self, name: str, text: str) -> None:
        small = Type(7 * self.scale, colour=palette.DARK_GREY)
        self._bottom -= small.height_mm(text, self.width)
        add_label(self.layout, name, text, small, Box(_MARGIN_MM, self._bottom, self.width))
        self._bottom -= 2 * self.scale

    def text(self, text: str, kind: Type, name: str = "", *, is_item: bool = False) -> None:
        indent = 4 * self.scale if is_item else 0.0
        at = self.room(kind.height_mm(text, self.width - indent))
        if is_item:
            add_label(self.layout, "•", "•", kind, Box(at.x, at.y, indent))
        at = Box(at.x + indent, at.y, at.width - indent)
        self.y += add_label(self.layout, name or text[:30], text, kind, at) + 1.5 * self.scale

    def table(self, rows: Sequence[Sequence[str]], text_columns: int, colours: Sequence[str]) -> None:
        """A short one stays together, and a long one repeats its headings on each page."""
        kind = Type((8.5 if len(rows[0]) < 7 else 7.5) * self.scale)
        table = Table.of(rows, text_columns, colours, kind, self.width)
        heights, first = table.heights, 1
        while first < len(rows):
            left = heights[0] + sum(heights[first:]) + 2
            at = self.room(left if left < self.height / 3 else self.height / 6)
            end = table.end(first, at.height)
            self.y += table.add(self.layout, self._section, range(first, end), at) + 3 * self.scale
            first = end

    def chart(self, title: str, shapes: str, width: float, height: float) -> None:
        """`shapes` are SVG, in a space of this width and height. The project holds the picture itself."""
        kind = Type(9 * self.scale, bold=True)
        mm = min(0.82 * self.width / width, 0.8 * self.height / height)
        at = self.room(kind.height_mm(title, self.width) + height * mm)
        self.y += add_label(self.layout, title, title, kind, at)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}"><g font-size="13" '
            f'font-family="{escape(kind.font().family())}" fill="{palette.DARK}">{shapes}</g></svg>'
        )
        picture = QgsLayoutItemPicture(self.layout)
        content = base64.b64encode(svg.encode(errors="replace")).decode()
        picture.setPicturePath(f"base64:{content}", PictureFormat.FormatSVG)
        Box(at.x, self.y, width * mm, height * mm).put(self.layout, picture, title)
        self.y += height * mm + 3 * self.scale
