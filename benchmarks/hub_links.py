"""The random towns are the paper's: Delaunay networks with 100 people on each node, and every node a site. Toyama has
40,827 edges, 2,089 populated cells and 588 facilities as sites, with no buses on paths. Coquimbo has 19,983 links and
133 zones, each a site. The made-up city is a grid of ten times Toyama's size. The objective is in yen a day.

The textbook MIP has a flow for each node, and is told the headway of our plan, without which its cost is not linear.
It has 20 s for solving, as have the cases of 1,000 nodes. An overrun is solving time past its limit.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import optimize, sparse

from transit_planner_plugin.core.matrices import csr
from transit_planner_plugin.core.monitor import Clock, Monitor
from transit_planner_plugin.models.hub_links.evaluation import evaluate
from transit_planner_plugin.models.hub_links.local_search import LocalSearch
from transit_planner_plugin.models.hub_links.paper import solve_as_paper
from transit_planner_plugin.models.hub_links.problem import Plan, Problem
from transit_planner_plugin.models.hub_links.solver import solve
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import SolveSettings

from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Figures, Target, solved, within_gap, within_mb, within_s
from .cities import CITY_LIMIT_S, HEARS_CANCEL, IN_TIME, city_files, city_run, real_parameters
from .towns import town
from .whole_run import whole_run

TITLE = "Hubs and bus links"
LIMIT_S = 20
_PAPER, _MIP = "the paper's heuristic", "textbook MIP"


def _figures(solution: Solution[Plan]) -> dict[str, Any]:
    return solved(solution, f"{solution.plan.hubs.sum()} hubs")


def best(nodes: int, settings: dict[str, float], limits: dict[str, float], towns: int = 1) -> Figures:
    """Of several towns, the slowest; with the largest gap of any."""
    found = [solve(town(nodes, seed, **limits), SolveSettings(**settings)) for seed in range(towns)]
    gaps = [each.gap_pct for each in found]
    return {**_figures(max(found, key=lambda each: each.seconds)), "gap": None if None in gaps else max(gaps)}


def paper(nodes: int, limit_s: float) -> Figures:
    return _figures(solve_as_paper(town(nodes), SolveSettings(limit_s)))


def _textbook_program(problem: Problem, headway_h: float) -> dict[str, Any]:
    """The columns are the hubs and the bus arcs; then, for each node, its flows by bus, on foot and into a hub."""
    tail, head, edge = problem.roads.arcs
    nodes, arcs, km, service = problem.roads.node_count, len(tail), problem.roads.km[edge], problem.service
    each, one = sparse.identity(nodes, format="csr"), sparse.identity(arcs)
    leaving, entering, everyone = each[tail].T, each[head].T, np.ones((nodes, 1))
    balance = sparse.hstack([leaving - entering, leaving - entering, each])
    limited = sparse.bmat([[None, csr((nodes, arcs)), each], [one, None, None]])
    matrix = sparse.bmat(
        [
            [None, sparse.kron(each, balance)],
            [-sparse.kron(everyone, sparse.identity(nodes + arcs)), sparse.kron(each, limited)],
            [sparse.hstack([each, leaving]), None],
        ],
        format="csr",
    )
    supply, limits = np.identity(nodes).ravel(), np.repeat([0, 1], [nodes * (nodes + arcs), nodes])
    hours = np.concatenate([km / service.bus_kmh, km / service.walk_kmh, np.zeros(nodes)])
    cost = np.concatenate([problem.hub_cost, service.hourly_km_cost * km / headway_h, np.kron(problem.weight, hours)])
    rows = optimize.LinearConstraint(matrix, np.append(supply, limits - np.inf), np.append(supply, limits))
    return {"c": cost, "constraints": rows, "integrality": np.arange(len(cost)) < nodes + arcs, "bounds": (0, 1)}


def textbook(nodes: int) -> Figures:
    problem = town(nodes)
    headway_h, clock = evaluate(problem, solve(problem, SolveSettings(3)).plan).headway_h, Clock(LIMIT_S)
    found = optimize.milp(**_textbook_program(problem, headway_h), options={"time_limit": LIMIT_S})
    if found.x is None:
        return {"stopped": f"did not finish in {LIMIT_S} s", "seconds": clock.elapsed_s}
    edge, taken = problem.roads.arcs[2], found.x > 0.5
    plan = Plan(taken[:nodes], np.isin(np.arange(len(problem.roads.km)), edge[taken[nodes : nodes + len(edge)]]))
    note = f"{plan.hubs.sum()} hubs; gap of {100 * found.mip_gap:.2f}% at that headway"
    return solved(Solution(plan, evaluate(problem, plan).total, None, clock.elapsed_s), note)


def local_optimum(nodes: int) -> Figures:
    problem, clock = town(nodes), Clock(60)
    search = LocalSearch(problem, 0, clock, Monitor())
    search.start()
    search.settle(search.best, 1e-9)
    return _figures(Solution(search.best.plan, evaluate(problem, search.best.plan).total, None, clock.elapsed_s))


def cases() -> list[Case]:
    def real(name: str, parameters: dict[str, Any], *targets: Target) -> Case:
        arguments = ("hubsandlinks", parameters, "{SITE_COUNT} hubs")
        return Case(name, USUAL, LAYERS, OURS, whole_run, arguments, (*targets, within_mb(2000)))

    def city(limit_s: float) -> Case:
        name, arguments = f"Made-up city, for {limit_s} s", ("hubsandlinks", "{SITE_COUNT} hubs", limit_s)
        return Case(name, TENFOLD, LAYERS, OURS, city_run, arguments, (HEARS_CANCEL, IN_TIME), files=city_files)

    no_worse = Target("no worse than the paper's", lambda own, peers: own["objective"] <= peers[_PAPER]["objective"])
    to_gap, gap = {"max_gap_pct": 0.1}, within_gap(0.1)
    return [
        Case("100 nodes", USUAL, SOLVER, _PAPER, paper, (100, 60)),
        Case("100 nodes", USUAL, SOLVER, _MIP, textbook, (100,), cap_s=LIMIT_S + 10),
        Case("100 nodes", USUAL, SOLVER, OURS, best, (100, {}, {}), (no_worse, gap, within_s(10))),
        Case("100 nodes, budget 100,000", USUAL, SOLVER, OURS, best, (100, to_gap, {"budget": 100_000})),
        Case("100 nodes, slowest of 5", USUAL, SOLVER, OURS, best, (100, to_gap, {}, 5), (gap, within_s(10))),
        Case("200 nodes", USUAL, SOLVER, _MIP, textbook, (200,), cap_s=LIMIT_S + 10),
        Case("200 nodes, slowest of 3", USUAL, SOLVER, OURS, best, (200, to_gap, {}, 3), (gap, within_s(60)), 200),
        Case("1,000 nodes", TENFOLD, SOLVER, _PAPER, paper, (1000, LIMIT_S), cap_s=LIMIT_S + 10),
        Case("1,000 nodes", TENFOLD, SOLVER, OURS, best, (1000, {"time_limit_s": LIMIT_S}, {})),
        Case("10,000 nodes, first local optimum", "× 100", SOLVER, OURS, local_optimum, (10_000,), (within_s(10),)),
        real("Toyama", {**real_parameters("toyama"), "NO_BUS_FIELD": "highway"}, within_s(30), within_gap(2)),
        real("Coquimbo, 10 hubs", real_parameters("coquimbo"), within_s(60)),
        city(1),
        city(CITY_LIMIT_S),
    ]
