"""The intercity model against enumeration and grid search, with routes from NetworkX."""

import itertools
import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from benchmarks.intercity import random_inputs
from tests.ticks import count_looks_as_seconds
from transit_planner_plugin.core.errors import CancelledError
from transit_planner_plugin.core.monitor import Clock, Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.models.intercity import design, solver
from transit_planner_plugin.models.intercity.evaluation import evaluate
from transit_planner_plugin.models.intercity.local_search import Search
from transit_planner_plugin.models.intercity.neighbours import Neighbours, switched
from transit_planner_plugin.models.intercity.paths import all_routes, best_routes, link_count
from transit_planner_plugin.models.intercity.problem import Problem, Rule
from transit_planner_plugin.models.intercity.profit import share_profit
from transit_planner_plugin.models.intercity.relaxation import Relaxation
from transit_planner_plugin.models.intercity.routing import Router
from transit_planner_plugin.models.intercity.seat_prices import SeatPrices
from transit_planner_plugin.models.intercity.shortfall import nearest_miss
from transit_planner_plugin.models.intercity.solver import solve
from transit_planner_plugin.models.intercity.stages import plan_stages
from transit_planner_plugin.solve.lagrangian import FREE
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.intercity.case import read_case
from transit_planner_plugin.tools.intercity.settings import Settings

EXACT = SolveSettings(max_gap_pct=0)


def seeded(seed, rule=Rule.NETWORK, cities=4, services=7):
    """Two modes. By turns it has one-sided transfers, a change so long that a loop is quicker, and statuses."""
    rng = np.random.default_rng(seed)
    ends = np.array([rng.choice(cities, 2, replace=False) for _ in range(services)])
    mode = rng.integers(0, 2, services)
    transfer = rng.uniform(0, 8, (cities, 2, 2)) if seed % 2 else np.tile([[0.0, 5], [5, 0]], (cities, 1, 1))
    if seed % 4 == 3:
        transfer[:, 0, 0] = 500
    state, fixed = np.full(services, FREE), rng.uniform(100, 900, services) * (1 + 3 * mode)
    if seed % 3 == 2:
        state[:3], fixed[:2] = (1, 1, 0), (0, 100)
    origin, destination = np.nonzero(1 - np.eye(cities))
    return Problem(
        ends,
        mode,
        rng.uniform(8, 30, services) / (1 + 3 * mode),
        rng.uniform(2, 10, services),
        fixed,
        np.full(services, np.inf),
        state,
        transfer,
        origin,
        destination,
        rng.uniform(10, 100, len(origin)),
        rng.choice([70.0, 110.0], len(origin)),
        rule,
        float(fixed.sum() * rng.uniform(0.2, 0.5)),
    )


def with_tastes(problem, seed):
    """Each pair is two groups, which value the modes differently and keep to one."""
    doubled = {name: np.tile(getattr(problem, name), 2) for name in ("origin", "destination", "max_trips", "max_cost")}
    taste = np.random.default_rng(seed).uniform(0, 30, (2 * problem.pairs, 2))
    return replace(problem, transfer=np.where(np.eye(2), problem.transfer, np.inf), taste=taste, **doubled)


def journeys(problem, network, markup):
    """Each pair's least cost and the services on its route."""
    if problem.taste is not None:
        plain = replace(problem, taste=None)
        by_mode = [journeys(plain, [s for s in network if problem.mode[s] == mode], markup) for mode in (0, 1)]
        for tastes, *ways in zip(problem.taste, *by_mode):
            yield min((cost + taste, route) for taste, (cost, route) in zip(tastes, ways))
        return
    graph = nx.DiGraph()
    runs = [(s, *ends) for s in network for ends in itertools.permutations(problem.ends[s].tolist())]
    for run in runs:
        s, start, end = run
        cost = problem.time_cost[s] + problem.variable[s] + markup[s]
        graph.add_edge(("from", start), run, weight=cost)
        graph.add_edge(run, ("to", end), weight=0)
        for before in runs:
            if before[2] == start:
                graph.add_edge(
                    before, run, weight=cost + problem.transfer[start, problem.mode[before[0]], problem.mode[s]]
                )
    trees = {node[1]: nx.single_source_dijkstra(graph, node) for node in graph if node[0] == "from"}
    for origin, destination in zip(problem.origin, problem.destination):
        costs, paths = trees.get(origin, ({}, {}))
        yield costs.get(("to", destination), math.inf), [run[0] for run in paths.get(("to", destination), [])[1:-1]]


