"""Observed routes, drawn as lines with a volume, as flows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core.arrays import Ints, label_rows
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import number, tr
from ...network.graph import Graph
from ...network.lines import read_segments
from ...network.nearby import ones, within
from ...network.paths import Paths
from ...network.places import Places
from ...network.settings import NetworkSettings
from ...network.streets import read_streets
from ...planning.trips import read_volumes
from .flows import Flows, Meetings, Routes
from .settings import Settings

# No point lies exactly on a line, so a capture distance of 0 means this.
ON_ROUTE_M = 1.0


def observed_flows(table: Table, sites: Places, settings: Settings, record: Record, monitor: Monitor) -> Flows:
    volume = read_volumes(table, settings.route_flow_field or settings.trips.flow_field, record)
    total = float(volume.sum())
    none = np.empty(0, dtype=int)
    # What this would record is about routing, which observed routes do not need.
    segments = read_segments(read_streets(replace(table, columns={}), NetworkSettings(), Record()), Record())[0]
    graph = Graph.from_segments(segments, none, none)[0]
    starts = np.searchsorted(graph.link, np.arange(len(table) + 1))
    drawn = np.diff(starts) > 0
    record.leave_out(
        table, np.flatnonzero(~drawn), tr("The feature is not a line, or has no length."), amounts=volume[~drawn]
    )
    usable = np.isfinite(sites.xy[sites.row, 0])
    for layer in sites.layers:
        layer.leave_out_unplaced(record)

    radius_m = max(settings.capture_distance_m, ON_ROUTE_M)
    record.assume(
        tr(
            "Trips follow the lines of “{layer}”, and meet the sites within {distance} m.",
            layer=table.name,
            distance=number(radius_m),
        )
    )
    edges = np.arange(graph.edge_count)
    shown = _shared_edges(graph)
    distinct = np.unique(shown)
    arc_edges = ones(edges, shown, (len(edges), len(edges)))
    near = within(graph.lines(distinct, np.arange(len(distinct))), sites, radius_m, monitor.stage(0.2, 0.7))
    between = near[np.searchsorted(distinct, shown)]

    first, last = np.minimum(starts[:-1], len(edges) - 1), starts[1:] - 1
    ends = shapely.points(graph.xy[np.concatenate([graph.tail[first], graph.head[last]])])
    flows = np.arange(len(table))
    meetings = Meetings(between, None, within(ends, sites, radius_m, monitor.silent()), flows, len(table) + flows)
    paths = Paths(drawn, starts, edges.astype(np.int32))
    level = meetings.levels(paths, settings.levels, monitor.stage(0.7, 1))
    routes = Routes(table, graph, paths, arc_edges, observed=True)
    return Flows(np.where(drawn, volume, 0.0), total, level, routes, usable)


def _shared_edges(graph: Graph) -> Ints:
    """For each edge, the first that runs between the same two vertices: routes drawn over each other add up there."""
    own = np.where(np.diff(graph.vertex_starts) == 2, -1, np.arange(graph.edge_count))
    label, first = label_rows(np.minimum(graph.tail, graph.head), np.maximum(graph.tail, graph.head), own)
    return first[label]
