"""Layers to tables."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime, QVariant

from ..core import collector
from ..core.arrays import Floats, Geometries
from ..core.crs_codes import WGS84
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.table import Table
from ..core.text import tr
from ..declare.outputs import Kind
from ..declare.reader import InputReader
from ..formats import formulas
from ..formats.delimited import Cells, read_csv, table_of
from ..formats.file_sets import Location
from ..formats.workbooks import read_table_file
from .compat import SourceFlag, is_boolean, is_null, new_field
from .crs import QgisProjection
from .sources import Source
from .workbooks import DAYS_FROM_1900_TO_1904, LIBRARY, counts_from_1904

_PLAIN = (int, float, str, bool, type(None))


@dataclass(frozen=True)
class Origin:
    """What is needed to write rows in a table's CRS, with its attributes exactly as they were."""

    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    attributes: Sequence[list[Any]]


class Reader(InputReader):
    def __init__(
        self, sources: Mapping[str, Source], transforms: QgsCoordinateTransformContext, record: Record, monitor: Monitor
    ) -> None:
        self.origins: dict[Table, Origin] = {}
        self.projection = QgisProjection(transforms, record)
        self._sources, self._record, self._monitor = sources, record, monitor
        self._done = 0

    def layer(self, name: str) -> Table | None:
        source = self._sources.get(name)
        if source is None:
            return None
        if source.features is None:
            return self.table(name)
        table, attributes = self._features(source, with_geometry=True)
        crs = source.features.sourceCrs()
        if table.geometry is not None and shapely.get_num_coordinates(table.geometry).any():
            table = self._in_plane(table, crs)
        self.origins[table] = Origin(crs, _fields(source), attributes)
        return table

    def table(self, name: str, fields: Sequence[str] = ()) -> Table | None:
        """A CSV file is read here and not by GDAL, which knows no Shift_JIS, UTF-16 or title rows.

        A sheet's cells go the same way, so that it may have a title too.
        """
        source = self._sources.get(name)
        if source is None:
            return None
        if not (self.is_table_file(name) and source.location):
            return self._features(source, with_geometry=False)[0]
        path = source.location.path
        monitor = self._stage()
        wanted = [field for field in fields if field]
        if source.is_plain_sheet:
            cells = self.cells(path, source.location.table, monitor)
            table = table_of(cells, source.name, self._record, monitor, wanted)
        else:
            table = read_csv(path, source.name, self._record, monitor, wanted, source.encoding)
        # The dialog offered the names that GDAL saw, garbled or not; they stand for the column in that position.
        offered = source.features.fields().names() if source.features else []
        if len(offered) == len(table.columns):
            by_position = zip(offered, table.columns.values())
            aliases = {field: values for field, values in by_position if field in fields and not table.find([field])}
            table = replace(table, columns={**table.columns, **aliases})
        return table

    def is_table_file(self, name: str) -> bool:
        source = self._sources.get(name)
        return source is not None and (source.is_plain_csv or source.is_plain_sheet)

    def cells(self, path: Path, sheet: str, monitor: Monitor, encoding: str = "") -> Cells:
        return read_table_file(path, sheet, LIBRARY, self._record, monitor, encoding)

    def place(self, table: Table, crs: str) -> Table:
        system = self.projection.system(crs)
        placed = self._in_plane(table, system)
        self.origins[placed] = Origin(system, QgsFields(), ())
        return placed

    def spot(self, table: Table, xy: Floats) -> str:
        crs = self.origins[table].crs
        return self.projection.spot(xy, crs, in_degrees=crs.isGeographic())

    def in_degrees(self, shapes: Geometries) -> Geometries:
        return self.projection.from_plane(shapes, self.projection.system(WGS84), self._monitor)

    def _stage(self) -> Monitor:
        self._done += 1
        return self._monitor.stage((self._done - 1) / len(self._sources), self._done / len(self._sources))

    @collector.paused()
    def _features(self, source: Source, with_geometry: bool) -> tuple[Table, list[list[Any]]]:
        monitor, count = self._stage(), max(source.features.featureCount(), 1)
        request = QgsFeatureRequest()
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        # Invalid geometry does the tools no harm, so it is no reason to stop or to skip a feature.
        unchecked = SourceFlag.FlagSkipGeometryValidityChecks
        kind = source.features.wkbType()
        is_simple = kind != QgsWkbTypes.Type.Unknown and kind == QgsWkbTypes.flatType(QgsWkbTypes.linearType(kind))
        has_heights = QgsWkbTypes.wkbDimensions(kind) == 1 and QgsWkbTypes.hasZ(kind)
        ids: list[int] = []
        attributes: list[list[Any]] = []
        shapes: list[bytes | None] = []
        gdal.ErrorReset()
        for feature in source.features.getFeatures(request, unchecked):
            if len(ids) % 1000 == 0:
                monitor.progress(len(ids) / count)
            ids.append(feature.id())
            attributes.append(feature.attributes())
            if with_geometry:
                shapes.append(_wkb(feature.geometry(), is_simple, has_heights))
        # GDAL reads these as a stream, which just ends where the damage is.
        is_osm = source.location and source.location.suffix in (".osm", ".pbf")
        if is_osm and gdal.GetLastErrorType() >= gdal.CE_Failure:
            problem = tr(
                "Its file is damaged or incomplete ({reason}). Download it again.", reason=gdal.GetLastErrorMsg()
            )
            raise Table(source.name, {}).error(problem)
        if ids != sorted(ids):  # a selection comes in no fixed order, and a seed must repeat its plan
            order = np.argsort(ids).tolist()
            ids, attributes = [ids[row] for row in order], [attributes[row] for row in order]
            shapes = [shapes[row] for row in order] if shapes else shapes
        _mend(source.location, attributes, monitor)
        columns = {}
        for position, field in enumerate(source.features.fields().names()):
            monitor.check()
            values = (row[position] for row in attributes)
            columns[field] = [
                v if type(v) in _PLAIN else None if type(v) is QVariant and v.isNull() else _plain(v) for v in values
            ]
        if source.as_text is not None:
            for field, texts in _spelt_out(source, ids, monitor).items():
                columns[field], position = texts, source.features.fields().indexOf(field)
                for row, text in zip(attributes, texts):
                    row[position] = text
        geometry = shapely.from_wkb(np.array(shapes, dtype=object), on_invalid="ignore") if with_geometry else None
        # Moving the geometry into the plane drops its Z values.
        return Table(source.name, columns, geometry, ids, heights=geometry if has_heights else None), attributes

    def _in_plane(self, table: Table, crs: QgsCoordinateReferenceSystem) -> Table:
        return replace(table, geometry=self.projection.to_plane(table, crs if crs.isValid() else None, self._monitor))


