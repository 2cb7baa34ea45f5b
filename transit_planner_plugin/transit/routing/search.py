"""The least time from each origin to each destination.

How soon one can arrive from aboard a vehicle depends neither on where one came from nor on when one set out. So that is
found once, backwards over the events, for many destinations at a time and with one more ride in each round. To arrive
by a time is the same search with time running backwards.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.monitor import Monitor
from ..timetable import Timetable
from .change_rules import rules_of
from .events import Boardings, Events
from .groups import groups_of
from .links import Links, Ways
from .minima import Minima
from .slots import Slots

_BYTES_PER_TABLE, _MOST_COLUMNS, _CELLS_PER_BLOCK = 32_000_000, 256, 1_000_000


@dataclass(frozen=True)
class Request:
    """Set out at `time_s` and the following `minutes`; or `arrive_by` it and those before. Waiting counts.

    `slack_s` is how long one must be at a stop before the vehicle leaves.
    """

    time_s: int
    cutoff_s: int
    arrive_by: bool = False
    minutes: int = 1
    percentile: float = 50
    max_rides: int = 3
    slack_s: int = 0

    @property
    def start_s(self) -> int:
        """In the direction of the search."""
        return -self.time_s if self.arrive_by else self.time_s

    @property
    def span_s(self) -> int:
        return 60 * (self.minutes - 1) + self.cutoff_s

    @property
    def hours_s(self) -> tuple[int, int]:
        return (self.time_s - self.span_s, self.time_s) if self.arrive_by else (self.time_s, self.time_s + self.span_s)

    @property
    def rank(self) -> int:
        """The percentile is the time that this many of the minutes keep to."""
        return max(math.ceil(self.percentile * self.minutes / 100 - 1e-9), 1)


def prepared(timetable: Timetable, ways: Ways, request: Request) -> tuple[Events | None, Ways]:
    """The events, if there are any, and the ways, both in the direction of the search."""
    groups, rules = groups_of(timetable, *request.hours_s, request.slack_s), rules_of(timetable, request.slack_s)
    if request.arrive_by:
        groups, rules, ways = [own.reversed() for own in groups], [own.reversed() for own in rules], ways.reversed()
    if not groups:
        return None, ways
    slots = Slots(groups, len(timetable.stops), ways.between_stops, rules)
    return Events(slots, request.start_s, request.start_s + request.span_s) or None, ways


class Search:
    """`ways` and `events` are in the direction of the search, and its times are seconds from `start_s`."""

    def __init__(self, timetable: Timetable, ways: Ways, request: Request, monitor: Monitor) -> None:
        self.request, self.stop_count = request, len(timetable.stops)
        self.events, self.ways = prepared(timetable, ways, request)
        self.start_s = request.start_s
        # A sum of two such times must still fit.
        self.never: Any = np.uint16(2**15 - 1) if request.span_s < 2**15 - 1 else np.uint32(2**30)
        none = np.empty(0, dtype=int)
        changes = self.events.changes(monitor) if self.events and request.max_rides > 1 else [none, none]
        self.changes = Minima(*changes)

    @property
    def columns_at_once(self) -> int:
        return int(np.clip(_BYTES_PER_TABLE // (max(len(self.events or ()), 1) * self.never.nbytes), 8, _MOST_COLUMNS))

    def seconds(self, monitor: Monitor) -> Floats:
        """Shape (origins, destinations), as they were asked for; inf beyond the cutoff."""
        ways, request = self.ways, self.request
        width = min(self.columns_at_once, math.ceil(ways.destination_count / 2))
        height = min(1 + _CELLS_PER_BLOCK // (request.minutes * width), 500)
        blocks = [
            (rows, self._first_boardings(rows)) for rows in monitor.stage(0, 0.15).chunks(ways.origin_count, height)
        ]
        found = np.empty((ways.origin_count, ways.destination_count), dtype=np.float32)

        def fill(some: slice) -> None:
            columns = np.arange(some.start, some.stop)
            aboard = [None, *self.rounds(columns, monitor)][-1]
            for rows, first in blocks:
                monitor.check()
                best = np.full((request.minutes, rows.stop - rows.start, len(columns)), self.never)
                if first is not None and aboard is not None:
                    first.lower(best.reshape(-1, len(columns)), aboard)
                ranked = _ranked(self.durations(best, rows, columns), request.rank, request.cutoff_s + 1)
                found[rows, some] = np.where(ranked > request.cutoff_s, np.inf, ranked)

        # NumPy lets go of the interpreter's lock, so a second thread nearly halves the time.
        chunks, stage = list(Monitor().chunks(ways.destination_count, width)), monitor.stage(0.15, 1)
        with ThreadPoolExecutor(2) as pool:
            for done, _ in enumerate(pool.map(fill, chunks), 1):
                stage.progress(done / len(chunks))
        return found.T if request.arrive_by else found

    def boardings(self, rows: slice) -> Boardings | None:
        access = [own.between(rows.start, rows.stop) for own in self.ways.access]
        return self.events.boardings(access, self.request.minutes) if self.events else None

    def _first_boardings(self, rows: slice) -> Minima | None:
        own = self.boardings(rows)
        if own is None:
            return None
        return Minima((own.minute * (rows.stop - rows.start) + own.origin - rows.start).astype(np.int32), own.event)

    def rounds(self, columns: Ints, monitor: Monitor) -> Iterator[Ints]:
        """With at most 1, 2, … rides: when one arrives at each of some destinations, having boarded at each event.

        Each round overwrites the array of the last.
        """
        if self.events is None:
            return
        monitor.check()
        alighted = self._without_riding(self.events, columns)
        aboard = np.full(alighted.shape, self.never)
        for done in range(self.request.max_rides):
            monitor.check()
            if done:
                self.changes.lower(alighted, aboard)
            self.events.spread_back(alighted, aboard)
            yield aboard

    def _without_riding(self, events: Events, columns: Ints) -> Ints:
        """When one arrives at some destinations, having alighted at each event and boarding nothing else."""
        arrival_s = np.where(events.alights, events.arrival_s - self.start_s, self.never)[:, None]
        found = None
        for links in self.ways.egress:
            by_stop = links.table(slice(0, self.stop_count), columns, self.never)
            ends = self.ends(links, arrival_s, by_stop.take(events.stop, axis=0))
            found = ends if found is None else np.minimum(found, ends, out=found)
        return np.full((len(events), len(columns)), self.never) if found is None else found

    def ends(self, links: Links, start_s: Ints, seconds: Ints) -> Ints:
        """When links of so many `seconds` end that can be begun from `start_s` on. It may overwrite them."""
        opens_s = min(max(links.opens_s - self.start_s, 0), self.never)
        begin_s = np.clip(start_s, opens_s, self.never).astype(self.never.dtype)
        has_room = seconds.shape == np.broadcast_shapes(begin_s.shape, seconds.shape)
        found = np.add(begin_s, seconds, out=seconds if has_room else None)
        if links.is_on_demand:
            found[found > np.int64(links.closes_s - self.start_s)] = self.never
        return found

    def durations(self, best: Ints, rows: slice, columns: Ints) -> Ints:
        """From the arrivals of those who must leave within each minute, to the time that setting out at each takes."""
        for minute in range(len(best) - 2, -1, -1):
            np.minimum(best[minute], best[minute + 1], out=best[minute])
        start_s = 60 * np.arange(len(best))[:, None, None]
        for links in self.ways.direct:
            np.minimum(best, self.ends(links, start_s, links.table(rows, columns, self.never)), out=best)
        best -= start_s.astype(best.dtype)
        return best


def _ranked(values: Ints, rank: int, most: int) -> Ints:
    """The `rank`-th least along the first axis, or at least `most`. Settling it bit by bit is quicker than sorting."""
    if len(values) == 1:
        return values[0]
    found, below = np.zeros_like(values[0]), np.empty(values.shape, dtype=bool)
    count_type = np.uint8 if len(values) < 256 else np.uint16
    for bit in reversed(range(most.bit_length())):
        trial = found | found.dtype.type(1 << bit)
        count = np.less(values, trial, out=below).view(np.uint8).sum(axis=0, dtype=count_type)
        np.copyto(found, trial, where=count < rank)
    return found
