"""The intercity tool, from tables to tables."""

import time
import tracemalloc
from dataclasses import replace
from itertools import permutations
from types import SimpleNamespace

import numpy as np
import pytest
import shapely
from pytest import approx

from benchmarks.intercity import PAPER_SCALES, random_inputs
from tests.tables import points, rows, said, shapes
from transit_planner_plugin.core import monitor
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.core.table import Table
from transit_planner_plugin.formats.delimited import read_csv
from transit_planner_plugin.models.intercity import tolls
from transit_planner_plugin.models.intercity.evaluation import evaluate
from transit_planner_plugin.report.page import render
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.intercity.case import read_case
from transit_planner_plugin.tools.intercity.legends import by_mode
from transit_planner_plugin.tools.intercity.run import run
from transit_planner_plugin.tools.intercity.settings import DemandCurve, Inputs, Recovery, Settings
from transit_planner_plugin.tools.sample import intercity as sample

HEADER = "from_city to_city mode minutes fixed_cost variable_cost capacity status"
BUS, RAIL = ("A", "B", "bus", 10, 400, 10, None, None), ("B", "C", "rail", 10, 400, 10, None, None)
CITIES = points((0, 0), (100_000, 0), (200_000, 0), layer="cities", code=list("ABC"))


def services(*values):
    return rows("services", HEADER, *values)


def od(*values, header="origin destination max_trips max_cost"):
    return rows("od", header, *values)


def transfers(*values):
    return rows("transfers", "from_mode to_mode minutes city", *values)


def modes(*values):
    return rows("modes", "mode speed_kmh fixed_cost_per_km variable_cost_per_km min_km max_km", *values)


def plan(wanted=(), **more):
    """A minute is worth 1. By default, trips from A to C cost 40 and have W = 10,000 against F = 1,600."""
    tables = {name: more.pop(name) for name in list(more) if name in Inputs.__annotations__}
    inputs = replace(Inputs(CITIES, od(("A", "C", 140, 140)), services(BUS, RAIL)), **tables)
    record, settings = Record(), Settings(**{"city_id_field": "code", "value_of_time": 60, **more})
    result = run(inputs, settings, record, Monitor(), wanted)
    return result, record


def column(result, layer, field):
    return list(result.layers[layer].columns[field])


def test_the_books_of_a_through_trip():
    result, _ = plan()
    assert [result.figures[name] for name in ("OBJECTIVE", "TOTAL_TRIPS", "TOTAL_REVENUE")] == approx([3200, 80, 3200])
    for field, value in {"passengers": 80, "fare": 20, "revenue": 1600, "cost": 1600, "balance": 0}.items():
        assert column(result, "OUTPUT", field) == approx([value, value])
    assert column(result, "TRIPS", "route") == ["A → B (bus) → C (rail)"]
    assert [column(result, "TRIPS", field)[0] for field in ("fare", "minutes", "cost")] == approx([40, 20, 60])


def test_a_transfer_time_for_one_city_overrides_that_for_all():
    table = transfers(
        ("bus", "rail", 90, None), ("BUS", "rail", 5, "B"), ("ship", "rail", 1, None), ("bus", "bus", 1, "Z")
    )
    result, record = plan(transfers=table)
    assert column(result, "TRIPS", "minutes") == [25]
    assert column(result, "LEFT_OUT", "id") == ["ship → rail", "bus → bus"]
    assert "rail → bus" in said(record)


@pytest.mark.parametrize("elasticity", [0.8, -0.8])
def test_todays_trips_are_made_at_todays_cost_and_fall_by_the_elasticity(elasticity):
    def trips(cost):
        table = od(("A", "C", 500, cost), header="origin destination trips cost")
        more = {"recovery": Recovery.BUDGET, "budget": 1e6, "curve": DemandCurve(elasticity=elasticity)}
        return plan(od=table, **more)[0].figures["TOTAL_TRIPS"]

    assert (trips(40), trips(40 / 1.1)) == approx((500, 460))


