"""Layers of routes and stops to a timetable's routes: as planned, as imported from GTFS, or as drawn."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
import shapely

from ..core import palette
from ..core.arrays import Floats, run_starts
from ..core.monitor import Monitor
from ..core.plane import chainages
from ..core.record import Record
from ..core.table import Table
from ..core.text import exact, listing, number, tr
from ..formats.clock import seconds
from ..formats.numbers import to_number
from .line_settings import LineDefaults
from .stop_layers import Call, StopBook, amounts, find_field, is_closed, texts
from .timetable import BUS, ROUTE_TYPES, Alignment, Pattern, Route, StopTimes, departures_s, mode_of, trips_in

# A line has been edited if its length is this far from its field. The import bends lines to meet their stops.
_EDITED_SHARE, _IMPORTED_EDITED_SHARE = 0.0005, 0.15
MOST_STOP_TIMES = 20_000_000
_WEEK_MIN = 7 * 24 * 60


def read_routes(
    routes: Table,
    stops: Table | None,
    patterns: Table | None,
    defaults: LineDefaults,
    record: Record,
    monitor: Monitor = Monitor(),
) -> list[Route]:
    """The routes in the order of their first features. `patterns` is the GTFS import's table of that name."""
    shapes, book, fields = routes.shapes(), StopBook(stops, patterns, record), RouteFields(routes, defaults, record)
    lines: dict[str, list[Pattern]] = {}
    taken: set[str] = set()
    blank = shapely.is_missing(shapes) | shapely.is_empty(shapes)
    record.leave_out(routes, np.flatnonzero(blank), tr("It has no geometry."))
    for row in np.flatnonzero(~blank).tolist():
        monitor.check()
        route_id = fields.route_id[row] or fields.name[row] or f"F{routes.feature_ids[row]}"
        own = lines.setdefault(route_id, [])
        for line in fields.patterns(row, line_of(routes, row), route_id, book):
            line_id, n = line.id, len(own)
            while not line_id or line_id in taken:
                n += 1
                line_id = f"{route_id}#{n}"
            taken.add(line_id)
            own.append(replace(line, id=line_id))
    book.account(routes, record)
    fields.account()
    if patterns is None and any(texts(routes, "drawn")) and not (stops and find_field(stops, "pattern_id")):
        record.warn(
            tr(
                "Layer “{layer}” was imported from GTFS. Choose the import's stops and stopping patterns too, "
                "so that its lines keep their own stops and times.",
                layer=routes.name,
            )
        )
    return [fields.route(route_id, tuple(own)) for route_id, own in lines.items()]


def line_of(table: Table, row: int) -> Floats:
    shape = table.shapes()[row]
    if shapely.get_type_id(shape) not in (1, 2, 5):
        raise table.error(tr("It is not a line. Choose a layer with a line for each route."), row)
    parts = [shapely.get_coordinates(part) for part in shapely.get_parts(shape)]
    if any(np.hypot(*(a[-1] - b[0])) > 1 for a, b in zip(parts, parts[1:])):
        parts = [shapely.get_coordinates(part) for part in shapely.get_parts(shapely.line_merge(shape))]
        if len(parts) > 1:
            raise table.error(tr("Its parts do not join end to end. Redraw it as one line, without branches."), row)
    xy = np.vstack(parts)
    xy = xy[run_starts(*xy.T)]
    return xy if len(xy) > 1 else xy[[0, 0]]


def check_running_time(table: Table, row: int, run_min: float) -> None:
    if run_min > _WEEK_MIN:
        raise table.error(tr("Its running time is more than a week. Enter it in minutes, and check its length."), row)


