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
        with _without_loss(path):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=_DRIVERS)
        if book is None:
            raise unopenable(path)
        layers = [book.GetLayer(n) for n in range(book.GetLayerCount())]
        yield Book([layer.GetName() for layer in layers], lambda position: _sheet(layers[position], path))
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


@contextlib.contextmanager
def _without_loss(path: Path) -> Iterator[None]:
    """GDAL carries on without a part that it cannot read. It raises only if some plugin has asked it to."""
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        raise unopenable(path) from error
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise unopenable(path)


def _sheet(layer: Any, path: Path) -> Sheet:
    with _without_loss(path):
        width = layer.GetLayerDefn().GetFieldCount()
    rows = ([feature.GetFieldAsString(n) for n in range(width)] for feature in layer)
    return Sheet(width, layer.GetFeatureCount(), rows)
