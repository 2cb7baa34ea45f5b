"""A town's route network, from tables to tables."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace

from ....core.monitor import Clock, Monitor
from ....core.record import Record
from ....core.text import tr
from ....declare.results import Rows, ToolResult
from ....models.town_routes.evaluation import evaluate
from ....models.town_routes.problem import Plan, Problem
from ....models.town_routes.solver import solve
from ....planning.left_out import left_out_rows
from ....planning.plans.new_routes import coloured
from ....planning.plans.valuing import comparison_rows, doubt_lost, doubt_plan, net_benefit
from ....planning.proof import proof_sentence, solve_figures
from ....planning.riders import indicators
from ....planning.riders.doubts import describe_valuation, doubt
from ....planning.riders.outputs import CHANGE_FIGURES
from ....planning.scenarios import Save
from ....planning.time_split import TimeSplit
from ....solve.cooling import Cooling
from ....solve.result import Solution
from ....transit.scenario.content import Scenario
from ....transit.scenario.layout import SCENARIO_FILE
from ..outputs import COMPARED, FRONTIER
from ..results import Row, all_figures, describe_search, frontier_section
from ..settings import Inputs, Settings
from .case import Case, read_case
from .layers import plan_rows
from .limits import check_fixed, describe_search_rules, no_plan
from .report import report
from .scenario import new_routes, plan_scenario
from .valuing import Outcome, valued_plans

# The other budgets of the trade-off, as shares of what the plan costs.
_BUDGETS = (0.6, 0.8, 1.25, 1.5)


def run(
    inputs: Inputs,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    wanted: Collection[str] = (),
    save: Save | None = None,
    today: Scenario | None = None,
) -> ToolResult:
    case = read_case(inputs, settings, today, record, monitor.stage(0, 0.15))
    problem = case.problem
    check_fixed(problem)
    describe_search_rules(settings, problem, record)
    split = TimeSplit(settings.solve, FRONTIER.name in wanted, monitor.stage(0.15, 0.75))
    limited, stage = split.for_plan(tr("Designing the routes"))
    cooling = Cooling(Clock(limited.time_limit_s), stage)
    plans = [own for own in solve(problem, settings.effort, limited.seed, cooling) if own or problem.fixed]
    seconds = cooling.clock.elapsed_s
    if not plans:
        raise no_plan()
    describe_search(cooling, limited.seed, record)
    swept = _sweep(problem, plans[0], settings.effort, split) if FRONTIER.name in wanted else []
    found, for_budgets = ([plan_scenario(case, plan) for plan in own] for own in (plans, swept))
    best, *others = valued_plans(case, found, for_budgets, record, monitor.stage(0.75, 0.98))
    _doubt(case, best, record)

    valuation, scenario, row = best.valuation, best.valued.scenario, best.row
    solution = Solution(scenario, net_benefit(row) if valuation.is_counted else math.nan, None, seconds)
    new = new_routes(case, scenario)
    layers = {
        **plan_rows(best, len(new), inputs.network),
        **comparison_rows(valuation, best.valued),
        "LEFT_OUT": left_out_rows(record, valuation.market.homes.table),
    }
    page = report(case, best, proof_sentence(solution))
    if FRONTIER.name in wanted:
        points = sorted(map(_point, (best, *others)), key=lambda own: own["cost"])
        layers[FRONTIER.name] = Rows.of(FRONTIER, points)
        section = frontier_section(points, _point(best), "cost", "benefit" if valuation.is_counted else "coverage")
        page = replace(page, sections=[*page.sections[:1], section, *page.sections[1:]])
    files = {}
    if save:
        timetable = replace(scenario.timetable, routes=coloured(scenario.timetable.routes))
        files[SCENARIO_FILE.name] = save(replace(scenario, timetable=timetable), monitor.silent())
    figures = {
        **solve_figures(solution),
        **{own.name: row.get(own.name.lower()) for own in (*COMPARED, *(CHANGE_FIGURES if today else ()))},
        "OBJECTIVE": solution.objective if valuation.is_counted else None,
        "PLAN_ROUTES": len(scenario.timetable.routes),
    }
    return ToolResult(layers, all_figures(figures, best.changing.shares), page, files=files)


def _sweep(problem: Problem, plan: Plan, effort: float, split: TimeSplit) -> list[Plan]:
    """The most benefit for each of the other budgets, with any number of buses."""
    cost = evaluate(problem, plan).use.cost
    found: list[Plan] = []
    for share, (limited, stage) in zip(_BUDGETS, split.for_extras(*[tr("Trying other budgets")] * len(_BUDGETS))):
        own = replace(problem, limits=problem.limits._replace(vehicles=math.inf, cost=share * cost), counts_cost=False)
        cooling = Cooling(Clock(limited.time_limit_s), stage)
        found += filter(None, solve(own, effort / len(_BUDGETS), limited.seed, cooling)[:1])
    return found


def _point(plan: Outcome) -> Row:
    return {**plan.row, "routes": len(plan.valued.scenario.timetable.routes), "direct": 100 * plan.changing.shares[0]}


def _doubt(case: Case, plan: Outcome, record: Record) -> None:
    valuation, limits = plan.valuation, case.problem.limits
    describe_valuation(valuation, record)
    doubt(valuation, [plan.valued] if case.today else [], record)
    if plan.row["vehicles"] > limits.vehicles:
        record.warn(tr("The plan needs more buses than the limit. Keep the routes that bring today's buses back."))
    if plan.bus_cost > limits.cost * (1 + 1e-6):
        record.warn(tr("With their drivers scheduled, the buses cost more than the budget. Try a slightly lower one."))
    doubt_lost(valuation, plan.row["lost"], case.settings.today.still_served, record)
    if case.problem.counts_cost:
        doubt_plan(valuation, plan.valued, record)
        if net_benefit(plan.row) < net_benefit(indicators.summary(valuation, valuation.today)) - 0.5:
            record.warn(tr("Counting costs, fares and riders' benefit, today is better than this plan."))
    elif valuation.is_counted:
        record.warn(tr("The riders were entered and not forecast. The model only spreads them over the routes."))
