"""What Processing does for `planlayout`, which works on the project and not on tables."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsReferencedRectangle,
)

from ..core.errors import CancelledError, PlannerError
from ..core.monitor import Monitor
from ..core.text import listing, tr
from ..gis import compat
from ..gis.credits import rights_of
from ..gis.sources import layer_behind
from ..gis.stacking import free_name
from ..gis.summary import Summary, summary_of
from ..tools.plan_layout.outputs import PAGE_FILE
from ..tools.plan_layout.settings import Pages, PageSettings
from .entry import Entry
from .request import Request


class PrintEntry(Entry):
    def flags(self) -> Any:
        return super().flags() | compat.AlgorithmFlag.FlagNoThreading

    def processAlgorithm(
        self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        try:
            return self._print(parameters, context, feedback or QgsProcessingFeedback())
        except PlannerError as error:
            message = str(error)
        except CancelledError:
            message = tr("The run was cancelled. No results were kept.")
        # Raised outside the handler, so that QGIS shows the message without a traceback.
        raise QgsProcessingException(message)

    def _checked(self, parameters: Any, context: QgsProcessingContext) -> Request:
        request = super()._checked(parameters, context)
        # These need NumPy and Shapely, which have only now been checked.
        from ..core.projection import no_crs
        from ..core.table import Table

        result = self._layer("INPUT", parameters, context)
        if result is None:
            raise PlannerError(tr("Choose a layer for {name}.", name="INPUT"))
        if result.isSpatial() and not result.crs().isValid():
            raise no_crs(Table(request.sources["INPUT"].name, {}))
        self._compared(parameters, context)
        path = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        if path.suffix.lower() not in [suffix for _, suffix in PAGE_FILE.formats]:
            raise PlannerError(tr("The name of “{path}” must end in .pdf or .png.", path=path))
        return request

    def _layer(self, name: str, parameters: Any, context: QgsProcessingContext) -> Any:
        """The whole layer of a parameter, in its style; or None."""
        from ..gis.layout.layers import styled

        layer = layer_behind(self, name, parameters, context)
        return None if layer is None else styled(layer)

    def _compared(self, parameters: Any, context: QgsProcessingContext) -> tuple[Summary, Summary] | None:
        from ..gis.layout.figures import comparison

        before, after, result = (self._layer(name, parameters, context) for name in ("BEFORE", "AFTER", "INPUT"))
        if before is None:
            return None
        after = result if after is None else after
        earlier, later = summary_of(before), summary_of(after)
        if not (earlier and later and comparison(earlier, later)):
            problem = tr(
                "“{before}” and “{after}” have no key figure in common. Compare two results of the same tool.",
                before=before.name(),
                after=after.name(),
            )
            raise PlannerError(problem)
        return earlier, later

    def _print(self, parameters: Any, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        from ..gis.layout import document, layers, maps, page

        request, result = self._checked(parameters, context), self._layer("INPUT", parameters, context)
        settings, source, summary = request.settings, request.sources["INPUT"], summary_of(result)
        for warning in request.warnings:
            feedback.pushWarning(warning)
        if summary is None:
            feedback.pushWarning(
                tr("“{layer}” is not a tool's result, so the page has no key figures.", layer=source.name)
            )
            summary = Summary("", 0, "", source.name, source.name)
        # `qgis_process` has no project unless it is given one.
        project = context.project() or QgsProject()

        run = layers.same_run(result, project, context)
        chosen = list(map(layers.styled, self.parameterAsLayerList(parameters, "LAYERS", context)))
        others = chosen or [*run, *layers.background(project, run)]
        stack = others if result in others else [result, *others]
        shown = result
        if source.features.featureCount() != result.featureCount():
            shown = layers.part_of(result, [feature.id() for feature in source.features.getFeatures()])
        drawn = layers.in_drawing_order(shown if layer is result else layer for layer in stack)
        if not drawn:
            raise PlannerError(
                tr("“{layer}” has no map. Choose a layer of the result that has one.", layer=source.name)
            )
        area = self._area(parameters, context, project, [shown] if shown is not result else run, drawn)
        monitor = Monitor(feedback.isCanceled)
        monitor.check()

        title = settings.title or summary.title
        # An earlier layout may have been edited, so it is never replaced.
        name = free_name(" ".join(title.split()), project.layoutManager().layoutByName, "{title} ({n})")
        before = set(project.mapLayers())
        group = tr("For the layout “{name}”", name=name)
        kept = layers.kept_in(project, drawn, group, context)
        compared = self._compared(parameters, context)
        content = page.Content(title, summary, compared, _credit(settings, summary, drawn), kept, area)
        path = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context))
        try:
            if _is_document(settings, summary, feedback):
                own = maps.Maps(project, content, lambda some: layers.kept_in(project, some, group, context), monitor)
                layout = document.compose(project, content, own, settings, feedback.pushWarning)
            else:
                layout = page.compose(project, content, settings, feedback.pushWarning)
            layout.setName(name)
            if layout.pageCollection().pageCount() > 1 and path.suffix.lower() == ".png":
                feedback.pushWarning(tr("A PNG file has only the first page. Save a PDF file to get them all."))
            page.export(layout, path, settings.dpi, monitor)
        except (PlannerError, CancelledError):
            layers.take_back(project, before)
            raise
        project.layoutManager().addLayout(layout)
        _announce(name, path)
        return {"OUTPUT": str(path), "LAYOUT": name}

    def _area(
        self,
        parameters: Any,
        context: QgsProcessingContext,
        project: QgsProject,
        run: Sequence[QgsMapLayer],
        drawn: Sequence[QgsMapLayer],
    ) -> QgsReferencedRectangle:
        """The user's, or else that of the run's own layers."""
        from ..gis.layout.layers import drawn_extent, is_districts
        from ..gis.layout.view import area_of

        own = [layer for layer in drawn if any(layer is one for one in run)] or drawn[:1]
        own = [layer for layer in own if not is_districts(layer)] or own
        asked = self.parameterAsExtent(parameters, "EXTENT", context)
        if asked.isEmpty():
            return area_of(list(map(drawn_extent, own)), project)
        crs = self.parameterAsExtentCrs(parameters, "EXTENT", context)
        return area_of([QgsReferencedRectangle(asked, crs if crs.isValid() else own[0].crs())], project, margin=0)


def _is_document(settings: PageSettings, summary: Summary, feedback: QgsProcessingFeedback) -> bool:
    is_wanted = settings.pages is Pages.ALL or (settings.pages is Pages.AS_THE_RESULT and summary.has_maps)
    if is_wanted and not summary.sections:
        feedback.pushWarning(tr("This result holds no report, so it makes one page. Run its tool again."))
    if settings.district_pages and not (is_wanted and any(own["is_district"] for own in summary.sections)):
        feedback.pushWarning(tr("Only the document of a comparison that was given districts has a page for each."))
    return is_wanted and bool(summary.sections)


def _announce(name: str, path: Path) -> None:
    """The dialog of a tool on the main thread gives no sign that it has finished."""
    from qgis.utils import iface

    if iface is not None:
        link = f'<a href="{escape(path.resolve().as_uri())}">{escape(path.name)}</a>'
        text = tr("The map was saved as {file}. Its layout is “{name}”.", file=link, name=escape(name))
        iface.messageBar().pushMessage(text, Qgis.MessageLevel.Success, 0)


def _credit(settings: PageSettings, summary: Summary, drawn: Sequence[QgsMapLayer]) -> str:
    sources = dict.fromkeys([*summary.data, *(right for layer in drawn for right in rights_of(layer))])
    return settings.credit or (tr("Data: {sources}", sources=listing(sources, 12)) if sources else "")
