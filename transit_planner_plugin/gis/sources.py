"""Input layers as they are picked up on the main thread, and the files behind them."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..errors import PlannerError
from ..formats.suffixes import TEXT_TABLES, WORKBOOKS
from ..text import tr
from .summary import credits_of


@dataclass(frozen=True)
class Location:
    """A file, and the table in it; `table` is empty for the whole file."""

    path: Path
    table: str = ""

    @classmethod
    def of(cls, uri: str, provider: str = "ogr") -> Location | None:
        parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
        if not parts.get("path"):
            return None
        return cls(Path(os.path.normcase(os.path.realpath(parts["path"]))), str(parts.get("layerName") or ""))

    def overlaps(self, other: Location) -> bool:
        tables = {self.table.casefold(), other.table.casefold()}
        return self.path == other.path and ("" in tables or len(tables) == 1 or self.path.suffix.lower() != ".gpkg")


@dataclass(frozen=True)
class Source:
    """`is_plain_csv` means that the layer shows a CSV file whole, so the file can be read in its place.

    `features` is None for a CSV file that GDAL cannot open. `is_plain_sheet` is the same for a workbook's sheet.
    """

    name: str
    features: QgsProcessingFeatureSource | None
    location: Location | None
    is_plain_csv: bool
    is_plain_sheet: bool = False
    credits: tuple[str, ...] = ()


def is_csv_path(value: Any) -> bool:
    return isinstance(value, str) and value.lower().endswith(TEXT_TABLES) and os.path.isfile(value)


def with_stand_ins(parameters: dict[Any, Any]) -> dict[Any, Any]:
    """The parameters with an empty layer for each CSV file that GDAL rejects, as 3.6 does one with a title."""
    return {
        name: QgsVectorLayer("None", Path(value).stem, "memory")
        if is_csv_path(value) and not QgsVectorLayer(value).isValid()
        else value
        for name, value in parameters.items()
    }


def open_source(
    algorithm: QgsProcessingAlgorithm, name: str, parameters: dict[Any, Any], context: QgsProcessingContext
) -> Source | None:
    """None if the parameter is empty."""
    value = parameters.get(name)
    features = algorithm.parameterAsSource(parameters, name, context)
    if features is None and is_csv_path(value):
        return Source(Path(str(value)).stem, None, Location.of(str(value)), True)
    if features is None:
        if isinstance(value, str) and value:
            title = algorithm.parameterDefinition(name).description()
            raise PlannerError(tr("“{value}” cannot be opened as a layer for “{title}”.", value=value, title=title))
        return None
    whole = not (
        isinstance(value, QgsProcessingFeatureSourceDefinition)
        and (value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", False))
    )
    layer = layer_behind(algorithm, name, parameters, context)
    if layer is None:
        return Source(features.sourceName(), features, None, False)

    location = Location.of(layer.source(), layer.providerType())
    # A layer opened from a path is named after its file, which does not tell a GeoPackage's tables apart.
    title = location.table if location and location.table and not layer.project() else features.sourceName()
    whole &= not (
        layer.subsetString() or layer.isModified() or len(layer.fields()) != len(layer.dataProvider().fields())
    )
    is_file = whole and location is not None and layer.providerType() == "ogr" and location.path.is_file()
    suffix = location.path.suffix.lower() if location and is_file else ""
    name = title or layer.name()
    return Source(name, features, location, suffix in TEXT_TABLES, suffix in WORKBOOKS, credits_of(layer, name))


def layer_behind(
    algorithm: QgsProcessingAlgorithm, name: str, parameters: dict[Any, Any], context: QgsProcessingContext
) -> QgsVectorLayer | None:
    """The whole layer of a parameter, also where only its selection was chosen."""
    value = parameters.get(name)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        source = value.source.valueAsString(context.expressionContext())[0]
        layer = QgsProcessingUtils.mapLayerFromString(source, context)
    else:
        layer = algorithm.parameterAsVectorLayer(parameters, name, context)
    return layer if isinstance(layer, QgsVectorLayer) else None
