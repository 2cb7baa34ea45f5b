"""Write a page in docs/reference/ for each algorithm, from its own declarations."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingParameterDefinition

from transit_planner_plugin.algorithms.base import Algorithm
from transit_planner_plugin.provider import ALGORITHMS
from transit_planner_plugin.toolbox.entry import Entry

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "reference"


def _row(parameter: QgsProcessingParameterDefinition) -> str:
    options = parameter.options() if parameter.type() == "enum" else []
    meaning = " ".join([parameter.help(), "; ".join(f"{n} = {option}" for n, option in enumerate(options))]).strip()
    default = parameter.defaultValue()
    if default is None:
        default = "" if parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional else "required"
    shown = f"{default:g}" if isinstance(default, float) else default
    return f"| `{parameter.name()}` | {parameter.description()} | {shown} | {meaning} |"


def page(kind: type[Algorithm]) -> str:
    algorithm = Entry(kind).create()
    inputs = [parameter for parameter in algorithm.parameterDefinitions() if not parameter.isDestination()]
    lines = [
        f"# {kind.TITLE}",
        "",
        "<!-- Written by `make docs`. -->",
        "",
        f"`transitplanner:{kind.ID}`. {kind.HELP[0]}",
    ]
    lines += [
        "",
        "## Parameters",
        "",
        "| name | label | default | meaning |",
        "| --- | --- | --- | --- |",
        *map(_row, inputs),
    ]
    lines += ["", "## Outputs", "", "Every output but `OUTPUT` can be skipped."]
    if kind.HAS_REPORT:
        lines[-1] += " `REPORT` is the HTML report."
    for file in kind.FILES:
        lines += ["", f"### `{file.name}`: {file.title}", "", file.help]
    for output in kind.OUTPUTS:
        lines += [
            "",
            f"### `{output.name}`: {output.title}",
            "",
            output.help,
            "",
            "| field | meaning |",
            "| --- | --- |",
        ]
        lines += [f"| `{field.name}` | {field.alias} |" for field in output.fields]
    if kind.FIGURES:
        lines += ["", "## Figures", "", "| name | meaning |", "| --- | --- |"]
        lines += [f"| `{figure.name}` | {figure.title} |" for figure in kind.FIGURES]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    for kind in ALGORITHMS:
        (FOLDER / f"{kind.ID}.md").write_text(page(kind), encoding="utf-8")
    os._exit(0)
