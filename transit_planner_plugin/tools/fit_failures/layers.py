"""The fitted model as rows."""

from __future__ import annotations

import numpy as np

from ...core.areas import point_shapes
from ...core.arrays import Floats, run_starts
from ...declare.results import Rows
from ...models.depots.failures import failure_probabilities
from ...models.depots.fitting import Estimate, Fit, Lives, kaplan_meier
from ...models.depots.hidden import mean_age
from .case import Case, has_geometry
from .register import Register


def asset_rows(case: Case, fitted: Fit) -> Rows:
    register, source, own = case.register, case.source, case.asset
    lives, a, b = register.lives, fitted.a.value, fitted.b.value
    shape, scale = np.append(fitted.shape_factor, 1.0)[own], np.append(fitted.scale_factor, 1.0)[own]
    age = np.append(_ages(register, fitted), np.nan)[own]
    columns = {
        "asset_id": case.ids,
        "failures": np.bincount(lives.asset[lives.failed], minlength=lives.asset_count + 1)[own],
        "age_years": age,
        "weibull_a": np.full(len(own), a),
        "weibull_b": np.full(len(own), b),
        "shape_factor": shape,
        "scale_factor": scale,
        "risk_pct": 100 * failure_probabilities(a * shape, b * scale, np.nan_to_num(age), 1, 1.0)[0],
    }
    points = point_shapes(source.points()[case.row]) if has_geometry(source) else None
    return Rows(columns, points, source, case.row)


def _ages(register: Register, fitted: Fit) -> Floats:
    """As on record, or as expected for an asset that may last have been renewed before the records began."""
    lives = register.lives
    ages = register.age_years.copy()
    spells = np.flatnonzero(lives.unsure & ~lives.failed & (lives.years == ages[lives.asset]))
    own = lives.asset[spells]
    shape = fitted.a.value * fitted.shape_factor[own]
    scale = fitted.b.value * fitted.scale_factor[own]
    ages[own] = mean_age(shape, scale, lives.entry[spells], lives.watched_years[spells])
    return ages


def parameter_rows(estimates: dict[str, Estimate]) -> Rows:
    return Rows(
        {"parameter": list(estimates), **dict(zip(("estimate", "low_95", "high_95"), zip(*estimates.values())))}
    )


def survival_rows(lives: Lives, fitted: Fit) -> Rows:
    """Later spells come mostly from the assets that fail early, so only first ones show the curve of a new asset."""
    lives = lives.sure()
    first = run_starts(lives.asset)
    ages, recorded, at_risk = kaplan_meier(lives.years[first], lives.failed[first], lives.entry[first])
    return Rows({"age_years": ages, "at_risk": at_risk, "recorded": recorded, "fitted": fitted.survival(ages)})
