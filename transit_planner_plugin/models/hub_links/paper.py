"""Enomoto, Eom and Suzuki's own heuristic, for comparison.

For p hubs and q links it starts from the p-median on foot and random links. It then swaps links and solves the
p-median again, in turn, for the least travel time. The pair (p, q) with the least social cost is the answer.
"""

from __future__ import annotations

import math

import numpy as np
from scipy.sparse import csgraph

from ...core.arrays import Bools, Floats
from ...core.errors import PlannerError
from ...core.monitor import Clock, Monitor
from ...core.text import number, tr
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from ..sites import Choice
from ..siting.median import p_median
from .evaluation import evaluate
from .problem import Plan, Problem

# Every swap that is tried needs the times between all pairs of nodes.
MOST_NODES = 1000
# The values of q that are tried, as shares of the most links that a forest can have.
_LINK_SHARES = (0, 0.5, 0.25, 0.75, 1, 0.125, 0.375, 0.625, 0.875)


def solve_as_paper(
    problem: Problem, settings: SolveSettings = SolveSettings(), monitor: Monitor = Monitor()
) -> Solution[Plan]:
    """p rises until two more hubs have brought no gain, or the time is up. There is no bound."""
    if problem.roads.node_count > MOST_NODES:
        raise PlannerError(
            tr(
                "The paper's method takes at most {most} junctions and places, and this network has {count}. "
                "Choose the best method, or a network of main roads only.",
                most=number(MOST_NODES),
                count=number(problem.roads.node_count),
            )
        )
    clock, rng = Clock(settings.time_limit_s), np.random.default_rng(settings.seed)
    turns = _Turns(problem, clock, monitor)
    allowed, no_links = np.flatnonzero(problem.roads.bus_allowed), np.zeros(len(problem.roads.km), dtype=bool)
    best = Plan(problem.cheapest_hubs(), no_links)
    value, last, failures = evaluate(problem, best).total, math.inf, 0
    fewest = int((best.hubs & problem.is_new).sum())
    for count in range(fewest, int(min(problem.counts[1], problem.is_new.sum())) + 1):
        hubs, least = turns.median(no_links, count), math.inf
        most = min(problem.roads.node_count - int(hubs.sum()), len(allowed))
        for size in dict.fromkeys(round(share * most) for share in _LINK_SHARES):
            links = no_links.copy()
            links[rng.choice(allowed, size, replace=False)] = True
            plan = turns.settled(Plan(hubs, links), count)
            total = evaluate(problem, plan).total
            least = min(least, total)
            if total < value:
                best, value = plan, total
        failures = 0 if least < last else failures + 1
        last = min(last, least)
        if failures == 2 or clock.expired:
            break
    return Solution(best, value, None, clock.elapsed_s)


class _Turns:
    def __init__(self, problem: Problem, clock: Clock, monitor: Monitor) -> None:
        self._problem, self._clock, self._monitor = problem, clock, monitor
        self._people = np.flatnonzero(problem.weight > 0)

    def settled(self, plan: Plan, count: int) -> Plan:
        while plan.links.any() and not self._clock.expired:
            plan = Plan(plan.hubs, self._swapped(plan))
            moved = Plan(self.median(plan.links, count), plan.links)
            if not self._travel(moved) < self._travel(plan) * (1 - 1e-9):
                break
            plan = moved
        return plan

    def median(self, links: Bools, count: int) -> Bools:
        problem = self._problem
        if count == 0:
            return problem.is_fixed
        cost = problem.weight[self._people, None] * self._times(links)[:, problem.site_node]
        choice, settings = Choice(problem.hub_cost, problem.status, count), SolveSettings(self._clock.remaining_s)
        return p_median(cost, choice, settings, self._monitor.silent()).plan

    def _times(self, links: Bools) -> Floats:
        """Shape (peopled nodes, nodes)."""
        return csgraph.dijkstra(self._problem.roads.matrix(self._problem.edge_hours(links)), indices=self._people)

    def _to_hub(self, plan: Plan) -> Floats:
        return self._problem.roads.distances(self._problem.site_node[plan.hubs], self._problem.edge_hours(plan.links))

    def _travel(self, plan: Plan) -> float:
        return float((self._problem.weight * np.nan_to_num(self._to_hub(plan), posinf=0)).sum())

    def _swapped(self, plan: Plan) -> Bools:
        """Move each link in turn to the edge where it saves most time, until none moves."""
        roads, links, fastest = self._problem.roads, plan.links.copy(), self._problem.fastest_h
        weight, moved = self._problem.weight[self._people], True
        while moved:
            moved = False
            for link in np.flatnonzero(links):
                self._monitor.progress(self._clock.share_used)
                if self._clock.expired:
                    return links
                links[link] = False
                free, to_hub = np.flatnonzero(roads.bus_allowed & ~links), self._to_hub(Plan(plan.hubs, links))
                a, b = roads.tail[free], roads.head[free]
                entry, onward = np.where(to_hub[a] > to_hub[b], a, b), np.minimum(to_hub[a], to_hub[b])
                by_link = self._times(links)[:, entry] + fastest[free] + onward
                travel = (weight[:, None] * np.minimum(by_link, to_hub[self._people, None])).sum(axis=0)
                gains = travel.min() < travel[np.searchsorted(free, link)] * (1 - 1e-9)
                links[free[travel.argmin()] if gains else link] = True
                moved |= bool(gains)
        return links
