"""What a plan is worth, with journeys of one or two rides."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy.spatial.distance import cdist

from ...core.arrays import Floats, Ints, sums
from .problem import Line, Plan, Problem, Run, Sketches, Use

_SKETCHED_ZONES = 40


class Network:
    """Some runs, and the `ease` of travel on them between each two zones.

    People can pick among the lines that go all the way, and the best journey with a change. The fourth powers of those
    add up, so that a second line is worth a little less than twice the buses on the first.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._direct, self._changing = np.zeros((2, *problem.worth.shape), dtype=np.float32)
        self._extra = 0.0
        self._stops = np.empty((0, 2))
        # From boarding at each stop to each zone.
        self._onward = np.empty((0, len(problem.worth)), dtype=np.float32)

    def with_runs(self, runs: Sequence[Run]) -> Network:
        found = Network(self.problem)
        found._direct += self._direct
        found._changing += self._changing
        found._extra, found._stops, found._onward = self._extra, self._stops, self._onward
        for line, headway in runs:
            wait = line.wait[headway]
            found._direct[np.ix_(line.zones, line.zones)] += _fourth(wait * _within(line))
            own = np.maximum(found._changing[line.zones], _fourth(wait * found._with_a_change(line)))
            found._changing[line.zones] = own
            found._changing[:, line.zones] = own.T
            onward = np.zeros((len(line.stops), len(own.T)), dtype=np.float32)
            onward[:, line.zones] = wait * line.ride[:, line.nearest] * line.walk
            found._extra += line.extra
            found._stops = np.concatenate([found._stops, line.stops])
            found._onward = np.concatenate([found._onward, onward])
        return found

    @cached_property
    def ease(self) -> Floats:
        return np.sqrt(np.sqrt(self._direct + self._changing))

    @cached_property
    def _logsums(self) -> Floats:
        return np.log(1 + self.problem.odds * self.ease)

    @property
    def benefit(self) -> float:
        return self._extra + float(np.einsum("ij,ij->i", self.problem.worth, self._logsums).sum(dtype=float))

    def gains(self, line: Line) -> Floats:
        """The benefit that it would add, at each of its headways."""
        zones = line.zones
        changing, old = _fourth(self._with_a_change(line)), self._changing[zones]
        direct = np.zeros(old.shape, dtype=np.float32)
        direct[:, zones] = _fourth(_within(line))
        worth = 2 * self.problem.worth[zones]
        worth[:, zones] /= 2
        waits = _fourth(line.wait)[:, None]
        better = np.flatnonzero(((waits.max() * changing > old) | (direct > 0)) & (worth > 0))
        after = np.maximum(waits * changing.take(better), old.take(better))
        after += waits * direct.take(better) + self._direct[zones].take(better)
        logsums = np.log(1 + self.problem.odds[zones].take(better) * np.sqrt(np.sqrt(after)))
        added = np.einsum("ij,j->i", logsums - self._logsums[zones].take(better), worth.take(better))
        return line.extra + added.astype(float)

    def rough_gains(self, lines: Sketches) -> Floats:
        """What each would add for those who ride it all the way, between the zones that it serves best."""
        count = min(_SKETCHED_ZONES, (lines.walk > 0).sum(axis=1).max())
        zones = np.argsort(-lines.walk, axis=1)[:, :count]
        walk, along = (np.take_along_axis(own, zones, axis=1) for own in (lines.walk, lines.along))
        one, other = _pairs(count)
        pairs = zones[:, one] * len(self.ease) + zones[:, other]
        ease = lines.ease[:, None] * walk[:, one] * walk[:, other] * np.exp(-abs(along[:, one] - along[:, other]))
        after = np.sqrt(np.sqrt(_fourth(ease) + _fourth(self.ease.take(pairs))))
        added = np.log(1 + self.problem.odds.take(pairs) * after) - self._logsums.take(pairs)
        return 2 * np.einsum("ij,ij->i", added, self.problem.worth.take(pairs)).astype(float)

    def direct_gains(self, pairs: Ints, power: Floats, beside: Floats | float = 0.0) -> Floats:
        """What each of some `direct_pairs` would add if nobody changed, and with a further power `beside` it."""
        before, odds = self._direct.take(pairs) + beside, self.problem.odds.take(pairs)
        ratio = (1 + odds * np.sqrt(np.sqrt(before + power))) / (1 + odds * np.sqrt(np.sqrt(before)))
        return 2 * self.problem.worth.take(pairs) * np.log(ratio)

    def _with_a_change(self, line: Line) -> Floats:
        """From each of its zones to every zone, with a ride on it at one end, and without the wait for it."""
        problem = self.problem
        onward = np.zeros((len(line.stops), len(problem.worth)), dtype=np.float32)
        apart_m = cdist(line.stops, self._stops)
        here, there = np.nonzero(apart_m <= problem.change_m)
        change = (problem.change_ease * np.exp(-problem.change_per_m * apart_m[here, there])).astype(np.float32)
        changed = change[:, None] * self._onward[there]
        first = np.flatnonzero(np.diff(here, prepend=-1)).tolist()
        for start, end in zip(first, [*first[1:], len(here)]):
            np.maximum(onward, line.ride[:, here[start], None] * changed[start:end].max(axis=0), out=onward)
        found = line.walk[:, None] * onward[line.nearest]
        within = found[:, line.zones]
        found[:, line.zones] = np.maximum(within, within.T)
        return found


