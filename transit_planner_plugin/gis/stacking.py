"""Loading a run's results as one group, with points above lines above areas."""

from __future__ import annotations

import itertools
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from ..core.text import tr
from ..formats.file_sets import Location
from .sources import location_of

# QGIS does not keep the Python side of a post-processor alive.
_waiting: list[_Stacker] = []


def free_name(title: str, find: Callable[[str], object], numbered: str = "{title} {n}") -> str:
    """The title, with a number if need be, under which `find` finds nothing."""
    names = itertools.chain([title], (numbered.format(title=title, n=n) for n in itertools.count(2)))
    return next(name for name in names if find(name) is None)


@dataclass
class _Run:
    """`group` is a name once a layer has been loaded, and `loaded` has the layers' ids by position."""

    title: str
    group: str = ""
    loaded: dict[int, str] = field(default_factory=dict)


class _Stacker(QgsProcessingLayerPostProcessorInterface):
    """Moves a layer to its place in its run's group, and tells it from any namesake.

    QGIS has no group or sort key before 3.32, and 3.38 reverses the order while a layer is selected.
    """

    def __init__(self, run: _Run, position: int) -> None:
        super().__init__()
        self._run, self._position = run, position

    def postProcessLayer(
        self, layer: QgsMapLayer | None, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> None:
        project: Any = context.project()
        run = self._run
        root = project.layerTreeRoot()
        if (node := root.findLayer(layer.id())) is None:
            return
        run.group = run.group or free_name(run.title, root.findGroup)
        group = root.findGroup(run.group)
        if group is None:
            group = root.insertGroup(0, run.group)
        below = [key for position, key in sorted(run.loaded.items()) if position > self._position]
        run.loaded[self._position] = layer.id()
        moved = node.clone()
        moved.setExpanded(layer.isSpatial() and self._position == 0)
        group.insertChildNode(group.findLayerIds().index(below[0]) if below else -1, moved)
        node.parent().removeChildNode(node)
        if len(project.mapLayersByName(layer.name())) > 1:
            layer.setName(tr("{layer} ({run})", layer=layer.name(), run=run.group))


def stack(written: Sequence[str], title: str, context: QgsProcessingContext) -> None:
    """`written` are a run's outputs, top one first."""
    run = _Run(title)
    del _waiting[:-1000]
    for position, name in enumerate(written):
        if context.willLoadLayerOnCompletion(name):
            _waiting.append(_Stacker(run, position))
            context.layerToLoadOnCompletionDetails(name).setPostProcessor(_waiting[-1])


def do_not_load(written: str, context: QgsProcessingContext) -> None:
    loading = context.layersToLoadOnCompletion()
    context.setLayersToLoadOnCompletion({key: details for key, details in loading.items() if key != written})


def reload_layers(replaced: Sequence[Location], context: QgsProcessingContext) -> None:
    """A layer whose file has been replaced would go on showing the earlier one."""
    layers = list(context.temporaryLayerStore().mapLayers().values())
    if context.project() and threading.current_thread() is threading.main_thread():
        layers += context.project().mapLayers().values()
    for layer in layers if replaced else ():
        own = location_of(layer.source(), layer.providerType()) if layer.providerType() == "ogr" else None
        if own and any(map(own.overlaps, replaced)) and not layer.isEditable():
            layer.reload()
