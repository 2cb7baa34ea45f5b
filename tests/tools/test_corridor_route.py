import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from tests.tables import lines, points, rows, said, shapes
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.plane import chainages
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.declare.values import Values
from transit_planner_plugin.models.corridor.route.evaluation import evaluate
from transit_planner_plugin.report.page import render
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.corridor import run as of_line
from transit_planner_plugin.tools.corridor.algorithm import CorridorStations
from transit_planner_plugin.tools.corridor.route import comparison, estimation, riders
from transit_planner_plugin.tools.corridor.route.case import read_case
from transit_planner_plugin.tools.corridor.route.run import run
from transit_planner_plugin.tools.corridor.route.tracks import Chosen
from transit_planner_plugin.tools.corridor.settings import Inputs, RouteSettings, Settings
from transit_planner_plugin.transit.scenario.content import Scenario
from transit_planner_plugin.transit.timetable import Alignment, Pattern, Route, Stop, StopTimes, Timetable

RING = [(0, 0), (600, 0), (1200, 0), (1200, 600), (1200, 1200), (600, 1200), (0, 1200), (0, 600)]
NAMES = list("ABCDEFGH")
VOLUMES = np.random.default_rng(0).lognormal(1, 1.5, (8, 8)) * np.outer(*[[3, 0.02, 1, 1, 2, 0.05, 1, 0.1]] * 2)
OD = rows("od", "origin destination trips", *((NAMES[a], NAMES[b], VOLUMES[a, b]) for a, b in np.ndindex(8, 8)))
HOMES = shapes(
    "homes",
    [
        f"POLYGON(({x} {y}, {x + 200} {y}, {x + 200} {y + 200}, {x} {y + 200}, {x} {y}))"
        for x, y in itertools.product(range(-200, 1400, 200), repeat=2)
    ],
    population=[100] * 64,
)
HOMES_SETTINGS = replace(RouteSettings().residents, weight_field="population")


@pytest.fixture(autouse=True)
def few_trips(monkeypatch):
    monkeypatch.setattr(estimation, "_DRAWN", 3000)
    monkeypatch.setattr(estimation, "_KEPT", 300)


def pattern(name, stops, minutes, headway_min=20):
    xy = np.array([stop.xy for stop in stops], dtype=float)
    at_m = chainages(xy)
    times = StopTimes.alike(8 * 3600 + 60.0 * headway_min * np.arange(12), (60 * minutes * at_m / at_m[-1]).round())
    return Pattern(name, 0, tuple(stops), times, Alignment(xy, at_m, at_m[-1]))


def town(minutes=22):
    """A one-way loop; a line whose directions are two routes with their own poles; and a route that shares stop B."""
    ring = [Stop(f"s{n}", name, xy) for n, (name, xy) in enumerate(zip(NAMES, RING))]
    out, back = ([Stop(f"{side}{n}", f"L{n}", (700.0 * n, side)) for n in range(5)] for side in (-3000, -3012))
    routes = [
        Route("1", "Town loop", (pattern("p1", [*ring, ring[0]], minutes),)),
        Route("2", "Line east", (pattern("p2", out, 9),), agency="other"),
        Route("3", "Line west", (pattern("p3", back[::-1], 9),), agency="other"),
        Route("4", "Spur", (pattern("p4", [ring[1], Stop("x", "X", (600, 30))], 2),), agency="other"),
    ]
    return Scenario("Today", Timetable(routes))


def bus(route=None, **more):
    usual = {"access_speed_kmh": 4.8, "trunk_speed_kmh": 20, "stop_loss_s": 30, "station_cost": 100, "step_m": 300}
    return Settings(route=RouteSettings(residents=HOMES_SETTINGS, **(route or {})), **{**usual, **more})


def plan(inputs, settings, route="loop", scenario=None, record=None):
    """The result, and the changed scenario."""
    saved = []
    chosen = Chosen.of(scenario or town(), route)
    return run(inputs, settings, record or Record(), Monitor(), chosen, lambda own, _: saved.append(own)), saved[0]


