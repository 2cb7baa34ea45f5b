"""An intercity plan as output rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from ...core.arrays import Bools, Floats, Geometries, Ints, best_rows, label_rows, ratio, sums
from ...core.text import listing, tr
from ...declare.results import Rows
from ...models.intercity.evaluation import Evaluation
from ...models.intercity.problem import Problem
from ...models.intercity.routing import NO_ARC, Router
from ...models.intercity.stages import Stage, Stages, paid_for
from ...models.sites import Status
from .case import Case
from .comparison import Comparison
from .services import PROPOSED


def busiest_first(plan: Evaluation) -> Ints:
    """The open services, or none if they cannot be paid for."""
    services = np.flatnonzero(plan.built)
    return services[np.argsort(-plan.passengers[services].astype(np.float32), kind="stable")]


def service_columns(case: Case, plan: Evaluation, shown: Ints) -> dict[str, Any]:
    services, ids = case.services.take(shown), case.cities.ids
    passengers, peak = plan.passengers[shown], plan.peak_load[shown]
    revenue, cost = plan.revenue[shown], plan.cost[shown]
    return {
        "from_id": [ids[city] for city in services.ends[:, 0]],
        "to_id": [ids[city] for city in services.ends[:, 1]],
        "name": [case.between(service) for service in shown],
        "mode": [case.mode_of(service) for service in shown],
        "status": ["chosen" if s == Status.CANDIDATE else Status(s).name.lower() for s in services.status],
        "minutes": services.minutes,
        "passengers": passengers,
        "peak_load": peak,
        "load_pct": 100 * ratio(peak, services.capacity),
        "fare": ratio(revenue, passengers),
        "avg_cost": ratio(cost, passengers),
        "revenue": revenue,
        "cost": cost,
        "balance": np.where(np.isclose(revenue, cost, rtol=1e-8), 0, revenue - cost),
    }


def _lines(case: Case, shown: Ints) -> Geometries:
    """Lines as drawn, or else straight and from west to east, so that a mode's lane is always on the same side."""
    ends = case.cities.xy[case.cities.row][case.services.ends[shown]]
    backwards = (ends[:, 1] - ends[:, 0]) @ [1, 0.01] < 0
    ends[backwards] = ends[backwards, ::-1]
    drawn = case.services.line[shown]
    return np.where(shapely.is_missing(drawn), shapely.linestrings(ends), drawn) if len(shown) else drawn


def service_rows(case: Case, plan: Evaluation, today: Evaluation | None) -> Rows:
    shown, table = busiest_first(plan), case.inputs.services
    columns, lines = service_columns(case, plan, shown), _lines(case, shown)
    columns["today"] = today.passengers[shown] if today else np.full(len(shown), np.nan)
    if table is None or table.geometry is None:
        return Rows(columns, lines, case.inputs.cities)
    return Rows(columns, lines, table, None if (case.services.row == PROPOSED).any() else case.services.row[shown])


def city_rows(case: Case, plan: Evaluation) -> Rows:
    cities, origin = case.cities, case.problem.origin
    columns = {
        "city_id": cities.ids,
        "name": case.names,
        "trips": sums(origin, plan.trips, len(cities)),
        "surplus": sums(origin, plan.pair_surplus, len(cities)),
    }
    return Rows(columns, shapely.points(cities.xy[cities.row]), cities.table, cities.row)


def trip_rows(case: Case, problem: Problem, plan: Evaluation, today: Evaluation | None) -> Rows:
    routes = plan.routes
    first = np.unique(case.trip_row, return_index=True)[1]
    count = len(first)
    row = case.trip_row[routes.pair]
    trips = sums(case.trip_row, plan.trips, count)

    def mean(per_route: Floats) -> Floats:
        return ratio(sums(row, plan.route_trips * per_route, count), trips)

    before, after = routes.arcs[:, :-1], routes.arcs[:, 1:]
    changes = case.transfer_minutes[problem.head[before], problem.arc_mode[before], problem.arc_mode[after]]
    minutes = routes.total(np.tile(case.services.minutes, 2)) + (changes * (after != NO_ARC)).sum(axis=1)
    named: list[str | None] = [None] * count
    on_named = np.zeros(count)
    same, distinct = label_rows(row, *routes.arcs.T)
    carried = sums(same, plan.route_trips, len(distinct))
    busiest = distinct[best_rows((row[distinct],), -carried)]
    on_named[row[busiest]] = carried[same[busiest]]
    for own, text in zip(row[busiest].tolist(), _route_texts(case, routes.arcs[busiest])):
        named[own] = text
    reachable = np.isfinite(Router(problem).costs(plan.is_open, pairs=first))
    reasons = (tr("No open services join these cities."), tr("The trip would cost more than anyone will pay."))
    return Rows(
        {
            "origin_id": [case.cities.ids[city] for city in problem.origin[first]],
            "destination_id": [case.cities.ids[city] for city in problem.destination[first]],
            "trips": trips,
            "max_trips": case.fitted.max_trips * case.settings.demand_scale if case.fitted else problem.max_trips,
            "route": named,
            "route_pct": 100 * ratio(on_named, trips),
            "fare": mean(plan.route_fare),
            "minutes": mean(minutes),
            "cost": mean(plan.route_fare + minutes * case.settings.value_of_time / 60),
            "surplus": sums(case.trip_row, plan.pair_surplus, count),
            "reason": [None if route else reasons[int(joined)] for route, joined in zip(named, reachable)],
            "today": sums(case.trip_row, today.trips, count) if today else np.full(count, np.nan),
        }
    )


