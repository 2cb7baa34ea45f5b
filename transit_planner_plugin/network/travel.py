"""The cost of travel between places: on a network, or in a straight line."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Geometries, Ints, ranges
from ..core.monitor import Monitor
from ..core.plane import distance_m
from .barriers import Barriers
from .build import Network
from .places import Places
from .reduction import distances_between

Block = tuple[Ints, Ints, Floats]
_CELLS_PER_BLOCK = 500_000


class Travel(Protocol):
    @property
    def barriers(self) -> Barriers | None: ...

    def usable(self, places: Places) -> Bools:
        """Which places have costs at all."""

    def in_barrier(self, places: Places) -> Bools:
        """Which have none because they lie in a barrier."""

    def blocks(self, origins: Places, destinations: Places, limit: float, monitor: Monitor) -> Iterator[Block]:
        """Parts of the cost matrix: some origins, some destinations, and their costs.

        A pair that is in no block, or has inf, cannot be travelled or costs more than `limit`.
        """

    def lines(self, origins: Places, start: Ints, destinations: Places, end: Ints, monitor: Monitor) -> Geometries:
        """The way from each `start` to its `end`; the pairs must have a cost."""


def matrix(travel: Travel, origins: Places, destinations: Places, monitor: Monitor, *, turned: bool = False) -> Floats:
    """All costs, as origins × destinations or, if `turned`, the other way round."""
    shape = (len(origins), len(destinations))
    costs = np.full(shape[::-1] if turned else shape, np.inf)
    for rows, columns, block in travel.blocks(origins, destinations, np.inf, monitor):
        (costs.T if turned else costs)[np.ix_(rows, columns)] = block
    return costs


def straight_lines(origins: Places, start: Ints, destinations: Places, end: Ints) -> Geometries:
    ends = np.stack([origins.xy[origins.row[start]], destinations.xy[destinations.row[end]]], axis=1)
    lines = shapely.linestrings(np.nan_to_num(ends))
    lines[np.isnan(ends).any(axis=(1, 2))] = None
    return lines


@dataclass(frozen=True)
class Straight:
    """`inside` marks the places of each layer that lie in a barrier."""

    cost_per_m: float
    barriers: Barriers | None
    inside: Mapping[Places, Bools]

    def usable(self, places: Places) -> Bools:
        return np.isfinite(places.xy[places.row, 0]) & ~self.inside[places]

    def in_barrier(self, places: Places) -> Bools:
        return self.inside[places]

    def blocks(self, origins: Places, destinations: Places, limit: float, monitor: Monitor) -> Iterator[Block]:
        rows, columns = np.flatnonzero(self.usable(origins)), np.flatnonzero(self.usable(destinations))
        here, there = origins.xy[origins.row[rows]], destinations.xy[destinations.row[columns]]
        for chunk in monitor.chunks(len(rows), max(1, _CELLS_PER_BLOCK // len(columns))):
            yield rows[chunk], columns, self.cost_per_m * distance_m(here[chunk, None], there[None])

    def lines(self, origins: Places, start: Ints, destinations: Places, end: Ints, monitor: Monitor) -> Geometries:
        return straight_lines(origins, start, destinations, end)


@dataclass(frozen=True)
class OnNetwork:
    """A trip costs the way to the network, the route, and the way from it; between places at one spot, nothing."""

    network: Network

    @property
    def barriers(self) -> Barriers | None:
        return self.network.streets.barriers

    def usable(self, places: Places) -> Bools:
        return self.network.connectors[places].node >= 0

    def in_barrier(self, places: Places) -> Bools:
        return self.network.connectors[places].in_barrier

    def blocks(self, origins: Places, destinations: Places, limit: float, monitor: Monitor) -> Iterator[Block]:
        graph, sides = self.network.graph, (origins, destinations)
        places = [np.flatnonzero(self.usable(side)) for side in sides]
        tied = [self.network.connectors[side].node[which] for side, which in zip(sides, places)]
        access = [self.network.connectors[side].access_cost[which] for side, which in zip(sides, places)]
        spots = [side.xy[side.row[which]] @ np.array([1, 1j]) for side, which in zip(sides, places)]
        nodes = [graph.departure(tied[0]), tied[1]]
        # The searches start from the side with fewer places.
        near, far = (0, 1) if len(nodes[0]) <= len(nodes[1]) else (1, 0)
        digraph = graph.by_cost.reversed() if near else graph.by_cost
        for some, routes in distances_between(digraph, nodes[near], nodes[far], monitor, limit):
            monitor.check()
            row, column = np.nonzero(tied[near][some, None] == tied[far])
            routes[row, column] = 0  # even at a node that routes may not pass
            cost = routes + (access[near][some, None] + access[far])
            same = spots[near][some][row] == spots[far][column]
            cost[row[same], column[same]] = 0
            yield (places[0], places[1][some], cost.T) if near else (places[0][some], places[1], cost)

    def lines(self, origins: Places, start: Ints, destinations: Places, end: Ints, monitor: Monitor) -> Geometries:
        graph, connectors = self.network.graph, self.network.connectors
        first, last = connectors[origins].node[start], connectors[destinations].node[end]
        paths = graph.router.quickest_paths(*graph.route_ends(first, last), monitor.stage(0, 0.6))
        here, there = origins.xy[origins.row[start]], destinations.xy[destinations.row[end]]
        lines = np.empty(len(start), dtype=object)
        for chunk in monitor.stage(0.6, 1).chunks(len(start), 2000):
            steps = np.diff(paths.starts)[chunk]
            moving = np.flatnonzero(steps)
            arcs = paths.arcs[ranges(paths.starts[:-1][chunk], steps)]
            xy, owner = shapely.get_coordinates(
                graph.path_lines(arcs, np.repeat(np.arange(len(moving)), steps[moving])), return_index=True
            )
            each = np.arange(len(steps))
            via = np.where((here[chunk] == there[chunk]).all(axis=1)[:, None], here[chunk], graph.xy[first[chunk]])
            still = each[steps == 0]
            owners = np.concatenate([each, still, moving[owner], each])
            order = np.argsort(owners, kind="stable")
            lines[chunk] = shapely.linestrings(
                np.vstack([here[chunk], via[still], xy, there[chunk]])[order], indices=owners[order]
            )
        return lines
