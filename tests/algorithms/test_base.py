"""What the base algorithm does for every tool, tried through `flowcapture`."""

import csv
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRenderContext,
)

from scripts.profile import in_geopackage
from tests.layers import Log, abcd, column, layer, opened, reprojected, run, saved
from transit_planner_plugin.gis import writing

pytestmark = pytest.mark.usefixtures("plugin")


def legend(source):
    found = opened(source)
    return [item.label() for item in found.renderer().legendSymbolItems()]


def drawn(source):
    """How many symbols each feature gets."""
    found, context = opened(source), QgsRenderContext()
    renderer = found.renderer().clone()
    renderer.startRender(context, found.fields())
    counts = []
    for feature in found.getFeatures():
        context.expressionContext().setFeature(feature)
        counts.append(len(renderer.symbolsForFeature(feature, context)))
    renderer.stopRender(context)
    return counts


def tables_in(path):
    with closing(sqlite3.connect(path)) as database:
        return {name for (name,) in database.execute("select table_name from gpkg_contents")} - {"layer_styles"}


@pytest.mark.parametrize("suffix", ["", ".gpkg", ".shp", ".geojson"])
def test_outputs_are_styled_labelled_and_aliased_even_when_written_twice(suffix, tmp_path):
    folder = tmp_path / "計画 o'clock"
    folder.mkdir()
    for _ in range(2):
        result = run(
            abcd(
                **{
                    name: str(folder / f"{name}{suffix}") if suffix else "TEMPORARY_OUTPUT"
                    for name in ("OUTPUT", "FLOWS")
                }
            )
        )
    chosen = opened(result["OUTPUT"])
    assert (legend(chosen), chosen.labelsEnabled()) == (["New site"], True)
    assert chosen.attributeDisplayName(chosen.fields().lookupField("flow_only")) == "Trips that only this site captures"
    assert drawn(result["FLOWS"]) == [2, 1, 1]


def test_each_output_is_in_the_crs_of_its_input():
    parameters = abcd(FLOWS="TEMPORARY_OUTPUT")
    result = run({**parameters, "NETWORK": reprojected(parameters["NETWORK"], "EPSG:6668")})
    assert [result[name].crs().authid() for name in ("OUTPUT", "FLOWS")] == ["EPSG:6677", "EPSG:6668"]
    point = next(result["OUTPUT"].getFeatures()).geometry().asPoint()
    assert (point.x(), point.y()) == pytest.approx((2000, 0), abs=1e-3)


def test_every_row_of_an_input_with_a_fid_field_reaches_the_geopackage(tmp_path):
    network = layer("railway", "LineString", ["LINESTRING(0 0, 3000 0)"], fid=[7], FLOW=["mine"])
    flows = run(abcd(NETWORK=network, FLOWS=str(tmp_path / "flows.gpkg")))["FLOWS"]
    assert column(flows, "flow") == [120, 100, 130]
    assert (column(flows, "in_fid"), column(flows, "in_FLOW")) == ([7] * 3, ["mine"] * 3)


def test_text_stays_text_in_the_report_the_labels_and_a_spreadsheet(tmp_path):
    names = ["<script>", "=1+1", "'); --", "-12"]
    stations = layer("<b>", "Point", [f"POINT({n}000 0)" for n in range(4)], code=list("ABCD"), name=names)
    result = run(
        abcd(
            CANDIDATES=stations,
            COUNT=4,
            SITES=str(tmp_path / "sites.csv"),
            REPORT=str(tmp_path / "new" / "report.html"),
        )
    )
    assert sorted(column(result["OUTPUT"], "name")) == sorted(names)
    report = Path(result["REPORT"]).read_text(encoding="utf-8")
    assert "&lt;script&gt;" in report
    assert "<script" not in report
    with open(result["SITES"], encoding="utf-8-sig") as file:
        assert {row["name"] for row in csv.DictReader(file)} == {"<script>", "'=1+1", "'); --", "-12"}


