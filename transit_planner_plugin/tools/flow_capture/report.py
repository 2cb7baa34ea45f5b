"""What the flow-capture report says."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from ...core import palette
from ...core.arrays import Bools
from ...core.text import listing, number, percent, sentences, tr
from ...models.flow_capture.busiest import busiest_first
from ...models.flow_capture.evaluation import Evaluation, evaluate
from ...models.flow_capture.frontier import Point
from ...models.flow_capture.problem import Problem
from ...planning.proof import frontier_sentence, proof_sentence
from ...planning.site_changes import closed_sites, closing_sentence, saving_figures
from ...planning.sites import Sites
from ...report.content import BarChart, Block, Grid, KeyFigure, LineChart, Report, Section, Series
from ...solve.result import Solution

_MOST_BARS = 25


def build_report(
    sites: Sites,
    problem: Problem,
    total: float,
    solution: Solution[Bools],
    points: Sequence[Point],
    swaps: Mapping[int, tuple[int, float]],
    more: Sequence[Section],
) -> Report:
    plan = evaluate(problem, solution.plan)
    sections = [_site_section(sites, problem, solution.plan, plan)]
    if not problem.choice.is_closable.any() and problem.choice.is_met(busiest_first(problem)):
        sections.append(_comparison(sites, problem, plan, total))
    if swaps:
        sections.append(_why(sites, plan, swaps))
    sections += more
    if points:
        sections.append(_frontier(points, plan, total, bool(sites.settings.cost_field)))
    return Report(
        tr("Sites that capture passing trips"),
        sentences(
            _answer(problem, solution.plan, plan, total),
            *closing_sentence(sites, closed_sites(problem.choice, solution.plan)),
        ),
        proof_sentence(solution),
        _figures(sites, problem, plan, total, solution),
        sections,
        tr(
            "Made with Transit Planner. The model is from Tanaka and Furuta, “Flow-capturing location problem with "
            "fixed costs”."
        ),
    )


def _answer(problem: Problem, is_open: Bools, plan: Evaluation, total: float) -> str:
    values = {"captured": number(plan.captured), "total": number(total), "share": percent(plan.captured, total)}
    choice = problem.choice
    if choice.is_closable.any():
        return tr(
            "With {kept} of today's {today} sites and {count} new, {captured} of {total} trips are captured ({share}).",
            kept=number(int((is_open & choice.is_today).sum())),
            today=number(int(choice.is_today.sum())),
            count=number(plan.new_sites),
            **values,
        )
    if choice.is_today.any():
        return tr(
            "With the existing sites and {count} new, {captured} of {total} trips are captured ({share}).",
            count=number(plan.new_sites),
            **values,
        )
    if plan.new_sites == 1:
        return tr("One site captures {captured} of {total} trips ({share}).", **values)
    return tr("{count} sites capture {captured} of {total} trips ({share}).", count=number(plan.new_sites), **values)


def _figures(
    sites: Sites, problem: Problem, plan: Evaluation, total: float, solution: Solution[Bools]
) -> list[KeyFigure]:
    choice = problem.choice
    unrouted = total - float(problem.volume.sum())
    note = tr("{count} of them were left out", count=number(unrouted)) if unrouted > 1e-9 * total else ""
    figures = [
        KeyFigure(tr("Captured trips"), number(plan.captured), percent(plan.captured, total)),
        KeyFigure(tr("Missed trips"), number(round(max(total - plan.captured, 0), 6)), note),
    ]
    if choice.is_today.any():
        today = evaluate(problem, choice.is_today).captured
        label = tr("Gain") if plan.captured >= today else tr("Loss")
        figures.append(KeyFigure(label, number(abs(plan.captured - today)), tr("today {value}", value=number(today))))
    figures += saving_figures(sites, choice, solution.plan)
    if sites.settings.cost_field:
        note = "" if choice.budget is None else tr("of a budget of {budget}", budget=number(choice.budget))
        figures.append(KeyFigure(tr("Total cost"), number(plan.cost), note))
    return figures


def _site_section(sites: Sites, problem: Problem, is_open: Bools, plan: Evaluation) -> Section:
    alone, only = problem.alone(), plan.only_here
    order = sorted(np.flatnonzero(is_open), key=lambda site: -only[site])
    header = [tr("Site"), tr("Status"), tr("Trips that only this site captures"), tr("Trips it would capture alone")]
    rows = [[sites.names[s], sites.open_as(s), number(only[s]), number(alone[s])] for s in order]
    if sites.settings.cost_field:
        header.append(tr("Site cost"))
        for row, site in zip(rows, order):
            row.append(number(sites.cost[site]) if problem.choice.is_new[site] else "")
    chart = BarChart(
        tr("Trips that meet each site")
        if len(order) <= _MOST_BARS
        else tr("Trips that meet the first {count} sites", count=_MOST_BARS),
        [(tr("Captured only here"), palette.BLUE), (tr("Also captured at another site"), palette.LIGHT_BLUE)],
        [(sites.names[s], (only[s], alone[s] - only[s])) for s in order[:_MOST_BARS]],
    )
    explanation = tr(
        "A trip counts once however many sites it meets, so the sites' own figures add up to more than the total."
    )
    return Section(tr("The sites"), [chart, explanation, Grid(header, rows, text_columns=2, on_page=(0, 1, 2))])


def _why(sites: Sites, plan: Evaluation, swaps: Mapping[int, tuple[int, float]]) -> Section:
    rows = [
        [sites.names[site], sites.names[swaps[site][0]], number(plan.only_here[site]), number(swaps[site][1])]
        for site in sorted(swaps, key=lambda site: -plan.only_here[site])
    ]
    header = [tr("Site"), tr("Best replacement"), tr("Loss without it"), tr("Loss with that replacement")]
    note = sentences(
        tr("A loss is the fall in the captured trips."),
        tr("The other sites stay as they are. Where a replacement loses little, either site would do."),
    )
    return Section(tr("Why this site?"), [note, Grid(header, rows, text_columns=2)])


def _comparison(sites: Sites, problem: Problem, plan: Evaluation, total: float) -> Section:
    taken = busiest_first(problem)
    busiest = evaluate(problem, taken)
    named = ((tr("This plan"), plan), (tr("Busiest sites first"), busiest))
    gain = plan.captured - busiest.captured
    if gain > 1e-9 * total:
        verdict = tr(
            "This plan captures {gain} more trips than taking the busiest sites first, which tend to meet the "
            "same travellers.",
            gain=number(gain),
        )
    else:
        verdict = tr("Here, taking the busiest sites first does as well as this plan.")
    header = ["", tr("New sites"), tr("Captured trips"), tr("Captured share"), tr("Total cost")]
    rows = [
        [name, number(e.new_sites), number(e.captured), percent(e.captured, total), number(e.cost)] for name, e in named
    ]
    width = len(header) if sites.settings.cost_field else len(header) - 1
    chart = BarChart(
        tr("Captured trips"), [(tr("Captured trips"), palette.BLUE)], [(name, (e.captured,)) for name, e in named]
    )
    blocks: list[Block] = [verdict, chart, Grid(header[:width], [row[:width] for row in rows])]
    if busiest.new_sites:
        alone = problem.alone()
        new = sorted(np.flatnonzero(taken & problem.choice.is_new), key=lambda site: -alone[site])
        blocks.append(
            tr("The busiest sites within the same limits: {names}.", names=listing((sites.names[s] for s in new), 20))
        )
    return Section(tr("Compared with taking the busiest sites first"), blocks)


def _frontier(points: Sequence[Point], plan: Evaluation, total: float, has_costs: bool) -> Section:
    def chart(title: str, label: str, x: Callable[[Evaluation], float], budgets: bool) -> LineChart:
        def series(name: str, colour: str, by_budget: bool) -> Series:
            found = [p.evaluation for p in points if (p.choice.budget is not None) == by_budget]
            return Series(name, colour, [(x(e), 100 * e.captured / total) for e in found], dashed=by_budget)

        lines = [series(tr("Best for a number of sites"), palette.BLUE, False)]
        lines += [series(tr("Best for a budget"), palette.ORANGE, True)] if budgets else []
        return LineChart(
            title, label, tr("Captured share (%)"), lines, (tr("This plan"), x(plan), 100 * plan.captured / total)
        )

    blocks: list[Block] = [chart(tr("Capture by number of sites"), tr("New sites"), lambda e: e.new_sites, False)]
    if has_costs:
        blocks.append(chart(tr("Capture by cost"), tr("Total cost"), lambda e: e.cost, True))
    blocks.append(frontier_sentence([point.solution for point in points]))
    return Section(tr("What more or less would capture"), blocks)
