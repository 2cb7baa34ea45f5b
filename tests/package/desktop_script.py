"""Runs inside the QGIS desktop: works the dialogs as a user would, and returns what it saw."""

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject

from scripts.user import layers, work

FOLDER = Path.cwd()


def main():
    work("sampledata", {})
    sample = layers()
    rail = {"CANDIDATES": sample["Stations"], "NETWORK": sample["Railway"], "OD": sample["Rail trips"], "COUNT": 3}
    logs = []
    for _ in range(10):
        QgsProject.instance().removeMapLayers([layer.id() for name, layer in layers().items() if name not in sample])
        logs.append(work("flowcapture", rail))
    added = {
        name: [layer.renderer().type(), layer.labelsEnabled()] for name, layer in layers().items() if name not in sample
    }
    order = list(layers())

    QgsProject.instance().removeMapLayers([layer.id() for name, layer in layers().items() if name not in sample])
    shared = {name: f"ogr:dbname='{FOLDER / 'plan.gpkg'}' table=\"{name}\" (geom)" for name in ("SITES", "FLOWS")}
    files = {"OUTPUT": str(FOLDER / "chosen.gpkg"), **shared}
    work(
        "flowcapture",
        {
            **rail,
            **{name: QgsProcessingOutputLayerDefinition(path, QgsProject.instance()) for name, path in files.items()},
        },
    )
    from_files = [
        [layer.renderer().type(), len(list(layer.getFeatures()))]
        for name, layer in layers().items()
        if name not in sample
    ]

    before = len(QgsProject.instance().mapLayers())
    slow = {
        "CANDIDATES": sample["Population"],
        "NETWORK": sample["Roads"],
        "ZONES": sample["Districts"],
        "OD": sample["Road trips"],
    }
    slow.update(COUNT=25, CAPTURE_DISTANCE=100, MAX_GAP=0, TIME_LIMIT=600, FRONTIER="TEMPORARY_OUTPUT")
    cancelled = work("flowcapture", slow, cancel_at="Choosing the sites")
    return {
        "logs": logs,
        "added": added,
        "from_files": from_files,
        "order": order,
        "cancelled": cancelled,
        "added_by_cancelled": len(QgsProject.instance().mapLayers()) - before,
        "tasks": QgsApplication.taskManager().countActiveTasks(),
    }
