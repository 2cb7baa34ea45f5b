"""Hubs that draw more people than others."""

from __future__ import annotations

import math

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.record import Record
from ...core.text import number, tr
from ...planning.sites import Sites
from ...transit.ridership.choice import BETA

# A hub counts as at least this share of the heaviest.
_LIGHTEST = 1e-4


def site_minutes(weight: Floats) -> Floats:
    """The effort that makes the riders to each site proportional to its weight."""
    return -np.log(np.maximum(weight / (weight.max() or 1), _LIGHTEST)) / BETA


def site_weights(sites: Sites, site: Ints, field: str, record: Record) -> Floats:
    """Of the sites `site`."""
    table, weight = sites.places.table, sites.amounts(field, record)[site]
    for empty in site[np.isnan(weight)]:
        problem = tr("Field “{field}” is empty. Enter the site's weight, or mark it as excluded.", field=field)
        raise table.error(problem, sites.places.row[empty])
    if not weight.any():
        raise table.error(tr("Every value in field “{field}” is 0 or empty. Choose another field.", field=field))
    record.assume(
        tr(
            "Hubs draw people by field “{field}”. A trip to one of half the weight counts {minutes} minutes more.",
            field=field,
            minutes=number(math.log(2) / BETA, 0),
        )
    )
    return weight
