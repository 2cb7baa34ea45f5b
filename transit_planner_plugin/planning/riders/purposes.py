"""Where the residents go: to destinations by their weight and nearness, or as an OD table says."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.areas import polygon_parts
from ...core.arrays import Bools, Floats, Ints, Sparse, sums
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...core.plane import distance_m
from ...core.record import Record
from ...core.text import number, tr
from ...network.places import Places, read_places
from ...transit.ridership.tours import Tours, nearness, sample_tours, thinned
from ..demand import Demand, read_demand, weights_of
from ..trips import read_trips
from .settings import RiderLayers, RiderSettings

_MOST_HOMES = 50_000


@dataclass(frozen=True)
class Purposes:
    """Per home its `tours` a day, and per destination its `weight`.

    With an OD table, `flows` has the trips from each zone to each destination, and `zone` each home's.
    """

    demand: Demand
    tours: Floats
    destinations: Places
    weight: Floats
    flows: Sparse | None = None
    zone: Ints | None = None

    def sample(
        self,
        usable_homes: Bools,
        usable_ends: Bools,
        each: int,
        most_ends: int,
        seed: int,
        monitor: Monitor | None = None,
    ) -> Tours:
        """`each` tours a home, to at most `most_ends` of the destinations."""
        homes = self.demand.places
        xy = np.nan_to_num(self.destinations.xy[self.destinations.row])
        weight = thinned(self.weight * usable_ends, cKDTree(xy, leafsize=1).indices, most_ends, seed)
        kept = np.flatnonzero(weight)
        if len(kept) == 0:
            raise self.destinations.table.error(tr("None of its places can be a destination. Check their weights."))
        home_xy = homes.xy[homes.row]
        # In an order that neither the layer's nor its CRS decides.
        kept = kept[np.lexsort([distance_m(own, xy[kept]).round() for own in np.nan_to_num(home_xy[[-1, 0]])])]
        pull = self._pull(weight, xy, kept)
        found = sample_tours(self.tours * usable_homes, pull, home_xy, xy[kept], each, seed, monitor or Monitor())
        return replace(found, destination=kept[found.destination])

    def _pull(self, weight: Floats, xy: Floats, kept: Ints) -> Callable[[int, Floats], Floats]:
        zone = self.zone
        if self.flows is None or zone is None:
            return lambda home, km: weight[kept] * nearness(km)
        nearest = cKDTree(xy[kept]).query(xy)[1]
        moved = self.flows @ csr((np.ones(len(xy)), (np.arange(len(xy)), nearest)), (len(xy), len(kept)))
        return lambda home, km: moved[zone[home]].toarray()[0]


def read_purposes(layers: RiderLayers, settings: RiderSettings, record: Record) -> Purposes:
    demand = None if layers.residents is None else read_demand(layers.residents, settings.demand, record)
    if demand is not None and np.count_nonzero(demand.weight) > _MOST_HOMES:
        problem = tr("It has more than {most} places of residence. Use a coarser mesh.", most=number(_MOST_HOMES))
        raise demand.places.table.error(problem)
    if demand is None or (layers.od is not None and layers.zones is not None):
        return _from_od(demand, layers, settings, record)
    if layers.destinations is None:
        record.warn(
            tr(
                "No destinations were chosen, so people go to where others live. Add the stations, hospitals, shops "
                "and schools for a better picture."
            )
        )
        return Purposes(demand, demand.weight, demand.places, demand.weight)
    places = read_places(layers.destinations, "", record)
    field = settings.destination_field
    record.assume(
        tr("People go to the places of “{layer}”, the nearer and larger the likelier.", layer=places.table.name)
    )
    return Purposes(demand, demand.weight, places, weights_of(places, field, record) if field else np.ones(len(places)))


def _from_od(demand: Demand | None, layers: RiderLayers, settings: RiderSettings, record: Record) -> Purposes:
    """A zone's trips start at its residents' homes. They end at those too, unless the zone is a point."""
    if layers.od is None or layers.zones is None:
        raise ValueError("the form has checked that there are residents or an OD table")
    zones = read_places(layers.zones, settings.trips.zone_id_field, record)
    trips = read_trips(layers.od, settings.trips, zones, record)
    count = len(zones)
    between = csr((trips.volume, (trips.origin, trips.destination)), (count, count))
    leaving = sums(trips.origin, trips.volume, count)
    arriving = sums(trips.destination, trips.volume, count)
    record.assume(tr("The trips of “{layer}” are by all modes, and two make a tour.", layer=layers.od.name))
    if demand is None:
        people = np.zeros(len(layers.zones))
        people[zones.row] = leaving / 2
        record.assume(tr("With no residents, a zone counts one person for each tour that starts there."))
        demand = Demand(zones, people, np.ones(len(people)))
        return Purposes(demand, leaving / 2, zones, arriving, between, np.arange(count))

    home_xy = demand.places.xy[demand.places.row]
    zone_xy = zones.xy[zones.row]
    zone, is_area = _zones_of(demand.places, zones)
    lives = np.flatnonzero((zone >= 0) & (demand.weight > 0))
    people = sums(zone[lives], demand.weight[lives], count)
    trips.leave_out(people[trips.origin] == 0, tr("Nobody lives in its zone of origin."), record)
    share = np.zeros(len(zone))
    share[lives] = demand.weight[lives] / people[zone[lives]]
    spread = lives[is_area[zone[lives]]]
    whole = np.setdiff1d(np.flatnonzero(np.isfinite(zone_xy[:, 0])), zone[spread])
    end_zone = np.append(zone[spread], whole)
    end_share = np.append(share[spread], np.ones(len(whole)))
    ends = Places.at(zones.table.name, np.vstack([home_xy[spread], zone_xy[whole]]), [zones.ids[n] for n in end_zone])
    flows = between @ csr((end_share, (end_zone, np.arange(len(ends)))), (count, len(ends)))
    return Purposes(demand, share * leaving[zone] / 2, ends, arriving[end_zone] * end_share, flows, zone)


def _zones_of(homes: Places, zones: Places) -> tuple[Ints, Bools]:
    """The polygon that holds each home, or else the nearest zone that is no polygon, or -1; and which are polygons."""
    parts, rows = polygon_parts(zones.table.shapes())
    is_area = np.isin(np.arange(len(zones)), zones.place[rows])
    zone = np.full(len(homes), -1)
    xy = homes.xy[homes.row]
    points = np.flatnonzero(~is_area & np.isfinite(zones.xy[zones.row, 0]))
    if len(points):
        is_placed = np.isfinite(xy[:, 0])
        zone[is_placed] = points[cKDTree(zones.xy[zones.row[points]]).query(xy[is_placed])[1]]
    part, home = shapely.STRtree(homes.points(np.arange(len(homes)))).query(parts, predicate="intersects")
    zone[home] = zones.place[rows[part]]
    return zone, is_area
