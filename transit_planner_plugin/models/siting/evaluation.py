"""The evaluator that values any location-allocation plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from .goals import Goal
from .problem import UNSERVED, Plan, Problem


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
    rows, sites = np.arange(len(problem.weight)), np.flatnonzero(plan.is_open)
    site = plan.site
    if site is None and problem.goal is Goal.MOST_SHARE and len(sites):
        site = sites[problem.pull(slice(None), sites).argmax(axis=1)]
    if site is None:
        (site,), (travel,) = problem.closest(plan.is_open)
    else:
        travel = np.where(site == UNSERVED, np.inf, problem.travel[rows, site])
    return evaluate_trips(problem, plan.is_open, site, travel)


def evaluate_trips(problem: Problem, is_open: Bools, site: Ints, travel: Floats) -> Evaluation:
    """For a plan in which each demand's site, and the travel to it, are known."""
    goal, weight, sites = problem.goal, problem.weight, np.flatnonzero(is_open)
    reached = np.isfinite(travel) & (travel <= problem.cutoff)
    site, travel = np.where(reached, site, UNSERVED), np.where(reached, travel, np.inf)

    served = weight * (problem.falloff.share(travel, problem.cutoff) if goal is Goal.MOST_ATTENDANCE else reached)
    load = sums(site[reached], served[reached], len(is_open))
    if goal is Goal.MOST_SHARE:
        pull = problem.pull(slice(None), sites)
        whole = pull.sum(axis=1) + (0 if problem.rivalry is None else problem.rivalry)
        visits = weight[:, None] * (pull / np.where(whole > 0, whole, 1.0)[:, None])
        served, load[sites] = visits.sum(axis=1), visits.sum(axis=0)

    new = is_open & problem.choice.is_new
    cost, total = float(problem.choice.cost[new].sum()), float((weight[reached] * travel[reached]).sum())
    paid = new | (is_open & problem.choice.is_closable)  # keeping a site that could close is a choice too
    objectives = {
        Goal.LEAST_COST: total,
        Goal.LEAST_WITH_SITE_COSTS: problem.travel_price * total + float(problem.choice.cost[paid].sum()),
        Goal.FEWEST_SITES: float(paid.sum()),
        Goal.LEAST_WORST: float(travel[reached & (weight > 0)].max(initial=0.0)),
    }
    return Evaluation(objectives.get(goal, float(served.sum())), site, travel, served, load, int(new.sum()), cost)
