"""The model fitted to today's counts, and the riders that it gives any timetable."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Floats, Ints, Sparse, sums
from ...core.errors import PlannerError
from ...core.matrices import csr
from ...core.text import tr
from ...transit.ridership.choice import BETA, FARE_WEIGHT, Counted, fit, utility
from .counts import ON_DEMAND, UNCOUNTED, Counts, Pairs, Tally
from .market import Offer, Travel

# Riders whom the model cannot explain follow their route's service with this elasticity.
UNEXPLAINED_ELASTICITY = 0.5


@dataclass(frozen=True)
class Use:
    """A day's boardings per route, with the rides on demand last; per call; and per home and route.

    `aboard` has the riders as the vehicle leaves each call. `home_min` is each home's benefit. Those whom the model
    cannot explain are only in `routes` and in `unexplained_min`.
    """

    routes: Floats
    boardings: Floats
    aboard: Floats
    home_routes: Sparse
    home_min: Floats
    unexplained_min: float

    @cached_property
    def homes(self) -> Floats:
        return np.asarray(self.home_routes.sum(axis=1)).ravel()

    @property
    def benefit_min(self) -> float:
        return float(self.home_min.sum()) + self.unexplained_min


def route_ids(offer: Offer) -> list[str]:
    return [*(route.id for route in offer.scenario.timetable.routes), ON_DEMAND]


def ids_of_today(offer: Offer, today: Offer) -> list[str]:
    """As `route_ids`, but a route with a new id is the one of today's that has gone and has its name."""
    now, before = ({route.id: route.name for route in own.scenario.timetable.routes} for own in (offer, today))
    gone, new = ({key: own[key] for key in own.keys() - other.keys()} for own, other in ((before, now), (now, before)))
    uses = Counter(gone.values()), Counter(new.values())
    named = {name: key for key, name in gone.items() if uses[0][name] == uses[1][name] == 1}
    return [named.get(new[key], key) if key in new else key for key in route_ids(offer)]


def _service(offer: Offer) -> Floats:
    """Per route, its calls a day. Rides on demand are there or not."""
    count = len(offer.scenario.timetable.routes)
    has_areas = offer.scenario.areas is not None and len(offer.scenario.areas) > 0
    return np.append(np.bincount(offer.calls.route[offer.calls.run], minlength=count), has_areas)


