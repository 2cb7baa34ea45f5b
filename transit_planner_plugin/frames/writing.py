"""Rows to data frames."""

from __future__ import annotations

import geopandas
import pandas
from pyproj import CRS

from ..core.crs_codes import WGS84
from ..core.monitor import Monitor
from ..declare.outputs import Kind, Output, Shape
from ..declare.results import Rows
from ..planning.columns import free_name, plain_values, stored_kind
from .reading import FrameReader

_TYPES = {Kind.TEXT: "string", Kind.INTEGER: "Int64", Kind.REAL: "float64", Kind.DATE: "datetime64[s]"}


def frame_of(output: Output, rows: Rows, reader: FrameReader, monitor: Monitor) -> pandas.DataFrame:
    """A GeoDataFrame in the CRS of the rows' source, or a DataFrame for an output without geometry."""
    columns = {}
    for field in output.fields:
        kind = stored_kind(field.kind, rows.columns[field.name], monitor)
        columns[field.name] = pandas.Series(plain_values(kind, rows.columns[field.name]), dtype=_TYPES[kind])
    origin = reader.origins.get(rows.source) if rows.source is not None else None
    if origin and rows.source_rows is not None and len(origin.attributes.columns):
        declared = {name.casefold(): values for name, values in columns.items()}
        for name, values in origin.attributes.iloc[rows.source_rows].reset_index(drop=True).items():
            if not (len(values) and name.casefold() in declared and _agree(declared[name.casefold()], values)):
                columns[free_name(name, columns)] = values
    frame = pandas.DataFrame(columns)
    if output.shape is Shape.NONE:
        return frame
    shapes = rows.geometry
    crs = origin.crs if origin else (rows.crs or None) if rows.source is None else CRS(WGS84)
    if shapes is not None and rows.source is not None:
        crs = crs or reader.projection.first_crs  # the source may be a table
        if crs:
            shapes = reader.projection.from_plane(shapes, crs, monitor)
    return geopandas.GeoDataFrame(frame, geometry=geopandas.GeoSeries(shapes, index=frame.index, crs=crs))


def _agree(first: pandas.Series, second: pandas.Series) -> bool:
    return bool(first.isna().equals(second.isna()) and first.dropna().tolist() == second.dropna().tolist())
