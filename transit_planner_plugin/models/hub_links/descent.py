"""Improving a forest, one subtree at a time, at a fixed price per km of bus link.

At a price μ an edge of d km with a load W costs d × min(W / walking speed, μ + W / bus speed). The one move cuts a
subtree loose and finds its cheapest way back: out of any of its nodes, along unused roads, to another tree or a new
hub. That adds, drops and moves hubs, and exchanges whole stretches of street. It works on lists, which are faster than
arrays for single values.
"""

from __future__ import annotations

import heapq
import math
from collections import deque
from collections.abc import Iterable

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.monitor import Clock, Monitor
from ...network.skeleton import NONE, Trees
from .problem import Problem

# Per move. A trunk near its hub could otherwise search most of the network, and seldom gains by it.
_MOST_SEARCHED = 250


class Descent:
    def __init__(self, problem: Problem, clock: Clock, monitor: Monitor) -> None:
        self._problem = problem
        self._clock = clock
        self._monitor = monitor
        roads = problem.roads
        _, head, edge = roads.arcs
        pairs = list(zip(head.tolist(), edge.tolist()))
        starts = roads.arc_starts.tolist()
        self._around = [pairs[low:high] for low, high in zip(starts, starts[1:])]
        self._walk_h = (roads.km / problem.service.walk_kmh).tolist()
        self._bus_km = (roads.km * roads.bus_allowed).tolist()
        self._saving = problem.service.saving_h_per_km
        free = problem.site_node[problem.is_free]
        self._site_cost = dict(zip(free.tolist(), problem.hub_cost[problem.is_free].tolist()))
        self._cheapest = min(self._site_cost.values(), default=0.0)
        self._to_site = roads.distances(free, problem.fastest_h).tolist() if len(free) else []
        # Multiples of one power of two add up exactly, so a load that is taken away again leaves 0.
        unit = 2.0 ** (math.floor(math.log2(problem.total_weight)) - 44)
        self.weight: Floats = np.ceil(problem.weight / unit) * unit
        self.work = 0  # nodes searched so far

    def run(
        self, hubs: Bools, trees: Trees, price: float, km: float, awake: Bools | None = None, *, keep_hubs: bool = False
    ) -> tuple[Bools, Trees]:
        """Move subtrees until none of the `awake` nodes, or of those near a move, gains.

        `km` is about the length of the links; under a budget it sets what a hub's money would do for the buses.
        """
        problem = self._problem
        load = trees.loads(self.weight)
        is_hub = np.zeros(len(load), dtype=bool)
        is_hub[problem.site_node[hubs]] = True
        self._parent = trees.parent.tolist()
        self._edge = trees.edge.tolist()
        self._load = load.tolist()
        self._is_hub = is_hub.tolist()
        self._price = price
        self._km = km
        self._to_hub = problem.roads.distances(problem.site_node[hubs], problem.fastest_h).tolist()
        self._count = int((hubs & problem.is_new).sum())
        self._spent = float(problem.hub_cost[hubs].sum())
        self._keep_hubs = keep_hubs

        used = (load > 0) | is_hub
        nodes = np.flatnonzero(used if awake is None else used & awake)
        queue = deque(nodes[np.argsort(-load[nodes], kind="stable")].tolist())
        waiting = set(queue)
        checked = -math.inf
        while queue:
            if self.work > checked + 5000:
                checked = self.work
                self._monitor.check()
                if self._clock.expired:
                    break
            node = queue.popleft()
            waiting.remove(node)
            for near in self._near(self._move(node)):
                if near not in waiting:
                    waiting.add(near)
                    queue.append(near)
        unused = np.array(self._load) == 0
        trees = Trees(np.where(unused, NONE, self._parent), np.where(unused, NONE, self._edge))
        return np.array(self._is_hub)[problem.site_node], trees

    def _near(self, nodes: list[int]) -> Iterable[int]:
        return (near for node in nodes for near, _ in self._around[node] if self._load[near])

    def _bill(self, spent: float) -> float:
        """Hubs that cost this much, with what they take from the buses."""
        problem = self._problem
        if problem.budget == math.inf:
            return spent
        return spent + problem.bus_cost(self._km, spent) if spent <= problem.most_spending else math.inf

    def _move(self, top: int) -> list[int]:
        """Give the subtree of `top` a cheaper way if there is one. Returns the nodes whose way changed."""
        parent, edge, load, is_hub = self._parent, self._edge, self._load, self._is_hub
        weight = load[top]
        was_hub = is_hub[top]
        fewest, most = self._problem.counts
        count, spent = self._count, self._spent
        above = []
        if was_hub:
            if self._keep_hubs or top not in self._site_cost:
                return []
            count, spent = count - 1, spent - self._site_cost[top]
            if weight == 0:
                if count >= fewest:
                    is_hub[top] = False
                    self._count = count
                    self._spent = spent
                return []
            now = self._bill(self._spent) - self._bill(spent)
        else:
            if weight == 0 or any(load[near] == weight and parent[near] == top for near, _ in self._around[top]):
                return []  # in the middle of a stretch, whose lower end moves it
            node = top
            while (node := parent[node]) != NONE:
                load[node] -= weight
                above.append(node)
            now = sum(self._added(edge[node], load[node], weight) for node in above[:-1])
            now += self._added(edge[top], 0, weight)

        may_open = count < most and not self._keep_hubs and bool(self._site_cost)
        way = self._best_way(top, now * (1 - 1e-9), count >= fewest, spent if may_open else None)
        if way is None:
            for node in above:
                load[node] += weight
            return []
        steps, end, opens = way
        is_hub[top] = False
        for node, following, road in steps:
            is_reversed = parent[following] == node and load[following] > 0 and not is_hub[following]
            load[node] = weight - load[following] if is_reversed else weight
            parent[node] = following
            edge[node] = road
        if opens:
            parent[end] = NONE
            edge[end] = NONE
            load[end] = weight
            is_hub[end] = True
            count, spent = count + 1, spent + self._site_cost[end]
        else:
            node = end
            while node != NONE:
                load[node] += weight
                node = parent[node]
        self._count = count
        self._spent = spent
        return [*(step[0] for step in steps), end, *above[:3]]

    def _added(self, road: int, load: float, weight: float) -> float:
        """What `weight` more costs on an edge."""
        gain = min(max((load + weight) * self._saving - self._price, 0.0), weight * self._saving)
        return weight * self._walk_h[road] - gain * self._bus_km[road]

    def _best_way(
        self, top: int, best: float, may_join: bool, spent: float | None
    ) -> tuple[list[tuple[int, int, int]], int, bool] | None:
        """The cheapest way for a loose subtree, if it costs less than `best`. With `spent`, a hub may open.

        Returns its steps (node, next node, edge), its end, and whether a hub opens there. It is an A* search.
        """
        parent, edge, load, is_hub, around = self._parent, self._edge, self._load, self._is_hub, self._around
        walk_h, bus_km, to_hub, to_site = self._walk_h, self._bus_km, self._to_hub, self._to_site
        weight = load[top]
        saving = self._saving
        price = self._price
        cheapest = self._cheapest
        site_cost, bill = ({}, 0.0) if spent is None else (self._site_cost, self._bill(spent))
        full_gain = weight * saving
        own_gain = max(full_gain - price, 0.0)
        onward = {top: math.inf}  # the cost from a used node to its hub
        label = {top: 0.0}
        came_from = {}
        heap = [(0.0, 0.0, top)]
        found: tuple[int, int, int] | None = None
        searched = 0
        while heap and searched < _MOST_SEARCHED:
            estimate, cost, node = heapq.heappop(heap)
            if estimate >= best:
                break
            if cost > label[node]:
                continue
            searched += 1
            if node in site_cost:
                total = cost + self._bill((spent or 0.0) + site_cost[node]) - bill
                if total < best:
                    best = total
                    found = (node, NONE, NONE)
            for near, road in around[node]:
                carried = load[near]
                share = 1.0
                if carried and parent[near] == node and near != top:  # this edge will carry the rest instead
                    gain = max((weight - carried) * saving - price, 0.0) - max(carried * saving - price, 0.0)
                    total = cost + (weight - 2 * carried) * walk_h[road] - gain * bus_km[road]
                    share = 1 - 2 * carried / weight
                else:
                    total = cost + weight * walk_h[road] - own_gain * bus_km[road]
                    if total >= best:
                        continue
                    if carried or is_hub[near]:
                        if not may_join:
                            continue
                        at = near
                        climbed = []
                        while at not in onward and parent[at] != NONE:
                            climbed.append(at)
                            at = parent[at]
                        rest = onward.get(at, 0.0)
                        for at in reversed(climbed):
                            gain = load[at] * saving + full_gain - price
                            gain = full_gain if gain > full_gain else gain if gain > 0 else 0.0
                            onward[at] = rest = rest + weight * walk_h[edge[at]] - gain * bus_km[edge[at]]
                        if total + rest < best:
                            best = total + rest
                            found = (node, near, road)
                        continue
                    if total >= label.get(near, math.inf):
                        continue
                ahead = weight * to_hub[near]
                if site_cost:
                    ahead = min(ahead, cheapest + weight * to_site[near])
                estimate = total + share * ahead if share > 0 else -math.inf
                if estimate < best:
                    label[near] = total
                    came_from[near] = (node, near, road)
                    heapq.heappush(heap, (estimate, total, near))
        self.work += searched + 1
        if found is None:
            return None
        node, joined, _ = found
        steps, end = ([], node) if joined == NONE else ([found], joined)
        while node != top:
            steps.append(came_from[node])
            node = steps[-1][0]
        return steps[::-1], end, joined == NONE
