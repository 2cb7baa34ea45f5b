"""Annealing in which a step takes one line out, and puts in the likeliest of several at any headway, or none.

Some steps swap the ends of two lines that meet. A plan may pass its limits at a price, which rises while it does and
falls while it does not. Early on, what it leaves of a limit earns most of that price, so buses move between lines.
"""

from __future__ import annotations

import heapq
import itertools
import math
import random
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Clock, Monitor
from .evaluation import Network, Tally, direct_pairs
from .problem import Line, Plan, Problem, Run
from .proposals import Proposals
from .recombining import Pool

# In what a bus is worth a day.
_HOT, _COLD, _POLISHING = 0.15, 0.02, 0.004
_ENDING = 0.8
_MOST_PRICE = 1000
_SKETCHES, _LOOKED_AT, _EDITS = 100, 16, 3
_ROUNDS = 4
_FRESH = 4
_RECALLED = 8
_BEST_SEEN = 60
_SWAPS = 0.3
_PRICE_STEP = 1.02
_EARNED = 0.8
_MOST_STEPS = 2000
_MOST_POOLED = 2500
_KEPT_SETS = 6
# Both lines of a change are given its worth.
_OWN_SHARE = 0.7
_LOST_PRICES = np.array([0.3, 1, 3])


def step_count(problem: Problem) -> int:
    return min(_MOST_STEPS, 30 * len(problem.waypoints))


class _Found(NamedTuple):
    merit: tuple[float, float]
    plan: Plan


class _Gap:
    """Some runs, to which one may be added."""

    def __init__(self, plan: Sequence[Run], network: Network) -> None:
        self.plan = list(plan)
        self.network = network
        self.tally = Tally(network.problem, plan)
        self.runs: list[Run | None] = [None]
        self.uses = self.tally.use[None]
        self.benefits = np.array([network.benefit])
        self.keys = [run.line.key for run in plan if run.line.key]
        self._tried = {run.line for run in plan}

    def offer(self, lines: Sequence[Line]) -> None:
        new = [line for line in dict.fromkeys(lines) if line not in self._tried and line.key not in self.keys]
        self._tried.update(new)
        self.runs += [Run(line, n) for line in new for n in range(len(line.cost))]
        self.uses = np.vstack([self.uses, *map(self.tally.use_with, new)])
        self.benefits = np.concatenate([self.benefits, *(self.benefits[0] + self.network.gains(own) for own in new)])

    def plan_with(self, choice: int) -> list[Run]:
        return list(filter(None, (*self.plan, self.runs[choice])))


