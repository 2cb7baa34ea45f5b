"""Layers to tables."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ..arrays import Geometries
from ..errors import PlannerError
from ..formats.delimited import read_csv, table_of
from ..monitor import Monitor
from ..record import Record
from ..table import Table
from ..text import tr
from .compat import SourceFlag, is_null
from .crs import OutsideCrsError, Projection
from .sources import Source
from .workbooks import read_sheet

_PLAIN = (int, float, str, bool, type(None))


@dataclass(frozen=True)
class Origin:
    """What is needed to write rows in a table's CRS, with its attributes exactly as they were."""

    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    attributes: Sequence[list[Any]]


class Reader:
    """Reads the inputs of one run into one plane, which is laid around the first layer that has geometry."""

    def __init__(
        self, sources: Mapping[str, Source], transforms: QgsCoordinateTransformContext, record: Record, monitor: Monitor
    ) -> None:
        self.origins: dict[Table, Origin] = {}
        self.projection: Projection | None = None
        self._sources, self._transforms, self._record, self._monitor = sources, transforms, record, monitor
        self._done = 0

    def layer(self, name: str) -> Table | None:
        """The features of a parameter with their geometry, or None if it is empty."""
        source = self._sources.get(name)
        if source is None:
            return None
        if source.features is None:
            return self.table(name)
        table, attributes = self._features(source, with_geometry=True)
        crs = source.features.sourceCrs()
        if table.geometry is not None and shapely.get_num_coordinates(table.geometry).any():
            table = replace(table, geometry=self._in_plane(table, table.geometry, crs))
        self.origins[table] = Origin(crs, source.features.fields(), attributes)
        return table

    def required_layer(self, name: str) -> Table:
        table = self.layer(name)
        if table is None:
            raise PlannerError(tr("Choose a layer for {name}.", name=name))
        return table

    def table(self, name: str, fields: Sequence[str] = ()) -> Table | None:
        """The rows of a parameter without geometry. `fields` are those that the user chose.

        A CSV file is read here and not by GDAL, which knows no Shift_JIS, UTF-16 or title rows. A sheet's
        cells go the same way, so that it may have a title too.
        """
        source = self._sources.get(name)
        if source is None:
            return None
        if not ((source.is_plain_csv or source.is_plain_sheet) and source.location):
            return self._features(source, with_geometry=False)[0]
        path, monitor, wanted = source.location.path, self._stage(), [f for f in fields if f]
        if source.is_plain_sheet:
            cells = read_sheet(path, source.location.table, self._record, monitor)
            table = table_of(cells, source.name, self._record, monitor, wanted)
        else:
            table = read_csv(path, source.name, self._record, monitor, wanted)
        # The dialog offered the names that GDAL saw, garbled or not; they stand for the column in that position.
        offered = source.features.fields().names() if source.features else []
        if len(offered) == len(table.columns):
            aliases = {
                n: values for n, values in zip(offered, table.columns.values()) if n in fields and not table.find([n])
            }
            table = replace(table, columns={**table.columns, **aliases})
        return table

    def place(self, table: Table, crs: str) -> Table:
        """A table that a tool made in `crs`, moved into the plane. Rows made from it are written in `crs`."""
        system = QgsCoordinateReferenceSystem(crs)
        placed = replace(table, geometry=self._in_plane(table, table.shapes(), system))
        self.origins[placed] = Origin(system, QgsFields(), ())
        return placed

    def _stage(self) -> Monitor:
        self._done += 1
        return self._monitor.stage((self._done - 1) / len(self._sources), self._done / len(self._sources))

    def _features(self, source: Source, with_geometry: bool) -> tuple[Table, list[list[Any]]]:
        monitor, count = self._stage(), max(source.features.featureCount(), 1)
        request = QgsFeatureRequest()
        if not with_geometry:
            request.setFlags(QgsFeatureRequest.Flag.NoGeometry)
        # Invalid geometry does the tools no harm, so it is no reason to stop or to skip a feature.
        unchecked = SourceFlag.FlagSkipGeometryValidityChecks
        kind = source.features.wkbType()
        is_simple = kind != QgsWkbTypes.Type.Unknown and kind == QgsWkbTypes.flatType(QgsWkbTypes.linearType(kind))
        ids: list[int] = []
        attributes, shapes = [], []
        for feature in source.features.getFeatures(request, unchecked):
            if len(ids) % 1000 == 0:
                monitor.progress(len(ids) / count)
            ids.append(feature.id())
            attributes.append(feature.attributes())
            if with_geometry:
                shapes.append(_wkb(feature.geometry(), is_simple))
        columns = {}
        for position, field in enumerate(source.features.fields().names()):
            monitor.check()
            values = (row[position] for row in attributes)
            columns[field] = [value if type(value) in _PLAIN else _plain(value) for value in values]
        geometry = shapely.from_wkb(np.array(shapes, dtype=object), on_invalid="ignore") if with_geometry else None
        return Table(source.name, columns, geometry, ids), attributes

    def _in_plane(self, table: Table, shapes: Geometries, crs: QgsCoordinateReferenceSystem) -> Geometries:
        if not crs.isValid():
            raise table.error(
                tr("It has no CRS, so its distances are unknown. Set its CRS under Layer Properties, Source.")
            )
        try:
            self.projection = self.projection or Projection(shapes, crs, self._transforms)
            return self.projection.to_plane(shapes, crs, self._monitor)
        except OutsideCrsError as error:
            x, y = shapely.get_coordinates(shapes[error.row])[0]
            problem = tr(
                "Its coordinates ({x}, {y}) are not a place on Earth in the layer's CRS, {crs}. "
                "Correct the CRS, or the feature.",
                x=f"{x:.8g}",
                y=f"{y:.8g}",
                crs=crs.authid() or crs.description(),
            )
            raise table.error(problem, error.row) from None


def _wkb(geometry: QgsGeometry, is_simple: bool) -> bytes | None:
    if geometry.isNull():
        return None
    if not is_simple:
        geometry.convertToStraightSegment()
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    return bytes(geometry.asWkb())


def _plain(value: Any) -> Any:
    if is_null(value):
        return None
    for kind, convert in ((QDateTime, "toPyDateTime"), (QDate, "toPyDate"), (QTime, "toPyTime")):
        if isinstance(value, kind):
            return getattr(value, convert)() if value.isValid() else None
    return str(value)
