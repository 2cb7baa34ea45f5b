"""What a search is asked: its limits of size, and how a report words it."""

from __future__ import annotations

from ...core.errors import PlannerError
from ...core.text import number, sentences, tr
from ...formats.clock import clock_text
from ...transit.routing.search import Request
from ...transit.scenario.content import Scenario
from .settings import USUAL_DEPARTURE_S, JourneyRules, When

MOST_PAIRS = 20_000_000
# In looks at one destination from one origin and minute: some minutes of work.
_MOST_WORK = 2.5e10


def check_pairs(count: float) -> None:
    if count > MOST_PAIRS:
        raise PlannerError(
            tr(
                "There would be {count} pairs of places, and the limit is {limit}. Use a coarser mesh or fewer "
                "destinations, or take one district at a time.",
                count=number(count),
                limit=number(MOST_PAIRS),
            )
        )


def check_size(scenario: Scenario, origins: int, destinations: int, request: Request) -> None:
    check_pairs(origins * destinations)
    start_s, end_s = request.hours_s
    times_s = (pattern.runs.arrival_s for _, pattern in scenario.timetable.patterns)
    events = sum(int(((own >= start_s) & (own <= end_s)).sum()) for own in times_s)
    work = events * request.max_rides * 3 * (origins if request.arrive_by else destinations)
    if work + origins * destinations * request.minutes > _MOST_WORK:
        raise PlannerError(
            tr(
                "{origins} origins and {destinations} destinations are too many for this timetable. Shorten the window "
                "or the longest journey, use a coarser mesh, or take one district at a time.",
                origins=number(origins),
                destinations=number(destinations),
            )
        )


def describe(request: Request) -> str:
    """Which journeys were looked for."""
    time = clock_text(request.time_s)
    window_s = 60 * (request.minutes - 1)
    if request.minutes == 1 and request.arrive_by:
        when = tr("People arrive by {time}.", time=time)
    elif request.minutes == 1:
        when = tr("People leave at {time}.", time=time)
    elif request.arrive_by:
        first = clock_text(max(request.time_s - window_s, 0))
        when = tr("People arrive by each minute from {first} to {time}.", first=first, time=time)
    else:
        last = clock_text(request.time_s + window_s)
        when = tr("People leave at each minute from {time} to {last}.", time=time, last=last)
    share = tr("The time is that which {share}% of those minutes keep to.", share=number(request.percentile))
    limit = tr("Waiting counts, and a journey takes at most {minutes} minutes.", minutes=number(request.cutoff_s / 60))
    return sentences(when, share if request.minutes > 1 else "", limit)


def request_for(when: When, cutoff_min: float, rules: JourneyRules) -> Request:
    time_s = next(own for own in (when.arrive_s, when.depart_s, USUAL_DEPARTURE_S) if own is not None)
    arrive_by, minutes = when.arrive_s is not None, max(when.window_min, 1)
    return Request(time_s, round(60 * cutoff_min), arrive_by, minutes, when.percentile, rules.max_rides, rules.slack_s)