def surplus_of(problem, network):
    """None if the network cannot be paid for."""
    markup, fixed = np.zeros(problem.services), problem.fixed[network].sum()
    beta = problem.max_cost / problem.max_trips
    while True:
        costs, routes = zip(*journeys(problem, network, markup))
        trips = np.maximum(problem.max_cost - costs, 0) / beta
        surplus = beta @ trips**2 / 2
        if problem.rule is Rule.BUDGET:
            return surplus if fixed <= problem.budget else None
        if problem.rule is Rule.NETWORK:
            # The fares bring in 2·share·(1 − share)·surplus beyond the cost per passenger.
            shares = np.roots([2 * surplus, -2 * surplus, fixed]) if fixed else np.array([1.0])
            return shares.max() ** 2 * surplus if len(shares) and np.isreal(shares).all() else None
        before = markup.copy()
        for s in network:
            passengers = sum(q * route.count(s) for q, route in zip(trips, routes))
            if problem.fixed[s] and not passengers:
                return None
            markup[s] = problem.fixed[s] and problem.fixed[s] / passengers
        if np.allclose(markup, before, rtol=1e-9):
            return surplus


def networks(problem):
    choices = [(0, 1) if state == FREE else (state,) for state in problem.state]
    return [np.flatnonzero(chosen).tolist() for chosen in itertools.product(*choices)]


def enumerated(problem):
    values = (surplus_of(problem, network) for network in networks(problem))
    return max((value for value in values if value is not None), default=None)


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("seed", range(8))
def test_small_cases_equal_enumeration(seed, rule):
    problem = seeded(seed, rule, services=6 if rule is Rule.EACH_SERVICE else 7)
    found, best = solve(problem, EXACT, Monitor()), enumerated(problem)
    assert (found.objective, found.bound) == approx((best, best), rel=1e-6)
    assert surplus_of(problem, np.flatnonzero(found.plan.is_open)) == approx(best, rel=1e-6)
    balance = found.plan.revenue - found.plan.cost
    unpaid = problem.fixed * found.plan.is_open * (rule is Rule.BUDGET)
    assert (balance.sum() if rule is Rule.NETWORK else balance + unpaid) == approx(0, abs=1e-3)


@pytest.mark.parametrize("rule", [Rule.NETWORK, Rule.BUDGET])
@pytest.mark.parametrize("seed", range(4))
def test_the_relaxation_alone_reaches_the_programs_optimum(seed, rule, monkeypatch):
    problem = seeded(seed, rule, cities=5, services=13)
    best = solve(problem, EXACT, Monitor()).objective
    monkeypatch.setattr(design, "all_routes", lambda *arguments: None)
    designer = design.Designer(problem.relaxed(), SolveSettings(), pytest.fail, Monitor())
    designer.prove(Clock(60), Monitor())
    assert designer.search.best.score == approx(best, rel=1e-4)
    assert best * (1 - 1e-9) <= designer.bound <= best * 1.0001


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("seed", range(4))
def test_with_tastes_both_proofs_equal_enumeration(seed, rule, monkeypatch):
    problem = with_tastes(seeded(seed, rule, services=6), seed)
    best = enumerated(problem)
    assert best != approx(enumerated(replace(problem, taste=None)))
    for _ in ("by the program", "by the relaxation"):
        found = solve(problem, SolveSettings(), Monitor())
        assert surplus_of(problem, np.flatnonzero(found.plan.is_open)) == approx(found.objective, rel=1e-6)
        assert best * 0.9999 <= found.objective <= best * (1 + 1e-6) <= found.bound * (1 + 2e-6) <= best * 1.001
        monkeypatch.setattr(design, "all_routes", lambda *arguments: None)


