"""The zip in the real desktop. The screenshots stay in the test's temporary folder."""

import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from scripts.profile import program

# No news feed and no font downloads, so that the desktop asks nothing of the network.
OFFLINE = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
[fonts]
downloadMissingFonts=false
"""


@pytest.fixture(scope="module")
def seen(archive, tmp_path_factory):
    if not (shutil.which("xvfb-run") and shutil.which("qgis")):
        pytest.skip("the QGIS desktop or xvfb-run is not installed")
    folder = tmp_path_factory.mktemp("desktop")
    for version in (3, 4):
        settings = folder / "profiles" / "default" / "QGIS" / f"QGIS{version}.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        settings.write_text(OFFLINE)
    script = Path(__file__).with_name("desktop_script.py")
    desktop = [program("qgis"), "--nologo", "--noversioncheck", "--profiles-path", folder, "--code", script]
    environment = {
        **os.environ,
        "QT_QPA_PLATFORM": "xcb",
        "DESKTOP_TEST_FOLDER": str(folder),
        "DESKTOP_TEST_ZIP": str(archive),
    }
    environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
    command = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "timeout", "-s", "KILL", "240", *desktop]
    done = subprocess.run(
        command, env=environment, cwd=folder, capture_output=True, text=True, timeout=300, check=False
    )
    assert done.returncode == 0, done.stderr
    found = json.loads((folder / "seen.json").read_text(encoding="utf-8"))
    assert "error" not in found, found["error"]
    return found


def test_ten_runs_in_the_background_thread_give_the_answer(seen):
    assert ["3 sites capture" in log and "proven optimal" in log for log in seen["logs"]] == [True] * 10


def test_the_results_arrive_styled_and_an_empty_left_out_layer_does_not_arrive(seen):
    assert seen["added"] == {
        "Chosen sites": ["RuleRenderer", True],
        "All sites": ["RuleRenderer", True],
        "Flows": ["RuleRenderer", False],
    }


def test_the_cancel_button_ends_the_run_and_adds_nothing(seen):
    assert "The run was cancelled" in seen["cancelled"]
    assert (seen["added_by_cancelled"], seen["tasks"]) == (0, 0)


def test_sites_are_drawn_above_flows(seen):
    order = [name for name in seen["order"] if name in ("Chosen sites", "All sites", "Flows", "Stations", "Population")]
    assert order == ["Chosen sites", "All sites", "Flows", "Stations", "Population"]


def test_the_log_is_free_of_noise(seen):
    assert "not compatible" not in seen["logs"][0]


def test_results_written_to_geopackages_load_whole_and_styled(seen):
    assert seen["from_files"] == [["RuleRenderer", 3], ["RuleRenderer", 24], ["RuleRenderer", 23]]
