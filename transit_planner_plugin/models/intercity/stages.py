"""A network for each level of demand: chosen freely, and staged so that what is built to last is never removed."""

from __future__ import annotations

import heapq
import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Ints
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE
from ...solve.result import Solution
from ...solve.settings import SolveSettings
from .evaluation import Evaluation, evaluate
from .problem import Problem
from .routing import Router
from .solver import solve

Stage = Solution[Evaluation]
_VALUING_S = 0.1


@dataclass(frozen=True)
class Stages:
    """`staged` maximises the sum of the stages' surpluses, in which a stage that cannot be paid for counts as 0."""

    scales: Sequence[float]
    free: list[Stage]
    staged: Solution[list[Stage]]


def plan_stages(
    problem: Problem,
    scales: Sequence[float],
    lasting: Bools,
    first: Stage,
    settings: SolveSettings,
    monitor: Monitor,
    warn: Callable[[str], None] = lambda text: None,
) -> Stages:
    """`scales` rise, and `first` is the solution for the first. `lasting` services stay open once they have opened."""
    clock, free = Clock(settings.time_limit_s), [first]
    lasting = lasting & (problem.state == FREE)
    most_worth = Router(problem).worth(problem.state != 0)
    for done, scale in enumerate(scales[1:], 1):
        monitor.progress(0.6 * done / len(scales))
        share = (0.6 if lasting.any() else 1.0) / (len(scales) - done)
        limited = replace(settings, time_limit_s=clock.remaining_s * share)
        if clock.expired:
            bound = problem.score(scale * most_worth, float(problem.fixed[problem.state == 1].sum()))
            free.append(_carried(problem.scaled(scale), free[-1].plan.is_open, bound, monitor))
        else:
            free.append(solve(problem.scaled(scale), limited, monitor.silent(), warn, [free[-1].plan.is_open]))
    stager = _Stager(problem, scales, lasting, settings, clock, monitor.stage(0.6, 1), warn)
    stages, bound = stager.search(free)
    # A search that ran out of time can be beaten by one that had fewer choices.
    free = [
        replace(own, plan=other.plan, objective=other.objective) if other.objective > own.objective else own
        for own, other in zip(free, stages)
    ]
    return Stages(scales, free, Solution(stages, _total(stages), max(bound, _total(stages)), clock.elapsed_s))


def _carried(problem: Problem, is_open: Bools, bound: float, monitor: Monitor) -> Stage:
    """With no time left to search, a stage takes what it may of another network."""
    clock = Clock(_VALUING_S)
    plan = evaluate(problem, problem.allowed(is_open), monitor.silent(), clock=clock)
    return Solution(plan, plan.score, max(bound, plan.score), clock.elapsed_s)


def paid_for(stage: Stage) -> Stage:
    """The stage with a surplus of 0 if its network cannot be paid for."""
    return replace(stage, objective=max(stage.objective, 0.0), bound=max(stage.bound or 0.0, 0.0))


def _total(stages: Sequence[Stage]) -> float:
    return sum(paid_for(stage).objective for stage in stages)


def _bound(stages: Sequence[Stage]) -> float:
    return sum(paid_for(stage).bound or 0.0 for stage in stages)


@dataclass(frozen=True)
class _Stager:
    problem: Problem
    scales: Sequence[float]
    lasting: Bools
    settings: SolveSettings
    clock: Clock
    monitor: Monitor
    warn: Callable[[str], None]

    def search(self, free: list[Stage]) -> tuple[list[Stage], float]:
        """Branch on a service that some stage removes: either that stage and all later have it, or none up to it."""
        best = self._backward(free)
        forward = self._forward(free)
        if _total(forward) > _total(best) and self._removal(forward) is None:
            best = forward
        order, settled = itertools.count(), 0.0
        queue = [(-_bound(free), next(order), np.tile(self.problem.state, (len(free), 1)), free)]
        while queue and -queue[0][0] > _total(best) * (1 + self.settings.gap) and not self.clock.expired:
            negative, _, states, stages = heapq.heappop(queue)
            removal = self._removal(stages)
            if removal is None:
                best, settled = max(best, stages, key=_total), max(settled, -negative)
                continue
            at, service = removal
            if states[at, service] == 1:
                # It was kept, but no way was found to pay for that stage. Unless that is proven, the bound stays.
                settled = max(settled, -negative if (stages[at].bound or 0) >= 0 else 0.0)
                branches = [(0, slice(at))]
            else:
                branches = [(1, slice(at, None)), (0, slice(at + 1))]
            for value, span in branches:
                child = states.copy()
                child[span, service] = value
                if ((states == FREE) | (states == child)).all():
                    solved = [self._within(n, child[n], stage) for n, stage in enumerate(stages)]
                    heapq.heappush(queue, (max(negative, -_bound(solved)), next(order), child, solved))
        return best, max(settled, -queue[0][0] if queue else 0.0)

    def _removal(self, stages: Sequence[Stage]) -> tuple[int, int] | None:
        """The stage and the service of the dearest removal."""
        built = np.array([stage.plan.built & self.lasting for stage in stages])
        at, service = np.nonzero(built[:-1] & ~built[1:])
        if len(at) == 0:
            return None
        dearest = self.problem.fixed[service].argmax()
        return int(at[dearest]) + 1, int(service[dearest])

    def _backward(self, free: list[Stage]) -> list[Stage]:
        """From the last stage back, each with only the lasting services of the next. This removes nothing."""
        stages = list(free)
        for n in reversed(range(len(free) - 1)):
            state = np.where(self.lasting & ~stages[n + 1].plan.built, 0, self.problem.state)
            stages[n] = self._within(n, state, free[n])
        return stages

    def _forward(self, free: list[Stage]) -> list[Stage]:
        stages = list(free)
        for n in range(1, len(free)):
            if not self.clock.expired:
                state = np.where(self.lasting & stages[n - 1].plan.built, 1, self.problem.state)
                stages[n] = self._within(n, state, free[n])
        return stages

    def _within(self, n: int, state: Ints, known: Stage) -> Stage:
        """Stage `n` under `state`, given its solution under fewer decisions."""
        if (known.plan.is_open == state)[state != FREE].all():
            return known
        self.monitor.progress(self.clock.share_used)
        limited = replace(self.settings, time_limit_s=self.clock.remaining_s / (2 * len(self.scales)))
        problem = replace(self.problem.scaled(self.scales[n]), state=state)
        if self.clock.expired:
            return _carried(problem, known.plan.is_open, known.bound or 0, self.monitor)
        found = solve(problem, limited, self.monitor.silent(), self.warn, [known.plan.is_open])
        return replace(found, bound=max(min(found.bound or 0, known.bound or 0), found.objective))
