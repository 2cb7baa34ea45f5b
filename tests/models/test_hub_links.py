import itertools
import math
from dataclasses import replace
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest
from pytest import approx
from scipy.sparse import csgraph

from benchmarks.towns import town
from transit_planner_plugin.core.errors import CancelledError, PlannerError
from transit_planner_plugin.core.monitor import Clock, Monitor
from transit_planner_plugin.models.hub_links import proof, reach
from transit_planner_plugin.models.hub_links.costs import Operation
from transit_planner_plugin.models.hub_links.evaluation import evaluate
from transit_planner_plugin.models.hub_links.frontier import frontier
from transit_planner_plugin.models.hub_links.local_search import LocalSearch
from transit_planner_plugin.models.hub_links.paper import solve_as_paper
from transit_planner_plugin.models.hub_links.problem import Plan, Problem
from transit_planner_plugin.models.hub_links.solver import solve
from transit_planner_plugin.models.sites import Status
from transit_planner_plugin.models.siting.search import Run
from transit_planner_plugin.network.skeleton import Skeleton, reduced
from transit_planner_plugin.solve.settings import SolveSettings

EXACT = SolveSettings(max_gap_pct=0)


def brute_force(problem):
    """Every set of links and of hubs, by Floyd and Warshall. It shares no code with the model."""
    roads, service, n = problem.roads, problem.service, problem.roads.node_count
    links = np.array(list(itertools.product(*([0, 1][: 1 + allowed] for allowed in roads.bus_allowed.tolist()))))
    hours = np.full((len(links), n, n), 1e9)
    hours[:, range(n), range(n)] = 0
    for edge, (a, b) in enumerate(zip(roads.tail, roads.head)):
        time = roads.km[edge] / np.where(links[:, edge], service.bus_kmh, service.walk_kmh)
        hours[:, a, b] = hours[:, b, a] = np.minimum(hours[:, a, b], time)
    for via in range(n):
        hours = np.minimum(hours, hours[:, :, via, None] + hours[:, None, via, :])
    running, people = service.hours * service.cost_per_km * (links @ roads.km), problem.weight.sum()
    options = {Status.CANDIDATE: (False, True), Status.EXCLUDED: (False,)}
    best = math.inf
    for hubs in map(np.array, itertools.product(*(options.get(status, (True,)) for status in problem.status))):
        new = hubs & (problem.status != Status.EXISTING)
        left = problem.budget - problem.site_cost[new].sum()
        if hubs.any() and left >= 0 and problem.counts[0] <= new.sum() <= problem.counts[1]:
            shortest = np.maximum(service.min_headway_min / 60, running / max(left, 1e-30))
            headway = np.clip(np.sqrt(2 * running / people), shortest, service.max_headway_min / 60)
            bus = np.where(running > 0, running / np.maximum(headway, 1e-30) + people * headway / 2, 0)
            bus[(running > 0) & (shortest > service.max_headway_min / 60)] = math.inf
            travel = hours[:, :, problem.site_node[hubs]].min(axis=2) @ problem.weight
            best = min(best, problem.site_cost[new].sum() + (bus + travel).min())
    return best


def tiny(seed, budget):
    """Six or seven nodes; some have nobody, some roads no bus, and sites differ in cost and status."""
    rng = np.random.default_rng(seed)
    base = town(int(rng.integers(6, 8)), seed)
    n, sites = base.roads.node_count, int(rng.integers(3, 7))
    weight = rng.uniform(2000, 40_000, n) * (np.arange(n) != rng.integers(n))
    problem = Problem(
        replace(base.roads, bus_allowed=rng.permutation(len(base.roads.km)) < 9),
        weight,
        rng.permutation(n)[:sites],
        rng.uniform(8000, 40_000, sites) if seed % 2 else np.full(sites, 20_000.0),
        np.append([0, 0], rng.choice(4, sites - 2, p=[0.7, 0.1, 0.1, 0.1])),
        Operation(min_headway_min=rng.choice([0, 0, 30]), max_headway_min=rng.choice([math.inf, math.inf, 30, 40])),
    )
    if seed % 3 == 0:
        count = max(2, int((problem.status == Status.REQUIRED).sum()))
        problem = replace(problem, counts=(count, count))
    least = problem.hub_cost[problem.cheapest_hubs()].sum()
    return replace(problem, budget=least + rng.uniform(0, 45_000)) if budget else problem


@pytest.mark.parametrize("budget", [False, True])
@pytest.mark.parametrize("seed", [*range(10), 16, 17, 32, 45, 75])
def test_tiny_cases_equal_brute_force(seed, budget):
    """With the later seeds, the budget runs out at the shortest headway."""
    problem = tiny(seed, budget)
    solution, best = solve(problem, EXACT), brute_force(problem)
    assert (solution.objective, solution.bound) == approx((best, best), rel=1e-6)
    assert evaluate(problem, solution.plan).spending <= problem.budget * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("flows", [1, 10**6])
