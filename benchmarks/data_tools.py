"""The feeds are made up: 25 or 250 routes, with 40 stops and 100 trips each way. Exports are of drawn lines. The
printed page is of `coverage` on made-up cells.
"""

from __future__ import annotations

import itertools
import json
import math
import time
import zipfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject

from . import data
from .cases import LAYERS, OURS, TENFOLD, USUAL, Case, Target, within_mb, within_s
from .whole_run import algorithm_of, save, whole_run

TITLE = "Data tools"
TRIPS_EACH_WAY, CALLS, SHAPE_POINTS_PER_HOP = 100, 40, 10


def make_feed(path: str, routes: int) -> None:
    """Each route has 8,000 stop times, all on one weekday, 80 poles and 800 shape points."""
    ways = list(itertools.product(range(routes), (0, 1)))
    runs = [(f"r{route}_{way}", route, way, n) for route, way in ways for n in range(TRIPS_EACH_WAY)]

    def position(route: int, way: int, along: float) -> str:
        along = CALLS - 1 - along if way else along
        north = 0.002 * route + 0.003 * math.sin(along) + 1e-4 * way
        return f"{139 + 0.004 * along + route % 5 * 0.1:.6f},{35 + north:.6f}"

    def clock(seconds: int) -> str:
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"

    files: dict[str, tuple[str, Iterable[str]]] = {
        "calendar_dates": ("service_id,date,exception_type", ["w,20250401,1"]),
        "routes": ("route_id,route_type", (f"r{route},3" for route in range(routes))),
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


def make_lines(path: str, routes: int) -> None:
    """Each route is 15.6 km long and gets 40 stops, which makes 40,000 stop times."""
    fields = {"headway_min": 2, "trips": 500}
    lines = [[[139 + route / 200, 35 + 0.1406 * k / 400] for k in range(401)] for route in range(routes)]
    features = [
        {"type": "Feature", "properties": fields, "geometry": {"type": "LineString", "coordinates": line}}
        for line in lines
    ]
    Path(path).write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")


def city_files(folder: str) -> None:
    for times in (1, 10):
        make_feed(f"{folder}/feed{times}.zip", 25 * times)
        make_lines(f"{folder}/lines{times}.geojson", 5 * times)


def importing(folder: str, times: int) -> dict[str, Any]:
    return whole_run("importgtfs", {"FEEDS": [f"{folder}/feed{times}.zip"]})


def exporting(folder: str, times: int) -> dict[str, Any]:
    return whole_run("exportgtfs", {"ROUTES": f"{folder}/lines{times}.geojson"})


def coverage_files(folder: str) -> None:
    rng = np.random.default_rng(0)
    for times in (1, 10):
        x, y = 250 * np.mgrid[:40, : 100 * times].reshape(2, -1)
        cells, stops = f"{folder}/cells{times}.gpkg", f"{folder}/stops{times}.gpkg"
        save(cells, shapely.box(x, y, x + 250, y + 250), people=rng.exponential(100, len(x)).round())
        save(stops, shapely.points(x[::7], y[::7]))
        given = {"DEMAND": cells, "WEIGHT_FIELD": "people", "STOPS": stops}
        whole_run("coverage", {**given, "OUTPUT": f"{folder}/covered{times}.gpkg"})


def printing(folder: str, times: int) -> dict[str, Any]:
    """This tool runs on the main thread."""
    algorithm, context, page = algorithm_of("planlayout"), QgsProcessingContext(), Path(folder, f"page{times}.pdf")
    context.setProject(QgsProject.instance())
    given, start = {"INPUT": f"{folder}/covered{times}.gpkg", "OUTPUT": str(page)}, time.perf_counter()
    algorithm.run(given, context, QgsProcessingFeedback(), {}, False)
    return {"seconds": time.perf_counter() - start, "note": f"{page.stat().st_size / 1e6:.1f} MB of PDF"}


def cases() -> list[Case]:
    def real(tool: str, name: str, parameters: dict[str, Any], *targets: Target) -> Case:
        return Case(f"`{tool}`, {name}", USUAL, LAYERS, OURS, whole_run, (tool, parameters), targets)

    roads = {"NETWORK": data.layer("toyama", "roads")}
    people = {"DEMAND": data.layer("toyama", "population_250m"), "WEIGHT_FIELD": "population"}
    walked = {**roads, **people, "STOPS": data.layer("toyama", "bus_stops")}
    zones = {"NETWORK": data.layer("coquimbo", "links"), "ZONES": data.layer("coquimbo", "zones"), "MEAN_LENGTH": 5000}
    hubs = data.layer("toyama", "facilities") + "|subset=kind = 'hospital'"
    loops = {
        **roads,
        **people,
        "HUBS": hubs,
        "SCENARIO": f"{data.folder()}/japan_bus_feeds/toyamacitymaidohayagtfs20190415.zip",
    }
    feeds = [
        Case(f"`{tool}`, {name} stop times", size, LAYERS, OURS, run, (times,), targets * (times > 1), files=city_files)
        for tool, run, targets in (
            ("importgtfs", importing, (within_s(20), within_mb(1000))),
            ("exportgtfs", exporting, ()),
        )
        for name, size, times in (("200,000", USUAL, 1), ("2 million", TENFOLD, 10))
    ]
    pages = [
        Case(f"`planlayout`, {4000 * times:,} cells", size, LAYERS, OURS, printing, (times,), files=coverage_files)
        for size, times in ((USUAL, 1), (TENFOLD, 10))
    ]
    return [
        *feeds,
        *pages,
        real("importod", "Chicago, 93,513 pairs", {"INPUT": f"{data.folder()}/chicago_sketch/od.csv"}),
        real("importmesh", "2,985 cells", {"INPUT": f"{data.folder()}/japan_raw_files/estat/tblT000847H5335.txt"}),
        real("estimateod", "Coquimbo, 133 zones", zones),
        real("checknetwork", "Toyama, 20,738 ways", roads),
        real("coverage", "Toyama, walked", walked, within_s(5)),
        real("coverage", "Toyama, people spread over their cells", {**walked, "SPREAD": True}),
        real("evaluateplan", "Toyama's Maidohaya loops, with the hospitals as hubs", loops),
    ]
