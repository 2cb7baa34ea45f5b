"""Raising a cut on a large network, a round at a time.

Most slots have no potential, and the flows that leave those gain nothing. So a round works only on the slots that have
one, and on a few more beyond them. The potentials thus spread from each home to where they are of use.
"""

from __future__ import annotations

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.monitor import Clock, Monitor
from ...solve.lagrangian import Ascent, Tuning
from .problem import Problem
from .reach import Reach
from .relaxation import Band, Relaxation, first_multipliers

# The gap cannot close, so it is better to get most of the way soon.
_TUNING = Tuning(first_step=0.2, growth=1.3, patience=8, mixing=(0.01, 0.04), round_steps=25)
_ARCS_BEYOND = 3


class Climb:
    """`multipliers` are for the whole reach. `average` is how often each option has lately been taken."""

    def __init__(self, problem: Problem, reach: Reach, band: Band, price: float, start: Floats | None) -> None:
        self._problem, self._reach, self._band, self._price = problem, reach, band, price
        self.multipliers = first_multipliers(reach) if start is None else start
        self.step_size = _TUNING.first_step / (1 if start is None else 4)
        self.average = np.zeros(0)
        self._direction = np.zeros(0)

    def round(self, target: float, clock: Clock, monitor: Monitor) -> float:
        """Returns the bound that the multipliers now prove."""
        slots = self._slots()
        own = np.append(slots, np.arange(len(self._reach.slot_source), len(self.multipliers)))
        narrowed = self._reach.narrowed(slots)
        relaxation = Relaxation(self._problem, narrowed, self._band, self._price, self.multipliers[own])
        ascent = Ascent(relaxation, _TUNING, self.step_size)
        if len(self.average):
            ascent.average, ascent.direction = self.average, self._direction[own]
        ascent.direction = ascent.direction.astype(self.multipliers.dtype)
        ascent.round(target, target, clock, monitor)
        self.multipliers, self._direction = np.zeros_like(self.multipliers), np.zeros_like(self.multipliers)
        self.multipliers[own], self._direction[own] = ascent.multipliers, ascent.direction
        self.average, self.step_size = ascent.average, ascent.step_size
        return relaxation.proven(ascent.multipliers)

    def _slots(self) -> Ints:
        reach = self._reach
        count = len(reach.slot_source)
        is_kept = self.multipliers[: count + 1] > 0
        is_kept[reach.home] = True
        is_new = is_kept
        for _ in range(_ARCS_BEYOND):
            flows = reach.flows_from(np.flatnonzero(is_new[:count]))
            # The hair of slack is for arcs on a quickest way, whose delay is 0 but for rounding.
            flows = flows[self.multipliers.take(reach.arc_from.take(flows)) + 1e-6 >= reach.arc_delay.take(flows)]
            is_new = np.zeros_like(is_kept)
            is_new[reach.arc_to.take(flows)] = True
            is_new &= ~is_kept
            is_kept |= is_new
        return np.flatnonzero(is_kept[:count])


def mixed(reach: Reach, known: dict[float, Floats], price: float) -> Floats | None:
    """Multipliers for a new price, from those that are `known` for the prices on either side."""
    if not known:
        return None
    prices = sorted(known)
    # Free links need no potentials, but the hubs must still be paid for.
    low, below = 0.0, known[prices[0]].copy()
    below[: len(reach.slot_source)] = 0
    for high in prices:
        if price < high:
            return below + (known[high] - below) * float((price - low) / (high - low))
        low, below = high, known[high]
    return below
