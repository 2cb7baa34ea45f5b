"""The layers and fields of the project that a dialog starts with. Scripts and models get none of this."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from qgis.core import QgsProject, QgsVectorLayer

from ..declare.parameters import LayerKind, Parameter, Takes
from ..gis.compat import GeometryType
from ..gis.sources import location_of
from ..gis.summary import Summary, summary_of
from ..transit.scenario.layout import SCENARIO_FILE

_PEOPLE = r"population|pop|総人口|人口|人口総数|人口（総数）|jinko|ptn_20\d\d"
_SHAPES = {LayerKind.LINES: GeometryType.LineGeometry, LayerKind.POLYGONS: GeometryType.PolygonGeometry}
# What is found in the name of a layer, and what one of its fields is called. Either will do.
_LAYERS = {
    "DEMAND": ("population|residents|人口|住民", _PEOPLE),
    "NETWORK": ("(?<!rail)road|street|(?<!鉄)(?<!軌)道路", r"highway|n13_00\d"),
    "DESTINATIONS": ("destination|facilit|hospital|目的地|施設|病院", ""),
    "COUNTS": ("ridership|riders|counts|利用者|乗車人|輸送人員", "riders|利用者数|輸送人員"),
    "ASSETS": ("assets|signals|設備|信号機$", ""),
    "REGISTER": ("register|台帳", ""),
    "CITIES": ("cities|都市$", ""),
}


def proposals(parameters: Sequence[Parameter], project: QgsProject) -> Iterator[tuple[str, str]]:
    """Each parameter that has an obvious value, with a layer's id or a field's name."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    vectors = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    summaries = {layer: summary_of(layer) for layer in vectors}
    # A plan's own layers are never a town's data.
    data = {layer: summary for layer, summary in summaries.items() if not (summary and summary.is_plan)}
    chosen: dict[str, QgsVectorLayer] = {}
    for one in parameters:
        if one.name == "SCENARIO" and (today := _today(data)) is not None:
            yield one.name, today.id()
        elif one.takes is Takes.LAYER and one.name in _LAYERS and (fitting := _best(one, data)) is not None:
            chosen[one.name] = fitting
            yield one.name, fitting.id()
        elif one.name == "WEIGHT_FIELD" and one.parent in chosen:
            yield from ((one.name, name) for name in _fields(chosen[one.parent], _PEOPLE)[:1])


def _fields(layer: QgsVectorLayer, names: str) -> list[str]:
    return [name for name in layer.fields().names() if re.fullmatch(names, name, re.IGNORECASE)]


def _best(one: Parameter, layers: Iterable[QgsVectorLayer]) -> QgsVectorLayer | None:
    """The topmost of those that fit best."""
    words, names = _LAYERS[one.name]

    def fit(layer: QgsVectorLayer) -> int:
        if one.layer_kind is not LayerKind.TABLE and not layer.isSpatial():
            return 0
        if one.layer_kind in _SHAPES and layer.geometryType() != _SHAPES[one.layer_kind]:
            return 0
        return bool(re.search(words, layer.name(), re.IGNORECASE)) + bool(_fields(layer, names))

    found = max(layers, key=fit, default=None)
    return found if found is not None and fit(found) else None


def _today(data: dict[QgsVectorLayer, Summary | None]) -> QgsVectorLayer | None:
    """A layer of the one scenario that was imported, as against planned."""
    tables = [output.name for output in SCENARIO_FILE.layers]
    found = {}
    for layer, summary in reversed(data.items()):
        if summary and summary.output in tables and (place := location_of(layer.source(), layer.providerType())):
            found[place.path] = layer
    return found.popitem()[1] if len(found) == 1 else None
