"""The minutes past the hour at which new routes leave, so that riders wait least where they change."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats, Ints, label_rows, sums
from ....core.monitor import Monitor
from ....core.plane import DETOUR, distance_m
from ....models.hub_routes.rules import Rules
from ....planning.riders.changing import Changing
from ....transit.routing.runs import Calls
from ....transit.timetable import Pattern, Route

_BUSIEST = 300
_MOST_ROUNDS = 10
# Nobody is taken to wait longer.
_LONGEST_S = 3600.0


class Change(NamedTuple):
    """From a call of one line to a call of another, which takes at least `least_s`."""

    left: Pattern
    at: int
    boarded: Pattern
    then: int
    least_s: float
    riders: float


def busiest(changing: Changing, calls: Calls, walk_kmh: float, slack_s: float) -> list[Change]:
    first_run: dict[Pattern, int] = {}
    line = np.array([first_run.setdefault(run.pattern, n) for n, run in enumerate(calls.runs)], dtype=int)
    ends = [(line[calls.run[own]], own - calls.start[calls.run[own]]) for own in (changing.left, changing.boarded)]
    kind, example = label_rows(*ends[0], *ends[1])
    riders = sums(kind, changing.riders, len(example))
    found = []
    for n in np.argsort(-riders, kind="stable")[:_BUSIEST]:
        (left, at), (boarded, then) = (
            (calls.runs[run[example[n]]].pattern, int(call[example[n]])) for run, call in ends
        )
        walk_s = 3.6 * DETOUR * float(distance_m(left.stop_xy[at], boarded.stop_xy[then])) / walk_kmh
        found.append(Change(left, at, boarded, then, walk_s + slack_s, float(riders[n])))
    return found


def connected(
    routes: Sequence[Route], changes: Sequence[Change], start_s: int, rules: Rules, monitor: Monitor
) -> list[Route]:
    """The same new `routes`, each line within a headway of the start of service. None needs another bus.

    Each route in turn takes the best of all its times, given the others', until none gains.
    """
    late_min = {line: 0 for route in routes for line in route.patterns}
    span = round(max((line.headway_min for line in late_min), default=0))
    waits: dict[tuple[Pattern, Pattern], Floats] = {}
    for change in changes:
        monitor.check()
        pair = change.left, change.boarded
        waits[pair] = waits.get(pair, 0) + change.riders * _waits_s(change, 60 * np.arange(-2 * span, 2 * span + 1))
    options = [_options(route, start_s, rules) for route in routes]
    for _ in range(_MOST_ROUNDS):
        before = dict(late_min)
        for route, own in zip(routes, options):
            trial = {**late_min, **dict(zip(route.patterns, own.T))}
            waited = np.zeros(len(own))
            for (left, boarded), table in waits.items():
                waited += table[2 * span + trial.get(boarded, 0) - trial.get(left, 0)]
            late_min.update(zip(route.patterns, own[np.argmax(waited <= waited.min() * (1 + 1e-9))].tolist()))
        if late_min == before:
            break
    return [replace(route, patterns=tuple(_later(line, late_min[line]) for line in route.patterns)) for route in routes]


def _later(line: Pattern, minutes: int) -> Pattern:
    return replace(line, stop_times=line.stop_times.shifted(np.array(60 * minutes)))


def _options(route: Route, start_s: int, rules: Rules) -> Ints:
    """Rows of the minutes by which each line may be later. The time that a bus has to spare may be at either end."""
    headway = round(route.patterns[0].headway_min)
    spare = -sum(rules.turn_min(line.times_s[-1]) for line in route.patterns) % headway
    first = np.array([round((line.starts_s[0] - start_s) / 60) for line in route.patterns])
    shifts = np.array(list(itertools.product(range(headway), range(spare + 1)))).cumsum(axis=1)
    return (first + shifts[:, : len(first)]) % headway - first


def _waits_s(change: Change, later_s: Floats) -> Floats:
    """The mean wait for each delay of the second line. Riders pick the best trip of the more frequent one."""
    ready_s = np.sort(change.left.runs.arrival_s[:, change.at]) + change.least_s
    leaves_s = np.sort(change.boarded.runs.departure_s[:, change.then])
    if len(ready_s) > len(leaves_s):
        ready_s, leaves_s = -leaves_s[::-1], -ready_s[::-1]
    wanted_s = ready_s - later_s[:, None]
    return np.minimum(np.append(leaves_s, np.inf)[leaves_s.searchsorted(wanted_s)] - wanted_s, _LONGEST_S).mean(axis=1)
