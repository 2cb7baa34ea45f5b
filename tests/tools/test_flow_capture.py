import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from pytest import approx

from tests.tables import lines, points, rows, said, shapes
from transit_planner_plugin.core.errors import CancelledError, PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.network import nearby
from transit_planner_plugin.network.settings import NetworkSettings
from transit_planner_plugin.planning.site_settings import SiteSettings
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.flow_capture import flows
from transit_planner_plugin.tools.flow_capture.case import read_case
from transit_planner_plugin.tools.flow_capture.run import run
from transit_planner_plugin.tools.flow_capture.settings import Capture, Inputs, Levels, Settings
from transit_planner_plugin.transit.pattern_settings import PatternSettings

READING = PatternSettings(("train",), "seq", "station", "stops")
ONE_SITE = SiteSettings("code", count=1)


def od(*trips):
    return rows("od", "origin destination trips", *trips)


def railway(codes="ABCD", **columns):
    """Stations a kilometre apart on one line."""
    xy = [(1000 * n, 0) for n in range(len(codes))]
    return Inputs(points(*xy, layer="stations", code=list(codes), **columns), lines(xy), od((codes[0], codes[-1], 100)))


def trains(**patterns):
    """express="AbcD" passes the stations in lower case."""
    calls = [
        (name, n, code.upper(), int(code.isupper())) for name, codes in patterns.items() for n, code in enumerate(codes)
    ]
    return rows("patterns", "train seq station stops", *calls)


def plan(inputs, sites=ONE_SITE, record=None, **settings):
    settings.setdefault("patterns", READING if inputs.patterns else None)
    return run(inputs, Settings(sites, **settings), record or Record(), Monitor(), {"FLOWS"})


def alone(inputs, **settings):
    """What each site would capture alone, leaving out those that capture nothing."""
    sites = plan(inputs, **settings).layers["SITES"].columns
    return {site: flow for site, flow in zip(sites["site_id"], sites["flow_alone"]) if flow}


def stops(inputs, **settings):
    return "".join(sorted(alone(inputs, capture=Capture.STOPS_ONLY, **settings)))


def test_a_trip_counts_once_and_not_at_all_if_its_express_passes():
    inputs = replace(
        railway(status=["excluded", "required", "required", "candidate"]), patterns=trains(local="ABCD", express="AbcD")
    )
    sites = SiteSettings("code", status_field="status", count=2)
    assert plan(inputs, sites).figures["OBJECTIVE"] == 100
    assert plan(inputs, sites, capture=Capture.STOPS_ONLY).figures["OBJECTIVE"] == 0


def test_travellers_change_trains_to_stop_least():
    assert stops(replace(railway("ABCDEFGHI"), patterns=trains(local="ABCDEFGHI", express="AbcdEfgH"))) == "AEHI"


def test_of_equally_few_stops_the_journey_with_fewer_changes_is_taken():
    patterns = trains(a="AB", b="BcD", through="AbCD")
    assert stops(replace(railway(), patterns=patterns)) == "ACD"


def test_nobody_rides_past_the_destination_to_come_back():
    inputs = replace(railway("ABCDEF"), od=od(("A", "E", 5)), patterns=trains(local="ABCDEF", express="AbcdeF"))
    assert stops(inputs) == "ABCDE"
    record = Record()
    inputs = replace(inputs, od=od(("A", "E", 5), ("A", "F", 1)), patterns=trains(local="EF", express="AbcdeF"))
    assert stops(inputs, record=record) == "AF"
    assert record.left_out[0].amounts.tolist() == [5]


def test_the_usual_pattern_fields_need_not_be_chosen():
    patterns = trains(local="ABCD", express="AbcD")
    usual = replace(
        patterns, columns=dict(zip(("train_type", "seq", "station_id", "stops"), patterns.columns.values()))
    )
    assert stops(replace(railway(), patterns=usual), patterns=PatternSettings()) == "AD"
    with pytest.raises(PlannerError, match="its order and its station among: train, seq"):
        stops(replace(railway(), patterns=patterns), patterns=PatternSettings())


def test_patterns_may_list_their_stops_only():
    inputs, reading = replace(railway(), patterns=trains(local="ABCD", express="AD")), replace(READING, stops_field="")
    assert stops(inputs, patterns=reading) == "AD"
    assert sorted(alone(inputs, patterns=reading)) == list("ABCD")


