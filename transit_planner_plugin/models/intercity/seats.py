"""The best sharing of seats on one small network, when tolls on full services earn more than the network needs.

The surplus is convex in the trips, so this is a global problem. It is solved by branching on each pair's trips: within
a range, their square lies under its secant and over its tangents.
"""

from __future__ import annotations

import heapq
import itertools

import numpy as np

from ...core.arrays import Floats, sums
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...solve import highs
from ...solve.program import Program
from .evaluation import Evaluation, account
from .paths import all_routes
from .problem import Problem
from .profit import at_no_fare
from .routing import Router, Routes
from .tolls import Traffic, within_seats

MOST_PAIRS, _MOST_ROUTES, _MOST_NODES = 12, 300, 300
_TANGENTS = np.linspace(0, 1, 9)


def share_seats(
    router: Router, plan: Evaluation, enough: float, gap: float, monitor: Monitor
) -> tuple[Evaluation, float]:
    """The best traffic found on the plan's network, and a bound on any. The search ends at a bound of `enough`."""
    problem = router.problem
    routes = all_routes(router, plan.is_open, np.full(problem.pairs, np.inf), _MOST_ROUTES, monitor)
    if routes is None:
        return plan, np.inf
    fixed, order = float(problem.fixed[plan.is_open].sum()), itertools.count()
    queue = [(-np.inf, next(order), np.zeros(problem.pairs), np.ones(problem.pairs))]
    unit, settled = float(problem.max_trips @ problem.max_cost) / 1e4, -np.inf
    for _ in range(_MOST_NODES):
        if not queue or -queue[0][0] <= max(enough, plan.score * (1 + gap)):
            break
        monitor.check()
        negative, _, low, high = heapq.heappop(queue)
        outcome = highs.solve(_program(problem, routes, fixed, low, high, unit), 1.0, 0.0)
        bound = min(-negative, -outcome.bound * unit)
        if outcome.x is None:
            settled = max(settled, bound)
            continue
        part, square = np.maximum(outcome.x[: len(routes)], 0), outcome.x[len(routes) :]
        other = _as_plan(problem, plan, routes, outcome.x)
        if not other.viable:  # tangents overstate the revenue, so ask for more
            dearer = highs.solve(_program(problem, routes, fixed + 2 * other.shortfall, low, high, unit), 1.0, 0.0)
            other = other if dearer.x is None else _as_plan(problem, plan, routes, dearer.x)
        plan = other if other.score > plan.score else plan
        total = sums(routes.pair, part, problem.pairs)
        error = np.abs(square - total**2) * problem.max_trips * problem.max_cost
        if bound <= plan.score * (1 + gap) or error.max() <= 1e-8 * bound:
            settled = max(settled, bound)
            continue
        pair = np.arange(problem.pairs) == error.argmax()
        cut = np.clip(total, low + 0.05 * (high - low), high - 0.05 * (high - low))
        heapq.heappush(queue, (-bound, next(order), low, np.where(pair, cut, high)))
        heapq.heappush(queue, (-bound, next(order), np.where(pair, cut, low), high))
    return plan, max(settled, -queue[0][0] if queue else -np.inf)


def _program(problem: Problem, routes: Routes, fixed: float, low: Floats, high: Floats, unit: float) -> Program:
    """The variables are each route's share of its pair's greatest trips, and the square of each pair's share."""
    pairs, most = np.eye(problem.pairs), problem.max_trips[routes.pair]
    total, size = pairs[:, routes.pair], problem.max_trips * problem.max_cost / unit
    seats = problem.seats
    limited = np.flatnonzero(np.isfinite(seats) & (routes.loads(most) > seats))
    margin = most * (problem.max_cost[routes.pair] - routes.cost) / unit
    rows = [
        (total, 0 * pairs, high),
        (-total, 0 * pairs, -low),
        (-(low + high)[:, None] * total, pairs, -low * high),
        *((2 * at[:, None] * total, -pairs, at**2) for at in low + _TANGENTS[:, None] * (high - low)),
        (routes.matrix[:, limited].T.toarray() * most, np.zeros((len(limited), problem.pairs)), seats[limited]),
        (-margin[None, :], size[None, :], [-fixed / unit]),
    ]
    upper, count = np.concatenate([row[2] for row in rows]), len(routes) + problem.pairs
    return Program(
        np.append(np.zeros(len(routes)), -size / 2),
        csr(np.vstack([np.hstack(row[:2]) for row in rows])),
        np.full(len(upper), -np.inf),
        upper,
        np.zeros(count),
        np.ones(count),
        np.zeros(count, dtype=bool),
    )


def _as_plan(problem: Problem, plan: Evaluation, routes: Routes, x: Floats) -> Evaluation:
    wanted = x[: len(routes)] * problem.max_trips[routes.pair]
    trips = _affordable(problem, routes, wanted, float(plan.is_open @ problem.fixed))
    return account(problem, plan.is_open, Traffic(routes, trips, np.zeros(routes.arc_count)))


def _affordable(problem: Problem, routes: Routes, trips: Floats, fixed: float) -> Floats:
    """The trips, cut back until they fit the seats, no fare is negative and, if that can be, the fares pay."""
    trips = within_seats(routes, np.where(trips > 1e-9, trips, 0), problem.seats)
    most = problem.max_trips.astype(float)
    np.minimum.at(most, routes.pair[trips > 0], at_no_fare(problem, routes)[trips > 0])
    trips = trips * np.minimum(most / np.maximum(sums(routes.pair, trips, problem.pairs), 1e-12), 1)[routes.pair]
    linear = float(trips @ (problem.max_cost[routes.pair] - routes.cost))
    square = float((sums(routes.pair, trips, problem.pairs) ** 2 / problem.slope).sum())
    room = linear**2 - 4 * square * fixed
    return trips * min(max(linear + room**0.5, 0) / (2 * square), 1) if room >= 0 and square > 0 else trips
