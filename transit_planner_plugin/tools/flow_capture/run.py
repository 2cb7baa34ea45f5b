"""The flow-capture tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...core.errors import PlannerError
from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import listing, tr
from ...declare.results import ToolResult
from ...models.flow_capture.evaluation import evaluate
from ...models.flow_capture.frontier import frontier
from ...models.flow_capture.replacements import replacements
from ...models.flow_capture.solver import solve
from ...models.sites import Choice, Status
from ...models.siting.cover import Cover
from ...planning.left_out import left_out_rows
from ...planning.other_plans import Found, other_plan_rows, other_plans, other_plans_section
from ...planning.proof import describe_solving, solve_figures
from ...planning.site_changes import closed_rows, closed_sites, closing_figures
from ...planning.time_split import TimeSplit
from ...solve.mip import check_solver
from ...solve.settings import SolveSettings
from . import layers
from .case import read_case
from .report import build_report
from .settings import Inputs, Settings

# However short the time limit, next best plans and points of the frontier may begin for this long.
_LEAST_S = 2.0


class _Hurry:
    """Tells when the time for more plans is up, and says so once."""

    def __init__(self, limit_s: float, record: Record) -> None:
        self._clock = Clock(max(limit_s, _LEAST_S))
        self._record = record
        self._is_said = False
        self.warning = tr("The time limit ran out before all other plans, counts and budgets were tried.")

    def is_late(self) -> bool:
        if self._clock.expired and not self._is_said:
            self._record.warn(self.warning)
            self._is_said = True
        return self._is_said


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """FLOWS, OTHER_PLANS and FRONTIER are worked out only if they are `wanted`."""
    check_solver(settings.solve.solver)
    case = read_case(inputs, settings, record, monitor.stage(0, 0.3))
    problem, sites, flows = case.problem, case.sites, case.flows

    clock = Clock(settings.solve.time_limit_s)
    cover = Cover.of(problem.volume, problem.level, monitor)
    # A first plan, or the rows and the report, take about as long as the cover did, and cannot be cut short.
    limits = replace(settings.solve, time_limit_s=max(clock.remaining_s - clock.elapsed_s, 0))
    hurry = _Hurry(limits.time_limit_s, record)
    jobs = {"OTHER_PLANS": tr("Finding the next best plans"), "FRONTIER": tr("Trying other counts and budgets")}
    statuses = [status for name, status in jobs.items() if name in wanted]
    split = TimeSplit(limits, bool(statuses), monitor.stage(0.3, 0.95))
    solution = solve(problem, *split.for_plan(tr("Choosing the sites")), warn=record.warn, cover=cover)
    describe_solving(solution, settings.solve, record)
    evaluation = evaluate(problem, solution.plan)
    idle = np.flatnonzero(solution.plan & (sites.status == Status.CANDIDATE) & (evaluation.only_here == 0))
    if len(idle):
        record.warn(
            tr(
                "Fewer sites would do: each of these captures nothing that the others miss: {names}.",
                names=listing(sites.names[s] for s in idle),
            )
        )

    swaps = replacements(problem, cover, solution.plan, monitor)
    closed = closed_sites(problem.choice, solution.plan)
    rows = {
        "OUTPUT": layers.chosen_rows(sites, problem, solution.plan, evaluation, swaps),
        "CLOSED": closed_rows(sites, closed, flow_alone=problem.alone(), flow_lost=next(cover.gains(solution.plan))),
        "SITES": layers.site_rows(sites, problem, solution.plan, flows.usable),
        "LEFT_OUT": left_out_rows(record, inputs.candidates),
    }
    extras = split.for_extras(*statuses)
    sections = []
    if "OTHER_PLANS" in wanted:

        def solved(choice: Choice, limits: SolveSettings, part: Monitor) -> Found:
            if hurry.is_late():
                raise PlannerError(hurry.warning)
            found = solve(replace(problem, choice=choice), limits, part, warn=record.warn, cover=cover)
            return found, found.plan

        others = other_plans(sites, problem.choice, solution.plan, settings.other_plans, solved, next(extras), record)
        rows["OTHER_PLANS"] = other_plan_rows(sites, solution.plan, others)
        sections = [other_plans_section(sites, solution.plan, solution.objective, others)] if others else []
    points = []
    if "FRONTIER" in wanted:
        points = frontier(problem, solution, *next(extras), record.warn, cover, hurry.is_late)
        rows["FRONTIER"] = layers.frontier_rows(points, sites, flows.total)
    if "FLOWS" in wanted:
        rows["FLOWS"] = layers.flow_rows(flows, evaluation, monitor.stage(0.95, 1))
    cost = evaluation.cost if sites.settings.cost_field else None
    figures = {
        **solve_figures(solution),
        "TOTAL_FLOW": flows.total,
        "SITE_COUNT": evaluation.new_sites,
        "TOTAL_COST": cost,
        **closing_figures(sites, problem.choice, solution.plan),
    }
    return ToolResult(rows, figures, build_report(sites, problem, flows.total, solution, points, swaps, sections))
