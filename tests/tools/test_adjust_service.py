"""Spokes from a centre. Every limit is checked on the timetable that is handed back."""

import itertools
from collections import defaultdict
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from tests.bus_towns import records
from tests.tables import points, rows, said
from tests.timetables import compare, rider_settings, route, scenario, spoke, town
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.planning.riders import market, valuation
from transit_planner_plugin.tools.adjust_service import adjusting, case
from transit_planner_plugin.tools.adjust_service import run as running
from transit_planner_plugin.tools.adjust_service.round_trips import round_trips
from transit_planner_plugin.tools.adjust_service.run import run
from transit_planner_plugin.tools.adjust_service.settings import Goal, Means, Protection, Settings
from transit_planner_plugin.transit.routing.runs import runs_of

HOURLY = np.arange(390, 1200, 60)
TODAY = scenario(route("E", spoke(8), HOURLY, 27), route("N", spoke(4, 0, 1), HOURLY[::2] + 10, 20))
TOWN = town(*spoke(8)[1:], *spoke(4, 0, 1)[1:])
DROPS = Means(retimes=False, shortens=False, hands_over=False)


@pytest.fixture(autouse=True)
def little_work(monkeypatch):
    monkeypatch.setattr(market, "TUNING", replace(market.TUNING, tours_a_home=(24, 300)))
    monkeypatch.setattr(adjusting, "_FIRST_WORK", 600)
    monkeypatch.setattr(adjusting, "_LATER_WORK", 100)


def adjust(goal, layers=TOWN, today=TODAY, protection=None, means=None, record=None, wanted=(), **riders):
    """The result, and the changed scenario."""
    settings = Settings(goal, protection or Protection(), means or Means(), rider_settings(**{"total": 300, **riders}))
    result = run(layers, today, settings, record or Record(), Monitor(), wanted, lambda own, monitor: own)
    return result, result.files["SCENARIO_FILE"]


def trips(own):
    return {
        each.pattern.run_ids[each.row]: (each.pattern.stops, each.pattern.runs.departure_s[each.row].tolist())
        for each in runs_of(own.timetable)
    }


def departures(own):
    found = defaultdict(list)
    for stops, times in trips(own).values():
        for a, b, at_s in zip(stops, stops[1:], times):
            found[a, b].append(at_s)
    return found


def test_trips_pair_up_out_and_back_even_across_routes():
    out, back = route("out", spoke(3), [480, 600, 1000]), route("back", spoke(3)[::-1], [420, 500, 900])
    loop = route("loop", [(0, 0), (900, 0), (0, 900), (0, 0)], [700])
    runs = runs_of(scenario(out, back, loop).timetable)
    found = [[runs[n].start_s / 60 for n in own] for own in round_trips(runs)]
    assert found == [[420, 600], [480, 500], [700], [900, 1000]]


@pytest.mark.parametrize("budget_pct", [-15, -40])
def test_a_tiny_cut_is_the_best_of_all_as_comparescenarios_values_them(budget_pct):
    starts = {"E": [420, 560, 1020], "N": [450, 780, 1140]}
    spots = {"E": spoke(8), "N": spoke(4, 0, 1)}

    def with_only(kept):
        own = {name: [at for each, at in kept if each == name] for name in starts}
        return scenario(*(route(name, spots[name], own[name], 27) for name in own if own[name]), name=str(kept))

    every = [(name, at) for name in starts for at in starts[name]]
    others = [with_only(own) for size in range(1, 6) for own in itertools.combinations(every, size)]
    today, *valued = records(compare(TOWN, with_only(every), *others, total=100), "OUTPUT")
    best = max(row["benefit"] for row in valued if row["cost"] <= today["cost"] * (1 + budget_pct / 100))
    result, _ = adjust(Goal(budget_pct), TOWN, with_only(every), Protection(least_trips=0), DROPS, total=100)
    assert today["benefit"] + result.figures["BENEFIT_CHANGE"] == approx(best)


