"""Simulated annealing over the moves, on the cost of a plan with its penalties."""

from __future__ import annotations

import math
import random
from dataclasses import dataclass

import numpy as np

from ...core.monitor import Clock, Monitor
from .design import Design
from .first_hubs import cheapest_hubs, first_hubs
from .hub_moves import HubMoves
from .penalties import MUST_HOLD, Limit, Penalties
from .route_moves import RouteMoves
from .state import Hubs, State


@dataclass(frozen=True)
class Tuning:
    """Work is counted in routes tried. `hot` and `cold` are temperatures, as shares of the cost per hub and route.

    After `patience` fruitless moves for each hub and route, the plan is shaken. A kind of move is judged by its
    recent gains, which fade by `memory` with each try, and `fairness` keeps the idle kinds in play.
    """

    work_per_root_arc: float = 280.0
    least_work: int = 20_000
    most_work: int = 140_000
    hot: float = 0.02
    cold: float = 0.0005
    patience: int = 8
    shaking_until: float = 0.95
    memory: float = 0.97
    fairness: float = 0.3


TUNING = Tuning()


class _Wheel:
    """Draws the moves. Each gets a share of the work that grows with what it has lately gained for its work."""

    def __init__(self, design: Design, routes: RouteMoves, hubs: HubMoves, rng: random.Random) -> None:
        self._routes = routes
        self._rng = rng
        self._moves = [routes.redraw, routes.add_route, routes.drop_route, routes.join, routes.split]
        if design.is_free.any():
            self._moves += [hubs.shift_hub, hubs.jump_hub]
            if design.limits.counts[0] < design.limits.counts[1]:
                self._moves += [hubs.open_hub, hubs.close_hub, hubs.hubs_for_route]
        self._gain = np.zeros(len(self._moves))
        self._work = np.ones(len(self._moves))
        self._calls = np.ones(len(self._moves))

    def move(self, state: State, *, at_random: bool = False) -> State:
        if state.missed and self._rng.random() < 0.2:
            self._routes.work += 1
            return self._routes.serve_stop(state)
        rate = self._gain / self._work
        share = rate + TUNING.fairness * rate.mean() + 1e-9
        n = self._rng.choices(range(len(share)), None if at_random else (share * self._calls / self._work).tolist())[0]
        before = self._routes.work
        other = self._moves[n](state)
        self._routes.work = max(self._routes.work, before + 2)
        score = self._routes.score(state)
        gain = max(score - self._routes.score(other), 0) if other.total < score else 0
        for totals, more in ((self._gain, math.sqrt(gain)), (self._work, self._routes.work - before), (self._calls, 1)):
            totals[n] = TUNING.memory * totals[n] + more
        return other


