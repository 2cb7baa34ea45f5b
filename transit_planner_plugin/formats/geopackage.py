"""Small GeoPackages in WGS 84, through SQLite alone, so that QGIS and scripts write and read the same file."""

from __future__ import annotations

import hashlib
import itertools
import operator
import sqlite3
import struct
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from ..core.arrays import Geometries
from ..core.table import Table

WGS84_ID = 4326
_WKT = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_HEADER = struct.pack("<2sBBi", b"GP", 0, 1, WGS84_ID)
_ENVELOPE_BYTES = (0, 32, 48, 48, 64, 0, 0, 0)
_SYSTEM_TABLES = """
pragma application_id = 1196444487;
pragma user_version = 10200;
create table gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
create table gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
create table gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
    geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
insert into gpkg_spatial_ref_sys values
    ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', ''), ('Undefined geographic', 0, 'NONE', 0, 'undefined', '');
"""


def create(database: sqlite3.Connection) -> None:
    database.executescript(_SYSTEM_TABLES)
    database.execute(
        "insert into gpkg_spatial_ref_sys values ('WGS 84', ?, 'EPSG', ?, ?, '')", (WGS84_ID, WGS84_ID, _WKT)
    )


def add_table(
    database: sqlite3.Connection,
    name: str,
    types: Mapping[str, str],
    rows: Iterable[Sequence[Any]],
    kind: str = "",
    shapes: Geometries | None = None,
) -> None:
    """`name` and `types` are the caller's own, and never a user's. `kind` is a type of geometry, such as POINT."""
    columns = {**types, **({"geom": kind} if kind else {})}
    if shapes is not None:
        blobs = shapely.to_wkb(shapes, output_dimension=2)
        rows = ((*row, blob and _HEADER + blob) for row, blob in zip(rows, blobs))
    declared = ", ".join(f"{column} {own}" for column, own in columns.items())
    database.execute(f"create table {name} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {declared})")
    database.executemany(f"insert into {name} values (null{', ?' * len(columns)})", rows)  # nosec B608
    database.execute(
        "insert into gpkg_contents (table_name, data_type, identifier, srs_id) values (?, ?, ?, ?)",
        (name, "features" if kind else "attributes", name, WGS84_ID if kind else 0),
    )
    if kind:
        database.execute("insert into gpkg_geometry_columns values (?, 'geom', ?, ?, 0, 0)", (name, kind, WGS84_ID))


def has_table(database: sqlite3.Connection, name: str) -> bool:
    return bool(database.execute("select 1 from sqlite_master where name = ?", (name,)).fetchone())


def read_table(database: sqlite3.Connection, name: str, title: str) -> Table | None:
    """None if there is no such table. Raises ValueError for geometry that is damaged or not in WGS 84."""
    if not has_table(database, name):
        return None
    cursor = database.execute(f"select * from {name} order by fid")  # nosec B608
    columns: dict[str, list[Any]] = {column[0]: [] for column in cursor.description}
    # Stop times repeat a few ids and times, so one object for each saves most of the memory.
    texts: dict[Any, Any] = {}
    while rows := cursor.fetchmany(500):
        for column, values in zip(columns.values(), zip(*rows)):
            column.extend(map(texts.setdefault, values, values) if set(map(type, values)) == {str} else values)
    ids, blobs = columns.pop("fid"), columns.pop("geom", None)
    if blobs is None:
        return Table(title, columns, None, ids)
    try:
        return Table(title, columns, shapely.from_wkb(np.array(list(map(_wkb, blobs)), dtype=object)), ids)
    except (shapely.errors.GEOSException, struct.error, TypeError) as error:
        raise ValueError(name) from error


def are_equal(database: sqlite3.Connection, name: str, other: str) -> bool:
    """Whether two tables have the same rows."""
    rows = (database.execute(f"select * from {own} order by fid") for own in (name, other))  # nosec B608
    return all(itertools.starmap(operator.eq, itertools.zip_longest(*rows)))


def checksum(database: sqlite3.Connection, names: Iterable[str]) -> str:
    """Of some tables' fields and rows."""
    found = hashlib.sha256()
    for name in names:
        rows = database.execute(f"select * from {name} order by fid")  # nosec B608
        for row in itertools.chain([[column[0] for column in rows.description]], rows):
            found.update(ascii(row).encode())
    return found.hexdigest()


def check_pages(database: sqlite3.Connection) -> None:
    """SQLite reads some damaged tables without a word, with rows missing."""
    (verdict,) = database.execute("pragma quick_check(1)").fetchone()
    if verdict != "ok":
        raise ValueError(verdict.splitlines()[-1])


def _wkb(blob: bytes | None) -> bytes | None:
    if blob is None:
        return None
    (flags,) = struct.unpack_from("B", blob, 3)
    if struct.unpack_from("<i" if flags & 1 else ">i", blob, 4)[0] != WGS84_ID:
        raise ValueError("not EPSG:4326")
    return blob[8 + _ENVELOPE_BYTES[flags >> 1 & 7] :]
