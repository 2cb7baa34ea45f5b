"""Input layers as they are picked up on the main thread, and the files behind them."""

from __future__ import annotations

import contextlib
import os
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..formats.file_sets import DATABASES, Location
from ..formats.suffixes import TEXT_TABLES, WORKBOOKS
from .compat import is_boolean
from .credits import credits_of, is_made_on_the_way, model_layers

# What a layer has when nobody has set its encoding.
_UNCHOSEN = ("", "System", "UTF-8")


def location_of(uri: str, provider: str = "ogr") -> Location | None:
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    return Location.at(parts["path"], str(parts.get("layerName") or "")) if parts.get("path") else None


def locations_behind(layer: QgsMapLayer, seen: frozenset[str] = frozenset()) -> list[Location]:
    """Every file that a layer reads: its own, and those of its joins and of the layers that a virtual one draws on."""
    own = location_of(layer.source(), layer.providerType())
    found = [own] if own else []
    if own and layer.providerType() in ("ogr", "gdal") and own.suffix in (*DATABASES, ".vrt") and not own.table:
        found = _inside(own, layer.source())
    others: list[QgsMapLayer | None] = []
    if isinstance(layer, QgsVectorLayer):
        others = [join.joinLayer() for join in layer.vectorJoins()]
    if layer.providerType() == "virtual":
        project = layer.project() or QgsProject.instance()
        others += [project.mapLayer(dependency.layerId()) for dependency in layer.dependencies()]
        embedded = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode())).sourceLayers()
        found += filter(None, (location_of(one.source(), one.provider()) for one in embedded if not one.isReferenced()))
    for other in others:
        if other is not None and other.id() not in seen:
            found += locations_behind(other, seen | {layer.id()})
    return found


def _inside(location: Location, source: str) -> list[Location]:
    """The files of a VRT; or, for a GeoPackage that was opened by its name alone, its first table."""
    with contextlib.suppress(RuntimeError):
        dataset = gdal.OpenEx(str(location.path))
        if dataset and location.suffix == ".vrt":
            return [location, *map(Location.at, dataset.GetFileList() or ())]
        if dataset and "|" not in source and dataset.GetLayerCount():
            return [Location(location.path, dataset.GetLayer(0).GetName())]
    return [location]


@dataclass(frozen=True)
class Source:
    """`is_plain_csv` means that the layer shows a CSV file whole, so the file can be read in its place.

    `is_plain_sheet` is the same for a workbook's sheet. `features` is None for a CSV file that GDAL cannot open.
    `encoding` is the one that the user set. `behind` are all the files that the layer reads. `as_text` has the same
    features with every field as text, if QGIS has taken a text file's 0 and 1, or T and F, for true and false.
    """

    name: str
    features: QgsProcessingFeatureSource | None
    location: Location | None
    is_plain_csv: bool
    is_plain_sheet: bool = False
    credits: tuple[str, ...] = ()
    encoding: str = ""
    behind: tuple[Location, ...] = ()
    as_text: QgsVectorLayerFeatureSource | None = None


def _is_csv_path(value: Any) -> bool:
    """Ticketing systems export text under the name .xls."""
    return isinstance(value, str) and value.lower().endswith((*TEXT_TABLES, ".xls")) and os.path.isfile(value)


def with_stand_ins(parameters: dict[Any, Any]) -> dict[Any, Any]:
    """The parameters with an empty layer for each CSV file that GDAL rejects, as 3.6 does one with a title."""
    found = dict(parameters)
    for name, value in parameters.items():
        if _is_csv_path(value) and not QgsVectorLayer(value).isValid():
            found[name] = QgsVectorLayer("None", Path(value).stem, "memory")
    return found


def open_source(
    algorithm: QgsProcessingAlgorithm, name: str, parameters: dict[Any, Any], context: QgsProcessingContext
) -> Source | None:
    """None if the parameter is empty."""
    value = parameters.get(name)
    features = algorithm.parameterAsSource(parameters, name, context)
    if features is None and _is_csv_path(value):
        return Source(Path(str(value)).stem, None, Location.at(str(value)), True)
    if features is None:
        if isinstance(value, str) and value:
            title = algorithm.parameterDefinition(name).description()
            raise PlannerError(tr("“{value}” cannot be opened as a layer for “{title}”.", value=value, title=title))
        return None
    whole = not (
        isinstance(value, QgsProcessingFeatureSourceDefinition)
        and (value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", False))
    )
    layer = layer_behind(algorithm, name, parameters, context)
    if layer is None:
        return Source(features.sourceName(), features, None, False)

    location = location_of(layer.source(), layer.providerType())
    title = _table_name(layer, location) or features.sourceName() or layer.name()
    whole &= not (
        layer.subsetString() or layer.isModified() or len(layer.fields()) != len(layer.dataProvider().fields())
    )
    is_garbled = layer.providerType() == "delimitedtext" and "\ufffd" in "".join(layer.fields().names())
    is_plain = layer.providerType() == "ogr" or (is_garbled and not layer.isSpatial())
    is_file = whole and location is not None and is_plain and location.path.is_file()
    suffix = location.path.suffix.lower() if location and is_file else ""
    encoding = layer.dataProvider().encoding()
    return Source(
        title,
        features,
        location,
        suffix in TEXT_TABLES,
        suffix in WORKBOOKS,
        tuple(credits_of(layer, location) or _inherited_credits(layer, context) or [title]),
        "" if encoding in _UNCHOSEN else encoding,
        tuple(locations_behind(layer)),
        _as_text(layer),
    )


def _table_name(layer: QgsMapLayer, location: Location | None) -> str:
    """A layer opened from a path is named after its file, which does not tell a GeoPackage's tables apart."""
    return location.table if location and not layer.project() else ""


def _inherited_credits(layer: QgsVectorLayer, context: QgsProcessingContext) -> list[str]:
    """QGIS's own tools pass on no credits, so what they make in a model has those of all the model's layers."""
    found: list[str] = []
    for own in model_layers(context) if is_made_on_the_way(layer, context) else ():
        location = location_of(own.source(), own.providerType())
        if credits := credits_of(own, location):
            found += credits
        elif not is_made_on_the_way(own, context):
            found.append(_table_name(own, location) or own.name())
    return found


def _as_text(layer: QgsVectorLayer) -> QgsVectorLayerFeatureSource | None:
    if layer.providerType() != "delimitedtext" or not any(map(is_boolean, layer.fields().toList())):
        return None
    url: QUrl = QUrl.fromEncoded(layer.source().encode())
    query = QUrlQuery(url)
    for key in ("field", "subset", "detectTypes"):
        query.removeAllQueryItems(key)
    query.addQueryItem("detectTypes", "no")
    for field in layer.dataProvider().fields():  # a .csvt file may give types too
        query.addQueryItem("field", QUrl.toPercentEncoding(field.name()).data().decode() + ":text")
    url.setQuery(query)
    twin = QgsVectorLayer(url.toEncoded().data().decode(), "", "delimitedtext")
    return QgsVectorLayerFeatureSource(twin) if twin.isValid() else None


def layer_behind(
    algorithm: QgsProcessingAlgorithm, name: str, parameters: dict[Any, Any], context: QgsProcessingContext
) -> QgsVectorLayer | None:
    """The whole layer of a parameter, also where only its selection was chosen."""
    value = parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        source = value.source.valueAsString(context.expressionContext())[0]
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
    else:
        layer = algorithm.parameterAsVectorLayer(parameters, name, context)
    return layer if isinstance(layer, QgsVectorLayer) else None
