"""Names for array types, and the index arithmetic that several packages need."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

# One loose element type: NumPy's stubs lose the exact one in most arithmetic.
Floats = NDArray[Any]
Ints = NDArray[Any]
Bools = NDArray[Any]
Geometries = NDArray[Any]
Texts = NDArray[Any]
Sparse = Any  # a scipy.sparse matrix


def ranges(starts: Ints, counts: Ints) -> Ints:
    """range(start, start + count) for each pair, joined end to end."""
    offsets = np.cumsum(counts) - counts
    return np.repeat(starts - offsets, counts) + np.arange(int(np.sum(counts)))


def run_starts(*keys: NDArray[Any]) -> Bools:
    """True where any key differs from the row before."""
    changed = np.zeros(len(keys[0]), dtype=bool)
    changed[:1] = True
    for key in keys:
        changed[1:] |= key[1:] != key[:-1]
    return changed


def label_rows(*keys: NDArray[Any]) -> tuple[Ints, Ints]:
    """Number the distinct rows of the keys in sorted order: each row's number, and each number's first row."""
    order = np.lexsort(keys[::-1])
    starts = run_starts(*(key[order] for key in keys))
    labels = np.empty(len(order), dtype=np.int64)
    labels[order] = np.cumsum(starts) - 1
    return labels, order[starts]


def best_rows(groups: tuple[NDArray[Any], ...], *scores: NDArray[Any]) -> Ints:
    """The row of each group whose scores are least, in the groups' sorted order."""
    order = np.lexsort((*groups, *scores)[::-1])
    return order[run_starts(*(key[order] for key in groups))]


def sums(groups: Ints, values: Floats, count: int) -> Floats:
    """The total of `values` in each of `count` groups; always floats, even when there are no values."""
    return np.bincount(groups, weights=values, minlength=count).astype(float, copy=False)


def ratio(part: Floats, whole: Floats) -> Floats:
    """NaN where the whole is 0 or unlimited."""
    return part / np.where((whole > 0) & np.isfinite(whole), whole, np.nan)


def each_distinct(function: Callable[[Any], Any], values: Iterable[Any]) -> NDArray[Any]:
    """`function` of each value, called once for each distinct one."""
    listed = values.tolist() if isinstance(values, np.ndarray) else list(values)
    number = {value: n for n, value in enumerate(dict.fromkeys(listed))}
    results = np.array([function(value) for value in number])
    return results[np.fromiter(map(number.__getitem__, listed), dtype=int, count=len(listed))]
