"""The importers, the GTFS export, the network check and coverage, each as a whole run from files to files."""

from __future__ import annotations

import itertools
import json
import math
import tempfile
import time
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from transit_planner_plugin import classFactory

from . import data
from .harness import Sheet, measure

ROUTES, TRIPS_EACH_WAY, CALLS, SHAPE_POINTS_PER_HOP = 250, 100, 40, 10


def make_feed(path: str) -> dict[str, Any]:
    """A synthetic city: 2 million stop times, all on one weekday, 20,000 poles and 200,000 shape points."""
    ways = list(itertools.product(range(ROUTES), (0, 1)))
    runs = [(f"r{route}_{way}", route, way, n) for route, way in ways for n in range(TRIPS_EACH_WAY)]

    def position(route: int, way: int, along: float) -> str:
        along = CALLS - 1 - along if way else along
        north = 0.002 * route + 0.003 * math.sin(along) + 1e-4 * way
        return f"{139 + 0.004 * along + route % 5 * 0.1:.6f},{35 + north:.6f}"

    def clock(seconds: int) -> str:
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"

    files: dict[str, tuple[str, Iterable[str]]] = {
        "calendar_dates": ("service_id,date,exception_type", ["w,20250401,1"]),
        "routes": ("route_id,route_type", (f"r{route},3" for route in range(ROUTES))),
        "stops": (
            "stop_id,stop_name,stop_lon,stop_lat",
            (
                f"r{r}_{w}_{k},Stop {r}-{CALLS - 1 - k if w else k},{position(r, w, k)}"
                for r, w in ways
                for k in range(CALLS)
            ),
        ),
        "shapes": (
            "shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence",
            (
                f"r{r}_{w},{position(r, w, k / SHAPE_POINTS_PER_HOP)},{k}"
                for r, w in ways
                for k in range(CALLS * SHAPE_POINTS_PER_HOP)
            ),
        ),
        "trips": (
            "route_id,service_id,trip_id,direction_id,shape_id",
            (f"r{r},w,{line}_{n},{w},{line}" for line, r, w, n in runs),
        ),
        "stop_times": (
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,stop_headsign,pickup_type,drop_off_type",
            (
                f"{line}_{n},{(at := clock(18_000 + 600 * n + r + 71 * k))},{at},{line}_{k},{k},Town centre,0,0"
                for line, r, _, n in runs
                for k in range(CALLS)
            ),
        ),
    }
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, (header, rows) in files.items():
            archive.writestr(f"{name}.txt", "\n".join([header, *rows]))
    return {}


def make_lines(path: str) -> None:
    """50 drawn routes of 15.6 km, which get 40 stops each: 2 million stop times in all."""
    fields = {"headway_min": 2, "trips": 500}
    lines = [[[139 + route / 200, 35 + 0.1406 * k / 400] for k in range(401)] for route in range(50)]
    features = [
        {"type": "Feature", "properties": fields, "geometry": {"type": "LineString", "coordinates": line}}
        for line in lines
    ]
    Path(path).write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")


def whole_run(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """With every default output. `silence_s` is the longest time in which Cancel would not have been heard."""
    data.application()
    plugin = classFactory(None)
    plugin.initProcessing()
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"transitplanner:{name}")
    checks: list[float] = []

    class Feedback(QgsProcessingFeedback):
        def isCanceled(self) -> bool:
            checks.append(time.perf_counter())
            return False

    with tempfile.TemporaryDirectory() as folder:
        outputs = {
            p.name(): f"{folder}/{p.name()}.{'gpkg' if p.type() == 'sink' else p.defaultFileExtension()}"
            for p in algorithm.destinationParameterDefinitions()
            if p.createByDefault()
        }
        feedback, started = Feedback(), time.perf_counter()
        ok = algorithm.run({**parameters, **outputs}, QgsProcessingContext(), feedback)[1]
        seconds = time.perf_counter() - started
    if not ok:
        raise RuntimeError(feedback.textLog())
    return {"seconds": seconds, "silence_s": max(b - a for a, b in zip([started, *checks], checks))}


def main() -> None:
    toyama = f"{data.folder()}/toyama/toyama.gpkg|layername="
    coquimbo = f"{data.folder()}/coquimbo/coquimbo.gpkg|layername="
    roads = {"NETWORK": toyama + "roads"}
    walked = {
        **roads,
        "DEMAND": toyama + "population_250m",
        "WEIGHT_FIELD": "population",
        "STOPS": toyama + "bus_stops",
    }
    columns = {"tool": ("tool", ""), "case": ("case", ""), "seconds": ("seconds", ".1f"), "peak_mb": ("peak MB", ".0f")}
    sheet = Sheet("Preparing data", {**columns, "silence_s": ("longest wait for Cancel (s)", ".1f")})
    with tempfile.TemporaryDirectory() as folder:
        measure(make_feed, f"{folder}/city.zip")  # in a process of its own, whose memory the others do not inherit
        make_lines(f"{folder}/lines.geojson")
        cases: list[tuple[str, str, dict[str, Any]]] = [
            ("importgtfs", "synthetic, 2 million stop times", {"FEEDS": [f"{folder}/city.zip"]}),
            ("exportgtfs", "50 drawn routes, 2 million stop times", {"ROUTES": f"{folder}/lines.geojson"}),
            ("importod", "Chicago, 93,513 pairs", {"INPUT": f"{data.folder()}/chicago_sketch/od.csv"}),
            (
                "importmesh",
                "e-Stat, 2,985 cells",
                {"INPUT": f"{data.folder()}/japan_raw_files/estat/tblT000847H5335.txt"},
            ),
            (
                "estimateod",
                "Coquimbo, 133 zones on the roads",
                {"NETWORK": coquimbo + "links", "ZONES": coquimbo + "zones", "MEAN_LENGTH": 5000},
            ),
            ("checknetwork", "Toyama, 20,738 ways", roads),
            ("coverage", "Toyama, 3,872 cells, walked", walked),
            ("coverage", "the same, people spread over their cells", {**walked, "SPREAD": True}),
        ]
        for name, case, parameters in cases:
            sheet.add(measure(whole_run, name, parameters), tool=name, case=case)
