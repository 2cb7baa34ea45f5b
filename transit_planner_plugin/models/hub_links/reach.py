"""The flows that the bound keeps track of: per peopled node (a source), its nearest arcs and sites.

A way's time is the fastest conceivable time to its hub plus a delay on each arc, which is never negative. So a source
can be followed arc by arc near home and be let off the delays further away, and the bound still holds. On a small
network every source is followed everywhere.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, ranges
from ...core.monitor import Clock, Monitor
from ...network.paths import Digraph
from .problem import Problem

# Up to this many, every flow is followed. A larger network gets so many times as many, in single precision.
MOST_ARC_FLOWS, _IF_CUT_SHORT = 700_000, 7
_MOST_SITE_FLOWS = 200_000
# With more sources × nodes than this, the searches are cut short at a distance.
_MOST_DISTANCES = 3_000_000
_SOURCES_PER_LIMIT = 100
_ROUNDED_DOWN = 1 - 2.0**-23


@dataclass(frozen=True)
class Reach:
    """A slot is a source at one of its near nodes. Slot number `len(slot_source)` stands for all other nodes.

    A source may also go to no site at all for `escape`, which is at most what any site left out would cost.
    """

    weight: Floats
    escape: Floats
    home: Ints
    slot_source: Ints
    arc: Ints
    arc_from: Ints
    arc_to: Ints
    arc_delay: Floats
    arc_walking: Floats  # what walking the arc adds to `arc_delay`
    site: Ints
    site_source: Ints
    site_slot: Ints
    site_cost: Floats
    is_complete: bool

    @cached_property
    def _starts(self) -> Ints:
        return np.append(0, np.bincount(self.arc_from, minlength=len(self.slot_source)).cumsum())

    def flows_from(self, slots: Ints) -> Ints:
        first = self._starts[slots]
        return ranges(first, self._starts[slots + 1] - first)

    def narrowed(self, slots: Ints) -> Reach:
        """With only these slots, which are in order and include the homes. Any such reach gives a valid bound."""
        number = np.full(len(self.slot_source) + 1, len(slots))
        number[slots] = np.arange(len(slots))
        flows = self.flows_from(slots)
        return replace(
            self,
            home=number[self.home],
            slot_source=self.slot_source[slots],
            arc=self.arc.take(flows).astype(np.intp),
            arc_from=np.repeat(np.arange(len(slots)), self._starts[slots + 1] - self._starts[slots]),
            arc_to=number.take(self.arc_to.take(flows)),
            arc_delay=self.arc_delay.take(flows),
            arc_walking=self.arc_walking.take(flows),
            site_slot=number.take(self.site_slot),
        )


def build_reach(problem: Problem, hubs: Bools, clock: Clock, monitor: Monitor) -> Reach | None:
    """`hubs` are those of a good plan, and show how far people go. None if the time runs out."""
    roads, hours = problem.roads, problem.fastest_h
    (tail, head, edge), starts = roads.arcs, roads.arc_starts
    graph = Digraph(roads.node_count, tail, head, hours[edge])
    to_hub = roads.distances(problem.site_node[hubs], hours)
    sources = np.flatnonzero(problem.weight > 0)
    sources = sources[np.argsort(to_hub[sources], kind="stable")]
    sites = np.flatnonzero(problem.is_free | problem.is_fixed)
    size = np.sqrt(problem.weight[sources])
    near_nodes = _IF_CUT_SHORT * MOST_ARC_FLOWS * roads.node_count / max(len(tail), 1) * size / size.sum()
    near_sites = max(_MOST_SITE_FLOWS // len(sources), 8)
    is_small = len(sources) * roads.node_count <= _MOST_DISTANCES
    is_complete = is_small and len(sources) * len(tail) <= MOST_ARC_FLOWS
    near_nodes = np.maximum(near_nodes, roads.node_count if is_complete else 4).astype(int)
    usual_h = float(to_hub[sources].mean() + 5 * hours.sum() / max(len(hours), 1))
    arc_h, walking_h = hours[edge], (roads.km / problem.service.walk_kmh - hours)[edge]
    kind = float if is_complete else np.float32

    parts: list[tuple[Floats, ...]] = []
    slots = 0
    for chunk in monitor.chunks(len(sources), _SOURCES_PER_LIMIT):
        limit = np.inf if is_small else to_hub[sources[chunk]].max() + usual_h
        for batch, time in graph.distances(sources[chunk], monitor.silent(), limit):
            if clock.expired:
                return None
            own = np.arange(len(sources))[chunk][batch]
            weight, site_time = problem.weight[sources[own]], time[:, problem.site_node[sites]]
            radius = np.minimum(list(map(_kth, time, near_nodes[own])), limit)
            site_radius = np.maximum(np.minimum([_kth(each, near_sites) for each in site_time], limit), radius)
            row, node = np.divmod(np.flatnonzero(time <= np.minimum(radius, 1e300)[:, None]), roads.node_count)
            slot = np.full(time.shape, -1, dtype=np.int32)
            slot[row, node] = slots + np.arange(len(row))
            degree, cell = starts[node + 1] - starts[node], row * roads.node_count
            arc = ranges(starts[node], degree)
            beyond = np.repeat(cell, degree) + head.take(arc)
            delay = arc_h.take(arc) + np.repeat(time.take(cell + node), degree) - np.minimum(time.take(beyond), limit)
            load = np.repeat(weight[row] * (1 if is_complete else _ROUNDED_DOWN), degree)
            costs = ((load * each).astype(kind) for each in (np.maximum(delay, 0), walking_h.take(arc)))
            of_arcs = (arc.astype(np.int32), np.repeat(slot.take(cell + node), degree), slot.take(beyond), *costs)
            goes, site = np.nonzero((site_time <= site_radius[:, None]) & (site_time < np.inf))
            of_sources = (weight, weight * site_radius, slot[np.arange(len(own)), sources[own]])
            site_slot, site_cost = slot[goes, problem.site_node[sites[site]]], weight[goes] * site_time[goes, site]
            parts.append((*of_sources, own[row], *of_arcs, sites[site], own[goes], site_slot, site_cost))
            slots += len(row)
    columns = [np.concatenate(column) for column in zip(*parts)]
    for column in columns:
        if column.dtype == np.int32:
            column[column < 0] = slots
    if is_complete:  # other numbers must be converted each time that they are used as positions
        columns = [column.astype(np.intp) if column.dtype == np.int32 else column for column in columns]
    return Reach(*columns, is_complete)  # type: ignore[call-arg]


def _kth(values: Floats, count: int) -> float:
    """The largest of the `count` least values; inf if no more than that are finite."""
    values = values[values < np.inf]
    return float(np.partition(values, count - 1)[count - 1]) if count < len(values) else np.inf