def test_headers_may_be_written_as_words():
    worded = Table("services", {name.replace("_", " ").title(): v for name, v in services(BUS, RAIL).columns.items()})
    assert plan(services=worded)[0].figures["OBJECTIVE"] == approx(3200)


def test_statuses():
    cheaper = ("A", "C", "air", 1, 1, 1, None, "除外")
    needless = ("A", "C", "ship", 500, 100, 10, None, "required")
    result, _ = plan(services=services((*BUS[:4], None, 10, None, "existing"), RAIL, cheaper, needless))
    assert column(result, "OUTPUT", "status") == ["existing", "chosen", "required"]
    assert result.figures["OBJECTIVE"] == approx((0.5 + 0.6**0.5 / 2) ** 2 * 5000)


def test_a_capacity_is_honoured_and_named():
    result, record = plan(services=services((*BUS[:6], 50, None), RAIL))
    assert column(result, "OUTPUT", "load_pct")[0] == approx(100)
    assert (result.figures["OBJECTIVE"], result.figures["STATUS"]) == (approx(1250), "optimal")
    assert "full" in said(record) and "A – B (bus)" in said(record)


def test_it_says_by_how_much_no_network_pays():
    result, record = plan(demand_scale=0.5, services=services(BUS, RAIL, ("B", "C", "ship", 900, 1, 1, None, None)))
    assert (result.figures["SHORTFALL"], result.figures["OBJECTIVE"], len(result.layers["OUTPUT"])) == (350, 0, 0)
    assert "No network can pay for itself" in record.warnings[0] and "350" in result.report.answer
    assert column(result, "TRIPS", "reason") == ["No open services join these cities."]


def test_a_required_service_that_cannot_be_paid_for():
    result, record = plan(services=services(BUS, RAIL, ("A", "C", "ship", 500, 1000, 10, None, "required")))
    assert (result.figures["SHORTFALL"], result.figures["SERVICE_COUNT"]) == (1100, 0)
    assert "No network with the required services can pay" in said(record)


def test_demand_that_no_service_could_tempt():
    assert "Nobody would travel" in plan(od=od(("A", "C", 10, 30)))[0].report.answer


def test_services_are_proposed_within_each_modes_range_beside_those_given():
    table = modes(("bus", 600, 4, 0.1, None, 150), ("air", 900, 1e6, 1, 150, None), ("ship", 20, 1, 1, 900, None))
    record = Record()
    case = read_case(Inputs(CITIES, od(("A", "C", 1, 1)), services(BUS), table), Settings("code"), record, Monitor())
    assert [case.label(service) for service in range(3)] == ["A – C (air)", "A – B (bus)", "B – C (bus)"]
    proposed = case.services.take(np.array([2]))
    assert [proposed.minutes[0], proposed.fixed_cost[0], proposed.variable_cost[0]] == approx([10, 400, 10], rel=1e-3)
    assert [list(group.rows) for group in record.left_out] == [[2]]


def test_lines_keep_their_geometry():
    drawn = ["LINESTRING(100000 0, 50000 9000, 0 0)", "MULTILINESTRING((100000 0, 150000 7), (150000 7, 200000 0))"]
    result, _ = plan(services=shapes("services", drawn, **services(BUS, RAIL).columns))
    assert shapely.get_coordinates(result.layers["OUTPUT"].geometry)[:, 1].tolist() == [0, 9000, 0, 0, 7, 0]
    assert result.layers["OUTPUT"].source_rows.tolist() == [0, 1]


def test_rows_that_cannot_be_used_are_listed():
    more = ("A", "Z", *BUS[2:]), ("A", "A", *BUS[2:]), ("B", "A", "bus", 99, *BUS[4:])
    trips = od(("A", "C", 100, 140), ("A", "C", 40, 140), ("B", "B", 9, None), ("A", "Z", 3, 50))
    result, record = plan(services=services(BUS, RAIL, *more), od=trips)
    assert result.figures["OBJECTIVE"] == approx(3200)
    assert sorted(column(result, "LEFT_OUT", "id")) == ["A – A", "A – Z", "A → Z", "B → B"]
    assert "only the way back" in said(record)


