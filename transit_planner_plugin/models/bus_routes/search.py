"""Simulated annealing over the moves, with a price on each limit that rises while the limit is broken."""

from __future__ import annotations

import math
import random
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats
from ...monitor import Clock, Monitor
from .first_hubs import cheapest_hubs, first_hubs
from .moves import Moves
from .offers import Limit
from .state import Design, Hubs, State

# The work of a search: so much, and so much more for each home, up to a ceiling.
_LEAST_WORK, _WORK_PER_HOME, _MOST_WORK = 3000, 14, 100_000
# The temperature at the start and at the end, as shares of the cost per hub and route.
_HOT, _COLD = 0.02, 0.0005
_MOVES_PER_PRICING, _PRICE_STEP = 8, 1.25


@dataclass(frozen=True)
class Found:
    """The best plan that keeps to the limits; or, if none was found, the one that came nearest to the
    coverage and the required stops.
    """

    state: State
    was_cut_short: bool

    @property
    def broken(self) -> list[Limit]:
        return [Limit(limit) for limit in np.flatnonzero(self.state.excess)]


def search(
    design: Design, seed: int, clock: Clock, monitor: Monitor, effort: float = 1.0, start: State | None = None
) -> Found:
    """The work is counted in steps, so a seed repeats unless the clock ends the search.

    The cheapest hubs must fit the count. `start` may be a plan for other limits.
    """
    rng = random.Random(seed)  # nosec B311
    units = _units(design)
    moves = Moves(design, units.copy(), rng)
    work = effort * min(_LEAST_WORK + _WORK_PER_HOME * len(design.problem.trips), _MOST_WORK)
    state = _adapted(design, start, moves) if start else State(Hubs(design, first_hubs(design, monitor)), ())
    best = State(Hubs(design, cheapest_hubs(design)), ())

    def keep(other: State) -> None:
        nonlocal best
        if other.excess[[Limit.BUDGET, Limit.FLEET, Limit.CAPACITY]].any():
            return
        if (units @ other.excess, other.total) < (units @ best.excess, best.total):
            best = other

    keep(state)
    failures = 0
    while failures < 4 and moves.work < work / 3 and not (clock.expired and moves.work > 1500):
        monitor.check()
        more = moves.better(state, moves.add_route(state))
        state, failures = more, failures + 1 if more is state else 0
        keep(state)
    step = 0
    while moves.work < work and not clock.expired:
        done, step = moves.work / work, step + 1
        monitor.progress(done)
        moves.work += 1
        other = moves.any()(state)
        heat = _HOT * (_COLD / _HOT) ** done * state.total / (len(state.runs) + len(state.hubs.sites) + 5)
        allowed = moves.score(state) - heat * math.log(1 - rng.random())
        if other.total < max(allowed, best.total) or best.excess.any():
            keep(other)
            state = other if moves.score(other) < allowed else state
        if step % _MOVES_PER_PRICING == 0:
            # Towards the end prices only rise, so that the search finishes within the limits.
            factor = np.where(state.excess > 0, _PRICE_STEP, 1 / _PRICE_STEP**0.5 if done < 0.85 else 1)
            moves.prices[:] = np.clip(moves.prices * factor, units / 100, units * 1e6)
    was_cut_short = moves.work < work

    moves.prices[:] = units * 1e6
    for each in dict.fromkeys((state, best)):
        keep(_settled(each, moves, monitor))
    return Found(best, was_cut_short)


def _units(design: Design) -> Floats:
    """First guesses at the price of each `Limit`."""
    rules, problem = design.problem.rules, design.problem
    bus = rules.vehicle_cost + rules.cost_per_km * rules.bus_kmh * rules.hours + 1
    person = rules.unserved_cost * problem.trips.sum() / problem.people.sum()
    return np.array([3, 3 * bus, person, 5 * bus, 5 * bus / rules.capacity])


def _settled(state: State, moves: Moves, monitor: Monitor) -> State:
    """With each route at its best headway, or dropped, and without the waypoints that it does not need."""
    for key in [run.key for run in state.runs]:
        monitor.check()
        base = state.without(*(run for run in state.runs if run.key == key))
        keys = [key, *(key[:n] + key[n + 1 :] for n in range(len(key)))]
        state = moves.better(state, moves.with_route(base, keys, 0))
    return state


def _adapted(design: Design, start: State, moves: Moves) -> State:
    """A plan for other limits, with as many hubs as these ask for."""
    state = start.under(design)
    fewest, most = design.limits.counts
    while state.hubs.count < fewest:
        state = moves.with_hubs(state, [moves.best_site(state)])
    while state.hubs.count > most:
        state = moves.with_hubs(state, closed=[moves.idlest_hub(state)])
    return state
