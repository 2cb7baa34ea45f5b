"""Costs with each row's sites in order, so that the cheap pairs are found without reading the rest."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property

import numpy as np

from ...core.arrays import Bools, Floats, Ints, ranges, sums
from ...core.matrices import csr
from ...core.monitor import Monitor

Pairs = tuple[Ints, Ints, Floats]
_CELLS_PER_CHUNK = 200_000
_PAIRS_PER_BATCH = 1_000_000


def grouped(batches: Iterable[Pairs], shape: tuple[int, int], monitor: Monitor, dtype: type = np.int32) -> Pairs:
    """From batches of (group, member, cost): each group's size, and, group by group, the members and costs."""
    # SciPy's conversion is a counting sort.
    parts = [csr((cost, (group, member)), shape) for group, member, cost in batches]
    sizes = sum((np.diff(part.indptr) for part in parts), np.zeros(shape[0], dtype=int))
    members, costs, ends = np.empty(sizes.sum(), dtype=dtype), np.empty(sizes.sum()), np.cumsum(sizes)
    while parts:
        monitor.check()
        part = parts.pop()
        ends -= np.diff(part.indptr)
        places = ranges(ends, np.diff(part.indptr))
        members[places], costs[places] = part.indices, part.data
    return sizes, members, costs


def cheapest_of(cost: Floats, sites: Ints, count: int) -> tuple[Ints, Floats]:
    """As `Ranking.cheapest`, from the costs to these `sites` alone. It spoils `cost`."""
    site, least = np.full((count, len(cost)), -1), np.full((count, len(cost)), np.inf)
    for rank in range(min(count, len(sites))):
        pick = (np.arange(len(cost)), cost.argmin(axis=1))
        site[rank], least[rank], cost[pick] = sites[pick[1]], cost[pick], np.inf
    return np.where(least < np.inf, site, -1), least


