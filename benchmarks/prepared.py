"""Problems that one process reads from layers and another solves, so that the solver's memory does not count QGIS."""

from __future__ import annotations

import importlib
import pickle
import time
from pathlib import Path
from typing import Any
from unittest import mock

from .cases import at_most

HEARS_CANCEL = at_most("unheard_s", 2, " s to Cancel")
KEEPS_LIMIT = at_most("overrun_s", 2, " s over the limit")


def keep(folder: str, name: str, problem: Any) -> None:
    Path(folder, f"{name}.pickle").write_bytes(pickle.dumps(problem))


def kept(folder: str, name: str) -> Any:
    return pickle.loads(Path(folder, f"{name}.pickle").read_bytes())


def in_qgis(folder: str, tool: str, parameters: dict[str, Any], note: str = "") -> dict[str, Any]:
    """A whole run, whose parameters may start with "./" for the folder."""
    from .whole_run import whole_run

    given = {key: f"{folder}/{own[2:]}" if str(own).startswith("./") else own for key, own in parameters.items()}
    return whole_run(tool, given, note)


def against_limit(folder: str, package: str, tool: str, parameters: dict[str, Any], note: str = "") -> dict[str, Any]:
    """`in_qgis`, with how long after TIME_LIMIT the tool in `package` had its rows, counted from reading its case."""
    run, times = importlib.import_module(f"transit_planner_plugin.tools.{package}.run"), []

    def timed(function: Any) -> Any:
        def call(*arguments: Any) -> Any:
            result = function(*arguments)
            times.append(time.perf_counter())
            return result

        return call

    with mock.patch.multiple(run, read_case=timed(run.read_case), build_report=timed(run.build_report)):
        figures = in_qgis(folder, tool, parameters, note)
    overrun_s = times[-1] - times[0] - parameters["TIME_LIMIT"]
    return {**figures, "overrun_s": overrun_s, "note": f"{figures['note']}; limit {overrun_s:+.1f} s"}
