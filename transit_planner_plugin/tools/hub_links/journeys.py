"""An evaluated plan as each resident meets it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints, ratio, sums
from ...models.hub_links.evaluation import Evaluation
from ...network.skeleton import NONE
from .case import Case


@dataclass(frozen=True)
class Journeys:
    """An entry per place of residence. `site` numbers the problem's sites; NONE and NaN where no hub is reached."""

    people: Floats
    site: Ints
    walk_min: Floats
    ride_min: Floats
    wait_min: Floats

    @classmethod
    def of(cls, case: Case, plan: Evaluation) -> Journeys:
        site = np.append(plan.site, NONE)[case.node]
        walk_h, ride_h = (np.append(hours, np.nan)[case.node] for hours in (plan.walk_h, plan.ride_h))
        wait_min = np.where(site == NONE, np.nan, 30 * plan.headway_h)
        return cls(case.demand.weight, site, 60 * (walk_h + case.access_h), 60 * ride_h, wait_min)

    @property
    def total_min(self) -> Floats:
        return self.walk_min + self.ride_min + self.wait_min

    @property
    def served(self) -> float:
        return float(self.people[self.site != NONE].sum())

    @property
    def unserved(self) -> float:
        return float(self.people[self.site == NONE].sum())

    def mean(self, minutes: Floats) -> float:
        """Over the people who are served."""
        return float(np.nansum(self.people * minutes)) / self.served

    def by_site(self, count: int) -> tuple[Floats, Floats]:
        """Per site, its people and their mean travel time."""
        reached = self.site != NONE
        people, minutes = (
            sums(self.site[reached], values[reached], count) for values in (self.people, self.people * self.total_min)
        )
        return people, ratio(minutes, people)
