"""Candidate sites: from their layer to the models' arrays, and back to rows."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.record import Record
from ..core.table import Table
from ..core.text import exact, number, tr, tr_noop, translated
from ..declare.results import Rows
from ..formats.ids import id_text, loose_key
from ..formats.numbers import read_amounts
from ..models.sites import Choice, Status
from ..network.places import Places, read_places
from .site_settings import SiteSettings

NAME_FIELDS = ("name", "名称", "名前", "駅名", "施設名", "停留所名", "stop_name", "station_name")
_STATUS_WORDS = {
    **dict.fromkeys(("", "candidate", "候補", "候補地"), Status.CANDIDATE),
    **dict.fromkeys(("required", "必須"), Status.REQUIRED),
    **dict.fromkeys(("existing", "既存", "既設"), Status.EXISTING),
    **dict.fromkeys(("excluded", "除外"), Status.EXCLUDED),
    **dict.fromkeys(("closable", "closeable", "廃止可", "廃止可能"), Status.CLOSABLE),
}
_OPEN_AS = {
    Status.CANDIDATE: tr_noop("chosen"),
    Status.REQUIRED: tr_noop("required"),
    Status.EXISTING: tr_noop("existing"),
    Status.CLOSABLE: tr_noop("kept"),
}


@dataclass(frozen=True)
class Sites:
    """An entry per place. `cost` is NaN where none is given."""

    places: Places
    settings: SiteSettings
    names: list[str]
    cost: Floats
    status: Ints

    def choice(self, usable: Bools, record: Record) -> Choice:
        """The limits on a plan, with the sites that are not `usable` excluded."""
        table, settings = self.places.table, self.settings
        if (self.status == Status.EXCLUDED).all():
            raise table.error(tr("Every site is excluded. Check field “{field}”.", field=settings.status_field))
        for site in np.flatnonzero(~usable & (self.status == Status.REQUIRED)):
            problem = tr(
                "This required site has no geometry, lies in a barrier, or is too far from the network. Move it, or "
                "change its status."
            )
            raise table.error(problem, self.places.row[site])
        choice = Choice(
            np.nan_to_num(self.cost), np.where(usable, self.status, Status.EXCLUDED), settings.count, settings.budget
        )
        if choice.is_new.any() and choice.cost[choice.is_new].min() > choice.most_cost:
            site = min(np.flatnonzero(choice.is_new), key=lambda site: choice.cost[site])
            problem = tr(
                "This is the cheapest site, and it costs {cost}, more than the budget of {budget}. "
                "Raise the budget to at least {cost}.",
                cost=exact(choice.cost[site]),
                budget=exact(settings.budget or 0),
            )
            raise table.error(problem, self.places.row[site])
        _describe(choice, settings, record)
        return choice

    def rows(self, sites: Ints, **columns: Any) -> Rows:
        """Output rows for some sites: SITE_FIELDS, the `columns` (an entry per place) and the layer's own fields."""
        places = self.places
        own = {
            "site_id": [places.ids[site] for site in sites],
            "name": [self.names[site] for site in sites],
            "status": [Status(status).name.lower() for status in _staying(self.status[sites])],
            "cost": self.cost[sites],
        }
        points = places.points(sites)
        return Rows(
            {**own, **{name: values[sites] for name, values in columns.items()}},
            points,
            places.table,
            places.row[sites],
        )

    def amounts(self, field: str, record: Record) -> Floats:
        """Another number of each site, with NaN where it is empty."""
        return _per_place(self.places, read_amounts(self.places.table, field, record), field)

    def open_as(self, site: int) -> str:
        """Why an open site is open, in a word."""
        return translated(_OPEN_AS[Status(self.status[site])])


def _staying(status: Ints) -> Ints:
    return np.where(status == Status.CLOSABLE, Status.EXISTING, status)


def read_sites(
    table: Table, settings: SiteSettings, record: Record, *, located: bool = True, closable: bool = False
) -> Sites:
    """Only with `closable` does a site have that status. For a tool that closes none, it is an existing one."""
    places = read_places(table, settings.id_field, record, located=located)
    name_field = settings.name_field or table.find(NAME_FIELDS)
    named = table.column(name_field) if name_field else [None] * len(table)
    names = [id_text(named[row]) or id_text(own) for row, own in zip(places.row, places.ids)]

    status, cost = np.zeros(len(places), dtype=int), np.full(len(places), np.nan)
    if settings.status_field:
        stated = read_statuses(table, settings.status_field, closable=True)
        if not closable and Status.CLOSABLE in stated:
            record.note(tr("This tool closes no sites, so the closable ones stay open as existing ones."))
            stated = _staying(stated)
        marked = _per_place(places, np.where(stated > 0, stated, np.nan), settings.status_field)
        status = np.nan_to_num(marked).astype(int)
    if settings.cost_field:
        cost = _per_place(places, read_amounts(table, settings.cost_field, record), settings.cost_field)
        for site in np.flatnonzero(np.isnan(cost) & np.isin(status, (Status.CANDIDATE, Status.REQUIRED))):
            problem = tr(
                "Field “{field}” is empty. Enter the site's cost, or mark it as excluded.", field=settings.cost_field
            )
            raise table.error(problem, places.row[site])
    return Sites(places, settings, names, cost, status)


def sites_at(
    places: Places, settings: SiteSettings, record: Record, *, located: bool = True, closable: bool = False
) -> Sites:
    """Places that were read already, such as the residents', as the possible sites."""
    sites = read_sites(
        places.table, replace(settings, id_field=places.id_field), record, located=located, closable=closable
    )
    return replace(sites, places=places)


def is_status(value: object) -> bool:
    return loose_key(value) in _STATUS_WORDS


def read_statuses(table: Table, field: str, *, closable: bool = False) -> Ints:
    keys = [loose_key(value) for value in table.column(field)]
    for row, key in enumerate(keys):
        if key not in _STATUS_WORDS:
            problem = tr(
                "“{value}” in field “{field}” is not a status. "
                "Use candidate, required, existing, closable or excluded, or leave it empty.",
                value=table.column(field)[row],
                field=field,
            )
            raise table.error(problem, row)
    status = np.array([_STATUS_WORDS[key] for key in keys])
    return status if closable else _staying(status)


def _per_place(places: Places, values: Floats, field: str) -> Floats:
    """One value per place. Its platforms may leave the value out, but not disagree on it."""
    merged = np.full(len(places), np.nan)
    np.fmax.at(merged, places.place, values)
    for row in np.flatnonzero(values < merged[places.place]):
        problem = tr(
            "Another feature with the same id has a different value in field “{field}”. Make them equal.", field=field
        )
        raise places.table.error(problem, row)
    return merged


def _describe(choice: Choice, settings: SiteSettings, record: Record) -> None:
    if choice.count is not None:
        count = number(choice.count)
        record.assume(
            tr("The number of new sites is exactly {count}.", count=count)
            if choice.exact_count
            else tr("The number of new sites is at most {count}.", count=count)
        )
    if choice.budget is not None:
        record.assume(tr("The new sites may cost up to {budget} in all.", budget=exact(choice.budget)))
    if settings.cost_field:
        record.assume(tr("Site costs are those in field “{field}”.", field=settings.cost_field))
    counts = {status.name.lower(): number(int((_staying(choice.status) == status).sum())) for status in Status}
    del counts["closable"]
    if choice.is_closable.any():
        record.assume(tr("Existing sites that may close: {count}.", count=number(int(choice.is_closable.sum()))))
    record.assume(
        tr(
            "Sites: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded "
            "or unusable. "
            "Required sites count towards the limits; existing ones do not.",
            **counts,
        )
    )
