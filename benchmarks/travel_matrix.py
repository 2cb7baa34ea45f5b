"""A 1,000 × 1,000 matrix on Sydney's roads, joined by geometry, beside QGIS's own graph classes."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.analysis import QgsGraphAnalyzer, QgsGraphBuilder, QgsNetworkDistanceStrategy, QgsVectorLayerDirector
from qgis.core import QgsApplication, QgsFeatureRequest, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from transit_planner_plugin.provider import TransitPlannerProvider

from . import data
from .harness import Sheet, measure

SIZE = 1000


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


def by_qgis(folder: str) -> dict[str, Any]:
    data.application()
    layers = sydney(data.folder(), SIZE)
    started = time.perf_counter()
    costs = qgis_matrix(*layers)
    seconds = time.perf_counter() - started
    np.save(Path(folder, "qgis.npy"), costs)
    return {"seconds": seconds}


def built_in(folder: str) -> dict[str, Any]:
    data.application()
    provider = TransitPlannerProvider()
    QgsApplication.processingRegistry().addProvider(provider)
    parameters = dict(zip(("NETWORK", "ORIGINS", "DESTINATIONS"), sydney(data.folder(), SIZE)))
    parameters.update(DEFAULT_DIRECTION=0, OUTPUT=f"{folder}/matrix.gpkg")
    feedback, stages = QgsProcessingFeedback(), {}
    feedback.setProgressText = lambda text: stages.setdefault(text, time.perf_counter())
    started = time.perf_counter()
    provider.algorithm("travelmatrix").run(parameters, QgsProcessingContext(), feedback, catchExceptions=False)
    times = {"seconds": stages["Writing the results"] - started, "written": time.perf_counter() - started}

    written = QgsVectorLayer(parameters["OUTPUT"])
    ours = np.array([cost if isinstance(cost := row["cost"], float) else np.inf for row in written.getFeatures()])
    theirs = np.load(Path(folder, "qgis.npy")).ravel()
    both = np.isfinite(ours) & np.isfinite(theirs)
    if (np.isfinite(ours) != np.isfinite(theirs)).any():
        return {**times, "status": "other pairs are unreachable"}
    return {**times, "status": f"within {np.abs(ours[both] - theirs[both]).max():.2f} m of QGIS's"}


def main() -> None:
    columns = {
        "method": ("method", ""),
        "seconds": ("reading, graph and costs, s", ".1f"),
        "written": ("with the GeoPackage, s", ".1f"),
        "status": ("costs", ""),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Travel matrix", columns)
    with tempfile.TemporaryDirectory() as folder:
        sheet.add(measure(by_qgis, folder), method="QGIS's graph classes")
        sheet.add(measure(built_in, folder), method="travelmatrix")
