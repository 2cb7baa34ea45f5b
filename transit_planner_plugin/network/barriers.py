"""Floods, landslides and road works: shapes that close the streets they touch, or slow them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ..core.areas import point_shapes, single_parts
from ..core.arrays import Bools, Floats, Geometries, Ints
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.table import Table
from ..core.text import exact, listing, number, tr
from ..formats.numbers import read_amounts
from .segments import SAME_POINT_M, Segments
from .settings import NetworkSettings

# A point that was clicked this close to a line is on it, and this close to a junction at that.
POINT_REACH_M, _JUNCTION_M = 20.0, 5.0
# An open street ends this far before a barrier, so that no route touches it.
_CLEARANCE_M = 0.5


@dataclass(frozen=True)
class Barriers:
    """Per single shape: its `row` in the table, and how many times as long travel takes there; inf closes."""

    table: Table
    shapes: Geometries
    row: Ints
    factor: Floats

    @cached_property
    def _dimension(self) -> Ints:
        return shapely.get_dimensions(self.shapes)

    @property
    def closed_areas(self) -> Geometries:
        return self.shapes[np.isinf(self.factor) & (self._dimension == 2)]

    def contain(self, xy: Floats) -> Bools:
        return _touched(self.closed_areas, point_shapes(xy))

    def block(self, start: Floats, end: Floats) -> Bools:
        """Whether the straight way between each two points meets a barrier that closes."""
        ways = shapely.linestrings(np.stack([start, end], axis=1)) if len(start) else np.empty(0, dtype=object)
        return _touched(self.shapes[np.isinf(self.factor) & (self._dimension > 0)], ways)

    def warn_of_lines(self, lines: Sequence[tuple[str, Floats]], record: Record) -> None:
        """Each of `lines` has a name and its vertices."""
        closing = self.shapes[np.isinf(self.factor)]
        is_point = shapely.get_dimensions(closing) == 0
        closing[is_point] = shapely.buffer(closing[is_point], POINT_REACH_M)
        drawn = np.array([shapely.linestrings(xy) for _, xy in lines], dtype=object)
        if names := [name for (name, _), is_met in zip(lines, _touched(closing, drawn)) if is_met]:
            record.warn(
                tr(
                    "These routes run through the barriers of “{layer}”, and count as if they still could: {routes}. "
                    "To stop them, redraw or delete them.",
                    layer=self.table.name,
                    routes=listing(dict.fromkeys(names), 20),
                )
            )

    def apply(self, segments: Segments, lines: Table, record: Record, monitor: Monitor) -> tuple[Segments, Ints]:
        """The segments that stay open, with their new costs; and the nodes of those that are closed."""
        tree = shapely.STRtree(segments.lines)
        shapes = self._on_lines(segments, tree)
        closes, is_area = np.isinf(self.factor), self._dimension == 2
        cuts = closes | is_area
        segments = _cut_at(segments, tree, shapes[cuts], np.where(closes, _CLEARANCE_M, 0)[cuts], monitor)
        barrier, segment = shapely.STRtree(segments.lines).query(shapes, predicate="intersects")
        monitor.check()
        # A polygon slows what lies in it. A point or a line slows the street from one junction to the next.
        factor, street = np.ones(len(segments.tail)), segments.streets()
        middle = shapely.points((segments.xy[segments.tail[segment]] + segments.xy[segments.head[segment]]) / 2)
        own = closes[barrier] | (is_area[barrier] & shapely.intersects(shapes[barrier], middle))
        np.maximum.at(factor, segment[own], self.factor[barrier[own]])
        by_street, whole = np.ones(street.max() + 1), ~closes[barrier] & ~is_area[barrier]
        np.maximum.at(by_street, street[segment[whole]], self.factor[barrier[whole]])
        factor = np.maximum(factor, by_street[street])
        is_open = np.isfinite(factor)
        if not is_open.any():
            raise self.table.error(tr("It closes all of “{layer}”. Choose other barriers.", layer=lines.name))
        idle = np.setdiff1d(self.row[~is_area], self.row[barrier])
        if len(barrier) == 0:
            idle = np.unique(self.row)
        if len(idle):
            record.warn(
                tr(
                    "Layer “{layer}”: these barriers touch no open line of the network: {ids}.",
                    layer=self.table.name,
                    ids=listing(self.table.names(idle)),
                )
            )
        record.assume(
            tr(
                "The barriers of “{layer}” close {closed} km of the network and slow {slowed} km, bridges included.",
                layer=self.table.name,
                closed=number(segments.length_m[~is_open].sum() / 1000),
                slowed=number(segments.length_m[is_open & (factor > 1)].sum() / 1000),
            )
        )
        factor[~is_open] = 1
        slowed = replace(segments, cost=segments.cost * factor, back_cost=segments.back_cost * factor)
        return slowed.without(~is_open), np.append(segments.tail[~is_open], segments.head[~is_open])

    def _on_lines(self, segments: Segments, tree: shapely.STRtree) -> Geometries:
        """The shapes, with a tiny square on the nearest line or junction in place of each point."""
        shapes, points = self.shapes.copy(), np.flatnonzero(self._dimension == 0)
        point, line = tree.query_nearest(shapes[points], max_distance=POINT_REACH_M, all_matches=False)
        xy = shapely.get_coordinates(shapely.shortest_line(tree.geometries[line], shapes[points[point]]))[::2]
        junctions = segments.xy[np.diff(segments.adjacency().indptr) > 2]
        if len(junctions) and len(xy):
            off_m, nearest = cKDTree(junctions).query(xy)
            xy = np.where((off_m <= _JUNCTION_M)[:, None], junctions[nearest], xy)
        shapes[points[point]] = shapely.box(*(xy - 5 * SAME_POINT_M).T, *(xy + 5 * SAME_POINT_M).T)
        return shapes


def read_barriers(table: Table | None, settings: NetworkSettings, record: Record) -> Barriers | None:
    if table is None or len(table) == 0:
        return None
    factor = np.full(len(table), settings.barrier_factor)
    if field := settings.barrier_factor_field:
        given = read_amounts(table, field, record)
        for row in np.flatnonzero((given > 0) & (given < 1)):
            problem = tr(
                "The factor {value} in field “{field}” is less than 1. Enter 2 for twice as long, or 0 to close.",
                value=exact(given[row]),
                field=field,
            )
            raise table.error(problem, int(row))
        factor = np.where(np.isnan(given), factor, np.where(given == 0, np.inf, given))
    shapes, rows = single_parts(table.shapes())
    record.leave_out(table, np.setdiff1d(np.arange(len(table)), rows), tr("It has no geometry."))
    shapely.prepare(shapes)
    return Barriers(table, shapes, rows, factor[rows])


def _touched(barriers: Geometries, shapes: Geometries) -> Bools:
    found = np.zeros(len(shapes), dtype=bool)
    found[shapely.STRtree(shapes).query(barriers, predicate="intersects")[1]] = True
    return found


def _cut_at(
    segments: Segments, tree: shapely.STRtree, shapes: Geometries, clearance_m: Floats, monitor: Monitor
) -> Segments:
    """With a node on either side of each spot where a segment meets the outline of a shape.

    Outlines are taken edge by edge, since a flood zone can have a million vertices.
    """
    is_area = shapely.get_dimensions(shapes) == 2
    outlines, owner = shapely.get_parts(np.where(is_area, shapely.boundary(shapes), shapes), return_index=True)
    xy, ring = shapely.get_coordinates(outlines, return_index=True)
    first = np.flatnonzero(ring[:-1] == ring[1:])
    cut, shares = [np.empty(0, dtype=int)], [np.empty(0)]
    for chunk in monitor.chunks(len(first), 20_000):
        edges = shapely.linestrings(np.stack([xy[first[chunk]], xy[first[chunk] + 1]], axis=1))
        edge, segment = tree.query(edges, predicate="intersects")
        spots, pair = shapely.get_coordinates(
            shapely.intersection(edges[edge], tree.geometries[segment]), return_index=True
        )
        segment, apart_m = segment[pair], clearance_m[owner[ring[first[chunk][edge[pair]]]]]
        share = segments.project(segment, spots)[0]
        apart = apart_m / np.maximum(segments.length_m[segment], SAME_POINT_M)
        cut += [segment, segment]
        shares += [share - apart, share + apart]
    return segments.cut(np.concatenate(cut), np.clip(np.concatenate(shares), 0, 1))[0]
