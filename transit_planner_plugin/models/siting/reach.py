"""Can the sites serve enough demand within a radius? The fewest sites, and the least radius, with which they can."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from ...core.arrays import Bools, Floats, Ints, Sparse, best_rows
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...solve.lagrangian import FREE
from ...solve.program import Program
from ..sites import Choice
from .capacitated import Capacitated
from .cover import Cover
from .local_search import LocalSearch
from .median import Median
from .problem import Plan
from .program import Constraints, opened, site_program
from .search import LARGEST_PROGRAM, Run

_TABU_MOVES = 60
# The next radius to try is the median of at most about this many costs.
_CELLS_SAMPLED = 4_000_000


def within(travel: Floats, radius: float, monitor: Monitor) -> Sparse:
    """Rows × sites, true where the site is reached within the radius."""
    limit = min(radius, np.finfo(float).max)
    sites, sizes, each = [], [np.zeros(1, dtype=int)], np.arange(travel.shape[1], dtype=np.int32)
    for chunk in monitor.silent().chunks(len(travel), 1000):
        reached = travel[chunk] <= limit
        sites.append(np.broadcast_to(each, reached.shape)[reached])
        sizes.append(np.count_nonzero(reached, axis=1))
    site = np.concatenate(sites)
    return csr((np.ones(len(site), dtype=bool), site, np.cumsum(np.concatenate(sizes))), shape=travel.shape)


@dataclass(frozen=True)
class Answer:
    """A plan that serves enough, if one was found; and a proven least number of new sites, inf if there is none."""

    plan: Plan | None
    least_sites: float = 0


class Covering:
    """Serving a `share` of the weight within a radius, and within the capacities if there are any."""

    def __init__(
        self, travel: Floats, weight: Floats, capacity: Floats | None, radius: float, share: float, run: Run
    ) -> None:
        self._everyone = share >= 1
        # To serve everyone, every row counts alike: a tiny weight must not be lost in rounding.
        counted = np.ones(len(weight)) if self._everyone and capacity is None else weight
        if np.inf > travel.max() <= radius:  # all rows are alike
            self._cover = Cover(counted.sum(keepdims=True), csr(np.ones((1, travel.shape[1]))))
        else:
            self._cover = Cover.of(counted, within(travel, radius, run.monitor), run.monitor)
        self._target = share * float(counted.sum()) * (1 - 1e-12)
        self._rng = np.random.default_rng(run.settings.seed)
        self._packing = None
        if capacity is not None:
            cost = np.where(np.isfinite(travel) & (travel <= radius), -weight[:, None], np.inf)
            median = Median(cost, np.zeros(len(weight)), np.zeros(len(capacity)), run.monitor)
            self._packing = Capacitated(median, travel, weight, weight[:, None], capacity, self._everyone)

    def guess(self, choice: Choice, run: Run, hint: Bools | None = None) -> Plan | None:
        """A plan by local search, if that finds one."""
        local = LocalSearch(self._cover, choice, run.clock, run.monitor)
        is_open = local.first_plan()
        if hint is not None and choice.fits(hint):
            is_open = local.best(local.fill(hint.copy()), is_open)
        if not choice.is_met(is_open):
            return None
        if local.value(is_open) < self._target:
            is_open = local.wander(local.descend(is_open), _TABU_MOVES, self._rng, enough=self._target)
        if local.value(is_open) < self._target:
            return None
        return self._checked(self._packing.improved(is_open, choice, run) if self._packing else Plan(is_open))

    def most_served(self, is_open: Bools, choice: Choice, run: Run) -> float:
        """The weight that a quick search from these sites serves."""
        if self._packing is None:
            return self._cover.value(is_open)
        return self._packing.served(self._packing.improved(is_open, choice, run))

    def _checked(self, plan: Plan | None) -> Plan | None:
        if plan is None:
            return None
        served = self._packing.served(plan) if self._packing else self._cover.value(plan.is_open)
        return plan if served >= self._target else None

    def least_sites(self, choice: Choice) -> float:
        """A quick bound: how many new sites it would take if no two of them served the same demand."""
        fixed = choice.fixed()
        if self._cover.ceiling(fixed != 0) < self._target:
            return math.inf
        ways = [(self._cover.value(fixed == 1), next(self._cover.gains(fixed == 1)))]
        if self._packing:
            room = np.minimum(self._packing.capacity, self._cover.columns @ self._cover.weight)
            ways.append((float(room[fixed == 1].sum()), room))
        totals = (base + np.cumsum(np.append(0, np.sort(gain[fixed == FREE])[::-1])) for base, gain in ways)
        more = max(int(np.searchsorted(total, self._target * (1 - 1e-9))) for total in totals)
        return math.inf if more > (fixed == FREE).sum() else more + int((choice.is_new & (fixed == 1)).sum())

    def prove(self, choice: Choice, run: Run, any_plan: bool) -> Answer:
        """Ask the MIP solver for the fewest sites, or for `any_plan` within the limits."""
        least, fixed = self.least_sites(choice), choice.fixed()
        if least > choice.most_sites or not choice.can_complete(fixed):
            return Answer(None, math.inf)
        program = self._packing.program(choice, fixed, self._target) if self._packing else self._program(choice, fixed)
        if program is None:
            return Answer(None, least)
        outcome = run.mip(program, 90 if any_plan else None)
        if self._packing:
            plan = self._packing.plan_in(choice, fixed, outcome.x)
        else:
            is_open = opened(choice, fixed, outcome.x)
            plan = None if is_open is None else Plan(is_open)
        return Answer(self._checked(plan), max(least, float(np.ceil(outcome.bound - 1e-6))))

    def _program(self, choice: Choice, fixed: Ints) -> Program | None:
        part = self._cover.on_free_sites(fixed)
        rows, sites = part.rows.shape
        required = float((choice.is_new & (fixed == 1)).sum())
        if part.rows.nnz > LARGEST_PROGRAM or sites == 0:
            return None
        if self._everyone:
            return site_program(choice, fixed, np.ones(sites), [(part.rows, 1, np.inf)], required)
        constraints: list[Constraints] = [
            (sparse.hstack([part.rows, -sparse.identity(rows)]), 0, np.inf),
            (csr(np.append(np.zeros(sites), part.weight)), self._target - part.base, np.inf),
        ]
        return site_program(choice, fixed, np.append(np.ones(sites), np.zeros(rows)), constraints, required)

    def find(self, choice: Choice, run: Run, hint: Bools | None = None) -> Answer:
        """Any plan within the limits."""
        if self.least_sites(choice) > choice.most_sites:
            return Answer(None, math.inf)
        plan = self.guess(choice, run, hint)
        if plan is None and not (choice.fixed() == FREE).any() and not self._packing:
            return Answer(None, math.inf)
        return Answer(plan) if plan else self.prove(choice, run, any_plan=True)

    def fewest(self, choice: Choice, run: Run) -> Answer:
        """Local search halves the count while it can; then the MIP solver finds or proves the rest."""
        open_ended = replace(choice, count=None)
        plan = self.find(open_ended, run).plan
        least = self.least_sites(open_ended)
        if plan is None:
            return self.prove(open_ended, run, any_plan=False)

        def count(found: Plan) -> int:
            return int((found.is_open & choice.is_new).sum())

        low, quick = int(least), run.part(0.3)
        while low < count(plan) and not quick.clock.expired:
            middle = (low + count(plan) - 1) // 2
            smaller = None
            with run.while_time_lasts() as timed:
                smaller = self.guess(replace(choice, count=middle), replace(quick, monitor=timed.monitor.silent()))
            plan, low = (smaller, low) if smaller else (plan, middle + 1)
        if least < count(plan) and not run.clock.expired:
            answer = self.prove(open_ended, run, any_plan=False)
            plan, least = min(plan, answer.plan or plan, key=count), answer.least_sites
        return Answer(plan, min(least, count(plan)))


def least_radius(
    travel: Floats, weight: Floats, capacity: Floats | None, choice: Choice, plan: Plan, run: Run
) -> tuple[Plan, float]:
    """The plan whose longest trip is shortest, starting from one that serves everyone; and a radius that none beats.

    The radius is bisected. Without capacities a test looks only at the rows that were furthest in some earlier plan.
    """
    everyone, allowed = np.arange(len(travel)), choice.fixed() != 0

    def trips(found: Plan) -> tuple[Floats, Ints]:
        sites = np.flatnonzero(found.is_open)
        site = sites[travel[:, sites].argmin(axis=1)] if found.site is None else found.site
        return travel[everyone, site], site

    def furthest(found: Plan, radius: float) -> Ints:
        cost, site = trips(found)
        rows = best_rows((site,), -cost)
        return rows[cost[rows] > radius]

    nearest = travel.min(axis=1, initial=np.inf, where=allowed)
    proven = low = float(nearest.max())
    worst = float(trips(plan)[0].max())
    rows = everyone if capacity is not None else np.union1d(furthest(plan, -1), [nearest.argmax()])
    share = 0.15
    while worst > proven + run.settings.gap * worst and not run.clock.expired:
        run.monitor.progress(run.clock.share_used)
        if low >= worst:  # some test ran out of time: go back to it with more
            if share == 1:
                break
            low, share = proven, min(3 * share, 1)
        part = travel[rows]
        for sample in (part[:: 1 + part.size // _CELLS_SAMPLED], part):
            radii = np.unique(sample[(sample >= low) & (sample < worst) & allowed])
            if len(radii):
                break
        radius = float(radii[len(radii) // 2]) if len(radii) else low
        answer = Answer(None)
        with run.while_time_lasts() as timed:
            test = replace(run.part(share), monitor=timed.monitor.silent())
            answer = Covering(part, weight[rows], capacity, radius, 1.0, test).find(choice, test, plan.is_open)
        if answer.plan is None:
            low = float(part.min(initial=worst, where=(part > radius) & allowed))
            proven = low if answer.least_sites > choice.most_sites else proven
            continue
        if trips(answer.plan)[0].max() < worst:
            plan, worst = answer.plan, float(trips(answer.plan)[0].max())
        rows = np.union1d(rows, furthest(answer.plan, radius))
    return plan, min(proven, worst)
