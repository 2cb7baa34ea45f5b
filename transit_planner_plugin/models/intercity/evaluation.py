"""The value of any network under each rule of recovery. Every reported figure comes from `account`."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, sums
from ...core.monitor import Clock, Monitor
from .problem import Problem, Rule, per_service
from .routing import Router, Routes
from .tolls import Traffic, fit

_MOST_FARE_ROUNDS = 1000


@dataclass(frozen=True, eq=False)
class Evaluation:
    """A network with its traffic.

    Per route: `route_trips` and `route_fare`. Per pair: `trips` and `pair_surplus`. Per arc: `load` and `toll`.
    Per service: `revenue`, and `cost`, which is the fixed cost to be recovered and the cost of its passengers.
    `shortfall` is 0 if the rule of recovery is met. If it is not, `failed` may name the services to blame.
    """

    is_open: Bools
    routes: Routes
    route_trips: Floats
    route_fare: Floats
    trips: Floats
    pair_surplus: Floats
    load: Floats
    toll: Floats
    revenue: Floats
    cost: Floats
    shortfall: float
    failed: Bools

    @property
    def viable(self) -> bool:
        return self.shortfall == 0

    @property
    def surplus(self) -> float:
        return float(self.pair_surplus.sum())

    @property
    def profit(self) -> float:
        return float((self.revenue - self.cost).sum())

    @property
    def score(self) -> float:
        """Higher is better, and any network that is paid for beats any that is not."""
        return self.surplus if self.viable else -self.shortfall

    @property
    def passengers(self) -> Floats:
        """Per service, in both directions."""
        return per_service(self.load)

    @property
    def peak_load(self) -> Floats:
        """Per service, in its busier direction."""
        return self.load.reshape(2, -1).max(axis=0)

    @property
    def built(self) -> Bools:
        """The open services, or none if they cannot be paid for."""
        return self.is_open & self.viable


def evaluate(
    problem: Problem, is_open: Bools, monitor: Monitor, router: Router | None = None, clock: Clock | None = None
) -> Evaluation:
    """A `router` of the problem saves building one.

    Full services are slow to value. When the `clock` runs out, their fares and tolls stop where they are; the books
    are still true, but may not balance.
    """
    router = router or Router(problem)
    if problem.rule is Rule.BUDGET:
        return account(problem, is_open, fit(router, is_open, monitor, share=1.0, clock=clock))
    if problem.rule is Rule.EACH_SERVICE:
        return _at_average_cost(router, is_open, monitor, clock)
    fixed = aim = float(problem.fixed[is_open].sum())
    traffic = None
    for _ in range(4):
        traffic = fit(router, is_open, monitor, fixed=aim, start=traffic, clock=clock)
        plan = account(problem, is_open, traffic)
        if plan.viable or not traffic.toll.any() or (clock and clock.expired):
            return plan
        if plan.shortfall > 0.01 * fixed:
            break
        aim += 2 * plan.shortfall + 1e-7 * fixed  # tolls are approximate, and the books must balance
    return account(problem, is_open, fit(router, is_open, monitor, share=0.5, start=traffic, clock=clock))


def _at_average_cost(router: Router, is_open: Bools, monitor: Monitor, clock: Clock | None) -> Evaluation:
    """From fares at the cost per passenger, travellers and average-cost fares answer each other until neither moves.

    Each round lowers a potential, Σ fixed·log(passengers) less the travellers' net benefit, so they cannot cycle.
    """
    problem = router.problem
    owed = np.where(is_open, problem.fixed, 0.0)
    markup = np.zeros(problem.services)
    traffic = fit(router, is_open, monitor, share=1.0, clock=clock)
    for _ in range(_MOST_FARE_ROUNDS):
        monitor.check()
        passengers = traffic.passengers
        deserted = (owed > 0) & (passengers <= 1e-9)
        margin = 1e-4 if traffic.toll.any() else 0.0  # tolls are approximate, and the books must balance
        needed = owed * (1 + 2 * margin) / np.maximum(passengers, 1e-9)
        if deserted.any() or (np.abs(needed - markup) <= max(margin, 1e-10) * needed).all():
            break
        if traffic.toll.any():  # a full service's fare stays as it is: what the markup adds, the toll loses
            toll = np.maximum(traffic.toll - np.tile(needed - markup, 2), 1e-12)
            traffic = replace(traffic, toll=toll * (traffic.toll > 0))
        markup = needed
        traffic = fit(router, is_open, monitor, share=1.0, markup=np.tile(markup, 2), start=traffic, clock=clock)
        if traffic.toll.any() and clock and clock.expired:
            break
    plan = account(problem, is_open, traffic, np.tile(markup, 2))
    return replace(plan, failed=deserted) if deserted.any() else plan


def account(problem: Problem, is_open: Bools, traffic: Traffic, markup: Floats | float = 0.0) -> Evaluation:
    """The books of a network that carries some traffic.

    A pair's fare is what makes it take just that many trips. Each leg earns its cost per passenger, its `markup`
    and its toll; the rest of the fare is shared among the legs in proportion to their costs per passenger.
    A fare that is lower than those amounts lowers them all alike.
    """
    routes, route_trips = traffic.routes.take(traffic.trips > 0), traffic.trips[traffic.trips > 0]
    trips = sums(routes.pair, route_trips, problem.pairs)
    variable = problem.arc_variable
    above_cost = (problem.max_cost - trips / problem.slope)[routes.pair] - routes.cost
    added = markup + traffic.toll
    weight = variable + 1e-9 * problem.max_cost.max()
    rest = route_trips * (above_cost - routes.total(added))
    load = routes.loads(route_trips)
    raised = weight * routes.loads(np.maximum(rest, 0) / routes.total(weight))
    lowered = (weight + added) * routes.loads(np.minimum(rest, 0) / routes.total(weight + added))
    revenue = per_service(load * (variable + added) + raised + lowered)
    owed = np.where(is_open, problem.fixed, 0.0)
    cost = owed + per_service(load * variable)

    failed = np.zeros(problem.services, dtype=bool)
    if problem.rule is Rule.BUDGET:
        shortfall = owed.sum() - problem.budget if owed.sum() > problem.most_cost else 0.0
    elif problem.rule is Rule.NETWORK:
        shortfall = (cost - revenue).sum() if revenue.sum() < cost.sum() * (1 - 1e-9) and owed.any() else 0.0
    else:
        failed = per_service(load * added) < owed * (1 - 1e-9)
        shortfall = np.maximum(cost - revenue, 1e-9 * owed)[failed].sum()
    return Evaluation(
        is_open,
        routes,
        route_trips,
        above_cost + routes.total(variable),
        trips,
        trips**2 / problem.slope / 2,
        load,
        traffic.toll,
        revenue,
        cost,
        float(shortfall),
        failed,
    )