def test_staging_costs_surplus_when_the_first_railway_would_be_replaced():
    tracks = services(("A", "B", "鉄道", 40, 100, 0, None, None), ("A", "B", "新幹線", 10, 1500, 0, None, None))
    more = {"services": tracks, "od": od(("A", "B", 100, 100)), "final_scale": 9, "stage_count": 2}
    result, record = plan(**more)

    def surplus(worth, fixed):
        return (1 + (1 - 4 * fixed / worth) ** 0.5) ** 2 * worth / 8

    assert column(result, "STAGES", "built") == ["A – B (鉄道)", "A – B (新幹線)"]
    assert column(result, "STAGES", "loss") == approx([0, surplus(72_900, 3000) - surplus(72_900, 3200)])
    assert column(result, "STAGE_SERVICES", "plan") == ["free"] * 2 + ["staged"] * 3
    assert "A staged plan" in render(result.report, record)
    assert plan(**more, lasting_modes="新幹線")[0].figures["STAGING_LOSS"] == 0


def test_a_stage_that_cannot_pay_has_its_shortfall():
    result, _ = plan(["STAGES"], demand_scale=0.4, stage_count=3)
    assert column(result, "STAGES", "shortfall") == approx([600, 100, 0])


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"services": None}, "table of modes"),
        ({"services": services(BUS, (*RAIL[:3], None, *RAIL[4:]))}, "“services”, feature 2.*“minutes” is empty"),
        ({"services": services(BUS, ("B", "C", " ", *RAIL[3:]))}, "feature 2.*Enter a mode"),
        ({"services": services((*BUS[:6], 0, None))}, "feature 1.*no limit"),
        ({"services": services(BUS, ("B", "Z", *RAIL[2:7], "required"))}, "feature 2.*B – Z"),
        ({"services": services((*BUS[:7], "excluded"))}, "Every service is excluded"),
        ({"services": rows("services", "from to mode", ("A", "B", "bus"))}, "needs a field “minutes”"),
        ({"city_id_field": ""}, "choose the cities' id field"),
        ({"od": od(("A", "C", 5), header="origin destination trips")}, "today's cost"),
        ({"od": od(("A", "C", 5, 0))}, "“od”, feature 1.*above 0"),
        ({"transfers": transfers(("bus", "rail", 5, None), ("bus", "rail", 6, None))}, "feature 2.*another time"),
        ({"services": None, "modes": modes(("bus", 60, 1, 1, 0, 50))}, "100 to 200 km apart"),
        ({"modes": modes(("bus", 0, 1, 1, 0, 50))}, "“modes”, feature 1.*above 0"),
        ({"modes": modes(("合計", 9, 1, 1, 0, 50))}, "“modes”, feature 1.*not a mode"),
        ({"recovery": Recovery.BUDGET}, "Enter the public budget"),
        ({"recovery": Recovery.BUDGET, "budget": 5, "services": services((*BUS[:7], "required"))}, "at least 800"),
        ({"final_scale": 2, "lasting_modes": "tram"}, "among: bus, rail"),
        ({"final_scale": 1}, "above that of the first"),
    ],
)
def test_errors_name_the_place_and_the_remedy(more, words):
    with pytest.raises(PlannerError, match=words):
        plan(**more)


def test_the_sample_needs_all_three_modes():
    made = sample.layers(None, None, None, np.array([300_000]), np.random.default_rng(0))
    tables = [
        Table(name, {field: np.asarray(values).tolist() for field, values in part.columns.items()}, part.geometry)
        for name, part in made.items()
    ]
    more = {"services": None, "city_id_field": "city_id", "value_of_time": 3000}
    result, _ = plan(cities=tables[0], od=tables[1], modes=tables[2], **more)
    assert set(column(result, "OUTPUT", "mode")) == {"air", "rail", "bus"}


