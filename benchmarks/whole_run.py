"""A tool from files to GeoPackages and a report, in a background thread as the toolbox runs it."""

from __future__ import annotations

import functools
import tempfile
import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
import shapely
from osgeo import ogr, osr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

from transit_planner_plugin import classFactory
from transit_planner_plugin.toolbox.running import ToolEntry

from . import data

_FIELD_TYPES = {"i": ogr.OFTInteger64, "b": ogr.OFTInteger64, "f": ogr.OFTReal}


class _Watch(QgsProcessingFeedback):
    """Notes when the tool looks at the Cancel button."""

    def __init__(self) -> None:
        super().__init__()
        self.looks: list[float] = []

    def isCanceled(self) -> bool:
        self.looks.append(time.perf_counter())
        return False


@functools.cache
def _plugin() -> object:
    data.application()
    plugin = classFactory(None)
    plugin.initProcessing()
    return plugin


def algorithm_of(tool: str) -> Any:
    _plugin()
    return QgsApplication.processingRegistry().createAlgorithmById(f"transitplanner:{tool}")


def whole_run(tool: str, parameters: Mapping[str, Any], note: str = "") -> dict[str, Any]:
    """The figures of a case, with the tool's own. `note` may name those, as in "{SITE_COUNT} sites"."""
    algorithm = algorithm_of(tool)
    context, feedback = QgsProcessingContext(), _Watch()
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as pool:
        outputs = [one for one in algorithm.destinationParameterDefinitions() if one.createByDefault()]
        files = {one.name(): f"{folder}/{one.name()}.{one.defaultFileExtension()}" for one in outputs}
        given, ticks = {**files, **parameters}, [time.perf_counter()]
        algorithm.prepare(given, context, feedback)
        feedback.looks.append(time.perf_counter())
        run = pool.submit(algorithm.runPrepared, given, context, feedback)
        while not wait([run], 0.01).done:
            ticks.append(time.perf_counter())
        results, unheard_s = run.result(), np.diff([*feedback.looks, time.perf_counter()]).max()
        algorithm.postProcess(context, feedback)
        ticks.append(time.perf_counter())
    waits = f"Cancel {unheard_s:.1f} s, freeze {np.diff(ticks).max():.1f} s"
    return {
        **results,
        "seconds": ticks[-1] - ticks[0],
        "unheard_s": unheard_s,
        "objective": results.get("OBJECTIVE"),
        "gap": results.get("GAP"),
        "status": results.get("STATUS"),
        "note": "; ".join(filter(None, (note.format(**results), waits))),
    }


def before_writing(tool: str, parameters: Mapping[str, Any], note: str = "") -> dict[str, Any]:
    """Like `whole_run`, from files to rows in memory."""
    with mock.patch.multiple(ToolEntry, _deliver=lambda *_: None, _written={}, _made=(), create=True):
        return whole_run(tool, parameters, note)


def save(path: str | Path, shapes: Sequence[Any] | None = None, epsg: int = 6677, **columns: Sequence[Any]) -> None:
    """Write made-up input as a GeoPackage. `shapes` are Shapely geometries."""
    ogr.UseExceptions()
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    blobs = [] if shapes is None else shapely.to_wkb(np.asarray(shapes), output_dimension=2)
    kind = ogr.CreateGeometryFromWkb(blobs[0]).GetGeometryType() if len(blobs) else ogr.wkbNone
    file = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer, arrays = file.CreateLayer(Path(path).stem, crs, kind), [np.asarray(c) for c in columns.values()]
    for name, array in zip(columns, arrays):
        layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES.get(array.dtype.kind, ogr.OFTString)))
    layer.StartTransaction()
    for row in range(len(blobs) or len(arrays[0])):
        feature = ogr.Feature(layer.GetLayerDefn())
        for position, array in enumerate(arrays):
            feature.SetField(position, array.item(row))
        if len(blobs):
            feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(blobs[row]))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    file.FlushCache()
