"""Declared styles as QGIS renderers and labels, saved with the layer."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from ..core import palette
from ..core.text import exact, tr, translated
from ..declare.outputs import Kind, Label, Mark, Output, Scale, Shape
from ..formats.file_sets import DATABASES
from . import compat
from .lanes import in_lanes
from .saved import incomplete
from .size_key import key_values, size_expression
from .summary import Summary

# The minor labels of points show only when the map is zoomed in further than this.
_MINOR_LABEL_SCALE = 60_000
_STYLE_NAME_LENGTH = 30
_FEW_PLACES = 12
# The filter of a rule that is there for the legend alone.
KEY_ONLY = "FALSE"


def apply_style(layer: QgsVectorLayer, output: Output, aliases: Sequence[str], summary: Summary) -> None:
    """Set the aliases, symbols and labels, and the summary that is saved with them."""
    summary.store(layer)
    # By position, since a shapefile shortens names and a GeoPackage puts its key first.
    keys = set(layer.dataProvider().pkAttributeIndexes())
    positions = [position for position in range(len(layer.fields())) if position not in keys]
    position_of = {field.name: position for field, position in zip(output.fields, positions)}
    for position, alias in zip(positions, aliases):
        layer.setFieldAlias(position, alias)
    if output.during:
        compat.show_between_dates(layer, *(layer.fields().at(position_of[name]).name() for name in output.during))
    if layer.isSpatial() and output.marks:
        fields = layer.fields()
        columns = {name: QgsExpression.quotedColumnRef(fields.at(at).name()) for name, at in position_of.items()}
        layer.setRenderer(_renderer(layer, output, columns, position_of))
        if output.label:
            layer.setLabeling(_labeling(layer, output.label, output, columns, position_of))
            layer.setLabelsEnabled(True)


def _renderer(
    layer: QgsVectorLayer, output: Output, columns: dict[str, str], position_of: dict[str, int]
) -> QgsRuleBasedRenderer:
    root = QgsRuleBasedRenderer.Rule(None)
    keyed: list[tuple[Mark, Scale, float]] = []
    for height, mark in reversed(list(enumerate(output.marks))):
        where = mark.where.format(**columns)
        # The legend lists only what is on the map.
        if where and height < len(output.marks) - 1 and not _any_feature(layer, where):
            continue
        symbol = _symbol(mark, output.shape, layer.featureCount())
        symbol.setOpacity(mark.opacity)
        part = symbol.symbolLayer(0)
        part.setRenderingPass(height)
        if mark.colour_by:
            colours = ", ".join(f"'{colour}'" for colour in palette.GROUPS)
            picked = f"array_get(array({colours}), {columns[mark.colour_by]} % {len(palette.GROUPS)})"
            painted = "PropertyStrokeColor" if output.shape is Shape.LINE else "PropertyFillColor"
            part.setDataDefinedProperty(getattr(compat.SymbolProperty, painted), QgsProperty.fromExpression(picked))
        if mark.scale:
            largest = layer.maximumValue(position_of[mark.scale.field])
            largest = 1.0 if compat.is_null(largest) or not largest else float(largest)
            is_line = output.shape is Shape.LINE
            size = size_expression(mark, mark.scale, output.shape, columns[mark.scale.field], largest)
            if mark.is_ticked and largest > 0 and (not where or _any_feature(layer, where)):
                keyed.append((mark, mark.scale, largest))
            if mark.scale.part:
                size = f"({size}) * {columns[mark.scale.part]} / {columns[mark.scale.field]}"
            key = compat.SymbolProperty.PropertyStrokeWidth if is_line else compat.SymbolProperty.PropertySize
            part.setDataDefinedProperty(key, QgsProperty.fromExpression(size))
        if mark.offset_by:
            symbol = in_lanes(symbol, mark, *(columns[name] for name in mark.offset_by))
        rule = QgsRuleBasedRenderer.Rule(symbol, 0, 0, where, translated(mark.legend))
        rule.setActive(mark.is_ticked)
        root.appendChild(rule)
    for rule in _size_key(output, keyed):
        root.appendChild(rule)
    return QgsRuleBasedRenderer(root)


def _size_key(output: Output, keyed: Sequence[tuple[Mark, Scale, float]]) -> list[QgsRuleBasedRenderer.Rule]:
    """A heading and a few sizes for each field, as its lowest mark has them. No feature meets these rules."""
    rules = []
    for name, (mark, scale, largest) in {own[1].field: own for own in keyed}.items():
        field = next(own for own in output.fields if own.name == name)
        heading = translated(field.alias)
        if len({(own.size_mm, its.least_mm) for own, its, _ in keyed if its.field == name}) > 1:
            heading = tr("{amount} (for “{entry}”)", amount=heading, entry=translated(mark.legend))
        heading = tr("Width: {text}", text=heading) if output.shape is Shape.LINE else tr("Size: {text}", text=heading)
        rules.append(QgsRuleBasedRenderer.Rule(None, 0, 0, KEY_ONLY, heading))
        for value in key_values(largest, is_whole=field.kind is Kind.INTEGER):
            size_mm = QgsExpression(size_expression(mark, scale, output.shape, f"{value:f}", largest)).evaluate()
            sample = Mark("", palette.MID_GREY, size_mm, outline=palette.DARK_GREY, symbol=mark.symbol)
            symbol: Any = _symbol(sample, output.shape, 1)
            if output.shape is Shape.LINE:
                symbol.symbolLayer(0).setPenCapStyle(Qt.PenCapStyle.FlatCap)
            rules.append(QgsRuleBasedRenderer.Rule(symbol, 0, 0, KEY_ONLY, exact(value)))
    return rules


def _any_feature(layer: QgsVectorLayer, where: str) -> bool:
    return next(iter(layer.getFeatures(where)), None) is not None


def _symbol(mark: Mark, shape: Shape, count: int) -> QgsSymbol | None:
    size = mark.size_mm / 2 if mark.scale else mark.size_mm  # a scaled mark shows this size in the legend
    pen: dict[Any, Any] = {"color": mark.colour, "outline_color": mark.outline}
    if shape is Shape.POINT:
        size *= min(max((60 / max(count, 1)) ** 0.25, 0.5), 1.0)  # many points would hide the map
        ring = size / 6 if mark.colour == palette.WHITE or mark.colour == mark.outline else 0.3
        size = max(size, 2.0) if mark.scale else size  # smaller ones vanish in the legend
        return QgsMarkerSymbol.createSimple({**pen, "name": mark.symbol, "size": str(size), "outline_width": str(ring)})
    if shape is Shape.LINE:
        if mark.scale and (mark.dashed or mark.dotted):
            size = min(size, 0.45)  # one dash of a wider line would fill the legend's patch
        return QgsLineSymbol.createSimple(
            {
                "line_color": mark.colour,
                "line_width": str(size),
                "capstyle": "round",
                "joinstyle": "round",
                "offset": str(0 if mark.offset_by else mark.offset_mm),
                "line_style": ("dash " * mark.dashed + "dot" * mark.dotted).strip() or "solid",
            }
        )
    fill = "solid" if mark.colour else "no"
    return QgsFillSymbol.createSimple(
        {**pen, "style": fill, "outline_width": str(size), "outline_style": "solid" if size else "no"}
    )


def _labeling(
    layer: QgsVectorLayer, label: Label, output: Output, columns: dict[str, str], position_of: dict[str, int]
) -> QgsVectorLayerSimpleLabeling:
    shape, mark_mm = output.shape, output.marks[-1].size_mm
    text = QgsTextFormat()
    font = text.font()
    font.setBold(not label.minor)
    text.setFont(font)
    text.setSize(8 if label.minor else 10)
    text.setColor(QColor(palette.DARK_GREY if label.minor else palette.DARK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.6 if label.minor else 0.9)
    text.setBuffer(halo)

    settings = QgsPalLayerSettings()
    settings.setFormat(text)
    settings.fieldName, settings.isExpression = label.text.format(**columns), True
    settings.priority = 2 if label.minor else 9
    if label.rank_by:
        weight = columns[label.rank_by]
        ranked = settings.dataDefinedProperties()
        # An aggregate in the expression would crash QGIS if the layer were removed while it is drawn.
        largest = layer.maximumValue(position_of[label.rank_by])
        share = f"coalesce({weight} / {0 if compat.is_null(largest) else largest!r}, 0)"
        priority = f"{settings.priority + 1} * sqrt({share})"
        ranked.setProperty(compat.LabelProperty.Priority, QgsProperty.fromExpression(priority))
        points = f"{text.size()} * (0.8 + 0.3 * sqrt({share}))"
        ranked.setProperty(compat.LabelProperty.Size, QgsProperty.fromExpression(points))
        settings.setDataDefinedProperties(ranked)
        # Among many places, small neighbours would leave a large one no room.
        settings.obstacleSettings().setIsObstacle(layer.featureCount() <= _FEW_PLACES)
    settings.dist = min(mark_mm, 5) / 2 + 0.6
    compat.place_labels(settings, around_points=shape is Shape.POINT)
    if shape is Shape.LINE:  # or a route's way back would keep the name off its way out
        settings.obstacleSettings().setIsObstacle(False)
    if label.minor and shape is Shape.POINT:
        settings.scaleVisibility, settings.minimumScale = True, _MINOR_LABEL_SCALE
    return QgsVectorLayerSimpleLabeling(settings)


def save_style(path: Path, table: str, output: Output, aliases: Sequence[str], summary: Summary) -> None:
    """Make the style the default of a file. Raises OSError if it could not be saved.

    This opens a layer of its own: one that has saved a style to a GeoPackage may fail to read from it.
    """
    source = f"{path}|layername={table}" if table else str(path)
    layer = QgsVectorLayer(source, "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    try:
        if not layer.isValid():  # a format that can only be written
            return
        apply_style(layer, output, aliases, summary)
        if path.suffix.lower() not in DATABASES:
            style = QDomDocument()
            layer.exportNamedStyle(style)
            path.with_suffix(".qml").write_text(style.toString(2), encoding="utf-8")
        elif not compat.save_style_to_database(layer, f"Transit Planner {table}"[:_STYLE_NAME_LENGTH].strip()):
            raise incomplete()
    finally:
        del layer  # this closes the file; a traceback would keep it open
