"""What a tool returns."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ..arrays import Geometries, Ints
from ..formats.ids import id_text
from ..record import Record
from ..report.content import Report
from ..solve.result import Solution
from ..table import Table
from .declarations import Output


@dataclass(frozen=True)
class Rows:
    """The content of one output: a list or array per declared field, with None or NaN for a missing value.

    It is written in the CRS of `source`. With `source_rows`, each row also carries that feature's attributes.
    Without a `source`, the geometry is not in the plane but already in `crs`.
    """

    columns: Mapping[str, Any]
    geometry: Geometries | None = None
    source: Table | None = None
    source_rows: Ints | None = None
    crs: str = ""

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))


@dataclass(frozen=True)
class ToolResult:
    """`styles` replace the declared outputs of their names, for legends that depend on the run."""

    layers: dict[str, Rows]
    figures: dict[str, Any] = field(default_factory=dict)
    report: Report | None = None
    styles: tuple[Output, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict)

    def plain_figures(self) -> dict[str, Any]:
        """QGIS would pass a NumPy number on as an opaque object."""
        return {name: value.item() if hasattr(value, "item") else value for name, value in self.figures.items()}


def solve_figures(solution: Solution[Any]) -> dict[str, Any]:
    return {
        "OBJECTIVE": solution.objective,
        "BOUND": solution.bound,
        "GAP": solution.gap_pct,
        "STATUS": solution.status,
        "SOLVE_SECONDS": solution.seconds,
    }


def left_out_rows(record: Record, source: Table) -> Rows:
    columns: dict[str, list[Any]] = {
        name: [] for name in ("layer", "feature_id", "id", "reason", "amount", "distance_m")
    }
    points = [np.empty(0, dtype=object)]
    for group in record.left_out:
        table, nothing = group.table, [None] * len(group.rows)
        columns["layer"] += [table.name] * len(nothing)
        columns["reason"] += [group.reason] * len(nothing)
        columns["feature_id"] += [table.feature_ids[row] for row in group.rows]
        columns["id"] += nothing if group.labels is None else map(id_text, group.labels)
        columns["amount"] += nothing if group.amounts is None else group.amounts.tolist()
        columns["distance_m"] += nothing if group.distances_m is None else group.distances_m.tolist()
        centres = np.array(nothing) if table.geometry is None else shapely.centroid(table.geometry[group.rows])
        centres[shapely.is_empty(centres)] = None
        points.append(centres)
    return Rows(columns, np.concatenate(points), source)
