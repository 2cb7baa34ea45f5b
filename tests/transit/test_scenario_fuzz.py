"""Whatever is done to a scenario file, it is refused by name, read as it was, or read with a word on what changed."""

import contextlib
import math
import sqlite3
from pathlib import Path

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st

from tests.feed_files import feed, trips
from tests.fuzzing import damaged, fuzz, refusal_naming
from tests.scenarios import Plane, blob, import_scenario
from tests.tables import said
from transit_planner_plugin.core.errors import PlannerError
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.declare.parameters import Takes
from transit_planner_plugin.planning.scenario_settings import remembered
from transit_planner_plugin.tools.catalogue import ALGORITHMS
from transit_planner_plugin.transit.line_settings import LineDefaults
from transit_planner_plugin.transit.scenario import layout
from transit_planner_plugin.transit.scenario.header import Header
from transit_planner_plugin.transit.scenario.reading import read_scenario

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

TEXTS = [None, "", "x", "1", "3", "t0", "t1", "R#1", "R#2", "00:00", "08:03", "999:59", "８：０７", "-1", b"\xff"]
NUMBERS = [None, "", "x", 0, 1, 2, -1, 7, 0.5, 1e-9, 10**6, 2**63 - 1, 1e308, math.inf, b"\xff"]
WKTS = (
    "POINT(139.015 35)|POINT(0 0)|POINT(35 139)|POINT EMPTY|MULTIPOINT(139 35, 139.01 35)|LINESTRING EMPTY"
    "|LINESTRING(139 35, 139 35)|LINESTRING(139.02 35, 139 35)|LINESTRING(139 35, 139.01 35.01, 139 35)"
    "|LINESTRING(139 35, 139.03 35)|LINESTRING(139 35, 130 30)|MULTILINESTRING((139 35, 139.01 35), (140 35, 141 35))"
    "|POLYGON((139 35, 139.01 35.01, 139.01 35, 139 35.01, 139 35))|GEOMETRYCOLLECTION(POINT(139 35))"
)
SHAPES = [None, "x", 1, b"", blob("POINT(139 35)")[:-3], *map(blob, WKTS.split("|"))]
TABLES = [*layout.TIMETABLE, *layout.DETAILS]


def statements(prefix=""):
    """Each is one wrong thing done to one table, with its values."""
    for table in TABLES:
        name = prefix + table.name
        fields = {field.name: TEXTS if field.kind is layout.Kind.TEXT else NUMBERS for field in table.fields}
        fields.update({} if table.shape is layout.Shape.NONE else {"geom": SHAPES})
        listed = ", ".join(fields)
        yield from ((f"drop table {name}",), (f"delete from {name}",), (f"insert into {name} (fid) values (99)",))
        for fid in (1, 3):
            yield (f"delete from {name} where fid = {fid}",)
            yield (f"insert into {name} (fid, {listed}) select fid + 50, {listed} from {name} where fid = {fid}",)
        for field, values in fields.items():
            yield (f"alter table {name} rename column {field} to gone",)
            yield from ((f"update {name} set {field} = ? where fid % 50 = 1", value) for value in values)


def make(folder):
    """Two ways of a route, of which one trip has frequencies; and a transfer. Returns the file's bytes."""
    files = trips((0, "1@08:00 2@08:05 3@08:10"), (1, "3@08:20 2@08:25 1@08:30"), (0, "1@09:00 2@09:04 3@09:10"))
    files["agency"] = "agency_id,agency_name,agency_url,agency_timezone\nA,Town,https://town.example,Asia/Tokyo\n"
    files["frequencies"] = "trip_id,start_time,end_time,headway_secs\nt2,09:00:00,11:00:00,1800\n"
    files["transfers"] = "from_stop_id,to_stop_id,transfer_type,min_transfer_time\n1,2,2,600\n"
    import_scenario(folder / "office.gpkg", Path(feed(folder / "office.zip", **files)))
    return (folder / "office.gpkg").read_bytes()


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzz")
    return folder / "office.gpkg", make(folder), read(folder / "office.gpkg")[0]


def place(table, crs):
    """The tools' projection refuses the same."""
    if not (np.abs(shapely.get_coordinates(table.geometry)) <= (360, 90)).all():
        raise table.error("It is not on the Earth.")
    return Plane(np.array([139, 35])).place(table)


