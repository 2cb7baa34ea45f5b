"""Importing and exporting GTFS from the zip in `qgis_process`."""

from pytest import approx

from tests.feeds import feed, trips
from tests.layers import column
from tests.validators import findings, needs_validators


def import_feed(profile, path, folder):
    outputs = {name: folder / f"{path.stem}_{name}.gpkg" for name in ("OUTPUT", "LINES", "PATTERNS")}
    return profile.run("transitplanner:importgtfs", {"FEEDS": path, **outputs})


@needs_validators
def test_a_feed_goes_in_and_out_through_files(profile, tmp_path):
    runs = trips((0, "1@8:00 2@8:03 3@8:10"), (0, "1@8:30 2@8:33 3@8:40"), (1, "3@23:55 1@24:04"))
    feed(tmp_path / "town.zip", **runs)
    first = import_feed(profile, tmp_path / "town.zip", tmp_path)
    plan = {"ROUTES": first["LINES"], "STOPS": first["OUTPUT"], "PATTERNS": first["PATTERNS"]}
    profile.run("transitplanner:exportgtfs", {**plan, "START_DATE": "2027-04-01", "OUTPUT": tmp_path / "again.zip"})
    found = findings(tmp_path / "again.zip")
    assert found["errors"] == found["warnings"] == found["breaches"] == []
    again = import_feed(profile, tmp_path / "again.zip", tmp_path)
    assert (again["SERVICE_DATE"], again["VEHICLE_KM"]) == ("2027-04-01", approx(first["VEHICLE_KM"]))
    assert column(again["LINES"], "last_time") == ["08:30", "23:55"]
    # The way back passes the second stop without calling.
    assert column(again["PATTERNS"], "stop_id") == list("123321")
    assert column(again["PATTERNS"], "minutes") == [0, 3, 10, 0, None, 9]
