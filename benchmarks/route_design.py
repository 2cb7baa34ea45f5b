"""Every run has the tool's default settings, and so 60 s for its search. Two runs go at a time, each in a process of
its own. The time and the memory are those of the run that took most.

Mandl's and Mumford's networks have the usual numbers of routes and stops. Their figures are the medians of three seeds:
the mean travel time when that is the goal, and the route time when that is.

Rivera has 20 buses and an assumed 8,000 riders a day. Toyama has the timetable and the assumed counts of
[the benchmarks of riders](#buses-riders-and-cuts), and today's 18 buses. Its trams and its main bus company are
missing, so its gains are no forecast. `estimateod` makes its OD table for squares of 1 km, with two trips a person of
3.5 km on average. A square draws trips by its facilities, plus one for each 1,000 people.

The plans of five seeds, and that of `hubsandroutes` with the same fleet, are valued together by `comparescenarios` with
a sample of its own. `hubsandroutes` takes no OD table, so it plans for trips to the facilities. The objective is the
seeds' median net benefit a day, and the spread is from the worst to the best. In Rivera the first plan stands for
today, and for every operator. Its nodes are placed so roughly that the drawn lengths of its links say next to nothing
of their running times, and any route on them zigzags.

The made-up city is that of [the hub tools](#hubs-and-bus-routes), with its sites as destinations and 180 buses. Its
search has 10 s. With a home on each of 250,000 squares, it is to be refused before the memory is taken.
"""

from __future__ import annotations

import csv
import statistics
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import ogr
from qgis.core import QgsProcessingException

from . import data, harness, riders
from .cases import LAYERS, OURS, TENFOLD, USUAL, Case, Figures, Target, at_most, within_mb, within_s
from .cities import CITY_LIMIT_S, city_files, city_parameters
from .whole_run import save, whole_run

TITLE = "Route networks"
# Routes, their fewest and most stops, and the targets for the mean travel time and the route time.
NETWORKS = {
    "Mandl": (6, 2, 8, 10.18, 63),
    "Mumford0": (12, 2, 15, 13.95, 94),
    "Mumford1": (15, 10, 30, 21.35, 408),
    "Mumford3": (60, 12, 25, 26.90, 1746),
}
FLEETS = {"rivera": 20, "toyama": 18}
_SQUARE = np.array([1 / 80, 1 / 120])


def _rows(path: str | Path) -> list[dict[str, str]]:
    with Path(path).open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def _table(name: str, kind: str) -> Path:
    return data.folder() / (f"mandl/{kind}.csv" if name == "Mandl" else f"mumford/{name.lower()}_{kind}.csv")


def _toyama_points(table: str, field: str = "") -> tuple[np.ndarray, list[float]]:
    file = ogr.Open(str(data.folder() / "toyama" / "toyama.gpkg"))
    features = [
        (own.GetGeometryRef().Centroid().GetPoint_2D(), own[field] if field else 1) for own in file.GetLayer(table)
    ]
    return np.array([xy for xy, _ in features]), [amount or 0 for _, amount in features]


def files(folder: str) -> None:
    for name in NETWORKS:
        nodes = _rows(_table(name, "nodes"))
        xy = np.array([[float(row["lon"]), float(row["lat"])] for row in nodes])
        at = dict(zip((row["id"] for row in nodes), 20_000 * (xy - xy.min(axis=0)) / np.ptp(xy, axis=0).max()))
        save(f"{folder}/{name} stops.gpkg", shapely.points(list(at.values())), id=list(at))
        links = _rows(_table(name, "links"))
        columns = {key: [row[key] for row in links] for key in ("from", "to", "travel_time")}
        save(
            f"{folder}/{name}.gpkg", shapely.linestrings([(at[row["from"]], at[row["to"]]) for row in links]), **columns
        )

    riders.toyama_files(folder)
    homes, people = _toyama_points("population_250m", "population")
    squares, square = np.unique(
        np.vstack([homes, _toyama_points("facilities")[0]]) // _SQUARE, axis=0, return_inverse=True
    )
    population = np.bincount(square.ravel()[: len(homes)], people, len(squares))
    draw = np.bincount(square.ravel()[len(homes) :], minlength=len(squares)) + population / 1000
    shapes = shapely.box(*(squares * _SQUARE).T, *((squares + 1) * _SQUARE).T)
    save(f"{folder}/squares.gpkg", shapes, 4326, id=np.arange(len(squares)), population=population, draw=draw)
    zones = {"ZONES": f"{folder}/squares.gpkg", "ZONE_ID_FIELD": "id", "WEIGHT_FIELD": "population"}
    trips = {"TRIP_RATE": 2, "MEAN_LENGTH": 3500, "INTERNAL": True, "MIN_FLOW": 0.1}
    whole_run("estimateod", {**zones, "ATTRACTION_FIELD": "draw", **trips, "OUTPUT": f"{folder}/od.gpkg"})


def given_stops(folder: str, name: str) -> dict[str, Any]:
    return {
        "NETWORK": f"{folder}/{name}.gpkg",
        "FROM_NODE_FIELD": "from",
        "TO_NODE_FIELD": "to",
        "LINK_COST_FIELD": "travel_time",
        "ZONES": f"{folder}/{name} stops.gpkg",
        "ZONE_ID_FIELD": "id",
        "OD": str(_table(name, "demand")),
        "FLOW_FIELD": "demand",
        **dict(zip(("ROUTE_COUNT", "MIN_STOPS", "MAX_STOPS"), NETWORKS[name])),
    }


