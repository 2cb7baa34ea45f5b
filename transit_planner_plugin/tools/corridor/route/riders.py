"""Who rides, as the layers give it: an OD table's trips, residents, and counts at the stops."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ....core.arrays import Bools, Floats, Ints, sums
from ....core.monitor import Monitor
from ....core.plane import distance_m
from ....core.record import Record
from ....core.table import Table
from ....core.text import exact, listing, number, tr
from ....formats.ids import IdIndex, id_text
from ....formats.numbers import read_counts
from ....formats.od_words import names_a_total
from ....network.places import read_places
from ....planning.demand import read_demand
from ....planning.trips import read_trips
from ..projection import no_trips_error, within_reach
from ..settings import ALIGHTING_FIELDS, BOARDING_FIELDS, STOP_FIELDS, Settings
from .tracks import Site, Track

# A longer OD table is sampled down to this many.
MOST_PAIRS = 5000


@dataclass(frozen=True)
class Areas:
    """People who are spread over a square of `side_m` around each point."""

    xy: Floats
    side_m: Floats
    people: Floats
    names: Sequence[str]

    def draw(self, count: int, rng: np.random.Generator) -> Floats:
        own = rng.permutation(_evenly(self.people, count))
        return self.xy[own] + self.side_m[own, None] * rng.uniform(-0.5, 0.5, (count, 2))


@dataclass(frozen=True)
class Journeys:
    """`origin` and `destination` are points. `total` includes the trips that were left out."""

    origin: Floats
    destination: Floats
    volume: Floats
    total: float

    def take(self, some: Ints | Bools) -> Journeys:
        return Journeys(self.origin[some], self.destination[some], self.volume[some], self.total)

    def thinned(self, most: int) -> Journeys:
        """At most so many, with the same volume in all."""
        if len(self.volume) <= most:
            return self
        kept, times = np.unique(_evenly(self.volume, most), return_counts=True)
        return replace(self.take(kept), volume=times * self.volume.sum() / most)


@dataclass(frozen=True)
class Counts:
    """Riders a day at each site; NaN where they were not counted."""

    boardings: Floats
    alightings: Floats


def _evenly(weight: Floats, count: int) -> Ints:
    """A systematic sample of indices, in proportion to their weights."""
    total = np.cumsum(weight)
    return np.searchsorted(total, (np.arange(count) + 0.5) * total[-1] / count)


def off_route_m(xy: Floats, tracks: Sequence[Track], monitor: Monitor) -> Floats:
    return np.min([track.line.locate(xy, monitor)[1] for track in tracks], axis=0)


def read_residents(
    table: Table, tracks: Sequence[Track], settings: Settings, record: Record, monitor: Monitor
) -> Areas:
    """Those within reach of the route, in an order that depends on neither the layer's nor the CRS."""
    demand = read_demand(table, settings.route.residents, record)
    demand.places.leave_out_unplaced(record)
    off_m = off_route_m(demand.places.xy, tracks, monitor)
    near = np.flatnonzero((off_m <= settings.point_tolerance_m) & (demand.people > 0))
    from_start_m = distance_m(demand.places.xy[near], tracks[0].line.xy[0])
    near = near[np.lexsort((demand.people[near], off_m[near].round(), from_start_m.round()))]
    limit = exact(settings.point_tolerance_m)
    if len(near) == 0:
        raise table.error(
            tr(
                "Nobody in it lives within {limit} m of the route. Check the layer's CRS, or raise that distance.",
                limit=limit,
            )
        )
    people = number(demand.people[near].sum())
    record.assume(tr("Residents within {limit} m of the route count: {people}.", limit=limit, people=people))
    side_m = np.sqrt(shapely.area(table.shapes()[near]))
    names = [id_text(own) for own in demand.places.labels(near)]
    return Areas(demand.places.xy[near], side_m, demand.people[near], names)


def _stop_keys(sites: Sequence[Site], values: Sequence[object]) -> tuple[list[str], list[int]]:
    """The ids or else the names of today's stops, whichever more of the values are; and the site of each."""
    poles = [(pole.id, n) for n, site in enumerate(sites) for pole in site.poles]
    names = [(site.name, n) for n, site in enumerate(sites) if site.is_today]
    # A scenario of several feeds puts the feed's name before each id.
    own_ids = [(key.split(":", 1)[-1], n) for key, n in poles]

    def matches(keys: list[tuple[str, int]]) -> int:
        index = IdIndex([key for key, _ in keys], "")
        return sum(bool(index.choices(value)) for value in dict.fromkeys(values))

    best = max((names, poles, own_ids), key=matches)
    return [key for key, _ in best], [n for _, n in best]


