"""Fitting the trips to the seats, by a toll on each arc that is full."""

from __future__ import annotations

import contextlib
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, run_starts
from ...core.monitor import Clock, Monitor
from .problem import kept_share, per_service
from .routing import Router, Routes

# A pair spreads over routes whose costs differ by about this share of its highest cost; the last is kept.
_SPREADS = (3e-3, 3e-4, 3e-5)
_MOST_ROUNDS = 30
_LEAST_SHARE = 0.502


@dataclass(frozen=True)
class Traffic:
    """The `trips` on each of the `routes`, within every capacity, and the `toll` on each arc."""

    routes: Routes
    trips: Floats
    toll: Floats

    @property
    def passengers(self) -> Floats:
        """Per service, in both directions."""
        return per_service(self.routes.loads(self.trips))


def fit(
    router: Router,
    is_open: Bools,
    monitor: Monitor,
    *,
    share: float | None = None,
    fixed: float = 0.0,
    most_share: float = 1.0,
    markup: Floats | None = None,
    start: Traffic | None = None,
    clock: Clock | None = None,
) -> Traffic:
    """Each pair makes `share` of the trips that it would make at the cost per passenger plus `markup` and tolls.

    Without a `share`, it is the largest up to `most_share` at which the fares recover `fixed`.
    The tolls minimise the Lagrangian dual of the capacities, smoothed so that a pair can split between routes.
    When the `clock` runs out, the tolls stay as they are, and the trips are cut back to the seats.
    """
    problem = router.problem
    seats = problem.seats
    markup = np.zeros(len(seats)) if markup is None else markup
    routes = router.routes(is_open, markup)
    left = problem.max_cost[routes.pair] - routes.cost - routes.total(markup)
    trips = problem.slope[routes.pair] * left
    trips *= kept_share(float(trips @ left), fixed) if share is None else share
    toll = np.zeros(len(seats))
    full = routes.loads(trips) > seats * (1 + 1e-12)
    if not full.any():
        return Traffic(routes, trips, toll)

    spreads = list(_SPREADS)
    if start is not None and start.toll.any():
        routes, toll, spreads = routes.joined(start.routes), start.toll.copy(), spreads[-1:]
    routes, full = routes.take(routes.distinct()), full | (toll > 0)
    for _ in range(_MOST_ROUNDS):
        market = _Market(router, routes, markup, full, (share or _LEAST_SHARE, share or most_share), fixed, spreads[0])
        toll[full], trips = market.clear(toll[full], monitor, clock)
        if clock and clock.expired:
            break
        over, known = ~full & (routes.loads(trips) > seats), len(routes)
        routes, trips = routes.extended(trips, router.routes(is_open, markup + toll))
        full |= over
        if len(routes) == known and not over.any():
            spreads.pop(0)
            if not spreads:
                break
    trips[trips < 1e-9 * problem.max_trips[routes.pair]] = 0
    return Traffic(routes, within_seats(routes, trips, seats), toll)


def within_seats(routes: Routes, trips: Floats, seats: Floats) -> Floats:
    """The trips, cut back on any route over an arc that rounding has left too full."""
    room = np.minimum(seats / np.maximum(routes.loads(trips), 1e-12), 1.0)
    return trips * np.append(room, 1.0)[routes.arcs].min(axis=1, initial=1.0)


class _Market:
    """The smoothed dual over some routes, sorted by pair, as a function of the tolls on the `full` arcs.

    The share of the trips that is kept lies between the two `shares`.
    """

    def __init__(
        self,
        router: Router,
        routes: Routes,
        markup: Floats,
        full: Bools,
        shares: tuple[float, float],
        fixed: float,
        spread: float,
    ) -> None:
        problem, starts = router.problem, run_starts(routes.pair)
        self._first, self._group = np.flatnonzero(starts), np.cumsum(starts) - 1
        pairs = routes.pair[self._first]
        self._left = problem.max_cost[routes.pair] - routes.cost - routes.total(markup)
        self._uses = routes.matrix[:, np.flatnonzero(full)].tocsr()
        self._users = self._uses.T.tocsr()
        self._seats = problem.seats[full]
        self._slope, self._spread = problem.slope[pairs], spread * problem.max_cost[pairs]
        self._shares, self._fixed = shares, fixed

    def _dual(self, toll: Floats) -> tuple[float, Floats, Floats]:
        """Its value, its gradient and the trips on each route."""
        left = self._left - self._uses @ toll
        most = np.maximum.reduceat(left, self._first)
        weight = np.exp(np.maximum((left - most[self._group]) / self._spread[self._group], -60))
        total = np.add.reduceat(weight, self._first)
        most = np.maximum(most + self._spread * np.log(total), 0)
        worth, rent = float(self._slope @ most**2), float(toll @ self._seats)
        lowest, highest = self._shares
        share = min(max(kept_share(worth, self._fixed - rent), lowest), highest)
        factor = share / (2 * share - 1) if lowest < highest else 1.0  # the multiplier of breaking even
        trips = (share * self._slope * most / total)[self._group] * weight
        return factor * (share * worth / 2 + rent - self._fixed), factor * (self._seats - self._users @ trips), trips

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
