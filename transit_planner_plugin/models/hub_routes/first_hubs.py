"""The hubs from which the search starts."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Bools, Floats, Ints
from ...monitor import Monitor
from .design import Design

_MOST_CELLS, _ROUNDS = 4_000_000, 3
# Guesses at a bus trip: the wait and the further walk to a real stop, and what stops and running costs add to the ride.
_BOARDING_MIN, _SLOWNESS = 18.0, 1.6


def cheapest_hubs(design: Design) -> Bools:
    """The existing and required hubs, with the cheapest others if the count asks for more or there is none."""
    is_open, free = design.is_fixed.copy(), np.flatnonzero(design.is_free)
    more = max(int(design.limits.counts[0] - (is_open & design.is_new).sum()), int(not is_open.any()))
    is_open[free[np.argsort(design.problem.hub_cost[free], kind="stable")[:more]]] = True
    return is_open


def first_hubs(design: Design, monitor: Monitor) -> Bools:
    """Greedy siting and then swaps, as if a bus ran straight from every home. Half of a budget is left for buses."""
    problem, rules, (fewest, most) = design.problem, design.problem.rules, design.limits.counts
    free, fixed = np.flatnonzero(design.is_free), np.flatnonzero(design.is_fixed)
    size = max(_MOST_CELLS // len(problem.trips), 2 * int(fewest), 50)
    free = free[np.unique(np.linspace(0, len(free) - 1, min(size, len(free))).astype(int))]
    sites = np.append(fixed, free)
    cost, price = _guessed_costs(design, sites), problem.hub_cost[sites]

    def totals(chosen: list[int]) -> Floats:
        monitor.check()
        now = cost[chosen].min(axis=0, initial=np.inf)
        total = np.minimum(cost, now).sum(axis=1, dtype=float) + price - (now.sum(dtype=float) if chosen else 0)
        total[chosen] = np.inf
        return total

    chosen, count = list(range(len(fixed))), int(design.is_new[fixed].sum())
    money = (rules.budget - design.kept_cost) / 2
    while len(chosen) < len(sites) and count < most:
        change = totals(chosen)
        best = int(change.argmin())
        if chosen and count >= fewest and (change[best] >= 0 or price[[*chosen, best]].sum() > money):
            break
        chosen.append(best)
        count += 1
    for _ in range(_ROUNDS if len(chosen) <= 40 else 0):
        for n in range(len(fixed), len(chosen)):
            chosen[n] = int(totals(chosen[:n] + chosen[n + 1 :]).argmin())
    is_open = np.zeros(len(design.status), dtype=bool)
    is_open[sites[chosen]] = True
    return is_open if price[chosen].sum() <= 2 * money else cheapest_hubs(design)


def _guessed_costs(design: Design, sites: Ints) -> Floats:
    """Shape (sites, homes): what a home's trips would cost a day with that hub alone."""
    problem, rules, waypoints = design.problem, design.problem.rules, design.courses.waypoints
    to_stop, from_bay = np.full(len(problem.trips), np.inf), np.full(len(problem.site_xy), np.inf)
    np.minimum.at(to_stop, problem.stop_homes.target, problem.stop_homes.minutes)
    waypoint, site, walk_min = problem.stop_sites.from_each(waypoints.node)
    from_bay[site[waypoints.bay[site] == waypoint]] = walk_min[waypoints.bay[site] == waypoint]
    ride_min = rules.drt_min_per_m * cdist(problem.site_xy[sites], problem.home_xy)
    minutes = _BOARDING_MIN + to_stop + _SLOWNESS * ride_min + from_bay[sites, None]
    site, home, walk_min = problem.site_homes.from_each(sites)
    minutes[site, home] = np.minimum(minutes[site, home], walk_min)
    cost = np.minimum(problem.minute_cost * minutes, rules.unserved_cost)
    if rules.has_drt and rules.budget == np.inf:
        cost = np.minimum(cost, rules.drt_cost + problem.minute_cost * (rules.drt_wait_min + ride_min))
    return (cost * problem.trips).astype(np.float32)
