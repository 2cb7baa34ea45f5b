"""Record each algorithm's public names in tests/algorithms/public_names/. Names are only ever added."""

from __future__ import annotations

import json
import os
from pathlib import Path

from transit_planner_plugin.algorithms.base import Algorithm
from transit_planner_plugin.provider import ALGORITHMS
from transit_planner_plugin.toolbox.entry import Entry

FOLDER = Path(__file__).resolve().parent.parent / "tests" / "algorithms" / "public_names"


def current(kind: type[Algorithm]) -> dict[str, str]:
    algorithm = Entry(kind).create()
    names = {f"result {output.name()}": output.type() for output in algorithm.outputDefinitions()}
    for parameter in algorithm.parameterDefinitions():
        names[f"parameter {parameter.name()}"] = f"{parameter.type()}, default {parameter.defaultValue()}"
        for number, option in enumerate(parameter.options() if parameter.type() == "enum" else ()):
            names[f"option {parameter.name()} {number}"] = option
    for output in kind.OUTPUTS:
        names.update({f"field {output.name} {field.name}": field.kind.name for field in output.fields})
    return names


def recorded(algorithm: str) -> dict[str, str]:
    path = FOLDER / f"{algorithm}.json"
    return json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}


if __name__ == "__main__":
    for kind in ALGORITHMS:
        text = json.dumps({**current(kind), **recorded(kind.ID)}, indent=1, ensure_ascii=False)
        (FOLDER / f"{kind.ID}.json").write_text(text + "\n", encoding="utf-8")
    os._exit(0)