def drawn_loop(*parts):
    return Inputs(lines(*parts), points(*RING, name=NAMES), OD, points(*RING, name=NAMES))


def by_name(settings):
    return replace(settings, trips=replace(settings.trips, zone_id_field="name"))


def textbook_minutes(kept):
    """What the OD table saves on the one-way ring: walk, wait 5 minutes, ride on round it, and walk."""

    def walk(a, b):
        return 1.3 * math.dist(RING[a], RING[b]) / 80

    def ride(on, off):
        passed = [(on + n) % 8 for n in range(1, (off - on) % 8)]
        return 1.8 * ((off - on) % 8) + 0.5 * (sum(stop in kept for stop in passed) + (0 in passed))

    rides = [(on, off, 5 + ride(on, off)) for on, off in itertools.permutations(kept, 2)]
    return sum(
        VOLUMES[a, b] * max([0, *(walk(a, b) - walk(a, on) - taken - walk(off, b) for on, off, taken in rides)])
        for a, b in np.ndindex(8, 8)
    )


@pytest.mark.parametrize("parts", [[[*RING, RING[0]]], [RING[:4], [RING[0], *RING[:2:-1]]]])
def test_a_one_way_loop_equals_brute_force(parts):
    result = run(drawn_loop(*parts), by_name(bus({"one_way": True}, only_existing=True)), Record(), Monitor())
    values = {
        (0, *kept): textbook_minutes((0, *kept)) * 2000 / 60 - 100 * count
        for count in range(8)
        for kept in itertools.combinations(range(1, 8), count)
    }
    best, figures = max(values, key=values.get), result.figures
    assert result.layers["OUTPUT"].columns["name"] == [NAMES[stop] for stop in best] != NAMES
    assert (figures["OBJECTIVE"], figures["STATUS"]) == (approx(values[best], rel=1e-6), "optimal")
    assert figures["EXISTING_OBJECTIVE"] == approx(values[tuple(range(8))], rel=1e-6)
    assert figures["HOURS_SAVED"] == approx(textbook_minutes(best) / 60, rel=1e-6)
    assert (figures["EXISTING_CYCLE"], figures["CYCLE_SAVED"]) == approx((14.4 + 3.5, 0.5 * (8 - len(best))))
    sections = result.layers["SECTIONS"].columns
    assert (sections["spacing_m"].sum(), sections["backward"].sum(), sections["to_id"][-1]) == approx((4800, 0, 1))


def test_on_a_winding_line_nobody_saves_more_than_going_direct_takes():
    """The paper's model: the line's ends are 4.2 km apart along it, and 600 m in the plane."""
    inputs = replace(drawn_loop(RING), od=rows("od", "origin destination trips", ("A", "H", 100), ("A", "C", 60)))
    figures = of_line.run(inputs, by_name(bus(only_existing=True)), Record(), Monitor()).figures
    assert (figures["RIDERS"], figures["HOURS_SAVED"], figures["CYCLE_SAVED"]) == approx((60, 15 - 3.6 - 0.5 - 5, 5))


def test_the_changed_scenario_has_the_planned_stops_and_times_and_saves_a_bus():
    scenario, record = town(), Record()
    settings = bus({"always_stops": True, "layover_min": 0}, count=2)
    result, changed = plan(Inputs(od=OD), settings, scenario=scenario, record=record)
    (after,) = changed.timetable.routes[0].patterns
    assert [stop.name for stop in after.stops] == [*result.layers["OUTPUT"].columns["name"], "A"]
    assert (after.times_s[-1], after.starts_s[0], after.trip_count) == (22 * 60 - 5 * 30, 8 * 3600, 12)
    assert [result.figures[name] for name in ("EXISTING_CYCLE", "CYCLE_SAVED", "VEHICLES_SAVED")] == approx(
        [22, 2.5, 1]
    )
    assert [own.patterns for own in changed.timetable.routes[1:]] == [
        own.patterns for own in scenario.timetable.routes[1:]
    ]
    assert result.layers["CHANGES"].columns["name"] == NAMES
    result = plan(Inputs(od=OD), replace(settings, count=5))[0]
    assert result.figures["VEHICLES_SAVED"] == 0
    assert "must be 2 min shorter" in render(result.report, record)


