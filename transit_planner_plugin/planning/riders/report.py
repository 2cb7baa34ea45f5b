"""What a report says of today's fit, and of scenarios side by side."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ...core import palette
from ...core.arrays import Floats
from ...core.money import money
from ...core.text import number, percent, sentences, tr, translated
from ...declare.outputs import Field, Kind
from ...report.content import BarChart, Block, Grid, KeyFigure, LineChart, Section, Series, flagged
from .indicators import Row, district_rows, route_rows, summary
from .outputs import A_DAY, A_YEAR, BY_DISTRICT, BY_ROUTE, OUTCOMES
from .valuation import Valuation, Valued

_MOST_ROWS = 40
_MOST_COLUMNS = 4
_MOST_POINTS = 500
_WITH_A_DECIMAL = ("recovery", "coverage", "saved_min")
_MONEY = re.compile("(year_)?(cost|revenue|subsidy|benefit)(_change|_low|_high|_per_rider)?")


def shown(row: Row, name: str) -> str:
    """Money and riders are estimates, so a large figure keeps three digits."""
    value = row.get(name)
    if value is None or math.isnan(value):
        return "–"
    if name in _WITH_A_DECIMAL:
        return number(round(value, 1) + 0.0, 1)
    rounded = float(f"{value:.3g}") if abs(value) >= 10_000 else round(value) + 0.0
    return money(rounded) if _MONEY.fullmatch(name) else number(rounded, 0)


def _cell(row: Row, name: str) -> str:
    return flagged(shown(row, name)) if _doubt(row, name) else shown(row, name)


def _doubt(row: Row, name: str) -> str:
    return str(row.get("doubts", {}).get(name, ""))


def _doubts(rows: Sequence[Row], names: Sequence[str]) -> list[Block]:
    """The lines below a table."""
    return list({flagged(doubt): None for row in rows for name in names if (doubt := _doubt(row, name))})


def signed(row: Row, name: str) -> str:
    text = shown(row, name)
    return "+" + text if re.search("[1-9]", text) and row[name] > 0 else text.replace("-", "−")


def _ranged(row: Row, name: str) -> str:
    if row.get(f"{name}_low") == row.get(f"{name}_high"):
        return ""
    return tr("{low} to {high}", low=signed(row, f"{name}_low"), high=signed(row, f"{name}_high"))


def answer(row: Row) -> str:
    """For an alternative."""
    values = {"name": row["scenario"], "cost": signed(row, "cost_change")}
    if "riders" in row:
        change = tr(
            "“{name}” changes the cost by {cost} a day, and the riders by {riders}.",
            **values,
            riders=signed(row, "riders_change"),
        )
    else:
        change = tr("“{name}” changes the cost by {cost} a day.", **values)
    return sentences(
        change, tr("{count} people lose all service.", count=shown(row, "lost")) if row["lost"] >= 0.5 else ""
    )


def key_figures(today: Row, plan: Row | None = None) -> list[KeyFigure]:
    found = []
    for field in A_DAY:
        if field.name in ("riders", "vehicles", "drivers", "cost", "recovery") and field.name in today:
            note = tr("today {value}", value=shown(today, field.name)) if plan else tr("today")
            row = plan or today
            found.append(KeyFigure(translated(field.alias), shown(row, field.name), note, _doubt(row, field.name)))
    return found


def sections(valuation: Valuation, alternatives: Sequence[Valued], maps: Sequence[Section] = ()) -> list[Section]:
    """The `maps` follow the change from today."""
    everything = [valuation.today, *alternatives]
    rows = [summary(valuation, own) for own in everything]
    found = [*fit_section(valuation), Section(tr("The scenarios side by side"), side_by_side(rows, A_DAY))]
    found.append(Section(tr("Over a year"), side_by_side(rows, A_YEAR)))
    if alternatives:
        found.append(_changes(rows[1:]))
    found += maps
    by_district = [district_rows(valuation, own) for own in everything]
    found += _people(by_district[1:] or by_district, len(valuation.market.groups), is_change=bool(alternatives))
    by_route = [route_rows(valuation, own) for own in everything]
    return [*found, *(_routes(own, by_route[0]) for own in by_route if own)]


def fit_section(valuation: Valuation) -> list[Section]:
    model = valuation.models[0]
    counts = valuation.counts
    if not valuation.is_counted:
        return []
    riders = number(float(valuation.today.use.routes.sum()), 0)
    blocks: list[Block] = [tr("The model is fitted to today, and gives {riders} riders a day.", riders=riders)]
    tallies = [(counts.routes, model.by_route, tr("Route"))] * counts.is_by_route
    details = (counts.stops, model.by_stop, tr("Stop")), (counts.pairs, model.by_pair, tr("From stop to stop"))
    for tally, counted, title in (*tallies, *details):
        if tally and counted:
            alone = counted.boardings @ model.unfitted
            blocks += _fit(title, tally.names, tally.riders, alone, model.modelled(counted))
    if counts.is_by_route:
        blocks.append(
            tr("What is still missed on a route is added to it or taken off, so that changes start from the counts.")
        )
    elif not (counts.stops or counts.pairs):
        blocks.append(tr("A total is met by any model, so it shows nothing of how well the routes are met."))
    return [Section(tr("How well today is met"), blocks)]


def _fit(title: str, names: Sequence[str], observed: Floats, alone: Floats, fitted: Floats) -> list[Block]:
    text = tr(
        "From the residents and destinations alone, the counts are missed by {before} in all. With a factor for each, "
        "they are missed by {after}. A factor far from 1 means that something draws riders which the model does not "
        "know.",
        before=percent(float(np.abs(alone - observed).sum()), observed.sum()),
        after=percent(float(np.abs(fitted - observed).sum()), observed.sum()),
    )
    header = tr("Riders counted"), tr("Model alone"), tr("Factor"), tr("Model with factors")
    most = float(max(observed.max(), alone.max()))
    order = np.argsort(-observed, kind="stable")
    drawn = order[:_MOST_POINTS]
    series = [
        Series(tr("As counted"), palette.LIGHT_GREY, [(0, 0), (most, most)], dashed=True, dots=False),
        Series(header[1], palette.ORANGE, list(zip(observed[drawn], alone[drawn])), line=False),
        Series(header[3], palette.BLUE, list(zip(observed[drawn], fitted[drawn])), line=False),
    ]
    cells = [
        [
            names[n],
            number(observed[n], 0),
            number(alone[n], 0),
            number(fitted[n] / alone[n], 2) if alone[n] else "–",
            number(fitted[n], 0),
        ]
        for n in order
    ]
    chart = LineChart(tr("Modelled against counted"), header[0], tr("Riders modelled"), series)
    return [text, chart, *_capped((title, *header), cells)]


def _capped(header: Sequence[str], cells: Sequence[Sequence[str]]) -> list[Block]:
    more = [tr("These are the first {count} of {total}.", count=_MOST_ROWS, total=number(len(cells)))]
    return [Grid(header, cells[:_MOST_ROWS]), *more * (len(cells) > _MOST_ROWS)]


def side_by_side(rows: Sequence[Row], fields: Sequence[Field]) -> list[Block]:
    """Today stands beside each few of the alternatives."""
    known = [own for own in fields if any(row.get(own.name) is not None for row in rows)]
    if all(row.get("bus_riders") is None or math.isclose(row["bus_riders"], row["riders"]) for row in rows):
        known = [own for own in known if own.name != "bus_riders"]
    grids: list[Block] = []
    for first in range(1, max(len(rows), 2), _MOST_COLUMNS):
        some = [rows[0], *rows[first : first + _MOST_COLUMNS]]
        cells = [[translated(own.alias), *(_cell(row, own.name) for row in some)] for own in known]
        grids.append(Grid(["", *(row["scenario"] for row in some)], cells))
    return [*grids, *_doubts(rows, [own.name for own in known])]


def _changes(rows: Sequence[Row]) -> Section:
    labels = {own.name: translated(own.alias) for own in A_DAY}
    cells = [
        [row["scenario"] * (name == "cost"), labels[name], signed(row, f"{name}_change"), _ranged(row, name)]
        for row in rows
        for name in ("cost", "riders", "revenue", "subsidy", "benefit")
        if f"{name}_change" in row
    ]
    colours = palette.GROUPS[3], palette.ORANGE, palette.LIGHT_BLUE, palette.BLUE
    parts = [(translated(own.alias), colour) for own, colour in zip(OUTCOMES, colours)]
    bars = [(row["scenario"], [row[own.name] for own in OUTCOMES]) for row in rows]
    people = [[row["scenario"], *(shown(row, own.name) for own in OUTCOMES)] for row in rows]
    return Section(
        tr("The change from today"),
        [
            Grid((tr("Scenario"), "", tr("Against today"), tr("Range")), cells, 2),
            BarChart(tr("People whose service changes"), parts, bars),
            Grid((tr("Scenario"), *(name for name, _ in parts)), people),
            tr("People lose all service if no stop is left in reach, or no way out and back."),
        ],
    )


def _grid(title: str, label: str, rows: Sequence[Row], fields: Sequence[Field], names: Sequence[str]) -> list[Block]:
    aliases = {own.name: own.alias for own in fields}
    known = [name for name in names if any(row.get(name) is not None for row in rows)]
    cells = [
        [row[label], *((signed if name.endswith(("_change", "_min")) else _cell)(row, name) for name in known)]
        for row in rows
    ]
    header = title, *(translated(aliases[name]) for name in known)
    return [*_capped(header, cells), *_doubts(rows[:_MOST_ROWS], known)]


def _people(tables: Sequence[Sequence[Row]], groups: int, *, is_change: bool) -> list[Section]:
    names = ["population", "coverage", "riders", *(["riders_change", "lost", "loses", "gains", "new"] * is_change)]
    found = []
    for rows in tables:
        name = rows[0]["scenario"]
        if groups > 1:
            grid = _grid(tr("Population field"), "group", rows[:groups], BY_DISTRICT.fields, names)
            found.append(Section(tr("“{name}” by population group", name=name), grid))
        if districts := sorted(rows[groups::groups], key=lambda row: (-row["lost"], -row["loses"], -row["population"])):
            grid = _grid(tr("District"), "district", districts, BY_DISTRICT.fields, names)
            found.append(Section(tr("“{name}” by district", name=name), grid))
    return found


def _routes(rows: Sequence[Row], today: Sequence[Row]) -> Section:
    """For an alternative, those that differ most from today's come first, and those that are gone are there too."""
    name = rows[0]["scenario"]
    names = ["trips", "riders", "peak_load", "cost", "recovery", "subsidy_per_rider"]
    if rows is today:
        rows = sorted(rows, key=lambda row: -row.get("cost", 0))
    else:
        before = {row["route_id"]: row for row in today}
        kept = {row["id_today"] for row in rows}
        nothing = {"trips": 0, "cost": 0, "riders": 0 if "riders" in rows[0] else None}
        gone = [
            {"id_today": key, "route_name": row["route_name"], **nothing}
            for key, row in before.items()
            if key not in kept
        ]
        changed = []
        for row in (*rows, *gone):
            old = before.get(row["id_today"], {})
            riders = None if row.get("riders") is None else row["riders"] - old.get("riders", 0)
            changed.append({**row, "trips_change": row["trips"] - old.get("trips", 0), "riders_change": riders})
        rows = sorted(changed, key=lambda row: (-abs(row["trips_change"]), -abs(row["riders_change"] or 0)))
        names = ["trips", "trips_change", "riders", "riders_change", *names[2:5]]
    fields = (*BY_ROUTE.fields, *BY_DISTRICT.fields, Field("trips_change", Kind.INTEGER, "Change in trips"))
    return Section(tr("“{name}” by route", name=name), _grid(tr("Route"), "route_name", rows, fields, names))
