"""From a register to a depot plan that plays on the map, in the toolbox and from the built zip."""

import csv

import numpy as np
import pytest
import shapely
from qgis.core import QgsDateTimeRange, QgsProcessingException, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from tests.layers import Log, column, layer, opened, reprojected, run, saved
from transit_planner_plugin.tools.sample import depots
from transit_planner_plugin.tools.sample.railway import make_railway
from transit_planner_plugin.tools.sample.town import make_streets

pytestmark = pytest.mark.usefixtures("plugin")
FIT, PLAN, TEMPORARY = "transitplanner:fitfailures", "transitplanner:depotplan", "TEMPORARY_OUTPUT"


@pytest.fixture(scope="module")
def sample():
    rng = np.random.default_rng(0)
    railway = make_railway(rng)
    return depots.layers(railway, make_streets(railway, rng), None, None, rng)


def signals(sample):
    assets = sample["ASSETS"]
    wkts = [f"POINT({x} {y})" for x, y in shapely.get_coordinates(assets.geometry)]
    return layer("signals", "Point", wkts, **{name: values.tolist() for name, values in assets.columns.items()})


def register(sample, path, japanese):
    def written(day):
        if day is None or not japanese:
            return day
        return (
            f"平成{day.year - 1988}年{day.month}月{day.day}日"
            if day.year < 2020
            else f"R{day.year - 2018}.{day.month}.{day.day}"
        )

    with path.open("w", encoding="cp932" if japanese else "utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerows(
            [["信号機台帳"], ["管理番号", "設置年月日", "故障日"]] if japanese else [sample["REGISTER"].columns]
        )
        writer.writerows((asset, *map(written, days)) for asset, *days in zip(*sample["REGISTER"].columns.values()))
    return str(path)


def two_gates(**more):
    ends = ["POINT(0 0)", "POINT(60000 0)"]
    return {
        "ASSETS": layer("gates", "Point", ends, inflow=[1400, 1200]),
        "CANDIDATES": layer("yards", "Point", ends, name=["West", "East"]),
        "WEIBULL_A": 3,
        "WEIBULL_B": 0.001,
        "BUILD_COST": 3e6,
        "UPKEEP_COST": 1e5,
        "START_DATE": "令和12年4月1日",
        "OUTPUT": TEMPORARY,
        **more,
    }


def shown(source, year, field):
    """What the temporal controller shows on 1 June of a year."""
    found, context = opened(source), QgsVectorLayerTemporalContext()
    context.setLayer(found)
    frame = QgsDateTimeRange(*(QDateTime(QDate(year, 6, day), QTime(12, 0)) for day in (1, 2)))
    return sorted(f[field] for f in found.getFeatures(found.temporalProperties().createFilterString(context, frame)))


def test_the_build_out_plays_on_the_map():
    result = run(two_gates(ALLOCATION=TEMPORARY), PLAN)
    assert column(result["OUTPUT"], "open_date")[0] == QDate(2030, 4, 1)
    assert [shown(result["OUTPUT"], year, "name") for year in (2029, 2030, 2049)] == [[], ["West"], ["East", "West"]]
    assert [shown(result["ALLOCATION"], year, "site_id") for year in (2030, 2049)] == [[1, 1], [1, 2]]


def test_a_grid_in_another_crs_costs_the_same():
    plain = two_gates(CANDIDATES=None, GRID_SIZE=3)
    turned = run({**plain, "ASSETS": reprojected(plain["ASSETS"], "EPSG:4326")}, PLAN)
    assert turned["OBJECTIVE"] == pytest.approx(run(plain, PLAN)["OBJECTIVE"], rel=1e-4)
    assert turned["OUTPUT"].crs().authid() == "EPSG:4326"


def test_a_bad_start_date_is_refused():
    with pytest.raises(QgsProcessingException, match="not a clear date"):
        run(two_gates(START_DATE="April"), PLAN)


def test_a_japanese_register_gives_the_same_fit(sample, tmp_path):
    def fitted(japanese):
        path = register(sample, tmp_path / f"{japanese}.csv", japanese)
        return run({"REGISTER": path, "END_DATE": "2025-03-31", "OUTPUT": TEMPORARY, "LEFT_OUT": TEMPORARY}, FIT)

    clean, japanese = fitted(False), fitted(True)
    assert (japanese["MODEL"], japanese["WEIBULL_A"]) == ("mixed", clean["WEIBULL_A"])
    assert clean["WEIBULL_A"] == pytest.approx(2.5, rel=0.25)
    assert column(japanese["OUTPUT"], "scale_factor") == column(clean["OUTPUT"], "scale_factor")


def test_a_register_on_the_map_goes_straight_into_the_plan():
    units = layer(
        "units",
        "Point",
        [f"POINT({x} 0)" for x in range(0, 5000, 1000)],
        installed=["H10.4.1"] * 5,
        failed=["H15.4.1", "H20.4.1", "H28.4.1", None, None],
        inflow=[1000] * 5,
    )
    fitted, log = run({"REGISTER": units, "END_DATE": "R2.4.1", "OUTPUT": TEMPORARY}, FIT)["OUTPUT"], Log()
    planned = run(
        {"ASSETS": fitted, "YEARS": 1, "PERIODS_PER_YEAR": 1, "OUTPUT": TEMPORARY, "LOSSES": TEMPORARY},
        PLAN,
        feedback=log,
    )
    assert np.multiply(column(planned["LOSSES"], "failures"), 100) == pytest.approx(column(fitted, "risk_pct"))
    assert log.warnings == []


def test_both_tools_run_from_the_zip(sample, profile, tmp_path):
    fitted = profile.run(
        FIT,
        {
            "REGISTER": register(sample, tmp_path / "台帳.csv", True),
            "ASSETS": saved(signals(sample), tmp_path / "signals.gpkg"),
            "OUTPUT": tmp_path / "fitted.gpkg",
        },
    )
    report = tmp_path / "plan.html"
    planned = profile.run(
        PLAN, {"ASSETS": fitted["OUTPUT"], "GRID_SIZE": 6, "OUTPUT": tmp_path / "plan.gpkg", "REPORT": report}
    )
    assert planned["STATUS"] == "optimal"
    assert len(column(planned["OUTPUT"], "open_period")) == planned["SITE_COUNT"] > 1
    assert "Scheme-based MIP" in report.read_text(encoding="utf-8")


def test_costs_may_fall():
    one_depot = {"YEARS": 2, "PERIODS_PER_YEAR": 1, "DISCOUNT_RATE": 0, "MAX_DEPOTS": 1}
    assert run(two_gates(COST_GROWTH=-10, **one_depot), PLAN)["DEPOT_COST"] == pytest.approx(3e6 + 1e5 + 0.9e5)
