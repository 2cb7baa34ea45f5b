"""Scripts and saved models depend on these names. public_names.json may grow, but nothing in it may change."""

import json
from pathlib import Path

import pytest

from transit_planner_plugin.provider import ALGORITHMS

RELEASED = json.loads(Path(__file__).with_name("public_names.json").read_text(encoding="utf-8"))


def public_names(kind):
    algorithm = kind().create()
    names = {f"result {output.name()}": output.type() for output in algorithm.outputDefinitions()}
    for parameter in algorithm.parameterDefinitions():
        names[f"parameter {parameter.name()}"] = f"{parameter.type()}, default {parameter.defaultValue()}"
        for number, option in enumerate(parameter.options() if parameter.type() == "enum" else ()):
            names[f"option {parameter.name()} {number}"] = option
    for output in kind.OUTPUTS:
        names.update({f"field {output.name} {field.name}": field.kind.name for field in output.fields})
    return names


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_the_public_names_are_those_on_record(kind):
    assert public_names(kind) == RELEASED[kind.ID]


def test_no_algorithm_is_gone():
    assert set(RELEASED) == {kind.ID for kind in ALGORITHMS}


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_every_parameter_has_help(kind):
    algorithm = kind().create()
    assert [parameter.name() for parameter in algorithm.parameterDefinitions() if not parameter.help()] == []
