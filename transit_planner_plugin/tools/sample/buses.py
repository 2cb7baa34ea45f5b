"""The sample region's hospitals and buses. The last route serves a village that cannot get home from the hospital."""

from __future__ import annotations

import math

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.arrays import Floats
from ...core.monitor import Monitor
from ...core.plane import chainages
from ...core.record import Record
from ...core.table import Table
from ...declare.results import Rows
from ...network.build import build_network
from ...network.places import read_places
from ...network.settings import NetworkSettings
from ...network.streets import read_streets
from ...transit.timetable import Alignment, Pattern, Route, Stop, StopTimes
from .railway import Railway
from .town import Streets

_VILLAGES, _APART_M, _STOP_SPACING_M, _METRES_PER_SECOND = 7, 2500, 400, 5.0
_HOURLY_S = 3600 * np.arange(7, 19)
_MORNING_S = np.array([7.5, 8.5]) * 3600


def hospital_spots(railway: Railway, streets: Streets) -> Floats:
    """On a street near each of the three largest stations."""
    vertices = shapely.get_coordinates(streets.lines)
    return vertices[cKDTree(vertices).query(railway.xy[np.argsort(-railway.size)[:3]] + [150, 150])[1]]


def bus_routes(stations: Rows, roads: Rows, cells: Rows) -> list[Route]:
    """From the villages that are furthest from a station, to the nearest one."""
    station_xy, homes = (shapely.get_coordinates(shapely.centroid(own.geometry)) for own in (stations, cells))
    lines = Table("", {}, roads.geometry)
    far_m, nearest = cKDTree(station_xy).query(homes)
    villages: list[int] = []
    for cell in np.argsort(-np.minimum(far_m, 1600) - np.asarray(cells.columns["population"]), kind="stable").tolist():
        if (
            far_m[cell] > 1200
            and len(villages) < _VILLAGES
            and all(math.dist(homes[cell], homes[own]) > _APART_M for own in villages)
        ):
            villages.append(cell)
    ends = read_places(
        Table("", {}, shapely.points(np.vstack([homes[villages], station_xy[nearest[villages]]]))), "", Record()
    )
    network = build_network(read_streets(lines, NetworkSettings(), Record()), [ends], Record(), Monitor())
    node = network.connectors[ends].feature_node
    paths = network.graph.router.paths(node[: len(villages)], node[len(villages) :], Monitor())
    routes = []
    for n, village in enumerate(villages):
        arcs, station = paths.of(n), stations.columns["name"][nearest[village]]
        line = shapely.get_coordinates(network.graph.path_lines(arcs, 0 * arcs))
        length_m = float(chainages(line)[-1])
        share = np.linspace(0, 1, max(round(length_m / _STOP_SPACING_M), 1) + 1)
        spots = shapely.get_coordinates(
            shapely.line_interpolate_point(shapely.linestrings(line), share, normalized=True)
        )
        names = [*(f"B{n + 1}-{k + 1}" for k in range(len(share) - 1)), station]
        stops = tuple(
            Stop(f"B{n + 1}-{k + 1}", name, (x, y)) for k, (name, (x, y)) in enumerate(zip(names, spots.tolist()))
        )
        starts_s, times_s = (
            _HOURLY_S if n < len(villages) - 1 else _MORNING_S,
            60 * np.ceil(share * length_m / _METRES_PER_SECOND / 60),
        )
        patterns = (
            Pattern(f"B{n + 1}_0", 0, stops, StopTimes.alike(starts_s, times_s), Alignment(line, share * length_m)),
            Pattern(
                f"B{n + 1}_1",
                1,
                stops[::-1],
                StopTimes.alike(starts_s + 1800, times_s),
                Alignment(line[::-1], share * length_m),
            ),
        )
        routes.append(Route(f"B{n + 1}", f"B{n + 1} {station}", patterns, agency="1"))
    return routes
