"""A plan beside today's sites: what closes, and who then travels further."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, Ints, ratio, sums
from ...core.text import number, percent, tr
from ...declare.results import Rows
from ...models.siting.evaluation import Evaluation, evaluate
from ...models.siting.problem import UNSERVED, Plan, Problem
from ...planning.site_changes import closed_rows, closed_sites
from ...report.content import Block, Grid, Section
from .case import Case


@dataclass(frozen=True)
class Change:
    """Per demand, its site and travel today and in the plan: the nearest, whatever the cutoff, unless it is full."""

    today: Evaluation
    closed: Ints
    old_site: Ints
    old_travel: Floats
    new_site: Ints
    new_travel: Floats
    further: Bools
    nearer: Bools

    @classmethod
    def of(cls, problem: Problem, is_open: Bools, plan: Evaluation) -> Change:
        (old_site,), (old_travel,) = problem.closest(problem.choice.is_today)
        (new_site,), (new_travel,) = problem.closest(is_open)
        if problem.capacity is not None:
            new_site = np.where(plan.site == UNSERVED, new_site, plan.site)
            new_travel = np.where(plan.site == UNSERVED, new_travel, plan.travel)
        peopled = problem.weight > 0
        return cls(
            evaluate(problem, Plan(problem.choice.is_today)),
            closed_sites(problem.choice, is_open),
            old_site,
            old_travel,
            new_site,
            new_travel,
            further=peopled & (new_travel > old_travel),
            nearer=peopled & (new_travel < old_travel),
        )

    @property
    def extra(self) -> Floats:
        """NaN where there is no way, today or in the plan."""
        known = np.isfinite(self.old_travel) & np.isfinite(self.new_travel)
        return np.subtract(self.new_travel, self.old_travel, out=np.full(len(known), np.nan), where=known)

    def by_site(self, weight: Floats) -> dict[str, Floats]:
        """For each of today's sites: the people nearest to it, and how much further they go on average and at most."""
        count = len(self.today.load)
        rows = np.flatnonzero((self.old_site != UNSERVED) & (weight > 0))
        people = sums(self.old_site[rows], weight[rows], count)
        extra = self.extra
        rows = rows[~np.isnan(extra[rows])]
        site = self.old_site[rows]
        most = np.full(count, np.nan)
        np.fmax.at(most, site, extra[rows])
        mean = ratio(sums(site, (weight * extra)[rows], count), sums(site, weight[rows], count))
        return {"people": people, "mean_extra": mean, "max_extra": most}


def change_rows(case: Case, change: Change) -> dict[str, Rows]:
    places = case.demand.places
    ids = np.array([*case.sites.places.ids, None], dtype=object)
    rows = np.flatnonzero(change.further)
    columns = {
        "demand_id": np.array(places.ids, dtype=object),
        "weight": case.demand.weight,
        "today_id": ids[change.old_site],
        "today_cost": change.old_travel,
        "site_id": ids[change.new_site],
        "cost": change.new_travel,
        "extra": change.extra,
    }
    further = {name: values[rows] for name, values in columns.items()}
    return {
        "CLOSED": closed_rows(case.sites, change.closed, **change.by_site(case.demand.weight)),
        "FURTHER": Rows(further, places.points(rows), places.table, places.row[rows]),
    }


def amount(value: float | None) -> str:
    return "–" if value is None or np.isnan(value) else number(value)


def today_section(case: Case, is_open: Bools, plan: Evaluation, change: Change) -> Section:
    weight = case.demand.weight
    unit = case.unit
    header = [
        "",
        tr("Open sites"),
        tr("People served"),
        tr("Mean travel ({unit})", unit=unit),
        tr("Longest travel ({unit})", unit=unit),
    ]
    states = ((tr("Today"), case.problem.choice.is_today, change.today), (tr("This plan"), is_open, plan))
    rows = [
        [name, *map(amount, (sites.sum(), each.served.sum(), each.mean_travel, each.longest_travel))]
        for name, sites, each in states
    ]
    blocks: list[Block] = [Grid(header, rows)]
    if case.problem.capacity is not None:
        blocks.append(tr("Today everyone is taken to use the nearest site, whatever its capacity."))
        if over := float(np.maximum(change.today.load - case.problem.capacity, 0).sum()):
            blocks.append(
                tr(
                    "That leaves today's sites {count} people over their capacities, so some would travel further "
                    "even with no change.",
                    count=number(over),
                )
            )
    further = float(weight[change.further].sum())
    blocks.append(
        tr(
            "{further} people ({share}) travel further than today, and {nearer} less far.",
            further=number(further),
            share=percent(further, weight.sum()),
            nearer=number(float(weight[change.nearer].sum())),
        )
    )
    if len(change.closed):
        own = change.by_site(weight)
        closed = sorted(change.closed, key=lambda site: -own["people"][site])
        header = [
            tr("Site that closes"),
            tr("People nearest to it today"),
            tr("Mean extra travel ({unit})", unit=unit),
            tr("Greatest extra travel ({unit})", unit=unit),
        ]
        blocks.append(
            Grid(header, [[case.sites.names[s], *(amount(each[s]) for each in own.values())] for s in closed])
        )
    return Section(tr("Compared with today"), blocks)
