import numpy as np
import pytest
import shapely
from pytest import approx

from tests.network.test_paths import random_town
from tests.tables import lines, points, travel
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.network import reduction
from transit_planner_plugin.network import travel as network_travel
from transit_planner_plugin.network.settings import NetworkSettings, Strategy
from transit_planner_plugin.tools.travel_matrix import pairs
from transit_planner_plugin.tools.travel_matrix.run import run
from transit_planner_plugin.tools.travel_matrix.settings import Inputs, Settings

ONE_WAY = NetworkSettings(direction_field="oneway")


def matrix(inputs, *wanted, **settings):
    return run(inputs, Settings(**settings), Record(), Monitor(), wanted)


def listed(result, layer="OUTPUT"):
    columns = result.layers[layer].columns
    return list(zip(columns["origin_id"], columns["destination_id"], columns["cost"]))


@pytest.fixture(autouse=True)
def small_blocks_on_a_reduced_graph(monkeypatch):
    monkeypatch.setattr(network_travel, "_CELLS_PER_BLOCK", 7)
    monkeypatch.setattr(reduction, "_CELLS_PER_BLOCK", 7)
    monkeypatch.setattr(reduction, "_SEARCHES_WORTH_REDUCING", 1)
    monkeypatch.setattr(reduction, "_WORK_WORTH_SWEEPING", 1)


def town(seed, origins):
    """Points beside a random network, and their costs found path by path on the whole graph."""
    _, _, drawn, columns = random_town(seed)
    roads, xy = lines(*drawn, **columns), np.random.default_rng(seed + 99).uniform(0, 2000, (9, 2))
    expected = travel(roads, xy, direction_field="oneway")[:origins, origins:]
    return Inputs(points(*xy[:origins]), points(*xy[origins:]), roads), expected


@pytest.mark.parametrize("origins", [3, 6])
@pytest.mark.parametrize("seed", range(8))
def test_costs_and_paths_agree_with_routes_found_one_by_one(seed, origins):
    inputs, expected = town(seed, origins)
    result = matrix(inputs, "PATHS", network=ONE_WAY)
    assert result.layers["OUTPUT"].columns["cost"] == approx(expected.ravel())
    for (a, b, cost), line in zip(listed(result, "PATHS"), result.layers["PATHS"].geometry):
        ends = [inputs.origins.points()[a - 1], inputs.destinations.points()[b - 1]]
        assert (line.length, shapely.get_coordinates(line)[[0, -1]]) == (approx(cost, abs=0.03), approx(np.array(ends)))


@pytest.mark.parametrize(("cutoff", "nearest"), [(1500, None), (None, 2), (1500, 1), (None, 99)])
@pytest.mark.parametrize("origins", [3, 6])
@pytest.mark.parametrize("seed", range(3))
def test_a_cutoff_and_the_nearest_keep_just_those_pairs_in_order(seed, origins, cutoff, nearest):
    inputs, expected = town(seed, origins)
    wanted = [
        (a + 1, b + 1, approx(row[b]))
        for a, row in enumerate(expected)
        for b in np.argsort(row)[:nearest]
        if row[b] < (cutoff or np.inf)
    ]
    result = matrix(inputs, network=ONE_WAY, cutoff=cutoff, nearest=nearest)
    assert listed(result) == wanted
    assert set(result.layers["LEFT_OUT"].columns["feature_id"]) == set(range(1, origins + 1)) - {
        a for a, _, _ in wanted
    }


def test_a_pair_without_a_way_has_no_cost_and_a_reason():
    roads = lines([(0, 0), (1000, 0)], [(0, 900), (1000, 900)])
    result = matrix(Inputs(points((400, 30)), points((600, 30), (400, 30), (0, 900), (0, 50_000)), roads))
    columns = result.layers["OUTPUT"].columns
    assert columns["cost"] == approx([260, 0, np.inf, np.inf])
    assert list(columns["reason"]) == [None, None, "No route leads there.", "The destination was left out."]
    assert (result.figures["PAIRS"], result.figures["UNREACHABLE"]) == (2, 2)


def test_routes_may_be_kept_out_of_the_points_nodes():
    roads = lines([(0, 0), (100, 0), (200, 0)], [(0, 0), (0, 50), (200, 50), (200, 0)])
    result = matrix(
        Inputs(points((0, 0), (100, 0), (200, 0)), network=roads), network=NetworkSettings(no_through_zones=True)
    )
    assert result.layers["OUTPUT"].columns["cost"][:3] == approx([0, 100, 300])


def test_without_a_network_costs_are_straight_lines():
    result = matrix(
        Inputs(points((0, 0), (3000, 4000))), "PATHS", network=NetworkSettings(Strategy.FASTEST, default_speed_kmh=5)
    )
    assert listed(result) == [(1, 1, 0), (1, 2, approx(60)), (2, 1, approx(60)), (2, 2, 0)]
    assert (result.figures["UNIT"], result.layers["PATHS"].geometry[1].length) == ("min", 5000)


def test_a_request_that_is_too_large_is_refused_before_the_network_is_read():
    many = points(*np.zeros((4000, 2)))
    with pytest.raises(PlannerError, match=r"about 16,000,000 rows, and the limit is 10,000,000\. Set a cutoff"):
        matrix(Inputs(many, network=points((0, 0))))
    with pytest.raises(PlannerError, match="too many to search"):
        pairs.check_work(200_000, 200_000, 0)


def test_a_cutoff_that_keeps_too_much_is_refused_early():
    def blocks():
        for row in range(20):
            yield np.array([row]), np.arange(100), np.zeros((1, 100))
        raise AssertionError("the refusal came late")

    with pytest.raises(PlannerError, match="about 100,000 rows"):
        pairs.select(blocks(), (1000, 100), 5.0, None, most=10_000)


def test_the_nearest_survive_the_trimming_of_what_is_held():
    cost = -np.sort(-np.random.default_rng(0).random((40, 30)), axis=1)
    blocks = ((np.arange(40), np.array([column]), cost[:, [column]]) for column in range(30))
    assert pairs.select(blocks, cost.shape, np.inf, 2, most=100)[2] == approx(cost[:, :-3:-1].ravel())
