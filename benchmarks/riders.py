"""Every count is assumed, and the costs are the defaults. Toyama has its five community feeds, its roads, 3,872 cells
and 588 destinations, with 1,700 riders a day, of whom 1,100 are counted on six routes. Aomori has no population data
here, so four homes lie at random near each stop, and the stops draw people by their departures; it has 20,000 riders.
Porto Alegre has its buses and trains, its raw OpenStreetMap file and 1,227 cells with their jobs, and 20,000 riders,
since its bus feed has only the trips from 12:00 to 16:00.

Tenfold is Toyama with ten times the trips, homes and riders at once: each trip runs nine more times, 6 minutes apart,
and each cell's people are shared with nine points near it. That is 2,380 trips and 38,720 homes.

A cut is followed by `comparescenarios` with another seed, which gives the riders' benefit lost by the plan, by thinning
every line evenly, and by dropping the round trips with the fewest riders for their cost. All keep the same least
service and protected routes. The plan is to lose under half of the second, and no more than the third. The
tenfold cut is only timed.
"""

from __future__ import annotations

import contextlib
import csv
import shutil
import sqlite3
import time
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
import shapely

from transit_planner_plugin.tools.adjust_service import run as adjusting
from transit_planner_plugin.tools.adjust_service.adjusting import Adjuster
from transit_planner_plugin.tools.adjust_service.changes import Kind
from transit_planner_plugin.tools.adjust_service.protection import least_service
from transit_planner_plugin.tools.schedule_vehicles import run as scheduling

from . import data, journeys
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, at_most, within_mb, within_s
from .whole_run import save, whole_run

TITLE = "Buses, riders and cuts"
_COUNTS = {"中央ルート": 330, "清水町ルート": 370, "toyamacityfeedergtfs20190415:1_1": 90}
_COUNTS |= {f"toyamacityfeedergtfs20190415:{own}": riders for own, riders in (("1_2", 80), ("2_1", 120), ("2_2", 110))}


def _query(path: str, statement: str) -> list[Any]:
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


def toyama_files(folder: str) -> None:
    journeys.toyama_files(folder)
    save(f"{folder}/counts.gpkg", route=list(_COUNTS), riders=list(_COUNTS.values()))


def files(folder: str) -> None:
    toyama_files(folder)
    _query(
        shutil.copy(f"{folder}/toyama.gpkg", f"{folder}/toyama10.gpkg"),
        "insert into trips (route_name, departs, headsign, pattern_id) "
        "select route_name, time(departs, (6 * n.fid) || ' minutes'), headsign, pattern_id "
        "from trips, (select fid from trips where fid < 10) n",
    )
    save(f"{folder}/counts10.gpkg", route=list(_COUNTS), riders=[10 * own for own in _COUNTS.values()])
    city = data.folder() / "porto_alegre"
    feeds = [str(city / name) for name in journeys.FEEDS]
    whole_run("importgtfs", {"FEEDS": feeds, "DATE": "2019-05-13", "SCENARIO_FILE": f"{folder}/poa.gpkg"})
    with (city / "poa_hexgrid.csv").open() as file:
        cells = list(csv.DictReader(file))
    people = {name: [float(row[name] or 0) for row in cells] for name in ("population", "jobs")}
    save(f"{folder}/cells.gpkg", shapely.points(journeys.cells()), 4326, **people)
    feeds = [str(data.folder() / "japan_bus_feeds" / "gtfs-aomoricitybus.zip")]
    whole_run("importgtfs", {"FEEDS": feeds, "DATE": "2019-06-04", "SCENARIO_FILE": f"{folder}/aomori.gpkg"})
    stops = _query(
        f"{folder}/aomori.gpkg", "select geom, count(*) from stops join stop_times using (stop_id) group by 1"
    )
    # A point's coordinates end its blob.
    xy = np.array([np.frombuffer(blob[-16:]) for blob, _ in stops])
    save(f"{folder}/stops.gpkg", shapely.points(xy), 4326, calls=[calls for _, calls in stops])
    homes = np.repeat(xy, 4, axis=0) + np.random.default_rng(0).uniform(-0.003, 0.003, (4 * len(xy), 2))
    save(f"{folder}/homes.gpkg", shapely.points(homes), 4326, population=[80] * len(homes))


