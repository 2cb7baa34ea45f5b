"""What the location-allocation report says."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import palette
from ...core.arrays import Bools
from ...core.text import number, percent, sentences, tr
from ...models.siting.evaluation import Evaluation
from ...models.siting.frontier import Point
from ...models.siting.goals import Goal
from ...models.siting.problem import Plan
from ...planning.distribution import cumulative_chart
from ...planning.proof import frontier_sentence, proof_sentence
from ...planning.site_changes import closing_sentence, saving_figures
from ...report.content import BarChart, Grid, KeyFigure, LineChart, Report, Section, Series
from ...solve.result import Solution
from .case import Case
from .layers import site_travel
from .today import Change, amount, today_section

_MOST_BARS = 25


def build_report(
    case: Case,
    solution: Solution[Plan],
    plan: Evaluation,
    change: Change,
    points: Sequence[Point],
    more: Sequence[Section],
    regret_pct: float | None,
) -> Report:
    is_open = solution.plan.is_open
    choice = case.problem.choice
    is_changed = choice.is_today.any() and (is_open != choice.is_today).any()
    sections = [today_section(case, is_open, plan, change)] if is_changed else []
    sections += [_site_section(case, is_open, plan), _travel_section(case, plan, change if is_changed else None), *more]
    if any(point.evaluation for point in points):
        sections.append(_frontier(case, points, plan, len(change.closed)))
    figures = _figures(case, solution, plan, change.today if is_changed else None)
    if regret_pct is not None:
        figures.append(KeyFigure(tr("Worst regret"), number(regret_pct, 2) + "%"))
    return Report(
        tr("Sites that serve residents"),
        sentences(_answer(case, is_open, plan), *closing_sentence(case.sites, change.closed)),
        proof_sentence(solution),
        figures,
        sections,
        tr("Made with Transit Planner."),
    )


def _answer(case: Case, is_open: Bools, plan: Evaluation) -> str:
    problem, served, total = case.problem, float(plan.served.sum()), float(case.demand.weight.sum())
    sites = tr("one new site") if plan.new_sites == 1 else tr("{count} new sites", count=number(plan.new_sites))
    choice = problem.choice
    if choice.is_closable.any():
        counts = {"kept": number(int((is_open & choice.is_today).sum())), "today": number(int(choice.is_today.sum()))}
        kept = tr("{kept} of today's {today} sites", **counts)
        sites = tr("{kept} and {new}", kept=kept, new=sites) if plan.new_sites else kept
    elif choice.is_today.any():
        sites = tr("{new} and the existing ones", new=sites)
    values = {
        "sites": sites,
        "unit": case.unit,
        "served": number(served),
        "share": percent(served, total),
        "mean": amount(plan.mean_travel),
        "longest": amount(plan.longest_travel),
        "cutoff": number(problem.cutoff),
        "objective": number(plan.objective),
    }
    covered = tr("With {sites}, {served} people ({share}) are served within {cutoff} {unit}.", **values)
    return {
        Goal.LEAST_COST: tr("With {sites}, {served} people travel {mean} {unit} on average.", **values),
        Goal.LEAST_WITH_SITE_COSTS: tr("With {sites}, sites and travel together cost {objective}.", **values),
        Goal.MOST_COVERED: covered,
        Goal.FEWEST_SITES: covered,
        Goal.LEAST_WORST: tr("With {sites}, none of {served} people travels more than {longest} {unit}.", **values),
        Goal.MOST_ATTENDANCE: tr("With {sites}, {served} people ({share}) are expected to come.", **values),
        Goal.MOST_SHARE: tr("With {sites}, the market share is {share}, or {served} people.", **values),
    }[problem.goal]


def _figures(case: Case, solution: Solution[Plan], plan: Evaluation, today: Evaluation | None) -> list[KeyFigure]:
    def travel(label: str, name: str) -> KeyFigure:
        note = tr("today {value}", value=f"{amount(getattr(today, name))} {case.unit}") if today else ""
        return KeyFigure(label, f"{amount(getattr(plan, name))} {case.unit}", note)

    served, total = float(plan.served.sum()), float(case.demand.weight.sum())
    figures = [
        KeyFigure(
            tr("People served"),
            number(served),
            tr("{share} of {total}", share=percent(served, total), total=number(total)),
        ),
        travel(tr("Mean travel"), "mean_travel"),
        travel(tr("Longest travel"), "longest_travel"),
    ]
    figures += saving_figures(case.sites, case.problem.choice, solution.plan.is_open)
    if case.sites.settings.cost_field and case.problem.choice.is_new.any():
        figures.append(KeyFigure(tr("Cost of the new sites"), number(plan.cost)))
    return figures


def _site_section(case: Case, is_open: Bools, plan: Evaluation) -> Section:
    sites, capacity = case.sites, case.problem.capacity
    order = sorted(np.flatnonzero(is_open), key=lambda site: -plan.load[site])
    mean, longest = site_travel(plan)
    is_paid = case.problem.choice.is_new | case.problem.choice.is_closable
    columns = {
        tr("People served"): plan.load,
        tr("Capacity"): None if capacity is None else np.where(np.isinf(capacity), np.nan, capacity),
        tr("Mean travel ({unit})", unit=case.unit): mean,
        tr("Longest travel ({unit})", unit=case.unit): longest,
        tr("Site cost"): np.where(is_paid, sites.cost, np.nan) if sites.settings.cost_field else None,
    }
    shown = {title: values for title, values in columns.items() if values is not None}
    rows = [
        [sites.names[site], sites.open_as(site), *(amount(values[site]) for values in shown.values())] for site in order
    ]
    title = (
        tr("People served")
        if len(order) <= _MOST_BARS
        else tr("People served by the {count} busiest sites", count=_MOST_BARS)
    )
    chart = BarChart(
        title,
        [(tr("People served"), palette.BLUE)],
        [(sites.names[site], (plan.load[site],)) for site in order[:_MOST_BARS]],
    )
    grid = Grid([tr("Site"), tr("Status"), *shown], rows, text_columns=2, on_page=(0, 1, 2))
    return Section(tr("The sites"), [chart, grid])


def _travel_section(case: Case, plan: Evaluation, change: Change | None) -> Section:
    weight = case.demand.weight
    groups = [(tr("This plan"), palette.BLUE, np.where(weight > 0, plan.travel, np.inf), weight)]
    if change:
        groups.append((tr("Today"), palette.ORANGE, np.where(weight > 0, change.today.travel, np.inf), weight))
    return Section(tr("How far people travel"), [cumulative_chart(tr("Share of all people (%)"), case.unit, groups)])


def _frontier(case: Case, points: Sequence[Point], plan: Evaluation, closed: int) -> Section:
    opens = case.problem.choice.is_new.any()

    def height(evaluation: Evaluation) -> float:
        if case.problem.goal is Goal.LEAST_COST:
            return evaluation.mean_travel or 0.0
        return float(evaluation.served.sum()) if case.problem.goal is Goal.FEWEST_SITES else evaluation.objective

    label = {
        Goal.LEAST_COST: tr("Mean travel ({unit})", unit=case.unit),
        Goal.LEAST_WITH_SITE_COSTS: tr("Cost of sites and travel"),
        Goal.LEAST_WORST: tr("Longest travel ({unit})", unit=case.unit),
    }.get(case.problem.goal, tr("People served"))
    curve = Series(
        tr("Best for a number of sites"),
        palette.BLUE,
        [(p.count if opens else p.closed, height(p.evaluation)) for p in points if p.evaluation],
    )
    chart = LineChart(
        tr("Results by number of sites"),
        tr("New sites") if opens else tr("Sites that close"),
        label,
        [curve],
        (tr("This plan"), plan.new_sites if opens else closed, height(plan)),
    )
    return Section(
        tr("What more or fewer sites would do"), [chart, frontier_sentence([p.solution for p in points if p.solution])]
    )
