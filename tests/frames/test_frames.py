import datetime
import inspect
import json
import os
import sys
from pathlib import Path

import geopandas
import networkx
import pandas
import pytest
from shapely import LineString, Point

from tests import counted_town
from tests.feed_files import feed
from tests.scenarios import calls
from transit_planner_plugin import frames


def abcd(**more):
    """A line A–B–C–D with a station each kilometre. C meets most trips; A and C meet all."""
    stations = {"code": list("ABCD"), "geometry": [Point(x, 0) for x in range(0, 4000, 1000)]}
    return {
        "candidates": geopandas.GeoDataFrame(stations, crs=6677),
        "site_id_field": "code",
        "network": geopandas.GeoSeries([LineString([(0, 0), (3000, 0)])], crs=6677),
        "od": pandas.DataFrame({"origin": list("AAC"), "destination": list("DBD"), "trips": [100, 20, 30]}),
        "count": 1,
        **more,
    }


def test_a_tool_takes_frames_and_gives_frames_figures_and_a_report():
    inputs = abcd(count=2)
    before = inputs["candidates"].copy()
    result = frames.flowcapture(**inputs)
    assert (result.objective, result.status, len(result.output), len(result.left_out)) == (150, "optimal", 2, 0)
    assert result.flows["flow"].tolist() == [120, 100, 130]
    assert result.answer.startswith("2 sites capture 150") and result.report.startswith("<!")
    assert inputs["candidates"].equals(before) and "qgis" not in sys.modules


def test_outputs_that_cost_time_are_made_on_request():
    assert frames.flowcapture(**abcd()).frontier is None
    assert type(frames.flowcapture(**abcd(), outputs=["frontier"]).frontier) is pandas.DataFrame


def test_each_output_is_in_the_crs_of_its_input_and_carries_its_columns():
    stations = abcd()["candidates"].to_crs(4326).assign(opened=pandas.Timestamp("2020-04-01"), flow=None)
    result = frames.flowcapture(**abcd(candidates=stations.rename_geometry("place")))
    assert (result.sites.crs.to_epsg(), result.flows.crs.to_epsg()) == (4326, 6677)
    sites = result.sites.sort_values("site_id", ignore_index=True)
    assert sites.geometry.geom_equals_exact(stations.geometry, 1e-9).all()
    assert sites["opened"].equals(stations["opened"]) and sites["code"].tolist() == list("ABCD")


def test_a_named_index_is_a_field_and_a_numbered_one_gives_the_ids():
    stations = abcd()["candidates"]
    assert frames.flowcapture(**abcd(candidates=stations.set_index("code"))).objective == 130
    numbered = frames.travelmatrix(origins=stations.set_axis([7, 9, 11, 13]), nearest=1, destinations=stations[:1])
    assert numbered.output["origin_id"].tolist() == [7, 9, 11, 13]


def test_missing_values_of_every_kind_are_left_out_and_listed():
    od = pandas.DataFrame({"origin": ["A", pandas.NA, None], "destination": list("DBD"), "trips": [100, 20, 30]})
    result = frames.flowcapture(**abcd(od=od))
    assert (result.objective, result.left_out["feature_id"].tolist()) == (100, [1, 2])


def test_files_are_read_as_in_qgis(tmp_path):
    (tmp_path / "od.csv").write_bytes("乗降調査\n発駅;着駅;人数\nＡ;Ｄ;１００\nC;D;30\n".encode("cp932"))
    abcd()["candidates"].to_file(tmp_path / "駅.gpkg", layer="stations")
    fields = {"origin_field": "発駅", "destination_field": "着駅", "flow_field": "人数"}
    files = {"od": tmp_path / "od.csv", "candidates": f"{tmp_path / '駅.gpkg'}|layername=stations"}
    assert frames.flowcapture(**abcd(**files, **fields)).objective == 130


def test_a_workbook_is_read(tmp_path):
    geopandas.GeoDataFrame(abcd()["od"], geometry=[None] * 3, crs=6677).to_file(tmp_path / "od.xlsx", driver="XLSX")
    assert frames.importod(input=tmp_path / "od.xlsx").output["flow"].sum() == 150
    (tmp_path / "cut.xls").write_bytes(b"\xd0\xcf\x11\xe0 and no more")
    with pytest.raises(frames.PlannerError, match="xls” is damaged"):
        frames.importod(input=tmp_path / "cut.xls")


