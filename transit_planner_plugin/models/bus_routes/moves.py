"""The moves of the search. Each changes hubs or routes in one part of the town, and mends what is around."""

from __future__ import annotations

import random
from collections.abc import Callable, Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Floats, Ints, sums
from .courses import Key, is_loop
from .offers import NO_OFFER, Offer, Offers
from .problem import Walks
from .redrawing import Redrawing
from .state import Design, Hubs, Run, Services, State

# Work is counted in routes tried. Valuing a whole plan, or a set of hubs, takes about as long as this many.
_PLAN_WORK, _HUBS_WORK = 1.5, 3.0


class Moves:
    """A move takes a state and returns another, which may be worse."""

    def __init__(self, design: Design, prices: Floats, rng: random.Random) -> None:
        self._design, self.prices, self._rng, self._services = design, prices, rng, Services(design)
        self._waypoints = waypoints = design.courses.waypoints
        self._walks = Walks.of(
            *design.problem.stop_homes.from_each(waypoints.node[waypoints.general]), len(waypoints.general)
        )
        self._spot, self._site_spot = (xy @ np.array([1, 1j]) for xy in (waypoints.xy, design.problem.site_xy))
        self.work = 0.0

    def score(self, state: State) -> float:
        return state.total + float(self.prices @ state.excess)

    def better(self, state: State, other: State) -> State:
        score = self.score(state)
        return other if other.total < score and self.score(other) < score - 1e-9 * abs(score) else state

    def any(self) -> Callable[[State], State]:
        moves = (self.redraw, self.add_route, self.drop_route, self.join, self.split)
        hub_moves = (self.open_hub, self.close_hub, self.shift_hub, self.jump_hub)
        share = bool(self._design.is_free.any())
        return self._rng.choices((*moves, *hub_moves), (5, 1.5, 1.5, 2, 0.7, 2 * share, 2 * share, 5 * share, share))[0]

    def _offers(self, state: State) -> Offers:
        self.work += _PLAN_WORK
        return Offers(state, self._services, self.prices)

    def with_route(self, base: State, keys: Sequence[Key], tries: int, around: complex | None = None) -> State:
        """Add the best route found from the best of `keys`, or from fresh ones, if it pays."""
        offers = self._offers(base)
        drawing = Redrawing(offers, self._walks, self._rng)
        keys = keys or [drawing.fresh(around) for _ in range(6)]
        best: Offer = min(map(offers.route, keys), key=lambda offer: offer.change, default=NO_OFFER)
        self.work += len(keys)
        left = float(tries)
        while best.run and left > 0:
            key = drawing.changed(best.run.key)
            offer = offers.route(drawing.changed(key) if len(set(key)) > 1 and self._rng.random() < 0.15 else key)
            spent = 1.0 if offer.run else 0.3
            self.work += spent
            left -= spent
            if offer.change < best.change - 1e-6:
                best, left = offer, max(left, tries)
        return State(base.hubs, (*base.runs, best.run)) if best.run and best.change < 0 else base

    def polish(self, state: State, run: Run, tries: int) -> State:
        return self.better(state, self.with_route(state.without(run), [run.key], tries))

    def _runs_near(self, state: State, spot: complex, count: int) -> list[Run]:
        """The routes that pass nearest, if within two walks."""
        if not state.runs:
            return []
        stops = [run.service.course.lines[0].stops for run in state.runs]
        x, y = self._design.courses.streets.xy[np.concatenate(stops)].T
        starts = np.cumsum([0, *map(len, stops[:-1])])
        distance_m = np.minimum.reduceat(np.hypot(x - spot.real, y - spot.imag), starts)
        reach_m = 2 * self._design.problem.rules.max_walk_m
        return [state.runs[n] for n in distance_m.argsort(kind="stable")[:count] if distance_m[n] < reach_m]

    def _mend(self, state: State, spot: complex, count: int = 2, tries: int = 5) -> State:
        for run in self._runs_near(state, spot, count):
            state = self.polish(state, run, tries)
        for n in np.flatnonzero(state.overloads)[::-1].tolist():
            state = self.polish(state, state.runs[n], 0) if n < len(state.runs) else state
        return state

    def _somewhere_on(self, key: Key) -> complex:
        return complex(self._spot[self._rng.choice(key)])

    def redraw(self, state: State) -> State:
        return self.polish(state, self._rng.choice(state.runs), 15) if state.runs else self.add_route(state)

    def add_route(self, state: State) -> State:
        more = self.with_route(state, [], 12)
        return state if more is state else self._mend(more, self._somewhere_on(more.runs[-1].key))

    def drop_route(self, state: State) -> State:
        """Its riders go to the routes nearby, to new hubs or to a new route."""
        if not state.runs:
            return self.add_route(state)
        run = self._rng.choice(state.runs)
        state, spot, kind = state.without(run), self._somewhere_on(run.key), self._rng.random()
        if kind < 0.35:
            state = self.with_route(state, [], 12, spot)
        elif kind < 0.7:
            state = self.fill_hubs(state, 3)
        return self._mend(state, spot, 3, 8)

    def join(self, state: State) -> State:
        """Two routes become one, or trade their ends."""
        if len(state.runs) < 2:
            return self.redraw(state)
        one = self._rng.choice(state.runs)
        others = [run for run in self._runs_near(state, self._somewhere_on(one.key), 4) if run is not one]
        if not others:
            return state
        other = self._rng.choice(others)
        a, b = (run.key[is_loop(run.key) :][:: self._rng.choice((1, -1))] for run in (one, other))
        base = state.without(one, other)
        if self._rng.random() < 0.5:
            pairs = [(p, q) for p in (a, a[::-1]) for q in (b, b[::-1])]
            keys = [_once(p[: len(p) - m] + q[n:]) for p, q in pairs for m in (0, 1) for n in (0, 1)]
            keys += [(*key, key[0]) for key in keys[::4]]
            return self.with_route(base, keys, 10)
        m, n = min(np.ndindex(len(a), len(b)), key=lambda at: abs(self._spot[a[at[0]]] - self._spot[b[at[1]]]))
        for p, q in ((a[: m + 1], b[n:]), (b[: n + 1], a[m:])):
            base = self.with_route(base, [_once(p + q), _once(p[:-1] + q), _once(p + q[1:])], 6)
        return base

    def split(self, state: State) -> State:
        long = [run for run in state.runs if len(run.key) > 2]
        if not long:
            return self.redraw(state)
        run = self._rng.choice(long)
        at, state = self._rng.randrange(1, len(run.key) - 1), state.without(run)
        for part in (run.key[: at + 1], run.key[at:]):
            state = self.with_route(state, self._anchored(part, state.hubs), 6)
        return state

    def _anchored(self, key: Key, hubs: Hubs, lost: int = -1) -> list[Key]:
        """Ways to let a route call at one of the nearest hubs, in place of the waypoint `lost` or as well."""
        points = [each for each in key[is_loop(key) :] if each != lost]
        bays = np.array(sorted(bay for bay in hubs.bays if bay >= 0 and bay not in key), dtype=int)
        near = self._spot[[lost] if lost in key else points]
        found = [points]
        for bay in bays[np.abs(self._spot[bays, None] - near).min(axis=1).argsort(kind="stable")[:2]].tolist():
            found.append([bay if each == lost else each for each in key[is_loop(key) :]])
            at = int(np.abs(self._spot[points] - self._spot[bay]).argmin())
            found += [[*points[:at], bay, *points[at + skip :]] for skip in (0, 1)]
            found.append([*points[: at + 1], bay, *points[at + 1 :]])
        if not is_loop(key):
            return list(dict.fromkeys(map(tuple, found)))
        firsts = (next((n for n, each in enumerate(loop) if each in hubs.bays), 0) for loop in found)
        return [(*loop[first:], *loop[: first + 1]) for loop, first in zip(found, firsts)]

    def with_hubs(self, state: State, opened: Sequence[int] = (), closed: Sequence[int] = ()) -> State:
        """The routes of a closed hub are led to another, or dropped."""
        is_open = state.hubs.is_open.copy()
        is_open[list(opened)], is_open[list(closed)] = True, False
        hubs, runs, stranded = Hubs(self._design, is_open, state.hubs), [], []
        lost = state.hubs.bays - hubs.bays
        self.work += _HUBS_WORK
        for run in state.runs:
            if not lost.isdisjoint(run.key):
                stranded.append(run.key)
            elif run.service.holds_for(hubs):
                runs.append(run)
            else:
                self.work += 0.7
                runs.append(Run(self._services.of(run.service.course, hubs), run.choice, run.headway_min))
        state = State(hubs, runs)
        for key in stranded:
            state = self.with_route(state, [key, *self._anchored(key, hubs, min(lost.intersection(key)))], 2)
        return state

    def fill_hubs(self, state: State, most: int) -> State:
        """Open the hubs that pay by those who would walk to them."""
        for _ in range(most):
            change = self._offers(state).hubs()
            if state.hubs.count >= self._design.limits.counts[1] or change.min() >= 0:
                break
            state = self.with_hubs(state, [int(change.argmin())])
        return state

    def best_site(self, state: State) -> int:
        return int(self._offers(state).hubs().argmin())

    def idlest_hub(self, state: State) -> int:
        """The free hub that is nearest for the fewest trips."""
        problem, sites = self._design.problem, state.hubs.sites
        trips = sums(cKDTree(problem.site_xy[sites]).query(problem.home_xy)[1], problem.trips, len(sites))
        return int(sites[np.where(self._design.is_free[sites], trips, np.inf).argmin()])

    def _promising(self, state: State, sites: Ints) -> int:
        change = self._offers(state).hubs()[sites]
        return int(sites[change.argsort(kind="stable")[int(len(sites) * self._rng.random() ** 3)]])

    def _free(self, state: State, *, is_open: bool) -> Ints:
        return np.flatnonzero(self._design.is_free & (state.hubs.is_open == is_open))

    def open_hub(self, state: State) -> State:
        sites = self._free(state, is_open=False)
        if len(sites) == 0 or state.hubs.count >= self._design.limits.counts[1]:
            return self.shift_hub(state)
        site = self._promising(state, sites)
        return self._around_new_hub(self.with_hubs(state, [site]), site)

    def _around_new_hub(self, state: State, site: int) -> State:
        spot = complex(self._site_spot[site])
        for run in self._runs_near(state, spot, 2):
            keys = [run.key, *self._anchored(run.key, state.hubs, self._nearest(run.key, spot))]
            state = self.better(state, self.with_route(state.without(run), keys, 3))
        return self.with_route(state, [], 5, spot) if self._rng.random() < 0.3 else state

    def _nearest(self, key: Key, spot: complex) -> int:
        return min(key, key=lambda each: abs(self._spot[each] - spot))

    def close_hub(self, state: State) -> State:
        sites = self._free(state, is_open=True)
        if len(sites) == 0 or len(state.hubs.sites) == 1 or state.hubs.count <= self._design.limits.counts[0]:
            return self.shift_hub(state)
        site = int(self._rng.choice(sites))
        state, spot = self._mend(self.with_hubs(state, closed=[site]), self._site_spot[site]), self._site_spot[site]
        return self.with_route(state, [], 8, spot) if self._rng.random() < 0.4 else self.fill_hubs(state, 1)

    def shift_hub(self, state: State) -> State:
        """To a site nearby."""
        here, there = self._free(state, is_open=True), self._free(state, is_open=False)
        if len(here) == 0 or len(there) == 0:
            return self.redraw(state)
        old = int(self._rng.choice(here))
        order = np.abs(self._site_spot[there] - self._site_spot[old]).argsort(kind="stable")
        new = int(there[order[int(min(len(order), 12) * self._rng.random() ** 2)]])
        return self.with_hubs(state, [new], [old])

    def jump_hub(self, state: State) -> State:
        """To a site anywhere."""
        here, there = self._free(state, is_open=True), self._free(state, is_open=False)
        if len(here) == 0 or len(there) == 0:
            return self.redraw(state)
        old, new = int(self._rng.choice(here)), self._promising(state, there)
        state = self._around_new_hub(self.with_hubs(state, [new], [old]), new)
        return self.with_route(self._mend(state, self._site_spot[old]), [], 6, self._site_spot[old])


def _once(key: Key) -> Key:
    return tuple(dict.fromkeys(key))
