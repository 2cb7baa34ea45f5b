"""From a town's layers to what the search is asked."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ....core.arrays import Floats
from ....core.matrices import csr
from ....core.monitor import Monitor
from ....core.plane import DETOUR
from ....core.record import Record
from ....core.text import tr
from ....models.hub_routes.alignments import Alignments
from ....models.hub_routes.waypoints import choose_waypoints
from ....models.town_routes.problem import Line, Problem, Run
from ....network.build import build_network
from ....network.bus_streets import BusStreets
from ....network.walking import NO_WALKS, AccessPoints, Walks, walks
from ....planning.plans.roads import read_roads
from ....planning.plans.stop_names import familiar_nodes
from ....planning.plans.today import Today
from ....planning.plans.valuing import valuation_of
from ....planning.riders.counts import route_names, to_be_left
from ....planning.riders.market import MOST_CHANGE_WALK_M, TUNING
from ....planning.riders.purposes import Purposes, read_purposes
from ....planning.riders.valuation import Valuation
from ....transit.ridership.choice import BETA, Counted, fit, utility
from ....transit.ridership.tours import Tours
from ....transit.routing.effort import CHANGE_S
from ....transit.scenario.content import Scenario
from ....transit.timetable import Route
from ..settings import Inputs, Settings
from .dependants import dependants
from .limits import limits_of
from .lines import NewLines, TodaysLines, Waiting, together
from .sketches import Sketcher
from .zones import WALK_WEIGHT, Zones

# In stop spacings.
_WAYPOINT_SPACING = 1.5
# The sample of tours decides the zones and the waypoints, so the search has the same one whatever the seed.
_SAMPLE = 0
# The effort of a usual journey by bus in minutes, and for each km.
_USUAL_MIN, _USUAL_MIN_PER_KM = 35.0, 4.0


@dataclass(frozen=True)
class Case:
    """`routes` are those of today for which each of the problem's lines stands."""

    inputs: Inputs
    settings: Settings
    problem: Problem
    new_lines: NewLines
    today: Today | None
    routes: dict[Line, list[Route]]


def read_case(inputs: Inputs, settings: Settings, scenario: Scenario | None, record: Record, monitor: Monitor) -> Case:
    """The valuation of the plan will tell of the residents and their walks, so nothing is noted of them here."""
    riders, journeys = replace(settings.riders, seed=_SAMPLE), settings.riders.journeys
    stage = monitor.stage(0, 0.5, tr("Reading the trips"))
    valuation = valuation_of(inputs.riders, scenario, [], riders, Record(), stage) if scenario else None
    purposes = valuation.market.purposes if valuation else read_purposes(inputs.riders, riders, Record())
    today = Today.of(scenario, inputs.network, record) if scenario else None
    streets, places, on_foot = _streets(inputs, settings, purposes, record, monitor.stage(0.5, 0.9))
    homes = len(purposes.demand.places)
    first_end = len(places.xy) - len(purposes.destinations)
    to_today = _walks_today(valuation, first_end) if valuation else NO_WALKS
    is_reached = np.bincount(np.append(on_foot.target, to_today.target), minlength=len(places.xy)) > 0
    tours, constant = _tours(valuation, purposes, places.xy, first_end, riders.counts.total)
    zones = Zones(places.xy, homes, first_end, is_reached, tours, constant)
    if not zones.tours.any():
        raise purposes.demand.places.table.error(
            tr("None of its trips is long enough to ride and has both ends near “{layer}”.", layer=inputs.network.name)
        )

    monitor.progress(0.9)
    pace = 0.06 / _walk_kmh(settings)
    waypoints = choose_waypoints(
        streets,
        zones.weight,
        on_foot,
        pace,
        familiar_nodes(today, streets),
        _WAYPOINT_SPACING * settings.limits.stop_spacing_m,
    )
    monitor.check()
    money = valuation.money if valuation else riders.money
    waiting = Waiting(tours)
    is_counted = bool(valuation and valuation.is_counted)
    capacity = riders.capacity if is_counted else math.inf
    alignments = Alignments(streets, waypoints, settings.buses.rules, settings.limits)
    new_lines = NewLines(alignments, zones, on_foot, waiting, settings.buses, riders, money, capacity)
    ride_worth = money.value_of_time / 60 / BETA + (money.fare or 0)
    fixed: dict[Line, list[Route]] = {}
    free: dict[Line, list[Route]] = {}
    people = np.zeros(homes)
    if valuation and today:
        lines = TodaysLines(valuation, zones, to_today, waiting)
        stays = _staying(today, settings.today.kept)
        groups = lines.with_ways_back(together(today.scenario.timetable.routes), monitor)
        free = {lines.of(own, lines.buses(own, monitor), ride_worth): own for own in groups if stays.isdisjoint(own)}
        people, free = dependants(valuation, free, monitor.silent())
        groups = [own for own in groups if not stays.isdisjoint(own)]
        # They share their buses, so the first has them all.
        buses = lines.buses([route for own in groups for route in own], monitor)
        fixed = {lines.of(own, buses * (n == 0), ride_worth): own for n, own in enumerate(groups)}
    xy = waypoints.xy[new_lines.waypoints]
    rules = settings.buses.rules
    problem = Problem(
        worth=(2 * ride_worth * zones.tours).astype(np.float32),
        odds=zones.odds.astype(np.float32),
        change_ease=math.exp(-BETA * CHANGE_S / 60) * (journeys.max_rides > 1),
        change_per_m=BETA * WALK_WEIGHT * DETOUR * pace,
        change_m=min(MOST_CHANGE_WALK_M, journeys.max_walk_m) / DETOUR,
        people=people,
        fixed=[Run(own, 0) for own in fixed],
        today=[Run(own, 0) for own in free],
        waypoints=xy,
        waypoint_of=cKDTree(xy).query(zones.xy)[1],
        line=new_lines.of,
        sketches=Sketcher(new_lines, zones, on_foot, people, settings).of,
        limits=limits_of(settings, valuation, record),
        bus_cost=rules.hours * (money.per_km * rules.bus_kmh + money.per_hour) + new_lines.vehicle_cost,
        counts_cost=is_counted,
    )
    return Case(inputs, settings, problem, new_lines, today, {**fixed, **free})


