"""What the depot report says."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ...core import palette
from ...core.arrays import Floats, Ints
from ...core.money import money
from ...core.text import number, percent, tr, tr_noop, translated
from ...declare.results import Rows
from ...models.depots.evaluation import Evaluation, evaluate
from ...models.sites import Status
from ...planning.proof import proof_sentence
from ...report.content import BarChart, Block, Grid, KeyFigure, LineChart, Report, Section, Series
from ...solve.result import Solution
from .case import Case
from .settings import Method

_METHODS = {
    Method.BEST: tr_noop("Best plan"),
    Method.CONTINUUM: tr_noop("Continuum approximation"),
    Method.SCHEMES: tr_noop("Scheme-based MIP"),
}
_PARTS = (
    (tr_noop("Users' loss"), palette.ORANGE),
    (tr_noop("Building cost"), palette.BLUE),
    (tr_noop("Upkeep"), palette.LIGHT_BLUE),
)


def build_report(
    case: Case, solutions: Mapping[Method, Solution[Ints]], chosen: Method, rows: Mapping[str, Rows]
) -> Report:
    solution = solutions[chosen]
    plans = {method: evaluate(case.problem, found.plan) for method, found in solutions.items()}
    sections = [
        _depots(case, plans[chosen], rows["OUTPUT"]),
        _timeline(case, plans[chosen]),
        _comparison(solutions, plans),
    ]
    proof = proof_sentence(solution)
    if chosen is not Method.BEST:
        proof = tr("Method: {method}. {proof}", method=translated(_METHODS[chosen]), proof=proof)
    return Report(
        tr("Spare-part depots over time"),
        _answer(case, plans[chosen]),
        proof,
        _figures(case, plans[chosen]),
        sections,
        tr(
            "Made with Transit Planner. The model is as in Fukuyama, Mizutani and Satsukawa, “Continuum approximation "
            "for dynamic location of spare parts for ETC facility”."
        ),
    )


def _answer(case: Case, plan: Evaluation) -> str:
    first, last = int(plan.depots[0]), int(plan.depots[-1])
    existing = int((case.problem.status == Status.EXISTING).sum())
    cost = money(plan.cost)
    if last == existing:
        return tr("Build no new depot. The discounted cost is {cost}.", cost=cost)
    if first == last:
        return tr(
            "New depots: {count} at the start, and none later. The discounted cost is {cost}.",
            count=number(first - existing),
            cost=cost,
        )
    return tr(
        "New depots: {count} at the start, and {later} more by {year}. The discounted cost is {cost}.",
        count=number(first - existing),
        later=number(last - first),
        year=case.dates[int(plan.depots.argmax())].year,
        cost=cost,
    )


def _figures(case: Case, plan: Evaluation) -> list[KeyFigure]:
    problem = case.problem
    loss, building, upkeep = plan.parts
    failures = float(problem.failures.sum())
    mean_min = 60 * float((problem.failures * plan.response_h).sum()) / (failures or 1.0)
    figures = [
        KeyFigure(tr("Users' loss"), money(loss), tr("from {count} expected failures", count=number(failures))),
        KeyFigure(
            tr("Building and upkeep"),
            money(building + upkeep),
            tr("{share} of the total", share=percent(building + upkeep, plan.cost)),
        ),
        KeyFigure(
            tr("Mean response time"),
            tr("{minutes} min", minutes=number(mean_min)),
            tr("at most {minutes} min", minutes=number(60 * float(plan.response_h.max()))),
        ),
    ]
    existing = problem.status == Status.EXISTING
    if np.isfinite(problem.response_h[existing]).any(axis=0).all():
        today = evaluate(problem, np.where(existing, 0, problem.periods)).cost
        note = tr("against {cost} with the existing depots alone", cost=money(today))
        figures.append(KeyFigure(tr("Saving"), money(today - plan.cost), note))
    return figures


def _depots(case: Case, plan: Evaluation, depots: Rows) -> Section:
    names = ("name", "status", "open_date", "assets", "failures_per_year", "stock", "total_cost")
    rows = [
        [name, tr("existing") if status == "existing" else day.isoformat(), *map(number, values), money(cost)]
        for name, status, day, *values, cost in zip(*(depots.columns[name] for name in names))
    ]
    header = [
        tr("Site"),
        tr("Opening date"),
        tr("Assets served at the end"),
        tr("Failures in its busiest year"),
        tr("Parts to stock"),
        tr("Building and upkeep, discounted"),
    ]
    years = case.problem.period_years * np.arange(case.problem.periods + 1)
    points = list(zip(years, np.append(plan.depots, plan.depots[-1])))
    series = Series(tr("This plan"), palette.BLUE, points, steps=True, dots=False)
    chart = LineChart(tr("Depots open"), tr("Years from the start"), tr("Number of depots"), [series])
    table = Grid(header, rows, text_columns=2, on_page=(0, 1, 4))
    return Section(tr("The depots"), [chart, table] if plan.depots[-1] > plan.depots[0] else [table])


def _timeline(case: Case, plan: Evaluation) -> Section:
    problem, axis = case.problem, tr("Years from the start")

    def series(name: str, colour: str, values: Floats) -> Series:
        dashed = colour == palette.LIGHT_BLUE  # in grey it looks like orange
        return Series(name, colour, list(zip(problem.years, values)), dashed, dots=problem.periods < 3)

    paid = (plan.loss.sum(axis=1), plan.building, plan.upkeep)
    costs = [
        series(translated(name), colour, np.cumsum(plan.present_value * part))
        for (name, colour), part in zip(_PARTS, paid)
    ]
    failures = series(tr("Expected failures"), palette.ORANGE, problem.failures.sum(axis=1) / problem.period_years)
    return Section(
        tr("Failures and costs over time"),
        [
            LineChart(tr("Expected failures"), axis, tr("Failures a year"), [failures]),
            LineChart(tr("Costs so far"), axis, tr("Discounted cost"), costs),
        ],
    )


def _comparison(solutions: Mapping[Method, Solution[Ints]], plans: Mapping[Method, Evaluation]) -> Section:
    least, names = plans[Method.BEST].cost, {method: translated(_METHODS[method]) for method in plans}
    rows = [
        [
            names[method],
            number(int(plan.depots[0])),
            number(int(plan.depots[-1])),
            money(plan.cost),
            "" if method is Method.BEST else percent(plan.cost - least, least),
            number(solutions[method].seconds, 1),
        ]
        for method, plan in plans.items()
    ]
    header = [
        tr("Method"),
        tr("Depots at the start"),
        tr("Depots at the end"),
        tr("Discounted cost"),
        tr("Above the best"),
        tr("Seconds"),
    ]
    blocks: list[Block] = [
        tr(
            "The continuum approximation estimates how many depots each period needs, and spreads them over the "
            "region. The scheme-based MIP keeps those numbers and chooses the best sites for them. "
            "Every plan is valued by the same exact cost."
        ),
        BarChart(
            tr("Discounted cost"),
            [(translated(name), colour) for name, colour in _PARTS],
            [(names[method], plan.parts) for method, plan in plans.items()],
        ),
        Grid(header, rows),
    ]
    return Section(tr("The methods compared"), blocks)
