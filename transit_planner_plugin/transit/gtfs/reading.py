"""The trips that a feed runs on one day."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints, run_starts
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import listing, number, tr
from ...formats.clock import seconds
from ..timetable import Boarding, Frequency, StopTimes, Timing, Trip
from .files import MAX_ROWS, Columns, FeedFiles, degrees, whole_number
from .service_days import Calendar

_DAY_S = 86_400
_FLEX_FIELDS = "location_id location_group_id start_pickup_drop_off_window end_pickup_drop_off_window"


class FeedPattern(NamedTuple):
    """A pattern while it still refers to rows of routes.txt and stops.txt."""

    route: int
    direction: int
    shape: str
    platforms: Ints
    stop_times: StopTimes


class Feed:
    """The small files are read at once, and the large ones on request."""

    def __init__(self, files: FeedFiles, monitor: Monitor) -> None:
        self.name, self.files = files.name, files
        self.on_demand_trips = 0
        self.stops = files.read(
            "stops", "stop_id stop_lat stop_lon", "stop_name parent_station location_type", monitor, needed=True
        )
        self.routes = files.read(
            "routes",
            "route_id",
            "route_short_name route_long_name route_type route_color agency_id",
            monitor,
            needed=True,
        )
        self._trips = files.read(
            "trips", "route_id service_id trip_id", "direction_id shape_id block_id trip_headsign", monitor, needed=True
        )
        services = sorted(set(self._trips.texts["service_id"]))
        self._service = self._trips.refers_to("service_id", services)
        self.lon_lat = _positions(self.stops, "stop_lon", "stop_lat")
        self.route_ids = self.routes.text("route_id")
        names = zip(self.routes.text("route_short_name"), self.routes.text("route_long_name"), self.route_ids)
        self.route_names = [
            (long if short in long.split() else f"{short} {long}".strip()) or own for short, long, own in names
        ]
        uses = np.column_stack([self._service, self._trips.refers_to("route_id", self.route_ids)])
        uses = np.unique(uses[(uses >= 0).all(axis=1)], axis=0)
        self.calendar = Calendar(files, services, uses, self.route_names, monitor)

    def patterns(self, day: int, prefix: str, record: Record, monitor: Monitor) -> list[FeedPattern]:
        """In the order of their first trips. Ids get the `prefix`."""
        trips, ids = self._trips, self._trips.text("trip_id")

        def drop(which: Bools, reason: str) -> None:
            rows = np.flatnonzero(which & wanted)
            record.leave_out(trips.table, rows, reason, labels=[ids[row] for row in rows])
            wanted[rows] = False

        route, wanted = trips.refers_to("route_id", self.route_ids), np.ones(len(trips), dtype=bool)
        drop((self._service < 0) | ~self.calendar.known[self._service], tr("Its service is in no calendar."))
        wanted &= self.calendar.running(day)[self._service]
        drop(route < 0, tr("Its route is not in routes.txt."))
        drop(trips.refers_to("trip_id", ids) != np.arange(len(ids)), tr("Its trip id is empty or repeated."))
        calls = self._stop_times(monitor.stage(0, 0.9))
        is_on_demand = _is_on_demand(calls, ids)
        self.on_demand_trips = int((wanted & is_on_demand).sum())
        drop(is_on_demand, tr("It is demand-responsive (GTFS-Flex), and has no timetable."))
        rows, trip, platform = self._calls(calls, ids, wanted, record, monitor.silent())
        pickup, drop_off = (_codes(calls, field, 3, 0)[rows] for field in ("pickup_type", "drop_off_type"))
        serves = (pickup != Boarding.NONE) | (drop_off != Boarding.NONE)
        drop(np.bincount(trip[serves], minlength=len(ids)) < 2, tr("It calls at fewer than two stops."))
        times_s = np.column_stack([calls.values(field, seconds)[rows] for field in ("arrival_time", "departure_time")])
        times_s = np.where(np.isnan(times_s), times_s[:, ::-1], times_s)
        # A run to or from the depot need have no times.
        needed = np.append(0, np.cumsum(serves | ~np.isnan(times_s[:, 0])))
        counts = np.bincount(trip, minlength=len(ids))
        ends = np.cumsum(counts)[trip]
        inner = (needed[1:] > needed[ends - counts[trip]]) & (needed[:-1] < needed[ends])
        if not inner.all():
            rows, trip, platform, pickup, drop_off, times_s = (
                own[inner] for own in (rows, trip, platform, pickup, drop_off, times_s)
            )
            counts = np.bincount(trip, minlength=len(ids))
        first = np.cumsum(counts) - counts
        untimed = np.append(np.isnan(times_s[:, 0]), True)
        drop(untimed[first] | untimed[first + counts - 1], tr("Its first or last stop has no time."))
        if not wanted.any():
            return []
        timing = np.where(
            untimed[:-1], np.int8(Timing.BLANK), calls.values("timepoint", _is_not_no)[rows].astype(np.int8)
        )
        arrival_s, departure_s = self._filled(times_s, trip, platform).T
        falls = trip[1:][(arrival_s[1:] < departure_s[:-1]) & (np.diff(trip) == 0)]
        if backwards := [ids[row] for row in np.unique(falls) if wanted[row]]:
            record.warn(
                tr(
                    "Feed “{feed}”: the times of these trips run backwards, so their running times may be wrong: "
                    "{trips}.",
                    feed=self.name,
                    trips=listing(backwards),
                )
            )
        frequencies = self._frequencies(ids, counts, monitor.silent())
        direction = np.minimum(np.nan_to_num(trips.values("direction_id"), nan=-1), 1).astype(int)
        shapes, blocks, headsigns = map(trips.text, ("shape_id", "block_id", "trip_headsign"))
        alike: dict[tuple[int, int, str, bytes], list[int]] = defaultdict(list)
        for row in np.flatnonzero(wanted).tolist():
            if frequencies.get(row) != []:  # all of its periods are empty
                stops = platform[first[row] : first[row] + counts[row]].tobytes()
                alike[int(route[row]), int(direction[row]), shapes[row], stops].append(row)
        patterns = []
        for (own_route, own_direction, shape, _), own in alike.items():
            monitor.check()
            at = first[own][:, None] + np.arange(counts[own[0]])
            named = [
                Trip(prefix + ids[n], blocks[n] and prefix + blocks[n], headsigns[n], tuple(frequencies.get(n, ())))
                for n in own
            ]
            stop_times = StopTimes(named, *(each[at] for each in (arrival_s, departure_s, pickup, drop_off, timing)))
            patterns.append(FeedPattern(own_route, own_direction, shape, platform[at[0]], stop_times))
        return patterns

    def _stop_times(self, monitor: Monitor) -> Columns:
        optional = f"stop_id arrival_time departure_time pickup_type drop_off_type timepoint {_FLEX_FIELDS}"
        calls = self.files.read("stop_times", "trip_id stop_sequence", optional, monitor, needed=True)
        if not any(any(calls.texts[field]) for field in ("stop_id", *_FLEX_FIELDS.split())):
            raise calls.table.error(tr("These fields are missing: {fields}. Correct the feed.", fields="stop_id"))
        return calls

    def _calls(
        self, calls: Columns, ids: list[str], wanted: Bools, record: Record, monitor: Monitor
    ) -> tuple[Ints, Ints, Ints]:
        """The rows of the wanted trips' calls, in order, with the trip and the platform of each."""
        trip, platform = calls.refers_to("trip_id", ids), calls.refers_to("stop_id", self.stops.text("stop_id"))
        record.leave_out(calls.table, np.flatnonzero(trip < 0), tr("Its trip is not in trips.txt."))
        today = (trip >= 0) & wanted[trip]
        flexible = today & _is_flexible(calls)
        reason = tr("It is a demand-responsive call (GTFS-Flex), and has no time.")
        record.leave_out(calls.table, np.flatnonzero(flexible), reason)
        today &= ~flexible
        placed = (platform >= 0) & np.isfinite(self.lon_lat[:, 0])[platform]
        record.leave_out(
            calls.table, np.flatnonzero(today & ~placed), tr("Its stop is not in stops.txt, or has no position.")
        )
        sequence = calls.values("stop_sequence", required=True)
        rows = np.flatnonzero(today & placed)
        rows = rows[np.lexsort((sequence[rows], trip[rows]))]
        rows = rows[run_starts(trip[rows], sequence[rows], platform[rows])]
        monitor.check()
        return rows, trip[rows], platform[rows]

    def _filled(self, times_s: Floats, trip: Ints, platform: Ints) -> Floats:
        """Arrivals and departures, shape (calls, 2), with blank ones in proportion to distance.

        A time that falls back by half a day has passed midnight.
        """
        known = np.flatnonzero(~np.isnan(times_s[:, 0]))
        starts, events_s = run_starts(trip[known].repeat(2)), times_s[known].ravel()
        nights = np.cumsum((np.diff(events_s, prepend=0) < -_DAY_S / 2) & ~starts)
        events_s += _DAY_S * (nights - np.maximum.accumulate(np.where(starts, nights, 0)))
        times_s[known] = events_s.reshape(-1, 2)
        if len(known) < len(times_s):
            lon, lat = self.lon_lat[platform].T
            east = (np.diff(lon, prepend=lon[0]) + 180) % 360 - 180
            along = np.cumsum(np.hypot(east * np.cos(np.radians(lat)), np.diff(lat, prepend=lat[0])) + 1e-7)
            blank = np.flatnonzero(np.isnan(times_s[:, 0]))
            # From the departure before to the arrival after.
            spots = along[known].repeat(2) + np.tile([-1e-8, 1e-8], len(known))
            times_s[blank] = np.round(np.interp(along[blank], spots, events_s))[:, None]
        return times_s

    def _frequencies(self, ids: list[str], calls: Ints, monitor: Monitor) -> dict[int, list[Frequency]]:
        periods = self.files.read("frequencies", "trip_id start_time end_time headway_secs", "exact_times", monitor)
        start, end = (periods.values(field, seconds, required=True) for field in ("start_time", "end_time"))
        end = np.where(end < start, end + _DAY_S, end)
        headway = periods.values("headway_secs", whole_number, required=True)
        trip = periods.refers_to("trip_id", ids)
        if (headway < 1).any():
            raise periods.table.error(tr("The headway must be at least 1 second."), int(np.argmax(headway < 1)))
        rows = np.flatnonzero((trip >= 0) & (calls[trip] > 0))
        if (((end - start) / headway)[rows] * calls[trip[rows]]).sum() > MAX_ROWS:
            raise periods.table.error(
                tr("It makes more than {count} stop times. Check its headways.", count=number(MAX_ROWS))
            )
        found: dict[int, list[Frequency]] = {}
        is_exact = periods.values("exact_times", lambda text: text.lower() in ("1", "true", "yes")) == 1
        for row in rows:
            own = found.setdefault(int(trip[row]), [])
            if start[row] < end[row]:
                own.append(Frequency(int(start[row]), int(end[row]), int(headway[row]), bool(is_exact[row])))
        return found

    def shapes(self, ids: Collection[str], monitor: Monitor) -> dict[str, Floats]:
        """The longitudes and latitudes of those of the shapes that the feed has."""
        if not any(ids):
            return {}
        every = sorted(set(self._trips.texts["shape_id"]))
        points = self.files.read("shapes", "shape_id shape_pt_lon shape_pt_lat shape_pt_sequence", "", monitor)
        shape, lon_lat = points.refers_to("shape_id", every), _positions(points, "shape_pt_lon", "shape_pt_lat")
        rows = np.flatnonzero((shape >= 0) & np.isfinite(lon_lat[:, 0]))
        rows = rows[np.lexsort((points.values("shape_pt_sequence", required=True)[rows], shape[rows]))]
        parts = np.split(rows, np.flatnonzero(run_starts(shape[rows]))[1:])
        return {
            every[shape[part[0]]]: lon_lat[part] for part in parts if len(part) > 1 and every[shape[part[0]]] in ids
        }


