import csv
import io
import zipfile
from pathlib import Path

import pytest
from pytest import approx
from qgis.core import QgsProcessingContext, QgsProcessingException

from tests.feeds import imported, made
from tests.layers import column, layer, reprojected
from tests.validators import CLEAN, findings, needs_validators

pytestmark = pytest.mark.usefixtures("plugin")

# The corporate number is that of the operator in Toyama's own feed.
JAPANESE = {
    "GTFS_JP": True,
    "AGENCY_NAME": "富山市",
    "AGENCY_READING": "とやまし",
    "AGENCY_URL": "www.example.jp/バス",
    "CORPORATE_NUMBER": "７２３０-００１０-０２０３２",
    "FARE": 200,
}
BACKWARDS = "stop_time_with_arrival_before_previous_departure_time"


def drawn(**fields):
    """A line of 3 km that runs both ways, and a loop of 4 km."""
    lines = ["LINESTRING(0 0, 2000 0, 2000 1000)", "LINESTRING(0 0, 0 -1000, -1000 -1000, -1000 0, 0 0)"]
    fields = {"name": ["東線", "循環線"], "よみがな": ["ひがしせん", "ｼﾞｭﾝｶﾝｾﾝ"], "headway_min": [30, 60], **fields}
    spots = ["0 0", "1000 10", "2000 1000", "-1000 -1000"]
    names = {"name": ["駅前", "髙島①", "さくら", "病院"], "よみがな": ["えきまえ", "たかしまいち", None, "びょういん"]}
    return {
        "ROUTES": layer("routes", "LineString", lines, **fields),
        "STOPS": layer("stops", "Point", [f"POINT({xy})" for xy in spots], stop_id=["01", "1", "C", "D"], **names),
    }


def exported(**parameters):
    return made("exportgtfs", "OUTPUT TRIPS LEFT_OUT REPORT", **{"START_DATE": "2027-04-01", **parameters})


def rows(result, file, *fields):
    with zipfile.ZipFile(result["OUTPUT"]) as archive:
        found = csv.DictReader(io.StringIO(archive.read(f"{file}.txt").decode(), newline=""))
        return [tuple(row[field] for field in fields) for row in found]


def test_drawn_lines_become_a_timetable():
    result = exported(**drawn(), BUS_SPEED=30, DWELL_TIME=20, SERVICE_START="22:00", SERVICE_HOURS=3)
    assert [result[name] for name in ("ROUTE_COUNT", "STOP_COUNT", "TRIP_COUNT")] == [2, 4, 6 + 6 + 3]
    assert result["VEHICLE_KM"] == approx(12 * 3 + 3 * 4, rel=1e-3)
    calls = rows(result, "stop_times", "stop_id", "departure_time", "pickup_type", "drop_off_type")
    assert calls[15:18] == [("01", "24:30:00", "0", "1"), ("1", "24:32:20", "0", "0"), ("C", "24:36:40", "1", "0")]
    assert [call[0] for call in calls[18:21] + calls[-3:]] == ["C", "1", "01", "01", "D", "01"]
    # The origin of the layers' CRS.
    assert tuple(map(float, rows(result, "stops", "stop_lon", "stop_lat")[0])) == approx((139 + 5 / 6, 36), abs=1e-7)
    assert rows(result, "agency", "agency_timezone", "agency_lang") == [("Asia/Tokyo", "ja")]
    assert column(result["TRIPS"], "arrives")[5] == "24:36:40"
    assert "before you publish" in result["said"]
    assert "<td>22–24</td><td>00</td>" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_drawn_lines_are_worth_the_same_after_a_feed():
    homes = layer("homes", "Point", ["POINT(2000 900)", "POINT(1000 200)", "POINT(-1000 -900)"], people=[50, 70, 90])
    town = {"DEMAND": homes, "WEIGHT_FIELD": "people", "HUBS": layer("hubs", "Point", ["POINT(0 50)"])}
    back = imported(exported(**drawn())["OUTPUT"])
    first = made("evaluateplan", "OUTPUT", **town, **drawn())
    again = made(
        "evaluateplan", "OUTPUT", **town, ROUTES=back["LINES"], STOPS=back["OUTPUT"], PATTERNS=back["PATTERNS"]
    )
    assert first["RIDERS"] > 0
    for figure in ("OBJECTIVE", "RIDERS", "VEHICLES", "VEHICLE_KM", "MEAN_MINUTES"):
        assert again[figure] == approx(first[figure], rel=1e-6)


