"""Moving geometry between any CRS and the plane of `plane.py`, with QGIS's own transforms.

pyproj is never used: it crashes QGIS 3.44 on repeated runs in a background thread.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from .. import plane
from ..arrays import Floats, Geometries
from ..monitor import Monitor

_CHUNK = 50_000
_WKB_HEADER = struct.Struct("<BII")


class OutsideCrsError(Exception):
    """The coordinates of the shape in `row` mean nothing in its CRS."""

    def __init__(self, row: int) -> None:
        super().__init__(row)
        self.row = row


class Projection:
    """The plane around one layer. Others pass through that layer's CRS, so the project's datum shifts apply."""

    def __init__(
        self, shapes: Geometries, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self._home, self._context = crs, context
        xy, rows = shapely.get_coordinates(shapes, return_index=True)
        # A real vertex, not a mean: a mean can fall on the far side of the Earth where data spans 180°.
        middle = int(np.argmin(np.abs(xy - np.nanmedian(xy, axis=0)).sum(axis=1)))
        centre = self._move(xy[[middle]], [crs, QgsCoordinateReferenceSystem("EPSG:4326")])[0]
        if not (abs(centre[0]) <= 360 and abs(centre[1]) <= 90):
            raise OutsideCrsError(int(rows[middle]))
        self._plane = QgsCoordinateReferenceSystem.fromProj(plane.definition(*centre))

    def to_plane(self, shapes: Geometries, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Geometries:
        return self._move_shapes(shapes, [crs, self._home, self._plane], monitor)

    def from_plane(self, shapes: Geometries, crs: QgsCoordinateReferenceSystem, monitor: Monitor) -> Geometries:
        return self._move_shapes(shapes, [self._plane, self._home, crs], monitor)

    def _move_shapes(
        self, shapes: Geometries, way: Sequence[QgsCoordinateReferenceSystem], monitor: Monitor
    ) -> Geometries:
        xy, rows = shapely.get_coordinates(shapes, return_index=True)
        for chunk in monitor.silent().chunks(len(xy), _CHUNK):
            xy[chunk] = self._move(xy[chunk], way)
        failed = ~np.isfinite(xy).all(axis=1)
        if failed.any():
            raise OutsideCrsError(int(rows[np.argmax(failed)]))
        return shapely.set_coordinates(shapes.copy(), xy)

    def _move(self, xy: Floats, way: Sequence[QgsCoordinateReferenceSystem]) -> Floats:
        for source, target in zip(way, way[1:]):
            if source != target:
                xy = _transform(xy, QgsCoordinateTransform(source, target, self._context))
        return xy


def _transform(xy: Floats, transform: QgsCoordinateTransform) -> Floats:
    """All points in one call, as one line. The first that fails comes back as inf, and so do those after it."""
    line = QgsGeometry()
    line.fromWkb(_WKB_HEADER.pack(1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        if transform.isValid():
            line.transform(transform)
            return np.frombuffer(bytes(line.asWkb()), dtype="<f8", offset=_WKB_HEADER.size).reshape(-1, 2)
    except QgsCsException:
        if len(xy) > 1:
            half = len(xy) // 2
            first = _transform(xy[:half], transform)
            rest = (
                _transform(xy[half:], transform) if np.isfinite(first).all() else np.full((len(xy) - half, 2), np.inf)
            )
            return np.vstack([first, rest])
    return np.full(xy.shape, np.inf)
