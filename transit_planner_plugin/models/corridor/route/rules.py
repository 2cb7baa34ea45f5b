"""A number of stops and limits on their spacing, as linear rules."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ..problem import SPACING_SLACK


def linear_rules(
    calls: Sequence[tuple[Ints, Floats]], fixed: Bools, count: int | None, least_m: float, most_m: float
) -> tuple[Floats, Floats]:
    """The `rules` and `limits` of a problem. `calls` are each pattern's sites and their chainages.

    Every stretch of `most_m` has a stop. A stretch shorter than `least_m` has one at most, or only fixed ones.
    """
    rows, sites = [], np.arange(len(fixed))
    if count is not None:
        rows += [sign * np.append(~fixed, count) for sign in (1, -1)]
    for site, at_m in calls:
        for call, start_m in enumerate(at_m):
            end_m = start_m + most_m * (1 + SPACING_SLACK)
            if end_m < at_m[-1]:
                rows.append(-np.append(np.isin(sites, site[call + 1 :][at_m[call + 1 :] <= end_m]), 1))
            close = np.isin(sites, site[call:][at_m[call:] < start_m + least_m * (1 - SPACING_SLACK)])
            if close.sum() > 1:
                rows.append(np.append(close, max(1, (close & fixed).sum())))
    table = np.array(list(dict.fromkeys(map(tuple, rows))), dtype=float).reshape(-1, len(fixed) + 1)
    return table[:, :-1], table[:, -1]
