"""The projection of `projection.py`, with QGIS's own transforms.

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
    QgsGeometry,
)

from ..arrays import Floats
from ..projection import Projection
from . import systems

_WKB_HEADER = struct.Struct("<BII")


class QgisProjection(Projection[QgsCoordinateReferenceSystem]):
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        super().__init__()
        self._context = context

    def system(self, definition: str) -> QgsCoordinateReferenceSystem:
        return systems.system(definition)

    def name(self, crs: QgsCoordinateReferenceSystem) -> str:
        return crs.authid() or crs.description()

    def transform(
        self, xy: Floats, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> Floats:
        return _transform(xy, QgsCoordinateTransform(source, target, self._context))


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