class Search:
    """`records` are the plans within the limits, each better than those before it.

    If none keeps enough people served, the nearer to that is the better.
    """

    def __init__(self, problem: Problem, seed: int) -> None:
        self._problem = problem
        self._chance = random.Random(seed)  # nosec B311
        self._proposals = Proposals(problem, self._chance)
        self._fixed = Network(problem).with_runs(problem.fixed)
        self._limits = np.array(problem.limits) * (1 + 1e-9) + 1e-6
        per_bus = problem.people.sum() / max(Tally(problem, problem.today).use[0], 1)
        self._units = np.array([1, problem.bus_cost, 1, 1, max(per_bus, 1)])
        tried = self._proposals.fresh(self._fixed.ease, 6 * _FRESH)
        best = max(((self._fixed.gains(line) / line.vehicles).max() for line in tried), default=0)
        self._bus_worth = max(best, problem.bus_cost * problem.counts_cost) or 1.0
        # Of two plans that are as good, the cheaper is better in any case.
        self._cost_weight = 1 if problem.counts_cost else 0.02 * self._bus_worth / problem.bus_cost
        self._prices, self._earned = np.zeros(len(self._limits)), 0.0
        self._seen: dict[Line, float] = {}
        self._changing: dict[Run, float] = {}
        self._kept: Counter[Plan] = Counter()
        self._best = self._best_of_round = _Found((-np.inf, -np.inf), ())
        self.records: list[Plan] = []
        self._start_from(problem.today)

    def anneal(self, shares: Iterable[float]) -> None:
        """A round from today's plan, with a step at each share of it. Its last steps polish its best plan."""
        self._best_of_round = _Found((-np.inf, -np.inf), tuple(self._problem.today))
        self._seen.clear()
        self._start_from(self._problem.today)
        self._prices[:], self._earned, is_ending = self._bus_worth / 2, _EARNED, False
        for share in shares:
            if share > _ENDING and self._best_of_round.merit[0] > -np.inf and not is_ending:
                is_ending = True
                self._start_from(self._best_of_round.plan)
            self._step(_POLISHING if is_ending else _HOT * (_COLD / _HOT) ** (share / _ENDING), is_strict=is_ending)

    def polish(self, shares: Iterable[float], seed: int) -> None:
        """Steps from the best plan, which keep to the limits."""
        self._chance.seed(seed)
        self._start_from(self._best.plan)
        for _ in shares:
            self._step(_POLISHING, is_strict=True)

    def _start_from(self, plan: Sequence[Run]) -> None:
        gap = self._gap(plan)
        self._values(gap)
        self._take(gap, 0)

    def _step(self, heat: float, *, is_strict: bool) -> None:
        if is_strict:
            self._prices[:], self._earned = _MOST_PRICE * self._bus_worth, 0
        temperature = heat * self._bus_worth
        if self._chance.random() >= _SWAPS or not self._swap(temperature):
            self._replace(temperature)
        self._prices *= np.where(self._use > self._limits, _PRICE_STEP, 1 / _PRICE_STEP)
        self._prices = np.clip(self._prices, 0.02 * self._bus_worth, _MOST_PRICE * self._bus_worth)

    def recombine(self, clock: Clock, monitor: Monitor) -> None:
        """The runs met last, beside the sets of today's runs that were kept most often."""
        if not self._changing or clock.expired:
            return
        pool = Pool(self._problem, dict(list(self._changing.items())[-_MOST_POOLED:]), self._cost_weight)
        sets = [*map(self._kept_in, self.records[-1:]), *(own for own, _ in self._kept.most_common(_KEPT_SETS))]
        prices = _LOST_PRICES * self._bus_worth / self._units[-1]
        for kept in dict.fromkeys(sets):
            for plan in dict.fromkeys(pool.plans(kept, prices, clock, monitor)):
                if clock.expired:
                    return
                self._values(self._gap(plan))

    def _kept_in(self, plan: Sequence[Run]) -> Plan:
        return tuple(run for run in self._problem.today if run in plan)

    def _pool(self, gap: _Gap, choice: int) -> None:
        """The line of that choice, at its headway and those next to it."""
        chosen = gap.runs[choice]
        for n in range(max(choice - 1, 0), min(choice + 2, len(gap.runs))):
            if chosen and chosen.line.key and (run := gap.runs[n]) and run.line is chosen.line:
                direct = float(gap.network.direct_gains(*direct_pairs(self._problem, run)).sum())
                changing = _OWN_SHARE * (gap.benefits[n] - gap.benefits[0] - direct)
                self._changing[run] = (changing + self._changing.pop(run, changing)) / 2

    def _replace(self, temperature: float) -> None:
        chance = self._chance
        plan = list(self._plan)
        # Today's lines have no edits, so they are looked at less often.
        weights = [1.0 if run.line.key else 0.25 for run in plan]
        slot = chance.choices(range(len(plan) + 1), [*weights, 1 + 0.1 * len(plan)])[0]
        old = plan.pop(slot) if slot < len(plan) else None
        gap = self._gap(plan)
        if old and old.line.key and chance.random() < 0.75:
            gap.offer([old.line])
            self._edit(gap, old)
        else:
            seen = heapq.nlargest(
                _BEST_SEEN, (own for own in self._seen if own.key not in gap.keys), key=self._seen.__getitem__
            )
            dropped = [run.line for run in self._problem.today if run not in plan]
            gap.offer(chance.sample(seen, min(_RECALLED, len(seen))))
            gap.offer(self._proposals.fresh(gap.network.ease, _FRESH))
            self._polish(gap, _ROUNDS)
            gap.offer([*(run.line for run in [old] if run), *chance.sample(dropped, min(_FRESH, len(dropped)))])
        values = self._values(gap)
        self._pool(gap, int(values.argmax()))
        self._take(gap, chance.choices(range(len(values)), np.exp((values - values.max()) / temperature).tolist())[0])

    def _swap(self, temperature: float) -> bool:
        """False if the two lines that were picked do not meet."""
        new = [run for run in self._plan if run.line.key]
        pair = self._chance.sample(new, min(2, len(new)))
        halves = self._proposals.swapped(pair[0].line, pair[1].line) if len(pair) == 2 else []
        if not halves:
            return False
        plan = [run for run in self._plan if run not in pair]
        rest = self._fixed.with_runs(plan)
        # The first half is judged beside a likely second.
        second = Run(halves[1][0], min(pair[1].headway, len(halves[1][0].cost) - 1))
        gap = _Gap([*plan, second], rest.with_runs([second]))
        gap.offer(halves[0])
        self._polish(gap)
        first = list(filter(None, [gap.runs[int(self._values(gap).argmax())]]))
        gap = _Gap([*plan, *first], rest.with_runs(first))
        gap.offer(halves[1])
        self._polish(gap)
        values = self._values(gap)
        before = self._priced(np.array([self._benefit]), self._use[None])[0]
        if values.max() - before > temperature * math.log(1 - self._chance.random()):
            self._take(gap, int(values.argmax()))
        return True

    def _polish(self, gap: _Gap, rounds: int = 1) -> None:
        """A new line stands no chance against an old one without it."""
        before = None
        for _ in range(rounds * (len(gap.runs) > 1)):
            best = gap.runs[1 + int(self._values(gap)[1:].argmax())]
            if best is None or best is before:
                return
            self._edit(gap, before := best)
            self._pool(gap, 1 + int(self._values(gap)[1:].argmax()))

    def _edit(self, gap: _Gap, run: Run) -> None:
        """Offers the edits whose sketches promise most, and one whatever its promise, since they miss the changes."""
        gap.offer(self._proposals.edited(run.line.key, gap.keys, 1))
        headway = max(run.headway - (self._chance.random() < 0.1), 0)
        sketches = self._problem.sketches(self._proposals.edits(run.line.key, gap.keys, _SKETCHES), headway)
        if sketches:
            values = self._priced(gap.network.rough_gains(sketches), gap.tally.use_with_each(sketches))
            lines = (self._problem.line(sketches.keys[n]) for n in np.argsort(-values, kind="stable")[:_LOOKED_AT])
            usable = (own for own in lines if own and own is not run.line and len(own.cost) > headway)
            gap.offer(list(itertools.islice(usable, _EDITS)))

    def _gap(self, plan: Sequence[Run]) -> _Gap:
        return _Gap(plan, self._fixed.with_runs(plan))

    def _take(self, gap: _Gap, choice: int) -> None:
        self._plan, self._benefit, self._use = gap.plan_with(choice), gap.benefits[choice], gap.uses[choice]
        self._kept[self._kept_in(self._plan)] += 1
        self._pool(gap, choice)
        # A line is remembered by the most that it has added for each bus, fading as it is tried again.
        added = gap.benefits - self._cost_weight * gap.uses[:, 1]
        added += self._prices[-1] * (gap.uses[0, -1] - gap.uses[:, -1]) / self._units[-1] - added[0]
        best: dict[Line, float] = {}
        for run, own in zip(gap.runs, added.tolist()):
            if run and run.line.key and (run.line in self._seen or run is gap.runs[choice]):
                best[run.line] = max(best.get(run.line, -math.inf), own / run.line.vehicles[run.headway])
        self._seen.update({line: (own + 2 * self._seen.get(line, own)) / 3 for line, own in best.items()})

    def _priced(self, benefits: Floats, uses: Floats) -> Floats:
        excess = np.maximum((uses - self._limits) / self._units, -2)
        return benefits - self._cost_weight * uses[:, 1] - np.maximum(excess, self._earned * excess) @ self._prices

    def _values(self, gap: _Gap) -> Floats:
        """Of each choice. The best within the limits may be a record."""
        net = gap.benefits - self._cost_weight * gap.uses[:, 1]
        excess = np.maximum(gap.uses - self._limits, 0)
        best = int(np.lexsort((-net, excess[:, -1], excess[:, :-1].any(axis=1)))[0])
        merit = -excess[best, -1], net[best] - 1e-4 * self._bus_worth
        if merit > self._best_of_round.merit and not excess[best, :-1].any():
            self._best_of_round = _Found((merit[0], net[best]), tuple(gap.plan_with(best)))
        if merit > self._best.merit and not excess[best, :-1].any():
            self._best = _Found((merit[0], net[best]), tuple(gap.plan_with(best)))
            self.records.append(self._best.plan)
        return self._priced(gap.benefits, gap.uses)