def test_times_can_be_whole_minutes():
    result = exported(**drawn(), BUS_SPEED=30, DWELL_TIME=20, WHOLE_MINUTES=True)
    assert rows(result, "stop_times", "arrival_time")[:3] == [("07:00:00",), ("07:02:00",), ("07:07:00",)]


def test_the_calendar_has_its_weekdays_and_closed_days():
    result = exported(**drawn(), WEEKDAYS=1, CLOSED_DAYS="令和9年5月3日、2027/5/1 2027-05-04, 2030-01-01")
    assert rows(result, "calendar", "friday", "saturday", "end_date") == [("1", "0", "20280331")]
    assert rows(result, "calendar_dates", "date") == [("20270503",), ("20270504",)]
    assert "260 days of service" in Path(result["REPORT"]).read_text(encoding="utf-8")


def test_the_same_plan_gives_the_same_bytes_and_another_a_new_version():
    results = [exported(**drawn(), FARE=fare) for fare in (100, 100, 200)]
    assert Path(results[0]["OUTPUT"]).read_bytes() == Path(results[1]["OUTPUT"]).read_bytes()
    assert rows(results[0], "feed_info", "feed_version") != rows(results[2], "feed_info", "feed_version")


def test_the_crs_does_not_matter():
    plan = drawn()
    own, other = exported(**plan), exported(**{**plan, "ROUTES": reprojected(plan["ROUTES"], "EPSG:3857")})
    for file, field in (("stop_times", "arrival_time"), ("shapes", "shape_pt_lat"), ("stops", "stop_lon")):
        assert rows(own, file, field) == rows(other, file, field)


@needs_validators
@pytest.mark.parametrize("options", [{}, {"WHOLE_MINUTES": True, "FARE": 0, "CLOSED_DAYS": "2027-05-03"}])
def test_the_validators_find_nothing(options):
    found = findings(exported(ROUTES=drawn(name=["East line", "Town loop"])["ROUTES"], **options)["OUTPUT"])
    assert found["errors"] == found["breaches"] == []


@needs_validators
@pytest.mark.parametrize("edition", ["v3", "v4"])
def test_a_whole_gtfs_jp_feed_passes_both_editions(edition):
    result = exported(**drawn(), **JAPANESE)
    assert result["said"] == ""
    assert findings(result["OUTPUT"], edition=edition) == CLEAN
    assert ("循環線", "ジュンカンセン") in rows(result, "translations", "field_value", "translation")


@needs_validators
def test_what_gtfs_jp_lacks_is_named():
    result = exported(**drawn(よみがな=["ひがしせん", None]), GTFS_JP=True, AGENCY_NAME="みどりバス")
    assert all(words in result["said"] for words in ("have none: 循環線.", "corporate number", "a fare"))
    found = findings(result["OUTPUT"], edition="v3")
    assert found["errors"] == [] and len(found["japanese"]) >= 3


@needs_validators
@pytest.mark.parametrize(
    ("file", "old", "new", "error"),
    [
        ("stops", "\nD,", "\nX,", "foreign_key_violation"),
        (
            "stop_times",
            "07:00:00,07:00:00",
            "09:00:00,09:00:00",
            BACKWARDS,
        ),
        ("agency", "Asia/Tokyo", "Tokyo", "invalid_timezone"),
    ],
)
def test_the_validators_do_find_a_broken_feed(file, old, new, error, tmp_path):
    with zipfile.ZipFile(exported(**drawn())["OUTPUT"]) as good, zipfile.ZipFile(tmp_path / "bad.zip", "w") as bad:
        for name in good.namelist():
            text = good.read(name).decode()
            bad.writestr(name, text.replace(old, new) if name == f"{file}.txt" else text)
    found = findings(tmp_path / "bad.zip")
    assert error in found["errors"] and found["breaches"]


