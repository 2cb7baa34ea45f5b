"""Every algorithm, with each of its inputs spoilt in each way: a right result, or a message that names the cause."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry

from tests.layers import column
from tests.scenarios import edit, import_scenario
from tests.stress import town
from tests.stress.runs import KINDS, PARAMETERS, attempt, files_in, having, layer_inputs

pytestmark = pytest.mark.usefixtures("plugin")


def change(layer, new_value, rows=slice(None)):
    features = list(layer.getFeatures())[rows]
    values = {feature.id(): dict(enumerate(map(new_value, feature.attributes()))) for feature in features}
    assert layer.dataProvider().changeAttributeValues(values)


def scale(factor, rows=slice(None)):
    return lambda layer: change(layer, lambda value: value * factor if type(value) in (int, float) else value, rows)


def reshape(layer, new_wkt, rows=slice(None)):
    features = list(layer.getFeatures())[rows]
    shapes = {feature.id(): QgsGeometry.fromWkt(new_wkt(feature.geometry())) for feature in features}
    assert layer.dataProvider().changeGeometryValues(shapes)


def invalid(shape):
    """An empty point, a line of no length, or a bow tie in the polygon's place."""
    box = shape.boundingBox()
    w, s, e, n = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    bow_tie = f"POLYGON(({w} {s}, {e} {n}, {e} {s}, {w} {n}, {w} {s}))"
    return ("POINT EMPTY", f"LINESTRING({w} {s}, {w} {s})", bow_tie)[int(shape.type())]


SPOILERS = {
    "empty": lambda layer: layer.dataProvider().truncate(),
    "one feature": lambda layer: layer.dataProvider().deleteFeatures(sorted(layer.allFeatureIds())[1:]),
    "all values NULL": lambda layer: change(layer, lambda value: None),
    "zeros": scale(0),
    "negative": scale(-1),
    "one negative": scale(-1, slice(1)),
    "repeated ids": lambda layer: layer.dataProvider().addFeatures([QgsFeature(one) for one in layer.getFeatures()]),
    "no geometry": lambda layer: reshape(layer, lambda shape: ""),
    "invalid geometry": lambda layer: reshape(layer, invalid, slice(1)),
    "no CRS": lambda layer: layer.setCrs(QgsCoordinateReferenceSystem()),
}
OF_GEOMETRY = ("no geometry", "invalid geometry", "no CRS")
# These make another problem, which may be solved without a word. The rest lose data, or must change nothing.
LAWFUL = ("one feature", "zeros", "repeated ids")
# A route's empty fields have stated defaults, and the register's only number is its id.
ALSO_LAWFUL = (("ROUTES", "all values NULL"), ("REGISTER", "negative"), ("REGISTER", "one negative"))


def names_the_cause(message, tool):
    """A layer or file of the town, or a setting."""
    labels = ["@", "number of new sites", *(one.label.lower() for one in PARAMETERS[tool].values())]
    return any(label in message.lower() for label in labels)


def pytest_generate_tests(metafunc):
    if "spoiler" in metafunc.fixturenames:
        cases = [
            (tool, name, spoiler)
            for tool, name, layer in layer_inputs()
            for spoiler in SPOILERS
            if layer.isSpatial() or spoiler not in OF_GEOMETRY
        ]
        metafunc.parametrize(("tool", "name", "spoiler"), cases)


def test_a_spoilt_layer(tool, name, spoiler, clean, tmp_path):
    inputs = town.inputs(tool, tmp_path)
    SPOILERS[spoiler](inputs[name])
    outcome = attempt(tool, inputs)
    if outcome.refusal:
        assert names_the_cause(outcome.refusal, tool), outcome.refusal
    elif spoiler not in LAWFUL and (name, spoiler) not in ALSO_LAWFUL:
        has_warned = set(outcome.warnings) - set(clean(tool).warnings)
        assert has_warned or outcome.figures == pytest.approx(clean(tool).figures)


@pytest.mark.parametrize("tool", ["importgtfs", "importmesh", "importod"])
@pytest.mark.parametrize("damage", ["gone", "empty", "cut short", "binary"])
def test_a_spoilt_file_is_named(tool, damage, tmp_path):
    inputs = town.inputs(tool, tmp_path)
    (path,) = tmp_path.iterdir()
    path.write_bytes({"cut short": path.read_bytes()[:19], "binary": bytes(range(256))}.get(damage, b""))
    if damage == "gone":
        path.unlink()
    assert path.stem in attempt(tool, inputs).refusal


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scenario")
    import_scenario(folder / "today.gpkg", Path(town.timetable(folder)))
    return (folder / "today.gpkg").read_bytes()


