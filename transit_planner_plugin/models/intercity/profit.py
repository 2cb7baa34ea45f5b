"""Giving the profit of full services back to the travellers, on a network with too many pairs for `seats`.

With Q a pair's trips, S = Σ Q²/(2·slope) is the surplus. Let G be the sum over routes of trips × (highest cost − the
route's cost). The profit is G − 2S − F, so at break-even S = (G − F)/2, and a linear program that maximises G without
a loss finds the most surplus. Where seats are so scarce that it leaves a profit, later programs turn more and more to
the tangent of S, which gives the seats to fewer pairs at lower fares. That part is a local search.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, sums
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...solve.lagrangian import FREE
from ...solve.mip import SLICE_S
from .evaluation import Evaluation, account
from .problem import Problem
from .routing import Router, Routes
from .tolls import Traffic, within_seats

MOST_SHARING_PAIRS = 5000
# The weight of G in each program. The tangent of S has 1 less twice that.
_WEIGHTS = np.repeat([0.5, 0.3, 0.2, 0.1, 0.05, 0.02], [8, 4, 4, 8, 8, 16])
# A new route must leave its pair's trips room to grow by this factor. One with less than this share may be given up.
_GROWTH, _MINOR = 1.15, 0.25
# Q² is taken on secants, whose ends lie this many steps from the pair's trips.
_KNOTS = np.array([-np.inf, -4, -1, 0, 1, 4, np.inf])


def share_profit(router: Router, plan: Evaluation, monitor: Monitor) -> Iterator[Evaluation]:
    """Plans on the same network, less any services that they leave empty. No fare is below 0."""
    problem, routes, trips = router.problem, plan.routes, plan.route_trips
    toll, fixed = plan.toll, float(problem.fixed @ plan.is_open)
    settled = None
    for weight in _WEIGHTS:
        if weight == settled:
            continue
        monitor.check()
        routes, trips = routes.extended(trips, router.routes(plan.is_open, toll, everyone=True))
        usable = _usable(problem, routes, trips)
        found = _best_trips(problem, routes.take(usable), sums(routes.pair, trips, problem.pairs), fixed, weight)
        if found is None:
            return
        before, trips = trips, np.zeros(len(routes))
        trips[usable], toll = found
        if np.allclose(trips, before):
            settled = weight
        used = routes.loads(trips).reshape(2, -1).any(axis=0) | (problem.state != FREE)
        yield account(problem, plan.is_open & used, Traffic(routes, trips, plan.toll))


def at_no_fare(problem: Problem, routes: Routes) -> Floats:
    """The trips that each route's pair would make if the route cost only its time."""
    time_cost = routes.cost - routes.total(problem.arc_variable)
    return problem.slope[routes.pair] * np.maximum(problem.max_cost[routes.pair] - time_cost, 0)


def _usable(problem: Problem, routes: Routes, trips: Floats) -> Bools:
    """A slow route's fare reaches 0 first, so a pair has to choose between that route and more trips."""
    most, total = at_no_fare(problem, routes), sums(routes.pair, trips, problem.pairs)[routes.pair]
    in_the_way = (most <= total * (1 + 1e-6)) & (trips < _MINOR * total)
    return (most > _GROWTH * total) | ((trips > 0) & ~in_the_way)


def _best_trips(
    problem: Problem, routes: Routes, before: Floats, fixed: float, weight: float
) -> tuple[Floats, Floats] | None:
    """The trips on each route, and the tolls by which to look for more routes; None if the program is not solved.

    The variables are those trips, and each pair's trips on each secant. Secants overstate Q², so there is no loss.
    """
    from scipy.optimize import linprog  # slow to import, and often not needed

    most = problem.max_trips.astype(float)
    np.minimum.at(most, routes.pair, at_no_fare(problem, routes))
    knots = np.clip(before[:, None] + np.outer(0.05 * before + 0.02 * most + 1e-9, _KNOTS), 0, most[:, None])
    widths, count, unit = np.diff(knots).ravel(), len(routes), float(problem.max_cost.mean())
    rise = ((knots[:, 1:] + knots[:, :-1]) / problem.slope[:, None]).ravel() / unit
    left = (problem.max_cost[routes.pair] - routes.cost) / unit
    seats = problem.seats
    limited = np.flatnonzero(np.isfinite(seats))
    of_pair = csr((np.ones(count), (routes.pair, np.arange(count))), (problem.pairs, count))
    blocks = [
        [routes.matrix[:, limited].T, None],
        [of_pair, -sparse.kron(sparse.eye(problem.pairs), np.ones((1, len(_KNOTS) - 1)))],
        [csr(-left[None, :]), csr(rise[None, :])],
    ]
    gain = weight * left + (1 - 2 * weight) * (before / problem.slope)[routes.pair] / unit
    found = linprog(
        np.append(-gain, np.zeros(len(widths))),
        csr(sparse.bmat(blocks)),
        np.concatenate([seats[limited], np.zeros(problem.pairs), [-fixed / unit - 1e-6 * before.sum()]]),
        bounds=np.column_stack([np.zeros(count + len(widths)), np.append(np.full(count, np.inf), widths)]),
        options={"time_limit": SLICE_S},
    )
    if not found.success:
        return None
    price, toll = np.maximum(-found.ineqlin.marginals, 0), np.zeros(len(seats))
    toll[limited] = unit * price[: len(limited)] / (weight + price[-1])
    return within_seats(routes, np.where(found.x[:count] > 1e-6, found.x[:count], 0), seats), toll
