"""The best network under any rule of recovery, with a proven bound."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable, Sequence

import numpy as np

from ...core.arrays import Bools
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .deadline import until
from .design import Designer
from .evaluation import Evaluation, evaluate
from .local_search import Search
from .problem import Problem, Rule
from .routing import Router
from .seat_prices import SeatPrices, service_toll
from .seats import MOST_PAIRS, share_seats

# However short the time limit, finding a first network and valuing it get this long.
_FIRST_PLAN_S, _VALUING_S = 0.2, 1.0
_ROUNDING = 1e-9
# If the seats leave less than this share of the closed form, its bound is hardly worth proving.
_CROWDED = 0.8
_TOLL_ROUNDS, _SHAKES = 3, 20
# With at most this many undecided services, networks are valued one by one until the bound is met.
_FEW_SERVICES, _MOST_NODES = 20, 20_000


def solve(
    problem: Problem,
    settings: SolveSettings,
    monitor: Monitor,
    warn: Callable[[str], None] = lambda text: None,
    starts: Sequence[Bools] = (),
) -> Solution[Evaluation]:
    """The plan is not `viable` if no network with the required services was found that can be paid for.

    Its objective is then negative, and so is the bound if it is proven that there is none.
    """
    clock = Clock(settings.time_limit_s)
    designer = Designer(problem.relaxed(), settings, warn, monitor)
    first = Clock(max(0.25 * clock.remaining_s, 0 if starts else _FIRST_PLAN_S))
    designer.begin(list(starts), first, monitor.stage(0, 0.1))
    valuing = Clock(max(clock.remaining_s, _VALUING_S))
    search = Search(problem, settings.seed, monitor, valuing)
    with until(valuing, monitor.silent()) as timed:
        for start in (*starts, designer.search.best.is_open):
            search.offer(start, timed)
    if valuing.expired:  # a network with rough tolls is better than none
        rough = problem.allowed(designer.search.best.is_open)
        search.keep(evaluate(problem, rough, monitor, search.router, Clock(_FIRST_PLAN_S)))
    closed_form_holds = search.best.score >= designer.search.best.score * (1 - 1e-9)
    is_crowded = search.best.toll.any() and search.best.score < _CROWDED * designer.search.best.score
    always_holds = problem.rule is not Rule.EACH_SERVICE and problem.capacity.min() >= problem.max_trips.sum()
    share = 1.0 if always_holds else 0.9 if closed_form_holds else 0.05 if is_crowded else 0.4
    designer.floor = max(search.best.score, 0)
    designer.prove(Clock(share * clock.remaining_s), monitor.stage(0.1, 0.1 + 0.9 * share))
    with until(Clock(max(clock.remaining_s, _FIRST_PLAN_S)), monitor.silent()) as timed:
        search.offer(designer.search.best.is_open, timed)

    rest = _Rest(search, designer.bound, settings)
    if not always_holds:
        with until(Clock(clock.remaining_s), monitor.stage(0.1 + 0.9 * share, 1)) as timed:
            rest.run(designer.search.best.is_open, clock, warn, timed)
    plan = search.best
    is_met = rest.bound <= plan.score + _ROUNDING * abs(plan.score)
    return Solution(plan, plan.score, plan.score if is_met else float(rest.bound), clock.elapsed_s)


class _Rest:
    """What is left to do where average-cost fares or full services make a network worth less than the closed form."""

    def __init__(self, search: Search, bound: float, settings: SolveSettings) -> None:
        self._search, self._problem, self._settings = search, search.problem, settings
        self.bound = bound

    @property
    def _enough(self) -> float:
        best = self._search.best
        return best.score * (1 + max(self._settings.gap, _ROUNDING)) if best.viable else -1e-9

    def run(self, start: Bools, clock: Clock, warn: Callable[[str], None], monitor: Monitor) -> None:
        search = self._search
        if self.bound <= self._enough:
            return
        few = (self._problem.state == FREE).sum() <= _FEW_SERVICES
        if not few and search.best.toll.any():
            self._with_tolls(clock, warn, monitor)
        else:
            with until(Clock(0.5 * clock.remaining_s), monitor) as timed:
                search.improve(start, timed)
                search.improve(search.best.is_open, timed)
            if few:
                self._one_by_one(monitor)
                return
            if search.best.toll.any():
                self._with_tolls(clock, warn, monitor)
        if self.bound > self._enough:
            search.improve(search.best.is_open, monitor)
        for _ in range(_SHAKES):
            if self.bound > self._enough:
                search.shake(monitor)

    def _with_tolls(self, clock: Clock, warn: Callable[[str], None], monitor: Monitor) -> None:
        """Bound the capacities by solving the closed form again, with tolls that keep the passengers to the seats."""
        search, prices = self._search, SeatPrices(self._search)
        for bound in prices.begin(monitor):
            self.bound = min(self.bound, bound)
        if self._problem.rule is Rule.BUDGET:
            return
        for _ in range(_TOLL_ROUNDS):
            if self.bound <= self._enough:
                return
            with until(Clock(0.6 * clock.remaining_s), monitor) as timed:
                prices.tune(self._settings.gap, timed)
            designer = Designer(self._problem.relaxed(prices.toll), self._settings, warn, monitor)
            designer.floor = max(search.best.score, 0)
            limit = Clock(0.6 * clock.remaining_s)
            designer.begin([prices.is_open], Clock(limit.remaining_s / 4), monitor)
            designer.prove(limit, monitor)
            self.bound = min(self.bound, designer.bound)
            prices.is_open = designer.search.best.is_open
            search.offer(prices.is_open, monitor)
            if self.bound <= self._enough:
                return
            with until(Clock(0.5 * clock.remaining_s), monitor) as timed:
                search.improve(search.best.is_open, timed, exchange=False)

    def _one_by_one(self, monitor: Monitor) -> None:
        """Branch and bound."""
        problem, order = self._problem, itertools.count()
        routers = [Router(problem.relaxed())]
        if problem.rule is not Rule.BUDGET and self._search.best.toll.any():
            routers.append(Router(problem.relaxed(service_toll(self._search.best))))
        queue, settled = [(-self.bound, next(order), problem.state)], -np.inf
        for _ in range(_MOST_NODES):
            monitor.check()
            self.bound = min(self.bound, max(-queue[0][0] if queue else -np.inf, settled, self._search.best.score))
            if not queue or -queue[0][0] <= self._enough:
                return
            negative, _, state = heapq.heappop(queue)
            free = np.flatnonzero(state == FREE)
            if len(free) == 0:
                settled = max(settled, min(-negative, self._settle(state == 1, monitor)))
                continue
            for value in (0, 1):
                child = state.copy()
                child[free[problem.fixed[free].argmax()]] = value
                bound = min(-negative, *(router.ceiling(child) for router in routers))
                heapq.heappush(queue, (-bound, -next(order), child))

    def _settle(self, is_open: Bools, monitor: Monitor) -> float:
        """Value one network, and return a bound on it."""
        search, problem = self._search, self._problem
        plan = search.keep(evaluate(problem, is_open, monitor, search.router))
        if problem.rule is not Rule.NETWORK or not plan.toll.any():
            return plan.score
        tolled = plan.toll > 0
        rent = float(plan.toll[tolled] @ problem.seats[tolled])
        bound = problem.score(search.router.worth(is_open, plan.toll), problem.fixed[is_open].sum() - rent)
        if bound > self._enough and problem.pairs <= MOST_PAIRS:
            plan, tighter = share_seats(search.router, plan, self._enough, self._settings.gap, monitor)
            search.keep(plan)
            return min(bound, tighter)
        if bound > self._enough:
            search.share(plan, monitor)
        return bound
