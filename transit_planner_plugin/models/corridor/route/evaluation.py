"""The exact value of any layout of a route."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Bools, Floats, Ints, sums
from .problem import Line, Problem

# A saving that is only rounding is no reason to ride.
_TIE_MIN = 1e-9


@dataclass(frozen=True)
class Rides:
    """Per trip: what it saves, its line, and the calls where it boards and alights. Going direct is line -1."""

    saving_min: Floats
    line: Ints
    on: Ints
    off: Ints

    def sites(self, problem: Problem) -> tuple[Ints, Ints]:
        """Where each trip boards and alights, or -1."""
        on, off = np.full((2, len(self.line)), -1)
        for n, line in enumerate(problem.lines):
            own = self.line == n
            on[own] = line.site[self.on[own]]
            off[own] = line.site[self.off[own]]
        return on, off

    def clock_saving_min(self, problem: Problem) -> Floats:
        """What each trip saves without any weight on its ways. It is negative for one who rides only to walk less."""
        on, off = self.sites(problem)
        trips, each = problem.trips, np.arange(len(on))
        spared_min = trips.direct_min - trips.to_min[on, each] - trips.from_min[off, each]
        return self.saving_min - (on >= 0) * spared_min * (1 - 1 / problem.access_weight)


@dataclass(frozen=True)
class Evaluation:
    """Minutes and riders a day. Boardings and alightings are per site; `loads` are on leaving each call of a lap.

    `clock_saving_min` is the benefit with no weight on the ways, in which those who ride only to walk less count 0.
    """

    benefit_min: float
    station_cost_min: float
    net_min: float
    boardings: Floats
    alightings: Floats
    loads: list[Floats]
    clock_saving_min: float

    @property
    def riders(self) -> float:
        return float(self.boardings.sum())


def _ends(
    problem: Problem, usable: Bools, passing_min: Floats, charge_min: Floats | None
) -> Iterator[tuple[int, Ints, Floats, Floats]]:
    """For each line: its usable calls, and two tables of shape (call, trip).

    A ride takes its row of the first plus a later one of the second.
    """
    trips = problem.trips
    for n, (line, slot) in enumerate(zip(problem.lines, problem.slots[0])):
        calls = np.flatnonzero(usable[line.site])
        if len(calls) < 2:
            continue
        passing = passing_min[slot[calls]]
        leaves = _accumulated(np.add, passing.copy()) + line.running_min[calls, None]
        start = trips.to_min[line.site[calls]]
        start -= leaves - line.wait_min
        end = trips.from_min[line.site[calls]]
        end += leaves - passing
        if charge_min is not None:
            charge = charge_min[slot[calls]]
            start += charge
            end += charge
        start[~line.boards[calls]] = np.inf
        end[~line.alights[calls]] = np.inf
        yield n, calls, start, end


def _accumulated(function: np.ufunc, table: Floats) -> Floats:
    """In place, down the rows. NumPy's own `accumulate` is several times slower on a wide table."""
    if table.shape[1] == 1:
        table[:] = function.accumulate(table)
        return table
    for before, row in zip(table, table[1:]):
        function(before, row, out=row)
    return table


def quickest(problem: Problem, usable: Bools, passing_min: Floats, charge_min: Floats | None = None) -> Rides:
    """Each trip's best ride among the usable sites, if passing a slot and using it take these further minutes.

    Both have the shape (slot, trip); `passing_min` may have one column for all trips.
    """
    direct_min = problem.trips.direct_min
    saving = np.zeros(len(direct_min))
    line, on, off = np.full((3, len(direct_min)), -1)
    for n, calls, start, end in _ends(problem, usable, passing_min, charge_min):
        _accumulated(np.minimum, start)
        end[1:] += start[:-1]
        last = end[1:].argmin(axis=0)
        each = np.arange(len(last))
        own = direct_min - end[last + 1, each]
        first = (start > start[last, each]).sum(axis=0)
        better = own > saving + _TIE_MIN
        saving[better] = own[better]
        line[better] = n
        on[better] = calls[first[better]]
        off[better] = calls[last[better] + 1]
    return Rides(saving, line, on, off)


def best_rides(problem: Problem, layout: Bools) -> Rides:
    return quickest(problem, layout, problem.loss_min[problem.slots[1], None])


def net_benefit_min(problem: Problem, layout: Bools) -> float:
    """As `evaluate` gives it, but quicker."""
    taken_min = problem.trips.direct_min
    for _, _, start, end in _ends(problem, layout, problem.loss_min[problem.slots[1], None], None):
        end[1:] += _accumulated(np.minimum, start)[:-1]
        taken_min = np.minimum(taken_min, end[1:].min(axis=0))
    benefit = (problem.trips.volume * (problem.trips.direct_min - taken_min)).sum()
    return float(benefit - problem.cost_min[layout].sum() - problem.line_cost_min)


def _load(line: Line, on: Ints, off: Ints, volume: Floats) -> Floats:
    aboard = np.cumsum(sums(on, volume, len(line.site)) - sums(off, volume, len(line.site)))
    return aboard.reshape(-1, line.lap).sum(axis=0).round(6) + 0.0


def evaluate(problem: Problem, layout: Bools) -> Evaluation:
    """The value of any layout, whether or not the problem permits it."""
    rides, volume = best_rides(problem, layout), problem.trips.volume
    riding = np.flatnonzero(rides.line >= 0)
    on, off = (site[riding] for site in rides.sites(problem))
    boardings, alightings = (sums(site, volume[riding], len(layout)) for site in (on, off))
    loads = [
        _load(line, *(each[rides.line == n] for each in (rides.on, rides.off, volume)))
        for n, line in enumerate(problem.lines)
    ]
    benefit = float((volume * rides.saving_min).sum())
    cost = float(problem.cost_min[layout].sum())
    net = benefit - cost - problem.line_cost_min
    clock_saving = float((volume * rides.clock_saving_min(problem).clip(0)).sum())
    return Evaluation(benefit, cost, net, boardings, alightings, loads, clock_saving)
