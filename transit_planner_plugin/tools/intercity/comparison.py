"""Trips by mode side by side: surveyed, modelled for today, and with the plan."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints, label_rows, sums
from ...models.intercity.evaluation import Evaluation
from .case import Case
from .survey import Fitted

LARGEST_PAIRS = 20


@dataclass(frozen=True)
class Comparison:
    """Trips of shape (pairs, kinds), both ways together, the largest pair first.

    `surveyed`, `by_constants` and `modelled` are at the survey's demand, and `before` and `after` at the plan's.
    Only `by_constants` lacks the pairs' own corrections, so it is the test of the model.
    """

    fitted: Fitted
    ends: Ints
    surveyed: Floats
    by_constants: Floats
    modelled: Floats
    before: Floats
    after: Floats

    def split_error(self, trips: Floats) -> float:
        return float(100 * abs(mode_shares(trips.sum(axis=0)) - mode_shares(self.surveyed.sum(axis=0))).max())

    def wrong_pct(self, trips: Floats) -> Floats:
        """The share of each pair's trips that would have to change mode to match the survey."""
        return 50 * abs(mode_shares(trips) - mode_shares(self.surveyed)).sum(axis=1)

    def pair_error(self, trips: Floats) -> float:
        return float(
            np.average(self.wrong_pct(trips)[:LARGEST_PAIRS], weights=self.surveyed[:LARGEST_PAIRS].sum(axis=1))
        )


def mode_shares(trips: Floats) -> Floats:
    return trips / np.maximum(trips.sum(axis=-1, keepdims=True), 1e-300)


def compare(case: Case, fitted: Fitted, modelled: Evaluation, today: Evaluation, plan: Evaluation) -> Comparison:
    ends = np.sort(np.column_stack([fitted.origin, fitted.destination]), axis=1)
    twin, first = label_rows(*ends.T)
    surveyed, by_constants = (
        np.column_stack([sums(twin, own, len(first)) for own in trips.T])
        for trips in (fitted.trips, fitted.by_constants)
    )
    order = np.argsort(-surveyed.sum(axis=1), kind="stable")

    def by_kind(network: Evaluation) -> Floats:
        kind = fitted.mode_kind[case.problem.arc_mode[network.routes.arcs[:, 0]]]
        cell = twin[fitted.pair[network.routes.pair]] * len(fitted.fields) + kind
        return sums(cell, network.route_trips, surveyed.size).reshape(surveyed.shape)[order]

    return Comparison(
        fitted, ends[first[order]], surveyed[order], by_constants[order], *map(by_kind, (modelled, today, plan))
    )