def _is_not_no(text: str) -> bool:
    return text.lower() not in ("0", "false", "no")


def _codes(calls: Columns, field: str, most: int, usual: int) -> Ints:
    values = calls.values(field)
    return np.where((values >= 0) & (values <= most), values, usual).astype(np.int8)


def _is_flexible(calls: Columns) -> Bools:
    """Per call: whether it has an area or a window of time, in place of a stop and a time."""
    filled = [np.array(list(map(bool, calls.texts[field])))[calls.codes[field]] for field in _FLEX_FIELDS.split()]
    return np.any(filled, axis=0)


def _is_on_demand(calls: Columns, ids: list[str]) -> Bools:
    """Per trip: whether it has flexible calls, and too few others to make a timetable."""
    trip, is_flexible = calls.refers_to("trip_id", ids), _is_flexible(calls)
    flexible, fixed = (
        np.bincount(trip[(trip >= 0) & kind], minlength=len(ids)) for kind in (is_flexible, ~is_flexible)
    )
    return (flexible > 0) & (fixed < 2)


def _positions(columns: Columns, lon_field: str, lat_field: str) -> Floats:
    """Shape (rows, 2), with NaN for an empty position and for (0, 0), which stands for one."""
    lon_lat = np.column_stack([columns.values(lon_field, degrees), columns.values(lat_field, degrees)])
    outside = (np.abs(lon_lat) > (180, 90)).any(axis=1)
    if outside.any():
        problem = tr("Its position is not in degrees, or has latitude and longitude swapped. Correct the feed.")
        raise columns.table.error(problem, int(np.argmax(outside)))
    lon_lat[np.isnan(lon_lat).any(axis=1) | (lon_lat == 0).all(axis=1)] = np.nan
    return lon_lat
