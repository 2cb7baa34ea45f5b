"""What each map of a document shows: one alternative of a comparison, over the whole area or one district."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsReferencedRectangle, QgsRuleBasedRenderer, QgsVectorLayer

from ...core.monitor import Monitor
from ...core.text import tr
from ..styles import KEY_ONLY
from ..summary import summary_of
from .layers import is_districts
from .page import Content
from .view import area_of


@dataclass(frozen=True)
class Shown:
    """`faded` are the layers of the background."""

    layers: Sequence[QgsMapLayer]
    area: QgsReferencedRectangle
    faded: Sequence[QgsMapLayer] = ()


class Maps:
    """`keep` puts layers into the project, and returns them as they are there."""

    def __init__(
        self,
        project: QgsProject,
        content: Content,
        keep: Callable[[Sequence[QgsMapLayer]], list[QgsMapLayer]],
        monitor: Monitor,
    ) -> None:
        self.monitor = monitor
        self._project, self._content, self._keep = project, content, keep
        summaries = {layer: summary_of(layer) for layer in content.layers}
        self._own: list[Any] = [layer for layer, own in summaries.items() if own and own.run == content.summary.run]
        self._parts: dict[int, list[QgsMapLayer]] = {}

    def of(self, number: int | None, district: str) -> Shown | None:
        """Without a number it is the result as it is. None if the layers that it needs are not there."""
        content = self._content
        if number is None:
            return Shown(content.layers, content.area)
        area = self._district(district) if district else content.area
        if area is None:
            return None
        if number not in self._parts:
            self._parts[number] = self._keep([self._part(layer, number) for layer in content.layers])
        others = [layer for layer in content.layers if isinstance(layer, QgsVectorLayer) and layer not in self._own]
        return Shown(self._parts[number], area, others)

    def _district(self, name: str) -> QgsReferencedRectangle | None:
        for layer in filter(is_districts, self._own):
            for feature in layer.getFeatures():
                if feature["district"] == name:
                    extent = QgsReferencedRectangle(feature.geometry().boundingBox(), layer.crs())
                    return area_of([extent], self._project)
        return None

    def _part(self, layer: Any, number: int) -> QgsMapLayer:
        """A copy with the features and legend entries of one alternative, if the layer has those of several."""
        if not (layer in self._own and "number" in layer.fields().names() and _first(layer, f'"number" <> {number}')):
            return layer
        copy = layer.clone()
        copy.setSubsetString(f'"number" = {number}')
        first = _first(copy, "TRUE")
        prefix = tr("{scenario}: {outcome}", scenario=first[0]["scenario"] if first else "", outcome="")
        if isinstance(copy.renderer(), QgsRuleBasedRenderer):
            root = copy.renderer().rootRule()
            for rule in root.children():
                where = rule.filterExpression()
                if where and where != KEY_ONLY and not _first(copy, where):
                    root.removeChild(rule)
                else:
                    rule.setActive(True)
                    rule.setLabel(rule.label().removeprefix(prefix))
        return copy


def _first(layer: QgsVectorLayer, where: str) -> list[Any]:
    return list(islice(layer.getFeatures(where), 1))
