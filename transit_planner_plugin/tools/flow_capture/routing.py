"""The trips of an OD table as flows: on the shortest routes, or on trains by their stopping patterns."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.arrays import Bools, Floats, Ints, Sparse
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import exact, number, percent, tr
from ...network.build import Network, build_network
from ...network.nearby import ones, within
from ...network.places import Places, read_places
from ...network.streets import Streets
from ...planning.trips import Trips
from ...transit.pattern_settings import PatternSettings
from ...transit.pattern_tables import is_imported, read_patterns
from ...transit.rides import NO_STATION, USUAL_KMH, USUAL_STOP_MIN, build_rides
from ...transit.strategies import CHANGE_MIN
from ...transit.timetable import Timetable
from .flows import Flows, Meetings, Routes
from .settings import Capture, Settings


@dataclass(frozen=True)
class _SitesNear:
    """Which sites can be used from an edge, or from a station or zone."""

    network: Network
    sites: Places
    distance_m: float
    monitor: Monitor

    def _at_nodes(self, places: Places) -> Sparse:
        shape = (len(places), len(self.network.graph.xy))
        return ones(places.place, self.network.connectors[places].feature_node, shape)

    def from_edges(self) -> Sparse:
        graph = self.network.graph
        edges = np.arange(graph.edge_count)
        if self.distance_m > 0:
            return within(graph.lines(edges, edges), self.sites, self.distance_m, self.monitor)
        ends = ones(np.tile(edges, 2), np.concatenate([graph.tail, graph.head]), (len(edges), len(graph.xy)))
        return ends @ self._at_nodes(self.sites).T

    def from_places(self, places: Places) -> Sparse:
        if self.distance_m == 0:
            return (self._at_nodes(places) @ self._at_nodes(self.sites).T).tocsr()
        node = self.network.connectors[places].feature_node
        tied = np.flatnonzero(node >= 0)
        spots = shapely.points(np.vstack([places.xy[tied], self.network.graph.xy[node[tied]]]))
        owner = ones(np.tile(places.place[tied], 2), np.arange(len(spots)), (len(places), len(spots)))
        return owner @ within(spots, self.sites, self.distance_m, self.monitor)


def by_shortest_route(
    streets: Streets, sites: Places, trips: Trips, settings: Settings, record: Record, monitor: Monitor
) -> Flows:
    zones = trips.zones
    network = build_network(
        streets,
        [sites, zones],
        record,
        monitor.stage(0, 0.2, tr("Building the network")),
        zones=[(zones, np.union1d(trips.origin, trips.destination))],
        interchanges=zones,
    )
    graph, node = network.graph, network.connectors[zones].node
    tied = (node[trips.origin] >= 0) & (node[trips.destination] >= 0)
    trips.leave_out(~tied, tr("Its origin or destination is not on the network."), record)
    ends = graph.route_ends(np.where(tied, node[trips.origin], 0), np.where(tied, node[trips.destination], 0))
    paths = graph.router.paths(*ends, monitor.stage(0.2, 0.85, tr("Finding the routes")))
    trips.leave_out(~paths.found, tr("No route leads from its origin to its destination."), record)

    reach = _SitesNear(network, sites, settings.capture_distance_m, monitor.silent())
    arcs = np.arange(len(graph.arc_edge))
    routes = Routes(streets.lines, graph, paths, ones(arcs, graph.arc_edge, (len(arcs), graph.edge_count)))
    meetings = Meetings(
        routes.arc_edges @ reach.from_edges(), None, reach.from_places(zones), trips.origin, trips.destination
    )
    volume = np.where(tied & paths.found, trips.volume, 0.0)
    return _flows(trips, volume, meetings, routes, network.connectors[sites].node >= 0, settings, record, monitor)


def by_train(
    streets: Streets,
    sites: Places,
    named: Places,
    trips: Trips,
    patterns: tuple[Table, PatternSettings],
    station_table: Table | None,
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> Flows:
    """`named` are the sites whose ids the patterns may use."""
    stations = _stations(station_table, patterns, named, trips.zones, settings, record)
    stage = monitor.stage(0, 0.2, tr("Building the network"))
    network = build_network(streets, [sites, stations], record, stage, interchanges=stations)
    if settings.network.no_through_zones:
        record.warn(tr("With stopping patterns, trains do pass through the nodes of zones."))
    node = network.connectors[stations].node
    stage = monitor.stage(0.2, 0.3, tr("Finding the routes"))
    kept = read_patterns(*patterns, stations, node >= 0, record, settings.train_choice)
    is_shared = not np.isnan(kept.patterns[0][1].headway_min)
    one_way = patterns[1].one_way or (is_shared and is_imported(patterns[0]))
    rides = build_rides(network.graph, stations, node, kept, one_way, record, stage)
    if is_shared:
        _describe_sharing(kept, settings, record)
    else:
        record.assume(
            tr(
                "Travellers take the shortest way along the patterns' lines, with the fewest stops and then the fewest "
                "changes. They change only where both trains stop. Waiting time is not counted."
            )
        )

    station = _zone_stations(trips.zones, stations, rides.served(len(stations)), settings, record)
    served = (station[trips.origin] >= 0) & (station[trips.destination] >= 0)
    trips.leave_out(~served, tr("No train stops at or near its origin or destination."), record)
    origin, destination = (np.where(served, station[zone], 0) for zone in (trips.origin, trips.destination))
    ways, overshoots = rides.journeys(origin, destination, trips.volume * served, monitor.stage(0.3, 0.85))
    found = np.bincount(ways.pair[ways.paths.found], minlength=len(origin)) > 0
    trips.leave_out(~found, tr("No trains connect its origin to its destination."), record)
    trips.leave_out(overshoots, tr("It could be made only by riding past the destination and coming back."), record)

    reach = _SitesNear(network, sites, settings.capture_distance_m, monitor.silent())
    near = reach.from_places(stations)
    arcs, shape = np.arange(len(rides.stop)), (len(rides.stop), len(stations))
    between = ones(arcs, rides.stop, shape) @ near
    if settings.capture == Capture.PASSING:
        between = between + rides.passes @ near + rides.edges @ reach.from_edges()
    meetings = Meetings(
        between, ones(arcs, rides.boarding, shape) @ near, near, origin[ways.pair], destination[ways.pair]
    )
    routes = Routes(streets.lines, network.graph, ways.paths, rides.edges)
    volume = np.where(served & found & ~overshoots, trips.volume, 0.0)[ways.pair] * ways.share
    return _flows(trips, volume, meetings, routes, network.connectors[sites].node >= 0, settings, record, monitor)


def _describe_sharing(patterns: Timetable, settings: Settings, record: Record) -> None:
    record.assume(
        tr(
            "Travellers take the first to come of the trains that are worth taking, so trains share them by frequency. "
            "The trains run evenly over {hours} hours, and a change counts as {change} minutes besides its wait.",
            hours=exact(settings.train_choice.hours),
            change=exact(CHANGE_MIN),
        )
    )
    if any(np.isnan(own.stop_times.times_s).any() for _, own in patterns.patterns):
        record.assume(
            tr(
                "Trains without times in a field “minutes” run at {speed} km/h, and lose {stop} min at each stop.",
                speed=exact(USUAL_KMH),
                stop=exact(USUAL_STOP_MIN),
            )
        )


def _flows(
    trips: Trips,
    volume: Floats,
    meetings: Meetings,
    routes: Routes,
    usable: Bools,
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> Flows:
    if not volume.any():
        raise trips.table.error(
            tr(
                "None of its trips has a route on layer “{layer}”. Check that the lines are joined (a tolerance "
                "bridges small gaps), their directions, and any stopping patterns.",
                layer=routes.lines.name,
            )
        )
    inside = volume[meetings.origin == meetings.destination].sum()
    if inside:
        record.assume(
            tr(
                "Trips that start and end at one place ({share} of all) are captured only by a site at that place.",
                share=percent(inside, trips.total),
            )
        )
    level = meetings.levels(routes.paths, settings.levels, monitor.stage(0.85, 1))
    return Flows(volume, trips.total, level, routes, usable)


def _stations(
    table: Table | None,
    patterns: tuple[Table, PatternSettings],
    sites: Places,
    zones: Places,
    settings: Settings,
    record: Record,
) -> Places:
    """The layer that the patterns refer to: the one chosen, else the zones or the sites, whichever fits better."""
    if table is not None:
        return read_places(table, settings.station_id_field, record)
    ids = set(patterns[0].column(patterns[1].station_field))

    def fit(places: Places) -> tuple[int, bool]:
        are_areas = bool((shapely.get_dimensions(places.table.shapes()) == 2).any())
        return sum(bool(places.index.choices(value)) for value in ids), not are_areas

    stations = max((zones, sites), key=fit)
    record.assume(tr("The stations of the patterns are those in layer “{layer}”.", layer=stations.table.name))
    return stations


def _zone_stations(zones: Places, stations: Places, served: Bools, settings: Settings, record: Record) -> Ints:
    """The station that each zone's travellers use."""
    if zones is stations:
        return np.where(served, np.arange(len(stations)), NO_STATION)
    limit_m = settings.network.point_tolerance_m
    record.assume(
        tr("Trips start and end at the nearest station where a train stops, within {limit} m.", limit=number(limit_m))
    )
    platforms = np.flatnonzero(served[stations.place] & np.isfinite(stations.xy[:, 0]))
    xy = zones.xy[zones.row]
    distance_m, nearest = cKDTree(stations.xy[platforms]).query(np.nan_to_num(xy))
    is_near = np.isfinite(xy[:, 0]) & (distance_m <= limit_m + 1e-3)
    return np.where(is_near, stations.place[platforms[nearest]], NO_STATION)
