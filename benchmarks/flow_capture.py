"""Keio has 69 stations and 4,692 pairs, and Chicago 933 nodes and 93,513 pairs. Tokyo has 1,939 stations, and 150,000
or 1.5 million pairs drawn from a gravity model. Toyama has 588 roadside sites and 50,000 random pairs of mesh cells.
Site costs are assumed. The textbook MIP is the paper's program on HiGHS, with equal trips merged. *Limit* is how
long after its time limit of 10 s the tool had its rows, counted from when the trips were routed.
"""

from __future__ import annotations

import csv
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.core.table import Table
from transit_planner_plugin.models.flow_capture.evaluation import evaluate
from transit_planner_plugin.models.flow_capture.problem import Problem
from transit_planner_plugin.models.flow_capture.solver import solve
from transit_planner_plugin.models.siting.cover import Cover
from transit_planner_plugin.network.settings import Direction, NetworkSettings
from transit_planner_plugin.planning.site_settings import SiteSettings
from transit_planner_plugin.solve import highs
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.solve.settings import OPTIMAL_GAP_PCT, SolveSettings
from transit_planner_plugin.tools.flow_capture.case import read_case
from transit_planner_plugin.tools.flow_capture.settings import Capture, Inputs, Settings
from transit_planner_plugin.transit.pattern_settings import PatternSettings

from . import data
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, at_most, solved, within_gap, within_mb, within_s
from .prepared import HEARS_CANCEL, KEEPS_LIMIT, against_limit

TITLE = "Flow capture"
TOKYO_FLOWS = 150_000
MIP_LIMIT_S = 20
_OD_FIELDS = ("origin", "destination", "trips")


def _with_costs(table: Table, costs: Any) -> Table:
    return replace(table, columns={**table.columns, "assumed_cost": list(costs)})


def _keio(sites: SiteSettings, capture: Capture) -> tuple[Inputs, Settings]:
    layers = (data.layer("keio", "segments"), data.layer("keio", "stations"))
    segments, stations, od, patterns = data.tables(*layers, "keio/od_synthetic.csv", "keio/stopping_patterns.csv")
    costs = data.assumed_keio_costs(list(zip(*od.columns.values())))
    stations = _with_costs(stations, map(costs.get, stations.column("station_id")))
    reading = PatternSettings(("line_id", "train_type"), "seq", "station_id", "stops", skip="KeioLiner")
    return Inputs(stations, segments, od, patterns=patterns), Settings(sites, patterns=reading, capture=capture)


def _chicago(sites: SiteSettings) -> tuple[Inputs, Settings]:
    layers = (data.layer("chicago_sketch", "links"), data.layer("chicago_sketch", "nodes"))
    links, nodes, od = data.tables(*layers, "chicago_sketch/od.csv")
    network = NetworkSettings(
        default_direction=Direction.FORWARD, cost_field="time_min", from_node_field="from_node", to_node_field="to_node"
    )
    return Inputs(nodes, links, od), Settings(replace(sites, id_field="node_id"), network=network)