def _mend(location: Location | None, attributes: list[list[Any]], monitor: Monitor) -> None:
    """Undo the guards against formulas, and move a workbook's dates if it counts them from 1904."""
    suffix = location.suffix if location else ""
    is_early = location is not None and suffix in (".xlsx", ".xlsm") and counts_from_1904(location.path)
    if not (is_early or suffix in formulas.SUFFIXES):
        return
    for chunk in monitor.silent().chunks(len(attributes), 10_000):
        for row in attributes[chunk]:
            if is_early:
                row[:] = [v.addDays(DAYS_FROM_1900_TO_1904) if isinstance(v, (QDate, QDateTime)) else v for v in row]
            else:
                row[:] = [formulas.unguarded(value, suffix) for value in row]


def _fields(source: Source) -> QgsFields:
    """With text in place of those that `_spelt_out` reads."""
    fields = QgsFields()
    for field in source.features.fields():
        fields.append(new_field(field.name(), Kind.TEXT) if _is_spelt_out(source, field) else field)
    return fields


def _is_spelt_out(source: Source, field: QgsField) -> bool:
    return bool(source.as_text and is_boolean(field) and field.name() in source.as_text.fields().names())


def _spelt_out(source: Source, ids: Sequence[int], monitor: Monitor) -> dict[str, list[Any]]:
    """The fields that QGIS took for true and false, as the file has them."""
    names = [field.name() for field in source.features.fields() if _is_spelt_out(source, field)]
    rows = {}
    for feature in source.as_text.getFeatures(QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)):
        monitor.check()
        rows[feature.id()] = [None if is_null(feature[name]) else feature[name] for name in names]
    return {name: [rows[row][at] if row in rows else None for row in ids] for at, name in enumerate(names)}


def _wkb(geometry: QgsGeometry, is_simple: bool, keeps_z: bool) -> bytes | None:
    if geometry.isNull():
        return None
    if not is_simple:
        geometry.convertToStraightSegment()
        geometry.get().dropMValue()
        if not keeps_z:
            geometry.get().dropZValue()
    return geometry.asWkb().data()


def _plain(value: Any) -> Any:
    for kind, convert in ((QDateTime, "toPyDateTime"), (QDate, "toPyDate"), (QTime, "toPyTime")):
        if isinstance(value, kind):
            return getattr(value, convert)() if value.isValid() else None
    return as_json(value) if isinstance(value, (list, dict)) else str(value)


def as_json(value: Any) -> str:
    """A list or a map of QGIS's values."""
    return json.dumps(value, ensure_ascii=False, default=lambda inner: None if is_null(inner) else str(inner))
