"""`locationallocation` and `travelmatrix` against spopt, QGIS's graph classes and each other."""

import csv
import itertools

import numpy as np
import pytest
from pytest import approx

from benchmarks import spopt_peer
from benchmarks.travel_matrix import qgis_matrix, sydney
from tests.layers import column, layer, opened, run

pytestmark = pytest.mark.usefixtures("plugin")

TOOL = "transitplanner:locationallocation"
CASES = [
    ({"COUNT": 4}, {"model": "PMedian", "p_facilities": 4}),
    ({"COUNT": 4, "PROBLEM": 2, "CUTOFF": 5000}, {"model": "MCLP", "p_facilities": 4, "service_radius": 5000}),
    ({"PROBLEM": 3, "CUTOFF": 5000}, {"model": "LSCP", "service_radius": 5000}),
    ({"COUNT": 4, "PROBLEM": 4}, {"model": "PCenter", "p_facilities": 4}),
    (
        {"COUNT": 4, "CAPACITY_FIELD": "room"},
        {"model": "PMedian", "p_facilities": 4, "facility_capacities": [300_000] * 16},
    ),
]


@pytest.fixture(scope="module")
def san_francisco(data, plugin):
    """The distances, the tracts' population, and our objective in each of the CASES."""
    costs, tracts = (next((data / "san_francisco").glob(f"SF_{name}_*")) for name in ("network", "demand"))
    with costs.open() as file:
        rows = sorted(csv.DictReader(file), key=lambda row: (row["DestinationName"], row["name"]))
    stores = layer("stores", "None", name=[row["name"] for row in rows[:16]], room=[300_000] * 16)
    table = {
        "COST_TABLE": str(costs),
        "ORIGIN_FIELD": "DestinationName",
        "DESTINATION_FIELD": "name",
        "COST_FIELD": "distance",
    }
    layers = {
        "DEMAND": str(tracts),
        "DEMAND_ID_FIELD": "NAME",
        "WEIGHT_FIELD": "POP2000",
        "CANDIDATES": stores,
        "SITE_ID_FIELD": "name",
    }
    results = [run({**table, **layers, **case, "MAX_GAP": 0, "OUTPUT": "TEMPORARY_OUTPUT"}, TOOL) for case, _ in CASES]
    assert {result["STATUS"] for result in results} == {"optimal"}
    travel = np.array([row["distance"] for row in rows], dtype=float).reshape(205, 16)
    return (
        travel,
        np.array([row["demand"] for row in rows[::16]], dtype=float),
        [result["OBJECTIVE"] for result in results],
    )


def test_san_francisco_equals_enumeration(san_francisco):
    travel, people, ours = san_francisco
    nearest = np.array([travel[:, sites].min(axis=1) for sites in itertools.combinations(range(16), 4)])
    assert [ours[0], ours[1], ours[3]] == approx(
        [(nearest @ people).min(), ((nearest <= 5000) @ people).max(), nearest.max(axis=1).min()]
    )


@pytest.mark.skipif(not spopt_peer.PYTHON.exists(), reason="spopt is not set up: run `make peers`")
def test_san_francisco_equals_spopt(san_francisco):
    travel, people, ours = san_francisco
    theirs = spopt_peer.solve(travel, people, [{**job, "solver": "CBC"} for _, job in CASES])
    assert ours == approx([result["objective"] for result in theirs])
    assert ours[4] > ours[0]  # the capacities bind


def test_the_matrix_on_sydney_agrees_with_qgis(data):
    layers = sydney(data, 25)
    parameters = {
        **dict(zip(("NETWORK", "ORIGINS", "DESTINATIONS"), layers)),
        "DEFAULT_DIRECTION": 0,
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    costs = column(run(parameters, "transitplanner:travelmatrix")["OUTPUT"], "cost")
    assert [np.inf if cost is None else cost for cost in costs] == approx(
        qgis_matrix(*layers).ravel().tolist(), rel=1e-5
    )


def test_the_matrix_serves_as_the_cost_table_and_gives_the_same_plan():
    sample = run(
        dict.fromkeys(("OUTPUT", "CANDIDATES", "ROADS", "ZONES"), "TEMPORARY_OUTPUT"), "transitplanner:sampledata"
    )
    roads = {
        "NETWORK": sample["ROADS"],
        "STRATEGY": 1,
        "SPEED_FIELD": "maxspeed",
        "DIRECTION_FIELD": "oneway",
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    matrix = run(
        {**roads, "ORIGINS": sample["ZONES"], "DESTINATIONS": sample["CANDIDATES"]}, "transitplanner:travelmatrix"
    )
    common = {
        "DEMAND": sample["ZONES"],
        "WEIGHT_FIELD": "population",
        "CANDIDATES": sample["CANDIDATES"],
        "COUNT": 4,
        "OUTPUT": "TEMPORARY_OUTPUT",
    }
    direct, tabled = run({**common, **roads}, TOOL), run({**common, "COST_TABLE": matrix["OUTPUT"]}, TOOL)
    assert (direct["OBJECTIVE"], column(direct["OUTPUT"], "site_id")) == (
        approx(tabled["OBJECTIVE"]),
        column(tabled["OUTPUT"], "site_id"),
    )


def test_the_zip_sites_ten_facilities_in_toyama(profile, data, tmp_path):
    town = {
        name: f"{data}/toyama/toyama.gpkg|layername={table}"
        for name, table in (("DEMAND", "population_250m"), ("CANDIDATES", "facilities"), ("NETWORK", "roads"))
    }
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "ALLOCATION", "PATHS")}
    result = profile.run(
        TOOL, {**town, **outputs, "WEIGHT_FIELD": "population", "COUNT": 10, "REPORT": tmp_path / "report.html"}
    )
    assert (result["STATUS"], result["SERVED"] + result["UNREACHABLE"]) == ("optimal", 459_003)
    assert sum(column(result["OUTPUT"], "load")) == sum(column(result["ALLOCATION"], "served")) == result["SERVED"]
    assert np.dot(column(result["PATHS"], "weight"), column(result["PATHS"], "cost")) == approx(result["OBJECTIVE"])
    chosen, homes = opened(result["OUTPUT"]), opened(result["ALLOCATION"])
    assert (chosen.featureCount(), homes.featureCount(), homes.crs().authid(), homes.renderer().type()) == (
        10,
        3872,
        "EPSG:6668",
        "RuleRenderer",
    )
