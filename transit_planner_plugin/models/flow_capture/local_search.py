"""Good plans quickly: greedy filling, one-for-one swaps, and a tabu search."""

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
            change = self._move_values(plan, leaving)[:-1, :-1]
            extra = cost - cost[leaving, None]
            change[(extra > self._choice.room(plan)[1]) | plan | ~self._free] = -np.inf
            score = change if change.max() > self._tiny else np.where(change >= -self._tiny * 1e-3, -extra, 0.0)
            out, site = np.unravel_index(np.argmax(score), score.shape)
            if score[out, site] <= 0:
                break
            plan[leaving[out]], plan[site] = False, True
            self.fill(plan)
        return plan

    def wander(self, plan: Bools, moves: int, rng: np.random.Generator) -> Bools:
        """Tabu search over adding, dropping and swapping. Returns the best plan that it passes.

        It may overspend at a price, which rises while it does and falls while it does not. That is how it
        trades one dear site for several cheap ones, which no single swap can do.
        """
        choice, value = self._choice, self.value(plan)
        cost = np.append(choice.cost, 0.0)
        best, best_value = plan.copy(), value
        price = value / max(float(choice.cost[plan].sum()), 1e-100) / 3
        resting_until = np.zeros(len(cost))
        for move in range(moves):
            self._monitor.check()
            if self._clock.expired:
                break
            # The last row and column stand for no site: a move that only adds, or only drops.
            leaving = np.append(np.flatnonzero(plan & self._free), -1)
            count, money = choice.room(plan)
            change = self._move_values(plan, leaving[:-1])
            change[:, np.append(plan | ~self._free, False)] = change[-1, -1 if count else 0 :] = -np.inf
            overspent = np.maximum(cost - cost[leaving, None] - money, 0)
            is_record = (overspent == 0) & (value + change > best_value + self._tiny)
            resting = (resting_until > move) | (resting_until[leaving, None] > move)
            score = np.where(resting & ~is_record, -np.inf, change - price * overspent)
            out, site = np.unravel_index(np.argmax(score), score.shape)
            if score[out, site] == -np.inf:
                continue
            for moved, longest in ((leaving[out], 15), (site, 4)):
                if 0 <= moved < len(plan):
                    plan[moved] = not plan[moved]
                    resting_until[moved] = move + 1 + rng.integers(1, longest)
            value += change[out, site]
            price *= 1.5 if overspent[out, site] else 1 / 1.5
            if is_record[out, site] and choice.fits(plan):
                best, best_value = plan.copy(), value
        return best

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

    def _move_values(self, plan: Bools, leaving: Ints) -> Floats:
        """Shape (leaving + 1, sites + 1): the gain from closing one site and opening another, or none."""
        cover = self._cover
        met = cover.times_met(np.flatnonzero(plan))
        rows = cover.rows_of(leaving)
        owner = np.repeat(np.arange(len(leaving)), np.diff(cover.columns.indptr)[leaving])
        once = met[rows] == 1
        rows, owner = rows[once], owner[once]
        starts = np.searchsorted(owner, np.arange(len(leaving) + 1))
        sole = sparse.csr_matrix((cover.weight[rows], rows, starts), shape=(len(leaving), len(met)))
        change = np.zeros((len(leaving) + 1, len(plan) + 1))
        change[:-1, :-1] = (sole @ cover.rows).toarray()
        change[:, :-1] += cover.columns @ (cover.weight * (met == 0))
        return change - sums(owner, cover.weight[rows], len(change))[:, None]
