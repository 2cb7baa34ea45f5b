"""Hubs and bus routes on the streets of Toyama and Coquimbo: time, spread over seeds, and the worth of joint choice."""

from __future__ import annotations

import math
import time
from dataclasses import replace
from typing import Any

import numpy as np

from transit_planner_plugin.models.bus_routes.evaluation import evaluate
from transit_planner_plugin.models.bus_routes.rules import Limits
from transit_planner_plugin.models.bus_routes.search import search
from transit_planner_plugin.models.bus_routes.state import Design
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


def _cost(design: Design, seed: int = 0) -> float:
    return evaluate(design.problem, search(design, seed, Clock(math.inf), Monitor()).state.plan()).total


def _hubs_first(design: Design) -> float:
    """The same search twice: for the best hubs with no bus, and then for the routes to those hubs."""
    no_bus = replace(design, limits=replace(design.limits, fleet=0))
    hubs = search(no_bus, 0, Clock(math.inf), Monitor()).state.hubs.is_open
    return _cost(replace(design, status=np.where(hubs, Status.REQUIRED, Status.EXCLUDED)))


def quality(city: str, count: int | None) -> dict[str, Any]:
    design = read_case(*city_case(city, count), Record(), Monitor()).design
    costs, in_turn = [_cost(design, seed) for seed in range(5)], _hubs_first(design)
    return {
        "mean": float(np.mean(costs)),
        "spread": 100 * (max(costs) / min(costs) - 1),
        "in_turn": in_turn,
        "saving": 100 * (1 - float(np.mean(costs)) / in_turn),
    }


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
        "in_turn": ("hubs first, then routes", ",.0f"),
        "saving": ("saving, %", ".1f"),
    }
    sheet = Sheet("Hubs and bus routes: the quality of the search", {**named, **columns})
    for city, count in CASES:
        sheet.add(measure(quality, city, count, cap_s=900), case=city.title(), count=count)
