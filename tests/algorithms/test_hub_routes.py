import pytest
from pytest import approx
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingException,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from tests.layers import column, layer, opened, reprojected, run

pytestmark = pytest.mark.usefixtures("plugin")
PLAN = ("OUTPUT", "ROUTES", "STOPS")


def town(crs="EPSG:6677"):
    roads = layer(
        "roads", "LineString", ["LINESTRING(0 0, 1500 0, 3000 0)", "LINESTRING(1500 -2500, 1500 0, 1500 2000)"]
    )
    homes = layer("homes", "Point", ["POINT(3000 30)", "POINT(1500 2000)", "POINT(1530 -2400)"], people=[900, 400, 5])
    return {"NETWORK": reprojected(roads, crs), "DEMAND": reprojected(homes, crs), "WEIGHT_FIELD": "people"}


def plan(**more):
    hub = {"CANDIDATES": layer("sites", "Point", ["POINT(0 0)"]), "EFFORT": 0.3}
    return run({**town(), **hub, **dict.fromkeys(PLAN, "TEMPORARY_OUTPUT"), **more}, "transitplanner:hubsandroutes")


def evaluated(result, **more):
    layers = {"HUBS": result["OUTPUT"], "ROUTES": result["ROUTES"], "STOPS": result["STOPS"]}
    return run({**town(), **layers, "OUTPUT": "TEMPORARY_OUTPUT", **more}, "transitplanner:evaluateplan")


def test_every_cost_and_speed_reaches_both_tools():
    roads = layer("roads", "LineString", ["LINESTRING(0 0, 3000 0)"])
    homes = layer("homes", "Point", ["POINT(3000 100)", "POINT(0 700)"], people=[1000, 10])
    shared = {"NETWORK": roads, "DEMAND": homes, "HUB_COST": 7, "BUS_COST_PER_KM": 50, "VEHICLE_COST": 900, "FARE": 150}
    shared.update(
        SERVICE_HOURS=10, VALUE_OF_TIME=600, TRIP_RATE=0.5, WALK_SPEED=4, MAX_WALK=600, LAYOVER=9, PEAK_SHARE=20
    )
    shared.update(BUS_SPEED=30, DWELL_TIME=60, DRT_COST=800, DRT_WAIT=20, SERVICE_START="6:30", STOP_SPACING=2500)
    result = plan(**shared, MIN_HEADWAY=15, MAX_HEADWAY=15)
    by_hand = 7 + 50 * 40 * 6 + 900 * 3 + 500 * 10 * (1.5 + 7.5 + 7) + 5 * (800 + 10 * (20 + 1.4 * 0.7 * 2))
    assert (result["OBJECTIVE"], evaluated(result, **shared)["OBJECTIVE"]) == approx((by_hand, by_hand), rel=2e-4)
    assert (result["REVENUE"], column(result["ROUTES"], "peak_load")) == (approx(75_000), approx([12.5, 12.5]))
    assert column(result["ROUTES"], "first_time") == ["06:30", "06:31"]


@pytest.mark.parametrize(
    ("suffix", "crs"), [("gpkg", "EPSG:6677"), ("shp", "EPSG:6677"), ("shp", "EPSG:4326"), ("geojson", "EPSG:4326")]
)
def test_a_saved_plan_keeps_its_cost(tmp_path, suffix, crs):
    result = plan(**town(crs), HUB_COST=777, **{name: str(tmp_path / f"{name}.{suffix}") for name in PLAN})
    assert result["ROUTE_COUNT"] > 0
    assert evaluated(result, **town(crs))["OBJECTIVE"] == approx(result["OBJECTIVE"], rel=1e-7)


def colours_across(routes, x):
    """The colours met along a vertical through the map, each with its pixel rows from the street."""
    view = QgsMapSettings()
    routes.setLabelsEnabled(False)
    view.setLayers([routes])
    view.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:6677"))
    view.setOutputSize(QSize(400, 400))
    view.setOutputDpi(254)
    view.setExtent(QgsRectangle(x - 200, -200, x + 200, 200))
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    met = [job.renderedImage().pixelColor(200, row).name() for row in range(400)]
    rows = {name: [row - 199.5 for row in range(400) if met[row] == name] for name in set(met) - {"#ffffff"}}
    return sorted(sum(each) / len(each) for each in rows.values() if len(each) > 4)


@pytest.mark.parametrize(("suffix", "crs"), [("gpkg", "EPSG:6677"), ("shp", "EPSG:4326")])
def test_routes_are_drawn_side_by_side_only_where_they_share_the_street(tmp_path, suffix, crs):
    drawn = layer("routes", "LineString", ["LINESTRING(0 0, 1500 0, 3000 0)", "LINESTRING(0 0, 1500 0, 1500 2000)"])
    given = {"OUTPUT": layer("sites", "Point", ["POINT(0 0)"]), "ROUTES": reprojected(drawn, crs), "STOPS": None}
    routes = opened(evaluated(given, LINES=str(tmp_path / f"lines.{suffix}"))["LINES"])
    assert colours_across(routes, 700) == approx([-4.5, 4.5], abs=1)
    assert colours_across(routes, 2300) == approx([0], abs=1)
    at = routes.fields().indexOf("stretches")
    routes.dataProvider().changeAttributeValues({f.id(): {at: "0 0 3 0 9"} for f in routes.getFeatures()})
    first, second = colours_across(routes, 700)  # as after an edit that took vertices away
    assert second - first == approx(9, abs=1)


def test_a_plan_with_no_bus_can_be_valued_and_be_a_baseline():
    walking, riding = plan(FLEET=0), plan()
    assert walking["ROUTES"].featureCount() == 0
    assert evaluated(walking)["OBJECTIVE"] == approx(walking["OBJECTIVE"])
    compared = evaluated(riding, BASELINE_ROUTES=walking["ROUTES"], BASELINE_STOPS=walking["STOPS"])
    assert compared["SAVING"] == approx(walking["OBJECTIVE"] - riding["OBJECTIVE"])
    assert column(compared["OUTPUT"], "change")[0] == "gain"


def test_an_edited_headway_changes_the_wait():
    result = plan()
    before, routes = column(evaluated(result)["OUTPUT"], "wait_min")[0], result["ROUTES"]
    at = routes.fields().indexOf("headway_min")
    routes.dataProvider().changeAttributeValues({f.id(): {at: 2 * f["headway_min"]} for f in routes.getFeatures()})
    assert column(evaluated(result)["OUTPUT"], "wait_min")[0] == approx(2 * before)


@pytest.mark.parametrize(
    ("mistake", "message"),
    [
        ({"MIN_HEADWAY": 7, "MAX_HEADWAY": 9}, "No clock-face headway"),
        ({"MAX_ROUTE_KM": 0.5}, "longest route must be longer"),
        ({"SERVICE_START": "early"}, "not a time"),
        ({"BUS_SPEED": 1}, "the bus speed more than that"),
        ({"NO_BUS_VALUES": "footway"}, "choose the field"),
    ],
)
def test_mistakes_are_explained(mistake, message):
    with pytest.raises(QgsProcessingException, match=message):
        plan(**mistake)
