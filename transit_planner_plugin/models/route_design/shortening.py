"""The least route time: annealing of small edits, with a price on every stop that is cut off."""

from __future__ import annotations

import math
import random
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...solve.cooling import Cooling
from .problem import Plan, Problem, Route, route_of

_EDITS_A_STEP = 200
# In mean links of the stops to their nearest neighbours.
_HOT, _COLD, _CUT_OFF = 0.8, 0.08, 3.0


class _Line(NamedTuple):
    """`bits` has one for each stop."""

    stops: Route
    minutes: float
    bits: int


def step_count(problem: Problem) -> int:
    return min(20_000, 20 * problem.route_count * problem.stop_count)


class Shortening:
    def __init__(self, problem: Problem, seed: int) -> None:
        self._problem = problem
        self._chance = random.Random(seed)  # nosec B311
        self._link_min = problem.link_min.tolist()
        self._unit = float(problem.link_min.min(axis=1).mean())
        self._lines: list[_Line] = []
        self._price = _CUT_OFF * self._unit
        self._apart = 0
        self._minutes = 0.0
        self.best: Plan | None = None
        self._best_min = math.inf

    def start(self, cooling: Cooling) -> bool:
        """Random routes, which go to unserved stops where they can. False if there are not enough different ones."""
        problem = self._problem
        chance = self._chance
        calls = np.zeros(problem.stop_count)
        found: dict[Route, None] = {}
        for attempt in range(200 * problem.route_count):
            cooling.monitor.check()
            stops = [chance.randrange(problem.stop_count)]
            size = chance.randint(problem.min_stops, problem.max_stops) if attempt % 2 else problem.max_stops
            for _ in range(2 * size):
                if free := [own for own in problem.neighbours[stops[-1]] if own not in stops and len(stops) < size]:
                    stops.append(min(free, key=lambda own: (calls[own] > 0) + 1.2 * chance.random()))
                else:
                    stops.reverse()
            if len(stops) >= problem.min_stops:
                found[route_of(stops)] = None
                calls[stops] += 1
            if len(found) == problem.route_count:
                self._lines = [self._line(own) for own in found]
                self._apart = self._cut_off(self._lines)
                self._minutes = sum(own.minutes for own in self._lines)
                self._note()
                return True
        return False

    def anneal(self, steps: int, bound: float, cooling: Cooling) -> None:
        """It ends when a plan is as short as the `bound`."""
        for temperature in cooling.temperatures(steps, _HOT * self._unit, _COLD * self._unit):
            if self.best and self._best_min <= bound * (1 + 1e-9):
                return
            for _ in range(_EDITS_A_STEP):
                self._edit(temperature)
            self._price = min(max(self._price * (1.02 if self._apart else 0.98), self._unit), 1e6 * self._unit)

    def _edit(self, temperature: float) -> None:
        problem = self._problem
        draw = self._chance.random
        lines = self._lines
        slot = int(draw() * len(lines))
        stops = lines[slot].stops[:: 1 if draw() < 0.5 else -1]
        kind = draw()
        edits: dict[int, Sequence[int]]
        if kind < 0.15:
            edits = {slot: stops[:-1]}
        elif kind < 0.75:
            at = len(stops) - 1 if kind < 0.55 else int(draw() * len(stops))
            nearby = problem.neighbours[stops[at]]
            new = nearby[int(draw() * len(nearby))]
            if new not in stops:
                after = stops[at + 1 + (draw() < 0.5) :]
                edits = {slot: (*stops[: at + 1], new, *after)[draw() < 0.6 :]}
            elif (other := stops.index(new)) > at:
                edits = {slot: stops[: at + 1] + stops[other:]}
            else:
                edits = {slot: stops[: other + 1] + stops[at:other:-1] + stops[at + 1 :]}
        else:
            at = int(draw() * len(stops))
            meeting = [n for n, own in enumerate(lines) if own.bits >> stops[at] & 1 and n != slot]
            if not meeting:
                return
            partner = meeting[int(draw() * len(meeting))]
            theirs = lines[partner].stops[:: 1 if draw() < 0.5 else -1]
            other = theirs.index(stops[at])
            edits = {slot: stops[:at] + theirs[other:], partner: theirs[:other] + stops[at:]}
        self._try(edits, -temperature * math.log(1 - draw()))

    def _try(self, edits: dict[int, Sequence[int]], allowed_min: float) -> None:
        problem = self._problem
        lines = list(self._lines)
        longer_min = 0.0
        for slot, stops in edits.items():
            if not problem.min_stops <= len(stops) <= problem.max_stops or len(set(stops)) < len(stops):
                return
            lines[slot] = self._line(stops)
            longer_min += lines[slot].minutes - self._lines[slot].minutes
        if longer_min - self._price * self._apart > allowed_min or any(lines.count(lines[n]) > 1 for n in edits):
            return
        apart = self._cut_off(lines)
        if longer_min + self._price * (apart - self._apart) <= allowed_min:
            self._lines, self._apart = lines, apart
            self._minutes += longer_min
            self._note()

    def _note(self) -> None:
        if not self._apart and self._minutes < self._best_min - 1e-9:
            self.best, self._best_min = tuple(own.stops for own in self._lines), self._minutes

    def _line(self, stops: Sequence[int]) -> _Line:
        route = route_of(stops)
        minutes, bits, last = 0.0, 1 << route[0], route[0]
        for stop in route[1:]:
            minutes += self._link_min[last][stop]
            bits |= 1 << stop
            last = stop
        return _Line(route, minutes, bits)

    def _cut_off(self, lines: Sequence[_Line]) -> int:
        """The pieces into which the stops fall, less one."""
        rest = [own.bits for own in lines]
        pieces = served = 0
        while rest:
            piece, before = rest.pop(), 0
            while piece != before:
                before, others = piece, []
                for bits in rest:
                    if bits & piece:
                        piece |= bits
                    else:
                        others.append(bits)
                rest = others
            pieces += 1
            served |= piece
        return pieces - 1 + self._problem.stop_count - bin(served).count("1")
