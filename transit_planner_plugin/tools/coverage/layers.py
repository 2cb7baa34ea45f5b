"""The rows of the coverage tool's outputs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...core.areas import point_shapes, polygon_parts, union
from ...core.arrays import Bools, Floats, Geometries, Ints, best_rows, ratio, sums
from ...core.monitor import Monitor
from ...core.table import Table
from ...declare.results import Rows
from ...network.places import Places
from . import outputs
from .homes import Homes
from .reach import Nearness
from .stops import Stops


@dataclass(frozen=True)
class Coverage:
    """Arrays have an entry per home. `groups` starts with the whole population, each under its field's name."""

    homes: Homes
    groups: list[tuple[str, Floats]]
    reach: Nearness
    covered: Bools
    uncovered: Bools
    district_names: list[str]
    district: Ints
    gap_shapes: Geometries
    gap: Ints

    @property
    def people(self) -> Floats:
        return self.groups[0][1]


def resident_rows(found: Coverage, residents: Places) -> Rows:
    """A polygon whose people are spread takes its distances and its district from the point nearest its centre."""
    homes, count = found.homes, len(residents.table)
    off_centre = np.nan_to_num(np.hypot(*(homes.places.xy - residents.xy[homes.row]).T))
    central = best_rows((homes.row,), off_centre)
    rank = found.gap[best_rows((homes.row,), found.gap < 0, found.gap)] + 1.0
    assessed = sums(homes.row, found.reach.assessed, count) > 0

    def total(values: Floats) -> Floats:
        return np.where(assessed, sums(homes.row, values, count), np.nan)

    columns = {
        "demand_id": residents.labels(np.arange(count)),
        "population": sums(homes.row, found.people, count),
        "covered": total(found.people * found.covered),
        "uncovered": total(found.people * found.uncovered),
        "share_pct": np.round(100 * total(homes.share * found.covered), 9),
        "stop_m": found.reach.distance_m[0, central],
        "station_m": found.reach.distance_m[1, central],
        "district": [found.district_names[n] or None for n in found.district[central]],
        "gap_rank": np.where(rank > 0, rank, np.nan),
    }
    points = point_shapes(residents.xy)
    return Rows(columns, points, residents.table, np.arange(count))


def gap_rows(found: Coverage, source: Table) -> Rows:
    rows, count = np.flatnonzero(found.gap >= 0), len(found.gap_shapes)
    gap, people, nearest_m = found.gap[rows], found.people[rows], found.reach.distance_m.min(axis=0)[rows]
    known = np.isfinite(nearest_m)
    columns = {
        "rank": np.arange(1, count + 1),
        "population": sums(gap, people, count),
        "in_group": sums(gap, found.groups[1][1][rows], count) if len(found.groups) > 1 else [None] * count,
        "district": [found.district_names[n] or None for n in found.district[rows[best_rows((gap,))]]],
        "area_km2": shapely.area(found.gap_shapes) / 1e6,
        "distance_m": ratio(
            sums(gap[known], people[known] * nearest_m[known], count), sums(gap, people * known, count)
        ),
    }
    return Rows(columns, found.gap_shapes, source)


def summary_rows(found: Coverage) -> Rows:
    columns: dict[str, list[Any]] = {field.name: [] for field in outputs.SUMMARY.fields}
    divisions: list[tuple[Sequence[str | None], Ints]] = [([None], np.zeros_like(found.district))]
    if any(found.district_names):
        outside = found.people[found.district == len(found.district_names) - 1].any()
        divisions.append((found.district_names if outside else found.district_names[:-1], found.district))
    for names, district in divisions:
        for group, people in found.groups:
            total, covered, uncovered, left_out = (
                sums(district, people * which, len(names))[: len(names)]
                for which in (True, found.covered, found.uncovered, ~found.reach.assessed)
            )
            values: tuple[Any, ...] = (
                names,
                [group] * len(names),
                total,
                covered,
                uncovered,
                100 * ratio(covered, total),
                left_out,
            )
            for column, more in zip(columns.values(), values):
                column += list(more)
    return Rows(columns)


def stop_rows(layers: Sequence[Stops], radii_m: Floats) -> Rows:
    is_station = np.concatenate([stops.is_station[stops.distinct] for stops in layers])
    xy = np.vstack([stops.places.xy[stops.distinct] for stops in layers])
    columns = {
        "name": [stops.names[row] or None for stops in layers for row in stops.distinct],
        "kind": np.where(is_station, "station", "stop"),
        "radius_m": radii_m[is_station.astype(int)],
        "departures": np.concatenate([stops.departures[stops.distinct] for stops in layers]),
        "counted": np.concatenate([stops.counted[stops.distinct] for stops in layers]),
    }
    return Rows(columns, point_shapes(xy), layers[0].places.table)


def reach_rows(reach: Nearness, source: Table, monitor: Monitor) -> Rows:
    smoothness = 16 if (shapely.get_dimensions(reach.cores) == 0).any() else 2
    shapes = [np.empty(0, dtype=object)]
    for chunk in monitor.chunks(len(reach.cores), 5000):
        shapes.append(shapely.buffer(reach.cores[chunk], reach.widths_m[chunk], quad_segs=smoothness))
    widened = np.concatenate(shapes)
    parts = polygon_parts(np.array([union(widened[~shapely.is_empty(widened)], monitor)]))[0]
    return Rows({"area_km2": shapely.area(parts) / 1e6}, parts, source)
