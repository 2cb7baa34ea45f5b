"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.flow_capture import FlowCapture
from .algorithms.sample_data import SampleData
from .gis import resources

ALGORITHMS = (FlowCapture, SampleData)


class TransitPlannerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "transitplanner"

    def name(self) -> str:
        return "Transit Planner"

    def icon(self) -> QIcon:
        return resources.icon()

    def svgIconPath(self) -> str:
        return resources.icon_path()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
