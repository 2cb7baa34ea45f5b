"""The best flow-capture plan, with a proven bound."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...monitor import Clock, Monitor
from ...solve.lagrangian import FREE, Search, Tuning
from ...solve.mip import check_solver, solve_program
from ...solve.result import Solution
from ...solve.settings import Solver, SolveSettings
from ...text import tr
from ..sites import Choice
from .cover import Cover
from .local_search import LocalSearch
from .problem import Problem, evaluate
from .relaxation import CoverRelaxation, first_multipliers

_TUNING = Tuning()
_KICKS = 3
# A remainder with up to this many non-zeros goes to HiGHS if this many nodes have not settled it.
_SMALL_REMAINDER, _NODES_BEFORE_MIP = 100_000, 40


class _CoverModel:
    """See `solve.lagrangian.Model`."""

    def __init__(self, cover: Cover, choice: Choice, local: LocalSearch, seed: int) -> None:
        self.cover, self.choice, self._local = cover, choice, local
        self._random = np.random.default_rng(seed)
        self._tried: set[bytes] = set()
        self.whole_values = bool((cover.weight == np.round(cover.weight)).all())

    def relax(self, fixed: Ints, multipliers: Floats) -> CoverRelaxation | None:
        if min(self.choice.room(fixed == 1)) < 0:
            return None
        return CoverRelaxation(self.cover, self.choice, fixed, multipliers)

    def plan_near(self, decisions: Floats, thorough: bool) -> tuple[float, Bools] | None:
        local = self._local
        plan = local.rounded(decisions)
        key = np.packbits(np.append(plan, thorough)).tobytes()
        if key in self._tried:
            return None
        self._tried.add(key)
        plan = local.descend(plan) if thorough else local.fill(plan)
        return -local.value(plan), plan

    def polished(self, plan: Bools) -> tuple[float, Bools]:
        """The best of a few random kicks."""
        local = self._local
        for _ in range(_KICKS):
            plan = max(plan, local.kicked(plan, self._random), key=local.value)
        return -local.value(plan), plan


def solve(
    problem: Problem,
    settings: SolveSettings = SolveSettings(),
    monitor: Monitor = Monitor(),
    *,
    warn: Callable[[str], None] = lambda text: None,
    cover: Cover | None = None,
    hint: Bools | None = None,
) -> Solution[Bools]:
    """Which sites to open. There is always a plan and a bound, however short the time limit.

    Local search finds the plan, and Lagrangian branch and bound proves it; a MIP solver takes over small hard
    remainders. A `cover` made earlier for the same flows saves time, and the plan is no worse than a `hint` that fits.
    """
    check_solver(settings.solver)
    clock = Clock(settings.time_limit_s)
    choice = problem.choice
    cover = cover or Cover.of(problem, monitor)
    local = LocalSearch(cover, choice, clock, monitor)
    model = _CoverModel(cover, choice, local, settings.seed)
    plan = local.first_plan()
    if hint is not None and choice.fits(hint):
        plan = max(plan, local.fill(hint.copy()), key=local.value)
    plan = local.descend(plan)

    multipliers = first_multipliers(cover, np.flatnonzero(plan))
    search = Search(model, choice.fixed(), multipliers, (-local.value(plan), plan), settings.gap, _TUNING)
    search.raise_bound(-cover.value(np.flatnonzero(choice.fixed() != 0)))
    built_in = settings.solver is Solver.BUILT_IN
    search.run(clock, monitor, node_limit=1)
    if not (search.done or clock.expired):
        search.offer(model.polished(search.plan))
    if built_in:
        search.run(clock, monitor, node_limit=_NODES_BEFORE_MIP)
    if (
        clock.expired
        or (built_in and search.done)
        or not _settled_by_mip(model, search, settings, clock, monitor, warn)
    ):
        search.run(clock, monitor)

    plan = local.tidy(local.descend(search.plan.copy()))
    captured = evaluate(problem, plan).captured
    return Solution(plan, captured, max(-search.bound, captured), clock.elapsed_s)


def _settled_by_mip(
    model: _CoverModel,
    search: Search[Bools],
    settings: SolveSettings,
    clock: Clock,
    monitor: Monitor,
    warn: Callable[[str], None],
) -> bool:
    """Give what is undecided to HiGHS if it is small, or the whole problem to a solver that the user chose."""
    built_in = settings.solver is Solver.BUILT_IN
    fixed = search.root_fixed if built_in else model.choice.fixed()
    free = fixed == FREE
    program = model.cover.program(model.choice, fixed)
    if not free.any() or (built_in and program.matrix.nnz > _SMALL_REMAINDER):
        return False
    outcome = solve_program(program, settings, clock, monitor)
    if outcome.failure:
        warn(tr("The MIP solver failed, so the built-in search went on without it. {reason}", reason=outcome.failure))
    search.raise_bound(outcome.bound)
    if outcome.x is None:
        return False
    plan = fixed == 1
    plan[free] = outcome.x[: int(free.sum())] > 0.5
    if not model.choice.fits(plan):  # a solver's tolerance can let the budget slip
        return False
    search.offer((-model.cover.value(np.flatnonzero(plan)), plan))
    return outcome.finished
