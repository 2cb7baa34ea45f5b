"""A plan of hubs and links, with what the layers and the report both show of it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...core.arrays import Floats, Ints, sums
from ...models.hub_links.evaluation import Evaluation
from ...models.hub_links.problem import Plan
from ...network.skeleton import NONE
from .case import Case
from .journeys import Journeys
from .settings import Settings


@dataclass(frozen=True)
class LinkPlan:
    case: Case
    settings: Settings
    plan: Plan
    evaluation: Evaluation

    @cached_property
    def journeys(self) -> Journeys:
        return Journeys.of(self.case, self.evaluation)

    @cached_property
    def hubs(self) -> Ints:
        """The problem's sites that are open, those with most people first."""
        chosen, people = np.flatnonzero(self.plan.hubs), self.journeys.by_site(len(self.plan.hubs))[0]
        return chosen[np.argsort(-people[chosen], kind="stable")]

    @property
    def closed(self) -> Ints:
        """The places of the hubs that close."""
        return self.case.site[self.case.is_closable & ~self.plan.hubs]

    @cached_property
    def load(self) -> Floats:
        """Trips a day on each of the problem's edges."""
        case, roads = self.case, self.case.problem.roads
        people = sums(case.node[case.node >= 0], case.demand.weight[case.node >= 0], roads.node_count)
        return self.evaluation.edge_loads(self.settings.travellers.trip_rate * people, len(roads.km))

    @cached_property
    def edge_site(self) -> Ints:
        """The hub to which each of the problem's edges leads."""
        return self.evaluation.site[self.case.problem.roads.tail]

    def riders_per_bus(self, load: Floats) -> Floats:
        return load * self.evaluation.headway_h / self.settings.service.hours

    def of_hubs(self, values: Sequence[Any] | Ints, sites: Ints) -> list[Any]:
        """For some of the problem's sites, `values` that have an entry per place; None for NONE."""
        return [None if site == NONE else values[self.case.site[site]] for site in sites]

    def per_place(self, values: Floats) -> Floats:
        """Values that have an entry for each of `hubs`, spread over all places."""
        spread = np.zeros(len(self.case.sites.places), dtype=values.dtype)
        spread[self.case.site[self.hubs]] = values
        return spread

    @cached_property
    def numbers(self) -> Ints:
        return self.per_place(np.arange(len(self.hubs)) + 1)
