"""Tolls that make the Lagrangian bound on the capacities tight, by subgradient steps.

Any tolls give a bound once their closed form is solved. Here local search stands in for that, so a step proves nothing.
The first tolls are those of a relaxation that needs no search, in which services are bought by the seat.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.monitor import Monitor
from ...solve.lagrangian import FREE
from .evaluation import Evaluation
from .local_search import Search
from .problem import Problem, Rule
from .routing import Router
from .tolls import Traffic, fit

_STEPS, _OFFER_EVERY, _PATIENCE = 40, 4, 6
_BUDGET_STEPS, _MOST_SHARE = 8, 8.0
# A network is tried of the services that fill more than each of these shares of their seats.
_FILLED = (0.1, 0.5, 0.95)


def service_toll(plan: Evaluation | Traffic) -> Floats:
    return plan.toll.reshape(2, -1).mean(axis=0)


def by_the_seat(
    problem: Problem, is_open: Bools, monitor: Monitor, price: float = 1.0, share: float | None = None
) -> tuple[Floats, Floats]:
    """Each service's toll, and the share of its seats that is filled, if `price` times its fixed cost is paid per seat.

    Services without a capacity are not sold so: they stay as in `is_open`, and count as filled if they are open.
    `share` is as for `fit`. Without one, any profit lowers the fares, even below 0.
    """
    sold = (problem.state == FREE) & np.isfinite(problem.capacity)
    rate = price * sold * problem.fixed / (2 * problem.capacity) * (1 + 1e-12)
    router = Router(replace(problem, variable=problem.variable + rate))
    fixed = problem.fixed @ (is_open & ~sold)
    traffic = fit(router, is_open | sold, monitor, share=share, fixed=float(fixed), most_share=_MOST_SHARE)
    return rate + service_toll(traffic), np.where(sold, traffic.passengers / (2 * problem.capacity), is_open)


def budget_bound(problem: Problem, toll: Floats, price: float) -> float:
    """For any `toll` per service and `price` of public money, neither below 0.

    At any trips, a pair's surplus is at most its gross benefit less its routes' costs, as no fare is below cost. Add
    the tolls of the empty seats and the price of the unspent budget. Then each pair gives at most half its worth at
    tolled costs, and each open service the tolls of its seats less the price of its fixed cost.
    """
    gain = 2 * toll * np.where(toll > 0, problem.capacity, 0) - price * problem.fixed
    services = np.where(problem.state == FREE, np.maximum(gain, 0), gain * problem.state).sum()
    pairs = Router(problem).worth(problem.state != 0, np.tile(toll, 2)) / 2
    return float(pairs + services + (price and price * problem.most_cost))


class SeatPrices:
    """`toll` is the best so far for each service, and `is_open` the network that the closed form chose under it."""

    def __init__(self, search: Search) -> None:
        self._search, self._rate = search, 0.5
        self.toll, self.is_open = service_toll(search.best), search.best.is_open

    def begin(self, monitor: Monitor) -> Iterator[float]:
        """Buy the services by the seat, and offer the networks that this suggests. Yields the bounds on the way."""
        search, problem = self._search, self._search.problem
        if problem.rule is Rule.BUDGET:
            low, high, price = 0.0, np.inf, 1.0
            for _ in range(_BUDGET_STEPS):
                toll, filled = by_the_seat(problem, self.is_open, monitor, price, 1.0)
                yield budget_bound(problem, toll, price)
                low, high = (price, high) if problem.fixed @ filled > problem.budget else (low, price)
                price = min((low + high) / 2, 4 * price)
            order = np.lexsort((problem.fixed, -filled.round(2), problem.state != 1))
            within = order[np.cumsum(problem.fixed[order]) <= problem.most_cost]
            search.offer(np.isin(np.arange(problem.services), within) & (filled > 0), monitor)
            return
        self.toll, filled = by_the_seat(problem, self.is_open, monitor)
        tolled = problem.relaxed(self.toll)
        yield Router(tolled).ceiling(tolled.state)
        if problem.rule is Rule.EACH_SERVICE:
            filled = by_the_seat(problem, self.is_open, monitor, share=1.0)[1]
        self.is_open = problem.allowed(filled > 0.5)
        for least in _FILLED:
            is_open = problem.allowed(filled > least)
            # A service that stays empty at the tolls may still fill once the profit is shared.
            search.share(replace(search.offer(is_open, monitor, share=False), is_open=is_open), monitor)

    def tune(self, gap: float, monitor: Monitor) -> None:
        """Raise the tolls of crowded services and lower the others'. The networks on the way are offered as plans."""
        search, problem = self._search, self._search.problem
        toll, is_open, opened = self.toll, self.is_open, self.is_open.astype(float)
        direction, least, stalls = np.zeros(problem.services), np.inf, 0
        for step in range(1, _STEPS + 1):
            tolled = Search(problem.relaxed(toll), 0, monitor)
            plan = tolled.improve(is_open, monitor, exchange=False)
            value = tolled.router.score(plan.is_open)
            is_open = plan.is_open
            opened = 0.85 * opened + 0.15 * is_open
            stalls += 1
            if value < least:
                self.toll, self.is_open, least, stalls = toll, is_open, value, 0
            elif stalls % _PATIENCE == 0:
                self._rate *= 0.6
            if step % _OFFER_EVERY == 0:
                search.offer(opened > 0.5, monitor)
            excess = np.where(is_open, plan.passengers - 2 * problem.capacity, 0)
            excess[(toll == 0) & (excess < 0)] = 0
            above = value - max(search.best.score, 0)
            if above <= gap * abs(value) or not excess.any():
                return
            direction = 0.6 * direction + 0.4 * excess
            length = max(float(direction @ direction), 0.3 * float(excess @ excess))
            toll = np.maximum(toll + self._rate * above / length * direction, 0)
