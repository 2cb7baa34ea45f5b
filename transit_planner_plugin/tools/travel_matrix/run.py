"""The travel-matrix tool, from tables to tables."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ... import palette
from ...arrays import Floats, Ints
from ...monitor import Monitor
from ...network.places import Places, read_places
from ...network.travel import Travel, matrix
from ...record import Record
from ...report.content import KeyFigure, Report, Section
from ...table import Table
from ...text import number, tr
from ..distribution import cumulative_chart
from ..result import Rows, ToolResult, left_out_rows
from ..travel import travel_between
from . import pairs
from .settings import Settings


@dataclass(frozen=True)
class Inputs:
    """Without `destinations` the origins serve as both; without a `network` travel is in straight lines."""

    origins: Table
    destinations: Table | None = None
    network: Table | None = None


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    shape = (len(inputs.origins), len(inputs.origins if inputs.destinations is None else inputs.destinations))
    most = pairs.MAX_PATHS if "PATHS" in wanted else pairs.MAX_ROWS
    if settings.cutoff is None:
        pairs.check_rows(shape[0] * min(shape[1], settings.nearest or shape[1]), most)
    pairs.check_work(*shape, len(inputs.network or ()) if settings.cutoff is None else 0)

    origins = destinations = read_places(inputs.origins, settings.origin_id_field, record, merge=False)
    if inputs.destinations is not None:
        destinations = read_places(inputs.destinations, settings.destination_id_field, record, merge=False)
    travel, unit = travel_between(
        inputs.network, settings.network, [origins, destinations], record, monitor.stage(0, 0.25)
    )
    stage = monitor.stage(0.25, 0.6 if "PATHS" in wanted else 1, tr("Finding the costs"))
    origin, destination, cost = _pairs(travel, origins, destinations, settings, most, unit, record, stage)

    found = np.isfinite(cost)
    ids = [np.array(places.ids, dtype=object) for places in (origins, destinations)]
    columns = {"origin_id": ids[0][origin], "destination_id": ids[1][destination], "cost": cost}
    reasons = np.array(
        [None, tr("No route leads there."), tr("The destination was left out."), tr("The origin was left out.")],
        dtype=object,
    )
    reason = np.select([~travel.usable(origins)[origin], ~travel.usable(destinations)[destination], ~found], [3, 2, 1])
    if (reason == 1).any():
        record.warn(tr("Pairs with no route have an empty cost: {count}.", count=number(int((reason == 1).sum()))))
    layers = {"OUTPUT": Rows({**columns, "reason": reasons[reason]}), "LEFT_OUT": left_out_rows(record, inputs.origins)}
    if "PATHS" in wanted:
        lines = travel.lines(
            origins, origin[found], destinations, destination[found], monitor.stage(0.6, 1, tr("Drawing the paths"))
        )
        layers["PATHS"] = Rows(
            {name: values[found] for name, values in columns.items()}, lines, inputs.network or inputs.origins
        )
    figures = {"PAIRS": int(found.sum()), "UNREACHABLE": int((~found).sum()), "UNIT": unit}
    return ToolResult(layers, figures, _report(shape, cost[found], unit))


def _pairs(
    travel: Travel,
    origins: Places,
    destinations: Places,
    settings: Settings,
    most: int,
    unit: str,
    record: Record,
    monitor: Monitor,
) -> tuple[Ints, Ints, Floats]:
    shape = (len(origins), len(destinations))
    if settings.cutoff is None and settings.nearest is None:
        origin, destination = np.indices(shape, dtype=np.int32).reshape(2, -1)
        return origin, destination, matrix(travel, origins, destinations, monitor).ravel()
    cutoff = math.inf if settings.cutoff is None else settings.cutoff
    if settings.cutoff is not None:
        record.assume(tr("Only pairs within {cutoff} {unit} are listed.", cutoff=number(cutoff), unit=unit))
    if settings.nearest is not None:
        record.assume(
            tr("Only each origin's nearest destinations are listed: {count}.", count=number(settings.nearest))
        )
    kept = pairs.select(travel.blocks(origins, destinations, cutoff, monitor), shape, cutoff, settings.nearest, most)
    alone = origins.row[travel.usable(origins) & (np.bincount(kept[0], minlength=shape[0]) == 0)]
    reason = (
        tr("It reaches no destination.")
        if settings.cutoff is None
        else tr("It reaches no destination within the cutoff.")
    )
    record.leave_out(origins.table, alone, reason, labels=origins.labels(alone))
    return kept


def _report(shape: tuple[int, int], cost: Floats, unit: str) -> Report:
    answer = tr(
        "{count} pairs among {origins} origins and {destinations} destinations have a cost.",
        count=number(len(cost)),
        origins=number(shape[0]),
        destinations=number(shape[1]),
    )
    figures, sections = [], []
    if len(cost):
        named = ((tr("Mean"), cost.mean()), (tr("Median"), np.median(cost)), (tr("Longest"), cost.max()))
        figures = [KeyFigure(label, f"{number(float(value))} {unit}") for label, value in named]
        sample = cost[:: max(1, len(cost) // 100_000) | 1]
        chart = cumulative_chart(
            tr("Share of pairs (%)"), unit, [(tr("Pairs"), palette.BLUE, sample, np.ones(len(sample)))]
        )
        sections = [Section(tr("How far"), [chart])]
    return Report(tr("Travel matrix"), answer, "", figures, sections, tr("Made with Transit Planner."))
