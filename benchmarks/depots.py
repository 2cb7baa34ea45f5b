"""The objective is the discounted cost in yen. The assets are the 416 nodes of Anaheim with distances × 10, on a grid
of 400 sites over 120 periods. Cases 1 to 4 are the paper's costs, and inflows and shape factors are drawn at random
as it describes.

- The paper's methods are its continuum approximation and its scheme-based MIP, which is solved here like the best
  plan.
- The textbook MIP is the paper's (1) to (7). It has 20 million variables at this size, so it also gets a reduced
  case of 36 sites and 10 periods. It has 15 s.
- Ten times the size is ten assets around each node, with a time limit of 20 s, or 5 s from layers. *Limit* is how
  long after that the tool had its rows, counted from when it had read its case.
- The registers of `fitfailures` are simulated over 30 years. The paper gives no method of fitting, so there is no
  peer.
"""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.core.table import Table
from transit_planner_plugin.models.depots.continuum import continuum_plan
from transit_planner_plugin.models.depots.evaluation import evaluate
from transit_planner_plugin.models.depots.solver import first_plan, solve
from transit_planner_plugin.network.settings import Direction
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.depots.settings import PAPER_A, PAPER_B, AssetSettings, Settings

from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, solved, within_mb, within_s
from .prepared import HEARS_CANCEL, KEEPS_LIMIT, against_limit, in_qgis, keep, kept

TITLE = "Spare-part depots"
CONTINUUM, SCHEMES, MIP = "the paper's continuum", "the paper's schemes", "textbook MIP"
ENLARGED, SHAPE_PRECISION = 10, 4.5534
MIP_LIMIT_S, TENFOLD_LIMIT_S = 15, 20
# The paper's Table 2, of which the first case is the tool's default.
COSTS = {
    "case 1": {},
    "case 2": {"build_cost": 15e6},
    "case 3": {"upkeep_cost": 5e5},
    "case 4": {"value_of_time": 5000},
}
REDUCED, FINER, MORE_ASSETS = "case 1, reduced", "case 1, 1,600 sites", "case 1, 4,160 assets"


def _assets(xy: np.ndarray) -> Table:
    rng = np.random.default_rng(0)
    shape_factor, inflow = rng.gamma(SHAPE_PRECISION, 1 / SHAPE_PRECISION, len(xy)), rng.uniform(800, 1600, len(xy))
    return Table("assets", {"shape_factor": shape_factor.tolist(), "inflow": inflow.tolist()}, shapely.points(xy))


def _register(units: int) -> dict[str, list[Any]]:
    """A row for each failure, and one for a unit that has had none."""
    rng, rows = np.random.default_rng(0), []
    for unit in range(units):
        shape, scale = PAPER_A * rng.gamma(20, 1 / 20), 0.04 * rng.gamma(3, 1 / 3)
        installed = np.datetime64("1995-04-01") + rng.integers(3650)
        years = np.cumsum((rng.exponential(size=30) / scale) ** (1 / shape) + 0.01)
        days = installed + (365.25 * years[years < 30]).astype(int)
        rows += [(unit, str(installed), str(day)) for day in days[days < np.datetime64("2025-03-31")].tolist() or [""]]
    return dict(zip(("asset_id", "installed", "failed"), map(list, zip(*rows))))


def depot_files(folder: str) -> None:
    from transit_planner_plugin.tools.depots.case import read_case
    from transit_planner_plugin.tools.depots.settings import Inputs

    from . import data
    from .whole_run import save

    nodes, links = data.tables(*(f"anaheim/anaheim.gpkg|layername={name}" for name in ("nodes", "links")))
    xy = ENLARGED * nodes.points()
    usual = _assets(xy)
    tenfold = _assets(np.repeat(xy, 10, axis=0) + np.random.default_rng(1).normal(0, 2000, (10 * len(xy), 2)))
    settings = Settings(AssetSettings(weibull_a=PAPER_A, weibull_b=PAPER_B))
    others = {REDUCED: {"grid_size": 6, "periods_per_year": 1, "years": 10}, FINER: {"grid_size": 40}, MORE_ASSETS: {}}
    for name, changes in {**COSTS, **others}.items():
        inputs = Inputs(tenfold if name == MORE_ASSETS else usual)
        case = read_case(inputs, replace(settings, **changes), Record(), Monitor())
        keep(folder, name, (case.problem, case.region))
    for times, assets in ((1, usual), (10, tenfold)):
        save(f"{folder}/assets{times}.gpkg", assets.geometry, **assets.columns)
        save(f"{folder}/register{times}.gpkg", **_register(2000 * times))
    ends = {field: links.column(field) for field in ("from_node", "to_node")}
    save(f"{folder}/roads.gpkg", shapely.transform(links.geometry, lambda own: ENLARGED * own), **ends)


