"""Install the zip into a scratch profile, site three shops on the sample railway, and draw the map."""

from __future__ import annotations

import os
import shutil
import warnings
from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont

from . import package
from .profile import Profile, in_geopackage

FOLDER = package.ROOT / "build" / "demo"
SAMPLE_TABLES = {
    "OUTPUT": "stations",
    "CANDIDATES": "roadside_sites",
    "RAILWAY": "railway",
    "ROADS": "roads",
    "ZONES": "districts",
    "POPULATION": "population",
    "OD": "rail_trips",
    "ROAD_OD": "road_trips",
    "PATTERNS": "patterns",
}
PLAN_TABLES = {
    "OUTPUT": "chosen_sites",
    "SITES": "all_sites",
    "FLOWS": "flows",
    "FRONTIER": "frontier",
    "LEFT_OUT": "left_out",
}


def draw(sources: Sequence[str], picture: Path) -> None:
    """Draw layers, top one first, in the styles that their files hold."""
    project = QgsProject()
    layers = [QgsVectorLayer(source, source.rpartition("=")[2].replace("_", " ").capitalize()) for source in sources]
    for layer in reversed(layers):
        project.addMapLayer(layer)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(297, 150))
    view = QgsLayoutItemMap(layout)
    view.attemptResize(QgsLayoutSize(225, 150))
    view.setCrs(layers[0].crs())
    view.setLayers(layers)
    extent = layers[-1].extent()
    view.zoomToExtent(extent.buffered(0.03 * extent.width()))
    layout.addLayoutItem(view)
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(view)
    legend.setStyleFont(QgsLegendStyle.Style.Subgroup, QFont(QFont().family(), 9, QFont.Weight.Bold))
    legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, QFont(QFont().family(), 8))
    legend.attemptMove(QgsLayoutPoint(226, 4))
    layout.addLayoutItem(legend)
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(picture)):
        raise OSError(f"{picture} could not be written")


def main() -> None:
    warnings.simplefilter("ignore", DeprecationWarning)  # the legend's fonts are set in the way that 3.22 knows
    shutil.rmtree(FOLDER, ignore_errors=True)
    archive = package.build(package.ROOT / "dist")
    profile = Profile(FOLDER / "profile", archive)
    sample, plan, report, picture = (FOLDER / name for name in ("sample.gpkg", "plan.gpkg", "report.html", "map.png"))
    region = profile.run(
        "transitplanner:sampledata", {name: in_geopackage(sample, table) for name, table in SAMPLE_TABLES.items()}
    )
    result = profile.run(
        "transitplanner:flowcapture",
        {
            "CANDIDATES": region["OUTPUT"],
            "SITE_ID_FIELD": "station_id",
            "SITE_COST_FIELD": "cost",
            "NETWORK": region["RAILWAY"],
            "OD": region["OD"],
            "COUNT": 3,
            "CAPTURE": 1,
            "PATTERNS": region["PATTERNS"],
            "REPORT": report,
            **{name: in_geopackage(plan, table) for name, table in PLAN_TABLES.items()},
        },
    )
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile.folder)
    application = QgsApplication([], False)
    application.initQgis()
    draw([result["OUTPUT"], result["SITES"], result["FLOWS"], region["ROADS"], region["POPULATION"]], picture)
    print(
        f"\n{result['SITE_COUNT']} sites capture {result['OBJECTIVE']:,.0f} of {result['TOTAL_FLOW']:,.0f} trips "
        f"({result['STATUS']}).\n"
    )
    for what, path in (
        ("Plugin", archive),
        ("Sample region", sample),
        ("Plan", plan),
        ("Report", report),
        ("Map", picture),
    ):
        print(f"  {what:14}{path}", flush=True)
    os._exit(0)  # QGIS can crash while Python takes its objects apart


if __name__ == "__main__":
    main()
