"""The buses of an imported network, which go from route to route."""

from __future__ import annotations

from dataclasses import replace

from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import number, tr
from ...models.hub_routes.problem import Route
from ...models.hub_routes.rules import Rules
from ...planning.fleet import describe_fleet, schedule
from ...planning.fleet_settings import FleetRules
from ...planning.plans.town import GivenRoutes
from ...transit.timetable import Timetable
from ...transit.vehicles.blocks import MOST_TRIPS
from .settings import Layers


def with_fleet(given: GivenRoutes, layers: Layers, rules: Rules, record: Record, monitor: Monitor) -> tuple[Route, ...]:
    """Planned routes, and any whose lines all run all day at their headways, keep buses of their own."""
    routes = given.for_model()
    lines = [line for route in given.routes if route.mode == "bus" for line in route.patterns]
    is_imported = (
        layers.scenario.merge_m is not None if layers.scenario else all(line.alignment.drawn for line in lines)
    )
    if not is_imported or all(line.trip_count == rules.trips(line.headway_min) > 1 for line in lines):
        return routes
    if sum(line.trip_count for line in lines) > MOST_TRIPS:
        record.warn(
            tr(
                "With more than {limit} bus trips, each route is given buses of its own. Shared, far fewer may do.",
                limit=number(MOST_TRIPS),
            )
        )
        return routes
    sharing = FleetRules(layover_s=60 * rules.layover_min)
    describe_fleet(sharing, record)
    if layers.scenario is None:
        record.assume(tr("The buses are counted for evenly spaced trips. For the real timetable, choose the scenario."))
    timetable = layers.scenario.timetable if layers.scenario else Timetable(given.routes)
    parts = schedule(timetable, sharing, monitor.silent()).route_shares()
    return tuple(replace(own, shared_vehicles=parts[route.id]) for own, route in zip(routes, given.routes))