class Ranking:
    """`shape` is (rows, sites). A pair that costs inf cannot be used. `widest` is the length of the longest row."""

    def __init__(self, shape: tuple[int, int], widest: int, monitor: Monitor) -> None:
        self.shape, self.widest, self.monitor = shape, widest, monitor.silent()

    def at(self, rows: Ints, ranks: Ints | int) -> Floats:
        """The cost of each row's site of that rank, 0 being the cheapest; inf if it has no more."""
        raise NotImplementedError

    def _leading(self, rows: Ints, count: Ints) -> tuple[Ints, Floats]:
        """The first sites of each row and their costs, end to end."""
        raise NotImplementedError

    def column(self, site: int) -> Floats:
        raise NotImplementedError

    def cheapest(self, rows: Ints, is_open: Bools, count: int) -> tuple[Ints, Floats]:
        """Shape (count, rows): each row's cheapest open sites and their costs; -1 and inf where it has no more."""
        raise NotImplementedError

    def among(self, keep: Bools) -> Ranking:
        """With only these sites, numbered anew."""
        raise NotImplementedError

    def is_whole(self) -> bool:
        raise NotImplementedError

    def chunks(self, rows: int) -> Iterator[slice]:
        return self.monitor.chunks(rows, max(1, _CELLS_PER_CHUNK // max(self.widest, 1)))

    def count_below(self, rows: Ints, limit: Floats) -> Ints:
        """How many sites cost each row less than its limit. A binary search on all rows at once."""
        count = np.zeros(len(rows), dtype=np.int64)
        for power in reversed(range(self.widest.bit_length())):
            trial = np.minimum(count + (1 << power), self.widest)
            count = np.where(self.at(rows, trial - 1) < limit, trial, count)
        return count

    def pairs_below(self, rows: Ints, limit: Floats, size: int = _PAIRS_PER_BATCH) -> Iterator[Pairs]:
        """Batches of the pairs that cost less than their row's limit: position in `rows`, site and cost."""
        return self._batches(rows, self.count_below(rows, limit), size)

    def _batches(self, rows: Ints, count: Ints, size: int = _PAIRS_PER_BATCH) -> Iterator[Pairs]:
        cuts = np.searchsorted(np.cumsum(count), np.arange(size, count.sum(), size))
        for batch in np.split(np.arange(len(rows)), cuts):
            self.monitor.check()
            yield (np.repeat(batch, count[batch]), *self._leading(rows[batch], count[batch]))

    def pairs_by_site(self, rows: Ints, limit: Floats, sites: Ints, dtype: type = np.intp) -> Pairs:
        """Those pairs for some sites: how many each site has, and, site by site, the positions in `rows` and costs."""
        slot = np.full(self.shape[1], -1)
        slot[sites] = np.arange(len(sites))

        def batches() -> Iterator[Pairs]:
            for position, site, cost in self.pairs_below(rows, limit):
                held = slot[site]
                keep = held >= 0 if len(sites) < len(slot) else slice(None)
                yield held[keep], position[keep], cost[keep]

        return grouped(batches(), (len(sites), len(rows)), self.monitor, dtype)

    def savings(self, rows: Ints, paid: Floats) -> Floats:
        """What each site would save the rows, which now pay `paid`."""
        saved = np.zeros(self.shape[1])
        for position, site, cost in self.pairs_below(rows, paid, _CELLS_PER_CHUNK):
            saved += sums(site, paid[position] - cost, len(saved))
        return saved


class FullRanking(Ranking):
    """Of a whole matrix."""

    def __init__(self, cost: Floats, monitor: Monitor) -> None:
        super().__init__((len(cost), cost.shape[1]), cost.shape[1], monitor)
        self.cost = np.ascontiguousarray(cost)
        self._order = np.empty(cost.shape, dtype=np.int16 if cost.shape[1] < 2**15 else np.int32)
        for chunk in self.chunks(len(cost)):
            self._order[chunk] = np.argsort(self.cost[chunk], axis=1)

    def at(self, rows: Ints, ranks: Ints | int) -> Floats:
        first = rows * self.widest
        cost = self.cost.take(first + self._order.take(first + np.minimum(ranks, self.widest - 1)))
        return np.where(ranks < self.widest, cost, np.inf)

    def _leading(self, rows: Ints, count: Ints) -> tuple[Ints, Floats]:
        site = self._order.take(ranges(rows * self.widest, count)).astype(np.intp)
        return site, self.cost.take(np.repeat(rows * self.widest, count) + site)

    def column(self, site: int) -> Floats:
        return self.cost[:, site]

    def cheapest(self, rows: Ints, is_open: Bools, count: int) -> tuple[Ints, Floats]:
        sites = np.flatnonzero(is_open)
        site, cost = np.empty((count, len(rows)), dtype=int), np.empty((count, len(rows)))
        for chunk in self.monitor.chunks(len(rows), max(1, _CELLS_PER_CHUNK // max(len(sites), 1))):
            site[:, chunk], cost[:, chunk] = cheapest_of(self.cost[np.ix_(rows[chunk], sites)], sites, count)
        return site, cost

    def among(self, keep: Bools) -> Ranking:
        return FullRanking(self.cost[:, keep], self.monitor)

    def is_whole(self) -> bool:
        return all((self.cost[chunk] == np.round(self.cost[chunk])).all() for chunk in self.chunks(len(self.cost)))

    def _share_below(self, rows: Ints, limit: Floats) -> float:
        return float(self.count_below(rows[::16], limit[::16]).sum()) * 16 / max(len(rows) * self.widest, 1)

    def pairs_by_site(self, rows: Ints, limit: Floats, sites: Ints, dtype: type = np.intp) -> Pairs:
        cells = len(rows) * len(sites)
        if cells > _PAIRS_PER_BATCH or len(sites) > 4 * self.widest * self._share_below(rows, limit):
            return super().pairs_by_site(rows, limit, sites, dtype)
        cost = self.cost.take(sites[:, None] + rows * self.widest)  # so few sites are quicker to read whole
        places = np.flatnonzero(cost < limit)
        slot, position = np.divmod(places, max(len(rows), 1))
        return np.bincount(slot, minlength=len(sites)), position.astype(dtype), cost.take(places)

    def savings(self, rows: Ints, paid: Floats) -> Floats:
        if self._share_below(rows, paid) <= 0.1:
            return super().savings(rows, paid)
        saved = np.zeros(self.widest)
        for chunk in self.chunks(len(rows)):
            part = self.cost[rows[chunk]]
            saved += np.maximum(np.subtract(paid[chunk, None], part, out=part), 0, out=part).sum(axis=0)
        return saved


class ShortRanking(Ranking):
    """Of some pairs only: how many each row has, and, row by row from the cheapest, their sites and costs."""

    def __init__(self, pairs: Pairs, site_count: int, monitor: Monitor) -> None:
        self.sizes, self.site, self.cost = pairs
        self.starts = np.cumsum(self.sizes) - self.sizes
        super().__init__((len(self.sizes), site_count), int(self.sizes.max(initial=0)), monitor)

    @classmethod
    def of(cls, batches: Iterable[Pairs], shape: tuple[int, int], monitor: Monitor) -> ShortRanking:
        """From batches of (row, site, cost) in any order."""
        made = cls(grouped(batches, shape, monitor), shape[1], monitor)
        for chunk in made.monitor.chunks(shape[0], 5000):
            for row in map(slice, made.starts[chunk].tolist(), (made.starts[chunk] + made.sizes[chunk]).tolist()):
                order = made.cost[row].argsort(kind="stable")
                made.site[row], made.cost[row] = made.site[row][order], made.cost[row][order]
        return made

    def at(self, rows: Ints, ranks: Ints | int) -> Floats:
        if len(self.cost) == 0:
            return np.full(len(rows), np.inf)
        return np.where(ranks < self.sizes[rows], self.cost.take(self.starts[rows] + ranks, mode="clip"), np.inf)

    def _leading(self, rows: Ints, count: Ints) -> tuple[Ints, Floats]:
        places = ranges(self.starts[rows], count)
        return self.site.take(places).astype(np.intp), self.cost.take(places)

    def pairs(self, rows: Ints) -> Iterator[Pairs]:
        """As `pairs_below`, with no limit."""
        return self._batches(rows, self.sizes[rows])

    @cached_property
    def _by_site(self) -> Pairs:
        rows, sites = map(np.arange, self.shape)
        sizes, row, cost = self.pairs_by_site(rows, np.full(len(rows), np.inf), sites, np.int32)
        return np.append(0, np.cumsum(sizes)), row, cost

    def column(self, site: int) -> Floats:
        starts, row, cost = self._by_site
        column, own = np.full(self.shape[0], np.inf), slice(*starts[site : site + 2])
        column[row[own]] = cost[own]
        return column

    def cheapest(self, rows: Ints, is_open: Bools, count: int) -> tuple[Ints, Floats]:
        site, cost = np.full((count, len(rows)), -1), np.full((count, len(rows)), np.inf)
        for chunk in self.chunks(len(rows)):
            starts, sizes = self.starts[rows[chunk]], self.sizes[rows[chunk]]
            places = ranges(starts, sizes)
            hits = np.flatnonzero(is_open.take(self.site.take(places)))
            first, stop = (np.searchsorted(hits, np.cumsum(sizes) - own) for own in (sizes, 0))
            for rank in range(count):
                able = np.flatnonzero(first + rank < stop)
                found = places[hits[first[able] + rank]]
                site[rank, chunk.start + able], cost[rank, chunk.start + able] = self.site[found], self.cost[found]
        return np.where(cost < np.inf, site, -1), cost

    def among(self, keep: Bools) -> Ranking:
        places = np.flatnonzero(keep[self.site])
        sizes = np.diff(np.searchsorted(places, self.starts), append=len(places))
        number = (np.cumsum(keep) - 1).astype(np.int32)
        return ShortRanking((sizes, number[self.site[places]], self.cost[places]), int(keep.sum()), self.monitor)

    def is_whole(self) -> bool:
        parts = (self.cost[chunk] for chunk in self.monitor.chunks(len(self.cost), _CELLS_PER_CHUNK))
        return all((part == np.round(part)).all() for part in parts)

    def of_rows(self, rows: Ints, more: ShortRanking | None = None) -> ShortRanking:
        """Only these rows. Those of `more` are numbered on from the last."""
        parts = [self] if more is None else [self, more]
        sizes = np.concatenate([part.sizes for part in parts])[rows]
        blank = (sizes, np.empty(sizes.sum(), np.int32), np.empty(sizes.sum()))
        made = ShortRanking(blank, self.shape[1], self.monitor)
        for part, own in zip(parts, (rows, rows - self.shape[0])):
            taken = np.flatnonzero((own >= 0) & (own < part.shape[0]))
            for chunk in made.chunks(len(taken)):
                some = taken[chunk]
                places = ranges(made.starts[some], sizes[some])
                made.site[places], made.cost[places] = part._leading(own[some], sizes[some])
        return made

    def priced(self, price: Callable[[Ints, Floats], Floats]) -> ShortRanking:
        """With the costs that `price` makes of the pairs' rows and costs. It must keep each row's order."""
        cost, done = np.empty(len(self.cost)), 0
        for row, _, own in self.pairs(np.arange(self.shape[0])):
            cost[done : done + len(row)] = price(row, own)
            done += len(row)
        return ShortRanking((self.sizes, self.site, cost), self.shape[1], self.monitor)
