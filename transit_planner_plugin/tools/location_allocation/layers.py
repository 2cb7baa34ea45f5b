"""A location-allocation plan as output rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Bools, Floats, Ints, ratio, sums
from ...core.monitor import Monitor
from ...core.table import Table
from ...core.text import tr
from ...declare.results import Rows
from ...formats.ids import id_text
from ...models.siting.evaluation import Evaluation
from ...models.siting.frontier import Point
from ...models.siting.problem import UNSERVED
from ...planning.colours import district_colours
from .case import Case


def site_colours(case: Case, is_open: Bools, plan: Evaluation) -> Ints:
    places = case.demand.places
    return district_colours(places.xy[places.row], plan.site, np.flatnonzero(is_open), len(is_open))


def site_travel(plan: Evaluation) -> tuple[Floats, Floats]:
    """Each site's mean and greatest travel cost, or NaN if nobody goes there."""
    rows, count = np.flatnonzero(plan.served > 0), len(plan.load)
    people, longest = sums(plan.site[rows], plan.served[rows], count), np.full(count, np.nan)
    np.fmax.at(longest, plan.site[rows], plan.travel[rows])
    return ratio(sums(plan.site[rows], plan.served[rows] * plan.travel[rows], count), people), longest


def chosen_rows(case: Case, is_open: Bools, plan: Evaluation, **more: Any) -> Rows:
    sites, capacity = np.flatnonzero(is_open), case.problem.capacity
    mean, longest = site_travel(plan)
    return case.sites.rows(
        sites[np.argsort(-plan.load[sites], kind="stable")],
        load=plan.load,
        capacity=np.full(len(is_open), np.nan) if capacity is None else capacity,
        mean_cost=mean,
        max_cost=longest,
        colour=site_colours(case, is_open, plan),
        **more,
    )


def _shared_columns(case: Case, is_open: Bools, plan: Evaluation) -> dict[str, Any]:
    return {
        "demand_id": np.array(case.demand.places.ids, dtype=object),
        "weight": case.demand.weight,
        "site_id": np.array([*case.sites.places.ids, None], dtype=object)[plan.site],
        "cost": plan.travel,
        "colour": np.append(site_colours(case, is_open, plan), np.nan)[plan.site],
    }


def allocation_rows(case: Case, is_open: Bools, plan: Evaluation) -> Rows:
    places, problem = case.demand.places, case.problem
    nearest = problem.closest(is_open)[1][0]
    reasons = (
        (plan.site != UNSERVED, None),
        (case.travel.in_barrier(places), tr("It lies inside a barrier.")),
        (~case.travel.usable(places), tr("It was left out: it has no geometry, or is too far from the network.")),
        (np.isinf(nearest), tr("It can reach no open site.")),
        (nearest > problem.cutoff, tr("Its nearest open site is beyond the cutoff.")),
        (np.isfinite(nearest), tr("No open site within reach has room for it.")),
    )
    reason = np.array([text for _, text in reasons], dtype=object)[np.argmax([holds for holds, _ in reasons], axis=0)]
    columns = {**_shared_columns(case, is_open, plan), "served": plan.served, "nearest": nearest, "reason": reason}
    order = np.argsort(places.row)
    ordered = {name: values[order] for name, values in columns.items()}
    return Rows(ordered, places.points(order), places.table, places.row[order])


def path_rows(case: Case, is_open: Bools, plan: Evaluation, from_site: bool, source: Table, monitor: Monitor) -> Rows:
    rows = np.flatnonzero((plan.site != UNSERVED) & (case.demand.weight > 0))
    home, site = (case.demand.places, rows), (case.sites.places, plan.site[rows])
    lines = case.travel.lines(*site, *home, monitor) if from_site else case.travel.lines(*home, *site, monitor)
    return Rows({name: values[rows] for name, values in _shared_columns(case, is_open, plan).items()}, lines, source)


def frontier_rows(case: Case, points: Sequence[Point]) -> Rows:
    names = ("count", "objective", "bound", "gap_pct", "status", "served", "mean_cost", "max_cost", "cost")
    choice = case.problem.choice

    def ids(sites: Bools) -> str:
        return ", ".join(id_text(case.sites.places.ids[site]) for site in np.flatnonzero(sites))

    rows: list[tuple[Any, ...]] = []
    for point in points:
        solution, plan = point.solution, point.evaluation
        if solution is None or plan is None:
            rows.append((point.count, None, None, None, "no plan", *[None] * 5, point.closed, None))
            continue
        is_open = solution.plan.is_open
        sites = (ids(is_open & choice.is_new), point.closed, ids(~is_open & choice.is_closable))
        proof = (plan.objective, solution.bound, solution.gap_pct, solution.status)
        service = (plan.served.sum(), plan.mean_travel, plan.longest_travel)
        cost = plan.cost if case.sites.settings.cost_field else None
        rows.append((point.count, *proof, *service, cost, *sites))
    return Rows({name: [row[n] for row in rows] for n, name in enumerate((*names, "site_ids", "closed", "closed_ids"))})
