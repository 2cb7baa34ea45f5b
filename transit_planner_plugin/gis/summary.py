"""What a result layer remembers of its run, so that a print layout can be made from the layer alone.

It is JSON in a custom property, which QGIS saves in the project and in the layer's style.
"""

from __future__ import annotations

import json
import uuid
from collections.abc import Mapping, Sequence
from dataclasses import asdict, field
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer

from ..core.frozen import dataclass
from ..core.text import translated
from ..declare.outputs import Output
from ..report.content import Report

if TYPE_CHECKING:
    from ..core.record import Record

PROPERTY = "transit_planner/summary"
FORMAT = 1


@dataclass(frozen=True)
class Summary:
    """The layers of one run share `run`, and `rank` is their order from the top of the map.

    `output` and `name` are the output's id and title. Each of the `figures` is a label, a value and a note.
    `data` credits the inputs. `is_plan` is false for prepared data, which may lie under any plan's map.
    `settings` fill the dialog in again; the results of 0.2.0 have none.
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
    data: Sequence[str] = ()
    is_plan: bool = False
    settings: Mapping[str, Any] = field(default_factory=dict)
    doubts: Mapping[str, str] = field(default_factory=dict)
    warnings: Sequence[str] = ()
    sections: Sequence[Mapping[str, Any]] = ()

    @property
    def has_maps(self) -> bool:
        """Whether its report is laid out as a document, as a comparison's is."""
        return any(block["kind"] == "map" for section in self.sections for block in section["blocks"])

    def store(self, layer: QgsMapLayer) -> None:
        layer.setCustomProperty(PROPERTY, json.dumps({"format": FORMAT, **asdict(self)}, ensure_ascii=False))


def summaries(
    outputs: Sequence[Output],
    title: str,
    report: Report | None,
    data: Sequence[str],
    is_plan: bool,
    settings: Mapping[str, Any],
) -> list[Summary]:
    """One for each output of a run."""
    run = uuid.uuid4().hex
    report = report or Report(title, "", "", (), (), "")
    return [
        Summary(
            run=run,
            rank=rank,
            output=output.name,
            name=translated(output.title),
            title=report.title,
            answer=report.answer,
            proof=report.proof,
            figures=[(figure.label, figure.value, figure.note) for figure in report.figures],
            method=report.source,
            data=list(dict.fromkeys(data)),
            is_plan=is_plan,
            settings=settings,
        )
        for rank, output in enumerate(outputs)
    ]


def whole_report(report: Report | None, record: Record) -> dict[str, Any]:
    """The keys that a document needs: the `doubts` of figures by label, the `warnings` and the `sections`."""
    from ..report.document import document

    if report is None:
        return {}
    doubts = {figure.label: figure.doubt for figure in report.figures if figure.doubt}
    return {"doubts": doubts, "warnings": list(record.warnings), "sections": document(report, record)}


def summary_of(layer: QgsMapLayer) -> Summary | None:
    """None for a layer that is no tool's result. Keys that a later format adds are passed over."""
    return parsed(layer.customProperty(PROPERTY, ""))


def parsed(text: Any) -> Summary | None:
    try:
        stored = json.loads(text)
        return Summary(**{key: stored[key] for key in Summary.__dataclass_fields__ if key in stored})
    except (ValueError, TypeError, KeyError):
        return None