def test_routes_keep_to_the_lines_where_the_network_has_a_short_cut():
    stations = points((0, 0), (1000, 0), (2000, 0), (1000, 900), code=list("ABCX"))
    track = lines([(0, 0), (1000, 0), (2000, 0)], [(0, 0), (1000, 900), (2000, 0)])
    inputs = Inputs(stations, track, od(("A", "C", 9)))
    assert sorted(alone(inputs)) == list("ABC")
    assert sorted(alone(replace(inputs, patterns=trains(local="AXC")))) == list("ACX")
    assert sorted(
        alone(
            replace(
                inputs,
                candidates=points((0, 0), (1000, 0), (2000, 0), code=list("ABC")),
                patterns=trains(local="AB", other="BC"),
            )
        )
    ) == list("ABC")


def test_nobody_changes_where_tracks_meet_without_a_shared_station():
    stations = points((-900, 0), (900, 0), (0, -900), (0, 900), code=list("ABCD"))
    track = lines([(-900, 0), (0, 0), (900, 0)], [(0, -900), (0, 0), (0, 900)])
    record = Record()
    result = plan(
        Inputs(stations, track, od(("A", "B", 1), ("A", "D", 9)), patterns=trains(one="AB", two="CD")), record=record
    )
    assert (result.figures["OBJECTIVE"], result.figures["TOTAL_FLOW"]) == (1, 10)
    assert record.left_out[0].labels == ["A → D"]


def test_a_loop_line_is_ridden_through_its_first_station_without_a_change():
    ring = [(0, 0), (1000, 0), (1500, 2000), (-1500, 2000), (-1000, 0)]
    inputs = Inputs(
        points(*ring, code=list("ABCDE")), lines([*ring, ring[0]]), od(("E", "B", 10)), patterns=trains(loop="ABCDEA")
    )
    assert alone(inputs, levels=Levels(100, 50, 10)) == {"E": 10, "B": 10, "A": 1}


def test_one_way_patterns_may_stop_differently_in_each_direction():
    inputs = replace(railway(), od=od(("A", "D", 1), ("D", "A", 10)), patterns=trains(down="ABcD", up="DCbA"))
    assert alone(inputs, capture=Capture.STOPS_ONLY, patterns=replace(READING, one_way=True)) == {
        "A": 11,
        "D": 11,
        "B": 1,
        "C": 10,
    }


def test_rare_trains_can_be_left_out_by_name_or_by_number():
    patterns = trains(local="ABCD", Liner="AbcD")
    inputs = replace(railway(), patterns=replace(patterns, columns={**patterns.columns, "n": [80] * 4 + [2] * 4}))
    assert stops(inputs) == "AD"
    assert stops(inputs, patterns=replace(READING, skip="liner")) == "ABCD"
    assert stops(inputs, patterns=replace(READING, trains_field="n", min_trains=3)) == "ABCD"
    with pytest.raises(PlannerError, match=r"No pattern is called “Linear”\. Choose among: Liner, local"):
        stops(inputs, patterns=replace(READING, skip="Linear"))


def test_patterns_that_run_together_ask_for_more_fields():
    inputs = replace(
        railway(), patterns=rows("patterns", "train seq station stops", ("x", 1, "A", "○"), ("x", 1, "B", "レ"))
    )
    with pytest.raises(PlannerError, match="feature 2: Pattern “x” has the sequence number 1 twice"):
        plan(inputs)


def test_capture_levels_for_ends_changes_and_stops():
    inputs = replace(railway("ABCDE"), patterns=trains(express="AbC", local="CDE"))
    levels = Levels(100, 60, 25)
    assert alone(inputs, levels=levels, capture=Capture.STOPS_ONLY) == {"A": 100, "C": 60, "D": 25, "E": 100}
    assert alone(inputs, levels=levels)["B"] == 25


@pytest.mark.parametrize("seed", range(25))
def test_the_fewest_stops_equal_a_plain_search_along_the_line(seed):
    rng, codes = np.random.default_rng(seed), "ABCDEFGHIJ"
    patterns = {f"t{n}": "".join(c if rng.random() < 0.5 else c.lower() for c in codes) for n in range(3)}
    hops = nx.Graph()
    for pattern in (codes, *patterns.values()):
        nx.add_path(hops, filter(str.isupper, pattern))
    first, last = sorted(rng.choice(10, 2, replace=False))
    expected = nx.shortest_path_length(hops.subgraph(codes[first : last + 1]), codes[first], codes[last])
    inputs = replace(railway(codes), od=od((codes[last], codes[first], 1)), patterns=trains(local=codes, **patterns))
    assert len(stops(inputs)) == expected + 1


