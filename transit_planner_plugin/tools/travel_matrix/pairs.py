"""Keeping the pairs within a cutoff or among the nearest, in memory that follows their number."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats, Ints
from ...core.errors import PlannerError
from ...core.text import number, tr
from ...network.travel import Block

MAX_ROWS = 10_000_000
MAX_PATHS = 500_000
# Searches × (links + places on the other side): about ten minutes' work.
MAX_WORK = 1e10


class Pairs(NamedTuple):
    origin: Ints
    destination: Ints
    cost: Floats


def check_rows(rows: float, most: int) -> None:
    if rows > most:
        raise PlannerError(
            tr(
                "The result would have about {rows} rows, and the limit is {limit}. Set a cutoff or a smaller one, "
                "keep only the nearest destinations, or select fewer points.",
                rows=number(rows),
                limit=number(most),
            )
        )


def check_work(origins: int, destinations: int, links: int) -> None:
    if min(origins, destinations) * (max(origins, destinations) + links) > MAX_WORK:
        raise PlannerError(
            tr(
                "{origins} origins and {destinations} destinations are too many to search between. Split the area into "
                "parts, or select fewer points.",
                origins=number(origins),
                destinations=number(destinations),
            )
        )


def select(blocks: Iterable[Block], shape: tuple[int, int], cutoff: float, nearest: int | None, most: int) -> Pairs:
    """The pairs that are kept, by origin and then by cost."""
    limit = np.full(shape[0], min(cutoff, np.finfo(float).max), dtype=float)
    kept = [Pairs(np.empty(0, dtype=np.int32), np.empty(0, dtype=np.int32), np.empty(0))]
    held = seen = 0
    for rows, columns, cost in blocks:
        if nearest is not None and len(columns) > nearest:
            limit[rows] = np.minimum(limit[rows], np.partition(cost, nearest - 1, axis=1)[:, nearest - 1])
        row, column = np.nonzero(cost <= limit[rows, None])
        kept.append(Pairs(rows[row].astype(np.int32), columns[column].astype(np.int32), cost[row, column]))
        held, seen = held + len(row), seen + cost.size
        if nearest is not None and held > min(2 * nearest * shape[0] + 100_000, 2 * most):
            kept = [_nearest(kept, nearest, limit)]
            held = len(kept[0].cost)
            check_rows(held, most)
        elif nearest is None and held > most / 20:  # by now the blocks so far can stand for the rest
            expected = held * shape[0] * shape[1] / seen
            check_rows(expected if expected > 3 * most or held > most else held, most)
    pairs = _nearest(kept, nearest or shape[1], limit)
    check_rows(len(pairs.cost), most)
    return pairs


def _nearest(parts: list[Pairs], count: int, limit: Floats) -> Pairs:
    """The `count` nearest of each origin. Lowers the `limit` of the origins that have that many."""
    origin, destination, cost = (np.concatenate(column) for column in zip(*parts))
    order = np.lexsort((destination, cost, origin))
    rank = np.arange(len(order)) - np.searchsorted(origin[order], origin[order])
    last, order = order[rank == count - 1], order[rank < count]
    limit[origin[last]] = cost[last]
    return Pairs(origin[order], destination[order], cost[order])
