"""The zip in the real desktop."""

from pathlib import Path

import pytest

from scripts import desktop


@pytest.fixture(scope="module")
def seen(archive, tmp_path_factory):
    if not desktop.is_available():
        pytest.skip("the QGIS desktop or xvfb-run is not installed")
    return desktop.run(Path(__file__).with_name("desktop_script.py"), archive, tmp_path_factory.mktemp("desktop"))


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
