"""Zones, stations and stretches, put on the line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...core import plane
from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import exact, number, percent, tr
from ...formats.ids import id_text
from ...models.corridor.problem import Demand
from ...network.places import read_places
from ...planning.site_settings import SiteSettings
from ...planning.sites import read_sites
from ...planning.trips import read_trips
from .line import Corridor
from .settings import Settings

# Each is a possible position, and memory grows with the square of their number.
MOST_STATIONS = 2000
# Up to this speed people walk, and cut corners. A faster access mode runs beside the line, as in the paper.
_ON_FOOT_KMH = 7.0


@dataclass(frozen=True)
class Stops:
    """Stations in order of chainage. `row` is the feature that stands for each."""

    table: Table
    row: Ints
    chainage_m: Floats
    names: list[str]


def within_reach(
    table: Table, rows: Ints, labels: list[str], distance_m: Floats, limit_m: float, record: Record
) -> Bools:
    """Which of the features in `rows` are within the limit. The others are listed."""
    near = distance_m <= limit_m + 1e-6
    if not near.any():
        problem = tr(
            "All of it is more than {limit} m from the line; the nearest feature is {distance} m away. "
            "Check the layer's CRS, or raise the distance under Advanced Parameters.",
            limit=exact(limit_m),
            distance=number(float(np.nanmin(distance_m))),
        )
        raise table.error(problem)
    for out, reason in (
        (np.isnan(distance_m), tr("It has no geometry.")),
        (~near & ~np.isnan(distance_m), tr("It is more than {limit} m from the line.", limit=exact(limit_m))),
    ):
        named = [labels[n] for n in np.flatnonzero(out)]
        record.leave_out(table, rows[out], reason, labels=named, distances_m=distance_m[out])
    return near


def no_trips_error(od: Table, settings: Settings) -> PlannerError:
    problem = tr(
        "None of its trips goes along the line between two zones within {limit} m of it. "
        "Check the zone id field, or raise that distance.",
        limit=exact(settings.point_tolerance_m),
    )
    return od.error(problem)


def read_demand(
    line: Corridor, zones: Table, od: Table, settings: Settings, record: Record, monitor: Monitor
) -> tuple[Demand, float]:
    """The trips along the line, and the number of all trips in the table."""
    places = read_places(zones, settings.trips.zone_id_field, record)
    trips = read_trips(od, settings.trips, places, record, monitor)
    chainage, distance = line.locate(places.xy[places.row], monitor)
    names = [id_text(own) for own in places.ids]
    near = within_reach(zones, places.row, names, distance, settings.point_tolerance_m, record)
    used = near[trips.origin] & near[trips.destination]
    trips.leave_out(~used, tr("Its origin or destination zone was left out."), record)
    chainage = np.minimum(chainage.round(6), line.length_m)
    demand = Demand.of(chainage[trips.origin[used]], chainage[trips.destination[used]], trips.volume[used])
    if len(demand.low) == 0:
        raise no_trips_error(od, settings)
    record.assume(
        tr(
            "Trips start and end where the line is nearest to the middle of their zone. Zones more than {limit} m "
            "from the line are left out.",
            limit=exact(settings.point_tolerance_m),
        )
    )
    direct_m = plane.DETOUR * plane.distance_m(line.at(demand.low_m), line.at(demand.high_m))
    if settings.access_speed_kmh <= _ON_FOOT_KMH and (direct_m < demand.length_m).any():
        demand = replace(demand, shortcut_m=np.maximum(demand.length_m - direct_m, 0))
        record.assume(tr("Where the line winds, people who do not ride go direct: 1.3 times the straight line."))
    still = float(trips.volume[used][chainage[trips.origin[used]] == chainage[trips.destination[used]]].sum())
    if still:
        record.assume(
            tr(
                "Trips that start and end at one chainage, such as those within a zone, never ride: {count} ({share}).",
                count=number(still),
                share=percent(still, trips.total),
            )
        )
    return demand, trips.total


def read_stops(
    line: Corridor,
    table: Table,
    name_field: str,
    anchors_m: Floats,
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> Stops:
    """Stations that are as good as at one of `anchors_m` are put there, and those as good as together become one."""
    sites = read_sites(table, SiteSettings(name_field=name_field), record)
    rows = sites.places.row
    chainage, distance = line.locate(sites.places.xy[rows], monitor)
    near = np.flatnonzero(within_reach(table, rows, sites.names, distance, settings.station_tolerance_m, record))
    if (count := len(near) + len(anchors_m) - 2) > MOST_STATIONS:
        problem = tr(
            "With it the line has {count} stations, and at most {most} can be planned. Filter the layer to this "
            "route's stations, or plan the line in parts.",
            count=number(count),
            most=number(MOST_STATIONS),
        )
        raise table.error(problem)
    same_m = max(settings.same_station_m, 1e-3)
    anchor = anchors_m[np.abs(chainage[near, None] - anchors_m).argmin(axis=1)]
    anchored = np.zeros(len(rows), dtype=bool)
    anchored[near] = np.abs(anchor - chainage[near]) <= same_m
    chainage[anchored] = anchor[anchored[near]]
    groups: list[list[int]] = []
    for site in near[np.lexsort((distance[near], chainage[near]))]:
        first = groups[-1][0] if groups else site
        if groups and chainage[site] - chainage[first] <= (0 if anchored[site] or anchored[first] else same_m):
            groups[-1].append(site)
        else:
            groups.append([site])
    twins = [site for group in groups for site in group[1:]]
    reason = tr(
        "It counts as one station with another, within {limit} m along the line.", limit=exact(settings.same_station_m)
    )
    record.leave_out(table, rows[twins], reason, labels=[sites.names[site] for site in twins])
    firsts = [group[0] for group in groups]
    middles = [chainage[group[0]] / 2 + chainage[group[-1]] / 2 for group in groups]
    return Stops(table, rows[firsts], np.array(middles), [sites.names[site] for site in firsts])


def covered(
    routes: Sequence[tuple[Corridor, Floats]], table: Table, reach_m: float, record: Record, monitor: Monitor
) -> tuple[Ints, Ints]:
    """Pairs of a position and a feature: a polygon that holds it, or a line drawn beside it within `reach_m`.

    `routes` are lines with the chainages of their positions, which are numbered on from one line to the next.
    """
    shapes = table.shapes()
    points = shapely.points(np.vstack([line.at(position_m) for line, position_m in routes]))
    dimension = shapely.get_dimensions(shapes)
    if not (dimension > 0).any():
        raise table.error(
            tr("It has only points. Draw each stretch as a polygon over the line, or as a line along it.")
        )
    areas = np.flatnonzero(dimension == 2)
    area, position = shapely.STRtree(points).query(shapely.make_valid(shapes[areas]), "intersects")
    positions, rows = [position], [areas[area]]
    lines = np.flatnonzero(dimension == 1)
    for part, owner in zip(*shapely.get_parts(shapes[lines], return_index=True)):
        if not part.is_empty:
            is_beside = []
            for line, position_m in routes:
                along = line.locate(shapely.get_coordinates(part), monitor)[0]
                is_beside.append((position_m >= along.min() - 1e-6) & (position_m <= along.max() + 1e-6))
            beside = np.flatnonzero(np.concatenate(is_beside))
            positions.append(beside[shapely.distance(points[beside], part) <= reach_m + 1e-3])
            rows.append(np.full(len(positions[-1]), lines[owner]))
    position, row = np.concatenate(positions), np.concatenate(rows)
    record.leave_out(table, np.setdiff1d(np.arange(len(table)), row), tr("It covers no possible station on the line."))
    return position, row