def test_the_relaxation_closes_the_gap_on_thin_demand():
    """Buses alone pay here, and routes are many: a pool that forgets them too soon stalls."""
    problem = read_case(random_inputs(1), Settings(), Record(), Monitor()).problem.scaled(0.04).relaxed()
    designer = design.Designer(problem, SolveSettings(), pytest.fail, Monitor())
    designer.begin([], Clock(600), Monitor())
    designer.search.improve(problem.state != 0, Monitor())
    relaxation = Relaxation(designer.search.router, designer.search.best)
    bound = min(relaxation.tighten(problem.state, Monitor()).value for _ in range(25))
    assert 1 - 1e-9 <= bound / designer.search.best.score <= 1.01


@pytest.mark.parametrize("seed", range(8))
def test_pricing_finds_the_best_of_all_routes(seed):
    problem = seeded(seed, cities=6, services=12)
    router, usable = Router(problem), np.ones(12, dtype=bool)
    price = np.random.default_rng(seed).exponential(400, (problem.pairs, link_count(problem)))
    routes, expected = all_routes(router, usable, problem.max_cost, 10**5, Monitor()), np.zeros(problem.pairs)
    for pair, arcs, worth in zip(routes.pair, routes.arcs, problem.worth(routes.cost, routes.pair)):
        expected[pair] = max(expected[pair], worth - price[pair, arcs[arcs >= 0] % price.shape[1]].sum())
    assert best_routes(router, usable, price, np.zeros(problem.pairs), Monitor())[0] == approx(expected)


def by_hand(ends, costs, fixed, capacity, origin, destination, max_trips, max_cost, rule=Rule.NETWORK):
    count = len(ends)
    arrays = [np.array(values, dtype=float) for values in (costs, fixed, capacity, max_trips, max_cost)]
    supply = np.array(ends), np.zeros(count, dtype=int), np.zeros(count), *arrays[:3], np.full(count, FREE)
    return Problem(*supply, np.zeros((3, 1, 1)), np.array(origin), np.array(destination), *arrays[3:], rule)


def test_scarce_seats_go_to_the_pair_whose_surplus_is_greater():
    """The convex relaxation promises 50,000 here, and its trips give 5,000."""
    problem = by_hand([(0, 1)], [0], [0], [100], [0, 0], [1, 1], [1000, 180], [1000, 900])
    found = solve(problem, SolveSettings(), Monitor())
    assert (found.objective, found.status) == (approx(25_000), "optimal")
    assert found.plan.trips == approx([0, 100])


def crowded(seed, rule=Rule.NETWORK):
    """Trips from A to B and to C share a service A–B that is too small. A dearer one goes straight to C."""
    rng = np.random.default_rng(seed)
    capacity = [rng.uniform(20, 70), np.inf, rng.uniform(10, 30)]
    demand = rng.uniform(90, 130, 2), rng.uniform(90, 130, 2)
    return by_hand(
        [(0, 1), (1, 2), (0, 2)], [10, 10, 35], rng.uniform(100, 1500, 3), capacity, [0, 0], [1, 2], *demand, rule
    )


