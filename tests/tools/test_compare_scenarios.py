"""Two spokes from a centre, where everybody goes."""

import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from tests.bus_towns import records
from tests.tables import points, rows, said, shapes
from tests.timetables import compare, route, scenario, spoke, town
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.planning.fleet import schedule, with_blocks
from transit_planner_plugin.planning.fleet_settings import FleetRules
from transit_planner_plugin.planning.riders import market
from transit_planner_plugin.planning.trip_settings import TripSettings

HOURLY = np.arange(390, 1200, 60)
EAST, NORTH = route("E", spoke(6), HOURLY, 25), route("N", spoke(4, 0, 1), HOURLY + 10, 20)
TODAY = scenario(EAST, NORTH)
TOWN = town(*spoke(6)[1:], *spoke(4, 0, 1)[1:])
COUNTS = rows("counts", "route riders", ("E", 90), ("Line N", 210))


@pytest.fixture(autouse=True)
def small_sample(monkeypatch):
    monkeypatch.setattr(market, "TUNING", replace(market.TUNING, tours_a_home=(24, 300)))


def column(result, name, layer="OUTPUT"):
    return [row[name] for row in records(result, layer)]


def test_money_by_hand():
    loop = route("L", [(0, 0), (3000, 0), (3000, 3000), (0, 3000), (0, 0)], 420 + 30 * np.arange(24), kmh=18)
    result = compare(town((3000, 0)), scenario(loop), total=200, money={"fare": 200}, fleet=FleetRules(600))
    (row,) = records(result, "OUTPUT")
    assert (row["vehicles"], row["year_vehicle_km"], row["year_cost"]) == approx((2, 86_400, 34.56e6))
    assert (row["year_riders"], row["recovery"], row["subsidy_per_rider"]) == approx((60_000, 34.72, 376), abs=0.01)
    assert row["co2_kg"] == approx(288 * 0.85)


def test_costs_are_by_km_hour_bus_and_driver_or_scaled_to_last_year():
    units = {"per_km": 100, "per_hour": 3000, "per_vehicle": 8000, "per_driver": 500}
    (row,) = records(compare(TOWN, TODAY, money=units), "OUTPUT")
    assert row["cost"] == approx(100 * 280 + 3000 * 14 + 8000 * 2 + 500 * row["drivers"])
    result = compare(TOWN, TODAY, scenario(EAST, name="East"), money={"last_year": 30e6})
    assert column(result, "year_cost") == approx([30e6, 18e6])


def test_today_is_met_in_total_and_by_route():
    record = Record()
    assert compare(TOWN, TODAY, total=300, record=record).figures["RIDERS"] == approx(300)
    assert "may well be wrong by half" in said(record)
    result = compare(replace(TOWN, counts=COUNTS), TODAY)
    assert column(result, "riders", "BY_ROUTE") == approx([90, 210]) == column(result, "observed", "BY_ROUTE")
    # The homes' riders are the model's own, before what it misses is added.
    assert column(result, "riders", "BY_DISTRICT") == approx([300], rel=0.005)
    trips = records(result, "TRIPS")
    assert sum(row["riders"] for row in trips if row["route_id"] == "E") == approx(90, rel=0.02)


@pytest.mark.parametrize(
    ("table", "settings"),
    [
        (rows("c", "路線名 年間利用者数", ("Ｌｉｎｅ　Ｅ", "27,000"), ("Line N", "６３０００"), ("合計", 90_000)), {}),
        (rows("c", "路線名 利用者数 1日平均", ("E", 27_000, 90), ("N", 63_000, 210)), {}),
        (rows("c", "路線名 利用者数（人／年）", ("E", 27_000), ("N", 63_000)), {}),
        (rows("c", "路線名 年間輸送人員（千人）", ("E", 27), ("N", 63)), {}),
        (rows("c", "route R5年間乗客", ("E", 27_000), ("N", 63_000)), {"counts": {"riders_field": "R5年間乗客"}}),
        (rows("c", "route riders", ("N", 63_000), ("E", 27_000)), {"counts": {"is_yearly": True}}),
        (rows("c", "a b", ("E", 40), ("E", 50), ("N", 210)), {"counts": {"route_field": "a", "riders_field": "b"}}),
        (rows("c", "route riders", ("E", 90), ("N", None), ("Z", 5)), {"total": 300}),
    ],
)
def test_counts_as_offices_keep_them(table, settings):
    assert column(compare(replace(TOWN, counts=table), TODAY, **settings), "riders", "BY_ROUTE") == approx([90, 210])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (rows("tally", "route riders", ("Z", 5)), "tally.*“Z”.*such as “Line E”"),
        (rows("tally", "route riders", ("E", 0)), "tally.*counts no riders"),
        (rows("tally", "route riders", ("E", -5)), "tally"),
        (rows("tally", "route 利用者数（人／月）", ("E", 5)), "tally.*neither a day nor a year"),
        (rows("tally", "route 利用者数（％）", ("E", 5)), "tally.*no field “riders”"),
        (rows("tally", "a riders", ("E", 5)), "tally.*no field “route”"),
    ],
)
def test_bad_counts_name_their_table(table, words):
    with pytest.raises(PlannerError, match=words):
        compare(replace(TOWN, counts=table), TODAY)


