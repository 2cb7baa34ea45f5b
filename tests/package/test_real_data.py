"""The zip in `qgis_process`, on real data, against calculations that share no code with it."""

import csv
import itertools
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from benchmarks.data import assumed_keio_costs
from tests.layers import column, layer, opened, saved
from tests.models.test_flow_capture import problem_of, textbook_optimum

PATTERNS = {
    "PATTERN_FIELDS": "line_id;train_type",
    "PATTERN_SEQUENCE_FIELD": "seq",
    "PATTERN_STATION_FIELD": "station_id",
    "PATTERN_STOPS_FIELD": "stops",
    "PATTERN_SKIP": "KeioLiner",
}


def csv_rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.reader(file))[1:]


@pytest.fixture(scope="module")
def keio(data, tmp_path_factory):
    """Parameters for the Keio railway, with a field of assumed costs."""
    folder = data / "keio"
    source = opened(f"{folder}/keio.gpkg|layername=stations")
    ids, costs = column(source, "station_id"), assumed_keio_costs(csv_rows(folder / "od_synthetic.csv"))
    wkts = [feature.geometry().asWkt() for feature in source.getFeatures()]
    stations = layer(
        "stations", "Point", wkts, station_id=ids, name=column(source, "name"), assumed_cost=[costs[n] for n in ids]
    )
    return {
        "CANDIDATES": saved(stations, tmp_path_factory.mktemp("keio") / "stations.gpkg"),
        "SITE_ID_FIELD": "station_id",
        "SITE_COST_FIELD": "assumed_cost",
        "NETWORK": f"{folder}/keio.gpkg|layername=segments",
        "OD": folder / "od_synthetic.csv",
        "PATTERNS": folder / "stopping_patterns.csv",
        **PATTERNS,
    }


@pytest.fixture(scope="module")
def keio_paths(keio):
    """The Keio railway is a tree, so each trip has one route. Returns (stations on it, trips)."""
    tree = nx.Graph(zip(column(keio["NETWORK"], "from_id"), column(keio["NETWORK"], "to_id")))
    routes = dict(nx.all_pairs_shortest_path(tree))
    return [(routes[int(a)][int(b)], float(trips)) for a, b, trips in csv_rows(keio["OD"])]


def capture(profile, folder, parameters, *outputs):
    return profile.run(
        "transitplanner:flowcapture", {**parameters, **{name: folder / f"{name}.gpkg" for name in ("OUTPUT", *outputs)}}
    )


def test_keio_passing_with_a_count_equals_brute_force(profile, keio, keio_paths, tmp_path):
    result = capture(
        profile,
        tmp_path,
        {
            **keio,
            "FROM_NODE_FIELD": "from_id",
            "TO_NODE_FIELD": "to_id",
            "COUNT": 3,
            "REPORT": tmp_path / "report.html",
        },
        "FLOWS",
        "LEFT_OUT",
    )
    missed = np.array([[station not in path for station in range(1, 70)] for path, _ in keio_paths], dtype=float)
    trips = np.array([trips for _, trips in keio_paths])
    least = min((missed.T @ (missed * (trips * missed[:, first])[:, None])).min() for first in range(69))
    assert (result["STATUS"], result["OBJECTIVE"]) == ("optimal", approx(trips.sum() - least))

    loads = {}
    for path, volume in keio_paths:
        for hop in zip(path, path[1:]):
            loads[frozenset(hop)] = loads.get(frozenset(hop), 0) + volume
    links = zip(*(column(result["FLOWS"], field) for field in ("from_id", "to_id", "flow")))
    assert {frozenset((a, b)): flow for a, b, flow in links} == approx(loads)
    assert set(column(result["LEFT_OUT"], "reason")) == {"You asked to leave out “KeioLiner”."}
    assert "3 sites capture" in Path(result["REPORT"]).read_text(encoding="utf-8")
    chosen = opened(result["OUTPUT"])
    assert (chosen.crs().authid(), chosen.renderer().type(), chosen.labelsEnabled()) == (
        "EPSG:6677",
        "RuleRenderer",
        True,
    )