def town(folder: str, name: str) -> dict[str, Any]:
    own: dict[str, Any] = {
        "toyama": {
            "NETWORK": data.layer("toyama", "roads"),
            "DEMAND": data.layer("toyama", "population_250m"),
            "DESTINATIONS": data.layer("toyama", "facilities"),
            "COUNTS": f"{folder}/counts.gpkg",
            "OBSERVED_RIDERS": 1700,
        },
        "aomori": {
            "DEMAND": f"{folder}/homes.gpkg",
            "DESTINATIONS": f"{folder}/stops.gpkg",
            "DESTINATION_WEIGHT_FIELD": "calls",
        },
        "poa": {
            "NETWORK": f"{data.folder()}/porto_alegre/poa_osm.pbf|layername=lines",
            "DEMAND": f"{folder}/cells.gpkg",
            "DESTINATIONS": f"{folder}/cells.gpkg",
            "DESTINATION_WEIGHT_FIELD": "jobs",
        },
    }
    more = {"DEMAND": f"{folder}/homes10.gpkg", "COUNTS": f"{folder}/counts10.gpkg", "OBSERVED_RIDERS": 17_000}
    own["toyama10"] = {**own["toyama"], **more}
    return {"SCENARIO": f"{folder}/{name}.gpkg", "WEIGHT_FIELD": "population", "OBSERVED_RIDERS": 20_000, **own[name]}


def _without(today: str, name: str, trips: Iterable[str]) -> str:
    path = shutil.copy(today, today.replace(".gpkg", f" {name}.gpkg"))
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        database.executemany("delete from trips where trip_id = ?", ([own] for own in trips))
    return path


def fleet(folder: str, name: str) -> dict[str, Any]:
    note = "{TRIP_COUNT:,} trips; {VEHICLES} buses; {DRIVERS} drivers, at least {DRIVERS_BOUND}"
    return whole_run("schedulevehicles", {"SCENARIO": f"{folder}/{name}.gpkg"}, note)


def least_fleet(folder: str) -> dict[str, Any]:
    with mock.patch.object(scheduling, "schedule", wraps=scheduling.schedule) as schedule:
        fleet(folder, "aomori")
    start = time.perf_counter()
    size = scheduling.schedule(*schedule.call_args.args).size
    return {"seconds": time.perf_counter() - start, "objective": size, "status": "optimal"}


def comparison(folder: str, name: str) -> dict[str, Any]:
    given = town(folder, name)
    trips = [own for (own,) in _query(given["SCENARIO"], "select trip_id from trips where trip_id not null")]
    others = [_without(given["SCENARIO"], f"every {n}", trips[::n]) for n in (10, 20)]
    return whole_run("comparescenarios", {**given, "ALTERNATIVES": others}, "{VEHICLES} buses")


def _rules_of_thumb(adjuster: Adjuster) -> dict[str, list[str]]:
    changes = adjuster.changes
    today = adjuster.valuation.today
    boardings = today.of_runs(today.use.boardings)
    drops = np.flatnonzero(changes.kind == Kind.DROPPED).tolist()
    lines = defaultdict(list)
    for n in drops:
        stops = changes.runs[changes.all[n].ended[0]].pattern.stops
        lines[stops[0].name, stops[-1].name].append(n)
    # Multiples of the golden ratio spread any share of a line's trips evenly over its day.
    turn = {n: k * 0.618034 % 1 for k, n in enumerate(n for own in lines.values() for n in own)}
    load = {n: boardings[list(changes.all[n].ended)].sum() / -adjuster.case.cost[n] for n in drops}
    rows, spare = least_service(changes, adjuster.settings.protection.least_trips)
    found = {}
    for name, order in (("even", turn), ("emptiest", load)):
        chosen = np.zeros(len(changes))
        for n in sorted(drops, key=order.__getitem__):
            if -adjuster.case.cost @ chosen < 0.1 * adjuster.valuation.route_costs(today).sum():
                chosen[n] = 1
                chosen[n] = (rows @ chosen <= spare).all()
        found[name] = [changes.trip_id(run) for n in np.flatnonzero(chosen) for run in changes.all[n].ended]
    return found


