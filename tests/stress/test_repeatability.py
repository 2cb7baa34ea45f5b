"""The same question gets the same answer."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingFeedback

from tests.layers import algorithm, figures, reprojected, usual_outputs
from tests.stress import town
from tests.stress.runs import KINDS, attempt, content

pytestmark = pytest.mark.usefixtures("plugin")
THREADED = [tool for tool, kind in KINDS.items() if not kind.NEEDS_QGIS]
OF_LAYERS = [tool for tool in THREADED if tool not in ("sampledata", "importgtfs", "importmesh")]


def in_a_new_thread(tool, parameters):
    """As the toolbox runs it. Returns the figures and what OUTPUT holds."""
    made, context, feedback = algorithm(tool).create(), QgsProcessingContext(), QgsProcessingFeedback()
    assert made.prepare(parameters, context, feedback)
    with ThreadPoolExecutor(1) as pool:
        result = pool.submit(made.runPrepared, parameters, context, feedback).result()
    made.postProcess(context, feedback)
    layer = context.getMapLayer(result["OUTPUT"])
    return figures(result), content(result["OUTPUT"] if layer is None else layer)


@pytest.mark.parametrize("tool", THREADED)
def test_ten_runs_in_background_threads_give_one_plan(tool, clean, tmp_path):
    parameters = {**town.inputs(tool, tmp_path), **usual_outputs(tool)}
    expected = clean(tool).figures, content(clean(tool).result["OUTPUT"])
    for _ in range(10):
        assert in_a_new_thread(tool, parameters) == expected


@pytest.mark.parametrize("tool", sorted(KINDS.keys() - set(THREADED)))
def test_three_runs_on_the_main_thread_give_one_picture(tool, tmp_path):
    inputs = town.inputs(tool, tmp_path)
    made = [attempt(tool, inputs, {"OUTPUT": str(tmp_path / f"{n}.png")}).result["OUTPUT"] for n in range(3)]
    assert len(set(content(made))) == 1


def reversed_features(layer):
    copy = layer.clone()
    copy.dataProvider().truncate()
    copy.dataProvider().addFeatures([QgsFeature(feature) for feature in reversed(list(layer.getFeatures()))])
    return copy


CHANGES = {
    "order": reversed_features,
    "degrees": lambda layer: reprojected(layer, "EPSG:6668") if layer.isSpatial() else layer,
    "web mercator": lambda layer: reprojected(layer, "EPSG:3857") if layer.isSpatial() else layer,
}


@pytest.mark.parametrize("tool", OF_LAYERS)
@pytest.mark.parametrize("change", CHANGES)
def test_feature_order_and_crs_change_no_figure(tool, change, clean, tmp_path):
    inputs = town.inputs(tool, tmp_path)
    changed = {name: CHANGES[change](one) for name, one in inputs.items() if hasattr(one, "crs")}
    outcome = attempt(tool, {**inputs, **changed})
    assert (outcome.refusal, outcome.figures) == ("", pytest.approx(clean(tool).figures, rel=1e-6))
