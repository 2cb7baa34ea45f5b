"""What a comparison assumes, and what in it should be doubted."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...core.money import price
from ...core.record import Record
from ...core.text import exact, listing, number, percent, tr
from ..crew import describe_duties
from ..fleet import describe_fleet
from ..impossible import HIGH_RECOVERY_PCT
from .indicators import is_full, summary
from .ridership import ids_of_today
from .valuation import SAME_MIN, SENSITIVITIES, Valuation, Valued

# With this few trips in a direction, the model's response to a change is above the published ones.
_FEW_TRIPS = 4
_LARGE_FACTOR = 10


def describe_valuation(valuation: Valuation, record: Record) -> None:
    settings = valuation.settings
    money = valuation.money
    record.assume(
        tr(
            "People go out and back, and take the journey of least effort: its minutes, with walking counted twice, "
            "10 minutes for a change, and more the further it is from the time they wish. The more effort, the fewer "
            "ride. {count} such tours were sampled, with seed {seed}.",
            count=number(len(valuation.tours)),
            seed=settings.seed,
        )
    )
    record.assume(
        tr(
            "People are better or worse off if their journeys change by {minutes} minute of effort or more. A range "
            "is for a response to service and fare of {low} to {high} times the usual.",
            minutes=exact(SAME_MIN),
            low=exact(min(SENSITIVITIES)),
            high=exact(max(SENSITIVITIES)),
        )
    )
    record.assume(
        tr(
            "A bus costs {km} per km and {hour} per hour in service, {vehicle} per vehicle and {driver} per driver "
            "and day. A year has {days} days like this one.",
            km=price(money.per_km),
            hour=price(money.per_hour),
            vehicle=price(money.per_vehicle),
            driver=price(money.per_driver),
            days=exact(money.days),
        )
    )
    if money.last_year is not None:
        record.assume(
            tr("Those costs are scaled so that today's buses cost {total} a year.", total=price(money.last_year))
        )
    record.assume(
        tr(
            "A bus has {places} places, and gives off {co2} kg of CO₂ a km, empty runs included. Cars and rides on "
            "demand are not in that figure.",
            places=exact(settings.capacity),
            co2=exact(settings.co2_kg_per_km),
        )
    )
    if valuation.is_counted:
        record.assume(
            tr(
                "Riders' benefit is what being able to ride is worth to people, at {value} for an hour of effort.",
                value=price(money.value_of_time),
            )
        )
    if valuation.is_counted and money.fare is not None:
        fares = {"fare": price(money.fare), "new": price(money.fare_after or 0)}
        record.assume(tr("A ride pays {fare} today, and {new} after the change.", **fares))
    describe_fleet(settings.fleet, record)
    describe_duties(settings.duties, record)


def _names(valued: Valued, routes: Iterable[int]) -> str:
    return listing(dict.fromkeys(valued.scenario.timetable.routes[n].name for n in routes))


def _blocks(valued: Valued) -> dict[str, str]:
    return {run.trip.id: run.trip.block for run in valued.offer.calls.runs if run.trip.id}


def doubt(valuation: Valuation, alternatives: Sequence[Valued], record: Record) -> None:
    _doubt_fit(valuation, record)
    if valuation.counts.open_share < 1 and alternatives:
        _tell_of_others(valuation, alternatives, record)
    blocks = _blocks(valuation.today)
    beyond: dict[str, None] = {}
    for valued in (valuation.today, *alternatives):
        routes = valued.scenario.timetable.routes
        beyond.update(dict.fromkeys(routes[n].name for n in np.flatnonzero(valuation.runs_beyond(valued))))
        if not valued.is_paid.all():
            record.assume(tr("Railways, trams and ferries carry riders, but their costs and fares are not counted."))
        if valued.use.routes[-1] and valuation.is_counted:
            record.assume(tr("A ride on demand costs {cost}.", cost=price(valuation.money.per_ride_on_demand)))
        elif valued.use.routes[-1]:
            record.warn(tr("Without counts, the cost of demand-responsive transport is not known, and is left out."))
        if any(blocks.get(key, own) != own for key, own in _blocks(valued).items()):
            record.warn(
                tr(
                    "In “{name}”, trips have other blocks than today. That changes where riders can stay aboard, and "
                    "so their journeys. To see the timetable's effect alone, schedule the buses of both or of neither.",
                    name=valued.scenario.name,
                )
            )
        if valuation.is_counted:
            _doubt_figures(valuation, valued, record)
    if beyond:
        record.warn(
            tr(
                "These routes run beyond the residents or the destinations, or no resident can ride them out and "
                "back. So the model misses some of their riders: {routes}.",
                routes=listing(beyond),
            )
        )


def _tell_of_others(valuation: Valuation, alternatives: Sequence[Valued], record: Record) -> None:
    """It is a warning where an alternative reaches more places, since its riders then depend on the setting."""
    today = valuation.today
    is_beyond = ~today.offer.has_both_ends(valuation.tours)
    goes_further = any(own.offer.has_both_ends(valuation.tours)[is_beyond].any() for own in alternatives)
    (record.warn if goes_further else record.assume)(
        tr(
            "“{name}” reaches fewer than the {all}% of people who are taken to have a stop, so other operators serve "
            "the rest. Of the journeys from or to places that it does not reach, only {share} can be won. If it has "
            "every operator, set “People with a stop of any operator in reach today (%)” to 0.",
            name=today.scenario.name,
            all=exact(100 * valuation.settings.counts.covered),
            share=percent(valuation.counts.open_share, 1),
        )
    )


def _doubt_fit(valuation: Valuation, record: Record) -> None:
    model = valuation.models[0]
    counts = valuation.counts
    if not valuation.is_counted:
        record.warn(tr("No riders were counted, so there are no figures of riders, revenue or cost recovery."))
    elif not (counts.is_by_route or counts.stops or counts.pairs):
        record.warn(
            tr(
                "Only the total was counted. The riders of a single route may well be wrong by half, and so may the "
                "effect of changing it. Add the counts by route."
            )
        )
    if not (counts.routes and counts.is_by_route and model.by_route):
        return
    observed = counts.routes.riders
    factor = model.fit.factors[-1]
    if large := [name for name, own in zip(counts.routes.names, factor) if own >= _LARGE_FACTOR]:
        record.warn(
            tr(
                "These routes carry over {times} times what the residents and destinations explain: {routes}. A "
                "destination is probably missing.",
                times=_LARGE_FACTOR,
                routes=listing(large),
            )
        )
    if (unexplained := sum(model.unexplained.values())) > 0.02 * observed.sum():
        record.warn(
            tr(
                "The model finds no journey for {share} of the counted riders. They stay on their routes, follow the "
                "number of trips, and are in no district's figures.",
                share=percent(unexplained, observed.sum()),
            )
        )


def _doubt_figures(valuation: Valuation, valued: Valued, record: Record) -> None:
    name = valued.scenario.name
    full = is_full(valuation, valued)
    if full.any():
        record.warn(
            tr(
                "In “{name}”, {count} trips have more riders than places, up to {most}, on these routes: {routes}. "
                "The figures assume that all get on.",
                name=name,
                count=number(int(full.sum())),
                most=number(float(valued.peak_loads[full].max()), 0),
                routes=_names(valued, valued.offer.calls.route[full]),
            )
        )
    figures = summary(valuation, valued)
    if valued is valuation.today and figures["bus_riders"] > 3 * valuation.settings.capacity * figures["trips"] > 0:
        record.warn(tr("No buses could carry so many riders in a day. If the counts are those of a year, say so."))
    if (figures.get("recovery") or 0) > HIGH_RECOVERY_PCT:
        record.warn(
            tr(
                "In “{name}”, fares bring in {share}% of the cost, which hardly any bus does. Check the counts, the "
                "fare and the costs.",
                name=name,
                share=number(figures["recovery"], 0),
            )
        )
    before = {
        route.id: sum(own.trip_count for own in route.patterns) for route in valuation.today.scenario.timetable.routes
    }
    ids = ids_of_today(valued.offer, valuation.today.offer)
    thin = [
        n
        for n, (route, key) in enumerate(zip(valued.scenario.timetable.routes, ids))
        if (trips := sum(own.trip_count for own in route.patterns)) != before.get(key, trips)
        and min(trips, before[key]) < _FEW_TRIPS * len({own.direction for own in route.patterns})
    ]
    if thin:
        record.warn(
            tr(
                "With only a few trips a day, the model probably overstates how riders respond. Lean to the smaller "
                "change for: {routes}.",
                routes=_names(valued, thin),
            )
        )
