import itertools
import math
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
import shapely
from pytest import approx

from tests import bus_towns as towns
from tests.bus_towns import grid_town, plan, random_case, records, spot, star, table, valued_again
from tests.tables import lines, points, said
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.models.hub_routes.rules import Limits, Rules
from transit_planner_plugin.planning.site_settings import SiteSettings
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.hub_routes.settings import Inputs


@pytest.fixture(scope="module", params=range(12))
def planned(request):
    inputs, rules, limits = random_case(request.param)
    result = plan(inputs, rules, limits, hub_cost=90_000)
    assert result.figures["ROUTE_COUNT"] > 0
    return inputs, rules, Limits(**limits), result


def test_every_line_can_be_driven_and_calls_at_a_hub(planned):
    inputs, rules, limits, result = planned
    streets, routes = towns.road_graph(inputs.network, for_bus=True), towns.written_routes(result)
    walk, hubs = towns.walking_minutes(inputs.network, Rules(**rules)), records(result, "OUTPUT")
    for line in records(result, "ROUTES"):
        nodes, route = list(map(spot, line["xy"])), routes[line["route_id"]]
        is_loop, calls = nodes[0] == nodes[-1], route[line["direction"]][1]
        assert nx.is_path(streets, nodes)
        assert len(set(nodes)) == len(nodes) - is_loop
        assert line["length_m"] == approx(nx.path_weight(streets, nodes, "weight"))
        assert 1000 <= line["length_m"] <= limits.max_length_m
        assert (limits.loops and len(route) == 1) if is_loop else route[1 - line["direction"]][1][0][0] == nodes[-1]
        at = [nodes.index(stop, n > 0) for n, (stop, _) in enumerate(calls)]
        assert (at[0], at[-1], at) == (0, len(nodes) - 1, sorted(set(at)))
        gaps = [nx.path_weight(streets, nodes[a : b + 1], "weight") for a, b in zip(at, at[1:])]
        assert 0.4 * limits.stop_spacing_m <= min(gaps) <= max(gaps) <= 1.4 * limits.stop_spacing_m + 470
        steps = np.diff(line["xy"] @ [1, 1j])
        corners = (np.abs(np.angle(steps[1:] / steps[:-1], deg=True)) > 50).sum()
        assert line["run_min"] == approx(line["length_m"] / 1000 / 20 * 60 + (len(gaps) + corners) / 4, abs=1 / 60)
        for end in () if is_loop else (nodes[0], nodes[-1]):
            at_hub = min(walk(end, spot(hub["xy"])) for hub in hubs) < math.inf
            assert at_hub or len(set(nx.all_neighbors(streets, end))) != 2
    # A hub that no bus can reach has its stop at the next junction.
    reachable = max(nx.strongly_connected_components(streets), key=len)
    bays = {min(reachable, key=lambda node: walk(node, spot(hub["xy"]))) for hub in hubs}
    assert all(bays & {stop for _, calls in route for stop, _ in calls} for route in routes.values())


def test_the_service_keeps_to_every_limit(planned):
    _, given, limits, result = planned
    rules, routes, all_lines = Rules(**given), towns.written_routes(result), records(result, "ROUTES")
    fleet = 0
    for route_id, route in routes.items():
        own = [line for line in all_lines if line["route_id"] == route_id]
        (headway,) = {line["headway_min"] for line in own}
        assert 60 % headway == 0 and limits.min_headway_min <= headway <= limits.max_headway_min
        cost, vehicles = towns.running_cost(route, sum(line["length_m"] for line in own), rules)
        assert (sum(line["cost"] for line in own), own[0]["vehicles"]) == approx((cost, vehicles))
        assert max(line["peak_load"] for line in own) <= rules.capacity + 1e-9
        fleet += vehicles
    assert fleet == result.figures["VEHICLES"] <= limits.fleet
    assert limits.counts[0] <= len(records(result, "OUTPUT")) <= limits.counts[1]
    on_demand = sum(0.29 * home["people"] for home in records(result, "ALLOCATION") if home["mode"] == "drt")
    spending = sum(each["cost"] for each in all_lines + records(result, "OUTPUT")) + rules.drt_cost * on_demand
    assert result.figures["SPENDING"] == approx(spending) and spending <= rules.budget
    assert rules.has_drt or not on_demand


