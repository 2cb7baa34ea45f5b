"""Every difference between QGIS 3.22 and 4.x, and between Qt 5 and Qt 6."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsField,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemPicture,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsScaleBarSettings,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..declare.outputs import Kind

VERSION = Qgis.versionInt()
# These enums' members were renamed between 3.30 and 3.40. The old names still work everywhere, but the stubs lack them.
SourceType: Any = QgsProcessing.SourceType
GeometryType: Any = QgsWkbTypes.GeometryType
LayerType: Any = QgsMapLayer.LayerType
SourceFlag: Any = QgsProcessingFeatureSource.Flag
ParameterFlag: Any = QgsProcessingParameterDefinition.Flag
DistanceUnit: Any = QgsUnitTypes.DistanceUnit
PictureFormat: Any = QgsLayoutItemPicture.Format
SegmentSizeMode: Any = QgsScaleBarSettings.SegmentSizeMode
AlgorithmFlag: Any = QgsProcessingAlgorithm.Flag
SymbolProperty: Any = QgsSymbolLayer.Property
LabelProperty: Any = QgsPalLayerSettings.Property

_TYPE_NAMES = {
    Kind.TEXT: ("QString", "String"),
    Kind.INTEGER: ("LongLong", "LongLong"),
    Kind.REAL: ("Double", "Double"),
    Kind.DATE: ("QDate", "Date"),
}


def _type(new: str, old: str) -> Any:
    """Fields take a QMetaType from 3.38 on, and a QVariant type before."""
    return getattr(QMetaType.Type, new) if VERSION >= 33800 else getattr(QVariant, old)


def new_field(name: str, kind: Kind) -> QgsField:
    return QgsField(name, _type(*_TYPE_NAMES[kind]))


def _has_type(field: QgsField, *names: tuple[str, str]) -> bool:
    """Each type is given by its name in QMetaType and in QVariant."""
    return any(field.type() == _type(*name) for name in names)


def is_boolean(field: QgsField) -> bool:
    return _has_type(field, ("Bool", "Bool"))


def can_write(field: QgsField) -> bool:
    """The file writer of older versions refuses JSON fields."""
    return VERSION >= 34000 or field.typeName().upper() != "JSON"


def is_nested(field: QgsField) -> bool:
    """Whether a field holds lists, JSON or binary data."""
    nested = (
        ("QVariantMap", "Map"),
        ("QVariantList", "List"),
        ("QStringList", "StringList"),
        ("QByteArray", "ByteArray"),
    )
    return _has_type(field, *nested) or field.typeName().upper() == "JSON"  # 3.44 calls a field of mixed JSON text


def is_null(value: Any) -> bool:
    """A missing value is a null QVariant on Qt 5, and None on Qt 6."""
    return value is None or (isinstance(value, QVariant) and value.isNull())


def save_style_to_database(layer: QgsVectorLayer, name: str) -> bool:
    """Make the layer's style its default, and tell whether it is there."""
    # 3.22 waits for an answer from a dialog if a style of that name exists.
    _, ids, names, _, _ = layer.listStylesInDatabase()
    for style_id, existing in zip(ids, names):
        if existing == name:
            layer.deleteStyleFromDatabase(style_id)
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase  # V2 came with 3.44
    save(name, "", True, "")
    return name in layer.listStylesInDatabase()[2]


def place_labels(settings: QgsPalLayerSettings, around_points: bool) -> None:
    """Beside points, and level on lines and areas. The placements moved to `Qgis` in 3.26."""
    placements: Any = Qgis.LabelPlacement if VERSION >= 32600 else QgsPalLayerSettings
    settings.placement = placements.OrderedPositionsAroundPoint if around_points else placements.Horizontal


def show_between_dates(layer: QgsVectorLayer, start_field: str, end_field: str) -> None:
    """Wire the layer to the temporal controller."""
    temporal: Any = layer.temporalProperties()
    temporal.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    temporal.setStartField(start_field)
    temporal.setEndField(end_field)
    temporal.setIsActive(True)


def parameter_as_strings(
    algorithm: Any, parameters: dict[str, Any], name: str, context: QgsProcessingContext
) -> list[str]:
    """`parameterAsStrings` replaced `parameterAsFields` in 3.32."""
    read = algorithm.parameterAsStrings if VERSION >= 33200 else algorithm.parameterAsFields
    return [text for text in read(parameters, name, context) if text]


def set_label_format(label: QgsLayoutItemLabel, text: QgsTextFormat) -> None:
    """A layout's labels take a text format from 3.24 on."""
    if VERSION >= 32400:
        label.setTextFormat(text)
    else:
        label.setFont(text.toQFont())
        label.setFontColor(text.color())


def set_legend_format(legend: QgsLayoutItemLegend, part: Any, text: QgsTextFormat, above_mm: float) -> None:
    """A legend takes text formats from 3.30 on."""
    style = legend.style(part)
    if VERSION >= 33000:
        style.setTextFormat(text)
    else:
        style.setFont(text.toQFont())
    style.setMargin(QgsLegendStyle.Side.Top, above_mm)
    legend.setStyle(part, style)


def attribution(layer: Any) -> str:
    """It moved to the server properties in 3.38."""
    return str((layer.serverProperties() if VERSION >= 33800 else layer).attribution())