def test_platforms_with_one_id_are_one_site_and_one_interchange():
    stations = points((0, 0), (1000, 0), (1000, 80), (1000, 1000), (2000, 80), code=list("AXXBC"))
    track = lines([(0, 0), (1000, 0)], [(1000, 1000), (1000, 80), (2000, 80)])
    assert alone(Inputs(stations, track, od(("A", "B", 10), ("B", "C", 1)))) == {"X": 11, "B": 11, "A": 10, "C": 1}


def test_zones_that_are_not_stations_use_the_nearest_one():
    zones = shapes("zones", ["POLYGON((0 0, 200 0, 0 200, 0 0))", "POLYGON((2000 0, 2200 0, 2000 200, 2000 0))"])
    assert stops(replace(railway(), zones=zones, od=od((1, 2, 7)), patterns=trains(local="ABCD"))) == "ABC"


def test_stations_may_be_a_layer_of_their_own():
    shops = points((1000, 40), (2000, 40), code=["near B", "near C"])
    stations = railway().candidates
    inputs = Inputs(
        shops, railway().network, od((1, 4, 7)), stations, patterns=trains(express="AbCD"), stations=stations
    )
    assert alone(inputs, capture=Capture.STOPS_ONLY, station_id_field="code", capture_distance_m=50) == {"near C": 7}


ROADSIDE = Inputs(
    points((500, 30), (500, 140), (1000, 400), code=["beside", "back street", "far"]),
    lines([(0, 0), (1000, 0)], [(0, 0), (0, 150), (600, 150)], [(1000, 0), (1000, 500)]),
    od((1, 2, 50)),
    points((0, -10), (1000, -10), layer="zones"),
)


@pytest.mark.parametrize(("distance", "met"), [(0, ["beside"]), (31, ["beside"]), (140, ["back street", "beside"])])
def test_on_roads_sites_count_within_a_distance_of_the_route(distance, met):
    assert sorted(alone(ROADSIDE, capture_distance_m=distance)) == met


def test_when_no_trip_meets_a_site_the_remedy_is_given():
    with pytest.raises(PlannerError, match="Raise the capture distance"):
        plan(ROADSIDE, capture_distance_m=20)


def test_observed_routes_replace_the_od_table_and_add_up_on_the_map():
    routes = shapes(
        "routes", ["LINESTRING(0 0, 500 0, 1000 0)", "LINESTRING(1000 0, 500 0, 500 900)", None], volume=[10, 4, 3]
    )
    inputs = Inputs(points((250, 0), (510, 800), code=["west", "north"]), routes=routes)
    assert alone(inputs) == {"west": 10}
    assert alone(inputs, capture_distance_m=15) == {"west": 10, "north": 4}
    result = plan(inputs)
    flows = result.layers["FLOWS"].columns
    assert list(zip(flows["captured"], flows["missed"])) == [(10, 0), (10, 4), (0, 4)]
    assert result.figures["TOTAL_FLOW"] == 17


def test_links_carry_captured_and_missed_trips_and_are_cut_where_those_change():
    inputs = replace(railway("ABCDEF"), od=od(("A", "C", 100), ("D", "B", 7), ("D", "E", 3)))
    flows = plan(inputs, SiteSettings("code", count=1)).layers["FLOWS"]
    table = np.column_stack([flows.columns[name] for name in ("length_m", "captured", "missed")])
    assert table == approx(np.array([[1000, 100, 0], [1000, 107, 0], [1000, 7, 0], [1000, 0, 3], [1000, 0, 0]]))
    assert [line.length for line in flows.geometry] == approx([1000] * 5)


def test_existing_sites_are_free_and_required_ones_count():
    inputs = replace(
        railway(
            "ABCDEF", status=["既存", None, "", "Excluded", "candidate", " REQUIRED "], cost=[None, 1, 1, None, 2, 5]
        ),
        od=od(("A", "B", 50), ("C", "D", 9), ("D", "E", 20)),
    )
    result = plan(inputs, SiteSettings("code", "", "cost", "status", count=2, budget=7))
    chosen = result.layers["OUTPUT"].columns
    assert list(zip(chosen["site_id"], chosen["status"], chosen["flow_only"])) == [
        ("A", "existing", 50),
        ("E", "candidate", 20),
        ("F", "required", 0),
    ]
    assert (result.figures["SITE_COUNT"], result.figures["TOTAL_COST"]) == (2, 7)


