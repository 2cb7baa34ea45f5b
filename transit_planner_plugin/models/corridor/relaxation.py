"""Upper bounds on the net benefit that stay quick with any number of zones.

A trip's benefit, max(0, saving − T), is not a sum over sections. Each bound here replaces it by one that is, and is
never smaller; the best chain of sections then bounds every layout. Each pair is bounded alone, so each
may have its own T.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats, Ints
from .chains import Chains
from .evaluation import surplus_min
from .gains import Ramps
from .problem import Problem


def chord(problem: Problem) -> Floats:
    """The share of each pair's saving that counts: 1 − T/U, where U is the most that it could save."""
    most = problem.modes.section_gain(problem.demand.length_m)
    return np.maximum(most - problem.threshold_min, 0) / np.maximum(most, 1e-12)


def tolls(problem: Problem, chains: Chains, layouts: Sequence[Ints], rate: float) -> tuple[Floats, Floats]:
    """Charge the transfer cost as a toll of `rate` minutes a metre over the middle of each long trip.

    Only sections that the trip passes through charge it, and none more than its own gain. So a trip pays at most T
    and at most its saving, and what is left is at least its benefit. A pair takes the toll where that is tighter than
    the chord at the `layouts`. Returns the share of each pair's saving that counts, and each section's takings.
    """
    demand, at, transfer = problem.demand, problem.position_m, problem.threshold_min
    margin = (demand.length_m - transfer / rate) / 2
    enter, leave = demand.low_m + margin, demand.high_m - margin

    def charged(spacing_m: Floats) -> Floats:
        return np.minimum(rate, problem.modes.section_gain(spacing_m) / spacing_m)

    slope, tighter_by = chord(problem), np.zeros(len(margin))
    for layout in layouts:
        chains.monitor.check()
        station, zone = at[layout], demand.zone_m
        paid_to = np.concatenate([[0], np.cumsum(np.diff(station) * charged(np.diff(station)))])
        first = paid_to[np.searchsorted(station, zone)][demand.low]
        last = paid_to[np.searchsorted(station, zone, "right") - 1][demand.high]
        on_entering = np.maximum(np.interp(enter, station, paid_to), first)
        on_leaving = np.minimum(np.interp(leave, station, paid_to), last)
        paid = on_leaving - on_entering
        tighter_by += np.maximum(paid, 0) - (1 - slope) * np.maximum(surplus_min(problem, layout) + transfer, 0)
    tolled = (margin >= 0) & (tighter_by > 0)

    weight, x, y, enter, leave = (
        values[tolled] for values in (demand.volume, demand.low_m, demand.high_m, enter, leave)
    )
    p, q, top = at[chains.start], at[chains.end], len(at) - 1
    everyone, anywhere = np.zeros(len(x), dtype=int), np.zeros(len(at), dtype=int)
    covered = Ramps(at, enter, everyone, anywhere, at)(weight) - Ramps(at, leave, everyone, anywhere, at)(weight)
    chains.monitor.check()
    metres = covered[chains.end] - covered[chains.start]
    # Less the metres of trips that start or end inside the section. Taking off too many only weakens the bound.
    metres -= Ramps(at, enter, top + 1 - np.searchsorted(at, x), top - chains.start, q)(weight)
    metres -= Ramps(-at[::-1], -leave, np.searchsorted(at, y, "right"), chains.end, -p)(weight)
    return np.where(tolled, 1.0, slope), charged(q - p) * np.maximum(metres, 0)
