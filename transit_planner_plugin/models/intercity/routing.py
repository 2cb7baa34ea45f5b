"""Cheapest routes over a set of services, with changes of mode."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...core.arrays import Bools, Floats, Ints, Sparse, best_rows, sums
from ...core.matrices import csr
from ...solve.lagrangian import FREE
from .problem import Problem

NO_ARC = -1
# Blocks of this many numbers stay in the processor's cache.
_CELLS = 30_000


@dataclass(frozen=True, eq=False)
class Routes:
    """Each route's `pair`, its `arcs` in order, padded with NO_ARC, and its `cost` at the cost per passenger."""

    pair: Ints
    arcs: Ints
    cost: Floats
    arc_count: int

    def __len__(self) -> int:
        return len(self.pair)

    @cached_property
    def legs(self) -> tuple[Ints, Ints]:
        """The route and the arc of each leg."""
        route, place = np.nonzero(self.arcs != NO_ARC)
        return route, self.arcs[route, place]

    @cached_property
    def matrix(self) -> Sparse:
        return csr((np.ones(len(self.legs[0])), self.legs), shape=(len(self), self.arc_count))

    def total(self, per_arc: Floats) -> Floats:
        return np.append(per_arc, 0.0)[self.arcs].sum(axis=1)

    def loads(self, trips: Floats) -> Floats:
        route, arc = self.legs
        return sums(arc, trips[route], self.arc_count)

    def take(self, rows: Ints | Bools) -> Routes:
        return Routes(self.pair[rows], self.arcs[rows], self.cost[rows], self.arc_count)

    def joined(self, *others: Routes) -> Routes:
        parts = (self, *others)
        arcs = np.full((sum(map(len, parts)), max(part.arcs.shape[1] for part in parts)), NO_ARC, dtype=np.int32)
        for part, end in zip(parts, np.cumsum([len(part) for part in parts])):
            arcs[end - len(part) : end, : part.arcs.shape[1]] = part.arcs
        pair, cost = np.concatenate([p.pair for p in parts]), np.concatenate([p.cost for p in parts])
        return Routes(pair, arcs, cost, self.arc_count)

    def distinct(self) -> Ints:
        """The first of each set of equal routes, in the order of their pairs."""
        return best_rows((self.pair, *self.arcs.T))

    def extended(self, trips: Floats, more: Routes) -> tuple[Routes, Floats]:
        """These routes and their `trips`, with `more` on which nobody travels yet, in the order of their pairs."""
        both = self.joined(more)
        distinct = both.distinct()
        return both.take(distinct), np.append(trips, np.zeros(len(more)))[distinct]

    @classmethod
    def none(cls, problem: Problem) -> Routes:
        return cls(np.empty(0, dtype=int), np.empty((0, 1), dtype=np.int32), np.empty(0), 2 * problem.services)


