"""Hubs and bus links on random towns and on the streets of Toyama and Coquimbo, beside the paper's heuristic."""

from __future__ import annotations

import time
from typing import Any

import numpy as np

from transit_planner_plugin.models.hub_links.local_search import LocalSearch
from transit_planner_plugin.models.hub_links.paper import solve_as_paper
from transit_planner_plugin.models.hub_links.problem import Plan, evaluate
from transit_planner_plugin.models.hub_links.solver import solve
from transit_planner_plugin.monitor import Clock, Monitor
from transit_planner_plugin.record import Record
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.demand_settings import DemandSettings
from transit_planner_plugin.tools.hub_links.run import run
from transit_planner_plugin.tools.hub_links.settings import Settings
from transit_planner_plugin.tools.hub_links.town import Inputs

from . import data
from .harness import Sheet, measure
from .towns import town


def _figures(solution: Solution[Plan]) -> dict[str, Any]:
    return {
        "cost": solution.objective,
        "hubs": int(solution.plan.hubs.sum()),
        "gap": solution.gap_pct,
        "status": solution.status,
        "seconds": solution.seconds,
    }


def best(nodes: int, seed: int, gap_pct: float, budget: float | None = None) -> dict[str, Any]:
    return _figures(solve(town(nodes, seed, budget=budget or np.inf), SolveSettings(max_gap_pct=gap_pct)).solution)


def paper(nodes: int) -> dict[str, Any]:
    return _figures(solve_as_paper(town(nodes)))


def local_optimum(nodes: int) -> dict[str, Any]:
    problem, clock = town(nodes), Clock(60)
    search = LocalSearch(problem, 0, clock, Monitor())
    search.start()
    search.settle(search.best, 1e-9)
    return _figures(Solution(search.best.plan, evaluate(problem, search.best.plan).total, None, clock.elapsed_s))


def streets(city: str, count: int | None) -> dict[str, Any]:
    """The whole tool with its defaults, from reading the layers to the rows and the report."""
    data.application()
    started, demand = time.perf_counter(), DemandSettings(weight_field="population")
    if city == "toyama":
        names = ("roads", "population_250m", "facilities")
        roads, mesh, sites = data.tables(*(f"toyama/toyama.gpkg|layername={name}" for name in names))
        inside = np.flatnonzero(mesh.column("in_road_area"))
        cells = Table(mesh.name, {"population": np.take(mesh.column("population"), inside)}, mesh.shapes()[inside])
        inputs, settings = Inputs(roads, cells, sites), Settings(demand, count=count, no_bus_field="highway")
    else:
        inputs = Inputs(*data.tables(*(f"coquimbo/coquimbo.gpkg|layername={name}" for name in ("links", "zones"))))
        settings = Settings(demand, count=count)
    figures = run(inputs, settings, Record(), Monitor()).figures
    names = {"cost": "OBJECTIVE", "hubs": "SITE_COUNT", "gap": "GAP", "status": "STATUS"}
    return {**{key: figures[name] for key, name in names.items()}, "seconds": time.perf_counter() - started}


def main() -> None:
    columns = {
        "case": ("case", ""),
        "method": ("method", ""),
        "seconds": ("seconds", ".1f"),
        "hubs": ("hubs", "d"),
        "cost": ("yen a day", ",.0f"),
        "gap": ("gap, %", ".3f"),
        "status": ("status", ""),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Hubs and bus links", columns)
    for nodes in (30, 100):
        sheet.add(measure(best, nodes, 0, 0.01), case=f"{nodes} nodes", method="best")
        sheet.add(measure(paper, nodes), case=f"{nodes} nodes", method="the paper's")
    sheet.add(measure(best, 100, 0, 0.1, 100_000), case="100 nodes, budget 100,000", method="best, to 0.1%")
    for nodes, seeds in ((100, 5), (200, 3)):
        slowest = max((measure(best, nodes, seed, 0.1) for seed in range(seeds)), key=lambda row: row["seconds"])
        sheet.add(slowest, case=f"{nodes} nodes, slowest of {seeds} towns", method="best, to 0.1%")
    sheet.add(measure(local_optimum, 10_000), case="10,000 nodes", method="first local optimum")
    sheet.add(measure(streets, "toyama", None), case="Toyama", method="whole tool")
    sheet.add(measure(streets, "coquimbo", None), case="Coquimbo", method="whole tool")
    sheet.add(measure(streets, "coquimbo", 10), case="Coquimbo, 10 hubs", method="whole tool")