def test_the_layover_is_todays_where_that_is_less():
    record = Record()
    result = plan(Inputs(od=OD), bus(), scenario=town(40), record=record)[0]
    assert "Town loop: 2 today" in render(result.report, record)
    result = plan(Inputs(od=OD), bus(), scenario=town(17), record=record)[0]
    assert ("Town loop: 1 today" in render(result.report, record), "rests 3 minutes" in said(record)) == (True, True)


def test_new_stops_enter_both_directions_in_order():
    zones = points((0, -3000), (1050, -3000), (2800, -3000))
    od = rows("od", "origin destination trips", (2, 1, 300), (2, 3, 300), (3, 2, 200))
    result, changed = plan(Inputs(zones=zones, od=od), bus({"always_stops": True}, step_m=350), "east、3")
    stations = result.layers["OUTPUT"].columns
    assert (stations["chainage_m"], stations["status"]) == (approx([0, 1050, 2800]), ["end", "moved", "end"])
    east, west = (own.patterns[0] for own in changed.timetable.routes[1:3])
    assert east.stops[1] == west.stops[1]
    assert (east.times_s[-1], west.times_s[-1], result.figures["CYCLE_SAVED"]) == approx((480, 480, 2))
    assert 0 < east.times_s[1] < west.times_s[1] < 480
    sections = result.layers["SECTIONS"].columns
    assert (sections["forward"].tolist(), sections["backward"].tolist()) == ([0, 300], [300, 200])


def test_a_few_seconds_more_do_not_cost_a_bus():
    inputs = Inputs(od=OD, fixed=points((300, 20), name=["Clinic"]))
    result, changed = plan(inputs, bus({"always_stops": True}, count=7), scenario=town(20))
    (after,) = changed.timetable.routes[0].patterns
    assert (after.stops[1].name, after.times_s[-1], result.figures["VEHICLES_SAVED"]) == ("Clinic", 1200, 0)


def test_counts_are_reproduced_and_what_is_unknown_is_listed():
    ons, offs = [50, 4, 20, 12, 30, 6, 10, 8], [45, 5, 18, 15, 33, 4, 14, 6]
    counts = rows("counts", "停留所名 乗車 降車", *zip(NAMES, ons, offs), ("Z", 9, 9), ("合計", 149, 149))
    record = Record()
    result = plan(Inputs(counts=counts), bus({"walk_weight": 2}), record=record)[0]
    today = result.layers["CHANGES"].columns
    assert (today["boardings"], today["alightings"]) == (approx(ons), approx(offs, rel=0.02))
    assert [group.labels for group in record.left_out] == [["合計"], ["Z"]]


def test_the_time_that_a_quiet_stop_takes_equals_a_simulation():
    counts = rows("counts", "stop boardings alightings", *((name, 5, 5) for name in NAMES))
    case = read_case(Inputs(counts=counts), Chosen.of(town(), "loop"), bus({"walk_weight": 2}), Record(), Monitor())
    removed = 3
    rng = np.random.default_rng(0)
    ends = rng.poisson(10 / 12, (200_000, 9))
    ends[:, [0, 8]] = 1
    halts = (ends > 0).sum(axis=1).mean()
    ends[np.arange(len(ends)), removed + rng.choice([-1, 1], len(ends))] += ends[:, removed]
    ends[:, removed] = 0
    assert case.problem.loss_min[removed] == approx(0.5 * (halts - (ends > 0).sum(axis=1).mean()), rel=0.03)


