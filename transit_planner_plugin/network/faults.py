"""Finding and mending what keeps a drawn network from being routed on."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from ..core.arrays import Bools, Floats, Ints, label_rows, sums
from ..core.monitor import Monitor
from . import joining
from .segments import NO_LINK, SAME_POINT_M, Segments


@dataclass(frozen=True)
class Faults:
    """Places where two lines should perhaps meet: their rows in the layer, and the gap between them."""

    xy: Floats
    first: Ints
    second: Ints
    gap_m: Floats


def link_at_nodes(segments: Segments) -> Ints:
    """A line that each node is on."""
    link, real = np.full(len(segments.xy), NO_LINK), segments.link != NO_LINK
    link[segments.head[real]] = link[segments.tail[real]] = segments.link[real]
    return link


def near_misses(segments: Segments, level: Ints, reach_m: float, monitor: Monitor) -> tuple[Faults, Segments]:
    """Dead ends within `reach_m` of another line, and the segments with those gaps bridged."""
    dead_end = np.diff(segments.adjacency().indptr) == 1
    bridged = joining.close_gaps(segments, level, reach_m + SAME_POINT_M, 1.0, monitor, only=dead_end)
    added, link = np.flatnonzero(bridged.link == NO_LINK), link_at_nodes(bridged)
    tail, head = bridged.tail[added], bridged.head[added]
    middle = (bridged.xy[tail] + bridged.xy[head]) / 2
    return Faults(middle, link[tail], link[head], bridged.length_m[added]), _weld(bridged)


def open_crossings(segments: Segments, level: Ints, monitor: Monitor) -> tuple[Faults, Segments]:
    """Crossings on one level without a junction, and the segments with a junction at each."""
    found = joining.find_crossings(segments, level, monitor)
    once = label_rows(*np.round(found.xy, 1).T)[1]
    spots = Faults(
        found.xy[once], segments.link[found.first[once]], segments.link[found.second[once]], np.zeros(len(once))
    )
    return spots, _weld(joining.join_crossings(segments, found)) if len(once) else segments


def _weld(segments: Segments) -> Segments:
    """Make one node of the two ends of each added segment that has next to no length."""
    tiny = (segments.link == NO_LINK) & (segments.length_m <= 3 * SAME_POINT_M)
    label = csgraph.connected_components(segments.adjacency(np.flatnonzero(tiny)), directed=False)[1]
    node = np.unique(label, return_index=True)[1][label]
    welded = replace(segments, tail=node[segments.tail], head=node[segments.head])
    return welded.only(welded.tail != welded.head)


@dataclass(frozen=True)
class Pieces:
    """Per segment. `piece` is 1 for the longest connected piece, 2 for the next, and so on.

    `trap` numbers from 1 the parts of piece 1 that one-way rules keep from being both entered and left, and is 0
    elsewhere. `entered` says whether the main network leads there.
    """

    piece: Ints
    trap: Ints
    entered: Bools


def find_pieces(segments: Segments) -> Pieces:
    component = segments.components()
    piece = np.argsort(np.argsort(-sums(component, segments.length_m, 0), kind="stable"))[component] + 1
    arcs = segments.arcs()
    strong = csgraph.connected_components(arcs, connection="strong")[1]
    within = (piece == 1) & (strong[segments.tail] == strong[segments.head])
    reached = np.zeros(len(segments.xy), dtype=bool)
    if within.any():
        core = np.argmax(sums(strong[segments.tail[within]], segments.length_m[within], 0))
        within &= strong[segments.tail] == core
        reached[csgraph.breadth_first_order(arcs, int(np.argmax(strong == core)), return_predecessors=False)] = True
    trapped = np.flatnonzero((piece == 1) & ~within)
    trap = np.zeros(len(piece), dtype=int)
    label = csgraph.connected_components(segments.adjacency(trapped), directed=False)[1]
    trap[trapped] = np.unique(label[segments.tail[trapped]], return_inverse=True)[1] + 1
    return Pieces(piece, trap, reached[segments.tail] & reached[segments.head])
