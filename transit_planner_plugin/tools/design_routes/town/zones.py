"""Homes and destinations, gathered into few enough zones for the search."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....core.arrays import Bools, Floats, Ints, best_rows, sums
from ....network.walking import Walks
from ....transit.ridership.choice import BETA, utility
from ....transit.ridership.tours import Tours

_MOST_ZONES = 300
# Each way of a tour has the walk, and a minute of it counts as two.
WALK_WEIGHT = 2


class Catchment(NamedTuple):
    """As the fields of a `Line` with these names."""

    zones: Ints
    nearest: Ints
    walk: Floats
    homes: Ints


class Zones:
    """The places at `xy` are the homes, and then from `first_end` on the destinations.

    A place is in no zone if it has no tours, or no stop could be in reach of it.
    """

    def __init__(
        self, xy: Floats, homes: int, first_end: int, is_reached: Bools, tours: Tours, constant: float
    ) -> None:
        self._homes = homes
        tours = tours.take(np.flatnonzero(is_reached[tours.home] & is_reached[first_end + tours.destination]))
        ends = tours.home, first_end + tours.destination
        odds = np.exp(utility(tours, np.zeros(len(tours))) + constant)
        self.weight = sums(np.concatenate(ends), np.tile(tours.weight * odds, 2), len(xy))
        used = np.flatnonzero(self.weight)
        self._zone = np.zeros(len(xy), dtype=int)
        self._zone[used] = _clusters(xy[used], self.weight[used])
        count = int(self._zone.max()) + 1
        self._share = self.weight / np.maximum(sums(self._zone, self.weight, count), 1e-300)[self._zone]
        self.xy = np.column_stack([sums(self._zone[used], (self._share * own)[used], count) for own in xy.T])

        def between(values: Floats) -> Floats:
            return sums(self._zone[ends[0]] * count + self._zone[ends[1]], values, count**2).reshape(count, count)

        self._outward, weighted = between(tours.weight), between(tours.weight * odds)
        self.tours = (self._outward + self._outward.T) / 2
        self.odds = (weighted + weighted.T) / np.maximum(2 * self.tours, 1e-300)

    def catchment(self, walks: Walks, ways: Sequence[Ints]) -> Catchment:
        """Of a line whose `ways` call at these origins of the `walks`. The `nearest` are among those of the first."""
        minutes = np.full((len(ways), len(self._zone)), np.inf)
        nearest = np.zeros(len(self._zone), dtype=int)
        for n, stops in reversed(list(enumerate(ways))):
            at, place, own = walks.from_each(stops)
            # Of the walks to one place, the shortest is written last.
            best = np.argsort(-own, kind="stable")
            minutes[n, place[best]], nearest[place[best]] = own[best], at[best]
        homes = np.flatnonzero(np.isfinite(minutes[:, : self._homes]).any(axis=0))
        place = np.flatnonzero(np.isfinite(minutes).all(axis=0) & (self._share > 0))
        ease = self._share[place] * np.exp(-BETA * WALK_WEIGHT * minutes[:, place].mean(axis=0))
        main = place[best_rows((self._zone[place],), -ease)]
        walk = sums(self._zone[place], ease, len(self.xy))[self._zone[main]]
        return Catchment(self._zone[main], nearest[main], walk.astype(np.float32), homes)

    def along(self, walks: Walks, stops: Ints, times: Floats) -> tuple[Floats, Floats, Ints]:
        """Per zone, the ease of walking to these stops, and that weighted by their `times`; and the homes in reach."""
        at, place, minutes = walks.from_each(stops)
        best = best_rows((place,), minutes)
        place = place[best]
        ease = self._share[place] * np.exp(-BETA * WALK_WEIGHT * minutes[best])
        walk, timed = (sums(self._zone[place], own, len(self.xy)) for own in (ease, ease * times[at[best]]))
        return walk.astype(np.float32), timed.astype(np.float32), place[place < self._homes]

    def most_aboard(self, catchment: Catchment, ride: Floats) -> float:
        """The tours a day that set out one way over a line's busiest stretch, if it ran alone with no wait."""
        pairs = np.ix_(catchment.zones, catchment.zones)
        at = catchment.nearest
        odds = self.odds[pairs] * np.outer(catchment.walk, catchment.walk) * ride[np.ix_(at, at)]
        riding = self._outward[pairs] * odds / (1 + odds)
        most = 0.0
        for own in (riding * (at[:, None] < at), riding.T * (at[:, None] < at)):
            most = max(most, sums(at, own.sum(axis=1) - own.sum(axis=0), len(ride)).cumsum().max())
        return most


def _clusters(xy: Floats, weight: Floats) -> Ints:
    """The cluster that is most spread out, by weight, is halved again and again."""

    def entry(own: Ints) -> tuple[float, int, Ints, Bools]:
        off = xy[own] - weight[own] @ xy[own] / weight[own].sum()
        spread = weight[own] @ off**2
        is_beyond = off[:, spread.argmax()] > 0
        return -float(spread.sum()) * (0 < is_beyond.sum() < len(own)), int(own[0]), own, is_beyond

    heap = [entry(np.arange(len(xy)))] if len(xy) else []
    while 0 < len(heap) < _MOST_ZONES and heap[0][0] < 0:
        _, _, own, is_beyond = heapq.heappop(heap)
        for half in (own[is_beyond], own[~is_beyond]):
            heapq.heappush(heap, entry(half))
    found = np.zeros(len(xy), dtype=int)
    for n, (_, _, own, _) in enumerate(heap):
        found[own] = n
    return found
