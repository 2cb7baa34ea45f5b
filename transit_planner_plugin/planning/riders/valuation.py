"""Today's timetable, fitted; and any other, valued by the same calculation."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import number, tr
from ...transit.ridership.choice import BETA, utility
from ...transit.scenario.content import Scenario
from ..districts import districts_of
from ..journeys.service import Service
from .counts import read_ridership
from .market import Market, Offer, Travel
from .operation import Operation
from .ridership import Ridership, Use, ids_of_today
from .settings import RiderLayers, RiderSettings

# The usual response to service and fare, then a low and a high one.
SENSITIVITIES = (1.0, 0.6, 1.4)
SAME_MIN = 1.0
MOST_CALLS = 2_000_000
# A route runs beyond the residents if nobody can walk to more than this share of its calls.
_BEYOND = 0.25


class Outcome(enum.IntEnum):
    SAME = 0
    GAINS = 1
    LOSES = 2
    NEW = 3
    LOST = 4


@dataclass(frozen=True)
class Valued:
    """`uses` are for each of `SENSITIVITIES`; without counts they only rank timetables.

    Per home, `ease` is the sum of its tours' odds of riding, but for a constant.
    """

    offer: Offer
    operation: Operation
    uses: Sequence[Use]
    ease: Floats
    fare: float | None

    @property
    def scenario(self) -> Scenario:
        return self.offer.scenario

    @property
    def use(self) -> Use:
        return self.uses[0]

    @cached_property
    def is_paid(self) -> Bools:
        """Per route, with the rides on demand last: whether its costs and fares are the town's."""
        return np.array([*(route.mode == "bus" for route in self.scenario.timetable.routes), True])

    def by_route(self, of_bus_trips: Floats) -> Floats:
        route = self.offer.calls.route
        return sums(route[self.is_paid[route]], of_bus_trips, len(self.is_paid))

    def of_runs(self, of_calls: Floats, combine: Any = np.add) -> Floats:
        return combine.reduceat(of_calls, self.offer.calls.start[:-1]) if len(of_calls) else of_calls

    @cached_property
    def peak_loads(self) -> Floats:
        return self.of_runs(self.use.aboard, np.maximum)


def _at_new_fare(before: Use, after: Use, saved_min: Floats) -> Use:
    """Those who ride at both fares gain what they save on each route, and the others half of that."""
    homes = (before.home_routes + after.home_routes) @ saved_min / 2
    unexplained = float((before.routes + after.routes) @ saved_min / 2 - homes.sum())
    return replace(after, home_min=before.home_min + homes, unexplained_min=before.unexplained_min + unexplained)


def _check_size(scenario: Scenario) -> None:
    calls = sum(own.trip_count * len(own.stops) for _, own in scenario.timetable.patterns)
    if calls > MOST_CALLS:
        raise PlannerError(
            tr(
                "The trips of “{name}” call at stops {count} times a day, and the limit is {limit}. Take fewer routes.",
                name=scenario.name,
                count=number(calls),
                limit=number(MOST_CALLS),
            )
        )


