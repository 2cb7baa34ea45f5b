"""The map of a page, with its scale bar and north arrow."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLayout,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtGui import QColor

from ...core import palette
from ...core.crs_codes import WGS84
from ...core.errors import PlannerError
from ...core.plane import definition
from ...core.text import tr
from .. import systems
from ..compat import DistanceUnit, SegmentSizeMode
from .restyling import print_styles
from .text import Box, Type

_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"
_LEAST_SPAN_M = 1000


def area_of(
    extents: Sequence[QgsReferencedRectangle], project: QgsProject, margin: float = 0.04
) -> QgsReferencedRectangle:
    """The extents together, in a CRS where a scale bar is true: the first one's, if that is such a CRS."""
    crs = extents[0].crs()
    if crs.mapUnits() != DistanceUnit.DistanceMeters or "+proj=merc" in crs.toProj():
        centre = _moved(extents[0], systems.system(WGS84), project).center()
        crs = systems.system(definition(centre.x(), centre.y()))
    area = _moved(extents[0], crs, project)
    for extent in extents[1:]:
        area.combineExtentWith(_moved(extent, crs, project))
    span = max(area.width(), area.height())
    return QgsReferencedRectangle(area.buffered(margin * span if span > 1 else _LEAST_SPAN_M / 2), crs)


def _moved(extent: QgsReferencedRectangle, crs: QgsCoordinateReferenceSystem, project: QgsProject) -> QgsRectangle:
    with contextlib.suppress(QgsCsException):
        return QgsCoordinateTransform(extent.crs(), crs, project).transformBoundingBox(extent)
    raise PlannerError(tr("The area of the map is not a place on Earth. Check the CRS of the layers and the area."))


def add_view(
    layout: QgsLayout,
    layers: Sequence[QgsMapLayer],
    area: QgsReferencedRectangle,
    box: Box,
    scale: float,
    faded: Sequence[QgsMapLayer] = (),
) -> QgsLayoutItemMap:
    """The bar and the arrow stand in a strip at the foot of the map, which the area keeps clear of."""
    view = QgsLayoutItemMap(layout)
    box.put(layout, view, tr("Map"))
    view.setCrs(area.crs())
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    strip_mm = 9 * scale
    metres_per_mm = max(area.width() / box.width, area.height() / (box.height - strip_mm))
    spare_mm = (box.height - area.height() / metres_per_mm) / 2
    x, y = area.center().x(), area.center().y() - max(strip_mm - spare_mm, 0) * metres_per_mm
    across, up = box.width * metres_per_mm / 2, box.height * metres_per_mm / 2
    view.zoomToExtent(QgsRectangle(x - across, y - up, x + across, y + up))
    styles = print_styles(layers, faded, area, metres_per_mm, layout.project())
    view.setLayerStyleOverrides(styles)
    view.setKeepLayerStyles(bool(styles))
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(palette.GREY))
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    layout.setReferenceMap(view)

    foot = box.y + box.height - 1.5 * scale
    bar = _scale_bar(layout, view, box.width * metres_per_mm, scale)
    size = bar.rect()
    Box(box.x + 2 * scale, foot - size.height(), size.width(), size.height()).put(layout, bar, tr("Scale bar"))
    arrow = QgsLayoutItemPicture(layout)
    arrow.setPicturePath(_NORTH_ARROW)
    arrow.setLinkedMap(view)
    arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    Box(box.x + box.width - 9 * scale, foot - 9 * scale, 7 * scale, 9 * scale).put(layout, arrow, tr("North arrow"))
    view.addLabelBlockingItem(bar)
    view.addLabelBlockingItem(arrow)
    return view


def _scale_bar(layout: QgsLayout, view: QgsLayoutItemMap, across_m: float, scale: float) -> QgsLayoutItemScaleBar:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    in_km = across_m > 8000
    bar.setUnits(DistanceUnit.DistanceKilometers if in_km else DistanceUnit.DistanceMeters)
    bar.setUnitLabel("km" if in_km else "m")
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setSegmentSizeMode(SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(25 * scale)
    bar.setMaximumBarWidth(55 * scale)
    bar.setHeight(1.2 * scale)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(Type(7.5 * scale).format())
    bar.setBackgroundEnabled(True)
    bar.setBackgroundColor(QColor(255, 255, 255, 210))
    bar.update()
    bar.resizeToMinimumWidth()
    return bar
