"""Fitting the trips to the seats, by a toll on each arc that is full."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, best_rows, run_starts, sums
from ...core.monitor import Clock, Monitor
from .problem import Problem, kept_share
from .routing import Router, Routes

# A pair spreads over routes whose costs differ by about this share of its highest cost; the last is kept.
_SPREADS = (3e-3, 3e-4, 3e-5)
_MOST_ROUNDS = 30
_LEAST_SHARE, _MOST_SHARE = 0.502, 8.0
# From one round to the next, a pair gives up the slow routes that would keep its trips from growing by this factor.
_GROWTH = 1.15


@dataclass(frozen=True)
class Traffic:
    """The `trips` on each of the `routes`, within every capacity, and the `toll` on each arc."""

    routes: Routes
    trips: Floats
    toll: Floats


@dataclass(frozen=True)
class Fares:
    """Each pair makes `share` of the trips that it would make at the cost per passenger plus `markup` and tolls.

    Without a `share`, it is the largest at which the fares recover `fixed`. That is above 1 if the tolls earn more
    than `fixed`, but only a bound may take a fare `below_zero`.
    """

    share: float | None = None
    fixed: float = 0.0
    markup: Floats | float = 0.0
    below_zero: bool = False


def fit(
    router: Router,
    is_open: Bools,
    fares: Fares,
    monitor: Monitor,
    start: Traffic | None = None,
    clock: Clock | None = None,
) -> Traffic:
    """The tolls minimise the Lagrangian dual of the capacities, smoothed so that a pair can split between routes.

    When the `clock` runs out, the tolls stay as they are, and the trips are cut back to the seats.
    """
    problem = router.problem
    seats = np.tile(problem.capacity, 2)
    toll = np.zeros(len(seats))
    markup = toll + fares.markup
    routes = router.routes(is_open, markup)
    left = problem.max_cost[routes.pair] - routes.cost - routes.total(markup)
    trips = problem.slope[routes.pair] * left
    trips *= kept_share(float(trips @ left), fares.fixed) if fares.share is None else fares.share
    full = routes.loads(trips) > seats * (1 + 1e-12)
    if not full.any():
        return Traffic(routes, trips, toll)

    def has_profit() -> bool:
        return fares.share is None and float(toll[full] @ seats[full]) > fares.fixed

    spreads = list(_SPREADS)
    if start is not None and start.toll.any():
        routes, trips = _merged(start.routes, start.trips, routes)
        toll, spreads = start.toll.copy(), spreads[-1:]
        full |= toll > 0
    for _ in range(_MOST_ROUNDS):
        most_trips, usable = None, np.ones(len(routes), dtype=bool)
        if fares.below_zero:
            most_trips = np.full(problem.pairs, np.inf)
        elif has_profit():
            most_trips, usable = _free_rides(problem, routes, trips)
        market = _Market(problem, routes.take(usable), fares, full, spreads[0], most_trips)
        trips = np.zeros(len(routes))
        toll[full], trips[usable] = market.clear(toll[full], monitor, clock)
        if clock and clock.expired:
            break
        over, known = ~full & (routes.loads(trips) > seats), len(routes)
        routes, trips = _merged(routes, trips, router.routes(is_open, markup + toll))
        full |= over
        if len(routes) == known and not over.any() and not (has_profit() and most_trips is None):
            spreads.pop(0)
            if not spreads:
                break
    trips[trips < 1e-9 * problem.max_trips[routes.pair]] = 0
    return Traffic(routes, within_seats(routes, trips, seats), toll)


def _merged(routes: Routes, trips: Floats, more: Routes) -> tuple[Routes, Floats]:
    """The routes with `more`, on which nobody travels yet."""
    both = routes.joined(more)
    distinct = both.distinct()
    return both.take(distinct), np.append(trips, np.zeros(len(more)))[distinct]


def within_seats(routes: Routes, trips: Floats, seats: Floats) -> Floats:
    """The trips, cut back on any route over an arc that rounding has left too full."""
    room = np.minimum(seats / np.maximum(routes.loads(trips), 1e-12), 1.0)
    return trips * np.append(room, 1.0)[routes.arcs].min(axis=1, initial=1.0)


def at_no_fare(problem: Problem, routes: Routes) -> Floats:
    """The trips that each route's pair would make if the route cost only its time."""
    time_cost = routes.cost - routes.total(np.tile(problem.variable, 2))
    return problem.slope[routes.pair] * np.maximum(problem.max_cost[routes.pair] - time_cost, 0)


