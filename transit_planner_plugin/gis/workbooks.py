"""A workbook's sheets, opened by GDAL."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..formats.workbooks import Book, Sheet, unopenable

_DRIVERS = ["XLS", "XLSX", "ODS"]
# Every row is data and every cell is text, so that GDAL guesses neither a header nor a column's type.
_OPTIONS = {
    f"OGR_{driver}_{key}": value
    for driver in _DRIVERS
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


@contextlib.contextmanager
def open_book(path: Path) -> Iterator[Book]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in _OPTIONS}
    for key, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(key, value)
    try:
        book = None
        with contextlib.suppress(RuntimeError):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=_DRIVERS)
        if book is None:
            raise unopenable(path)
        layers = [book.GetLayer(n) for n in range(book.GetLayerCount())]
        yield Book([layer.GetName() for layer in layers], lambda position: _sheet(layers[position]))
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _sheet(layer: Any) -> Sheet:
    width = layer.GetLayerDefn().GetFieldCount()
    rows = ([feature.GetFieldAsString(n) for n in range(width)] for feature in layer)
    return Sheet(width, layer.GetFeatureCount(), rows)