def test_all_sites_are_ranked_by_flow_and_by_flow_per_cost():
    inputs = replace(railway(cost=[10, 100, 20, 0]), od=od(("A", "C", 60), ("B", "D", 40)))
    sites = plan(inputs, replace(ONE_SITE, cost_field="cost")).layers["SITES"].columns
    assert list(zip(sites["site_id"], sites["rank"])) == [("B", 1), ("C", 1), ("A", 3), ("D", 4)]
    assert np.array([sites["per_cost"], sites["cost_rank"]]) == approx(
        np.array([[1, 5, 6, np.nan], [3, 2, 1, np.nan]]), nan_ok=True
    )


def test_odd_rows_of_the_od_table_are_accounted_for():
    record = Record()
    trips = od(("A", "B", "10"), ("a ", "Ｂ", "5"), ("C", "C", 4), ("A", "Z", 6), ("A", "D", "*"), ("合計", None, 25))
    inputs = replace(railway(), od=trips)
    assert alone(inputs, record=record) == {"A": 15, "B": 15, "C": 4}
    assert plan(inputs).figures["TOTAL_FLOW"] == 25
    assert sorted(row for group in record.left_out for row in group.rows) == [3, 4, 5]
    for words in (
        "“Z”. They have 24.0% of all trips",
        "repeat a pair were added to it: 1",
        "at one place (16.0% of all)",
    ):
        assert words in said(record)


def test_feature_ids_that_match_by_chance_are_questioned():
    for numbers, warnings in (([1, 2, 3, 4], 0), ([4, 3, 2, 1], 1)):
        record = Record()
        plan(replace(railway(number=numbers), od=od((1, 2, 5))), SiteSettings(count=1), record)
        assert ["field “number” also holds" in text for text in record.warnings] == [True] * warnings


def test_an_unreachable_pair_is_listed_with_its_reason_and_stays_in_the_total():
    inputs = replace(
        railway(), network=lines([(0, 0), (1000, 0)], [(2000, 0), (3000, 0)]), od=od(("A", "B", 10), ("A", "D", 30))
    )
    result = plan(inputs, SiteSettings("code", count=4))
    left = result.layers["LEFT_OUT"].columns
    assert (left["id"], left["amount"], left["distance_m"]) == (["A → D"], [30], [None])
    assert "No route" in left["reason"][0]
    assert "10 of 40 trips" in result.report.answer


@pytest.mark.parametrize(
    ("change", "sites", "message"),
    [
        ({}, SiteSettings(count=1), "“A”, “D”.*That layer's field “code” has them"),
        ({"od": od(("A", "B", 0))}, ONE_SITE, "has no trips"),
        (
            {"candidates": railway(s=["除外"] * 4).candidates},
            SiteSettings("code", status_field="s", count=1),
            "Every site is excluded",
        ),
        ({"od": od()}, ONE_SITE, "Layer “od”: It has no rows"),
        ({"od": rows("od", "x y", (1, 2))}, ONE_SITE, "origin and destination fields among: x, y"),
        ({}, SiteSettings("name", count=1), "no field “name”. Choose one of: code, cost"),
        ({}, SiteSettings("code", status_field="code", count=1), "feature 1: “A” in field “code” is not a status"),
        ({}, SiteSettings("code", cost_field="cost", budget=1), "feature 2: This is the cheapest site.*at least 2"),
        ({"network": lines([(0, 0), (1000, 0)], [(2000, 0), (3000, 0)])}, ONE_SITE, "None of its trips has a route"),
    ],
)
def test_mistakes_name_their_cause(change, sites, message):
    with pytest.raises(PlannerError, match=message):
        plan(replace(railway(cost=[3, 2, 4, 5]), **change), sites)


def test_the_report_compares_the_plan_with_the_busiest_sites():
    inputs = replace(railway("ABCDEF"), od=od(("A", "C", 100), ("E", "F", 30)))
    report = plan(inputs, SiteSettings("code", count=2)).report
    assert report.answer == "2 sites capture 130 of 130 trips (100.0%)."
    assert "captures 30 more trips than taking the busiest sites first" in report.sections[1].blocks[0]


def test_cancel_is_heard_at_every_check_and_progress_only_rises():
    inputs = replace(railway(cost=[1, 2, 3, 4]), patterns=trains(local="ABCD"))
    settings = Settings(
        replace(ONE_SITE, cost_field="cost"),
        patterns=READING,
        capture_distance_m=5,
        network=NetworkSettings(tolerance_m=1, join_crossings=True),
    )
    calls, shown = itertools.count(), []
    run(inputs, settings, Record(), Monitor(lambda: next(calls) < 0, shown.append), {"FLOWS", "FRONTIER"})
    assert shown == approx(sorted(shown))
    for last in range(0, next(calls), 3):
        answers = itertools.chain([False] * last, itertools.repeat(True))
        with pytest.raises(CancelledError):
            run(inputs, settings, Record(), Monitor(answers.__next__), {"FLOWS", "FRONTIER"})


