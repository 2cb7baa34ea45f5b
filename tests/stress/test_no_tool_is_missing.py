"""The suites take their tools from a few lists. A new tool must be in each."""

import pytest

from scripts.examples import EXAMPLES
from scripts.package import ROOT
from tests.stress import town
from tests.stress.runs import KINDS
from transit_planner_plugin.core.resources import model_files

pytestmark = [pytest.mark.quick, pytest.mark.usefixtures("plugin")]
# These have no function in `frames`, and take another tool's result.
OF_QGIS = {tool for tool, kind in KINDS.items() if kind.NEEDS_QGIS}


def not_named(tools, *paths):
    text = "".join(path.read_text(encoding="utf-8") for path in paths)
    return {tool for tool in tools if f'{tool}"' not in text}


def test_from_bad_input_cancel_and_repeated_runs(tmp_path):
    assert town.cases(tmp_path).keys() == KINDS.keys(), "add it to tests/stress/town.py"


def test_from_batch_mode_graphical_models_and_frames():
    assert EXAMPLES.keys() == KINDS.keys() - OF_QGIS, "add it to scripts/examples.py"
    assert not not_named(OF_QGIS, ROOT / "tests" / "package" / "batch_script.py")
    assert not not_named(OF_QGIS, *model_files())


def test_from_the_benchmarks():
    assert not_named(KINDS, *(ROOT / "benchmarks").glob("*.py")) == {"sampledata"}