class Valuation:
    """`others` are further scenarios whose stops people may walk to. One with today's stops need not be there."""

    def __init__(
        self,
        layers: RiderLayers,
        today: Scenario,
        others: Sequence[Scenario],
        settings: RiderSettings,
        record: Record,
        monitor: Monitor,
    ) -> None:
        for scenario in (today, *others):
            _check_size(scenario)
        self.settings = settings
        self.services = [Service.of(own) for own in (today, *others)]
        self.counts = read_ridership(layers, today, settings, record)
        operation = Operation.of(today.timetable, settings, monitor)
        self.market = Market(layers, self.services, settings, record, monitor.stage(0, 0.2))
        homes = self.market.homes
        self.district_names, self.district = districts_of(
            homes.points(np.arange(len(homes))), layers.districts, settings.district_field, record
        )
        offer = self.market.offer(self.services[0], monitor.stage(0.2, 0.3, tr("Finding today's journeys")))
        self.tours = self.market.sample(offer, settings.seed, monitor)
        travel = offer.travel(self.tours, monitor.stage(0.3, 0.9))
        people = self.market.demand.weight
        self.counts = self.counts.among_others(float(people @ offer.is_covered / people.sum()), settings.counts.covered)
        self.models: list[Ridership] = []
        for own in SENSITIVITIES:
            monitor.check()
            self.models.append(Ridership(travel, self.counts, own))
        self.is_counted = self.models[0].is_counted
        self.money = operation.fitted(settings.money)
        self.today = self._valued(travel, operation, 1.0, self.money.fare)

    def value(self, service: Service, monitor: Monitor) -> Valued:
        offer = self.market.offer(service, monitor.silent())
        travel = offer.travel(self.tours, monitor)
        offer.forget()
        return self.value_travel(travel, monitor)

    def value_travel(self, travel: Travel, monitor: Monitor) -> Valued:
        operation = Operation.of(travel.offer.service.timetable, self.settings, monitor)
        return self._valued(travel, operation, self.money.fare_ratio, self.money.fare_after)

    def _valued(self, travel: Travel, operation: Operation, fare_ratio: float, fare: float | None) -> Valued:
        odds = self.tours.weight * np.exp(utility(self.tours, travel.effort_min, fare_ratio))
        uses = [own.use(travel, fare_ratio) for own in self.models]
        found = Valued(travel.offer, operation, uses, sums(self.tours.home, odds, len(self.district)), fare)
        if fare is None or self.money.fare is None or fare == self.money.fare:
            return found
        saved_min = 60 * (self.money.fare - fare) / self.money.value_of_time * found.is_paid
        return replace(
            found, uses=[_at_new_fare(model.use(travel), own, saved_min) for model, own in zip(self.models, uses)]
        )

    def route_costs(self, valued: Valued) -> Floats:
        """Without counts, what the rides on demand cost is not known."""
        found = valued.by_route(valued.operation.costs(self.money))
        found[-1] = self.money.per_ride_on_demand * valued.use.routes[-1] * self.is_counted
        return found

    def changes(self, valued: Valued) -> tuple[Floats, Ints]:
        """Per home: the minutes of effort that a journey saves, or NaN, and the `Outcome`.

        Those who can still ride somewhere and back have not lost all service, even if none of their tours can be made.
        """
        today = self.today
        before, after = today.ease > 0, valued.ease > 0
        saved_min = np.full(len(before), np.nan)
        saved_min[before & after] = np.log(valued.ease[before & after] / today.ease[before & after]) / BETA
        is_stranded = before & ~after & valued.offer.is_covered
        is_stranded[is_stranded] = [not valued.offer.has_round_trip(home) for home in np.flatnonzero(is_stranded)]
        cases = {
            Outcome.LOST: is_stranded | (today.offer.is_covered & ~valued.offer.is_covered),
            Outcome.NEW: after & ~before,
            Outcome.GAINS: saved_min >= SAME_MIN,
            Outcome.LOSES: (saved_min <= -SAME_MIN) | (before & ~after),
        }
        return saved_min, np.select(list(cases.values()), [own.value for own in cases], Outcome.SAME.value)

    def runs_beyond(self, valued: Valued) -> Bools:
        """Per route: whether its riders cannot be told from these residents and destinations."""
        offer = valued.offer
        count = len(valued.is_paid) - 1
        route = offer.calls.route[offer.calls.run]
        walks = offer.ways[0].access[0]
        is_far = ~np.isin(offer.calls.stop, walks.target)
        is_counted_empty = [self.models[0].scale.get(own) == 0 for own in ids_of_today(offer, self.today.offer)[:-1]]
        is_idle = (sums(route, valued.use.aboard, count) < 1e-6) & ~np.array(is_counted_empty, dtype=bool)
        return (sums(route, is_far, count) > _BEYOND * np.bincount(route, minlength=count)) | is_idle
