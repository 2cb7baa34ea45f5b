"""Good networks, by opening, closing and exchanging services."""

from __future__ import annotations

import heapq

import numpy as np

from ...core.arrays import Bools
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import FREE
from .evaluation import Evaluation, evaluate
from .neighbours import Neighbours, switched
from .problem import Problem, Rule
from .profit import MOST_SHARING_PAIRS, share_profit
from .routing import Router

_EXCHANGES = 2
# A service that adds this share of what the next one did is tried at once.
_NEARLY = 0.8
# A profit of less than this share of the surplus may come from the rounding of tolls.
_LEAST_PROFIT = 1e-4


class Search:
    """Keeps the `best` network that it has been shown or has found, which may be one that cannot be paid for."""

    def __init__(self, problem: Problem, seed: int, monitor: Monitor, clock: Clock | None = None) -> None:
        self.problem, self.router = problem, Router(problem)
        self._rng = np.random.default_rng(seed)
        self._free = problem.state == FREE
        self._tried: set[bytes] = set()
        self._shared: set[bytes] = set()
        self._welfare = 0.0  # the most surplus and profit of any plan that was shared
        self._latest: tuple[Evaluation, Neighbours] | None = None
        self.best = evaluate(problem, problem.state == 1, monitor, self.router, clock)

    def keep(self, plan: Evaluation) -> Evaluation:
        if _beats(plan.score, self.best.score):
            self.best = plan
        return plan

    def offer(self, is_open: Bools, monitor: Monitor, *, share: bool = True) -> Evaluation:
        """Value a network, less the services that carry nobody or cannot pay for themselves.

        To `share` a profit is slow, so it is done only for the network with the most surplus and profit so far.
        """
        is_open = self.problem.allowed(is_open)
        while True:
            monitor.check()
            plan = evaluate(self.problem, is_open, monitor, self.router)
            needless = self._free & is_open & (plan.failed if plan.failed.any() else plan.passengers == 0)
            if not needless.any():
                self.keep(plan)
                if share and plan.surplus + plan.profit > self._welfare * (1 + _LEAST_PROFIT):
                    self.share(plan, monitor)
                return plan
            self.keep(plan)
            is_open = is_open & ~needless

    def share(self, plan: Evaluation, monitor: Monitor) -> None:
        """Give a plan's profit to its travellers. Groups that differ only in taste cannot have fares of their own."""
        problem, network = self.problem, plan.is_open.tobytes()
        is_able = problem.rule is Rule.NETWORK and problem.taste is None and problem.pairs <= MOST_SHARING_PAIRS
        if is_able and plan.toll.any() and plan.profit > _LEAST_PROFIT * plan.surplus and network not in self._shared:
            self._shared.add(network)
            self._welfare = max(self._welfare, plan.surplus + plan.profit)
            for other in share_profit(self.router, plan, monitor):
                self.keep(other)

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

    def grow(self, monitor: Monitor) -> None:
        """Add promising services to the best network, many at a time but only one at each city, while that gains."""
        problem, before = self.problem, None
        while self.best is not before:
            before = plan = self.best
            is_open, taken = plan.is_open.copy(), set[int]()
            for service, _ in self._promising(plan, self._near(plan), self._free & ~is_open, monitor):
                if taken.isdisjoint(ends := problem.ends[service].tolist()):
                    is_open[service] = problem.fixed[is_open].sum() + problem.fixed[service] <= problem.most_cost
                    taken.update(ends)
            self.offer(is_open, monitor)

    def shake(self, monitor: Monitor) -> None:
        """Improve the best network after a random change to the services of one city."""
        problem, is_open = self.problem, self.best.is_open.copy()
        near = (problem.ends == self._rng.choice(problem.tail)).any(axis=1)
        is_open[near] = self._rng.random(int(near.sum())) < self._rng.choice([0.0, 0.5, 1.0])
        self.improve(is_open, monitor, exchange=False)

    def _near(self, plan: Evaluation) -> Neighbours:
        if self._latest is None or self._latest[0] is not plan:
            at_cost = self.problem.rule is not Rule.EACH_SERVICE and plan.viable and not plan.toll.any()
            self._latest = plan, Neighbours(self.router, plan.is_open, plan.toll, plan.routes if at_cost else None)
        return self._latest[1]

    def _may_beat(self, plan: Evaluation, is_open: Bools, worth: float) -> bool:
        """Whether the closed form leaves a network a chance. `worth` is its W with the plan's tolls."""
        problem, fixed = self.problem, float(self.problem.fixed[is_open].sum())
        tolled = np.flatnonzero(plan.toll) % problem.services
        rent = float((plan.toll[plan.toll != 0] * problem.capacity[tolled])[is_open[tolled]].sum())
        if problem.rule is Rule.BUDGET:
            return _beats(problem.score(worth + 2 * rent, fixed), plan.score)
        return _beats(problem.score(worth, fixed - rent), plan.score)

    def _try(self, plan: Evaluation, is_open: Bools, worth: float, monitor: Monitor) -> Evaluation:
        """The better of a plan and another network."""
        monitor.check()
        other = self.offer(is_open, monitor) if self._may_beat(plan, is_open, worth) else plan
        return other if _beats(other.score, plan.score) else plan

    def _close(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        """Try closing each service, first those that add least for their cost."""
        services = np.flatnonzero(plan.is_open & self._free & (self.problem.fixed > 0))
        if self.problem.rule is Rule.BUDGET and plan.viable and not plan.toll.any():
            return plan
        loss = np.zeros(self.problem.services)
        for service in services:
            monitor.check()
            loss[service] = self._near(plan).loss(service)
        for service in services[np.argsort(loss[services] / self.problem.fixed[services], kind="stable")]:
            near, rest = self._near(plan), switched(plan.is_open, service)
            # A loss seldom shrinks as other services close, and if it does the next pass sees it.
            if plan.is_open[service] and self._may_beat(plan, rest, near.worth - loss[service]):
                plan = self._try(plan, rest, near.worth - near.loss(service), monitor)
        return plan

    def _open(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        """Try opening each promising service, always the one that adds most for its cost when it was last valued."""
        fixed = np.maximum(self.problem.fixed, 1e-9)
        promising = self._promising(plan, self._near(plan), self._free & ~plan.is_open, monitor)
        queue = [(-gain / fixed[service], service) for service, gain in promising]
        while queue:
            service, near = heapq.heappop(queue)[1], self._near(plan)
            gain = float(near.gains(np.array([service]), monitor)[0])
            if queue and gain / fixed[service] < -_NEARLY * queue[0][0]:
                if gain > 0:
                    heapq.heappush(queue, (-gain / fixed[service], service))
            else:
                plan = self._try(plan, switched(plan.is_open, service), near.worth + gain, monitor)
        return plan

    def _exchange(self, plan: Evaluation, monitor: Monitor) -> Evaluation:
        """Try replacing each service by another at one of its cities."""
        ends = self.problem.ends
        for service in self._rng.permutation(np.flatnonzero(plan.is_open & self._free)):
            if plan.is_open[service]:
                rest, start = Neighbours(self.router, switched(plan.is_open, service), plan.toll), plan
                near = np.isin(ends, ends[service]).any(axis=1) | (self.problem.rule is Rule.BUDGET)
                promising = self._promising(start, rest, near & self._free & ~start.is_open, monitor)
                for other, gain in promising[:_EXCHANGES]:
                    plan = self._try(plan, switched(rest.is_open, other), rest.worth + gain, monitor)
        return plan

    def _promising(self, plan: Evaluation, near: Neighbours, among: Bools, monitor: Monitor) -> list[tuple[int, float]]:
        """The services that might be worth adding to a network, best first, with what each adds to W."""
        problem = self.problem
        if problem.rule is Rule.BUDGET:
            among = among & (problem.fixed <= problem.most_cost - problem.fixed[near.is_open].sum())
        services = np.flatnonzero(among)
        gain = near.gains(services, monitor)
        ratio = gain / np.maximum(problem.fixed[services], 1e-9)
        least = 0 if problem.rule is Rule.BUDGET else 1 if plan.toll.any() else 2
        best = np.argsort(-ratio, kind="stable")[: int((ratio > least).sum())]
        return list(zip(services[best].tolist(), gain[best].tolist()))


def _beats(score: float, other: float) -> bool:
    return score > other + 1e-11 * abs(other)
