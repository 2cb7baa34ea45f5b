"""The depot problem, and the value of any plan.

A plan is an array with each site's opening period. The number of periods stands for never.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Bools, Floats, Ints, sums
from ..sites import Status


@dataclass(frozen=True)
class Problem:
    """Building and yearly upkeep are per site, at today's prices; `discount` and `growth` are shares a year.

    `failures` has shape (periods, assets). `response_h` has shape (sites, assets): the hours from a failure to its
    repair, or inf. A failure costs `loss_rate` × response². Existing and required sites are open from the start,
    and existing ones are not built and do not count towards `most_new`.
    """

    failures: Floats
    loss_rate: Floats
    response_h: Floats
    building: Floats
    upkeep: Floats
    status: Ints
    period_years: float
    discount: float = 0.0
    growth: float = 0.0
    most_new: int | None = None
    longest_h: float = math.inf

    @property
    def periods(self) -> int:
        return len(self.failures)

    @property
    def years(self) -> Floats:
        """When each period starts."""
        return self.period_years * np.arange(self.periods)

    @property
    def present_value(self) -> Floats:
        return (1 + self.discount) ** -self.years

    @property
    def prices(self) -> Floats:
        """What building and upkeep cost in each period, relative to today."""
        return (1 + self.growth) ** self.years

    @property
    def is_new(self) -> Bools:
        return (self.status == Status.CANDIDATE) | (self.status == Status.REQUIRED)

    @property
    def in_reach(self) -> Bools:
        """Shape (sites, assets): whether the site may serve the asset."""
        return np.isfinite(self.response_h) & (self.response_h <= self.longest_h * (1 + 1e-9))

    def opening_costs(self) -> Floats:
        """Shape (sites, periods + 1): the present cost of a depot by its opening period; the last is never."""
        weight = np.append(self.present_value * self.prices, 0.0)
        remaining_years = self.period_years * np.cumsum(weight[::-1])[::-1]
        return np.outer(self.building * self.is_new, weight) + np.outer(self.upkeep, remaining_years)


@dataclass(frozen=True)
class Evaluation:
    """`depot`, `response_h` and `loss` have shape (periods, assets); `building` and `upkeep` an entry per period.

    Money is as paid in its period. `present_value` discounts it.
    """

    depot: Ints
    response_h: Floats
    loss: Floats
    building: Floats
    upkeep: Floats
    depots: Ints
    present_value: Floats

    @property
    def parts(self) -> tuple[float, float, float]:
        """The discounted users' loss, building and upkeep."""
        loss, building, upkeep = (
            float((self.present_value * part).sum()) for part in (self.loss.sum(axis=1), self.building, self.upkeep)
        )
        return loss, building, upkeep

    @property
    def cost(self) -> float:
        return sum(self.parts)


def evaluate(problem: Problem, plan: Ints) -> Evaluation:
    """Each asset is served by its quickest open depot. Raises ValueError if one has none."""
    periods, assets = problem.failures.shape
    opened = np.flatnonzero(plan < periods)
    depot, response_h = np.zeros((periods, assets), dtype=np.int32), np.full((periods, assets), np.inf)
    for site in opened[np.argsort(plan[opened], kind="stable")]:
        nearer = problem.response_h[site] < response_h[plan[site]]
        depot[plan[site] :, nearer] = site
        response_h[plan[site] :, nearer] = problem.response_h[site, nearer]
    if np.isinf(response_h[0]).any():
        raise ValueError("the plan leaves an asset without a depot")

    def per_period(values: Floats) -> Floats:
        return sums(plan[opened], values[opened], periods)

    return Evaluation(
        depot,
        response_h,
        problem.failures * problem.loss_rate * response_h**2,
        problem.prices * per_period(problem.building * problem.is_new),
        problem.prices * problem.period_years * np.cumsum(per_period(problem.upkeep)),
        np.cumsum(np.bincount(plan[opened], minlength=periods)),
        problem.present_value,
    )
