"""What the report on buses and drivers says."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from ...core import palette
from ...core.arrays import Bools, Ints
from ...core.text import number, percent, sentences, tr
from ...formats.clock import clock_text
from ...planning.crew import Crew
from ...planning.fleet import Fleet
from ...report.content import Block, DayChart, Grid, KeyFigure, Report, Section

_MOST_ROWS = 200


def build_report(name: str, fleet: Fleet, crew: Crew, is_peak: Bools, found: Mapping[str, Any]) -> Report:
    shown = {key: number(value, 0) for key, value in found.items()}
    answer = tr(
        "The {trips} bus trips of “{name}” need {buses} buses and {drivers} drivers a day.",
        trips=shown["TRIP_COUNT"],
        name=name,
        buses=shown["VEHICLES"],
        drivers=shown["DRIVERS"],
    )
    proof = sentences(
        tr("It is proven that fewer buses cannot run them by these rules."),
        tr("Nor can fewer drivers drive these buses.")
        if len(crew) == crew.bound
        else tr(
            "These buses need at least {count} drivers, so there may be duties for fewer.", count=shown["DRIVERS_BOUND"]
        ),
    )
    figures = [
        KeyFigure(tr("Buses needed"), shown["VEHICLES"], tr("{count} under way at once", count=shown["PEAK"])),
        KeyFigure(tr("Drivers a day"), shown["DRIVERS"]),
        KeyFigure(tr("Drivers to employ, at least"), shown["STAFF"], tr("For these duties, before days off and leave")),
        KeyFigure(tr("Kilometres in service"), shown["VEHICLE_KM"]),
        KeyFigure(
            tr("Empty kilometres"),
            shown["EMPTY_KM"],
            percent(found["EMPTY_KM"], found["EMPTY_KM"] + found["VEHICLE_KM"]),
        ),
    ]
    sections = [
        Section(tr("Each bus's day"), _days(tr("Buses"), "V", fleet.block, fleet, is_peak)),
        Section(tr("Each driver's day"), _days(tr("Duties"), "D", crew.duty, fleet, is_peak)),
        _peak(fleet, is_peak),
    ]
    return Report(tr("Buses and drivers needed"), answer, proof, figures, sections, tr("Made with Transit Planner."))


def _peak(fleet: Fleet, is_peak: Bools) -> Section:
    own = np.flatnonzero(is_peak)
    cells = [
        [
            run.route.name,
            run.pattern.stops[0].name,
            run.pattern.stops[-1].name,
            str(clock_text(run.start_s)),
            str(clock_text(run.end_s)),
        ]
        for run in (fleet.runs[n] for n in own[:_MOST_ROWS])
    ]
    text = tr(
        "These {count} trips set the number of buses, with their layovers and the ways between them. To save a bus, "
        "one of them must be moved or cut, and perhaps further trips too.",
        count=number(len(own)),
    )
    header = (tr("Route"), tr("From stop"), tr("To stop"), tr("Departs at"), tr("Arrives at"))
    return Section(tr("What sets the peak"), [text, Grid(header, cells, 3)])


def _days(title: str, letter: str, owner: Ints, fleet: Fleet, is_peak: Bools) -> list[Block]:
    trips, pieces = fleet.trips, fleet.pieces
    count = int(owner.max()) + 1
    rows = []
    for each in range(min(count, _MOST_ROWS)):
        own = np.flatnonzero(owner == each).tolist()
        empty = [
            (pieces.start_s[n] / 3600, pieces.end_s[n] / 3600, 2)
            for n in own
            if fleet.before_m[n] + fleet.after_m[n] > 0
        ]
        in_service = [(trips.start_s[n] / 3600, trips.end_s[n] / 3600, int(is_peak[n])) for n in own]
        rows.append((f"{letter}{each + 1}", [*empty, *in_service]))
    keys = [
        (tr("Bus trip"), palette.BLUE),
        (tr("Trip at the peak"), palette.ORANGE),
        (tr("Empty run"), palette.LIGHT_GREY),
    ]
    blocks: list[Block] = [DayChart(title, keys, rows)]
    if count > _MOST_ROWS:
        blocks.append(tr("The chart shows the first {count}. The tables have all.", count=number(_MOST_ROWS)))
    return blocks
