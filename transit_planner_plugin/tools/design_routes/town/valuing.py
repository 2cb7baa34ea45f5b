"""The search's plans, timed to connect and valued as a comparison of scenarios values them."""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ....core.monitor import Monitor
from ....core.record import Record
from ....core.text import tr
from ....planning.journeys.service import Service
from ....planning.plans.lanes import Drawing, drawings
from ....planning.plans.valuing import net_benefit, valuation_of
from ....planning.riders import indicators
from ....planning.riders.changing import Changing, travel_and_changes
from ....planning.riders.valuation import Valuation, Valued
from ....transit.scenario.content import Scenario
from .case import Case
from .connections import busiest, connected
from .scenario import new_routes

# Timing may add more to one plan than sets it apart from the next.
_TIMED = 2


@dataclass(frozen=True)
class Outcome:
    valuation: Valuation
    valued: Valued
    changing: Changing

    @classmethod
    def of(cls, valuation: Valuation, service: Service, monitor: Monitor) -> Outcome:
        travel, changing = travel_and_changes(valuation, valuation.market.offer(service, monitor.silent()), monitor)
        is_today = service is valuation.services[0]
        return cls(valuation, valuation.today if is_today else valuation.value_travel(travel, monitor), changing)

    @cached_property
    def row(self) -> indicators.Row:
        return indicators.summary(self.valuation, self.valued)

    @cached_property
    def drawings(self) -> list[Drawing]:
        return drawings(self.valued.scenario.timetable.routes)

    @property
    def bus_cost(self) -> float:
        return float(self.valuation.route_costs(self.valued)[:-1].sum())


def valued_plans(
    case: Case, plans: Sequence[Scenario], others: Sequence[Scenario], record: Record, monitor: Monitor
) -> list[Outcome]:
    """The best of the `plans`, and then the `others`. Without today's timetable, the best stands in for it."""
    layers, settings = case.inputs.riders, case.settings.riders
    scenarios = [case.today.scenario, *plans] if case.today else list(plans)
    steps = len(plans) + len(others) + _TIMED + 3
    stages = (monitor.stage(n / steps, (n + 1) / steps, tr("Valuing the plan")) for n in range(steps))
    if case.today:
        scenarios += others
    else:
        # Those whom a plan does not reach say nothing of other operators.
        settings = replace(settings, counts=replace(settings.counts, covered=0.0))
    valuation = valuation_of(
        layers, scenarios[0], scenarios[1:], settings, record if case.today else Record(), next(stages)
    )
    found = (Outcome.of(valuation, own, next(stages)) for own in valuation.services[bool(case.today) :][: len(plans)])
    merit = partial(_merit, case)
    best = max((_timed(case, own, next(stages)) for own in heapq.nlargest(_TIMED, found, key=merit)), key=merit)
    if not case.today:
        valuation = valuation_of(layers, best.valued.scenario, others, settings, record, next(stages))
        best = Outcome(valuation, valuation.today, best.changing)
    rest = valuation.services[len(valuation.services) - len(others) :]
    return [best, *(Outcome.of(valuation, own, next(stages)) for own in rest)]


def _merit(case: Case, plan: Outcome) -> tuple[float, ...]:
    """Keeping to the limits comes first."""
    limits = case.problem.limits
    worth = net_benefit(plan.row) if case.problem.counts_cost else plan.valued.use.benefit_min
    left = limits.vehicles - plan.row["vehicles"], limits.cost - plan.bus_cost, limits.lost - plan.row["lost"]
    return *(min(own, 0) for own in left), worth


def _timed(case: Case, plan: Outcome, monitor: Monitor) -> Outcome:
    """With the departures that connect, unless the whole is then worse."""
    valuation, offer = plan.valuation, plan.valued.offer
    buses, timetable = case.settings.buses, offer.scenario.timetable
    speed_kmh = valuation.market.travellers.walking.speed_kmh
    changes = busiest(plan.changing, offer.calls, speed_kmh, valuation.settings.journeys.slack_s)
    new = new_routes(case, offer.scenario)
    if not (changes and new):
        return plan
    routes = [*timetable.routes[: -len(new)], *connected(new, changes, buses.defaults.start_s, buses.rules, monitor)]
    service = replace(offer.service, scenario=replace(offer.scenario, timetable=replace(timetable, routes=routes)))
    return max(Outcome.of(valuation, service, monitor), plan, key=partial(_merit, case))
