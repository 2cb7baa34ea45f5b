"""A plan of hubs and links as output rows."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ... import palette
from ...arrays import Floats, Ints, sums
from ...formats.ids import id_text
from ...models.hub_links.frontier import Point
from ...models.hub_links.problem import Evaluation, Plan
from ...models.hub_links.roads import NONE
from ...network.segments import NO_LINK
from ..result import Rows
from .journeys import Journeys
from .settings import Settings
from .town import Town


@dataclass(frozen=True)
class Outcome:
    """A plan, with what the layers and the report both show of it."""

    town: Town
    settings: Settings
    plan: Plan
    evaluation: Evaluation

    @cached_property
    def journeys(self) -> Journeys:
        return Journeys.of(self.town, self.evaluation)

    @cached_property
    def hubs(self) -> Ints:
        """The problem's sites that are open, those with most people first."""
        chosen, people = np.flatnonzero(self.plan.hubs), self.journeys.by_site(len(self.plan.hubs))[0]
        return chosen[np.argsort(-people[chosen], kind="stable")]

    @cached_property
    def load(self) -> Floats:
        """Trips a day on each of the problem's edges."""
        town, roads = self.town, self.town.problem.roads
        people = sums(town.node[town.node >= 0], town.demand.weight[town.node >= 0], roads.node_count)
        return self.evaluation.edge_loads(self.settings.travellers.trip_rate * people, len(roads.km))

    @cached_property
    def edge_site(self) -> Ints:
        """The hub to which each of the problem's edges leads."""
        return self.evaluation.site[self.town.problem.roads.tail]

    def riders_per_bus(self, load: Floats) -> Floats:
        return load * self.evaluation.headway_h / self.settings.service.hours

    def of_hubs(self, values: Sequence[Any] | Ints, sites: Ints) -> list[Any]:
        """For some of the problem's sites, `values` that have an entry per place; None for NONE."""
        return [None if site == NONE else values[self.town.site[site]] for site in sites]

    def per_place(self, values: Floats) -> Floats:
        """Values that have an entry for each of `hubs`, spread over all places."""
        spread = np.zeros(len(self.town.sites.places), dtype=values.dtype)
        spread[self.town.site[self.hubs]] = values
        return spread

    @cached_property
    def numbers(self) -> Ints:
        return self.per_place(np.arange(len(self.hubs)) + 1)


def hub_rows(outcome: Outcome) -> Rows:
    town, links, count = outcome.town, outcome.plan.links, len(outcome.plan.hubs)
    people, mean_min = outcome.journeys.by_site(count)
    reached = links & (outcome.edge_site != NONE)
    columns = {
        "people": people,
        "trips": people * outcome.settings.travellers.trip_rate,
        "mean_min": mean_min,
        "link_km": sums(outcome.edge_site[reached], town.problem.roads.km[reached], count),
    }
    spread = {name: outcome.per_place(values[outcome.hubs]) for name, values in columns.items()}
    return town.sites.rows(town.site[outcome.hubs], hub_number=outcome.numbers, **spread)


def link_rows(outcome: Outcome) -> Rows:
    town, graph, lines = outcome.town, outcome.town.network.graph, outcome.town.network.lines
    edges = np.flatnonzero(np.append(outcome.plan.links, False)[town.edge])
    load, site = outcome.load[town.edge[edges]], outcome.edge_site[town.edge[edges]]
    starts = graph.stretch_starts(edges, site, load.astype(np.float32))
    line, first = np.cumsum(starts) - 1, edges[starts]
    columns = {
        "feature_id": [None if row == NO_LINK else lines.feature_ids[row] for row in graph.link[first]],
        "site_id": outcome.of_hubs(town.sites.places.ids, site[starts]),
        "length_m": sums(line, graph.length_m[edges], len(first)),
        "load": load[starts],
        "per_bus": outcome.riders_per_bus(load[starts]),
        "headway_min": np.full(len(first), 60 * outcome.evaluation.headway_h),
    }
    return Rows(columns, graph.lines(edges, line), lines)


def allocation_rows(outcome: Outcome) -> Rows:
    places, sites, journeys = outcome.town.demand.places, outcome.town.sites, outcome.journeys
    columns = {
        "demand_id": places.ids,
        "people": journeys.people,
        "site_id": outcome.of_hubs(sites.places.ids, journeys.site),
        "hub_name": outcome.of_hubs(sites.names, journeys.site),
        "hub_number": outcome.of_hubs(outcome.numbers.tolist(), journeys.site),
        "walk_min": journeys.walk_min,
        "ride_min": journeys.ride_min,
        "wait_min": journeys.wait_min,
        "total_min": journeys.total_min,
        "colour": outcome.of_hubs(outcome.per_place(_colours(outcome)).tolist(), journeys.site),
    }
    return Rows(columns, places.points(np.arange(len(places))), places.table, places.row)


def _colours(outcome: Outcome) -> Ints:
    """A colour for each of the hubs: the one that it would share with the fewest neighbouring residents."""
    places, site, count = outcome.town.demand.places, outcome.journeys.site, len(palette.GROUPS)
    xy, site = places.xy[places.row[site != NONE]], site[site != NONE]
    near = site[cKDTree(xy).query(xy, list(range(1, min(len(xy), 9) + 1)))[1]]
    colour = np.full(len(outcome.plan.hubs), count)
    for turn, hub in enumerate(outcome.hubs):
        met = np.append(near[site == hub], site[(near == hub).any(axis=1)])
        clashes = np.bincount(colour[met], minlength=count + 1)[:count]
        colour[hub] = (np.argmin(np.roll(clashes, -turn)) + turn) % count
    return colour[outcome.hubs]


def frontier_rows(points: Sequence[Point], town: Town) -> Rows:
    new = [town.site[p.solution.plan.hubs & town.problem.is_new] for p in points]
    journeys = [Journeys.of(town, p.evaluation) for p in points]
    return Rows(
        {
            "budget": [p.budget for p in points],
            "spending": [p.evaluation.spending for p in points],
            "total_cost": [p.evaluation.total for p in points],
            "mean_min": [each.mean(each.total_min) for each in journeys],
            "count": [len(sites) for sites in new],
            "link_km": [p.evaluation.km for p in points],
            "headway_min": [60 * p.evaluation.headway_h or None for p in points],
            "bound": [p.solution.bound for p in points],
            "gap_pct": [p.solution.gap_pct for p in points],
            "status": [p.solution.status for p in points],
            "site_ids": [", ".join(id_text(town.sites.places.ids[site]) for site in sites) for sites in new],
        }
    )