def test_the_bound_holds_without_a_good_plan_and_with_a_reach_cut_short(seed, flows, monkeypatch):
    """The search is told of no plan but the first, so the bound cannot lean on the optimum."""
    monkeypatch.setattr(reach, "MOST_ARC_FLOWS", flows)
    monkeypatch.setattr(reach, "_MOST_DISTANCES", flows)
    problem, clock = tiny(seed, budget=seed > 3), Clock(60)
    search = LocalSearch(problem, 0, clock, Monitor())
    monkeypatch.setattr(search, "_keep", lambda layout: layout)
    near = reach.build_reach(problem, np.isin(problem.status, (0, 1, 2)), clock, Monitor())
    bounding = proof.Proof(search, near, Run(EXACT, clock, Monitor()))
    for _ in range(6):
        bounding.step()
    best = brute_force(problem)
    assert near.is_complete == (flows > 1)
    assert 0.2 * best < min(part.bound for part in bounding._parts) <= best * (1 + 1e-7)


@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("flows", [1, 20])
def test_with_a_reach_cut_short_the_bound_holds_and_the_proof_ends_by_itself(seed, flows, monkeypatch):
    """The cuts aim at a poor plan, so nothing stops one that is too high. With 20 flows, all nodes are in reach."""
    monkeypatch.setattr(reach, "MOST_ARC_FLOWS", flows)
    problem, clock = tiny(seed, budget=seed > 5), Clock(math.inf)
    search = LocalSearch(problem, 0, clock, Monitor())
    monkeypatch.setattr(search, "_keep", lambda layout: layout)
    near = reach.build_reach(problem, np.isin(problem.status, (0, 1, 2)), clock, Monitor())
    bounding = proof.Proof(search, near, Run(EXACT, clock, Monitor()))
    for _ in range(300):
        if not (bounding.is_stuck or bounding.done):
            bounding.step()
    best = brute_force(problem)
    assert not near.is_complete and (bounding.is_stuck or bounding.done)
    assert 0.6 * best < min(part.bound for part in bounding._parts) <= best * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(12))
def test_the_bound_holds_wherever_the_time_or_the_gap_ends_the_search(seed, monkeypatch):
    """Each look at the clock takes a second. The towns have counts, budgets, headway limits and statuses."""
    problem, looks = tiny(seed, budget=seed % 4 > 1), itertools.count()
    least = brute_force(problem)
    monkeypatch.setattr("transit_planner_plugin.core.monitor.time", SimpleNamespace(monotonic=lambda: next(looks)))
    limits = [*((limit_s, 0) for limit_s in (0, 30, 100, 200, 300, 500)), (1e9, 3), (1e9, 30)]
    found = [solve(problem, SolveSettings(limit_s, max_gap_pct=gap)) for limit_s, gap in limits]
    for each in found:
        assert (each.bound or 0) <= least * (1 + 1e-7)
        assert least * (1 - 1e-7) <= each.objective == evaluate(problem, each.plan).total < math.inf
    assert found[0].bound is None and found[-1].gap_pct <= 30 and found[-2].gap_pct <= 3


@pytest.mark.parametrize("seed", range(6))
def test_reducing_the_roads_loses_no_plan(seed):
    """With chains, dead ends, loops, parallels and footpaths."""
    rng = np.random.default_rng(seed)
    tail = np.append(np.arange(1, 9), rng.integers(0, 9, 3))
    head = np.append(rng.integers(np.maximum(np.arange(8) - 1, 0), np.arange(1, 9)), rng.integers(0, 9, 3))
    tail[-1], head[-1] = head[3], tail[3]
    km, allowed, keep = rng.uniform(0.2, 2, 11), rng.random(11) < 0.75, rng.permutation(9)[:4]
    km[-1], allowed[3], allowed[-1] = km[3] / 2, True, False
    weight = np.bincount(keep, rng.uniform(5000, 50_000, 4), 9)
    whole = Problem(
        Skeleton(9, tail, head, km, allowed), weight, keep[:2], np.full(2, 60_000.0), np.zeros(2, dtype=int)
    )
    roads, node, edge = reduced(9, tail, head, km, allowed, keep)
    small = replace(
        whole, roads=roads, weight=np.bincount(node[keep], weight[keep], roads.node_count), site_node=node[keep[:2]]
    )
    solution = solve(small, EXACT)
    assert solution.objective == approx(brute_force(whole))
    assert km[np.append(solution.plan.links, False)[edge]].sum() == approx(evaluate(small, solution.plan).km)