def _route_texts(case: Case, routes: Ints) -> list[str]:
    """`routes` has a row of arcs for each."""
    problem = case.problem
    legs = [f" → {case.names[city]} ({case.mode_of(arc % problem.services)})" for arc, city in enumerate(problem.head)]
    return [
        case.names[city] + "".join(legs[arc] for arc in arcs if arc != NO_ARC)
        for city, arcs in zip(problem.tail[routes[:, 0]].tolist(), routes.tolist())
    ]


def fit_rows(case: Case, found: Comparison | None) -> Rows:
    if found is None:
        return Rows({name: [] for name in ("from_id", "to_id", "name", "mode", "surveyed", "by_constants", "modelled")})
    ends = np.repeat(found.ends, len(found.fitted.fields), axis=0)
    return Rows(
        {
            "from_id": [case.cities.ids[city] for city in ends[:, 0]],
            "to_id": [case.cities.ids[city] for city in ends[:, 1]],
            "name": [case.pair_name(own) for own in ends],
            "mode": found.fitted.fields * len(found.ends),
            "surveyed": found.surveyed.ravel(),
            "by_constants": found.by_constants.ravel(),
            "modelled": found.modelled.ravel(),
        }
    )


def mode_counts(case: Case, plan: Evaluation) -> Ints:
    return np.bincount(case.services.mode[busiest_first(plan)], minlength=len(case.services.modes))


def built_at(stages: Sequence[Stage], lasting: Bools) -> Ints:
    """The stage, from 1, at which each lasting service first opens; 0 for the others."""
    opened = np.array([stage.plan.built & lasting for stage in stages])
    return np.where(opened.any(axis=0), opened.argmax(axis=0) + 1, 0)


def stage_rows(case: Case, stages: Stages, lasting: Bools, shortfalls: Sequence[float]) -> Rows:
    free, staged = [paid_for(stage) for stage in stages.free], [paid_for(stage) for stage in stages.staged.plan]
    built, numbers = built_at(staged, lasting), range(1, len(free) + 1)
    counts = [zip(case.services.modes, mode_counts(case, stage.plan)) for stage in free]
    return Rows(
        {
            "stage": list(numbers),
            "scale": stages.scales,
            "surplus": [stage.objective for stage in free],
            "bound": [stage.bound for stage in free],
            "gap_pct": [stage.gap_pct for stage in free],
            "status": [stage.status for stage in free],
            "trips": [stage.plan.trips.sum() * stage.plan.viable for stage in free],
            "services": [len(busiest_first(stage.plan)) for stage in free],
            "modes": [", ".join(f"{mode} {count}" for mode, count in each if count) for each in counts],
            "shortfall": shortfalls,
            "staged": [stage.objective for stage in staged],
            "loss": [own.objective - other.objective for own, other in zip(free, staged)],
            "built": [listing(map(case.label, np.flatnonzero(built == n)), len(built)) for n in numbers],
        }
    )


def stage_service_rows(case: Case, stages: Stages, lasting: Bools) -> Rows:
    built, lines = built_at(stages.staged.plan, lasting), []
    columns: dict[str, list[Any]] = {}
    for name, sequence in (("free", stages.free), ("staged", stages.staged.plan)):
        for n, (scale, stage) in enumerate(zip(stages.scales, sequence), 1):
            shown = busiest_first(stage.plan)
            own: dict[str, Any] = {
                key: [value] * len(shown) for key, value in (("plan", name), ("stage", n), ("scale", scale))
            }
            own["built_at"] = [int(built[s]) if built[s] and name == "staged" else None for s in shown]
            for key, values in {**own, **service_columns(case, stage.plan, shown)}.items():
                columns.setdefault(key, []).extend(values)
            lines.append(_lines(case, shown))
    return Rows(columns, np.concatenate(lines), case.inputs.cities)