class RouteFields:
    """The fields of a layer of routes. Any may be missing or empty."""

    def __init__(self, table: Table, defaults: LineDefaults, record: Record) -> None:
        self._table, self._defaults, self._record = table, defaults, record
        self.route_id = texts(table, "route_id")
        self._mode, self._route_type, self._colour = (texts(table, name) for name in ("mode", "route_type", "colour"))
        self.name = [own or other for own, other in zip(texts(table, "route_name"), texts(table, "name"))]
        self._pattern_id, self._drawn = texts(table, "pattern_id"), texts(table, "drawn")
        self._direction = texts(table, "direction")
        self._clock = {name: texts(table, name) for name in ("first_time", "last_time")}
        self._headway, self._trips, self._run_min, self._length_m = (
            amounts(table, name, record) for name in ("headway_min", "trips", "run_min", "length_m")
        )
        self._stop_times = 0
        self._noted: dict[str, list[int]] = {"both ways": [], "headway": [], "speed": [], "edited": [], "trips": []}

    def route(self, route_id: str, patterns: tuple[Pattern, ...]) -> Route:
        """Its first feature describes it. A route type counts only if it fits the mode."""
        row = patterns[0].row
        mode, route_type, colour = (
            self._mode[row].lower(),
            to_number(self._route_type[row]),
            to_number(self._colour[row]),
        )
        if route_type is None or route_type < 0 or mode not in ("", mode_of(int(route_type))):
            route_type = ROUTE_TYPES.get(mode, BUS)
        own_colour = -1 if colour is None else int(colour) % len(palette.GROUPS)
        return Route(route_id, self.name[row] or route_id, patterns, int(route_type), own_colour)

    def patterns(self, row: int, xy: Floats, route_id: str, book: StopBook) -> list[Pattern]:
        """One pattern, or two for a feature that has no direction and is no loop."""
        length_m, stated_m, imported = float(chainages(xy)[-1]), self._length_m[row], bool(self._drawn[row])
        edited = abs(length_m - stated_m) > 1 + stated_m * (_IMPORTED_EDITED_SHARE if imported else _EDITED_SHARE)
        calls = book.calls(xy, self._pattern_id[row], route_id, imported=imported, edited=edited)
        calls = book.completed(xy, calls, self._defaults.stop_spacing_m if edited or len(calls) < 2 else None)
        run_s, stated_m = 60 * float(self._run_min[row]), float(stated_m)
        if edited:
            self._note("edited", row)
            run_s *= length_m / stated_m if stated_m else math.nan
        elif stated_m > 0:
            length_m = stated_m
        check_running_time(self._table, row, run_s / 60)
        at_m, times_s = np.array([call.at_m for call in calls]), self._times_s(row, calls, run_s, edited)
        direction = {"0": 0, "1": 1}.get(self._direction[row])
        stops = tuple(call.stop for call in calls)
        headway_min, starts_s = self.departures(row, len(calls))
        stop_times = StopTimes.alike(starts_s, times_s, np.array([call.rules for call in calls]).T)
        alignment = Alignment(xy, at_m, length_m, self._drawn[row])
        out = Pattern(self._pattern_id[row], direction or 0, stops, stop_times, alignment, headway_min, row)
        if direction is not None or is_closed(xy):
            return [out]
        self._note("both ways", row)
        stop_times = StopTimes.alike(starts_s + 60 * math.ceil(times_s[-1] / 60), times_s[-1] - times_s[::-1])
        alignment = replace(alignment, xy=xy[::-1], chainage_m=chainages(xy)[-1] - at_m[::-1])
        return [out, Pattern("", 1, stops[::-1], stop_times, alignment, headway_min, row)]

    def departures(self, row: int, calls: int) -> tuple[float, Floats]:
        """The headway, and when each trip starts."""
        headway_min, first_s, trips = self._service(row)
        self._stop_times += trips * calls
        if self._stop_times > MOST_STOP_TIMES:
            problem = tr("It makes more than {count} stop times. Check its headways.", count=number(MOST_STOP_TIMES))
            raise self._table.error(problem, row)
        if trips < 1 or not 1 / 60 <= headway_min <= _WEEK_MIN:
            problem = tr(
                "Its headway must be from a second to a week, and its last departure after its first. Correct them."
            )
            raise self._table.error(problem, row)
        return headway_min, departures_s(first_s, headway_min, trips)

    def _times_s(self, row: int, calls: list[Call], run_s: float, edited: bool) -> Floats:
        at_m, given_s = np.array([[call.at_m, 60 * call.minutes] for call in calls]).T
        known = np.isfinite(given_s)
        if not edited and known[0] and known[-1] and given_s[-1] > given_s[0] and (np.diff(given_s[known]) >= 0).all():
            times_s = np.where(known, given_s, np.interp(at_m, at_m[known], given_s[known])) - given_s[0]
        elif run_s > 0:
            times_s = at_m - at_m[0]
        else:
            self._note("speed", row)
            times_s = 3.6 * (at_m - at_m[0]) / self._defaults.bus_kmh + self._defaults.dwell_s * np.arange(len(calls))
        return np.round(times_s * (run_s / times_s[-1] if run_s > 0 and times_s[-1] > 0 else 1))

    def _service(self, row: int) -> tuple[float, int, int]:
        """The headway, the first departure and the number of trips. Where they disagree, the headway counts."""
        headway, trips, defaults = float(self._headway[row]), float(self._trips[row]), self._defaults
        first_s, last_s = self._time(row, "first_time"), self._time(row, "last_time")
        first_s = defaults.start_s if first_s is None else first_s
        span_min = None if last_s is None else (last_s - first_s + (86_400 if last_s < first_s else 0)) / 60
        if trips < 1 or (headway == 0 and (span_min != 0 or math.isnan(trips))):
            problem = tr("Its headway or its number of trips is 0. Enter more than 0, or delete the line.")
            raise self._table.error(problem, row)
        if not headway > 0:
            if trips >= 1:
                headway = span_min / (trips - 1) if span_min and trips > 1 else 60 * defaults.hours / trips
                return headway, first_s, round(trips)
            self._note("headway", row)
            headway = defaults.headway_min
        if span_min is None:
            return headway, first_s, round(trips) if trips >= 1 else trips_in(defaults.hours, headway)
        # The times are written to the minute.
        if abs((trips - 1) * headway - span_min) <= 1.01:
            return headway, first_s, round(trips)
        if trips >= 1:
            self._note("trips", row)
        return headway, first_s, math.floor(span_min / headway + 1e-9) + 1

    def _time(self, row: int, field: str) -> int | None:
        text = self._clock[field][row]
        if text and seconds(text) is None:
            problem = tr("“{value}” in field “{field}” is not a time. Write it like 07:30.", value=text, field=field)
            raise self._table.error(problem, row)
        return seconds(text)

    def _note(self, kind: str, row: int) -> None:
        self._noted[kind].append(self._table.feature_ids[row])

    def account(self) -> None:
        """Say what was assumed, and for which features."""
        defaults, record = self._defaults, self._record
        named = {kind: {"layer": self._table.name, "ids": listing(ids)} for kind, ids in self._noted.items() if ids}
        if about := named.get("both ways"):
            record.assume(tr("Layer “{layer}”: lines with no direction run both ways: {ids}.", **about))
        if about := named.get("headway"):
            record.assume(
                tr(
                    "Layer “{layer}”: lines with no headway run every {minutes} minutes: {ids}.",
                    minutes=exact(defaults.headway_min),
                    **about,
                )
            )
        if about := named.get("speed"):
            record.assume(
                tr(
                    "Layer “{layer}”: lines with no running time go at {speed} km/h and lose {dwell} seconds at each "
                    "stop: {ids}.",
                    speed=exact(defaults.bus_kmh),
                    dwell=exact(defaults.dwell_s),
                    **about,
                )
            )
        if about := named.get("edited"):
            record.assume(tr("Layer “{layer}”: lines that were redrawn keep their mean speed: {ids}.", **about))
        if about := named.get("trips"):
            record.warn(
                tr(
                    "Layer “{layer}”: where the number of trips does not fit the headway and the first and last "
                    "departures, it was worked out from those: {ids}.",
                    **about,
                )
            )