def test_trips_and_loads_equal_a_plain_reckoning(planned):
    inputs, given, _, result = planned
    rules, routes = Rules(**given), towns.written_routes(result)
    walk, hubs = (
        towns.walking_minutes(inputs.network, rules),
        {h["site_id"]: spot(h["xy"]) for h in records(result, "OUTPUT")},
    )
    total, loads = result.figures["SPENDING"], {key: np.zeros((2, 40)) for key in routes}
    for home in records(result, "ALLOCATION"):
        here, trips = spot(home["xy"]), 0.29 * home["people"]
        by_bus = min(towns.by_bus(here, hubs.values(), route, walk, rules) for route in routes.values())
        own_rules = rules if rules.budget == math.inf else replace(rules, has_drt=home["mode"] == "drt")
        cost = towns.trip_cost(here, hubs.values(), by_bus, walk, own_rules)
        assert home["trip_cost"] == approx(cost)
        total += trips * (cost - rules.drt_cost * (home["mode"] == "drt"))
        for ends in itertools.permutations((here, hubs[home["site_id"]])) if home["mode"] == "bus" else ():
            route = routes[home["route_id"]]
            _, line, board, alight = towns.one_way(*ends, route, walk, rules)
            last = len(route[line][1]) - 1
            sections = range(board, alight) if board < alight else [*range(board, last), *range(alight)]
            loads[home["route_id"]][line, sections] += trips / 2 * 0.12 * route[line][0] / 60
    assert result.figures["OBJECTIVE"] == approx(total)
    for line in records(result, "ROUTES"):
        assert line["peak_load"] == approx(loads[line["route_id"]][line["direction"]].max())


def test_the_figures_are_the_sums_of_the_layers(planned):
    figures, homes, routes = planned[3].figures, records(planned[3], "ALLOCATION"), records(planned[3], "ROUTES")

    def people(*modes):
        return sum(home["people"] for home in homes if home["mode"] in modes)

    minutes = sum(home["people"] * home["total_min"] for home in homes if home["mode"] != "unserved")
    served, hubs = people("walk", "bus", "drt"), records(planned[3], "OUTPUT")
    assert (figures["DRT_PEOPLE"], figures["UNSERVED"]) == approx((people("drt"), people("unserved")))
    assert figures["MEAN_MINUTES"] == approx(minutes / served)
    assert (figures["SITE_COUNT"], served) == approx((len(hubs), sum(hub["people"] for hub in hubs)))
    assert figures["VEHICLE_KM"] == approx(sum(line["vehicle_km"] for line in routes))
    assert figures["RIDERS"] == approx(0.29 * people("bus")) == sum(line["riders"] for line in routes)
    assert figures["RIDERS"] == approx(sum(stop["boardings"] for stop in records(planned[3], "STOPS")))


def test_the_written_plan_is_valued_as_the_search_valued_it(planned):
    inputs, rules, _, result = planned
    again = valued_again(inputs, result, rules).figures
    for name in ("OBJECTIVE", "SPENDING", "VEHICLES", "RIDERS", "MEAN_MINUTES", "COVERAGE"):
        assert again[name] == approx(result.figures[name], rel=1e-9)