def test_the_running_time_of_a_thinned_route_equals_a_simulation_and_is_the_scenarios():
    counts = rows("counts", "stop boardings alightings", *((name, 5, 5) for name in NAMES))
    result, changed = plan(Inputs(counts=counts), bus({"walk_weight": 2}, count=3))
    rng = np.random.default_rng(0)
    before, after = (
        (rng.poisson((own["boardings"] + own["alightings"])[1:] / 12, (100_000, len(own["name"]) - 1)) > 0).sum() / 1e5
        for own in (result.layers[name].columns for name in ("CHANGES", "OUTPUT"))
    )
    assert result.figures["CYCLE_SAVED"] == approx(0.5 * (before - after), rel=0.02)
    times_s = changed.timetable.routes[0].patterns[0].times_s
    assert times_s[-1] == approx(60 * (22 - result.figures["CYCLE_SAVED"]), abs=0.5)


def test_residents_give_the_entered_riders_and_who_walks_further():
    result = plan(Inputs(residents=HOMES), bus({"riders": 200}, count=3, only_existing=True))[0]
    assert result.layers["CHANGES"].columns["boardings"].sum() == approx(200)
    kept = np.array([RING[NAMES.index(name)] for name in result.layers["OUTPUT"].columns["name"]])
    homes = np.random.default_rng(0).uniform(-200, 1400, (20_000, 1, 2))
    before, after = (1.3 * np.linalg.norm(homes - stops, axis=2).min(axis=1) for stops in (np.array(RING), kept))
    assert result.figures["WALK_FURTHER"] == approx(6400 * (after - before >= 10).mean(), rel=0.05)
    assert result.layers["WALKS"].columns["further"].sum() == approx(result.figures["WALK_FURTHER"])


def test_the_order_of_the_residents_changes_no_figure():
    xy, people = np.array(RING) + 90, np.arange(8) * 10 + 20
    one, other = (
        plan(Inputs(residents=points(*xy[::way], population=people[::way].tolist())), bus(only_existing=True))[0]
        for way in (1, -1)
    )
    assert one.figures["OBJECTIVE"] == approx(other.figures["OBJECTIVE"], rel=1e-9)


def test_a_few_centimetres_do_not_draw_another_sample():
    def lengths(shift_m):
        homes = replace(HOMES, geometry=shapely.transform(HOMES.geometry, lambda xy: xy + shift_m))
        settings = bus({"riders": 200, "walk_weight": 2})
        case = read_case(Inputs(residents=homes), Chosen.of(town(), "loop"), settings, Record(), Monitor())
        return case.problem.trips.direct_min

    first = lengths(0.01)
    for shift_m in (0.02, 0.03):
        assert (abs(lengths(shift_m)[:, None] - first).min(axis=1) < 0.004).mean() > 0.97


def test_the_error_of_a_gain_is_its_spread_over_samples():
    gains, errors = [], []
    for seed in range(40):
        settings = bus({"riders": 200, "walk_weight": 2}, solve=SolveSettings(seed=seed))
        case = read_case(Inputs(residents=HOMES), Chosen.of(town(), "loop"), settings, Record(), Monitor())
        layout = case.today | (np.arange(len(case.sites)) == 10)
        gains.append(evaluate(case.problem, layout).net_min - evaluate(case.problem, case.today).net_min)
        errors.append(comparison.gain_error_min(case, layout))
    assert np.mean(errors) == approx(np.std(gains), rel=0.3)


def test_a_gain_that_may_be_chance_is_warned_of(monkeypatch):
    monkeypatch.undo()  # among a few trips, even the gain of free stops may be chance

    def outcome(cost, count=None):
        record = Record()
        settings = bus({"riders": 200, "walk_weight": 2}, station_cost=cost, kept_station_cost=0, count=count)
        result = plan(Inputs(residents=HOMES), settings, record=record)[0]
        gain = result.figures["OBJECTIVE"] - result.figures["EXISTING_OBJECTIVE"]
        return gain, "may be chance" in said(record), result.report.answer.startswith("Keep today's")

    worth = outcome(0, count=8)[0]
    assert [outcome(cost)[1:] for cost in (10 * worth, worth - 50, 0)] == [(False, True), (True, True), (False, False)]


