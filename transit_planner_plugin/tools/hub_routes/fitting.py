"""The search's quick model of riders, fitted to the valuation of today."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...core.arrays import Floats, sums
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.plane import DETOUR
from ...core.record import Record
from ...core.text import number, percent, tr
from ...models.hub_routes.design import Design
from ...models.hub_routes.first_hubs import cheapest_hubs
from ...models.hub_routes.problem import Route
from ...models.hub_routes.response import WALK_WEIGHT, Response
from ...models.hub_routes.rides import Rides
from ...models.hub_routes.rules import Rules
from ...network.walking import AccessPoints, walks
from ...planning.plans.town import Town
from ...planning.plans.valuing import describe_still_served, most_lost
from ...planning.riders.valuation import Valuation
from ...transit.ridership.choice import BETA, utility
from ...transit.ridership.tours import nearness
from ...transit.routing.effort import displacement_s
from ...transit.timetable import Timetable
from .weights import site_minutes

# Nobody rides to a hub this near, which so much effort stands for.
_TOO_NEAR_KM, _NEVER_MIN = 0.5, 300.0
_AROUND_M = 1500.0


def fitted(town: Town, today: Sequence[Route], valuation: Valuation, record: Record, monitor: Monitor) -> Town:
    """With all its sites as hubs, the routes of `today` carry the riders that the valuation gives the same homes."""
    money, problem = valuation.money, town.problem
    entered = problem.rules.peak_share
    rules = replace(
        problem.rules,
        has_drt=False,
        peak_share=valuation.tours.peak_share if entered == Rules.peak_share else entered,
        cost_per_km=money.per_km + money.per_hour / problem.rules.bus_kmh,
        vehicle_cost=money.per_vehicle + money.per_driver,
    )
    tours, fit = valuation.tours, valuation.models[0].fit
    # The fewer destinations a home has near it, the more of its tours go to any one.
    trips = 2 * sums(tours.home, fit.weight / nearness(tours.km), len(town.demand.weight))[town.home]
    problem = replace(
        problem,
        trips=trips,
        rules=rules,
        site_min=site_minutes(_draw(town, valuation, monitor)) if problem.site_min is None else problem.site_min,
        response=Response(BETA, money.fare or 0.0, _waiting(), _apart(valuation)),
    )
    effort_min = np.full(len(trips), np.inf)
    for route in today:
        monitor.check()
        rides = Rides(problem, route.lines, np.ones(len(problem.site_xy), dtype=bool))
        effort_min[rides.homes] = np.minimum(effort_min[rides.homes], rides.minutes)
    reached = np.flatnonzero(effort_min < _NEVER_MIN)
    counted = float(valuation.today.use.homes[town.home[reached]].sum())
    modelled = float(problem.trips_made(reached, effort_min[reached]).sum())
    if not (counted and modelled):
        raise PlannerError(
            tr(
                "No route of “{name}” takes residents to a possible hub, so the search cannot learn from its riders. "
                "Add the places that they go to as possible hubs, such as the station.",
                name=valuation.today.scenario.name,
            )
        )
    record.assume(
        tr(
            "The search uses a quicker model than the figures do. In it people ride only to their best hub, and less "
            "often as that takes more effort. It is fitted to the {count} riders a day whose routes reach a possible "
            "hub today. It adds no demand-responsive transport, and counts next to nothing for walking to a hub.",
            count=number(counted, 0),
        )
    )
    record.assume(
        tr("For the search, {share} of the rides each way are in the busiest hour.", share=percent(rules.peak_share, 1))
    )
    return replace(town, problem=replace(problem, trips=trips * counted / modelled))


def _draw(town: Town, valuation: Valuation, monitor: Monitor) -> Floats:
    """Per site, the weight of the destinations around it, each less by the effort of the walk there."""
    purposes, problem = valuation.market.purposes, town.problem
    sites = AccessPoints(problem.site_xy, np.zeros(len(town.site), dtype=int), np.zeros(len(town.site)))
    ends = AccessPoints.of(purposes.destinations, None)
    near = walks(None, sites, ends, _AROUND_M, DETOUR * problem.rules.walk_min_per_m, monitor)
    return sums(near.origin, purposes.weight[near.target] * np.exp(-BETA * WALK_WEIGHT * near.minutes), len(town.site))


def _waiting() -> partial[Floats]:
    """The mean effort of fitting one's wish to the nearer in effort of two departures, by half their headway."""
    half_min = np.append(0, np.geomspace(1, 1440, 200))
    headway_s = 120 * half_min[:, None]
    later_s = headway_s * (np.arange(200) + 0.5) / 200
    effort_min = np.minimum(displacement_s(later_s), displacement_s(later_s - headway_s)).mean(axis=1) / 60
    return partial(np.interp, xp=half_min, fp=effort_min)


def _apart(valuation: Valuation) -> partial[Floats]:
    """Few ride a short way, since they could walk, and few go far at all."""
    km = np.geomspace(_TOO_NEAR_KM, 200, 60)
    odds = utility(replace(valuation.tours, km=km), np.zeros(len(km))) + np.log(nearness(km))
    return partial(np.interp, xp=1000 * km, fp=(odds.max() - odds) / BETA, left=_NEVER_MIN)


def within_today(design: Design, valuation: Valuation, record: Record) -> Design:
    """With neither a fleet nor a budget, today's are the limits. The hubs that a plan must have come on top."""
    problem, today = design.problem, valuation.today
    fleet = today.operation.fleet.size
    if design.limits.fleet < math.inf or problem.rules.budget < math.inf or not fleet:
        return design
    cost = float(today.operation.costs(valuation.money).sum())
    budget = math.ceil(max(cost, design.kept_cost) + problem.hub_cost[cheapest_hubs(design)].sum())
    record.note(
        tr(
            "No limit was set, so the plan keeps to today's {buses} buses and to a budget of {budget} a day: what they "
            "cost, with any hubs that it must have.",
            buses=number(fleet),
            budget=number(budget),
        )
    )
    return replace(
        design,
        problem=replace(problem, rules=replace(problem.rules, budget=budget)),
        limits=replace(design.limits, fleet=max(fleet, design.kept_vehicles)),
    )


def still_serving(
    design: Design, town: Town, valuation: Valuation, staying: Timetable, share: float, record: Record
) -> Design:
    """Those whom no new route could serve are lost in any plan, so the search may lose so many fewer."""
    problem, today = design.problem, valuation.today.offer
    people, is_served = valuation.market.demand.weight, today.is_covered
    stops = [today.scenario.timetable.stop_number[stop] for stop in staying.called]
    ways = today.ways[0]
    stay_served = [own.source[np.isin(own.target, stops)] for own in ways.access] + [own.source for own in ways.direct]
    needs_route = is_served & ~np.isin(np.arange(len(people)), np.concatenate(stay_served))
    for line in (line for route in design.kept for line in route.lines):
        needs_route[town.home[problem.stop_homes.from_each(line.stops)[1]]] = False
    has_stop = np.zeros(len(problem.people), dtype=bool)
    has_stop[problem.stop_homes.from_each(np.flatnonzero(design.alignments.streets.is_usable))[1]] = True
    describe_still_served(share, record)
    dependants = problem.people * (needs_route[town.home] & has_stop)
    out_of_reach = float(people @ needs_route - dependants.sum())
    return replace(design, dependants=dependants, most_lost=max(most_lost(valuation, share) - out_of_reach, 0.0))