@pytest.mark.parametrize(
    "more",
    [
        {"stop_counts": rows("stops", "stop riders", ("6000 0", 100), ("1000 0", 5))},
        {"rider_od": rows("od", "origin destination riders", ("6000 0", "0 0", 100), ("1000 0", "0 0", 5))},
    ],
)
def test_counts_at_stops_move_the_riders_to_them(more):
    far = shapes("districts", ["POLYGON((5500 -500, 7000 -500, 7000 500, 5500 500, 5500 -500))"], name=["Far"])
    before, after = (
        column(compare(replace(TOWN, districts=far, **own), TODAY, total=600), "riders", "BY_DISTRICT")[1]
        for own in ({}, more)
    )
    assert before < 150 and after == approx(200, rel=0.1)


FAR = route("F", [(0, 0), (-4000, 0), (-8000, 0)], HOURLY, 30)


@pytest.mark.parametrize(
    "more",
    [
        {"rider_od": rows("od", "origin destination riders", ("6000 0", "0 0", 100), ("0 0", "6000 0", 100))},
        {"stop_counts": rows("s", "stop riders", ("-8000 0", 90), *((own.id, 10) for own in TODAY.timetable.stops))},
    ],
)
def test_a_table_of_stops_by_itself_gives_the_total(more):
    result = compare(replace(TOWN, **more), scenario(EAST, NORTH, FAR))
    assert result.figures["RIDERS"] == approx(200)
    assert "the counts are missed by" in result.report.sections[0].blocks[1]


def test_the_rest_of_a_total_is_no_count():
    record = Record()
    layers = replace(TOWN, counts=rows("c", "route riders", ("E", 90)))
    result = compare(layers, scenario(EAST, NORTH, FAR), total=300, record=record)
    assert column(result, "observed", "BY_ROUTE") == approx([90, math.nan, math.nan], nan_ok=True)
    assert "wrong by half: Line N, Line F" in said(record)
    taxi = scenario(EAST, areas=np.array([shapely.box(-500, -500, 500, 5000)]))
    assert column(compare(layers, taxi, total=130), "riders", "BY_ROUTE") == approx([90, 40])
    compare(layers, TODAY, total=90, record=record)
    assert "The total leaves no riders" in said(record)


def test_riders_on_demand_are_counted_only_if_today_has_such_rides():
    record = Record()
    layers = replace(TOWN, counts=rows("c", "route riders", ("E", 90), ("デマンド交通", 40)))
    compare(layers, scenario(EAST), record=record)
    assert "are not in “Today”: “デマンド交通”" in said(record)
    taxi = scenario(EAST, areas=np.array([shapely.box(-500, -500, 500, 5000)]))
    assert column(compare(layers, taxi), "observed", "BY_ROUTE") == approx([90, 40])


@pytest.mark.parametrize("key", ["E", "next:E"])
def test_a_cut_to_a_few_trips_is_warned_of(key):
    record = Record()
    few = replace(route("E", spoke(6), HOURLY[::6], 25), id=key)
    compare(TOWN, TODAY, scenario(few, NORTH), total=300, record=record)
    assert "Lean to the smaller change for: Line E." in said(record)


def test_an_id_that_two_feeds_use_is_warned_of():
    record = Record()
    today = scenario(replace(EAST, id="a:1", feed="a"), replace(NORTH, id="b:1", feed="b"))
    compare(replace(TOWN, counts=rows("c", "route riders", (1, 90))), today, record=record)
    assert "counted together: “1”" in said(record)


