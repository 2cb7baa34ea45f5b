"""Duties for the drivers of given blocks.

A piece is a trip with any empty runs that belong to it, and all of it is driving. A driver may go on with another bus,
after the way to it and the time for a change. A duty ends where it began.

The bound is the greatest of three counts that no set of duties can be below:
1. the pieces under way at one moment, since each has a driver of its own;
2. those under way at two moments that are further apart than a duty is long, since no driver has both;
3. all the driving, over the most that one driver may do.

A fourth takes longer, and is asked for apart: the fewest drivers who could get to every piece if they had no rules.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Ints
from ...core.monitor import Monitor
from .blocks import least_fleet
from .problem import Work
from .rules import DutyRules

# Up to this many pieces, every duty is tried.
_MOST_FOR_PROOF = 13
_PIECES_OVER_ALL_TRIES, _FEWEST_TRIES, _MOST_TRIES = 30_000, 6, 150


class Progress(NamedTuple):
    """How far a duty has come. Each entry is a number, or an array with one for each of several duties."""

    first: Any
    last: Any
    driven_s: Any
    stint_s: Any
    rested_s: Any


@dataclass(frozen=True)
class Staffing:
    pieces: Work
    block: Ints
    change_s: float
    rules: DutyRules

    def begun(self, piece: int) -> Progress:
        own_s = self.pieces.end_s[piece] - self.pieces.start_s[piece]
        return Progress(piece, piece, own_s, own_s, 0.0)

    def span_s(self, first: Any, last: Any) -> Any:
        own = self.pieces
        back_s = own.empty_s[own.last[last], own.first[first]]
        return own.end_s[last] + back_s - own.start_s[first] + self.rules.signing_s

    def extended(self, duty: Progress, piece: Any) -> tuple[Progress, Any, Any]:
        """The duty with one more piece; whether that keeps the rules, apart from its length; and the wait before it."""
        own, rules = self.pieces, self.rules
        other_bus = self.block[duty.last] != self.block[piece]
        free_s = own.start_s[piece] - own.end_s[duty.last] - own.empty_s[own.last[duty.last], own.first[piece]]
        rested_s = duty.rested_s + np.where(free_s >= rules.least_break_s, free_s, 0)
        is_fresh = rested_s >= rules.rest_s
        own_s = own.end_s[piece] - own.start_s[piece]
        longer = Progress(
            duty.first,
            piece,
            duty.driven_s + own_s,
            np.where(is_fresh, 0, duty.stint_s) + own_s,
            np.where(is_fresh, 0, rested_s),
        )
        is_kept = (
            (free_s >= self.change_s * other_bus)
            & (longer.driven_s <= rules.most_driving_s)
            & (longer.stint_s <= rules.most_stint_s)
        )
        return longer, is_kept, free_s

    def allows(self, pieces: Sequence[int]) -> bool:
        duty = self.begun(pieces[0])
        if max(duty.stint_s - self.rules.most_stint_s, duty.driven_s - self.rules.most_driving_s) > 0:
            return False
        for piece in pieces[1:]:
            duty, is_kept, _ = self.extended(duty, piece)
            if not is_kept:
                return False
        return bool(self.span_s(pieces[0], pieces[-1]) <= self.rules.most_span_s)

    def bound(self) -> int:
        own, rules = self.pieces, self.rules
        at_once = np.maximum(own.under_way(), 1)
        # A piece that is too long by itself has a driver all the same.
        longest_s = max(rules.most_span_s - rules.signing_s, float((own.end_s - own.start_s).max()))
        later = np.append(np.maximum.accumulate(at_once[::-1])[::-1], 0)
        apart = at_once + later[np.searchsorted(own.start_s, own.start_s + longest_s, side="right")]
        driving_s = np.minimum(own.end_s - own.start_s, rules.most_driving_s).sum()
        return max(int(apart.max()), math.ceil(driving_s / rules.most_driving_s - 1e-9))

    def bound_without_rules(self, monitor: Monitor) -> int:
        no_depots = np.zeros((2, len(self.pieces.empty_s)))
        # A moment less, so that rounding forbids no change which `extended` allows.
        early = replace(self.pieces, end_s=self.pieces.end_s - 1e-6)
        return int(least_fleet(early, self.change_s, no_depots, monitor, self.block).max()) + 1


def staff(problem: Staffing, monitor: Monitor) -> tuple[Ints, int]:
    """The duty of each piece, and a proven bound on their number. A piece that breaks a rule alone is a duty alone."""
    count = len(problem.pieces)
    if count <= _MOST_FOR_PROOF:
        duties = _fewest(problem)
        bound = len(duties)
    else:
        bound = problem.bound()
        duties = _in_turn(problem, int(np.clip(_PIECES_OVER_ALL_TRIES // count, _FEWEST_TRIES, _MOST_TRIES)), monitor)
    found = np.empty(count, dtype=int)
    for n, own in enumerate(sorted(duties)):
        found[own] = n
    return found, bound


def _fewest(problem: Staffing) -> list[list[int]]:
    count = len(problem.pieces)
    starting: list[list[tuple[int, list[int]]]] = [[] for _ in range(count)]

    def grow(pieces: list[int], duty: Progress) -> None:
        if len(pieces) == 1 or problem.span_s(pieces[0], pieces[-1]) <= problem.rules.most_span_s:
            starting[pieces[0]].append((sum(1 << own for own in pieces), pieces))
        for piece in range(pieces[-1] + 1, count):
            longer, is_kept, _ = problem.extended(duty, piece)
            if is_kept and duty.stint_s <= problem.rules.most_stint_s:
                grow([*pieces, piece], longer)

    @functools.cache
    def cover(left: int) -> list[list[int]]:
        if not left:
            return []
        options = starting[(left & -left).bit_length() - 1]
        return min(([own, *cover(left & ~mask)] for mask, own in options if not mask & ~left), key=len)

    for piece in range(count):
        grow([piece], problem.begun(piece))
    return cover((1 << count) - 1)


def _in_turn(problem: Staffing, tries: int, monitor: Monitor) -> list[list[int]]:
    """Each piece goes to the driver who suits it best. Several tries, each with its own weights, run side by side."""
    pieces = problem.pieces
    weights = np.random.default_rng(0).uniform([-0.3, 0, -0.3, 0, 0], [0.6, 1, 1, 6, 1200], (tries, 5))
    for_wait, for_age, for_driving, for_way, for_bus = weights.T[:, :, None]
    shape = tries, len(pieces)
    state = Progress(*np.zeros((2, *shape), dtype=int), *np.zeros((3, *shape)))
    each = np.arange(tries)
    counts = np.zeros(tries, dtype=int)
    duty = np.full(shape, -1)
    alone = []
    for piece in range(len(pieces)):
        monitor.check()
        if not problem.allows([piece]):
            alone.append([piece])
            continue
        now = Progress(*(own[:, : counts.max() + 1] for own in state))
        longer, is_kept, free_s = problem.extended(now, piece)
        span_s = problem.span_s(now.first, piece)
        is_kept &= (span_s <= problem.rules.most_span_s) & (np.arange(span_s.shape[1]) < counts[:, None])
        score = for_wait * free_s - for_age * span_s + for_driving * now.driven_s
        score += for_way * pieces.empty_s[pieces.last[now.last], pieces.first[piece]]
        score += for_bus * (problem.block[now.last] != problem.block[piece])
        is_taken = is_kept.any(axis=1)
        duty[:, piece] = chosen = np.where(is_taken, np.where(is_kept, score, np.inf).argmin(axis=1), counts)
        for column, old, new in zip(state, longer, problem.begun(piece)):
            column[each, chosen] = np.where(is_taken, old[each, chosen] if np.ndim(old) else old, new)
        counts += ~is_taken
    best = np.argmin(counts)
    return [np.flatnonzero(duty[best] == own).tolist() for own in range(counts[best])] + alone
