"""What the intercity report says about growing demand."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...core import palette
from ...core.arrays import ratio
from ...core.money import money
from ...core.text import number, percent, sentences, tr
from ...declare.results import Rows
from ...models.intercity.stages import Stages, paid_for
from ...planning.proof import frontier_sentence, proof_sentence
from ...report.content import Block, Grid, LineChart, Section, Series
from .case import Case
from .layers import mode_counts
from .legends import mode_colour


def stage_sections(case: Case, stages: Stages, table: Rows) -> list[Section]:
    """`table` is the STAGES output."""
    return [_sweep(case, stages, table), _staging(stages, table)]


def _chart(title: str, label: str, series: list[Series]) -> LineChart:
    return LineChart(title, tr("Demand scale"), label, series, x_from_zero=False)


def _mode_series(case: Case, mode: int, scales: Iterable[float], values: Iterable[float]) -> Series:
    """In grey, only the first two colours differ enough."""
    return Series(case.services.modes[mode], mode_colour(mode), list(zip(scales, values)), dashed=bool(mode >= 2))


def _sweep(case: Case, stages: Stages, table: Rows) -> Section:
    columns, scales, label = table.columns, stages.scales, tr("Consumer surplus a day")
    counts = np.array([mode_counts(case, stage.plan) for stage in stages.free])
    by_mode = [
        _mode_series(case, n, scales, counts[:, n]) for n in range(len(case.services.modes)) if counts[:, n].any()
    ]
    surplus = Series(tr("Best network"), palette.BLUE, list(zip(scales, columns["surplus"])))
    blocks: list[Block] = [_chart(tr("Surplus of the best network"), label, [surplus])]
    if by_mode:
        blocks += [_chart(tr("Services by mode"), tr("Number of services"), by_mode), *_busiest_link(case, stages)]
    blocks.append(frontier_sentence([paid_for(stage) for stage in stages.free]))
    return Section(tr("The best network as demand grows"), blocks)


def _busiest_link(case: Case, stages: Stages) -> list[Block]:
    """Passengers and fares between the two cities whose services carry most over all stages."""
    plans = [stage.plan for stage in stages.free]
    passengers = np.array([plan.passengers * plan.viable for plan in plans])
    revenue = np.array([plan.revenue for plan in plans])
    busiest, ends = int(passengers.sum(axis=0).argmax()), np.sort(case.services.ends, axis=1)
    beside = np.flatnonzero((ends == ends[busiest]).all(axis=1) & passengers.any(axis=0))
    link, charts = case.between(busiest), []
    for title, label, values in (
        (tr("Passengers on {link}", link=link), tr("Passengers a day"), np.where(passengers > 0, passengers, np.nan)),
        (tr("Fare on {link}", link=link), tr("Average fare"), ratio(revenue, passengers)),
    ):
        series = [_mode_series(case, case.services.mode[s], stages.scales, values[:, s]) for s in beside]
        charts.append(_chart(title, label, series))
    return [*charts] if len(beside) else []


def _staging(stages: Stages, table: Rows) -> Section:
    columns = table.columns
    loss, total = sum(columns["loss"]), sum(columns["surplus"])
    if loss > 1e-9 * total:
        verdict = tr(
            "Never removing what is built to last loses {loss} of surplus, summed over one day of each stage: "
            "{share} of what choosing each stage freely gives.",
            loss=money(loss),
            share=percent(loss, total),
        )
    else:
        verdict = tr("Never removing what is built to last loses nothing against choosing each stage freely.")
    header = [
        tr("Demand scale"),
        tr("Built to last"),
        tr("Surplus of the staged plan"),
        tr("Surplus if chosen freely"),
        tr("Surplus lost"),
    ]
    rows = [
        [number(scale), built, *map(money, values)]
        for scale, built, *values in zip(*(columns[key] for key in ("scale", "built", "staged", "surplus", "loss")))
    ]
    summary = sentences(verdict, proof_sentence(stages.staged))
    return Section(tr("A staged plan"), [summary, Grid(header, rows, text_columns=2)])
