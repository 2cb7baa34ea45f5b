"""Changing today's buses, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import exact, listing, number, tr
from ...declare.results import Rows, ToolResult
from ...planning.left_out import left_out_rows
from ...planning.riders import indicators
from ...planning.riders.doubts import describe_valuation, doubt
from ...planning.riders.outputs import BY_DISTRICT, BY_ROUTE, COMPARISON
from ...planning.riders.settings import RiderLayers
from ...planning.riders.valuation import Valuation
from ...planning.scenarios import Save
from ...transit.scenario.content import Scenario
from ...transit.scenario.layout import SCENARIO_FILE
from .adjusting import Adjuster, Limits, Plan
from .changes import Changes, Kind
from .layers import trip_rows
from .outputs import FRONTIER, LIST, PLAN_FIGURES
from .protection import thin_routes, warn_of_shorter_days, what_is_protected
from .ranking import ranked
from .report import build_report
from .settings import Settings

_CURVE_PCT = (-30, -20, -10, -5, 0, 5, 10)
MOST_TRIPS = 10_000


def run(
    layers: RiderLayers,
    today: Scenario,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    wanted: Collection[str] = (),
    save: Save | None = None,
) -> ToolResult:
    trips = sum(own.trip_count for route, own in today.timetable.patterns if route.mode == "bus")
    if not trips:
        raise PlannerError(tr("Scenario “{name}” has no bus trips. Choose another.", name=today.name))
    if trips > MOST_TRIPS:
        raise PlannerError(
            tr(
                "Scenario “{name}” has {count} bus trips, and the limit is {limit}. Take fewer routes.",
                name=today.name,
                count=number(trips),
                limit=number(MOST_TRIPS),
            )
        )
    has_curve = FRONTIER.name in wanted
    first = monitor.stage(0, 0.25 if has_curve else 1)
    valuation = Valuation(layers, today, [], settings.riders, record, first.stage(0, 0.25))
    limits = Limits.of(settings.goal, valuation)
    protected = what_is_protected(valuation, settings.protection, record)
    thin = thin_routes(valuation, protected, settings) if limits.cuts or has_curve else []
    changes = Changes(today, protected, thin, settings, adds=limits.adds or has_curve)
    adjuster = Adjuster(valuation, changes, settings, first.stage(0.25, 0.5, tr("Listing the journeys")))
    name = settings.name or tr("{name}, changed", name=today.name)
    plan = adjuster.plan(limits, name, first.stage(0.5, 0.95, tr("Choosing the changes")))
    if plan is None:
        raise PlannerError(
            tr(
                "No changes were found that bring “{name}” within the limits ({limits}). {count} of its {total} bus "
                "trips are to stay as they are. Ask for less, protect less, or lower the least buses a day.",
                name=today.name,
                limits=_limits(limits),
                count=number(sum(changes.runs[n].route.mode == "bus" for n in protected.runs)),
                total=number(len(valuation.today.operation.fleet.runs)),
            )
        )
    listed = ranked(adjuster, plan, monitor)
    curve = list(_curve(adjuster, plan, monitor.stage(0.25, 1), record)) if has_curve else []

    describe_valuation(valuation, record)
    _describe(adjuster, plan, limits, record)
    doubt(valuation, [plan.valued], record)
    both = valuation.today, plan.valued
    summaries = [indicators.summary(valuation, own) for own in both]
    rows = {
        "OUTPUT": trip_rows(adjuster, plan, listed),
        "CHANGES": indicators.change_rows(valuation, [plan.valued]),
        LIST.name: Rows.of(LIST, list(listed.values())),
        FRONTIER.name: Rows.of(FRONTIER, curve),
        COMPARISON.name: Rows.of(COMPARISON, summaries),
        "LEFT_OUT": left_out_rows(record, valuation.market.homes.table),
    }
    for output, rows_of in ((BY_ROUTE, indicators.route_rows), (BY_DISTRICT, indicators.district_rows)):
        rows[output.name] = Rows.of(output, [row for own in both for row in rows_of(valuation, own)])
    figures = {own.name: summaries[1].get(own.name.lower()) for own in PLAN_FIGURES}
    figures.update(CHANGE_COUNT=len(listed), STATUS="heuristic")
    page = build_report(valuation, plan.valued, list(listed.values()), curve)
    files = {SCENARIO_FILE.name: save(plan.valued.scenario, monitor.silent())} if save else {}
    return ToolResult(rows, figures, page, files=files)


def _curve(adjuster: Adjuster, plan: Plan, monitor: Monitor, record: Record) -> Iterator[indicators.Row]:
    valuation = adjuster.valuation
    goal = adjuster.settings.goal
    budgets = sorted({*_CURVE_PCT, goal.budget_pct or 0})
    missed = []
    for n, budget_pct in enumerate(budgets):
        stage = monitor.stage(n / len(budgets), (n + 1) / len(budgets))
        limits = Limits.of(replace(goal, budget_pct=budget_pct), valuation)
        own = plan if budget_pct == goal.budget_pct else adjuster.plan(limits, f"{exact(budget_pct)}%", stage)
        if own is None:
            missed.append(f"{exact(budget_pct)}%")
            continue
        yield {
            **indicators.summary(valuation, own.valued),
            "budget_change": budget_pct,
            "changes": int(own.chosen.sum()),
            "benefit_pct": 100 * (own.valued.use.benefit_min / (valuation.today.use.benefit_min or np.nan) - 1),
        }
    if missed:
        record.warn(
            tr("For the curve, no changes were found that keep these budgets: {budgets}.", budgets=listing(missed))
        )


def _limits(limits: Limits) -> str:
    found = [tr("cost per day: {cost}", cost=number(limits.cost, 0))]
    found += [tr("buses: {count}", count=number(limits.vehicles))] if limits.vehicles < np.inf else []
    found += [tr("drivers: {count}", count=number(limits.drivers))] if limits.drivers < np.inf else []
    return listing(found)


def _describe(adjuster: Adjuster, plan: Plan, limits: Limits, record: Record) -> None:
    changes = adjuster.changes
    record.assume(
        tr(
            "The plan keeps its limits ({limits}). From each stop to the next, {count} buses a day stay, or as many "
            "as there are.",
            limits=_limits(limits),
            count=adjuster.settings.protection.least_trips,
        )
    )
    made = [changes.all[n] for n in np.flatnonzero(plan.chosen)]
    turns = [own.begun[0] for own in made if own.kind is Kind.SHORTENED]
    if turns:
        stops = dict.fromkeys(changes.runs[own.run].pattern.stops[own.last].name for own in turns)
        record.warn(tr("Check that a bus can turn and wait at these stops: {stops}.", stops=listing(stops, 20)))
    if any(own.ended for own in made):
        record.warn(
            tr(
                "The model knows neither the hours of schools nor trains that are not in the scenario. Protect the "
                "trips that serve those, and run it again."
            )
        )
    before, after = (own.operation.fleet for own in (adjuster.valuation.today, plan.valued))
    warn_of_shorter_days(before.runs, after.runs, record)
    more_km = float(after.empty_km.sum() - before.empty_km.sum())
    if more_km > 0.01 * before.km.sum():
        record.warn(tr("The buses run {km} km a day more when empty, which is not in the cost.", km=number(more_km, 0)))
