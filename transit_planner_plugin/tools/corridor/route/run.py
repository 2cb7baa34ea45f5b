"""The stops of a bus route, a loop or a scenario's route, from tables to tables."""

from __future__ import annotations

from dataclasses import replace

from ....core.arrays import Bools
from ....core.errors import PlannerError
from ....core.monitor import Clock, Monitor
from ....core.record import Record
from ....core.text import exact, number, tr
from ....declare.results import ToolResult
from ....models.corridor.route.evaluation import evaluate
from ....models.corridor.route.solver import nearest_permitted, solve
from ....planning.left_out import left_out_rows
from ....planning.proof import solve_figures
from ....planning.scenarios import Save
from ....transit.scenario.layout import SCENARIO_FILE
from ..description import describe_rules, describe_search
from ..settings import Inputs, Settings
from . import comparison, layers, service
from .case import Case, read_case
from .estimation import check_fit
from .report import Findings, build_report
from .tracks import Chosen


def run(
    inputs: Inputs,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    chosen: Chosen | None = None,
    save: Save | None = None,
) -> ToolResult:
    """Without a `chosen` route of a scenario, the route is the line of the inputs."""
    record.assume(
        tr(
            "People travel to a stop, or all the way, at {speed} km/h over 1.3 times the straight line. A trip rides "
            "if that saves more than the transfer penalty of {penalty} min, which stands for the wait.",
            speed=exact(settings.access_speed_kmh),
            penalty=exact(settings.transfer_penalty_min),
        )
    )
    if settings.route.access_weight != 1:
        record.assume(
            tr(
                "In people's choices and in the benefit, a minute off the vehicle counts as {weight}. Hours are by the "
                "clock.",
                weight=exact(settings.route.access_weight),
            )
        )
    describe_rules(settings, record)
    case = read_case(inputs, chosen, settings, record, monitor.stage(0, 0.15, tr("Putting the trips on the line")))
    problem, money = case.problem, settings.money_per_min
    start = _start(case, settings, record, monitor)
    clock = Clock(settings.solve.time_limit_s)
    best = solve(problem, start, settings.solve, monitor.stage(0.15, 0.85, tr("Placing the stations")))
    solution = replace(best, objective=best.objective * money, bound=(best.bound or 0) * money)
    describe_search(solution, settings.solve, clock, record)

    layout, plan = best.plan, evaluate(problem, best.plan)
    if plan.riders == 0:
        record.warn(tr("Nobody rides: no trip saves more than the transfer penalty. Check it and the two speeds."))
    changes = comparison.changes(case, layout, settings.same_station_m)
    rows = {
        "OUTPUT": layers.station_rows(case, layout, plan, changes, money),
        "SECTIONS": layers.section_rows(case, layout, plan, changes),
    }
    today = walks = buses = None
    is_chance = False
    if case.today.any():
        today = evaluate(problem, case.today)
        walks = comparison.walks(case, layout, monitor)
        rows["CHANGES"] = layers.change_rows(case, layout, today, changes, None if chosen else inputs.existing)
        rows["WALKS"] = layers.walk_rows(case, walks)
        if inputs.od is None and problem.permits(case.today):
            error_min = comparison.gain_error_min(case, layout)
            is_chance = _check_gain(plan.net_min - today.net_min, error_min, money, record)
        if case.counts:
            check_fit(case.counts, today.boardings, case.sites, record)
    files = {}
    if chosen is not None:
        scenario = chosen.scenario
        timetable = service.changed(chosen, case, layout, changes.names)
        if chosen.mode == "bus":
            stage = monitor.stage(0.85, 0.9, tr("Scheduling the buses")).silent()
            layover_min = settings.route.layover_min
            buses = service.count_buses(chosen, timetable, case, layover_min, record, stage)
        if save is not None:
            name = settings.route.name or tr("{name}, stops of {route} changed", name=scenario.name, route=chosen.name)
            files[SCENARIO_FILE.name] = save(replace(scenario, name=name, timetable=timetable), monitor.stage(0.9, 1))
    rows["LEFT_OUT"] = left_out_rows(record, case.source)
    name = chosen.name if chosen else case.source.name
    found = Findings(case, name, money, solution, plan, today, changes, walks, buses, is_chance)
    figures = {
        **solve_figures(solution),
        "STATION_COUNT": int(layout.sum()),
        "RIDERS": plan.riders,
        "TOTAL_FLOW": case.total,
        "CONTINUUM_OBJECTIVE": None,
        "EXISTING_OBJECTIVE": today.net_min * money if today else None,
        "HOURS_SAVED": plan.clock_saving_min / 60,
        "EXISTING_HOURS_SAVED": today.clock_saving_min / 60 if today else None,
        "EXISTING_CYCLE": found.cycle_min(case.today) if today else None,
        "CYCLE_SAVED": found.cycle_min(case.today) - found.cycle_min(layout) if today else None,
        "VEHICLES_SAVED": buses.before - buses.after if buses else None,
        "WALK_FURTHER": float(walks.further.sum()) if walks else None,
    }
    return ToolResult(rows, figures, build_report(found), files=files)


def _check_gain(gain_min: float, error_min: float, money: float, record: Record) -> bool:
    """Whether the gain may be chance."""
    is_chance = 0 < gain_min < 2 * error_min
    if is_chance:
        record.warn(
            tr(
                "The gain of {gain} a day may be chance: the sample of estimated trips leaves it uncertain by "
                "±{error}. It is no reason to change today's stops.",
                gain=number(gain_min * money),
                error=number(2 * error_min * money),
            )
        )
    return is_chance


def _start(case: Case, settings: Settings, record: Record, monitor: Monitor) -> Bools:
    """The permitted layout that is most like today's."""
    problem = case.problem
    free = int((problem.allowed & ~problem.fixed).sum())
    if settings.count is not None and settings.count > free:
        raise PlannerError(
            tr(
                "There are only {most} places for stations besides the ends and fixed ones. Enter a smaller number "
                "than {count}.",
                count=number(settings.count),
                most=number(free),
            )
        )
    start = nearest_permitted(problem, case.today.astype(float), monitor)
    if start is None:
        raise PlannerError(
            tr(
                "No layout was found that keeps the number of stations and the spacing limits. Change the number, "
                "widen the limits, or allow more places for stations."
            )
        )
    if case.today.any() and not problem.permits(case.today):
        record.assume(tr("Today's stations are valued as they are, although they do not keep the plan's rules."))
    return start
