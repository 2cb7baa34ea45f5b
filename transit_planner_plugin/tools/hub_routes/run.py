"""The hubs-and-routes tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import exact, number, sentences, tr
from ...declare.results import ToolResult
from ...models.hub_routes.evaluation import evaluate
from ...models.hub_routes.frontier import Frontier, frontier
from ...models.hub_routes.solver import solve
from ...models.hub_routes.state import State
from ...planning.left_out import left_out_rows
from ...planning.plans import report, rows
from ...planning.plans.outcome import AppraisedPlan
from ...planning.plans.town import describe_appraisal
from ...planning.plans.valuing import doubt_lost
from ...planning.proof import proof_sentence, solve_figures
from ...planning.scenarios import Save
from ...planning.time_split import TimeSplit
from ...report.content import Report
from ...solve.result import Solution
from ...transit.scenario.content import Scenario
from ...transit.scenario.layout import SCENARIO_FILE
from .case import Case, read_case
from .limits import check_found, check_limits, describe_limits
from .naming import named_routes
from .scenario import plan_scenario
from .settings import Inputs, Settings
from .sweep import sweep_rows, sweep_section
from .valuing import Counted, ValuedPlan, comparison_rows


def run(
    inputs: Inputs,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    wanted: Collection[str] = (),
    save: Save | None = None,
    today: Scenario | None = None,
) -> ToolResult:
    """FRONTIER is worked out only if it is `wanted`, and the scenario if there is a way to `save` it."""
    counted = Counted(inputs, settings, settings.riders, today) if today and settings.riders else None
    start, end = (0.2, 0.85) if counted else (0.1, 0.98)
    if not counted:
        describe_appraisal(settings.appraisal, record)
    valuation = counted.valuation([], Record(), monitor.stage(0, 0.1)) if counted else None
    stage = monitor.stage(start - 0.1, start, tr("Building the network"))
    case = read_case(inputs, settings, record, stage, today, valuation)
    check_limits(case)
    describe_limits(case, record)

    clock = Clock(settings.solve.time_limit_s)
    state, swept = _search(case, settings, "FRONTIER" in wanted, record, monitor.stage(start, end))
    seconds = clock.elapsed_s
    record.assume(
        tr("The search, with seed {seed}, took {seconds} s.", seed=settings.solve.seed, seconds=number(seconds, 1))
    )
    plan, name = state.plan(), settings.name or tr("Plan")
    if today and name == today.name:
        name += " (2)"
    outcomes = [AppraisedPlan(case.town, plan, named_routes(case, state), evaluate(case.design.problem, plan, monitor))]
    for point in swept.points if swept else ():
        outcomes.append(AppraisedPlan(case.town, point.state.plan(), named_routes(case, point.state), point.evaluation))
    if counted:
        scenarios = [plan_scenario(name, own, case.today, monitor.silent()) for own in outcomes]
        outcomes = list(counted.valued(outcomes, scenarios, record, monitor.stage(end, 0.98)))
    outcome = outcomes[0]
    outcome.warn(record)
    if valuation:
        doubt_lost(valuation, outcome.figures["LOST"], settings.today.still_served, record)
    if not plan.routes and settings.limits.fleet > 0:
        record.warn(
            tr(
                "The plan has no bus route: none that was tried pays within the limits. If hubs stand almost "
                "everywhere, raise the cost of a hub or set the number of new hubs."
            )
        )
    solution = Solution(plan, outcome.figures["OBJECTIVE"], None, seconds)
    layers = {
        "OUTPUT": rows.hub_rows(outcome),
        "ROUTES": rows.route_rows(outcome, inputs.network, len(case.kept.routes)),
        "STOPS": rows.stop_rows(outcome, inputs.network),
        "ALLOCATION": rows.trip_rows(outcome),
        "LEFT_OUT": left_out_rows(record, inputs.demand),
        **comparison_rows(outcome, wanted, record),
    }
    page = _report(outcome, len(case.kept.routes), proof_sentence(solution))
    if swept:
        layers["FRONTIER"] = sweep_rows(case, swept, outcomes[1:], record, by_budget=settings.sweep_budget)
        section = sweep_section(layers["FRONTIER"], outcome, by_budget=settings.sweep_budget)
        page = replace(page, sections=[*page.sections[:2], section, *page.sections[2:]])
    files = {}
    if save:
        files[SCENARIO_FILE.name] = save(plan_scenario(name, outcome, case.today, monitor.silent()), monitor.silent())
    return ToolResult(layers, {**outcome.figures, **solve_figures(solution)}, page, files=files)


def _search(
    case: Case, settings: Settings, sweeps: bool, record: Record, monitor: Monitor
) -> tuple[State, Frontier | None]:
    split = TimeSplit(settings.solve, sweeps, monitor)
    found = solve(case.design, *split.for_plan(tr("Choosing the hubs and routes")), effort=settings.effort)
    check_found(case, found)
    if found.was_cut_short:
        record.warn(tr("The time limit ended the search early. A longer one may find a better plan."))
    if not sweeps:
        return found.state, None
    rest, stage = split.for_frontier(tr("Trying other budgets or numbers of hubs"))
    swept = frontier(found.state, rest, stage, settings.effort, by_budget=settings.sweep_budget)
    best = swept.best_within(case.design)
    if case.design.problem.response and best.plan().routes:  # a timetable with no trips cannot be valued
        idle = [point.limit for point in swept.points if not point.state.plan().routes]
        swept = Frontier([own for own in swept.points if own.limit not in idle], swept.failed + idle, swept.skipped)
    return best, swept


def _report(outcome: AppraisedPlan, kept: int, proof: str) -> Report:
    title = tr("Hubs and bus routes")
    if isinstance(outcome, ValuedPlan):
        return Report(title, outcome.answer(), proof, outcome.key_figures(), outcome.sections(kept), report.source())
    caveat = tr(
        "Riders and revenue rest on a trip rate of {rate} a person and day, not on counts, and may be many times too "
        "high. To fit them, add today's scenario and its riders.",
        rate=exact(outcome.town.appraisal.travellers.trip_rate),
    )
    sections = [report.modes(outcome), report.costs(outcome), *report.routes(outcome), report.hubs(outcome)]
    return Report(
        title, report.answer(outcome), sentences(proof, caveat), report.key_figures(outcome), sections, report.source()
    )
