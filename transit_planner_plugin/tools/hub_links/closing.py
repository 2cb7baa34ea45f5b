"""Hubs that may close. To the model each is a candidate, at the daily cost that closing it would save."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Ints
from ...core.errors import PlannerError
from ...core.record import Record
from ...core.text import number, tr
from ...models.hub_links.problem import Problem
from ...models.sites import Choice, Status
from ...planning.demand import Demand
from ...planning.hubs.sites import read_hub_sites
from ...planning.site_changes import check_closing_costs, joined, read_today
from ...planning.sites import Sites
from .settings import Inputs, Settings


def _possible_and_todays(inputs: Inputs, demand: Demand, settings: Settings, record: Record) -> Sites:
    today = None
    if inputs.existing is not None:
        today = read_today(
            inputs.existing, settings.sites, replace(settings.today, close_count=settings.close_count), record
        )
        if not (today.settings.cost_field or settings.sites.cost_field):
            today = replace(today, cost=np.full(len(today.places), float(settings.hub_cost)))
        if inputs.candidates is None and settings.close_count is not None:
            return today
    sites = read_hub_sites(inputs.candidates, demand, settings.sites, settings.hub_cost, record, closable=True)
    return sites if today is None else joined(sites, today, record)


def read_hubs(inputs: Inputs, demand: Demand, settings: Settings, record: Record) -> Sites:
    sites = _possible_and_todays(inputs, demand, settings, record)
    status = sites.status
    if settings.close_count and Status.CLOSABLE not in status:
        raise PlannerError(tr("No site may close. Choose the layer of today's sites, or mark some as closable."))
    if settings.close_count is not None:
        required = np.flatnonzero(status == Status.REQUIRED)
        if len(required):
            problem = tr("With a number of hubs to close, no new hub opens. Mark this one as existing.")
            raise sites.places.table.error(problem, sites.places.row[required[0]])
        status = np.where(status == Status.CANDIDATE, Status.EXCLUDED, status)
    elif settings.count is not None and Status.CLOSABLE in status:
        record.warn(tr("With a number of new hubs, the closable ones stay open. Clear it to let them close."))
        status = np.where(status == Status.CLOSABLE, Status.EXISTING, status)
    check_closing_costs(sites, status == Status.CLOSABLE)
    return replace(sites, status=status, cost=np.where(status == Status.EXISTING, 0.0, sites.cost))


def model_limits(status: Ints, settings: Settings, record: Record) -> tuple[Ints, tuple[int, float]]:
    """The statuses as the model knows them, and the fewest and most hubs that it may choose."""
    closable = status == Status.CLOSABLE
    if closable.any():
        record.assume(tr("A closable hub that stays open costs as much as a new one would there, also in the budget."))
    counts = settings.counts
    if settings.close_count is not None:
        kept = Choice(np.zeros(len(status)), status, 0, close_count=settings.close_count).plain().most_sites
        counts = kept, kept
        record.assume(tr("The number of sites that close is exactly {count}.", count=number(settings.close_count)))
    return np.where(closable, Status.CANDIDATE, status), counts


def check_kept(problem: Problem, close_count: int) -> None:
    lacking = int((problem.cheapest_hubs() & problem.is_new).sum() - problem.counts[1])
    if lacking > 0:
        raise PlannerError(
            tr(
                "With {count} closed, some residents could reach no hub. Close at most {most}.",
                count=number(close_count),
                most=number(close_count - lacking),
            )
        )
