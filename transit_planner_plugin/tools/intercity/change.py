"""How well today is reproduced, and the plan as a change from it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats, Ints, label_rows, sums
from ...core.money import money
from ...core.text import number, percent, tr
from ...declare.results import Rows
from ...models.intercity.evaluation import Evaluation
from ...models.sites import Status
from ...report.content import BarChart, Grid, KeyFigure, Report, Section
from ...solve.result import Solution
from .case import Case
from .layers import busiest_first
from .outputs import mode_colour
from .survey import Fitted

_LARGEST = 20


@dataclass(frozen=True)
class Comparison:
    """Trips of shape (pairs, kinds), both ways together, the largest pair first.

    `surveyed`, `by_constants` and `modelled` are at the survey's demand, and `before` and `after` at the plan's.
    Only `by_constants` lacks the pairs' own corrections, so it is the test of the model.
    """

    fitted: Fitted
    ends: Ints
    surveyed: Floats
    by_constants: Floats
    modelled: Floats
    before: Floats
    after: Floats

    def split_error(self, trips: Floats) -> float:
        return float(100 * abs(_shares(trips.sum(axis=0)) - _shares(self.surveyed.sum(axis=0))).max())

    def wrong_pct(self, trips: Floats) -> Floats:
        """The share of each pair's trips that would have to change mode to match the survey."""
        return 50 * abs(_shares(trips) - _shares(self.surveyed)).sum(axis=1)

    def pair_error(self, trips: Floats) -> float:
        return float(np.average(self.wrong_pct(trips)[:_LARGEST], weights=self.surveyed[:_LARGEST].sum(axis=1)))


def _shares(trips: Floats) -> Floats:
    return trips / np.maximum(trips.sum(axis=-1, keepdims=True), 1e-300)


def compare(case: Case, fitted: Fitted, modelled: Evaluation, today: Evaluation, plan: Evaluation) -> Comparison:
    ends = np.sort(np.column_stack([fitted.origin, fitted.destination]), axis=1)
    twin, first = label_rows(*ends.T)
    surveyed, by_constants = (
        np.column_stack([sums(twin, own, len(first)) for own in trips.T])
        for trips in (fitted.trips, fitted.by_constants)
    )
    order = np.argsort(-surveyed.sum(axis=1), kind="stable")

    def by_kind(network: Evaluation) -> Floats:
        kind = fitted.mode_kind[case.problem.arc_mode[network.routes.arcs[:, 0]]]
        cell = twin[fitted.pair[network.routes.pair]] * len(fitted.fields) + kind
        return sums(cell, network.route_trips, surveyed.size).reshape(surveyed.shape)[order]

    return Comparison(
        fitted, ends[first[order]], surveyed[order], by_constants[order], *map(by_kind, (modelled, today, plan))
    )


def fit_rows(case: Case, found: Comparison | None) -> Rows:
    if found is None:
        return Rows({name: [] for name in ("from_id", "to_id", "name", "mode", "surveyed", "by_constants", "modelled")})
    ends = np.repeat(found.ends, len(found.fitted.fields), axis=0)
    return Rows(
        {
            "from_id": [case.cities.ids[city] for city in ends[:, 0]],
            "to_id": [case.cities.ids[city] for city in ends[:, 1]],
            "name": [" – ".join(case.names[city] for city in own) for own in ends],
            "mode": found.fitted.fields * len(found.ends),
            "surveyed": found.surveyed.ravel(),
            "by_constants": found.by_constants.ravel(),
            "modelled": found.modelled.ravel(),
        }
    )


