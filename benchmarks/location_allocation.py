"""The goal is the p-median unless another is named. The made-up points are random in a square, with random weights.
spopt 0.7's time includes building its model, which is the textbook MIP. Toyama has 3,872 mesh cells and 588 possible
sites, on its roads; its capacities leave 5% to spare, and its 133 bus stops stand in for competitors. The
prefecture's square is 60 km wide, and its roads are a grid of 80,400 links with junctions moved at random. In rl1304
every point is a resident and a site, and distances are rounded down; its optima are those in Duran-Mateluna, Ales and
Elloumi, "An efficient Benders decomposition for the p-median problem". An overrun is solving time past its limit.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from osgeo import ogr
from scipy.spatial.distance import cdist

from transit_planner_plugin.models.sites import Choice
from transit_planner_plugin.models.siting.goals import Goal
from transit_planner_plugin.models.siting.problem import Falloff, Problem
from transit_planner_plugin.models.siting.solver import solve
from transit_planner_plugin.solve.settings import OPTIMAL_GAP_PCT, SolveSettings

from . import data, orlib, spopt_peer
from .cases import (
    LAYERS,
    OURS,
    SOLVER,
    TENFOLD,
    USUAL,
    Case,
    Target,
    at_most,
    faster_than,
    solved,
    within_gap,
    within_mb,
    within_s,
)
from .whole_run import save, whole_run

TITLE = "Location-allocation"
TOYAMA_PEOPLE, TOYAMA_SITES = 459_003, 10
RL1304_OPTIMA = {10: 2_134_295, 100: 491_639, 300: 177_326}


def _town(points: int, sites: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Random homes of 1 to 99 people in a 10 km square, and possible sites: the homes themselves, if as many."""
    rng = np.random.default_rng(0)
    homes = rng.uniform(0, 10_000, (points, 2))
    return homes, homes if sites == points else rng.uniform(0, 10_000, (sites, 2)), rng.integers(1, 100, points) * 1.0


def _median(travel: np.ndarray, weight: np.ndarray, count: int, gap_pct: float = OPTIMAL_GAP_PCT) -> dict[str, Any]:
    choice = Choice(np.zeros(travel.shape[1]), np.zeros(travel.shape[1], dtype=int), count)
    return solved(solve(Problem(Goal.LEAST_COST, weight, travel, choice), SolveSettings(max_gap_pct=gap_pct)))


def pmed() -> dict[str, Any]:
    folder, found = data.folder() / "orlib_pmed", []
    for name, optimum in orlib.optima(folder).items():
        travel, count = orlib.pmed(folder / f"{name}.txt")
        found.append({**_median(travel, np.ones(len(travel)), count), "published": optimum})
    right = sum(one["status"] == "optimal" and one["objective"] == one["published"] for one in found)
    return {
        "seconds": sum(one["seconds"] for one in found),
        "gap": max(one["gap"] for one in found),
        "right": right,
        "note": f"{right} of {len(found)} published optima proven",
    }


def rl1304(count: int) -> dict[str, Any]:
    travel = orlib.tsplib(data.folder() / "tsplib" / "rl1304.tsp")
    return _median(travel, np.ones(len(travel)), count)


def overrun(limit_s: float, capacities: bool) -> dict[str, Any]:
    """Every goal in turn, with about 100 sites. Capacities leave 10% to spare."""
    homes, plots, weight = _town(20_000, 2000)
    travel, late = cdist(homes, plots), {}
    for goal in list(Goal)[: -1 if capacities else None]:
        count = None if goal in (Goal.LEAST_WITH_SITE_COSTS, Goal.FEWEST_SITES) else 100
        problem = Problem(
            goal,
            weight,
            travel,
            Choice(np.full(len(plots), 2e6), np.zeros(len(plots), dtype=int), count),
            cutoff=800 if goal in (Goal.MOST_COVERED, Goal.FEWEST_SITES) else math.inf,
            capacity=np.full(len(plots), 1.1 * weight.sum() / 100) if capacities else None,
            falloff=Falloff(scale=1 if goal is Goal.MOST_SHARE else 500),
            rivalry=np.full(len(homes), 1e-4),
        )
        late[goal] = solve(problem, SolveSettings(limit_s)).seconds - limit_s
    worst = max(late, key=late.__getitem__)
    return {
        "seconds": limit_s + late[worst],
        "overrun_s": late[worst],
        "note": f"the longest overrun is {late[worst]:.1f} s, by goal {worst:d}",
    }


def built_in(points: int, sites: int, count: int, gap_pct: float) -> dict[str, Any]:
    homes, plots, weight = _town(points, sites)
    return _median(cdist(homes, plots), weight, count, gap_pct)


def spopt(points: int, count: int, solver: str) -> dict[str, Any]:
    homes, sites, weight = _town(points, points)
    job = {"model": "PMedian", "solver": solver, "p_facilities": count}
    return spopt_peer.solve(cdist(homes, sites), weight, [job])[0]


def site_files(folder: str) -> None:
    homes, plots, weight = _town(20_000, 2000)
    save(f"{folder}/homes.gpkg", shapely.points(homes), people=weight)
    save(f"{folder}/plots.gpkg", shapely.points(plots))
    toyama = ogr.Open(f"{data.folder()}/toyama/toyama.gpkg")
    spots = shapely.points([site.geometry().GetPoint_2D() for site in toyama.GetLayer("facilities")])
    save(f"{folder}/limited.gpkg", spots, 4326, room=[math.ceil(1.05 * TOYAMA_PEOPLE / TOYAMA_SITES)] * len(spots))


