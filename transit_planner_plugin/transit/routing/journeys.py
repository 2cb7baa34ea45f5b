"""The legs of the journeys whose times a search has found."""

from __future__ import annotations

import enum
import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Ints
from ...core.monitor import Monitor
from ..timetable import Timetable
from .events import Events
from .groups import Group
from .links import Links
from .runs import Run
from .search import Search
from .slots import Slots

DOOR = -1


class Means(enum.Enum):
    WALK = "walk"
    ON_DEMAND = "on_demand"
    RIDE = "ride"


class Leg(NamedTuple):
    """From a stop to a stop, by their numbers, or from or to the DOOR. A ride has its run, and its two calls of that.

    `stays_aboard` marks a ride that goes on in the vehicle of the one before.
    """

    means: Means
    from_stop: int
    to_stop: int
    start_s: float
    end_s: float
    run: Run | None = None
    calls: tuple[int, int] = (0, 0)
    stays_aboard: bool = False


class _Ride(NamedTuple):
    group: int
    ride: int
    boarded: int
    left: int


class _Way(NamedTuple):
    links: Links
    seconds: int


def journeys(
    search: Search, timetable: Timetable, origins: Ints, destinations: Ints, monitor: Monitor
) -> list[list[Leg]]:
    """For pairs that have a time: of equally quick journeys, one with the fewest rides, at the percentile's minute."""
    if search.request.arrive_by:
        origins, destinations = destinations, origins
    found: list[list[Leg]] = [[] for _ in origins]
    tracer, wanted = _Tracer(search, timetable), np.unique(destinations)
    for some in monitor.chunks(len(wanted), max(search.columns_at_once // search.request.max_rides, 1)):
        columns = wanted[some]
        rounds = [own.copy() for own in search.rounds(columns, monitor)]
        for pair in np.flatnonzero(np.isin(destinations, columns)).tolist():
            monitor.check()
            column = int(np.searchsorted(columns, destinations[pair]))
            found[pair] = tracer.legs(int(origins[pair]), int(destinations[pair]), [own[:, column] for own in rounds])
    return found


class _Tracer:
    """It works in the direction of the search, and turns the journey round at the end."""

    def __init__(self, search: Search, timetable: Timetable) -> None:
        self._search, self._number = search, timetable.stop_number
        self._egress = [own.reversed() for own in search.ways.egress]
        self._boardings = functools.lru_cache(4096)(lambda origin: search.boardings(slice(origin, origin + 1)))
        self._changes = functools.lru_cache(512)(lambda slots, group: slots.changes(slots.groups[group]))

    def legs(self, origin: int, destination: int, rounds: Sequence[Ints]) -> list[Leg]:
        search, first = self._search, self._boardings(origin)
        request, rows, columns = search.request, slice(origin, origin + 1), np.array([destination])
        best = np.full(request.minutes, search.never)
        if first:
            np.minimum.at(best, first.minute, rounds[-1][first.event])
        durations = search.durations(best[:, None, None], rows, columns).ravel()
        minute = int(np.argsort(durations, kind="stable")[request.rank - 1])
        start_s, arrival = search.start_s + 60 * minute, 60 * minute + int(durations[minute])
        for links in search.ways.direct:
            seconds = links.table(rows, columns, search.never)
            if search.ends(links, np.array(60 * minute), seconds.copy()).item() == arrival:
                end_s, way_s = search.start_s + arrival, int(seconds.item())
                return [_by_link(links, DOOR, DOOR, -end_s if request.arrive_by else end_s - way_s, way_s)]
        events = search.events
        if events is None or first is None:
            return []
        possible = first.event[first.minute >= minute]
        count = next(n for n, own in enumerate(rounds, 1) if (own[possible] == arrival).any())
        is_best = rounds[count - 1][possible] == arrival
        event = possible[is_best][np.argmax(first.minute[first.minute >= minute][is_best])]
        rides = self._rides(events, int(event), rounds[:count], arrival)
        rides[0], access = self._nearest_stop(events.slots, rides[0], origin, start_s)
        walks_s = []
        for n in range(count - 1):
            rides[n], rides[n + 1], walk_s = self._shortest_change(events.slots, rides[n], rides[n + 1])
            walks_s.append(walk_s)
        last = events.slots.groups[rides[-1].group]
        egress = self._last_way(
            last.stops[rides[-1].left], int(last.arrival_s[rides[-1].ride, rides[-1].left]), destination
        )
        ridden = [self._ridden(events.slots.groups[own.group], own) for own in rides]
        if request.arrive_by:
            access, egress, ridden, walks_s = egress, access, ridden[::-1], walks_s[::-1]
        return self._joined(access, ridden, walks_s, egress)

    def _rides(self, events: Events, event: int, rounds: Sequence[Ints], arrival: int) -> list[_Ride]:
        """One alights where staying aboard would no longer get one there as soon."""
        found, slots = [], events.slots
        for n in reversed(range(len(rounds))):
            level = events.level[event]
            ahead = events.levels[:level][::-1] + event - events.levels[level]
            left = ahead[np.argmax(rounds[n][ahead] > arrival)]
            found.append(
                _Ride(slots.group[events.slot[event]], events.ride[event], *slots.call[events.slot[[event, left]]])
            )
            if n:
                onward = self._search.changes.of(left)
                event = onward[np.argmin(rounds[n - 1][onward])]
        return found

    def _nearest_stop(self, slots: Slots, ride: _Ride, origin: int, start_s: int) -> tuple[_Ride, _Way]:
        """The search boards as early along a ride as it can. A person boards where they can leave home the latest."""
        group, choices = slots.groups[ride.group], []
        for links in self._search.ways.access:
            own = links.between(origin, origin + 1)
            call, link = np.nonzero((group.stops[: ride.left, None] == own.target) & group.boards[: ride.left, None])
            latest_s = np.minimum(group.departure_s[ride.ride, call], links.closes_s) - own.seconds[link]
            for n in np.flatnonzero(latest_s >= max(start_s, links.opens_s)):
                choices.append(((not links.is_on_demand, latest_s[n]), call[n], _Way(links, int(own.seconds[link[n]]))))
        _, boarded, way = max(choices, key=lambda choice: choice[0])
        return ride._replace(boarded=boarded), way

    def _shortest_change(self, slots: Slots, one: _Ride, after: _Ride) -> tuple[_Ride, _Ride, int]:
        own = self._changes(slots, one.group)
        call = own.slot - slots.first[after.group]
        rows = np.flatnonzero((call >= 0) & (call < after.left) & (own.call > one.boarded))
        arrival_s = slots.groups[one.group].arrival_s[one.ride, own.call[rows]]
        spare_s = slots.groups[after.group].departure_s[after.ride, call[rows]] - arrival_s - own.needed_s[rows]
        rows, spare_s = rows[spare_s >= 0], spare_s[spare_s >= 0]
        best = rows[np.lexsort((-spare_s, own.walk_s[rows]))[0]]
        return one._replace(left=own.call[best]), after._replace(boarded=call[best]), int(own.walk_s[best])

    def _last_way(self, stop: int, arrival_s: int, destination: int) -> _Way:
        choices = []
        for links, turned in zip(self._search.ways.egress, self._egress):
            own = turned.between(destination, destination + 1)
            for seconds in own.seconds[own.target == stop].tolist():
                if (end_s := max(arrival_s, links.opens_s) + seconds) <= links.closes_s:
                    choices.append((end_s, _Way(links, seconds)))
        return min(choices, key=lambda choice: choice[0])[1]

    def _ridden(self, group: Group, ride: _Ride) -> list[Leg]:
        found = []
        for n, (run, first, last) in enumerate(group.parts(*ride[1:], backwards=self._search.request.arrive_by)):
            from_stop, to_stop = (self._number[run.pattern.stops[call]] for call in (first, last))
            start_s = run.pattern.runs.departure_s[run.row, first] + run.shift_s
            end_s = run.pattern.runs.arrival_s[run.row, last] + run.shift_s
            found.append(Leg(Means.RIDE, from_stop, to_stop, start_s, end_s, run, (first, last), n > 0))
        return found

    def _joined(self, access: _Way, ridden: Sequence[list[Leg]], walks_s: Sequence[int], egress: _Way) -> list[Leg]:
        request, first, last = self._search.request, ridden[0][0], ridden[-1][-1]
        closes_s = -access.links.opens_s if request.arrive_by else access.links.closes_s
        opens_s = -egress.links.closes_s if request.arrive_by else egress.links.opens_s
        start_s = min(first.start_s - request.slack_s, closes_s) - access.seconds
        found = [_by_link(access.links, DOOR, first.from_stop, start_s, access.seconds), *ridden[0]]
        for legs, walk_s in zip(ridden[1:], walks_s):
            before = found[-1]
            if before.to_stop != legs[0].from_stop:  # an operator may allow less time than the walk takes here
                end_s = min(before.end_s + walk_s, legs[0].start_s)
                found.append(Leg(Means.WALK, before.to_stop, legs[0].from_stop, before.end_s, end_s))
            found += legs
        return [*found, _by_link(egress.links, last.to_stop, DOOR, max(last.end_s, opens_s), egress.seconds)]


def _by_link(links: Links, from_stop: int, to_stop: int, start_s: float, seconds: int) -> Leg:
    return Leg(Means.ON_DEMAND if links.is_on_demand else Means.WALK, from_stop, to_stop, start_s, start_s + seconds)
