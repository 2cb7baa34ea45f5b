"""The best set of sites for any objective, with a proven bound."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import CancelledError, PlannerError
from ...core.monitor import Clock, Monitor
from ...core.text import tr
from ...solve.lagrangian import FREE, Relaxation, Search
from ...solve.mip import solve_program
from ...solve.program import Outcome, Program
from ...solve.settings import Solver, SolveSettings
from ..sites import Choice
from .local_search import LocalSearch
from .objective import Objective
from .program import opened, site_program
from .ruled import relaxed, with_rule_multipliers

_CORE_PER_SITE = 4
_POLISH_AFTER_NODES = (1, 30, 300, 1500)
# What is still undecided after that goes to HiGHS, for half of the time left, if it has at most this many non-zeros.
_SMALL_REMAINDER = 100_000
LARGEST_PROGRAM = 3_000_000
_ANY_PLAN_S = 5.0
_GRACE_S = 0.5
# A program of cuts is tried after this many nodes, if this many open sites are in doubt, and at most this often.
_CUTS_AFTER_NODES, _CUTS_FROM_SITES, _CUT_ROUNDS = 30, 30, 3


@dataclass(frozen=True)
class Run:
    """The settings of one solve, with its clock already running."""

    settings: SolveSettings
    clock: Clock
    monitor: Monitor
    warn: Callable[[str], None] = lambda text: None

    def part(self, share: float) -> Run:
        """A run with a share of the time that is left."""
        used = self.clock.share_used
        return replace(
            self,
            clock=Clock(self.clock.remaining_s * share),
            monitor=self.monitor.stage(used, used + share * (1 - used)),
        )

    @contextmanager
    def while_time_lasts(self) -> Iterator[Run]:
        """For work that can be done without: soon after the time is up, a look at Cancel leaves the block."""
        monitor, clock = self.monitor, self.clock

        def is_over() -> bool:
            return monitor.is_cancelled() or clock.elapsed_s >= clock.limit_s + _GRACE_S

        try:
            yield replace(self, monitor=replace(monitor, is_cancelled=is_over))
        except CancelledError:
            if not is_over():
                raise
            monitor.check()

    @property
    def is_overdue(self) -> bool:
        """Whether the time has been up for so long that even a first bound should be done without."""
        return self.clock.elapsed_s >= self.clock.limit_s + 2 * _GRACE_S

    def mip(self, program: Program, gap_pct: float | None = None) -> Outcome:
        settings = self.settings if gap_pct is None else replace(self.settings, max_gap_pct=gap_pct)
        return solve_program(program, settings, self.clock, self.monitor, self.warn)


class SiteModel:
    """See `solve.lagrangian.Model`."""

    def __init__(self, objective: Objective, choice: Choice, run: Run) -> None:
        self._objective, self._choice, self._run = objective, choice, run
        self.local = LocalSearch(objective, choice, run.clock, run.monitor)
        self._rng = np.random.default_rng(run.settings.seed)
        self._liking = np.zeros(len(choice.cost))
        self._tried: set[bytes] = set()
        self.importance = objective.importance + 1e-100
        self.whole_values = objective.whole_values

    def relax(self, fixed: Ints, multipliers: Floats) -> Relaxation | None:
        return relaxed(self._objective.relax, self._choice, fixed, multipliers)

    def plan_near(self, decisions: Floats, thorough: bool) -> tuple[float, Bools] | None:
        local = self.local
        self._liking += 0.1 * (decisions - self._liking)
        plan = local.rounded(decisions)
        key = np.packbits(np.append(plan, thorough)).tobytes()
        if key in self._tried:
            return None
        self._tried.add(key)
        plan = local.fill(plan)
        if not self._choice.is_met(plan):
            return None
        if thorough and not self._run.clock.expired:
            plan = self._among_liked(plan, self._run.clock, LocalSearch.descend)
        return -local.value(plan), plan

    def polished(self, plan: Bools) -> tuple[float, Bools]:
        """A tabu search, and then the best swaps among all sites."""
        moves, clock = self._objective.tabu_moves, Clock(self._run.clock.remaining_s / 3)
        found = self._among_liked(plan, clock, lambda local, start: local.wander(start, moves, self._rng))
        found = self.local.descend(found)
        return -self.local.value(found), found

    def _among_liked(self, plan: Bools, clock: Clock, improve: Callable[[LocalSearch, Bools], Bools]) -> Bools:
        """A plan improved among the few sites that the relaxations have liked, where moves are cheap to value."""
        choice, fixed = self._choice, self._choice.fixed()
        liked = np.argsort(-(self._liking + 2 * plan), kind="stable")[: _CORE_PER_SITE * int(plan.sum()) + 30]
        core = np.isin(np.arange(len(plan)), liked) & (fixed == FREE)
        found = plan.copy()
        if core.any():
            count, money = choice.room(fixed == 1)
            most = None if choice.count is None else min(count, int(core.sum()))
            limits = Choice(choice.cost[core], choice.status[core], most, None if choice.budget is None else money)
            if choice.rules is not None:
                limits = limits.with_rules(choice.rules.among(core, fixed == 1))
            objective = self._objective.on_free_sites(np.where(core, FREE, fixed == 1))
            found[core] = improve(LocalSearch(objective, limits, clock, self._run.monitor), plan[core])
        return found if choice.is_met(found) else plan.copy()


def any_plan(choice: Choice, run: Run) -> Bools:
    """Some sites that keep all the limits, whatever they are worth. Raises PlannerError if none are found."""
    fixed = choice.fixed()
    if choice.is_met(fixed == 1):
        return fixed == 1
    plan = None
    if choice.can_complete(fixed):
        patient = replace(run, clock=Clock(max(run.clock.remaining_s, _ANY_PLAN_S)), monitor=run.monitor.silent())
        program = site_program(choice, fixed, np.zeros(int((fixed == FREE).sum())), [])
        plan = opened(choice, fixed, patient.mip(program).x)
    if plan is None:
        raise PlannerError(
            tr(
                "No set of sites was found that keeps all the limits at once. Shorten the least distance between "
                "sites, ask for fewer new or required sites, or ask for a smaller saving."
            )
        )
    return plan


def best_sites(
    objective: Objective, choice: Choice, run: Run, hint: Bools | None = None, afresh: bool = True
) -> tuple[Bools, float]:
    """A plan, and a value that no plan exceeds. If the limits can be kept, there are both however short the time.

    Local search finds the plan, and Lagrangian branch and bound proves it; a MIP solver takes over small hard
    remainders. The plan is no worse than a `hint` that fits. Without `afresh`, the search starts from that alone.
    """
    clock, monitor = run.clock, run.monitor
    model = SiteModel(objective, choice, run)
    local = model.local
    plan = local.first_plan() if afresh else choice.fixed() == 1
    if hint is not None and choice.fits(hint):
        plan = local.best(plan, local.fill(hint.copy()))
    plan = local.descend(plan if choice.is_met(plan) else any_plan(choice, run))

    fixed = choice.fixed()
    multipliers = with_rule_multipliers(objective.first_multipliers(plan), choice)
    search = Search(model, fixed, multipliers, (-local.value(plan), plan), run.settings.gap, objective.tuning)
    search.raise_bound(-objective.ceiling(fixed != 0))
    if run.is_overdue:
        return local.descend(plan, to_the_end=not choice.exact_count), -search.bound
    built_in = run.settings.solver is Solver.BUILT_IN
    for nodes in _POLISH_AFTER_NODES if built_in else (1,):
        search.run(clock, monitor, node_limit=nodes)
        if not (search.done or clock.expired):
            search.offer(model.polished(search.plan))
        if nodes == _CUTS_AFTER_NODES and (search.root_fixed[search.plan] == FREE).sum() >= _CUTS_FROM_SITES:
            _bound_by_cuts(objective, choice, search, run)
    if clock.expired or (built_in and search.done) or not _settled_by_mip(objective, choice, search, run):
        search.run(clock, monitor)
    return local.descend(search.plan.copy(), to_the_end=not choice.exact_count), -search.bound


def _bound_by_cuts(objective: Objective, choice: Choice, search: Search[Bools], run: Run) -> None:
    """With many open sites, each doubt is local, and branching multiplies them. HiGHS settles them side by side."""
    fixed, plans, part = search.root_fixed, [search.plan], run.part(0.5)
    while len(plans) <= _CUT_ROUNDS and not (search.done or part.clock.expired):
        program = objective.cuts(choice, fixed, search.root_multipliers, plans)
        if program is None:
            return
        outcome = part.mip(program, 0.9 * run.settings.max_gap_pct)
        plan = _take_in(outcome, objective, choice, fixed, search)
        if plan is None:
            return
        plans.append(plan)


def _settled_by_mip(objective: Objective, choice: Choice, search: Search[Bools], run: Run) -> bool:
    """Give what is undecided to HiGHS if it is small, or the whole problem to a solver that the user chose."""
    built_in = run.settings.solver is Solver.BUILT_IN
    fixed = search.root_fixed if built_in else choice.fixed()
    if not (fixed == FREE).any():
        return False
    program = objective.program(choice, fixed, _SMALL_REMAINDER if built_in else LARGEST_PROGRAM)
    if program is None:
        if not built_in:
            run.warn(tr("This problem is too large for a MIP solver, or not linear, so the built-in search solved it."))
        return False
    outcome = run.part(0.5 if built_in else 1).mip(program)
    plan = _take_in(outcome, objective, choice, fixed, search)
    return outcome.finished and plan is not None


def _take_in(
    outcome: Outcome, objective: Objective, choice: Choice, fixed: Ints, search: Search[Bools]
) -> Bools | None:
    """Hand a program's bound and plan to the search. Returns the plan, if there is one."""
    search.raise_bound(outcome.bound)
    plan = opened(choice, fixed, outcome.x)
    if plan is not None:
        search.offer((-objective.value(plan), plan))
    return plan
