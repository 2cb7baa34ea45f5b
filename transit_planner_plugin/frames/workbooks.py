"""A workbook's sheets, opened by calamine."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from ..formats.workbooks import Book, Sheet, unopenable


@contextlib.contextmanager
def open_book(path: Path) -> Iterator[Book]:
    try:
        with CalamineWorkbook.from_path(path) as book:
            yield Book(book.sheet_names, lambda position: _sheet(book.get_sheet_by_index(position)))
    except CalamineError as error:
        raise unopenable(path) from error


def _sheet(sheet: CalamineSheet) -> Sheet:
    def rows() -> Iterator[Iterator[str]]:
        yield from (map(str, row) for row in sheet.to_python())

    return Sheet(sheet.width, sheet.height, rows())
