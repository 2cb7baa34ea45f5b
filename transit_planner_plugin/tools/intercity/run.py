"""The intercity tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import listing, percent, sentences, tr
from ...declare.results import ToolResult
from ...models.intercity.evaluation import Evaluation, evaluate
from ...models.intercity.solver import solve
from ...models.intercity.stages import Stages, plan_stages
from ...models.sites import Status
from ...planning.left_out import left_out_rows
from ...planning.proof import describe_solving, gap_text, solve_figures
from ...planning.time_split import TimeSplit
from ...solve.mip import check_solver
from ...solve.result import Solution
from ...solve.settings import OPTIMAL_GAP_PCT
from . import layers, legends
from .case import Case, read_case
from .change import as_change
from .comparison import compare
from .report import build_report
from .settings import Inputs, Recovery, Settings
from .stage_report import stage_sections
from .verdict import judge

# Looking for the nearest miss gets this long, whatever the time limit.
_LEAST_S, _MOST_S = 0.2, 5.0
# The nearest misses of later stages may begin this long after the time is up.
_LATE_S = 0.5
# No phase of the proof is cut short before this share of the time limit has passed.
_SHORTEST_PHASE = 0.4


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """Stages are worked out if one of their outputs is `wanted`, or the settings give the last one's scale."""
    check_solver(settings.solve.solver)
    case = read_case(inputs, settings, record, monitor.silent())
    staging = settings.final_scale is not None or "STAGES" in wanted or "STAGE_SERVICES" in wanted
    lasting = case.lasting(record) if staging else np.zeros(0, dtype=bool)
    problem = case.problem.scaled(settings.demand_scale)
    clock = Clock(settings.solve.time_limit_s)

    split = TimeSplit(settings.solve, staging, monitor.stage(0, 0.95))
    limited, stage = split.for_plan(tr("Choosing the services"))
    solution = solve(problem, limited, stage, record.warn)
    verdict = judge(case, problem, solution, _short_clock(clock, 1), monitor.silent())
    verdict = replace(verdict, solution=replace(verdict.solution, seconds=clock.elapsed_s))
    plan = verdict.solution.plan
    if verdict.trouble:
        record.warn(sentences(verdict.trouble, verdict.detail))
    _describe(case, verdict.solution, record, used=solution.seconds / max(limited.time_limit_s, 1e-9))
    today = comparison = None
    if case.fitted:
        modelled, today = (
            evaluate(own, case.services.status == Status.EXISTING, monitor.silent(), clock=Clock(_MOST_S))
            for own in (case.problem, problem)
        )
        comparison = compare(case, case.fitted, modelled, today, plan)
    rows = {
        "OUTPUT": layers.service_rows(case, plan, today),
        "CITY_TRIPS": layers.city_rows(case, plan),
        "TRIPS": layers.trip_rows(case, problem, plan, today),
        "FIT": layers.fit_rows(case, comparison),
        "LEFT_OUT": left_out_rows(record, case.inputs.cities),
    }

    if today:
        styles = [legends.against_today(rows["OUTPUT"].columns, case.services.modes)]
    else:
        drawn = any(line is not None for line in case.services.line)
        styles = [legends.by_mode(rows["OUTPUT"].columns, case.services.modes, drawn=drawn)]
    sections, loss = [], None
    if staging:
        rest, stage = split.for_frontier(tr("Planning the stages"))
        stages = plan_stages(case.problem, settings.scales, lasting, solution, rest, stage, record.warn)
        _doubt_stages(stages.free[1:], settings.solve.max_gap_pct, record)
        shortfalls = [verdict.shortfall, *_later_shortfalls(case, stages, clock, stage)]
        rows["STAGES"] = layers.stage_rows(case, stages, lasting, shortfalls)
        rows["STAGE_SERVICES"] = layers.stage_service_rows(case, stages, lasting)
        styles.append(legends.by_stage(rows["STAGE_SERVICES"].columns, settings.scales))
        sections = stage_sections(case, stages, rows["STAGES"])
        loss = sum(rows["STAGES"].columns["loss"])
    figures = {
        **solve_figures(verdict.solution),
        "SERVICE_COUNT": int(plan.is_open.sum()),
        "TOTAL_TRIPS": float(plan.trips.sum()),
        "TOTAL_REVENUE": float(plan.revenue.sum()),
        "TOTAL_COST": float(plan.cost.sum()),
        "SHORTFALL": verdict.shortfall,
        "STAGING_LOSS": loss,
        "SURPLUS_GAIN": plan.surplus - today.surplus if today else None,
        "SPLIT_ERROR": comparison.split_error(comparison.by_constants) if comparison else None,
        "PAIR_ERROR": comparison.pair_error(comparison.by_constants) if comparison else None,
    }
    report = build_report(case, verdict, rows["OUTPUT"], sections)
    if today and comparison and not verdict.trouble:
        report = as_change(report, case, comparison, today, verdict.solution)
    return ToolResult(rows, figures, report, tuple(styles))


