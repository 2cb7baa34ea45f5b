import math
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from tests.tables import lines, points, rows, said, shapes
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.models.siting import capacitated
from transit_planner_plugin.models.siting.goals import Decay, Goal
from transit_planner_plugin.network.settings import NetworkSettings
from transit_planner_plugin.planning.demand_settings import DemandSettings
from transit_planner_plugin.planning.site_change_settings import SiteChanges
from transit_planner_plugin.planning.site_settings import SiteSettings
from transit_planner_plugin.report.page import render
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.location_allocation import costs
from transit_planner_plugin.tools.location_allocation.run import run
from transit_planner_plugin.tools.location_allocation.settings import Attraction, Inputs, Settings

STREET = Inputs(
    points((0, 0), (100, 0), (1000, 0), layer="homes", code=list("abc"), people=[10, 30, 20]),
    points(
        (100, 0),
        (500, 0),
        (900, 0),
        layer="plots",
        code=list("XYZ"),
        rent=[5000, 1000, 5000],
        room=[35, None, 35],
        status=["existing", None, None],
    ),
    lines([(0, 0), (1000, 0)]),
)


def plan(inputs=STREET, goal=Goal.LEAST_COST, count=1, record=None, sites=None, wanted=("PATHS",), **settings):
    settings = Settings(
        goal, SiteSettings("code", count=count, **(sites or {})), DemandSettings("code", "people"), **settings
    )
    return run(inputs, settings, record or Record(), Monitor(), wanted)


def column(result, name, layer="OUTPUT"):
    return list(result.layers[layer].columns[name])


@pytest.mark.parametrize(
    ("goal", "count", "settings", "chosen", "objective"),
    [
        (Goal.LEAST_COST, 1, {}, "X", 19_000),
        (Goal.LEAST_COST, 1, {"cutoff": 500}, "Y", 27_000),
        (Goal.LEAST_COST, 2, {"capacity_field": "room"}, "XZ", 11_000),
        (Goal.LEAST_WITH_SITE_COSTS, None, {"sites": {"cost_field": "rent"}}, "XZ", 13_000),
        (Goal.LEAST_WITH_SITE_COSTS, None, {"sites": {"cost_field": "rent"}, "travel_price": 0.01}, "Y", 1270),
        (Goal.MOST_COVERED, 1, {"cutoff": 200}, "X", 40),
        (Goal.FEWEST_SITES, None, {"cutoff": 200}, "XZ", 2),
        (Goal.FEWEST_SITES, None, {"cutoff": 200, "cover_pct": 60}, "X", 1),
        (Goal.LEAST_WORST, 1, {}, "Y", 500),
        (Goal.MOST_ATTENDANCE, 1, {"cutoff": 400, "attraction": Attraction(Decay.LINEAR)}, "X", 37.5),
        (Goal.MOST_ATTENDANCE, 1, {"attraction": Attraction(Decay.POWER, 50, 1)}, "X", 35 + 20 / 18),
        (
            Goal.MOST_ATTENDANCE,
            1,
            {"attraction": Attraction(Decay.EXPONENTIAL, 100)},
            "X",
            30 + 10 / math.e + 20 * math.exp(-9),
        ),
    ],
)
@pytest.mark.parametrize("network", [STREET.network, None])
def test_each_goal_on_a_street(goal, count, settings, chosen, objective, network):
    record = Record()
    result = plan(replace(STREET, network=network), goal, count, record, wanted=("PATHS", "FRONTIER"), **settings)
    assert ("".join(sorted(column(result, "site_id"))), result.figures["OBJECTIVE"]) == (chosen, approx(objective))
    assert (
        sum(column(result, "load")) == approx(sum(column(result, "served", "ALLOCATION"))) == result.figures["SERVED"]
    )
    assert [line.length for line in result.layers["PATHS"].geometry] == approx(column(result, "cost", "PATHS"))
    assert column(result, "count", "FRONTIER") == [1, 2, 3]
    assert "is proven optimal" in render(result.report, record)


