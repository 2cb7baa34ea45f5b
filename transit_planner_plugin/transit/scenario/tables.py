"""A scenario's tables as a timetable, row for row."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.table import Table
from ...core.text import number, tr
from ...declare.outputs import Output
from ...formats.clock import seconds
from ...formats.ids import id_text
from ..gtfs.files import MAX_ROWS
from ..stop_layers import texts
from ..timetable import BUS, Boarding, Frequency, Route, Stop, StopTimes, Timing, Trip


@dataclass(frozen=True)
class Tables:
    """With their geometry in the plane."""

    routes: Table
    stops: Table
    trips: Table
    stop_times: Table


def times_s(table: Table, field: str, *, required: bool = True) -> Floats:
    """NaN for an empty time."""
    values = table.column(field)
    parsed = {value: seconds(id_text(value)) for value in set(values)}
    for value in (value for value, time_s in parsed.items() if time_s is None and (required or id_text(value))):
        problem = tr(
            "“{value}” in field “{field}” is not a time. Write it like 07:30.", value=id_text(value), field=field
        )
        raise table.error(problem, list(values).index(value))
    return np.array([parsed[value] for value in values], dtype=float)


def codes(table: Table, field: str, usual: int, most: int) -> Ints:
    """Whole numbers from 0 to `most`, and `usual` where the field is empty."""
    values = table.column(field)
    for value in (own for own in set(values) - {None} if not (isinstance(own, int) and 0 <= own <= most)):
        problem = tr("Field “{field}” must be a whole number from 0 to {most}.", field=field, most=most)
        raise table.error(problem, list(values).index(value))
    return np.array([usual if value is None else value for value in values], dtype=np.int32)


def own_ids(table: Table, field: str, letter: str) -> list[str]:
    """A feature that the planner added has no id, or that of the one that it is a copy of. It gets a new one."""
    given, found = texts(table, field), {}
    taken = set(given)
    for own, feature in zip(given, table.feature_ids):
        if not own or own in found:
            own = unused(f"{letter}{feature}", taken)  # noqa: PLW2901
        found[own] = True
    return list(found)


def unused(name: str, taken: set[str]) -> str:
    """The name, changed if it is `taken`, to which it is then added."""
    while name in taken:
        name += "_"
    taken.add(name)
    return name


def read_stops(table: Table) -> dict[str, Stop]:
    """By id, in the order of the rows."""
    xy = table.points().tolist() if len(table) else []
    names, parents, readings, feeds = (texts(table, field) for field in ("name", "parent_station", "reading", "feed"))
    is_station = (codes(table, "location_type", 0, 4) > 0).tolist()
    return {
        own: Stop(own, names[row] or own, tuple(xy[row]), parents[row], is_station[row], readings[row], feeds[row])
        for row, own in enumerate(own_ids(table, "stop_id", "N"))
    }


def read_routes(table: Table) -> list[Route]:
    """What each row says of its route, without patterns."""
    fields = "route_id route_name route_short_name route_long_name route_color reading agency_id feed"
    types, colours = codes(table, "route_type", BUS, 9999).tolist(), codes(table, "colour", -1, 1_000_000).tolist()
    routes = []
    for row, (own, name, short, long, *more) in enumerate(zip(*(texts(table, field) for field in fields.split()))):
        route_id = own or name or f"F{table.feature_ids[row]}"
        routes.append(Route(route_id, name or route_id, (), types[row], colours[row], (short, long), *more))
    return routes


def read_calls(table: Table) -> dict[str, tuple[tuple[str, ...], Floats]]:
    """For each trip: the ids of its stops, and the arrays of `StopTimes` as one of shape (5, calls)."""
    arrays = np.array(
        [
            times_s(table, "arrival_time"),
            times_s(table, "departure_time"),
            codes(table, "pickup_type", Boarding.REGULAR, max(Boarding)),
            codes(table, "drop_off_type", Boarding.REGULAR, max(Boarding)),
            codes(table, "timepoint", Timing.EXACT, max(Timing)),
        ]
    )
    rows: dict[str, list[int]] = defaultdict(list)
    trips, stops = table.column("trip_id"), table.column("stop_id")
    for row in np.argsort(codes(table, "stop_sequence", 0, 1_000_000), kind="stable").tolist():
        rows[trips[row]].append(row)
    return {trip: (tuple(stops[row] for row in own), arrays[:, own]) for trip, own in rows.items()}


def stop_times_of(trips: Sequence[Trip], calls: Sequence[Floats]) -> StopTimes:
    arrival_s, departure_s, *rules = np.stack(calls, axis=1)
    return StopTimes(trips, arrival_s, departure_s, *(each.astype(np.int8) for each in rules))


def read_frequencies(table: Table, stop_times: Table) -> dict[str, list[Frequency]]:
    found: dict[str, list[Frequency]] = defaultdict(list)
    starts_s, ends_s = times_s(table, "start_time"), times_s(table, "end_time")
    headways_s, is_exact = codes(table, "headway_secs", 0, 1_000_000), codes(table, "exact_times", 0, 1)
    calls, size = Counter(stop_times.column("trip_id") if len(table) else ()), 0.0
    for row, trip in enumerate(map(id_text, table.column("trip_id"))):
        if headways_s[row] < 1 or ends_s[row] <= starts_s[row]:
            raise table.error(tr("The period must end after it starts, and its headway be at least 1 second."), row)
        size += calls[trip] * (ends_s[row] - starts_s[row]) / headways_s[row]
        if size > MAX_ROWS:
            problem = tr("It makes more than {count} stop times. Check its headways.", count=number(MAX_ROWS))
            raise table.error(problem, row)
        found[trip].append(Frequency(int(starts_s[row]), int(ends_s[row]), int(headways_s[row]), bool(is_exact[row])))
    return found


def rows_of(table: Table, declared: Output) -> Iterator[tuple[str, ...]]:
    return zip(*(map(id_text, table.column(field.name)) for field in declared.fields))