# Per demand scale: the surplus, the rail links and the number of air links. Bus fills every other link but 4-6.
PAPER = {
    1.0: (260_723_364, "", 16),
    1.6: (449_602_749, "", 16),
    1.8: (515_736_380, "14 34 46 56 67", 5),
    2.2: (667_328_926, "14 24 34 46 56 67 68", 0),
    3.0: (980_579_559, "14 24 34 46 56 67 68", 4),
    3.2: (1_061_978_736, "12 14 23 24 34 46 56 67 68 78", 4),
    4.0: (1_407_720_305, "12 14 23 24 34 46 56 58 67 68 78", 9),
}


def test_the_papers_example_at_all_its_demand_scales(data):
    names = ("od", "services", "transfers")
    tables = {name: read_csv(data / f"intercity_paper/{name}.csv", name, Record(), Monitor(), []) for name in names}
    more = {"final_scale": 4, "stage_count": 16, "solve": SolveSettings(600, 0), "value_of_time": 3000}
    result, _ = plan(cities=points(*((n, n * n) for n in range(8)), code=range(1, 9)), **tables, **more)
    assert column(result, "STAGES", "scale") == approx(PAPER_SCALES)
    assert max(column(result, "STAGES", "gap_pct")) == 0
    surplus = dict(zip(column(result, "STAGES", "scale"), column(result, "STAGES", "surplus")))
    opened = list(zip(*(column(result, "STAGE_SERVICES", f) for f in ("plan", "scale", "mode", "from_id", "to_id"))))
    for scale, (expected, rail, air) in PAPER.items():
        links = {
            mode: {f"{a}{b}" for *key, a, b in opened if key == ["free", scale, mode]}
            for mode in ("air", "rail", "bus")
        }
        # Rail on 5-8 and on 7-8 gives the same surplus, so where only one is built, either is optimal.
        mirrored = set(rail.split()) if "58" in rail else set(rail.replace("78", "58").split())
        assert links["rail"] in (set(rail.split()), mirrored)
        assert (surplus[scale], len(links["air"])) == (approx(expected), air)
        assert links["bus"] == set(PAPER[4.0][1].split()) - links["rail"] - {"46"}


def test_a_gap_left_by_seats_is_not_blamed_on_the_time_limit():
    result, record = plan(
        cities=points((0, 0), (1, 0), (2, 0), (3, 0), code=list("ABCD")),
        services=services(
            ("A", "B", "rail", 60, 1_200_000, 1500, None, "required"),
            ("B", "C", "bus", 90.5, 50_000, 800, None, "required"),
            ("C", "D", "bus", 120, 45_000, 1250, 900, "required"),
        ),
        transfers=transfers(("rail", "bus", 15, None), ("bus", "rail", 12.5, None), ("bus", "bus", 10, None)),
        od=od(*((*pair, 600, 30_000) for pair in permutations("ABCD", 2))),
        value_of_time=3000,
    )
    assert result.figures["STATUS"] == "bounded"
    assert "time limit ended" not in said(record) and "closer to the best" in said(record)
    assert type(result.figures["BOUND"]) is type(result.figures["GAP"]) is float  # QGIS cannot pass on NumPy's


def test_unproven_later_stages_are_pointed_out():
    assert "later stage" not in said(plan(final_scale=2, stage_count=2)[1])
    many = points(*((n, 0) for n in range(14)), code=list("ABCDEFGHIJKLMN"))
    crowded = services(*(("A", city, "rail", 10, 1, 10, 60, "required") for city in "BCDEFGHIJKLMN"))
    trips = od(*(("A", city, 30, 140) for city in "BCDEFGHIJKLMN"))
    result, record = plan(cities=many, services=crowded, od=trips, final_scale=9, stage_count=2)
    assert column(result, "STAGES", "status") == ["optimal", "bounded"]
    assert "later stage" in said(record)


