"""The objective is the consumer surplus in yen a day. Fares pay for the whole network unless the case says otherwise.

- The paper's example is solved at its 16 demand scales with `MAX_GAP` 0, and the objective is their sum. The regions
  of 20 cities (300 possible services) and 63 cities (3,000) are made up. Japan has 50 zones and 1,153 possible
  services. [Their costs are assumed](methods/intercity.md#speed).
- The paper's method is a cone program for a commercial solver, and is not run. The textbook MIP solves the same
  problem over a list of routes. It gets only those of up to three legs, so it proves no bound, and it
  has 15 s.
- Seats are those of every service, in each direction. With 300, about three quarters of the open services are full.
- *Limit* is how long after its time limit the tool had its rows, counted from when it had read its case. 300 cities
  with 9,900 possible services are the most that it takes.
"""

from __future__ import annotations

import csv
import time
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.plane import distance_m
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.core.table import Table
from transit_planner_plugin.formats.numbers import read_amounts
from transit_planner_plugin.models.intercity.evaluation import evaluate
from transit_planner_plugin.models.intercity.problem import Problem, Rule
from transit_planner_plugin.models.intercity.solver import solve
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.intercity.case import read_case
from transit_planner_plugin.tools.intercity.settings import Inputs, Settings

from . import line_mips
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, solved, within_gap, within_mb, within_s
from .prepared import HEARS_CANCEL, KEEPS_LIMIT, against_limit, in_qgis, keep, kept

TITLE = "Intercity network"
MIP, MIP_LIMIT_S = "textbook MIP", 15
# Assumptions, in yen: of a plausible size, but not estimates. Rail and bus cross the sea as they do the land.
MODES = {
    "mode": ["air", "rail", "bus"],
    "speed_kmh": [700, 200, 60],
    "extra_minutes": [100, 10, 15],
    "fixed_cost": [1_000_000, 0, 50_000],
    "fixed_cost_per_km": [1000, 60_000, 400],
    "variable_cost": [6000, 500, 200],
    "variable_cost_per_km": [8, 12, 8],
    "detour": [1, 1.2, 1.3],
    "min_km": [400, 0, 0],
    "max_km": [None, 150, 250],
}
TRANSFERS = {
    "from_mode": ["air"] * 3 + ["rail"] * 3 + ["bus"] * 3,
    "to_mode": ["air", "rail", "bus"] * 3,
    "minutes": [30, 60, 60, 60, 0, 15, 60, 15, 0],
}
PAPER_SCALES = [1 + step / 5 for step in range(16)]


def cost_today(km: np.ndarray) -> np.ndarray:
    """Assumed, fare and time together."""
    return np.minimum(5000 + 45 * km, 22_000 + 15 * km)


def paper_inputs() -> Inputs:
    from . import data

    names = ("cities.gpkg", "od.csv", "services.csv", "transfers.csv")
    cities, od, services, transfers = data.tables(*(f"intercity_paper/{name}" for name in names))
    return Inputs(cities, od, services, transfers=transfers)


def random_inputs(seed: int, cities: int = 20, times: int = 1) -> Inputs:
    """In 1,000 by 500 km: air on the 120 longest pairs, rail on the 80 shortest and bus on the 100, each × `times`."""
    rng = np.random.default_rng(seed)
    xy, size = rng.random((cities, 2)) * [1e6, 5e5] - [5e5, 2.5e5], rng.lognormal(0, 0.7, cities)
    origin, destination = np.nonzero(1 - np.eye(cities))
    km = distance_m(xy[origin], xy[destination]) / 1000
    ranked = np.sort(km[origin < destination])
    air, rail, bus = ranked[[-120 * times, 80 * times - 1, 100 * times - 1]].tolist()
    modes = {**MODES, "min_km": [air - 1e-6, 0, 0], "max_km": [None, rail + 1e-6, bus + 1e-6]}
    trips = 300 * size[origin] * size[destination] * (300 / (km + 50)) ** 0.8
    od = {"origin": origin + 1, "destination": destination + 1, "trips": trips, "cost": cost_today(km)}
    return Inputs(
        Table("cities", {}, shapely.points(xy)),
        Table("od", {name: values.tolist() for name, values in od.items()}),
        modes=Table("modes", modes),
        transfers=Table("transfers", TRANSFERS),
    )


def japan_inputs() -> Inputs:
    """Today's trips are those of 2010 by air, rail and bus."""
    from . import data

    zones, survey = data.tables("japan_intercity/japan_intercity.gpkg|layername=zones", "japan_intercity/od_2010.csv")
    xy = dict(zip(zones.column("zone_id"), zones.points()))
    ends = {name: [int(zone) for zone in survey.column(name)] for name in ("origin", "destination")}
    km = distance_m(*(np.array([xy[zone] for zone in column]) for column in ends.values())) / 1000
    thousands = sum(np.nan_to_num(read_amounts(survey, mode, Record())) for mode in MODES["mode"])
    od = Table("od", {**ends, "trips": (1000 * thousands / 365).tolist(), "cost": cost_today(km).tolist()})
    return Inputs(zones, od, modes=Table("modes", MODES), transfers=Table("transfers", TRANSFERS))


