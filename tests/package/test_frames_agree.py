"""`frames` and Processing give the same results."""

import json
import os
import subprocess
from pathlib import Path

import pytest

from scripts.examples import EXAMPLES
from scripts.package import ROOT
from tests.layers import figures

PYTHON = ROOT / "build" / "env" / "frames" / "bin" / "python"


@pytest.fixture(scope="module")
def scripted(tmp_path_factory):
    if not PYTHON.exists():
        pytest.skip("GeoPandas has no environment yet: run `make peers`")
    folder = tmp_path_factory.mktemp("frames")
    environment = {"PYTHONPATH": str(ROOT), "PATH": os.defpath}
    script = Path(__file__).with_name("frames_script.py")
    done = subprocess.run([PYTHON, script, folder], env=environment, capture_output=True, timeout=600, check=False)
    assert done.returncode == 0, done.stderr.decode()
    return json.loads((folder / "results.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("tool", EXAMPLES)
@pytest.mark.slow
def test_figures_fields_rows_and_extents_agree(tool, scripted, examples):
    ours, theirs = examples.result(tool), scripted[tool]
    assert {name: theirs[name] for name in figures(ours)} == pytest.approx(figures(ours), rel=1e-4)
    for name, layer in ours.items():
        if hasattr(layer, "crs"):
            assert (theirs[name]["fields"], theirs[name]["rows"]) == (layer.fields().names(), layer.featureCount())
            if theirs[name]["bounds"] and not layer.extent().isNull():
                box = layer.extent()
                bounds = [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]
                assert theirs[name]["bounds"] == pytest.approx(bounds, rel=1e-6)
