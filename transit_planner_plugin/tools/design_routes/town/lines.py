"""New routes and today's, as the search sees them."""

from __future__ import annotations

import functools
from collections.abc import Sequence

import numpy as np
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

from ....core.arrays import Floats, Ints
from ....core.monitor import Monitor
from ....models.hub_routes.alignments import MOST_WAYPOINTS, Alignment, Alignments, is_loop
from ....models.town_routes.problem import Key, Line
from ....network.nearby import ones
from ....network.walking import Walks
from ....planning.fleet import schedule
from ....planning.plans.appraisal import Appraisal
from ....planning.riders.settings import Money, RiderSettings
from ....planning.riders.valuation import Valuation
from ....transit.ridership.choice import BETA
from ....transit.ridership.tours import Tours
from ....transit.routing.effort import displacement_s
from ....transit.timetable import Pattern, Route, Stop, Timetable, departures_s
from .zones import Zones

# Those who ride a loop past its terminal sit there about this long.
AT_TERMINAL_MIN = 8.0
# The cosine of the widest angle between a leg and the line from end to end.
_LEAST_AHEAD = 0.3
_MOST_WINDING = 1.25
_WISHES = 400
_MOST_KEPT = 10_000
# Poles of one name, and the two directions of a new route, lie at most this far apart.
_SAME_STOP_M = 300.0