def test_routes_with_new_ids_keep_their_counts():
    today = scenario(EAST, NORTH, FAR)
    again = scenario(*(replace(own, id=f"next:{own.id}") for own in today.timetable.routes), name="Again")
    result = compare(replace(TOWN, counts=rows("c", "route riders", ("E", 90), ("N", 210), ("F", 100))), today, again)
    assert column(result, "riders", "BY_ROUTE") == approx([90, 210, 100] * 2)
    assert [row[2] for row in result.report.sections[-1].blocks[0].rows] == ["0"] * 3


def test_other_blocks_are_warned_of():
    blocked = with_blocks(TODAY.timetable, schedule(TODAY.timetable, FleetRules(), Monitor()))
    bare = [
        (own, replace(line, stop_times=replace(line.runs, trips=[trip._replace(block="") for trip in line.runs.trips])))
        for own, line in blocked.patterns
    ]
    record = Record()
    today = replace(TODAY, timetable=blocked.with_patterns(bare))
    compare(TOWN, today, replace(today, name="Same"), replace(today, name="Blocks", timetable=blocked), record=record)
    assert [own.split(",")[0] for own in record.warnings if "other blocks" in own] == ["In “Blocks”"]


def test_a_district_bears_the_cost_of_the_routes_that_it_rides():
    north = shapes("districts", ["POLYGON((-500 500, 500 500, 500 5000, -500 5000, -500 500))"], name=["North"])
    result = compare(replace(TOWN, districts=north, counts=COUNTS), TODAY, money={"fare": 100})
    whole, own = records(result, "BY_DISTRICT")[:2]
    assert (own["vehicle_km"], own["cost"], own["year_revenue"]) == approx((112, 400 * 112, 300 * 21_000), rel=0.01)
    assert whole["cost"] == approx(400 * 280)


def test_an_od_table_says_where_people_go():
    zones = points((0, 0), (6000, 0), (0, 4000), layer="zones", id=list("CEN"))
    od = rows("od", "origin destination trips", ("E", "C", 1000))
    layers = replace(TOWN, destinations=None, od=od, zones=zones)
    result = compare(layers, TODAY, total=50, trips=TripSettings(zone_id_field="id"))
    assert column(result, "riders", "BY_ROUTE") == approx([50, 0], abs=1e-6)


def test_without_counts_there_is_only_service_and_access():
    record = Record()
    result = compare(TOWN, TODAY, scenario(EAST, name="East"), money={"fare": 200}, record=record)
    for layer in ("OUTPUT", "BY_ROUTE", "BY_DISTRICT", "TRIPS"):
        for row in records(result, layer):
            unknown = [row.get(name) for name in ("riders", "revenue", "recovery", "subsidy", "benefit", "peak_load")]
            assert all(value is None or math.isnan(value) for value in unknown)
    assert (column(result, "coverage"), column(result, "lost")) == (approx([100, 60]), [0, 2000])
    assert "No riders were counted" in said(record)


def test_today_beside_itself_changes_nothing():
    result = compare(replace(TOWN, counts=COUNTS), TODAY, replace(TODAY, name="Again"), money={"fare": 150})
    today, again = records(result, "OUTPUT")
    assert {**again, "scenario": "Today"} == today
    assert not any(again[name] for name in again if name.endswith(("_change", "_low", "_high")))
    assert set(column(result, "outcome", "CHANGES")) == {"same"}


@pytest.mark.parametrize("seed", range(8))
def test_removing_a_trip_never_helps_anyone(seed):
    rng = np.random.default_rng(seed)
    paths = spoke(5), spoke(3, 0, 1), [(0, 3000), (2000, 2000), (3000, 0), (5000, 0)]
    today = scenario(*(route(str(n), own, np.sort(rng.integers(360, 1200, 4)), 40) for n, own in enumerate(paths)))
    lines = today.timetable.patterns
    cuts = []
    for n in rng.choice(len(lines), 3, replace=False):
        fewer = replace(lines[n][1], stop_times=lines[n][1].stop_times.take(np.sort(rng.permutation(4)[:3])))
        timetable = today.timetable.with_patterns([*lines[:n], (lines[n][0], fewer), *lines[n + 1 :]])
        cuts.append(replace(today, name=f"Cut {n}", timetable=timetable))
    counts = rows("counts", "route riders", *((str(n), int(rng.integers(5, 200))) for n in range(3)))
    layers = replace(town(*{spot for own in paths for spot in own}), destinations=None, counts=counts)
    result = compare(layers, today, *cuts)
    saved_min = np.nan_to_num(np.array(column(result, "saved_min", "CHANGES"), dtype=float))
    assert saved_min.min() < 0 and saved_min.max() <= 1e-6
    assert not {"gains", "new"} & set(column(result, "outcome", "CHANGES"))
    assert max(column(result, "benefit_high")) <= 1e-6


