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

_TUNING = Tuning(first_step=0.05, patience=5, mixing=(0.05, 0.2))
_TABU_MOVES, _CORE_PER_SITE = 400, 4
_POLISH_AFTER_NODES = (1, 30, 300, 1500)
# What is still undecided after that goes to HiGHS, for half of the time left, if it has at most this many non-zeros.
_SMALL_REMAINDER = 100_000


class _CoverModel:
    """See `solve.lagrangian.Model`."""

    def __init__(self, cover: Cover, choice: Choice, local: LocalSearch, seed: int) -> None:
        self.cover, self.choice, self._local = cover, choice, local
        self._rng = np.random.default_rng(seed)
        self._liking = np.zeros(len(choice.cost))
        self.importance = np.sqrt(cover.columns @ cover.weight) + 1e-100
        self._tried: set[bytes] = set()
        self.whole_values = bool((cover.weight == np.round(cover.weight)).all())

    def relax(self, fixed: Ints, multipliers: Floats) -> CoverRelaxation | None:
        if min(self.choice.room(fixed == 1)) < 0:
            return None
        return CoverRelaxation(self.cover, self.choice, fixed, multipliers)

    def plan_near(self, decisions: Floats, thorough: bool) -> tuple[float, Bools] | None:
        local = self._local
        self._liking += 0.1 * (decisions - self._liking)
        plan = local.rounded(decisions)
        key = np.packbits(np.append(plan, thorough)).tobytes()
        if key in self._tried:
            return None
        self._tried.add(key)
        plan = local.descend(plan) if thorough else local.fill(plan)
        return -local.value(plan), plan

    def polished(self, plan: Bools, clock: Clock, monitor: Monitor) -> tuple[float, Bools]:
        """A tabu search among the sites that the relaxations have liked. On so few, most rows merge."""
        choice, fixed = self.choice, self.choice.fixed()
        liked = np.argsort(-(self._liking + 2 * plan), kind="stable")[: _CORE_PER_SITE * int(plan.sum()) + 30]
        core = np.isin(np.arange(len(plan)), liked) & (fixed == FREE)
        count, money = choice.room(fixed == 1)
        limits = Choice(
            choice.cost[core],
            choice.status[core],
            min(count, int(core.sum())),
            None if choice.budget is None else money,
        )
        cover = self.cover.restricted(np.where(core, FREE, fixed == 1))[0]
        found = plan.copy()
        found[core] = LocalSearch(cover, limits, clock, monitor).wander(plan[core], _TABU_MOVES, self._rng)
        found = self._local.descend(found if choice.fits(found) else plan.copy())
        return -self._local.value(found), found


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
    for nodes in _POLISH_AFTER_NODES if built_in else (1,):
        search.run(clock, monitor, node_limit=nodes)
        if not (search.done or clock.expired):
            search.offer(model.polished(search.plan, clock, monitor))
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
    outcome = solve_program(program, settings, Clock(clock.remaining_s / (2 if built_in else 1)), monitor)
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