@pytest.mark.parametrize(
    ("encoding", "separator", "title"),
    [("utf-8", ",", ""), ("cp932", ",", ""), ("utf-16", "\t", ""), ("cp932", ";", "駅間OD表\n\n")],
)
def test_an_od_file_reads_alike_however_it_was_saved(encoding, separator, title, tmp_path):
    stations = layer("駅", "Point", [f"POINT({n}000 0)" for n in range(3)], code=["髙島", "01", "1"])
    text = title + "出発,到着,利用\n髙島,01,１２\n01,1,5\n".replace(",", separator)
    (tmp_path / "od.csv").write_bytes(text.encode(encoding))
    fields = {"ORIGIN_FIELD": "出発", "DESTINATION_FIELD": "到着", "FLOW_FIELD": "利用"}
    result = run(abcd(CANDIDATES=stations, OD=str(tmp_path / "od.csv"), **fields))
    assert (result["OBJECTIVE"], column(result["OUTPUT"], "site_id")) == (17, ["01"])


def test_the_garbled_field_names_that_the_dialog_offers_for_shift_jis_work(tmp_path):
    (tmp_path / "od.csv").write_bytes("出発駅コード,到着,利用者\nA,B,12\n".encode("cp932"))
    od = opened(tmp_path / "od.csv")
    assert (
        run(abcd(OD=od, **dict(zip(("ORIGIN_FIELD", "DESTINATION_FIELD", "FLOW_FIELD"), od.fields().names()))))[
            "OBJECTIVE"
        ]
        == 12
    )


def test_a_selection_or_a_filter_on_a_csv_layer_is_respected(tmp_path):
    (tmp_path / "od.csv").write_text("origin,destination,trips\nA,B,12\nA,C,5\n")
    od = QgsProject.instance().addMapLayer(opened(tmp_path / "od.csv"))
    od.selectByExpression("destination = 'C'")
    assert run(abcd(OD=QgsProcessingFeatureSourceDefinition(od.id(), True)))["TOTAL_FLOW"] == 5
    od.setSubsetString("destination = 'B'")
    assert run(abcd(OD=od))["TOTAL_FLOW"] == 12
    QgsProject.instance().removeMapLayer(od.id())


def test_an_invalid_polygon_is_no_obstacle():
    bow_tie = "POLYGON((-9 -9, 9 9, 9 -9, -9 9, -9 -9))"
    zones = layer("zones", "Polygon", [bow_tie, "POLYGON((990 0, 1010 0, 1000 9, 990 0))"])
    assert run(abcd(ZONES=zones, OD=layer("od", "None", origin=[1], destination=[2], trips=[8])))["OBJECTIVE"] == 8


def test_what_is_left_out_is_listed_and_logged():
    stations = layer(
        "stations", "Point", ["POINT(0 0)", "POINT(1000 0)", "POINT(2000 50000)", "POINT(3000 0)"], code=list("ABCD")
    )
    log = Log()
    left = run(abcd(CANDIDATES=stations, LEFT_OUT="TEMPORARY_OUTPUT"), feedback=log)["LEFT_OUT"]
    assert list(zip(column(left, "layer"), column(left, "id"), column(left, "amount"))) == [
        ("stations", "C", None),
        ("od", "C → D", 30),
    ]
    assert column(left, "distance_m") == [pytest.approx(50_000, rel=1e-3), None]
    assert "more than 2,000 m from the network" in log.warnings[0]


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_an_output_may_not_overwrite_an_input(suffix, tmp_path):
    path = saved(abcd()["NETWORK"], tmp_path / f"railway{suffix}")
    before = Path(path).read_bytes()
    with pytest.raises(QgsProcessingException, match="would overwrite “railway”"):
        run(abcd(NETWORK=path, FLOWS=path))
    assert Path(path).read_bytes() == before


