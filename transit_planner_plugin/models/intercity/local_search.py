"""Good networks, by opening, closing and exchanging services."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from ...solve.lagrangian import FREE
from .evaluation import Evaluation, evaluate
from .problem import Problem, Rule
from .routing import Router

_EXCHANGES = 2


class Search:
    """Keeps the `best` network that it has been shown or has found, which may be one that cannot be paid for."""

    def __init__(self, problem: Problem, seed: int, monitor: Monitor) -> None:
        self.problem, self.router = problem, Router(problem)
        self._rng = np.random.default_rng(seed)
        self._free = problem.state == FREE
        self._tried: set[bytes] = set()
        self.best = evaluate(problem, problem.state == 1, monitor, self.router)

    def keep(self, plan: Evaluation) -> Evaluation:
        if _beats(plan.score, self.best.score):
            self.best = plan
        return plan

    def offer(self, is_open: Bools, monitor: Monitor) -> Evaluation:
        """Value a network, less the services that carry nobody or cannot pay for themselves."""
        is_open = self.problem.allowed(is_open)
        while True:
            monitor.check()
            plan = evaluate(self.problem, is_open, monitor, self.router)
            needless = self._free & is_open & (plan.failed if plan.failed.any() else plan.passengers == 0)
            if not needless.any():
                return self.keep(plan)
            self.keep(plan)
            is_open = is_open & ~needless

    def improve(self, is_open: Bools, monitor: Monitor, *, exchange: bool = True) -> Evaluation:
        """A local optimum near a network."""
        plan, before = self.offer(is_open, monitor), None
        while plan is not before:
            before = plan
            plan = self._open(self._close(plan, monitor), monitor)
            if plan is before and exchange and plan.is_open.tobytes() not in self._tried:
                self._tried.add(plan.is_open.tobytes())
                plan = self._exchange(plan, monitor)
        return plan

    def shake(self, monitor: Monitor) -> None:
        """Improve the best network after a random change to the services of one city."""
        problem, is_open = self.problem, self.best.is_open.copy()
        near = (problem.ends == self._rng.choice(problem.tail)).any(axis=1)
        is_open[near] = self._rng.random(int(near.sum())) < self._rng.choice([0.0, 0.5, 1.0])
        self.improve(is_open, monitor, exchange=False)

    def _try(self, plan: Evaluation, is_open: Bools, monitor: Monitor) -> Evaluation:
        """The better of a plan and another network. The closed form, with the plan's tolls, rules most out."""
        monitor.check()
        problem = self.problem
        worth, fixed = self.router.worth(is_open, plan.toll), float(problem.fixed[is_open].sum())
        tolled = np.tile(is_open, 2) & (plan.toll > 0)
        rent = float(plan.toll[tolled] @ np.tile(problem.capacity, 2)[tolled])
        if problem.rule is Rule.BUDGET:
            ceiling = problem.score(worth + 2 * rent, fixed)
        else:
            ceiling = problem.score(worth, fixed - rent)
        if not _beats(ceiling, plan.score):
            return plan
        other = self.offer(is_open, monitor)
        return other if _beats(other.score, plan.score) else plan

    def _close(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        """Try closing each service, first those that add least for their cost."""
        services = np.flatnonzero(plan.is_open & self._free & (self.problem.fixed > 0))
        if self.problem.rule is Rule.BUDGET and plan.viable and not plan.toll.any():
            return plan
        worth, loss = self.router.worth(plan.is_open, plan.toll), np.zeros(len(services))
        for n, service in enumerate(services):
            monitor.check()
            loss[n] = worth - self.router.worth(_with(plan.is_open, service, False), plan.toll)
        ratio = loss / self.problem.fixed[services]
        # Under network-wide recovery a unit of cost is never worth more than 4 units of W.
        most = 4 if self.problem.rule is Rule.NETWORK and not plan.toll.any() else np.inf
        for service in services[np.argsort(ratio, kind="stable")][: int((ratio < most).sum())]:
            if plan.is_open[service]:
                plan = self._try(plan, _with(plan.is_open, service, False), monitor)
        return plan

    def _open(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        for service in self._promising(plan, plan.is_open, self._free & ~plan.is_open, monitor):
            plan = self._try(plan, _with(plan.is_open, service, True), monitor)
        return plan

    def _exchange(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        """Try replacing each service by another at one of its cities."""
        ends = self.problem.ends
        for service in self._rng.permutation(np.flatnonzero(plan.is_open & self._free)):
            if plan.is_open[service]:
                rest, start = _with(plan.is_open, service, False), plan
                near = np.isin(ends, ends[service]).any(axis=1) | (self.problem.rule is Rule.BUDGET)
                for other in self._promising(start, rest, near & self._free & ~start.is_open, monitor)[:_EXCHANGES]:
                    plan = self._try(plan, _with(rest, other, True), monitor)
        return plan

    def _promising(self, plan: Evaluation, is_open: Bools, among: Bools, monitor: Monitor) -> Ints:
        """The services that might be worth adding to a network, best first."""
        problem = self.problem
        if problem.rule is Rule.BUDGET:
            among = among & (problem.fixed <= problem.most_cost - problem.fixed[is_open].sum())
        services = np.flatnonzero(among)
        gain = self._gains(is_open, services, plan.toll, monitor)
        ratio = gain / np.maximum(problem.fixed[services], 1e-9)
        least = 0 if problem.rule is Rule.BUDGET else 1 if plan.toll.any() else 2
        return services[np.argsort(-ratio, kind="stable")][: int((ratio > least).sum())]

    def _gains(self, is_open: Bools, services: Ints, toll: Floats, monitor: Monitor) -> Floats:
        """What each of the services would add to W."""
        now, gain = self.problem.worth(self.router.costs(is_open, toll)), np.zeros(len(services))
        for pairs, through in self.router.worth_through(is_open, services, toll):
            monitor.check()
            gain += np.maximum(through - now[pairs, None], 0).sum(axis=0)
        return gain


def _with(is_open: Bools, service: int, value: bool) -> Bools:
    changed = is_open.copy()
    changed[service] = value
    return changed


def _beats(score: float, other: float) -> bool:
    return score > other + 1e-11 * abs(other)