def test_market_share_follows_attractiveness_over_distance():
    inputs = Inputs(
        points((0, 0), code=["a"], people=[90]),
        points((100, 0), (200, 0), code=list("XY"), floor=[1, 8]),
        competitors=points((-100, 0), floor=[1]),
    )
    result = plan(inputs, Goal.MOST_SHARE, attraction=Attraction(site_field="floor", competitor_field="floor"))
    assert (column(result, "site_id"), result.figures["OBJECTIVE"]) == (["Y"], approx(60))


def test_the_direction_of_travel_matters_on_one_way_streets():
    roads = lines([(0, 0), (100, 0)], [(100, 0), (0, 100), (0, 0)], oneway=["yes", "no"])
    inputs = Inputs(points((0, 0), code=["a"], people=[1]), points((100, 0), code=["X"]), roads)
    results = [
        plan(inputs, from_site=back, network=NetworkSettings(direction_field="oneway")) for back in (False, True)
    ]
    assert [result.figures["OBJECTIVE"] for result in results] == approx([100, 241.42], abs=0.01)
    assert [shapely.get_coordinates(result.layers["PATHS"].geometry)[0, 0] for result in results] == [0, 100]


def test_unreachable_demand_is_listed_and_stays_in_the_totals():
    homes = shapes(
        "homes",
        ["POLYGON((0 -9, 9 0, 0 9, -9 0, 0 -9))", "POINT(0 900)", "POINT(0 50000)", "POINT(9 0)"],
        code=list("abcd"),
        people=[10, 5, 2, None],
    )
    record = Record()
    result = plan(
        replace(
            STREET,
            demand=homes,
            network=lines([(0, 0), (1000, 0)], [(0, 900), (1000, 900)]),
            candidates=points((100, 0), code=["X"]),
        ),
        record=record,
    )
    assert [result.figures[name] for name in ("OBJECTIVE", "TOTAL_DEMAND", "SERVED", "UNREACHABLE")] == approx(
        [1000, 17, 10, 7]
    )
    assert column(result, "site_id", "ALLOCATION") == ["X", None, None, "X"]
    assert [bool(reason) for reason in column(result, "reason", "ALLOCATION")] == [False, True, True, False]
    assert dict(zip(column(result, "id", "LEFT_OUT"), column(result, "amount", "LEFT_OUT"))) == {"b": 5, "c": 2, "d": 0}
    assert "7 people (41.2%) can reach no possible site" in said(record)


def test_demand_beyond_the_cutoff_says_how_far_it_is():
    result = plan(goal=Goal.MOST_COVERED, cutoff=200)
    assert (column(result, "nearest", "ALLOCATION")[2], column(result, "cost", "ALLOCATION")[2]) == (
        approx(900),
        np.inf,
    )
    assert "beyond the cutoff" in column(result, "reason", "ALLOCATION")[2]


def test_the_message_names_the_point_and_the_cutoff_that_it_needs():
    inputs = replace(STREET, candidates=points((50, 0), (710, 0), code=list("XY")))
    with pytest.raises(PlannerError, match=r"Layer “homes”, feature 3: Id c\..*at least 290 m is needed"):
        plan(inputs, Goal.FEWEST_SITES, None, cutoff=200)


@pytest.mark.parametrize(
    ("room", "count", "message"),
    [
        ([10, 10, 10], 3, "capacity of 30, but 60 must be served"),
        ([25, 25, 25], 3, "Id b.*Raise that to 30"),
        ([35, 35, 35], 1, "this many new sites: 2"),
    ],
)
def test_too_little_capacity_says_what_would_work(room, count, message):
    with pytest.raises(PlannerError, match=message):
        plan(
            replace(STREET, candidates=replace(STREET.candidates, columns={"code": list("XYZ"), "room": room})),
            count=count,
            capacity_field="room",
        )


def test_the_plan_is_compared_with_the_existing_sites():
    result = plan(sites={"status_field": "status"})
    assert (column(result, "site_id"), column(result, "load"), column(result, "colour")) == (
        ["X", "Z"],
        [40, 20],
        [0, 1],
    )
    assert result.report.sections[0].blocks[0].rows == [
        ["Today", "1", "60", "317", "900"],
        ["This plan", "2", "60", "50", "100"],
    ]


