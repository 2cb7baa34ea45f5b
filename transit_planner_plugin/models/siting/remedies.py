"""Saying why a location-allocation problem has no plan, and what would work."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats
from ...core.errors import PlannerError
from ...core.monitor import Clock
from ...core.text import exact, number, sentences, tr
from ...solve.lagrangian import FREE
from ..sites import Choice, Status
from .problem import DemandError, Problem
from .program import site_program
from .reach import Covering, least_radius
from .search import Run, any_plan

_SEARCH_S = 5.0


class NoPlanError(PlannerError):
    def __init__(self, proven: bool) -> None:
        super().__init__(
            tr("No plan serves the demand within these limits.")
            if proven
            else tr(
                "No plan that serves the demand within these limits was found in time. "
                "A longer time limit may find one."
            )
        )


def rounded_up(value: float) -> str:
    """A limit to type in: at most two decimals, and not below the value."""
    return exact(math.ceil(100 * value * (1 - 1e-12)) / 100)


def check_each_demand(problem: Problem) -> None:
    """Raise PlannerError if no choice of sites could serve the share of demand that must be served."""
    nearest, weight = problem.nearest, problem.weight
    order = np.argsort(nearest, kind="stable")
    needed = (
        order[-1]
        if problem.share >= 1
        else order[np.searchsorted(np.cumsum(weight[order]), problem.share * weight.sum() * (1 - 1e-12))]
    )
    if nearest[needed] > problem.cutoff:
        message = tr(
            "Its nearest site is {cost} {unit} away, beyond the cutoff of {cutoff}. Places beyond the cutoff: {count}. "
            "A cutoff of at least {cost} {unit} is needed; or add sites, or cover a smaller share.",
            cost=rounded_up(nearest[needed]),
            cutoff=exact(problem.cutoff),
            unit=problem.unit,
            count=number(int((nearest > problem.cutoff).sum())),
        )
        raise DemandError(message, int(needed))
    if problem.capacity is None:
        return
    capacity: Floats = np.where(problem.choice.status == Status.EXCLUDED, 0, problem.capacity)
    if capacity.sum() < problem.share * weight.sum() * (1 - 1e-12):
        raise PlannerError(
            tr(
                "All sites together have a capacity of {capacity}, but {demand} must be served. "
                "The shortfall is {shortfall}. Raise the capacities, or add sites.",
                shortfall=rounded_up(problem.share * weight.sum() - capacity.sum()),
                capacity=exact(capacity.sum()),
                demand=rounded_up(problem.share * weight.sum()),
            )
        )
    reached = np.isfinite(problem.travel) & (problem.travel <= problem.cutoff)
    largest = np.broadcast_to(capacity, reached.shape).max(axis=1, initial=0, where=reached)
    if problem.share >= 1 and (weight > largest).any():
        row = int(np.argmax(weight - largest))
        message = tr(
            "Its demand of {demand} must go to one site, but the largest that it can reach has a capacity of "
            "{capacity}. "
            "Raise that to {demand}, or split the feature.",
            demand=rounded_up(weight[row]),
            capacity=exact(largest[row]),
        )
        raise DemandError(message, row)


def _most_capacity(capacity: Floats, choice: Choice, run: Run) -> float:
    """A capacity that no sites within the limits exceed together."""
    fixed = choice.fixed()
    certain = float(capacity[fixed == 1].sum())
    if not (fixed == FREE).any():
        return certain
    return -run.mip(site_program(choice, fixed, -capacity[fixed == FREE], [], -certain), 0).bound


def _shortfall(problem: Problem, choice: Choice, run: Run) -> str:
    """What the capacities lack, if they are the cause."""
    if problem.capacity is None:
        return ""
    demand = problem.share * float(problem.weight.sum())
    most = round(_most_capacity(np.minimum(problem.capacity, demand), choice, run.part(0.3)), 6)
    if most < demand * (1 - 1e-9):
        return tr(
            "Capacity is the cause: within these limits the sites hold at most {capacity}, but {demand} must be "
            "served. The shortfall is {shortfall}.",
            capacity=exact(most),
            demand=rounded_up(demand),
            shortfall=rounded_up(demand - most),
        )
    part = run.part(0.5)
    unlimited = Covering(problem.travel, problem.weight, None, problem.cutoff, problem.share, part)
    plan = unlimited.find(choice, part).plan
    if plan is None:
        return ""
    limited = Covering(problem.travel, problem.weight, problem.capacity, problem.cutoff, problem.share, part)
    return tr(
        "Capacity is the cause: the sites have room enough in all, but not within reach of everyone, or not for whole "
        "features. The best attempt left {shortfall} without a place.",
        shortfall=rounded_up(max(demand - limited.most_served(plan.is_open, choice, part), 0)),
    )


def with_remedies(error: NoPlanError, problem: Problem, run: Run) -> PlannerError:
    """The error, with limits for which a plan was really found."""
    if problem.near is not None:
        return PlannerError(sentences(str(error), tr("Allow more sites, or raise the cutoff.")))
    asked = problem.choice
    choice = asked.plain()
    travel = problem.travel
    weight = problem.weight
    run = replace(run, clock=Clock(_SEARCH_S), monitor=run.monitor.silent())
    if choice.rules is not None:
        any_plan(choice, run)
    advice = list(filter(None, (str(error), _shortfall(problem, choice, run))))
    # With closable sites, the remedy is to close fewer: as few sites as will do, of either kind.
    unlimited = replace(asked, count=None, budget=None, close_count=None, saving=None).plain()
    covering = Covering(travel, weight, problem.capacity, problem.cutoff, problem.share, run)
    plan = covering.fewest(unlimited, run.part(0.6)).plan
    if plan is None:
        advice.append(
            tr("None was found with every site open either. Raise the capacities or the cutoff, or add sites.")
        )
    elif asked.is_closable.any():
        advice.append(
            tr(
                "It would work with {closed} closed and {count} new.",
                closed=number(int((asked.is_closable & ~plan.is_open).sum())),
                count=number(int((asked.is_new & plan.is_open).sum())),
            )
        )
    else:
        new = plan.is_open & choice.is_new
        values = {"count": number(int(new.sum())), "budget": rounded_up(choice.cost[new].sum())}
        advice.append(
            tr("It would work with this many new sites: {count}.", **values)
            if choice.budget is None
            else tr("It would work with a budget of {budget} and this many new sites: {count}.", **values)
        )
    if problem.share >= 1 and math.isfinite(problem.cutoff):
        wider = Covering(travel, weight, problem.capacity, math.inf, 1.0, run).find(choice, run).plan
        if wider is not None:
            wider = least_radius(travel, weight, problem.capacity, choice, wider, run)[0]
            trips = (
                travel[:, wider.is_open].min(axis=1)
                if wider.site is None
                else travel[np.arange(len(weight)), wider.site]
            )
            advice.append(
                tr(
                    "With the present limits, a cutoff of {cutoff} {unit} would work.",
                    unit=problem.unit,
                    cutoff=rounded_up(trips.max()),
                )
            )
    if not np.isfinite(travel[:, choice.status != Status.EXCLUDED]).all():
        advice.append(
            tr("Some places reach only some of the sites: a separate piece of the network needs a site of its own.")
        )
    return PlannerError(sentences(*advice))
