"""Lagrangian bounds by the volume algorithm, with variable fixing and best-first branching.

The driver minimises over yes/no decisions. A model supplies the relaxed subproblem and a local search; the
driver knows nothing else about it. The volume algorithm is from Barahona and Anbil, "The volume algorithm:
producing primal solutions with a subgradient method".
"""

from __future__ import annotations

import heapq
import itertools
import math
from dataclasses import dataclass
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from ..core.arrays import Floats, Ints
from ..core.monitor import Clock, Monitor
from .result import Plan

Plan_co = TypeVar("Plan_co", covariant=True)

FREE = -1
# Beyond this many bytes of stored multipliers, new branches start from the root's instead of their parent's.
_MULTIPLIER_BYTES = 200_000_000
_NARROW_GAP = 0.003


class Step(NamedTuple):
    """The subproblem's optimum. The slope of `bound` in multiplier i is weights[i] × subgradient[i]."""

    bound: float
    subgradient: Floats
    decisions: Floats


class Relaxation(Protocol):
    """The model under some fixed decisions, shrunk to the multipliers that still matter."""

    start: Floats
    lower: Floats | float
    upper: Floats | float
    weights: Floats

    def solve(self, multipliers: Floats) -> Step:
        """A valid bound for any multipliers within the limits, computed in double precision."""

    def bounds_if(self, multipliers: Floats) -> tuple[Floats, Floats]:
        """Per decision, the bound if it is made 0, and if it is made 1."""

    def expand(self, multipliers: Floats) -> Floats:
        """These multipliers as the whole model's."""


class Model(Protocol[Plan_co]):
    whole_values: bool
    """Whether every plan's value is a whole number, so that bounds can be rounded up."""

    importance: Floats
    """Per decision, a positive measure of how much it matters. The weightiest doubtful one is branched on."""

    def relax(self, fixed: Ints, multipliers: Floats) -> Relaxation | None:
        """`fixed` holds 0, 1 or FREE per decision. None means that no plan agrees with it."""

    def plan_near(self, decisions: Floats, thorough: bool) -> tuple[float, Plan_co] | None:
        """A plan and its value, guided by decisions between 0 and 1. If they are a plan, one that is no worse."""


@dataclass(frozen=True)
class Tuning:
    first_step: float = 0.1
    growth: float = 1.2
    shrink: float = 0.66
    patience: int = 8
    mixing: tuple[float, float] = (0.02, 0.2)
    round_steps: int = 50
    root_rounds: int = 60
    branch_rounds: int = 4
    # A node is given up for branching when a round closes less than this share of its gap.
    root_stall: float = 0.01
    branch_stall: float = 0.2
    # False if the decisions do not settle a plan, so that the best plan for them is not known.
    exact_leaves: bool = True
    # What takes the place of these settings in the branches, if the root leaves only a narrow gap.
    narrow: Tuning | None = None


class Ascent:
    """The volume algorithm on one relaxation."""

    def __init__(self, relaxation: Relaxation, tuning: Tuning, step_size: float) -> None:
        self.relaxation = relaxation
        self.tuning = tuning
        self.step_size = step_size
        self.multipliers = np.clip(relaxation.start, relaxation.lower, relaxation.upper)
        self.best = relaxation.solve(self.multipliers)
        self.direction = self.best.subgradient.astype(float)
        self.average = self.best.decisions.astype(float)
        self._failures = 0

    def round(self, target: float, enough: float, clock: Clock, monitor: Monitor) -> None:
        """A round of steps towards the target. It ends early once the bound is `enough`, or the time is up."""
        for _ in range(self.tuning.round_steps):
            if self.best.bound >= enough or clock.expired:
                break
            monitor.check()
            self.step(target)

    def step(self, target: float) -> None:
        relaxation, tuning, direction = self.relaxation, self.tuning, self.direction
        # Multipliers that are pressed against a limit cannot move, and must not shorten the others' step.
        can_move = (direction > 0) & (self.multipliers < relaxation.upper)
        can_move |= (direction < 0) & (self.multipliers > relaxation.lower)
        moving = direction * can_move
        weighted = relaxation.weights * moving
        length = self.step_size * (target - self.best.bound) / max(_dot(weighted, moving), 1e-300)
        trial = min(length, 1e30) * moving
        trial += self.multipliers
        np.minimum(np.maximum(trial, relaxation.lower, out=trial), relaxation.upper, out=trial)
        step = relaxation.solve(trial)

        change = step.subgradient - direction
        weighted_change = relaxation.weights * change
        share = -_dot(weighted_change, moving) / max(_dot(weighted_change, change), 1e-300)
        share = min(max(share, tuning.mixing[0]), tuning.mixing[1])
        direction += np.multiply(change, share, out=change)
        self.average += share * (step.decisions - self.average)
        if step.bound > self.best.bound:
            self.multipliers = trial
            self.best = step
            self._failures = 0
            if _dot(weighted, step.subgradient) >= 0:
                self.step_size = min(2.0, self.step_size * tuning.growth)
        else:
            self._failures += 1
            if self._failures >= tuning.patience:
                self.step_size = self.step_size * tuning.shrink
                self._failures = 0


def _dot(a: Floats, b: Floats) -> float:
    # Not BLAS, whose threads fight QGIS's for the cores and whose sums vary with their number.
    return float(np.einsum("i,i->", a, b))


