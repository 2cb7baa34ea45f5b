"""Where outputs go: refusing places that would harm an input, and clearing up after a failed run."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterable, Mapping
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..errors import PlannerError
from ..text import tr
from .compat import is_null
from .sources import Location, Source


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """What the user gave for an output; empty if it is to be skipped."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return "" if is_null(value) else str(value)


def file_location(destination: str) -> Location | None:
    """None for a temporary layer or a database."""
    provider, colon, rest = destination.partition(":")
    if provider == "ogr" and QgsDataSourceUri(rest).database():
        uri = QgsDataSourceUri(rest)
        return Location.of(uri.database() + (f"|layername={uri.table()}" if uri.table() else ""))
    if provider == "ogr":
        return Location.of(rest)
    if destination in ("", "TEMPORARY_OUTPUT") or (colon and len(provider) > 2 and provider.isalpha()):
        return None
    return Location.of(destination)


def check_destinations(destinations: Mapping[str, str], sources: Iterable[Source]) -> None:
    """Refuse, before any work is done, what cannot be written or would overwrite an input or another output.

    `destinations` maps each output's title to where it goes.
    """
    taken = [(source.name, source.location) for source in sources if source.location]
    for title, destination in destinations.items():
        location = file_location(destination)
        if location is None:
            continue
        for other, place in taken:
            if location.overlaps(place):
                raise PlannerError(
                    tr(
                        "Writing “{title}” to {path} would overwrite “{other}”. "
                        "Choose another file, or another table of a GeoPackage.",
                        title=title,
                        path=location.path,
                        other=other,
                    )
                )
        taken.append((title, location))
        path = location.path
        nearest = next((p for p in (path, *path.parents) if os.path.exists(p)), path)
        if nearest.is_dir() == (nearest == path) or not os.access(nearest, os.W_OK):
            raise cannot_write(title, path)


def cannot_write(title: str, where: object, reason: object = "") -> PlannerError:
    return PlannerError(
        tr(
            "“{title}” cannot be written to {path}. Choose a folder that you may write to, and close the file in "
            "other programs. {reason}",
            title=title,
            path=where,
            reason=reason,
        ).strip()
    )


def do_not_load(written: str, context: QgsProcessingContext) -> None:
    loading = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: details for key, details in loading.items() if key != written})


def discard(written: str, context: QgsProcessingContext) -> None:
    """Remove an output that this run made, as far as its format allows."""
    do_not_load(written, context)
    if context.temporaryLayerStore().mapLayer(written) is not None:
        context.temporaryLayerStore().removeMapLayer(written)
        return
    location = file_location(written)
    if location is None or not location.path.is_file():
        layer = QgsProcessingUtils.mapLayerFromString(written, context)
        if isinstance(layer, QgsVectorLayer):
            layer.dataProvider().truncate()
    elif location.path.suffix.lower() == ".shp":
        QgsVectorFileWriter.deleteShapeFile(str(location.path))
    elif location.table:
        with contextlib.suppress(RuntimeError):
            if dataset := gdal.OpenEx(str(location.path), gdal.OF_UPDATE | gdal.OF_VECTOR):
                dataset.DeleteLayer(location.table)
    else:
        with contextlib.suppress(OSError):
            location.path.unlink()
