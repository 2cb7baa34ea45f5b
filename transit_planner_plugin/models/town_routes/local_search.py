"""Annealing in which a step takes one line out, and puts in the likeliest of several at any headway, or none.

Some steps swap the ends of two lines that meet. A plan may pass its limits at a price, which rises while it does and
falls while it does not. What it leaves of a limit earns most of that price, so buses move between lines.
The lines that are met, and others that are grown for the purpose, go into a pool from which whole plans are made.
"""

from __future__ import annotations

import heapq
import itertools
import math
import random
from collections.abc import Iterator, Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Clock, Monitor
from .evaluation import Network, Tally, direct_pairs
from .gap import Gap
from .problem import Line, Plan, Problem, Run
from .proposals import Proposals
from .recombining import Pool

# In what a bus is worth a day.
_HOT, _COLD, _POLISHING = 0.15, 0.03, 0.004
_MOST_PRICE = 1000
_LOST_PRICES = (0.25, 0.5, 1.0)
_SKETCHES, _LOOKED_AT, _EDITS = 100, 16, 3
_ROUNDS, _CLIMBS = 3, 10
_FRESH = 4
_RECALLED = 8
_BEST_SEEN = 60
_SWAPS = 0.3
_PRICE_STEP = 1.02
_EARNED = 0.8
_MOST_POOLED = 2500
_OTHER_KEPT = 3
# Both lines of a change are given its worth.
_OWN_SHARE = 0.7


