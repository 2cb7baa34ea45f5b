"""Iterated local search: descend, then add, drop or move a hub and descend again."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from ...core.monitor import Clock, Monitor
from ...network.skeleton import NONE, Trees
from .descent import Descent
from .evaluation import evaluate
from .problem import Plan, Problem

# Divided by the square of the number of hubs, this is how much worse than the best a kicked layout may be.
_DRIFT = 0.2
# A layout that costs this many times the best gets little more work.
_HOPELESS = 1.3


@dataclass(frozen=True)
class Layout:
    """A plan with a way to a hub for everyone. `value` is the evaluator's total, or more if a way is not the best."""

    plan: Plan
    trees: Trees
    price: float
    km: float
    hub_cost: float
    travel_cost: float
    value: float


class LocalSearch:
    """Keeps the `best` layout, and the best one `on_foot`. Each is allowed by the problem, even with no time at all."""

    def __init__(self, problem: Problem, seed: int, clock: Clock, monitor: Monitor) -> None:
        self.problem = problem
        self._clock = clock
        self._monitor = monitor
        self._rng = np.random.default_rng(seed)
        self._descent = Descent(problem, clock, monitor)
        hubs = problem.cheapest_hubs()
        if not problem.allows(hubs):
            raise ValueError("no plan keeps to the limits")
        self.best = self.on_foot = self._measured(hubs, self._direct(hubs), problem.prohibitive_price)
        self.by_bus: Layout | None = None
        self._drifting: dict[bool, Layout] = {}
        # Of every layout met: km, hub cost and travel cost.
        self.seen = [(self.best.km, self.best.hub_cost, self.best.travel_cost)]

    @property
    def work(self) -> int:
        return self._descent.work

    def start(self, hints: Iterable[Plan] = ()) -> None:
        """Descend to a local optimum with buses, and to one without: neither tends to lead to the other."""
        problem = self.problem
        order = self._spread()
        most = int(min(problem.counts[1], problem.is_new.sum()))
        counts = np.unique(np.geomspace(max(problem.counts[0], 1), max(most, 1), 14).round().clip(0, most).astype(int))
        # In case time runs out, a likely number comes first.
        counts = counts[np.argsort(np.abs(np.log((counts + 1) / (most / 8 + 1))), kind="stable")]
        riding: list[Layout] = []
        walking = [self.on_foot]
        grace = Clock(max(self._clock.limit_s + 0.5 - self._clock.elapsed_s, 0))
        for hubs in chain((problem.completed(order, count) for count in counts), [self.on_foot.plan.hubs]):
            self._monitor.check()
            if riding and grace.expired:
                break
            if problem.allows(hubs):
                trees = self._direct(hubs)
                walking.append(self._keep(self._measured(hubs, trees, problem.prohibitive_price)))
                riding += self._priced(hubs, trees)
        if riding:
            self.settle(min(riding, key=self._relaxed_value))
        for hint in hints:
            self.adopt(hint)
        if self._clock.expired:
            return
        walked = self._descended(min(walking, key=self._relaxed_value), problem.prohibitive_price)
        if walked.value < _HOPELESS * self.best.value:
            self.settle(walked)

    def adopt(self, plan: Plan) -> None:
        """Take in a plan from elsewhere, and descend from it."""
        if self.problem.allows(plan.hubs):
            self.settle(self._keep(self._followed(plan)))

    def rounded(self, liking: Floats, count: int) -> Bools:
        """Hubs on `count` free sites. Each takes up a whole hub's liking from those nearest, which are its rivals."""
        problem = self.problem
        left = np.where(problem.is_free, liking + 1e-9, -np.inf)
        picked = []
        for _ in range(count):
            self._monitor.check()
            if self._clock.expired:
                break
            picked.append(int(np.argmax(left)))
            distance = problem.roads.distances(problem.site_node[picked[-1:]], problem.roads.km)[problem.site_node]
            rivals = np.flatnonzero(left > 0.01)
            rivals = rivals[np.argsort(distance[rivals], kind="stable")]
            left[rivals] = np.clip(np.cumsum(left[rivals]) - 1, 0, left[rivals])
            left[picked[-1]] = -np.inf
        order = np.append(picked, np.argsort(-liking, kind="stable")).astype(int)
        order = order[np.sort(np.unique(order, return_index=True)[1])]
        return problem.completed(order, count + int((problem.is_fixed & problem.is_new).sum()))

    def guided(self, hubs: Bools, liking: Floats, price: float) -> None:
        """Descend from these hubs, with ways along the edges that are liked (0 to 1)."""
        problem = self.problem
        if problem.allows(hubs):
            trees = problem.roads.trees(problem.site_node[hubs], problem.fastest_h * (10 - 9 * liking))
            layout = self._descended(self._measured(hubs, trees, price), price, keep_hubs=True)
            layout = self._descended(layout, price)
            if self._relaxed_value(layout) < 1.005 * self.best.value:
                self.settle(layout)

    def reprice(self, price: float) -> None:
        """Descend from the best layouts at another price, to learn what the plans there are like."""
        for layout in filter(None, (self.by_bus, self.on_foot if price > 2 * self.best.price else None)):
            self._descended(layout, price)

    def settle(self, layout: Layout, least_gain: float = 1e-3) -> Layout:
        """Descend at the price that the layout's own length implies, and reroute, until a round gains too little."""
        if self._clock.expired and layout.value < math.inf:
            return self._keep(layout)
        layout = self._affordable(self._descended(layout, self._price_for(layout)))
        while not self._clock.expired:
            found = self._keep(self._followed(layout.plan))
            found = min(found, self._descended(found, self._price_for(found)), key=lambda each: each.value)
            if not found.value < layout.value * (1 - least_gain):
                break
            layout = found
        return layout

    def wander(self, work: float) -> None:
        """Kick until about so many nodes have been searched. The loser of bus and foot gets fewer kicks."""
        until = self.work + work
        while self.work < until and not self._clock.expired:
            self._monitor.check()
            self._descent.work += 30 + self.problem.roads.node_count // 10  # the kick's array work
            layouts = sorted(filter(None, (self.by_bus, self.on_foot)), key=lambda each: each.value)
            share = float(np.interp(layouts[-1].value, np.array([1, _HOPELESS]) * layouts[0].value, [0.4, 0.02]))
            record = layouts[-1 if self._rng.random() < share else 0]
            # Slightly worse layouts are kicked too, or two hubs could never move together.
            near = record.value * (1 + _DRIFT / max(record.plan.hubs.sum(), 8) ** 2)
            current = self._drifting.get(record.km > 0, record)
            if current.value > near or self._rng.random() < 0.02:
                current = record
            found = self._kick(current)
            is_near = (found.km > 0) == (record.km > 0) and found.value < near
            self._drifting[record.km > 0] = found if is_near else current

    def _kick(self, layout: Layout) -> Layout:
        problem, rng = self.problem, self._rng
        hubs = self._other_hubs(layout)
        if not problem.allows(hubs):
            return layout
        old = layout.trees
        nodes = problem.site_node
        in_use = np.zeros(len(problem.fastest_h) + 1, dtype=bool)
        in_use[old.edge] = True
        hours = problem.fastest_h if layout.km else problem.roads.km
        new = problem.roads.trees(nodes[hubs], hours * np.where(in_use[:-1], 1, rng.uniform(1, 2.5)))
        stays = np.zeros(len(old.parent), dtype=bool)
        stays[nodes[hubs & layout.plan.hubs]] = True
        if (hubs == layout.plan.hubs).all():  # no hub could change, so lay the ways of one tree anew
            stays[rng.choice(nodes[hubs])] = False
            new = problem.roads.trees(nodes[hubs], hours * rng.uniform(1, 2.5, len(hours)))
        # Only the nodes that lose their hub, or that a new hub attracts, take the new ways.
        keeps = stays[old.root] & ~np.isin(new.root, nodes[hubs & ~layout.plan.hubs])
        trees = Trees(np.where(keeps, old.parent, new.parent), np.where(keeps, old.edge, new.edge))
        kicked = self._measured(hubs, trees, layout.price)
        price = self._price_for(kicked) if layout.km else layout.price
        if abs(price / layout.price - 1) < 0.1:
            changed = trees.loads(self._descent.weight) != old.loads(self._descent.weight)
            found = self._descended(kicked, layout.price, changed | ~keeps & (trees.edge != old.edge), keep_hubs=True)
            if found.value < layout.value * (1 + 1 / (20 * hubs.sum())):
                found = self._descended(found, layout.price, changed)
        else:
            found = self._descended(kicked, price, keep_hubs=True)
        return self._affordable(found)

    def _other_hubs(self, layout: Layout) -> Bools:
        """One hub more, one fewer, or one elsewhere; now and then, the same."""
        problem = self.problem
        rng = self._rng
        hubs = layout.plan.hubs.copy()
        closed, chosen = np.flatnonzero(problem.is_free & ~hubs), np.flatnonzero(problem.is_free & hubs)
        count = (hubs & problem.is_new).sum()
        draw = rng.random()
        if draw < 0.25 and len(closed) and count < problem.counts[1]:
            hubs[rng.choice(closed)] = True
        elif draw > 0.75 and len(chosen) and count > problem.counts[0]:
            hubs[rng.choice(chosen)] = False
        elif rng.random() < 0.85 and len(closed) and len(chosen):
            leaving = rng.choice(chosen)
            if rng.random() < 0.8:
                distance = problem.roads.distances(problem.site_node[[leaving]], problem.roads.km)
                near = np.argsort(distance[problem.site_node[closed]], kind="stable")
                closed = closed[near[: 3 + len(closed) // hubs.sum()]]
            hubs[leaving], hubs[rng.choice(closed)] = False, True
        return hubs

    def _spread(self) -> Ints:
        """The sites in a random order that favours those with people near."""
        problem = self.problem
        nodes = problem.site_node
        nearest = problem.roads.trees(nodes[problem.is_free | problem.is_fixed], problem.roads.km).root
        pull = sums(nearest, problem.weight, len(nearest))[nodes] + 1e-9 * problem.total_weight
        pull /= problem.hub_cost + 0.1 * problem.hub_cost.mean() + 1e-9
        return np.argsort(self._rng.exponential(size=len(nodes)) / pull ** (2 / 3), kind="stable")

    def _direct(self, hubs: Bools) -> Trees:
        return self.problem.roads.trees(self.problem.site_node[hubs], self.problem.roads.km)

    def _priced(self, hubs: Bools, trees: Trees) -> list[Layout]:
        """These ways with buses, at a price that suits their length; nothing if no such price leaves a link."""
        layout = self._measured(hubs, trees, 0.0)
        for _ in range(3):
            following = self._measured(hubs, trees, self._price_for(layout))
            layout = following if following.km else layout
        return [layout] if layout.km else []

    def _price_for(self, layout: Layout) -> float:
        return self.problem.km_price(layout.km, layout.hub_cost)

    def _relaxed_value(self, layout: Layout) -> float:
        """The value if the headway could be as long as the budget needs."""
        cost = layout.hub_cost + layout.travel_cost + self.problem.access_cost
        return cost + self.problem.bus_cost(layout.km, layout.hub_cost)

    def _affordable(self, layout: Layout) -> Layout:
        """Raise the price until the budget can run the links at the longest headway."""
        while layout.value == math.inf and layout.km:
            excess = layout.km / max(self.problem.most_km(layout.hub_cost), 1e-9)
            price = layout.price * min(max(excess, 1.1), 2.0)
            layout = self._descended(layout, price, keep_hubs=True)
        return layout

    def _descended(self, layout: Layout, price: float, awake: Bools | None = None, keep_hubs: bool = False) -> Layout:
        km = layout.km if price < self.problem.prohibitive_price else 0.0
        found = self._descent.run(layout.plan.hubs, layout.trees, price, km, awake, keep_hubs=keep_hubs)
        return self._keep(self._measured(*found, price))

    def _followed(self, plan: Plan) -> Layout:
        """The plan with everyone on their quickest way, and without the links that nobody then rides."""
        found = evaluate(self.problem, plan)
        price = self.problem.km_price(found.km, found.hub_cost)
        return self._measured(plan.hubs, found.trees, price, plan.links)

    def _measured(self, hubs: Bools, trees: Trees, price: float, offered: Bools | None = None) -> Layout:
        """With a bus on each used edge that is `offered`, or else wherever one pays at the price."""
        problem = self.problem
        roads = problem.roads
        load = trees.loads(problem.weight)
        moving = (trees.edge != NONE) & (load > 0)
        flow = sums(trees.edge[moving], load[moving], len(roads.km))
        pays = flow * problem.service.saving_h_per_km > price
        links = roads.bus_allowed & (pays if offered is None else offered & (flow > 0))
        km, hub_cost = float(roads.km[links].sum()), float(problem.hub_cost[hubs].sum())
        travel_cost = float((flow * problem.edge_hours(links)).sum())
        value = problem.social_cost(km, hub_cost, travel_cost)
        trees = Trees(np.where(moving, trees.parent, NONE), np.where(moving, trees.edge, NONE))
        price = price if km else problem.prohibitive_price
        return Layout(Plan(hubs, links), trees, price, km, hub_cost, travel_cost, value)

    def _keep(self, layout: Layout) -> Layout:
        self.seen.append((layout.km, layout.hub_cost, layout.travel_cost))
        if layout.km == 0:
            self.on_foot = min(self.on_foot, layout, key=lambda each: each.value)
        elif layout.value < (self.by_bus.value if self.by_bus else math.inf):
            self.by_bus = layout
        self.best = min(self.best, layout, key=lambda each: each.value)
        return layout
