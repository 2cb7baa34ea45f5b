"""Random changes to the waypoints of a route, drawn towards the people who are served worst."""

from __future__ import annotations

import math
import random
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Ints
from ...network.walking import Walks
from .alignments import Key, is_loop
from .offers import Offers

# A guess at the wait and the ride, to judge where a stop would help.
_USUAL_TRIP_MIN = 12.0


class Redrawing:
    """`walks` lead from each of the general waypoints to the homes."""

    def __init__(self, offers: Offers, walks: Walks, rng: random.Random) -> None:
        self._offers = offers
        self._walks = walks
        self._rng = rng
        design = offers.state.hubs.design
        self._waypoints = design.alignments.waypoints
        self._spacing_m = design.limits.stop_spacing_m
        self._spot = self._waypoints.spot
        self._bays = np.array(sorted(bay for bay in offers.state.hubs.bays if bay >= 0), dtype=int)
        self._usable = np.append(self._waypoints.general, self._bays)
        self._x, self._y = self._waypoints.xy[self._usable].T.copy()

    @cached_property
    def _need(self) -> Floats:
        saving = self._offers.savings(self._walks, _USUAL_TRIP_MIN)
        need = np.append(saving, np.full(len(self._bays), saving.mean() if len(saving) else 1.0))
        need += 0.05 * need.mean() + 1e-9
        if missed := self._offers.state.missed:
            need[np.isin(self._usable, list(missed))] += 10 * need.max()
        return need

    def _pick(self, among: Ints, weights: Floats) -> int:
        totals = weights.cumsum()
        return int(among[min(totals.searchsorted(self._rng.random() * totals[-1]), len(among) - 1)])

    def near(self, spot: complex, reach_m: float, but: Key = ()) -> int:
        """A waypoint about this near to a spot, or further where there are few."""
        squared = (self._x - spot.real) ** 2 + (self._y - spot.imag) ** 2
        close = (squared <= reach_m**2).nonzero()[0]
        if len(close) < 4:
            close = (squared <= np.partition(squared, third := min(3, len(squared) - 1))[third]).nonzero()[0]
        among = self._usable[close]
        return self._pick(among, self._need[close] * [each not in but for each in among.tolist()])

    def hub_near(self, spot: complex) -> int:
        return self._pick(self._bays, (np.abs(self._spot[self._bays] - spot) + self._spacing_m) ** -4.0)

    def fresh(self, around: complex | None = None) -> Key:
        """From a hub to a place in need, anywhere or around a spot."""
        if len(self._bays) == 0:
            return ()
        end = self._pick(self._usable, self._need**2) if around is None else self.near(around, 3 * self._spacing_m)
        key = (self.hub_near(self._spot[end]), end)
        if not self._waypoints.can_turn[end] and self._rng.random() < 0.3:
            return (*key, key[0]) if self._rng.random() < 0.5 else (*key, self.near(self._spot[end], 0, key), key[0])
        if not self._waypoints.can_turn[end] or self._rng.random() < 0.2:
            return (*key, self.near(self._spot[end], self._spacing_m, key))
        return key

    def by_way_of(self, stop: int) -> Key:
        """From a hub, or from beyond one, through a required stop and on to a place to turn."""
        spot = self._spot[stop]
        rng = self._rng
        hub = self.hub_near(spot)
        key: Key = (hub,) if hub == stop else (hub, stop)
        if len(key) > 1 and rng.random() < 0.4:
            key = (hub, self.near(spot, self._spacing_m, key), stop)
        for _ in range(2):
            if not self._waypoints.can_turn[key[-1]] or rng.random() < 0.3:
                key = (*key, self.near(self._spot[key[-1]], self._spacing_m * rng.choice((1, 1.5, 3)), key))
        return (self.near(self._spot[hub], 2 * self._spacing_m, key), *key) if rng.random() < 0.4 else key

    def changed(self, key: Key) -> Key:
        rng = self._rng
        loop = is_loop(key)
        points = list(key[:-1] if loop else key[:: rng.choice((1, -1))])
        spots = self._spot[points].tolist()
        step_m = self._spacing_m * rng.choice((1.3, 2, 3.5))
        at = rng.randrange(len(points))
        kind = rng.random()
        if kind < 0.3:  # move one
            points[at] = self.near(spots[at], step_m, key)
        elif kind < 0.42:
            del points[at]
        elif kind < 0.6 or (loop and kind < 0.8):  # go by way of one more
            at = max(at, 1 - loop)
            points.insert(at or len(points), self.near((spots[at - 1] + spots[at]) / 2, step_m, key))
        elif kind < 0.84 and not loop:  # go on beyond the end, by way of it or not
            ahead = (spots[-1] - spots[-2]) / (abs(spots[-1] - spots[-2]) or math.inf)
            points[len(points) - (rng.random() < 0.4) :] = [self.near(spots[-1] + ahead * step_m, step_m, key)]
        elif kind < 0.89 and not loop:  # end sooner
            points[-1] = self.near(spots[-1] + (spots[-2] - spots[-1]) * rng.uniform(0.1, 0.6), self._spacing_m, key)
        elif kind < 0.94:
            points[at] = self.hub_near(spots[at])
        elif loop:  # turn it round, or cut it open
            points, loop = (points[::-1], True) if rng.random() < 0.4 else (points[at:] + points[:at], False)
            points = points if loop else points[: rng.randint(2, len(points))]
        else:
            loop = True
            if len(points) < 3 or rng.random() < 0.6:
                points.append(self.near((spots[0] + spots[-1]) / 2, abs(spots[0] - spots[-1]), key))
        return self._offers.state.hubs.loop_through(points) if loop else tuple(points)
