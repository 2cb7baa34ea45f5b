"""The `intercitynetwork` parameters reach the tool, and its legend names the data's modes."""

import pytest
from pytest import approx
from qgis.core import QgsExpression, QgsVectorLayer

from tests.layers import column, layer, opened, run, saved
from transit_planner_plugin.gis.styles import KEY_ONLY

pytestmark = pytest.mark.usefixtures("plugin")
ALGORITHM = "transitplanner:intercitynetwork"
ODD = "l'{air} \\ <b>"


def parameters(**more):
    """A slow service too small for the demand, beside a fast one."""
    supply = {"a": ["A", "B"], "b": ["B", "A"], "kind": ["バス", ODD], "t": [10, 5], "d": [100, 50], "e": [0, 25]}
    drawn = ["LINESTRING(0 0, 500 300, 1000 0)", "LINESTRING(1000 0, 0 0)"]
    names = ("FROM", "TO", "MODE", "TIME", "FIXED_COST", "VARIABLE_COST", "CAPACITY")
    return {
        "CITIES": layer("cities", "Point", ["POINT(0 0)", "POINT(1000 0)"], code=["A", "B"]),
        "CITY_ID_FIELD": "code",
        "SERVICES": layer("services", "LineString", drawn, **supply, seats=[40, None]),
        **{f"{name}_FIELD": field for name, field in zip(names, [*supply, "seats"])},
        "OD": layer("od", "None", origin=["A"], destination=["B"], q=[50], c=[50]),
        "FLOW_FIELD": "q",
        "COST_FIELD": "c",
        "ELASTICITY": -1,
        "VALUE_OF_TIME": 60,
        "RECOVERY": 2,
        "BUDGET": 300,
        "OUTPUT": "TEMPORARY_OUTPUT",
        **more,
    }


def assert_each_mode_has_its_own_lane(services):
    rules = [rule for rule in services.renderer().rootRule().children()[::-1] if rule.filterExpression() != KEY_ONLY]
    assert [rule.label().split(" (")[0] for rule in rules] == ["バス", ODD]
    assert not any(QgsExpression(rule.filterExpression()).hasParserError() for rule in rules)
    assert [[f["mode"] for f in services.getFeatures(rule.filterExpression())] for rule in rules] == [["バス"], [ODD]]
    assert len({abs(rule.symbol().symbolLayer(0).offset()) for rule in rules}) == 2


def test_lines_keep_their_shape_and_fields():
    result = run(parameters(STAGES="TEMPORARY_OUTPUT", STAGE_SERVICES="TEMPORARY_OUTPUT", STAGE_COUNT=3), ALGORITHM)
    assert result["OBJECTIVE"] == approx(70**2 / 2, rel=1e-3)
    assert column(result["OUTPUT"], "passengers") == approx([40, 30], rel=1e-3)
    assert column(result["OUTPUT"], "seats") == [40, None]
    assert next(result["OUTPUT"].getFeatures()).geometry().vertexAt(1).y() == approx(300, abs=1e-3)
    assert column(result["STAGES"], "scale") == [1, 1.5, 2]
    assert_each_mode_has_its_own_lane(result["OUTPUT"])


def test_no_network_gives_an_empty_layer_and_the_shortfall():
    result = run(parameters(BUDGET=60, TRIPS="TEMPORARY_OUTPUT", STAGE_SERVICES="TEMPORARY_OUTPUT"), ALGORITHM)
    assert (result["OUTPUT"].featureCount(), result["SHORTFALL"], column(result["TRIPS"], "trips")) == (0, 40, [0])


def test_the_zip_reads_a_spreadsheets_file_and_saves_the_style(profile, tmp_path):
    given = parameters(OUTPUT=tmp_path / "services.gpkg", REPORT=tmp_path / "report.html")
    for name in ("CITIES", "OD"):
        given[name] = saved(given[name], tmp_path / f"{name}.gpkg")
    given["SERVICES"] = tmp_path / "services.csv"
    text = f"a;b;kind;t;d;e;seats\r\nＡ;B;バス;10;100;0;40\r\n\r\nB;A;{ODD};5;50,0;25;-\r\n"
    given["SERVICES"].write_bytes(text.encode("cp932"))
    assert profile.run(ALGORITHM, given)["OBJECTIVE"] == approx(70**2 / 2, rel=1e-3)
    assert_each_mode_has_its_own_lane(opened(given["OUTPUT"]))
    assert "&lt;b&gt;" in given["REPORT"].read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["temporary", "GeoPackage", "delimited text", "filtered CSV"])
def test_services_without_geometry_give_the_plan_of_their_csv(kind, tmp_path):
    drawn = parameters()["SERVICES"]
    table = layer("services", "None", (), "", **{field: column(drawn, field) for field in drawn.fields().names()})
    csv = saved(table, tmp_path / "services.csv")
    services = {
        "temporary": table,
        "GeoPackage": saved(table, tmp_path / "services.gpkg"),
        "delimited text": QgsVectorLayer(f"file://{csv}?geomType=none", "services", "delimitedtext"),
        "filtered CSV": f"{csv}|subset=a <> 'Z'",
    }
    results = [run(parameters(SERVICES=given), ALGORITHM)["OUTPUT"] for given in (csv, services[kind])]
    assert column(results[1], "passengers") == approx(column(results[0], "passengers"))
    assert results[1].crs().authid() == "EPSG:6677"
    assert results[1].extent().width() == approx(1000)


def test_the_samples_cities_have_their_money_in_yen(tmp_path):
    made = run(dict.fromkeys(("OUTPUT", "CITIES", "CITY_OD", "MODES"), "TEMPORARY_OUTPUT"), "transitplanner:sampledata")
    given = {"CITIES": made["CITIES"], "CITY_ID_FIELD": "city_id", "OD": made["CITY_OD"], "MODES": made["MODES"]}
    run({**given, "MAX_GAP": 5, "OUTPUT": "TEMPORARY_OUTPUT", "REPORT": str(tmp_path / "report.html")}, ALGORITHM)
    assert "with a consumer surplus of ¥" in (tmp_path / "report.html").read_text(encoding="utf-8")