def test_outputs_may_share_a_geopackage_with_an_input_but_not_a_table(tmp_path):
    path = tmp_path / "town.gpkg"
    network = saved(abcd()["NETWORK"], path) + "|layername=town"
    result = run(abcd(NETWORK=network, OUTPUT=in_geopackage(path, "chosen"), FLOWS=in_geopackage(path, "flows")))
    assert (tables_in(path), legend(result["OUTPUT"])) == ({"town", "chosen", "flows"}, ["New site"])
    with pytest.raises(QgsProcessingException, match="would overwrite “Chosen sites”"):
        run(abcd(OUTPUT=in_geopackage(path, "same"), FLOWS=in_geopackage(path, "same")))


@pytest.mark.parametrize("name", ["FLOWS", "REPORT"])
def test_an_output_that_cannot_be_written_is_refused_before_any_other_is(name, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="cannot be written to"):
        run(abcd(OUTPUT=str(tmp_path / "chosen.gpkg"), **{name: str(tmp_path / "file" / "x.html")}))
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


@pytest.mark.parametrize("percent", [0, 20, 50, 90, 93, 97, 100])
def test_cancel_leaves_no_result_behind(percent, tmp_path, monkeypatch):
    monkeypatch.setattr(writing, "_CHUNK", 1)
    shared = tmp_path / "shared.gpkg"
    saved(abcd()["NETWORK"], shared)
    log, context = Log(), QgsProcessingContext()
    log.progressChanged.connect(lambda done: done >= percent and log.cancel())
    outputs = {
        "OUTPUT": str(tmp_path / "a.gpkg"),
        "SITES": str(tmp_path / "b.shp"),
        "FLOWS": in_geopackage(shared, "flows"),
        "LEFT_OUT": "TEMPORARY_OUTPUT",
        "REPORT": str(tmp_path / "r.html"),
    }
    with pytest.raises(QgsProcessingException, match="cancelled"):
        run(abcd(**outputs), feedback=log, context=context)
    assert {path.name.split("-")[0] for path in tmp_path.iterdir()} == {"shared.gpkg"}
    assert tables_in(shared) == {"shared"}
    assert not [name for name in context.temporaryLayerStore().mapLayers() if name.startswith("Left")]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"COUNT": None}, "Enter the number of new sites"),
        ({"BUDGET": 5}, "Choose the site cost field"),
        ({"CAPTURE": 1}, "stopping patterns"),
        ({"OD": None}, "Choose the OD table"),
        ({"NETWORK": None}, "Choose the network"),
        ({"FROM_NODE_FIELD": "a"}, "both the from-node"),
    ],
)
def test_mistakes_that_show_before_the_run_are_caught_before_it(change, message, qgis_app):
    algorithm = qgis_app.processingRegistry().createAlgorithmById("transitplanner:flowcapture")
    ok, text = algorithm.checkParameterValues(abcd(**change), QgsProcessingContext())
    assert not ok
    assert message in text


def test_bad_input_gives_its_message_and_no_traceback():
    with pytest.raises(QgsProcessingException) as raised:
        run(abcd(CANDIDATES=layer("stations", "Point", [None], code=["A"])))
    assert str(raised.value).strip() == "Layer “stations”: It has no geometry. Choose a layer that shows on the map."


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda: {"CANDIDATES": layer("stations", "Point", [], code=[])}, "“stations”: It has no features"),
        (lambda: {"NETWORK": layer("rail", "LineString", ["LINESTRING(0 0, 9 0)"], "")}, "“rail”: It has no CRS"),
        (lambda: {"SITE_COST_FIELD": "price"}, "“stations”: There is no field “price”. Choose one of: code, cost."),
        (lambda: {"OUTPUT": __file__ + "/sites.gpkg"}, "“Chosen sites” cannot be written"),
    ],
)
def test_mistakes_in_the_layers_are_refused_before_the_run(change, message):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("transitplanner:flowcapture")
    ok, text = algorithm.checkParameterValues(abcd(**change()), QgsProcessingContext())
    assert not ok
    assert message in text