def every(headway_min):
    return scenario(route("A", spoke(8), np.arange(330, 1380, headway_min), 28), name=f"Every {headway_min}")


def test_the_elasticity_to_halving_the_service():
    def elasticity(headway_min):
        result = compare(town(*spoke(8)[1::2]), every(headway_min), every(2 * headway_min), total=100)
        before, after = column(result, "riders")
        return math.log(after / before) / math.log(0.5)

    assert all(0.26 <= elasticity(own) <= 0.44 for own in (5, 10, 15, 30))
    assert 0.44 < elasticity(60) < elasticity(120) <= 0.81


def test_the_elasticity_to_the_fare_and_its_range():
    result = compare(town(*spoke(8)[1:]), every(30), every(30), total=200, money={"fare": 200, "new_fare": 210})
    row = records(result, "OUTPUT")[1]
    assert -0.42 <= math.log(row["riders"] / 200) / math.log(1.05) <= -0.36
    assert row["riders_low"] < row["riders_change"] < row["riders_high"] < 0 < row["revenue_change"]


@pytest.mark.parametrize(("fare", "new_fare"), [(100, 0), (500, 600)])
def test_a_new_fare_is_worth_what_riders_save(fare, new_fare):
    result = compare(replace(TOWN, counts=COUNTS), TODAY, TODAY, money={"fare": fare, "new_fare": new_fare})
    row = records(result, "OUTPUT")[1]
    assert row["benefit_change"] == approx((fare - new_fare) * (300 + row["riders"]) / 2)
    assert column(result, "benefit_change", "BY_DISTRICT")[1] == approx(row["benefit_change"], rel=0.01)


def test_a_route_that_was_counted_empty_is_not_beyond_the_residents():
    result = compare(replace(TOWN, counts=rows("c", "route riders", ("E", 0), ("N", 100))), TODAY)
    assert (column(result, "riders", "BY_ROUTE"), column(result, "beyond", "BY_ROUTE")) == (approx([0, 100]), [0, 0])


def test_a_district_that_loses_its_last_bus_in_each_population_year():
    north = shapes("districts", ["POLYGON((-500 500, 500 500, 500 5000, -500 5000, -500 500))"], name=["<North>"])
    homes = replace(TOWN.residents, columns={**TOWN.residents.columns, "in_2040": [400] * 6 + [100] * 4})
    layers = replace(TOWN, residents=homes, districts=north, counts=COUNTS)
    result = compare(layers, TODAY, scenario(EAST, name="East"), group_fields=("in_2040",))
    found = [row for row in records(result, "BY_DISTRICT") if (row["scenario"], row["district"]) == ("East", "<North>")]
    assert [(row["group"], row["lost"], row["riders"]) for row in found] == [("people", 2000, 0), ("in_2040", 400, 0)]
    assert result.figures["LOST"] == 2000 and "2,000 people lose all service" in result.report.answer


def test_rides_on_demand_carry_people_and_cost_by_the_ride():
    area = np.array([shapely.box(-500, -500, 500, 5000)])
    result = compare(replace(TOWN, counts=COUNTS), TODAY, scenario(EAST, name="Taxi", areas=area))
    row = records(result, "BY_ROUTE")[-1]
    assert row["route_id"] == "on_demand" and 0 < row["riders"] < 210
    assert row["cost"] == approx(1500 * row["riders"]) and result.figures["LOST"] == 0
    today, taxi = records(compare(TOWN, TODAY, scenario(EAST, areas=area), total=300, money={"fare": 100}), "OUTPUT")
    for name in ("cost", "subsidy"):
        assert taxi[f"{name}_change"] == approx(taxi[name] - today[name])
        assert taxi[f"{name}_low"] < taxi[f"{name}_change"] < taxi[f"{name}_high"]