class Annealing:
    """One search. `best` is the best plan so far that keeps the limits which must hold."""

    def __init__(self, design: Design, seed: int, effort: float, monitor: Monitor) -> None:
        self._design = design
        self._monitor = monitor
        self._rng = random.Random(seed)  # nosec B311
        self._penalties = Penalties(design)
        self._routes = RouteMoves(design, self._penalties, self._rng)
        self._hubs = HubMoves(design, self._routes, self._rng)
        self._wheel = _Wheel(design, self._routes, self._hubs, self._rng)
        by_size = TUNING.work_per_root_arc * math.sqrt(len(design.alignments.streets.tail))
        self._work = effort * min(max(by_size, TUNING.least_work), TUNING.most_work)
        self.best = State(Hubs(design, cheapest_hubs(design)), ())
        self.was_cut_short = False

    def run(self, clock: Clock, start: State | None) -> None:
        design, monitor = self._design, self._monitor
        state = _adapted(design, start, self._hubs) if start else State(Hubs(design, first_hubs(design, monitor)), ())
        self._keep(state)
        state = self._cool(self._with_first_routes(state, clock), clock)
        self._penalties.forbid()
        for each in dict.fromkeys((state, self.best)):
            self._keep(_cut_down(_settled(each, self._routes, monitor), self._hubs, monitor))

    def _keep(self, state: State) -> None:
        if not state.excess[MUST_HOLD].any() and self._penalties.rank(state) < self._penalties.rank(self.best):
            self.best = state

    def _with_first_routes(self, state: State, clock: Clock) -> State:
        """Add routes until four tries in a row fail. This may go a second past the time limit."""
        moves = self._routes
        grace = Clock(max(clock.limit_s + 1 - clock.elapsed_s, 0.3))
        failures = 0
        while failures < 4 and moves.work < self._work / 3:
            if grace.expired or (clock.expired and moves.work > 1500):
                break
            self._monitor.check()
            more = moves.better(state, moves.add_route(state))
            failures = failures + 1 if more is state else 0
            state = more
            self._keep(state)
        return state

    def _cool(self, state: State, clock: Clock) -> State:
        moves = self._routes
        idle = 0
        while moves.work < self._work and not clock.expired:
            # If time is running out, the last quarter of it is used to cool down and get within the limits.
            done = max(moves.work / self._work, 4 * clock.share_used - 3)
            self.was_cut_short |= done > moves.work / self._work
            self._monitor.progress(done)
            other = self._wheel.move(state)
            size = len(state.runs) + len(state.hubs.sites)
            heat = TUNING.hot * (TUNING.cold / TUNING.hot) ** done * state.at_stake / (size + 5)
            allowed = moves.score(state) - heat * math.log(1 - self._rng.random())
            idle += 1
            if idle > TUNING.patience * size and done < TUNING.shaking_until:
                state = self._shaken(state, size)
                idle = 0
                continue
            if other.total < max(allowed, self.best.total) or self.best.excess.any():
                self._keep(other)
                if moves.better(state, other) is not state:
                    idle = 0
                if moves.score(other) < allowed:
                    state = other
            self._penalties.revise(state, done)
        self.was_cut_short |= moves.work < self._work
        return state

    def _shaken(self, state: State, size: int) -> State:
        """A small town soon runs out of moves that help."""
        if self._rng.random() < 0.5:
            state = self.best
        state = state.without(*(run for run in state.runs if self._rng.random() < 1 / size))
        for _ in range(self._rng.randint(1, 4)):
            state = self._wheel.move(state, at_random=True)
        return state


def _settled(state: State, moves: RouteMoves, monitor: Monitor) -> State:
    """With each route at its best headway, or dropped, and without the waypoints that it does not need."""
    for key in [run.key for run in state.runs]:
        monitor.check()
        base = state.without(*(run for run in state.runs if run.key == key))
        keys = [key, *(key[:n] + key[n + 1 :] for n in range(len(key)))]
        state = moves.better(state, moves.with_route(base, keys, 0))
    return state


def _cut_down(state: State, moves: HubMoves, monitor: Monitor) -> State:
    """Drop routes, and then hubs, until the budget, the fleet and the buses' places suffice."""
    design = state.hubs.design
    while state.excess[MUST_HOLD].any():
        monitor.check()
        spare = state.hubs.count > design.limits.counts[0] and design.is_free[state.hubs.sites].any()
        if state.overloads.any():
            state = state.without(state.runs[int(state.overloads.argmax())])
        elif state.runs and (state.excess[Limit.FLEET] or state.hubs.cost < state.fixed_cost / 2 or not spare):
            state = state.without(min(state.runs, key=state.riders_for_money))
        elif spare and len(state.hubs.sites) > 1:
            state = moves.with_hubs(state, closed=[moves.idlest_hub(state)])
        else:
            break
    return state


def _adapted(design: Design, start: State, moves: HubMoves) -> State:
    """A plan for other limits, with as many hubs as these ask for."""
    state = start.under(design)
    fewest, most = design.limits.counts
    while state.hubs.count < fewest:
        state = moves.with_hubs(state, [moves.best_site(state)])
    while state.hubs.count > most:
        state = moves.with_hubs(state, closed=[moves.idlest_hub(state)])
    return state
