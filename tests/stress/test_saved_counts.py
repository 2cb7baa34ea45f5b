"""However the table of riders was saved, a comparison is the same."""

import pytest
from qgis.core import QgsVectorLayer

from tests.counted_town import FILES, HOMES, RIDERS, timetable
from tests.layers import column, layer
from tests.stress.runs import attempt

pytestmark = pytest.mark.usefixtures("plugin")


@pytest.fixture(scope="module")
def compared(tmp_path_factory):
    folder = tmp_path_factory.mktemp("counts")
    homes = layer("homes", "Point", [f"POINT({x} {y})" for x, y in HOMES], "EPSG:4326", people=[9000, 7000, 8000])
    given = {"SCENARIO": timetable(folder / "feed.zip"), "DEMAND": homes, "WEIGHT_FIELD": "people"}

    def compare(name, opened=str):
        (folder / name).write_bytes(FILES[name])
        outcome = attempt("comparescenarios", {**given, "COUNTS": opened(folder / name)})
        assert not outcome.refusal, outcome.refusal
        routes = outcome.result["BY_ROUTE"]
        assert dict(zip(column(routes, "route_id"), column(routes, "observed"))) == RIDERS
        return outcome.figures

    return compare, compare("clean.csv")


@pytest.mark.parametrize("name", FILES)
def test_a_file(name, compared):
    compare, clean = compared
    assert compare(name) == clean


@pytest.mark.parametrize("name", ["Shift_JIS.csv", "zeros lost.csv", "thousands.csv"])
def test_a_layer_of_delimited_text(name, compared):
    compare, clean = compared
    assert compare(name, lambda path: QgsVectorLayer(f"{path.as_uri()}?geomType=none", name, "delimitedtext")) == clean
