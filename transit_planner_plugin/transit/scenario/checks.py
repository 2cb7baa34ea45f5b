"""Warning of edits that cannot be run as they stand. What a feed had wrong before is not the planner's doing."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Hashable, Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import shapely

from ...core.plane import along, chainages
from ...core.record import Record
from ...core.text import listing, number, tr
from ...formats.clock import clock_text
from ...network.linear import locate
from ...network.streets import open_to
from ...network.tags import Tags
from ..on_roads import BusRoads
from ..stop_layers import REACH_M
from ..timetable import Pattern, Route
from .changes import label
from .rerouting import is_redrawn

Patterns = Mapping[str, tuple[Route, Pattern]]

_STEP_M, _OFF_ROAD_M = 20.0, 30.0
# A bus can turn round between two stops that are this close.
_TERMINAL_M = 300.0


def check_roads(before: Patterns, now: Patterns, roads: BusRoads | None, record: Record) -> None:
    """Only the stretches that are new are looked at."""
    stretches = {}
    for own, (route, pattern) in now.items():
        line, old = pattern.alignment.xy, before[own][1].alignment.xy if own in before else None
        if route.mode == "bus" and (old is None or is_redrawn(old, line)):
            along_m = chainages(line)
            points = shapely.points(along(line, along_m, np.arange(0, along_m[-1], _STEP_M)))
            if old is not None:
                points = points[~(shapely.distance(shapely.linestrings(old), points) <= 1)]
            stretches[label(route, pattern)] = points
    if stretches and roads is None:
        record.note(tr("Choose the roads to have these lines checked against them: {lines}.", lines=listing(stretches)))
    elif stretches and roads is not None:
        tree = shapely.STRtree(roads.lines.shapes()[open_to(Tags(*roads), roads.settings.vehicle)])
        for name, points in stretches.items():
            on_road = tree.query_nearest(points, max_distance=_OFF_ROAD_M, all_matches=False)[0]
            if off := len(points) - len(on_road):
                record.warn(
                    tr(
                        "{line} leaves the roads for buses for about {length} m. Redraw it along “{layer}”.",
                        line=name,
                        length=number(off * _STEP_M),
                        layer=roads.lines.name,
                    )
                )


def check_stops(before: Patterns, now: Patterns, moved: Collection[str], record: Record) -> None:
    """A moved stop keeps its calls, even if it is no longer beside the line or in its turn."""
    stray = []
    for own, (route, pattern) in now.items():
        if own in before and any(stop.id in moved for stop in pattern.stops):
            off_m = locate(pattern.alignment.xy, pattern.stop_xy)[1]
            stray += [
                f"{s.name} ({route.name})" for s, off in zip(pattern.stops, off_m) if s.id in moved and off > REACH_M
            ]
    if stray:
        record.warn(
            tr(
                "These stops were moved off their line or past another stop, and are still called at: {stops}. "
                "Redraw the line, or delete the stop and add a new one.",
                stops=listing(dict.fromkeys(stray)),
            )
        )


def check_directions(before: Patterns, now: Patterns, edited: Collection[str], record: Record) -> None:
    everything = {**before, **now}
    family, lone = _families(everything), []
    for route, pattern in (everything[own] for own in everything if own in edited):
        others = [p for _, p in everything.values() if family[p.id] == family[pattern.id] and _is_opposite(pattern, p)]
        if others and not any(other.id in edited for other in others):
            lone.append(label(route, pattern))
    if lone:
        record.warn(
            tr(
                "These lines were edited, but the other direction of their route was not: {lines}. Check that the "
                "buses can get back.",
                lines=listing(lone),
            )
        )


def _families(patterns: Patterns) -> dict[str, Hashable]:
    """A key that the lines of a route share. Many Japanese feeds make each line a route; those go by their ends."""
    lines = Counter(route.id for route, _ in patterns.values())
    found: dict[str, Hashable] = {}
    for own, (route, line) in patterns.items():
        ends = frozenset((line.stops[0].name, line.stops[-1].name))
        found[own] = route.id if lines[route.id] > 1 else (route.feed, ends)
    return found


def _is_opposite(one: Pattern, other: Pattern) -> bool:
    if min(one.direction, other.direction) >= 0 and one.direction != other.direction:
        return True
    return _meets(one, other) and _meets(other, one) and not _meets(one, one)


def _meets(one: Pattern, after: Pattern) -> bool:
    return math.dist(one.stops[-1].xy, after.stops[0].xy) <= _TERMINAL_M


class _Run(NamedTuple):
    start_s: float
    end_s: float
    id: str
    block: str
    runs_backwards: bool
    route: Route
    pattern: Pattern

    def __str__(self) -> str:
        return f"{label(self.route, self.pattern)} {clock_text(self.start_s)}"


def check_turns(before: Patterns, now: Patterns, record: Record) -> None:
    """A vehicle's next trip is that of its block; without blocks, the first of its route that it could make before."""
    earlier, later = _runs(before), _runs(now)
    late = [
        run for own, run in later.items() if run.runs_backwards and not (own in earlier and earlier[own].runs_backwards)
    ]
    for first, second in (*_in_blocks(later), *_turns(earlier, _families(before))):
        if first in later and second in later and later[first].end_s > later[second].start_s:
            overlapped = first in earlier and second in earlier and earlier[first].end_s > earlier[second].start_s
            if not (overlapped and earlier[first].block == earlier[second].block == later[first].block):
                late.append(later[second])
    if late:
        record.warn(
            tr(
                "On these trips the bus would leave before it has arrived: {trips}. Change the times, or allow for "
                "another bus.",
                trips=listing(dict.fromkeys(map(str, late))),
            )
        )


def _runs(patterns: Patterns) -> dict[str, _Run]:
    """In the order of their starts, without the trips that have frequencies."""
    runs = []
    for route, pattern in patterns.values():
        own = pattern.stop_times
        backwards: Any = (np.diff(np.dstack(own.arrays[:2]).reshape(len(own.trips), -1), axis=1) < 0).any(axis=1)
        for n, (trip_id, trip) in enumerate(zip(pattern.trip_ids, own.trips)):
            if not trip.frequencies:
                times_s = float(own.departure_s[n, 0]), float(own.arrival_s[n, -1])
                runs.append(_Run(*times_s, trip_id, trip.block, bool(backwards[n]), route, pattern))
    return {run.id: run for run in sorted(runs, key=lambda run: run[:3])}


def _in_blocks(runs: Mapping[str, _Run]) -> Iterator[tuple[str, str]]:
    last: dict[str, str] = {}
    for run in runs.values():
        if run.block and run.block in last:
            yield last[run.block], run.id
        last[run.block] = run.id


def _turns(runs: Mapping[str, _Run], family: Mapping[str, Hashable]) -> Iterator[tuple[str, str]]:
    """Each trip is made by the vehicle of its route that has waited longest at its first stop, if any has."""
    waiting: dict[Hashable, list[_Run]] = defaultdict(list)
    for run in (run for run in runs.values() if not run.block):
        own = waiting[family[run.pattern.id]]
        ready = (one for one in own if one.end_s <= run.start_s and _meets(one.pattern, run.pattern))
        if arrived := next(ready, None):
            own.remove(arrived)
            yield arrived.id, run.id
        own.append(run)