def _walk_kmh(settings: Settings) -> float:
    return settings.riders.journeys.network.open_speed_kmh


def _streets(
    inputs: Inputs, settings: Settings, purposes: Purposes, record: Record, monitor: Monitor
) -> tuple[BusStreets, AccessPoints, Walks]:
    """With the homes and then the destinations, and the walks to those from each node where a bus could stop."""
    journeys = settings.riders.journeys
    rules = replace(settings.buses.network, point_tolerance_m=journeys.network.point_tolerance_m, keeps_far_points=True)
    roads = read_roads(inputs.network, inputs.riders.barriers, rules, settings.no_bus, record, monitor)
    layers = list(dict.fromkeys([purposes.demand.places, purposes.destinations]))
    network = build_network(roads.streets, layers, Record(), monitor.stage(0, 0.5, tr("Building the network")))
    streets = roads.for_buses(network)
    places = AccessPoints.of(layers[0], network)
    for own in layers[1:]:
        places += AccessPoints.of(own, network)
    count = len(streets.xy)
    stops = AccessPoints(streets.xy, np.where(streets.is_usable, np.arange(count), -1), np.zeros(count))
    graph, pace = network.graph.there_and_back(), 0.06 / _walk_kmh(settings)
    return streets, places, walks(graph, stops, places, journeys.max_walk_m, pace, monitor.stage(0.5, 1))


def _walks_today(valuation: Valuation, first_end: int) -> Walks:
    ways = valuation.today.offer.ways[0]
    there, away = ways.access[0], ways.egress[0]
    return Walks.of(
        np.append(there.target, away.source),
        np.append(there.source, first_end + away.target),
        np.append(there.seconds, away.seconds) / 60,
        len(valuation.today.scenario.timetable.stops),
    )


def _tours(
    valuation: Valuation | None, purposes: Purposes, xy: Floats, first_end: int, riders: float | None
) -> tuple[Tours, float]:
    """With the weights and the constant that are fitted to today, or without it to the `riders` on usual journeys."""
    if valuation:
        found = valuation.models[0].fit
        return replace(valuation.tours, weight=found.weight), found.constant
    is_placed = np.isfinite(xy[:, 0])
    homes = len(purposes.tours)
    each = int(np.clip(TUNING.tours / homes, *TUNING.tours_a_home))
    tours = purposes.sample(is_placed[:homes], is_placed[first_end:], each, TUNING.destinations[1], _SAMPLE)
    total = Counted(csr(np.full((1, len(tours)), 2.0)), np.array([riders])) if riders and len(tours) else None
    found = fit(tours, utility(tours, _USUAL_MIN + _USUAL_MIN_PER_KM * tours.km), total, [])
    return replace(tours, weight=found.weight), found.constant


def _staying(today: Today, kept: str) -> set[Route]:
    routes = today.scenario.timetable.routes
    named = set(to_be_left(kept, route_names(today.scenario)))
    return {*today.staying.routes, *(route for n, route in enumerate(routes) if n in named)}
