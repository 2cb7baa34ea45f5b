"""Depots on the paper's enlarged Anaheim, in straight lines and on its roads."""

from __future__ import annotations

import json
import tempfile
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from transit_planner_plugin.models.depots.problem import evaluate
from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.network.settings import Direction, NetworkSettings
from transit_planner_plugin.record import Record
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.depots.case import Inputs, read_case
from transit_planner_plugin.tools.depots.methods import run_methods
from transit_planner_plugin.tools.depots.settings import PAPER_A, PAPER_B, AssetSettings, Method, Settings

from .harness import Sheet, measure

# The paper's Table 2: building, upkeep and the value of time.
COSTS = {1: (10e6, 3e5, 3000), 2: (15e6, 3e5, 3000), 3: (10e6, 5e5, 3000), 4: (10e6, 3e5, 5000)}
ENLARGED, SHAPE_PRECISION = 10, 4.5534


def export(path: str) -> dict[str, Any]:
    """Save the layers as plain data, so that the cases' memory does not count QGIS's own."""
    from . import data

    tables = data.tables(*(f"anaheim/anaheim.gpkg|layername={name}" for name in ("nodes", "links")))
    enlarged = (shapely.transform(table.geometry, lambda xy: ENLARGED * xy) for table in tables)
    saved = [
        (table.name, table.columns, shapely.to_wkb(shapes, hex=True, output_dimension=2).tolist())
        for table, shapes in zip(tables, enlarged)
    ]
    Path(path).write_text(json.dumps(saved))
    return {}


def anaheim(path: str, draw: int, roads: bool) -> Inputs:
    """The paper publishes neither its inflows nor its shape factors, so they are drawn as it describes."""
    nodes, links = (
        Table(name, columns, shapely.from_wkb(shapes)) for name, columns, shapes in json.loads(Path(path).read_text())
    )
    rng = np.random.default_rng(draw)
    drawn = {
        "shape_factor": rng.gamma(SHAPE_PRECISION, 1 / SHAPE_PRECISION, len(nodes)).tolist(),
        "inflow": rng.uniform(800, 1600, len(nodes)).tolist(),
    }
    return Inputs(replace(nodes, columns={**nodes.columns, **drawn}), network=links if roads else None)


def plan(
    path: str, costs: int, draw: int = 0, grid: int = 20, roads: bool = False, rules: Any = None
) -> dict[str, Any]:
    """The seconds run from tables to the proven optimum. The scheme-based MIP runs afterwards."""
    inputs, (building, upkeep, value) = anaheim(path, draw, roads), COSTS[costs]
    settings = Settings(
        AssetSettings("node_id", weibull_a=PAPER_A, weibull_b=PAPER_B),
        grid_size=grid,
        build_cost=building,
        upkeep_cost=upkeep,
        value_of_time=value,
        network=NetworkSettings(
            default_direction=Direction.FORWARD, from_node_field="from_node", to_node_field="to_node"
        ),
        **(rules or {}),
    )
    started = time.perf_counter()
    case = read_case(inputs, settings, Record(), Monitor())
    reading_s = time.perf_counter() - started
    found = run_methods(case, settings, True, Record(), Monitor())
    best = found[Method.BEST]

    def depots(method: Method) -> str:
        counts = evaluate(case.problem, found[method].plan).depots
        return f"{counts[0]} → {counts[-1]}"

    return {
        "sites": len(case.problem.status),
        "seconds": reading_s + found[Method.CONTINUUM].seconds + best.seconds,
        "status": best.status,
        "cost": best.objective / 1e6,
        "depots": depots(Method.BEST),
        "rough_depots": depots(Method.CONTINUUM),
        **{method.name: found[method].objective / best.objective - 1 for method in Method},
    }


def plan_in_qgis(path: str) -> dict[str, Any]:
    export(path)
    return plan(path, 1)


def main() -> None:
    columns = {
        "case": ("case", ""),
        "sites": ("sites", ",d"),
        "seconds": ("seconds", ".1f"),
        "peak_mb": ("peak MB", ",.0f"),
        "status": ("status", ""),
        "cost": ("million yen", ".1f"),
        "depots": ("depots", ""),
        "rough_depots": ("continuum's depots", ""),
        "CONTINUUM": ("continuum", "+.0%"),
        "SCHEMES": ("schemes", "+.0%"),
    }
    sheet = Sheet("Spare-part depots: 416 assets, 120 periods", columns)
    cases = {
        **{str(costs): (costs,) for costs in COSTS},
        "1, second draw": (1, 1),
        "1, third draw": (1, 2),
        "1, finer grid": (1, 0, 40),
        "1, on the roads": (1, 0, 20, True),
        "1, at most 6 depots": (1, 0, 20, False, {"max_depots": 6}),
        "1, within 75 min": (1, 0, 20, False, {"max_response_min": 75}),
    }
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "anaheim.json"))
        loaded = measure(export, path)
        for name, arguments in cases.items():
            sheet.add(measure(plan, path, *arguments), case=name)
        sheet.add(measure(plan_in_qgis, path), case="1, with QGIS loaded")
    print(f"\nQGIS and the layers, before the tool runs: {loaded['peak_mb']:.0f} MB")
