"""Good plans quickly: greedy filling, one-for-one swaps, and random kicks."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...arrays import Bools, Floats, Ints, ranges, sums
from ...monitor import Clock, Monitor
from ...solve.lagrangian import FREE
from ..sites import Choice
from .cover import Cover


class LocalSearch:
    """Plans are boolean arrays over the sites. The methods change the plan that they are given, and return it."""

    def __init__(self, cover: Cover, choice: Choice, clock: Clock, monitor: Monitor) -> None:
        self._cover, self._choice, self._clock, self._monitor = cover, choice, clock, monitor
        self._free = choice.fixed() == FREE
        self._tiny = 1e-11 * float(cover.weight.sum())

    def value(self, plan: Bools) -> float:
        return self._cover.value(np.flatnonzero(plan))

    def first_plan(self) -> Bools:
        """Greedy by gain, and with a budget also by gain per cost. This much is done even if the time is up."""
        rules = (False,) if self._choice.budget is None else (True, False)
        return max((self.fill(self._choice.fixed() == 1, per_cost) for per_cost in rules), key=self.value)

    def rounded(self, decisions: Floats) -> Bools:
        """Spend the limits in order of decisions between 0 and 1."""
        plan = self._choice.fixed() == 1
        count, money = self._choice.room(plan)
        wanted = np.flatnonzero(self._free & (decisions > 0.05))
        for site in wanted[np.argsort(-decisions[wanted], kind="stable")]:
            if count > 0 and self._choice.cost[site] <= money:
                plan[site] = True
                count, money = count - 1, money - self._choice.cost[site]
        return plan

    def fill(self, plan: Bools, per_cost: bool = True) -> Bools:
        """Add the best site that fits, again and again."""
        cover, cost = self._cover, self._choice.cost
        count, money = self._choice.room(plan)
        if count == 0 or not (self._free & ~plan & (cost <= money)).any():
            return plan
        missed = cover.weight * (cover.times_met(np.flatnonzero(plan)) == 0)
        gain = cover.columns @ missed
        price = cost + 1e-9 * (cost.max() or 1.0) if per_cost and self._choice.budget is not None else 1.0
        for _ in range(count):
            self._monitor.check()
            useful = self._free & ~plan & (cost <= money) & (gain > self._tiny)
            if not useful.any():
                break
            site = int(np.argmax(np.where(useful, gain / price, -1.0)))
            plan[site], money = True, money - cost[site]
            rows = cover.rows_of(np.array([site]))
            rows = rows[missed[rows] > 0]
            starts, counts = cover.rows.indptr[rows], np.diff(cover.rows.indptr)[rows]
            gain -= sums(cover.rows.indices[ranges(starts, counts)], np.repeat(missed[rows], counts), len(gain))
            missed[rows] = 0
        return plan

    def descend(self, plan: Bools) -> Bools:
        """Make the best swap and refill, until no swap gains. Of equal plans the cheaper is preferred."""
        cost = self._choice.cost
        self.fill(plan)
        while not self._clock.expired:
            self._monitor.check()
            leaving = np.flatnonzero(plan & self._free)
            if len(leaving) == 0:
                break
            change = self._swap_values(plan, leaving)
            extra = cost - cost[leaving, None]
            change[(extra > self._choice.room(plan)[1]) | plan | ~self._free] = -np.inf
            score = change if change.max() > self._tiny else np.where(change >= -self._tiny * 1e-3, -extra, 0.0)
            out, site = np.unravel_index(np.argmax(score), score.shape)
            if score[out, site] <= 0:
                break
            plan[leaving[out]], plan[site] = False, True
            self.fill(plan)
        return plan

    def kicked(self, plan: Bools, rng: np.random.Generator) -> Bools:
        """A copy with a few sites dropped and one forced in, after a descent."""
        plan = plan.copy()
        choice = self._choice
        room = choice.room(choice.fixed() == 1)
        outside = np.flatnonzero(self._free & ~plan & (choice.cost <= room[1]))
        if len(outside) == 0 or room[0] == 0:
            return plan
        inside = rng.permutation(np.flatnonzero(plan & self._free))
        plan[rng.choice(outside)] = True
        for dropped, site in enumerate(inside):
            if dropped >= 2 and min(choice.room(plan)) >= 0:
                break
            plan[site] = False
        return self.descend(plan)

    def tidy(self, plan: Bools) -> Bools:
        """Under a budget, close the sites that add nothing, dearest first. Else make up the exact count."""
        cover, choice = self._cover, self._choice
        if choice.exact_count:
            spare = np.flatnonzero(self._free & ~plan)
            order = np.lexsort((-(cover.columns @ cover.weight)[spare], choice.cost[spare]))
            plan[spare[order[: choice.room(plan)[0]]]] = True
            return plan
        met = cover.times_met(np.flatnonzero(plan))
        for site in sorted(np.flatnonzero(plan & self._free), key=lambda site: -choice.cost[site]):
            rows = cover.rows_of(np.array([site]))
            if (met[rows] > 1).all():
                plan[site] = False
                met[rows] -= 1
        return plan

    def _swap_values(self, plan: Bools, leaving: Ints) -> Floats:
        """Shape (leaving, sites): the gain from closing one site and opening another."""
        cover = self._cover
        met = cover.times_met(np.flatnonzero(plan))
        rows = cover.rows_of(leaving)
        owner = np.repeat(np.arange(len(leaving)), np.diff(cover.columns.indptr)[leaving])
        once = met[rows] == 1
        rows, owner = rows[once], owner[once]
        starts = np.searchsorted(owner, np.arange(len(leaving) + 1))
        sole = sparse.csr_matrix((cover.weight[rows], rows, starts), shape=(len(leaving), len(met)))
        kept = (sole @ cover.rows).toarray()
        lost = sums(owner, cover.weight[rows], len(leaving))
        return cover.columns @ (cover.weight * (met == 0)) + kept - lost[:, None]
