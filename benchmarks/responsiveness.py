"""Whole runs from files to files in a background thread: how long Cancel can go unheard, and QGIS be frozen."""

from __future__ import annotations

import tempfile
import threading
import time
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.provider import TransitPlannerProvider

from . import data
from .harness import Sheet, measure


def _random_od(folder: Path, zones: int, origins: int, pairs: int) -> str:
    rng = np.random.default_rng(0)
    rows = np.column_stack(
        [rng.choice(rng.permutation(zones)[:origins], pairs), rng.integers(0, zones, pairs), rng.integers(0, 50, pairs)]
    )
    np.savetxt(folder / "od.csv", rows + 1, "%d", ",", header="origin,destination,trips", comments="")
    return str(folder / "od.csv")


def _job(name: str, folder: Path) -> tuple[str, dict[str, Any]]:
    def layer(place: str, table: str) -> str:
        return f"{data.folder()}/{place}/{place}.gpkg|layername={table}"

    if name == "flowcapture, Tokyo":
        network = {"NETWORK": layer("tokyo_rail", "segments"), "OD": _random_od(folder, 1939, 1939, 150_000)}
        return "flowcapture", {**network, "CANDIDATES": layer("tokyo_rail", "stations"), "COUNT": 35, "TIME_LIMIT": 10}
    if name == "locationallocation, Toyama":
        town = {"NETWORK": layer("toyama", "roads"), "CANDIDATES": layer("toyama", "facilities"), "COUNT": 10}
        return "locationallocation", {
            **town,
            "DEMAND": layer("toyama", "population_250m"),
            "WEIGHT_FIELD": "population",
        }
    return "flowcapture", {
        "NETWORK": layer("toyama", "roads"),
        "CANDIDATES": layer("toyama", "facilities"),
        "ZONES": layer("toyama", "population_250m"),
        "OD": _random_od(folder, 3872, 400, 50_000),
        "COUNT": 10,
        "CAPTURE_DISTANCE": 100,
        "TOLERANCE": 1,
        "JOIN_CROSSINGS": True,
        "TIME_LIMIT": 10,
    }


def watched(name: str) -> dict[str, Any]:
    data.application()
    provider = TransitPlannerProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    checks: list[float] = []
    Monitor.check = lambda monitor: checks.append(time.perf_counter())
    with tempfile.TemporaryDirectory() as folder:
        tool, parameters = _job(name, Path(folder))
        algorithm = provider.algorithm(tool).create()
        for output in algorithm.destinationParameterDefinitions():
            if output.createByDefault():
                parameters[output.name()] = (
                    f"{folder}/{output.name()}.{'html' if output.name() == 'REPORT' else 'gpkg'}"
                )
        context, feedback, results = QgsProcessingContext(), QgsProcessingFeedback(), {}
        algorithm.prepare(parameters, context, feedback)
        worker = threading.Thread(target=lambda: results.update(algorithm.runPrepared(parameters, context, feedback)))
        ticks = [time.perf_counter()]
        worker.start()
        while worker.is_alive():
            time.sleep(0.01)
            ticks.append(time.perf_counter())
        algorithm.postProcess(context, feedback)
        ticks.append(time.perf_counter())
    unheard = np.diff([ticks[0], *checks, ticks[-2]]).max()
    return {
        "seconds": ticks[-1] - ticks[0],
        "unheard": unheard,
        "frozen": np.diff(ticks).max(),
        "status": results["STATUS"],
        "gap": results["GAP"],
    }


def main() -> None:
    columns = {
        "case": ("case", ""),
        "seconds": ("whole run, s", ".1f"),
        "unheard": ("longest wait for Cancel, s", ".2f"),
        "frozen": ("longest freeze, s", ".2f"),
        "gap": ("gap, %", ".2f"),
        "status": ("status", ""),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Responsiveness", columns)
    for name in ("flowcapture, Tokyo", "flowcapture, Toyama", "locationallocation, Toyama"):
        sheet.add(measure(watched, name), case=name)
