"""A line layer and some places to one graph."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..core.arrays import Ints
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.text import listing, number, tr
from . import joining
from .connectors import NO_NODE, Connectors, tie
from .graph import Graph
from .lines import read_segments
from .places import Places
from .segments import Segments
from .snapping import Snapper
from .streets import Streets


@dataclass(frozen=True)
class Network:
    streets: Streets
    graph: Graph
    connectors: dict[Places, Connectors]


def build_network(
    streets: Streets,
    places: Sequence[Places],
    record: Record,
    monitor: Monitor,
    *,
    zones: Sequence[tuple[Places, Ints]] = (),
    interchanges: Places | None = None,
) -> Network:
    """Build the graph and tie every layer of `places` to it, cutting edges where needed.

    `zones` are the places where trips start and end; `settings.no_through_zones` closes their nodes.
    Travellers pass freely between the platforms of each of the `interchanges`.
    """
    settings = streets.settings
    segments, node_ids = read_segments(streets, record)
    segments = _join(segments, streets, record, monitor.stage(0.2, 0.4))
    severed = np.empty(0, dtype=int)
    if streets.barriers is not None:
        segments, severed = streets.barriers.apply(segments, streets.lines, record, monitor.stage(0.4, 0.5))
    monitor.progress(0.5)
    snapper = Snapper(segments, streets, severed)
    if snapper.component_count > 1:
        _describe_pieces(segments, snapper, streets, record, monitor.silent())
    layers = list(dict.fromkeys(layer for each in places for layer in each.layers))
    segments, connectors = tie(segments, snapper, streets, layers, node_ids, record, monitor.stage(0.6, 0.9))
    for each in places:
        columns = zip(*(vars(connectors[layer]).values() for layer in each.layers))
        connectors[each] = Connectors(*map(np.concatenate, columns))
    if interchanges is not None:
        own = connectors[interchanges]
        node = own.feature_node
        segments = segments.connect(node[node >= 0], own.node[interchanges.place[node >= 0]], cost_per_m=0.0)
    tied = np.concatenate([np.empty(0, dtype=int), *(own.feature_node for own in connectors.values())])

    closed = np.empty(0, dtype=int)
    if settings.no_through_zones and zones:
        record.assume(tr("Routes do not pass through the nodes of zones."))
        closed = np.concatenate([connectors[layer].node[which] for layer, which in zones])
    graph, renumber = Graph.from_segments(segments, tied[tied >= 0], closed[closed >= 0])
    if streets.for_walkers is not None:
        graph = replace(graph, is_walked=np.append(streets.for_walkers, True)[graph.link])
    renumber = np.append(renumber, NO_NODE)
    monitor.progress(1.0)
    connectors = {
        p: replace(t, node=renumber[t.node], feature_node=renumber[t.feature_node]) for p, t in connectors.items()
    }
    return Network(streets, graph, connectors)


def _join(segments: Segments, streets: Streets, record: Record, monitor: Monitor) -> Segments:
    settings = streets.settings
    if settings.joined_by_id:
        record.assume(
            tr(
                "Lines are joined by the node ids in fields “{start}” and “{end}”.",
                start=settings.from_node_field,
                end=settings.to_node_field,
            )
        )
        if settings.tolerance_m > 0 or settings.join_crossings:
            record.warn(tr("Lines joined by node id are not also joined at gaps or crossings."))
        return segments
    record.assume(tr("Lines are joined where they share a vertex."))
    if settings.tolerance_m > 0:
        record.assume(tr("Gaps of up to {size} m between lines are bridged.", size=number(settings.tolerance_m)))
        segments = joining.close_gaps(
            segments, streets.level, settings.tolerance_m, streets.off_road_cost_per_m, monitor.stage(0, 0.5)
        )
    if settings.join_crossings:
        record.assume(tr("Lines that cross on the same level are joined there."))
        crossings = joining.find_crossings(segments, streets.level, monitor.stage(0.5, 1))
        segments = joining.join_crossings(segments, crossings)
    return segments


def _describe_pieces(segments: Segments, snapper: Snapper, streets: Streets, record: Record, monitor: Monitor) -> None:
    """Every real road map has small loose pieces, so they are no cause for a warning."""
    lines, settings = streets.lines, streets.settings
    count = snapper.component_count - snapper.small_count
    if snapper.small_count:
        scraps = number(snapper.small_count)
        record.assume(
            tr("Small pieces of “{layer}” that are not joined to the rest: {count}.", layer=lines.name, count=scraps)
        )
    if count == 1:
        return
    record.warn(
        tr(
            "Layer “{layer}” falls into {count} separate pieces, and no route runs from one to another.",
            layer=lines.name,
            count=number(count),
        )
    )
    component = segments.components()
    if settings.joined_by_id or settings.join_crossings or np.ptp(component) == 0:
        return
    outside = np.flatnonzero(component != np.argmax(np.bincount(component)))
    crossings = joining.find_crossings(segments, streets.level, monitor, among=outside)
    apart = component[crossings.first] != component[crossings.second]
    if apart.any():
        pairs = np.unique(segments.link[np.column_stack([crossings.first, crossings.second])[apart]], axis=0)
        record.warn(
            tr(
                "Layer “{layer}”: these features of separate pieces cross without a shared vertex: {pairs}. "
                "If they are junctions, tick “join lines where they cross”.",
                layer=lines.name,
                pairs=listing(f"{lines.feature_ids[a]} × {lines.feature_ids[b]}" for a, b in pairs),
            )
        )
