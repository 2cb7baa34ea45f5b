"""The turn graph of the streets for buses, and a bus's path from one node to another."""

from __future__ import annotations

import itertools
import math

import numpy as np
from scipy.sparse import csgraph

from ..core.arrays import Ints, best_rows, ranges
from ..core.matrices import csr
from .bus_streets import NO_ARC, BusStreets

# A right-angled turn weighs as much as this length of main road, so that ways do not zigzag through a grid.
_TURN_M, _STRAIGHT_ON = 150.0, math.radians(25)
# A first guess at what a way weighs: so many times the straight distance, and so much more.
_WINDING, _MORE_M = 1.8, 1500.0
_MOST_ARCS_KEPT = 25_000_000


class TurnGraph:
    """The ways between some nodes that weigh least, turns included. None doubles back along a street.

    A search moves one end of a way at a time, so ways are sought from the end that was asked about last.
    """

    def __init__(self, streets: BusStreets, nodes: Ints, longest_m: float) -> None:
        self._count = len(streets.tail)
        self._xy = streets.xy[nodes].tolist()
        self._most = 2 * longest_m * float(streets.cost_factor.max(initial=1))
        self._onward, self._backward = _Trees(streets, nodes, backward=False), _Trees(streets, nodes, backward=True)
        self._questions = itertools.count(1)
        self._last_asked = [0] * len(nodes)

    def between(self, start: int, end: int, after: int = NO_ARC) -> Ints | None:
        """The arcs from one of the nodes to another, both given by position; for a bus that came by the arc `after`."""
        sides = [(self._onward, self._count + start if after == NO_ARC else after, end)]
        if after == NO_ARC:
            is_first = self._last_asked[end] > self._last_asked[start]
            sides.insert(0 if is_first else 1, (self._backward, self._count + end, start))
        self._last_asked[start] = self._last_asked[end] = next(self._questions)
        guess = _WINDING * math.dist(self._xy[start], self._xy[end]) + _MORE_M
        while True:
            for trees, source, target in sides:
                if (arcs := trees.way(source, target)) is not None or trees.reach(source) >= self._most:
                    return arcs
            trees, source, _ = sides[0]
            trees.grow(source, min(max(guess, 1.5 * trees.reach(source)), self._most))


class _Trees:
    """Ways from a source, or `backward` to it. The sources are the arcs, and after them the nodes."""

    def __init__(self, streets: BusStreets, nodes: Ints, *, backward: bool) -> None:
        self._count = count = len(streets.tail)
        self._node_count, self._order = len(nodes), 1 if backward else -1
        tail, head = (streets.head, streets.tail) if backward else (streets.tail, streets.head)
        leaving, arriving = (streets.arriving, streets.leaving) if backward else (streets.leaving, streets.arriving)
        weight = streets.length_m * streets.cost_factor + 1e-3
        before, after = _meeting(tail, np.append(head, nodes))
        turning = before < count
        angle = np.zeros(len(before))
        angle[turning] = leaving[after[turning]] - arriving[before[turning]]
        angle = np.abs((angle + math.pi) % (2 * math.pi) - math.pi)
        step = weight[after] + np.where(angle > _STRAIGHT_ON, _TURN_M * (2 * angle / math.pi) ** 2, 0)
        legal = streets.opposite[after] != before
        ends = (before[legal].astype(np.int32), after[legal].astype(np.int32))
        self._turns = csr((step[legal], ends), (count + len(nodes),) * 2)
        self._entered, self._entering = _meeting(head, nodes)
        self._trees: dict[int, tuple[float, Ints, Ints, Ints]] = {}
        self._kept = 0

    def reach(self, source: int) -> float:
        return self._trees[source][0] if source in self._trees else 0.0

    def way(self, source: int, node: int) -> Ints | None:
        """In the order of driving. None if the node is beyond the source's reach."""
        if source not in self._trees:
            return None
        _, arcs, before, last = self._trees[source]
        at, trail, count, step = last.item(node), [], len(arcs), before.item
        while 0 <= at < count:
            trail.append(at)
            at = step(at)
        return arcs.take(trail[:: self._order]).astype(np.intp) if trail else None

    def grow(self, source: int, reach: float) -> None:
        weight, before = csgraph.dijkstra(self._turns, True, source, True, limit=reach)
        arcs = np.flatnonzero(before[: self._count] >= 0).astype(np.int32)
        position = np.full(len(before), -1, dtype=np.int32)
        position[arcs] = np.arange(len(arcs))
        found = np.flatnonzero(position[self._entering] >= 0)
        found = found[best_rows((self._entered[found],), weight[self._entering[found]])]
        last = np.full(self._node_count, -1, dtype=np.int32)
        last[self._entered[found]] = position[self._entering[found]]
        self._kept += len(arcs) + len(last) // 2
        if self._kept > _MOST_ARCS_KEPT:
            self._trees, self._kept = {}, 0
        self._trees[source] = (reach, arcs, position[before[arcs]], last)


def _meeting(arc_node: Ints, nodes: Ints) -> tuple[Ints, Ints]:
    """Each pair of a position in `nodes` and an arc that has that node."""
    order = np.argsort(arc_node, kind="stable")
    low, high = (np.searchsorted(arc_node[order], nodes, side) for side in ("left", "right"))
    return np.repeat(np.arange(len(nodes)), high - low), order[ranges(low, high - low)]
