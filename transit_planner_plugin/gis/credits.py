"""Whom a result credits: its inputs, and theirs, also through the steps of a graphical model."""

from __future__ import annotations

import contextlib
import sqlite3
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsMapLayer,
    QgsObjectCustomProperties,
    QgsProcessingContext,
    QgsProcessingUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from ..formats.file_sets import DATABASES, Location
from . import compat
from .summary import PROPERTY, parsed, summary_of

# The scope of expression variables that only a step of a model has.
MODEL_SCOPE = "algorithm_inputs"


def rights_of(layer: QgsMapLayer) -> list[str]:
    """The credits that a layer's properties ask for."""
    return [text for text in (*layer.metadata().rights(), compat.attribution(layer)) if text.strip()]


def credits_of(layer: QgsMapLayer, location: Location | None) -> list[str]:
    """Its rights; else, for a tool's result, the credits of that run. Empty if it has neither."""
    summary = summary_of(layer)
    saved = saved_credits(location.path, location.table) if location and not summary else []
    return rights_of(layer) or list(summary.data if summary else saved)


def saved_credits(path: Path, table: str = "") -> list[str]:
    """Those of the run that saved a GeoPackage, or this table of it, or a file with a style beside it.

    Processing opens a file without its style, and a scenario is not opened as a layer at all.
    """
    styles: list[str] = []
    with contextlib.suppress(sqlite3.Error, OSError, ValueError):
        if path.suffix.lower() not in DATABASES:
            styles = [path.with_suffix(".qml").read_text(encoding="utf-8")]
        elif path.is_file():
            with contextlib.closing(sqlite3.connect(path)) as database:
                query = "select styleQML from layer_styles where useAsDefault and ? in ('', f_table_name) limit 1"
                styles = [style for (style,) in database.execute(query, [table])]
    for text in styles:
        style, properties = QDomDocument(), QgsObjectCustomProperties()
        style.setContent(text)
        properties.readXml(style.documentElement())
        if summary := parsed(properties.value(PROPERTY)):
            return list(summary.data)
    return []


def is_made_on_the_way(layer: QgsMapLayer, context: QgsProcessingContext) -> bool:
    """Whether it is a temporary output of an earlier step."""
    is_temporary = layer.providerType() == "memory" or layer.source().startswith(QgsProcessingUtils.tempFolder())
    return is_temporary and context.temporaryLayerStore().mapLayer(layer.id()) is not None


def model_layers(context: QgsProcessingContext) -> list[Any]:
    """In a step of a model, the layers that the model was given and those of earlier steps."""
    expressions = context.expressionContext()
    position = expressions.indexOfScope(MODEL_SCOPE)
    names = sorted(expressions.scope(position).variableNames()) if position >= 0 else []
    values = (QgsExpression(f"var({QgsExpression.quotedString(name)})").evaluate(expressions) for name in names)
    return [value for value in values if isinstance(value, QgsMapLayer)]
