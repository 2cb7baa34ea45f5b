"""The calls of vehicles within some hours, and the changes and first boardings that can be part of a best journey."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Ints, ranges, run_starts
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.text import tr
from .links import Links
from .slots import Slots

MOST_CHANGES = 60_000_000
# More than any two times differ by, so that `number * SPAN_S + time` sorts by number and then by time.
SPAN_S = 10**8
CELLS_AT_ONCE = 500_000


class Boardings(NamedTuple):
    """Sorted by origin. Whoever sets out at `minute` of the window, or before, can board at `event`."""

    origin: Ints
    minute: Ints
    event: Ints


class Events:
    """An event is a ride's call between `start_s` and `end_s`. It has its `slot`, and its `ride` in the group.

    The last events of all rides come first, then the last but one, and so on, each time with the longest ride first.
    So a step back along all rides is a step from one of `levels` to the next.
    """

    def __init__(self, slots: Slots, start_s: int, end_s: int) -> None:
        self.slots, self.start_s, self.end_s = slots, start_s, end_s
        groups = slots.groups
        self._rides = np.array([len(own.rides) for own in groups])[slots.group]
        self._first_cell = np.cumsum(self._rides) - self._rides
        # A cell is a ride at a slot. Within a slot they are in order of time, so one sorted array serves all.
        cell_slot = np.repeat(np.arange(len(self._rides), dtype=np.int64), self._rides)
        self._departure_s = np.concatenate([own.departure_s.T.ravel() for own in groups])
        self._keys = cell_slot * SPAN_S + self._departure_s

        low = np.concatenate([(own.departure_s < start_s).sum(axis=1) for own in groups])
        high = np.concatenate([(own.arrival_s <= end_s).sum(axis=1) for own in groups])
        group = np.repeat(np.arange(len(groups)), [len(own.rides) for own in groups])
        ride, length = np.arange(len(group)) - np.searchsorted(group, group), np.maximum(high - low, 0)
        order = np.argsort(-length, kind="stable")
        sizes = np.searchsorted(-length[order], -np.arange(length.max()), side="left")
        self.levels = np.append(0, np.cumsum(sizes))
        own, self.level = order[ranges(0 * sizes, sizes)], np.repeat(np.arange(len(sizes)), sizes)
        self.slot, self.ride = slots.first[group[own]] + high[own] - 1 - self.level, ride[own]
        cell = self._first_cell[self.slot] + self.ride
        self.stop = slots.stop[self.slot]
        self.arrival_s = np.concatenate([own.arrival_s.T.ravel() for own in groups])[cell]
        self.alights = np.concatenate([own.alights for own in groups])[self.slot] & (self.level < length[own] - 1)
        self._event = np.full(len(cell_slot) + 1, -1, dtype=np.int32)
        self._event[cell] = np.arange(len(cell))
        self._boarded = np.where(np.append(self.level, 0)[self._event] > 0, self._event, -1)

    def __len__(self) -> int:
        return len(self.slot)

    def _first_ride(self, slots: Ints, ready_s: Ints) -> Ints:
        """The first that leaves no sooner; the number of rides if there is none."""
        return np.searchsorted(self._keys, slots.astype(np.int64) * SPAN_S + ready_s) - self._first_cell[slots]

    def _boarding(self, slots: Ints, rides: Ints) -> Ints:
        return self._boarded[np.where(rides < self._rides[slots], self._first_cell[slots] + rides, -1)]

    def first_boarding(self, slots: Ints, ready_s: Ints) -> Ints:
        """Or -1."""
        return self._boarding(slots, self._first_ride(slots, ready_s))

    def alighting(self, slots: Ints, rides: Ints) -> Ints:
        """Or -1."""
        event = self._event[self._first_cell[slots] + rides]
        return np.where(self.alights[event], event, -1)

    def departure_s(self, events: Ints) -> Ints:
        return self._departure_s[self._first_cell[self.slot[events]] + self.ride[events]]

    def changes(self, monitor: Monitor) -> list[Ints]:
        """Alightings and their boardings.

        One is left out if the same or an earlier ride of the boarded group can be caught no further along, from this
        call or a later one: whoever could make the first change can make that one, and is no worse off.
        """
        slots, found, total = self.slots, [(np.empty(0, dtype=np.int32),) * 2], 0
        for done, group in enumerate(slots.groups):
            monitor.progress(done / len(slots.groups))
            call, slot, needed_s, _ = slots.changes(group)
            if len(call) == 0:
                continue
            by_slot = np.lexsort((-call, slot))
            along, later = run_starts(call, slots.group[slot]), run_starts(slot[by_slot])
            for some in monitor.silent().chunks(len(group.rides), 1 + CELLS_AT_ONCE // len(call)):
                ride = self._first_ride(slot[:, None], group.arrival_s[some].T[call] + needed_s[:, None])
                best, is_new = _running_least(ride, along)
                is_new[by_slot] &= _running_least(best[by_slot], later)[1]
                change, own = np.nonzero(is_new)
                alighting = self.alighting(slots.first[done] + call[change], some.start + own)
                boarding = self._boarding(slot[change], ride[change, own])
                is_used = (boarding >= 0) & (alighting >= 0)
                found.append((alighting[is_used], boarding[is_used]))
                total += int(is_used.sum())
                check_changes(total)
        return list(map(np.concatenate, zip(*found)))

    def every_boarding(self, links: Links) -> tuple[Ints, Ints, Ints]:
        """Each event that some links lead to, the latest time to set out for it, and the seconds of the link."""
        which, slot = self.slots.at(links.target)
        cell = ranges(self._first_cell[slot], self._rides[slot])
        way_s = np.repeat(links.seconds[which], self._rides[slot])
        latest_s = np.minimum(self._departure_s[cell], links.closes_s) - way_s
        is_used = (self._boarded[cell] >= 0) & (latest_s >= links.opens_s)
        return self._boarded[cell[is_used]], latest_s[is_used], way_s[is_used]

    def spread_back(self, alighted: Ints, aboard: Ints) -> None:
        """Set each event's row of `aboard` to the least of `alighted` over the later events of its ride."""
        levels = self.levels.tolist()
        for before, first, stop in zip(levels, levels[1:], levels[2:]):
            ahead = slice(before, before + stop - first)
            np.minimum(aboard[ahead], alighted[ahead], out=aboard[first:stop])

    def after(self, events: Ints) -> Ints:
        """The next call of each event's ride."""
        level = self.level[events]
        return events - self.levels[level] + self.levels[level - 1]

    def boardings(self, access: Sequence[Links], minutes: int) -> Boardings:
        """For those who set out at each of so many minutes from the start. Of one ride, the earliest calls are kept."""
        parts = []
        for links in access:
            which, slot = self.slots.at(links.target)
            way_s = links.seconds[which]
            first, last = (
                self._first_ride(slot, max(at_s, links.opens_s) + way_s)
                for at_s in (self.start_s, self.start_s + 60 * (minutes - 1))
            )
            counts = np.minimum(last + 1, self._rides[slot]) - first
            ride, own = ranges(first, counts), np.repeat(np.arange(len(slot)), counts)
            latest_s = np.minimum(self._departure_s[self._first_cell[slot[own]] + ride], links.closes_s) - way_s[own]
            event = self._boarding(slot[own], ride)
            is_used = (event >= 0) & (latest_s >= max(self.start_s, links.opens_s))
            minute = np.minimum((latest_s - self.start_s) // 60, minutes - 1)
            parts.append([each[is_used] for each in (links.source[which[own]], minute, event)])
        origin, minute, event = map(np.concatenate, zip(*parts))
        level = self.level[event]
        ride = origin.astype(np.int64) * len(self) + event - self.levels[level]
        order = np.argsort((ride * len(self.levels) - level) * minutes - minute)
        order = order[_running_least(-minute[order, None], run_starts(ride[order]))[1][:, 0]]
        return Boardings(origin[order], minute[order], event[order])


def check_changes(count: int) -> None:
    if count > MOST_CHANGES:
        raise PlannerError(
            tr(
                "There are too many ways to change between these timetables. Shorten the longest walk, the "
                "window or the longest journey."
            )
        )


def _running_least(values: Ints, starts: Bools) -> tuple[Ints, Bools]:
    """Down the columns, and anew at each of `starts`: the least value so far, and where that falls."""
    offset = np.cumsum(starts, dtype=np.int64)[:, None] * SPAN_S
    least = np.minimum.accumulate(values - offset, axis=0)
    falls = np.ones(values.shape, dtype=bool)
    falls[1:] = least[1:] < least[:-1]
    return least + offset, falls
