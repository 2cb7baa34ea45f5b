"""From a few waypoints to a route that can be driven, with its stops and running times."""

from __future__ import annotations

import bisect
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Ints
from ...network.bus_streets import NO_ARC, BusStreets
from ...network.turns import TurnGraph
from .problem import Line, Route
from .rules import Limits, Rules
from .waypoints import Waypoints

# The waypoints of a route in order. A loop's last is its first.
Key = tuple[int, ...]

MOST_WAYPOINTS = 7
# As shares of the spacing: the least gap between stops, and between waypoints.
STOP_GAP, WAYPOINT_GAP = 0.7, 0.4
# The straight lines between a route's waypoints add up to at most this many times that between its ends.
_WINDING = 1.45
# A loop encloses at least this share of what a circle of its length would.
_ROUNDNESS = 0.4
# From this far before a waypoint to this far after it, a route gets at least this share of the way ahead.
_AROUND_M = (150.0, 400.0)
_PROGRESS = 0.66
# A route by way of further waypoints may turn this often, and so much more often for each km.
_TURNS = 2.0
_TURNS_PER_KM = 0.7
_TURN = math.radians(50)
_MOST_KEPT = 40_000
# A bus may make a hairpin only this near to a hub, which on a divided road it could not otherwise both reach and leave.
_HAIRPIN_REACH_M = 400.0


class Leg(NamedTuple):
    """`nodes` and `at_m` include both ends. `calls` are the positions of the stops among them, but for the first.

    `turns_m` are the distances at which the bus turns a corner. It makes a hairpin for the waypoints `turns_back_for`.
    """

    arcs: Ints
    nodes: list[int]
    at_m: list[float]
    calls: list[int]
    turns_m: list[float]
    turns_back_for: frozenset[int]


@dataclass(frozen=True, eq=False)
class Alignment:
    """Per line its `legs`, and per allowed headway the `vehicles` and the `cost`. The `lines` have no headway yet.

    It may run only if the waypoints that it `turns_back_for` are at hubs.
    """

    key: Key
    legs: tuple[list[Leg], ...]
    lines: tuple[Line, ...]
    vehicles: Ints
    cost: Floats
    required: frozenset[int]
    turns_back_for: frozenset[int]

    def route(self, headway_min: float, rules: Rules) -> Route:
        trips = rules.trips(headway_min)
        return Route(tuple(replace(line, headway_min=headway_min, trips=trips) for line in self.lines))

    def arcs(self, line: int) -> Ints:
        return np.concatenate([leg.arcs for leg in self.legs[line]])


def is_loop(key: Key) -> bool:
    return key[0] == key[-1]


