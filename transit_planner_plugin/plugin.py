"""The plugin object that QGIS loads. It adds the provider, and in the desktop a few small things to Processing."""

from __future__ import annotations

import importlib
from collections.abc import Callable

from qgis.core import QgsApplication, QgsMessageLog

from .core import collector
from .gis import systems, translation
from .provider import TransitPlannerProvider

# Modules of toolbox/ that lean on the desktop or on Processing's private API.
# The `install` of each returns what undoes it.
_EXTRAS = ("batch", "designer", "reopening")


class TransitPlannerPlugin:
    def __init__(self) -> None:
        self._provider: TransitPlannerProvider | None = None
        self._undo: list[Callable[[], None]] = []

    @collector.paused()
    def initProcessing(self) -> None:
        """`qgis_process` calls this in place of `initGui`."""
        if self._provider is None:
            translation.install()
            systems.prepare()
            self._provider = TransitPlannerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.load_models()

    def initGui(self) -> None:
        self.initProcessing()
        for extra in _EXTRAS:
            try:
                self._undo.append(importlib.import_module(f".toolbox.{extra}", __package__).install())
            except (ImportError, AttributeError, TypeError) as error:
                QgsMessageLog.logMessage(f"{extra}: {error}", "Transit Planner", notifyUser=False)

    def unload(self) -> None:
        while self._undo:
            self._undo.pop()()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
        self._provider = None
