"""The best plans that can be put together from the runs that a search has met, with no chance in it.

A plan is taken to be worth what each run adds alone, less what each two take from each other. That is so quick that a
beam search can fill the fleet bus by bus from thousands of runs, and so choose lines and headways together.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, ranges, sums
from ...core.matrices import csr
from ...core.monitor import Clock, Monitor
from .evaluation import Network, Tally, direct_pairs
from .problem import Key, Plan, Problem, Run

_WIDTH = 24
_BEST = 4


class _Partial(NamedTuple):
    """The runs `chosen`, their net `worth` and `cost`, what each other run `adds`, and the people still `unserved`."""

    chosen: frozenset[int]
    worth: float
    cost: float
    adds: Floats
    unserved: Floats


class Pool:
    """`changing` has the runs of new lines, each with what it is worth to those who change."""

    def __init__(self, problem: Problem, changing: Mapping[Run, float], cost_weight: float) -> None:
        self._problem = problem
        self._runs = list(changing)
        self._vehicles = np.array([line.vehicles[headway] for line, headway in changing], dtype=int)
        self._cost = np.array([line.cost[headway] for line, headway in changing])
        self._besides = np.array(list(changing.values())) - cost_weight * self._cost
        numbers: dict[Key, int] = {}
        self._line = np.array([numbers.setdefault(line.key, len(numbers)) for line, _ in changing])
        self._fixed = Network(problem).with_runs(problem.fixed)
        self._own = [direct_pairs(problem, run) for run in changing]
        run = np.repeat(np.arange(len(changing)), [len(pairs) for pairs, _ in self._own])
        pair, power = map(np.concatenate, zip(*self._own))
        order = np.argsort(pair, kind="stable")
        self._run, self._pair, self._power = run[order], pair[order], power[order]
        self._starts = np.searchsorted(self._pair, np.arange(problem.worth.size + 1))
        self._alone = self._fixed.direct_gains(self._pair, self._power)
        self._homes = np.flatnonzero(problem.people)
        self._taken_by = functools.lru_cache(len(changing))(self._takes)
        homes = [line.homes for line, _ in changing]
        cells = np.repeat(np.arange(len(homes)), list(map(len, homes))), np.concatenate(homes)
        self._serves = csr((np.ones(len(cells[0])), cells), (len(homes), len(problem.people)))[:, self._homes]

    def _takes(self, run: int) -> Floats:
        """From what each other run adds. A line has only one headway."""
        pairs, power = self._own[run]
        counts = self._starts[pairs + 1] - self._starts[pairs]
        shared = ranges(self._starts[pairs], counts)
        beside = self._fixed.direct_gains(self._pair[shared], self._power[shared], np.repeat(power, counts))
        found = sums(self._run[shared], self._alone[shared] - beside, len(self._runs))
        return np.where(self._line == self._line[run], np.inf, found)

    def plans(self, kept: Plan, prices: Floats, clock: Clock, monitor: Monitor) -> Iterator[Plan]:
        """With these of today's runs: the best few for each of the `prices` of a person too many who is lost."""
        if clock.expired:
            return
        tally = Tally(self._problem, kept)
        gains = self._fixed.with_runs(kept).direct_gains(self._pair, self._power)
        adds = sums(self._run, gains, len(self._runs)) + self._besides
        start = _Partial(frozenset(), 0, tally.use[1], adds, tally.unserved[self._homes])
        is_bound = tally.use[-1] > self._problem.limits.lost
        for price in prices if is_bound else prices[:1]:
            for chosen in self._fill(start, self._problem.limits.vehicles - tally.use[0], price, clock, monitor):
                yield (*kept, *(self._runs[n] for n in sorted(chosen)))

    def _fill(
        self, start: _Partial, buses: float, price: float, clock: Clock, monitor: Monitor
    ) -> list[frozenset[int]]:
        """Only plans with as many buses compete for a place in the beam."""
        limits = self._problem.limits
        offers: dict[int, list[tuple[float, _Partial, int]]] = defaultdict(list)
        whole: dict[frozenset[int], float] = {}
        beam, used = [start], 0
        while not clock.expired:
            monitor.check()
            unserved = np.array([own.unserved for own in beam])
            excess = np.maximum(unserved.sum(axis=1)[:, None] - (self._serves @ unserved.T).T - limits.lost, 0)
            worth = np.array([own.worth + own.adds for own in beam])
            room = np.array([limits.cost - own.cost if len(own.chosen) < limits.new_lines else -1 for own in beam])
            worth[(self._cost > room[:, None]) | (self._vehicles > buses - used)] = -np.inf
            for _, row, run in _largest(np.where(excess > 0, -np.inf, worth), _BEST):
                whole[beam[row].chosen | {run}] = worth[row, run]
            values = worth - price * excess
            before = [own.worth - price * max(own.unserved.sum() - limits.lost, 0) for own in beam]
            values[values <= np.array(before)[:, None]] = -np.inf
            for size in np.unique(self._vehicles).tolist():
                runs = np.flatnonzero(self._vehicles == size)
                for value, row, column in _largest(values[:, runs], 2 * _WIDTH):
                    offers[used + size].append((value, beam[row], int(runs[column])))
            if not offers:
                break
            used = min(offers)
            ranked = sorted(offers.pop(used), key=lambda own: -own[0])
            distinct = list({own.chosen | {run}: (own, run) for _, own, run in ranked}.values())
            beam = [self._with(*own) for own in distinct[:_WIDTH]]
        return sorted(whole, key=whole.__getitem__, reverse=True)[:_BEST]

    def _with(self, own: _Partial, run: int) -> _Partial:
        unserved, starts = own.unserved.copy(), self._serves.indptr
        unserved[self._serves.indices[starts[run] : starts[run + 1]]] = 0
        return _Partial(
            own.chosen | {run},
            own.worth + own.adds[run],
            own.cost + self._cost[run],
            own.adds - self._taken_by(run),
            unserved,
        )


def _largest(values: Floats, count: int) -> list[tuple[float, int, int]]:
    """At most so many that are finite, with their rows and columns."""
    flat = values.ravel()
    best = np.sort(np.argpartition(-flat, min(count, len(flat)) - 1)[:count])
    return [(flat[n], *divmod(n, values.shape[1])) for n in best[np.isfinite(flat[best])].tolist()]