def prefecture_files(folder: str) -> None:
    homes, plots, weight = _town(100_000, 5000)
    save(f"{folder}/homes.gpkg", shapely.points(6 * homes), people=weight)
    save(f"{folder}/plots.gpkg", shapely.points(6 * plots))
    grid = 300 * np.dstack(np.mgrid[:201, :201]) + np.random.default_rng(0).uniform(-100, 100, (201, 201, 2))
    links = [np.stack([side[:-1], side[1:]], axis=2).reshape(-1, 2, 2) for side in (grid, grid.swapaxes(0, 1))]
    save(f"{folder}/roads.gpkg", shapely.linestrings(np.concatenate(links)))


def from_layers(folder: str, parameters: dict[str, Any]) -> dict[str, Any]:
    given = {name: value.format(made=folder) if isinstance(value, str) else value for name, value in parameters.items()}
    return whole_run("locationallocation", given, "solving {SOLVE_SECONDS:.1f} s")


def cases() -> list[Case]:
    def ours(name: str, size: str, arguments: tuple[Any, ...], *targets: Target) -> Case:
        return Case(name, size, SOLVER, OURS + ", to 1%" * (arguments[-1] == 1), built_in, arguments, targets)

    def whole(name: str, size: str, method: str, parameters: dict[str, Any], *targets: Target) -> Case:
        heard = at_most("unheard_s", 2, " s to Cancel")
        return Case(name, size, LAYERS, method, from_layers, (parameters,), (*targets, heard), files=site_files)

    def prefecture(name: str, **more: str) -> Case:
        given = {**made_up, "COUNT": 200, "TIME_LIMIT": 100, **more}
        case = whole(name, "prefecture", f"{OURS}, to 1%", given, within_gap(1), within_s(120), within_mb(4000))
        return replace(case, files=prefecture_files, cap_s=240)

    def published(count: int, optimum: int) -> Case:
        right = Target("the published optimum", lambda own, others: own["objective"] == optimum)
        return Case(f"rl1304, p = {count}", USUAL, SOLVER, OURS, rl1304, (count,), (proven, within_s(20), right))

    def late(name: str, capacities: bool) -> Case:
        in_time = at_most("overrun_s", 2, " s overrun")
        return Case(name, TENFOLD, SOLVER, f"{OURS}, for 3 s", overrun, (3, capacities), (in_time,))

    small, proven = "400 points, p = 20", within_gap(OPTIMAL_GAP_PCT)
    peers = [Case(small, USUAL, SOLVER, f"spopt with {s}", spopt, (400, 20, s), cap_s=60) for s in ("CBC", "HiGHS")]
    all_right = Target("all 20 optima", lambda own, others: own["right"] == 20)
    large = (within_gap(1), within_s(60), within_mb(2000))
    made_up = {"DEMAND": "{made}/homes.gpkg", "WEIGHT_FIELD": "people", "CANDIDATES": "{made}/plots.gpkg", "MAX_GAP": 1}
    toyama = {
        "NETWORK": data.layer("toyama", "roads"),
        "DEMAND": data.layer("toyama", "population_250m"),
        "WEIGHT_FIELD": "population",
        "CANDIDATES": data.layer("toyama", "facilities"),
        "COUNT": TOYAMA_SITES,
    }
    limited = {**toyama, "CANDIDATES": "{made}/limited.gpkg", "CAPACITY_FIELD": "room", "TIME_LIMIT": 10}
    huff = {**toyama, "PROBLEM": Goal.MOST_SHARE, "COMPETITORS": data.layer("toyama", "bus_stops"), "TIME_LIMIT": 10}
    return [
        Case("OR-Library's 20 pmed", USUAL, SOLVER, OURS, pmed, (), (within_s(15), all_right)),
        *(published(*each) for each in RL1304_OPTIMA.items()),
        *peers,
        ours(small, USUAL, (400, 400, 20, OPTIMAL_GAP_PCT), proven, *(faster_than(one.method, 100) for one in peers)),
        ours("2,000 points, p = 100", USUAL, (2000, 2000, 100, OPTIMAL_GAP_PCT), proven, within_s(5)),
        ours("20,000 × 2,000, p = 100", TENFOLD, (20_000, 2000, 100, 1), *large),
        whole("20,000 × 2,000, p = 10", TENFOLD, f"{OURS}, to 1%", {**made_up, "COUNT": 10}, *large),
        late("20,000 × 2,000, every goal", capacities=False),
        late("20,000 × 2,000, every goal, capacities", capacities=True),
        prefecture("100,000 × 5,000, p = 200"),
        prefecture("100,000 × 5,000, p = 200, on roads", NETWORK="{made}/roads.gpkg"),
        whole("Toyama, p = 10", USUAL, OURS, toyama, within_s(15)),
        whole("Toyama, p = 10, capacities", USUAL, f"{OURS}, for 10 s", limited),
        whole("Toyama, p = 10, market share", USUAL, f"{OURS}, for 10 s", huff),
    ]