class Search(Generic[Plan]):
    """Branch and bound. `run` may be stopped and resumed; `plan`, `value` and `bound` are valid throughout."""

    def __init__(
        self,
        model: Model[Plan],
        fixed: Ints,
        multipliers: Floats,
        incumbent: tuple[float, Plan],
        gap: float,
        tuning: Tuning = Tuning(),
    ) -> None:
        self.value, self.plan = incumbent
        self.root_fixed = fixed
        self.outside_root = math.inf  # a bound on the plans that do not agree with `root_fixed`
        self._model = model
        self._gap = gap
        self._tuning = tuning
        self.root_multipliers = multipliers
        self._order = itertools.count()
        self._open = [(-math.inf, next(self._order), fixed, multipliers)]
        self._discarded = math.inf  # the least bound of everything pruned or fixed away
        self._floor = -math.inf
        self._nodes = 0

    @property
    def bound(self) -> float:
        remaining = max(self._open[0][0], self._floor) if self._open else math.inf
        return min(self.value, self._discarded, remaining)

    @property
    def done(self) -> bool:
        return not self._open or max(self._open[0][0], self._floor) >= self.cutoff

    @property
    def cutoff(self) -> float:
        """A bound this high proves the gap."""
        return self.value - self._gap * abs(self.value)

    def offer(self, candidate: tuple[float, Plan] | None) -> None:
        """Keep a plan if it is better."""
        if candidate is not None and candidate[0] < self.value - 1e-12 * abs(self.value):
            self.value, self.plan = candidate

    def raise_bound(self, bound: float) -> None:
        """Accept a bound, proven elsewhere, on all plans that agree with `root_fixed`."""
        self._floor = max(self._floor, float(self._rounded(bound)))

    def run(self, clock: Clock, monitor: Monitor, node_limit: float = math.inf) -> None:
        """Search until the gap is proven, the time is up or `node_limit` nodes are done, but at least the root."""
        while not self.done and self._nodes < node_limit and not (self._nodes and clock.expired):
            bound, _, fixed, multipliers = heapq.heappop(self._open)
            self._explore(bound, fixed.copy(), multipliers.astype(float), clock, monitor)
            self._nodes += 1

    def _rounded(self, bound: Floats | float) -> Floats:
        if not self._model.whole_values:
            return np.asarray(bound)
        return np.ceil(bound * (1 - 1e-11 * np.sign(bound)) - 1e-6)

    def _explore(self, bound: float, fixed: Ints, multipliers: Floats, clock: Clock, monitor: Monitor) -> None:
        tuning = self._tuning
        is_root = self._nodes == 0
        rounds = tuning.root_rounds if is_root else tuning.branch_rounds
        stall = tuning.root_stall if is_root else tuning.branch_stall
        ascent: Ascent | None = None
        step_size = tuning.first_step
        free_at_start = 0
        stalls = 0
        for _ in range(rounds):
            if ascent is None:
                relaxation = self._model.relax(fixed, multipliers)
                if relaxation is None:
                    return
                ascent = Ascent(relaxation, tuning, step_size)
                free_at_start = int((fixed == FREE).sum())
            before = ascent.best.bound
            bound = max(bound, self._climb(ascent, clock, monitor))
            if bound < self.cutoff and not clock.expired:
                self.offer(self._model.plan_near(ascent.average, is_root))
                self.offer(self._model.plan_near(ascent.best.decisions, False))
            if bound >= self.cutoff:
                self._discarded = min(self._discarded, bound)
                return
            if not self._fix(ascent, fixed):
                return
            average = ascent.average
            multipliers = ascent.relaxation.expand(ascent.multipliers)
            free = int((fixed == FREE).sum())
            stalls = stalls + 1 if ascent.best.bound - before < stall * (self.cutoff - before) else 0
            if free == 0 or clock.expired or stalls > is_root:
                break
            if free < 0.7 * free_at_start:
                step_size = ascent.step_size
                ascent = None
        if is_root:
            self.root_fixed = fixed
            self.root_multipliers = multipliers
            self.outside_root = self._discarded
            if tuning.narrow and self.value - bound < _NARROW_GAP * abs(self.value):
                self._tuning = tuning.narrow
        self._branch(bound, fixed, multipliers, average)

    def _climb(self, ascent: Ascent, clock: Clock, monitor: Monitor) -> float:
        """One round of steps. Returns the bound."""
        monitor.progress(clock.share_used)
        enough = self.cutoff
        if self._model.whole_values:
            enough = math.ceil(enough) - 0.99
        ascent.round(self.value, enough, clock, monitor)
        return float(self._rounded(ascent.best.bound))

    def _fix(self, ascent: Ascent, fixed: Ints) -> bool:
        """Fix the decisions whose other choice cannot beat the plan. False if some decision has no choice left."""
        free = fixed == FREE
        bounds = [self._rounded(bound) for bound in ascent.relaxation.bounds_if(ascent.multipliers)]
        hopeless = [free & (bound >= self.cutoff) for bound in bounds]
        for choice in (0, 1):
            fixed[hopeless[choice]] = 1 - choice
            self._discarded = min(self._discarded, float(bounds[choice][hopeless[choice]].min(initial=math.inf)))
        return not (hopeless[0] & hopeless[1]).any()

    def _branch(self, bound: float, fixed: Ints, multipliers: Floats, average: Floats) -> None:
        free = np.flatnonzero(fixed == FREE)
        if len(free) == 0:
            if self._model.relax(fixed, multipliers) is not None:
                self.offer(self._model.plan_near(fixed.astype(float), False))
                if not self._tuning.exact_leaves:
                    self._discarded = min(self._discarded, bound)
            return
        stored = multipliers.astype(np.float32)
        if len(self._open) * stored.nbytes > _MULTIPLIER_BYTES:
            stored = self.root_multipliers
        decision = free[np.argmax(self._model.importance[free] * (0.500001 - np.abs(average[free] - 0.5)))]
        for choice in (1, 0):
            child = fixed.copy()
            child[decision] = choice
            heapq.heappush(self._open, (bound, next(self._order), child, stored))
