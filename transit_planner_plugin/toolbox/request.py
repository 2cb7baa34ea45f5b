"""What a user asked of an entry, once it has passed every check that needs no reading."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ..core.frozen import dataclass
from ..declare.algorithm import Algorithm
from ..declare.parameters import PATHS, Parameter, Takes
from ..declare.values import Values
from ..formats.file_sets import Location
from ..gis.credits import saved_credits
from ..gis.requirements import check_packages
from ..gis.scenarios import check_saved_edits
from ..gis.sources import Source, locations_behind, open_source
from ..transit.scenario.layout import SCENARIO_FILE
from .checks import check_sources
from .remembering import remember
from .values import read_values

if TYPE_CHECKING:
    from ..gis.destinations import Destination


@dataclass(frozen=True)
class Request:
    """`sources` are the layers and `destinations` the outputs, each by parameter and without the empty ones.

    `title` names the run, and `remembered` is what its results keep of the dialog.
    """

    values: Values
    settings: Any
    warnings: Sequence[str]
    notes: Sequence[str]
    sources: dict[str, Source]
    destinations: dict[str, Destination]
    credits: Sequence[str]
    counts_features: bool
    title: str
    remembered: dict[str, Any]


def read_request(
    entry: QgsProcessingAlgorithm,
    algorithm: Algorithm,
    declared: Sequence[Parameter],
    parameters: Any,
    context: QgsProcessingContext,
) -> Request:
    """Raises PlannerError for all that shows before the run. It touches layers, so it runs on the main thread."""
    from ..gis.destinations import check_destinations

    check_packages()
    values = _named(read_values(entry, declared, parameters, context), parameters, context)
    scenarios = [path for one in declared if one.takes is Takes.SCENARIO for path in values.paths(one.name)]
    check_saved_edits(scenarios, context)
    settings, form = algorithm.prepare(values)
    values, warnings = form.values, form.warnings
    layers = [one.name for one in declared if one.takes is Takes.LAYER]
    sources = {name: source for name in layers if (source := open_source(entry, name, parameters, context))}
    warnings += check_sources(declared, form, sources)

    paths = [path for one in declared if one.takes in PATHS for path in values.paths(one.name)]
    inputs = [(one.name, place) for one in sources.values() for place in one.behind or [one.location] if place]
    inputs += [(file.name, Location.at(file)) for path in paths for file in _files_read_with(path)]
    for name in (one.name for one in declared if one.takes is Takes.LAYERS):
        drawn = entry.parameterAsLayerList(parameters, name, context)
        inputs += [(layer.name(), place) for layer in drawn for place in locations_behind(layer)]
    destinations = _destinations(entry, parameters, context)
    check_destinations(destinations.values(), inputs)
    credits = [credit for source in sources.values() for credit in source.credits or [source.name]]
    credits += [credit for path in paths for credit in saved_credits(path) or [_name_of(path)]]
    return Request(
        values=values,
        settings=settings,
        warnings=warnings,
        notes=form.notes,
        sources=sources,
        destinations=destinations,
        credits=credits,
        counts_features=algorithm.counts_features(values),
        title=": ".join(filter(None, (entry.displayName(), values.plain.get("SCENARIO_NAME")))),
        remembered=remember(entry, declared, values, parameters, context),
    )


def _named(values: Values, parameters: Any, context: QgsProcessingContext) -> Values:
    """A scenario without a name is called after the file that the user chose for it."""
    from ..gis.destinations import TEMPORARY, destination_text

    stem = Path(destination_text(parameters.get(SCENARIO_FILE.name), context)).stem
    is_chosen = stem not in ("", TEMPORARY, SCENARIO_FILE.name)
    if "SCENARIO_NAME" not in values or values.given("SCENARIO_NAME") or not is_chosen:
        return values
    return Values({**values.plain, "SCENARIO_NAME": stem})


def _name_of(path: Path) -> str:
    return path.parent.name if path.is_file() and len(_files_read_with(path)) > 1 else path.name


def _files_read_with(path: Path) -> list[Path]:
    """A GTFS feed that is unzipped is given by its folder, or by any of its files."""
    folder = path if path.is_dir() else path.parent
    is_feed = (path.is_dir() or path.suffix.lower() == ".txt") and (folder / "stop_times.txt").exists()
    return [path, *(folder.glob("*.txt") if is_feed else ())]


def _destinations(
    entry: QgsProcessingAlgorithm, parameters: Any, context: QgsProcessingContext
) -> dict[str, Destination]:
    from ..gis.destinations import TEMPORARY, Destination, destination_text, file_destination, layer_destination

    found = {}
    for output in entry.destinationParameterDefinitions():
        name, title = output.name(), output.description()
        text = destination_text(parameters.get(name), context)
        if text and output.type() == "sink":
            found[name] = layer_destination(title, text, parameters[name])
        elif text == TEMPORARY:
            found[name] = Destination(title, text)
        elif text:
            path = entry.parameterAsFileOutput(parameters, name, context)
            if name == SCENARIO_FILE.name and not path.lower().endswith(".gpkg"):
                path += ".gpkg"  # GDAL opens it under no other suffix
            found[name] = file_destination(title, path)
    return found
