"""A scenario's layers in the project."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsVectorLayer

from ..core.errors import PlannerError
from ..core.text import tr, translated
from ..declare.outputs import Output
from ..formats.file_sets import Location
from .credits import MODEL_SCOPE
from .sources import location_of


def load_tables(path: str, layers: Sequence[Output], context: QgsProcessingContext) -> list[str]:
    """Have a GeoPackage's layers added to the project, and return them. A step of a model leaves that to the user."""
    if context.project() is None or context.expressionContext().indexOfScope(MODEL_SCOPE) >= 0:
        return []
    loaded = []
    for output in layers:
        source = f"{path}|layername={output.name}"
        layer = QgsVectorLayer(source, f"{Path(path).stem}: {translated(output.title)}", "ogr")
        if layer.featureCount() > 0:
            details = QgsProcessingContext.LayerDetails(layer.name(), context.project(), output.name)
            details.forceName = True
            context.temporaryLayerStore().addMapLayer(layer)
            context.addLayerToLoadOnCompletion(layer.id(), details)
            loaded.append(layer.id())
    return loaded


def check_saved_edits(scenarios: Sequence[Path], context: QgsProcessingContext) -> None:
    """A scenario is read from its file, which knows nothing of edits that are not saved."""
    for layer in context.project().mapLayers().values() if scenarios and context.project() else ():
        if isinstance(layer, QgsVectorLayer) and layer.isModified():
            own = location_of(layer.source(), layer.providerType())
            if own and any(own.shares_file(Location.at(path)) for path in scenarios):
                raise PlannerError(
                    tr("Layer “{layer}” has edits that are not saved. Save them first.", layer=layer.name())
                )