def intercity_files(folder: str) -> None:
    from .whole_run import save

    keep(folder, "paper", read_case(paper_inputs(), Settings("city"), Record(), Monitor()).problem)
    for name, inputs, id_field in (
        ("20 cities", random_inputs(0), ""),
        ("63 cities", random_inputs(0, 63, 10), ""),
        ("300 cities", random_inputs(0, 300, 33), ""),
        ("Japan", japan_inputs(), "zone_id"),
    ):
        keep(folder, name, read_case(inputs, Settings(id_field), Record(), Monitor()).problem)
        if not id_field:
            save(f"{folder}/{name} cities.gpkg", inputs.cities.geometry)
        for table in (inputs.od, inputs.modes, inputs.transfers):
            with open(f"{folder}/{name} {table.name}.csv", "w", newline="") as file:
                csv.writer(file).writerows([table.columns, *zip(*table.columns.values())])


def _by_mip(problem: Problem) -> Solution[Any] | None:
    started = time.perf_counter()
    is_open = line_mips.services(problem.relaxed(), 3, MIP_LIMIT_S)
    if is_open is None:
        return None
    plan = evaluate(problem, is_open, Monitor())
    return Solution(plan, plan.score, None, time.perf_counter() - started)


def paper_scales(folder: str, method: str) -> dict[str, Any]:
    problems = map(kept(folder, "paper").scaled, PAPER_SCALES)
    found = [_by_mip(p) if method == MIP else solve(p, SolveSettings(max_gap_pct=0), Monitor()) for p in problems]
    worst = max(found, key=lambda solution: solution.gap_pct or 0)
    return {**solved(worst), **{key: sum(getattr(one, key) for one in found) for key in ("objective", "seconds")}}


def solving(folder: str, name: str, method: str, options: dict[str, Any]) -> dict[str, Any]:
    problem = kept(folder, name).scaled(options.get("scale", 1))
    seats = np.full(problem.services, options.get("seats", np.inf))
    problem = replace(problem, capacity=seats, rule=Rule(options.get("rule", 0)), budget=options.get("budget", np.inf))
    settings = SolveSettings(options.get("limit_s", 60), options.get("gap", 0.01))
    found = _by_mip(problem) if method == MIP else solve(problem, settings, Monitor())
    if found is None:
        return {"stopped": f"no plan in {MIP_LIMIT_S} s", "seconds": MIP_LIMIT_S}
    return solved(found, f"{found.plan.is_open.sum()} services")


def cases() -> list[Case]:
    from . import data

    def size(name: str) -> str:
        return TENFOLD if name in ("63 cities", "300 cities") else USUAL

    def solver(name: str, detail: str, *targets: Target, method: str = OURS, **options: Any) -> Case:
        arguments, cap_s = (name, method, options), MIP_LIMIT_S + 5 if method == MIP else 120
        return Case(name + detail, size(name), SOLVER, method, solving, arguments, targets, cap_s, intercity_files)

    def layers(name: str, detail: str, *targets: Target, **more: Any) -> Case:
        tables = {key: f"./{name} {key.lower()}.csv" for key in ("OD", "MODES", "TRANSFERS")}
        given = {"CITIES": f"./{name} cities.gpkg", **tables, **more}
        run, tool = (against_limit, ("intercity",)) if KEEPS_LIMIT in targets else (in_qgis, ())
        arguments = (*tool, "intercitynetwork", given, "{SERVICE_COUNT} services")
        return Case(name + detail, size(name), LAYERS, OURS, run, arguments, targets, files=intercity_files)

    proven = Target("proven", lambda own, peers: own["status"] == "optimal")
    twenty = within_gap(1), within_s(60)
    japan = Target("a bound", lambda own, peers: own["gap"] is not None), within_s(120), within_mb(2000)
    return [
        *(
            Case("the paper, 16 scales", USUAL, SOLVER, method, paper_scales, (method,), targets, 40, intercity_files)
            for method, targets in ((MIP, ()), (OURS, (proven, within_s(10))))
        ),
        solver("20 cities", "", method=MIP),
        solver("20 cities", "", *twenty),
        layers("20 cities", "", *twenty),
        solver("20 cities", ", demand × 0.04, `MAX_GAP` 1", *twenty, scale=0.04, gap=1),
        solver("20 cities", ", each service pays, limit 5 s", rule=int(Rule.EACH_SERVICE), limit_s=5),
        solver("20 cities", ", a budget, limit 5 s", rule=int(Rule.BUDGET), budget=3e8, limit_s=5),
        solver("20 cities", ", 2,000 seats, limit 5 s", seats=2000, limit_s=5),
        solver("20 cities", ", 300 seats, `MAX_GAP` 10", within_gap(10), within_s(60), seats=300, gap=10),
        solver("Japan", "", *japan),
        layers("Japan", "", *japan, CITIES=data.layer("japan_intercity", "zones"), CITY_ID_FIELD="zone_id"),
        solver("63 cities", ", limit 15 s", limit_s=15),
        layers("63 cities", ", 6 stages, limit 3 s", HEARS_CANCEL, KEEPS_LIMIT, TIME_LIMIT=3, FINAL_SCALE=2),
        layers("300 cities", ", 6 stages, limit 3 s", HEARS_CANCEL, KEEPS_LIMIT, TIME_LIMIT=3, FINAL_SCALE=2),
    ]
