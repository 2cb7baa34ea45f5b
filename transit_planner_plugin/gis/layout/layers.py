"""Which layers a page shows, and keeping them in the project so that the layout stays editable."""

from __future__ import annotations

from collections.abc import Iterable, Sequence, Set
from typing import Any, TypeVar

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsReferencedRectangle,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
)

from ...declare.outputs import LEFT_OUT
from ...tools.compare_scenarios.outputs import DISTRICT_AREAS
from ..compat import GeometryType
from ..sources import location_of
from ..summary import summary_of

Layer = TypeVar("Layer", bound=QgsMapLayer)


def styled(layer: Layer) -> Layer:
    """Processing opens a path without the style that its file holds, and so without its summary."""
    if not layer.project() and summary_of(layer) is None and layer.providerType() != "memory":
        layer.loadDefaultStyle()
    return layer


def same_run(result: QgsVectorLayer, project: QgsProject, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The layers of the result's run, top one first, without those that the user has unticked."""
    own = summary_of(result)
    if own is None:
        return [result]
    known = [*project.mapLayers().values(), *context.temporaryLayerStore().mapLayers().values()]
    by_rank: dict[int, QgsMapLayer] = {own.rank: result}
    for layer in (*known, *_in_same_file(result, context)):
        summary = summary_of(layer)
        if summary and summary.run == own.run and summary.output != LEFT_OUT.name:
            by_rank.setdefault(summary.rank, layer)
    nodes = {layer.id(): project.layerTreeRoot().findLayer(layer.id()) for layer in by_rank.values()}
    unticked = {key for key, node in nodes.items() if node and not node.isVisible()} - {result.id()}
    return [layer for _, layer in sorted(by_rank.items()) if layer.id() not in unticked]


def _in_same_file(result: QgsVectorLayer, context: QgsProcessingContext) -> list[QgsMapLayer]:
    """The other tables of a GeoPackage that was named by its path, as on the command line."""
    location = location_of(result.source(), result.providerType())
    if result.project() or location is None or not location.table:
        return []
    names = [entry.split(result.dataProvider().sublayerSeparator())[1] for entry in _tables(str(location.path))]
    opened = (QgsProcessingUtils.mapLayerFromString(f"{location.path}|layername={name}", context) for name in names)
    return [styled(layer) for layer in opened if layer is not None]


def _tables(path: str) -> list[str]:
    whole = QgsVectorLayer(path, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    return whole.dataProvider().subLayers() if whole.isValid() else []


def background(project: QgsProject, run: Sequence[QgsMapLayer]) -> list[QgsMapLayer]:
    """The ticked layers that are neither a plan nor of the run that is printed."""
    root, runs = project.layerTreeRoot(), {summary.run for summary in map(summary_of, run) if summary}

    def is_background(layer: QgsMapLayer) -> bool:
        summary = summary_of(layer)
        return not (summary and (summary.is_plan or summary.run in runs or summary.output == LEFT_OUT.name))

    return [layer for layer in root.layerOrder() if root.findLayer(layer.id()).isVisible() and is_background(layer)]


def in_drawing_order(layers: Iterable[QgsMapLayer]) -> list[QgsMapLayer]:
    """Those that can be drawn, once each, with areas and then pictures moved below the rest."""

    def depth(layer: QgsMapLayer) -> int:
        return int(layer.geometryType() == GeometryType.PolygonGeometry) if isinstance(layer, QgsVectorLayer) else 2

    drawn = {layer.id(): layer for layer in layers if layer.isValid() and layer.isSpatial()}
    return sorted((layer for layer in drawn.values() if not _is_empty(layer)), key=depth)


def _is_empty(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and layer.featureCount() == 0


def drawn_extent(layer: Any) -> QgsReferencedRectangle:
    """Without the features that no entry of the legend stands for, such as residents who were left out."""
    renderer = layer.renderer() if isinstance(layer, QgsVectorLayer) and summary_of(layer) else None
    rules = renderer.rootRule().children() if isinstance(renderer, QgsRuleBasedRenderer) else []
    filters = [rule.filterExpression() for rule in rules]
    shapes = []
    if filters and all(filters) and not any(rule.isElse() for rule in rules):
        features = layer.getFeatures(" OR ".join(f"({own})" for own in filters))
        shapes = [feature.geometry() for feature in features if feature.hasGeometry()]
    extent = QgsGeometry.collectGeometry(shapes).boundingBox() if shapes else layer.extent()
    return QgsReferencedRectangle(extent, layer.crs())


def is_districts(layer: QgsMapLayer) -> bool:
    """Whether it has a comparison's boundaries, which may reach far beyond its routes."""
    summary = summary_of(layer)
    return summary is not None and summary.output == DISTRICT_AREAS.name


def part_of(layer: QgsVectorLayer, feature_ids: Sequence[int]) -> Any:
    """A layer of these features, in the same style."""
    copy, style = layer.materialize(QgsFeatureRequest().setFilterFids(list(feature_ids))), QgsMapLayerStyle()
    style.readFromLayer(layer)
    style.writeToLayer(copy)
    return copy


def name_of(layer: QgsMapLayer) -> str:
    """Outside the project a result is named after its file or its parameter, which tells a reader nothing."""
    summary = summary_of(layer)
    return summary.name if summary and not layer.project() else layer.name()


def kept_in(
    project: QgsProject, layers: Sequence[QgsMapLayer], group: str, context: QgsProcessingContext
) -> list[QgsMapLayer]:
    """The layers, with a copy in an unticked group of the project for each that would vanish with the run."""
    loading = [QgsProcessingUtils.mapLayerFromString(key, context, False) for key in context.layersToLoadOnCompletion()]
    lasting = {*project.mapLayers(), *(layer.id() for layer in loading if layer is not None)}
    kept, node = [], None
    for layer in layers:
        if layer.id() in lasting:
            kept.append(layer)
            continue
        copy: Any = layer.clone()
        copy.setName(name_of(layer))
        if isinstance(layer, QgsVectorLayer):  # in 3.22 the copy of a temporary layer has lost its filter
            copy.setSubsetString(layer.subsetString())
        project.addMapLayer(copy, False)
        kept.append(copy)
        node = node or project.layerTreeRoot().findGroup(group) or project.layerTreeRoot().addGroup(group)
        node.addLayer(copy)
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    return kept


def take_back(project: QgsProject, before: Set[str]) -> None:
    """Undo `kept_in`. `before` are the ids of the layers that the project had."""
    added = [key for key in project.mapLayers() if key not in before]
    node = project.layerTreeRoot().findLayer(added[0]) if added else None
    if node is not None:
        project.layerTreeRoot().removeChildNode(node.parent())
    project.removeMapLayers(added)
