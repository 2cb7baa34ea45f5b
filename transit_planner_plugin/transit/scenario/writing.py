"""A scenario as the bytes of a GeoPackage."""

from __future__ import annotations

import contextlib
import functools
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...core.areas import point_shapes
from ...core.arrays import Geometries
from ...core.monitor import Monitor
from ...core.text import translated
from ...declare.outputs import Kind, Output, Shape
from ...formats import geopackage
from ...formats.clock import clock_text, time_text
from ...formats.drafts import scratch_folder, writing
from ..gtfs.writing import Row, frequency_rows
from ..timetable import Pattern, Route, Stop, Timetable
from . import layout
from .content import Scenario
from .header import Header

_SQL_TYPES = {Kind.TEXT: "TEXT", Kind.ID: "TEXT", Kind.INTEGER: "INTEGER", Kind.REAL: "REAL"}
_GEOMETRY_TYPES = {Shape.NONE: "", Shape.POINT: "POINT", Shape.LINE: "LINESTRING", Shape.POLYGON: "POLYGON"}


def scenario_bytes(
    scenario: Scenario,
    settings: Mapping[str, Any],
    in_degrees: Callable[[Geometries], Geometries],
    monitor: Monitor,
    *,
    is_named: bool = True,
) -> bytes:
    with scratch_folder() as folder, writing(translated(layout.SCENARIO_FILE.title), Path(folder)):
        path = Path(folder) / "scenario.gpkg"
        with contextlib.closing(sqlite3.connect(path)) as database:
            geopackage.create(database)
            for table, rows, shapes in _tables(scenario, monitor):
                types = {field.name: _SQL_TYPES[field.kind] for field in table.fields}
                # An empty cell is NULL, as in a feature that the planner adds.
                values = ([None if (value := row.get(name)) == "" else value for name in types] for row in rows)
                placed = None if shapes is None else in_degrees(shapes)
                geopackage.add_table(database, table.name, types, values, _GEOMETRY_TYPES[table.shape], placed)
            for table in layout.EDITABLE:
                database.execute(f"create table {layout.SAVED}{table.name} as select * from {table.name}")  # nosec B608
            checksum = geopackage.checksum(database, layout.SUMMED)
            header = Header(scenario.name, scenario.day, settings, checksum, is_named)
            geopackage.add_table(database, layout.ABOUT, {"key": "TEXT", "value": "TEXT"}, header.rows())
            database.commit()
        return path.read_bytes()


def _tables(scenario: Scenario, monitor: Monitor) -> Iterator[tuple[Output, Iterable[Row], Geometries | None]]:
    timetable = scenario.timetable.in_use()
    patterns, hubs = timetable.patterns, scenario.hubs
    lines = [shapely.linestrings(pattern.alignment.xy) for _, pattern in patterns]
    yield layout.ROUTES, _routes(timetable), np.array(lines, dtype=object)
    yield layout.STOPS, map(_stop, timetable.stops), point_shapes(np.reshape([s.xy for s in timetable.stops], (-1, 2)))
    yield layout.TRIPS, (row for route, pattern in patterns for row in _trips(route, pattern)), None
    yield layout.STOP_TIMES, _stop_times(timetable, monitor), None
    yield layout.FREQUENCIES, (row for _, pattern in patterns for row in frequency_rows(pattern)), None
    yield layout.TRANSFERS, (transfer._asdict() for transfer in timetable.transfers), None
    yield layout.AGENCIES, ({"agency_id": key, **vars(agency)} for key, agency in timetable.agencies.items()), None
    hub_rows = [dict(zip(hubs.columns, row)) for row in zip(*hubs.columns.values())] if hubs else []
    yield layout.HUBS, hub_rows, hubs.geometry if hubs else None
    yield layout.AREAS, [{}] * (0 if scenario.areas is None else len(scenario.areas)), scenario.areas


def _routes(timetable: Timetable) -> Iterator[Row]:
    for position, route in enumerate(timetable.routes):
        for pattern in route.patterns:
            yield {
                "route_name": route.name,
                "route_id": route.id,
                "direction": pattern.direction if pattern.direction >= 0 else None,
                "headway_min": pattern.mean_headway_min,  # SQLite stores NaN as NULL
                "first_time": clock_text(pattern.starts_s[0]),
                "last_time": clock_text(pattern.starts_s[-1]),
                "trips": pattern.trip_count,
                "run_min": float(pattern.times_s[-1]) / 60,
                "length_m": float(pattern.alignment.length_m),
                "route_type": route.route_type,
                "colour": position if route.colour < 0 else route.colour,
                "reading": route.reading,
                "pattern_id": pattern.id,
                "drawn": pattern.alignment.drawn,
                "shape_id": pattern.alignment.shape_id,
                "route_short_name": route.names[0],
                "route_long_name": route.names[1],
                "route_color": route.own_colour,
                "agency_id": route.agency,
                "feed": route.feed,
            }


def _stop(stop: Stop) -> Row:
    return {
        "name": stop.name,
        "reading": stop.reading,
        "stop_id": stop.id,
        "parent_station": stop.parent,
        "location_type": int(stop.is_station),
        "feed": stop.feed,
    }


def _trips(route: Route, pattern: Pattern) -> Iterator[Row]:
    starts_s = pattern.stop_times.departure_s[:, 0].tolist()
    for start_s, trip_id, trip in sorted(zip(starts_s, pattern.trip_ids, pattern.stop_times.trips)):
        yield {
            "route_name": route.name,
            "departs": time_text(start_s),
            "headsign": trip.headsign or pattern.stops[-1].name,
            "block_id": trip.block,
            "trip_id": trip_id,
            "pattern_id": pattern.id,
        }


def _stop_times(timetable: Timetable, monitor: Monitor) -> Iterator[Row]:
    text = functools.cache(time_text)
    for done, (_, pattern) in enumerate(timetable.patterns):
        monitor.progress(done / len(timetable.patterns))
        for trip_id, *own in zip(pattern.trip_ids, *(each.tolist() for each in pattern.stop_times.arrays)):
            for n, (arrival_s, departure_s, pickup, drop_off, timing) in enumerate(zip(*own)):
                yield {
                    "trip_id": trip_id,
                    "stop_id": pattern.stops[n].id,
                    "arrival_time": text(arrival_s),
                    "departure_time": text(departure_s),
                    "stop_sequence": n + 1,
                    "pickup_type": pickup,
                    "drop_off_type": drop_off,
                    "timepoint": timing,
                }
