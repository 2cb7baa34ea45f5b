"""The location-allocation tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools
from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import exact, listing, number, tr
from ...declare.outputs import Output
from ...declare.results import Rows, ToolResult
from ...models.sites import Choice, Status
from ...models.siting.evaluation import Evaluation, evaluate
from ...models.siting.frontier import frontier
from ...models.siting.goals import Goal
from ...models.siting.problem import DemandError, Plan
from ...models.siting.reasons import Reason, reasons
from ...models.siting.regret import least_regret
from ...models.siting.solver import solve
from ...planning.left_out import left_out_rows
from ...planning.other_plans import Found, other_plan_rows, other_plans, other_plans_section
from ...planning.proof import describe_solving, solve_figures
from ...planning.site_changes import closing_figures
from ...planning.time_split import TimeSplit
from ...solve.mip import check_solver
from ...solve.settings import SolveSettings
from . import layers
from .case import Case, read_case
from .catchments import catchment_rows
from .costs import is_cut_off
from .outputs import OUTLINES, OWN_PLANS
from .populations import Regrets, read_populations
from .report import build_report
from .settings import Inputs, Settings, check_layers
from .today import Change, change_rows
from .why import reason_columns, why_section

_LEAST_REASONS_S = 3.0


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """PATHS, CATCHMENTS, BANDS, OTHER_PLANS and FRONTIER are worked out only if they are `wanted`."""
    check_solver(settings.solve.solver)
    check_layers(settings.goal, competitors=inputs.competitors is not None)
    case = read_case(inputs, settings, record, monitor.stage(0, 0.3))
    problem = case.problem
    _describe_goal(settings, case.unit, record)

    jobs = {"OTHER_PLANS": tr("Finding the next best plans"), "FRONTIER": tr("Trying other numbers of sites")}
    statuses = [status for name, status in jobs.items() if name in wanted]
    split = TimeSplit(settings.solve, bool(statuses), monitor.stage(0.3, 0.9))
    regrets = None
    limited, stage = split.for_plan(tr("Choosing the sites"))
    try:
        if settings.other_fields:
            people = read_populations(case, settings, record)
            regrets = Regrets(case, people, least_regret(problem, list(people.values()), limited, stage, record.warn))
        solution = regrets.found.solution if regrets else solve(problem, limited, stage, warn=record.warn)
    except DemandError as error:
        places = case.demand.places
        named = tr("Id {id}. {problem}", id=places.ids[error.row], problem=error) if places.id_field else str(error)
        raise inputs.demand.error(named, places.row[error.row]) from None
    # With capacities the bound may split a feature between sites, so the search can run out of things to try.
    describe_solving(solution, settings.solve, record, timed_out=solution.seconds >= 0.75 * limited.time_limit_s)
    is_open, plan = solution.plan.is_open, evaluate(problem, solution.plan)
    _question_sites(case, is_open, plan, record, monitor)

    change = Change.of(problem, is_open, plan)
    sections = [regrets.section()] if regrets else []
    no_plans = replace(Rows.of(OWN_PLANS, []), geometry=np.empty(0, dtype=object), source=inputs.demand)
    rows = {
        **change_rows(case, change),
        "OWN_PLANS": regrets.rows() if regrets else no_plans,
        "ALLOCATION": layers.allocation_rows(case, is_open, plan),
        "LEFT_OUT": left_out_rows(record, inputs.demand),
    }
    extras = split.for_extras(*statuses)
    others = []
    if "OTHER_PLANS" in wanted:

        def solved(choice: Choice, limits: SolveSettings, part: Monitor) -> Found:
            found = solve(replace(problem, choice=choice), limits, part, warn=record.warn, remedies=False)
            return found, found.plan.is_open

        others = other_plans(case.sites, problem.choice, is_open, settings.other_plans, solved, next(extras), record)
        rows["OTHER_PLANS"] = other_plan_rows(case.sites, is_open, others)
    points = []
    if "FRONTIER" in wanted:
        points = frontier(problem, solution, *next(extras), record.warn)
        rows["FRONTIER"] = layers.frontier_rows(case, points)
    why = _reasons(case, solution.plan, settings, record, monitor)
    rows["OUTPUT"] = layers.chosen_rows(case, is_open, plan, **reason_columns(case, why))
    sections += [why_section(case, why, settings.demand.weight_field if regrets else "")] if why else []
    sections += [other_plans_section(case.sites, is_open, plan.objective, others)] if others else []
    if "PATHS" in wanted:
        source = inputs.network if inputs.network is not None and inputs.costs is None else inputs.demand
        rows["PATHS"] = layers.path_rows(case, is_open, plan, settings.from_site, source, monitor.stage(0.9, 1))
    styles: tuple[Output, ...] = ()
    if "CATCHMENTS" in wanted or "BANDS" in wanted:
        areas, legend = catchment_rows(case, is_open, plan, settings, record, monitor.silent())
        rows.update(areas)
        styles = (legend, OUTLINES) if "BANDS" in wanted else ()
    inside = case.travel.in_barrier(case.demand.places)
    figures = {
        **solve_figures(solution),
        "SITE_COUNT": plan.new_sites,
        "TOTAL_COST": plan.cost if case.sites.settings.cost_field else None,
        "TOTAL_DEMAND": float(problem.weight.sum()),
        "SERVED": float(plan.served.sum()),
        "UNREACHABLE": float(problem.weight[np.isinf(problem.nearest) & ~inside].sum()),
        "IN_BARRIERS": float(problem.weight[inside].sum()),
        "MEAN_COST": plan.mean_travel,
        "MAX_COST": plan.longest_travel,
        **closing_figures(case.sites, problem.choice, is_open),
        "PEOPLE_FURTHER": float(problem.weight[change.further].sum()) if problem.choice.is_today.any() else None,
        "WORST_REGRET": regrets.worst_pct if regrets else None,
    }
    report = build_report(case, solution, plan, change, points, sections, figures["WORST_REGRET"])
    return ToolResult(rows, figures, report, styles)


def _reasons(case: Case, plan: Plan, settings: Settings, record: Record, monitor: Monitor) -> list[Reason]:
    found = reasons(case.problem, plan, Clock(max(settings.solve.time_limit_s / 10, _LEAST_REASONS_S)), monitor)
    if missed := int(plan.is_open.sum()) - len(found):
        record.note(
            tr("Sites whose loss and replacement were not worked out, for lack of time: {count}.", count=number(missed))
        )
    return found


def _describe_goal(settings: Settings, unit: str, record: Record) -> None:
    values = {"unit": unit, "price": exact(settings.travel_price), "share": exact(settings.cover_pct)}
    record.assume(
        {
            Goal.LEAST_COST: tr("The goal is the least total of people × travel."),
            Goal.LEAST_WITH_SITE_COSTS: tr(
                "The goal is the least cost of new sites plus travel, at {price} per person and {unit}.", **values
            ),
            Goal.MOST_COVERED: tr("The goal is the most people served within the cutoff."),
            Goal.FEWEST_SITES: tr(
                "The goal is the fewest new sites that serve {share}% of the people who can reach a site at all.",
                **values,
            ),
            Goal.LEAST_WORST: tr("The goal is the least travel for the person who travels furthest."),
            Goal.MOST_ATTENDANCE: tr("The goal is the most people who come; each may come to one site."),
            Goal.MOST_SHARE: tr("The goal is the largest market share, by Huff's model."),
        }[settings.goal]
    )
    if settings.cutoff is not None:
        record.assume(
            tr("Nobody is served from further than {cutoff} {unit}.", cutoff=exact(settings.cutoff), unit=unit)
        )


def _question_sites(case: Case, is_open: Bools, plan: Evaluation, record: Record, monitor: Monitor) -> None:
    """Point out chosen sites that serve nobody, or that only a piece cut off from the network calls for."""
    problem, names = case.problem, case.sites.names
    chosen = np.flatnonzero(is_open & (problem.choice.status == Status.CANDIDATE))
    if idle := [names[site] for site in chosen if plan.load[site] == 0]:
        record.warn(tr("Fewer sites would do: these serve nobody: {names}.", names=listing(idle)))
    if problem.goal.is_maximised:
        return
    has_one_way = np.isinf(problem.closest(is_open, 2)[1][1])
    cut_off = chosen[np.isin(chosen, plan.site[has_one_way & (problem.weight > 0)])]
    if len(cut_off):
        costs = problem.travel if problem.near is None else problem.near.source
        cut_off = cut_off[is_cut_off(costs, problem.weight, len(is_open), monitor)[cut_off]]
    if len(cut_off):
        record.warn(
            tr(
                "These sites were needed for a few people who can reach no other: {names}. "
                "If that is a gap in the network, bridge it or exclude the site.",
                names=listing(names[site] for site in cut_off),
            )
        )