class Waiting:
    """The ease of fitting a journey to some departures, over the times at which people wish to go out and home."""

    def __init__(self, tours: Tours) -> None:
        some = slice(None, None, len(tours) // _WISHES + 1)
        self._wishes_s = tours.out_s[some], tours.back_s[some]
        self.peak_share = tours.peak_share

    def of(self, first_s: float, last_s: float, count: int) -> float:
        """For even departures, whenever within a headway they pass the stop."""
        headway_s = (last_s - first_s) / (count - 1) if count > 1 else 0
        passing_s = np.linspace(first_s, last_s, count) + min(headway_s, 3600) * np.arange(0.125, 1, 0.25)[:, None]
        later_s = (sign * (passing_s - own[:, None, None]) for sign, own in zip((1, -1), self._wishes_s))
        return float(np.prod([np.exp(-BETA / 120 * displacement_s(own).min(axis=2)).mean() for own in later_s]))


def _ride_min(times_s: Floats, *, loop: bool) -> Floats:
    """From each call to each, or inf."""
    minutes = (times_s - times_s[:, None]) / 60
    is_ahead = np.triu(np.ones(minutes.shape, dtype=bool), 1)
    found = np.where(is_ahead, minutes, times_s[-1] / 60 + AT_TERMINAL_MIN + minutes if loop else np.inf)
    if loop:
        found[:, 0] = found[:, -1]
        found[-1] = found[0]
        found[0, -1] = found[-1, 0] = np.inf
    np.fill_diagonal(found, np.inf)
    return found


class NewLines:
    """The `walks` start at the nodes of the streets. The search's waypoint n is the alignments' `waypoints[n]`."""

    def __init__(
        self,
        alignments: Alignments,
        zones: Zones,
        walks: Walks,
        waiting: Waiting,
        buses: Appraisal,
        riders: RiderSettings,
        money: Money,
        capacity: float,
    ) -> None:
        self.alignments = alignments
        self.waypoints = alignments.waypoints.general
        self._can_turn = alignments.waypoints.can_turn[self.waypoints].tolist()
        self._spots = alignments.waypoints.spot[self.waypoints].tolist()
        self._zones = zones
        self._walks = walks
        self._money = money
        self._slack_min = riders.journeys.slack_s / 60
        self._trips = np.array([buses.rules.trips(own) for own in alignments.headways])
        starts_s = (departures_s(buses.defaults.start_s, *own) for own in zip(alignments.headways, self._trips))
        self.wait = np.array([waiting.of(own[0], own[-1], len(own)) for own in starts_s], dtype=np.float32)
        self._per_place = self.wait * waiting.peak_share * alignments.headways / 60 / capacity
        drivers = max(3600 * buses.rules.hours / riders.duties.most_driving_s, 1)
        self.vehicle_cost = money.per_vehicle + money.per_driver * drivers
        self._made = functools.lru_cache(_MOST_KEPT)(self._make)

    def alignment(self, key: Key) -> Alignment | None:
        return self.alignments.of(tuple(self.waypoints[list(key)].tolist()))

    def of(self, key: Key) -> Line | None:
        return self._made(key if is_loop(key) else min(key, key[::-1]))

    def is_shapely(self, key: Key) -> bool:
        """Whether a bus can turn at its ends, and in between gets ever further from each, with no hook."""
        if len(key) > MOST_WAYPOINTS or not (self._can_turn[key[0]] and self._can_turn[key[-1]]):
            return False
        if is_loop(key) or len(key) == 2:
            return True
        spots = [self._spots[own] for own in key]
        whole = spots[-1] - spots[0]
        legs = [(end - start) / whole for start, end in zip(spots, spots[1:])] if whole else [0]
        is_direct = sum(map(abs, legs)) <= _MOST_WINDING and all(own.real > _LEAST_AHEAD * abs(own) for own in legs)
        return is_direct and all((after / before).real >= 0 for before, after in zip(legs, legs[1:]))

    def cost(self, round_m: Floats | float, round_s: Floats | float, buses: Floats, headway: int | slice) -> Floats:
        each = self._money.per_km * round_m / 1000 + self._money.per_hour * round_s / 3600
        return self._trips[headway] * each + self.vehicle_cost * buses

    def _make(self, key: Key) -> Line | None:
        alignment = self.alignment(key) if self.is_shapely(key) else None
        if alignment is None or alignment.turns_back_for:
            return None
        xy = self.alignments.streets.xy
        out, back = alignment.lines[0], alignment.lines[-1]
        ways = [out.stops] if np.array_equal(np.sort(out.stops), np.sort(back.stops)) else [out.stops, back.stops]
        apart_m = cdist(xy[out.stops], xy[back.stops])
        if max(apart_m.min(axis=0).max(), apart_m.min(axis=1).max()) > _SAME_STOP_M:
            return None
        minutes = _ride_min(out.times_s, loop=is_loop(key))
        if is_loop(key):
            minutes = (minutes + minutes.T) / 2
        else:
            minutes = np.minimum(minutes, minutes.T) * (1 + back.times_s[-1] / max(out.times_s[-1], 1)) / 2
        round_m, round_s = map(sum, zip(*((own.length_m, own.times_s[-1]) for own in alignment.lines)))
        ride = np.exp(-BETA * (minutes + self._slack_min)).astype(np.float32)
        catchment = self._zones.catchment(self._walks, ways)
        # The shortest headway is allowed whatever its load.
        count = 1 + int((self._zones.most_aboard(catchment, ride) * self._per_place[1:] <= 1).sum())
        cost = self.cost(round_m, round_s, alignment.vehicles, slice(None))
        return Line(key, xy[out.stops], ride, *catchment, self.wait[:count], alignment.vehicles[:count], cost[:count])


def together(routes: Sequence[Route]) -> list[list[Route]]:
    """Many feeds make each direction or variant a route. Those that share most of their stops go or stay together."""
    numbers: dict[tuple[str, str], int] = {}
    calls = [
        (n, numbers.setdefault((route.mode, stop.name or stop.id), len(numbers)))
        for n, route in enumerate(routes)
        for stop in Timetable([route]).called
    ]
    route, name = np.unique(np.reshape(calls, (-1, 2)).astype(int), axis=0).T
    has = ones(route, name, (len(routes), len(numbers))).astype(float)
    shared = (has @ has.T).toarray()
    is_alike = shared > np.maximum.outer(shared.diagonal(), shared.diagonal()) / 2
    count, group = csgraph.connected_components(is_alike)
    return [[routes[n] for n in np.flatnonzero(group == own)] for own in range(count)]


class TodaysLines:
    """The `walks` start at the stops of today's timetable."""

    def __init__(self, valuation: Valuation, zones: Zones, walks: Walks, waiting: Waiting) -> None:
        self._valuation = valuation
        self._timetable = valuation.today.scenario.timetable
        self._costs = dict(zip(self._timetable.routes, valuation.route_costs(valuation.today)))
        self._zones = zones
        self._walks = walks
        self._waiting = waiting

    def buses(self, routes: Sequence[Route], monitor: Monitor) -> int:
        """If these ran alone."""
        return schedule(Timetable(routes), self._valuation.settings.fleet, monitor.silent()).size

    def with_ways_back(self, groups: list[list[Route]], monitor: Monitor) -> list[list[Route]]:
        """Where buses may not run empty, routes go or stay together with those that bring their buses back."""
        if self._valuation.settings.fleet.runs_empty:
            return groups
        blocks = list(map(self._blocks, groups))
        is_stranded = [self.buses(routes, monitor) > len(own) for routes, own in zip(groups, blocks)]
        is_tied = [[needs and bool(own & other) for other in blocks] for needs, own in zip(is_stranded, blocks)]
        count, tie = csgraph.connected_components(np.reshape(is_tied, (len(groups), len(groups))))
        return [[route for n in np.flatnonzero(tie == own) for route in groups[n]] for own in range(count)]

    def _blocks(self, routes: Sequence[Route]) -> set[int]:
        fleet = self._valuation.today.operation.fleet
        return {block for run, block in zip(fleet.runs, fleet.block.tolist()) if run.route in routes}

    def of(self, routes: Sequence[Route], vehicles: float, worth_of_a_ride: float) -> Line:
        timetable = Timetable(routes)
        stops = timetable.called
        xy = np.array([stop.xy for stop in stops])
        names = np.array([stop.name for stop in stops])
        first = ((names[:, None] == names) & (cdist(xy, xy) <= _SAME_STOP_M)).argmax(axis=1)
        kept, merged = np.unique(first, return_inverse=True)
        catchment = self._zones.catchment(self._walks, [np.array([self._timetable.stop_number[s] for s in stops])])
        unexplained = self._valuation.models[0].unexplained
        return Line(
            (),
            xy[kept],
            self._ride([line for _, line in timetable.patterns], dict(zip(stops, merged.tolist())), len(kept)),
            *catchment._replace(nearest=merged[catchment.nearest]),
            np.ones(1, dtype=np.float32),
            np.array([vehicles]),
            np.array([sum(self._costs[route] for route in routes)]),
            sum(1 << block for block in self._blocks(routes)),
            worth_of_a_ride * sum(unexplained.get(route.id, 0) for route in routes),
            len(routes),
        )

    def _ride(self, lines: Sequence[Pattern], number: dict[Stop, int], count: int) -> Floats:
        """With the wait, since each pair of stops has its own number of trips."""
        trips, total_min = np.zeros((2, count, count))
        for line in lines:
            calls: Ints = np.array([number[stop] for stop in line.stops])
            minutes = np.full((count, count), np.inf)
            np.minimum.at(minutes, np.ix_(calls, calls), _ride_min(line.times_s, loop=calls[0] == calls[-1]))
            np.fill_diagonal(minutes, np.inf)
            trips += line.trip_count * np.isfinite(minutes)
            total_min += line.trip_count * np.nan_to_num(minutes, posinf=0)
        first_s, last_s = min(line.starts_s[0] for line in lines), max(line.starts_s[-1] for line in lines)
        counts, which = np.unique(trips, return_inverse=True)
        wait = np.array([own and self._waiting.of(first_s, last_s, int(own)) for own in counts])[which]
        minutes = total_min / np.maximum(trips, 1) + self._valuation.settings.journeys.slack_s / 60
        one_way = np.sqrt(wait.reshape(trips.shape) * np.exp(-BETA * minutes))
        return (one_way * one_way.T).astype(np.float32)