def test_keio_passing_with_a_budget_equals_the_textbook_mip(profile, keio, keio_paths, tmp_path):
    result = capture(profile, tmp_path, {**keio, "BUDGET": 120_000, "MAX_GAP": 0})
    level = [[station in path for station in range(1, 70)] for path, _ in keio_paths if path[0] < path[-1]]
    both_ways = {}
    for path, trips in keio_paths:
        both_ways[frozenset(path)] = both_ways.get(frozenset(path), 0) + trips
    volume = [both_ways[frozenset(path)] for path, _ in keio_paths if path[0] < path[-1]]
    problem = problem_of(volume, level, column(keio["CANDIDATES"], "assumed_cost"), budget=120_000)
    assert (result["STATUS"], result["OBJECTIVE"]) == ("optimal", approx(textbook_optimum(problem)))
    assert sum(column(result["OUTPUT"], "cost")) == result["TOTAL_COST"] <= 120_000


def test_keio_stops_only_bears_out_the_papers_findings(profile, keio, data, tmp_path):
    by_count = capture(profile, tmp_path, {**keio, "CAPTURE": 1, "COUNT": 5}, "SITES")
    express = {row[5] for row in csv_rows(keio["PATTERNS"]) if row[1] == "Express" and row[6] == "1"}
    assert set(column(by_count["OUTPUT"], "name")) <= express
    assert column(by_count["SITES"], "name")[0] == "明大前"

    by_budget = capture(profile, tmp_path, {**keio, "CAPTURE": 1, "BUDGET": 0.9 * by_count["TOTAL_COST"]})
    assert by_count["STATUS"] == by_budget["STATUS"] == "optimal"
    assert by_budget["OBJECTIVE"] > 0.93 * by_count["OBJECTIVE"]


def test_the_papers_journey_from_shibuya_to_higashi_fuchu(profile, keio, tmp_path):
    """With today's timetable the limited express also stops at Chitose-karasuyama."""
    (tmp_path / "od.csv").write_text("origin,destination,trips\n渋谷,東府中,1\n", encoding="utf-8")
    by_name = {"SITE_ID_FIELD": "name", "PATTERN_STATION_FIELD": "name", "OD": tmp_path / "od.csv"}
    sites = capture(profile, tmp_path, {**keio, **by_name, "CAPTURE": 1, "COUNT": 1}, "SITES")["SITES"]
    met = set(itertools.compress(column(sites, "name"), column(sites, "flow_alone")))
    assert met == {"渋谷", "下北沢", "明大前", "千歳烏山", "調布", "東府中"}


def test_chicago_routes_are_the_fastest_and_the_plan_is_proven(profile, data, tmp_path):
    folder = data / "chicago_sketch"
    links, nodes = (f"{folder}/chicago_sketch.gpkg|layername={name}" for name in ("links", "nodes"))
    network = {
        "NETWORK": links,
        "FROM_NODE_FIELD": "from_node",
        "TO_NODE_FIELD": "to_node",
        "LINK_COST_FIELD": "time_min",
        "DEFAULT_DIRECTION": 0,
    }
    result = capture(
        profile,
        tmp_path,
        {**network, "CANDIDATES": nodes, "SITE_ID_FIELD": "node_id", "OD": folder / "od.csv", "COUNT": 5},
        "FLOWS",
    )
    assert (result["STATUS"], result["TOTAL_FLOW"]) == ("optimal", approx(1_260_907, abs=1))

    graph = nx.DiGraph()
    graph.add_weighted_edges_from(zip(*(column(links, field) for field in ("from_node", "to_node", "time_min"))))
    minutes = {zone: nx.single_source_dijkstra_path_length(graph, zone) for zone in range(1, 388)}
    expected = sum(minutes[int(a)][int(b)] * float(trips) for a, b, trips in csv_rows(folder / "od.csv"))
    assert np.dot(column(result["FLOWS"], "flow"), column(result["FLOWS"], "time_min")) == approx(expected)
