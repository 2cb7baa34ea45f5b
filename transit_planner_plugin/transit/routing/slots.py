"""The calls of all groups, and the changes that can be made between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Ints, label_rows, ranges
from .change_rules import NEVER, Rule
from .groups import Group
from .links import Links


class Changes(NamedTuple):
    """From calls of one group to slots, which are the calls of all groups, numbered through. Sorted by both."""

    call: Ints
    slot: Ints
    needed_s: Ints
    walk_s: Ints


class Slots:
    """The calls of all groups: their `group`, their `call` in it and their `stop`, and the changes between them."""

    def __init__(self, groups: Sequence[Group], stop_count: int, walks: Links, rules: Sequence[Rule]) -> None:
        self.groups = groups
        sizes = np.array([len(own.stops) for own in groups])
        self.first = np.cumsum(sizes) - sizes
        self.group = np.repeat(np.arange(len(groups)), sizes)
        self.call = np.arange(len(self.group)) - self.first[self.group]
        self.stop = np.concatenate([own.stops for own in groups])
        boarded = np.flatnonzero(np.concatenate([own.boards for own in groups]))
        self._boarded = boarded[np.argsort(self.stop[boarded], kind="stable")]
        self._boarded_starts = np.searchsorted(self.stop[self._boarded], np.arange(stop_count + 1))
        # A rule may join stops between which nobody could walk.
        own, ruled = np.arange(stop_count), np.array([rule[:2] for rule in rules], dtype=int).reshape(-1, 2)
        self._walks = Links.of(
            np.concatenate([walks.source, own, ruled[:, 0]]),
            np.concatenate([walks.target, own, ruled[:, 1]]),
            np.concatenate([walks.seconds, 0 * own, np.full(len(ruled), NEVER)]),
        )
        self._walk_starts = np.searchsorted(self._walks.source, np.arange(stop_count + 1))
        self._rules: dict[int, list[Rule]] = defaultdict(list)
        for rule in rules:
            self._rules[rule.from_stop].append(rule)
        self._routes, self._trips = (np.array(side) for side in zip(*(own.boarded for own in groups)))

    def at(self, stops: Ints) -> tuple[Ints, Ints]:
        """The slots for boarding at some stops, each with its stop's position among those."""
        counts = np.diff(self._boarded_starts)[stops]
        return np.repeat(np.arange(len(stops)), counts), self._boarded[ranges(self._boarded_starts[stops], counts)]

    def kinds(self) -> Ints:
        """A number for each slot. The rules make no difference between those of one stop that have the same."""
        named = [rule.to_stop for own in self._rules.values() for rule in own if any(rule.boarded)]
        return np.where(np.isin(self.stop, named), label_rows(self._routes, self._trips)[0][self.group], 0)

    def changes(self, group: Group, is_wanted: Bools | None = None) -> Changes:
        """To all slots, or to those that are wanted."""
        calls = np.flatnonzero(group.alights)
        counts = np.diff(self._walk_starts)[group.stops[calls]]
        walk = ranges(self._walk_starts[group.stops[calls]], counts)
        which, slot = self.at(self._walks.target[walk])
        if is_wanted is not None:
            which, slot = which[is_wanted[slot]], slot[is_wanted[slot]]
        call, walk_s = np.repeat(calls, counts)[which], self._walks.seconds[walk[which]]
        order = np.argsort(call.astype(np.int64) * len(self.stop) + slot)
        call, slot, walk_s = call[order], slot[order], walk_s[order]
        needed_s = walk_s.copy()
        for own in calls.tolist() if self._rules else ():
            for rule in self._rules.get(group.stops[own], ()):
                if rule.left.route in ("", group.left.route) and rule.left.trip in ("", group.left.trip):
                    rows = np.arange(*np.searchsorted(call, (own, own + 1)))
                    rows = rows[self.stop[slot[rows]] == rule.to_stop]
                    for wanted, values in zip(rule.boarded, (self._routes, self._trips)):
                        rows = rows[values[self.group[slot[rows]]] == wanted] if wanted else rows
                    needed_s[rows] = walk_s[rows] if rule.seconds is None else rule.seconds
        return Changes(call, slot, needed_s, walk_s)
