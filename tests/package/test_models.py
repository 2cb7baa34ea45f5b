"""The shipped graphical models, run from the zip by `qgis_process`."""

import csv
import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsXmlUtils
from qgis.PyQt.QtXml import QDomDocument

from scripts.examples import CHAINS, Made
from scripts.profile import in_geopackage
from tests.layers import algorithm, column, opened
from transit_planner_plugin.core import languages
from transit_planner_plugin.core.resources import model_files
from transit_planner_plugin.gis.summary import summary_of
from transit_planner_plugin.toolbox.models import ShippedModel, read_model

pytestmark = pytest.mark.usefixtures("plugin")
SUFFIXES = {"MESH_TABLE": ".csv", "OD_TABLE": ".csv", "RIDER_TABLE": ".csv", "FEED": ".zip", "TIMETABLE": ".zip"}


@pytest.fixture(scope="module")
def sample(profile, tmp_path_factory):
    folder = tmp_path_factory.mktemp("sample")
    names = {one.output for inputs in CHAINS.values() for one in inputs.values() if isinstance(one, Made)}
    files = {name: folder / f"{name}{SUFFIXES.get(name, '.gpkg')}" for name in {"OUTPUT", *names}}
    return profile.run("transitplanner:sampledata", files)


def run_model(profile, model, inputs, folder):
    """Layers go into one GeoPackage. Returns the results without the steps' names."""
    outputs = {}
    for one in algorithm(model).destinationParameterDefinitions():
        plain = one.name().replace(":", " ")
        is_layer = one.type() == "sink"
        outputs[one.name()] = (
            in_geopackage(folder / "plan.gpkg", plain) if is_layer else folder / f"{plain}.{one.defaultFileExtension()}"
        )
    result = profile.run(f"transitplanner:{model}", {**inputs, **outputs})
    assert Path(result["map:Printed map"]).read_bytes().startswith(b"%PDF")
    return {name.partition(":")[2]: value for name, value in result.items()}


def on_the_sample(profile, model, sample, folder):
    inputs = {name: sample[one.output] if isinstance(one, Made) else one for name, one in CHAINS[model].items()}
    return run_model(profile, model, inputs, folder)


def test_each_model_is_valid_in_every_language_under_one_id():
    assert {path.stem for path in model_files()} == set(CHAINS)
    for path in model_files():
        english = QgsApplication.processingRegistry().createAlgorithmById(f"transitplanner:{path.stem}")
        languages.use("ja")
        try:
            japanese = ShippedModel(path)
        finally:
            languages.use("en")
        assert english.validate() == japanese.validate() == (True, [])
        assert japanese.name() == english.name() and not japanese.displayName().isascii()
        for ours, theirs in zip(english.parameterDefinitions(), japanese.parameterDefinitions()):
            assert ours.name() == theirs.name() and not theirs.description().isascii()


def typed(value):
    """An empty text is null in some versions of QGIS."""
    if isinstance(value, dict):
        return {name: typed(inner) for name, inner in value.items()}
    if isinstance(value, list):
        return list(map(typed, value))
    return (type(value), value) if value or isinstance(value, (int, float)) else None


@pytest.mark.parametrize("path", model_files(), ids=lambda path: path.stem)
def test_a_model_is_read_as_qgis_reads_it(path):
    document = QDomDocument()
    document.setContent(path.read_bytes())
    assert typed(read_model(path)) == typed(QgsXmlUtils.readVariant(document.documentElement()))


def test_the_models_survive_a_refresh_of_the_toolbox():
    provider = QgsApplication.processingRegistry().providerById("transitplanner")
    before = sorted(one.id() for one in provider.algorithms())
    provider.refreshAlgorithms()
    assert sorted(one.id() for one in provider.algorithms()) == before


def test_a_census_mesh_leads_to_routes_that_cover_more_people(profile, sample, tmp_path):
    result = on_the_sample(profile, "meshtobusroutes", sample, tmp_path)
    pages = (Path(result[f"Report on {when} coverage"]).read_text("utf-8") for when in ("today's", "the planned"))
    before, after = (float(re.search(r"\(([\d.]+)%\)", page.partition("<body>")[2])[1]) for page in pages)
    assert opened(result["Hubs"]).featureCount() == 4 and opened(result["Bus routes"]).featureCount() > 0
    assert 0 < before < after


def test_timetables_and_an_od_table_lead_to_the_plan_of_the_layers(profile, sample, examples, tmp_path):
    result = on_the_sample(profile, "gtfstoflowcapture", sample, tmp_path)
    direct = examples.result("flowcapture")["OUTPUT"]
    assert sorted(column(result["Chosen sites"], "name")) == sorted(column(direct, "name"))


def test_failure_records_lead_to_the_plan_of_the_two_tools(profile, sample, examples, tmp_path):
    result = on_the_sample(profile, "failurestodepots", sample, tmp_path)
    direct = examples.result("depotplan")["OUTPUT"]
    assert summary_of(opened(result["Depots"])).answer == summary_of(direct).answer


def test_a_timetable_leads_to_sites_for_people_without_a_car(profile, sample, tmp_path):
    result = on_the_sample(profile, "transittosites", sample, tmp_path)
    minutes = [own for own in column(result["Residents by site"], "cost") if own is not None]
    assert opened(result["Chosen sites"]).featureCount() == 3 and len(minutes) > 400
    assert 10 < sum(minutes) / len(minutes) < 60


def test_barts_feed_and_workbook_lead_to_a_map(profile, data, tmp_path):
    with (data / "bart" / "stations.csv").open() as file:
        codes = [f"{row['od_code']},{row['stop_id']}\n" for row in csv.DictReader(file)]
    (tmp_path / "codes.csv").write_text("code,stop_id\n" + "".join(codes))
    inputs = {
        "FEEDS": data / "bart" / "bart_gtfs_2018.zip",
        "OD_FILE": data / "bart" / "Ridership_201806.xlsx",
        "ROWS_ARE": 1,
        "COUNT": 3,
        "CODES": tmp_path / "codes.csv",
    }
    chosen = opened(run_model(profile, "gtfstoflowcapture", inputs, tmp_path)["Chosen sites"])
    assert chosen.featureCount() == 3 and "of 420,286 trips" in summary_of(chosen).answer


def test_a_towns_files_lead_to_a_paper_of_today_a_cut_and_a_new_network(profile, sample, tmp_path):
    result = on_the_sample(profile, "filestopaper", sample, tmp_path)
    table = result["Scenarios side by side"]
    assert column(table, "scenario") == ["Today", "Changed service", "New network"]
    today, cut, new = column(table, "cost")
    assert cut <= 0.9 * today and new <= today
    assert column(table, "bus_riders")[0] == pytest.approx(
        sum(map(int, column(sample["RIDER_TABLE"], "riders"))), rel=0.005
    )
    assert Path(result["Printed map"]).read_bytes().count(b"/Type /Page\n") > 3


def test_the_chain_to_bus_routes_starts_from_a_towns_values_and_scripts_keep_the_papers():
    tool, chain = algorithm("hubsandroutes"), algorithm("meshtobusroutes")
    for name in ("TRIP_RATE", "BUS_COST_PER_KM", "VEHICLE_COST", "VALUE_OF_TIME", "WALK_SPEED", "MIN_HEADWAY"):
        ours, theirs = chain.parameterDefinition(name), tool.parameterDefinition(name)
        assert ours.defaultValueForGui() == theirs.defaultValueForGui() != ours.defaultValue() == theirs.defaultValue()
        assert chain.childAlgorithm("plan").parameterSources()[name][0].parameterName() == name
