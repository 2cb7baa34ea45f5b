"""A travel matrix as output rows."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import number, tr
from ...declare.results import Rows
from ...planning.columns import id_column
from .case import Case
from .pairs import Pairs


def _shared_columns(case: Case, pairs: Pairs) -> dict[str, Any]:
    return {
        "origin_id": id_column(case.origins.ids)[pairs.origin],
        "destination_id": id_column(case.destinations.ids)[pairs.destination],
        "cost": pairs.cost,
    }


def cost_rows(case: Case, pairs: Pairs, record: Record) -> Rows:
    has_origin = case.travel.usable(case.origins)[pairs.origin]
    has_destination = case.travel.usable(case.destinations)[pairs.destination]
    unrouted = has_origin & has_destination & ~np.isfinite(pairs.cost)
    if unrouted.any():
        record.warn(tr("Pairs with no route have an empty cost: {count}.", count=number(int(unrouted.sum()))))
    reason = np.empty(len(unrouted), dtype=object)
    reason[unrouted] = tr("No route leads there.")
    reason[~has_destination] = tr("The destination was left out.")
    reason[~has_origin] = tr("The origin was left out.")
    return Rows({**_shared_columns(case, pairs), "reason": reason})


def path_rows(case: Case, pairs: Pairs, source: Table, monitor: Monitor) -> Rows:
    found = Pairs(*(column[np.isfinite(pairs.cost)] for column in pairs))
    lines = case.travel.lines(case.origins, found.origin, case.destinations, found.destination, monitor)
    return Rows(_shared_columns(case, found), lines, source)