def test_the_evaluator_on_a_line_by_hand():
    """A — 3 km by bus — hub — 1 km on foot — B."""
    roads = Skeleton(3, np.array([0, 1]), np.array([1, 2]), np.array([3.0, 1.0]), np.array([True, False]))
    problem = Problem(roads, np.array([600.0, 0, 200]), np.array([1]), np.array([70.0]), np.array([0]))
    problem = replace(problem, service=Operation(hours=10, cost_per_km=10 / 3))
    plan = Plan(np.array([True]), np.array([True, False]))
    found = evaluate(problem, plan)
    assert (found.headway_h, found.bus_cost, found.waiting_cost) == approx((0.5, 200, 200))
    assert (found.riding_cost, found.walking_cost, found.total) == approx((120, 100, 690))
    assert evaluate(replace(problem, budget=170), plan).headway_h == approx(1)
    assert evaluate(problem, Plan(plan.hubs, np.array([False, False]))).total == approx(70 + 900 + 100)
    assert evaluate(problem, Plan(plan.hubs, np.array([True, True]))).total == math.inf


def test_the_evaluator_agrees_with_networkx_on_any_plan():
    problem, rng = town(60), np.random.default_rng(0)
    plan = Plan(np.arange(60) < 4, rng.random(len(problem.roads.km)) < 0.3)
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        zip(problem.roads.tail, problem.roads.head, problem.roads.km / np.where(plan.links, 15, 2))
    )
    hours, ways = nx.multi_source_dijkstra(graph, {0, 1, 2, 3})
    found = evaluate(problem, plan)
    assert found.walk_h + found.ride_h == approx([hours[node] for node in range(60)])
    assert found.site.tolist() == [ways[node][0] for node in range(60)]


def best(problem):
    solution = solve(problem)
    assert solution.status == "optimal"
    return solution, evaluate(problem, solution.plan)


@pytest.mark.parametrize(("seed", "value_of_time"), [(0, 500), (1, 100), (2, 1000)])
def test_no_worse_than_the_papers_heuristic_or_the_best_plan_with_no_bus(seed, value_of_time):
    problem = town(16, seed, value_of_time=value_of_time)
    theirs, ours = solve_as_paper(problem), best(problem)[0]
    hours = csgraph.dijkstra(problem.roads.matrix(problem.roads.km / 2))
    hub_sets = (np.arange(1, 2**16)[:, None] >> np.arange(16) & 1).astype(bool)
    walking = sum(w * np.where(hub_sets, row, np.inf).min(axis=1) for w, row in zip(problem.weight, hours))
    no_bus = (20_000 * hub_sets.sum(axis=1) + walking).min()
    assert evaluate(problem, solve(problem).on_foot).total == approx(no_bus, rel=1e-4)
    assert ours.objective <= min(theirs.objective, no_bus) * (1 + 1e-9)
    assert (theirs.status, theirs.objective) == ("heuristic", evaluate(problem, theirs.plan).total)
    assert theirs.objective < 1.25 * ours.objective


def test_the_papers_heuristic_keeps_to_the_limits_and_refuses_a_large_network():
    problem = town(12, counts=(2, 2), budget=55_000)
    plan = solve_as_paper(problem).plan
    assert plan.hubs.sum() == 2
    assert evaluate(problem, plan).spending <= 55_000.001
    with pytest.raises(PlannerError, match="Choose the best method"):
        solve_as_paper(town(1001))


def test_dearer_hubs_mean_fewer_hubs():
    counts = [best(town(25, hub_cost=cost))[0].plan.hubs.sum() for cost in (10_000, 20_000, 40_000)]
    assert counts[0] > counts[1] >= counts[2]


def test_a_higher_value_of_time_means_more_spending():
    spending = [best(town(25, value_of_time=value))[1].spending for value in (100, 500, 1000)]
    assert spending[0] < spending[1] < spending[2]


def test_a_larger_budget_is_not_always_used():
    problem = town(14)

    def method(case, settings, monitor, hints):
        return solve(case, settings, monitor, hints=hints)

    own, unlimited = best(problem)
    points = frontier(problem, own, method, SolveSettings(), Monitor())
    totals = [point.evaluation.total for point in points]
    assert totals == sorted(totals, reverse=True)
    assert totals[0] > totals[-2] == totals[-1] == own.objective
    assert all(p.evaluation.spending <= p.budget * (1 + 1e-9) and p.solution.status == "optimal" for p in points)
    assert best(replace(problem, budget=2 * unlimited.spending))[1].spending == approx(unlimited.spending)


@pytest.mark.parametrize(
    "limits", [{}, {"counts": (7, 7)}, {"budget": 150_000, "service": Operation(max_headway_min=20)}]
)
def test_there_is_a_plan_with_no_time_at_all(limits):
    solution = solve(town(300, **limits), SolveSettings(time_limit_s=0))
    assert (solution.status, math.isfinite(solution.objective)) == ("heuristic", True)


def test_a_seed_repeats_and_cancel_is_heard():
    first, second = (solve(town(20), SolveSettings(seed=3)) for _ in range(2))
    assert (first.plan.links == second.plan.links).all()
    assert first.bound == second.bound
    for method in (solve, solve_as_paper):
        calls = itertools.count()
        with pytest.raises(CancelledError):
            method(town(100), monitor=Monitor(lambda calls=calls: next(calls) > 40))