def test_trains_carry_people_at_no_cost_to_the_town():
    result = compare(replace(TOWN, counts=COUNTS), scenario(EAST, replace(NORTH, route_type=2)), money={"fare": 100})
    (row,) = records(result, "OUTPUT")
    assert (row["riders"], row["bus_riders"], row["revenue"], row["cost"]) == approx((300, 90, 9000, 400 * 168))


def test_what_cannot_be_true_is_flagged():
    record = Record()
    result = compare(TOWN, scenario(EAST, NORTH, FAR), total=3000, money={"fare": 500}, record=record)
    assert column(result, "beyond", "BY_ROUTE") == [0, 0, 1]
    full = [row["peak_load"] for row in records(result, "TRIPS") if row["too_full"]]
    assert len(full) == column(result, "full_trips")[0] > 0 and min(full) > 50
    for words in ("more riders than places", "which hardly any bus does", "misses some of their riders: Line F"):
        assert words in said(record)


@pytest.mark.parametrize(("covered", "won"), [(0.8, 0.4), (0.95, 0.1), (0.5, 1), (0.2, 1)])
def test_a_new_route_wins_only_those_whom_no_other_operator_serves(covered, won):
    """Today reaches half of the people. The west is the east's mirror, and gets the same buses."""
    homes = town(*spoke(6)[1:], *spoke(6, -1)[1:])
    both = scenario(EAST, route("W", spoke(6, -1), HOURLY, 25), name="West")

    def gained(covered, record=None):
        found = compare(homes, scenario(EAST), both, total=100, counts={"covered": covered}, record=record)
        today, after = records(found, "OUTPUT")
        assert today["riders"] == approx(100)
        return after["riders"] - 100

    record = Record()
    assert gained(0) == approx(100, rel=0.1)
    assert gained(covered, record) == approx(won * gained(0))
    assert any("other operators serve the rest" in own for own in record.warnings) == (won < 1)


def test_other_operators_also_serve_the_destinations_that_today_does_not_reach():
    homes = replace(town((3000, 0), (0, 9000)), destinations=points((0, 100), (6000, 100)))
    short, record = scenario(route("E", spoke(3), HOURLY, 25)), Record()
    alone, shared = (
        column(
            compare(homes, short, scenario(EAST, name="On"), total=100, counts={"covered": own}, record=record),
            "riders",
        )
        for own in (0, 0.9)
    )
    assert 100 < shared[1] < 100 + (alone[1] - 100) / 2
    assert any("other operators serve the rest" in own for own in record.warnings)


def test_people_whose_own_bus_stays_are_worse_off_but_not_without_service_when_its_connection_goes():
    feeder = route("F", [(6000, 0), (6000, 3000)], HOURLY + 20, 20)
    found = compare(town((3000, 0), (6000, 3000)), scenario(EAST, feeder), scenario(feeder, name="Cut"), total=50)
    after = records(found, "OUTPUT")[1]
    assert (after["lost"], after["loses"], after["riders"]) == (500, 500, 0)
    one_way = replace(feeder, patterns=(feeder.patterns[0], replace(feeder.patterns[0], id="F_more")))
    found = compare(town((3000, 0), (6000, 3000)), scenario(EAST, feeder), scenario(one_way, name="Cut"), total=50)
    assert records(found, "OUTPUT")[1]["lost"] == 1000
    later = route("F", [(6000, 0), (6000, 3000)], HOURLY + 21, 20)
    found = compare(town((3000, 0), (6000, 3000)), scenario(EAST, feeder), scenario(later, name="Cut"), total=50)
    assert records(found, "OUTPUT")[1]["lost"] == 500


def test_people_lose_all_service_when_the_route_that_brings_them_back_goes():
    out, back = (replace(EAST, id=own.id, patterns=(own,)) for own in EAST.patterns)
    found = compare(town((3000, 0)), scenario(out, back), scenario(out, name="Cut"), total=50)
    assert records(found, "OUTPUT")[1]["lost"] == 500


def test_other_operators_take_nothing_from_a_better_service_between_the_places_of_today():
    homes, early = town(*spoke(6)[1:], *spoke(6, -1)[1:]), scenario(route("E", spoke(6), HOURLY[:5], 25))
    found = [
        compare(homes, early, scenario(EAST, name="All day"), total=100, counts={"covered": own}) for own in (0, 0.9)
    ]
    assert (
        column(found[0], "riders")[1] == approx(column(found[1], "riders")[1]) and column(found[0], "riders")[1] > 120
    )
