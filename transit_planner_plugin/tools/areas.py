"""Boundaries and districts as valid polygons, and merging many shapes without a long silence."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Geometries, Ints
from ..monitor import Monitor
from ..table import Table
from ..text import tr

# Moves a table that a tool made from the CRS that is named into the plane.
Place = Callable[[Table, str], Table]
_BATCH = 200


def polygon_parts(shapes: Geometries) -> tuple[Geometries, Ints]:
    """The single, valid polygons in some shapes, and the shape that each comes from."""
    shapes, rows = shapes.copy(), np.arange(len(shapes))
    invalid = ~shapely.is_valid(shapes)
    shapes[invalid] = shapely.make_valid(shapes[invalid])
    while (shapely.get_type_id(shapes) > shapely.GeometryType.POLYGON).any():
        shapes, owner = shapely.get_parts(shapes, return_index=True)
        rows = rows[owner]
    keep = shapely.area(shapes) > 0
    return shapes[keep], rows[keep]


def polygons(table: Table) -> tuple[Geometries, Ints]:
    """`polygon_parts` of a layer that must have some."""
    parts, rows = polygon_parts(table.shapes())
    if len(parts) == 0:
        raise table.error(tr("It has no polygons. Choose a layer of areas."))
    return parts, rows


def union(shapes: Geometries, monitor: Monitor) -> Any:
    """The union, made from batches of neighbours so that Cancel is heard between them."""
    size = _BATCH
    while len(shapes) > size:
        west, south = shapely.bounds(shapes)[:, :2].T
        strip = np.argsort(np.argsort(west)) // int(np.sqrt(len(shapes) * size))
        shapes = shapes[np.lexsort((south, strip))]
        merged = [shapely.union_all(shapes[chunk]) for chunk in monitor.silent().chunks(len(shapes), size)]
        shapes, size = np.array(merged, dtype=object), 4
    return shapely.union_all(shapes)


def point_shapes(xy: Floats) -> Geometries:
    """Points, with None where a position is NaN."""
    points = shapely.points(np.nan_to_num(xy))
    points[np.isnan(xy[:, 0])] = None
    return points
