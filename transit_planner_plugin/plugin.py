"""The plugin object that QGIS loads. It adds the provider, and in the desktop two small things to Processing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication

from .gis import systems, translation
from .provider import TransitPlannerProvider

if TYPE_CHECKING:
    from .toolbox.designer import OpenInDesigner


class TransitPlannerPlugin:
    def __init__(self) -> None:
        self._provider: TransitPlannerProvider | None = None
        self._action: OpenInDesigner | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls this in place of `initGui`."""
        if self._provider is None:
            translation.install()
            systems.prepare()
            self._provider = TransitPlannerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.load_models()

    def initGui(self) -> None:
        from .toolbox import batch
        from .toolbox.designer import OpenInDesigner

        batch.mend()
        self.initProcessing()
        self._action = OpenInDesigner()
        self._action.register()

    def unload(self) -> None:
        if self._action is not None:
            from .toolbox import batch

            batch.restore()
            self._action.deregister()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = self._action = None
