"""Reading back what was written. QGIS reports success even when the disk filled as a file was closed."""

from __future__ import annotations

import contextlib
import errno
import os
import re
import sqlite3
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal

from ..core.text import tr
from ..formats.file_sets import DATABASES, files_of

# These keep every row. Others may leave out rows without geometry.
KEEP_ALL_ROWS = (".shp", ".dbf", ".csv", ".geojson", ".xlsx", ".ods", *DATABASES)
# GDAL cannot read these back as they were written.
_UNREADABLE = (".sql", ".pdf", ".000", ".xtf", ".itf", ".gxt", ".txt", ".dgn", ".xml", ".gpx")


def check_saved(path: Path, table: str, least_rows: int) -> int:
    """The number of rows in a file. Raises OSError or sqlite3.Error if it is cut short."""
    suffix = path.suffix.lower()
    if suffix in DATABASES:
        rows = _rows_in_table(path, table)
    elif suffix in _UNREADABLE or (least_rows == 0 and suffix not in KEEP_ALL_ROWS):
        rows = least_rows if path.exists() else -1
    else:
        rows = _rows_in_file(path) if path.is_dir() or _ends_whole(path) else -1
    if rows < least_rows:
        raise incomplete()
    return rows


def incomplete() -> OSError:
    return OSError(errno.EIO, tr("Only a part of it was saved; the disk may be full."))


def table_name(database: sqlite3.Connection, path: Path, table: str) -> str | None:
    """SpatiaLite's driver respells a table's name, and does not list one without geometry."""
    names: dict[str, str] = {name.lower(): name for (name,) in database.execute("select name from sqlite_master")}
    wanted = (table or path.stem).lower()
    if name := names.get(wanted) or names.get(re.sub("[-#']", "_", wanted)):
        return name
    with _dataset(path) as dataset:
        return dataset.GetLayer(0).GetName() if not table and dataset and dataset.GetLayerCount() else None


def quoted(name: str) -> str:
    """A name in SQL."""
    return '"' + name.replace('"', '""') + '"'


def _rows_in_table(path: Path, table: str) -> int:
    with contextlib.closing(sqlite3.connect(path)) as database:
        if (name := table_name(database, path, table)) is None:
            return -1
        return int(database.execute(f"select count(*) from {quoted(name)}").fetchone()[0])  # nosec B608


def _ends_whole(path: Path) -> bool:
    if not path.is_file() or not all(file.stat().st_size for file in files_of(path)):
        return False
    if path.suffix.lower() in (".xlsx", ".ods"):
        try:
            with zipfile.ZipFile(path) as archive:
                return archive.testzip() is None
        except zipfile.BadZipFile:
            return False
    if path.suffix.lower() in (".csv", ".geojson"):
        with path.open("rb") as file:
            file.seek(-1, os.SEEK_END)
            return file.read() in b"\n}"
    return True


def _rows_in_file(path: Path) -> int:
    """A shapefile states its number of rows in its header, so the last one is read too."""
    with _dataset(path) as dataset:
        if dataset is None:
            return -1
        layers = [dataset.GetLayer(n) for n in range(dataset.GetLayerCount())]
        if path.suffix.lower() not in KEEP_ALL_ROWS:  # the count in a header proves nothing
            return sum(1 for layer in layers for _ in layer)
        rows = sum(layer.GetFeatureCount() for layer in layers)
        if rows and path.suffix.lower() in (".shp", ".dbf"):
            gdal.ErrorReset()
            if layers[0].GetFeature(rows - 1) is None or gdal.GetLastErrorType() >= gdal.CE_Failure:
                return -1
        return int(rows)


@contextlib.contextmanager
def _dataset(path: Path) -> Iterator[Any]:
    """GDAL raises only if some plugin has asked it to."""
    try:
        yield gdal.OpenEx(str(path), gdal.OF_VECTOR)
    except RuntimeError as error:
        raise incomplete() from error
