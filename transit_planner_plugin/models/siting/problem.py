"""The location-allocation problem, and a plan for it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ..sites import Choice, Status
from .goals import Decay, Goal
from .near import NearTravel
from .ranking import cheapest_of

UNSERVED = -1


class DemandError(PlannerError):
    """The demand in `row` makes the problem impossible."""

    def __init__(self, message: str, row: int) -> None:
        super().__init__(message)
        self.row = row


@dataclass(frozen=True)
class Falloff:
    """The share of people who still come at a travel cost c; none come from beyond the cutoff.

    Linear: 1 − c/cutoff. Power: (scale/c)^power, and 1 within the scale. Exponential: exp(−c/scale).
    """

    decay: Decay = Decay.POWER
    scale: float = 1.0
    power: float = 2.0

    def share(self, travel: Floats, cutoff: float) -> Floats:
        within = np.isfinite(travel) & (travel <= cutoff)
        cost = np.where(within, travel, 0.0)
        if self.decay is Decay.LINEAR:
            return within * (1 - cost / cutoff)
        if self.decay is Decay.POWER:
            return within * np.maximum(cost / self.scale, 1.0) ** -self.power
        return within * np.exp(-cost / self.scale)


@dataclass(frozen=True)
class Problem:
    """`travel` has shape (demand, sites), with inf where there is no way. Demand that no site can reach is ignored.

    `capacity` and `appeal` have an entry per site; a capacity of inf is no limit. `rivalry` is the competitors'
    pull on each demand. `share` is how much of the demand FEWEST_SITES must cover, and `travel_price` turns
    weight × travel into the money of the site costs. `unit` names the unit of travel, for messages.

    A problem with too many pairs to hold has them in `near`, and a `travel` without columns.
    """

    goal: Goal
    weight: Floats
    travel: Floats
    choice: Choice
    cutoff: float = math.inf
    capacity: Floats | None = None
    share: float = 1.0
    travel_price: float = 1.0
    falloff: Falloff = Falloff()
    appeal: Floats | None = None
    rivalry: Floats | None = None
    unit: str = "m"
    near: NearTravel | None = None

    @cached_property
    def nearest(self) -> Floats:
        """Each demand's least cost to a site that may open."""
        allowed = self.choice.status != Status.EXCLUDED
        if self.near is not None:
            return self.near.closest(allowed, 1)[1][0]
        return self.travel.min(axis=1, initial=np.inf, where=allowed)

    def closest(self, is_open: Bools, count: int = 1) -> tuple[Ints, Floats]:
        """Shape (count, demand): the nearest open sites and the travel to them; UNSERVED and inf after the last."""
        if self.near is not None:
            return self.near.closest(is_open, count)
        sites = np.flatnonzero(is_open)
        return cheapest_of(self.travel.take(sites, axis=1).astype(float, copy=False), sites, count)

    def pull(self, rows: Ints | slice, sites: Ints) -> Floats:
        """Shape (rows, sites): how strongly each site draws each demand in Huff's model."""
        pull = self.falloff.share(self.travel[rows][:, sites], self.cutoff)
        return pull if self.appeal is None else pull * self.appeal[sites]


@dataclass(frozen=True)
class Plan:
    """With capacities, `site` says where each demand goes, or UNSERVED. Without, all go to their nearest."""

    is_open: Bools
    site: Ints | None = None