def test_without_candidates_every_home_is_one_unless_it_is_cut_off():
    homes = points((0, 0), (100, 0), (1000, 0), (0, 900), code=list("abcd"), people=[100, 300, 200, 1])
    inputs = Inputs(homes, network=lines([(0, 0), (1000, 0)], [(0, 900), (1000, 900)]))
    assert sorted(column(plan(inputs, count=2), "site_id")) == ["b", "c"]
    record = Record()
    assert sorted(column(plan(replace(inputs, candidates=homes), count=2, record=record), "site_id")) == ["b", "d"]
    assert "who can reach no other: d" in said(record)


def test_costs_may_come_from_a_table_even_without_geometry():
    homes, plots = rows("homes", "code people", ("01", 1), ("02", 2), ("03", 4)), rows("plots", "code", ("X",), ("Y",))
    costs = rows(
        "costs",
        "origin_id destination_id cost",
        (1, "X", "5"),
        (2, "X", 9),
        (2, "X", 7),
        (1, "Y", 1),
        (2, "Y", None),
        (9, "Y", 1),
    )
    record = Record()
    result = plan(Inputs(homes, plots, costs=costs), record=record)
    assert (column(result, "site_id"), result.figures["OBJECTIVE"], result.figures["UNREACHABLE"]) == (["X"], 19, 4)
    assert column(result, "id", "LEFT_OUT") == ["9 → Y", "03"]
    assert "repeat a pair: 1" in said(record)
    with pytest.raises(PlannerError, match="not swapped"):
        plan(Inputs(homes, plots, costs=rows("costs", "origin destination cost", ("X", 1, 5))))


@pytest.mark.parametrize(
    ("goal", "count", "settings", "message"),
    [
        (Goal.LEAST_COST, None, {}, "Enter the number"),
        (Goal.LEAST_COST, 0, {}, "would work with this many new sites: 1"),
        (Goal.LEAST_WITH_SITE_COSTS, None, {}, "site cost field"),
        (Goal.MOST_COVERED, 1, {}, "Enter the cutoff"),
        (Goal.MOST_ATTENDANCE, 1, {"attraction": Attraction(Decay.LINEAR)}, "Enter a cutoff"),
        (Goal.MOST_SHARE, 1, {}, "needs competitors"),
    ],
)
def test_a_goal_says_what_it_needs(goal, count, settings, message):
    with pytest.raises(PlannerError, match=message):
        plan(goal=goal, count=count, **settings)


@pytest.mark.parametrize(
    ("size", "goal", "message"),
    [
        (8000, Goal.LEAST_WORST, "64,000,000 pairs, and the limit is 60,000,000.*take 1,000,000,000 pairs"),
        (8000, Goal.LEAST_COST, "64,000,000 pairs of residents and sites, at least 5 sites must be open"),
        (32_000, Goal.LEAST_COST, "1,024,000,000 pairs, and the limit is 1,000,000,000"),
    ],
)
def test_too_many_pairs_are_refused_before_any_is_worked_out(size, goal, message):
    homes = points(*((x, 0) for x in range(size)), code=list(range(size)), people=[1] * size)
    with pytest.raises(PlannerError, match=message):
        plan(Inputs(homes), goal)