class Search:
    """`records` are the plans within the limits, each better than those before it.

    If none keeps enough people served, the nearer to that is the better. Once the `clock` has run out, steps are short.
    """

    def __init__(self, problem: Problem, seed: int, clock: Clock, monitor: Monitor) -> None:
        self._problem = problem
        self._clock, self._monitor = clock, monitor
        self._chance = random.Random(seed)  # nosec B311
        self._proposals = Proposals(problem, self._chance)
        self._fixed = Network(problem).with_runs(problem.fixed)
        self._limits = np.array(problem.limits) * (1 + 1e-9) + 1e-6
        per_bus = problem.people.sum() / max(Tally(problem, problem.today).use[0], 1)
        self._units = np.array([1, problem.bus_cost, 1, 1, max(per_bus, 1)])
        self._first = self._fresh(self._fixed, 6 * _FRESH)
        best = max(((self._fixed.gains(line) / line.vehicles).max() for line in self._first), default=0)
        self._bus_worth = max(best, problem.bus_cost * problem.counts_cost) or 1.0
        # Of two plans that are as good, the cheaper is better in any case.
        self._cost_weight = 1 if problem.counts_cost else 0.02 * self._bus_worth / problem.bus_cost
        self._prices, self._earned = np.full(len(self._limits), self._bus_worth / 2), _EARNED
        self._seen: dict[Line, float] = {}
        self._changing: dict[Run, float] = {}
        self._met: set[frozenset[Run]] = set()
        self._best = -np.inf, -np.inf
        self.records: list[Plan] = []
        self._start_from(problem.today)

    def anneal(self, share: float) -> None:
        """A step at this share of the way from hot to cold."""
        self._step(_HOT * (_COLD / _HOT) ** share)
        self._prices *= np.where(self._use > self._limits, _PRICE_STEP, 1 / _PRICE_STEP)
        self._prices = np.clip(self._prices, 0.02 * self._bus_worth, _MOST_PRICE * self._bus_worth)

    def polish(self) -> None:
        """A cold step that keeps to the limits."""
        self._be_strict()
        self._step(_POLISHING)

    def go_back(self) -> None:
        """To the best plan."""
        self._start_from(self.records[-1] if self.records else self._plan)

    def grow(self) -> None:
        """A line for the pool, by edit after edit, in the room that a few lines of the plan would leave."""
        chance = self._chance
        gone = chance.sample(self._plan, min(chance.choice((1, 2, 2, 3)), len(self._plan)))
        gap = self._gap([run for run in self._plan if run not in gone])
        self._prices[:], self._earned = 0, _EARNED
        self._prices[-1] = self._bus_worth * chance.choice(_LOST_PRICES)
        old = [run for run in gone if run.line.key]
        if old and chance.random() < 0.4:
            line = old[0].line
        elif fresh := self._fresh(gap.network, _FRESH // 2):
            line = chance.choice(fresh)
        else:
            return
        headways = [run.headway for run in old or self._plan if run.line.key] or [len(line.cost) - 1]
        headway = min(chance.choice(headways), len(line.cost) - 1)
        buses = max([line.vehicles[headway] + chance.randrange(2), *(own.vehicles[n] for own, n in old)])
        best, misses, trail = -math.inf, 0, [line]
        while misses < 2 and len(trail) <= _CLIMBS:
            value, line = next(self._promising(gap, Run(trail[-1], headway), buses), (-math.inf, line))
            if value > best:
                best = value
                trail.append(line)
            else:
                misses += 1
        gap.offer(trail[-2:])
        for n, run in enumerate(gap.runs):
            if run and run.headway == headway:
                self._pool(gap, n)

    def recombine(self) -> None:
        """On to the best plan from the pool that is new. It keeps about those of today's runs that the best does."""
        if not self._changing:
            return
        today = self._problem.today
        pool = Pool(self._problem, dict(list(self._changing.items())[-_MOST_POOLED:]), self._cost_weight)
        kept = set(self.records[-1] if self.records else self._plan).intersection(today)
        fewer = [kept - {run} for run in today if run in kept]
        more = [own | {run} for run in today if run not in kept for own in (kept, *fewer[:1])]
        others = [*self._some(fewer, _OTHER_KEPT), *self._some(more, 1)]
        prices = np.array(_LOST_PRICES[::2]) * self._bus_worth / self._units[-1]
        self._be_strict()
        found: dict[Plan, float] = {}
        for own in (kept, *others):
            for plan in pool.plans(tuple(run for run in today if run in own), prices, self._clock, self._monitor):
                if frozenset(plan) not in self._met and not self._clock.expired:
                    self._met.add(frozenset(plan))
                    found[plan] = self._values(self._gap(plan))[0]
        self._start_from(max(found, key=found.__getitem__, default=self._plan))

    def make_do(self) -> None:
        """Adds the lines that were drawn first at their longest headways, for a search that has had no time."""
        self._be_strict()
        for line in self._first:
            gap = self._gap(self._plan)
            gap.offer([line])
            values, longest = self._values(gap), len(gap.runs) - 1
            self._take(gap, longest if values[longest] > values[0] else 0)

    def _fresh(self, network: Network, count: int) -> list[Line]:
        found = []
        for line in self._proposals.fresh(network.ease, count):
            found.append(line)
            self._monitor.check()
            if self._clock.expired:
                break
        return found

    def _some(self, sets: list[set[Run]], count: int) -> list[set[Run]]:
        return self._chance.sample(sets, min(count, len(sets)))

    def _be_strict(self) -> None:
        self._prices[:], self._earned = _MOST_PRICE * self._bus_worth, 0

    def _step(self, heat: float) -> None:
        if self._chance.random() >= _SWAPS or not self._swap(heat * self._bus_worth):
            self._replace(heat * self._bus_worth)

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
            gap.offer(self._fresh(gap.network, _FRESH))
            self._refine(gap, _ROUNDS)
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
        gap = Gap([*plan, second], rest.with_runs([second]))
        gap.offer(halves[0])
        self._refine(gap)
        first = list(filter(None, [gap.runs[int(self._values(gap).argmax())]]))
        gap = Gap([*plan, *first], rest.with_runs(first))
        gap.offer(halves[1])
        self._refine(gap)
        values = self._values(gap)
        before = self._priced(np.array([self._benefit]), self._use[None])[0]
        if values.max() - before > temperature * math.log(1 - self._chance.random()):
            self._take(gap, int(values.argmax()))
        return True

    def _refine(self, gap: Gap, rounds: int = 1) -> None:
        """A new line stands no chance against an old one without it."""
        before = None
        for _ in range(rounds * (len(gap.runs) > 1)):
            best = gap.runs[1 + int(self._values(gap)[1:].argmax())]
            if best is None or best is before:
                return
            self._edit(gap, before := best)
            self._pool(gap, 1 + int(self._values(gap)[1:].argmax()))

    def _edit(self, gap: Gap, run: Run) -> None:
        """Offers the edits whose sketches promise most, and one whatever its promise, since they miss the changes."""
        if not self._clock.expired:
            gap.offer(self._proposals.edited(run.line.key, gap.keys, 1))
        headway = max(run.headway - (self._chance.random() < 0.1), 0)
        gap.offer([line for _, line in itertools.islice(self._promising(gap, Run(run.line, headway)), _EDITS)])

    def _promising(self, gap: Gap, run: Run, buses: float = math.inf) -> Iterator[tuple[float, Line]]:
        """Edits with at most so many buses at its headway, by the values of their sketches, the best first."""
        self._monitor.check()
        if self._clock.expired:
            return
        sketches = self._problem.sketches(self._proposals.edits(run.line.key, gap.keys, _SKETCHES), run.headway)
        if sketches:
            values = self._priced(gap.network.rough_gains(sketches), gap.tally.use_with_each(sketches))
            order = np.argsort(-values, kind="stable")
            for n in order[sketches.vehicles[order] <= buses][:_LOOKED_AT]:
                line = self._problem.line(sketches.keys[n])
                if line and line is not run.line and len(line.cost) > run.headway:
                    yield values[n], line

    def _gap(self, plan: Sequence[Run]) -> Gap:
        return Gap(plan, self._fixed.with_runs(plan))

    def _start_from(self, plan: Sequence[Run]) -> None:
        gap = self._gap(plan)
        self._values(gap)
        self._take(gap, 0)

    def _take(self, gap: Gap, choice: int) -> None:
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

    def _pool(self, gap: Gap, choice: int) -> None:
        """The line of that choice, at its headway and those next to it."""
        chosen = gap.runs[choice]
        for n in range(max(choice - 1, 0), min(choice + 2, len(gap.runs))):
            if chosen and chosen.line.key and (run := gap.runs[n]) and run.line is chosen.line:
                direct = float(gap.network.direct_gains(*direct_pairs(self._problem, run)).sum())
                changing = _OWN_SHARE * (gap.benefits[n] - gap.benefits[0] - direct)
                self._changing[run] = (changing + self._changing.pop(run, changing)) / 2

    def _priced(self, benefits: Floats, uses: Floats) -> Floats:
        excess = np.maximum((uses - self._limits) / self._units, -2)
        return benefits - self._cost_weight * uses[:, 1] - np.maximum(excess, self._earned * excess) @ self._prices

    def _values(self, gap: Gap) -> Floats:
        """Of each choice. The best within the limits may be a record."""
        net = gap.benefits - self._cost_weight * gap.uses[:, 1]
        excess = np.maximum(gap.uses - self._limits, 0)
        best = int(np.lexsort((-net, excess[:, -1], excess[:, :-1].any(axis=1)))[0])
        if (-excess[best, -1], net[best] - 1e-4 * self._bus_worth) > self._best and not excess[best, :-1].any():
            self._best = -excess[best, -1], net[best]
            self.records.append(tuple(gap.plan_with(best)))
        return self._priced(gap.benefits, gap.uses)
