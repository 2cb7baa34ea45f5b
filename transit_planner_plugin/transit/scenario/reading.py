"""Reading a scenario file, with the planner's edits."""

from __future__ import annotations

import math
from pathlib import Path

import shapely

from ...core.areas import Place
from ...core.crs_codes import WGS84
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...declare.outputs import Output
from ...formats import geopackage
from ..gtfs.publication import Agency
from ..line_settings import LineDefaults
from ..on_roads import BusRoads
from ..timetable import Timetable, Transfer
from . import checks, layout
from .changes import Change
from .content import Scenario
from .edits import Editing
from .header import opened, read_header
from .tables import Tables, read_frequencies, rows_of


def read_scenario(
    path: Path, defaults: LineDefaults, roads: BusRoads | None, place: Place, record: Record, monitor: Monitor
) -> Scenario:
    """Drawn lines take what they lack from `defaults`, and are checked against the `roads`."""
    header = read_header(path)
    with opened(path) as database:
        geopackage.check_pages(database)
        if header.checksum and header.checksum != geopackage.checksum(database, layout.SUMMED):
            raise ValueError(", ".join(layout.SUMMED))

        def table(declared: Output, prefix: str = "") -> Table:
            monitor.check()
            found = geopackage.read_table(database, prefix + declared.name, f"{header.name}/{declared.name}")
            if found is None:
                raise KeyError(prefix + declared.name)
            is_drawn = found.geometry is not None and shapely.get_num_coordinates(found.geometry).any()
            return place(found, WGS84) if is_drawn else found

        saved = Tables(*(table(one, layout.SAVED) for one in layout.TIMETABLE))
        # The largest table is seldom edited.
        is_same = geopackage.are_equal(database, layout.STOP_TIMES.name, layout.SAVED + layout.STOP_TIMES.name)
        stop_times = saved.stop_times if is_same else table(layout.STOP_TIMES)
        now = Tables(table(layout.ROUTES), table(layout.STOPS), table(layout.TRIPS), stop_times)
        transfers = [Transfer(*row) for row in rows_of(table(layout.TRANSFERS), layout.TRANSFERS)]
        agencies = {row[0]: Agency(*row[1:]) for row in rows_of(table(layout.AGENCIES), layout.AGENCIES)}
        hubs, areas = table(layout.HUBS), table(layout.AREAS)
        merge_m = header.settings.get("MERGE_DISTANCE")
        merge_m = None if merge_m is None else float(merge_m)
        if merge_m is not None and not 0 <= merge_m < math.inf:
            raise ValueError("MERGE_DISTANCE")
        editing = Editing(saved, now, read_frequencies(table(layout.FREQUENCIES), stop_times), defaults, record)
        editing.changes.compare_fields(saved, now)
        for name, copy in ((one.name, layout.SAVED + one.name) for one in layout.DETAILS):
            if geopackage.has_table(database, copy) and not geopackage.are_equal(database, name, copy):
                editing.changes.add(Change.OTHER, name)
        for change, own, declared in ((Change.HUBS, hubs, layout.HUBS), (Change.AREAS, areas, layout.AREAS)):
            editing.changes.compare(change, table(declared, layout.SAVED), own)

    patterns = editing.patterns(monitor)
    editing.changes.say(header.name, record)
    by_id = {pattern.id: (route, pattern) for route, pattern in patterns}
    checks.check_roads(editing.before, by_id, roads, record)
    checks.check_stops(editing.before, by_id, editing.stops.moved, record)
    checks.check_directions(editing.before, by_id, editing.changes.lines, record)
    checks.check_turns(editing.before, by_id, record)
    stations = [stop for stop in editing.stops.now.values() if stop.is_station]
    timetable = Timetable((), stations, transfers, agencies).with_patterns(patterns).in_use()
    return Scenario(header.name, timetable, header.day, hubs if len(hubs) else None, areas.geometry, merge_m)
