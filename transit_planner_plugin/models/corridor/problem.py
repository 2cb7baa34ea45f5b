"""The corridor problem."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, label_rows, sums

# Chainage is true to about 0.01%, so a spacing at the very limit must not fail by that.
SPACING_SLACK = 2e-4


@dataclass(frozen=True)
class Modes:
    """The paper's v, V and S. The trunk is the faster."""

    access_kmh: float = 15.0
    trunk_kmh: float = 80.0
    stop_min: float = 40 / 60

    @property
    def gain_per_m(self) -> float:
        """k = 1/v − 1/V: the minutes that a metre on the trunk saves."""
        return 0.06 / self.access_kmh - 0.06 / self.trunk_kmh

    @property
    def detour_per_m(self) -> float:
        """2/v: the minutes lost for each metre that a station lies the wrong way."""
        return 0.12 / self.access_kmh

    @property
    def break_even_m(self) -> float:
        """S/k: over a shorter section the trunk is slower than the access mode."""
        return self.stop_min / self.gain_per_m

    def section_gain(self, spacing_m: Floats) -> Floats:
        """Equation (1), and 0 for a section that is too short to gain."""
        return np.maximum(self.gain_per_m * spacing_m - self.stop_min, 0)


@dataclass(frozen=True)
class Demand:
    """Trips between the sorted, distinct `zone_m`. A pair's `forward` trips go from its `low` to its `high` zone.

    `shortcut_m` is by how much the direct way between a pair's zones is shorter than the line.
    """

    zone_m: Floats
    low: Ints
    high: Ints
    forward: Floats
    backward: Floats
    shortcut_m: Floats | float = 0.0

    @classmethod
    def of(cls, origin_m: Floats, destination_m: Floats, volume: Floats) -> Demand:
        """Trips that start and end at one chainage are dropped: no layout helps them."""
        moving = (origin_m != destination_m) & (volume > 0)
        zone_m, zone = np.unique(np.concatenate([origin_m[moving], destination_m[moving]]), return_inverse=True)
        origin, destination = zone.reshape(2, -1)
        low, high = np.minimum(origin, destination), np.maximum(origin, destination)
        pair, first = label_rows(low, high)
        forward, backward = (sums(pair, volume[moving] * (origin == end), len(first)) for end in (low, high))
        return cls(zone_m, low[first], high[first], forward, backward)

    @cached_property
    def volume(self) -> Floats:
        return self.forward + self.backward

    @cached_property
    def low_m(self) -> Floats:
        return self.zone_m[self.low]

    @cached_property
    def high_m(self) -> Floats:
        return self.zone_m[self.high]

    @cached_property
    def length_m(self) -> Floats:
        return self.high_m - self.low_m


@dataclass(frozen=True)
class Problem:
    """`position_m` rises from 0 to the line's length; `cost_min`, `allowed` and `fixed` have an entry for each.

    Both ends are fixed, and fixed positions are allowed. `count` is the number of stations that are not fixed.
    The least spacing does not apply between two fixed stations.
    """

    position_m: Floats
    cost_min: Floats
    allowed: Bools
    fixed: Bools
    demand: Demand
    modes: Modes
    transfer_min: float = 0.0
    line_cost_min: float = 0.0
    least_spacing_m: float = 0.0
    most_spacing_m: float = np.inf
    count: int | None = None

    @cached_property
    def threshold_min(self) -> Floats:
        """What each pair must save along the line before it rides: the transfer cost, and what its shortcut saves."""
        shortcut_min = self.demand.shortcut_m * self.modes.detour_per_m / 2
        return np.full(len(self.demand.low), self.transfer_min) + shortcut_min

    def spacing_fits(self, start: Ints, end: Ints) -> Bools:
        spacing = self.position_m[end] - self.position_m[start]
        long_enough = (spacing >= self.least_spacing_m * (1 - SPACING_SLACK)) | (self.fixed[start] & self.fixed[end])
        return long_enough & (spacing <= self.most_spacing_m * (1 + SPACING_SLACK))

    def permits(self, layout: Ints) -> bool:
        fixed = int(self.fixed.sum())
        return bool(
            (layout[1:] > layout[:-1]).all()
            and self.allowed[layout].all()
            and self.fixed[layout].sum() == fixed
            and self.count in (None, len(layout) - fixed)
            and self.spacing_fits(layout[:-1], layout[1:]).all()
        )
