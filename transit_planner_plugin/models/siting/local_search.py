"""Good plans quickly, for any objective: greedy filling, one-for-one swaps, and a tabu search."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Clock, Monitor
from ...core.text import number, tr
from ...solve.lagrangian import FREE
from ..sites import Choice
from .objective import Objective

MAX_SWAPS = 60_000_000
_NOISE = 1e-11


def _check_size(chosen: int, sites: int) -> None:
    if chosen * sites > MAX_SWAPS:
        raise PlannerError(
            tr(
                "Choosing {count} out of {sites} sites is too large a task: the two multiplied may be at most {limit}. "
                "Use fewer possible sites, or split the area into parts.",
                count=number(chosen),
                sites=number(sites),
                limit=number(MAX_SWAPS),
            )
        )


def no_dearer(choice: Choice, plan: Bools) -> Choice:
    """With a budget of no more than the plan spends, if there is a budget."""
    if choice.budget is None:
        return choice
    return replace(choice, budget=min(choice.budget, float(choice.cost[plan & choice.is_new].sum())))


class LocalSearch:
    """The methods change the plan that they are given, and return it."""

    def __init__(self, objective: Objective, choice: Choice, clock: Clock, monitor: Monitor) -> None:
        self._objective, self._choice, self._clock, self._monitor = objective, choice, clock, monitor
        self._free = choice.fixed() == FREE
        self.value = objective.value

    def first_plan(self) -> Bools:
        """Greedy by gain, and with a budget also by gain per cost. This much is done even if the time is up."""
        rules = (False,) if self._choice.budget is None else (True, False)
        return self.best(*(self.fill(self._choice.fixed() == 1, per_cost) for per_cost in rules))

    def best(self, *plans: Bools) -> Bools:
        """Rules can bring greedy filling to a dead end, so a whole plan goes before any other."""
        return max(plans, key=lambda plan: (self._choice.is_met(plan), self.value(plan)))

    def rounded(self, decisions: Floats) -> Bools:
        """Spend the limits in order of decisions between 0 and 1."""
        plan = self._choice.fixed() == 1
        count, money = self._choice.room(plan)
        wanted = np.flatnonzero(self._free & (decisions > (0.05 if self._objective.is_monotone else 0.45)))
        has_room = self._choice.has_room(plan)
        for site in wanted[np.argsort(-decisions[wanted], kind="stable")]:
            if count > 0 and self._choice.cost[site] <= money and has_room[site]:
                plan[site] = True
                has_room = self._choice.has_room(plan)
                count, money = count - 1, money - self._choice.cost[site]
        return plan

    def fill(self, plan: Bools, per_cost: bool = True) -> Bools:
        """Add the best site that fits while it gains, or until an exact count and the rules are made up."""
        choice, cost = self._choice, self._choice.cost
        count, money = choice.room(plan)
        if count == 0 or not (self._free & ~plan & (cost <= money)).any():
            return plan
        gains = self._objective.gains(plan)
        gain = next(gains)
        tiny = -np.inf if choice.exact_count else _NOISE * float(np.abs(gain).max())
        price = cost + 1e-9 * (cost.max() or 1.0) if per_cost and choice.budget is not None else 1.0
        for left in reversed(range(count)):
            self._monitor.check()
            able = self._free & ~plan & (cost <= money) & choice.has_room(plan)
            useful = able & (gain > tiny)
            if choice.rules is not None and (wanted := able & choice.rules.wanted(plan)).any():
                useful = wanted
            if not useful.any():
                break
            site = int(np.argmax(np.where(useful, gain / price, -np.inf)))
            plan[site], money = True, money - cost[site]
            gain = gains.send(site) if left else gain
        return plan

    def _moves(self, plan: Bools) -> tuple[Ints, Floats, Floats]:
        """The sites that may close, and each move's gain and extra cost. The last row and column stand for no site."""
        choice = self._choice
        leaving = np.append(np.flatnonzero(plan & self._free), -1)
        _check_size(len(leaving) - 1, len(plan))
        change = self._objective.move_values(plan, leaving[:-1])
        change[:, np.append(plan | ~self._free, choice.exact_count)] = -np.inf
        change[-1, -1 if choice.room(plan)[0] else 0 :] = -np.inf
        if choice.rules is not None:
            change[~choice.rules.moves(plan, leaving[:-1])] = -np.inf
        cost = np.append(choice.cost, 0.0)
        return leaving, change, cost - cost[leaving, None] if cost.any() else np.zeros((1, 1))

    @staticmethod
    def _make(plan: Bools, *sites: int) -> None:
        for site in sites:
            if 0 <= site < len(plan):
                plan[site] = not plan[site]

    def descend(self, plan: Bools, to_the_end: bool = False) -> Bools:
        """Make the best move until none gains. Of equal plans the cheaper is preferred.

        With `to_the_end`, sites that add nothing are closed even if the time is up.
        """
        value = self.value(self.fill(plan))
        while to_the_end or not self._clock.expired:
            self._monitor.check()
            leaving, change, extra = self._moves(plan)
            if self._clock.expired:
                change[:, :-1] = -np.inf
            if self._choice.budget is not None:
                change[np.broadcast_to(extra > self._choice.room(plan)[1], change.shape)] = -np.inf
            tiny = _NOISE * abs(value)
            score = change
            if change.max() <= tiny:
                score = np.where(change >= -1e-3 * tiny, -extra, -np.inf)
                score[:, -1] += 1e-100  # closing an idle site is worth it even if the site is free
            out, site = np.unravel_index(np.argmax(score), score.shape)
            if score[out, site] <= 0:
                break
            before = plan.copy()
            self._make(plan, int(leaving[out]), int(site))
            previous, value = value, self.value(plan)
            if value < previous - tiny or (score is change and value <= previous):  # rounding promised a gain
                plan[:] = before
                break
            if score is change:
                value = self._swap_more(plan, value, leaving[:-1], change[:-1, :-1])
        return plan

    def _swap_more(self, plan: Bools, value: float, leaving: Ints, change: Floats) -> float:
        """Try each other site's best swap too. Swaps far apart do not disturb each other, and valuing one is cheap."""
        entering, promised = change.argmax(axis=1), change.max(axis=1)
        for out in np.argsort(-promised, kind="stable")[: int((promised > _NOISE * abs(value)).sum())]:
            self._monitor.check()
            swap = int(leaving[out]), int(entering[out])
            if self._clock.expired or plan[swap[1]] or not plan[swap[0]]:
                continue
            self._make(plan, *swap)
            if self._choice.is_met(plan) and (found := self.value(plan)) > value + promised[out] / 2:
                value = found
            else:
                self._make(plan, *swap)
        return value

    def wander(self, plan: Bools, moves: int, rng: np.random.Generator, enough: float = np.inf) -> Bools:
        """Tabu search over adding, dropping and swapping. Returns the best plan that it passes.

        It may overspend at a price, which rises while it does and falls while it does not. That is how it
        trades one dear site for several cheap ones, which no single swap can do.
        """
        choice, value = self._choice, self.value(plan)
        best, best_value = plan.copy(), value
        price = abs(value) / max(float(choice.cost[plan].sum()), 1e-100) / 3
        resting_until = np.zeros(len(plan) + 1)
        for move in range(moves):
            self._monitor.check()
            if self._clock.expired or best_value >= enough:
                break
            leaving, change, extra = self._moves(plan)
            overspent = np.broadcast_to(np.maximum(extra - choice.room(plan)[1], 0), change.shape)
            is_record = (overspent == 0) & (value + change > best_value + _NOISE * abs(value))
            resting = (resting_until > move) | (resting_until[leaving, None] > move)
            score = np.where(resting & ~is_record, -np.inf, change - price * overspent)
            ties = np.flatnonzero(score == score.max())
            out, site = np.unravel_index(ties[rng.integers(len(ties))], score.shape)
            if score[out, site] == -np.inf:
                continue
            self._make(plan, int(leaving[out]), int(site))
            resting_until[[leaving[out], site]] = move + 1 + rng.integers(1, (15, 4))
            resting_until[-1] = 0
            value += float(change[out, site])
            price *= 1.5 if overspent[out, site] else 1 / 1.5
            if is_record[out, site] and choice.fits(plan) and (value := self.value(plan)) > best_value:
                best, best_value = plan.copy(), value
        return best
