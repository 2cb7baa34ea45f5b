"""The sample region as the files that an office has: a census mesh table, timetables, riders and an OD cross-table."""

from __future__ import annotations

import csv
import datetime
import io
from collections.abc import Callable, Iterable
from dataclasses import replace

import numpy as np
import shapely

from ...core.arrays import Floats, Geometries, Ints, sums
from ...core.monitor import Monitor
from ...core.plane import chainages
from ...core.table import Table
from ...core.text import language
from ...declare.results import Rows, ToolResult
from ...formats.mesh_codes import half_mesh_codes
from ...transit.gtfs.publication import Agency, Days
from ...transit.gtfs.writing import Schedule, feed_files, zipped
from ...transit.timetable import ROUTE_TYPES, Alignment, Pattern, Route, Stop, StopTimes, Timetable
from .buses import bus_routes
from .region import CRS

# Points of the sample's CRS as longitudes and latitudes, both of shape (n, 2).
ToDegrees = Callable[[Floats], Floats]

_METRES_PER_SECOND, _STOP_LOSS_S = 17, 45
_STOP_REACH_M, _RIDES_EACH = 400, 0.012
_FIRST_TRAIN_S, _SERVICE_S = 6 * 3600, 18 * 3600


def with_office_files(
    region: ToolResult,
    place: Callable[[Table, str], Table],
    in_degrees: Callable[[Geometries], Geometries],
    monitor: Monitor,
) -> ToolResult:
    def to_degrees(xy: Floats) -> Floats:
        return shapely.get_coordinates(in_degrees(place(Table("", {}, shapely.points(xy)), CRS).shapes()))

    layers = region.layers
    trains = _trains(layers["OUTPUT"], layers["PATTERNS"])
    buses = bus_routes(layers["OUTPUT"], layers["ROADS"], layers["POPULATION"])
    files = {
        "MESH_TABLE": _mesh_table(layers["POPULATION"], to_degrees),
        "OD_TABLE": _cross_table(layers["OUTPUT"], layers["OD"]),
        "RIDER_TABLE": _rider_table(buses, layers["POPULATION"]),
        "FEED": _feed(trains, to_degrees, monitor),
        "TIMETABLE": _feed([*trains, *buses], to_degrees, monitor),
    }
    return replace(region, files=files)


def _csv(rows: Iterable[Iterable[object]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def _mesh_table(cells: Rows, to_degrees: ToDegrees) -> bytes:
    centres = to_degrees(shapely.get_coordinates(shapely.centroid(cells.geometry)))
    codes, square = np.unique(half_mesh_codes(centres), return_inverse=True)
    counts = [sums(square, cells.columns[field], len(codes)).astype(int) for field in ("population", "elderly")]
    return _csv([("KEY_CODE", "population", "age_65_up"), *zip(codes, *counts)])


def _rider_table(buses: list[Route], cells: Rows) -> bytes:
    """People ride from the outer half of a route, and walk to the station from the rest."""
    homes = shapely.centroid(cells.geometry)
    rows = []
    for route in buses:
        stops = route.patterns[0].stops
        outer = shapely.multipoints([stop.xy for stop in stops[: len(stops) // 2]])
        people = np.asarray(cells.columns["population"])[shapely.distance(homes, outer) < _STOP_REACH_M].sum()
        rows.append((route.name, round(_RIDES_EACH * people * np.sqrt(len(route.patterns[0].stop_times.trips)))))
    return _csv([("路線名", "利用者数") if language() == "ja" else ("route", "riders"), *rows])


def _cross_table(stations: Rows, od: Rows) -> bytes:
    names = stations.columns["name"]
    trips = np.zeros((len(names), len(names)), dtype=int)
    trips[od.columns["origin_id"] - 1, od.columns["destination_id"] - 1] = od.columns["flow"]
    return _csv([("", *names), *((name, *row) for name, row in zip(names, trips))])


def _trains(stations: Rows, calls: Rows) -> list[Route]:
    xy = shapely.get_coordinates(stations.geometry)
    stops = [Stop(str(n + 1), name, tuple(xy[n].tolist())) for n, name in enumerate(stations.columns["name"])]
    line, kind, station, stops_here, trains = (
        np.array(calls.columns[field]) for field in ("line", "train_type", "station_id", "stops", "trains")
    )

    def pattern(name: str, direction: int, rows: Ints) -> Pattern:
        passed, calling = station[rows] - 1, stops_here[rows] == 1
        along_m = chainages(xy[passed])
        times_s = along_m[calling] / _METRES_PER_SECOND + _STOP_LOSS_S * np.arange(calling.sum())
        starts_s = np.arange(_FIRST_TRAIN_S, _FIRST_TRAIN_S + _SERVICE_S, _SERVICE_S // trains[rows[0]])
        served = tuple(stops[n] for n in passed[calling])
        stop_times = StopTimes.alike(starts_s, times_s.astype(int))
        return Pattern(f"{name}_{direction}", direction, served, stop_times, Alignment(xy[passed], along_m[calling]))

    routes = []
    for one_line, one_kind in dict.fromkeys(zip(line.tolist(), kind.tolist())):
        rows, name = np.flatnonzero((line == one_line) & (kind == one_kind)), f"{one_line}_{one_kind}"
        patterns = (pattern(name, 0, rows), pattern(name, 1, rows[::-1]))
        routes.append(Route(name, f"{one_line} {one_kind}", patterns, ROUTE_TYPES["rail"], agency="1"))
    return routes


def _feed(routes: list[Route], to_degrees: ToDegrees, monitor: Monitor) -> bytes:
    agency = Agency("Sample Railway", "https://railway.example/", "Asia/Tokyo", language())
    days = Days(datetime.date(2025, 4, 1), datetime.date(2026, 3, 31))
    schedule = Schedule(Timetable(routes, agencies={"1": agency}), days, to_degrees)
    return zipped(feed_files(schedule, monitor), schedule, monitor)
