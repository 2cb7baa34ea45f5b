"""The zip in `qgis_process` on the Keio main line, against the definition of a trip's saving."""

import csv

import numpy as np
from pytest import approx

from benchmarks.corridor import KEIO_INTERCHANGES, KEIO_STATION_COST, VALUE_OF_TIME, junctions
from tests.layers import column, opened
from tests.models.test_corridor import textbook_savings
from tests.package.test_real_data import csv_rows


def test_the_plan_beats_the_real_stations_by_the_stated_amount(profile, data, tmp_path):
    lines, segments, stations = (f"{data}/keio/keio.gpkg|layername={n}" for n in ("lines", "segments", "stations"))
    entry = junctions(list(zip(*(column(segments, field) for field in ("line_id", "from_id", "to_id")))))
    trips = [(entry[int(a)], entry[int(b)], float(n)) for a, b, n in csv_rows(data / "keio" / "od_synthetic.csv")]
    with (tmp_path / "od.csv").open("w", newline="") as file:
        csv.writer(file).writerows([("origin", "destination", "trips"), *trips])
    result = profile.run(
        "transitplanner:corridorstations",
        {
            "CORRIDOR": f"{lines}|subset=line_id='keio'",
            "ZONES": stations,
            "ZONE_ID_FIELD": "station_id",
            "OD": tmp_path / "od.csv",
            "EXISTING_STATIONS": stations,
            "FIXED_STATIONS": f"{stations}|subset=station_id IN {KEIO_INTERCHANGES}",
            "STATION_COST": KEIO_STATION_COST,
            "VALUE_OF_TIME": VALUE_OF_TIME,
            "TRANSFER_PENALTY": 5,
            "REPORT": tmp_path / "report.html",
            **{name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "CHANGES", "SECTIONS")},
        },
    )
    today = dict(zip(column(result["CHANGES"], "station_id"), column(result["CHANGES"], "chainage_m")))
    assert list(today) == list(range(1, 35))
    published = [float(row[4]) for row in csv_rows(data / "keio" / "line_stations.csv") if row[0] == "keio"]
    assert list(today.values()) == approx(published, abs=10)
    x, y, volume = np.array([(today[a], today[b], n) for a, b, n in trips]).T

    def net_benefit(chainages):
        minutes = volume @ np.maximum(textbook_savings(x, y, np.array(chainages)) - 5, 0)
        return minutes / 60 * VALUE_OF_TIME - (len(chainages) - 2 - len(KEIO_INTERCHANGES)) * KEIO_STATION_COST

    planned = column(result["OUTPUT"], "chainage_m")
    assert (result["OBJECTIVE"], result["STATUS"]) == (approx(net_benefit(planned)), "optimal")
    assert result["OBJECTIVE"] > result["EXISTING_OBJECTIVE"] == approx(net_benefit(list(today.values())))
    assert {today[station] for station in KEIO_INTERCHANGES} <= set(planned)
    assert column(result["CHANGES"], "change").count("removed") == 34 - len(planned)
    assert "調布" in (tmp_path / "report.html").read_text(encoding="utf-8")
    styled = opened(result["SECTIONS"])
    assert styled.renderer().type() == "RuleRenderer"