def cut(folder: str, name: str) -> dict[str, Any]:
    given = town(folder, name)
    plan = f"{folder}/{name} plan.gpkg"
    with mock.patch.object(adjusting, "ranked", wraps=adjusting.ranked) as ranking:
        figures = whole_run("adjustservice", {**given, "BUDGET_CHANGE": -10, "SCENARIO_FILE": plan})
    others = [_without(given["SCENARIO"], *own) for own in _rules_of_thumb(ranking.call_args.args[0]).items()]
    table = f"{folder}/{name}.csv"
    whole_run("comparescenarios", {**given, "ALTERNATIVES": [plan, *others], "SEED": 7, "OUTPUT": table})
    with Path(table).open(encoding="utf-8-sig") as file:
        today, *rows = csv.DictReader(file)
    lost = [-100 * float(row["benefit_change"]) / float(today["benefit"]) for row in rows]
    note = (
        f"{figures['CHANGE_COUNT']} changes save {-100 * float(rows[0]['cost_change']) / float(today['cost']):.1f}%; "
        f"buses {today['vehicles']} → {rows[0]['vehicles']}, drivers {today['drivers']} → {rows[0]['drivers']}; "
        "loses {:.2f}%, even {:.2f}%, emptiest {:.2f}%".format(*lost)
    )
    return {**figures, "lost": lost, "note": f"{note}; {figures['note']}"}


def timed_cut(folder: str, name: str) -> dict[str, Any]:
    given = {**town(folder, name), "BUDGET_CHANGE": -10, "SCENARIO_FILE": f"{folder}/{name} plan.gpkg"}
    return whole_run("adjustservice", given, "{CHANGE_COUNT} changes")


def cases() -> list[Case]:
    better = (
        Target("half of even", lambda own, peers: own["lost"][0] < own["lost"][1] / 2),
        Target("emptiest", lambda own, peers: own["lost"][0] <= own["lost"][2]),
    )
    towns = {"Toyama": "toyama", "Aomori": "aomori", "Porto Alegre": "poa"}
    cancels = at_most("unheard_s", 2, " s to Cancel")
    found = [
        ("Toyama, buses and drivers", USUAL, fleet, "toyama", ()),
        ("Toyama, buses and drivers", TENFOLD, fleet, "toyama10", ()),
        ("Aomori, buses and drivers", USUAL, fleet, "aomori", ()),
        ("Toyama, three scenarios", USUAL, comparison, "toyama", (within_s(60), within_mb(2000))),
        ("Toyama, three scenarios", TENFOLD, comparison, "toyama10", (cancels,)),
        ("Porto Alegre, three scenarios", USUAL, comparison, "poa", (within_s(60), within_mb(2000))),
        *((f"{name}, 10% less", USUAL, cut, own, (within_s(60), cancels, *better)) for name, own in towns.items()),
        ("Toyama, 10% less", TENFOLD, timed_cut, "toyama10", (cancels,)),
    ]
    return [
        Case("Aomori, the least fleet", USUAL, SOLVER, OURS, least_fleet, (), (within_s(2),), files=files),
        *(Case(name, size, LAYERS, OURS, run, (own,), targets, 900, files) for name, size, run, own, targets in found),
    ]
