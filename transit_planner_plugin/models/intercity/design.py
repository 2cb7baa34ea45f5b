"""The best network while the closed form holds: no capacities, and one break-even constraint or a budget."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Ints
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE
from ...solve.mip import solve_program
from ...solve.settings import SolveSettings
from .deadline import until
from .local_search import Search
from .paths import all_routes, link_count
from .problem import Problem, Rule, kept_share
from .program import design_program
from .relaxation import MOST_PRICES, Relaxation
from .routing import Routes

# With at most this many routes the program is solved at once; with at most the second, after the relaxation.
FEW_ROUTES, MOST_ROUTES = 6_000, 20_000
_ROOT_ROUNDS, _NODE_ROUNDS = 300, 8
# Solvers meet their constraints only to about this share.
_TOLERANCE = 1e-7


class Designer:
    """Improves `search.best` and lowers `bound`, for a problem that `Problem.relaxed` made.

    Networks worth no more than `floor` are of no interest. A negative bound proves that none can be paid for.
    """

    def __init__(
        self, problem: Problem, settings: SolveSettings, warn: Callable[[str], None], monitor: Monitor
    ) -> None:
        self.problem, self._settings, self._warn = problem, settings, warn
        self.search = Search(problem, settings.seed, monitor)
        self._router = self.search.router
        self.bound = self._router.ceiling(problem.state)
        self.floor = 0.0

    @property
    def _enough(self) -> float:
        """The bound at which a part of the search can be given up."""
        value = max(self.search.best.score, self.floor)
        return value * (1 + self._settings.gap) if self.search.best.viable or value > 0 else -1e-9

    @property
    def done(self) -> bool:
        return self.bound <= self._enough

    def begin(self, starts: list[Bools], clock: Clock, monitor: Monitor) -> None:
        """Find a first network, from the `starts` or from nothing, and if nobody travels on that, from everything.

        In a large region there may be no time to get far, so then all services together are tried too.
        """
        with until(clock, monitor) as timed:
            for start in starts:
                self.search.offer(start, timed)
            self.search.grow(timed)
            self.search.improve(self.search.best.is_open, timed, exchange=False)
            if self.search.best.score <= 0:
                self.search.improve(self.problem.state != 0, timed)
        if clock.expired and (not starts or self.search.best.score <= 0):
            self.search.offer(self.problem.state != 0, monitor)

    def prove(self, clock: Clock, monitor: Monitor) -> None:
        problem = self.problem
        with until(clock, monitor) as timed:
            if self.done or not (problem.state == FREE).any():
                return
            routes = self._routes(problem.state, FEW_ROUTES, timed)
            if routes is not None:
                self._by_program(problem.state, routes, -np.inf, clock, monitor)
            if self.done:
                return
            if problem.pairs * link_count(problem) <= MOST_PRICES:
                self._by_relaxation(clock, monitor, timed)
            else:
                self.search.improve(self.search.best.is_open, timed)
                while not self.done:
                    self.search.shake(timed)

    def _routes(self, state: Ints, most: int, monitor: Monitor) -> Routes | None:
        below = np.minimum(self.problem.max_cost, self._router.costs(state == 1))
        return all_routes(self._router, state != 0, below, most, monitor)

    def _by_program(self, state: Ints, routes: Routes, outside: float, clock: Clock, monitor: Monitor) -> None:
        """Add tangents until the program's network lies on one. `outside` bounds the networks that `state` excludes."""
        problem, base = self.problem, self.problem.worth(self._router.costs(state == 1))
        near = self._price(self.search.best.is_open)
        prices = [near, *(p for p in near + np.array([-0.1, -0.03, 0.03, 0.1]) if 0 < p < 3.99), 1, 2, 2.5, 3, 3.5, 3.9]
        settings = replace(self._settings, max_gap_pct=self._settings.max_gap_pct / 2)
        without_bar = replace(monitor, on_progress=lambda share: None)
        while not self.done:
            program, unit = design_program(problem, state, routes, base, prices, max(self.bound, 1e-9))
            outcome = solve_program(program, settings, clock, without_bar, self._warn)
            is_open = None if outcome.x is None else outcome.x[: problem.services] > 0.5
            if is_open is not None:
                self.search.offer(is_open, monitor.silent())
            inside, value = -outcome.bound * unit, self.search.best.score
            if value >= 0 and value < inside <= value + _TOLERANCE * max(value, unit):
                inside = value
            self.bound = min(self.bound, max(inside, outside))
            if is_open is None or not outcome.finished or problem.rule is Rule.BUDGET:
                return
            if self._price(is_open) in prices:
                return
            prices.append(self._price(is_open))

    def _price(self, is_open: Bools) -> float:
        """The price of fixed cost at which the tangent touches a network's surplus."""
        share = kept_share(self._router.worth(is_open), float(self.problem.fixed[is_open].sum()))
        return min(2 / share, 3.999)

    def _by_relaxation(self, clock: Clock, monitor: Monitor, timed: Monitor) -> None:
        """Best-first branch and bound. After its root, the services that are left may allow the program."""
        relaxation = Relaxation(self._router, self.search.best)
        order = itertools.count()
        queue = [(-self.bound, next(order), self.problem.state.copy(), relaxation.opened)]
        given_up = -np.inf
        for node in itertools.count():
            if not queue or self.done:
                return
            negative, _, state, relaxation.opened = heapq.heappop(queue)
            history, others = [-negative], -queue[0][0] if queue else -np.inf
            while history[-1] > self._enough and not _stalled(history, self._enough, is_root=node == 0):
                found = relaxation.tighten(state, timed)
                history.append(min(history[-1], found.value))
                for value, other in ((0, found.if_open), (1, found.if_closed)):
                    decided = (state == FREE) & (other <= self._enough)
                    state[decided] = value
                    given_up = max(given_up, other[decided].max(initial=-np.inf))
                self.bound = min(self.bound, max(history[-1], others, given_up))
                if node == 0 and len(history) % 15 == 0:
                    self.search.improve(relaxation.opened > 0.5, timed, exchange=False)
                elif node == 0:
                    self.search.offer(relaxation.opened > 0.5, timed)
            bound, free = history[-1], np.flatnonzero(state == FREE)
            if bound > self._enough:
                self.search.offer(np.where(state == FREE, relaxation.opened > 0.5, state == 1), timed)
                if node % 8 == 0:
                    self.search.improve(relaxation.opened > 0.5, timed)
                    self.search.shake(timed)
            if node == 0 and bound > self._enough and len(free):
                routes = self._routes(state, MOST_ROUTES, timed)
                if routes is not None:
                    self._by_program(state, routes, given_up, Clock(0.6 * clock.remaining_s), monitor)
            if bound <= self._enough:
                given_up = max(given_up, bound)
            elif len(free):
                part = relaxation.opened[free]
                service = free[np.argmax((np.minimum(part, 1 - part) + 1e-3) * self.problem.fixed[free])]
                for value in (1, 0):
                    child = state.copy()
                    child[service] = value
                    heapq.heappush(queue, (-bound, next(order), child, relaxation.opened))
            else:  # where tolls deter everybody, the closed form is above what the search makes of this network
                given_up = max(given_up, self._router.score(state == 1))
            self.bound = min(self.bound, max(-queue[0][0] if queue else -np.inf, given_up, self.search.best.score))


def _stalled(history: list[float], enough: float, *, is_root: bool) -> bool:
    """Whether more rounds at a node would do less than branching."""
    window, most = (20, _ROOT_ROUNDS) if is_root else (3, _NODE_ROUNDS)
    if len(history) <= window + 1:
        return False
    return len(history) > most or history[-1 - window] - history[-1] < 0.05 * (history[-1] - enough)
