"""No run harms a file that was there before, and none reports a file that is not whole."""

import contextlib
import itertools
import os
import resource
import shutil
import sqlite3
import zipfile
from pathlib import Path

import pytest
from qgis.core import (
    Qgis,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from scripts.profile import in_geopackage
from tests.feeds import made
from tests.files import Fault, contents
from tests.layers import Log, column, layer, opened, run, saved
from transit_planner_plugin.gis.summary import summary_of

pytestmark = pytest.mark.usefixtures("plugin")
FORMATS = ["gpkg", "shp", "csv", "xlsx"]


def places(count=3, **columns):
    return layer("homes", "Point", [f"POINT({100 * n} 0)" for n in range(count)], **columns or {"n": range(count)})


def matrix(origins, output, **more):
    options = {name: more.pop(name) for name in ("feedback", "context") if name in more}
    output = str(output) if isinstance(output, Path) else output
    return run({"ORIGINS": origins, "OUTPUT": output, **more}, "transitplanner:travelmatrix", **options)


def appending(path):
    target, mapping = opened(path), QgsRemappingSinkDefinition()
    mapping.setDestinationFields(target.fields())
    mapping.setDestinationWkbType(target.wkbType())
    mapping.setDestinationCrs(target.crs())
    mapping.addMappedField("cost", QgsProperty.fromField("cost"))
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.setRemappingDefinition(mapping)
    return output


def earlier_output(folder, kind):
    """An output that a run has filled with 4 rows, and how many of them the next run keeps."""
    path = folder / f"matrix.{kind.rpartition(' ')[2]}"
    if kind == "append shp":  # a shapefile needs geometry, which a matrix lacks
        return appending(saved(places(4, cost=[1.0] * 4), path)), 4
    if kind == "table gpkg":
        saved(places(), path)
        matrix(places(2), in_geopackage(path, "pairs"))
        return in_geopackage(path, "pairs"), 0
    written = matrix(places(2), path)["OUTPUT"]
    return (appending(written), 4) if kind.startswith("append") else (path, 0)


KINDS = [*FORMATS, "table gpkg", "append gpkg", "append shp", "append csv"]


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_fault_at_any_step_of_writing_leaves_all_files_as_they_were(kind, tmp_path, monkeypatch):
    from transit_planner_plugin.formats import drafts
    from transit_planner_plugin.gis import delivery, writing

    output, kept = earlier_output(tmp_path, kind)
    (report := tmp_path / "report.html").write_text("earlier")
    before = contents(tmp_path)
    steps = [(os, "replace"), (os, "fsync"), (shutil, "copyfile"), (Path, "mkdir"), (Path, "write_bytes")]
    steps += [
        (drafts, "_copy_database"),
        (writing.Features, "cells"),
        (delivery, "check_saved"),
        (delivery, "save_style"),
    ]
    fault = Fault(monkeypatch, steps)
    for at in itertools.count():
        fault.arm(at)
        try:
            result = matrix(places(), output, REPORT=str(report), LEFT_OUT=str(tmp_path / "new.csv"))
        except QgsProcessingException as error:
            assert fault.struck, error
            assert "cannot be written to" in str(error) and "Traceback" not in str(error)
            assert contents(tmp_path) == before, (at, fault.struck)
        else:
            break
    assert fault.struck is None and at > 25
    assert len(column(result["OUTPUT"], "cost")) == kept + 9
    assert not list(tmp_path.glob("~*"))


@pytest.mark.parametrize("name", ["homes.shp", "HOMES.SHP"])
def test_a_shapefile_with_geometry_is_replaced_with_all_its_parts(name, tmp_path, monkeypatch):
    def cover(count):
        return made("coverage", "", DEMAND=places(count), STOPS=places(), OUTPUT=str(tmp_path / name))["OUTPUT"]

    cover(2)
    before, fault = contents(tmp_path), Fault(monkeypatch, [(os, "replace")])
    for at in range(2 * len(before)):
        fault.arm(at)
        with pytest.raises(QgsProcessingException, match="cannot be written to"):
            cover(3)
        assert contents(tmp_path) == before
    assert {".shp", ".shx", ".dbf", ".prj", ".qml"} <= {path.suffix for path in before}
    fault.arm(None)
    assert opened(cover(3)).featureCount() == 3


@contextlib.contextmanager
def no_file_beyond(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (int(size), before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("share", [0.5, 0.9, 0.998])
@pytest.mark.parametrize("suffix", FORMATS)
def test_a_full_disk_is_an_error_and_the_earlier_file_is_whole(suffix, share, tmp_path, tmp_path_factory):
    whole = tmp_path_factory.mktemp("whole")
    matrix(places(100), whole / f"matrix.{suffix}")
    output = earlier_output(tmp_path, suffix)[0]
    before, size = contents(tmp_path), max(path.stat().st_size for path in whole.iterdir())
    with pytest.raises(QgsProcessingException, match="cannot be written to"), no_file_beyond(share * size):
        matrix(places(100), output)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("kind", KINDS)
def test_cancel_while_writing_keeps_the_earlier_file(kind, tmp_path):
    output = earlier_output(tmp_path, kind)[0]
    before, log = contents(tmp_path), Log()
    log.progressChanged.connect(lambda done: done > 92 and log.cancel())
    with pytest.raises(QgsProcessingException, match="cancelled"):
        matrix(places(80), output, feedback=log)
    assert contents(tmp_path) == before


def assert_refused(folder, origins, output, **more):
    before = contents(folder)
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        matrix(origins, output, **more)
    assert contents(folder) == before


def test_a_name_without_a_suffix_cannot_destroy_the_input(tmp_path):
    saved(places(), tmp_path / "town.gpkg")
    assert_refused(tmp_path, f"{tmp_path}/town.gpkg|layername=town", tmp_path / "town")


def test_two_spellings_of_one_output_are_refused(tmp_path):
    assert_refused(tmp_path, places(), tmp_path / "a", LEFT_OUT=str(tmp_path / "a.gpkg"))


@pytest.mark.parametrize(("given", "name"), [("homes.shp", "homes.SHP"), ("a.json.geojson", "a.json")])
def test_a_collision_is_judged_by_the_name_that_qgis_really_writes(given, name, tmp_path):
    assert_refused(tmp_path, saved(places(), tmp_path / given), tmp_path / name)


def test_a_namesakes_style_is_left_whole(tmp_path):
    homes, log = saved(places(), tmp_path / "homes.shp"), Log()
    (tmp_path / "homes.qml").write_bytes(style := b"<qgis/>")
    assert len(column(matrix(homes, tmp_path / "homes.csv", feedback=log)["OUTPUT"], "cost")) == 9
    assert (tmp_path / "homes.qml").read_bytes() == style
    assert "style of homes.csv was not saved" in "".join(log.warnings)


def test_the_file_behind_a_join_is_an_input(tmp_path):
    homes, names = places(), opened(saved(places(n=[0, 1, 2], name=list("abc")), tmp_path / "names.gpkg"))
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(names)
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    assert homes.addJoin(join)
    assert_refused(tmp_path, homes, tmp_path / "names.gpkg")


@pytest.mark.parametrize("is_embedded", [True, False])
def test_the_file_behind_a_virtual_layer_is_an_input(is_embedded, tmp_path, qgis_new_project):
    path = saved(places(), tmp_path / "homes.gpkg")
    if not is_embedded:
        QgsProject.instance().addMapLayer(QgsVectorLayer(path, "homes"))
    source = f"layer=ogr:{path}:homes&" * is_embedded
    assert_refused(tmp_path, opened(QgsVectorLayer(f"?{source}query=select * from homes", "view", "virtual")), path)
    QgsProject.instance().clear()


def test_a_geopackage_that_was_named_without_its_table_takes_a_new_one(tmp_path):
    homes = saved(places(), tmp_path / "homes.gpkg")
    assert len(column(matrix(homes, in_geopackage(homes, "pairs"))["OUTPUT"], "cost")) == 9
    assert column(f"{homes}|layername=homes", "n") == [0, 1, 2]
    assert_refused(tmp_path, homes, in_geopackage(homes, "homes"))


def test_a_locked_output_is_refused_before_solving(tmp_path):
    output, log, progress = earlier_output(tmp_path, "gpkg")[0], Log(), []
    log.progressChanged.connect(progress.append)
    with contextlib.closing(sqlite3.connect(output)) as editor:
        editor.execute("begin immediate")
        with pytest.raises(QgsProcessingException, match="close the file in other programs"):
            matrix(places(), output, feedback=log)
    assert not progress


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx"])
def test_the_layer_to_load_is_the_final_file(suffix, tmp_path):
    context, path = QgsProcessingContext(), tmp_path / f"matrix.{suffix}"
    output = QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())
    parameters = {"ORIGINS": places(), "OUTPUT": output}
    result = run(parameters, "transitplanner:travelmatrix", onFinish=lambda *_: None, context=context)
    assert list(context.layersToLoadOnCompletion()) == [result["OUTPUT"]] == [str(path)]


def test_a_field_name_or_a_text_never_becomes_a_formula(tmp_path):
    homes = places(2, note=["of:=1+1", "x"])
    homes.dataProvider().renameAttributes({0: "=2+2"})
    homes.updateFields()
    for suffix in ("csv", "ods"):
        made("coverage", "", DEMAND=homes, STOPS=places(), OUTPUT=str(tmp_path / f"out.{suffix}"))
    assert (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[0].endswith(",'=2+2")
    sheet = zipfile.ZipFile(tmp_path / "out.ods").read("content.xml").decode()
    assert "of:=1+1" in sheet and "table:formula" not in sheet


@pytest.mark.parametrize("suffix", ["csv", "ods"])
def test_a_guarded_id_is_read_back_as_it_was(suffix, tmp_path):
    homes = places(code=["-A1", "=B", "of:=C"])
    costs = matrix(homes, tmp_path / f"costs.{suffix}", ORIGIN_ID_FIELD="code")["OUTPUT"]
    for table in (costs, opened(costs)):
        plan = made("locationallocation", "OUTPUT", DEMAND=homes, DEMAND_ID_FIELD="code", COST_TABLE=table, COUNT=1)
        assert plan["OBJECTIVE"] == pytest.approx(200, rel=1e-3)


@pytest.mark.parametrize(
    "suffix", ["sqlite", "json", "geojson", "tsv", "mif", "tab", "dbf", "fgb", "gml", "kml", "ods"]
)
def test_other_formats_are_written_and_overwritten(suffix, tmp_path):
    outputs = {"OUTPUT": str(tmp_path / f"homes.{suffix}"), "SUMMARY": str(tmp_path / f"summary.{suffix}")}
    if suffix == "fgb":  # it holds no rows without geometry
        del outputs["SUMMARY"]
    for count in (2, 3):
        result = made("coverage", "", DEMAND=places(count), STOPS=places(), **outputs)
        assert len(list(opened(result["OUTPUT"]).getFeatures())) == count


@pytest.mark.parametrize("suffix", ["fgb", "kml", "gml", "geojson"])
def test_other_formats_that_are_cut_short_are_noticed(suffix, tmp_path):
    from transit_planner_plugin.gis.saved import check_saved

    path = Path(saved(places(2000), tmp_path / f"homes.{suffix}"))
    assert check_saved(path, "", 2000) == 2000
    os.truncate(path, path.stat().st_size * 9 // 10)
    with pytest.raises(OSError, match="Only a part"):
        check_saved(path, "", 2000)


@pytest.mark.skipif(Qgis.QGIS_VERSION_INT < 32400, reason="QGIS 3.22 cannot add a sheet")
def test_a_new_sheet_leaves_the_others_of_its_workbook(tmp_path):
    book = saved(places(), tmp_path / "town.xlsx")
    matrix(places(), f"ogr:dbname='{book}' table=\"pairs\"")
    assert column(f"{book}|layername=town", "n") == [0, 1, 2]
    assert opened(f"{book}|layername=pairs").featureCount() >= 9


def test_a_rerun_replaces_its_own_style_although_a_namesake_has_appeared(tmp_path):
    def cover(count):
        return made("coverage", "", DEMAND=places(count), STOPS=places(), OUTPUT=str(tmp_path / "plan.shp"))["OUTPUT"]

    saved(opened(cover(2)), tmp_path / "plan.xlsx")
    assert summary_of(opened(cover(3))).answer.startswith("3 of 3")