def enumerated(inputs, rules, headways, hub_cost, fleet, count):
    """The least cost over every set of hubs, every set of routes between two of the four places and every headway."""
    spots, people = list(map(spot, inputs.demand.points())), inputs.demand.columns["people"]
    walk, best = towns.walking_minutes(inputs.network, rules), math.inf
    paths = [(0, end) for end in (1, 2, 3)] + [(a, 0, b) for a, b in itertools.combinations((1, 2, 3), 2)]
    for hubs in (each for n in ([count] if count else range(1, 5)) for each in itertools.combinations(spots, n)):
        costs, buses, minutes = np.array([hub_cost * len(hubs)]), np.zeros(1), np.full((1, 4), np.inf)
        for path in ([spots[n] for n in path] for path in paths):
            options = [(0, 0, *[np.inf] * 4)]
            for headway in headways if set(path) & set(hubs) else ():
                route = []
                for way in (path, path[::-1]):
                    at_m = np.cumsum([0, *map(math.dist, way, way[1:])])
                    route.append((headway, list(zip(way, np.round(at_m * 3.6 / 20 + 15 * np.arange(len(way))) / 60))))
                times = [towns.by_bus(home, hubs, route, walk, rules) for home in spots]
                options.append((*towns.running_cost(route, 2 * at_m[-1], rules), *times))
            more = np.array(options)
            costs, buses = np.add.outer(costs, more[:, 0]).ravel(), np.add.outer(buses, more[:, 1]).ravel()
            minutes = np.minimum(minutes[:, None], more[None, :, 2:]).reshape(-1, 4)
        without = [towns.trip_cost(home, hubs, math.inf, walk, rules) for home in spots]
        totals = costs + np.minimum(500 / 60 * minutes, without) @ (0.29 * np.array(people))
        best = min(best, totals[buses <= fleet].min())
    return best


