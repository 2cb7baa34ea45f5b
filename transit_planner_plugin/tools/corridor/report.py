"""What the corridor report says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core import palette
from ...core.arrays import Floats, Ints
from ...core.money import money
from ...core.text import exact, listing, number, percent, tr, tr_noop, translated
from ...models.corridor.continuum import Profile
from ...planning.proof import proof_sentence
from ...report.content import Block, Grid, KeyFigure, LineChart, Report, Section, Series, StripChart
from ...solve.result import Solution
from .case import Case
from .comparison import Changes, Comparison, Valued
from .settings import Method, Settings

_LAYOUTS = {
    "best": (tr_noop("Best layout"), palette.BLUE),
    "continuum": (tr_noop("Continuum approximation"), palette.ORANGE),
    "today": (tr_noop("Today's stations"), palette.GREY),
}
STATUS = {
    "end": tr_noop("end"),
    "fixed": tr_noop("fixed"),
    "kept": tr_noop("kept"),
    "moved": tr_noop("moved"),
    "new": tr_noop("new"),
}


@dataclass(frozen=True)
class Findings:
    """`comparison` has the layouts at the run's own transfer penalty, and `comparisons` those at every one tried."""

    case: Case
    settings: Settings
    solution: Solution[Ints]
    plan: Valued
    changes: Changes
    profile: Profile
    comparison: Comparison
    comparisons: Sequence[Comparison]

    def money(self, minutes: float) -> str:
        return money(minutes * self.settings.money_per_min)

    def km(self, layout: Ints) -> Floats:
        return self.case.problem.position_m[layout] / 1000

    def mean_spacing(self, layout: Ints) -> str:
        return number(1000 * float(np.diff(self.km(layout)).mean())) if len(layout) > 1 else ""


def _name(key: str) -> str:
    return translated(_LAYOUTS[key][0])


def build_report(found: Findings) -> Report:
    answer = tr(
        "{count} stations, {spacing} m apart on average, give a net benefit of {benefit} a day.",
        count=number(len(found.plan.layout)),
        spacing=found.mean_spacing(found.plan.layout),
        benefit=money(found.solution.objective),
    )
    proof = proof_sentence(found.solution)
    if found.settings.method == Method.CONTINUUM:
        proof = tr("This layout is the continuum approximation's; how close it is to the optimum is not proven.")
    return Report(
        tr("Station spacing along a corridor"),
        answer,
        proof,
        _figures(found),
        [_layouts(found), _profile(found), *([_sensitivity(found)] if found.comparisons else []), _stations(found)],
        tr(
            "Made with Transit Planner. The model is from Fukuyama, “Approximative solution for optimal station "
            "location problem”."
        ),
    )


def _figures(found: Findings) -> list[KeyFigure]:
    plan, today, solution = found.plan.evaluation, found.comparison.layouts.get("today"), found.solution
    hours = tr("riders save {hours} hours", hours=number(plan.benefit_min / 60))
    share = tr("{share} of all trips", share=percent(plan.riders, found.case.total))
    figures = [
        KeyFigure(tr("Net benefit a day"), money(solution.objective), hours),
        KeyFigure(tr("Riders a day"), number(plan.riders), share),
    ]
    if today:
        note = tr("today there are {count} stations", count=number(len(today.layout)))
        figures.append(
            KeyFigure(tr("Daily gain over today"), found.money(plan.net_min - today.evaluation.net_min), note)
        )
    return figures


def _layouts(found: Findings) -> Section:
    layouts, fixed = found.comparison.layouts, found.case.problem.fixed
    keys = [(tr("Station"), palette.BLUE, "dot"), (tr("End or fixed station"), palette.DARK, "square")]
    strips = [
        (
            _name(key),
            [found.km(own.layout[~fixed[own.layout]]).tolist(), found.km(own.layout[fixed[own.layout]]).tolist()],
        )
        for key, own in layouts.items()
    ]
    chart = StripChart(tr("Where the line stops"), tr("Chainage (km)"), found.case.line.length_m / 1000, keys, strips)
    columns = [
        [
            _name(key),
            number(len(own.layout)),
            found.mean_spacing(own.layout),
            number(own.evaluation.riders),
            found.money(own.evaluation.benefit_min),
            found.money(own.evaluation.station_cost_min),
            money(found.settings.line_cost),
            found.money(own.evaluation.net_min),
        ]
        for key, own in layouts.items()
    ]
    labels = [
        "",
        tr("Stations, ends included"),
        tr("Mean spacing (m)"),
        tr("Riders a day"),
        tr("Value of the time saved"),
        tr("Station costs"),
        tr("Line cost"),
        tr("Net benefit a day"),
    ]
    header, *rows = zip(labels, *columns)
    rule = tr(
        "Every layout is valued by the same exact rule: each trip takes its fastest way, by the line or beside it."
    )
    return Section(tr("The layouts compared"), [chart, rule, Grid(header, rows)])


