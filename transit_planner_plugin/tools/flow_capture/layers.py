"""A flow-capture plan as output rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ...core.arrays import Bools, Floats, ratio
from ...core.monitor import Monitor
from ...declare.results import Rows
from ...formats.ids import id_text
from ...models.flow_capture.evaluation import Evaluation
from ...models.flow_capture.frontier import Point
from ...models.flow_capture.problem import Problem
from ...network.segments import NO_LINK
from ...planning.sites import Sites
from .flows import Flows


def chosen_rows(
    sites: Sites, problem: Problem, plan: Bools, evaluation: Evaluation, swaps: Mapping[int, tuple[int, float]]
) -> Rows:
    chosen = np.flatnonzero(plan)
    order = chosen[np.argsort(-evaluation.only_here[chosen], kind="stable")]
    swap_id = np.full(len(plan), None)
    swap_loss = np.full(len(plan), np.nan)
    for site, (other, loss) in swaps.items():
        swap_id[site] = sites.places.ids[other]
        swap_loss[site] = loss
    return sites.rows(
        order, flow_alone=problem.alone(), flow_only=evaluation.only_here, swap_id=swap_id, swap_loss=swap_loss
    )


def site_rows(sites: Sites, problem: Problem, plan: Bools, usable: Bools) -> Rows:
    alone = np.where(usable, problem.alone(), np.nan)
    per_cost = alone / np.where(sites.cost > 0, sites.cost, np.nan)
    order = np.argsort(-alone, kind="stable")[: int(usable.sum())]
    return sites.rows(
        order,
        chosen=plan.astype(int),
        flow_alone=alone,
        rank=_ranks(alone),
        per_cost=per_cost,
        cost_rank=_ranks(per_cost),
    )


def _ranks(values: Floats) -> Floats:
    """1 for the largest; equal values share a rank, and NaN has none."""
    keys = -values.astype(np.float32)  # sums that differ only by rounding are equal
    return np.where(np.isnan(values), np.nan, np.searchsorted(np.sort(keys), keys) + 1)


def flow_rows(flows: Flows, evaluation: Evaluation, monitor: Monitor) -> Rows:
    routes, graph = flows.routes, flows.routes.graph
    shares = np.column_stack([evaluation.share, 1 - evaluation.share])
    loads = routes.loads(flows.volume[:, None] * shares, monitor)
    edges = np.flatnonzero((graph.link != NO_LINK) & ((loads.sum(axis=1) > 0) | (not routes.observed)))
    starts = graph.stretch_starts(edges, *loads[edges].astype(np.float32).T)
    line, first = np.cumsum(starts) - 1, edges[starts]
    captured, missed = loads[first].T
    flow = captured + missed
    columns = {
        "feature_id": [routes.lines.feature_ids[row] for row in graph.link[first]],
        "length_m": np.bincount(line, graph.length_m[edges]),
        "flow": flow,
        "captured": captured,
        "missed": missed,
        "share_pct": ratio(100 * captured, flow),
    }
    return Rows(columns, graph.lines(edges, line), routes.lines, None if routes.observed else graph.link[first])


def frontier_rows(points: Sequence[Point], sites: Sites, total: float) -> Rows:
    def ids(point: Point) -> str:
        new = np.flatnonzero(point.solution.plan & point.choice.is_new)
        return ", ".join(id_text(sites.places.ids[site]) for site in new)

    return Rows(
        {
            "rule": ["count" if p.choice.budget is None else "budget" for p in points],
            "limit": [p.choice.count if p.choice.budget is None else p.choice.budget for p in points],
            "count": [p.evaluation.new_sites for p in points],
            "cost": [p.evaluation.cost if sites.settings.cost_field else None for p in points],
            "captured": [p.evaluation.captured for p in points],
            "share_pct": [100 * p.evaluation.captured / total for p in points],
            "bound": [p.solution.bound for p in points],
            "gap_pct": [p.solution.gap_pct for p in points],
            "status": [p.solution.status for p in points],
            "site_ids": [ids(p) for p in points],
        }
    )
