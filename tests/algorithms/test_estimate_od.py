import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from tests.feeds import made
from tests.layers import Log, abcd, column, layer, run

pytestmark = pytest.mark.usefixtures("plugin")


def estimate(**parameters):
    zones = layer(
        "zones",
        "Point",
        [f"POINT({x} 0)" for x in range(0, 4000, 1000)],
        code=list("ABCD"),
        people=[100, 200, 150, 50],
        jobs=[1, 1, 1, 2],
    )
    return made(
        "estimateod",
        "OUTPUT LINES LEFT_OUT",
        **{"ZONES": zones, "ZONE_ID_FIELD": "code", "WEIGHT_FIELD": "people", **parameters},
    )


def totals(result, field):
    ids, flow = np.array(column(result["OUTPUT"], field)), np.array(column(result["OUTPUT"], "flow"))
    return [flow[ids == zone].sum() for zone in sorted(set(ids))]


def test_totals_and_the_mean_length_are_met_and_other_tools_know_it_is_an_estimate():
    result = estimate(TRIP_RATE=2, ATTRACTION_FIELD="jobs", MEAN_LENGTH=1400)
    assert totals(result, "origin_id") == approx([200, 400, 300, 100], rel=1e-5)
    assert totals(result, "destination_id") == approx([200, 200, 200, 400], rel=1e-5)
    od = result["OUTPUT"]
    length_m = [1000 * abs(ord(a) - ord(b)) for a, b in zip(column(od, "origin_id"), column(od, "destination_id"))]
    assert np.average(length_m, weights=column(od, "flow")) == approx(1400, rel=1e-3) and min(length_m) > 0
    assert sum(column(result["LINES"], "flow")) == approx(1000)
    run(abcd(OD=od), feedback=(log := Log()))
    assert "estimated, not observed" in log.warnings[0]


def test_counts_are_added_up_and_alightings_scaled():
    counts = layer(
        "counts", "None", code=list("AABCDZ"), 乗車人数=[10, 20, 30, 30, 10, 9], 降車人数=[0, 20, 60, 60, 60, 0]
    )
    result = estimate(COUNTS=counts)
    assert totals(result, "origin_id") == approx([30, 30, 30, 10], rel=1e-5)
    assert totals(result, "destination_id") == approx([10, 30, 30, 30], rel=1e-5)
    assert column(result["LEFT_OUT"], "amount") == [9]
    assert "scaled to the starts" in result["said"] and "No mean trip length" in result["said"]


def test_distances_follow_the_network_and_a_zone_on_an_island_is_listed():
    roads = layer(
        "roads", "LineString", ["LINESTRING(0 0, 0 500, 1000 500, 1000 0, 2000 0)", "LINESTRING(3000 0, 3000 900)"]
    )
    result = estimate(NETWORK=roads, INTERNAL=True)
    assert column(result["OUTPUT"], "distance_m")[:3] == approx([1000, 2000, 3000], rel=1e-3)
    assert (column(result["LEFT_OUT"], "id"), result["TOTAL_FLOW"]) == (["D"], approx(450))


def test_small_pairs_can_be_dropped_and_their_share_is_told():
    result = estimate(MIN_FLOW=20)
    assert min(column(result["OUTPUT"], "flow")) >= 20 and "were not written" in result["said"]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"MEAN_LENGTH": 1.4}, "nearest that does is about 1,0"),
        ({"COUNTS": lambda: layer("c", "None", code=["A", "B"], boardings=[9, 1])}, "No table fits"),
        ({"COUNTS": lambda: layer("c", "None", code=["A"], n=[1])}, "boardings field among: code, n"),
        ({"TRIP_RATE": 0}, "more than 0"),
    ],
)
def test_mistakes_name_their_cause(change, message):
    with pytest.raises(QgsProcessingException, match=message):
        estimate(**{name: value() if callable(value) else value for name, value in change.items()})
