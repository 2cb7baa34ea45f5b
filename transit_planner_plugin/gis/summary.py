"""What a result layer remembers of its run, so that a print layout can be made from the layer alone.

It is JSON in a custom property, which QGIS saves in the project and in the layer's style.
"""

from __future__ import annotations

import json
import uuid
from collections.abc import Sequence
from dataclasses import asdict, dataclass

from qgis.core import QgsMapLayer

from ..report.content import Report
from ..text import translated
from ..tools.declarations import Output

PROPERTY = "transit_planner/summary"
FORMAT = 1


@dataclass(frozen=True)
class Summary:
    """The layers of one run share `run`, and `rank` is their order from the top of the map.

    `output` and `name` are the output's id and title. Each of the `figures` is a label, a value and a note.
    """

    run: str
    rank: int
    output: str
    name: str
    title: str
    answer: str = ""
    proof: str = ""
    figures: Sequence[Sequence[str]] = ()
    method: str = ""

    def store(self, layer: QgsMapLayer) -> None:
        layer.setCustomProperty(PROPERTY, json.dumps({"format": FORMAT, **asdict(self)}, ensure_ascii=False))


def summaries(outputs: Sequence[Output], title: str, report: Report | None) -> list[Summary]:
    """One for each output of a run."""
    run, report = uuid.uuid4().hex, report or Report(title, "", "", (), (), "")
    figures = [(figure.label, figure.value, figure.note) for figure in report.figures]
    said = report.title, report.answer, report.proof, figures, report.source
    return [Summary(run, rank, output.name, translated(output.title), *said) for rank, output in enumerate(outputs)]


def summary_of(layer: QgsMapLayer) -> Summary | None:
    """None for a layer that is no tool's result. Keys that a later format adds are passed over."""
    try:
        stored = json.loads(layer.customProperty(PROPERTY, ""))
        return Summary(**{key: stored[key] for key in Summary.__dataclass_fields__})
    except (ValueError, TypeError, KeyError):
        return None