def stops_as_zones(sites: Sequence[Site], od: Table, name: str) -> Table:
    """For an OD table between the route's stops."""
    keys, site = _stop_keys(sites, [value for column in od.columns.values() for value in column if value is not None])
    return Table(name, {"stop": keys}, shapely.points([sites[n].xy for n in site]))


def read_od(
    od: Table,
    zones: Table,
    id_field: str,
    tracks: Sequence[Track],
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> tuple[Journeys, Areas]:
    """The trips, and the zones with the trips that start in each."""
    places = read_places(zones, id_field, record)
    trips = read_trips(od, settings.trips, places, record, monitor)
    xy, names = places.xy[places.row], [id_text(own) for own in places.ids]
    near = within_reach(zones, places.row, names, off_route_m(xy, tracks, monitor), settings.point_tolerance_m, record)
    used = near[trips.origin] & near[trips.destination]
    trips.leave_out(~used, tr("Its origin or destination zone was left out."), record)
    if not (trips.origin != trips.destination)[used].any():
        raise no_trips_error(od, settings)
    record.assume(tr("Trips start and end at the middle of their zone."))
    if used.sum() > MOST_PAIRS:
        record.warn(
            tr(
                "The OD table has {count} pairs along the route. The plan, its figures and its proof are for a sample "
                "of {most} that stands for them.",
                count=number(used.sum()),
                most=number(MOST_PAIRS),
            )
        )
    journeys = Journeys(xy[trips.origin], xy[trips.destination], trips.volume, trips.total).take(used)
    ends = sum(sums(zone[used], trips.volume[used], len(xy)) for zone in (trips.origin, trips.destination)) / 2
    areas = Areas(xy[near], np.zeros(near.sum()), np.asarray(ends)[near], [names[n] for n in np.flatnonzero(near)])
    return journeys.thinned(MOST_PAIRS), areas


def read_stop_counts(table: Table, sites: Sequence[Site], settings: Settings, record: Record) -> Counts:
    """Rows of one stop, such as those of its two directions, are added up."""
    table.check_has_rows()
    own = settings.route
    stop_field = own.stop_field or table.find(STOP_FIELDS)
    on_field = own.boardings_field or table.find(BOARDING_FIELDS)
    off_field = own.alightings_field or table.find(ALIGHTING_FIELDS)
    if not (stop_field and on_field):
        raise table.error(
            tr(
                "Choose its stop and boardings fields under Advanced Parameters, among: {fields}.",
                fields=listing(table.columns, 20),
            )
        )
    values = table.column(stop_field)
    keys, key_site = _stop_keys(sites, values)
    site = np.append(key_site, -1)[IdIndex(keys, tr("Today's stations")).match(table, stop_field, record)]
    on = read_counts(table, on_field, record)
    off = read_counts(table, off_field, record) if off_field else np.full(len(table), np.nan)
    if not (on[site >= 0] > 0).any():
        raise table.error(
            tr(
                "It has no boardings at any stop of the route. Field “{field}” should name stops such as: {stops}.",
                field=stop_field,
                stops=listing(keys),
            )
        )
    is_total = np.array([names_a_total(value) for value in values], dtype=bool)
    for out, reason in (
        (is_total, tr("It is a total of other rows.")),
        (~is_total, tr("It names no stop of this route.")),
    ):
        rows = np.flatnonzero(out & (site < 0))
        record.leave_out(table, rows, reason, labels=[values[row] for row in rows], amounts=on[rows])

    def by_site(counted: Floats) -> Floats:
        known = (site >= 0) & ~np.isnan(counted)
        has_count = np.isin(np.arange(len(sites)), site[known])
        return np.where(has_count, sums(site[known], counted[known], len(sites)), np.nan)

    counts = Counts(by_site(on), by_site(off))
    if missing := [one.name for one, counted in zip(sites, counts.boardings) if one.is_today and np.isnan(counted)]:
        record.warn(
            tr("These stops have no count, so their riders are estimated: {names}.", names=listing(missing, 20))
        )
    return counts
