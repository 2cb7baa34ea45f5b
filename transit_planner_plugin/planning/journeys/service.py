"""A scenario as travellers meet it: its stops among the streets, and its rides on demand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...core.areas import point_shapes, polygon_parts
from ...core.arrays import Geometries, Ints, Sparse
from ...core.monitor import Monitor
from ...core.plane import DETOUR, distance_m
from ...core.record import Record
from ...core.table import Table
from ...core.text import number, tr
from ...formats.clock import clock_text
from ...network.nearby import ones
from ...network.places import Places
from ...transit.routing.links import Links, Ways
from ...transit.scenario.content import Scenario
from ...transit.timetable import Timetable
from ..scenarios import check_has_trips
from .requests import check_pairs
from .settings import JourneyRules
from .walking import Walking

_ON_DEMAND_DETOUR = 1.4


@dataclass(frozen=True, eq=False)
class Service:
    """Place n of `stops` is stop `number[n]` of the timetable."""

    scenario: Scenario
    stops: Places
    number: Ints

    @classmethod
    def of(cls, scenario: Scenario) -> Service:
        timetable = scenario.timetable
        if scenario.areas is None or len(scenario.areas) == 0:
            check_has_trips(scenario)
        number = np.sort(np.array([timetable.stop_number[stop] for stop in timetable.called], dtype=int))
        called = [timetable.stops[n] for n in number]
        xy = np.reshape([stop.xy for stop in called], (-1, 2))
        return cls(scenario, Places.at(scenario.name, xy, [stop.name for stop in called]), number)

    @property
    def timetable(self) -> Timetable:
        return self.scenario.timetable


class Travellers:
    """People who go between some layers of places, by any of some services."""

    def __init__(
        self,
        layers: Sequence[Places],
        services: Sequence[Service],
        streets: Table | None,
        barriers: Table | None,
        rules: JourneyRules,
        record: Record,
        monitor: Monitor,
    ) -> None:
        self.rules = rules
        places = [*layers, *(own.stops for own in services if len(own.stops))]
        self.walking = Walking(
            streets, barriers, places, rules, record, monitor.stage(0, 1, tr("Building the network"))
        )
        self._walks: dict[tuple[Places, Places], Links] = {}
        record.assume(
            tr(
                "People walk at {speed} km/h and at most {walk} m at a time, are at the stop {slack} seconds early, "
                "and ride at most {rides} vehicles. Every vehicle is on time and has room.",
                speed=number(self.walking.speed_kmh),
                walk=number(rules.max_walk_m),
                slack=number(rules.slack_s),
                rides=number(rules.max_rides),
            )
        )
        for own in services:
            if own.scenario.day:
                record.assume(tr("“{name}” is the timetable of {day}.", name=own.scenario.name, day=own.scenario.day))
            if self.walking.barriers is not None:
                self.walking.barriers.warn_of_lines(
                    [(route.name, line.alignment.xy) for route, line in own.timetable.patterns], record
                )
            if own.scenario.areas is not None and len(own.scenario.areas):
                record.assume(
                    tr(
                        "Demand-responsive transport runs from {start} to {end}, within each of its areas and between "
                        "it and the nearest hub. People wait {wait} minutes for it.",
                        start=clock_text(rules.on_demand.opens_s),
                        end=clock_text(rules.on_demand.closes_s),
                        wait=number(rules.on_demand.wait_min),
                    )
                )

    def ways(
        self, service: Service, origins: Places, destinations: Places, monitor: Monitor, *, must_ride: bool = False
    ) -> Ways:
        def linked(start: Places, end: Places, *, on_demand: bool = True) -> list[Links]:
            if len(start) == 0 or len(end) == 0:
                return [Links.of(*np.empty((3, 0), dtype=int))]
            if (start, end) not in self._walks:
                self._walks[start, end] = self.walking.links(start, end, monitor.silent())
            found = [self._walks[start, end]]
            if on_demand:
                found += self._on_demand(service.scenario, start, end, monitor)
            source, target = (service.number if own is service.stops else np.arange(len(own)) for own in (start, end))
            return [
                replace(own, source=source[own.source].astype(np.int32), target=target[own.target].astype(np.int32))
                for own in found
            ]

        stops = service.stops
        return Ways(
            len(origins),
            len(destinations),
            linked(origins, stops),
            linked(stops, stops, on_demand=False)[0],
            linked(stops, destinations),
            self._on_demand(service.scenario, origins, destinations, monitor)
            if must_ride
            else linked(origins, destinations),
        )

    def _on_demand(self, scenario: Scenario, start: Places, end: Places, monitor: Monitor) -> list[Links]:
        if scenario.areas is None or len(scenario.areas) == 0:
            return []
        rules, areas = self.rules.on_demand, polygon_parts(scenario.areas)[0]
        xy = [own.xy[own.row] for own in (start, end)]
        points = [
            point_shapes(np.where(self.walking.is_usable[own][:, None], at, np.nan))
            for own, at in zip((start, end), xy)
        ]
        inside = [_within(areas, own) for own in points]
        reached = inside
        hubs = np.empty((0, 2)) if scenario.hubs is None else scenario.hubs.points()
        if len(hubs := hubs[np.isfinite(hubs[:, 0])]) and len(areas):
            hub = hubs[shapely.STRtree(shapely.points(hubs)).nearest(areas)]
            around = shapely.buffer(shapely.points(hub), max(self.rules.max_walk_m / DETOUR, 1))
            reached = [own + _within(around, at) for own, at in zip(inside, points)]
        check_pairs(float(np.diff(reached[0].indptr).astype(float) @ np.diff(inside[1].indptr)))
        check_pairs(float(np.diff(inside[0].indptr).astype(float) @ np.diff(reached[1].indptr)))
        source, target = (inside[0].T @ reached[1] + reached[0].T @ inside[1]).nonzero()
        is_open = self.walking.is_open(xy[0][source], xy[1][target], monitor)
        source, target = source[is_open], target[is_open]
        straight_m = distance_m(xy[0][source], xy[1][target])
        seconds = 60 * rules.wait_min + 3.6 * _ON_DEMAND_DETOUR * straight_m / rules.speed_kmh
        return [Links.of(source, target, seconds, rules.opens_s, rules.closes_s)]


def _within(areas: Geometries, points: Geometries) -> Sparse:
    area, point = shapely.STRtree(points).query(areas, predicate="intersects")
    return ones(area, point, (len(areas), len(points)))