def _free_rides(problem: Problem, routes: Routes, trips: Floats) -> tuple[Floats, Bools]:
    """The most trips of each pair, and the routes on which so many still pay a fare of 0 or more.

    A slow route's fare reaches 0 first, so a pair has to choose between that route and more trips. It keeps the route
    that has most of its `trips`, and any that leaves them room to grow.
    """
    own, busiest = at_no_fare(problem, routes), best_rows((routes.pair,), -trips)
    wanted = _GROWTH * sums(routes.pair, trips, problem.pairs)
    np.minimum.at(wanted, routes.pair[busiest], own[busiest])
    usable, most = own >= wanted[routes.pair], np.full(problem.pairs, np.inf)
    np.minimum.at(most, routes.pair[usable], own[usable])
    return most, usable


class _Market:
    """The smoothed dual over some routes, sorted by pair, as a function of the tolls on the `full` arcs.

    A share above 1 needs the `most_trips` of each pair.
    """

    def __init__(
        self, problem: Problem, routes: Routes, fares: Fares, full: Bools, spread: float, most_trips: Floats | None
    ) -> None:
        starts = run_starts(routes.pair)
        self._first, self._group = np.flatnonzero(starts), np.cumsum(starts) - 1
        pairs = routes.pair[self._first]
        self._left = problem.max_cost[routes.pair] - routes.cost - routes.total(np.zeros(len(full)) + fares.markup)
        self._uses = routes.matrix[:, np.flatnonzero(full)].tocsr()
        self._users = self._uses.T.tocsr()
        self._seats = np.tile(problem.capacity, 2)[full]
        self._slope, self._spread = problem.slope[pairs], spread * problem.max_cost[pairs]
        self._fares, self._most_trips = fares, None if most_trips is None else most_trips[pairs]

    def _dual(self, toll: Floats) -> tuple[float, Floats, Floats]:
        """Its value, its gradient and the trips on each route."""
        left = self._left - self._uses @ toll
        most = np.maximum.reduceat(left, self._first)
        weight = np.exp(np.maximum((left - most[self._group]) / self._spread[self._group], -60))
        total = np.add.reduceat(weight, self._first)
        most = np.maximum(most + self._spread * np.log(total), 0)
        owed = self._fares.fixed - float(toll @ self._seats)
        if self._fares.share is None:
            share, by_pair = self._break_even(most, owed)
            factor = share / (2 * share - 1)  # the multiplier of breaking even
        else:
            share, by_pair, factor = self._fares.share, self._fares.share * self._slope * most, 1.0
        trips = (by_pair / total)[self._group] * weight
        value = float(by_pair @ (most - by_pair / self._slope / (2 * share))) - owed
        return factor * value, factor * (self._seats - self._users @ trips), trips

    def _break_even(self, left: Floats, owed: float) -> tuple[float, Floats]:
        """The share at which the fares bring in what is `owed` beyond the tolls, and each pair's trips.

        A pair at its most trips loses no more money, so the share of the others rises, and more may reach theirs.
        """
        at_cost, most = self._slope * left, self._most_trips
        share = min(max(kept_share(float(at_cost @ left), owed), _LEAST_SHARE), 1.0 if most is None else _MOST_SHARE)
        if most is None:
            return share, share * at_cost
        count = 0
        while share < _MOST_SHARE and (stopped := share * at_cost > most).sum() > count:
            count, worth, trips = stopped.sum(), float(at_cost @ (left * ~stopped)), np.where(stopped, most, 0)
            loss = float(trips @ (trips / self._slope - left))
            share = min(max(kept_share(worth, owed + loss), share), _MOST_SHARE) if worth > 0 else _MOST_SHARE
        return share, np.minimum(share * at_cost, most)

    def clear(self, toll: Floats, monitor: Monitor, clock: Clock | None) -> tuple[Floats, Floats]:
        """The best tolls, starting from `toll`, and the trips on each route."""
        from scipy.optimize import Bounds, minimize  # slow to import, and often not needed

        # In these units the dual's curvature is about 1.
        size = max(float(self._seats.sum() * np.abs(self._left).mean()), 1e-9) * 1e-4
        unit = np.sqrt(size / np.maximum(self._users @ self._slope[self._group], 1e-12))

        least, best = np.inf, toll

        def scaled(x: Floats) -> tuple[float, Floats]:
            nonlocal least, best
            monitor.check()
            if clock and clock.expired:
                raise TimeoutError
            value, gradient, _ = self._dual(x * unit)
            if value < least:
                least, best = value, x * unit
            return value / size, gradient * unit / size

        options = {"maxiter": 400, "ftol": 1e-14, "gtol": 1e-6, "maxls": 40}
        with contextlib.suppress(TimeoutError):
            found = minimize(
                scaled, toll / unit, jac=True, method="L-BFGS-B", bounds=Bounds(0, np.inf), options=options
            )
            best = found.x * unit
        return best, self._dual(best)[2]
