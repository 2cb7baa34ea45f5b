"""The residents' tours, and the journeys that a timetable offers for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import tr
from ...transit.ridership.tours import Tours
from ...transit.routing.effort import Chooser, Chosen, Rides, Wishes
from ...transit.routing.links import Links, Ways
from ...transit.routing.runs import Calls
from ...transit.routing.search import Request
from ..journeys.service import Service, Travellers
from .purposes import read_purposes
from .settings import RiderLayers, RiderSettings

MOST_CHANGE_WALK_M = 400.0


@dataclass(frozen=True)
class Tuning:
    """The sample is as large as so many looks at a boarding, and at a call for a destination, allow."""

    boardings: float = 6e7
    calls: float = 3e7
    tours: int = 600_000
    tours_a_home: tuple[int, int] = (24, 2000)
    destinations: tuple[int, int] = (200, 2000)


TUNING = Tuning()


@dataclass(frozen=True)
class Travel:
    """Per tour: the mean effort of its two ways, or inf, and its rides on demand. A ride's `journey` is its tour."""

    offer: Offer
    tours: Tours
    effort_min: Floats
    on_demand: Ints
    rides: Rides


class Offer:
    """A scenario for these residents. It keeps what the router has worked out until it is told to `forget`."""

    def __init__(self, service: Service, ways: Sequence[Ways], rules: Request) -> None:
        self.service = service
        self.scenario = service.scenario
        self.calls = Calls(service.timetable)
        self.ways = ways
        self._rules = rules
        self._choosers: list[Chooser] = []

    @cached_property
    def departures(self) -> Floats:
        """Per stop, its calls a day."""
        return np.bincount(self.calls.stop, minlength=len(self.service.timetable.stops))

    def has_round_trip(self, home: int) -> bool:
        """Whether it has a ride on demand, or one bus to somewhere beyond a walk and a later one back from there."""
        calls, ways = self.calls, self.ways[0]
        if any(home in own.source for own in ways.direct):
            return True
        walks, changes = ways.access[0], ways.between_stops
        is_near = np.isin(calls.stop, walks.target[walks.source == home])
        passed = np.append(0, np.cumsum(is_near))
        out = ~is_near & (passed[:-1] > passed[calls.start[calls.run]])
        back = ~is_near & (passed[:-1] < passed[calls.start[calls.run + 1]])
        first_s, last_s = np.full(len(self.departures), np.inf), np.full(len(self.departures), -np.inf)
        np.minimum.at(first_s, calls.stop[out], calls.arrival_s[out])
        np.maximum.at(last_s, calls.stop[back], calls.departure_s[back])
        return bool((first_s < last_s).any() or (first_s[changes.source] < last_s[changes.target]).any())

    def has_both_ends(self, tours: Tours) -> Bools:
        """Per tour: whether its home and its destination each have a stop in reach, or a ride on demand."""
        out = self.ways[0]
        ends = [own.target[self.departures[own.source] > 0] for own in out.egress] + [own.target for own in out.direct]
        return self.is_covered[tours.home] & np.isin(tours.destination, np.concatenate(ends))

    @cached_property
    def is_covered(self) -> Bools:
        """Per home: whether a stop is in reach, or a ride on demand."""
        out = self.ways[0]
        homes = [own.source[self.departures[own.target] > 0] for own in out.access] + [own.source for own in out.direct]
        return np.isin(np.arange(out.origin_count), np.concatenate(homes))

    def journeys(self, tours: Tours, monitor: Monitor, count: int = 1) -> list[Chosen]:
        """Out and home, `count` for each tour."""
        if not self._choosers:
            rules = self._rules, replace(self._rules, arrive_by=True)
            self._choosers = [
                Chooser(self.service.timetable, self.calls, ways, own, monitor.silent())
                for ways, own in zip(self.ways, rules)
            ]
        middle_s = (tours.out_s + tours.back_s) / 2
        return [
            own.choose(
                Wishes(tours.home, tours.destination, time_s, middle_s), monitor.stage(n / 2, (n + 1) / 2), count
            )
            for n, (own, time_s) in enumerate(zip(self._choosers, (tours.out_s, tours.back_s)))
        ]

    def travel(self, tours: Tours, monitor: Monitor) -> Travel:
        near = np.flatnonzero(self.is_covered[tours.home])
        return travel_by(self, tours, near, *self.journeys(tours.take(near), monitor))

    def forget(self) -> None:
        self._choosers = []


def travel_by(offer: Offer, tours: Tours, near: Ints, out: Chosen, back: Chosen) -> Travel:
    """The journeys are those of the tours `near`."""
    effort_min = np.full(len(tours), np.inf)
    effort_min[near] = (out.effort_min + back.effort_min) / 2
    on_demand = np.zeros(len(tours), dtype=int)
    on_demand[near] = out.on_demand + back.on_demand
    journey, *rest = map(np.concatenate, zip(out.rides, back.rides))
    is_made = np.isfinite(effort_min)
    rides = Rides(*(own[is_made[near[journey]]] for own in (near[journey], *rest)))
    return Travel(offer, tours, effort_min, on_demand * is_made, rides)


class Market:
    """The first of the `services` is today's. The sample depends on it alone."""

    def __init__(
        self,
        layers: RiderLayers,
        services: Sequence[Service],
        settings: RiderSettings,
        record: Record,
        monitor: Monitor,
    ) -> None:
        self.settings = settings
        self.purposes = read_purposes(layers, settings, record)
        self.demand = self.purposes.demand
        self.homes = self.demand.places
        places = list(dict.fromkeys([self.homes, self.purposes.destinations]))
        self.travellers = Travellers(
            places, services, layers.network, layers.barriers, settings.journeys, record, monitor
        )
        self.demand.add_amounts(record)
        self.groups = [(settings.demand.weight_field or tr("Residents"), self.demand.weight)]
        for field in settings.group_fields if layers.residents else ():
            people = np.nan_to_num(self.demand.amounts(field, record))
            self.groups.append((field, sums(self.homes.place, people, len(self.homes))))

    def offer(self, service: Service, monitor: Monitor) -> Offer:
        rules = self.settings.journeys
        ends = self.homes, self.purposes.destinations
        most_s = 3.6 * MOST_CHANGE_WALK_M / self.travellers.walking.speed_kmh
        ways = []
        for start, end in (ends, ends[::-1]):
            own = self.travellers.ways(service, start, end, monitor, must_ride=True)
            walks = own.between_stops
            short = walks.seconds <= most_s
            ways.append(
                replace(own, between_stops=Links(walks.source[short], walks.target[short], walks.seconds[short]))
            )
        return Offer(service, ways, Request(0, 0, max_rides=rules.max_rides, slack_s=rules.slack_s))

    def sample(self, today: Offer, seed: int, monitor: Monitor, share: float = 1.0) -> Tours:
        """With a `share`, that part of the usual size."""
        usable = self.travellers.walking.is_usable
        is_home = usable[self.homes] & (self.purposes.tours > 0)
        walks = today.ways[0].access[0]
        boardings = float(today.departures[walks.target[is_home[walks.source]]].sum())
        each = min(TUNING.boardings / (boardings + 1), TUNING.tours / (is_home.sum() + 1))
        each = share * min(each, TUNING.tours_a_home[1])
        ends = TUNING.calls / (len(today.calls.stop) + 1)
        return self.purposes.sample(
            is_home,
            usable[self.purposes.destinations],
            max(int(each), TUNING.tours_a_home[0]),
            int(np.clip(ends, *TUNING.destinations)),
            seed,
            monitor,
        )
