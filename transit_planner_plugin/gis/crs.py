"""The projection of `core/projection.py`, with QGIS's own transforms.

pyproj is never used: it crashes QGIS 3.44 on repeated runs in a background thread.
"""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsGeometry,
)

from ..core.arrays import Floats
from ..core.projection import Projection
from ..core.record import Record
from . import systems

_WKB_HEADER = struct.Struct("<BII")


class QgisProjection(Projection[QgsCoordinateReferenceSystem]):
    def __init__(self, context: QgsCoordinateTransformContext, record: Record) -> None:
        super().__init__(record)
        self._context = context

    def system(self, definition: str) -> QgsCoordinateReferenceSystem:
        return systems.system(definition)

    def name(self, crs: QgsCoordinateReferenceSystem) -> str:
        return crs.authid() or crs.description()

    def transform(
        self, xy: Floats, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Floats:
        return _transform(xy, QgsCoordinateTransform(source, target, self._context))

    def grids(self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> list[str]:
        ways = QgsDatumTransform.operations(source, target)
        return list(dict.fromkeys(str(grid.shortName) for way in ways for grid in way.grids))

    def transform_without_grids(
        self, xy: Floats, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Floats:
        context = QgsCoordinateTransformContext()
        for way in [way for way in QgsDatumTransform.operations(source, target) if not way.grids][:1]:
            context.addCoordinateOperation(source, target, way.proj)
        return _transform(xy, QgsCoordinateTransform(source, target, context))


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
            if np.isfinite(first).all():
                return np.vstack([first, _transform(xy[half:], transform)])
            return np.vstack([first, np.full((len(xy) - half, 2), np.inf)])
    return np.full(xy.shape, np.inf)