def _short_clock(clock: Clock, parts: int) -> Clock:
    return Clock(min(max(clock.remaining_s, _LEAST_S), _MOST_S) / parts)


def _later_shortfalls(case: Case, stages: Stages, clock: Clock, monitor: Monitor) -> Iterator[float]:
    """NaN for a stage that has no network, once there is no time to look for its nearest miss."""
    late = Clock(clock.remaining_s + _LATE_S)
    for scale, stage in zip(stages.scales[1:], stages.free[1:]):
        if late.expired and stage.objective <= 0:
            yield np.nan
        else:
            short = _short_clock(clock, len(stages.scales))
            yield judge(case, case.problem.scaled(scale), stage, short, monitor).shortfall


def _doubt_stages(solutions: Sequence[Solution[Evaluation]], max_gap_pct: float, record: Record) -> None:
    """STATUS and GAP speak only of the first stage."""
    gap = max((solution.gap_pct or 0 for solution in solutions if solution.plan.viable), default=0)
    if gap > max(max_gap_pct, OPTIMAL_GAP_PCT):
        record.warn(
            tr(
                "Not every later stage is proven optimal, so the loss by staging is uncertain. The largest proven gap "
                "is {gap}%. The stages share the time limit.",
                gap=gap_text(gap),
            )
        )


def _describe(case: Case, solution: Solution[Evaluation], record: Record, *, used: float) -> None:
    """`used` is the share of its time that the search took."""
    settings, plan = case.settings, solution.plan
    full = np.flatnonzero(plan.peak_load >= 0.999 * case.problem.capacity)
    if len(full):
        record.assume(
            tr(
                "These services are full, and their fares are raised until the passengers fit: {services}.",
                services=listing(map(case.label, full), 10),
            )
        )
    is_cheap = plan.route_fare < 0.99 * plan.routes.total(case.problem.arc_variable) - 1e-6
    if is_cheap.any():
        record.assume(
            tr(
                "The full services earn more than the network costs, and the rest goes back to the travellers: "
                "{share} of the trips pay less than their cost per passenger, but no less than 0.",
                share=percent(plan.route_trips[is_cheap].sum(), plan.trips.sum()),
            )
        )
    # Here a gap can remain however long the search runs, so the time limit need not be to blame.
    # The bound may also come from the full services of a network other than the plan's.
    has_seats = bool(np.isfinite(case.problem.capacity).any())
    inherent = settings.recovery == Recovery.EACH_SERVICE or len(full) > 0 or (has_seats and used < _SHORTEST_PHASE)
    describe_solving(replace(solution, bound=None) if inherent and used < 1 else solution, settings.solve, record)
    if inherent and (solution.gap_pct or 0) > max(settings.solve.max_gap_pct, OPTIMAL_GAP_PCT):
        record.warn(
            tr(
                "The bound allows fares that this plan may not use, such as one service supporting another or seats "
                "going to those who gain most. The plan may be closer to the best than its gap shows."
            )
        )
