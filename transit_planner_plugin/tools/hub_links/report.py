"""What the hubs-and-links report says."""

from __future__ import annotations

import math
from collections.abc import Sequence

from ...core import palette
from ...core.money import money
from ...core.text import number, percent, sentences, tr
from ...models.hub_links.evaluation import Evaluation
from ...models.hub_links.frontier import Point
from ...models.hub_links.problem import Plan
from ...planning.proof import frontier_sentence, proof_sentence
from ...planning.site_changes import closing_sentence
from ...report.content import BarChart, Block, Grid, KeyFigure, LineChart, Report, Section, Series
from ...solve.result import Solution
from .journeys import Journeys
from .outcome import LinkPlan
from .today import slower

_MOST_HUBS = 30


def build_report(
    outcome: LinkPlan,
    solution: Solution[Plan],
    on_foot: LinkPlan | None,
    today: LinkPlan | None,
    points: Sequence[Point],
) -> Report:
    case = outcome.case
    sections = [_against_today(outcome, today)] if today else []
    sections.append(_costs(outcome))
    if on_foot and outcome.evaluation.km:
        sections.append(_comparison(outcome, on_foot))
    if points:
        sections.append(_frontier(outcome, points))
    return Report(
        tr("Hubs and bus links"),
        sentences(_answer(outcome), *closing_sentence(case.sites, outcome.closed)),
        proof_sentence(solution),
        _figures(outcome),
        [*sections, _hubs(outcome)],
        tr(
            "Made with Transit Planner. The model is from Enomoto, Eom and Suzuki, “Simultaneous location of hubs and "
            "public transportation routes for minimizing social costs”."
        ),
    )


def _answer(outcome: LinkPlan) -> str:
    plan, count = outcome.evaluation, len(outcome.hubs)
    hubs = tr("one hub") if count == 1 else tr("{count} hubs", count=number(count))
    if not plan.km:
        return tr("With {hubs} and no bus, the social cost is {cost} a day.", hubs=hubs, cost=money(plan.total))
    return tr(
        "With {hubs}, and a bus every {headway} minutes on {km} km of road, the social cost is {cost} a day.",
        hubs=hubs,
        headway=number(60 * plan.headway_h),
        km=number(plan.km),
        cost=money(plan.total),
    )


def _figures(outcome: LinkPlan) -> list[KeyFigure]:
    plan, journeys, budget = outcome.evaluation, outcome.journeys, outcome.case.problem.budget
    limit = tr("on hubs and buses") if budget == math.inf else tr("of a budget of {budget}", budget=money(budget))
    minutes = tr(
        "walking {walk}, riding {ride}, waiting {wait}",
        walk=number(journeys.mean(journeys.walk_min), 1),
        ride=number(journeys.mean(journeys.ride_min), 1),
        wait=number(journeys.mean(journeys.wait_min), 1),
    )
    figures = [
        KeyFigure(tr("Social cost per day"), money(plan.total), tr("spending and the worth of people's time")),
        KeyFigure(tr("Spending per day"), money(plan.spending), limit),
        KeyFigure(tr("Mean trip (minutes)"), number(journeys.mean(journeys.total_min), 1), minutes),
    ]
    if journeys.unserved:
        note = tr("{count} are served", count=number(journeys.served))
        figures.append(KeyFigure(tr("People left out"), number(journeys.unserved), note))
    return figures


def _parts(plan: Evaluation) -> list[tuple[str, str, float]]:
    return [
        (tr("Hubs"), palette.BLUE, plan.hub_cost),
        (tr("Buses"), palette.LIGHT_BLUE, plan.bus_cost),
        (tr("Riding"), palette.ORANGE, plan.riding_cost),
        (tr("Walking"), palette.SHADES[4], plan.walking_cost),
        (tr("Waiting"), palette.LIGHT_GREY, plan.waiting_cost),
    ]


def _costs(outcome: LinkPlan) -> Section:
    plan, service = outcome.evaluation, outcome.settings.service
    rows = [[name, money(cost), percent(cost, plan.total)] for name, _, cost in _parts(plan)]
    blocks: list[Block] = [
        tr("The operator pays for hubs and buses. Riding, walking and waiting are the residents' time, in money."),
        Grid(["", tr("Cost per day"), tr("Share")], [*rows, [tr("Total"), money(plan.total), "100.0%"]]),
    ]
    if plan.km:
        blocks.append(
            tr(
                "The buses run {distance} km a day, which is the work of {fleet} vehicles. On the busiest link a bus "
                "carries {riders} riders on average. This is a sketch: it counts no return runs, stops or layovers.",
                distance=number(service.hours * plan.km / plan.headway_h),
                fleet=number(plan.km / plan.headway_h / service.bus_kmh, 1),
                riders=number(float(outcome.riders_per_bus(outcome.load[outcome.plan.links]).max()), 1),
            )
        )
    return Section(tr("Where the cost lies"), blocks)


