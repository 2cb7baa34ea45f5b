"""The distances between many nodes, on a digraph from which most nodes have been taken out.

A node that goes is replaced by short cuts between its neighbours. A shortest path then climbs through nodes that went
ever later, crosses the core that is left, and descends. Dijkstra's algorithm finds the first two parts. The descent
is swept for many sources at once, as in Delling and others, "PHAST: Hardware-accelerated shortest path trees".
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.arrays import Bools, Floats, Ints, ranges, run_starts
from ..core.monitor import Monitor
from .paths import Digraph

# With fewer searches than this, reducing the graph takes longer than it saves.
_SEARCHES_WORTH_REDUCING = 60
# Searches × nodes.
_WORK_WORTH_SWEEPING = 2_000_000
_CELLS_PER_BLOCK = 500_000
_CELLS_PER_SWEEP = 1_000_000
_LEAST_SOURCES_PER_SWEEP = 16
# A node may go if its short cuts are at most this many more than its arcs.
_EXTRA_ARCS = 600
# A search spends as long on a node as on this many arcs. Each round must save a share of that work.
_ARCS_PER_NODE = 8
_LEAST_GAIN = 0.01


class _Arcs(NamedTuple):
    tail: Ints
    head: Ints
    weight: Floats

    def only(self, which: Bools | Ints) -> _Arcs:
        return _Arcs(self.tail[which], self.head[which], self.weight[which])


def distances_between(
    digraph: Digraph, sources: Ints, targets: Ints, monitor: Monitor, limit: float = np.inf
) -> Iterator[tuple[slice, Floats]]:
    """Batches of (slice of `sources`, distances of shape (batch, targets)); inf where unreachable within `limit`."""
    steps: list[_Arcs] = []
    if len(sources) >= _SEARCHES_WORTH_REDUCING:
        # A search with a limit stays near its source, while a sweep would visit every target.
        is_swept = limit == np.inf and len(sources) * digraph.node_count >= _WORK_WORTH_SWEEPING
        removable = np.ones(digraph.node_count, dtype=bool)
        removable[sources] = removable[targets] = is_swept
        rounds = _contracted(digraph, removable, monitor)
        digraph, steps, number = _restricted(digraph.node_count, *rounds, sources, targets)
        sources, targets = number[sources], number[targets]
    if not steps:
        for batch, found in digraph.distances(sources, monitor, limit):
            yield from _at_targets(batch, found, targets)
        return
    for batch in monitor.chunks(len(sources), max(_LEAST_SOURCES_PER_SWEEP, _CELLS_PER_SWEEP // digraph.node_count)):
        distance = np.empty((digraph.node_count, batch.stop - batch.start))
        for some, found in digraph.distances(sources[batch], monitor.silent()):
            distance[:, some] = found.T
        for tail, head, weight in steps:
            arrival = distance.take(tail, axis=0)
            arrival += weight[:, None]
            distance[head] = np.minimum(arrival, distance.take(head, axis=0), out=arrival)
        yield from _at_targets(batch, distance.T, targets)


def _at_targets(batch: slice, distance: Floats, targets: Ints) -> Iterator[tuple[slice, Floats]]:
    """In small blocks, since many targets may share a node."""
    size = max(1, _CELLS_PER_BLOCK // max(1, len(targets)))
    for first in range(0, len(distance), size):
        block = distance[first : first + size, targets]
        yield slice(batch.start + first, batch.start + first + len(block)), block


def _contracted(digraph: Digraph, removable: Bools, monitor: Monitor) -> tuple[_Arcs, list[_Arcs], list[_Arcs]]:
    """The arcs of the core; and for each round, those that left and those that entered the nodes that went."""
    count = digraph.node_count
    arcs = _cheapest(_Arcs(digraph.tail, digraph.head, digraph.weight), count)
    lot = np.random.default_rng(0).random(count)
    up: list[_Arcs] = []
    down: list[_Arcs] = []
    while True:
        monitor.check()
        tail, head, weight = arcs
        out, into = np.bincount(tail, minlength=count), np.bincount(head, minlength=count)
        # Most roads are two-way, and a short cut back to where one came from is not needed.
        growth = out * into - np.minimum(out, into) - out - into
        going = removable & (growth <= _EXTRA_ARCS) & (out + into > 0)
        # Of two neighbours only one may go in a round: the one that adds less.
        rank, both = growth + lot, going[tail] & going[head]
        going[np.where(rank[tail] > rank[head], tail, head)[both]] = False
        entering = np.flatnonzero(going[head])
        exits = out[head[entering]]
        first, second = np.repeat(entering, exits), ranges((np.cumsum(out) - out)[head[entering]], exits)
        short_cuts = tail[first], head[second], weight[first] + weight[second]
        left = _cheapest(_Arcs(*map(np.append, arcs.only(~(going[tail] | going[head])), short_cuts)), count)
        saved = len(tail) - len(left.tail) + _ARCS_PER_NODE * going.sum()
        if saved <= _LEAST_GAIN * (len(tail) + _ARCS_PER_NODE * np.count_nonzero(out + into)):
            return arcs, up, down
        up.append(arcs.only(going[tail]))
        down.append(arcs.only(entering))
        arcs = left


def _cheapest(arcs: _Arcs, count: int) -> _Arcs:
    """One arc for each pair of different nodes, sorted by tail."""
    arcs = arcs.only(arcs.tail != arcs.head)
    pair = arcs.tail.astype(np.int64) * count + arcs.head
    order = np.argsort(pair, kind="stable")
    starts = np.flatnonzero(run_starts(pair[order]))
    return arcs.only(order[starts])._replace(weight=np.minimum.reduceat(arcs.weight[order], starts))


def _restricted(
    count: int, core: _Arcs, up: list[_Arcs], down: list[_Arcs], sources: Ints, targets: Ints
) -> tuple[Digraph, list[_Arcs], Ints]:
    """The core with the climbs from the sources, the steps of the descent to the targets, and the nodes' new numbers.

    No two arcs of a step have the same head.
    """
    climbed, descended = np.zeros((2, count), dtype=bool)
    climbed[sources] = climbed[core.tail] = climbed[core.head] = descended[targets] = True
    searched, steps = [core], []
    for leaving, entering in zip(up, down):
        searched.append(leaving.only(climbed[leaving.tail]))
        climbed[searched[-1].head] = True
        needed = np.flatnonzero(descended[entering.head])
        arcs = entering.only(needed[np.argsort(entering.head[needed], kind="stable")])
        descended[arcs.tail] = True
        turn = np.arange(len(needed)) - np.searchsorted(arcs.head, arcs.head)
        steps += [arcs.only(turn == own) for own in range(turn.max(initial=-1) + 1)]
    number = np.cumsum(climbed | descended) - 1
    tail, head, weight = map(np.concatenate, zip(*searched))
    steps = [_Arcs(number[step.tail], number[step.head], step.weight) for step in reversed(steps)]
    return Digraph(int(number[-1]) + 1, number[tail], number[head], weight), steps, number