def _profile(found: Findings) -> Section:
    profile, station_km = found.profile, found.km(found.plan.layout)
    km, spacing = profile.middle_m / 1000, 1000 * np.diff(station_km)

    def curve(name: str, colour: str, values: Floats) -> Series:
        return Series(name, colour, list(zip(km, values)), dots=False)

    def steps(name: str, values: Floats) -> Series:
        return Series(name, palette.BLUE, list(zip(station_km, [*values, values[-1]])), steps=True, dots=False)

    planned, riders = steps(tr("This plan"), spacing), found.plan.evaluation
    # Where demand fades out, the ideal spacing grows without limit and would flatten the rest.
    shown = np.where(profile.spacing_m <= 2 * spacing.max(), profile.spacing_m, np.nan)
    ideal = curve(tr("Ideal, by the continuum approximation"), palette.ORANGE, shown)
    demand = [
        steps(tr("On board in this plan"), riders.forward_load + riders.backward_load),
        curve(tr("Starting or ending per km, by the approximation"), palette.ORANGE, 1000 * profile.ends_per_m),
    ]
    blocks: list[Block] = [
        tr("Stations should be close where many people start or end a trip, and far apart where many ride through."),
        LineChart(tr("Spacing of the stations"), tr("Chainage (km)"), tr("Spacing (m)"), [planned, ideal]),
        LineChart(tr("Demand along the line"), tr("Chainage (km)"), tr("Riders a day"), demand),
    ]
    return Section(tr("Spacing and demand"), blocks)


def _sensitivity(found: Findings) -> Section:
    comparisons, fixed, keys = found.comparisons, found.case.problem.fixed, list(found.comparison.layouts)

    def chosen_km(comparison: Comparison, key: str) -> list[float]:
        layout = comparison.layouts[key].layout
        return found.km(layout[~fixed[layout]]).tolist()

    def net(comparison: Comparison, key: str) -> float:
        return comparison.layouts[key].evaluation.net_min * found.settings.money_per_min

    def label(comparison: Comparison) -> str:
        return tr("{minutes} min", minutes=exact(comparison.penalty_min))

    def series(key: str) -> Series:
        points = [(comparison.penalty_min, net(comparison, key)) for comparison in comparisons]
        return Series(_name(key), _LAYOUTS[key][1], points, dashed=key == "today")

    def row(comparison: Comparison) -> list[str]:
        best, rough = net(comparison, "best"), net(comparison, "continuum")
        cells = [
            f"{number(net(comparison, key))}\N{NO-BREAK SPACE}({len(comparison.layouts[key].layout)})" for key in keys
        ]
        return [label(comparison), *cells, percent(best - rough, abs(best) or abs(rough))]

    fixed_km = found.km(np.flatnonzero(fixed)).tolist()
    strips = StripChart(
        tr("Layouts by transfer penalty"),
        tr("Chainage (km)"),
        found.case.line.length_m / 1000,
        [
            (_name("continuum"), palette.ORANGE, "tick"),
            (_name("best"), palette.BLUE, "dot"),
            (tr("End or fixed station"), palette.DARK, "square"),
        ],
        [
            (label(comparison), [chosen_km(comparison, "continuum"), chosen_km(comparison, "best"), fixed_km])
            for comparison in comparisons
        ],
    )
    chart = LineChart(
        tr("Net benefit by transfer penalty"),
        tr("Transfer penalty (min)"),
        tr("Net benefit a day"),
        [series(key) for key in keys],
        (tr("This plan"), found.comparison.penalty_min, found.solution.objective),
    )
    rows = [row(comparison) for comparison in comparisons]
    note = tr(
        "Net benefit a day, with the number of stations in brackets. At the other penalties the best layout comes "
        "from a short search; run the tool with that penalty for a proven gap."
    )
    header = [tr("Transfer penalty"), *map(_name, keys), tr("Approximation falls short by")]
    return Section(tr("If the transfer penalty were different"), [strips, chart, note, Grid(header, rows)])


def _stations(found: Findings) -> Section:
    changes, plan, existing = found.changes, found.plan.evaluation, found.case.existing
    header = [tr("Station"), tr("Status"), tr("Chainage (m)"), tr("Boardings a day"), tr("Alightings a day")]
    rows = [
        [name, translated(STATUS[status]), number(1000 * km, 0), number(on), number(off)]
        for name, status, km, on, off in zip(
            changes.names, changes.status, found.km(found.plan.layout), plan.boardings, plan.alightings
        )
    ]
    blocks: list[Block] = []
    if existing:
        header.append(tr("Moved by (m)"))
        for row, status, shift in zip(rows, changes.status, changes.shift_m):
            row.append(f"{shift:+,.0f}" if status == "moved" else "")
        counts = {change: number(changes.change.count(change)) for change in ("kept", "moved", "removed")}
        blocks.append(
            tr(
                "Of today's stations, {kept} are kept, {moved} moved and {removed} removed. One is moved if it and a "
                "planned station are each other's nearest, and more than {same} m apart.",
                same=exact(found.settings.same_station_m),
                **counts,
            )
        )
        if removed := [name for name, change in zip(existing.names, changes.change) if change == "removed"]:
            blocks.append(tr("Removed: {names}.", names=listing(removed, 60)))
    return Section(tr("The stations"), [*blocks, Grid(header, rows, text_columns=2, on_page=(0, 1, 3))])
