"""The matrices are between random nodes of Sydney's 75,379 one-way links, joined by geometry. Nodes that lie on a
passing link are not drawn: QGIS cuts that link there, which makes a junction that the data does not have. *Solver*
here means reading the layers, building the graph and finding the costs. The peers write nothing. pandana builds
contraction hierarchies and answers each pair by itself, on every core.
"""

from __future__ import annotations

import json
import subprocess
import time
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.analysis import QgsGraphAnalyzer, QgsGraphBuilder, QgsNetworkDistanceStrategy, QgsVectorLayerDirector
from qgis.core import QgsFeatureRequest, QgsVectorLayer

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.network.settings import Direction, NetworkSettings
from transit_planner_plugin.tools.travel_matrix.run import run
from transit_planner_plugin.tools.travel_matrix.settings import Inputs, Settings

from . import data
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, at_most, faster_than, within_s
from .spopt_peer import PYTHON
from .whole_run import save, whole_run

TITLE = "Travel matrix"
SMALL, LARGE = 1000, 3162
PEER = "QGIS's graph classes"


def sydney(folder: Path, size: int) -> tuple[QgsVectorLayer, QgsVectorLayer, QgsVectorLayer]:
    """The links, and two random sets of nodes as origins and destinations.

    Nodes that lie on a passing link are not drawn: QGIS would cut that link there and so make a new junction.
    """
    links, nodes = (
        QgsVectorLayer(f"{folder}/sydney/sydney.gpkg|layername={name}", name) for name in ("links", "nodes")
    )
    lines, points = (
        shapely.from_wkb([bytes(f.geometry().asWkb()) for f in layer.getFeatures()]) for layer in (links, nodes)
    )
    point, line = shapely.STRtree(lines).query(shapely.buffer(points, 1e-7, quad_segs=1), predicate="intersects")
    passed = point[
        (shapely.length(lines[line]) > 0) & (shapely.distance(points[point], shapely.boundary(lines[line])) > 0)
    ]
    drawn = np.random.default_rng(0).choice(np.setdiff1d(np.arange(len(points)), passed), (2, size), replace=False) + 1
    origins, destinations = (nodes.materialize(QgsFeatureRequest().setFilterFids(ids.tolist())) for ids in drawn)
    return links, origins, destinations


def qgis_matrix(links: QgsVectorLayer, origins: QgsVectorLayer, destinations: QgsVectorLayer) -> np.ndarray:
    """Metres on the ellipsoid along one-way links, by QGIS's classes."""
    points = [feature.geometry().asPoint() for layer in (origins, destinations) for feature in layer.getFeatures()]
    director = QgsVectorLayerDirector(links, -1, "", "", "", QgsVectorLayerDirector.Direction.DirectionForward)
    director.addStrategy(QgsNetworkDistanceStrategy())
    builder = QgsGraphBuilder(links.crs())
    tied = director.makeGraph(builder, points)
    graph = builder.graph()
    vertices = [graph.findVertex(point) for point in tied]
    starts, ends = vertices[: origins.featureCount()], vertices[origins.featureCount() :]
    trees = (QgsGraphAnalyzer.dijkstra(graph, start, 0)[1] for start in starts)
    return np.array([[costs[end] for end in ends] for costs in trees])


def point_files(folder: str) -> None:
    data.application()
    for size in (SMALL, LARGE):
        for side, layer in zip(("from", "to"), sydney(data.folder(), size)[1:]):
            points = shapely.from_wkb([bytes(feature.geometry().asWkb()) for feature in layer.getFeatures()])
            save(f"{folder}/{side}{size}.gpkg", points, layer.crs().postgisSrid())


def _sources(folder: str, size: int) -> dict[str, str]:
    points = {"ORIGINS": f"{folder}/from{size}.gpkg", "DESTINATIONS": f"{folder}/to{size}.gpkg"}
    return {"NETWORK": data.layer("sydney", "links"), **points}


def by_qgis(folder: str) -> dict[str, Any]:
    """Leaves its costs and its time in the folder, for the later cases."""
    data.application()
    started = time.perf_counter()
    costs = qgis_matrix(*map(QgsVectorLayer, _sources(folder, SMALL).values()))
    seconds = time.perf_counter() - started
    np.savez(Path(folder, "qgis.npz"), costs=costs, seconds=seconds)
    return {"seconds": seconds}


def by_pandana(folder: str) -> dict[str, Any]:
    result = Path(folder, "pandana.npz")
    asked = json.dumps({"layers": list(_sources(folder, SMALL).values()), "result": str(result)})
    # QGIS's environment names its own Python packages and PROJ data.
    subprocess.run(
        [PYTHON, "-I", Path(__file__).with_name("pandana_peer.py")], input=asked.encode(), env={}, check=True
    )
    found = np.load(result)
    return {"seconds": float(found["seconds"]), **_against_qgis(found["costs"], folder, SMALL)}


def _against_qgis(costs: np.ndarray, folder: str, size: int) -> dict[str, Any]:
    if not (peer := _peer(folder, size)):
        return {}
    theirs = peer["costs"].ravel()
    apart_m = np.abs(costs[costs != theirs] - theirs[costs != theirs]).max(initial=0)  # inf if only one has a way
    return {"apart_m": apart_m, "note": f"within {apart_m:.2f} m of QGIS's"}


def _peer(folder: str, size: int) -> dict[str, Any]:
    path = Path(folder, "qgis.npz")
    return dict(np.load(path)) if size == SMALL and path.exists() else {}


def built_in(folder: str, size: int) -> dict[str, Any]:
    data.application()
    started = time.perf_counter()
    links, origins, destinations = data.tables(*_sources(folder, size).values())
    settings = Settings(network=NetworkSettings(default_direction=Direction.FORWARD))
    ours = run(Inputs(origins, destinations, links), settings, Record(), Monitor()).layers["OUTPUT"].columns["cost"]
    return {"seconds": time.perf_counter() - started, **_against_qgis(ours, folder, size)}


def from_layers(folder: str, size: int) -> dict[str, Any]:
    figures = whole_run("travelmatrix", {**_sources(folder, size), "DEFAULT_DIRECTION": int(Direction.FORWARD)})
    return {**figures, "peer_s": _peer(folder, size).get("seconds")}


def cases() -> list[Case]:
    def case(size: int, scope: str, *targets: Target) -> Case:
        work, scale = built_in if scope == SOLVER else from_layers, USUAL if size == SMALL else TENFOLD
        return Case(f"{size:,} × {size:,}", scale, scope, OURS, work, (size,), targets, files=point_files)

    heard = at_most("unheard_s", 2, " s to Cancel")
    written = Target(f"10 × {PEER}", lambda own, peers: 10 * own["seconds"] <= own["peer_s"])
    return [
        Case(f"{SMALL:,} × {SMALL:,}", USUAL, SOLVER, PEER, by_qgis, cap_s=90, files=point_files),
        Case(f"{SMALL:,} × {SMALL:,}", USUAL, SOLVER, "pandana", by_pandana, cap_s=90, files=point_files),
        case(SMALL, SOLVER, faster_than(PEER, 10), faster_than("pandana", 1), at_most("apart_m", 1, " m apart")),
        case(SMALL, LAYERS, within_s(3), written, heard),
        case(LARGE, SOLVER),
        case(LARGE, LAYERS, heard),
    ]