class Router:
    """A graph with a node for leaving and one for reaching each city by each mode, and a start and an end per city.

    Methods take the open services, and optionally a `markup` on each arc's cost.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        cities, modes, _ = problem.transfer.shape
        self._states = states = cities * modes
        self._nodes = 2 * states + 2 * cities
        self._starts, self._ends = 2 * states + np.arange(cities), 2 * states + cities + np.arange(cities)
        self.leaves = problem.tail * modes + problem.arc_mode
        self.reaches = states + problem.head * modes + problem.arc_mode
        served = np.unique(self.leaves)
        city, before, after = np.indices(problem.transfer.shape).reshape(3, -1)
        arrive, depart = city * modes + before, city * modes + after
        change = np.isin(arrive, served) & np.isin(depart, served) & np.isfinite(problem.transfer.ravel())
        tail = np.concatenate([self.leaves, states + arrive[change], self._starts[served // modes], states + served])
        head = np.concatenate([self.reaches, depart[change], served, self._ends[served // modes]])
        self._rest = np.concatenate([problem.transfer.ravel()[change], np.zeros(2 * len(served))])
        self._order = np.lexsort((head, tail))
        self._tail, self._head = tail[self._order], head[self._order].astype(np.int32)
        self._has_twins = len(np.unique(self.leaves * self._nodes + self.reaches)) < len(self.leaves)

    def _graph(self, is_open: Bools, markup: Floats | None) -> tuple[Sparse, Ints]:
        """The graph, and the arcs in it: of services with the same ends and mode, only the cheapest."""
        cost = self.problem.arc_cost if markup is None else self.problem.arc_cost + markup
        arcs = np.flatnonzero(np.concatenate([is_open, is_open]))
        if self._has_twins and len(arcs):
            arcs = arcs[best_rows((self.leaves[arcs], self.reaches[arcs]), cost[arcs])]
        present = np.ones(len(self._order), dtype=bool)
        present[: len(cost)] = False
        present[arcs] = True
        kept = present[self._order]
        starts = np.searchsorted(self._tail[kept], np.arange(self._nodes + 1)).astype(np.int32)
        weight = np.concatenate([cost, self._rest])[self._order[kept]]
        return csr((weight, self._head[kept], starts), shape=(self._nodes, self._nodes)), arcs

    def costs(self, is_open: Bools, markup: Floats | None = None, pairs: Ints | slice = slice(None)) -> Floats:
        """The least cost of each of the `pairs`; inf where it has no route."""
        origins, row = np.unique(self.problem.origin[pairs], return_inverse=True)
        reached = dijkstra(self._graph(is_open, markup)[0], indices=self._starts[origins])
        return self._arrivals(reached, row, pairs)[0]

    def _arrivals(self, reached: Floats, row: Ints, pairs: Ints | slice = slice(None)) -> tuple[Floats, Ints]:
        """Each pair's least cost, and the node at which it arrives. `row` is its origin's in `reached`."""
        problem = self.problem
        if problem.taste is None:
            node = self._ends[problem.destination[pairs]]
            return reached[row, node], node
        modes = problem.transfer.shape[1]
        first = self._states + problem.destination[pairs] * modes
        cost = reached[row[:, None], first[:, None] + np.arange(modes)] + problem.taste[pairs]
        mode = cost.argmin(axis=1)
        return cost[np.arange(len(mode)), mode], first + mode

    def worth(self, is_open: Bools, markup: Floats | None = None) -> float:
        return float(self.problem.worth(self.costs(is_open, markup)).sum())

    def score(self, is_open: Bools) -> float:
        """The network's value by the closed form."""
        return self.problem.score(self.worth(is_open), float(self.problem.fixed[is_open].sum()))

    def ceiling(self, state: Ints) -> float:
        """No network that agrees with `state` is worth more than all that it may open, at the cost of all it must."""
        fixed = self.problem.fixed
        least = fixed[state == 1].sum() + np.minimum(fixed[state == FREE], 0).sum()
        return self.problem.score(self.worth(state != 0), float(least))

    def routes(self, is_open: Bools, markup: Floats | None = None, *, everyone: bool = False) -> Routes:
        """The cheapest route of each pair that would travel on it, or with `everyone`, of each that has one."""
        problem, modes = self.problem, self.problem.transfer.shape[1]
        graph, arcs = self._graph(is_open, markup)
        reached, previous = dijkstra(graph, indices=self._starts, return_predecessors=True)
        cost, last = self._arrivals(reached, problem.origin)
        pair = np.flatnonzero(cost < (np.inf if everyone else problem.max_cost))
        arc_to = np.full((self._states, len(self._starts)), NO_ARC, dtype=np.int32)
        arc_to[self.leaves[arcs], problem.head[arcs]] = arcs
        rows, origin = np.arange(len(pair)), problem.origin[pair]
        node = previous[origin, last[pair]] if problem.taste is None else last[pair]
        steps = []
        while len(rows):
            left = previous[origin, node]
            steps.append((rows, arc_to[left, (node - self._states) // modes]))
            node = previous[origin, left]
            more = node < 2 * self._states
            rows, origin, node = rows[more], origin[more], node[more]
        table = np.full((len(pair), max(len(steps), 1)), NO_ARC, dtype=np.int32)
        length = np.zeros(len(pair), dtype=int)
        for rows, arc in reversed(steps):
            table[rows, length[rows]] = arc
            length[rows] += 1
        paid = 0.0 if markup is None else np.append(markup, 0.0)[table].sum(axis=1)
        return Routes(pair, table, cost[pair] - paid, len(self.leaves))

    def _to_ends(self, graph: Sparse) -> Floats:
        return dijkstra(graph.T.tocsr(), indices=self._ends)

    def to_go(self, is_open: Bools) -> Floats:
        """The least cost from the head of each arc to each city, shape (cities, arcs)."""
        return self._to_ends(self._graph(is_open, None)[0])[:, self.reaches]

    def through(self, is_open: Bools, markup: Floats | None = None) -> Through:
        graph = self._graph(is_open, markup)[0]
        so_far = dijkstra(graph, indices=self._starts)
        cost = self._arrivals(so_far, self.problem.origin)[0]
        return Through(self, cost, so_far, self._to_ends(graph))


@dataclass(frozen=True, eq=False)
class Through:
    """On some network: each pair's least `cost`, and those between cities and nodes, shape (cities, nodes)."""

    router: Router
    cost: Floats
    so_far: Floats
    to_go: Floats

    def worth(self, services: Ints) -> Iterator[tuple[slice, Floats]]:
        """What each pair is worth on its best route through each of the `services`, in blocks of (pairs, services)."""
        router, problem = self.router, self.router.problem
        ways = [
            (
                self.so_far.take(router.leaves[arcs], 1) + problem.arc_cost[arcs],
                self.to_go.take(router.reaches[arcs], 1),
            )
            for arcs in (services, services + problem.services)
        ]
        size = max(_CELLS // max(len(services), 1), 1)
        for first in range(0, problem.pairs, size):
            pairs = slice(first, first + size)
            out, back = (so_far[problem.origin[pairs]] + to_go[problem.destination[pairs]] for so_far, to_go in ways)
            left = np.subtract(problem.max_cost[pairs, None], np.minimum(out, back, out=out), out=out)
            if problem.taste is not None:
                left -= problem.taste[pairs].take(problem.mode[services], 1)
            np.maximum(left, 0, out=left)
            left *= left
            left *= problem.slope[pairs, None]
            yield pairs, left
