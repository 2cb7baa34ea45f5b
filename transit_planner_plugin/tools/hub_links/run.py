"""The hubs-and-links tool, from tables to tables."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import exact, tr
from ...declare.results import ToolResult
from ...models.hub_links.evaluation import evaluate
from ...models.hub_links.frontier import frontier
from ...models.hub_links.paper import solve_as_paper
from ...models.hub_links.problem import Plan, Problem
from ...models.hub_links.solver import Result, solve
from ...planning.hubs.sites import describe_count
from ...planning.left_out import left_out_rows
from ...planning.proof import describe_solving, solve_figures
from ...planning.site_changes import closed_rows
from ...planning.time_split import TimeSplit
from ...solve.mip import check_solver
from ...solve.result import Solution
from ...solve.settings import OPTIMAL_GAP_PCT, SolveSettings
from . import layers
from .case import read_case
from .outcome import LinkPlan
from .report import build_report
from .settings import Inputs, Method, Settings
from .today import further_rows, todays_plan


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """FRONTIER is worked out only if it is `wanted`."""
    check_solver(settings.solve.solver)
    _describe_model(settings, record)
    case = read_case(inputs, settings, record, monitor.stage(0, 0.1, tr("Building the network")))
    problem = case.problem
    results: list[Result] = []

    def method(limited: Problem, limits: SolveSettings, stage: Monitor, hints: Sequence[Plan]) -> Solution[Plan]:
        if settings.method == Method.PAPER:
            return solve_as_paper(limited, limits, stage)
        results.append(solve(limited, limits, stage, warn=record.warn, hints=hints))
        return results[-1]

    split = TimeSplit(settings.solve, "FRONTIER" in wanted, monitor.stage(0.1, 0.95))
    own, stage = split.for_plan(tr("Choosing the hubs and links"))
    solution = method(problem, own, stage, ())
    points = []
    if "FRONTIER" in wanted:
        points = frontier(problem, solution, method, *split.for_frontier(tr("Trying other budgets")), record.warn)
        # Another budget's search may have come upon a better plan.
        found = min((p.solution for p in points if p.budget <= problem.budget), key=lambda each: each.objective)
        solution = _better(problem, solution, found.plan)

    def outcome_of(plan: Plan) -> LinkPlan:
        return LinkPlan(case, settings, plan, evaluate(problem, plan))

    today = todays_plan(outcome_of(solution.plan), record, monitor.stage(0.95, 0.98))
    if today and settings.method == Method.BEST:
        solution = _better(problem, solution, today.plan)
        today = None if solution.plan is today.plan else today
    _describe_search(solution, settings, own.time_limit_s, all(result.is_provable for result in results), record)

    outcome = outcome_of(solution.plan)
    walking = (outcome_of(each.on_foot) for each in results)
    plan, journeys = outcome.evaluation, outcome.journeys
    rows = {
        "OUTPUT": layers.hub_rows(outcome),
        "CLOSED": closed_rows(case.sites, outcome.closed),
        "FURTHER": further_rows(outcome, today or outcome),
        "LINKS": layers.link_rows(outcome),
        "ALLOCATION": layers.allocation_rows(outcome),
        "LEFT_OUT": left_out_rows(record, inputs.demand),
    }
    if points:
        rows["FRONTIER"] = layers.frontier_rows(points, case)
    figures = {
        **solve_figures(solution),
        "HEADWAY": 60 * plan.headway_h or None,
        "SITE_COUNT": int((solution.plan.hubs & problem.is_new & ~case.is_closable).sum()),
        "CLOSED_COUNT": len(rows["CLOSED"]),
        "PEOPLE_FURTHER": float(np.sum(rows["FURTHER"].columns["weight"])) if today else None,
        "LINK_KM": plan.km,
        "SPENDING": plan.spending,
        "MEAN_MINUTES": journeys.mean(journeys.total_min),
        "UNSERVED": journeys.unserved,
    }
    no_bus = min(walking, key=lambda each: each.evaluation.total, default=None)
    return ToolResult(rows, figures, build_report(outcome, solution, no_bus, today, points))


def _better(problem: Problem, solution: Solution[Plan], other: Plan) -> Solution[Plan]:
    total = evaluate(problem, other).total
    if total >= solution.objective:
        return solution
    return Solution(other, total, solution.bound and min(solution.bound, total), solution.seconds)


def _describe_search(
    solution: Solution[Plan], settings: Settings, limit_s: float, is_provable: bool, record: Record
) -> None:
    describe_solving(solution if is_provable else replace(solution, bound=None), settings.solve, record)
    if (solution.bound is None or not is_provable) and solution.seconds >= limit_s:
        record.warn(tr("The time limit ended the search early. A longer one may find a better plan."))
    if not is_provable and (solution.gap_pct or 0) > max(settings.solve.max_gap_pct, OPTIMAL_GAP_PCT):
        record.assume(
            tr("On a network this large the bound is loose, so the plan may be much nearer the optimum than the gap.")
        )


def _describe_model(settings: Settings, record: Record) -> None:
    service = settings.service
    record.assume(
        tr(
            "Everyone goes to the hub that they reach soonest: at {bus} km/h on the bus links, and at {walk} km/h on "
            "foot elsewhere. If there is any bus, everyone waits half a headway, once.",
            bus=exact(service.bus_kmh),
            walk=exact(service.walk_kmh),
        )
    )
    record.assume(
        tr(
            "Buses run for {hours} hours a day at one headway, and cost {cost} per km.",
            hours=exact(service.hours),
            cost=exact(service.cost_per_km),
        )
    )
    if service.min_headway_min > 0:
        record.assume(tr("The headway is at least {minutes} minutes.", minutes=exact(service.min_headway_min)))
    if service.max_headway_min < math.inf:
        record.assume(tr("The headway is at most {minutes} minutes.", minutes=exact(service.max_headway_min)))
    describe_count(*settings.counts, record)
    if settings.budget is not None:
        record.assume(tr("New hubs and buses may cost up to {budget} a day.", budget=exact(settings.budget)))
    if settings.method == Method.PAPER:
        record.assume(tr("The method is the paper's heuristic: the p-median and link swaps in turn."))
