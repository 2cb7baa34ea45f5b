"""Writing the outputs of one run, all or nothing."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import shapely
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ..core.monitor import Monitor
from ..core.record import Record
from ..core.text import tr, translated
from ..declare.outputs import Output
from ..declare.results import Rows
from ..formats.drafts import Drafts, cannot_write, writing
from ..formats.file_sets import DATABASES, Location, namesakes
from . import systems
from .destinations import Destination
from .long_tables import fill_table
from .reading import Reader
from .saved import KEEP_ALL_ROWS, check_saved
from .styles import save_style
from .summary import Summary, summary_of
from .writing import Features, features_of


class Delivery(contextlib.AbstractContextManager["Delivery"]):
    """Files are drafted, and `commit` puts them in place. Unless it returns, leaving the block leaves nothing behind.

    `written` has each output as Processing returns it, and `aliases` the aliases of each layer's fields.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        destinations: Mapping[str, Destination],
        context: QgsProcessingContext,
        record: Record,
        monitor: Monitor,
    ) -> None:
        self.written: dict[str, str] = {}
        self.aliases: dict[str, list[str]] = {}
        self._algorithm, self._destinations, self._context, self._record = algorithm, destinations, context, record
        self._drafts = Drafts(monitor)
        self._sinks: list[str] = []
        self._final_names: dict[str, str] = {}
        self._postponed: list[tuple[str, Features]] = []
        self._is_committed = self._has_opened_files = False

    def __exit__(self, *error: object) -> None:
        loading: Any = self._context.layersToLoadOnCompletion()
        store = self._context.temporaryLayerStore()
        for sink in self._sinks:
            details = loading.pop(sink, None)
            if self._is_committed and details is not None:
                loading[self._final_names.get(sink, sink)] = details
            if not self._is_committed and store.mapLayer(sink) is not None:
                store.removeMapLayer(sink)
        self._context.setLayersToLoadOnCompletion(loading)
        self._drafts.__exit__()
        if self._final_names or self._has_opened_files:
            systems.forget()

    def layer(self, output: Output, rows: Rows, reader: Reader, summary: Summary, monitor: Monitor) -> None:
        destination = self._destinations[output.name]
        location = destination.location
        features = features_of(output, rows, reader, location.suffix if location else "", monitor)
        self.aliases[output.name] = features.aliases
        if destination.is_temporary:
            self._fill(output.name, destination.given, features, monitor)
        elif location is None:
            self._postponed.append((output.name, features))
        else:
            draft = self._drafts.begin(destination.title, location.path, from_existing=destination.keeps_the_rest)
            with writing(destination.title, location.path):
                earlier = check_saved(draft, location.table, 0) if destination.appends else 0
                is_long = features.is_long_table and not destination.appends
                by_qgis = features.without_rows() if is_long else features
                sink = self._fill(output.name, destination.moved_to(draft), by_qgis, monitor)
                saved = _as_saved(draft)
                if is_long:
                    fill_table(saved, location.table, map(features.cells, features.chunks(monitor)))
                check_saved(saved, location.table, earlier + _rows_kept(rows, location))
                _, bar, table = sink.partition("|")
                path = str(Path(destination.path).with_suffix(saved.suffix)) if saved != draft else destination.path
                self.written[output.name] = self._final_names[sink] = path + bar + table
                if not destination.appends and self._may_style(location, summary):
                    save_style(saved, location.table, output, features.aliases, summary)

    def file(self, name: str, content: bytes, parameters: Any, layers: Sequence[tuple[Output, Summary]]) -> None:
        """`layers` are those of a GeoPackage, to be styled."""
        destination = self._destinations[name]
        path = destination.path or self._algorithm.parameterAsFileOutput(parameters, name, self._context)
        draft = self._drafts.write(destination.title, Location.at(path).path, content)
        with writing(destination.title, Path(path)):
            for output, summary in layers:
                save_style(draft, output.name, output, [translated(field.alias) for field in output.fields], summary)
        self._has_opened_files |= bool(layers)
        self.written[name] = path

    def commit(self) -> None:
        """A table on a server cannot be drafted. It is written when all else is ready, and despite Cancel."""
        self._drafts.settle()
        for name, features in self._postponed:
            self._fill(name, self._destinations[name].given, features, Monitor())
        self._drafts.commit()
        self._is_committed = True

    def _fill(self, name: str, value: Any, features: Features, monitor: Monitor) -> str:
        destination = self._destinations[name]
        title, where = destination.title, destination.path or destination.text
        try:
            sink, written = self._algorithm.parameterAsSink(
                {name: value}, name, self._context, features.fields, features.wkb_type, features.crs
            )
        except QgsProcessingException as error:
            raise cannot_write(title, where, error) from error
        self._sinks.append(written)
        self.written[name] = written
        try:
            if sink is None or not features.add_to(sink, monitor):
                raise cannot_write(title, where, sink.lastError())
        finally:
            del sink  # this closes the file; a traceback would keep it open
        return written

    def _may_style(self, location: Location, summary: Summary) -> bool:
        """homes.qml serves homes.shp and homes.csv alike, and belongs to the one that was there first."""
        if location.suffix in DATABASES:
            return True
        own = [one.location for one in self._destinations.values() if one.location]
        earlier = [self._destinations[name].location for name in self.aliases]
        formats = {f".{suffix}" for suffix in QgsVectorFileWriter.supportedFormatExtensions()} | {".tif", ".xls"}
        beside = (Location(file) for file in namesakes(location.path) if file.suffix.lower() in formats)
        others = [place for place in beside if not any(map(place.shares_file, own))]
        others += [place for place in earlier if place and place != location and place.shares_name(location)]
        if others and _has_style_of(location, summary):
            return True
        if others:
            self._record.warn(
                tr(
                    "The style of {file} was not saved, since it would replace that of {other}. Choose another name.",
                    file=location.path.name,
                    other=others[0].path.name,
                )
            )
        return not others


def _rows_kept(rows: Rows, location: Location) -> int:
    if location.suffix in KEEP_ALL_ROWS:
        return len(rows)
    return 0 if rows.geometry is None else int((shapely.get_num_coordinates(rows.geometry) > 0).sum())


def _has_style_of(location: Location, summary: Summary) -> bool:
    """Whether the file exists, with the style of an earlier run of the same output. Its figures must not outlive it."""
    earlier = summary_of(QgsVectorLayer(str(location.path), "", "ogr")) if location.path.exists() else None
    return earlier is not None and (earlier.output, earlier.name) == (summary.output, summary.name)


def _as_saved(draft: Path) -> Path:
    """GDAL spells a shapefile's suffix in lower case, and saves one without geometry as its .dbf alone."""
    choices = (draft, draft.with_suffix(draft.suffix.lower()), draft.with_suffix(".dbf"))
    return next((path for path in choices if path.exists()), draft)
