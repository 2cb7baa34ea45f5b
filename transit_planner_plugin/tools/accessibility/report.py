"""What the accessibility report says."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...core import palette
from ...core.arrays import sums
from ...core.text import number, percent, sentences, tr, translated
from ...declare.results import Rows
from ...formats.clock import clock_text
from ...planning.journeys.requests import describe
from ...report.content import BarChart, Grid, KeyFigure, Report, Section
from .layers import REASONS, Found, destination_rows
from .settings import Measure

_MOST_ROWS = 25


def build_report(found: Found, summary: Rows, limits: Sequence[float]) -> Report:
    rows = [dict(zip(summary.columns, row)) for row in zip(*summary.columns.values())]
    whole, settings, groups = rows[0], found.settings, len(found.groups)
    total, served = whole["population"], whole["served"]
    values = {
        "served": number(served, 0),
        "total": number(total, 0),
        "share": percent(served, total),
        "layer": found.destinations.table.name,
    }
    figures = [KeyFigure(tr("Can go"), values["served"], values["share"])]
    if settings.measure is Measure.ROUND_TRIP:
        answer = tr(
            "{served} of {total} people ({share}) can be at one of “{layer}” by {arrive}, stay until {leave}, and "
            "be home by {home}.",
            **values,
            arrive=clock_text(settings.arrive_s),
            leave=clock_text(settings.leave_s),
            home=clock_text(settings.home_s),
        )
        method = tr("Each takes the destination, and the buses and trains, that keep them away from home the least.")
        figures += [KeyFigure(tr("Mean hours away from home"), number(whole["minutes"] / 60, 1))] if served else []
    else:
        answer = tr(
            "{served} of {total} people ({share}) can get to one of “{layer}” within {minutes} minutes.",
            **values,
            minutes=number(settings.cutoff_min),
        )
        method = describe(found.access.searches[0].request)
        figures += [KeyFigure(tr("Mean minutes to the nearest"), number(whole["minutes"], 0))] if served else []
    if settings.measure is Measure.WITHIN:
        figures.append(
            KeyFigure(
                tr("Reached, on average"), number(whole["reached"] or 0), settings.weight_field or tr("Destinations")
            )
        )
    reasons = [(translated(text), own.name.lower()) for own, text in REASONS.items() if whole[own.name.lower()]]
    figures += [KeyFigure(text, number(whole[name], 0), percent(whole[name], total)) for text, name in reasons]
    sections = []
    changes = [
        (tr("Can no longer go"), "lost"),
        (tr("Worse off"), "loses"),
        (tr("Better off"), "gains"),
        (tr("Can now go"), "new"),
    ]
    if found.outcome is not None:
        counts = {name: number(whole[name], 0) for _, name in changes}
        answer = sentences(
            answer,
            tr(
                "Against the baseline, {lost} can no longer go and {loses} are worse off; {new} can now go and "
                "{gains} are better off.",
                **counts,
            ),
        )
        figures[1:1] = [
            KeyFigure(text, counts[name], percent(whole[name], total))
            for text, name in changes
            if name == "lost" or whole[name]
        ]
    columns = [
        (tr("Population"), "population"),
        (tr("Can go"), "served"),
        *(reasons if found.outcome is None else changes),
    ]

    def grid(title: str, field: str, own: Sequence[Mapping[str, Any]]) -> Grid:
        cells = [
            [row[field], *(number(row[name], 0) for _, name in columns), percent(row["served"], row["population"])]
            for row in own
        ]
        return Grid((title, *(text for text, _ in columns), tr("Share who can go")), cells)

    if groups > 1:
        sections.append(Section(tr("By population group"), [grid(tr("Population field"), "group", rows[:groups])]))
    districts = sorted(rows[groups::groups], key=lambda row: (-(row["lost"] or 0), row["served"] - row["population"]))
    if districts:
        parts = [(tr("Cannot go"), palette.ORANGE), (tr("Can go"), palette.BLUE)]
        bars = [
            (row["district"], (row["population"] - row["served"] - row["left_out"], row["served"]))
            for row in districts[:_MOST_ROWS]
        ]
        sections.append(
            Section(
                tr("By district"),
                [BarChart(tr("People by district"), parts, bars), grid(tr("District"), "district", districts)],
            )
        )
    if served:
        sections += [_times(found, limits), _destinations(found)]
    return Report(
        tr("Who can get there (accessibility)"), answer, method, figures, sections, tr("Made with Transit Planner.")
    )


def _times(found: Found, limits: Sequence[float]) -> Section:
    served = found.access.is_served
    people = sums(np.searchsorted(limits, found.access.minutes[served]), found.people[served], len(limits) + 1)
    labels = [
        tr("{low} to {high} minutes", low=number(low), high=number(high)) for low, high in zip((0, *limits), limits)
    ]
    labels += [tr("Over {minutes} minutes", minutes=number(limits[-1]))] * bool(people[-1])
    is_round = found.settings.measure is Measure.ROUND_TRIP
    title = (
        tr("People by their time away from home") if is_round else tr("People by their time to the nearest destination")
    )
    return Section(
        tr("How long it takes"),
        [BarChart(title, [(tr("Can go"), palette.BLUE)], [(label, [own]) for label, own in zip(labels, people)])],
    )


def _destinations(found: Found) -> Section:
    own = destination_rows(found).columns
    order = np.lexsort((-own["reached_by"], -own["nearest_to"]))[:_MOST_ROWS]
    cells = [[own["name"][n], number(own["nearest_to"][n], 0), number(own["reached_by"][n], 0)] for n in order]
    return Section(
        tr("Destinations"),
        [Grid((tr("Name"), tr("People for whom it is the best"), tr("People who can reach it")), cells)],
    )
