"""Residents, or any other demand: places with a weight."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..formats.numbers import read_amounts
from ..network.places import Places, read_places
from ..record import Record
from ..table import Table
from ..text import tr
from .demand_settings import DemandSettings


@dataclass(frozen=True)
class Demand:
    """One place per feature. `weight` has an entry per place, and is 0 where the value is missing."""

    places: Places
    weight: Floats

    def add_amounts(self, record: Record) -> None:
        """Give the features that were left out so far, by snapping for one, their weights."""
        for n, group in enumerate(record.left_out):
            if group.table is self.places.table and group.amounts is None:
                record.left_out[n] = replace(group, amounts=self.weight[self.places.place[group.rows]])


def read_demand(table: Table, settings: DemandSettings, record: Record, *, located: bool = True) -> Demand:
    places, field = read_places(table, settings.id_field, record, merge=False, located=located), settings.weight_field
    if not field:
        record.assume(tr("Each feature of “{layer}” counts as one person.", layer=table.name))
        return Demand(places, np.ones(len(places)))
    weight = read_amounts(table, field, record)
    if not (weight > 0).any():
        raise table.error(tr("Every value in field “{field}” is 0 or empty. Choose another field.", field=field))
    record.assume(tr("People are those in field “{field}” of “{layer}”.", field=field, layer=table.name))
    empty = np.flatnonzero(np.isnan(weight))
    record.leave_out(table, empty, tr("Its population is empty or suppressed."), labels=places.labels(empty))
    return Demand(places, np.nan_to_num(weight)[places.row])
