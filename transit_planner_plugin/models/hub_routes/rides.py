"""Round trips between homes and hubs on one route."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, best_rows, run_starts, sums
from .problem import Line, Problem


@dataclass(frozen=True)
class Journeys:
    """Per home of a route, its hub. The rest have shape (2, homes): the way there, and the way back."""

    site: Ints
    board: Ints
    alight: Ints
    walk_min: Floats
    wait_min: Floats
    ride_min: Floats


class Rides:
    """`homes` can walk to a stop of the route, and `minutes` is the mean effort of each one's two ways, or inf.

    The calls of all lines are numbered end to end. Without `waiting`, no wait is counted.
    """

    def __init__(self, problem: Problem, lines: Sequence[Line], hubs: Bools, *, waiting: bool = True) -> None:
        self._problem = problem
        self._lines = lines
        self._waiting = waiting
        self._stops = np.concatenate([line.stops for line in lines])
        call, home, walk_min = problem.stop_homes.from_each(self._stops)
        order = home.argsort(kind="stable")
        self._call = call[order]
        home = home[order]
        self._walk_min = problem.walk_weight * walk_min[order]
        self._first = run_starts(home).nonzero()[0]
        self.homes = home[self._first]

        call, site, walk_min = problem.stop_sites.from_each(self._stops)
        self.sites_near = site
        order = hubs[site].nonzero()[0]
        order = order[site[order].argsort(kind="stable")]
        self._hub_call = call[order]
        self._hub = site[order]
        self._hub_walk_min = problem.walk_weight * walk_min[order]
        self._hub_first = run_starts(self._hub).nonzero()[0]
        self.minutes = np.full(len(self.homes), np.inf)
        if len(order) and len(home):
            self._ride_min = self._ride_matrix()
            self._ways = [self._from_calls(ride_min) for ride_min in (self._ride_min, self._ride_min.T)]
            there, back = (
                np.minimum.reduceat(onward.take(self._call, axis=0) + self._walk_min[:, None], self._first)
                for onward, _ in self._ways
            )
            self._by_hub = there + back + 2 * problem.hub_effort(self.homes, self._hub[self._hub_first])
            self.minutes = self._by_hub.min(axis=1) / 2

    @cached_property
    def line(self) -> Ints:
        """Of each call."""
        return np.repeat(np.arange(len(self._lines)), [len(line.stops) for line in self._lines])

    def _ride_matrix(self) -> Floats:
        """Minutes from each call to each other. On a loop, riders may sit through the layover."""
        ride_min = np.full((len(self._stops),) * 2, np.inf)
        low = 0
        for line in self._lines:
            order = np.arange(len(line.stops))
            minutes = line.times_s / 60
            lap_min = minutes[-1] + self._problem.rules.layover_min if line.stops[0] == line.stops[-1] else np.inf
            own = slice(low, low + len(order))
            ride_min[own, own] = minutes - minutes[:, None] + np.where(order > order[:, None], 0, lap_min)
            low = own.stop
        ride_min[self._stops == self._stops[:, None]] = np.inf
        return ride_min

    def _from_calls(self, ride_min: Floats) -> tuple[Floats, Floats | float]:
        """Shape (calls, hubs): the effort from the stop to the hub, and the minutes of waiting.

        Riders take whichever comes first of the route's lines in that direction that are at least as quick.
        """
        onward = np.minimum.reduceat(ride_min[:, self._hub_call] + self._hub_walk_min, self._hub_first, axis=1)
        if not self._waiting:
            return onward, 0.0
        frequency = np.array([1 / line.interval_min(self._problem.rules) for line in self._lines])[self.line]
        direction = np.array([line.direction for line in self._lines])[self.line]
        alike = (self._stops == self._stops[:, None]) & (direction == direction[:, None])
        own, other = np.nonzero(alike & (self.line != self.line[:, None]))
        once = best_rows((own, self.line[other]), other)
        own = own[once]
        other = other[once]
        together = np.repeat(frequency[:, None], onward.shape[1], axis=1)
        np.add.at(together, own, frequency[other, None] * (onward[other] <= onward[own] + 1e-6))
        return onward + self._problem.wait_effort(0.5 / together), 0.5 / together

    def journeys(self) -> Journeys:
        """They mean something only where `minutes` is finite, as it must be for some home."""
        hub = self._by_hub.argmin(axis=1)
        home = np.repeat(np.arange(len(hub)), np.diff(self._first, append=len(self._call)))
        last_walk = np.full((len(self._hub_first), len(self._stops)), np.inf)
        last_walk[np.cumsum(run_starts(self._hub)) - 1, self._hub_call] = self._hub_walk_min
        ways = []
        for back, (onward, wait) in enumerate(self._ways):
            ride_min = self._ride_min.T if back else self._ride_min
            entry = best_rows((home,), onward[self._call, hub[home]] + self._walk_min)
            near = self._call[entry]
            far = (ride_min[near] + last_walk[hub]).argmin(axis=1)
            walk_min = (self._walk_min[entry] + last_walk[hub, far]) / self._problem.walk_weight
            wait_min = np.broadcast_to(wait, onward.shape)
            ways.append((*((far, near) if back else (near, far)), walk_min, wait_min[near, hub], ride_min[near, far]))
        return Journeys(self._hub[self._hub_first][hub], *map(np.array, zip(*ways)))

    def on_board(self, journeys: Journeys, amounts: Floats) -> Floats:
        """What is on the bus as it leaves each call, given an amount for each way of each home."""
        board = journeys.board.ravel()
        alight = journeys.alight.ravel()
        count = len(self.line)
        amounts = np.broadcast_to(amounts, journeys.board.shape).ravel()
        through = sums(self.line[board], amounts * (alight < board), len(self._lines))
        load = np.cumsum(sums(board, amounts, count) - sums(alight, amounts, count)) + through[self.line]
        # A loop's last call is its first, where those who get off and those who get on are never aboard together.
        return load * (np.diff(self.line, append=-1) == 0)
