import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from tests.layers import column, layer, reprojected, run

pytestmark = pytest.mark.usefixtures("plugin")


def plan(**more):
    squares = [f"POLYGON(({x - 50} -50, {x + 50} -50, {x + 50} 50, {x - 50} 50, {x - 50} -50))" for x in (1000, 3000)]
    parameters = {
        "NETWORK": layer("roads", "LineString", ["LINESTRING(0 0, 3000 0)"]),
        "DEMAND": layer("mesh", "Polygon", squares, people=["1,000", "５００"], old=[300, 100], young=[100, 0]),
        "WEIGHT_FIELD": "people",
        "CANDIDATES": layer("sites", "Point", ["POINT(0 0)"]),
        **dict.fromkeys(("OUTPUT", "LINKS", "ALLOCATION"), "TEMPORARY_OUTPUT"),
    }
    return run({**parameters, **more}, "transitplanner:hubsandlinks")


def test_every_cost_and_speed_reaches_the_model_in_any_crs():
    roads = reprojected(layer("roads", "LineString", ["LINESTRING(0 0, 3000 0)"]), "EPSG:6668")
    costs = {"HUB_COST": 7, "BUS_COST_PER_KM": 50, "SERVICE_HOURS": 10, "VALUE_OF_TIME": 600, "TRIP_RATE": 0.5}
    result = plan(NETWORK=roads, BUS_SPEED=20, WALK_SPEED=4, MIN_HEADWAY=15, MAX_HEADWAY=15, **costs)
    by_hand = 7 + 10 * 50 * 3 * 4 + 300 * (1000 * 1 / 20 + 500 * 3 / 20 + 1500 / 8)
    assert (result["OBJECTIVE"], result["HEADWAY"]) == approx((by_hand, 15), rel=2e-4)
    assert column(result["LINKS"], "load") == approx([750, 250])
    assert column(result["ALLOCATION"], "ride_min") == approx([3, 9], rel=2e-4)
    assert column(result["ALLOCATION"], "old") == [300, 100]


def test_a_plan_with_no_bus_has_an_empty_layer_of_links():
    result = plan(CANDIDATES=None)
    assert (result["HEADWAY"], result["LINKS"].featureCount(), result["SITE_COUNT"]) == (None, 0, 2)


@pytest.mark.parametrize("typed", ["1,000; 300", "1000,300", "1,000, 300", "１０００、３００", "1000 300"])
def test_the_groups_values_may_be_typed_in_several_ways(typed):
    result = plan(GROUP_FIELDS=["old", "young"], GROUP_VALUES=typed, BUDGET=20_000)
    hourly = 0.29 * ((600 * 500 + 300 * 1000 + 100 * 300) * 1 + (400 * 500 + 100 * 1000) * 3)
    assert result["OBJECTIVE"] == approx(20_000 + hourly / 2, rel=2e-4)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        ({"GROUP_FIELDS": ["old"]}, "one value of time for each group"),
        ({"GROUP_FIELDS": ["old"], "GROUP_VALUES": "high"}, "are not all numbers"),
        ({"BUS_SPEED": 1}, "the bus speed more than that"),
        ({"MIN_HEADWAY": 30, "MAX_HEADWAY": 20}, "not less than the shortest"),
        ({"NO_BUS_VALUES": "footway"}, "choose the field"),
    ],
)
def test_mistakes_are_explained(mistake, message):
    with pytest.raises(QgsProcessingException, match=message):
        plan(**mistake)
