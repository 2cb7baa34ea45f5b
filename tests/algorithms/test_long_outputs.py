"""An output of many chunks is the same as one that QGIS takes in one go."""

import contextlib
import sqlite3

import pytest

from scripts.profile import in_geopackage
from tests.layers import column, layer, opened, run
from transit_planner_plugin.gis import delivery, writing

pytestmark = pytest.mark.usefixtures("plugin")
IDS = {"numbers": [2**40 + n for n in range(25)], "texts": ["駅'); --", '"', "007", *"abcdefghijklmnopqrstuv"]}
# Two hold the time of day. In the third an older GDAL may leave the number of rows open, so QGIS is asked for that.
UNSTEADY = ("gpkg_contents", "layer_styles", "gpkg_ogr_contents")


def homes(ids):
    """One has no geometry, so some pairs have a reason and no cost."""
    return layer(
        "homes", "Point", [None if n == 20 else f"POINT({n * n} {n})" for n in range(25)], code=list(map(str, ids))
    )


def dump(path):
    with contextlib.closing(sqlite3.connect(path)) as database:
        schema = database.execute("select type, name, sql from sqlite_master order by name").fetchall()
        tables = [name for kind, name, _ in schema if kind == "table" and name not in UNSTEADY]
        rows = {name: sorted(map(repr, database.execute(f"select * from [{name}]"))) for name in tables}
        return schema, rows, database.execute("select f_table_name, styleName from layer_styles").fetchall()


@pytest.mark.parametrize(("ids", "table"), [("numbers", ""), ("texts", "行列 1")])
def test_a_long_table_of_a_geopackage_is_as_qgis_writes_it(ids, table, tmp_path, monkeypatch):
    filled, fill = [], delivery.fill_table
    monkeypatch.setattr(delivery, "fill_table", lambda *given: filled.append(fill(*given)))
    dumps = []
    for chunk in (1000, 400):
        monkeypatch.setattr(writing, "_CHUNK", chunk)
        path = tmp_path / str(chunk) / "Cost's-table.gpkg"
        output = in_geopackage(path, table) if table else str(path)
        given = {"ORIGINS": homes(IDS[ids]), "ORIGIN_ID_FIELD": "code", "OUTPUT": output}
        written = run(given, "transitplanner:travelmatrix")["OUTPUT"]
        assert opened(written).featureCount() == 625 and column(written, "cost").count(None) == 49
        dumps.append(dump(path))
    assert len(filled) == 1 and dumps[0] == dumps[1]


@pytest.mark.parametrize("name", ["", "people.gpkg", "people.shp"])
def test_no_row_keeps_anything_of_an_earlier_chunk(name, tmp_path, monkeypatch):
    found = []
    for chunk in (1000, 7):
        monkeypatch.setattr(writing, "_CHUNK", chunk)
        output = str(tmp_path / f"{chunk}{name}") if name else "TEMPORARY_OUTPUT"
        places = [None if n % 3 else f"POINT({n} 0)" for n in range(25)]
        far = [place and place.replace(" 0)", " 90000)") for place in places]
        given = {"ORIGINS": layer("homes", "Point", ["POINT(0 0)", *far]), "OUTPUT": "TEMPORARY_OUTPUT"}
        given["NETWORK"] = layer("roads", "LineString", ["LINESTRING(0 0, 100 0)"])
        written = opened(run({**given, "LEFT_OUT": output}, "transitplanner:travelmatrix")["LEFT_OUT"])
        found.append([(feature.attributes(), feature.geometry().asWkt()) for feature in written.getFeatures()])
    assert found[0] == found[1] and len(found[0]) == 25 and sum("(" in shape for _, shape in found[0]) == 9
