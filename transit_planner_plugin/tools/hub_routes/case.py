"""From the layers to what the search is asked."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ...core.arrays import Ints
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import number, tr
from ...models.hub_routes.alignments import Alignments
from ...models.hub_routes.design import Design
from ...models.hub_routes.problem import Route
from ...models.hub_routes.waypoints import choose_waypoints
from ...network.build import build_network
from ...network.bus_streets import BusStreets
from ...network.places import Places, read_places
from ...network.walking import AccessPoints
from ...planning.fleet import schedule
from ...planning.fleet_settings import FleetRules
from ...planning.hubs.sites import possible_hubs, read_hub_sites
from ...planning.plans.roads import read_roads
from ...planning.plans.stop_names import familiar_nodes
from ...planning.plans.today import Today
from ...planning.plans.town import GivenRoutes, Residents, Town
from ...planning.riders.valuation import Valuation
from ...transit.scenario.content import Scenario
from ...transit.scenario.tables import unused
from ...transit.stop_layers import REACH_M
from ...transit.timetable import Timetable
from .fitting import fitted, still_serving, within_today
from .settings import Inputs, Settings
from .weights import site_minutes, site_weights


@dataclass(frozen=True)
class Case:
    """`required` gives, for each node at which a route must call, its row in the layer of such stops."""

    inputs: Inputs
    town: Town
    design: Design
    streets: BusStreets
    kept: GivenRoutes
    required: dict[int, int]
    today: Today | None


def read_case(
    inputs: Inputs,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    scenario: Scenario | None = None,
    valuation: Valuation | None = None,
) -> Case:
    """`scenario` is today's, and the `valuation` is fitted to its counts."""
    appraisal = settings.appraisal
    # The valuation of the plan tells of the residents, and has no trip rate.
    residents = Residents.read(inputs.demand, appraisal, Record() if valuation else record)
    sites = read_hub_sites(inputs.candidates, residents.demand, settings.sites, appraisal.hub_cost, record)
    kept = GivenRoutes.read(inputs.kept_routes, inputs.kept_stops, inputs.kept_patterns, appraisal, record, monitor)
    if inputs.kept_routes is not None and len(inputs.kept_routes):
        record.assume(
            tr("The routes of “{layer}” run as they are, and count towards the limits.", layer=inputs.kept_routes.name)
        )
    today, replaced = None, GivenRoutes([], "", record)
    if scenario:
        record.assume(tr("The plan replaces the buses of “{name}”. Any railways and trams stay.", name=scenario.name))
        today = Today.of(scenario, inputs.network, record)
        sites = today.with_stations(sites, record)
        replaced = GivenRoutes.of(today.replaced, scenario.name, appraisal.rules.hours, record, today.far)
        kept = _with_staying(kept, today, appraisal.rules.hours, record)
    wanted = [] if inputs.required_stops is None else [read_places(inputs.required_stops, "", record)]
    roads = read_roads(inputs.network, inputs.barriers, appraisal.network, settings.no_bus, record, monitor)
    places = [residents.demand.places, sites.places, *kept.places, *wanted]
    network = build_network(roads.streets, [*places, *replaced.places], record, monitor.stage(0, 0.4))
    residents.demand.add_amounts(record)
    site, status = possible_hubs(sites, network.connectors[sites.places].node >= 0, record)

    monitor.check()
    streets = roads.for_buses(network)
    count = len(streets.xy)
    stops = AccessPoints(streets.xy, np.where(streets.is_usable, np.arange(count), -1), np.zeros(count))
    stops += kept.spots(network) + replaced.spots(network)
    kept.check_barriers(network, record)
    town = Town.of(residents, sites, site, stops, network, appraisal, record, monitor.stage(0.4, 0.9))
    monitor.check()
    if settings.weight_field:
        site_min = site_minutes(site_weights(sites, site, settings.weight_field, record))
        town = replace(town, problem=replace(town.problem, site_min=site_min))
    running = kept.for_model(count)
    if today:
        running = _sharing_buses(running, today, appraisal.rules.layover_min, monitor)
    if today and valuation:
        routes = (*running[: len(today.staying.routes)], *replaced.for_model(count + len(kept.stops)))
        town = fitted(town, routes, valuation, record, monitor.silent())
    required = _required(wanted[0], streets, kept, settings, record) if wanted else {}
    nodes: Ints = np.array(list(required), dtype=int)
    own, familiar = town.problem, familiar_nodes(today, streets)
    homes = own.trips, own.stop_homes, own.rules.walk_min_per_m
    waypoints = choose_waypoints(
        streets, *homes, familiar, settings.limits.stop_spacing_m, nodes, own.stop_sites, len(own.site_xy)
    )
    monitor.check()
    alignments = Alignments(streets, waypoints, town.problem.rules, settings.limits)
    design = Design(town.problem, status, alignments, settings.limits, running)
    if today and valuation:
        design = within_today(design, valuation, record)
        design = still_serving(design, town, valuation, today.staying, settings.today.still_served, record)
    return Case(inputs, replace(town, problem=design.problem), design, streets, kept, required, today)


def _with_staying(kept: GivenRoutes, today: Today, hours: float, record: Record) -> GivenRoutes:
    """Today's come first. A route to keep that has the id of one of them is that route."""
    name = today.scenario.name
    staying = GivenRoutes.of(today.staying, name, hours, Record())
    ids = {route.id for route in staying.routes}
    own = Timetable([route for route in kept.routes if route.id not in ids])
    taken = {stop.id for stop in today.staying.stops}
    stops = {stop: replace(stop, id=unused(stop.id, taken)) for stop in own.called}
    lines = ((route, replace(line, stops=tuple(stops[stop] for stop in line.stops))) for route, line in own.patterns)
    return GivenRoutes([*staying.routes, *own.with_patterns(lines).routes], name, record, today.far)


def _sharing_buses(routes: tuple[Route, ...], today: Today, layover_min: float, monitor: Monitor) -> tuple[Route, ...]:
    parts = schedule(today.staying, FleetRules(layover_s=60 * layover_min), monitor.silent()).route_shares()
    shared = [replace(own, shared_vehicles=parts[route.id]) for own, route in zip(routes, today.staying.routes)]
    return (*shared, *routes[len(shared) :])


def _required(
    places: Places, streets: BusStreets, kept: GivenRoutes, settings: Settings, record: Record
) -> dict[int, int]:
    """Stops on the two sides of a street are one, and those of kept routes are served already."""
    rows, usable = np.flatnonzero(np.isfinite(places.xy[:, 0])), np.flatnonzero(streets.is_usable)
    off_m, nearest = cKDTree(streets.xy[usable]).query(places.xy[rows])
    served, required = [stop.xy for stop in kept.stops], {}
    for row, off, node in zip(rows.tolist(), off_m, usable[nearest].tolist()):
        if served and np.hypot(*(np.array(served) - places.xy[row]).T).min() <= REACH_M:
            continue
        if off > settings.appraisal.rules.max_walk_m:
            problem = tr(
                "This stop must be served, but is {distance} m from the nearest road for buses. Move it or remove it.",
                distance=number(off, 0),
            )
            raise places.table.error(problem, row)
        required[node] = row
        served.append(streets.xy[node])
    record.assume(
        tr(
            "A route calls at each stop of “{layer}”, at the nearest spot of a road for buses, at most {distance} m "
            "away. Stops within {reach} m of each other are one.",
            layer=places.table.name,
            distance=number(float(off_m.max()), 0),
            reach=number(REACH_M),
        )
    )
    return required
