"""The zip in `qgis_process`, from files as they are published to a plan."""

import csv

from pytest import approx

from tests.layers import column


def test_barts_workbook_and_feed_lead_to_a_flow_capture_plan(profile, data, tmp_path):
    folder = data / "bart"
    files = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "LINES", "PATTERNS")}
    feed = profile.run(
        "transitplanner:importgtfs", {"FEEDS": folder / "bart_gtfs_2018.zip", "DATE": "2018-06-06", **files}
    )
    assert feed["SERVICE_DATE"] == "2018-06-06"
    od = profile.run(
        "transitplanner:importod",
        {
            "INPUT": folder / "Ridership_201806.xlsx",
            "ROWS_ARE": 1,
            "ZONES": feed["OUTPUT"],
            "CODES": folder / "stations.csv",
            "CODE_FIELD": "od_code",
            "OUTPUT": tmp_path / "od.gpkg",
        },
    )["OUTPUT"]
    with (folder / "od_weekday_2018_06.csv").open() as file:
        expected = {(row["origin"], row["destination"]): float(row["trips"]) for row in csv.DictReader(file)}
    pairs = zip(column(od, "origin_id"), column(od, "destination_id"))
    assert dict(zip(pairs, column(od, "flow"))) == approx(expected, abs=1e-3)

    plan = profile.run(
        "transitplanner:flowcapture",
        {
            "CANDIDATES": feed["OUTPUT"],
            "SITE_ID_FIELD": "stop_id",
            "NETWORK": feed["LINES"],
            "OD": od,
            "COUNT": 3,
            "OUTPUT": tmp_path / "plan.gpkg",
            "SITES": tmp_path / "sites.gpkg",
            "LEFT_OUT": tmp_path / "left.gpkg",
        },
    )
    assert (plan["STATUS"], plan["TOTAL_FLOW"], column(plan["LEFT_OUT"], "id")) == (
        "optimal",
        approx(420_286, abs=1),
        [],
    )
    # Embarcadero meets exactly the trips that use it or cross the bay.
    west = {
        "EMBR",
        "MONT",
        "POWL",
        "CIVC",
        "16TH",
        "24TH",
        "GLEN",
        "BALB",
        "DALY",
        "COLM",
        "SSAN",
        "SBRN",
        "SFIA",
        "MLBR",
    }
    crossing = sum(n for (a, b), n in expected.items() if "EMBR" in (a, b) or (a in west) != (b in west))
    alone = dict(zip(column(plan["SITES"], "site_id"), column(plan["SITES"], "flow_alone")))
    assert alone["EMBR"] == approx(crossing, abs=1) and plan["OBJECTIVE"] > crossing