def grid_search(problem):
    """Over the trips on the four routes: A–B, A–B–C, A–C and A–C–B."""
    seats = problem.capacity
    ab, abc, ac, acb = np.meshgrid(*(np.linspace(0, seats[s], 31) for s in (0, 0, 2, 2)), sparse=True)
    trips, loads = (ab + acb, abc + ac), (ab + abc, abc + acb, ac + acb)
    price = [cost * (1 - q / most) for q, cost, most in zip(trips, problem.max_cost, problem.max_trips)]
    costs = sum(fixed * (load > 0) + each * load for load, fixed, each in zip(loads, problem.fixed, problem.variable))
    surplus = sum(q * (cost - p) / 2 for q, cost, p in zip(trips, problem.max_cost, price))
    fits = (loads[0] <= seats[0] * (1 + 1e-12)) & (loads[2] <= seats[2] * (1 + 1e-12))
    return surplus[fits & (trips[0] * price[0] + trips[1] * price[1] >= costs)].max()


def assert_fits(problem, plan):
    assert (plan.load <= np.tile(problem.capacity, 2) * (1 + 1e-9)).all()
    assert plan.load.max() > 0 and (plan.route_fare >= -1e-9).all()


@pytest.mark.parametrize("seed", range(6))
def test_with_a_binding_capacity_the_plan_and_its_bound_bracket_a_grid_search(seed):
    problem = crowded(seed)
    found, grid = solve(problem, SolveSettings(), Monitor()), grid_search(problem)
    assert_fits(problem, found.plan)
    assert (found.plan.load[:3] / problem.capacity).max() == approx(1, rel=1e-4)
    assert found.plan.revenue.sum() >= found.plan.cost.sum() * (1 - 1e-9)
    assert grid <= found.bound * (1 + 1e-9)
    assert found.objective == approx(grid, rel=0.03)  # the grid's own coarseness
    assert found.gap_pct < 0.1


@pytest.mark.parametrize("rule", [Rule.EACH_SERVICE, Rule.BUDGET])
def test_the_fare_of_a_full_service_rises_until_the_passengers_fit(rule):
    problem = by_hand([(0, 1), (0, 1)], [10, 30], [200, 100], [40, 100], [0], [1], [100], [100], rule)
    plan = solve(replace(problem, state=np.ones(2, dtype=int)), SolveSettings(), Monitor()).plan
    # The dearer service sets the price: 30, or with its fixed cost the lower root of (p − 30)(60 − p) = 100.
    price = 30 if rule is Rule.BUDGET else 45 - 125**0.5
    assert plan.passengers == approx([40, 60 - price], rel=1e-3)
    assert plan.revenue / plan.passengers == approx([price, price], rel=1e-3)


@pytest.mark.parametrize("rule", Rule)
def test_capacities_hold_on_a_larger_network(rule):
    free = seeded(1, rule, cities=6, services=22)
    problem = replace(free, capacity=np.full(22, 150.0))
    found = solve(problem, SolveSettings(time_limit_s=1), Monitor())
    assert_fits(problem, found.plan)
    assert found.plan.viable and found.plan.toll.any()
    assert found.objective <= found.bound


@pytest.mark.parametrize("rule", Rule)
def test_the_shortfall_of_one_service(rule):
    """The best fare, 55, fills 45 seats and earns 45 on each."""
    problem = replace(by_hand([(0, 1)], [10], [3000], [np.inf], [0], [1], [100], [100], rule), budget=500)
    found = solve(problem, EXACT, Monitor())
    assert (found.objective, found.bound) == (0, 0)
    miss = nearest_miss(problem, Clock(10), Monitor())
    assert miss.shortfall == approx(2500 if rule is Rule.BUDGET else 3000 - 45 * 45, rel=1e-4)


def test_a_required_service_that_cannot_be_paid_for_is_proven_so():
    problem = seeded(2)
    found = solve(replace(problem, fixed=problem.fixed + 1e6 * (np.arange(7) == 1)), EXACT, Monitor())
    assert not found.plan.viable and found.bound < 0


def best_sequence(problem, scales, lasting):
    """Dynamic programming over all networks."""
    every = networks(problem)
    kept, totals = [{s for s in network if lasting[s]} for network in every], np.zeros(len(every))
    for scale in scales:
        values = [surplus_of(problem.scaled(scale), network) for network in every]
        before = [max(total for total, earlier in zip(totals, kept) if earlier <= own) for own in kept]
        totals = np.array([-np.inf if value is None else value + most for value, most in zip(values, before)])
    return totals.max()


