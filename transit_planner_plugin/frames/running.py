"""What a script's call does around a tool: check, read, run and hand over."""

from __future__ import annotations

import contextlib
import logging
from collections.abc import Mapping, Set
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from ..core.monitor import Monitor
from ..core.record import Record
from ..core.text import counting_features, sentences
from ..declare.algorithm import REPORT, Algorithm, Job
from ..declare.form import Form
from ..declare.outputs import File, Output
from ..declare.parameters import Takes
from ..formats.drafts import scratch_folder
from ..planning.currency import with_currency
from ..report.page import render
from ..transit.scenario.layout import SCENARIO_FILE
from .graphs import is_graph, lines_of
from .reading import FrameReader
from .values import listed, read_values
from .writing import frame_of

_LOG = logging.getLogger("transit_planner_plugin")


class Result(SimpleNamespace):
    """A run's layers, files and figures under their names in lower case; None for one that was not made.

    `report` is the HTML page, `answer` its first sentences, and `warnings` and `assumptions` are lists of text.
    """

    def __repr__(self) -> str:
        return f"<Result with {', '.join(name for name, value in vars(self).items() if value is not None)}>"


def run(algorithm: Algorithm, arguments: Mapping[str, Any], asked: Set[str]) -> Result:
    """`asked` are the outputs to be made beside the usual ones."""
    outputs: list[Output | File] = [*algorithm.OUTPUTS, *algorithm.FILES]
    names = [output.name for output in outputs]
    for name in asked - {*names, REPORT}:
        raise ValueError(f"{algorithm.ID}() has no output {name.lower()!r}. Choose from: {', '.join(names).lower()}.")
    wanted = {*names, REPORT} - {o.name for o in outputs if not (o.by_default or o.name in asked)}
    declared = algorithm.parameters()
    with contextlib.ExitStack() as stack:
        given = dict(arguments)
        if is_graph(given.get("NETWORK")):
            given["NETWORK"] = lines_of(given["NETWORK"], "network")
            if any(one.name == "DIRECTION_FIELD" for one in declared) and not given.get("TRAVEL_MODE"):
                given.setdefault("DIRECTION_FIELD", "oneway")
        for one in declared:
            if (one.takes is Takes.SCENARIO or one.name == "ALTERNATIVES") and given.get(one.name) is not None:
                given[one.name] = [_as_file(own, one.name, stack) for own in listed(given[one.name])]
        settings, form = algorithm.prepare(read_values(declared, given))
        with counting_features(algorithm.counts_features(form.values)):
            return _run(algorithm, settings, form, given, wanted)


def _as_file(scenario: Any, name: str, stack: contextlib.ExitStack) -> Any:
    if not isinstance(scenario, bytes):
        return scenario
    file = f"{name.lower()}.zip" if scenario.startswith(b"PK") else f"{SCENARIO_FILE.name}.gpkg"
    path = Path(stack.enter_context(scratch_folder()), file)
    path.write_bytes(scenario)
    return path


def _run(algorithm: Algorithm, settings: Any, form: Form, arguments: Mapping[str, Any], wanted: set[str]) -> Result:
    names = [output.name for output in algorithm.OUTPUTS] + [file.name for file in algorithm.FILES]
    record, monitor = Record(_LOG.warning, _LOG.info), Monitor(on_status=_LOG.info)
    for warning in form.warnings:
        record.warn(warning)
    for note in form.notes:
        record.note(note)
    declared = algorithm.parameters()
    inputs = {one.name: arguments.get(one.name) for one in declared if one.takes is Takes.LAYER}
    reader = FrameReader(inputs, record, monitor)
    job = Job(reader, record, monitor, frozenset(wanted), declared, form.values)
    with with_currency(job):
        result = algorithm.run_tool(settings, job)

    found: dict[str, Any] = dict.fromkeys([*names, *(figure.name for figure in algorithm.FIGURES)])
    styles = {output.name: output for output in (*algorithm.OUTPUTS, *result.styles)}
    for name in wanted & result.layers.keys():
        found[name] = frame_of(styles[name], result.layers[name], reader, monitor)
    found.update({name: result.files[name] for name in wanted & result.files.keys()}, **result.plain_figures())
    report = result.report
    return Result(
        **{name.lower(): value for name, value in found.items()},
        report=render(report, record) if report else None,
        answer=sentences(report.answer, report.proof) if report else None,
        warnings=record.warnings,
        assumptions=record.assumptions,
    )