@pytest.mark.parametrize("from_site", [False, True])
@pytest.mark.parametrize("on_roads", [False, True])
def test_keeping_only_the_near_pairs_changes_no_output(on_roads, from_site, monkeypatch):
    """Every home is a possible site, three of today's may close, and two homes are on a road of their own."""
    rng = np.random.default_rng(0)
    spots = [*rng.uniform(0, 1000, (150, 2)), (1500, 0), (1500, 90)]
    homes = points(*spots, layer="homes", code=list(range(152)), people=rng.integers(0, 50, 152).tolist())
    today = points((0, 10), (480, 505), (990, 990), layer="today", code=list("XYZ"))
    grid = [
        [(x, y), (x + 100 * dx, y + 100 - 100 * dx)]
        for x in range(0, 1001, 100)
        for y in range(0, 1001, 100)
        for dx in (0, 1)
    ]
    roads = lines(*grid, [(1500, 0), (1500, 100)]) if on_roads else None
    inputs = replace(Inputs(homes), network=roads, existing=today)
    given = {
        "from_site": from_site,
        "solve": SolveSettings(max_gap_pct=0),
        "changes": SiteChanges(close_count=1),
    }
    whole = plan(inputs, count=6, **given)
    for name, value in (("MAX_HELD_PAIRS", 0), ("_LEAST_KEPT", 1), ("_OPEN_SITES_KEPT", 0.5)):
        monkeypatch.setattr(costs, name, value)
    near = plan(inputs, count=6, **given)
    assert {**near.figures, "SOLVE_SECONDS": 0} == approx({**whole.figures, "SOLVE_SECONDS": 0})
    for layer, name in (("ALLOCATION", "cost"), ("OUTPUT", "loss"), ("OUTPUT", "swap_loss"), ("FURTHER", "extra")):
        assert column(near, name, layer) == approx(column(whole, name, layer), nan_ok=True)


@pytest.mark.parametrize("goal", Goal)
@pytest.mark.parametrize("seed", range(4))
def test_every_figure_and_field_follows_from_the_allocation(goal, seed):
    rng = np.random.default_rng(seed)
    homes, plots, people = rng.uniform(0, 1000, (14, 2)), rng.uniform(0, 1000, (6, 2)), rng.integers(0, 9, 14)
    rent, room = rng.integers(100, 900, 6), math.ceil(people.sum() / 2.2)
    inputs = Inputs(
        points(*homes, code=list(range(14)), people=people.tolist()),
        points(*plots, code=list(range(6)), rent=rent.tolist(), room=[room] * 6),
        competitors=points((500, 500)),
    )
    more = {"capacity_field": "room"} if seed % 2 and goal is not Goal.MOST_SHARE else {}
    cutoff = 300 if goal.is_maximised else 900
    result = plan(inputs, goal, 3, sites={"cost_field": "rent"}, cutoff=cutoff, **more)
    figures, chosen = result.figures, column(result, "site_id")
    site, cost, served = (np.array(column(result, name, "ALLOCATION")) for name in ("site_id", "cost", "served"))
    used = served > 0
    trip, served, site = cost[used], served[used], site[used].astype(int)

    assert trip == approx(np.hypot(*(homes[used] - plots[site]).T))
    travel = served @ trip
    objectives = {0: travel, 1: travel + rent[chosen].sum(), 3: len(chosen), 4: trip.max()}
    expected = {
        "OBJECTIVE": objectives.get(goal, served.sum()),
        "SITE_COUNT": len(chosen),
        "TOTAL_COST": rent[chosen].sum(),
        "TOTAL_DEMAND": people.sum(),
        "SERVED": served.sum(),
        "MEAN_COST": travel / served.sum(),
        "MAX_COST": trip.max(),
    }
    assert {name: figures[name] for name in expected} == approx(expected)
    assert sum(column(result, "load")) == approx(served.sum())
    assert not more or max(column(result, "load")) <= room
    if goal is not Goal.MOST_SHARE:
        assert column(result, "load") == approx([served[site == one].sum() for one in chosen])
    assert shapely.length(result.layers["PATHS"].geometry) == approx(trip)


@pytest.mark.parametrize(("limit_s", "cause"), [(600, "could not narrow the gap"), (0, "time limit ended")])
def test_a_gap_is_blamed_on_the_time_limit_only_if_that_was_reached(limit_s, cause, monkeypatch):
    monkeypatch.setattr(capacitated, "_LARGEST_PROGRAM_PAIRS", 0)
    record = Record()
    result = plan(count=2, record=record, capacity_field="room", solve=SolveSettings(limit_s))
    assert result.figures["STATUS"] == "bounded"
    assert cause in said(record)