@pytest.mark.parametrize("seed", [0, 4, 6])
def test_the_staged_plan_equals_enumeration(seed):
    problem, scales, lasting = seeded(seed), [0.3, 0.7, 1.5, 4], np.ones(7, dtype=bool)
    first = solve(problem.scaled(scales[0]), EXACT, Monitor())
    stages = plan_stages(problem, scales, lasting, first, EXACT, Monitor())
    best = best_sequence(problem, scales, lasting)
    assert (stages.staged.objective, stages.staged.bound) == approx((best, best), rel=1e-6)
    assert best < sum(stage.objective for stage in stages.free) * (1 - 1e-6)
    assert (np.diff([stage.plan.is_open.astype(int) for stage in stages.staged.plan], axis=0) >= 0).all()


def test_no_time_still_gives_a_plan_and_a_bound():
    problem = seeded(0)
    found = solve(problem, SolveSettings(time_limit_s=0), Monitor())
    assert found.plan.viable and found.objective <= enumerated(problem) * (1 + 1e-9) <= found.bound * (1 + 2e-9)


def test_cancel_is_not_mistaken_for_the_time_limit():
    calls = itertools.count()
    with pytest.raises(CancelledError):
        solve(seeded(0, cities=8, services=40), EXACT, Monitor(lambda: next(calls) > 50))


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("by_relaxation", [False, True])
def test_a_search_cut_short_by_time_or_gap_brackets_the_optimum(rule, by_relaxation, monkeypatch):
    count_looks_as_seconds(monkeypatch)
    if by_relaxation:
        monkeypatch.setattr(design, "all_routes", lambda *arguments: None)
    unproven = 0
    for seed in (3, 5):
        problem = seeded(seed, rule, services=6)
        best = enumerated(problem)
        for limit, gap in ((0, 0), (200, 0), (2000, 0), (10**6, 2), (10**6, 30)):
            found = solve(problem, SolveSettings(limit, gap), Monitor())
            assert found.objective == approx(surplus_of(problem, np.flatnonzero(found.plan.is_open)), rel=1e-6)
            assert found.bound >= best * (1 - 1e-6)
            unproven += found.status == "bounded"
    assert unproven


@pytest.mark.parametrize("seed", range(3))
def test_a_search_with_full_services_cut_short_stays_above_a_grid_search(seed, monkeypatch):
    count_looks_as_seconds(monkeypatch)
    monkeypatch.setattr(solver, "_FEW_SERVICES", 0)
    problem = crowded(seed)
    for limit in (0, 500, 10**6):
        assert solve(problem, SolveSettings(limit), Monitor()).bound >= grid_search(problem) * (1 - 1e-9)


@pytest.mark.parametrize("tastes", [False, True])
@pytest.mark.parametrize("seed", range(3))
def test_one_service_more_or_less_is_valued_as_by_routing_everybody(seed, tastes):
    problem = seeded(seed, cities=6, services=14)
    problem = with_tastes(problem, seed) if tastes else problem
    router, is_open = Router(problem), np.arange(14) % 3 > 0
    toll = np.random.default_rng(seed).uniform(0, 9, 14) * is_open * (seed > 0)

    def worth(network):
        costs = [cost for cost, _ in journeys(problem, np.flatnonzero(network), toll)]
        return problem.worth(np.array(costs)).sum()

    near = Neighbours(router, is_open, np.tile(toll, 2), None if seed else router.routes(is_open))
    changes = [-near.loss(s) if is_open[s] else near.gains(np.array([s]), Monitor())[0] for s in range(14)]
    assert near.worth + np.array(changes) == approx([worth(switched(is_open, s)) for s in range(14)])


