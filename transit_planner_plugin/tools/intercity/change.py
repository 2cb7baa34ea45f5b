"""What the intercity report says of how well today is reproduced, and of the plan as a change from it."""

from __future__ import annotations

from dataclasses import replace

from ...core.arrays import Floats
from ...core.money import money
from ...core.text import number, percent, tr
from ...models.intercity.evaluation import Evaluation
from ...models.sites import Status
from ...report.content import BarChart, Grid, KeyFigure, Report, Section
from ...solve.result import Solution
from .case import Case
from .comparison import LARGEST_PAIRS, Comparison, mode_shares
from .layers import busiest_first
from .legends import mode_colour


def as_change(
    report: Report, case: Case, found: Comparison, today: Evaluation, solution: Solution[Evaluation]
) -> Report:
    plan = solution.plan
    new = [service for service in busiest_first(plan) if case.services.status[service] != Status.EXISTING]
    gain = plan.surplus - today.surplus
    most = ""
    if solution.bound is not None:
        most = tr("no plan gains more than {amount}", amount=money(max(solution.bound - today.surplus, gain)))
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
    totals = [mode_shares(trips.sum(axis=0)) for trips in tables]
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
                case.pair_name(ends),
                number(seen.sum(), 0),
                _split_text(seen),
                _split_text(plain),
                percent(wrong, 100),
                _split_text(made),
            ]
            for ends, wrong, seen, plain, made in zip(found.ends[:LARGEST_PAIRS], found.wrong_pct(tables[1]), *tables)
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
    return "/".join(number(100 * share, 0) for share in mode_shares(trips))
