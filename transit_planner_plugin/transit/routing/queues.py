"""Changes to whatever leaves a stop from some time on, which are far fewer than those to each line."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Bools, Ints, label_rows, ranges, run_starts
from ...core.monitor import Monitor
from .change_rules import NEVER
from .events import CELLS_AT_ONCE, SPAN_S, Events, check_changes
from .minima import Minima


class Queues:
    """A queue has the boardings at one stop that the rules for changing treat alike, each in a place of its own.

    As with events, the last places of all queues come first, and so on. A change costs `change_s` and its walk.
    """

    def __init__(self, events: Events, change_s: int, monitor: Monitor) -> None:
        self._events = events
        slots = events.slots
        boarded = np.flatnonzero(np.concatenate([own.boards for own in slots.groups]))
        queue, example = label_rows(slots.stop[boarded], slots.kinds()[boarded])
        self._slots = boarded[np.argsort(queue, kind="stable")]
        self._first_slot = np.append(0, np.cumsum(np.bincount(queue)))
        self._queue = np.full(len(slots.stop), -1, dtype=np.int32)
        self._queue[boarded] = queue

        event = np.flatnonzero((self._queue[events.slot] >= 0) & (events.level > 0))
        keys = self._queue[events.slot[event]].astype(np.int64) * SPAN_S + events.departure_s(event)
        order = np.argsort(keys, kind="stable")
        event, self._keys = event[order], keys[order]
        queue = self._queue[events.slot[event]]
        lengths = np.bincount(queue, minlength=len(example))
        self._ends = np.cumsum(lengths)
        level = self._ends[queue] - 1 - np.arange(len(event))
        order = np.lexsort((-lengths[queue], level))
        self._event, self._place = event[order], np.argsort(order).astype(np.int32)
        self._levels = np.append(0, np.cumsum(np.bincount(level))).tolist()

        stands_for_queue = np.isin(np.arange(len(slots.stop)), boarded[example])
        alighting, place, walk_s, ready_s = self._changes(stands_for_queue, monitor)
        order = np.argsort(alighting, kind="stable")
        alighting, self._joined, self._ready_s = alighting[order], place[order], ready_s[order]
        # Where only a rule of the feed joins two stops, the walk is not known.
        self._extra_s = change_s + np.where(walk_s < NEVER, walk_s, 0)[order]
        self._starts = np.searchsorted(alighting, np.arange(len(events) + 1))
        monitor.check()
        self._minima = Minima(alighting, self._joined, self._extra_s)

    def _changes(self, stands_for_queue: Bools, monitor: Monitor) -> list[Ints]:
        """Alightings, the places that they can take, the walks, and when they are ready to board.

        One is left out if the ride's next call for that queue gets as early a place with as short a walk.
        """
        events, slots = self._events, self._events.slots
        found: list[tuple[Ints, ...]] = [(np.empty(0, dtype=np.int32),) * 4]
        total = 0
        for done, group in enumerate(slots.groups):
            monitor.progress(done / len(slots.groups))
            call, slot, needed_s, walk_s = slots.changes(group, stands_for_queue)
            if len(call) == 0:
                continue
            order = np.lexsort((-call, slot))
            call, queue, needed_s, walk_s = call[order], self._queue[slot[order]], needed_s[order], walk_s[order]
            is_nearer = run_starts(queue) | np.append(True, walk_s[1:] < walk_s[:-1])
            for some in monitor.silent().chunks(len(group.rides), 1 + CELLS_AT_ONCE // len(call)):
                ready_s = group.arrival_s[some].T[call] + needed_s[:, None]
                at = np.searchsorted(self._keys, queue[:, None].astype(np.int64) * SPAN_S + ready_s)
                is_new = at < self._ends[queue, None]
                is_new[1:] &= (at[1:] < at[:-1]) | is_nearer[1:, None]
                change, ride = np.nonzero(is_new)
                alighting = events.alighting(slots.first[done] + call[change], some.start + ride)
                change, ride, alighting = (own[alighting >= 0] for own in (change, ride, alighting))
                parts = alighting, self._place[at[change, ride]], walk_s[change], ready_s[change, ride]
                found.append(tuple(own.astype(np.int32) for own in parts))
                total += len(change)
                check_changes(total)
        return list(map(np.concatenate, zip(*found)))

    def __len__(self) -> int:
        return len(self._event)

    def change(self, aboard: Ints, waiting: Ints, alighted: Ints) -> None:
        """Lower each event's row of `alighted` to the best of its changes.

        Each place's row of `waiting` is set to the least of `aboard` from there to the end of its queue.
        """
        aboard.take(self._event, axis=0, out=waiting, mode="clip")  # the usual mode fills a copy first
        for before, first, stop in zip(self._levels, self._levels[1:], self._levels[2:]):
            np.minimum(waiting[first:stop], waiting[before : before + stop - first], out=waiting[first:stop])
        self._minima.lower(alighted, waiting)

    def boarded(self, left: Ints, column: Ints, value: Ints, aboard: Ints, waiting: Ints) -> Ints:
        """The boardings by which some alightings get their `value` in a `column`; of equal ones, the last slot's."""
        events = self._events
        counts = self._starts[left + 1] - self._starts[left]
        change, whose = ranges(self._starts[left], counts), np.repeat(np.arange(len(left)), counts)
        rest = value[whose] - self._extra_s[change]
        hits = np.flatnonzero(waiting[self._joined[change], column[whose]] == rest)
        queue = self._queue[events.slot[self._event[self._joined[change[hits]]]]]
        counts = self._first_slot[queue + 1] - self._first_slot[queue]
        slot, hits = self._slots[ranges(self._first_slot[queue], counts)], np.repeat(hits, counts)
        event = events.first_boarding(slot, self._ready_s[change[hits]])
        best = np.flatnonzero((event >= 0) & (aboard[event, column[whose[hits]]] == rest[hits]))
        best = best[np.argsort(slot[best], kind="stable")]
        found = np.full(len(left), -1)
        found[whose[hits[best]]] = event[best]
        return found
