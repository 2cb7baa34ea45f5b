"""The trips that start and end in each zone."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, sums
from ...core.record import Record
from ...core.table import Table
from ...core.text import exact, listing, tr
from ...formats.numbers import read_weights
from ...network.places import Places
from .settings import Settings

_BOARDING = ("boardings", "boarding", "on", "ons", "count_geton", "乗車", "乗車人数", "乗車人員")
_ALIGHTING = ("alightings", "alighting", "off", "offs", "count_getoff", "降車", "降車人数", "降車人員")
_POPULATION = ("population", "人口")


def _amounts(table: Table, field: str, record: Record) -> Floats:
    amounts = read_weights(table, field, record)
    record.leave_out(
        table,
        np.flatnonzero(np.isnan(amounts)),
        tr("Field “{field}” is empty or suppressed, and counts as 0.", field=field),
    )
    return np.nan_to_num(amounts)


def from_population(zones: Places, settings: Settings, record: Record) -> tuple[Floats, Floats]:
    table = zones.table
    field = settings.weight_field or table.find(_POPULATION)
    if field:
        people = _amounts(table, field, record)
        record.assume(
            tr(
                "Trips start in proportion to field “{field}”, at {rate} per person.",
                field=field,
                rate=exact(settings.trip_rate),
            )
        )
    else:
        people = np.ones(len(table))
        record.warn(
            tr("No population field was chosen, so each feature of “{layer}” counts as one person.", layer=table.name)
        )
    starts = sums(zones.place, people * settings.trip_rate, len(zones))
    if not settings.attraction_field:
        record.assume(tr("As many trips end in each zone as start there."))
        return starts, starts
    record.assume(tr("Trips end in proportion to field “{field}”.", field=settings.attraction_field))
    pull = sums(zones.place, _amounts(table, settings.attraction_field, record), len(zones))
    return starts, pull * starts.sum() / pull.sum()


def from_counts(counts: Table, zones: Places, settings: Settings, record: Record) -> tuple[Floats, Floats]:
    """Several rows for one zone, such as one for each line, are added up."""
    id_field = settings.count_id_field or counts.find([zones.id_field])
    boarding = settings.boarding_field or counts.find(_BOARDING)
    alighting = settings.alighting_field or counts.find(_ALIGHTING)
    if not (id_field and boarding):
        raise counts.error(
            tr("Choose its id field and its boardings field among: {fields}.", fields=listing(counts.columns, 20))
        )
    zone = zones.index.match(counts, id_field, record)
    if not (zone >= 0).any():
        raise counts.error(
            tr(
                "No id in field “{field}” is in layer “{layer}”. Choose the two id fields that match.",
                field=id_field,
                layer=zones.table.name,
            )
        )
    on = _amounts(counts, boarding, record)
    record.assume(tr("Trips start as counted in field “{field}” of “{layer}”.", field=boarding, layer=counts.name))
    off = _amounts(counts, alighting, record) if alighting else on
    record.assume(
        tr("Trips end as counted in field “{field}” of “{layer}”.", field=alighting, layer=counts.name)
        if alighting
        else tr("As many trips end in each zone as start there.")
    )
    unknown, known = np.flatnonzero(zone < 0), zone >= 0
    labels = [counts.column(id_field)[row] for row in unknown]
    record.leave_out(
        counts,
        unknown,
        tr("Its id is not in layer “{layer}”.", layer=zones.table.name),
        labels=labels,
        amounts=on[unknown],
    )
    return sums(zone[known], on[known], len(zones)), sums(zone[known], off[known], len(zones))
