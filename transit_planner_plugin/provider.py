"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import resources
from .algorithms.catalogue import ALGORITHMS
from .toolbox.entry import Entry
from .toolbox.running import ToolEntry


def entries() -> list[Entry]:
    return [ToolEntry(kind) for kind in ALGORITHMS]


class TransitPlannerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "transitplanner"

    def name(self) -> str:
        return "Transit Planner"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return resources.icon_path()

    def loadAlgorithms(self) -> None:
        for entry in entries():
            self.addAlgorithm(entry)