def direct_pairs(problem: Problem, run: Run) -> tuple[Ints, Floats]:
    """The pairs of zones that it joins, one way and as flat indices, and the fourth power of its ease for each."""
    line, headway = run
    power = _fourth(line.wait[headway] * _within(line))
    start, end = np.nonzero((line.zones[:, None] < line.zones) & (power > 0))
    return line.zones[start] * len(problem.worth) + line.zones[end], power[start, end]


@cache
def _pairs(count: int) -> tuple[Ints, ...]:
    return np.triu_indices(count, 1)


def _within(line: Line) -> Floats:
    """Between its own zones, without the wait."""
    return line.walk[:, None] * line.ride[line.nearest][:, line.nearest] * line.walk


def _fourth(ease: Floats) -> Floats:
    return np.square(np.square(ease))


class Tally:
    """What some runs take, together with the fixed ones."""

    def __init__(self, problem: Problem, plan: Sequence[Run]) -> None:
        runs = [*problem.fixed, *plan]
        self.unserved = problem.people.copy()
        self._blocks = 0
        for line, _ in plan:
            self.unserved[line.homes] = 0
        for line, _ in runs:
            self._blocks |= line.blocks
        self._apart = sum(line.vehicles[headway] for line, headway in runs if not line.key)
        new = [line.vehicles[headway] for line, headway in plan if line.key]
        cost = sum(line.cost[headway] for line, headway in runs)
        dropped = sum(line.routes for line, _ in problem.today) - sum(line.routes for line, _ in plan if not line.key)
        self._rest = np.array([sum(new), cost, len(new), dropped, self.unserved.sum()])

    @property
    def use(self) -> Floats:
        """In the order of `Use`."""
        return self._rest + np.array([_shared(self._blocks, self._apart), 0, 0, 0, 0])

    def use_with(self, line: Line) -> Floats:
        """A row for each of its headways."""
        found = np.tile(self.use, (len(line.cost), 1))
        found[:, 1] += line.cost
        found[:, 4] -= self.unserved[line.homes].sum()
        if line.key:
            found[:, 0] += line.vehicles
            found[:, 2] += 1
        else:
            found[:, 0] = self._rest[0] + _shared(self._blocks | line.blocks, self._apart + line.vehicles[0])
            found[:, 3] -= line.routes
        return found

    def use_with_each(self, lines: Sketches) -> Floats:
        count, size = len(lines.keys), len(self.unserved)
        line, home = np.divmod(np.unique((lines.serving * size + lines.homes)[self.unserved[lines.homes] > 0]), size)
        served = sums(line, self.unserved[home], count)
        return self.use + np.column_stack([lines.vehicles, lines.cost, np.ones(count), np.zeros(count), -served])


def _shared(blocks: int, apart: float) -> float:
    """Today's lines can keep today's buses, or each have its own."""
    return min(bin(blocks).count("1"), apart)


@dataclass(frozen=True)
class Evaluation:
    benefit: float
    use: Use


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    return Evaluation(Network(problem).with_runs([*problem.fixed, *plan]).benefit, Use(*Tally(problem, plan).use))
