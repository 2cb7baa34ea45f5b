"""What every algorithm does around its tool: check, read, run, write and style."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..errors import CancelledError, PlannerError
from ..gis import resources
from ..gis.requirements import check_packages
from ..gis.sources import Location, Source, open_source, with_stand_ins
from ..monitor import Monitor
from ..text import tr, translated
from ..tools.declarations import LEFT_OUT, Figure, Output
from . import parameters as define
from .help import help_html
from .values import Values

if TYPE_CHECKING:
    from ..gis.reading import Reader
    from ..record import Record
    from ..tools.result import ToolResult

REPORT = "REPORT"


@dataclass(frozen=True)
class Job:
    """One run. `wanted` are the names of the outputs that were not skipped."""

    reader: Reader
    record: Record
    monitor: Monitor
    wanted: frozenset[str]


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the class attributes, and defines `inputs`, `settings` and `run_tool`.

    Modules that need NumPy are imported inside the methods: the provider must load fast, and without them.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[tuple[str, str]]
    HELP: ClassVar[tuple[str, ...]]
    TAGS: ClassVar[str]
    OUTPUTS: ClassVar[tuple[Output, ...]]
    FIGURES: ClassVar[tuple[Figure, ...]] = ()
    HAS_REPORT: ClassVar[bool] = True

    def inputs(self) -> list[QgsProcessingParameterDefinition]:
        raise NotImplementedError

    def settings(self, values: Values) -> Any:
        """The tool's settings. Raises PlannerError for a mistake that shows before the run."""
        raise NotImplementedError

    def run_tool(self, settings: Any, job: Job) -> ToolResult:
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return translated(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP[0]

    def group(self) -> str:
        return translated(self.GROUP[1])

    def tags(self) -> list[str]:
        return translated(self.TAGS).split(",")

    def icon(self) -> QIcon:
        return resources.icon()

    def svgIconPath(self) -> str:
        return resources.icon_path()

    def shortDescription(self) -> str:
        return translated(self.HELP[0])

    def shortHelpString(self) -> str:
        return help_html(self.HELP, self.OUTPUTS)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (*self.inputs(), *map(define.sink, self.OUTPUTS)):
            self.addParameter(parameter)
        if self.HAS_REPORT:
            self.addParameter(define.report(REPORT))
        for figure in self.FIGURES:
            self.addOutput(define.figure(figure))

    def checkParameterValues(self, parameters: Any, context: QgsProcessingContext) -> tuple[bool, str]:
        try:
            check_packages()
            layers = {p.name() for p in self.parameterDefinitions() if p.type() == "source"}
            inputs = with_stand_ins({name: value for name, value in parameters.items() if name in layers})
            ok, message = super().checkParameterValues({**parameters, **inputs}, context)
            if ok:
                self.settings(Values(self, parameters, context))
        except PlannerError as error:
            return False, str(error)
        return ok, message or ""

    def prepareAlgorithm(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Runs on the main thread, which alone may touch layers."""
        from ..gis.destinations import check_destinations, destination_text

        self._written: dict[str, str] = {}
        self._aliases: dict[str, list[str]] = {}
        self._sources: dict[str, Source] = {}
        outputs = self.destinationParameterDefinitions()
        self._destinations = {
            p.name(): text for p in outputs if (text := destination_text(parameters.get(p.name()), context))
        }
        try:
            check_packages()
            self._settings = self.settings(Values(self, parameters, context))
            for parameter in self.parameterDefinitions():
                is_layer = isinstance(parameter, QgsProcessingParameterFeatureSource)
                if is_layer and (source := open_source(self, parameter.name(), parameters, context)):
                    self._sources[parameter.name()] = source
            titled = {p.description(): self._destinations.get(p.name(), "") for p in outputs}
            check_destinations(titled, [*self._sources.values(), *self._files(Values(self, parameters, context))])
        except PlannerError as error:
            # Raised here, QGIS would replace the message with a general one.
            self._refusal: str | None = str(error)
        else:
            self._refusal = None
        return True

    def _files(self, values: Values) -> list[Source]:
        """The inputs that are plain files, which no output may overwrite either."""
        names = [p.name() for p in self.parameterDefinitions() if p.type() in ("file", "multilayer")]
        paths = [path for name in names for path in values.paths(name)]
        return [Source(path.name, None, Location.of(str(path)), False) for path in paths]

    def processAlgorithm(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        if self._refusal:
            raise QgsProcessingException(self._refusal)
        from ..gis.destinations import discard

        finished = False
        try:
            results = self._process(parameters, context, feedback or QgsProcessingFeedback())
            finished = True
            return results
        except PlannerError as error:
            message = str(error)
        except CancelledError:
            message = tr("The run was cancelled. No results were kept.")
        except MemoryError:
            message = tr("The computer ran out of memory. Use a smaller area, fewer sites or larger zones.")
        finally:
            self._sources = {}
            while self._written and not finished:
                discard(self._written.popitem()[1], context)
        # Raised outside the handlers, so that QGIS shows the message without a traceback.
        raise QgsProcessingException(message)

    def _process(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..gis.reading import Reader
        from ..record import Record

        monitor = Monitor(
            feedback.isCanceled, lambda share: feedback.setProgress(100 * share), feedback.setProgressText
        )
        record = Record(feedback.pushWarning)
        reader = Reader(self._sources, context.transformContext(), record, monitor.stage(0, 0.1))
        job = Job(reader, record, replace(monitor, start=0.1, end=0.9), frozenset(self._destinations))
        result = self.run_tool(self._settings, job)
        self._write(result, job, parameters, context, monitor.stage(0.9, 1, tr("Writing the results")))
        monitor.progress(1)
        if result.report:
            feedback.pushInfo(f"{result.report.answer} {result.report.proof}")
        # QGIS would pass a NumPy number on as an opaque object.
        figures = {name: value.item() if hasattr(value, "item") else value for name, value in result.figures.items()}
        return {**self._written, **figures}

    def _write(
        self, result: ToolResult, job: Job, parameters: Any, context: QgsProcessingContext, monitor: Monitor
    ) -> None:
        from ..gis.destinations import cannot_write
        from ..gis.writing import write
        from ..report.page import render

        outputs = [output for output in self.OUTPUTS if output.name in job.wanted and output.name in result.layers]
        for done, output in enumerate(outputs):

            def open_sink(fields: Any, wkb_type: Any, crs: Any, name: str = output.name) -> tuple[Any, str]:
                sink, self._written[name] = self.parameterAsSink(parameters, name, context, fields, wkb_type, crs)
                return sink, self._written[name]

            stage = monitor.stage(done / len(outputs), (done + 1) / len(outputs))
            rows, destination = result.layers[output.name], self._destinations[output.name]
            self._aliases[output.name] = write(output, rows, job.reader, open_sink, destination, stage)
        if result.report and REPORT in job.wanted:
            path = Path(self.parameterAsFileOutput(parameters, REPORT, context))
            page = render(result.report, job.record)
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("w", encoding="utf-8", errors="replace") as file:
                    self._written[REPORT] = str(path)
                    file.write(page)
            except OSError as error:
                raise cannot_write(tr("Report"), path, error.strerror) from error

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """Styles are set here, not by a post-processor, which would miss models and `qgis_process`."""
        from ..gis.destinations import do_not_load
        from ..gis.stacking import stack
        from ..gis.styles import apply_style, save_style

        made = {output: self._written[output.name] for output in self.OUTPUTS if output.name in self._written}
        for output, written in made.items():
            save_style(written, output, self._aliases[output.name])
        for output, written in made.items():
            layer = QgsProcessingUtils.mapLayerFromString(written, context)
            if isinstance(layer, QgsVectorLayer):
                apply_style(layer, output, self._aliases[output.name])
                if output is LEFT_OUT and layer.featureCount() == 0:
                    do_not_load(written, context)
        stack(list(made.values()), context)
        return {}