@needs_validators
def test_awkward_names_and_places_stay_valid():
    names = ['a, "b"', "two\nlines\t", "<b>=1+1", "opposite"]
    line = "LINESTRING(-71.3 -30, -71.3 -30, -71.29999999 -30, -71.28 -30)"
    spots = ["POINT(-71.3001 -30)", "POINT(-71.29 -30.0001)", "POINT(-71.2799 -30)", "POINT(-71.29 -29.9999)"]
    result = exported(
        ROUTES=layer("routes", "LineString", [line], "EPSG:4326", name=["<i>\r\n1"]),
        STOPS=layer("stops", "Point", spots, "EPSG:4326", name=names, stop_id=["a\nb", "a b", "c,", "'"]),
        FARE=1.5,
        CURRENCY="usd",
    )
    found = findings(result["OUTPUT"])
    assert found["errors"] == found["breaches"] == []
    assert {name for (name,) in rows(result, "stops", "stop_name")} == {'a, "b"', "two lines", "＜b＞=1+1", "opposite"}
    assert rows(result, "fare_attributes", "price", "currency_type") == [("1.50", "USD")]
    assert "Etc/GMT+5, is a guess" in result["said"]
    assert "<b>=" not in Path(result["REPORT"]).read_text(encoding="utf-8")


@needs_validators
@pytest.mark.parametrize(
    "name", ["toyama/gtfs_jp_maidohaya.zip", "coquimbo/gtfs_coquimbo.zip", "caltrain/caltrain_gtfs_2018.zip"]
)
def test_an_imported_network_is_exported_whole(name, data):
    first = imported(data / name)
    result = exported(ROUTES=first["LINES"], STOPS=first["OUTPUT"], PATTERNS=first["PATTERNS"])
    found, again = findings(result["OUTPUT"]), imported(result["OUTPUT"])
    assert found["errors"] == found["breaches"] == []
    assert "spaced evenly" in result["said"] and "stopping patterns" not in result["said"]
    for figure in ("STOP_COUNT", "TRIP_COUNT"):
        assert first[figure] == result[figure] == again[figure]
    assert again["VEHICLE_KM"] == approx(first["VEHICLE_KM"], rel=0.02)
    assert sorted(column(again["LINES"], "run_min")) == approx(sorted(column(first["LINES"], "run_min")), abs=0.01)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"AGENCY_URL": "none yet"}, "not a web address"),
        ({"TIMEZONE": "Tokyo"}, "not a time zone"),
        ({"LANGUAGE": "日本語"}, "not a language code"),
        ({"CURRENCY": "dollars"}, "not a currency code"),
        ({"CORPORATE_NUMBER": "7230001002033"}, "not a corporate number"),
        ({"END_DATE": "2027-03-31"}, "must not be before the first"),
        ({"END_DATE": "2027-04-02", "WEEKDAYS": 3}, "would run on no day"),
        ({"CLOSED_DAYS": "Christmas"}, "Christmas"),
    ],
)
def test_mistakes_are_caught_before_the_run(change, message, qgis_app):
    algorithm = qgis_app.processingRegistry().createAlgorithmById("transitplanner:exportgtfs")
    parameters = {**drawn(), "OUTPUT": "TEMPORARY_OUTPUT", "START_DATE": "2027-04-01", **change}
    ok, text = algorithm.checkParameterValues(parameters, QgsProcessingContext())
    assert not ok and message in text


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"trips": [5, 500]}, "feature 2: Its last bus"),
        ({"headway_min": [0.001, 30.0]}, "feature 1: Its headway must be"),
    ],
)
def test_an_absurd_timetable_names_its_line_and_keeps_the_old_feed(fields, message, tmp_path):
    (tmp_path / "feed.zip").write_text("old")
    with pytest.raises(QgsProcessingException, match=message):
        exported(**drawn(**fields), OUTPUT=str(tmp_path / "feed.zip"))
    assert (tmp_path / "feed.zip").read_text() == "old"


def test_a_fare_outside_japan_needs_its_currency():
    busan = layer("routes", "LineString", ["LINESTRING(129.04 35.11, 129.06 35.15)"], "EPSG:4326")
    with pytest.raises(QgsProcessingException, match="Enter the currency"):
        exported(ROUTES=busan, FARE=1500)
