"""The location-allocation problem, and the evaluator that values any plan for it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, sums
from ...errors import PlannerError
from ..sites import Choice, Status
from .goals import Decay, Goal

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

    @cached_property
    def nearest(self) -> Floats:
        """Each demand's least cost to a site that may open."""
        return self.travel.min(axis=1, initial=np.inf, where=self.choice.status != Status.EXCLUDED)

    def pull(self, rows: Ints | slice, sites: Ints) -> Floats:
        """Shape (rows, sites): how strongly each site draws each demand in Huff's model."""
        pull = self.falloff.share(self.travel[rows][:, sites], self.cutoff)
        return pull if self.appeal is None else pull * self.appeal[sites]


@dataclass(frozen=True)
class Plan:
    """With capacities, `site` says where each demand goes, or UNSERVED. Without, all go to their nearest."""

    is_open: Bools
    site: Ints | None = None


@dataclass(frozen=True)
class Evaluation:
    """Per demand: its `site`, the `travel` to it (inf if unserved) and the people `served`. `load` is per site.

    Under MOST_SHARE people spread over all sites, and `site` is the open one that draws them most.
    """

    objective: float
    site: Ints
    travel: Floats
    served: Floats
    load: Floats
    new_sites: int
    cost: float

    @property
    def mean_travel(self) -> float | None:
        """Of the people who are served; None if there are none."""
        rows = self.served > 0
        return float(np.average(self.travel[rows], weights=self.served[rows])) if rows.any() else None

    @property
    def longest_travel(self) -> float | None:
        return float(self.travel[self.served > 0].max()) if self.served.any() else None


def evaluate(problem: Problem, plan: Plan) -> Evaluation:
    goal, weight, rows = problem.goal, problem.weight, np.arange(len(problem.weight))
    sites = np.flatnonzero(plan.is_open)
    if plan.site is not None:
        site = plan.site
    elif len(sites) == 0:
        site = np.full(len(rows), UNSERVED)
    else:
        site = sites[
            (-problem.pull(rows, sites) if goal is Goal.MOST_SHARE else problem.travel[:, sites]).argmin(axis=1)
        ]
    travel = np.where(site == UNSERVED, np.inf, problem.travel[rows, site])
    reached = np.isfinite(travel) & (travel <= problem.cutoff)
    site, travel = np.where(reached, site, UNSERVED), np.where(reached, travel, np.inf)

    served = weight * (problem.falloff.share(travel, problem.cutoff) if goal is Goal.MOST_ATTENDANCE else reached)
    load = sums(site[reached], served[reached], len(plan.is_open))
    if goal is Goal.MOST_SHARE:
        pull = problem.pull(rows, sites)
        whole = pull.sum(axis=1) + (0 if problem.rivalry is None else problem.rivalry)
        visits = weight[:, None] * (pull / np.where(whole > 0, whole, 1.0)[:, None])
        served, load[sites] = visits.sum(axis=1), visits.sum(axis=0)

    new = plan.is_open & problem.choice.is_new
    cost, total = float(problem.choice.cost[new].sum()), float((weight[reached] * travel[reached]).sum())
    objectives = {
        Goal.LEAST_COST: total,
        Goal.LEAST_WITH_SITE_COSTS: problem.travel_price * total + cost,
        Goal.FEWEST_SITES: float(new.sum()),
        Goal.LEAST_WORST: float(travel[reached & (weight > 0)].max(initial=0.0)),
    }
    return Evaluation(objectives.get(goal, float(served.sum())), site, travel, served, load, int(new.sum()), cost)
