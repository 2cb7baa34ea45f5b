"""Which places a route or a stop comes close to."""

from __future__ import annotations

import numpy as np
import shapely
from scipy import sparse

from ..arrays import Geometries, Ints, Sparse
from ..monitor import Monitor
from ..plane import distance_m
from .places import Places


def ones(rows: Ints, columns: Ints, shape: tuple[int, int]) -> Sparse:
    """A CSR matrix that is positive at each (row, column); pairs with a negative number are skipped."""
    keep = (rows >= 0) & (columns >= 0)
    return sparse.csr_matrix((np.ones(int(keep.sum()), dtype=np.float32), (rows[keep], columns[keep])), shape=shape)


def within(shapes: Geometries, places: Places, radius_m: float, monitor: Monitor) -> Sparse:
    """Shapes × places, positive where a feature of the place is within a straight distance of the shape."""
    rows = np.flatnonzero(np.isfinite(places.xy[:, 0]))
    tree = shapely.STRtree(shapes)
    reach = radius_m * 1.1 + 0.01  # room for the plane's scale
    found = []
    for chunk in monitor.chunks(len(rows), 200):
        xy = places.xy[rows[chunk]]
        point, shape = tree.query(shapely.box(*(xy - reach).T, *(xy + reach).T))
        nearest = shapely.get_coordinates(shapely.shortest_line(shapes[shape], shapely.points(xy[point])))[::2]
        close = distance_m(xy[point], nearest) <= radius_m + 1e-3
        found.append((shape[close], places.place[rows[chunk][point[close]]]))
    shape, place = (np.concatenate(side) for side in zip(*found))
    return ones(shape, place, (len(shapes), len(places)))
