"""Runs inside the QGIS desktop: installs the zip, works the dialogs as a user would, and writes down what it saw."""

import json
import os
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QAbstractButton, QTextEdit
from qgis.utils import iface

FOLDER = Path(os.environ["DESKTOP_TEST_FOLDER"])


def pause(seconds):
    loop = QEventLoop()
    QTimer.singleShot(int(1000 * seconds), loop.quit)
    loop.exec()


def work(algorithm, parameters, cancel_at=None, picture=None):
    """Press Run, and return the dialog's log when the run has ended."""
    dialog = processing.createAlgorithmDialog(f"transitplanner:{algorithm}", parameters)
    dialog.resize(1000, 860)
    dialog.show()
    pause(0.1)
    if picture:
        dialog.grab().save(str(FOLDER / picture))
    dialog.runButton().click()
    while not dialog.runButton().isEnabled():
        pause(0.05)
        log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
        if cancel_at and cancel_at in log:
            dialog.findChild(QAbstractButton, "buttonCancel").click()
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return log


def layers():
    return {node.name(): node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()}


def work_through():
    pyplugin_installer.instance().installFromZipFile(os.environ["DESKTOP_TEST_ZIP"])
    work("sampledata", {})
    sample = layers()
    rail = {"CANDIDATES": sample["Stations"], "NETWORK": sample["Railway"], "OD": sample["Rail trips"], "COUNT": 3}
    logs = []
    for repeat in range(10):
        QgsProject.instance().removeMapLayers([layer.id() for name, layer in layers().items() if name not in sample])
        logs.append(work("flowcapture", rail, picture=None if repeat else "dialog.png"))
    added = {
        name: [layer.renderer().type(), layer.labelsEnabled()] for name, layer in layers().items() if name not in sample
    }
    order = list(layers())
    iface.mainWindow().resize(1600, 1000)
    pause(0.2)
    iface.mapCanvas().zoomToFullExtent()
    pause(1.5)
    iface.mainWindow().grab().save(str(FOLDER / "map.png"))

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


def main():
    try:
        seen = work_through()
    except Exception:
        seen = {"error": traceback.format_exc()}
    (FOLDER / "seen.json").write_text(json.dumps(seen), encoding="utf-8")
    os._exit(0)


QTimer.singleShot(500, main)
