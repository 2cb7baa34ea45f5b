"""A lower bound on the social cost, raised step by step.

If price × km + hubs + travel is at least φ for every plan, then hubs + travel ≥ φ − price × km: a cut. The cost of the
buses and the wait is concave in km, so under several cuts the least total lies where two of them cross. The next cut
is made, or an old one raised, at that point.

A budget makes the buses' cost depend on the hubs' too. Plans are then split into bands of hub cost, each with its own
cuts and with the buses costed as if its hubs were the cheapest. With a shortest headway too, the buses' cost has one
convex kink, at which a band is split by km.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats, sums
from ...core.monitor import Clock
from ...solve.lagrangian import Ascent, Tuning
from ...solve.settings import Solver
from ..siting.search import Run
from .climb import Climb, mixed
from .local_search import LocalSearch
from .program import plan_of, remainder
from .reach import Reach
from .relaxation import Band, Relaxation

_TUNING = Tuning(first_step=0.1, growth=1.1, patience=20, mixing=(0.01, 0.1), round_steps=100)
# Where the reach is cut short, a cut is done with when its steps are short and a round adds this share of the cost.
_SHORT_STEP, _LEAST_RISE = 0.03, 0.002
# There, the first cut yields a plan after so many rounds.
_ROUNDS_TO_PLAN = 8
_FEW_SOURCES = 500
# Flow variables: a program this small is solved at once, and one larger than that is too slow for the built-in solver.
_FEW_FLOWS, _MOST_FLOWS = 3000, 60_000
_MOST_ASCENTS = 12


@dataclass(eq=False)
class _Cut:
    price: float
    value: float = 0.0
    multipliers: Floats | None = None
    ascent: Ascent | None = None
    climb: Climb | None = None
    target: float = math.inf
    rounds: int = 0
    stalls: int = 0
    is_final: bool = False


class _Part:
    """A band with its cuts. Its `bound` is reached at `km`."""

    def __init__(self, band: Band, cuts: list[_Cut], bound: float) -> None:
        self.band = band
        self.cuts = cuts
        self.bound = bound
        self.km = 0.0


class Proof:
    """`bound` is valid after every step. Steps also hand plans to the local search."""

    def __init__(self, search: LocalSearch, reach: Reach, run: Run) -> None:
        self._search = search
        self._problem = problem = search.problem
        self._reach = reach
        self._run = run
        self._settings, self._clock, self._monitor = run.settings, run.clock, run.monitor
        band = Band.of(problem, float(problem.hub_cost[problem.cheapest_hubs()].sum()), problem.most_spending)
        self._parts = [_Part(band, [_Cut(0.0, band.low)], 0.0)] if band else []
        self._climbing: list[_Cut] = []
        self._guides: set[bytes] = set()
        self._has_solver = reach.is_complete
        self.is_stuck = False

    @property
    def bound(self) -> float:
        return min([self._search.best.value, *(part.bound for part in self._parts)])

    @property
    def _cutoff(self) -> float:
        return self._search.best.value * (1 - self._settings.gap)

    @property
    def done(self) -> bool:
        return self.bound >= self._cutoff

    def step(self) -> None:
        """Work on the band with the least bound."""
        part = min(self._parts, key=lambda each: each.bound)
        # A split doubles the work, so it waits until it explains a good part of the gap, or nothing else helps.
        if self._split(part, (part.bound + 3 * self._cutoff) / 4):
            return
        is_complete = self._reach.is_complete
        cut = self._next_cut(part) if is_complete else self._next_loose_cut(part)
        if cut is None:
            self.is_stuck = not (self._split(part, self._cutoff) or self._split_at_kink(part))
            return
        self._climbing = [cut, *(other for other in self._climbing if other is not cut)]
        for old in self._climbing[_MOST_ASCENTS:]:
            old.ascent = old.climb = None
        (self._raise if is_complete else self._raise_loose)(part, cut)
        self._update(part)

    def _seen(self, band: Band) -> tuple[Floats, Floats, Floats]:
        """The km, hub cost and travel cost of the band's known plans."""
        km, hub_cost, travel = seen = np.array(self._search.seen).T
        inside = (hub_cost >= band.low * (1 - 1e-12)) & (hub_cost <= band.high * (1 + 1e-12))
        km, hub_cost, travel = seen[:, inside & (km >= band.shortest) & (km <= band.longest * (1 + 1e-12))]
        return km, hub_cost, travel

    def _ceiling(self, band: Band, price: float) -> float:
        """No cut at this price can be higher, or needs to be."""
        km, hub_cost, travel = self._seen(band)
        enough = self._search.best.value - self._problem.access_cost
        if len(km):
            return float((price * km + hub_cost + travel).min())
        return enough + price * min(band.longest, max(band.shortest, self._search.best.km))

    def _split(self, part: _Part, threshold: float) -> bool:
        """Split the band at a known plan that the band's way of costing buses puts below the threshold."""
        problem = self._problem
        band = part.band
        if problem.budget == math.inf:
            return False
        km, hub_cost, travel = self._seen(band)
        rest = hub_cost + travel + problem.access_cost
        hopeful = np.flatnonzero((rest < self._cutoff) & (hub_cost > band.low * (1 + 1e-9)))
        value, at = min(((rest[n] + problem.bus_cost(km[n], band.low), hub_cost[n]) for n in hopeful), default=(0, 0))
        if not at or value >= threshold:
            return False
        costs = problem.hub_cost[problem.is_free]
        below = at - 1 if (costs == costs.round()).all() else at * (1 - 1e-10)
        ranges = ((band.low, below), (at, band.high))
        self._replace(part, [Band.of(problem, low, high, band.shortest, band.longest) for low, high in ranges])
        return True

    def _split_at_kink(self, part: _Part) -> bool:
        band = part.band
        kink = self._problem.kink_km(band.low)
        if not band.shortest < kink < band.longest:
            return False
        self._replace(part, [replace(band, longest=kink), replace(band, shortest=kink)])
        return True

    def _replace(self, part: _Part, halves: list[Band | None]) -> None:
        self._parts.remove(part)
        for half in filter(None, halves):
            cuts = [_Cut(cut.price, cut.value, cut.multipliers) for cut in part.cuts]
            self._parts.append(_Part(half, cuts, part.bound))
            self._update(self._parts[-1])

    def _update(self, part: _Part) -> None:
        problem = self._problem
        low = part.band.low
        ends = (part.band.shortest, part.band.longest)
        price, value = np.array([(cut.price, cut.value) for cut in part.cuts]).T
        a, b = np.nonzero(price[:, None] > price)
        crossings = (value[a] - value[b]) / (price[a] - price[b])
        kms = np.unique(np.append(crossings, [*ends, problem.kink_km(low)]).clip(*ends))
        totals = (value - price * kms[:, None]).max(axis=1) + [problem.bus_cost(km, low) for km in kms]
        part.bound = max(part.bound, float(totals.min()) + problem.access_cost)
        part.km = float(kms[totals.argmin()])

    def _active(self, part: _Part) -> list[_Cut]:
        heights = [cut.value - cut.price * part.km for cut in part.cuts]
        top = max(heights) - 1e-9 * self._search.best.value
        return [cut for cut, height in zip(part.cuts, heights) if height >= top]

    def _wanted(self, part: _Part) -> tuple[float, _Cut]:
        """The price whose cut would do most where the bound is least, and the cut that is nearest to it."""
        band = part.band
        km = min(max(part.km, band.shortest * (1 + 1e-9)), band.longest * (1 - 1e-9))
        # Prices rise by moderate steps, since a moderate one tends to rule out all shorter networks at once.
        price = min(self._problem.km_price(km, band.low), 2.5 * max(cut.price for cut in part.cuts))
        if len(part.cuts) == 1:
            price = self._search.best.price
        return price, min(part.cuts, key=lambda cut: abs(math.log((cut.price + 1e-9) / price)))

    def _next_loose_cut(self, part: _Part) -> _Cut | None:
        """For a reach that is cut short, where no cut gets near its ceiling. None once the bound has stopped rising."""
        price, nearest = self._wanted(part)
        if len(part.cuts) == 2 and part.cuts[1].rounds < _ROUNDS_TO_PLAN and not part.cuts[1].is_final:
            return part.cuts[1]  # a plan matters more than the bound
        highest = max(part.cuts, key=lambda cut: cut.price)
        if price > highest.price > 0 and highest.rounds < 4 and not highest.is_final:
            return highest  # the next one starts from it
        if abs(math.log((nearest.price + 1e-9) / price)) < (0.15 if nearest.is_final else 0.3):
            return next((cut for cut in (nearest, *self._active(part)) if cut.price and not cut.is_final), None)
        known = {cut.price: cut.multipliers for cut in part.cuts if cut.multipliers is not None}
        part.cuts.append(_Cut(price, 0.0, mixed(self._reach, known, price)))
        return part.cuts[-1]

    def _raise_loose(self, part: _Part, cut: _Cut) -> None:
        climb = cut.climb = cut.climb or Climb(self._problem, self._reach, part.band, cut.price, cut.multipliers)
        best, ceiling = self._search.best, self._ceiling(part.band, cut.price)
        before, value = cut.value, climb.round(ceiling, self._clock, self._monitor)
        cut.value, cut.multipliers = max(before, value), climb.multipliers
        cut.rounds += 1
        has_stalled = value < before + _LEAST_RISE * best.value and climb.step_size < _SHORT_STEP
        cut.stalls = cut.stalls + 1 if has_stalled else 0
        # With few sources the ways are long and the rounds quick, so there is more to gain by waiting.
        patience = 1 if len(self._reach.weight) > _FEW_SOURCES else 5
        cut.is_final = cut.stalls >= patience or value >= ceiling * (1 - 1e-6)
        is_due = cut.rounds == _ROUNDS_TO_PLAN or (cut.is_final and cut.rounds < _ROUNDS_TO_PLAN)
        if is_due and abs(cut.price / best.price - 1) < 0.1 and not self._clock.expired:
            self._guide(part.band, cut.price, climb.average)

    def _next_cut(self, part: _Part) -> _Cut | None:
        """An old cut if its own slack explains much of the gap, else a new one. None if neither can help."""
        problem = self._problem
        band = part.band
        price, nearest = self._wanted(part)
        slack = {
            cut: self._ceiling(band, cut.price) - cut.value
            for cut in (*self._active(part), nearest)
            if cut.price and not cut.is_final and (cut is nearest or cut.price < 3 * price)
        }

        def promise(cut: _Cut) -> float:
            """How far the bound at this km would rise if the cut reached its ceiling."""
            height = cut.value + slack[cut] - cut.price * part.km
            return height + problem.bus_cost(part.km, band.low) + problem.access_cost - part.bound

        loosest = max(slack, key=promise, default=None)
        if loosest and promise(loosest) > 0.5 * (self._cutoff - part.bound):
            return loosest
        if abs(nearest.price / price - 1) > (1e-6 if self._has_solver else 0.05):
            if len(part.cuts) > 1:
                self._search.reprice(price)
            part.cuts.append(_Cut(price, 0.0, nearest.multipliers))
            return part.cuts[-1]
        return loosest or next((cut for cut in self._active(part) if cut.price and not cut.is_final), None)

    def _raise(self, part: _Part, cut: _Cut) -> None:
        ceiling = self._ceiling(part.band, cut.price)
        relaxation = Relaxation(self._problem, self._reach, part.band, cut.price, cut.multipliers)
        ascent = cut.ascent = cut.ascent or Ascent(relaxation, _TUNING, _TUNING.first_step)
        if ascent.best.bound < ceiling < cut.target < math.inf:  # keep the steps as long as they were
            step_size = ascent.step_size * (cut.target - ascent.best.bound) / (ceiling - ascent.best.bound)
            ascent.step_size = min(step_size, 1)
        cut.target = ceiling
        before = ascent.best.bound
        enough = ceiling - 0.2 * self._settings.gap * ceiling
        ascent.round(ceiling, enough, self._clock, self._monitor)
        cut.value = max(cut.value, ascent.best.bound)
        cut.multipliers = ascent.multipliers
        cut.rounds += 1
        is_slow = ascent.best.bound - before < 0.03 * (ceiling - before)
        cut.stalls = cut.stalls + 1 if is_slow else 0
        if self._clock.expired:
            return
        if cut.value >= enough:
            cut.is_final = len(self._seen(part.band)[0]) > 0 or cut.rounds > 3
            return
        self._guide(part.band, cut.price, ascent.average)
        if self._has_solver:
            self._finish(relaxation, cut, ascent.multipliers)
        cut.is_final |= cut.stalls >= 4 and ascent.step_size < 0.01

    def _guide(self, band: Band, price: float, average: Floats) -> None:
        """Try the hubs and the edges that the relaxation has been taking."""
        problem = self._problem
        edge = problem.roads.arcs[2]
        liked = average[2 * len(edge) :]
        count = min(max(round(float(liked[problem.is_free].sum())), band.fewest), band.most)
        hubs = self._search.rounded(liked, count)
        liking = sums(np.tile(edge, 2), average[: 2 * len(edge)], len(problem.roads.km)).clip(0, 1)
        key = np.packbits(np.append(hubs, liking > 0.5)).tobytes() + np.float64(price).tobytes()
        if key not in self._guides:
            self._guides.add(key)
            self._search.guided(hubs, liking, price)

    def _finish(self, relaxation: Relaxation, cut: _Cut, multipliers: Floats) -> None:
        """Hand the cut to the MIP solver, if little is left undecided or the ascent has stalled."""
        has_plan = len(self._seen(relaxation.band)[0]) > 0
        ceiling = self._ceiling(relaxation.band, cut.price) * (1 if has_plan else 10)
        largest = _MOST_FLOWS if self._settings.solver is Solver.BUILT_IN else math.inf
        left = remainder(relaxation, multipliers, ceiling, largest if cut.stalls >= 2 else _FEW_FLOWS)
        if left is None:
            return
        program, options = left
        run = replace(self._run, clock=Clock(self._clock.remaining_s / 2), monitor=self._monitor.silent())
        outcome = run.mip(program, self._settings.max_gap_pct / 5)
        if outcome.failure:
            self._has_solver = False
            return
        cut.value = max(cut.value, min(outcome.bound, ceiling))
        cut.is_final = True
        if outcome.x is not None:
            self._search.adopt(plan_of(self._problem, options, outcome.x))
