"""Porto Alegre has its buses and trains of 2019-05-13, its raw OpenStreetMap file and 1,227 cells. People leave from
14:00, walk at most 1,000 m at 3.6 km/h, ride at most three vehicles, and travel at most 120 minutes. Those runs are
timed from the files to the rows in memory, without writing them. ferrobus runs once for each minute of the window,
and takes no percentile. It is a peer for speed only: its walks differ. Toyama has its five community feeds, its
roads, 3,872 cells and 32 hospitals, and is written out.

Tenfold are the origins in Porto Alegre and the cells in Toyama: each, and nine points near it.
"""

from __future__ import annotations

import csv
import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsFeatureRequest, QgsVectorLayer

from transit_planner_plugin.core.arrays import Floats

from . import data
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, within_mb, within_s
from .spopt_peer import PYTHON
from .whole_run import before_writing, save, whole_run

TITLE = "Journeys by the timetable"
FEEDS = ("poa_eptc.zip", "poa_trensurb.zip")


def cells() -> list[list[float]]:
    with (data.folder() / "porto_alegre" / "poa_hexgrid.csv").open() as file:
        return [[float(row["lon"]), float(row["lat"])] for row in csv.DictReader(file)]


def _tenfold(xy: Floats) -> Floats:
    """Each point, in degrees, and then nine near each."""
    return np.vstack(
        [xy, np.repeat(xy, 9, axis=0) + np.random.default_rng(0).uniform(-0.0015, 0.0015, (9 * len(xy), 2))]
    )


def files(folder: str) -> None:
    xy = np.array(cells())
    for times, own in ((1, xy), (10, _tenfold(xy))):
        save(f"{folder}/cells{times}.gpkg", shapely.points(own), 4326)
    feeds = [str(data.folder() / "porto_alegre" / name) for name in FEEDS]
    whole_run("importgtfs", {"FEEDS": feeds, "DATE": "2019-05-13", "SCENARIO_FILE": f"{folder}/poa.gpkg"})


def toyama_files(folder: str) -> None:
    feeds = sorted(map(str, (data.folder() / "japan_bus_feeds").glob("*toyama*.zip")))
    whole_run("importgtfs", {"FEEDS": feeds, "DATE": "2019-06-04", "SCENARIO_FILE": f"{folder}/toyama.gpkg"})
    layer = QgsVectorLayer(data.layer("toyama", "population_250m"))
    degrees = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext()
    homes = list(layer.getFeatures(QgsFeatureRequest().setDestinationCrs(*degrees)))
    xy = np.array([tuple(own.geometry().centroid().asPoint()) for own in homes])
    people = np.array([own["population"] for own in homes]) / 10
    save(f"{folder}/homes10.gpkg", shapely.points(_tenfold(xy)), 4326, population=np.append(people, people.repeat(9)))


def matrix(folder: str, times: int) -> dict[str, Any]:
    given = {
        "SCENARIO": f"{folder}/poa.gpkg",
        "NETWORK": f"{data.folder()}/porto_alegre/poa_osm.pbf|layername=lines",
        "ORIGINS": f"{folder}/cells{times}.gpkg",
        "DESTINATIONS": f"{folder}/cells1.gpkg",
    }
    rules = {"DEPART_TIME": "14:00", "WINDOW": 60, "CUTOFF": 120, "MAX_WALK": 1000, "WALK_SPEED": 3.6}
    return before_writing("transitmatrix", {**given, **rules}, "{PAIRS:,} pairs")


def with_ferrobus() -> dict[str, Any]:
    town = data.folder() / "porto_alegre"
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    with tempfile.TemporaryDirectory() as folder:
        for name in FEEDS:
            shutil.unpack_archive(town / name, Path(folder, name))
        asked = {"osm": str(town / "poa_osm.pbf"), "feeds": [f"{folder}/{name}" for name in FEEDS], "cells": cells()}
        command = [PYTHON, "-I", Path(__file__).with_name("ferrobus_peer.py")]
        done = subprocess.run(
            command, input=json.dumps(asked), env=environment, capture_output=True, text=True, check=False
        )
    if done.returncode:
        raise RuntimeError(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def round_trips(folder: str, times: int) -> dict[str, Any]:
    given = {
        "SCENARIO": f"{folder}/toyama.gpkg",
        "NETWORK": data.layer("toyama", "roads"),
        "DEMAND": data.layer("toyama", "population_250m") if times == 1 else f"{folder}/homes10.gpkg",
        "DESTINATIONS": data.layer("toyama", "facilities") + "|subset=kind = 'hospital'",
    }
    return whole_run(
        "accessibility", {**given, "WEIGHT_FIELD": "population", "MEASURE": 2}, "{SERVED:,.0f} people can go"
    )


def cases() -> list[Case]:
    name = "Porto Alegre, {} × 1,227, 60-minute window"
    return [
        Case(name.format("1,227"), USUAL, SOLVER, "ferrobus", with_ferrobus, cap_s=240),
        Case(name.format("1,227"), USUAL, SOLVER, OURS, matrix, (1,), (within_s(10), within_mb(750)), files=files),
        Case(
            name.format("12,270"), TENFOLD, SOLVER, OURS, matrix, (10,), (within_s(100), within_mb(7500)), files=files
        ),
        *(
            Case(
                "Toyama, to hospital and back" + more,
                size,
                LAYERS,
                OURS,
                round_trips,
                (times,),
                (within_s(10 * times),),
                files=toyama_files,
            )
            for more, size, times in (("", USUAL, 1), (", 38,720 homes", TENFOLD, 10))
        ),
    ]
