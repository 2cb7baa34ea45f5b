"""The hubs from which the search starts."""

from __future__ import annotations

import heapq

import numpy as np
from scipy.spatial.distance import cdist

from ...core.arrays import Bools, Floats, Ints
from ...core.monitor import Monitor
from .design import Design
from .problem import EVERY_HOME

_MOST_CELLS, _ROUNDS = 4_000_000, 3
# Guesses at a bus trip: the wait and the further walk to a real stop, and what stops and running costs add to the ride.
_BOARDING_MIN, _SLOWNESS = 18.0, 1.6
# Where hubs are not limited there will be many, and few homes get a route, so a bus trip counts so much more.
_DOUBT_MIN = 18.0


def cheapest_hubs(design: Design) -> Bools:
    """The existing and required hubs, with the cheapest others if the count asks for more or there is none."""
    is_open = design.is_fixed.copy()
    free = np.flatnonzero(design.is_free)
    more = max(int(design.limits.counts[0] - (is_open & design.is_new).sum()), int(not is_open.any()))
    is_open[free[np.argsort(design.problem.hub_cost[free], kind="stable")[:more]]] = True
    return is_open


def first_hubs(design: Design, monitor: Monitor) -> Bools:
    """Greedy siting and then swaps, as if a bus ran straight from every home. Half of a budget is left for buses.

    In a large town only a sample of the sites is tried in that way, and the others for those who would walk to them.
    """
    problem = design.problem
    fewest, most = design.limits.counts
    free, fixed = np.flatnonzero(design.is_free), np.flatnonzero(design.is_fixed)
    size = max(_MOST_CELLS // len(problem.trips), 20)
    sites = free[np.unique(np.linspace(0, len(free) - 1, min(size, len(free))).astype(int))]
    with_fixed = np.full(len(problem.trips), np.inf, dtype=np.float32)
    for chunk in monitor.silent().chunks(len(fixed), size):
        with_fixed = np.minimum(with_fixed, _guessed_costs(design, fixed[chunk]).min(axis=0))
    cost = _guessed_costs(design, sites)
    price = problem.hub_cost[sites]

    def costs_with(chosen: list[int]) -> Floats:
        return np.minimum(with_fixed, cost[chosen].min(axis=0, initial=np.inf))

    def totals(chosen: list[int]) -> Floats:
        monitor.check()
        now = costs_with(chosen)
        total = np.minimum(cost, now).sum(axis=1, dtype=float) + price
        total[chosen] = np.inf
        return total - (now.sum(dtype=float) if chosen or len(fixed) else 0)

    chosen: list[int] = []
    required = int(design.is_new[fixed].sum())
    money = (problem.rules.budget - design.kept_cost) / 2
    left = money - problem.hub_cost[fixed].sum()
    while len(chosen) < min(len(sites), most - required):
        change = totals(chosen)
        best = int(change.argmin())
        has_enough = (chosen or len(fixed)) and required + len(chosen) >= fewest
        if has_enough and (change[best] >= 0 or price[[*chosen, best]].sum() > left):
            break
        chosen.append(best)
    for _ in range(_ROUNDS if len(fixed) + len(chosen) <= 40 else 0):
        for n in range(len(chosen)):
            chosen[n] = int(totals(chosen[:n] + chosen[n + 1 :]).argmin())
    is_open = design.is_fixed.copy()
    is_open[sites[chosen]] = True
    if len(sites) < len(free):
        _open_for_walkers(design, is_open, costs_with(chosen).astype(float), money, monitor)
    return is_open if problem.hub_cost[is_open].sum() <= 2 * money else cheapest_hubs(design)


def _open_for_walkers(design: Design, is_open: Bools, now: Floats, money: float, monitor: Monitor) -> None:
    """Greedily, given each home's cost `now`. A site's worth only falls, so only the best is worked out again."""
    problem = design.problem
    walks = problem.on_foot
    fewest, most = design.limits.counts
    on_foot = problem.trips[walks.target] * problem.trip_cost(walks.target, walks.minutes)
    count = int((is_open & design.is_new).sum())
    spent = problem.hub_cost[is_open].sum()
    heap = [(-np.inf, site) for site in np.flatnonzero(design.is_free & ~is_open).tolist()]
    while heap and count < most:
        monitor.check()
        site = heapq.heappop(heap)[1]
        own = slice(*walks.starts[site : site + 2])
        price = problem.hub_cost[site]
        saving = np.maximum(now[walks.target[own]] - on_foot[own], 0)
        change = float(price - saving.sum())
        if heap and change > heap[0][0]:
            heapq.heappush(heap, (change, site))
        elif count >= fewest and (change >= 0 or spent + price > money):
            return
        else:
            now[walks.target[own]] -= saving
            is_open[site] = True
            count += 1
            spent += price


def _guessed_costs(design: Design, sites: Ints) -> Floats:
    """Shape (sites, homes): what a home's trips would cost a day with that hub alone."""
    problem = design.problem
    rules = problem.rules
    waypoints = design.alignments.waypoints
    to_stop, from_bay = np.full(len(problem.trips), np.inf), np.full(len(problem.site_xy), np.inf)
    np.minimum.at(to_stop, problem.stop_homes.target, problem.stop_homes.minutes)
    waypoint, site, walk_min = problem.stop_sites.from_each(waypoints.node)
    from_bay[site[waypoints.bay[site] == waypoint]] = walk_min[waypoints.bay[site] == waypoint]
    ride_min = rules.drt_min_per_m * cdist(problem.site_xy[sites], problem.home_xy)
    minutes = _BOARDING_MIN + to_stop + _SLOWNESS * ride_min + from_bay[sites, None]
    if problem.response:
        minutes += (problem.walk_weight - 1) * (to_stop + from_bay[sites, None])
    elif design.limits.counts[1] == rules.budget == np.inf:
        minutes += _DOUBT_MIN
    more_min = np.atleast_2d(problem.hub_effort(EVERY_HOME, sites)).T
    minutes += more_min
    site, home, walk_min = problem.on_foot.from_each(sites)
    minutes[site, home] = np.minimum(minutes[site, home], walk_min)
    cost = np.minimum(problem.trip_cost(EVERY_HOME, minutes), problem.most_cost)
    if rules.has_drt and rules.budget == np.inf:
        cost = np.minimum(cost, rules.drt_cost + problem.minute_cost * (rules.drt_wait_min + ride_min + more_min))
    return (cost * problem.trips).astype(np.float32)
