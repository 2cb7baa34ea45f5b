"""A depot plan as output rows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ...core.arrays import Ints, ratio, run_starts
from ...declare.results import Rows
from ...models.depots.evaluation import Evaluation
from ...models.depots.stock import base_stock, busiest_year
from .case import Case
from .settings import Settings


def depot_rows(case: Case, plan: Ints, evaluation: Evaluation, settings: Settings) -> Rows:
    opened = np.flatnonzero(plan < case.problem.periods)
    served, dates = np.bincount(evaluation.depot[-1], minlength=len(plan)), np.array(case.dates)
    failures = busiest_year(case.problem, plan, evaluation)
    rows = case.sites.rows(
        opened[np.lexsort((-served[opened], plan[opened]))],
        open_period=plan,
        open_date=dates[plan],
        end_date=dates[np.full(len(plan), -1)],
        assets=served,
        total_cost=case.problem.opening_costs()[np.arange(len(plan)), plan],
        failures_per_year=failures,
        stock=base_stock(failures, settings.lead_days / 365.25, settings.service_level_pct / 100),
    )
    return replace(rows, source=case.assets.places.table, source_rows=None) if case.on_grid else rows


def loss_rows(case: Case, evaluation: Evaluation) -> Rows:
    places = case.assets.places
    columns = {
        "asset_id": [places.ids[asset] for asset in case.served],
        "failures": case.problem.failures.sum(axis=0),
        "loss": (evaluation.present_value[:, None] * evaluation.loss).sum(axis=0),
        "first_min": 60 * evaluation.response_h[0],
        "last_min": 60 * evaluation.response_h[-1],
    }
    return Rows(columns, shapely.points(case.assets.xy[case.served]), places.table, places.row[case.served])


def allocation_rows(case: Case, evaluation: Evaluation) -> Rows:
    """A row for each stretch of periods in which an asset keeps its depot."""
    periods, assets = evaluation.depot.shape
    first = np.flatnonzero(run_starts(np.repeat(np.arange(assets), periods), evaluation.depot.T.ravel()))
    asset, start = np.divmod(first, periods)
    stop = start + np.diff(first, append=periods * assets)
    depot, dates, sites = evaluation.depot[start, asset], np.array(case.dates), case.sites.places
    columns = {
        "asset_id": [case.assets.places.ids[place] for place in case.served[asset]],
        "site_id": [sites.ids[site] for site in depot],
        "from_period": start,
        "to_period": stop - 1,
        "start_date": dates[start],
        "end_date": dates[stop],
        "final": (stop == periods).astype(int),
        "response_min": 60 * evaluation.response_h[start, asset],
        "failures": np.add.reduceat(case.problem.failures.T.ravel(), first),
        "loss": np.add.reduceat((evaluation.loss.T * evaluation.present_value).ravel(), first),
    }
    ends = np.stack([case.assets.xy[case.served[asset]], sites.xy[sites.row[depot]]], axis=1)
    return Rows(columns, np.asarray(shapely.linestrings(ends)), case.assets.places.table)


def timeline_rows(case: Case, evaluation: Evaluation) -> Rows:
    failures, loss = case.problem.failures.sum(axis=1), evaluation.loss.sum(axis=1)
    hours = (case.problem.failures * evaluation.response_h).sum(axis=1)
    total = loss + evaluation.building + evaluation.upkeep
    return Rows(
        {
            "period": np.arange(len(total)),
            "start_date": case.dates[:-1],
            "end_date": case.dates[1:],
            "depots": evaluation.depots,
            "failures": failures,
            "mean_min": ratio(60 * hours, failures),
            "worst_min": 60 * evaluation.response_h.max(axis=1),
            "loss": loss,
            "building": evaluation.building,
            "upkeep": evaluation.upkeep,
            "total": total,
            "discounted": total * evaluation.present_value,
        }
    )