@pytest.mark.parametrize("seed", range(16))
@pytest.mark.slow
def test_tiny_towns_get_the_best_of_all_plans(seed):
    inputs, hub_cost = star(seed), (60_000, 150_000)[seed % 2]
    fleet, count = (math.inf, math.inf, 1, 2)[seed // 4], (None, None, 1, 2)[seed % 4]
    rules = {"capacity": 1000, "has_drt": seed % 3 > 0}
    limits = {"min_headway_min": 15, "turn_s": 0, "fleet": fleet, "counts": (count, count) if count else (0, math.inf)}
    result = plan(inputs, rules, limits, hub_cost=hub_cost, effort=1)
    assert result.figures["OBJECTIVE"] == approx(
        enumerated(inputs, Rules(**rules), (15, 20, 30, 60), hub_cost, fleet, count)
    )
    assert (result.figures["STATUS"], result.figures["BOUND"]) == ("heuristic", None)


def test_a_seed_repeats():
    first, second = (plan(grid_town(1), solve=SolveSettings(seed=3), hub_cost=90_000) for _ in range(2))
    assert table(first, "STOPS").columns == table(second, "STOPS").columns


def test_the_least_coverage_is_bought_even_where_it_does_not_pay():
    rules, inputs = {"drt_cost": 0, "drt_wait_min": 0, "max_walk_m": 500}, grid_town(2)
    assert plan(inputs, rules).figures["COVERAGE"] < 50
    assert plan(inputs, rules, {"coverage": 0.9}).figures["COVERAGE"] >= 90


def test_a_required_stop_in_mid_street_is_passed_and_keeps_its_name():
    inputs = star(0)
    halfway = inputs.demand.points()[2] / 2
    result = plan(replace(inputs, required_stops=points(halfway + 5, name=["Clinic"])), hub_cost=1)
    calls = [stop for stop in records(result, "STOPS") if stop["name"] == "Clinic"]
    assert [stop["seq"] for stop in calls] == [2, 2]
    assert math.dist(calls[0]["xy"][0], halfway) < 8


def test_kept_routes_run_as_they_are_and_count_towards_the_fleet():
    inputs = star(1)
    kept = lines([(0, 0), inputs.demand.points()[1]], route_id=["R1"], headway_min=[45])
    result = plan(replace(inputs, kept_routes=kept), limits={"fleet": 2, "counts": (1, 1)})
    written = {(line["route_id"], line["status"], line["headway_min"] == 45) for line in records(result, "ROUTES")}
    assert written == {("R1", "existing", True), ("R2", "new", False)}
    assert result.figures["VEHICLES"] == 2
    assert valued_again(inputs, result, {}).figures["OBJECTIVE"] == approx(result.figures["OBJECTIVE"])


def test_the_sites_statuses_and_costs_hold():
    inputs = star(3)
    sites = points(*inputs.demand.points(), status=["excluded", "existing", "required", ""], rent=[1, 5, 9e6, 9e6])
    result = plan(replace(inputs, candidates=sites), sites=SiteSettings(cost_field="rent", status_field="status"))
    assert sorted((hub["status"], hub["cost"]) for hub in records(result, "OUTPUT")) == [
        ("existing", 0),
        ("required", 9e6),
    ]
    assert valued_again(inputs, result, {}).figures["OBJECTIVE"] == approx(result.figures["OBJECTIVE"])


def test_buses_prefer_main_roads_and_do_not_zigzag_through_a_grid():
    ends = [(250 * np.array(a), 250 * np.array(b)) for a, b in nx.grid_2d_graph(10, 10).edges]
    homes, hub = points((2000, 2000), people=[300]), points((0, 0))

    def corners(highway):
        result = plan(Inputs(lines(*ends, highway=highway), homes, hub), {"max_walk_m": 100}, {"loops": False})
        return shapely.get_coordinates(shapely.simplify(table(result, "ROUTES").geometry[0], 1)).tolist()

    assert len(corners(["residential"] * len(ends))) == 3
    for corner in ([0, 2000], [2000, 0]):
        main = ["primary" if ((a == corner) & (b == corner)).any() else "residential" for a, b in ends]
        assert corners(main) == [[0, 0], corner, [2000, 2000]]


def test_routes_that_share_a_street_get_their_own_colour_and_side_and_a_lone_one_keeps_to_the_middle():
    drawn = lines([(0, 0), (2000, 0)], [(2000, 0), (0, 0)], [(0, 0), (2000, 0), (2000, 900)], name=list("ABC"))
    inputs = Inputs(lines([(0, 0), (2000, 0), (2000, 900)]), points((2000, 0), people=[9]), points((0, 0)), drawn)
    written, south = records(plan(inputs, limits={"fleet": 4}), "ROUTES"), set()
    for line in written:
        words = list(map(float, line["stretches"].split()))
        assert (words[0], words[-1]) == (0, len(line["xy"]) - 1)
        for first, offset in zip(words[::2], words[1::2]):
            east = np.sign(line["xy"][int(first) + 1, 0] - line["xy"][int(first), 0])
            south.add((line["route_id"], offset * east, line["lane"] * east) if east else ("alone", offset, 0))
    assert sorted(side for name, side, _ in south if name != "alone") == [-1, 0, 1]
    assert [side for name, side, _ in south if name == "alone"] == [0]
    assert len({lane for name, _, lane in south if name != "alone"}) == len({line["colour"] for line in written}) == 3


@pytest.mark.parametrize(("gap_m", "hub_in_east", "routes"), [(300, True, 1), (300, False, 0), (900, True, 0)])
def test_a_bus_turns_back_on_a_divided_road_only_near_a_hub(gap_m, hub_in_east, routes):
    """The eastern street meets only the eastbound side, so the way west leads through a gap further east."""
    ring = [(-2000, 0), (0, 0), (gap_m, 0), (gap_m, 20), (-2000, 20), (-2000, 0)]
    east, west = (0, -50), (-2000, -900)
    roads = lines(*zip(ring, ring[1:]), [(0, 0), east], [(-2000, 0), west], oneway=["yes"] * 5 + ["no"] * 2)
    home, hub = (west, east) if hub_in_east else (east, west)
    found = plan(Inputs(roads, points(home, people=[900]), points(hub)), {"max_walk_m": 100})
    assert found.figures["ROUTE_COUNT"] == routes


@pytest.mark.parametrize("by_budget", [False, True])
def test_a_sweep_keeps_to_each_of_its_limits_and_holds_the_plan(by_budget):
    result = plan(grid_town(4), wanted=["FRONTIER"], sweep_budget=by_budget, hub_cost=90_000)
    points_found = records(result, "FRONTIER")
    costs = [point["total_cost"] for point in points_found]
    assert min(costs) == approx(result.figures["OBJECTIVE"])
    if by_budget:
        assert len(costs) > 4 and costs == sorted(costs, reverse=True) and costs[0] > costs[-1]
        assert all(point["spending"] <= point["budget"] for point in points_found)
    else:
        assert [point["count"] for point in points_found] == [1, 2, 3, 4]


def far_village():
    return replace(star(0), demand=points((0, 0), (-1500, 0), people=[300, 100]))


@pytest.mark.parametrize(
    ("inputs", "rules", "limits", "message"),
    [
        (star(0), {"budget": 19_999}, {}, "Raise the budget to at least 20,000"),
        (star(0), {}, {"counts": (5, 5)}, "Lower it to 4"),
        (star(0), {}, {"counts": (0, 0)}, "Raise the number to at least 1"),
        (far_village(), {}, {"coverage": 0.9}, "Only 75% .* allow a longer walk"),
        (star(0), {}, {"coverage": 1, "fleet": 0, "counts": (1, 1)}, "coverage of 100%; the best has"),
        (replace(star(0), kept_routes=lines([(0, 0), (1000, 0)])), {}, {"fleet": 0}, "fleet to at least 1"),
        (replace(star(0), required_stops=points((0, 0), (500, 0))), {}, {"fleet": 0}, "features of “places”: 1, 2"),
        (replace(star(0), required_stops=points((-1900, 0))), {}, {}, "feature 1: This stop must be served"),
    ],
)
def test_a_limit_that_cannot_be_kept_is_named_with_its_remedy(inputs, rules, limits, message):
    with pytest.raises(PlannerError, match=message):
        plan(inputs, rules, limits)


def test_with_no_time_there_is_still_a_plan_within_the_limits():
    record = Record()
    result = plan(
        grid_town(5), {"budget": 150_000}, {"fleet": 2}, record, solve=SolveSettings(time_limit_s=0), effort=9
    )
    assert result.figures["SPENDING"] <= 150_000 and 0 < result.figures["VEHICLES"] <= 2
    assert "time limit ended the search" in said(record) and "shortest by distance" not in said(record)


# Seed 2 puts a stop on a street that leads only into a one-way trap, where no bus could turn.
@pytest.mark.parametrize("seed", [0, 1, 3, 4, 5, 6, 7])
def test_required_stops_anywhere_in_a_grid_are_served(seed):
    inputs, rng = grid_town(seed), np.random.default_rng(seed)
    wanted = points(*(rng.permutation(inputs.demand.points())[:4] + rng.uniform(-100, 100, (4, 2))), name=list("ABCD"))
    result = plan(replace(inputs, required_stops=wanted), {"budget": 400_000}, {"counts": (0, 2)}, effort=0.3)
    assert set("ABCD") <= {stop["name"] for stop in records(result, "STOPS")}


@pytest.mark.parametrize("oneway", ["yes", "-1", "no"])
def test_a_ring_road_with_no_junction_gets_a_loop(oneway):
    ring = lines([(0, 0), (2000, 0), (2000, 2000), (0, 2000), (0, 0)], oneway=[oneway])
    (loop,) = records(plan(Inputs(ring, points((2000, 2000), (2000, 0), people=[300, 200]), points((0, 0)))), "ROUTES")
    assert loop["length_m"] == approx(8000)
    assert oneway == "no" or shapely.is_ccw(shapely.linestrings(loop["xy"])) == (oneway == "yes")