def town(folder: str, name: str) -> dict[str, Any]:
    """What `designroutes` and `comparescenarios` both take."""
    if name == "rivera":
        od = {"OD": f"{data.folder()}/rivera/od.csv", "ZONES": data.layer(name, "nodes"), "ZONE_ID_FIELD": "node_id"}
        return {**od, "NETWORK": data.layer(name, "links"), "OBSERVED_RIDERS": 8000}
    od = {"OD": f"{folder}/od.gpkg", "ZONES": f"{folder}/squares.gpkg", "ZONE_ID_FIELD": "id"}
    return {**riders.town(folder, name), **od, "DESTINATIONS": None}


def _in_pairs(runs: Sequence[tuple[str, Figures]]) -> list[Figures]:
    with ThreadPoolExecutor(2) as pool:
        found = list(pool.map(lambda own: harness.measure(whole_run, own, 300), runs))
    if stopped := [own["stopped"] for own in found if "stopped" in own]:
        raise RuntimeError(stopped[0])
    return found


def _most(found: Sequence[Figures]) -> dict[str, float]:
    return {key: max(own[key] for own in found) for key in ("seconds", "peak_mb")}


def network(folder: str, name: str) -> Figures:
    given = given_stops(folder, name)
    found = _in_pairs([("designroutes", {**given, "GOAL": goal, "SEED": seed}) for goal in (1, 2) for seed in range(3)])
    mean_min, route_min = (statistics.median(own["OBJECTIVE"] for own in some) for some in (found[:3], found[3:]))
    note = (
        f"mean travel time {mean_min:.2f}, at least {found[0]['BOUND']:.2f}; "
        f"route time {route_min:,.0f}, at least {found[3]['BOUND']:,.0f}"
    )
    return {**_most(found), "mean_min": round(mean_min, 2), "route_min": round(route_min, 6), "note": note}


def seeds(folder: str, name: str) -> Figures:
    given, fleet = town(folder, name), {"FLEET": FLEETS[name], "TRAVEL_MODE": 3}
    runs = [("designroutes", {**given, **fleet, "SEED": seed}) for seed in range(5)]
    if name == "toyama":
        runs.append(
            ("hubsandroutes", {**riders.town(folder, name), **fleet, "CANDIDATES": data.layer(name, "facilities")})
        )
    plans = [f"{folder}/{name} plan {n}.gpkg" for n in range(len(runs))]
    found = _in_pairs([(tool, {**own, "SCENARIO_FILE": plan}) for (tool, own), plan in zip(runs, plans)])[:5]
    table = f"{folder}/{name}.csv"
    others = {} if "SCENARIO" in given else {"SCENARIO": plans[0], "ALL_COVERAGE": 0}
    whole_run("comparescenarios", {**others, **given, "ALTERNATIVES": plans, "SEED": 7, "OUTPUT": table})
    today, *net = (float(row["benefit"]) - float(row["cost"]) for row in _rows(table))
    median = statistics.median(net[:5])
    spread = 100 * np.ptp(net[:5]) / abs(median)
    note = f"spread {spread:.1f}%; {found[0]['PLAN_ROUTES']} routes, {found[0]['NO_CHANGE']:.0f}% with no change"
    if name == "toyama":
        note += f"; today {today:,.0f}, hubs and routes {net[5]:,.0f}"
    return {**_most(found), "objective": median, "spread": spread, "net": net, "status": "heuristic", "note": note}


def _city(folder: str) -> dict[str, Any]:
    given = city_parameters(folder)
    return {"DESTINATIONS": given.pop("CANDIDATES"), **given, "FLEET": 10 * FLEETS["toyama"]}


def city(folder: str) -> Figures:
    return whole_run(
        "designroutes", _city(folder), "search {SOLVE_SECONDS:.1f} s; {PLAN_ROUTES} routes, {VEHICLES} buses"
    )


def too_many_homes(folder: str) -> Figures:
    homes = shapely.points(80.0 * np.mgrid[:500, :500].reshape(2, -1).T)
    save(f"{folder}/fine.gpkg", homes, population=np.ones(len(homes)))
    start = time.perf_counter()
    try:
        whole_run("designroutes", {**_city(folder), "DEMAND": f"{folder}/fine.gpkg"})
    except QgsProcessingException as error:
        if "coarser mesh" in str(error):
            return {"seconds": time.perf_counter() - start, "note": "refused"}
        raise
    raise RuntimeError("it was not refused")


def cases() -> list[Case]:
    steady = within_s(120), within_mb(2000), at_most("spread", 2, "% spread")
    better = Target("hubs and routes", lambda own, peers: min(own["net"][:5]) > own["net"][5])
    found: list[tuple[str, Any, str, tuple[Target, ...]]] = [
        (name, network, name, (at_most("mean_min", own[3], " min"), at_most("route_min", own[4], " min of routes")))
        for name, own in NETWORKS.items()
    ]
    found += [
        ("Rivera, five seeds", seeds, "rivera", steady),
        ("Toyama, five seeds", seeds, "toyama", (*steady, better)),
    ]
    in_time = at_most("SOLVE_SECONDS", CITY_LIMIT_S + 2, " s of search")
    return [
        *(Case(name, USUAL, LAYERS, OURS, run, (own,), targets, 600, files) for name, run, own, targets in found),
        Case("Made-up city", TENFOLD, LAYERS, OURS, city, (), (in_time, within_mb(4000)), 600, city_files),
        Case("Too many homes", "× 100", LAYERS, OURS, too_many_homes, (), (within_mb(1000),), files=city_files),
    ]
