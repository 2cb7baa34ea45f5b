"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from . import algorithms
from .algorithms.base import Algorithm
from .gis import resources


def _all_algorithms() -> list[type[Algorithm]]:
    for module in pkgutil.iter_modules(algorithms.__path__):
        importlib.import_module(f"{algorithms.__name__}.{module.name}")
    own = [kind for kind in Algorithm.__subclasses__() if kind.__module__.startswith(algorithms.__name__)]
    return sorted(own, key=lambda kind: kind.ID)


ALGORITHMS = _all_algorithms()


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