def test_tuned_tolls_bring_the_closed_form_near_a_network_with_scarce_seats():
    free = read_case(random_inputs(0), Settings(), Record(), Monitor()).problem
    problem, closed_form = replace(free, capacity=np.full(300, 2000.0)), SolveSettings(max_gap_pct=0.5)
    search, unlimited = Search(problem, 0, Monitor()), solve(free, closed_form, Monitor())
    assert search.offer(unlimited.plan.is_open, Monitor()).score < 0.7 * unlimited.bound
    prices = SeatPrices(search)
    prices.tune(0.01, Monitor())
    assert_fits(problem, search.best)
    assert 1 <= solve(problem.relaxed(prices.toll), closed_form, Monitor()).bound / search.best.score < 1.05


@pytest.mark.parametrize("toll", [0, 30, 80, 150])
def test_any_toll_gives_a_bound_even_one_that_deters_everybody(toll):
    problem = crowded(2)
    designer = design.Designer(problem.relaxed(np.array([toll, 0.0, toll])), SolveSettings(), pytest.fail, Monitor())
    designer.prove(Clock(60), Monitor())
    assert designer.bound >= grid_search(problem)


def test_the_profit_of_a_full_service_lowers_the_fare_of_another_below_cost():
    """20 seats at a fare of 80 earn 1,400. Less 200 of fixed costs, that pays for (60 − fare)(100 − fare) = 1,200."""
    problem = by_hand([(0, 1), (1, 2)], [10, 60], [100, 100], [20, np.inf], [0, 1], [1, 2], [100, 100], [100, 100])
    plan = evaluate(problem, np.ones(2, dtype=bool), Monitor())
    assert (plan.trips, plan.profit) == (approx([20, 40], rel=1e-4), approx(1200, rel=1e-3))
    best = max(share_profit(Router(problem), plan, Monitor()), key=lambda other: other.score)
    assert (best.trips, best.route_fare) == (approx([20, 60], rel=1e-3), approx([80, 40], rel=1e-3))
    assert best.viable and best.revenue == approx([1600, 2400], rel=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_seats_bought_singly_give_a_plan_and_a_bound_above_a_grid_search(seed):
    problem = crowded(seed)
    search = Search(problem, 0, Monitor())
    (bound,) = SeatPrices(search).begin(Monitor())
    assert_fits(problem, search.best)
    assert search.best.viable and max(search.best.score, grid_search(problem)) <= bound


@pytest.mark.parametrize("rule", Rule)
@pytest.mark.parametrize("seed", [1, 2])
def test_seats_bought_singly_bound_every_network(seed, rule):
    problem = replace(seeded(seed, rule, services=5), capacity=np.array([30, 15, np.inf, 20, 25]), budget=5000)
    search = Search(problem, 0, Monitor())
    for network in networks(problem):
        plan = search.keep(evaluate(problem, np.isin(np.arange(5), network), Monitor()))
    if rule is Rule.NETWORK:
        search.share(search.best, Monitor())
    plan = search.best
    assert plan.viable and plan.toll.any()
    assert_fits(problem, plan)
    bound = min(SeatPrices(Search(problem, 0, Monitor())).begin(Monitor()))
    assert plan.score <= bound < Router(problem.relaxed()).ceiling(problem.state)


def test_stages_that_have_no_time_take_an_earlier_network_and_keep_true_bounds():
    problem, scales = seeded(0), [0.7, 1.5, 4]
    first = solve(problem.scaled(scales[0]), EXACT, Monitor())
    stages = plan_stages(problem, scales, np.ones(7, dtype=bool), first, SolveSettings(0), Monitor())
    for scale, stage in zip(scales, stages.free):
        assert stage.objective == approx(surplus_of(problem.scaled(scale), np.flatnonzero(first.plan.is_open)))
        assert stage.bound >= enumerated(problem.scaled(scale)) * (1 - 1e-6)
