"""QGIS ends an idle worker thread after 30 s, and a CRS that was first made in that thread dies with it."""

import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProcessingContext, QgsProcessingFeedback

from tests.layers import abcd, algorithm, run

pytestmark = pytest.mark.usefixtures("plugin")


@pytest.fixture(autouse=True)
def as_at_the_start():
    QgsCoordinateReferenceSystem.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


def in_thread(pool, tool, parameters):
    """As the toolbox runs it."""
    made, context, feedback = algorithm(tool).create(), QgsProcessingContext(), QgsProcessingFeedback()
    assert made.prepare(parameters, context, feedback)
    result = pool.submit(made.runPrepared, parameters, context, feedback).result()
    made.postProcess(context, feedback)
    return {**result, "OUTPUT": context.takeResultLayer(result["OUTPUT"])}


def end(pool):
    pool.shutdown()
    time.sleep(0.1)  # QGIS clears up after Python has let the thread go


@pytest.mark.parametrize("tool", ["sampledata", "importmesh"])
def test_a_result_can_be_used_after_its_thread_has_ended(tool, tmp_path):
    (tmp_path / "mesh.csv").write_text("KEY_CODE,population\n53394547,5\n53394548,7\n")
    first = ThreadPoolExecutor(1)
    made = in_thread(first, tool, {"INPUT": str(tmp_path / "mesh.csv"), "OUTPUT": "memory:"})["OUTPUT"]
    end(first)
    with ThreadPoolExecutor(1) as second:
        assert in_thread(second, "travelmatrix", {"ORIGINS": made, "OUTPUT": "memory:"})["PAIRS"] > 0


def test_a_run_does_not_depend_on_the_thread_of_an_earlier_one():
    first, inputs = ThreadPoolExecutor(1), abcd(OUTPUT="memory:")
    in_thread(first, "flowcapture", inputs)
    run(inputs)
    end(first)
    with ThreadPoolExecutor(1) as second:
        assert in_thread(second, "flowcapture", inputs)["OBJECTIVE"] == 130
