"""Travel costs that are too many to hold. Each row keeps the sites within its own horizon, and asks again for others.

Every pair that is not kept costs at least the row's horizon. So a problem in which that is all it costs bounds the
whole one, and is exact for any plan that leaves no row without an open site inside its horizon.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.text import number, tr
from .ranking import Pairs, ShortRanking, cheapest_of

# For some rows and some sites, both in rising order: blocks of (rows, sites, their costs). A pair that is in no block,
# or has inf, cannot be travelled or costs more than the limit.
Source = Callable[[Ints, Ints, float, Monitor], Iterator[tuple[Ints, Ints, Floats]]]

MAX_KEPT = 40_000_000
# A row's first horizon is the cost of its site of this rank, among a sample of the sites.
_RANK_IN_SAMPLE = 8
_PAIRS_PER_BATCH = 1_000_000


class TooManyKeptError(PlannerError):
    def __init__(self) -> None:
        super().__init__(
            tr(
                "More than {limit} pairs of residents and sites are near enough to matter, which is the limit. "
                "Use a coarser mesh, fewer possible sites or a shorter cutoff, or open more sites.",
                limit=number(MAX_KEPT),
            )
        )


def just_above(cost: Floats | float) -> Floats:
    """With room for rounding, since a route that is added up from its other end may differ in the last digit."""
    return np.asarray(cost) * (1 + 1e-9) + 1e-9


@dataclass(frozen=True)
class NearTravel:
    """`kept` has every pair of a row and one of the `sites` that costs less than the row's `horizon`.

    `rows` are the rows' numbers in the `source`.
    """

    source: Source
    rows: Ints
    sites: Ints
    horizon: Floats
    kept: ShortRanking
    _answers: dict[bytes, tuple[Ints, Floats]] = field(default_factory=dict, init=False)

    @classmethod
    def of(
        cls, source: Source, row_count: int, usable: Bools, per_row: float, cutoff: float, monitor: Monitor
    ) -> NearTravel:
        """Each row keeps its nearest usable site, and about `per_row` of them within the cutoff; with inf, all."""
        rows, sites = np.arange(row_count), np.flatnonzero(usable)
        size = int(min(max(_RANK_IN_SAMPLE * len(sites) / per_row, 50), len(sites), max(MAX_KEPT / row_count, 1)))
        sample = np.sort(np.random.default_rng(0).choice(sites, size, replace=False))
        costs = np.full((row_count, size), np.inf)
        for some, columns, block in source(rows, sample, np.inf, monitor.stage(0, 0.15)):
            costs[np.ix_(some, np.searchsorted(sample, columns))] = block
        horizon, expected, rank = np.empty(row_count), 0.0, per_row * size / len(sites) if size else 0
        for chunk in monitor.silent().chunks(row_count, 2000):
            ordered = np.sort(np.column_stack([costs[chunk], np.full(len(rows[chunk]), np.inf)]), axis=1)
            wanted = ordered[:, int(min(max(rank - 1, 0), size))]
            horizon[chunk] = just_above(np.maximum(np.minimum(wanted, cutoff), ordered[:, 0]))
            expected += ((ordered < horizon[chunk, None]).sum(axis=1) - 1).sum() * len(sites) / max(size, 1)
        del costs
        if expected > MAX_KEPT:
            raise TooManyKeptError
        found = _below(source, rows, sites, horizon, MAX_KEPT, monitor.stage(0.15, 1))
        return cls(source, rows, sites, horizon, ShortRanking.of(found, (row_count, len(usable)), monitor))

    def of_rows(self, rows: Ints) -> NearTravel:
        return replace(self, rows=self.rows[rows], horizon=self.horizon[rows], kept=self.kept.of_rows(rows))

    def widened(self, horizon: Floats, monitor: Monitor) -> NearTravel:
        """With horizons at least this far. Raises TooManyKeptError."""
        short, order = np.flatnonzero(horizon > self.horizon), np.arange(len(self.rows))
        if len(short) == 0:
            return self
        room = MAX_KEPT - int(self.kept.sizes.sum() - self.kept.sizes[short].sum())
        found = _below(self.source, self.rows[short], self.sites, horizon[short], room, monitor.silent())
        more = ShortRanking.of(found, (len(short), self.kept.shape[1]), monitor)
        order[short] = len(order) + np.arange(len(short))
        return replace(self, horizon=np.maximum(horizon, self.horizon), kept=self.kept.of_rows(order, more))

    def closest(self, is_open: Bools, count: int) -> tuple[Ints, Floats]:
        """As `Ranking.cheapest`, but among all pairs, kept or not."""
        key = np.append(np.flatnonzero(is_open), count).tobytes()
        if key not in self._answers:
            if len(self._answers) > 8:
                self._answers.clear()
            site, cost = self.kept.cheapest(np.arange(len(self.rows)), is_open, count)
            short = np.flatnonzero((site[-1] < 0) & (self.horizon < np.inf))
            site[:, short], cost[:, short] = -1, np.inf
            for some, sites, block in self.source(self.rows[short], np.flatnonzero(is_open), np.inf, self.kept.monitor):
                rows = np.searchsorted(self.rows, some)
                names = np.column_stack([site[:, rows].T, np.broadcast_to(sites, block.shape)])
                pick, least = cheapest_of(np.column_stack([cost[:, rows].T, block]), np.arange(names.shape[1]), count)
                site[:, rows], cost[:, rows] = np.where(pick < 0, -1, names[np.arange(len(rows)), pick]), least
            self._answers[key] = site, cost
        return self._answers[key]

    def block(self, rows: Ints) -> tuple[Ints, Floats]:
        """The kept pairs of some rows as a matrix whose last column is all inf, and each site's column in it."""
        position, site, cost = map(np.concatenate, zip(*self.kept.pairs(rows)))
        is_kept = np.bincount(site, minlength=self.kept.shape[1]) > 0
        column = np.where(is_kept, np.cumsum(is_kept) - 1, -1)
        costs = np.full((len(rows), int(is_kept.sum()) + 1), np.inf)
        costs[position, column[site]] = cost
        return column, costs


def _below(source: Source, rows: Ints, sites: Ints, horizon: Floats, room: int, monitor: Monitor) -> Iterator[Pairs]:
    """Batches of the pairs within the horizons: position in `rows`, site and cost.

    A search on roads ends at the furthest horizon of its rows, so the few remote rows are searched apart.
    """
    remote = len(sites) // 25
    limit = np.sort(np.append(np.zeros(remote + 1), horizon[horizon < np.inf]))[-remote - 1]
    positions = np.cumsum(np.bincount(rows)) - 1
    waiting: list[Pairs] = []
    held = 0
    for group, stage in ((horizon <= limit, (0, 0.9)), (horizon > limit, (0.9, 1))):
        for some, columns, block in source(rows[group], sites, horizon[group].max(initial=0), monitor.stage(*stage)):
            position = positions.take(some)
            row, column = np.divmod(np.flatnonzero(block < horizon.take(position)[:, None]), len(columns))
            room -= len(row)
            if room < 0:
                raise TooManyKeptError
            waiting.append((position[row], columns[column], block[row, column]))
            held += len(row)
            if held > _PAIRS_PER_BATCH:
                yield _joined(waiting)
                waiting, held = [], 0
    if waiting:
        yield _joined(waiting)


def _joined(parts: list[Pairs]) -> Pairs:
    row, site, cost = map(np.concatenate, zip(*parts))
    return row, site, cost
