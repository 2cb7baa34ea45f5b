import functools

import pytest

from tests.stress import town
from tests.stress.runs import attempt


@pytest.fixture(scope="session")
def clean(plugin, tmp_path_factory):
    """The outcome of a tool on the town as it is."""

    @functools.cache
    def outcome(tool):
        found = attempt(tool, town.inputs(tool, tmp_path_factory.mktemp(tool)))
        assert not found.refusal, found.refusal
        return found

    return outcome
