"""A price on each limit that rises while the limit is broken, so that the search may pass through such plans."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats
from .design import Design
from .state import State


class Limit(enum.IntEnum):
    BUDGET = 0
    FLEET = 1
    COVERAGE = 2
    STOPS = 3
    CAPACITY = 4


# The limits that a plan with no route always keeps.
MUST_HOLD = [Limit.BUDGET, Limit.FLEET, Limit.CAPACITY]


@dataclass(frozen=True)
class Tuning:
    """`least` and `most` are shares of the first prices; `rising_from` and `toll_until` of the search."""

    revisions: int = 300
    step: float = 1.13
    least: tuple[float, ...] = (0.01, 0.01, 0.01, 0.1, 0.1)
    most: float = 1e6
    rising_from: float = 0.8
    toll: float = 1.5
    toll_until: float = 0.9


TUNING = Tuning()


class Penalties:
    """`prices` are for a unit too much of each `Limit`. `bus_toll` is charged for every bus."""

    def __init__(self, design: Design) -> None:
        self._has_fleet = design.limits.fleet < math.inf
        self._first = _first_prices(design)
        self._next_revision = 0.0
        self.prices = self._first.copy()
        self.bus_toll = 0.0

    def score(self, state: State) -> float:
        return state.total + self.bus_toll * state.vehicles + float(self.prices @ state.excess)

    def rank(self, state: State) -> tuple[float, float]:
        """Lower is better, whatever the prices are now: first by what breaks the limits, and then by cost."""
        return float(self._first @ state.excess), state.total

    def revise(self, state: State, done: float) -> None:
        """`done` is the share of the search that is over."""
        if done < self._next_revision:
            return
        self._next_revision = done + 1 / TUNING.revisions
        # Towards the end prices only rise, and fast, so that the search finishes within the limits.
        up, down = (TUNING.step, TUNING.step**-0.5) if done < TUNING.rising_from else (TUNING.step**2, 1)
        least = self._first * TUNING.least
        self.prices[:] = np.clip(self.prices * np.where(state.excess > 0, up, down), least, self._first * TUNING.most)
        # A toll on every bus lets one route give up a bus that another needs more.
        is_tolled = self._has_fleet and done < TUNING.toll_until
        self.bus_toll = TUNING.toll * (self.prices - least)[Limit.FLEET] if is_tolled else 0.0

    def forbid(self) -> None:
        """From now on no saving is worth breaking a limit."""
        self.prices[:] = self._first * TUNING.most
        self.bus_toll = 0.0


def _first_prices(design: Design) -> Floats:
    """First guesses at the price of each `Limit`."""
    problem = design.problem
    rules = problem.rules
    bus = rules.vehicle_cost + rules.cost_per_km * rules.bus_kmh * rules.hours + 1
    person = rules.unserved_cost * problem.trips.sum() / problem.people.sum()
    # A small part of the penalty for the trips that one more place on every bus would carry.
    place = 0.03 * rules.unserved_cost * 120 / (rules.peak_share * design.limits.headways[0])
    return np.array([3, 3 * bus, person, 5 * bus, place])
