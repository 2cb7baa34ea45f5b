"""Rows to layers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate

from ..core.arrays import Geometries
from ..core.crs_codes import WGS84
from ..core.monitor import Monitor
from ..core.text import translated
from ..declare.outputs import Kind, Output, Shape
from ..declare.results import Rows
from ..formats import formulas
from ..planning.columns import free_name, plain_values, stored_kind
from .compat import can_write, is_nested, is_null, new_field
from .reading import Reader, as_json

_WKB_TYPES = {
    Shape.NONE: QgsWkbTypes.Type.NoGeometry,
    Shape.POINT: QgsWkbTypes.Type.Point,
    Shape.LINE: QgsWkbTypes.Type.LineString,
    Shape.POLYGON: QgsWkbTypes.Type.Polygon,
    Shape.MULTIPOLYGON: QgsWkbTypes.Type.MultiPolygon,
}
_CHUNK = 2000
# The other formats have no fields for lists, JSON or binary data.
_HOLD_NESTED = (".gpkg", ".geojson")


@dataclass(frozen=True)
class Features:
    """An output's rows, ready for a file with this `suffix`. `carried` are the columns that come from an input.

    The `aliases` go into the style: on the sink's fields, each would put two warnings into the log.
    """

    fields: QgsFields
    aliases: list[str]
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    columns: list[tuple[Kind, Any]]
    carried: list[list[Any]]
    shapes: Geometries | None
    suffix: str

    def __len__(self) -> int:
        return len(self.columns[0][1])

    @property
    def is_long_table(self) -> bool:
        """Whether it is many rows of nothing but numbers and text, for a GeoPackage."""
        is_plain = self.wkb_type == _WKB_TYPES[Shape.NONE] and all(kind is not Kind.DATE for kind, _ in self.columns)
        return self.suffix == ".gpkg" and len(self) > _CHUNK and is_plain and not self.carried

    def without_rows(self) -> Features:
        return replace(self, columns=[(kind, ()) for kind, _ in self.columns])

    def cells(self, chunk: slice) -> list[list[Any]]:
        """Some rows, as a list for each field."""
        cells = [_values(kind, column[chunk]) for kind, column in self.columns]
        cells += [values[chunk] for values in self.carried]
        if self.suffix in formulas.SUFFIXES:
            return [[formulas.guarded(value, self.suffix) for value in values] for values in cells]
        return cells

    def chunks(self, monitor: Monitor) -> Iterator[slice]:
        return monitor.chunks(len(self), _CHUNK)

    def add_to(self, sink: QgsFeatureSink, monitor: Monitor) -> bool:
        """Whether the sink took them all. It copies what it keeps, so the same features serve for every chunk."""
        features = [QgsFeature(self.fields) for _ in range(min(len(self), _CHUNK))]
        for chunk in self.chunks(monitor):
            del features[chunk.stop - chunk.start :]
            for feature, values in zip(features, zip(*self.cells(chunk))):
                feature.setAttributes(list(values))
            if self.shapes is not None:
                _set_shapes(features, self.shapes[chunk])
            if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                return False
        return bool(sink.flushBuffer())


def features_of(output: Output, rows: Rows, reader: Reader, suffix: str, monitor: Monitor) -> Features:
    origin = reader.origins.get(rows.source) if rows.source is not None else None
    crs = origin.crs if origin else reader.projection.system(rows.crs if rows.source is None else WGS84)
    shapes = rows.geometry
    if shapes is not None and rows.source is not None:
        crs = crs if crs.isValid() else reader.projection.first_crs or crs  # the source is a table
        shapes = reader.projection.from_plane(shapes, crs, monitor)

    fields = QgsFields()
    columns = [(stored_kind(f.kind, rows.columns[f.name], monitor), rows.columns[f.name]) for f in output.fields]
    for declared, (kind, _) in zip(output.fields, columns):
        fields.append(new_field(declared.name, kind))
    aliases, carried = [translated(declared.alias) for declared in output.fields], []
    if origin and rows.source_rows is not None:
        for position, source_field in enumerate(origin.fields.toList()):
            monitor.check()
            values = [origin.attributes[row][position] for row in rows.source_rows]
            twin = fields.lookupField(source_field.name())
            if 0 <= twin < len(columns) and values and _values(*columns[twin]) == values:
                continue
            name = source_field.name()
            name = free_name(formulas.guarded(name, suffix) if suffix in formulas.SUFFIXES else name, fields.names())
            if is_nested(source_field) and not (suffix in _HOLD_NESTED and can_write(source_field)):
                fields.append(new_field(name, Kind.TEXT))
                values = list(map(_as_text, values))
            else:
                fields.append(_unconstrained(source_field, name))
            carried.append(values)
            aliases.append(source_field.alias())
    return Features(fields, aliases, _WKB_TYPES[output.shape], crs, columns, carried, shapes, suffix)


def _set_shapes(features: list[QgsFeature], shapes: Geometries) -> None:
    geometry = QgsGeometry()
    for feature, blob in zip(features, shapely.to_wkb(shapes, output_dimension=2)):
        if blob is None:
            feature.clearGeometry()
        else:
            geometry.fromWkb(blob)
            feature.setGeometry(geometry)


def _values(kind: Kind, column: Any) -> list[Any]:
    if kind is Kind.DATE:
        return [None if value is None else QDate(value.year, value.month, value.day) for value in column]
    return plain_values(kind, column)


def _unconstrained(source: QgsField, name: str) -> QgsField:
    return QgsField(
        name, source.type(), source.typeName(), source.length(), source.precision(), subType=source.subType()
    )


def _as_text(value: Any) -> str | None:
    if isinstance(value, QByteArray):
        return value.data().hex()
    if is_null(value):
        return None
    return value if isinstance(value, str) else as_json(value)