@pytest.mark.parametrize("seed", range(12))
def test_every_figure_and_field_follows_from_the_chosen_sites(seed):
    rng, codes = np.random.default_rng(seed), "ABCDEFGHI"
    rent, ends, volume = rng.integers(1, 9, 9), rng.integers(0, 9, (25, 2)), rng.uniform(1, 50, 25)
    trips = od(*((codes[a], codes[b], float(count)) for (a, b), count in zip(ends, volume)))
    limits = [{"count": 3}, {"budget": 9}, {"count": 2, "budget": 9}][seed % 3]
    settings = Settings(SiteSettings("code", cost_field="rent", **limits), levels=Levels(between_pct=40))
    inputs = replace(railway(codes, rent=rent.tolist()), od=trips)
    result = run(inputs, settings, Record(), Monitor(), {"FLOWS", "FRONTIER"})
    chosen, links, frontier = (result.layers[name].columns for name in ("OUTPUT", "FLOWS", "FRONTIER"))

    def captured(sites):
        at = np.array([codes.index(site) for site in sites], dtype=int)[:, None]
        level = np.where((at == ends[:, 0]) | (at == ends[:, 1]), 1, 0.4 * ((ends.min(1) < at) & (at < ends.max(1))))
        return volume * level.max(axis=0, initial=0)

    sites, figures, length_m = list(chosen["site_id"]), result.figures, 1000 * np.ptp(ends, axis=1)
    total = captured(sites).sum()
    assert [figures["OBJECTIVE"], figures["TOTAL_FLOW"]] == approx([total, volume.sum()])
    assert figures["SITE_COUNT"] == len(sites)
    assert figures["TOTAL_COST"] == sum(chosen["cost"]) == sum(rent[codes.index(site)] for site in sites)
    assert list(chosen["flow_alone"]) == approx([captured(site).sum() for site in sites])
    assert list(chosen["flow_only"]) == approx([total - captured(set(sites) - {site}).sum() for site in sites])
    assert links["captured"] @ links["length_m"] == approx(captured(sites) @ length_m, rel=1e-5)
    assert links["flow"] @ links["length_m"] == approx(volume @ length_m, rel=1e-5)
    assert frontier["captured"] == approx([captured(ids.replace(", ", "")).sum() for ids in frontier["site_ids"]])


def test_other_plans_and_the_frontier_are_left_out_with_a_warning_once_it_is_late(monkeypatch):
    inputs, wanted = railway(), ("OTHER_PLANS", "FRONTIER")
    settings, record = Settings(ONE_SITE, solve=SolveSettings(0)), Record()
    monkeypatch.setattr("transit_planner_plugin.tools.flow_capture.run._LEAST_S", 600)
    assert all(len(run(inputs, settings, Record(), Monitor(), wanted).layers[name]) for name in wanted)
    monkeypatch.setattr("transit_planner_plugin.tools.flow_capture.run._LEAST_S", -1)
    result = run(inputs, settings, record, Monitor(), wanted)
    assert [len(result.layers[name]) for name in ("OUTPUT", *wanted)] == [1, 0, 0]
    assert said(record).count("ran out before") == 1


def test_too_many_meetings_are_refused_before_most_are_found(monkeypatch):
    monkeypatch.setattr(flows, "MAX_MEETINGS", 8)
    inputs, progress = replace(railway(), od=od(*((a, b, 1) for a in "ABCD" for b in "ABCD"))), []
    with pytest.raises(PlannerError, match=r"too many to solve\. Use fewer sites"):
        read_case(inputs, Settings(ONE_SITE), Record(), Monitor(on_progress=progress.append))
    assert max(progress) < 0.85 + 0.15 / 4


def test_a_capture_distance_that_takes_in_too_much_is_refused_before_any_distance_is_measured(monkeypatch):
    monkeypatch.setattr(nearby, "MAX_NEAR_PAIRS", 10)
    assert alone(railway(), capture_distance_m=10)
    monkeypatch.delattr(nearby, "distance_m")
    with pytest.raises(PlannerError, match=r"stations.*Within 5,000 m.*shorter distance"):
        plan(railway(), capture_distance_m=5000)
