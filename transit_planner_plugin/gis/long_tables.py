"""Filling a long table of a GeoPackage through SQLite, which takes a row far faster than QGIS and GDAL do.

QGIS makes the table, so it is the same as any other.
"""

from __future__ import annotations

import contextlib
import sqlite3
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from ..formats.geopackage import has_table
from .saved import incomplete, quoted, table_name

# The least that any SQLite allows in one statement.
_MOST_VALUES = 999


def fill_table(path: Path, table: str, chunks: Iterable[Sequence[list[Any]]]) -> None:
    """Each chunk has a list for each field of the empty table. Raises OSError or sqlite3.Error if that fails."""
    with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
        if (name := table_name(database, path, table)) is None:
            raise incomplete()
        fields = [field for (field,) in database.execute("select name from pragma_table_info(?) where not pk", (name,))]
        database.execute("pragma synchronous = off")  # the draft is flushed before it is put in place
        database.execute("begin")
        # GDAL's triggers count the rows one by one.
        query = "select name, sql from sqlite_master where type = 'trigger' and tbl_name = ?"
        triggers = database.execute(query, (name,)).fetchall()
        for trigger, _ in triggers:
            database.execute(f"drop trigger {quoted(trigger)}")
        count = sum(_insert(database, name, dict(zip(fields, chunk))) for chunk in chunks)
        for _, definition in triggers:
            database.execute(definition)
        if has_table(database, "gpkg_ogr_contents"):
            database.execute("update gpkg_ogr_contents set feature_count = ? where table_name = ?", (count, name))
        database.execute("commit")


def _insert(database: sqlite3.Connection, table: str, chunk: dict[str, list[Any]]) -> int:
    """Many rows to a statement, and without the empty fields, since Python binds None slowly. Returns their number."""
    count = len(next(iter(chunk.values())))
    chunk = {field: column for field, column in chunk.items() if column != [None] * count} or chunk
    width, into = len(chunk), f"{quoted(table)} ({', '.join(map(quoted, chunk))})"
    values: list[Any] = [None] * (width * count)
    for position, column in enumerate(chunk.values()):
        values[position::width] = column
    row, size = f"({','.join('?' * width)})", _MOST_VALUES // width * width
    for first in range(0, len(values), size):
        some = values[first : first + size]
        database.execute(f"insert into {into} values {','.join([row] * (len(some) // width))}", some)  # nosec B608
    return count
