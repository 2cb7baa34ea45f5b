"""Hubs and bus routes on the streets of Toyama and Coquimbo: time, spread over seeds, and the worth of joint choice."""

from __future__ import annotations

import math
import time
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from transit_planner_plugin.models.hub_routes.evaluation import evaluate
from transit_planner_plugin.models.hub_routes.problem import Plan, Problem
from transit_planner_plugin.models.hub_routes.rules import Limits
from transit_planner_plugin.models.hub_routes.search import search
from transit_planner_plugin.models.hub_routes.state import Design
from transit_planner_plugin.models.sites import Status
from transit_planner_plugin.monitor import Clock, Monitor
from transit_planner_plugin.network.settings import NetworkSettings
from transit_planner_plugin.record import Record
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.demand_settings import DemandSettings
from transit_planner_plugin.tools.hub_routes.case import Inputs, read_case
from transit_planner_plugin.tools.hub_routes.run import run
from transit_planner_plugin.tools.hub_routes.settings import Settings
from transit_planner_plugin.tools.plans.valuing import Valuing

from . import data
from .harness import Sheet, measure

CASES = (("toyama", None), ("toyama", 10), ("coquimbo", None), ("coquimbo", 10))


def city_case(city: str, count: int | None) -> tuple[Inputs, Settings]:
    limits = Limits(counts=(0, math.inf) if count is None else (count, count))
    valuing = Valuing(DemandSettings(weight_field="population"))
    if city == "toyama":
        names = ("roads", "population_250m", "facilities")
        roads, mesh, sites = data.tables(*(f"toyama/toyama.gpkg|layername={name}" for name in names))
        inside = np.flatnonzero(mesh.column("in_road_area"))
        cells = Table(mesh.name, {"population": np.take(mesh.column("population"), inside)}, mesh.shapes()[inside])
        return Inputs(roads, cells, sites), Settings(valuing, limits)
    inputs = Inputs(*data.tables(*(f"coquimbo/coquimbo.gpkg|layername={name}" for name in ("links", "zones"))))
    return inputs, Settings(replace(valuing, network=NetworkSettings(direction_field="direction")), limits)


def whole_tool(city: str, count: int | None) -> dict[str, Any]:
    """From reading the layers to the rows and the report."""
    data.application()
    started = time.perf_counter()
    return {
        **run(*city_case(city, count), Record(), Monitor()).plain_figures(),
        "seconds": time.perf_counter() - started,
    }


def _best(design: Design, seed: int = 0) -> Plan:
    return search(design, seed, Clock(math.inf), Monitor()).state.plan()


def _median_hubs(problem: Problem, count: int) -> np.ndarray:
    """The p-median by straight distance: greedy, and then swaps until none helps."""
    cost, chosen, before = cdist(problem.site_xy, problem.home_xy) * problem.people, [], None
    while chosen != before:
        before = list(chosen)
        for n in range(count):
            others = cost[chosen[:n] + chosen[n + 1 :]].min(axis=0, initial=np.inf)
            chosen[n : n + 1] = [int(np.minimum(cost, others).sum(axis=1).argmin())]
    return np.isin(np.arange(len(cost)), chosen)


def quality(city: str, count: int | None) -> dict[str, Any]:
    """Hubs first: the best hubs with no bus, or the p-median with the plan's number. The same search adds routes."""
    design = read_case(*city_case(city, count), Record(), Monitor()).design
    plans = [_best(design, seed) for seed in range(5)]
    costs = [evaluate(design.problem, plan).total for plan in plans]
    found = {"mean": float(np.mean(costs)), "spread": 100 * (max(costs) / min(costs) - 1)}
    no_bus = _best(replace(design, limits=replace(design.limits, fleet=0))).hubs
    for name, hubs in (("no_bus", no_bus), ("median", _median_hubs(design.problem, int(plans[0].hubs.sum())))):
        in_turn = _best(replace(design, status=np.where(hubs, Status.REQUIRED, Status.EXCLUDED)))
        found[name] = 100 * (1 - found["mean"] / evaluate(design.problem, in_turn).total)
    return found


def main() -> None:
    named = {"case": ("case", ""), "count": ("hubs asked for", "d")}
    columns = {
        "seconds": ("seconds", ".1f"),
        "peak_mb": ("peak MB", ",.0f"),
        "SITE_COUNT": ("hubs", "d"),
        "ROUTE_COUNT": ("routes", "d"),
        "VEHICLES": ("buses", "d"),
        "OBJECTIVE": ("yen a day", ",.0f"),
    }
    sheet = Sheet("Hubs and bus routes: the whole tool", {**named, **columns})
    for city, count in CASES:
        sheet.add(measure(whole_tool, city, count), case=city.title(), count=count)
    columns = {
        "mean": ("yen a day, mean of five seeds", ",.0f"),
        "spread": ("worst over best, %", ".2f"),
        "no_bus": ("saving over hubs for walkers first, %", ".1f"),
        "median": ("saving over the p-median first, %", ".1f"),
    }
    sheet = Sheet("Hubs and bus routes: the quality of the search", {**named, **columns})
    for city, count in CASES:
        sheet.add(measure(quality, city, count, cap_s=900), case=city.title(), count=count)
