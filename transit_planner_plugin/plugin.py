"""The plugin object that QGIS loads. All it does is register the provider."""

from __future__ import annotations

from qgis.core import QgsApplication

from .gis import translation
from .provider import TransitPlannerProvider


class TransitPlannerPlugin:
    def __init__(self) -> None:
        self._provider: TransitPlannerProvider | None = None

    def initProcessing(self) -> None:
        """`qgis_process` calls this in place of `initGui`."""
        if self._provider is None:
            translation.install()
            self._provider = TransitPlannerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