class Ridership:
    """What the fit misses on a route is a pivot: a `scale` for too many riders, and else the `unexplained`."""

    def __init__(self, today: Travel, counts: Counts, sensitivity: float = 1.0) -> None:
        self.counts = counts
        self._sensitivity = sensitivity
        self._today = today
        self._utilities = utility(today.tours, today.effort_min, 1.0, sensitivity)
        self.by_route = _by_route(today, counts.routes) if counts.routes else None
        self.by_stop = _by_stop(today, counts.stops) if counts.stops else None
        self.by_pair = _by_pair(today, counts.pairs) if counts.pairs else None
        self._total = self.by_route or (self.by_stop.joined() if self.by_stop else None)
        if self._total and not self._total.observed[self._total.is_reached].sum():
            raise PlannerError(
                tr(
                    "No resident can ride what was counted in “{name}”, out and back. Check the residents, the "
                    "destinations and the longest walk.",
                    name=today.offer.scenario.name,
                )
            )
        details = [own for own in (self.by_pair, self.by_stop, self.by_route if counts.is_by_route else None) if own]
        found = fit(today.tours, self._utilities, self._total, details, sensitivity)
        is_own = today.offer.has_both_ends(today.tours)
        self.fit = replace(found, weight=found.weight * np.where(is_own, 1, counts.open_share))
        self.scale: dict[str, float] = {}
        self.unexplained: dict[str, float] = {}
        self._service = dict(zip(route_ids(today.offer), _service(today.offer).tolist()))
        if counts.routes and counts.is_by_route:
            self._pivot(counts.routes, self.use(today).routes)

    @property
    def is_counted(self) -> bool:
        return self._total is not None

    def modelled(self, counted: Counted) -> Floats:
        return counted.boardings @ self.fit.riding(self._utilities)

    @cached_property
    def unfitted(self) -> Floats:
        """The tours that the total alone would give."""
        return fit(self._today.tours, self._utilities, self._total, [], self._sensitivity).riding(self._utilities)

    def _pivot(self, tally: Tally, modelled: Floats) -> None:
        ids = route_ids(self._today.offer)
        service = _service(self._today.offer)
        for n, observed in enumerate(tally.riders.tolist()):
            own = np.flatnonzero(tally.count == n)
            explained = float(modelled[own].sum())
            if explained > observed:
                self.scale.update({ids[route]: observed / explained for route in own})
            elif service[own].sum():
                parts = (observed - explained) * service[own] / service[own].sum()
                self.unexplained.update({ids[route]: part for route, part in zip(own, parts.tolist()) if part})

    def use(self, travel: Travel, fare_ratio: float = 1.0) -> Use:
        offer = travel.offer
        calls = offer.calls
        rides = travel.rides
        ids = ids_of_today(offer, self._today.offer)
        utilities = utility(travel.tours, travel.effort_min, fare_ratio, self._sensitivity)
        riding = self.fit.riding(utilities)
        scale = np.array([self.scale.get(own, 1.0) for own in ids])
        route = calls.route[calls.run[rides.first]]
        flow = riding[rides.journey] * scale[route]
        boarded = flow * rides.is_boarding
        on_demand = riding * travel.on_demand * scale[-1]
        routes = np.append(sums(route, boarded, len(ids) - 1), on_demand.sum())

        kept = [own / self._service[name] if self._service.get(name) else 0 for name, own in zip(ids, _service(offer))]
        unexplained = np.array([self.unexplained.get(own, 0.0) for own in ids])
        unexplained *= np.array(kept) ** (UNEXPLAINED_ELASTICITY * self._sensitivity)
        unexplained *= np.exp(self._sensitivity * FARE_WEIGHT * (1 - fare_ratio))

        count = len(calls.stop)
        homes = offer.ways[0].origin_count
        driven = np.flatnonzero(on_demand)
        cells = (
            travel.tours.home[np.append(rides.journey, driven)],
            np.append(route, np.full(len(driven), len(ids) - 1)),
        )
        return Use(
            routes + unexplained,
            sums(rides.first, boarded, count),
            np.maximum(np.cumsum(sums(rides.first, flow, count) - sums(rides.last, flow, count)), 0),
            csr((np.append(boarded, on_demand[driven]), cells), (homes, len(ids))),
            sums(travel.tours.home, self.fit.benefit_min(utilities), homes),
            float(unexplained.sum()) / (BETA * self._sensitivity),
        )


def _counted(count: Ints, tour: Ints, times: Floats, observed: Floats, tours: int) -> Counted:
    own = np.flatnonzero((count != UNCOUNTED) & (times > 0))
    return Counted(csr((times[own].astype(float), (count[own], tour[own])), (len(observed), tours)), observed)


def _by_route(travel: Travel, tally: Tally) -> Counted:
    calls = travel.offer.calls
    rides = travel.rides
    tours = len(travel.tours)
    count = np.append(tally.count[calls.route[calls.run[rides.first]]], np.full(tours, tally.count[-1]))
    times = np.append(rides.is_boarding, travel.on_demand)
    return _counted(count, np.append(rides.journey, np.arange(tours)), times, tally.riders, tours)


def _by_stop(travel: Travel, tally: Tally) -> Counted:
    rides = travel.rides
    count = tally.count[travel.offer.calls.stop[rides.first]]
    return _counted(count, rides.journey, rides.is_boarding, tally.riders, len(travel.tours))


def _by_pair(travel: Travel, pairs: Pairs) -> Counted:
    rides = travel.rides
    stop = pairs.group[travel.offer.calls.stop].astype(np.int64)
    boarded = np.flatnonzero(rides.is_boarding)
    left = np.append(boarded, len(rides.first))[1:] - 1
    keys = stop[rides.first[boarded]] * len(pairs.group) + stop[rides.last[left]]
    at = np.minimum(np.searchsorted(pairs.keys, keys), len(pairs.keys) - 1)
    count = np.where(pairs.keys[at] == keys, at, UNCOUNTED)
    return _counted(count, rides.journey[boarded], np.ones(len(keys)), pairs.riders, len(travel.tours))
