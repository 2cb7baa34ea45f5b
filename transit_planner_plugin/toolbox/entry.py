"""An entry of the toolbox: its name, icon, help and dialog, and the check of what was entered."""

from __future__ import annotations

import functools
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterDefinition, QgsProject
from qgis.PyQt.QtGui import QIcon

from ..core import resources
from ..core.errors import PlannerError
from ..core.text import language, translated
from ..declare.algorithm import Algorithm
from ..declare.outputs import REPORT_FILE, File, Output
from ..declare.parameters import Parameter, Takes
from ..gis.requirements import check_packages
from ..gis.sources import with_stand_ins
from ..gis.stacking import free_name
from . import definitions
from .help import help_html, when_to_use
from .request import Request, read_request


@functools.cache
def _parameters(
    kind: type[Algorithm], in_language: str
) -> tuple[list[Parameter], list[QgsProcessingParameterDefinition]]:
    """Processing makes an entry anew for each run, and for each step of a model. Each gets copies of these."""
    declared = kind().parameters()
    return declared, definitions.parameters(declared)


class Entry(QgsProcessingAlgorithm):
    """Shows an `Algorithm` to Processing. A subclass runs it."""

    def __init__(self, kind: type[Algorithm]) -> None:
        super().__init__()
        self._algorithm = kind()
        reports = [REPORT_FILE] if kind.HAS_REPORT else []
        # OUTPUT leads, whether it is a layer or a file, and what is made only on request comes last.
        results: list[Output | File] = [*kind.OUTPUTS, *kind.FILES, *reports]
        self._results = sorted(results, key=lambda one: (one.name != "OUTPUT", not one.by_default))

    def name(self) -> str:
        return self._algorithm.ID

    def displayName(self) -> str:
        return translated(self._algorithm.TITLE)

    def groupId(self) -> str:
        return self._algorithm.GROUP[0]

    def group(self) -> str:
        return translated(self._algorithm.GROUP[1])

    def tags(self) -> list[str]:
        return translated(self._algorithm.TAGS).split(",")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return resources.icon_path(self.name())

    def shortDescription(self) -> str:
        return when_to_use(self._algorithm)

    def shortHelpString(self) -> str:
        return help_html(self._algorithm, self._results)

    def createInstance(self) -> Entry:
        return type(self)(type(self._algorithm))

    def initAlgorithm(self, configuration: Any = None) -> None:
        kind: Any = type(self._algorithm)  # mypy takes a class for unhashable
        self._inputs, originals = _parameters(kind, language())
        for parameter in originals:
            self.addParameter(parameter.clone())
        for result in self._results:
            self.addParameter(definitions.sink(result) if isinstance(result, Output) else definitions.file(result))
        for figure in self._algorithm.FIGURES:
            self.addOutput(definitions.figure(figure))

    def declared(self) -> list[Parameter]:
        return self._inputs

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """Processing asks for this just before it builds its own dialog, for which it has made this entry."""
        from .proposals import proposals

        front = [one for one in self._inputs if not one.advanced and one.name not in self._algorithm.NOT_PROPOSED]
        project: Any = QgsProject.instance()
        for name, value in proposals(front, project):
            self.parameterDefinition(name).setGuiDefaultValueOverride(value)

    def checkParameterValues(self, parameters: Any, context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            check_packages()
            layers = {p.name for p in self._inputs if p.takes is Takes.LAYER}
            inputs = with_stand_ins({name: value for name, value in parameters.items() if name in layers})
            # QGIS would open a scenario as a layer, which a GTFS zip is not.
            inputs.update({p.name: None for p in self._inputs if p.takes is Takes.SCENARIO})
            ok, message = super().checkParameterValues({**parameters, **inputs}, context)
            if ok:
                self._name_report(self._checked(parameters, context), context)
        except PlannerError as error:
            return False, str(error)
        return ok, message or ""

    def _name_report(self, request: Request, context: QgsProcessingContext) -> None:
        """The Results Viewer lists a report under its description in the dialog's entry, which only this call sees."""
        if self._algorithm.HAS_REPORT and (project := context.project()):
            name = free_name(request.title, project.layerTreeRoot().findGroup)
            self.outputDefinition(REPORT_FILE.name).setDescription(name)

    def _checked(self, parameters: Any, context: QgsProcessingContext) -> Request:
        return read_request(self, self._algorithm, self._inputs, parameters, context)
