"""The journeys of least effort against a search of every sequence of rides."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.timetables import route
from tests.transit.test_routing import DESTINATIONS, ORIGINS, all_rides, change_s, pairs, random_timetable, random_ways
from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.transit.routing import effort
from transit_planner_plugin.transit.routing.effort import Chooser, Wishes
from transit_planner_plugin.transit.routing.links import Links, Ways
from transit_planner_plugin.transit.routing.runs import Calls
from transit_planner_plugin.transit.routing.search import Request
from transit_planner_plugin.transit.timetable import Timetable

START_S = 8 * 3600


def displaced_s(later_s):
    return min(2 * later_s if later_s >= 0 else math.inf, 1200 + abs(later_s) / 2, 2400 + 0.15 * abs(later_s))


def doors(timetable, ways, rules):
    """(origin, destination, leaving, arriving, the effort beyond that time) of the best way by each two rides."""
    rides = [ride for ride in all_rides(timetable) if ride[1] > 0]
    walks = pairs(ways.between_stops)
    step = np.array(
        [
            [
                600 + (0 if a[3] == b[0] else walks.get((a[3], b[0]), 0))
                if a[4] + change_s(timetable, walks, rules.slack_s, a, b) <= b[1]
                else np.inf
                for b in rides
            ]
            for a in rides
        ]
    )
    extra_s = np.where(np.eye(len(rides)), 0, np.inf)
    for _ in range(rules.max_rides - 1):
        extra_s = np.minimum(extra_s, np.array([(row[:, None] + step).min(axis=0) for row in extra_s]))
    access, egress = pairs(ways.access[0]), pairs(ways.egress[0])
    for a, b in zip(*np.nonzero(np.isfinite(extra_s))):
        for o, d in np.ndindex(ORIGINS, DESTINATIONS):
            if (o, rides[a][0]) in access and (rides[b][3], d) in egress:
                to_s, from_s = access[o, rides[a][0]], egress[rides[b][3], d]
                yield o, d, rides[a][1] - rules.slack_s - to_s, rides[b][4] + from_s, extra_s[a, b] + to_s + from_s


def effort_of(calls, ways, rules, rides, journey, wish):
    """What the rides of a journey add up to."""
    own = np.flatnonzero(rides.journey == journey)
    own = own[np.lexsort((calls.arrival_s[rides.last[own]], calls.departure_s[rides.first[own]]))]
    first, last = rides.first[own], rides.last[own]
    origin, destination = wish[1::-1] if rules.arrive_by else wish[:2]
    to_s, from_s = (
        pairs(ways.access[0])[origin, calls.stop[first[0]]],
        pairs(ways.egress[0])[calls.stop[last[-1]], destination],
    )
    start_s, end_s = calls.departure_s[first[0]] - rules.slack_s - to_s, calls.arrival_s[last[-1]] + from_s
    changes = [(calls.stop[a], calls.stop[b]) for a, b, on in zip(last, first[1:], rides.is_boarding[own[1:]]) if on]
    changes_s = sum(600 + (a != b) * pairs(ways.between_stops).get((a, b), 0) for a, b in changes)
    later_s = wish.time_s - end_s if rules.arrive_by else start_s - wish.time_s
    return end_s - start_s + to_s + from_s + changes_s + displaced_s(later_s)


@pytest.mark.parametrize("homeward", [False, True])
@pytest.mark.parametrize("seeds", range(0, 40, 10))
def test_the_least_effort_equals_a_brute_force_search(seeds, homeward, monkeypatch):
    if seeds % 20:
        for name, least in (("_MOST_KEPT_BOARDINGS", 10), ("_JOURNEYS_AT_ONCE", 3), ("_LOOKS_AT_ONCE", 20)):
            monkeypatch.setattr(effort, name, least)
    changes = 0
    for seed in range(seeds, seeds + 10):
        rng = np.random.default_rng(seed)
        timetable, ways = random_timetable(rng, START_S), random_ways(rng, START_S)
        ways = Ways(ORIGINS, DESTINATIONS, ways.access[:1], ways.between_stops, ways.egress[:1], [])
        rules = Request(0, 0, homeward, max_rides=int(rng.integers(1, 4)), slack_s=int(rng.choice([0, 60])))
        sign = -1 if homeward else 1
        time_s = START_S + rng.integers(-5000, 9000, 40).astype(float)
        wishes = Wishes(*rng.integers(0, 3, (2, 40)), time_s, time_s + sign * rng.choice([1500, 20_000], 40))
        options = [
            (d, o, end_s, end_s - start_s + more_s) if homeward else (o, d, start_s, end_s - start_s + more_s)
            for o, d, start_s, end_s, more_s in doors(timetable, ways, rules)
        ]
        expected = [
            min(
                (
                    own_s + displaced_s(sign * (at_s - wish.time_s))
                    for *ends, at_s, own_s in options
                    if ends == [wish.home, wish.destination] and sign * at_s < sign * wish.turn_s
                ),
                default=math.inf,
            )
            for wish in map(Wishes._make, zip(*wishes))
        ]
        calls = Calls(timetable)
        chooser = Chooser(timetable, calls, ways, rules, Monitor())
        chosen = chooser.choose(wishes, Monitor())
        assert 60 * chosen.effort_min == approx(expected, abs=0.1), seed
        several = chooser.choose(wishes, Monitor(), 4).effort_min.reshape(-1, 4)
        assert 60 * several.min(axis=1) == approx(expected, abs=0.1), seed
        rides = chosen.rides
        assert (calls.run[rides.first] == calls.run[rides.last]).all() and (rides.first <= rides.last).all()
        boardings = np.bincount(rides.journey[rides.is_boarding], minlength=40)
        assert ((boardings > 0) == np.isfinite(expected)).all() and boardings.max() <= rules.max_rides
        for n in np.flatnonzero(boardings):
            wish = Wishes(*(own[n] for own in wishes))
            assert effort_of(calls, ways, rules, rides, n, wish) == approx(expected[n], abs=0.1), seed
        changes += (boardings > 1).sum()
    assert changes > 0


def test_efforts_by_hand():
    """1.3 × 200 m on foot at 80 m a minute, 12 minutes on an hourly bus from 8:12, and 1.3 × 100 m on foot."""
    timetable = Timetable([route("A", [(0, 0), (4000, 0)], np.arange(372, 1200, 60))])

    def link(source, target, seconds):
        return Links.of(np.array([source]), np.array([target]), np.array([seconds]))

    ways = Ways(1, 1, [link(0, 0, 195)], link(0, 0, 0), [link(1, 0, 98)], [])
    at_the_stop_s = START_S + 60 * np.array([3.0, 10, 17])
    wishes = Wishes(np.zeros(3, int), np.zeros(3, int), at_the_stop_s - 195, np.full(3, 80_000.0))
    chosen = Chooser(timetable, Calls(timetable), ways, Request(0, 0, slack_s=0), Monitor()).choose(wishes, Monitor())
    assert chosen.effort_min == approx([39.75, 25.75, 44.25], abs=0.02)
