"""An output's columns as plain values of their declared types."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.monitor import Monitor
from ..declare.outputs import Kind
from ..formats.ids import id_text

# Formats take these for their own key or geometry, and would drop the rows that repeat one.
_RESERVED = ("fid", "ogc_fid", "geom", "geometry")


def id_column(ids: Sequence[Any]) -> NDArray[Any]:
    """Ids to be picked for many rows. Whole numbers are far quicker to pick and to write than objects."""
    return np.array(ids, dtype=np.int64 if all(type(one) is int and abs(one) < 2**63 for one in ids) else object)


def _holds(column: Any, kind: str) -> bool:
    return isinstance(column, np.ndarray) and column.dtype.kind == kind


def stored_kind(kind: Kind, column: Any, monitor: Monitor) -> Kind:
    """Ids are stored as whole numbers if they all are."""
    if kind is not Kind.ID:
        return kind
    if _holds(column, "i"):
        return Kind.INTEGER
    for chunk in monitor.silent().chunks(len(column), 200_000):
        for value in set(column[chunk]) - {None}:
            if not (isinstance(value, (int, np.integer)) or (isinstance(value, float) and value.is_integer())):
                return Kind.TEXT
    return Kind.INTEGER


def plain_values(kind: Kind, column: Any) -> list[Any]:
    """Python values of one type, with None for a missing one."""
    values = column.tolist() if isinstance(column, np.ndarray) else column
    if _are_plain(kind, column, values):
        return list(values)
    if kind is Kind.TEXT:
        return [value if value is None or isinstance(value, str) else id_text(value) for value in values]
    if kind is Kind.DATE:
        return list(values)
    convert = int if kind is Kind.INTEGER else float
    return [convert(value) if value is not None and math.isfinite(value) else None for value in values]


def _are_plain(kind: Kind, column: Any, values: Any) -> bool:
    """Looking is far quicker than converting."""
    if kind is Kind.REAL:
        return _holds(column, "f") and bool(np.isfinite(column).all())
    if kind is Kind.INTEGER and _holds(column, "i"):
        return True
    return set(map(type, values)) <= {str if kind is Kind.TEXT else int, type(None)}


def free_name(name: str, others: Iterable[str]) -> str:
    """The name under which an input's field is carried beside the `others`."""
    taken = {*_RESERVED, *(other.casefold() for other in others)}
    while name.casefold() in taken:
        name = f"in_{name}"
    return name
