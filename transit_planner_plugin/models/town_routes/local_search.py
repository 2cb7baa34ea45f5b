"""Annealing in which a step takes one line out, and puts in the likeliest of several at any headway, or none.

Some steps swap the ends of two lines that meet. A plan may pass its limits at a price, which rises while it does and
falls while it does not. Early on, what it leaves of a limit earns most of that price, so buses move between lines.
"""

from __future__ import annotations

import heapq
import math
import random
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Clock, Monitor
from ...solve.cooling import Cooling
from .evaluation import Network, Tally, direct_pairs
from .problem import Line, Plan, Problem, Run
from .proposals import Proposals
from .recombining import Pool

# In what a bus is worth a day.
_HOT, _ENDING, _COLD = 0.2, 0.022, 0.015
_MOST_PRICE = 1000
_EDITS = 8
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
        self._best = -np.inf, -np.inf
        self.records: list[Plan] = []
        today = self._gap(problem.today)
        self._values(today)
        self._take(today, 0)

    def anneal(self, steps: int, cooling: Cooling, hot: float = _HOT) -> None:
        """The last steps start from the best plan, and keep to the limits."""
        self._prices[:], self._earned, is_ending = self._bus_worth / 2, _EARNED, False
        for heat in cooling.temperatures(steps, hot, _COLD):
            if heat < _ENDING and self.records and not is_ending:
                is_ending = True
                self._take(self._gap(self.records[-1]), 0)
            if is_ending:
                self._prices[:], self._earned = _MOST_PRICE * self._bus_worth, 0
            temperature = heat * self._bus_worth / (3 if is_ending else 1)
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
        """The line that was chosen, at its headway and those next to it."""
        self._kept[self._kept_in(self._plan)] += 1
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
        old = plan.pop(slot).line if slot < len(plan) else None
        gap = self._gap(plan)
        if old and old.key and chance.random() < 0.75:
            gap.offer([old, *self._proposals.edited(old.key, gap.keys, _EDITS)])
        else:
            seen = heapq.nlargest(
                _BEST_SEEN, (own for own in self._seen if own.key not in gap.keys), key=self._seen.__getitem__
            )
            dropped = [run.line for run in self._problem.today if run not in plan]
            gap.offer(chance.sample(seen, min(_RECALLED, len(seen))))
            gap.offer(self._proposals.fresh(gap.network.ease, _FRESH))
            self._polish(gap)
            gap.offer([*filter(None, [old]), *chance.sample(dropped, min(_FRESH, len(dropped)))])
        values = self._values(gap)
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

    def _polish(self, gap: _Gap) -> None:
        """A new line stands no chance against an old one without it."""
        if len(gap.runs) > 1 and (best := gap.runs[1 + int(self._values(gap)[1:].argmax())]):
            gap.offer(self._proposals.edited(best.line.key, gap.keys, _EDITS))

    def _gap(self, plan: Sequence[Run]) -> _Gap:
        return _Gap(plan, self._fixed.with_runs(plan))

    def _take(self, gap: _Gap, choice: int) -> None:
        self._plan, self._benefit, self._use = gap.plan_with(choice), gap.benefits[choice], gap.uses[choice]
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
        if (-excess[best, -1], net[best] - 1e-4 * self._bus_worth) > self._best and not excess[best, :-1].any():
            self._best = -excess[best, -1], net[best]
            self.records.append(tuple(gap.plan_with(best)))
        return self._priced(gap.benefits, gap.uses)
