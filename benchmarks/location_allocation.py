"""The p-median on OR-Library's instances and on random towns, beside spopt."""

from __future__ import annotations

import time
from typing import Any

import numpy as np
import shapely
from scipy.spatial.distance import cdist

from transit_planner_plugin.models.sites import Choice
from transit_planner_plugin.models.siting.goals import Goal
from transit_planner_plugin.models.siting.problem import Problem
from transit_planner_plugin.models.siting.solver import solve
from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.record import Record
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.demand_settings import DemandSettings
from transit_planner_plugin.tools.location_allocation.run import Inputs, run
from transit_planner_plugin.tools.location_allocation.settings import Settings
from transit_planner_plugin.tools.site_settings import SiteSettings

from . import data, spopt_peer
from .harness import Sheet, measure


def _town(points: int, sites: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Random homes of 1 to 99 people in a 10 km square, and possible sites: the homes themselves, if as many."""
    rng = np.random.default_rng(0)
    homes = rng.uniform(0, 10_000, (points, 2))
    return homes, homes if sites == points else rng.uniform(0, 10_000, (sites, 2)), rng.integers(1, 100, points) * 1.0


def _median(travel: np.ndarray, weight: np.ndarray, count: int) -> dict[str, Any]:
    sites, started = travel.shape[1], time.perf_counter()
    solution = solve(
        Problem(Goal.LEAST_COST, weight, travel, Choice(np.zeros(sites), np.zeros(sites, dtype=int), count))
    )
    return {
        "seconds": time.perf_counter() - started,
        "objective": solution.objective,
        "gap": solution.gap_pct,
        "status": solution.status,
    }


def pmed() -> dict[str, Any]:
    folder, found = data.folder() / "orlib_pmed", []
    for name, optimum in data.optima(folder).items():
        travel, count = data.pmed(folder / f"{name}.txt")
        found.append({**_median(travel, np.ones(len(travel)), count), "published": optimum})
    right = sum(one["status"] == "optimal" and one["objective"] == one["published"] for one in found)
    return {
        "seconds": sum(one["seconds"] for one in found),
        "gap": max(one["gap"] for one in found),
        "status": f"{right} of {len(found)} published optima",
    }


def built_in(points: int, count: int) -> dict[str, Any]:
    homes, sites, weight = _town(points, points)
    return _median(cdist(homes, sites), weight, count)


def spopt(points: int, count: int, solver: str) -> dict[str, Any]:
    homes, sites, weight = _town(points, points)
    return spopt_peer.solve(
        cdist(homes, sites), weight, [{"model": "PMedian", "solver": solver, "p_facilities": count}]
    )[0]


def whole_tool(points: int, sites: int, count: int) -> dict[str, Any]:
    """From tables to tables, the straight-line distances included."""
    homes, plots, weight = _town(points, sites)
    inputs = Inputs(
        Table("homes", {"people": weight.tolist()}, shapely.points(homes)), Table("plots", {}, shapely.points(plots))
    )
    settings = Settings(
        Goal.LEAST_COST,
        SiteSettings(count=count),
        DemandSettings(weight_field="people"),
        solve=SolveSettings(max_gap_pct=1),
    )
    started = time.perf_counter()
    figures = run(inputs, settings, Record(), Monitor()).figures
    return {
        "seconds": time.perf_counter() - started,
        "objective": figures["OBJECTIVE"],
        "gap": figures["GAP"],
        "status": figures["STATUS"],
    }


def main() -> None:
    columns = {
        "case": ("case", ""),
        "method": ("method", ""),
        "seconds": ("seconds", ".2f"),
        "objective": ("objective", ",.0f"),
        "gap": ("gap, %", ".3f"),
        "status": ("status", ""),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Location-allocation", columns)
    sheet.add(measure(pmed), case="20 pmed instances", method="built in")
    sheet.add(measure(built_in, 400, 20), case="400 points, p = 20", method="built in")
    for solver in ("CBC", "HiGHS"):
        sheet.add(measure(spopt, 400, 20, solver, cap_s=90), case="400 points, p = 20", method=f"spopt with {solver}")
    sheet.add(measure(built_in, 2000, 100), case="2,000 points, p = 100", method="built in")
    for count in (10, 100):
        sheet.add(
            measure(whole_tool, 20_000, 2000, count), case=f"20,000 × 2,000, p = {count}", method="whole tool, to 1%"
        )
