"""How far each home is from a stop and from a station, and the ground that is within reach."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.arrays import Bools, Floats, Geometries
from ...core.monitor import Monitor
from ...core.plane import chainages, distance_m
from ...core.record import Record
from ...core.table import Table
from ...core.text import tr
from ...network.build import build_network
from ...network.graph import Graph
from ...network.paths import from_nearest
from ...network.places import Places
from ...network.settings import VEHICLES, Direction, TravelMode
from ...network.streets import read_streets
from ...network.walking import NO_ACCESS_POINTS, AccessPoints
from .settings import Settings
from .stops import Stops

# Half the width with which a street within reach is drawn.
_STREET_M = 30.0


@dataclass(frozen=True)
class Nearness:
    """`distance_m` has the shape (2, homes): to a stop and to a station, inf where there is none to be reached.

    `assessed` is false for homes that were left out. The area within reach is `cores` widened by `widths_m`.
    """

    distance_m: Floats
    assessed: Bools
    cores: Geometries
    widths_m: Floats
    in_barrier: Bools


def straight(homes: Places, layers: Sequence[Stops], radii_m: Floats, record: Record) -> Nearness:
    record.assume(tr("Distances are straight lines."))
    for places in (homes, *(layer.places for layer in layers)):
        places.leave_out_unplaced(record)
    xy = np.vstack([layer.places.xy[layer.counted] for layer in layers])
    kind = np.concatenate([layer.is_station[layer.counted] for layer in layers]).astype(int)
    assessed, found = np.isfinite(homes.xy[:, 0]), np.full((2, len(homes.xy)), np.inf)
    for which in np.unique(kind):
        own = xy[kind == which]
        found[which, assessed] = distance_m(homes.xy[assessed], own[cKDTree(own).query(homes.xy[assessed])[1]])
    return Nearness(found, assessed, shapely.points(xy), radii_m[kind], np.zeros(len(assessed), dtype=bool))


def walked(
    homes: Places,
    layers: Sequence[Stops],
    radii_m: Floats,
    roads: Table,
    barriers: Table | None,
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> Nearness:
    rules = settings.network
    if rules.mode in VEHICLES:
        record.assume(
            tr("Distances are driven on “{layer}”, with the straight way to it at both ends.", layer=roads.name)
        )
    else:
        record.assume(
            tr("Distances are walked on “{layer}”, with the straight way to it at both ends.", layer=roads.name)
        )
    mode = rules.mode or TravelMode.FOOT
    rules = replace(rules, chooses_routes=False, slope=rules.slope and mode is TravelMode.FOOT)
    places = [homes, *(layer.places for layer in layers)]
    streets = read_streets(roads, rules, record, barriers, mode=mode)
    network = build_network(streets, places, record, monitor.stage(0, 0.8))
    graph, spots = network.graph, AccessPoints.of(homes, network)
    stops = sum(
        (AccessPoints.of(layer.places, network)[layer.places.place[layer.counted]] for layer in layers),
        NO_ACCESS_POINTS,
    )
    is_station = np.concatenate([layer.is_station[layer.counted] for layer in layers])
    ways = [graph.by_cost]
    if rules.slope or (graph.direction != Direction.BOTH).any():
        record.assume(tr("Of the way to a stop and the way home, the longer counts."))
        ways.append(graph.by_cost.reversed())
    kinds = (stops[is_station == kind] for kind in (False, True))
    at_nodes = np.array([[from_nearest(way, own.node, own.offset_m)[0] for way in ways] for own in kinds]).max(axis=1)
    monitor.check()
    found = np.where(spots.node >= 0, at_nodes[:, spots.node] + spots.offset_m, np.inf)
    cores = _streets_within(graph, (radii_m[:, None] - at_nodes).max(axis=0))
    return Nearness(found, spots.node >= 0, cores, np.full(len(cores), _STREET_M), network.connectors[homes].in_barrier)


def _streets_within(graph: Graph, spare_m: Floats) -> Geometries:
    """Each edge from either end, as far as the walk that is left at that end goes."""
    cost = np.maximum(graph.cost, graph.back_cost)
    whole = np.maximum(spare_m[graph.tail], 0) + np.maximum(spare_m[graph.head], 0) >= cost
    edges = np.flatnonzero(whole & (graph.length_m > 0))
    lines = list(graph.lines(edges, np.arange(len(edges))))
    for end, step in ((graph.tail, 1), (graph.head, -1)):
        for edge in np.flatnonzero(~whole & (spare_m[end] > 0)):
            xy = graph.vertices[graph.vertex_starts[edge] : graph.vertex_starts[edge + 1]][::step]
            along_m = chainages(xy) * (cost[edge] / graph.length_m[edge])
            tip = [np.interp(spare_m[end[edge]], along_m, axis) for axis in xy.T]
            lines.append(shapely.linestrings(np.vstack([xy[along_m < spare_m[end[edge]]], tip])))
    return np.array(lines, dtype=object)