def _tokyo(sites: SiteSettings, times: int) -> tuple[Inputs, Settings]:
    """Distinct pairs, drawn and weighted by a gravity model in which interchanges pull hardest."""
    segments, stations = data.tables(data.layer("tokyo_rail", "segments"), data.layer("tokyo_rail", "stations"))
    rng, flows = np.random.default_rng(0), times * TOKYO_FLOWS
    xy, ids = stations.points(), np.array(stations.column("station_id"))
    size = np.array(stations.column("n_lines")) * rng.lognormal(0, 0.5, len(ids))
    pull = np.outer(size, size) * np.exp(-cdist(xy, xy) / 15_000)
    np.fill_diagonal(pull, 0)
    pairs = rng.choice(pull.size, flows, replace=False, p=pull.ravel() / pull.sum())
    trips = np.ceil(20 * np.sqrt(pull.ravel()[pairs]) * rng.lognormal(0, 1, flows))
    columns = (ids[pairs // len(ids)], ids[pairs % len(ids)], trips)
    od = Table("od", {name: column.tolist() for name, column in zip(_OD_FIELDS, columns)})
    stations = _with_costs(stations, (1000 * np.round(24 * np.sqrt(np.maximum(size, 1)))).tolist())
    network = NetworkSettings(from_node_field="from_id", to_node_field="to_id")
    return Inputs(stations, segments, od), Settings(sites, network=network)


def build(place: str, count: int | None, budget: float | None) -> tuple[Problem, float]:
    """The problem, and the seconds from tables to it: building the network, routing and finding the sites met."""
    sites = SiteSettings("station_id", cost_field="assumed_cost" if budget else "", count=count, budget=budget)
    inputs, settings = {
        "Keio, passing": lambda: _keio(sites, Capture.PASSING),
        "Keio, stops only": lambda: _keio(sites, Capture.STOPS_ONLY),
        "Chicago": lambda: _chicago(sites),
        "Tokyo": lambda: _tokyo(sites, 1),
        "Tokyo × 10": lambda: _tokyo(sites, 10),
    }[place]()
    started = time.perf_counter()
    return read_case(inputs, settings, Record(), Monitor()).problem, time.perf_counter() - started


def built_in(place: str, count: int | None, budget: float | None, limit_s: float, gap_pct: float) -> dict[str, Any]:
    problem, routing_s = build(place, count, budget)
    first_s = solve(problem, SolveSettings(time_limit_s=0)).seconds
    note = f"routing {routing_s:.1f} s, first plan {first_s:.1f} s"
    return {**solved(solve(problem, SolveSettings(limit_s, gap_pct)), note), "first_s": first_s}


def textbook(place: str, count: int | None, budget: float | None) -> dict[str, Any]:
    problem = build(place, count, budget)[0]
    started, choice = time.perf_counter(), problem.choice
    program = Cover.of(problem.volume, problem.level, Monitor()).program(choice, choice.fixed(), np.inf)
    outcome = highs.solve(program, MIP_LIMIT_S, SolveSettings().gap)
    seconds = time.perf_counter() - started
    plan = np.zeros(0) if outcome.x is None else outcome.x[: problem.level.shape[1]] > 0.5
    if not plan.any():
        return {"status": "no plan", "seconds": seconds}
    bound = -outcome.bound if np.isfinite(outcome.bound) else None
    return solved(Solution(plan, evaluate(problem, plan).captured, bound, seconds))


def od_files(folder: str) -> None:
    tables = {f"tokyo{times}": _tokyo(SiteSettings(count=1), times)[0].od.columns.values() for times in (1, 10)}
    rng, cells, pairs = np.random.default_rng(0), 3872, 50_000
    origins = rng.choice(rng.permutation(cells)[:400], pairs)
    tables["toyama"] = [origins + 1, rng.integers(0, cells, pairs) + 1, rng.integers(1, 51, pairs)]
    for name, columns in tables.items():
        with Path(folder, f"{name}.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([_OD_FIELDS, *zip(*columns)])


def from_layers(folder: str, od: str, parameters: dict[str, Any]) -> dict[str, Any]:
    given = {**parameters, "OD": f"./{od}.csv"}
    return against_limit(folder, "flow_capture", "flowcapture", given, "solving {SOLVE_SECONDS:.1f} s")


def _solver_cases() -> list[Case]:
    def named(place: str, count: int | None, budget: float | None) -> tuple[str, str]:
        name = f"{place}, {count} sites" if count else f"{place}, {budget:,} yen"
        return name.replace(" × 10", ", 1.5 million pairs"), TENFOLD if "× 10" in place else USUAL

    def ours(case: tuple[Any, ...], limit_s: float, gap_pct: float, *targets: Target) -> Case:
        method = OURS if gap_pct == OPTIMAL_GAP_PCT else f"{OURS}, to {gap_pct:g}%"
        return Case(*named(*case), SOLVER, method, built_in, (*case, limit_s, gap_pct), targets)

    def mip(case: tuple[Any, ...]) -> Case:
        return Case(*named(*case), SOLVER, "textbook MIP", textbook, case, cap_s=MIP_LIMIT_S + 5)

    proven = (within_s(2), within_gap(OPTIMAL_GAP_PCT))
    on_tokyo = (at_most("first_s", 2, " s to a first plan"), within_gap(1), within_s(10), within_mb(1000))
    keio = [("Keio, passing", 5, None), ("Keio, passing", None, 200_000), ("Keio, stops only", None, 200_000)]
    chicago, budget = ("Chicago", 10, None), ("Tokyo", None, 1_400_000)
    return [
        *(one for case in keio for one in (mip(case), ours(case, 60, OPTIMAL_GAP_PCT, *proven))),
        ours(chicago, 10, OPTIMAL_GAP_PCT),
        mip(("Tokyo", 20, None)),
        *(ours(("Tokyo", count, None), 20, 1, *on_tokyo) for count in (20, 35, 50)),
        ours(budget, 20, 1, *on_tokyo),
        ours(budget, 10, OPTIMAL_GAP_PCT, within_gap(1)),
        ours(("Tokyo × 10", 35, None), 10, 1),
    ]


def cases() -> list[Case]:
    tokyo = {
        "NETWORK": data.layer("tokyo_rail", "segments"),
        "CANDIDATES": data.layer("tokyo_rail", "stations"),
        "SITE_ID_FIELD": "station_id",
        "FROM_NODE_FIELD": "from_id",
        "TO_NODE_FIELD": "to_id",
        "COUNT": 35,
    }
    toyama = {
        "NETWORK": data.layer("toyama", "roads"),
        "CANDIDATES": data.layer("toyama", "facilities"),
        "ZONES": data.layer("toyama", "population_250m"),
        "COUNT": 10,
        "CAPTURE_DISTANCE": 100,
        "TOLERANCE": 1,
        "JOIN_CROSSINGS": True,
    }
    quick = {"TIME_LIMIT": 10, "MAX_GAP": 1}
    tenfold = {**tokyo, **quick, "FRONTIER": "./frontier.gpkg", "OTHER_PLANS": "./others.gpkg"}
    whole = [
        ("Tokyo, 35 sites", USUAL, ("tokyo1", {**tokyo, **quick}), (HEARS_CANCEL, within_mb(1000))),
        (
            "Tokyo, 1.5 million pairs, 35 sites and other plans",
            TENFOLD,
            ("tokyo10", tenfold),
            (HEARS_CANCEL, KEEPS_LIMIT),
        ),
        ("Toyama's roads, 10 sites", USUAL, ("toyama", {**toyama, **quick}), (HEARS_CANCEL,)),
    ]
    return _solver_cases() + [
        Case(name, size, LAYERS, f"{OURS}, to 1%", from_layers, arguments, targets, files=od_files)
        for name, size, arguments, targets in whole
    ]
