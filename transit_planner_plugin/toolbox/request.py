"""What a user asked of an entry, once it has passed every check that needs no reading."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ..algorithms.base import Algorithm
from ..algorithms.parameters import Parameter, Takes
from ..gis.requirements import check_packages
from ..gis.sources import Location, Source, open_source
from .checks import check_sources
from .values import read_values


@dataclass(frozen=True)
class Request:
    """`sources` are the layers and `destinations` the outputs, each by parameter and without the empty ones."""

    settings: Any
    warnings: Sequence[str]
    sources: dict[str, Source]
    destinations: dict[str, str]
    credits: Sequence[str]


def read_request(
    entry: QgsProcessingAlgorithm,
    algorithm: Algorithm,
    declared: Sequence[Parameter],
    parameters: Any,
    context: QgsProcessingContext,
) -> Request:
    """Raises PlannerError for all that shows before the run. It touches layers, so it runs on the main thread."""
    from ..gis.destinations import check_destinations, destination_text

    check_packages()
    values = read_values(entry, declared, parameters, context)
    settings, warnings = algorithm.prepare(values)
    layers = [one.name for one in declared if one.takes is Takes.LAYER]
    sources = {name: source for name in layers if (source := open_source(entry, name, parameters, context))}
    warnings += check_sources(declared, values, sources)

    paths = [path for one in declared if one.takes in (Takes.FILE, Takes.FILES) for path in values.paths(one.name)]
    inputs = [*sources.values(), *(Source(path.name, None, Location.of(str(path)), False) for path in paths)]
    outputs = entry.destinationParameterDefinitions()
    destinations = {p.name(): text for p in outputs if (text := destination_text(parameters.get(p.name()), context))}
    check_destinations({p.description(): destinations.get(p.name(), "") for p in outputs}, inputs)
    credits = [credit for source in inputs for credit in source.credits or [source.name]]
    return Request(settings, warnings, sources, destinations, credits)
