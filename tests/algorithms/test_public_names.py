"""Scripts and saved models depend on these names. `make docs` records new ones; none may change or go."""

import pytest

from scripts import public_names, reference
from transit_planner_plugin.provider import ALGORITHMS
from transit_planner_plugin.toolbox.entry import Entry


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_the_public_names_are_those_on_record(kind):
    assert public_names.current(kind) == public_names.recorded(kind.ID)


def test_no_algorithm_is_gone():
    assert {path.stem for path in public_names.FOLDER.iterdir()} == {kind.ID for kind in ALGORITHMS}


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_every_parameter_has_help(kind):
    algorithm = Entry(kind).create()
    assert [parameter.name() for parameter in algorithm.parameterDefinitions() if not parameter.help()] == []


@pytest.mark.parametrize("kind", ALGORITHMS)
def test_the_reference_page_is_up_to_date(kind):
    assert (reference.FOLDER / f"{kind.ID}.md").read_text(encoding="utf-8") == reference.page(kind)