def as_change(
    report: Report, case: Case, found: Comparison, today: Evaluation, solution: Solution[Evaluation]
) -> Report:
    plan = solution.plan
    new = [service for service in busiest_first(plan) if case.services.status[service] != Status.EXISTING]
    gain = plan.surplus - today.surplus
    most = (
        ""
        if solution.bound is None
        else tr("no plan gains more than {amount}", amount=money(max(solution.bound - today.surplus, gain)))
    )
    figures = [
        KeyFigure(tr("Surplus gained over today, a day"), money(gain), most),
        KeyFigure(
            tr("Trips a day"),
            number(plan.trips.sum()),
            tr("{count} on today's network", count=number(today.trips.sum())),
        ),
        KeyFigure(tr("Fixed costs of the new services, a day"), money(case.problem.fixed[new].sum())),
        KeyFigure(
            tr("Error in the split between modes"),
            tr("{points} points", points=number(found.split_error(found.modelled), 1)),
            tr("today's network against the survey"),
        ),
    ]
    answer = tr("Keep today's network: no new service was found to be worth its cost.")
    sections = [_fit(case, found), *report.sections]
    if new:
        answer = tr(
            "New services: {count}. They change travellers' surplus by {gain} a day.",
            count=number(len(new)),
            gain=("+" if gain > 0 else "") + money(gain),
        )
        sections.insert(0, _change(case, found, plan, new))
    return replace(report, answer=answer, figures=figures, sections=sections)


def _change(case: Case, found: Comparison, plan: Evaluation, new: list[int]) -> Section:
    services = Grid(
        [tr("Cities joined"), tr("Mode"), tr("Time (min)"), tr("Passengers a day"), tr("Fixed cost a day")],
        [
            [
                case.between(s),
                case.mode_of(s),
                *(number(values[s], 0) for values in (case.services.minutes, plan.passengers)),
                money(case.problem.fixed[s]),
            ]
            for s in new
        ],
        text_columns=2,
        on_page=(0, 1, 3),
    )
    modes = Grid(
        [tr("Mode"), tr("Trips a day on today's network"), tr("Trips a day with the plan"), tr("Trips gained")],
        [
            [field, number(before, 0), number(after, 0), f"{after - before:+,.0f}"]
            for field, before, after in zip(found.fitted.fields, found.before.sum(axis=0), found.after.sum(axis=0))
        ],
    )
    return Section(tr("The change from today"), [services, modes])


def _fit(case: Case, found: Comparison) -> Section:
    fields, choice = found.fitted.fields, found.fitted.choice
    titles = [tr("Survey"), tr("Constants alone"), tr("With pair corrections")]
    tables = found.surveyed, found.by_constants, found.modelled
    totals = [_shares(trips.sum(axis=0)) for trips in tables]
    colours = [mode_colour(int((found.fitted.mode_kind == kind).argmax())) for kind in range(len(fields))]
    bars = [(title, (100 * shares).tolist()) for title, shares in zip(titles, totals)]
    split = Grid(
        [tr("Mode"), *titles, tr("Fitted constant (money a trip)")],
        [
            [field, *(percent(share, 1) for share in shares), money(constant)]
            for field, constant, *shares in zip(fields, choice.constant, *totals)
        ],
    )
    pairs = Grid(
        [tr("Cities joined"), tr("Trips a day"), *titles[:2], tr("On the wrong mode"), titles[2]],
        [
            [
                " – ".join(case.names[city] for city in ends),
                number(seen.sum(), 0),
                _split_text(seen),
                _split_text(plain),
                percent(wrong, 100),
                _split_text(made),
            ]
            for ends, wrong, seen, plain, made in zip(found.ends[:_LARGEST], found.wrong_pct(tables[1]), *tables)
        ],
    )
    constants = tr(
        "A constant is what a mode costs its travellers beyond the fare and the time. Their tastes vary around it, "
        "with a logit spread of {spread}. Both are for a trip that costs {cost}, and grow with the root of the cost.",
        cost=money(choice.usual_cost),
        spread=money(choice.spread),
    )
    test = tr(
        "The constants are fitted to the overall split, so single pairs are the harder test. In the {count} largest, "
        "they put {share} of the trips on the wrong mode. The plan starts from each pair corrected to the survey, "
        "which leaves {rest}. The shares below are in %, for {modes}.",
        count=len(pairs.rows),
        share=percent(found.pair_error(found.by_constants), 100),
        rest=percent(found.pair_error(found.modelled), 100),
        modes="/".join(fields),
    )
    chart = BarChart(tr("Share of trips (%)"), list(zip(fields, colours)), bars)
    return Section(tr("Today against the survey"), [chart, split, constants, test, pairs])


def _split_text(trips: Floats) -> str:
    return "/".join(number(100 * share, 0) for share in _shares(trips))
