"""OpenStreetMap's tags are free text. Whatever they hold, and however they are packed, a road gets sane rules."""

import json
import tracemalloc

import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests.fuzzing import fuzz, one_of, refusal_naming
from tests.tables import lines, travel
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.network.settings import Direction, NetworkSettings, Strategy, TravelMode
from transit_planner_plugin.network.streets import read_streets

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

ENDS, ROUND = [(0, 0), (1000, 0)], [(1000, 0), (1000, 500), (0, 500), (0, 0)]
KEYS = one_of(
    "oneway|oneway|oneway:bus|maxspeed|maxspeed|maxspeed|layer|layer|bridge|tunnel|junction|access|foot|bus"
    "|motor_vehicle|motorroad"
)
PIECES = one_of(
    "yes|no|-1|0|1|30|50|.|,|;| |-|mph|e308|e-320|nan|inf|JP:urban|roundabout|private|Ｎｏ|３|٣|²|[|]|'|\"|\\|=>"
)
VALUES = st.lists(PIECES | st.just("9" * 300), min_size=1, max_size=3).map("".join)
TAGS = st.dictionaries(KEYS, VALUES, max_size=4)
# Tags that say nothing of who may go where, although they look as if they did.
NOISE = st.dictionaries(
    one_of('note|name:ja|cycleway:oneway|maxspeed:type|a"oneway|oneway:bicycle'),
    VALUES | one_of('"oneway"=>"yes"|","access"=>"no|{"foot":"no"}|\n'),
    max_size=2,
)
MODES = st.sampled_from(TravelMode)


def hstore(tags, comma=","):
    def quoted(text):
        return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'

    return comma.join(f"{quoted(key)}=>{quoted(value)}" for key, value in tags.items())


def rules(mode=TravelMode.CAR, highway="primary", **fields):
    """Whether the direct line is open, its direction, speed and level; and the warnings."""
    roads = lines(ENDS, ROUND, highway=[highway, "primary"], **{key: [value, None] for key, value in fields.items()})
    record, settings = Record(), NetworkSettings(mode=mode, strategy=Strategy.FASTEST)
    streets = read_streets(roads, settings, record)
    assert streets.level.dtype.kind == "i" and 1 <= streets.speed_kmh[0] <= 300
    return [own[0] for own in (streets.is_open, streets.direction, streets.speed_kmh, streets.level)], record.warnings


@fuzz
@given(TAGS, NOISE, MODES)
def test_fields_and_every_packing_give_the_same_rules(tags, noise, mode):
    expected, both = rules(mode, **tags)[0], {**noise, **tags}
    for packed in (hstore(both), hstore(both, ", "), json.dumps(both)):
        found, warnings = rules(mode, other_tags=packed)
        assert found == expected and not any("other_tags" in warning for warning in warnings)


@fuzz
@given(st.permutations([("oneway", "-1"), ("name", "本町"), ("maxspeed", "30"), ("bus", "no")]), st.integers(1, 60))
def test_tags_that_were_cut_short_are_warned_of(pairs, length):
    """As a shapefile does after 254 bytes. A cut just behind a tag cannot be seen."""
    whole = hstore(dict(pairs))
    if not whole.startswith(whole[:length] + ',"') and length < len(whole):
        assert any("“roads”, feature 1" in warning for warning in rules(other_tags=whole[:length])[1])


@fuzz
@given(
    st.dictionaries(
        KEYS | one_of("highway|other_tags"),
        VALUES | st.text(max_size=5) | st.floats() | st.integers() | st.booleans() | st.dates() | st.just("[" * 2000),
        max_size=4,
    ),
    MODES,
    st.booleans(),
)
def test_any_values_leave_a_network_to_route_on(tags, mode, joins):
    columns = {"highway": ["primary"] * 2}
    columns.update({key: [value, "primary" if key == "highway" else None] for key, value in tags.items()})
    costs = travel(lines(ENDS, ROUND, **columns), ENDS, mode=mode, strategy=Strategy.FASTEST, join_crossings=joins)
    assert 0.1 < costs[0, 1] < 100 and 0.1 < costs[1, 0] < 100


RULE_WORDS = one_of(
    "access_type|denied|when|heading|backward|mode|car|using|max_speed|value|unit|mph|values|is_bridge|between"
)
NESTED = st.recursive(
    RULE_WORDS | st.floats() | st.sampled_from([None, 0, 1, 10**400]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(RULE_WORDS, inner, max_size=3),
    max_leaves=6,
)
SOUND_RULE = {"access_type": "denied", "values": ["is_bridge"], "value": 1, "max_speed": {"value": 30, "unit": "mph"}}


@fuzz
@given(
    one_of("access_restrictions|speed_limits|road_flags|level_rules"),
    st.dictionaries(RULE_WORDS, NESTED, max_size=2).map(lambda own: json.dumps([{**SOUND_RULE, **own}])) | VALUES,
)
@example("road_flags", "[" * 20_000)
def test_overtures_rules(field, text):
    columns = {"class": ["primary"] * 2, "subtype": ["road"] * 2, field: [text, None]}
    with refusal_naming("“roads”, feature 1"):
        costs = travel(lines(ENDS, ROUND, **columns), ENDS, mode=TravelMode.CAR, strategy=Strategy.FASTEST)
        assert 0.1 < costs[0, 1] < 100


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({"oneway": "['-1']"}, [True, Direction.BACKWARD, 50, 0]),
        ({"layer": "['-1', '-2']"}, [True, Direction.BOTH, 50, -1]),
        ({"access": "ＮＯ"}, [False, Direction.BOTH, 50, 0]),
        ({"motor_vehicle": False}, [False, Direction.BOTH, 50, 0]),
        ({"maxspeed": "40;30"}, [True, Direction.BOTH, 30, 0]),
        ({"maxspeed": "JP:urban"}, [True, Direction.BOTH, 50, 0]),
        ({"maxspeed": 0}, [True, Direction.BOTH, 50, 0]),
    ],
)
def test_other_spellings(tags, expected):
    assert rules(**tags) == (expected, [])


@pytest.mark.parametrize("limit", ["4040", "0.04", "-30", "3O"])
def test_a_limit_that_is_no_speed_is_named_and_not_used(limit):
    (_, _, speed_kmh, _), (warning,) = rules(maxspeed=limit)
    assert speed_kmh == 50 and "“roads”, feature 1" in warning and limit.lower() in warning


def test_one_endless_value_does_not_take_its_room_on_every_line():
    roads = lines(*[ENDS] * 500, highway=["primary"] * 500, access=["x" * 100_000, *[None] * 499])
    tracemalloc.start()
    is_open = read_streets(roads, NetworkSettings(mode=TravelMode.CAR), Record()).is_open
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert np.all(is_open) and peak < 20e6
