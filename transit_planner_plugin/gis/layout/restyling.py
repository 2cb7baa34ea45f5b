"""Styles that a printed map gives to some layers in place of their own."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPointDisplacementRenderer,
    QgsProject,
    QgsProperty,
    QgsReadWriteContext,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ...core import palette
from ..compat import GeometryType, LabelProperty
from ..summary import summary_of

_FADED = 0.35
# Markers of sites that are closer than this hide each other. A layer of more points is no list of sites.
_APART_MM, _MOST_SITES = 2.5, 60
_CLEAR_MM = 6


def print_styles(
    layers: Sequence[QgsMapLayer],
    faded: Sequence[QgsMapLayer],
    area: QgsReferencedRectangle,
    metres_per_mm: float,
    project: QgsProject | None,
) -> dict[Any, Any]:
    """By layer id. The `faded` are pale and lose their labels, and a plan's sites that overlap are set side by side."""
    styles = {layer.id(): _faded(layer) for layer in faded}
    sites: list[Any] = list(filter(_is_sites, layers))
    for layer in sites:
        request = QgsFeatureRequest().setDestinationCrs(area.crs(), project.transformContext())
        if crowds := _crowds(layer.getFeatures(request), _APART_MM * metres_per_mm):
            styles[layer.id()] = _spread(layer, crowds)
    return styles


def _crowds(features: Iterable[QgsFeature], within_m: float) -> list[list[QgsFeature]]:
    """Groups of several, each near its first."""
    groups: list[list[QgsFeature]] = []
    for feature in filter(QgsFeature.hasGeometry, features):
        near = (own for own in groups if own[0].geometry().distance(feature.geometry()) < within_m)
        if group := next(near, None):
            group.append(feature)
        else:
            groups.append([feature])
    return [own for own in groups if len(own) > 1]


def _is_sites(layer: Any) -> bool:
    summary = summary_of(layer)
    is_result = summary is not None and summary.is_plan and summary.output == "OUTPUT"
    return is_result and layer.geometryType() == GeometryType.PointGeometry and layer.featureCount() <= _MOST_SITES


def _style(layer: Any) -> QDomDocument:
    style, kinds = QDomDocument(), QgsMapLayer.StyleCategory
    layer.exportNamedStyle(style, categories=kinds.Symbology | kinds.Rendering | kinds.Labeling)
    return style


def _faded(layer: QgsMapLayer) -> str:
    style = _style(layer)
    root = style.documentElement()
    root.setAttribute("labelsEnabled", "0")
    root.firstChildElement("layerOpacity").firstChild().setNodeValue(str(_FADED * layer.opacity()))
    return style.toString()


def _spread(layer: QgsVectorLayer, crowds: Sequence[Sequence[QgsFeature]]) -> str:
    """Around a dot at their true place, with their names in one label."""
    renderer = QgsPointDisplacementRenderer.convertFromRenderer(layer.renderer())
    renderer.setTolerance(_APART_MM)
    renderer.setCircleColor(QColor(palette.DARK_GREY))
    renderer.setCircleWidth(0.15)
    renderer.setCircleRadiusAddition(-0.8)
    renderer.setCenterSymbol(QgsMarkerSymbol.createSimple({"color": palette.DARK, "size": "0.7"}))
    style = _style(layer)
    root = style.documentElement()
    root.replaceChild(renderer.save(style, QgsReadWriteContext()), root.firstChildElement("renderer-v2"))
    if isinstance(layer.labeling(), QgsVectorLayerSimpleLabeling):
        labels = _shared_labels(layer, crowds)
        root.replaceChild(labels.save(style, QgsReadWriteContext()), root.firstChildElement("labeling"))
    return style.toString()


def _shared_labels(layer: QgsVectorLayer, crowds: Sequence[Sequence[QgsFeature]]) -> QgsVectorLayerSimpleLabeling:
    settings = layer.labeling().settings()
    own = QgsExpression(settings.getLabelExpression().expression())
    context, cases = layer.createExpressionContext(), []
    for first, *rest in crowds:
        names = []
        for feature in (first, *rest):
            context.setFeature(feature)
            names.append(str(own.evaluate(context) or ""))
        text = QgsExpression.quotedString("\n".join(filter(None, names)))
        cases += [f"WHEN $id = {first.id()} THEN {text}", *(f"WHEN $id = {one.id()} THEN NULL" for one in rest)]
    distance = f"if($id IN ({', '.join(str(crowd[0].id()) for crowd in crowds)}), {_CLEAR_MM}, {settings.dist})"
    settings.dataDefinedProperties().setProperty(LabelProperty.LabelDistance, QgsProperty.fromExpression(distance))
    settings.fieldName, settings.isExpression = f"CASE {' '.join(cases)} ELSE {own.expression()} END", True
    return QgsVectorLayerSimpleLabeling(settings)
