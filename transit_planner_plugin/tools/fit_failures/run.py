"""The failure-fitting tool, from tables to tables."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely

from ...arrays import Ints, run_starts
from ...formats.ids import id_text
from ...models.depots.failures import failure_probabilities
from ...models.depots.fitting import FEWEST_FOR_MIXED, Fit, Form, fit, kaplan_meier
from ...monitor import Monitor
from ...network.places import read_places
from ...record import Record
from ...table import Table
from ...text import listing, number, tr
from ..result import Rows, ToolResult, left_out_rows
from .register import ID_FIELDS, Register, read_register
from .report import build_report
from .settings import Settings

_NO_RECORD = -1


def run(table: Table, assets: Table | None, settings: Settings, record: Record, monitor: Monitor) -> ToolResult:
    """`table` is the register. With `assets`, the results are joined to that layer's features by id."""
    register = read_register(table, settings, record, monitor.stage(0, 0.2))
    lives = register.lives
    fitted = fit(lives, monitor.stage(0.2, 0.95, tr("Fitting the failure model")))
    failures = int(lives.failed.sum())
    _describe(fitted, failures, record)

    # Later spells come mostly from the assets that fail early, so only first ones show the curve of a new asset.
    first = run_starts(lives.asset)
    ages, recorded, at_risk = kaplan_meier(lives.years[first], lives.failed[first])
    survival = {"age_years": ages, "at_risk": at_risk, "recorded": recorded, "fitted": fitted.survival(ages)}
    estimates = {
        "weibull_a": fitted.a,
        "weibull_b": fitted.b,
        "shape_variance": fitted.shape_variance,
        "scale_variance": fitted.scale_variance,
    }
    source = table if assets is None else assets
    if not has_geometry(source):
        record.assume(tr("The result has no geometry. To map it or to plan depots, also choose the assets on the map."))
    rows = _asset_rows(register, fitted, source, *_matched(register, assets, settings, record))
    layers = {
        "OUTPUT": rows,
        "PARAMETERS": Rows(
            {"parameter": list(estimates), **dict(zip(("estimate", "low_95", "high_95"), zip(*estimates.values())))}
        ),
        "SURVIVAL": Rows(survival),
        "LEFT_OUT": left_out_rows(record, source),
    }
    figures = {
        **{name.upper(): estimate.value for name, estimate in estimates.items()},
        "MODEL": fitted.form.name.lower(),
        "FAILURES": failures,
        "LOG_LIKELIHOOD": fitted.log_likelihood,
    }
    return ToolResult(layers, figures, build_report(lives, fitted, survival, rows.columns))


def _describe(fitted: Fit, failures: int, record: Record) -> None:
    if fitted.form is Form.PLAIN:
        record.warn(
            tr(
                "There are only {count} failures, and telling assets apart takes at least {least}. "
                "The plain Weibull model is used, in which every asset has the factors 1.",
                count=number(failures),
                least=FEWEST_FOR_MIXED,
            )
        )
    elif fitted.form is Form.CONSTANT_RATE:
        record.warn(
            tr(
                "The failures ({count}) are too few or too alike to show ageing. "
                "The plain Weibull model is used with a = 1, a constant failure rate.",
                count=number(failures),
            )
        )


def _matched(
    register: Register, assets: Table | None, settings: Settings, record: Record
) -> tuple[list[Any], Ints, Ints]:
    """The id, the source row and the register's asset of each output row."""
    in_service = np.isfinite(register.age_years)
    if not in_service.all():
        record.assume(
            tr(
                "Removed assets count in the fit, but are not in the output: {count}.",
                count=number(int((~in_service).sum())),
            )
        )
    if assets is None:
        own = np.flatnonzero(in_service)
        return [register.ids[asset] for asset in own], register.row[own], own
    id_field = settings.asset_id_field or assets.find((register.id_field, *ID_FIELDS))
    if not id_field or not register.id_field:
        raise assets.error(tr("To join the register to this layer, choose the asset id field of both."))
    places = read_places(assets, id_field, record, merge=False)
    choices = [places.index.choices(own_id) for own_id in register.ids]
    own = np.full(len(places), _NO_RECORD)
    for asset, found in enumerate(choices):
        if len(found) == 1:
            own[found[0]] = asset
    if (own == _NO_RECORD).all():
        raise assets.error(
            tr("No id in field “{field}” is in the register. Choose the asset id field of both.", field=id_field)
        )
    if len(lost := np.setdiff1d(np.flatnonzero(in_service), own)):
        record.warn(
            tr(
                "These assets count in the fit, but match no single feature of “{layer}”: {ids}.",
                layer=assets.name,
                ids=listing(id_text(register.ids[asset]) for asset in lost),
            )
        )
    if len(unknown := np.flatnonzero(own == _NO_RECORD)):
        record.warn(
            tr(
                "Layer “{layer}”: these are not in the register, and get the factors 1 and no age: {ids}.",
                layer=assets.name,
                ids=listing(id_text(places.ids[place]) for place in unknown),
            )
        )
    kept = np.flatnonzero(np.append(in_service, True)[own])
    return [places.ids[place] for place in kept], places.row[kept], own[kept]


def _asset_rows(register: Register, fitted: Fit, source: Table, ids: list[Any], rows: Ints, own: Ints) -> Rows:
    lives, a, b = register.lives, fitted.a.value, fitted.b.value
    shape, scale = np.append(fitted.shape_factor, 1.0)[own], np.append(fitted.scale_factor, 1.0)[own]
    age = np.append(register.age_years, np.nan)[own]
    columns = {
        "asset_id": ids,
        "failures": np.bincount(lives.asset[lives.failed], minlength=lives.asset_count + 1)[own],
        "age_years": age,
        "weibull_a": np.full(len(own), a),
        "weibull_b": np.full(len(own), b),
        "shape_factor": shape,
        "scale_factor": scale,
        "risk_pct": 100 * failure_probabilities(a * shape, b * scale, np.nan_to_num(age), 1, 1.0)[0],
    }
    points = None
    if has_geometry(source):
        xy = source.points()[rows]
        points = np.where(np.isfinite(xy[:, 0]), shapely.points(np.nan_to_num(xy)), None)  # type: ignore[call-overload]
    return Rows(columns, points, source, rows)


def has_geometry(table: Table) -> bool:
    return table.geometry is not None and bool(shapely.get_num_coordinates(table.geometry).any())
