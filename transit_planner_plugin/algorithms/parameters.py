"""Short ways to define a parameter. Each takes its name, its label and its help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..gis.compat import ParameterFlag, SourceType
from ..text import tr, translated
from ..tools.declarations import Figure, Kind, Output, Shape

Parameter = QgsProcessingParameterDefinition

TABLE = SourceType.TypeVector
ANY_GEOMETRY = SourceType.TypeVectorAnyGeometry
LINES = SourceType.TypeVectorLine
POLYGONS = SourceType.TypeVectorPolygon
_SINK_TYPES = {
    Shape.NONE: TABLE,
    Shape.POINT: SourceType.TypeVectorPoint,
    Shape.LINE: LINES,
    Shape.POLYGON: POLYGONS,
}


def _with_help(parameter: Parameter, text: str) -> Parameter:
    parameter.setHelp(text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | ParameterFlag.FlagAdvanced)
    return list(parameters)


def layer(name: str, label: str, text: str, kind: Any, *, optional: bool = True) -> Parameter:
    return _with_help(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), text)


def field(name: str, label: str, text: str, parent: str, *, several: bool = False) -> Parameter:
    """A field of any type, since a CSV file holds its numbers as text."""
    return _with_help(
        QgsProcessingParameterField(name, label, None, parent, allowMultiple=several, optional=True), text
    )


def number(name: str, label: str, text: str, default: float | None, most: float = 1e15, decimals: int = 2) -> Parameter:
    """A number from 0 up. With no default it is optional."""
    parameter = QgsProcessingParameterNumber(
        name, label, QgsProcessingParameterNumber.Type.Double, default, default is None, 0, most
    )
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _with_help(parameter, text)


def integer(name: str, label: str, text: str, default: int | None) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Integer
    return _with_help(QgsProcessingParameterNumber(name, label, kind, default, default is None, 0), text)


def choice(name: str, label: str, text: str, options: Sequence[str], default: int = 0) -> Parameter:
    return _with_help(QgsProcessingParameterEnum(name, label, list(options), defaultValue=default), text)


def flag(name: str, label: str, text: str) -> Parameter:
    return _with_help(QgsProcessingParameterBoolean(name, label, False), text)


def words(name: str, label: str, text: str) -> Parameter:
    return _with_help(QgsProcessingParameterString(name, label, optional=True), text)


def table_file(name: str, label: str, text: str) -> Parameter:
    """A file that the plugin reads itself, since it may not open as a layer."""
    kinds = tr("Tables") + " (*.csv *.tsv *.txt *.xls *.xlsx *.xlsm *.ods *.zip);;" + tr("All files") + " (*.*)"
    return _with_help(QgsProcessingParameterFile(name, label, fileFilter=kinds), text)


def files(name: str, label: str, text: str, *, optional: bool = False) -> Parameter:
    return _with_help(QgsProcessingParameterMultipleLayers(name, label, SourceType.TypeFile, optional=optional), text)


def day(name: str, label: str, text: str) -> Parameter:
    kind = QgsProcessingParameterDateTime.Type.Date
    return _with_help(QgsProcessingParameterDateTime(name, label, kind, optional=True), text)


def sink(output: Output) -> Parameter:
    optional = output.name != "OUTPUT"
    parameter = QgsProcessingParameterFeatureSink(
        output.name, translated(output.title), _SINK_TYPES[output.shape], None, optional, output.by_default
    )
    return _with_help(parameter, translated(output.help))


def report(name: str) -> Parameter:
    parameter = QgsProcessingParameterFileDestination(
        name, tr("Report"), tr("HTML files") + " (*.html)", None, True, True
    )
    return _with_help(parameter, tr("One HTML file with the answer, charts, every assumption and what was left out."))


def figure(declared: Figure) -> QgsProcessingOutputDefinition:
    kind = QgsProcessingOutputString if declared.kind is Kind.TEXT else QgsProcessingOutputNumber
    return kind(declared.name, translated(declared.title))
