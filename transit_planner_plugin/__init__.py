"""Transit Planner: facility location and transit planning for QGIS Processing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .core import collector

if TYPE_CHECKING:
    from .plugin import TransitPlannerPlugin


def classFactory(iface: object) -> TransitPlannerPlugin:
    """QGIS's entry point. The import is late so that the package also loads outside QGIS."""
    with collector.paused():
        from .plugin import TransitPlannerPlugin

    return TransitPlannerPlugin()
