"""Flow capture on the Keio railway, Chicago's roads and all of Tokyo's railways, beside the textbook MIP."""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from transit_planner_plugin.models.flow_capture.problem import Problem, evaluate
from transit_planner_plugin.models.flow_capture.solver import solve
from transit_planner_plugin.models.siting.cover import Cover
from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.network.pattern_settings import PatternSettings
from transit_planner_plugin.network.settings import Direction, NetworkSettings
from transit_planner_plugin.record import Record
from transit_planner_plugin.solve import highs
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.flow_capture.run import Inputs, find_flows
from transit_planner_plugin.tools.flow_capture.settings import Capture, Settings
from transit_planner_plugin.tools.site_settings import SiteSettings
from transit_planner_plugin.tools.sites import read_sites

from . import data
from .harness import Sheet, measure

TOKYO_FLOWS = 150_000
MIP_LIMIT_S = 30


def _with_costs(table: Table, costs: Any) -> Table:
    return replace(table, columns={**table.columns, "assumed_cost": list(costs)})


def _keio(sites: SiteSettings, capture: Capture) -> tuple[Inputs, Settings]:
    layers = (
        "keio.gpkg|layername=segments",
        "keio.gpkg|layername=stations",
        "od_synthetic.csv",
        "stopping_patterns.csv",
    )
    segments, stations, od, patterns = data.tables(*(f"keio/{layer}" for layer in layers))
    costs = data.assumed_keio_costs(list(zip(*od.columns.values())))
    stations = _with_costs(stations, map(costs.get, stations.column("station_id")))
    reading = PatternSettings(("line_id", "train_type"), "seq", "station_id", "stops", skip="KeioLiner")
    return Inputs(stations, segments, od, patterns=patterns), Settings(sites, patterns=reading, capture=capture)


def _chicago(sites: SiteSettings) -> tuple[Inputs, Settings]:
    layers = ("chicago_sketch.gpkg|layername=links", "chicago_sketch.gpkg|layername=nodes", "od.csv")
    links, nodes, od = data.tables(*(f"chicago_sketch/{layer}" for layer in layers))
    network = NetworkSettings(
        default_direction=Direction.FORWARD, cost_field="time_min", from_node_field="from_node", to_node_field="to_node"
    )
    return Inputs(nodes, links, od), Settings(replace(sites, id_field="node_id"), network=network)


def _tokyo(sites: SiteSettings) -> tuple[Inputs, Settings]:
    """Distinct pairs, drawn and weighted by a gravity model in which interchanges pull hardest."""
    segments, stations = data.tables(
        *(f"tokyo_rail/tokyo_rail.gpkg|layername={name}" for name in ("segments", "stations"))
    )
    rng = np.random.default_rng(0)
    xy, ids = stations.points(), np.array(stations.column("station_id"))
    size = np.array(stations.column("n_lines")) * rng.lognormal(0, 0.5, len(ids))
    pull = np.outer(size, size) * np.exp(-cdist(xy, xy) / 15_000)
    np.fill_diagonal(pull, 0)
    pairs = rng.choice(pull.size, TOKYO_FLOWS, replace=False, p=pull.ravel() / pull.sum())
    trips = np.ceil(20 * np.sqrt(pull.ravel()[pairs]) * rng.lognormal(0, 1, TOKYO_FLOWS))
    od = Table(
        "od",
        {
            "origin": ids[pairs // len(ids)].tolist(),
            "destination": ids[pairs % len(ids)].tolist(),
            "trips": trips.tolist(),
        },
    )
    stations = _with_costs(stations, (1000 * np.round(24 * np.sqrt(np.maximum(size, 1)))).tolist())
    network = NetworkSettings(from_node_field="from_id", to_node_field="to_id")
    return Inputs(stations, segments, od), Settings(sites, network=network)


def build(name: str, count: int | None, budget: float | None) -> tuple[Problem, float]:
    """The problem, and the seconds from tables to it: building the network, routing and finding the sites met."""
    sites = SiteSettings("station_id", cost_field="assumed_cost" if budget else "", count=count, budget=budget)
    inputs, settings = {
        "Keio, passing": lambda: _keio(sites, Capture.PASSING),
        "Keio, stops only": lambda: _keio(sites, Capture.STOPS_ONLY),
        "Chicago": lambda: _chicago(sites),
        "Tokyo": lambda: _tokyo(sites),
    }[name]()
    started, record = time.perf_counter(), Record()
    read = read_sites(inputs.candidates, settings.sites, record)
    flows = find_flows(inputs, read.places, settings, record, Monitor())
    return Problem(flows.volume, flows.level, read.choice(flows.usable, record)), time.perf_counter() - started


def _figures(solution: Solution[Any]) -> dict[str, Any]:
    return {
        "captured": solution.objective,
        "gap": solution.gap_pct,
        "status": solution.status,
        "seconds": solution.seconds,
    }


def built_in(name: str, count: int | None, budget: float | None, limit_s: float, gap_pct: float) -> dict[str, Any]:
    problem, routing_s = build(name, count, budget)
    first = solve(problem, SolveSettings(time_limit_s=0))
    solution = solve(problem, SolveSettings(limit_s, gap_pct))
    return {**_figures(solution), "routing_s": routing_s, "first_s": first.seconds, "sites": int(solution.plan.sum())}


def textbook(name: str, count: int | None, budget: float | None) -> dict[str, Any]:
    """The paper's program, with equal flows merged as in the paper."""
    problem = build(name, count, budget)[0]
    started = time.perf_counter()
    outcome = highs.solve(
        Cover.of(problem.volume, problem.level, Monitor()).program(problem.choice, problem.choice.fixed(), np.inf),
        MIP_LIMIT_S,
        0.99e-4,
    )
    seconds = time.perf_counter() - started
    plan = np.zeros(0) if outcome.x is None else outcome.x[: problem.level.shape[1]] > 0.5
    if not plan.any():
        return {"status": "no plan", "seconds": seconds}
    bound = -outcome.bound if np.isfinite(outcome.bound) else None
    return {**_figures(Solution(plan, evaluate(problem, plan).captured, bound, seconds)), "sites": int(plan.sum())}


def main() -> None:
    columns = {
        "case": ("case", ""),
        "limit": ("limit", ""),
        "method": ("method", ""),
        "routing_s": ("routing, s", ".2f"),
        "first_s": ("first plan, s", ".2f"),
        "seconds": ("solving, s", ".2f"),
        "sites": ("sites", "d"),
        "captured": ("captured", ",.0f"),
        "gap": ("gap, %", ".3f"),
        "status": ("status", ""),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Flow capture", columns)
    keio = [(name, *limit) for name in ("Keio, passing", "Keio, stops only") for limit in ((5, None), (None, 200_000))]
    tokyo = [("Tokyo", 20, None), ("Tokyo", 35, None), ("Tokyo", 50, None), ("Tokyo", None, 1_400_000)]
    for case in (*keio, ("Chicago", 10, None), *tokyo):
        name, count, budget = case
        labels = {"case": name, "limit": f"{count} sites" if count else f"{budget:,} yen"}
        if name == "Tokyo":
            sheet.add(measure(built_in, *case, 60, 1.0), method="built in, to 1%", **labels)
            sheet.add(measure(built_in, *case, 10, 0.01), method="built in, for 10 s", **labels)
        else:
            sheet.add(measure(built_in, *case, 60, 0.01), method="built in", **labels)
        sheet.add(measure(textbook, *case, cap_s=2 * MIP_LIMIT_S), method="textbook MIP", **labels)
