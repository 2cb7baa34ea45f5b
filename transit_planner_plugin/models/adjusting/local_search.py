"""Greedy steps by the loss for each unit of a limit, and then again from a few forced steps. It proves nothing.

A step undoes a change, or makes one and undoes its rivals.
"""

from __future__ import annotations

import copy

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, Sparse
from ...core.matrices import csr
from ...core.monitor import Monitor
from .evaluation import State, entries

_TINY = 1e-6
# After a step, those of so many changes on each side are valued again. Others are when they come up.
_NEIGHBOURS = 5
_TRIES_A_CHANGE = 25


class Search:
    """It keeps `uses @ chosen <= limits`. The first row is the money."""

    def __init__(self, state: State, uses: Sparse, limits: Floats, allowed: Bools, seed: int) -> None:
        self.state = state.copy()
        self.allowed = allowed
        self._rng = np.random.default_rng(seed)
        self._uses = csr(uses.T)
        self._limits = limits.copy()
        self._money = uses[[0]].toarray()[0]
        self._valuations = 0
        # What each step gained when it was last valued, and whether that still holds.
        self.gains = np.zeros(len(allowed))
        self._is_fresh = np.zeros(len(allowed), dtype=bool)

    def cut(self, uses: Floats, by: float) -> None:
        """One more limit: so much less than is used now."""
        self._uses = csr(sparse.hstack([self._uses, csr(uses[:, None])]))
        self._limits = np.append(self._limits, uses @ self.state.chosen - by)

    def forced(self, change: int, monitor: Monitor) -> Search | None:
        """A search that has taken this step and never goes back on it, if the limits can then be met."""
        other = copy.copy(self)
        other._resume(self.state, self.gains)
        other.allowed = self.allowed.copy()
        other.allowed[change] = False
        if not self.state.chosen[change]:
            other.allowed[entries(self.state.problem.rivals, change)] = False
        other._step(change)
        return other if other.meet_limits(monitor) else None

    def revalue(self, monitor: Monitor) -> None:
        for change in np.flatnonzero(self.allowed):
            monitor.check()
            self._value(change)

    def meet_limits(self, monitor: Monitor) -> bool:
        """If small steps fail, as when they are too many, each is charged more and more. On failure nothing changes."""
        start = self.state, self.gains
        for charge in np.abs(self.gains).max(initial=0) * np.array([0, 0.01, 0.03, 0.1, 0.3, 1, 1000]):
            self._resume(*start)
            if self._repair(self.allowed, charge, monitor):
                return True
        self._resume(*start)
        return False

    def start_again(self, monitor: Monitor) -> bool:
        """Meet the limits from no changes. A step never breaks a limit, so a plan that is at one can be stuck."""
        self.state = self.state.copy()
        self.state.toggle(np.flatnonzero(self.state.chosen & self.allowed).tolist())
        self.revalue(monitor)
        return self.meet_limits(monitor)

    def improve(self, valuations: int, monitor: Monitor) -> None:
        """The limits must be met."""
        self._fill(self.allowed, monitor)
        first = self._valuations
        for _ in range(_TRIES_A_CHANGE * int(self.allowed.sum())):
            if self._valuations - first >= valuations:
                break
            monitor.progress((self._valuations - first) / valuations)
            best = self.state, self.gains
            self._resume(*best)
            free = self.allowed.copy()
            for change in self._promising():
                self._step(change)
                free[change] = False
            charge = self._rng.choice([0, 0, 0, float(np.abs(self.gains).max())])
            is_met = self._repair(free, charge, monitor)
            if is_met:
                self._fill(free, monitor, by_money=not charge)
            if is_met and self.state.gain > best[0].gain + _TINY:
                self._fill(self.allowed, monitor)
            else:
                self.state, self.gains = best
        self._is_fresh[:] = False

    def possible(self) -> Bools:
        """The steps that break no limit further. One that undoes a rival may prove to do so all the same."""
        chosen = self.state.chosen
        uses = self._uses
        change = np.repeat(np.arange(len(chosen)), np.diff(uses.indptr))
        room = np.maximum(-self._excess(), 0) + _TINY
        breaks = np.bincount(
            change[np.where(chosen[change], -uses.data, uses.data) > room[uses.indices]], minlength=len(chosen)
        )
        return (breaks == 0) | (self.state.problem.rivals @ chosen.astype(float) > 0)

    def _resume(self, state: State, gains: Floats) -> None:
        self.state = state.copy()
        self.gains = gains.copy()
        self._is_fresh[:] = False

    def _toggles(self, change: int) -> list[int]:
        rivals = entries(self.state.problem.rivals, change)
        return [change, *rivals[self.state.chosen[rivals]].tolist()]

    def _value(self, change: int) -> None:
        self.gains[change] = self.state.toggle(self._toggles(change), keep=False)
        self._is_fresh[change] = True
        self._valuations += 1

    def _step(self, change: int) -> None:
        toggles = self._toggles(change)
        self.state.toggle(toggles)
        self._is_fresh[:] = False
        near = np.arange(max(change - _NEIGHBOURS, 0), min(change + _NEIGHBOURS + 1, len(self.allowed)))
        near = np.unique(np.concatenate([near, toggles, entries(self.state.problem.rivals, change)]))
        for own in near[self.allowed[near]]:
            self._value(own)

    def _excess(self) -> Floats:
        return self.state.chosen @ self._uses - self._limits

    def _of_steps(self, amounts: Floats) -> Floats:
        """From an amount for each change, what each step adds."""
        chosen = self.state.chosen
        return np.where(chosen, -amounts, amounts - self.state.problem.rivals @ (amounts * chosen))

    def _best(self, wanted: Bools, per: Floats, charge: float, least: float) -> int | None:
        """The step that keeps the limits with the most (gain − charge) / per, if that is above `least`."""
        scores = np.where(wanted & self.possible(), (self.gains - charge) / np.maximum(per, _TINY), -np.inf)
        room = np.maximum(-self._excess(), 0) + _TINY
        while len(scores) and scores[change := int(np.argmax(scores))] > least:
            if not self._is_fresh[change]:
                self._value(change)
                scores[change] = (self.gains[change] - charge) / max(per[change], _TINY)
                continue
            more = np.zeros(len(room))
            for own in sorted(self._toggles(change)):
                row = slice(*self._uses.indptr[own : own + 2])
                more[self._uses.indices[row]] += (-1 if self.state.chosen[own] else 1) * self._uses.data[row]
            if (more <= room).all():
                return change
            scores[change] = -np.inf
        return None

    def _repair(self, free: Bools, charge: float, monitor: Monitor) -> bool:
        while (is_broken := (excess := self._excess()) > _TINY).any():
            monitor.check()
            weights = np.where(is_broken, 1 / np.maximum(excess, _TINY), 0)
            progress = np.minimum(-self._of_steps(self._uses @ weights), is_broken.sum())
            change = self._best(free & (progress > _TINY), progress, charge, -np.inf)
            if change is None:
                return False
            self._step(change)
        return True

    def _fill(self, free: Bools, monitor: Monitor, *, by_money: bool = True) -> None:
        while True:
            monitor.check()
            per = np.maximum(self._of_steps(self._money), 1) if by_money else np.ones(len(free))
            change = self._best(free & (self.gains > _TINY), per, _TINY, 0)
            if change is None:
                return
            self._step(change)

    def _promising(self) -> list[int]:
        """One to three steps: mostly those that come nearest to paying, at the price of the cheapest saving."""
        money = self._of_steps(self._money)
        saves = self.allowed & (money < -_TINY) & self.possible()
        price = (self.gains[saves] / money[saves]).min() if saves.any() else 0
        steps = np.flatnonzero(self.allowed)
        ranked = steps[np.argsort(price * money[steps] - self.gains[steps], kind="stable")]
        ranks = len(steps) * self._rng.random(self._rng.integers(1, 4)) ** 3
        return np.unique(ranked[ranks.astype(int)]).tolist()
