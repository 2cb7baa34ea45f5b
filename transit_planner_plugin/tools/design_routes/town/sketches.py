"""Many new lines at once, roughly, from what is known of their legs."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ....core.arrays import Floats, Ints
from ....models.hub_routes.alignments import is_loop
from ....models.town_routes.problem import Key, Sketches
from ....network.walking import Walks
from ....transit.ridership.choice import BETA
from ..settings import Settings
from .lines import AT_TERMINAL_MIN, NewLines
from .zones import Zones

_MOST_KEPT = 40_000


class _Leg(NamedTuple):
    """Per zone, the ease of the `walk` to it, and that times the minutes from its start to there."""

    minutes: float
    length_m: float
    walk: Floats
    timed: Floats
    homes: Ints


class Sketcher:
    """A line is taken to come back the way it went. Of the homes, only those of `people` are listed."""

    def __init__(self, lines: NewLines, zones: Zones, walks: Walks, people: Floats, settings: Settings) -> None:
        self._lines = lines
        self._zones = zones
        self._walks = walks
        self._people = people
        self._settings = settings
        self._leg = functools.lru_cache(_MOST_KEPT)(self._made)

    def _made(self, start: int, end: int) -> _Leg | None:
        """From a waypoint to itself, it is just that stop."""
        alignments, (first, last) = self._lines.alignments, self._lines.waypoints[[start, end]].tolist()
        if start == end:
            stops, minutes, length_m = alignments.waypoints.node[[first]], np.zeros(1), 0.0
        elif line := alignments.stretch(first, last):
            stops, minutes, length_m = line.stops, line.times_s / 60, line.length_m
        else:
            return None
        walk, timed, homes = self._zones.along(self._walks, stops, minutes)
        return _Leg(float(minutes[-1]), length_m, walk, timed, homes[self._people[homes] > 0])

    def _parts(self, key: Key) -> list[tuple[_Leg, int, float, int]]:
        """Each with a sign, the minute from which its own count, and which way. Two legs share the stop between."""
        found: list[tuple[_Leg, int, float, int]] = []
        minutes, length_m = 0.0, 0.0
        for start, end in zip(key, key[1:]):
            leg, stop = self._leg(min(start, end), max(start, end)), self._leg(start, start)
            if leg is None or stop is None:
                return []
            if found or is_loop(key):
                found.append((stop, -1, minutes, 1))
            found.append((leg, 1, minutes, 1) if start < end else (leg, 1, minutes + leg.minutes, -1))
            minutes, length_m = minutes + leg.minutes, length_m + leg.length_m
        limits = self._settings.limits
        return found if limits.min_length_m <= length_m <= limits.max_length_m else []

    def of(self, keys: Sequence[Key], headway: int) -> Sketches | None:
        parts = {key: own for key in keys if self._lines.is_shapely(key) and (own := self._parts(key))}
        if not parts:
            return None
        legs, *numbers = zip(*(own for each in parts.values() for own in each))
        sign, since, way = np.array(numbers, dtype=np.float32)[:, :, None]
        counts = list(map(len, parts.values()))
        minutes, length_m, walk, timed, homes = zip(*legs)
        walks = sign * np.array(walk)
        one_way_min, one_way_m, near, when = (
            np.add.reduceat(own, np.cumsum(counts) - counts)
            for own in (minutes, length_m, walks, walks * since + sign * way * np.array(timed))
        )
        loops = np.array(list(map(is_loop, parts)))
        ways = 2 - loops
        turn_min = np.ceil(one_way_min + self._settings.buses.rules.layover_min)
        vehicles = np.ceil(ways * turn_min / self._lines.alignments.headways[headway])
        slack_min = self._settings.riders.journeys.slack_s / 60
        ease = self._lines.wait[headway] * np.exp(-BETA * (slack_min + loops * (one_way_min + AT_TERMINAL_MIN) / 2))
        return Sketches(
            list(parts),
            np.clip(near, 0, 1),
            (BETA * ~loops[:, None] * when / np.maximum(near, 1e-6)).astype(np.float32),
            ease.astype(np.float32),
            vehicles,
            self._lines.cost(ways * one_way_m, 60 * ways * one_way_min, vehicles, headway),
            np.repeat(np.repeat(np.arange(len(parts)), counts), list(map(len, homes))),
            np.concatenate(homes),
        )