def read(path):
    """All that a tool's figures can depend on, and what the run said."""
    record = Record()
    timetable = read_scenario(path, LineDefaults(), None, place, record, Monitor()).timetable
    found = [timetable.transfers]
    for route, pattern in timetable.patterns:
        times_s, line = np.dstack(pattern.runs.arrays[:2]), pattern.alignment
        assert len(pattern.stops) == len(line.chainage_m) > 1 and pattern.trip_count > 0
        assert all(np.isfinite(own).all() for own in (times_s, pattern.stop_xy, line.xy, line.length_m))
        assert times_s.min() >= 0 and times_s.max() < 1e8
        assert not any(stop.is_station for stop in pattern.stops)
        stops = [(stop.id, stop.name, stop.parent, *np.round(stop.xy)) for stop in pattern.stops]
        found += [route.id, route.name, route.route_type, route.agency, pattern.direction, round(line.length_m), stops]
        found += [[trip.block for trip in pattern.runs.trips], [own.tolist() for own in pattern.runs.arrays]]
    ids = [own for _, pattern in timetable.patterns for own in pattern.trip_ids]
    assert len(set(ids)) == len(ids)
    return found, said(record)


def carry_out(sound, edits):
    path, data, _ = sound
    path.write_bytes(data)
    with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("pragma synchronous = off")
        for statement, *values in edits:
            with contextlib.suppress(sqlite3.Error):  # an earlier edit took its table or its row's number
                database.execute(statement, values)
    return path


def check(path, clean, *, may_differ=True):
    with refusal_naming("office"):
        found, words = read(path)
        assert found == clean or (may_differ and "as they were saved" not in words), words


@fuzz
@given(st.lists(st.sampled_from(list(statements())), min_size=1, max_size=3))
def test_edits(sound, edits):
    check(carry_out(sound, edits), sound[2])


@fuzz
@given(st.sampled_from(list(statements(layout.SAVED))))
def test_damage_to_the_hidden_copies_is_never_carried_out_as_an_edit(sound, damage):
    check(carry_out(sound, [damage]), sound[2], may_differ=False)


@fuzz
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 255)), min_size=1, max_size=3))
def test_damaged_bytes(sound, edits):
    path, data, clean = sound
    used = np.flatnonzero(np.frombuffer(data, np.uint8))  # most of a small database is empty
    path.write_bytes(damaged(data, [(used[at * 7919 % len(used)], value) for at, value in edits]))
    with contextlib.suppress(PlannerError):  # the damage may be in the name that a refusal gives
        found, words = read(path)
        assert found == clean or "as they were saved" not in words


@pytest.mark.parametrize("value", [-(10**20), 1e20, math.nan, math.inf, "x", [1], {}])
def test_an_impossible_setting_is_not_remembered(value):
    numbers = (Takes.NUMBER, Takes.INTEGER, Takes.CHOICE)
    for one in (one for kind in ALGORITHMS for one in kind().parameters() if one.takes in numbers):
        assert remembered(Header("office", settings={one.name: value}), one) == one.default, one.name
        if one.takes is Takes.CHOICE:
            assert remembered(Header("office", settings={one.name: len(one.options)}), one) == one.default


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("update routes set first_time = '999:59' where fid = 1", "feature 1: Its headway must be"),
        ("update routes set trips = 1000000 where fid = 1", "feature 1: Its headway must be"),
        ("update routes set run_min = 1e308 where fid = 1", "feature 1: Its running time is more than"),
        ("update stops set location_type = 1 where fid = 2", "feature 2: It is a stop"),
        ("alter table frequencies rename column trip_id to gone", "There is no field “trip_id”"),
        ("update saved_routes set headway_min = 2", "is damaged"),
        (
            "insert into frequencies select null, 't2', '0:00', '999:00', 1, 0 from stop_times",
            "frequencies”, feature 7: It makes more than",
        ),
    ],
)
def test_what_long_searches_found(sound, statement, words):
    with pytest.raises(PlannerError, match=words):
        read(carry_out(sound, [(statement,)]))


def test_a_field_that_no_other_kind_of_change_covers_is_named(sound):
    edits = [("update routes set route_type = 2",), ("delete from transfers",)]
    assert "changed: routes.route_type, transfers." in read(carry_out(sound, edits))[1]


def test_a_file_with_no_checksum_and_fewer_copies_opens_whole(sound):
    edits = [
        ("delete from scenario where key = 'checksum'",),
        *((f"drop table saved_{t.name}",) for t in layout.DETAILS),
    ]
    found, words = read(carry_out(sound, edits))
    assert found == sound[2] and "as they were saved" in words


@pytest.mark.parametrize("share", [0, 0.001, 0.3, 0.6, 0.97])
def test_a_file_that_was_cut_short_is_refused(sound, share):
    path, data, _ = sound
    path.write_bytes(data[: int(share * len(data))])
    with pytest.raises(PlannerError, match=r"“office\.gpkg” is not a scenario, or is damaged"):
        read(path)