def test_published_workbooks_give_their_totals():
    if not (data := os.environ.get("TRANSIT_PLANNER_DATA")):
        pytest.skip("TRANSIT_PLANNER_DATA does not name the folder of data sets (see docs/data.md)")
    assert frames.importod(input=Path(data, "bart", "Ridership_201806.xlsx")).total_flow == pytest.approx(
        420_286, abs=1
    )


def test_a_date_may_be_a_date_or_text():
    sample = frames.sampledata(outputs=["register"])
    days = ("2025-03-31", datetime.date(2025, 3, 31), pandas.Timestamp("2025-03-31"))
    assert len({frames.fitfailures(register=sample.register, end_date=day).weibull_a for day in days}) == 1


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        ({"COUNT": 2}, TypeError, "Did you mean 'count'"),
        ({"outputs": "frontiers"}, ValueError, "has no output 'frontiers'"),
        ({"count": 1.5}, frames.PlannerError, "count must be a whole number"),
        ({"capture": 2}, frames.PlannerError, "from 0 to 1, not 2"),
        ({"budget": "much"}, frames.PlannerError, "budget must be a number"),
        ({"walking": "no"}, frames.PlannerError, "True or False"),
        ({"candidates": None}, frames.PlannerError, "Choose the possible sites"),
        ({"candidates": [1]}, frames.PlannerError, "data frame or the path"),
        ({"candidates": "nowhere.gpkg"}, frames.PlannerError, "cannot be opened"),
        ({"candidates": abcd()["candidates"].set_crs(None, allow_override=True)}, frames.PlannerError, "no CRS"),
        ({"candidates": abcd()["candidates"][:0]}, frames.PlannerError, "“candidates”: It has no features"),
        ({"od": abcd()["od"].set_axis(list("aab"), axis=1)}, frames.PlannerError, "named “a”"),
        ({"site_id_field": "name"}, frames.PlannerError, "There is no field “name”"),
    ],
)
def test_mistakes_are_named(change, error, message):
    with pytest.raises(error, match=message):
        frames.flowcapture(**abcd(**change))


def test_it_speaks_japanese():
    frames.set_language("ja")
    try:
        assert "トリップ" in frames.flowcapture(**abcd()).answer
    finally:
        frames.set_language("en")
    with pytest.raises(ValueError, match="no translation"):
        frames.set_language("tlh")


def test_every_released_parameter_is_a_keyword_with_help():
    """The names are those that `make docs` records for Processing."""
    for path in (Path(__file__).parents[1] / "algorithms" / "public_names").glob("*.json"):
        names = json.loads(path.read_text(encoding="utf-8"))
        if path.stem in frames.__all__:
            tool = getattr(frames, path.stem)
            inputs = [key[10:] for key in names if key.startswith("parameter ") and f"result {key[10:]}" not in names]
            keywords = inspect.signature(tool).parameters
            assert [name for name in inputs if name.lower() not in keywords or name.lower() not in tool.__doc__] == []
            assert {keyword.kind for keyword in keywords.values()} == {inspect.Parameter.KEYWORD_ONLY}
        else:
            assert "result LAYOUT" in names or "parameter map:Printed map" in names, path.stem


def test_a_scenario_passes_from_one_function_to_the_next(tmp_path):
    path = tmp_path / "today.gpkg"
    path.write_bytes(frames.importgtfs(feeds=[feed(tmp_path / "feed.zip")], outputs=["scenario_file"]).scenario_file)
    assert geopandas.read_file(path, layer="stops")["name"].tolist() == ["西口", "髙島①", "東口"]
    assert calls(frames.exportgtfs(scenario=path).output) == calls(tmp_path / "feed.zip")


@pytest.fixture(scope="module")
def town(tmp_path_factory):
    homes = geopandas.GeoSeries(list(map(Point, counted_town.HOMES)), crs=4326)
    return {
        "scenario": counted_town.timetable(tmp_path_factory.mktemp("town") / "feed.zip"),
        "demand": geopandas.GeoDataFrame({"people": [9000, 7000, 8000]}, geometry=homes),
        "weight_field": "people",
    }