@pytest.mark.parametrize(
    ("tool", "name"), [(tool, name) for name in ("SCENARIO", "BASELINE", "ALTERNATIVES") for tool in having(name)]
)
@pytest.mark.parametrize("damage", ["gone", "cut short", "no stops"])
def test_a_spoilt_scenario_is_named(tool, name, damage, scenario, tmp_path):
    """The last kind of damage shows only once the tool runs."""
    path = tmp_path / "@spoilt.gpkg"
    if damage != "gone":
        path.write_bytes(scenario[: len(scenario) // 2] if damage == "cut short" else scenario)
    if damage == "no stops":
        edit(path, "drop table stops")
    inputs = {**town.inputs(tool, tmp_path), name: [str(path)] if name == "ALTERNATIVES" else str(path)}
    assert path.name in attempt(tool, inputs).refusal


def test_an_openstreetmap_file_that_was_cut_short_is_refused(tmp_path):
    ways = 30
    nodes = "".join(f'<node id="{n + 1}" lat="35" lon="{139 + n / 1e5}"/>' for n in range(ways + 1))
    tag = '<tag k="highway" v="primary"/>'
    roads = "".join(f'<way id="{n + 1}"><nd ref="{n + 1}"/><nd ref="{n + 2}"/>{tag}</way>' for n in range(ways))
    path = town.written(tmp_path / "roads.osm", f'<?xml version="1.0"?><osm version="0.6">{nodes}{roads[:-40]}')
    assert "damaged or incomplete" in attempt("checknetwork", {"NETWORK": f"{path}|layername=lines"}).refusal


def test_too_many_depots_are_refused_before_the_ways_between_them_are_measured(tmp_path):
    depots = town.points("@depots", [(n % 80, n // 80) for n in range(5000)], 10, code=list(range(5000)))
    refusal = attempt("schedulevehicles", {**town.inputs("schedulevehicles", tmp_path), "DEPOTS": depots}).refusal
    assert "5,002 terminals and depots, and the limit is 5,000" in refusal


@pytest.mark.parametrize("tool", having("COUNT"))
def test_a_count_above_the_number_of_sites_is_refused_with_the_number(tool, tmp_path):
    refusal = attempt(tool, {**town.inputs(tool, tmp_path), "COUNT": 999}).refusal
    assert "999" in refusal and len(set(re.findall(r"\d+", refusal))) > 1, refusal


@pytest.mark.parametrize("tool", having("BUDGET"))
def test_a_budget_below_the_cheapest_site_is_never_overspent_in_silence(tool, tmp_path):
    public = {"RECOVERY": 2} if tool == "intercitynetwork" else {}
    outcome = attempt(tool, {**town.inputs(tool, tmp_path), "BUDGET": 1, **public})
    if public:  # fares pay for the services, and the budget only for what they lack
        assert outcome.result["TOTAL_COST"] - outcome.result["TOTAL_REVENUE"] <= 1 + 1e-6
    else:
        assert "budget" in " ".join([outcome.refusal, *outcome.warnings]).lower()


@pytest.mark.parametrize("tool", KINDS)
def test_a_folder_with_spaces_and_japanese(tool, clean, tmp_path):
    folder = tmp_path / "交通 計画（令和７年度） 表"
    folder.mkdir()
    outcome, first = attempt(tool, town.inputs(tool, folder), files_in(folder, tool)), clean(tool).result["OUTPUT"]
    assert (outcome.refusal, outcome.figures) == ("", pytest.approx(clean(tool).figures))
    assert Path(outcome.result["OUTPUT"]).parent == folder
    if not isinstance(first, str):
        assert column(outcome.result["OUTPUT"], first.fields()[0].name()) == column(first, first.fields()[0].name())


@pytest.mark.parametrize("tool", KINDS)
@pytest.mark.parametrize("obstacle", ["a file for a folder", "a folder for a file", "a name too long"])
def test_an_output_that_cannot_be_written_is_named_and_no_other_is_left(tool, obstacle, tmp_path):
    (folder := tmp_path / "out").mkdir()
    outputs = files_in(folder, tool)
    last = list(outputs)[-1]
    name = Path(outputs[last]).name
    (tmp_path / "file").touch()
    (tmp_path / name).mkdir()
    blocked = {"a file for a folder": f"file/{name}", "a folder for a file": name}.get(obstacle, "x" * 300 + name)
    refusal = attempt(tool, town.inputs(tool, tmp_path), {**outputs, last: str(tmp_path / blocked)}).refusal
    assert "cannot be written" in refusal and name in refusal, refusal
    assert list(folder.iterdir()) == []