class Alignments:
    """Makes the alignment of any key, and remembers it."""

    def __init__(self, streets: BusStreets, waypoints: Waypoints, rules: Rules, limits: Limits) -> None:
        self.streets = streets
        self.waypoints = waypoints
        self._rules = rules
        self._limits = limits
        self.headways = np.array(limits.headways)
        self._km_cost = np.array([rules.trips(each) * rules.cost_per_km for each in limits.headways])
        self._ways = TurnGraph(streets, waypoints.node, limits.max_length_m)
        self._xy = waypoints.xy.tolist()
        self._node_xy = streets.xy.tolist()
        self._required = {int(waypoints.node[each]): int(each) for each in waypoints.required}
        self._exempt = set(self._required.values())
        self._on_one_way = streets.on_one_way[waypoints.node].tolist()
        self._legs: dict[tuple[int, int], Leg | None] = {}
        self._made: dict[Key, Alignment | None] = {}

    def of(self, key: Key) -> Alignment | None:
        """None if no bus should drive it. Out and back, a key and its reverse are one route."""
        key = min(key, key[::-1]) if key and not is_loop(key) else key
        if key not in self._made:
            if len(self._made) > _MOST_KEPT:
                self._made, self._legs = {}, {}
            self._made[key] = self._make(key) if self._is_shapely(key) else None
        return self._made[key]

    def stretch(self, start: int, end: int) -> Line | None:
        """From one waypoint to the next, as a part of any route."""
        leg = self._leg(start, end)
        return self._line([leg], 0) if leg else None

    def _is_shapely(self, key: Key) -> bool:
        """What can be told without the streets."""
        if not 2 <= len(key) <= MOST_WAYPOINTS or len(set(key)) != len(key) - is_loop(key):
            return False
        xy = [self._xy[each] for each in key]
        chords_m = [math.dist(a, b) for a, b in zip(xy, xy[1:])]
        least_m = WAYPOINT_GAP * self._limits.stop_spacing_m
        if any(chord < least_m and self._exempt.isdisjoint(key[n : n + 2]) for n, chord in enumerate(chords_m)):
            return False
        if sum(chords_m) > self._limits.max_length_m:
            return False
        if is_loop(key):
            return self._limits.loops and len(key) > 2
        direct_m = math.dist(xy[0], xy[-1])
        return direct_m >= max(least_m, 60) and (sum(chords_m) <= _WINDING * direct_m or self._is_bound(key))

    def _is_bound(self, key: Key) -> bool:
        """Whether the route has few waypoints besides required stops, and so little choice of shape."""
        required = len(self._exempt.intersection(key))
        return required > 0 and len(key) - required <= 4

    def _make(self, key: Key) -> Alignment | None:
        out = self._drive(key)
        if out is None:
            return None
        ways = [out]
        if not is_loop(key):
            back = self._drive(key[::-1])
            # A waypoint on one side of a divided road is passed, on the way back, on the other side.
            fewer = (key[-1], *(each for each in key[-2:0:-1] if not self._on_one_way[each]), key[0])
            if len(fewer) < len(key) and (back is None or _length_m(back) > 1.1 * _length_m(out)):
                back = self._drive(fewer)
            if back is None and not self._exempt.isdisjoint(key[1:-1]):
                # Among one-way streets a required stop may have to be served in one direction only.
                back = self._drive((key[-1], *(each for each in fewer[1:-1] if each not in self._exempt), key[0]))
            if back is None:
                return None
            ways.append(back)
        lines = tuple(self._line(legs, direction) for direction, legs in enumerate(ways))
        cycle_min = sum(self._rules.turn_min(line.times_s[-1]) for line in lines)
        vehicles = -(-cycle_min // self.headways)
        cost = self._km_cost * (sum(line.length_m for line in lines) / 1000) + self._rules.vehicle_cost * vehicles
        called = {stop for line in lines for stop in line.stops.tolist()} if self._required else set()
        required = frozenset(self._required[node] for node in called & self._required.keys())
        turns_back_for = frozenset(each for legs in ways for leg in legs for each in leg.turns_back_for)
        return Alignment(key, tuple(ways), lines, vehicles, cost, required, turns_back_for)

    def _drive(self, key: Key) -> list[Leg] | None:
        """The legs of one line, unless it has the wrong length, meets itself, zigzags or has a spur."""
        legs: list[Leg] = []
        nodes: list[int] = []
        for start, end in zip(key, key[1:]):
            leg = self._leg(start, end)
            if leg and legs and start in self._exempt and leg.nodes[1] == legs[-1].nodes[-2]:
                leg = self._found(start, end, int(legs[-1].arcs[-1]))  # drive on past a required stop
            if leg is None or (legs and not self._is_bound(key) and not self._goes_on(legs[-1], leg)):
                return None
            legs.append(leg)
            nodes += leg.nodes[1:]
        length_m = _length_m(legs)
        if not self._limits.min_length_m <= length_m <= self._limits.max_length_m:
            return None
        if len({legs[0].nodes[0], *nodes}) != len(nodes) + 1 - is_loop(key):
            return None
        if len(legs) > 1 and not self._is_bound(key) and self._zigzags(legs, is_loop(key)):
            return None
        if is_loop(key):
            middles = self.streets.middle[np.concatenate([leg.arcs for leg in legs])]
            x, y = (np.hstack([middles, self.streets.xy[nodes]]).reshape(-1, 2) - middles[0]).T
            area = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
            if 4 * math.pi * area < _ROUNDNESS * length_m**2 or not self._goes_on(legs[-1], legs[0]):
                return None
        return legs

    def _zigzags(self, legs: list[Leg], loop: bool) -> bool:
        turns = sum(len(leg.turns_m) for leg in legs) + sum(map(self._turns_into, legs, legs[1:]))
        return turns > _TURNS + 2 * loop + _TURNS_PER_KM * _length_m(legs) / 1000

    def _angle_cosine(self, before: Leg, after: Leg) -> float:
        streets = self.streets
        return math.cos(streets.leaving.item(after.arcs.item(0)) - streets.arriving.item(before.arcs.item(-1)))

    def _turns_into(self, before: Leg, after: Leg) -> bool:
        return self._angle_cosine(before, after) < math.cos(_TURN)

    def _goes_on(self, before: Leg, after: Leg) -> bool:
        for around_m in _AROUND_M:
            first = max(bisect.bisect(before.at_m, before.at_m[-1] - around_m) - 1, 0)
            last = min(bisect.bisect(after.at_m, around_m), len(after.at_m) - 1)
            if before.at_m[-1] - before.at_m[first] + after.at_m[last] > 5 * around_m:
                # The nodes are too far apart to tell, so the angle at the waypoint decides.
                if self._angle_cosine(before, after) < 2 * _PROGRESS**2 - 1:
                    return False
                continue
            ahead_m = math.dist(self._node_xy[before.nodes[first]], self._node_xy[after.nodes[last]])
            if ahead_m < _PROGRESS * (before.at_m[-1] - before.at_m[first] + after.at_m[last]):
                return False
        return True

    def _leg(self, start: int, end: int) -> Leg | None:
        if (start, end) not in self._legs:
            self._legs[start, end] = (self._reversed(end, start) if start > end else None) or self._found(start, end)
        return self._legs[start, end]

    def _reversed(self, start: int, end: int) -> Leg | None:
        """A bus comes back the way it went, with the same stops, wherever it may."""
        leg = self._leg(start, end)
        if leg is None or ((arcs := self.streets.opposite[leg.arcs[::-1]]) == NO_ARC).any():
            return None
        calls = [len(arcs) - call for call in (*leg.calls[-2::-1], 0)]
        return Leg(
            arcs,
            leg.nodes[::-1],
            [leg.at_m[-1] - at for at in leg.at_m[::-1]],
            calls,
            [leg.at_m[-1] - at for at in leg.turns_m[::-1]],
            leg.turns_back_for,
        )

    def _found(self, start: int, end: int, after: int = NO_ARC) -> Leg | None:
        arcs = self._ways.between(start, end, after)
        if arcs is None:
            return None
        heads = self.streets.head[arcs]
        at_m = [0.0, *self.streets.length_m[arcs].cumsum().tolist()]
        gap_m = STOP_GAP * self._limits.stop_spacing_m
        taken_m = [0.0, at_m[-1]]
        calls = [len(arcs)]
        for node in (np.argsort(-self.waypoints.appeal[heads[:-1]], kind="stable") + 1).tolist():
            place = bisect.bisect(taken_m, at_m[node], 1, len(taken_m) - 1)
            if taken_m[place - 1] + gap_m <= at_m[node] <= taken_m[place] - gap_m:
                taken_m.insert(place, at_m[node])
                calls.insert(place - 1, node)
        turning = np.cos(self.streets.leaving[arcs[1:]] - self.streets.arriving[arcs[:-1]]) < math.cos(_TURN)
        turns_m = [at_m[arc + 1] for arc in np.flatnonzero(turning).tolist()]
        tips_m = self.streets.hairpins(arcs, at_m, turns_m) if self._exempt.isdisjoint((start, end)) else []
        if any(_HAIRPIN_REACH_M < tip < at_m[-1] - _HAIRPIN_REACH_M for tip in tips_m):
            return None
        turns_back_for = frozenset(start if 2 * tip < at_m[-1] else end for tip in tips_m)
        return Leg(arcs, [int(self.waypoints.node[start]), *heads.tolist()], at_m, calls, turns_m, turns_back_for)

    def _line(self, legs: list[Leg], direction: int) -> Line:
        stops = [legs[0].nodes[0]]
        times_s = [0]
        length_m = 0.0
        turns = 0
        pace = 3.6 / self._rules.bus_kmh
        dwell_s = self._limits.dwell_s
        turn_s = self._limits.turn_s
        for n, leg in enumerate(legs):
            turns += n > 0 and self._turns_into(legs[n - 1], leg)
            for call in leg.calls:
                lost_s = dwell_s * len(stops) + turn_s * (turns + bisect.bisect_left(leg.turns_m, leg.at_m[call]))
                times_s.append(round(pace * (length_m + leg.at_m[call]) + lost_s))
                stops.append(leg.nodes[call])
            length_m, turns = length_m + leg.at_m[-1], turns + len(leg.turns_m)
        return Line(np.array(stops), np.array(times_s, dtype=float), length_m, math.nan, 0, direction)


def _length_m(legs: list[Leg]) -> float:
    return sum(leg.at_m[-1] for leg in legs)
