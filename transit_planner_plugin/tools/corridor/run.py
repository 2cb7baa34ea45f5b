"""The corridor tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import exact, number, tr
from ...declare.results import ToolResult
from ...models.corridor.continuum import Sweep, break_even_trip_m, place
from ...models.corridor.evaluation import net_benefit_min
from ...models.corridor.problem import Problem
from ...models.corridor.solver import Tables, solve
from ...planning.left_out import left_out_rows
from ...planning.proof import solve_figures
from ...solve.result import Solution
from . import layers
from .case import read_case
from .comparison import Comparison, changes, sensitivity
from .description import describe_rules, describe_search
from .report import Findings, build_report
from .rules import check_rules
from .settings import Inputs, Method, Settings

# Condition (18) asks for a mean trip "much longer" than the break-even trip; this is how many times.
_MUCH_LONGER = 3
# With fewer zones than this for each station, the zones' middles decide where the stations stand.
_ZONES_PER_STATION = 3


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """Layouts that are only for comparison are solved only if REPORT or SENSITIVITY is `wanted`."""
    _describe(settings, record)
    describe_rules(settings, record)
    case = read_case(inputs, settings, record, monitor.stage(0, 0.1, tr("Putting the trips on the line")))
    problem, money = case.problem, settings.money_per_min
    compared = "REPORT" in wanted or "SENSITIVITY" in wanted
    check_rules(problem, monitor)
    _check_condition_18(problem, record.warn if settings.method == Method.CONTINUUM else record.assume)

    clock = Clock(settings.solve.time_limit_s)
    sweep = Sweep(problem, monitor.stage(0.1, 0.15, tr("Placing the stations")))
    profile = sweep.profile(problem.transfer_min)
    layouts = {"continuum": place(problem, profile, monitor)}
    value = net_benefit_min(problem, layouts["continuum"]) * money
    solution: Solution[Ints] = Solution(layouts["continuum"], value, None, clock.elapsed_s)
    if case.existing:
        layouts["today"] = case.layout_of(case.existing)
        _check_todays_ends(problem, layouts["today"], record)
        if not problem.permits(layouts["today"]):
            record.assume(tr("Today's stations are valued as they are, although they do not keep the plan's rules."))
    tables = Tables(problem, monitor) if compared or settings.method == Method.BEST else None
    if tables:
        rest = replace(settings.solve, time_limit_s=clock.remaining_s)
        best = solve(problem, rest, monitor.stage(0.15, 0.7), starts=list(layouts.values()), tables=tables)
        layouts = {"best": best.plan, **layouts}
        if settings.method == Method.BEST:
            solution = Solution(best.plan, best.objective * money, (best.bound or 0) * money, clock.elapsed_s)
            describe_search(solution, settings.solve, clock, record)

    comparison = Comparison.of(problem, layouts)
    plan, today = comparison.layouts[settings.method.name.lower()], comparison.layouts.get("today")
    if plan.evaluation.riders == 0:
        record.warn(tr("Nobody rides: no trip saves more than the transfer penalty. Check it and the two speeds."))
    elif solution.objective < 0:
        record.warn(tr("The net benefit is negative: the line and its stations cost more than the time they save."))
    if settings.method == Method.BEST and not settings.only_existing:
        _check_zone_count(problem, len(plan.layout), record)
    changed = changes(case, plan.layout, settings.same_station_m, settings.station_tolerance_m)
    rows = {
        "OUTPUT": layers.station_rows(case, plan, changed, money),
        "SECTIONS": layers.section_rows(case, plan),
        "PROFILE": layers.profile_rows(case.line, profile),
        "LEFT_OUT": left_out_rows(record, case.line.table),
    }
    if case.existing and today:
        rows["CHANGES"] = layers.change_rows(case.line, case.existing, today, changed)
    comparisons = []
    if tables and compared:
        stage = monitor.stage(0.7, 1, tr("Trying other transfer penalties"))
        comparisons = sensitivity(problem, comparison, sweep, tables, clock, stage)
        rows["SENSITIVITY"] = layers.sensitivity_rows(case, comparisons, money)
    figures = {
        **solve_figures(solution),
        "STATION_COUNT": len(plan.layout),
        "RIDERS": plan.evaluation.riders,
        "TOTAL_FLOW": case.total,
        "CONTINUUM_OBJECTIVE": value,
        "EXISTING_OBJECTIVE": today.evaluation.net_min * money if today else None,
        "HOURS_SAVED": plan.evaluation.benefit_min / 60,
        "EXISTING_HOURS_SAVED": today.evaluation.benefit_min / 60 if today else None,
        "CYCLE_SAVED": _cycle_saved_min(problem, today.layout, plan.layout) if today else None,
        **dict.fromkeys(("EXISTING_CYCLE", "VEHICLES_SAVED", "WALK_FURTHER")),
    }
    findings = Findings(case, settings, solution, plan, changed, profile, comparison, comparisons)
    return ToolResult(rows, figures, build_report(findings))


def _cycle_saved_min(problem: Problem, today: Ints, plan: Ints) -> float:
    """There and back, between each layout's own first and last station."""
    shorter_m = float(np.ptp(problem.position_m[today]) - np.ptp(problem.position_m[plan]))
    return 2 * (0.06 * shorter_m / problem.modes.trunk_kmh + problem.modes.stop_min * (len(today) - len(plan)))


def _describe(settings: Settings, record: Record) -> None:
    record.assume(
        tr(
            "The line runs at {trunk} km/h and loses {stop} s at each stop. Beside it, people travel at {access} km/h. "
            "A trip rides if that saves more than the transfer penalty of {penalty} min.",
            trunk=exact(settings.trunk_speed_kmh),
            stop=exact(settings.stop_loss_s),
            access=exact(settings.access_speed_kmh),
            penalty=exact(settings.transfer_penalty_min),
        )
    )


def _check_condition_18(problem: Problem, say: Callable[[str], None]) -> None:
    demand, needed_m = problem.demand, break_even_trip_m(problem.modes, problem.transfer_min)
    mean_m = float((demand.volume * demand.length_m).sum() / demand.volume.sum())
    if mean_m < _MUCH_LONGER * needed_m:
        say(
            tr(
                "The continuum approximation is unreliable here: the paper's condition (18) fails. The mean trip is "
                "{mean} m, less than {times} times the {needed} m that make up for the transfer penalty. "
                "The best layout does not depend on this.",
                mean=number(mean_m),
                times=_MUCH_LONGER,
                needed=number(needed_m),
            )
        )


def _check_todays_ends(problem: Problem, today: Ints, record: Record) -> None:
    at = problem.position_m
    for end, nearest in ((0, today[0]), (len(at) - 1, today[-1])):
        if nearest != end:
            record.warn(
                tr(
                    "None of today's stations is at the line's end at chainage {end} m; the nearest is {distance} m "
                    "away. The plan has a station there at no cost, so part of its gain over today comes from that. "
                    "If the line is not being extended, add the terminus to today's stations, or cut the line at it.",
                    end=number(at[end]),
                    distance=number(abs(at[nearest] - at[end])),
                )
            )


def _check_zone_count(problem: Problem, stations: int, record: Record) -> None:
    if len(problem.demand.zone_m) < _ZONES_PER_STATION * stations:
        record.warn(
            tr(
                "Trips start and end at only {places} points of the line, and these draw the stations to them. If the "
                "trips are really spread out, the benefit is overstated: "
                "use smaller zones, or go by the ideal spacing.",
                places=number(len(problem.demand.zone_m)),
            )
        )
