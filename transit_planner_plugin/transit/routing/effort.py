"""The journeys that people would choose, which are not always the quickest.

A journey's effort is its time, plus its walks once more, plus ten minutes for each change or ride on demand, plus a
cost for setting out at another time than one wished. The least effort is found exactly, so taking a trip away never
lowers it. On the way home time runs backwards, and the wish is for the time of getting home.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints, label_rows, ranges, run_starts
from ...core.monitor import Monitor
from ..timetable import Timetable
from .events import Events
from .links import Links, Ways
from .queues import Queues
from .runs import Calls
from .search import Request, prepared

CHANGE_S = 600
_NEVER = np.int32(2**28)
_BYTES_PER_TABLE = 30_000_000
_MOST_KEPT_BOARDINGS, _JOURNEYS_AT_ONCE, _LOOKS_AT_ONCE = 5_000_000, 30_000, 40_000
_FIRST_S, _LAST_S = 3 * 3600, 30 * 3600


class Wishes(NamedTuple):
    """Each is for a journey between a home and a destination, at the home's end at `time_s`.

    The way out must start before `turn_s`, and the way home end after it.
    """

    home: Ints
    destination: Ints
    time_s: Floats
    turn_s: Floats


class Rides(NamedTuple):
    """Per part of a journey in one run: the journey, its two calls as `Calls` numbers them, and if it is boarded."""

    journey: Ints
    first: Ints
    last: Ints
    is_boarding: Bools


class Chosen(NamedTuple):
    """Per journey: the effort, or inf; its rides on demand; and by how much it misses the wish, as `displacement_s`."""

    effort_min: Floats
    on_demand: Ints
    later_s: Floats
    rides: Rides

    def best(self, count: int) -> Chosen:
        """Of each `count` journeys."""
        own = self.effort_min.reshape(-1, count).argmin(axis=1)
        own += count * np.arange(len(own))
        journey, *rest = (each[own[self.rides.journey // count] == self.rides.journey] for each in self.rides)
        return Chosen(self.effort_min[own], self.on_demand[own], self.later_s[own], Rides(journey // count, *rest))


def displacement_s(later_s: Floats) -> Floats:
    """A short wait is felt twice over. People plan around a longer one, and then each minute matters less."""
    size_s = np.abs(later_s)
    planned_s = np.minimum(1200 + 0.5 * size_s, 2400 + 0.15 * size_s)
    # As unsigned bits, floats keep their order and the negative ones come last. `np.where` takes far longer.
    bits = f"u{later_s.itemsize}"
    return np.minimum(planned_s.view(bits), (2 * later_s).view(bits)).view(later_s.dtype)


class Chooser:
    """Of the `rules`, the rides and the slack count. With `arrive_by`, the `ways` lead home."""

    def __init__(self, timetable: Timetable, calls: Calls, ways: Ways, rules: Request, monitor: Monitor) -> None:
        self._sign = -1 if rules.arrive_by else 1
        day = replace(rules, time_s=_LAST_S if rules.arrive_by else _FIRST_S, cutoff_s=_LAST_S - _FIRST_S, minutes=1)
        events, self._ways = prepared(timetable, ways, day)
        self._onward = events and _Onward(events, self._ways, len(timetable.stops), rules.max_rides, monitor)
        self._calls = calls

    def choose(self, wishes: Wishes, monitor: Monitor, count: int = 1) -> Chosen:
        """Wish w has the journeys from w × `count` on: the best that start with each of so many different vehicles."""
        wishes = wishes._replace(time_s=self._sign * wishes.time_s, turn_s=self._sign * wishes.turn_s)
        effort_s = np.full((len(wishes.home), count), np.inf)
        later_s = np.zeros(effort_s.shape)
        on_demand = np.zeros(effort_s.shape, dtype=np.int8)
        effort_s[:, -1] = _direct(self._ways, wishes)
        on_demand[:, -1] = np.isfinite(effort_s[:, -1])
        parts = [Rides._make([*np.empty((3, 0), dtype=np.int32), np.empty(0, dtype=bool)])]
        if onward := self._onward:
            can_start = np.isin(wishes.home, np.concatenate([own.source for own in self._ways.access]))
            wanted = np.intersect1d(
                wishes.destination[can_start], np.concatenate([own.target for own in self._ways.egress])
            )
            chains = _Chains(onward.events, self._calls, backwards=self._sign < 0)
            doors = _Doors(onward.events, self._ways.access)
            for some in monitor.chunks(len(wanted), max(_BYTES_PER_TABLE // (4 * len(onward.events)), 8)):
                onward.search(wanted[some], monitor)
                own = np.flatnonzero(can_start & np.isin(wishes.destination, wanted[some]))
                column = np.searchsorted(wanted[some], wishes.destination[own])
                first = doors.first(onward.aboard[-1], Wishes(*(each[own] for each in wishes)), column, count, monitor)
                row, slot = better = np.nonzero(first.effort_s < effort_s[own])
                rides, ends_driven = onward.rides(first.event[better], column[row], monitor)
                effort_s[own[row], slot] = first.effort_s[better]
                later_s[own[row], slot] = first.later_s[better]
                on_demand[own[row], slot] = first.is_driven[better] + ends_driven
                parts.append(chains.parts((own[row] * count + slot)[rides[0]], rides[1], rides[2]))
            onward.forget()
        joined = Rides(*map(np.concatenate, zip(*parts)))
        return Chosen(effort_s.ravel() / 60, on_demand.ravel(), later_s.ravel(), joined)


def _direct(ways: Ways, wishes: Wishes) -> Floats:
    """On demand from door to door. Walking all the way is no journey by transit."""
    found = np.full(len(wishes.home), np.inf)
    for links in (own for own in ways.direct if own.is_on_demand and len(own.source)):
        keys, wanted = (
            a.astype(np.int64) * ways.destination_count + b for a, b in ((links.source, links.target), wishes[:2])
        )
        at = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        start_s = np.minimum(np.maximum(wishes.time_s, links.opens_s), links.closes_s - links.seconds[at])
        is_open = (keys[at] == wanted) & (start_s >= links.opens_s) & (start_s < wishes.turn_s)
        effort_s = links.seconds[at] + CHANGE_S + displacement_s(start_s - wishes.time_s)
        found = np.minimum(found, np.where(is_open, effort_s, np.inf))
    return found


class _Onward:
    """After `search`, the `aboard` of each round has the least of the time of arrival plus the extra effort to come."""

    def __init__(self, events: Events, ways: Ways, stop_count: int, max_rides: int, monitor: Monitor) -> None:
        self.events, self._egress = events, ways.egress
        self._stop_count, self._max_rides = stop_count, max_rides
        self._queues = Queues(events, CHANGE_S, monitor)
        alightings = np.flatnonzero(events.alights)
        self._alightings = alightings[np.argsort(events.stop[alightings], kind="stable")]
        self._first_alighting = np.searchsorted(events.stop[self._alightings], np.arange(stop_count + 1))
        self.forget()

    def forget(self) -> None:
        self.aboard: list[Ints] = []
        self._alighted: list[Ints] = []
        self._waiting: list[Ints] = []
        self._ways_s: list[Ints] = []
        self._memory = np.empty((0, 0), dtype=np.int32)

    def _ends(self, links: Links, event: Ints, way_s: Ints) -> Ints:
        end_s = np.maximum(self.events.arrival_s[event], links.opens_s) + way_s
        return np.where(end_s <= links.closes_s, end_s + (CHANGE_S if links.is_on_demand else way_s), _NEVER)

    def search(self, columns: Ints, monitor: Monitor) -> None:
        size, rounds = len(self.events) * len(columns), self._max_rides
        # Getting new memory takes about as long as a round, so that of the last search is used again.
        if self._memory.shape[1] < size:
            self.forget()
            self._memory = np.empty((3 * rounds - 1, size), dtype=np.int32)
        tables = [own[:size].reshape(-1, len(columns)) for own in self._memory]
        self.aboard, self._alighted = tables[:rounds], tables[rounds : 2 * rounds]
        self._waiting = [own[: len(self._queues)] for own in tables[2 * rounds :]]
        self._ways_s = [own.table(slice(0, self._stop_count), columns, _NEVER) for own in self._egress]
        alighted = self._alighted[0]
        alighted.fill(_NEVER)
        for links, way_s in zip(self._egress, self._ways_s):
            stop, column = np.nonzero(way_s < _NEVER)
            counts = np.diff(self._first_alighting)[stop]
            event = self._alightings[ranges(self._first_alighting[stop], counts)]
            cells = event, np.repeat(column, counts)
            ends = self._ends(links, event, np.repeat(way_s[stop, column], counts))
            alighted[cells] = np.minimum(alighted[cells], ends)
        for n, (alighted, aboard) in enumerate(zip(self._alighted, self.aboard)):
            monitor.check()
            if n:
                alighted[:] = self._alighted[n - 1]
                self._queues.change(self.aboard[n - 1], self._waiting[n - 1], alighted)
            aboard[: self.events.levels[1]] = _NEVER
            self.events.spread_back(alighted, aboard)

    def rides(self, event: Ints, column: Ints, monitor: Monitor) -> tuple[Ints, Ints]:
        """From some first boardings on: per ride its journey and two events; and per journey, if it ends on demand."""
        found = [np.empty((3, 0), dtype=int)]
        is_driven = np.zeros(len(event), dtype=int)
        event = event.copy()
        for n in reversed(range(self._max_rides)):
            values = self.aboard[n][event, column]
            # Those who can do as well with fewer rides wait for a later round.
            due = np.flatnonzero(self.aboard[n - 1][event, column] > values) if n else np.arange(len(event))
            # Journeys to one destination come together, since many of them make the same change.
            due = due[np.argsort(column[due], kind="stable")]
            for own in (due[some] for some in monitor.silent().chunks(len(due), _JOURNEYS_AT_ONCE)):
                value = values[own]
                left = self._left(self._alighted[n], event[own], column[own], value)
                found.append(np.array([own, event[own], left]))
                if n:
                    alike, one = label_rows(left * self.aboard[n].shape[1] + column[own])
                    tables = self.aboard[n - 1], self._waiting[n - 1]
                    event[own] = self._queues.boarded(left[one], column[own[one]], value[one], *tables)[alike]
                else:
                    way_s = self._ways_s[0][self.events.stop[left], column[own]]
                    is_driven[own] = self._ends(self._egress[0], left, way_s) != value
        return np.hstack(found), is_driven

    def _left(self, alighted: Ints, event: Ints, column: Ints, value: Ints) -> Ints:
        """The first of the later events of each ride that has the value."""
        found, riding = np.empty_like(event), np.arange(len(event))
        while len(riding):
            found[riding] = event = self.events.after(event)
            on = np.flatnonzero(alighted.take(event * alighted.shape[1] + column) != value)
            riding, event, column, value = riding[on], event[on], column[on], value[on]
        return found


class _First(NamedTuple):
    """Shape (wishes, count): the effort, the first boarding, the displacement, and if that is reached on demand."""

    effort_s: Floats
    event: Ints
    later_s: Floats
    is_driven: Ints


class _Door:
    """Every boarding from one home: its event, the latest time to set out for it, and if that is on demand."""

    def __init__(self, events: Events, access: Sequence[Links], home: int) -> None:
        self._events = events
        options = []
        for links in access:
            boarded, start_s, way_s = events.every_boarding(links.between(home, home + 1))
            extra_s = CHANGE_S if links.is_on_demand else way_s
            options.append((boarded, start_s, extra_s - start_s, np.full(len(boarded), links.is_on_demand)))
        self.event, start_s, offset_s, self.is_driven = map(np.concatenate, zip(*options))
        self.start_s, self._offset_s = start_s.astype(np.float32), offset_s.astype(np.int32)

    def efforts_s(self, aboard: Ints, column: Ints, time_s: Floats, last_s: Floats) -> Floats:
        """Shape (wishes, boardings). Where there is no journey, or it starts after `last_s`, about `_NEVER` or more."""
        # One flat index is over twice as quick as a pair.
        end_s = aboard.take(self.event * aboard.shape[1] + column)
        end_s += self._offset_s
        found = end_s.astype(np.float32)
        found += displacement_s(self.start_s - time_s)
        too_late = self.start_s - last_s
        too_late *= np.float32(_NEVER)
        return np.maximum(found, too_late, out=found)

    @cached_property
    def _by_vehicle(self) -> tuple[Ints, Ints]:
        vehicle = self.event - self._events.levels[self._events.level[self.event]]
        order = np.argsort(vehicle, kind="stable")
        return order, np.flatnonzero(run_starts(vehicle[order]))

    def least(self, values: Floats, count: int) -> Ints:
        """For each row, the columns of its least values in rising order, at most `count`, and one of each vehicle."""
        if count == 1:
            return values.argmin(axis=1)[:, None]
        order, starts = self._by_vehicle
        # The bits of a float32 that is not negative sort as it does, so the column can ride along below them.
        keys = (values.take(order, axis=1).view(np.int32).astype(np.int64) << 32) | order
        least = np.minimum.reduceat(keys, starts, axis=1)
        if least.shape[1] > count:
            least.partition(count - 1, axis=1)
        return np.sort(least[:, :count], axis=1) & (2**31 - 1)


class _Doors:
    """It keeps as many as memory allows, since each table of destinations needs them again."""

    def __init__(self, events: Events, access: Sequence[Links]) -> None:
        self._events, self._access = events, access
        self._kept: dict[int, _Door] = {}
        self._room = _MOST_KEPT_BOARDINGS

    def _of(self, home: int) -> _Door:
        if home in self._kept:
            return self._kept[home]
        door = _Door(self._events, self._access, home)
        self._room -= len(door.event)
        if self._room >= 0:
            self._kept[home] = door
        return door

    def first(self, aboard: Ints, wishes: Wishes, column: Ints, count: int, monitor: Monitor) -> _First:
        shape = len(column), count
        effort_s, start_s = np.full(shape, np.inf), np.zeros(shape, dtype=np.float32)
        event, is_driven = np.zeros(shape, dtype=int), np.zeros(shape, dtype=int)
        order = np.argsort(wishes.home, kind="stable")
        time_s, last_s = (own[order, None].astype(np.float32) for own in (wishes.time_s, np.ceil(wishes.turn_s) - 1))
        column, rows = column[order, None], np.arange(len(order))[:, None]
        starts = np.flatnonzero(run_starts(wishes.home[order])).tolist()
        for home, start, stop in zip(wishes.home[order[starts]].tolist(), starts, [*starts[1:], len(order)]):
            monitor.check()
            door = self._of(home)
            if len(door.event) == 0:
                continue
            step = 1 + _LOOKS_AT_ONCE // len(door.event)
            for own in (slice(first, min(first + step, stop)) for first in range(start, stop, step)):
                efforts_s = door.efforts_s(aboard, column[own], time_s[own], last_s[own])
                best = door.least(efforts_s, count)
                cells = own, slice(best.shape[1])
                effort_s[cells], event[cells] = efforts_s[rows[: len(best)], best], door.event[best]
                start_s[cells], is_driven[cells] = door.start_s[best], door.is_driven[best]
        effort_s[effort_s > _NEVER / 2] = np.inf
        back = np.argsort(order)
        return _First(effort_s[back], event[back], (start_s - time_s)[back], is_driven[back])


class _Chains:
    """From two events of a ride to the calls of its runs, of which it has several if people stay aboard."""

    def __init__(self, events: Events, calls: Calls, *, backwards: bool) -> None:
        self._events = events
        self._calls = calls
        self._backwards = backwards
        groups = events.slots.groups
        index = {(run.pattern, run.row): n for n, run in enumerate(calls.runs)}
        chains = [ride for group in groups for ride in group.rides]
        self._runs = np.array([index[run.pattern, run.row] for ride in chains for run in ride])
        self._first_run = np.cumsum([0, *map(len, chains)])
        self._first_chain = np.cumsum([0, *(len(group.rides) for group in groups)])
        self._last_call = np.array([len(group.stops) - 1 for group in groups])

    def parts(self, journey: Ints, boarded: Ints, left: Ints) -> Rides:
        events = self._events
        start = self._calls.start
        group = events.slots.group[events.slot[boarded]]
        chain = self._first_chain[group] + events.ride[boarded]
        on, off = events.slots.call[events.slot[boarded]], events.slots.call[events.slot[left]]
        if self._backwards:
            on, off = self._last_call[group] - off, self._last_call[group] - on
        sizes = np.diff(self._first_run)[chain]
        run = self._runs[ranges(self._first_run[chain], sizes)]
        opening = np.cumsum(sizes) - sizes
        first = start[run]
        last = start[run + 1] - 1
        first[opening] += on
        last[opening + sizes - 1] -= self._last_call[group] - off
        is_boarding = np.zeros(len(run), dtype=bool)
        is_boarding[opening] = True
        return Rides(
            np.repeat(journey, sizes).astype(np.int32), first.astype(np.int32), last.astype(np.int32), is_boarding
        )
