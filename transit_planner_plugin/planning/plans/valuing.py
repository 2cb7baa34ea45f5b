"""A plan as a comparison of scenarios values it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats, sums
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import exact, percent, tr
from ...declare.results import Rows
from ...models.hub_routes.evaluation import Use
from ...transit.scenario.content import Scenario
from ..riders import indicators
from ..riders.outputs import CHANGES, COMPARISON
from ..riders.settings import RiderLayers, RiderSettings
from ..riders.valuation import Valuation, Valued

_MANY_NEW = 0.2


def valuation_of(
    layers: RiderLayers,
    today: Scenario,
    plans: Sequence[Scenario],
    settings: RiderSettings,
    record: Record,
    monitor: Monitor,
) -> Valuation:
    """The search has read the roads too, so what both leave out is listed once."""
    found = Valuation(layers, today, plans, settings, record, monitor)
    found.today.offer.forget()
    record.left_out[:] = {(own.table.name, own.reason): own for own in record.left_out}.values()
    return found


def net_benefit(row: indicators.Row) -> float:
    return float(row["benefit"] + row.get("revenue", 0) - row["cost"])


def most_lost(valuation: Valuation, share: float) -> float:
    """The people who may lose their service, if a `share` of those who have one keep it."""
    return (1 - share) * float(valuation.market.demand.weight @ valuation.today.offer.is_covered)


def describe_still_served(share: float, record: Record) -> None:
    record.assume(
        tr(
            "The search is to keep a service for {share}% of the people who have a stop in reach today.",
            share=exact(100 * share),
        )
    )


def doubt_lost(valuation: Valuation, lost: float, share: float, record: Record) -> None:
    if lost > most_lost(valuation, share):
        record.warn(
            tr(
                "No plan was found that keeps a service for {share}% of those who have one. Allow longer headways or "
                "routes, or more money or buses, or keep some of today's routes.",
                share=exact(100 * share),
            )
        )


def doubt_plan(valuation: Valuation, valued: Valued, record: Record) -> None:
    newly = float(valued.use.homes[~valuation.today.offer.is_covered].sum())
    if newly > _MANY_NEW * (riders := float(valued.use.routes.sum())):
        record.warn(
            tr(
                "{share} of the plan's riders live where “{name}” has no service, so no count backs them. "
                "Where a new route runs beside another operator's, fewer will ride.",
                share=percent(newly, riders),
                name=valuation.today.scenario.name,
            )
        )


def by_line(valued: Valued, of_calls: Floats) -> list[list[Floats]]:
    """Per route and line, with the shape (trips, calls)."""
    calls = valued.offer.calls
    runs = defaultdict(list)
    for n, run in enumerate(calls.runs):
        runs[run.pattern].append(n)
    return [
        [of_calls[calls.start[runs[line], None] + np.arange(len(line.stops))] for line in route.patterns]
        for route in valued.scenario.timetable.routes
    ]


def route_uses(valued: Valued, costs: Floats) -> list[Use]:
    """Counted riders for whom the model finds no journey are spread over their route's calls."""
    calls, use, routes = valued.offer.calls, valued.use, valued.scenario.timetable.routes
    unexplained = use.routes[:-1] - sums(calls.route[calls.run], use.boardings, len(routes))
    vehicles = valued.by_route(valued.operation.fleet.shares())
    found = []
    for n, (boarding, aboard) in enumerate(zip(by_line(valued, use.boardings), by_line(valued, use.aboard))):
        each = max(unexplained[n], 0) / sum(len(line.stops) - 1 for line in routes[n].patterns)
        boardings = [own.sum(axis=0) for own in boarding]
        for own in boardings:
            own[:-1] += each
        peaks = [float(own.max()) for own in aboard]
        found.append(Use(int(np.ceil(vehicles[n] - 1e-6)), float(costs[n]), boardings, peaks))
    return found


def comparison_rows(valuation: Valuation, valued: Valued) -> dict[str, Rows]:
    """A plan that is its own today stands alone."""
    plans = [valued] * (valued is not valuation.today)
    return {
        COMPARISON.name: Rows.of(COMPARISON, [indicators.summary(valuation, own) for own in (valuation.today, *plans)]),
        CHANGES.name: indicators.change_rows(valuation, plans),
    }


def no_comparison(homes: Table, wanted: Collection[str], record: Record) -> dict[str, Rows]:
    if COMPARISON.name in wanted or CHANGES.name in wanted:
        record.warn(tr("A comparison with today needs its scenario and its riders, so those outputs are empty."))
    return {
        COMPARISON.name: Rows.of(COMPARISON, []),
        CHANGES.name: replace(Rows.of(CHANGES, []), geometry=np.empty(0, dtype=object), source=homes),
    }
