"""The moves of the search that change hubs, and mend the routes around them."""

from __future__ import annotations

import random
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ...core.arrays import Ints, sums
from .design import Design
from .route_moves import RouteMoves, is_small
from .state import Hubs, Run, State

# In routes tried: making a set of hubs, and valuing a route among them.
_HUBS_WORK, _SERVICE_WORK = 3.0, 0.7
_NEARBY_SITES, _MOST_PROMISING = 14, 150


class HubMoves:
    """A move takes a state and returns another, which may be worse; or the same one, if it does not apply."""

    def __init__(self, design: Design, routes: RouteMoves, rng: random.Random) -> None:
        self._design = design
        self._routes = routes
        self._rng = rng
        self._spot = design.problem.site_xy @ np.array([1, 1j])

    def _hubs(self, state: State, opened: Sequence[int], closed: Sequence[int]) -> Hubs:
        is_open = state.hubs.is_open.copy()
        is_open[list(opened)], is_open[list(closed)] = True, False
        self._routes.work += _HUBS_WORK
        return Hubs(self._design, is_open, state.hubs)

    def with_hubs(self, state: State, opened: Sequence[int] = (), closed: Sequence[int] = ()) -> State:
        """The routes of a closed hub are led to another, or dropped."""
        routes = self._routes
        hubs = self._hubs(state, opened, closed)
        lost = state.hubs.bays - hubs.bays
        runs = []
        stranded = []
        for run in state.runs:
            if not lost.isdisjoint(run.key):
                stranded.append(run.key)
            elif run.catchment.holds_for(hubs):
                runs.append(run)
            else:
                routes.work += _SERVICE_WORK
                runs.append(Run(routes.catchments.of(run.catchment.alignment, hubs), run.choice, run.headway_min))
        state = State(hubs, runs)
        for key in stranded:
            state = routes.with_route(state, [key, *routes.anchored(key, hubs, min(lost.intersection(key)))], 2)
        return state

    def best_site(self, state: State) -> int:
        return int(self._routes.offers(state).hubs().argmin())

    def idlest_hub(self, state: State) -> int:
        """The free hub that is nearest for the fewest trips."""
        problem = self._design.problem
        sites = state.hubs.sites
        trips = sums(cKDTree(problem.site_xy[sites]).query(problem.home_xy)[1], problem.trips, len(sites))
        return int(sites[np.where(self._design.is_free[sites], trips, np.inf).argmin()])

    def _free(self, state: State, *, is_open: bool) -> Ints:
        return np.flatnonzero(self._design.is_free & (state.hubs.is_open == is_open))

    def _next(self, state: State, move: str, sites: Ints) -> int:
        return int(sites[self._routes.next_choice(state, move, sites.tolist())])

    def _nearest(self, sites: Ints, site: int, count: int) -> Ints:
        return sites[np.abs(self._spot[sites] - self._spot[site]).argsort(kind="stable")[:count]]

    def _promising(self, state: State, sites: Ints, boldness: float = 1.0) -> int:
        """One of the sites that those on foot would gain most by; with no boldness, the best."""
        order = self._routes.offers(state).hubs()[sites].argsort(kind="stable")
        return int(sites[order[int(boldness * min(len(sites), _MOST_PROMISING) * self._rng.random() ** 3)]])

    def _fill(self, state: State, most: int) -> State:
        """Open the hubs that pay by those who would walk to them."""
        for _ in range(most):
            change = self._routes.offers(state).hubs()
            if state.hubs.count >= self._design.limits.counts[1] or change.min() >= 0:
                break
            state = self.with_hubs(state, [int(change.argmin())])
        return state

    def _shifted(self, state: State, old: int, boldness: float) -> State:
        sites = self._nearest(self._free(state, is_open=False), old, _NEARBY_SITES)
        if len(sites) == 0:
            return state
        guide = State(self._hubs(state, (), [old]), state.runs) if len(state.hubs.sites) > 1 else state
        return self.with_hubs(state, [self._promising(guide, sites, boldness)], [old])

    def _recentred(self, state: State, site: int) -> State:
        """The hubs around a site that have no route make room, or close in."""
        bay = self._design.alignments.waypoints.bay
        hubs = self._free(state, is_open=True)
        reach_m = 2 * self._design.problem.rules.max_walk_m
        for old in self._nearest(hubs[hubs != site], site, 3).tolist():
            if abs(self._spot[old] - self._spot[site]) < reach_m and not any(bay[old] in run.key for run in state.runs):
                state = self._routes.better(state, self._shifted(state, old, 0))
        return state

    def _with_routes_to(self, state: State, site: int) -> State:
        routes = self._routes
        spot = complex(self._spot[site])
        for run in routes.runs_near(state, spot, 2):
            nearest = min(run.key, key=lambda each: abs(routes.spot[each] - spot))
            keys = [run.key, *routes.anchored(run.key, state.hubs, nearest)]
            state = routes.better(state, routes.with_route(state.without(run), keys, 3))
        return routes.with_route(state, [], 5, spot) if self._rng.random() < 0.3 else state

    def open_hub(self, state: State) -> State:
        sites = self._free(state, is_open=False)
        if len(sites) == 0 or state.hubs.count >= self._design.limits.counts[1]:
            return state
        if is_small(state):
            site = self._promising(state, sites)
        else:
            sites = sites[self._routes.offers(state).hubs()[sites].argsort(kind="stable")]
            site = self._next(state, "open", sites[: 1 + int(_MOST_PROMISING * self._rng.random() ** 2)])
        other = self.with_hubs(state, [site])
        if not self._routes.has_hope(state, other):
            return other
        return self._recentred(self._with_routes_to(other, site), site)

    def close_hub(self, state: State) -> State:
        sites = self._free(state, is_open=True)
        if len(sites) == 0 or len(state.hubs.sites) == 1 or state.hubs.count <= self._design.limits.counts[0]:
            return state
        routes, site = self._routes, self._next(state, "close", sites)
        other = self._recentred(self.with_hubs(state, closed=[site]), site)
        if not routes.has_hope(state, other):
            return other
        other = routes.mend(other, self._spot[site])
        return routes.with_linked_route(other, self._spot[site]) if self._rng.random() < 0.5 else other

    def shift_hub(self, state: State) -> State:
        """To a site nearby."""
        sites = self._free(state, is_open=True)
        return self._shifted(state, self._next(state, "shift", sites), 1) if len(sites) else state

    def jump_hub(self, state: State) -> State:
        """To a site anywhere."""
        here, there = self._free(state, is_open=True), self._free(state, is_open=False)
        if len(here) == 0 or len(there) == 0:
            return state
        old = int(self._rng.choice(here))
        new = self._promising(state, there)
        other = self._recentred(self._with_routes_to(self.with_hubs(state, [new], [old]), new), old)
        if not self._routes.has_hope(state, other):
            return other
        return self._routes.with_route(self._routes.mend(other, self._spot[old]), [], 6, self._spot[old])

    def hubs_for_route(self, state: State) -> State:
        """A route gives way to new hubs."""
        if not state.runs or state.hubs.count >= self._design.limits.counts[1]:
            return state
        routes = self._routes
        run = routes.next_run(state, "hubs", state.runs)
        other = self._fill(state.without(run), 3)
        return routes.mend(other, routes.somewhere_on(run.key)) if routes.has_hope(state, other) else other
