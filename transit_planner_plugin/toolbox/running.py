"""What Processing does around a tool: read, run, write and style."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..algorithms.base import REPORT, Job
from ..algorithms.shared_parameters import DATA_GROUP
from ..errors import CancelledError, PlannerError
from ..gis import systems
from ..monitor import Monitor
from ..text import tr, translated
from ..tools.declarations import LEFT_OUT
from .entry import Entry

if TYPE_CHECKING:
    from ..gis.reading import Reader
    from ..tools.result import ToolResult


class ToolEntry(Entry):
    def prepareAlgorithm(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Runs on the main thread, which alone may touch layers."""
        self._written: dict[str, str] = {}
        self._aliases: dict[str, list[str]] = {}
        self._refusal = ""
        systems.prepare()
        try:
            self._request = self._checked(parameters, context)
        except PlannerError as error:
            # Raised here, QGIS would replace the message with a general one.
            self._refusal = str(error)
        return True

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
            self._request.sources.clear()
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
        for warning in self._request.warnings:
            record.warn(warning)
        reader = Reader(self._request.sources, context.transformContext(), record, monitor.stage(0, 0.1))
        job = Job(reader, record, replace(monitor, start=0.1, end=0.9), frozenset(self._request.destinations))
        result = self._algorithm.run_tool(self._request.settings, job)
        styles = {output.name: output for output in result.styles}
        self._outputs = [styles.get(output.name, output) for output in self._algorithm.OUTPUTS]
        self._report = result.report
        self._write_layers(result, reader, parameters, context, monitor.stage(0.9, 1, tr("Writing the results")))
        self._write_files(result, job, parameters, context)
        monitor.progress(1)
        if result.report:
            feedback.pushInfo(f"{result.report.answer} {result.report.proof}")
        return {**self._written, **result.plain_figures()}

    def _write_layers(
        self, result: ToolResult, reader: Reader, parameters: Any, context: QgsProcessingContext, monitor: Monitor
    ) -> None:
        from ..gis.writing import write

        outputs = [
            output for output in self._outputs if output.name in self._request.destinations.keys() & result.layers
        ]
        for done, output in enumerate(outputs):

            def open_sink(fields: Any, wkb_type: Any, crs: Any, name: str = output.name) -> tuple[Any, str]:
                sink, self._written[name] = self.parameterAsSink(parameters, name, context, fields, wkb_type, crs)
                return sink, self._written[name]

            stage = monitor.stage(done / len(outputs), (done + 1) / len(outputs))
            rows, destination = result.layers[output.name], self._request.destinations[output.name]
            self._aliases[output.name] = write(output, rows, reader, open_sink, destination, stage)

    def _write_files(self, result: ToolResult, job: Job, parameters: Any, context: QgsProcessingContext) -> None:
        from ..gis.destinations import cannot_write
        from ..report.page import render

        contents = dict(result.files)
        if result.report and REPORT in job.wanted:
            contents[REPORT] = render(result.report, job.record).encode(errors="replace")
        for declared in self._files:
            if declared.name not in job.wanted & contents.keys():
                continue
            path = Path(self.parameterAsFileOutput(parameters, declared.name, context))
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                with path.open("wb") as file:
                    self._written[declared.name] = str(path)
                    file.write(contents[declared.name])
            except OSError as error:
                raise cannot_write(translated(declared.title), path, error.strerror) from error

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """Styles are set here, not by a post-processor, which would miss models and `qgis_process`."""
        from ..gis.destinations import do_not_load
        from ..gis.stacking import stack
        from ..gis.styles import apply_style, save_style
        from ..gis.summary import summaries

        made = [output for output in self._outputs if output.name in self._written]
        is_plan = self._algorithm.GROUP != DATA_GROUP
        notes = summaries(made, self.displayName(), self._report, self._request.credits, is_plan)
        for output, summary in zip(made, notes):
            save_style(self._written[output.name], output, self._aliases[output.name], summary)
        for output, summary in zip(made, notes):
            written = self._written[output.name]
            layer = QgsProcessingUtils.mapLayerFromString(written, context)
            if isinstance(layer, QgsVectorLayer):
                apply_style(layer, output, self._aliases[output.name], summary)
                if output is LEFT_OUT and layer.featureCount() == 0:
                    do_not_load(written, context)
        stack([self._written[output.name] for output in made], context)
        return {}
