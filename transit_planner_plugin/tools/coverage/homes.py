"""The points at which residents are taken to live."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...core.areas import point_shapes
from ...core.arrays import Floats, Geometries, Ints, ranges
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import number, tr
from ...network.places import Places
from .settings import Settings

_SPACING_M = 50.0
_MOST_PER_SIDE, _MOST_POINTS = 20, 200_000


@dataclass(frozen=True)
class Homes:
    """Per point: its feature, its share of that feature's people, and the ground that it stands for on the map.

    `outline` is the ground of each whole feature.
    """

    places: Places
    row: Ints
    share: Floats
    ground: Geometries
    outline: Geometries


def find_homes(residents: Places, settings: Settings, record: Record, monitor: Monitor) -> Homes:
    table, xy = residents.table, residents.xy
    shapes = table.shapes().copy()
    invalid = ~shapely.is_valid(shapes)
    shapes[invalid] = shapely.make_valid(shapes[invalid])
    area = np.nan_to_num(shapely.area(shapes))
    is_area, half_m = area > 0, max(settings.gap_distance_m, 1.0) / 2
    row, ground = np.arange(len(table)), np.where(is_area, shapes, shapely.box(*(xy - half_m).T, *(xy + half_m).T))
    outline = ground
    if is_area.any() and settings.spread:
        record.assume(tr("The people of each polygon are spread evenly over it."))
        inner_row, inner_xy, inner_ground = _grid(shapes, np.flatnonzero(is_area), monitor)
        whole = np.setdiff1d(row, inner_row)
        row, xy, ground = (
            np.concatenate([whole, inner_row]),
            np.vstack([xy[whole], inner_xy]),
            np.concatenate([ground[whole], inner_ground]),
        )
    elif is_area.any():
        record.assume(tr("The people of each polygon live at its centre."))
        width_m = float(np.sqrt(np.median(area[is_area])))
        if width_m > settings.stops.radius_m:
            record.warn(
                tr(
                    "The polygons of “{layer}” are about {width} m wide, which is coarse for these radii. "
                    "Consider spreading their people evenly.",
                    layer=table.name,
                    width=number(width_m),
                )
            )
    points = point_shapes(xy)
    each, homes = np.arange(len(row)), Table(table.name, {}, points, [table.feature_ids[n] for n in row.tolist()])
    return Homes(
        Places(homes, "", residents.labels(row), each, each, xy), row, 1 / np.bincount(row)[row], ground, outline
    )


def _grid(shapes: Geometries, rows: Ints, monitor: Monitor) -> tuple[Ints, Floats, Geometries]:
    """The centres of a grid over each polygon that fall inside it, with their features and their grid cells."""
    low, high = np.hsplit(shapely.bounds(shapes[rows]), 2)
    most = int(np.clip(np.sqrt(_MOST_POINTS / len(rows)), 2, _MOST_PER_SIDE))
    steps = np.clip(np.round((high - low) / _SPACING_M), 1, most).astype(int)
    counts = steps.prod(axis=1)
    owner, n = np.repeat(np.arange(len(rows)), counts), ranges(np.zeros(len(rows), dtype=int), counts)
    size = ((high - low) / steps)[owner]
    xy = low[owner] + (np.column_stack([n % steps[owner, 0], n // steps[owner, 0]]) + 0.5) * size
    inside = np.zeros(len(xy), dtype=bool)
    shapely.prepare(shapes)
    for chunk in monitor.chunks(len(xy), 20_000):
        inside[chunk] = shapely.intersects(shapes[rows[owner[chunk]]], shapely.points(xy[chunk]))
    xy, size = xy[inside], size[inside]
    return rows[owner[inside]], xy, shapely.box(*(xy - size / 2).T, *(xy + size / 2).T)