def test_a_mode_leaves_the_middle_only_beside_a_busier_one():
    modes = ["rail", "air", "bus", "ferry"]
    columns = {"mode": modes, "passengers": [9, 8, 7, 6], "from_id": [1, 1, 2, 1], "to_id": [2, 3, 1, 2]}
    assert [mark.offset_mm for mark in by_mode(columns, modes, drawn=False).marks] == [0, 0, 1.6, -1.6]


def test_modes_differ_without_colour_and_the_busiest_is_solid():
    modes = ["ferry", "air", "bus", "rail"]
    columns = {"mode": modes, "passengers": [6, 8, 7, 9], "from_id": [1, 1, 2, 1], "to_id": [2, 3, 1, 2]}
    patterns = [(mark.dashed, mark.dotted) for mark in by_mode(columns, modes, drawn=False).marks]
    assert len(set(patterns)) == 4 and patterns[3] == (False, False)


@pytest.mark.parametrize("seats", [None, 2500])
@pytest.mark.parametrize("recovery", Recovery)
def test_the_figures_and_layers_equal_the_evaluators(recovery, seats):
    inputs = random_inputs(1)
    inputs = replace(inputs, modes=Table("modes", {**inputs.modes.columns, "capacity": [None, seats, None]}))
    settings = Settings(recovery=recovery, budget=1e8, solve=SolveSettings(0.3))
    result, case = run(inputs, settings, Record(), Monitor()), read_case(inputs, settings, Record(), Monitor())
    shown = set(zip(column(result, "OUTPUT", "name"), column(result, "OUTPUT", "mode")))
    is_open = np.array([(case.between(s), case.mode_of(s)) in shown for s in range(case.problem.services)])
    found = evaluate(case.problem, is_open, Monitor())
    assert result.figures["SERVICE_COUNT"] == is_open.sum()
    for layer, field, figure, value in (
        ("TRIPS", "surplus", "OBJECTIVE", found.surplus),
        ("CITY_TRIPS", "surplus", "OBJECTIVE", found.surplus),
        ("TRIPS", "trips", "TOTAL_TRIPS", found.trips.sum()),
        ("CITY_TRIPS", "trips", "TOTAL_TRIPS", found.trips.sum()),
        ("OUTPUT", "revenue", "TOTAL_REVENUE", found.revenue.sum()),
        ("OUTPUT", "cost", "TOTAL_COST", found.cost.sum()),
    ):
        assert (sum(column(result, layer, field)), result.figures[figure]) == approx((value, value))


@pytest.mark.parametrize(("cities", "kinds", "words"), [(301, 1, "from 2 to 300"), (300, 2000, "89,700,000 services")])
def test_too_large_a_case_is_refused_before_the_memory_is_taken(cities, kinds, words):
    places = points(*((1000 * n, 0) for n in range(cities)), code=list(range(cities)))
    table = modes(*[("bus", 60, 1, 1, None, None)] * kinds)
    tracemalloc.start()
    with pytest.raises(PlannerError, match=words):
        plan(cities=places, services=None, modes=table)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20e6


@pytest.mark.parametrize("recovery", list(Recovery))
def test_the_time_limit_reaches_the_valuing_of_full_services(recovery, monkeypatch):
    """Each step of fitting the tolls takes a tenth of a second here."""
    now, dual = [0.0], tolls._Market._dual

    def slow(market, toll):
        now[0] += 0.1
        return dual(market, toll)

    monkeypatch.setattr(tolls._Market, "_dual", slow)
    monkeypatch.setattr(monitor, "time", SimpleNamespace(monotonic=lambda: now[0] + time.monotonic()))
    inputs = random_inputs(0)
    inputs = replace(inputs, modes=Table("modes", {**inputs.modes.columns, "capacity": [30, 100, 30]}))
    required = services(*((n, n + 1, "rail", 30, 1000, 100, 50, "required") for n in range(1, 20)))
    settings = Settings(recovery=recovery, budget=1e9, solve=SolveSettings(3))
    result = run(replace(inputs, services=required), settings, Record(), Monitor())
    assert now[0] <= result.figures["SOLVE_SECONDS"]
    assert 1 < now[0] < 3 + 2
