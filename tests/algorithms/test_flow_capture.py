"""The `flowcapture` parameters reach the tool, in the toolbox and inside a graphical model."""

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
)

from tests.layers import abcd, column, layer, opened, reprojected, run

pytestmark = pytest.mark.usefixtures("plugin")


@pytest.fixture(scope="module")
def sample(plugin):
    names = ("OUTPUT", "CANDIDATES", "RAILWAY", "ROADS", "ZONES", "OD", "ROAD_OD", "PATTERNS")
    return run(dict.fromkeys(names, "TEMPORARY_OUTPUT"), "transitplanner:sampledata")


def test_the_figures_and_the_frontier():
    result = run(abcd(COUNT=None, BUDGET=2, SITE_COST_FIELD="cost", FRONTIER="TEMPORARY_OUTPUT"))
    assert sorted(column(result["OUTPUT"], "site_id")) == ["A", "D"]
    assert [result[name] for name in ("OBJECTIVE", "BOUND", "GAP", "STATUS", "TOTAL_COST")] == [
        150,
        150,
        0,
        "optimal",
        2,
    ]
    points = set(zip(*(column(result["FRONTIER"], field) for field in ("rule", "limit", "captured"))))
    assert {("count", 1, 130), ("count", 2, 150), ("budget", 2, 150)} <= points


def test_observed_routes_take_the_flow_field():
    routes = layer("routes", "LineString", ["LINESTRING(0 0, 1500 0)", "LINESTRING(900 0, 2100 0)"], people=[4, 5])
    for field in ("FLOW_FIELD", "ROUTE_FLOW_FIELD"):
        result = run(abcd(OD=None, NETWORK=None, FLOW_ROUTES=routes, **{field: "people"}))
        assert (result["OBJECTIVE"], column(result["OUTPUT"], "site_id")) == (9, ["B"])


def test_on_the_sample_roads_the_crs_does_not_change_the_plan(sample):
    def plan(crs):
        layers = {
            name: reprojected(sample[source], crs)
            for name, source in (("CANDIDATES", "CANDIDATES"), ("NETWORK", "ROADS"), ("ZONES", "ZONES"))
        }
        fields = {
            "SITE_STATUS_FIELD": "status",
            "DIRECTION_FIELD": "oneway",
            "SPEED_FIELD": "maxspeed",
            "ZONE_ID_FIELD": "zone_id",
        }
        result = run(
            {
                **layers,
                **fields,
                "OD": sample["ROAD_OD"],
                "STRATEGY": 1,
                "CAPTURE_DISTANCE": 50,
                "COUNT": 4,
                "OUTPUT": "TEMPORARY_OUTPUT",
            }
        )
        return (
            result["STATUS"],
            result["OBJECTIVE"],
            column(result["OUTPUT"], "site_id"),
            sorted(column(result["OUTPUT"], "status")),
        )

    first = plan("EPSG:6677")
    assert (first[0], first[3]) == ("optimal", ["candidate"] * 4 + ["existing"] * 2)
    assert first == plan("EPSG:4326") == plan("EPSG:3857")


def sample_model():
    """Sample region → flow capture, with the chosen sites as the model's output."""
    source = QgsProcessingModelChildParameterSource
    region, capture = (
        QgsProcessingModelChildAlgorithm(f"transitplanner:{name}") for name in ("sampledata", "flowcapture")
    )
    region.setChildId("region")
    capture.setChildId("capture")
    for name, output in (("CANDIDATES", "OUTPUT"), ("NETWORK", "RAILWAY"), ("OD", "OD")):
        capture.addParameterSources(name, [source.fromChildOutput("region", output)])
    capture.addParameterSources("COUNT", [source.fromStaticValue(3)])
    chosen = QgsProcessingModelOutput("chosen", "chosen")
    chosen.setChildId("capture")
    chosen.setChildOutputName("OUTPUT")
    capture.setModelOutputs({"chosen": chosen})
    model = QgsProcessingModelAlgorithm("sample", "tests")
    model.addChildAlgorithm(region)
    model.addChildAlgorithm(capture)
    model.updateDestinationParameters()
    return model


@pytest.mark.parametrize("to_file", [False, True])
def test_outputs_are_styled_inside_a_graphical_model(to_file, tmp_path):
    model = sample_model()
    name = model.destinationParameterDefinitions()[0].name()
    result = run(
        {name: str(tmp_path / "chosen.gpkg") if to_file else "TEMPORARY_OUTPUT"}, model, context=QgsProcessingContext()
    )
    chosen = opened(result[name])
    assert (chosen.featureCount(), chosen.renderer().type(), chosen.labelsEnabled()) == (3, "RuleRenderer", True)
