"""Finding a planner's edits by comparing a scenario's tables with their saved copies, and carrying them out."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from ...core.areas import point_shapes
from ...core.arrays import Floats
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import number, tr
from ...formats.clock import clock_text, time_text
from ...network.linear import locate
from .. import route_layers
from ..line_settings import LineDefaults
from ..route_layers import RouteFields, check_running_time, line_of
from ..stop_layers import REACH_M, amounts, texts
from ..timetable import Alignment, Frequency, Pattern, Route, StopTimes, Trip
from .changes import Change, Changes, label
from .rerouting import StopEdits, headings, is_redrawn, rerouted, runs_against
from .tables import Tables, codes, own_ids, read_calls, read_routes, read_stops, stop_times_of, times_s, unused

_SERVICE_FIELDS = ("headway_min", "trips", "first_time", "last_time")
_DAY_S = 86_400


class Editing:
    """`before` is the timetable as it was saved. `patterns` gives those of the tables as they are `now`."""

    def __init__(
        self,
        saved: Tables,
        now: Tables,
        frequencies: Mapping[str, list[Frequency]],
        defaults: LineDefaults,
        record: Record,
    ) -> None:
        self._saved, self._now, self._frequencies = saved, now, frequencies
        self._defaults, self._record = defaults, record
        self.changes = Changes()
        stops = read_stops(now.stops)
        self.stops = StopEdits(read_stops(saved.stops), stops, dict(zip(stops, texts(now.stops, "route_id"))))
        for row, (own, stop) in enumerate(stops.items()):
            if stop.is_station and not self.stops.before.get(own, stop).is_station:
                raise now.stops.error(tr("It is a stop, so its field “location_type” must be 0 or empty."), row)
        self._saved_calls = read_calls(saved.stop_times)
        is_same = now.stop_times is saved.stop_times
        self._calls = self._saved_calls if is_same else read_calls(now.stop_times)
        self._saved_row = {own: row for row, own in enumerate(texts(saved.routes, "pattern_id"))}
        self._taken = {*self._saved_row, *self._calls}
        self.before = self._as_saved()

    def _as_saved(self) -> dict[str, tuple[Route, Pattern]]:
        table, found = self._saved.routes, {}
        trips, directions = self._trips(self._saved.trips), codes(table, "direction", -1, 1).tolist()
        headways, lengths = (amounts(table, field, self._record).tolist() for field in ("headway_min", "length_m"))
        for row, (own, route, drawn, shape) in enumerate(
            zip(self._saved_row, read_routes(table), texts(table, "drawn"), texts(table, "shape_id"))
        ):
            calls = [self._saved_calls[trip.id] for trip, _, _ in trips[own]]
            stops, line = tuple(self.stops.before[stop] for stop in calls[0][0]), line_of(table, row)
            at_m = locate(line, np.array([stop.xy for stop in stops]))[0]
            stop_times = stop_times_of([trip for trip, _, _ in trips[own]], [arrays for _, arrays in calls])
            alignment = Alignment(line, at_m, lengths[row], drawn, shape)
            found[own] = route, Pattern(own, directions[row], stops, stop_times, alignment, headways[row])
        return found

    def _trips(self, table: Table) -> dict[str, list[tuple[Trip, float, int]]]:
        """By pattern: each trip, when it departs, and its row."""
        found = defaultdict(list)
        departs_s = times_s(table, "departs").tolist()
        described = zip(own_ids(table, "trip_id", "T"), texts(table, "block_id"), texts(table, "headsign"))
        for row, (pattern, own) in enumerate(zip(texts(table, "pattern_id"), described)):
            found[pattern].append((Trip(*own, tuple(self._frequencies.get(own[0], ()))), departs_s[row], row))
        return found

    def patterns(self, monitor: Monitor) -> list[tuple[Route, Pattern]]:
        table, trips, found = self._now.routes, self._trips(self._now.trips), []
        remaining, directions = dict(self.before), codes(table, "direction", -1, 1).tolist()
        for row, (own, route) in enumerate(zip(texts(table, "pattern_id"), self._routes())):
            monitor.progress(row / len(table))
            if table.geometry is None or not shapely.get_num_coordinates(table.geometry[row]):
                self._record.leave_out(table, [row], tr("It has no geometry."))
            elif own in remaining:
                saved = remaining.pop(own)[1]
                found += [
                    (route, replace(each, direction=directions[row]))
                    for each in self._edited(route, saved, row, trips[own])
                ]
            elif own in self.before:
                found += [(route, each) for each in self._copied(route, self.before[own][1], row)]
            else:
                found += [(route, each) for each in self._drawn(route, row)]
        for own, (route, pattern) in remaining.items():
            self.changes.add(Change.DELETED_LINE, label(route, pattern), own)
        lost = [row for own in trips.keys() - self.before.keys() for _, _, row in trips[own]]
        self._record.leave_out(
            self._now.trips,
            sorted(lost),
            tr("Its pattern id is that of no saved line. Copy it from another trip of its line."),
        )
        self._note_stops({stop.id for _, pattern in found for stop in pattern.stops})
        return found

    def _routes(self) -> list[Route]:
        """Each row's route. What was changed on one line of a route holds for all its lines."""
        saved = {route.id: route for route, _ in self.before.values()}
        routes, changed = read_routes(self._now.routes), {}
        for route in routes:
            before = saved.get(route.id)
            if before is not None and route.id not in changed and vars(route) != vars(before):
                changed[route.id] = route
                if before.name != route.name:
                    self.changes.add(Change.RENAMED, f"{before.name} → {route.name}")
                    changed[route.id] = replace(route, names=("", ""))
        return [changed.get(route.id, route) for route in routes]

    def _copied(self, route: Route, saved: Pattern, row: int) -> Iterator[Pattern]:
        """A copy of a line, or a part split off it, starts from that line's stops and trips, unless it is reversed."""
        if runs_against(line_of(self._now.routes, row), saved.stop_xy):
            yield from self._drawn(route, row, direction=int(saved.direction < 1))
            return
        feature = self._now.routes.feature_ids[row]
        own = unused(f"{route.id}#F{feature}", self._taken)
        trips = [
            trip._replace(id=unused(f"{trip.id}_F{feature}", self._taken), block="") for trip in saved.stop_times.trips
        ]
        copy = replace(saved, id=own, stop_times=replace(saved.stop_times, trips=trips))
        for made in self._on_line(route, copy, saved, row):
            self.changes.add(Change.DRAWN_LINE, label(route, made), own)
            yield made

    def _edited(
        self, route: Route, saved: Pattern, row: int, trips: Sequence[tuple[Trip, float, int]]
    ) -> Iterator[Pattern]:
        if is_redrawn(saved.alignment.xy, line_of(self._now.routes, row)):
            self.changes.add(Change.REDRAWN, label(route, saved), saved.id)
        for pattern in self._with_trips(route, saved, trips):
            yield from self._on_line(route, pattern, saved, row)

    def _on_line(self, route: Route, pattern: Pattern, saved: Pattern, row: int) -> Iterator[Pattern]:
        """The pattern on the line of `row` and with that row's service, unless nothing is left of it."""
        moved = rerouted(route, pattern, line_of(self._now.routes, row), self.stops)
        if moved is None:
            self._record.leave_out(self._now.routes, [row], tr("It calls at fewer than two stops."))
            return
        if moved.stops[-1].id != saved.stops[-1].id:
            old = {trip.headsign for trip in saved.stop_times.trips}
            trips = [trip._replace(headsign="") if trip.headsign in old else trip for trip in moved.stop_times.trips]
            moved = replace(moved, stop_times=replace(moved.stop_times, trips=trips))
        yield self._with_service(moved, saved, row, label(route, saved))

    def _with_trips(self, route: Route, saved: Pattern, trips: Sequence[tuple[Trip, float, int]]) -> Iterator[Pattern]:
        """One pattern, unless some trips have been given other stops in the table of stop times."""

        def note(change: Change, start_s: float) -> None:
            self.changes.add(change, f"{label(route, saved)} {clock_text(start_s)}", saved.id)

        earlier = dict(zip(saved.trip_ids, saved.stop_times.departure_s[:, 0].tolist()))
        usual = tuple(stop.id for stop in saved.stops), np.array(_mean_trip(saved.runs).arrays)[:, 0]
        groups: dict[tuple[str, ...], list[tuple[Trip, Floats]]] = defaultdict(list)
        for trip, departs_s, row in trips:
            stops, arrays = self._calls.get(trip.id, usual)
            if len(stops) < 2 or not all(stop in self.stops.before or stop in self.stops.now for stop in stops):
                problem = tr("Its stop times need at least two stops, all in the layer of stops. Correct them.")
                raise self._now.trips.error(problem, row)
            was_s = earlier.pop(trip.id, None)
            by_s = 0 if departs_s == was_s and trip.id in self._calls else int(departs_s - arrays[1, 0])
            if was_s is None:
                note(Change.ADDED_TRIP, departs_s)
            elif by_s or stops != usual[0] or not np.array_equal(arrays, self._saved_calls[trip.id][1]):
                note(Change.RETIMED_TRIP, was_s)
            periods = tuple(
                one._replace(start_s=one.start_s + by_s, end_s=one.end_s + by_s) for one in trip.frequencies
            )
            groups[stops].append((trip._replace(frequencies=periods), arrays + np.c_[[by_s, by_s, 0, 0, 0]]))
        for was_s in earlier.values():
            note(Change.DELETED_TRIP, was_s)
        for n, (stops, own) in enumerate(groups.items()):
            pattern = replace(
                saved, id=unused(saved.id, self._taken) if n else saved.id, stop_times=stop_times_of(*zip(*own))
            )
            if saved.id in self.changes.lines and pattern.starts_s.tolist() != saved.starts_s.tolist():
                pattern = replace(pattern, headway_min=math.nan)
            if stops != usual[0]:
                calls = tuple(self.stops.before.get(stop) or self.stops.now[stop] for stop in stops)
                at_m = locate(saved.alignment.xy, np.array([stop.xy for stop in calls]))[0]
                pattern = replace(pattern, stops=calls, alignment=replace(saved.alignment, chainage_m=at_m))
            yield pattern

    def _with_service(self, pattern: Pattern, saved: Pattern, row: int, name: str) -> Pattern:
        """With what the planner typed into the line's fields. An emptied field is no change."""
        table, stop_times = self._now.routes, pattern.stop_times
        values = {field: table.column(field)[row] for field in (*_SERVICE_FIELDS, "run_min")}
        before = {field: self._saved.routes.column(field)[self._saved_row[saved.id]] for field in values}
        changed = {field for field, value in values.items() if value not in (None, "", before[field])}
        if not changed:
            return pattern
        # The hours and the number of trips are those that are left after the edits of single trips.
        before.update(
            first_time=clock_text(pattern.starts_s[0]),
            last_time=clock_text(pattern.starts_s[-1]),
            trips=pattern.trip_count,
        )
        values = {field: values[field] if field in changed else before[field] for field in values}
        if changed & {"headway_min", "trips"}:  # the other follows from the one that was typed
            values.update(dict.fromkeys({"headway_min", "trips"} - changed))
        elif before["headway_min"]:
            values["trips"] = None
        elif "last_time" not in changed:
            values["last_time"] = None
        typed = Table(table.name, {field: [value] for field, value in values.items()}, None, [table.feature_ids[row]])
        if "run_min" in changed:
            self.changes.add(Change.RUNNING_TIME, name, saved.id)
            run_min = amounts(typed, "run_min", self._record)[0]
            if not run_min > 0:
                raise table.error(tr("Its running time must be more than 0 minutes."), row)
            check_running_time(table, row, run_min)
            ratio = 60 * run_min / max(pattern.times_s[-1], 1)
            start_s = stop_times.departure_s[:, :1]
            arrival_s, departure_s = (start_s + np.round(ratio * (own - start_s)) for own in stop_times.arrays[:2])
            stop_times = replace(stop_times, arrival_s=arrival_s, departure_s=departure_s)
        if changed == {"run_min"}:
            return replace(pattern, stop_times=stop_times)
        self.changes.add(Change.HEADWAY, name, saved.id)
        fields = RouteFields(typed, self._defaults, self._record)
        headway_min, starts_s = fields.departures(0, len(pattern.stops))
        fields.account()
        if starts_s[-1] >= _DAY_S > pattern.starts_s[-1]:
            self._record.warn(
                tr(
                    "{line} now runs past midnight, until {time}. Check its last departure.",
                    line=name,
                    time=clock_text(starts_s[-1]),
                )
            )
        runs = stop_times.expanded()
        # As many trips as before are the same trips, on the same vehicles.
        trips = [runs.trips[n] for n in np.argsort(runs.departure_s[:, 0], kind="stable")]
        if len(trips) != len(starts_s) or runs is not stop_times:
            ids = (unused(f"{pattern.id}_{time_text(own).replace(':', '')}", self._taken) for own in starts_s)
            trips = [Trip(own, headsign=trips[0].headsign) for own in ids]
        even = replace(_mean_trip(runs).take([0] * len(trips)), trips=trips).shifted(starts_s[:, None])
        return replace(pattern, stop_times=even, headway_min=headway_min)

    def _drawn(self, route: Route, row: int, direction: int | None = None) -> Iterator[Pattern]:
        """It is read as any drawn line is, with the scenario's stops."""
        table = self._now.routes.take([row])
        fields = (*_SERVICE_FIELDS, "direction", "run_min", "length_m")
        table = replace(table, columns={field: table.column(field) for field in fields})
        if direction is not None:
            table = replace(table, columns={**table.columns, "direction": [direction]})
        near = self.stops.near(line_of(table, 0), route, self.stops.poles)
        points = point_shapes(np.reshape([stop.xy for stop in near], (-1, 2)))
        stops = Table("", {"stop_id": [stop.id for stop in near]}, points)
        (found,) = route_layers.read_routes(table, stops, None, self._defaults, self._record)
        known = {stop.xy: stop for stop in near}
        for pattern in found.patterns:
            calls = tuple(known.get(stop.xy) or self.stops.made_at(stop.xy, route.feed) for stop in pattern.stops)
            calls = self.stops.on_the_right_side(calls, self._headings)
            own = unused(f"{route.id}#F{table.feature_ids[0]}", self._taken)
            made = replace(pattern, id=own, stops=calls, alignment=replace(pattern.alignment, shape_id=f"~{own}"))
            self.changes.add(Change.DRAWN_LINE, label(route, made), own)
            yield made

    @cached_property
    def _headings(self) -> dict[str, Floats]:
        """By pole: the way in which the saved lines pass it."""
        found: dict[str, Floats] = defaultdict(lambda: np.zeros(2))
        for _, pattern in self.before.values():
            for stop, heading in zip(pattern.stops, headings(pattern.stops)):
                found[stop.id] += heading
        return found

    def _note_stops(self, called: Collection[str]) -> None:
        before, now = self.stops.before, self.stops.now
        for own, stop in before.items():
            if own not in now:
                self.changes.add(Change.DELETED_STOP, stop.name)
            elif own in self.stops.moved:
                self.changes.add(Change.MOVED_STOP, now[own].name)
            if own in now and now[own].name != stop.name:
                self.changes.add(Change.RENAMED, f"{stop.name} → {now[own].name}")
        for stop in self.stops.poles:
            if stop.id in called and stop.id not in before:
                self.changes.add(Change.ADDED_STOP, stop.name)
        ids = own_ids(self._now.stops, "stop_id", "N")
        idle = [row for row, own in enumerate(ids) if own not in before and own not in called]
        reason = tr("No line that it could belong to passes within {reach} m.", reach=number(REACH_M))
        self._record.leave_out(self._now.stops, idle, reason)


def _mean_trip(runs: StopTimes) -> StopTimes:
    """One trip that leaves at 0, with the mean times of all and the rules of the first."""
    arrival_s, departure_s = (
        np.round((own - runs.departure_s[:, :1]).mean(axis=0, keepdims=True)) for own in runs.arrays[:2]
    )
    return replace(runs.take([0]), arrival_s=arrival_s, departure_s=departure_s)
