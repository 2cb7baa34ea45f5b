"""The best plan with no bus, which is a facility location problem."""

from __future__ import annotations

import math

import numpy as np

from ...core.monitor import Clock, Monitor
from ...network.paths import Digraph
from ...solve.settings import SolveSettings
from ..sites import Choice
from ..siting.median import Median, prohibitive
from ..siting.search import Run, best_sites
from .problem import Plan, Problem

# Peopled nodes × nodes. Beyond this the matrix would take longer than the local search.
_LARGEST = 1_000_000


def best_on_foot(problem: Problem, clock: Clock, monitor: Monitor) -> Plan | None:
    """None on a large network. With both an exact count and a budget, the plan may be over the budget."""
    roads, people = problem.roads, np.flatnonzero(problem.weight > 0)
    if len(people) * roads.node_count > _LARGEST or clock.expired:
        return None
    tail, head, edge = roads.arcs
    graph = Digraph(roads.node_count, tail, head, roads.km[edge] / problem.service.walk_kmh)
    hours = np.vstack([batch[:, problem.site_node] for _, batch in graph.distances(people, monitor)])
    cost = problem.weight[people, None] * hours
    fewest, most = problem.counts
    count = None if most == math.inf else int(most)
    choice = Choice(problem.hub_cost, problem.status, count, None if fewest else problem.budget)
    median = Median(cost, prohibitive(cost, problem.hub_cost, monitor), problem.hub_cost, monitor)
    hubs = best_sites(median, choice, Run(SolveSettings(clock.limit_s), clock, monitor))[0]
    return Plan(hubs, np.zeros(len(roads.km), dtype=bool))