def _side_by_side(*named: tuple[str, LinkPlan]) -> list[Block]:
    chart = BarChart(
        tr("Social cost per day"),
        [(name, colour) for name, colour, _ in _parts(named[0][1].evaluation)],
        [(name, [cost for _, _, cost in _parts(each.evaluation)]) for name, each in named],
    )
    rows = [
        [
            name,
            number(len(each.hubs)),
            money(each.evaluation.spending),
            number(each.journeys.mean(each.journeys.total_min), 1),
            money(each.evaluation.total),
        ]
        for name, each in named
    ]
    header = ["", tr("Hubs"), tr("Spending per day"), tr("Mean trip (minutes)"), tr("Social cost per day")]
    return [chart, Grid(header, rows)]


def _against_today(outcome: LinkPlan, today: LinkPlan) -> Section:
    people = outcome.journeys.people
    further = float(people[slower(outcome, today)].sum())
    note = sentences(
        tr("Today's buses are not known, so today's hubs get the best bus links that were found for them."),
        tr(
            "In this plan, trips are at least a minute longer for {further} people ({share}), and shorter for "
            "{nearer}.",
            further=number(further),
            share=percent(further, people.sum()),
            nearer=number(float(people[slower(today, outcome)].sum())),
        ),
    )
    blocks = _side_by_side((tr("Today's hubs"), today), (tr("This plan"), outcome))
    return Section(tr("Compared with today"), [note, *blocks])


def _comparison(outcome: LinkPlan, on_foot: LinkPlan) -> Section:
    saving = on_foot.evaluation.total - outcome.evaluation.total
    verdict = tr(
        "This plan costs {saving} a day ({share}) less than the best one found in which everyone walks.",
        saving=money(saving),
        share=percent(saving, on_foot.evaluation.total),
    )
    blocks = _side_by_side((tr("This plan"), outcome), (tr("No bus"), on_foot))
    return Section(tr("Compared with having no bus"), [verdict, *blocks])


def _hubs(outcome: LinkPlan) -> Section:
    case = outcome.case
    people, minutes = outcome.journeys.by_site(len(case.site))
    rows = [
        [
            case.sites.names[case.site[hub]],
            case.sites.open_as(case.site[hub]),
            number(people[hub]),
            number(minutes[hub], 1) if people[hub] else "",
            money(case.problem.hub_cost[hub]),
        ]
        for hub in outcome.hubs[:_MOST_HUBS]
    ]
    header = [tr("Hub"), tr("Status"), tr("People served"), tr("Mean trip (minutes)"), tr("Cost per day")]
    blocks: list[Block] = [Grid(header, rows, text_columns=2, on_page=(0, 1, 2))]
    if len(outcome.hubs) > _MOST_HUBS:
        blocks.append(tr("These {count} serve the most people. The layer of hubs has them all.", count=_MOST_HUBS))
    return Section(tr("The hubs"), blocks)


def _frontier(outcome: LinkPlan, points: Sequence[Point]) -> Section:
    plan, budget = outcome.evaluation, outcome.case.problem.budget
    journeys = [Journeys.of(outcome.case, point.evaluation) for point in points]
    minutes = [each.mean(each.total_min) for each in journeys]
    here = plan.spending if budget == math.inf else budget
    budgets = [point.budget for point in points]
    costs = [
        Series(tr("Social cost"), palette.BLUE, [(p.budget, p.evaluation.total) for p in points]),
        Series(tr("Spending"), palette.ORANGE, [(p.budget, p.evaluation.spending) for p in points], dashed=True),
    ]
    time = [Series(tr("Mean trip (minutes)"), palette.BLUE, list(zip(budgets, minutes)))]
    this, x_label, own_min = tr("This plan"), tr("Budget per day"), outcome.journeys.mean(outcome.journeys.total_min)
    header = [x_label, tr("Spending"), tr("Hubs"), tr("Bus links (km)"), tr("Headway (min)"), tr("Social cost")]
    rows = [
        [
            *map(money, (point.budget, point.evaluation.spending)),
            number(int(point.solution.plan.hubs.sum())),
            number(point.evaluation.km, 1),
            number(60 * point.evaluation.headway_h, 1) if point.evaluation.km else "",
            money(point.evaluation.total),
        ]
        for point in points
    ]
    proof = frontier_sentence([point.solution for point in points])
    if any(point.solution.bound is None for point in points):
        proof = tr("How close these plans are to the optimum is not proven.")
    blocks: list[Block] = [
        tr(
            "Spending more than {amount} a day was not found to lower the social cost.",
            amount=money(points[-1].evaluation.spending),
        ),
        LineChart(tr("Social cost by budget"), x_label, tr("Cost per day"), costs, (this, here, plan.total)),
        LineChart(tr("Travel time by budget"), x_label, tr("Mean trip (minutes)"), time, (this, here, own_min)),
        Grid(header, rows, text_columns=0),
        proof,
    ]
    return Section(tr("What another budget would do"), blocks)
