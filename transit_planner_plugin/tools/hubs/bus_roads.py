"""The roads that the user keeps buses off."""

from __future__ import annotations

import re

import numpy as np

from ...arrays import Bools
from ...formats.ids import loose_key
from ...record import Record
from ...table import Table
from ...text import listing, number, tr

# Yes in its usual spellings, and OpenStreetMap's classes of way that are not for buses.
_USUAL_NO_BUS = "1,yes,true,y,t,footway,path,steps,pedestrian,cycleway,bridleway,track,corridor,platform,elevator"


def bus_roads(lines: Table, field: str, values: str, record: Record) -> Bools:
    """Per line, whether a bus may use it."""
    if not field:
        record.assume(tr("A bus may run on every line of the network."))
        return np.ones(len(lines), dtype=bool)
    barred = {loose_key(word) for word in re.split("[,;、，；]", values or _USUAL_NO_BUS)} - {""}
    keys = [loose_key(value) for value in lines.column(field)]
    found, allowed = sorted(barred.intersection(keys)), np.array([key not in barred for key in keys])
    if found:
        record.assume(
            tr(
                "Buses keep off the {count} lines whose field “{field}” is one of: {values}.",
                count=number(int((~allowed).sum())),
                field=field,
                values=listing(found, 20),
            )
        )
    if not found or (values and len(found) < len(barred)):
        record.warn(
            tr(
                "Layer “{layer}”: no line has these values for roads without buses: {values}. "
                "Field “{field}” holds: {present}.",
                layer=lines.name,
                values=listing(sorted(barred.difference(keys))),
                field=field,
                present=listing(sorted(set(keys) - {""}), 20),
            )
        )
    return allowed