def test_a_scenario_is_called_after_its_file_as_in_qgis(town, tmp_path):
    def made(**more):
        return frames.importgtfs(feeds=town["scenario"], outputs="scenario_file", **more).scenario_file

    unnamed, named = made(), made(scenario_name="Plan A")
    (tmp_path / "現況.gpkg").write_bytes(unnamed)
    (tmp_path / "a.gpkg").write_bytes(named)
    given = {**town, "scenario": tmp_path / "現況.gpkg", "alternatives": [tmp_path / "a.gpkg", unnamed, unnamed]}
    assert frames.comparescenarios(**given).output["scenario"].tolist() == ["現況", "Plan A", "feed", "feed (2)"]


def test_bytes_are_not_taken_for_a_list_of_files():
    with pytest.raises(frames.PlannerError, match="Give the path of a file for feeds"):
        frames.importgtfs(feeds=b"PK")


@pytest.mark.parametrize("name", [name for name in counted_town.FILES if ".xls" in name or "Shift" in name])
def test_the_table_of_riders_may_be_saved_as_in_qgis(name, town, tmp_path):
    (tmp_path / name).write_bytes(counted_town.FILES[name])
    routes = frames.comparescenarios(**town, counts=tmp_path / name).by_route
    assert dict(zip(routes["route_id"], routes["observed"])) == counted_town.RIDERS


def osmnx_graph():
    """One way from a to b, 1,000 m; both ways round by c, with a bend."""
    graph = networkx.MultiDiGraph(crs="EPSG:6677")
    graph.add_nodes_from([(1, {"x": 0, "y": 0}), (2, {"x": 1000, "y": 0}), (3, {"x": 1000, "y": 500})])
    bend = LineString([(1000, 500), (0, 500), (0, 0)])
    graph.add_edge(1, 2, highway="primary", oneway=True, maxspeed=["60", "80"], osmid=[7, 8])
    for u, v, more in ((2, 3, {}), (3, 2, {}), (3, 1, {"geometry": bend}), (1, 3, {"geometry": bend.reverse()})):
        graph.add_edge(u, v, highway="tertiary", oneway=False, reversed=u > v, osmid=9, **more)
    return graph


@pytest.mark.parametrize(
    ("more", "costs"),
    [({}, [1000, 2000]), ({"travel_mode": 1}, [1000, 1000]), ({"travel_mode": 2, "strategy": 1}, [1, 3])],
)
def test_a_network_may_be_a_graph_and_comes_back_as_one(more, costs):
    ends = geopandas.GeoSeries([Point(0, 0), Point(1000, 0)], crs=6677)
    built = frames.streetgraph(network=osmnx_graph(), **more)
    a, b = (next(n for n, at in built.nodes(data=True) if abs(at["x"] - x) + abs(at["y"]) < 0.01) for x in (0, 1000))
    found = [networkx.dijkstra_path_length(built, *pair, "cost") for pair in ((a, b), (b, a))]
    assert found == pytest.approx(costs, rel=1e-3) and built.graph["crs"].to_epsg() == 6677
    assert frames.travelmatrix(origins=ends, network=osmnx_graph(), **more).output["cost"][
        1:3
    ].tolist() == pytest.approx(found)
    again = frames.travelmatrix(origins=ends, network=built, link_cost_field="cost")
    assert again.output["cost"][1:3].tolist() == pytest.approx(found)


def test_heights_and_nested_fields_are_read():
    rules = [[{"access_type": "denied", "when": {"heading": "backward"}}]]
    columns = {
        "class": ["primary"],
        "access_restrictions": rules,
        "geometry": [LineString([(0, 0, 0), (1000, 0, 100)])],
    }
    given = {"network": geopandas.GeoDataFrame(columns, crs=6677)}
    assert frames.streetgraph(**given, travel_mode=2).number_of_edges() == 1
    walked = frames.streetgraph(**given, travel_mode=1, slope=True)
    assert sorted(cost for *_, cost in walked.edges(data="cost")) == pytest.approx([1000, 1419], abs=1)
