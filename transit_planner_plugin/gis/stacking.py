"""Loading results in the right order, with points above lines above areas."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingFeedback, QgsProcessingLayerPostProcessorInterface

from . import compat

# QGIS does not keep the Python side of a post-processor alive.
_waiting: list[_Stacker] = []


class _Stacker(QgsProcessingLayerPostProcessorInterface):
    """Moves a layer that has just been loaded below those of its run that belong above it."""

    def __init__(self, loaded: dict[int, str], position: int) -> None:
        super().__init__()
        self._loaded, self._position = loaded, position

    def postProcessLayer(
        self, layer: QgsMapLayer | None, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> None:
        root = context.project().layerTreeRoot()
        self._loaded[self._position] = layer.id()
        higher = [position for position in self._loaded if position < self._position]
        node = root.findLayer(layer.id())
        above = root.findLayer(self._loaded[max(higher)]) if higher else None
        if node is not None and above is not None:
            group = above.parent()
            group.insertChildNode(group.children().index(above) + 1, node.clone())  # type: ignore[attr-defined,unused-ignore]
            node.parent().removeChildNode(node)  # type: ignore[attr-defined,unused-ignore]


def stack(written: Sequence[str], context: QgsProcessingContext) -> None:
    """`written` are a run's outputs, top one first."""
    loaded: dict[int, str] = {}
    del _waiting[:-1000]
    for position, name in enumerate(written):
        if not context.willLoadLayerOnCompletion(name):
            continue
        details = context.layerToLoadOnCompletionDetails(name)
        if compat.SORTS_LOADED_LAYERS:
            details.layerSortKey = len(written) - position
        else:
            _waiting.append(_Stacker(loaded, position))
            details.setPostProcessor(_waiting[-1])
