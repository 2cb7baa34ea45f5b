"""Journeys as drawn legs, and in words."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...core.arrays import Geometries, Ints
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.plane import stretch
from ...core.text import number, tr
from ...formats.clock import clock_text, time_text
from ...network.places import Places
from ...network.travel import straight_lines
from ...transit.routing.journeys import DOOR, Leg, Means, journeys
from ...transit.routing.search import Search
from ...transit.timetable import Pattern
from .service import Service
from .walking import Walking

MOST_JOURNEYS = 100_000


@dataclass(frozen=True)
class Traced:
    """Journey n goes from place `origin[n]` of `origins` to place `destination[n]` of `destinations`."""

    service: Service
    origins: Places
    origin: Ints
    destinations: Places
    destination: Ints
    legs: list[list[Leg]]

    def texts(self) -> list[str]:
        return [" / ".join(filter(None, (self._text(leg, len(own) == 1) for leg in own))) for own in self.legs]

    def _name(self, stop: int) -> str | None:
        return None if stop == DOOR else self.service.timetable.stops[stop].name

    def _text(self, leg: Leg, is_all: bool) -> str:
        start, end = clock_text(leg.start_s), clock_text(leg.end_s)
        if leg.run is not None:
            return f"{start} {self._name(leg.from_stop)} → {end} {self._name(leg.to_stop)} ({leg.run.route.name})"
        if leg.means is Means.ON_DEMAND:
            return f"{start} → {end} ({tr('Demand-responsive transport')})"
        return f"{start} → {end} ({tr('On foot')})" if is_all else ""

    def rows(self, walking: Walking, monitor: Monitor) -> tuple[Ints, dict[str, Any], Geometries]:
        """Per leg: its journey, its fields and its line. A walk that takes no time is left out."""
        kept = [
            [leg for leg in own if leg.means is not Means.WALK or leg.end_s > leg.start_s or len(own) == 1]
            for own in self.legs
        ]
        journey = np.repeat(np.arange(len(kept)), [len(own) for own in kept])
        legs = [leg for own in kept for leg in own]
        columns = {
            "leg": [n for own in kept for n in range(1, len(own) + 1)],
            "mode": [leg.run.route.mode if leg.run else leg.means.value for leg in legs],
            "route_name": [leg.run and leg.run.route.name for leg in legs],
            "from_name": [self._name(leg.from_stop) for leg in legs],
            "departs": [time_text(leg.start_s) for leg in legs],
            "to_name": [self._name(leg.to_stop) for leg in legs],
            "arrives": [time_text(leg.end_s) for leg in legs],
            "minutes": [(leg.end_s - leg.start_s) / 60 for leg in legs],
            "wait_min": [
                (leg.start_s - own[n - 1].end_s) / 60 if n else 0.0 for own in kept for n, leg in enumerate(own)
            ],
            "stay_on": [int(leg.stays_aboard) for leg in legs],
            "route_id": [leg.run and leg.run.route.id for leg in legs],
            "trip_id": [(leg.run and leg.run.trip.id) or None for leg in legs],
        }
        return journey, columns, self._lines(journey, legs, walking, monitor)

    def _lines(self, journey: Ints, legs: Sequence[Leg], walking: Walking, monitor: Monitor) -> Geometries:
        found = np.empty(len(legs), dtype=object)
        ends = np.array([(leg.from_stop, leg.to_stop) for leg in legs], dtype=int).reshape(-1, 2).T
        is_walk, is_ride = (
            np.array([leg.means is means for leg in legs], dtype=bool) for means in (Means.WALK, Means.RIDE)
        )
        stops = self.service.stops
        from_stop, to_stop = np.searchsorted(self.service.number, ends)
        for from_door, to_door in itertools.product((False, True), repeat=2):
            alike = ~is_ride & ((ends[0] == DOOR) == from_door) & ((ends[1] == DOOR) == to_door)
            start, first = (self.origins, self.origin[journey]) if from_door else (stops, from_stop)
            end, last = (self.destinations, self.destination[journey]) if to_door else (stops, to_stop)
            if (own := alike & is_walk).any():
                found[own] = walking.lines(start, first[own], end, last[own], monitor.silent())
            if (own := alike & ~is_walk).any():
                found[own] = straight_lines(start, first[own], end, last[own])
        drawn = functools.cache(_ridden)
        for n, leg in enumerate(legs):
            if leg.run is not None:
                monitor.check()
                found[n] = drawn(leg.run.pattern, *leg.calls)
        return found


def _ridden(pattern: Pattern, first: int, last: int) -> Any:
    line = pattern.alignment
    return shapely.linestrings(stretch(line.xy, *line.chainage_m[[first, last]]))


def trace(
    search: Search, service: Service, start: Places, origin: Ints, end: Places, destination: Ints, monitor: Monitor
) -> Traced:
    if len(origin) > MOST_JOURNEYS:
        raise PlannerError(
            tr(
                "{count} journeys are too many to draw; the limit is {limit}. Skip that output, or select fewer "
                "places.",
                count=number(len(origin)),
                limit=number(MOST_JOURNEYS),
            )
        )
    legs = journeys(search, service.timetable, origin, destination, monitor)
    return Traced(service, start, origin, end, destination, legs)
