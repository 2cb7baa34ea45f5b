"""Each open site's area, and its bands of travel."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.areas import dissolved
from ...core.arrays import Bools, Floats, Ints, sums
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import tr
from ...declare.outputs import Output
from ...declare.results import Rows
from ...models.siting.evaluation import Evaluation
from ...models.siting.goals import Goal
from ...models.siting.problem import UNSERVED
from ...network.build import Network
from ...network.paths import from_nearest
from ...network.places import Places
from ...network.settings import Direction
from ...network.travel import OnNetwork, Straight
from ...planning.band_settings import round_limits, with_band_legend
from ...planning.grid import NOWHERE, Grid, reach_of
from .case import Case
from .layers import site_colours
from .outputs import BANDS
from .settings import Settings


class _Spots(NamedTuple):
    """Points whose site and travel cost are known. UNSERVED marks one that has no site."""

    xy: Floats
    site: Ints
    cost: Floats


def catchment_rows(
    case: Case, is_open: Bools, plan: Evaluation, settings: Settings, record: Record, monitor: Monitor
) -> tuple[dict[str, Rows], Output]:
    """CATCHMENTS and BANDS, and the legend of the latter."""
    places, cutoff = case.demand.places, case.problem.cutoff
    xy = places.xy[places.row]
    placed = np.isfinite(xy[:, 0]) & case.travel.usable(places)
    homes = _Spots(xy[placed], plan.site[placed], plan.travel[placed])
    is_served = homes.site != UNSERVED
    if not is_served.any():
        record.warn(tr("No catchments are drawn, since no residents on the map are served."))
    limits = settings.band_limits or round_limits(float(homes.cost[is_served].max(initial=0)))

    def label(site: Ints, cost: Floats) -> Ints:
        band = np.searchsorted(limits, cost)
        is_reached = (site != UNSERVED) & np.isfinite(cost) & (cost <= cutoff)
        return np.where(is_reached, site * (len(limits) + 1) + band, NOWHERE)

    faces, labels = np.empty(0, dtype=object), np.empty(0, dtype=int)
    if is_served.any():
        reach_m = reach_of(homes.xy)
        sites = case.sites.places.xy[case.sites.places.row[is_open]]
        grid = Grid.around(np.vstack([homes.xy[is_served], sites[np.isfinite(sites[:, 0])]]), reach_m)
        cells = label(*_cells(case, is_open, homes, grid, max(reach_m, grid.cell_m), settings))
        own = grid.cell_of(homes.xy[is_served])
        cells[own] = label(homes.site, homes.cost)[is_served]
        faces, labels = grid.polygons(cells, own, monitor)

    site, band = np.divmod(labels, len(limits) + 1)
    holes = faces[:0] if case.travel.barriers is None else case.travel.barriers.closed_areas
    areas, owners = dissolved(faces, site, holes, monitor)
    rings, ring_labels = dissolved(faces[band < len(limits)], labels[band < len(limits)], holes, monitor)
    ring_site, ring = np.divmod(ring_labels, len(limits) + 1)
    people = sums(label(plan.site, plan.travel) + 1, plan.served, len(is_open) * (len(limits) + 1) + 1)[1:]
    ids, names = np.array(case.sites.places.ids, dtype=object), np.array(case.sites.names, dtype=object)
    whole = {
        "site_id": ids[owners],
        "name": names[owners],
        "people": plan.load[owners],
        "area_km2": shapely.area(areas) / 1e6,
        "colour": site_colours(case, is_open, plan)[owners],
    }
    banded = {
        "site_id": ids[ring_site],
        "name": names[ring_site],
        "band": ring + 1,
        "from_cost": np.array([0, *limits])[ring],
        "to_cost": np.array(limits)[ring],
        "people": people[ring_labels],
        "area_km2": shapely.area(rings) / 1e6,
    }
    rows = {"CATCHMENTS": Rows(whole, areas, places.table), "BANDS": Rows(banded, rings, places.table)}
    return rows, with_band_legend(BANDS, limits, case.unit)


def _cells(
    case: Case, is_open: Bools, homes: _Spots, grid: Grid, reach_m: float, settings: Settings
) -> tuple[Ints, Floats]:
    """Each cell's site and cost. Where people need not go to the nearest site, they are the nearest resident's."""
    travel, sites = case.travel, case.sites.places
    chosen = np.flatnonzero(is_open & travel.usable(sites))
    home_m = cKDTree(homes.xy).query(grid.centres, distance_upper_bound=reach_m)[0]
    spots, cost_per_m, most_m = homes, 0.0, reach_m
    if not settings.has_capacities and settings.goal is not Goal.MOST_SHARE:
        if isinstance(travel, OnNetwork):
            spots = _streets(travel.network, sites, chosen, grid.cell_m / 2, from_site=settings.from_site)
            cost_per_m = travel.network.streets.off_road_cost_per_m
        elif isinstance(travel, Straight):
            spots = _Spots(sites.xy[sites.row[chosen]], chosen, np.zeros(len(chosen)))
            cost_per_m = travel.cost_per_m
            most_m = 0.0
    off_m, nearest = cKDTree(spots.xy).query(grid.centres)
    is_near = (off_m <= most_m) | np.isfinite(home_m)
    if travel.barriers is not None and not isinstance(travel, Straight):
        is_near[is_near] = ~travel.barriers.block(grid.centres[is_near], spots.xy[nearest[is_near]])
    return np.where(is_near, spots.site[nearest], UNSERVED), spots.cost[nearest] + cost_per_m * off_m


def _streets(network: Network, sites: Places, chosen: Ints, step_m: float, *, from_site: bool) -> _Spots:
    graph, tied = network.graph, network.connectors[sites]
    nodes = graph.departure(tied.node[chosen]) if from_site else tied.node[chosen]
    cost, which = from_nearest(
        graph.by_cost if from_site else graph.by_cost.reversed(), nodes, tied.access_cost[chosen]
    )
    xy, edge, share = graph.samples(max(step_m, float(graph.length_m.sum()) / 2e6))
    ahead = np.where(graph.direction == Direction.BACKWARD, np.inf, graph.cost)[edge]
    back = np.where(graph.direction == Direction.FORWARD, np.inf, graph.back_cost)[edge]
    ends = np.array([graph.tail[edge], graph.head[edge]])
    by_end = cost[ends] + np.array([ahead, back] if from_site else [back, ahead]) * [share, 1 - share]
    site = np.append(chosen, UNSERVED)[which[np.where(by_end[0] <= by_end[1], *ends)]]
    # A scrap of road that leads to no site would only punch a hole into the area around it.
    keep = np.isfinite(by_end.min(axis=0)) & ~np.append(network.streets.has_no_frontage, False)[graph.link[edge]]
    keep |= not keep.any()
    return _Spots(xy[keep], site[keep], by_end.min(axis=0)[keep])
