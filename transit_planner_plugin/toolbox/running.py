"""What Processing does around a tool: read, run, write and style."""

from __future__ import annotations

import functools
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from ..core.errors import CancelledError, PlannerError
from ..core.monitor import Monitor
from ..core.text import counting_features, tr
from ..declare.algorithm import REPORT, Job
from ..declare.groups import DATA_GROUP
from ..gis import systems
from ..planning.currency import with_currency
from .entry import Entry

if TYPE_CHECKING:
    from ..declare.results import ToolResult
    from ..gis.reading import Reader


class ToolEntry(Entry):
    def prepareAlgorithm(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        """Runs on the main thread, which alone may touch layers."""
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
        try:
            with counting_features(self._request.counts_features):
                return self._process(parameters, context, feedback or QgsProcessingFeedback())
        except PlannerError as error:
            message = str(error)
        except CancelledError:
            message = tr("The run was cancelled. No results were kept.")
        except MemoryError:
            message = tr("The computer ran out of memory. Use a smaller area, fewer sites or larger zones.")
        finally:
            self._request.sources.clear()
        # Raised outside the handlers, so that QGIS shows the message without a traceback.
        raise QgsProcessingException(message)

    def _process(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from ..core.record import Record
        from ..gis.reading import Reader

        monitor = Monitor(
            feedback.isCanceled, lambda share: feedback.setProgress(100 * share), feedback.setProgressText
        )
        record = Record(feedback.pushWarning, feedback.pushInfo)
        for warning in self._request.warnings:
            record.warn(warning)
        for note in self._request.notes:
            record.note(note)
        reader = Reader(self._request.sources, context.transformContext(), record, monitor.stage(0, 0.1))
        job = Job(
            reader,
            record,
            replace(monitor, start=0.1, end=0.9),
            frozenset(self._request.destinations),
            self._inputs,
            self._request.values,
        )
        with with_currency(job):
            result = self._algorithm.run_tool(self._request.settings, job)
        self._deliver(result, reader, job, parameters, context, monitor.stage(0.9, 1, tr("Writing the results")))
        feedback.setProgress(100)
        if result.report:
            feedback.pushInfo(f"{result.report.answer} {result.report.proof}")
        return {**self._written, **result.plain_figures()}

    def _deliver(
        self,
        result: ToolResult,
        reader: Reader,
        job: Job,
        parameters: Any,
        context: QgsProcessingContext,
        monitor: Monitor,
    ) -> None:
        from ..gis.delivery import Delivery
        from ..gis.summary import summaries, whole_report
        from ..report.page import render

        styles = {output.name: output for output in (*self._algorithm.OUTPUTS, *result.styles)}
        made = [output for output in styles.values() if output.name in job.wanted & result.layers.keys()]
        summarised = functools.partial(
            summaries,
            title=self.displayName(),
            report=result.report,
            data=self._request.credits,
            is_plan=self._algorithm.GROUP != DATA_GROUP,
            settings=self._request.remembered,
        )
        with Delivery(self, self._request.destinations, context, job.record, monitor) as delivery:
            report = whole_report(result.report, job.record)
            self._made = [(output, replace(summary, **report)) for output, summary in zip(made, summarised(made))]
            for done, (output, summary) in enumerate(self._made):
                stage = monitor.stage(done / len(made), (done + 1) / len(made))
                delivery.layer(output, result.layers[output.name], reader, summary, stage)
            contents = dict(result.files)
            if result.report and REPORT in job.wanted:
                contents[REPORT] = render(result.report, job.record).encode(errors="replace")
            for name in filter(job.wanted.__contains__, contents):
                layers = next((file.layers for file in self._algorithm.FILES if file.name == name), ())
                delivery.file(name, contents[name], parameters, list(zip(layers, summarised(layers))))
            monitor.progress(1)
            delivery.commit()
        self._written, self._aliases = delivery.written, delivery.aliases

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        """Styles are set here, not by a post-processor, which would miss models and `qgis_process`."""
        from ..gis.scenarios import load_tables
        from ..gis.stacking import do_not_load, reload_layers, stack
        from ..gis.styles import apply_style

        destinations = self._request.destinations
        reload_layers([one.location for one in destinations.values() if one.location], context)
        for output, summary in self._made:
            written = self._written[output.name]
            layer = QgsProcessingUtils.mapLayerFromString(written, context)
            if isinstance(layer, QgsVectorLayer) and not destinations[output.name].appends:
                with counting_features(self._request.counts_features):
                    apply_style(layer, output, self._aliases[output.name], summary)
                if output.only_if_any and layer.featureCount() == 0:
                    do_not_load(written, context)
        shown = [self._written[output.name] for output, _ in self._made]
        for file in self._algorithm.FILES:
            if file.layers and file.name in self._written:
                shown = [*load_tables(self._written[file.name], file.layers, context), *shown]
        stack(shown, self._request.title, context)
        return {}
