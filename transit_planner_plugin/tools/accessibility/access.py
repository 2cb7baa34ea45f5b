"""What one timetable lets each resident do."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.monitor import Monitor
from ...network.places import Places
from ...planning.demand import Demand
from ...planning.journeys.requests import request_for
from ...planning.journeys.service import Service, Travellers
from ...planning.journeys.settings import When
from ...transit.routing.search import Request, Search
from .settings import Measure, Settings

_WHOLE_DAY_S = 30 * 3600
# Smaller changes are below what a timetable can promise.
_LEAST_CHANGE_MIN = 1.0


class Status(enum.IntEnum):
    SERVED = 0
    NO_STOP = 1
    NO_CONNECTION = 2
    TOO_LONG = 3
    TOO_EARLY = 4
    NO_WAY_BACK = 5
    LEFT_OUT = 6


class Outcome(enum.IntEnum):
    SAME = 0
    NEW = 1
    GAINS = 2
    LOSES = 3
    LOST = 4


@dataclass(frozen=True)
class Access:
    """An entry per place of residence, but for `reached_by`, which has the people who can reach each destination.

    `best` is the destination with the fewest `minutes`. `legs_s` has the seconds of each of the `searches` to it.
    """

    service: Service
    searches: Sequence[Search]
    status: Ints
    best: Ints
    legs_s: Floats
    minutes: Floats
    reached: Floats
    reached_by: Floats

    @property
    def is_served(self) -> Bools:
        return self.status == Status.SERVED


def requests_for(settings: Settings) -> list[Request]:
    """The way there, and any way back."""
    rules = settings.rules
    if settings.measure is not Measure.ROUND_TRIP:
        return [request_for(settings.when, settings.cutoff_min, rules)]
    return [
        request_for(When(arrive_s=settings.arrive_s), settings.arrive_s / 60, rules),
        request_for(When(depart_s=settings.leave_s), (settings.home_s - settings.leave_s) / 60, rules),
    ]


def find_access(
    travellers: Travellers,
    service: Service,
    demand: Demand,
    destinations: Places,
    weight: Floats,
    settings: Settings,
    monitor: Monitor,
) -> Access:
    homes = demand.places
    requests = requests_for(settings)
    searches = []
    seconds = []
    there = travellers.ways(service, homes, destinations, monitor)
    for n, request in enumerate(requests):
        stage = monitor.stage(0.9 * n / len(requests), 0.9 * (n + 1) / len(requests))
        ways = travellers.ways(service, destinations, homes, monitor) if n else there
        searches.append(Search(service.timetable, ways, request, stage.stage(0, 0.4)))
        found = searches[-1].seconds(stage.stage(0.4, 1))
        seconds.append(found.T if n else found)
    total_s = (
        seconds[0] if len(seconds) == 1 else seconds[0] + seconds[1] + np.float32(settings.leave_s - settings.arrive_s)
    )
    can_go, each = np.isfinite(total_s), np.arange(len(homes))
    best, is_served = total_s.argmin(axis=1), can_go.any(axis=1)

    has_stop = np.isin(each, np.concatenate([own.source for own in (*there.access, *there.direct)]))
    is_joined = is_served
    if (has_stop & ~is_served).any():
        whole_day = replace(requests[0], time_s=0, cutoff_s=_WHOLE_DAY_S, arrive_by=False, minutes=1)
        is_joined = np.isfinite(
            Search(service.timetable, there.to_any(), whole_day, monitor.stage(0.9, 1)).seconds(monitor.silent())
        )[:, 0]
    cases = {
        Status.SERVED: is_served,
        Status.LEFT_OUT: ~travellers.walking.is_usable[homes],
        Status.NO_STOP: ~has_stop,
        Status.NO_WAY_BACK: np.isfinite(seconds[0]).any(axis=1),
        Status.NO_CONNECTION: ~is_joined,
    }
    status = np.select(list(cases.values()), list(cases), Status.TOO_EARLY if len(requests) > 1 else Status.TOO_LONG)
    legs_s = np.where(is_served, np.array([own[each, best] for own in seconds], dtype=float), np.nan)
    minutes = np.where(is_served, total_s[each, best].astype(float) / 60, np.nan)
    reached, reached_by = np.einsum("ij,j->i", can_go, weight), np.einsum("ij,i->j", can_go, demand.weight)
    return Access(service, searches, status, best, legs_s, minutes, reached, reached_by)


def compared(plan: Access, baseline: Access, measure: Measure) -> tuple[Floats, Ints]:
    """Each resident's change, in minutes or destinations, and its Outcome."""
    if measure is Measure.WITHIN:
        change = plan.reached - baseline.reached
        better, worse = change > 1e-9, change < -1e-9
    else:
        change = plan.minutes - baseline.minutes
        better, worse = change <= -_LEAST_CHANGE_MIN, change >= _LEAST_CHANGE_MIN
    cases = [plan.is_served & ~baseline.is_served, baseline.is_served & ~plan.is_served, better, worse]
    return change, np.select(cases, [Outcome.NEW, Outcome.LOST, Outcome.GAINS, Outcome.LOSES], Outcome.SAME)