def test_a_rest_in_the_last_leg_does_not_put_riders_off_a_stop_early():
    scenario = town()
    (own,) = scenario.timetable.routes[0].patterns
    times = StopTimes.alike(own.starts_s, own.times_s + 720 * (np.arange(9) == 8))
    padded = Scenario("Today", Timetable([Route("1", "Town loop", (replace(own, stop_times=times),))]))
    od = rows("od", "origin destination trips", ("F", "A", 100))
    result = plan(Inputs(od=od), bus(count=7), scenario=padded)[0]
    assert (result.layers["CHANGES"].columns["alightings"][0], result.figures["EXISTING_CYCLE"]) == approx((100, 34))


def test_one_direction_alone_is_no_round_trip():
    od = rows("od", "origin destination trips", ("L0", "L4", 100))
    one, both = (plan(Inputs(od=od), bus(count=3), route)[0] for route in ("east", "east, west"))
    assert (one.figures["EXISTING_CYCLE"], both.figures["EXISTING_CYCLE"]) == approx((9, 18))
    assert ["a round trip" in render(own.report, Record()) for own in (one, both)] == [False, True]


def test_stretches_and_spacing_hold_on_a_route():
    barred = shapes("works", ["LINESTRING(1210 1000, 1210 1210, 1000 1210)"])
    result = plan(Inputs(residents=HOMES, barred=barred), bus(max_spacing_m=950, min_spacing_m=350))[0]
    assert result.layers["CHANGES"].columns["change"][4] != "kept"
    assert all(350 <= spacing_m <= 950 for spacing_m in result.layers["SECTIONS"].columns["spacing_m"])


def test_a_large_od_table_is_sampled_with_a_warning(monkeypatch):
    monkeypatch.setattr(riders, "MOST_PAIRS", 50)
    record = Record()
    sampled = plan(Inputs(od=OD), bus(), record=record)[0].figures
    monkeypatch.undo()
    assert sampled["RIDERS"] == approx(plan(Inputs(od=OD), bus())[0].figures["RIDERS"], rel=0.1)
    assert "a sample of 50" in said(record)


@pytest.mark.parametrize(
    ("route", "inputs", "settings", "message"),
    [
        ("", Inputs(od=OD), {}, r"one of the scenario's routes: Town loop \(1\), Line east"),
        ("Line", Inputs(od=OD), {}, r"“Line” does not name one route.*: Line east \(2\), Line west \(3\)\."),
        ("1", Inputs(od=OD), {"count": 8}, "only 7 places"),
        ("1", Inputs(od=OD), {"max_spacing_m": 400}, "No layout was found"),
        ("1", Inputs(counts=rows("c", "a b", ("A", 1))), {}, "“c”: Choose its stop and boardings fields"),
        ("1", Inputs(counts=rows("c", "stop ons", ("Q", 1))), {}, "should name stops such as: A, B"),
        ("2", Inputs(residents=HOMES), {}, "“homes”: Nobody in it lives within 500 m"),
        ("1", Inputs(residents=HOMES), {"transfer_penalty_min": 90}, "Going direct is quicker"),
    ],
)
def test_impossible_requests_say_what_to_change(route, inputs, settings, message):
    with pytest.raises(PlannerError, match=message):
        plan(inputs, bus(point_tolerance_m=500, **settings), route)


def test_bus_settings_replace_only_what_was_left_unchanged():
    tool = CorridorStations()

    def settings(is_street_mode=True, **given):
        values = Values({**{one.name: one.default for one in tool.parameters()}, **given})
        own = tool.settings(values, is_street_mode=is_street_mode)
        return own.access_speed_kmh, own.trunk_speed_kmh, own.station_cost, own.kept_station_cost

    rail = (15, 80, 100_000, None)
    assert settings() == settings(False, SCENARIO=("a.zip",)) == settings(PRESET=2, ONE_WAY=True) == rail
    assert settings(PRESET=1) == settings(SCENARIO=("a.zip",)) == settings(ONE_WAY=True) == (4.8, 20, 1000, 30)
    assert settings(PRESET=1, TRUNK_SPEED=12, STATION_COST=7) == (4.8, 12, 7, None)
