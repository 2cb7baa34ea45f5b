"""Data frames, and the files that they come from, to tables."""

from __future__ import annotations

import datetime
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas
import shapely
from pyproj import CRS

from ..core.arrays import Floats, Geometries
from ..core.crs_codes import WGS84
from ..core.errors import PlannerError
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.table import Table
from ..core.text import tr
from ..declare.reader import InputReader
from ..formats.delimited import Cells, read_csv, table_of
from ..formats.suffixes import TEXT_TABLES, WORKBOOKS
from ..formats.workbooks import read_table_file
from .crs import PyprojProjection
from .workbooks import LIBRARY

_PLAIN = (int, float, str, bool)


@dataclass(frozen=True)
class Origin:
    """What is needed to write rows in a table's CRS, with its attributes exactly as they were."""

    crs: CRS | None
    attributes: pandas.DataFrame


class FrameReader(InputReader):
    """Each of `inputs` is a frame, or a path that may end in |layername=NAME as in QGIS."""

    def __init__(self, inputs: Mapping[str, Any], record: Record, monitor: Monitor) -> None:
        self.origins: dict[Table, Origin] = {}
        self.projection = PyprojProjection(record)
        self._inputs, self._record, self._monitor = inputs, record, monitor

    def layer(self, name: str) -> Table | None:
        if self._inputs.get(name) is None or self.is_table_file(name):
            return self.table(name)
        frame = self._frame(name)
        table, attributes = _table(name.lower(), frame)
        crs = None
        if isinstance(frame, geopandas.GeoDataFrame) and frame.active_geometry_name:
            crs, shapes = frame.crs, frame.geometry.to_numpy()
            heights = shapes if shapely.has_z(shapes).any() else None
            table = replace(table, geometry=shapely.force_2d(shapes), heights=heights)
            if shapely.get_num_coordinates(table.geometry).any():
                table = replace(table, geometry=self.projection.to_plane(table, crs, self._monitor))
        self.origins[table] = Origin(crs, attributes)
        return table

    def table(self, name: str, fields: Sequence[str] = ()) -> Table | None:
        if self._inputs.get(name) is None:
            return None
        if not self.is_table_file(name):
            return _table(name.lower(), self._frame(name))[0]
        path, sheet = self._file(name)
        wanted = [field for field in fields if field]
        if path.suffix.lower() in WORKBOOKS:
            return table_of(self.cells(path, sheet, self._monitor), path.stem, self._record, self._monitor, wanted)
        return read_csv(path, path.stem, self._record, self._monitor, wanted)

    def is_table_file(self, name: str) -> bool:
        is_path = isinstance(self._inputs.get(name), (str, os.PathLike))
        return is_path and self._file(name)[0].suffix.lower() in (*TEXT_TABLES, *WORKBOOKS)

    def cells(self, path: Path, sheet: str, monitor: Monitor, encoding: str = "") -> Cells:
        return read_table_file(path, sheet, LIBRARY, self._record, monitor, encoding)

    def place(self, table: Table, crs: str) -> Table:
        placed = replace(table, geometry=self.projection.to_plane(table, CRS(crs), self._monitor))
        self.origins[placed] = Origin(CRS(crs), pandas.DataFrame())
        return placed

    def spot(self, table: Table, xy: Floats) -> str:
        crs = self.origins[table].crs or CRS(WGS84)
        return self.projection.spot(xy, crs, in_degrees=crs.is_geographic)

    def in_degrees(self, shapes: Geometries) -> Geometries:
        return self.projection.from_plane(shapes, CRS(WGS84), self._monitor)

    def _file(self, name: str) -> tuple[Path, str]:
        path, _, layer = os.fspath(self._inputs[name]).partition("|layername=")
        return Path(path), layer

    def _frame(self, name: str) -> pandas.DataFrame:
        given = self._inputs[name]
        if isinstance(given, pandas.DataFrame):
            return given
        if isinstance(given, geopandas.GeoSeries):
            return geopandas.GeoDataFrame(geometry=given)
        if not isinstance(given, (str, os.PathLike)):
            raise PlannerError(tr("Give a data frame or the path of a file for {name}.", name=name.lower()))
        path, layer = self._file(name)
        try:
            return geopandas.read_file(path, layer=layer or None, engine="pyogrio", fid_as_index=True).rename_axis(None)
        except RuntimeError as error:  # all of pyogrio's errors
            problem = tr("“{value}” cannot be opened as a layer for “{title}”.", value=given, title=name.lower())
            raise PlannerError(problem) from error


def _table(name: str, frame: pandas.DataFrame) -> tuple[Table, pandas.DataFrame]:
    """A named index counts as a field. The feature ids are the index if that is of distinct whole numbers."""
    attributes = pandas.DataFrame(frame).select_dtypes(exclude="geometry")
    if levels := [level for level in frame.index.names if level is not None and level not in attributes.columns]:
        attributes = attributes.reset_index(levels)
    attributes = attributes.rename(columns=str).reset_index(drop=True)
    is_numbered = pandas.api.types.is_integer_dtype(frame.index) and frame.index.is_unique
    table = Table(name, {}, None, frame.index.tolist() if is_numbered else range(len(frame)))
    for field in attributes.columns[attributes.columns.duplicated()]:
        raise table.error(tr("Two of its fields are named “{field}”. Rename one.", field=field))
    return replace(table, columns={field: _column(values) for field, values in attributes.items()}), attributes


def _column(values: pandas.Series) -> list[Any]:
    pairs = zip(values.tolist(), values.isna().tolist())
    return [None if is_missing else value if type(value) in _PLAIN else _plain(value) for value, is_missing in pairs]


def _plain(value: Any) -> Any:
    if isinstance(value, pandas.Timestamp):
        return value.to_pydatetime()
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, (list, dict, np.ndarray)):
        return json.dumps(
            value, ensure_ascii=False, default=lambda own: own.tolist() if hasattr(own, "tolist") else str(own)
        )
    return value if isinstance(value, (datetime.date, datetime.time)) else str(value)
