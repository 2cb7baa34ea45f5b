"""Rows to layers."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate

from ..monitor import Monitor
from ..text import translated
from ..tools.columns import free_name, plain_values, stored_kind
from ..tools.declarations import Kind, Output, Shape
from ..tools.result import Rows
from .compat import new_field
from .destinations import cannot_write, file_location
from .reading import Reader

_WKB_TYPES = {
    Shape.NONE: QgsWkbTypes.Type.NoGeometry,
    Shape.POINT: QgsWkbTypes.Type.Point,
    Shape.LINE: QgsWkbTypes.Type.LineString,
    Shape.POLYGON: QgsWkbTypes.Type.Polygon,
}
_CHUNK = 2000

OpenSink = Callable[[QgsFields, Any, QgsCoordinateReferenceSystem], tuple[QgsFeatureSink, str]]


def write(
    output: Output, rows: Rows, reader: Reader, open_sink: OpenSink, destination: str, monitor: Monitor
) -> list[str]:
    """Write the rows, close the sink, and return the fields' aliases.

    The aliases go into the style: on the sink's fields, each would put two warnings into the log.
    """
    origin = reader.origins.get(rows.source) if rows.source is not None else None
    crs = origin.crs if origin else reader.projection.system(rows.crs)
    shapes = rows.geometry
    if shapes is not None and origin:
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
            if not (0 <= twin < len(columns) and values and _values(*columns[twin]) == values):
                fields.append(_carried(source_field, fields))
                carried.append(values)
                aliases.append(source_field.alias())
    location = file_location(destination)
    is_csv = location is not None and location.path.suffix.lower() in (".csv", ".tsv")

    title = translated(output.title)
    try:
        sink, written = open_sink(fields, _WKB_TYPES[output.shape], crs)
    except QgsProcessingException as error:
        raise cannot_write(title, destination, error) from error
    try:
        for chunk in monitor.chunks(len(rows), _CHUNK):
            cells = [_values(kind, column[chunk]) for kind, column in columns] + [values[chunk] for values in carried]
            if is_csv:
                cells = [[_not_a_formula(value) for value in values] for values in cells]
            features = list(_features(fields, cells, None if shapes is None else shapes[chunk]))
            if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                raise cannot_write(title, written, sink.lastError())
        if not sink.flushBuffer():
            raise cannot_write(title, written, sink.lastError())
    finally:
        del sink  # this closes the file; a traceback would keep it open
    return aliases


def _features(fields: QgsFields, columns: list[list[Any]], shapes: Any) -> Iterator[QgsFeature]:
    blobs = [None] * len(columns[0]) if shapes is None else shapely.to_wkb(shapes, output_dimension=2)
    for values, blob in zip(zip(*columns), blobs):
        feature = QgsFeature(fields)
        feature.setAttributes(list(values))
        if blob is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(blob)
            feature.setGeometry(geometry)
        yield feature


def _values(kind: Kind, column: Any) -> list[Any]:
    if kind is Kind.DATE:
        return [None if value is None else QDate(value.year, value.month, value.day) for value in column]
    return plain_values(kind, column)


def _carried(source: QgsField, fields: QgsFields) -> QgsField:
    """An input's field without its constraints, under a name that is free."""
    name = free_name(source.name(), fields.names())
    return QgsField(
        name, source.type(), source.typeName(), source.length(), source.precision(), subType=source.subType()
    )


def _not_a_formula(value: Any) -> Any:
    """A spreadsheet would run a CSV cell such as =1+1; a leading apostrophe keeps it text."""
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return value if value[1:].replace(".", "", 1).isdigit() and value[0] in "+-" else "'" + value
    return value