def solving(folder: str, name: str, method: str, limit_s: float) -> dict[str, Any]:
    (problem, region), started = kept(folder, name), time.perf_counter()
    if method == MIP:
        from . import line_mips

        plan, bound = line_mips.depots(problem, MIP_LIMIT_S)
        if plan is None:
            return {"stopped": f"no plan in {MIP_LIMIT_S} s", "seconds": MIP_LIMIT_S}
    elif method == OURS:
        best = solve(problem, SolveSettings(limit_s))
        plan, bound = best.plan, best.bound
    else:
        plan, bound = continuum_plan(problem, region, first_plan(problem)), None
        if method == SCHEMES:
            plan = solve(problem, SolveSettings(limit_s), start=plan, keep_schedule=True).plan
    found = evaluate(problem, plan)
    solution = Solution(plan, found.cost, bound, time.perf_counter() - started)
    return solved(solution, f"{found.depots[0]} → {found.depots[-1]} depots")


def cases() -> list[Case]:
    def solver(name: str, method: str, *targets: Target) -> Case:
        size, limit_s = (TENFOLD, TENFOLD_LIMIT_S) if name == MORE_ASSETS else (USUAL, 60)
        cap_s = MIP_LIMIT_S + 5 if method == MIP else 90
        return Case(name, size, SOLVER, method, solving, (name, method, limit_s), targets, cap_s, depot_files)

    def layers(name: str, *targets: Target, **more: Any) -> Case:
        given = {"ASSETS": "./assets1.gpkg", "WEIBULL_A": PAPER_A, "WEIBULL_B": PAPER_B, **more}
        size, run, tool = (TENFOLD, against_limit, ("depots",)) if name == MORE_ASSETS else (USUAL, in_qgis, ())
        arguments = (*tool, "depotplan", given, "{SITE_COUNT} depots")
        return Case(name, size, LAYERS, OURS, run, arguments, targets, files=depot_files)

    def fitting(size: str, times: int) -> Case:
        given = {"REGISTER": f"./register{times}.gpkg", "END_DATE": "2025-03-31"}
        name, arguments = f"`fitfailures`, {2000 * times:,} units", ("fitfailures", given, "{FAILURES:,} failures")
        return Case(name, size, LAYERS, OURS, in_qgis, arguments, (HEARS_CANCEL,), files=depot_files)

    proven = Target("proven", lambda own, peers: own["status"] == "optimal")
    asked = proven, within_s(10), within_mb(300)
    roads = {"NETWORK": "./roads.gpkg", "FROM_NODE_FIELD": "from_node", "TO_NODE_FIELD": "to_node"}
    return [
        *(solver(REDUCED, method) for method in (MIP, OURS)),
        solver("case 1", MIP),
        *(
            case
            for name in COSTS
            for case in (solver(name, CONTINUUM), solver(name, SCHEMES), solver(name, OURS, *asked))
        ),
        layers("case 1", *asked),
        layers("case 1, on the roads", **roads, DEFAULT_DIRECTION=int(Direction.FORWARD)),
        solver(FINER, OURS, proven, within_s(60)),
        layers(FINER, proven, within_s(60), GRID_SIZE=40),
        *(solver(MORE_ASSETS, method) for method in (CONTINUUM, OURS)),
        layers(MORE_ASSETS, HEARS_CANCEL, KEEPS_LIMIT, ASSETS="./assets10.gpkg", TIME_LIMIT=5),
        fitting(USUAL, 1),
        fitting(TENFOLD, 10),
    ]