@pytest.mark.parametrize("seed", range(12))
def test_every_limit_holds(seed):
    rng = np.random.default_rng(seed)
    paths = spoke(8), spoke(4, 0, 1), spoke(6, -1), [(0, 0), (0, -2000), (2000, -2000), (0, 0)]
    starts = [np.arange(360 + rng.integers(60), 1260, rng.choice([45, 60, 90])) for _ in paths]
    today = scenario(*(route(f"R{n}", paths[n], starts[n], [30, 18, 24, None][n]) for n in range(4)))
    layers = town(*{spot for own in paths for spot in own[1:]})
    goal = [Goal(-20), Goal(15), Goal(0), Goal(vehicles=-1), Goal(drivers=-1), Goal(10, 0, 0)][seed % 6]
    rules = Protection(
        "R1" * (seed % 2), "R0_out_003", seed % 6 < 3, True, rng.choice([0, 2, 4]), [None, 14][seed // 6]
    )
    money = {"per_vehicle": 9000 * (seed % 5 == 0), "per_driver": 12_000 * (seed % 5 == 1)}
    result, plan = adjust(goal, layers, today, rules, money=money, total=600)

    before, after = records(compare(layers, today, plan, money=money, total=600), "OUTPUT")
    for name in ("cost", "vehicles", "drivers", "riders", "benefit_change"):
        assert result.figures[name.upper()] == approx(after[name])
    assert after["cost"] <= before["cost"] * (1 + (goal.budget_pct or 0) / 100) + 1e-6
    if goal != Goal(15):
        assert after["vehicles"] <= before["vehicles"] + (goal.vehicles or 0)
        assert after["drivers"] <= before["drivers"] + (goal.drivers or 0)
    assert 0 < len(records(result, "LIST")) == result.figures["CHANGE_COUNT"] <= (rules.most_changes or np.inf)
    old, new = trips(today), trips(plan)
    assert len(new) == after["trips"]
    for name in (own for own in old if own == rules.trips or (rules.routes and own.startswith(rules.routes))):
        assert new[name] == old[name]
    for row in records(result, "OUTPUT"):
        assert (row["change"] == "kept") == (old.get(row["trip_id"]) == new.get(row["trip_id"]))
        assert (row["departs"] is not None) == (row["trip_id"] in new)
    left = departures(plan)
    for link, times in departures(today).items():
        assert len(left[link]) >= min(len(times), rules.least_trips)
        assert not rules.keeps_ends or {min(times), max(times)} <= set(left[link])


def test_buses_turn_short_where_few_live():
    layers = town(*spoke(8)[1:], people=[500] * 4 + [1] * 4)
    record = Record()
    result, plan = adjust(Goal(-30), layers, scenario(TODAY.timetable.routes[0]), record=record)
    assert "Run the 10:30 from 0 0 and the 10:57 back from 8000 0 only as far as 4000 0" in [
        row["what"] for row in records(result, "LIST")
    ]
    short = [own for _, own in plan.timetable.patterns if len(own.stops) == 5]
    assert [(own.stops[0].name, own.alignment.length_m) for own in short] == [("0 0", 4000), ("4000 0", 4000)]
    assert "4000 0" in said(record).partition("can turn and wait at these stops")[2].partition("\n")[0]


def test_a_trip_moves_into_the_gap_that_another_leaves_and_otherwise_stays():
    today = scenario(route("E", spoke(8), np.arange(450, 1100, 120), 27))
    layers = town(*spoke(8)[1:])
    kept = Protection(least_trips=0)
    moving, fixed = (adjust(Goal(-33), layers, today, kept, own, total=50)[0] for own in (Means(shortens=False), DROPS))
    assert [row["change"] for row in records(moving, "LIST")][:3] == ["dropped", "dropped", "moved"]
    assert moving.figures["BENEFIT_CHANGE"] > fixed.figures["BENEFIT_CHANGE"]
    both = scenario(*today.timetable.routes, route("N", spoke(2, 0, 1), [1300], 9))
    free = Protection(least_trips=0, keeps_beyond=False)
    found = (adjust(Goal(own), layers, both, free, Means(shortens=False), total=50)[0] for own in (-1, 0))
    assert ["moved" in [row["change"] for row in records(own, "LIST")] for own in found] == [False, True]


def test_more_money_brings_the_missing_way_home():
    today = scenario(route("E", spoke(8), [420, 480, 540], 27))
    result, _ = adjust(Goal(70), town(*spoke(8)[1:]), today, total=10)
    assert [row["change"] for row in records(result, "LIST")].count("added") == 2
    assert result.figures["RIDERS_CHANGE"] > 0 and result.figures["COST_CHANGE"] == approx(2 * 16 * 400)


def test_a_thin_route_goes_on_demand_where_that_is_cheaper():
    layers = replace(TOWN, counts=rows("counts", "route riders", ("E", 400), ("N", 3)))
    result, plan = adjust(Goal(-15), layers, total=None)
    assert [(row["change"], row["route_name"]) for row in records(result, "LIST")] == [("handed_over", "Line N")]
    assert len(plan.areas) == 1 and result.figures["LOST"] == 0
    on_demand = records(result, "BY_ROUTE")[-1]
    assert result.figures["COST_CHANGE"] == approx(1500 * on_demand["riders"] - 7 * 8 * 400)
    assert adjust(Goal(-15), layers, total=None, money={"per_ride_on_demand": 50_000})[1].areas is None


def test_each_of_two_areas_on_demand_that_overlap_is_charged_for_its_riders():
    today = scenario(*TODAY.timetable.routes, route("M", spoke(4, 0, 1), HOURLY[1::2], 20))
    layers = replace(TOWN, counts=rows("counts", "route riders", ("E", 400), ("N", 2), ("M", 2)))
    result, plan = adjust(Goal(-24), layers, today, Protection(least_trips=0, most_changes=2), total=None)
    rides = 1500 * records(result, "BY_ROUTE")[-1]["riders"]
    assert len(plan.areas) == 2 and rides > 0
    charged = [row["cost_change"] + 7 * 8 * 400 for row in records(result, "LIST")]
    assert charged == approx([rides, rides], rel=0.2)


def test_routes_beyond_the_residents_stay_unless_that_is_unticked():
    layers = town(*spoke(8)[1:])
    found = (adjust(Goal(-10), layers, protection=Protection(keeps_beyond=own))[0] for own in (True, False))
    assert [{row["route_name"] for row in records(own, "LIST")} for own in found] == [{"Line E"}, {"Line N"}]


def test_the_list_says_what_is_saved_and_who_is_hurt():
    record = Record()
    result, _ = adjust(Goal(-40), means=DROPS, record=record)
    listed = records(result, "LIST")
    assert sum(row["cost_change"] for row in listed) == approx(result.figures["COST_CHANGE"])
    assert sum(row["benefit_change"] for row in listed) == approx(result.figures["BENEFIT_CHANGE"], rel=0.15)
    for_money = [row["benefit_change"] / row["cost_change"] for row in listed]
    assert for_money[0] == min(for_money) and listed[-1]["loses"] > 0 and listed[-1]["where"]
    assert result.figures["STATUS"] == "heuristic" and "last bus is earlier on: " in said(record)


def test_without_counts_the_list_has_no_riders():
    result, _ = adjust(Goal(-10), total=None)
    assert result.figures["RIDERS"] is None and {row["benefit_change"] for row in records(result, "LIST")} == {None}


def test_the_curve_rises_with_the_budget():
    result, _ = adjust(Goal(-15), wanted=["FRONTIER"], means=DROPS)
    curve = records(result, "FRONTIER")
    assert [row["budget_change"] for row in curve] == [-30, -20, -15, -10, -5, 0, 5, 10]
    assert curve[2]["benefit_change"] == result.figures["BENEFIT_CHANGE"]
    assert curve[0]["benefit_pct"] < curve[3]["benefit_pct"] < 0 < curve[-1]["benefit_pct"]


@pytest.mark.parametrize(
    ("goal", "rules", "words"),
    [
        (Goal(-50), Protection(routes="Line E"), "28 of its 42 bus trips are to stay"),
        (Goal(-50), Protection(most_changes=2), "No changes were found"),
        (Goal(vehicles=-2), Protection(), "buses: 1"),
        (Goal(drivers=-9), Protection(), "No changes were found"),
        (Goal(-5), Protection(routes="Line E、Z"), "“Z” is to be left as it is.*such as “Line E”"),
        (Goal(-5), Protection(trips="nine"), "“nine”.*such as “E_out_001”"),
    ],
)
def test_what_cannot_be_done_is_explained(goal, rules, words):
    with pytest.raises(PlannerError, match=words):
        adjust(goal, protection=rules)


def test_loops_from_one_stop_have_gaps_of_their_own():
    corners = {"A": (1, 1), "B": (-1, 1), "C": (1, -1)}
    loops = {name: [(0, 0), (2000 * x, 100 * y), (2000 * x, 2000 * y), (0, 0)] for name, (x, y) in corners.items()}
    today = scenario(*(route(name, spots, np.arange(420, 1200, 120)) for name, spots in loops.items()))
    layers = town(*(spot for own in loops.values() for spot in own[1:3]), people=[5, 5, 900, 900, 5, 5])
    result, _ = adjust(Goal(15), layers, today, Protection(keeps_beyond=False), DROPS)
    assert [row["route_name"] for row in records(result, "LIST")] == ["Line B"] * 3


def test_the_way_back_is_handed_over_with_the_way_out_where_each_is_a_route():
    out, back = route("out", spoke(4, 0, 1), HOURLY[::2]), route("back", spoke(4, 0, 1)[::-1], HOURLY[::2] + 20)
    layers = replace(TOWN, counts=rows("counts", "route riders", ("E", 400), ("out", 1), ("back", 1)))
    result, plan = adjust(Goal(-15), layers, scenario(TODAY.timetable.routes[0], out, back), total=None)
    assert [(row["change"], row["route_name"]) for row in records(result, "LIST")] == [
        ("handed_over", "Line out, Line back")
    ]
    assert [own.id for own in plan.timetable.routes] == ["E"]


def test_a_changed_timetable_can_be_changed_again():
    layers = town(*spoke(8)[1:], people=[500] * 4 + [1] * 4)
    plan = scenario(TODAY.timetable.routes[0])
    for _ in range(2):
        result, plan = adjust(Goal(-10), layers, plan)
        assert "shortened" in [row["change"] for row in records(result, "LIST")]
    ids = [own.id for _, own in plan.timetable.patterns]
    assert len(set(ids)) == len(ids) > 2


def test_a_protected_route_gets_no_more_trips():
    found = (adjust(Goal(10), protection=Protection(routes=own))[0] for own in ("", "N"))
    assert ["Line N" in [row["route_name"] for row in records(own, "LIST")] for own in found] == [True, False]


def test_a_large_timetable_is_searched_with_fewer_destinations_and_cut_about_as_well(monkeypatch):
    layers = replace(TOWN, destinations=points(*((20 * n, 100) for n in range(40)), layer="centre"))
    whole, _ = adjust(Goal(-20), layers, means=DROPS)
    monkeypatch.setattr(case, "_MOST_CALLS_BY_DESTINATIONS", 0)
    monkeypatch.setattr(case, "_LEAST_DESTINATIONS", 8)
    made = []
    monkeypatch.setattr(adjusting, "build_case", lambda *own: made.append(case.build_case(*own)) or made[0])
    fewer, _ = adjust(Goal(-20), layers, means=DROPS)
    assert len(set(made[0].tours.destination)) == 8
    assert fewer.figures["BENEFIT_CHANGE"] == approx(whole.figures["BENEFIT_CHANGE"], rel=0.1)


@pytest.mark.parametrize(
    ("module", "limit", "problem"), [(running, "MOST_TRIPS", "bus trips"), (valuation, "MOST_CALLS", "times a day")]
)
def test_too_large_a_timetable_is_refused_before_any_journey_is_sought(monkeypatch, module, limit, problem):
    monkeypatch.setattr(module, limit, 5)
    monkeypatch.delattr(valuation, "Market")
    with pytest.raises(PlannerError, match=f"{problem}, and the limit is 5"):
        adjust(Goal(-10))


def test_the_search_keeps_to_its_most_tours(monkeypatch):
    monkeypatch.setattr(case, "_MOST_TOURS", 500)
    sizes, solve = [], adjusting.solve
    monkeypatch.setattr(
        adjusting, "solve", lambda start, *rest: sizes.append(len(start.problem.base)) or solve(start, *rest)
    )
    assert adjust(Goal(-10), means=DROPS)[0].figures["CHANGE_COUNT"] > 0
    assert 250 < sizes[0] <= 500
