"""The intercity network: the paper's example, random regions of 20 cities, and the 50 zones of Japan."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from transit_planner_plugin.formats.numbers import read_amounts
from transit_planner_plugin.models.intercity.solver import solve
from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.plane import distance_m
from transit_planner_plugin.record import Record
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.intercity.run import run
from transit_planner_plugin.tools.intercity.settings import Recovery, Settings
from transit_planner_plugin.tools.intercity.study import Inputs, read_study

from . import data
from .harness import Sheet, measure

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
    names = ("cities.gpkg", "od.csv", "services.csv", "transfers.csv")
    cities, od, services, transfers = data.tables(*(f"intercity_paper/{name}" for name in names))
    return Inputs(cities, od, services, transfers=transfers)


def random_inputs(seed: int, cities: int = 20) -> Inputs:
    """Cities in 1,000 by 500 km: air on the 120 longest pairs, rail on the 80 shortest and bus on the 100 shortest."""
    rng = np.random.default_rng(seed)
    xy, size = rng.random((cities, 2)) * [1e6, 5e5] - [5e5, 2.5e5], rng.lognormal(0, 0.7, cities)
    origin, destination = np.nonzero(1 - np.eye(cities))
    km = distance_m(xy[origin], xy[destination]) / 1000
    ranked = np.sort(km[origin < destination])
    modes = {**MODES, "min_km": [ranked[-120] - 1e-6, 0, 0], "max_km": [None, ranked[79] + 1e-6, ranked[99] + 1e-6]}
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
    zones, survey = data.tables("japan_intercity/japan_intercity.gpkg|layername=zones", "japan_intercity/od_2010.csv")
    xy = dict(zip(zones.column("zone_id"), zones.points()))
    ends = {name: [int(zone) for zone in survey.column(name)] for name in ("origin", "destination")}
    km = distance_m(*(np.array([xy[zone] for zone in column]) for column in ends.values())) / 1000
    thousands = sum(np.nan_to_num(read_amounts(survey, mode, Record())) for mode in MODES["mode"])
    od = Table("od", {**ends, "trips": (1000 * thousands / 365).tolist(), "cost": cost_today(km).tolist()})
    return Inputs(zones, od, modes=Table("modes", MODES), transfers=Table("transfers", TRANSFERS))


def paper() -> dict[str, Any]:
    problem, started = read_study(paper_inputs(), Settings("city"), Record()).problem, time.monotonic()
    found = [solve(problem.scaled(scale), SolveSettings(max_gap_pct=0), Monitor()) for scale in PAPER_SCALES]
    seconds, gap = time.monotonic() - started, max(solution.gap_pct for solution in found)
    return {"services": problem.services, "seconds": seconds, "gap": gap}


def planned(
    seed: int | None, recovery: int, limit_s: float, gap_pct: float, seats: float | None, scale: float = 1
) -> dict[str, Any]:
    """A whole run of the tool, on Japan if there is no seed."""
    inputs = japan_inputs() if seed is None else random_inputs(seed)
    inputs = replace(inputs, modes=Table("modes", {**inputs.modes.columns, "capacity": [seats] * 3}))
    settings = Settings(
        "zone_id" if seed is None else "",
        demand_scale=scale,
        recovery=Recovery(recovery),
        budget=3e8 if recovery == Recovery.BUDGET else None,
        solve=SolveSettings(limit_s, gap_pct),
    )
    beats = [time.monotonic()]
    study = read_study(inputs, settings, Record())
    figures = run(study, Record(), Monitor(lambda: bool(beats.append(time.monotonic())))).figures
    beats.append(time.monotonic())
    return {
        "services": study.problem.services,
        "open": figures["SERVICE_COUNT"],
        "surplus": figures["OBJECTIVE"] / 1e6,
        "gap": figures["GAP"],
        "seconds": beats[-1] - beats[0],
        "deaf": np.diff(beats).max(),
    }


def main() -> None:
    columns = {
        "case": ("case", ""),
        "services": ("possible services", ","),
        "open": ("open", ","),
        "surplus": ("surplus (million yen a day)", ",.1f"),
        "gap": ("proven gap (%)", ".2f"),
        "seconds": ("seconds", ".1f"),
        "deaf": ("longest wait for Cancel (s)", ".1f"),
        "peak_mb": ("peak MB", ".0f"),
        "status": ("", ""),
    }
    sheet = Sheet("Intercity network", columns)
    sheet.add(measure(paper), case="the paper, 16 demand scales, `MAX_GAP` 0")
    for seed, scale in enumerate((1, 0.2, 0.04)):
        for gap in (1, 0.01):
            case = f"20 cities, seed {seed}, demand × {scale}, `MAX_GAP` {gap}"
            sheet.add(measure(planned, seed, 0, 20, gap, None, scale), case=case)
    for name, *arguments in (
        ("20 cities, seed 0, each service", 0, 1, 10, 0.01, None),
        ("20 cities, seed 0, budget of 300 million", 0, 2, 10, 0.01, None),
        ("20 cities, seed 0, 10,000 seats", 0, 0, 10, 0.01, 10_000),
        ("Japan, 50 zones", None, 0, 60, 0.01, None),
        ("Japan, each service", None, 1, 30, 0.01, None),
    ):
        sheet.add(measure(planned, *arguments), case=f"{name}, limit {arguments[2]} s")
