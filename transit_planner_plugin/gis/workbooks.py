"""The cells of a workbook's sheet, read by GDAL."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..errors import PlannerError
from ..formats.archives import open_archive, reading
from ..formats.delimited import Cells, check_size, read_cells
from ..formats.ids import IdIndex, id_text
from ..monitor import Monitor
from ..record import Record
from ..text import listing, number, tr
from .sources import WORKBOOKS

MAX_UNPACKED_BYTES = 500_000_000
MAX_CELLS = 30_000_000
_DRIVERS = ["XLS", "XLSX", "ODS"]
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# Every row is data and every cell is text, so that GDAL guesses neither a header nor a column's type.
_OPTIONS = {
    f"OGR_{driver}_{key}": value
    for driver in _DRIVERS
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_table_file(path: Path, sheet: str, record: Record, monitor: Monitor) -> Cells:
    """The cells of a workbook or of a text file."""
    if path.suffix.lower() in WORKBOOKS:
        return read_sheet(path, sheet, record, monitor)
    return read_cells(path, path.stem, monitor)


def read_sheet(path: Path, sheet: str, record: Record, monitor: Monitor) -> Cells:
    """`sheet` is a name, or a number from 1. Without it, the first sheet that has anything in it is read."""
    with reading(path), path.open("rb") as file:
        check_size(path.stat().st_size, path.stem)
        magic = file.read(4)
    if magic == _ZIP:
        with open_archive(path, MAX_UNPACKED_BYTES):
            monitor.check()
    elif magic != _OLE:  # ticketing systems export text under the name .xls
        return read_cells(path, path.stem, monitor)
    with _opened(path) as book:
        sheets = [book.GetLayer(n) for n in range(book.GetLayerCount())]
        names = [layer.GetName() for layer in sheets]
        for position in [_position(sheet, names, path)] if sheet else range(len(sheets)):
            if cells := _cells(sheets[position], path, monitor):
                values = {"sheet": names[position], "file": path.name}
                record.assume(tr("Sheet “{sheet}” of “{file}” was read.", **values))
                if len(names) > 1 and not sheet:
                    record.warn(
                        tr(
                            "“{file}” has several sheets: {sheets}. Only “{sheet}” was read.",
                            sheets=listing(names, 12),
                            **values,
                        )
                    )
                return cells
    return []


@contextlib.contextmanager
def _opened(path: Path) -> Iterator[Any]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _OPTIONS}
    for key, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = None
        with contextlib.suppress(RuntimeError):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=_DRIVERS)
        if book is None:
            raise PlannerError(
                tr("“{file}” cannot be opened. Save it again without a password, as xlsx or CSV.", file=path.name)
            )
        yield book
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _position(sheet: str, names: list[str], path: Path) -> int:
    if found := IdIndex(names, "").choices(sheet):
        return found[0]
    if sheet.isdecimal() and 1 <= int(sheet) <= len(names):
        return int(sheet) - 1
    raise PlannerError(
        tr(
            "“{file}” has no sheet “{sheet}”. Choose one of: {sheets}.",
            file=path.name,
            sheet=sheet,
            sheets=listing(names, 20),
        )
    )


def _cells(layer: Any, path: Path, monitor: Monitor) -> Cells:
    width, height = layer.GetLayerDefn().GetFieldCount(), layer.GetFeatureCount()
    if width * height > MAX_CELLS:
        raise PlannerError(
            tr(
                "“{file}” has a sheet of more than {count} cells. Copy the table to a new workbook.",
                file=path.name,
                count=number(MAX_CELLS),
            )
        )
    rows = []
    for done, feature in enumerate(layer):
        if done % 100 == 0:
            monitor.progress(done / max(height, 1))
        cells = tuple(_text(feature.GetFieldAsString(n)) for n in range(width))
        if any(cells):
            rows.append(cells)
    return rows


def _text(cell: str) -> str:
    """Some programs store the whole number 12 as 12.0."""
    return cell[:-2] if cell.endswith(".0") and cell[:-2].isdecimal() else id_text(cell)
