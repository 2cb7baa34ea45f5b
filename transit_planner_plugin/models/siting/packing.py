"""Sending each demand, whole, to one of the open sites within their capacities. A heuristic."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats, Ints, sums
from ...core.monitor import Clock, Monitor
from .problem import UNSERVED

_PRICE_STEPS = 40
# A pass over the swaps or the unserved looks at about this many pairs of rows.
_PAIRS_PER_PASS = 1_500_000
# Once the time is up, the prices come from a sample of about this many pairs.
_CELLS_IN_HASTE = 200_000


@dataclass(frozen=True)
class Packing:
    """`cost`, `guide` and `load` have shape (rows, sites); cost and guide are inf where a site cannot serve a row.

    `guide` is the weighted travel, which tells sites apart even where the cost does not. A row that is left
    unserved costs its `fallback`.
    """

    cost: Floats
    guide: Floats
    load: Floats
    fallback: Floats
    capacity: Floats

    def total(self, site: Ints) -> float:
        return float(self._paid(site).sum())

    def _paid(self, site: Ints) -> Floats:
        return np.where(site == UNSERVED, self.fallback, self.cost[np.arange(len(site)), site])

    def _room(self, site: Ints) -> Floats:
        rows = np.flatnonzero(site != UNSERVED)
        return self.capacity - sums(site[rows], self.load[rows, site[rows]], len(self.capacity))

    def solve(self, clock: Clock, monitor: Monitor) -> Ints:
        """Prices push demand away from full sites; a greedy pass follows them; moves and swaps mend the rest."""
        rows = np.arange(len(self.cost))
        site = np.where(np.isfinite(self.guide).any(axis=1), self.guide.argmin(axis=1), UNSERVED)
        if (self._room(site) >= 0).all():
            return site
        sample = self._thinned(1 + self.cost.size // _CELLS_IN_HASTE) if clock.expired else self
        priced = self.guide + sample._prices(monitor) * self.load
        two = np.sort(np.column_stack([priced, np.full(len(rows), np.inf)]), axis=1)[:, :2]
        regret = two[:, 1] - np.where(np.isfinite(two[:, 0]), two[:, 0], 0)
        attempts = []
        for urgency in (regret, self.load.max(axis=1)):
            order = np.argsort(-urgency, kind="stable")
            attempts.append(self._improve(self._greedy(priced, order, monitor), clock, monitor))
            if (attempts[-1] != UNSERVED)[site != UNSERVED].all():
                break
        return min(attempts, key=self.total)

    def _thinned(self, every: int) -> Packing:
        parts = {name: getattr(self, name)[::every] for name in ("cost", "guide", "load", "fallback")}
        thinned = replace(self, capacity=self.capacity / every, **parts)
        return thinned if (np.isfinite(thinned.guide) & (thinned.load > 0)).any() else self

    def _prices(self, monitor: Monitor) -> Floats:
        finite = np.isfinite(self.guide) & (self.load > 0)
        step = float(np.mean(self.guide[finite] / self.load[finite])) / 8
        price, reached = np.zeros(len(self.capacity)), finite.any(axis=1)
        for _ in range(_PRICE_STEPS):
            monitor.check()
            site = np.where(reached, (self.guide + price * self.load).argmin(axis=1), UNSERVED)
            mean_load = self.load.max(axis=1).sum() / len(price)
            excess = np.maximum(-self._room(site), -mean_load) * np.isfinite(self.capacity)
            excess[(price == 0) & (excess < 0)] = 0
            price, step = np.maximum(price + step * excess / max(np.abs(excess).max(), 1e-100), 0), 0.88 * step
        return price

    def _greedy(self, priced: Floats, order: Ints, monitor: Monitor) -> Ints:
        site, room = np.full(len(order), UNSERVED), self.capacity.copy()
        for row in order:
            monitor.check()
            offers = np.where(self.load[row] <= room, priced[row], np.inf)
            best = offers.argmin()
            if offers[best] < np.inf:
                site[row] = best
                room[best] -= self.load[row, best]
        return site

    def _improve(self, site: Ints, clock: Clock, monitor: Monitor) -> Ints:
        """Move a row to a better site, alone or by pushing another row out: to its old site, elsewhere, or to none."""
        for _ in range(5):
            paid, room, changed = self._paid(site), self._room(site), False
            waste = paid - np.minimum(self.cost.min(axis=1), self.fallback)
            tries = min(int((waste > 0).sum()), max(_PAIRS_PER_PASS // len(site), 100))
            for row in np.argsort(-waste, kind="stable")[:tries]:
                monitor.check()
                if clock.expired and site[row] != UNSERVED:
                    continue
                freed = room.copy()
                if site[row] != UNSERVED:
                    freed[site[row]] += self.load[row, site[row]]
                saving = paid[row] - self.cost[row]
                direct = np.where(self.load[row] <= freed, saving, -np.inf)
                move = [(row, int(direct.argmax()))] if direct.max() > 0 else []
                if not move:
                    others = np.flatnonzero((site != UNSERVED) & (saving[site] > 0))
                    theirs = site[others]
                    others = others[self.load[row, theirs] <= freed[theirs] + self.load[others, theirs]]
                    move = self._push(row, others, site, saving, paid, freed)
                for moved, target in move:
                    site[moved], changed = target, True
                if move:
                    paid, room = self._paid(site), self._room(site)
            if not changed:
                break
        return site

    def _push(
        self, row: int, others: Ints, site: Ints, saving: Floats, paid: Floats, room: Floats
    ) -> list[tuple[int, int]]:
        if len(others) == 0:
            return []
        elsewhere = np.where(self.load[others] <= room, self.cost[others], np.inf)
        offers = np.column_stack([elsewhere, self.fallback[others]])
        offers[np.arange(len(others)), site[others]] = np.inf
        gain = saving[site[others]] + paid[others] - offers.min(axis=1)
        best = int(gain.argmax())
        if gain[best] <= 1e-9 * abs(paid[row]):
            return []
        target = int(offers[best].argmin())
        return [(row, site[others[best]]), (others[best], UNSERVED if target == len(room) else target)]
