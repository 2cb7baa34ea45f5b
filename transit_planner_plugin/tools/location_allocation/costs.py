"""How many pairs of residents and sites may be asked for, and their costs where they are too many to hold."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.text import number, sentences, tr
from ...models.sites import Status
from ...models.siting.goals import Goal
from ...models.siting.near import MAX_KEPT, NearTravel, Source
from ...models.siting.near_solver import NEAR_GOALS
from ...models.siting.problem import Problem
from ...network.places import Places
from ...network.travel import Block, OnNetwork, Straight
from .settings import Inputs, Settings

MAX_HELD_PAIRS = 60_000_000
MAX_PAIRS = 1_000_000_000
# Each feature keeps the possible sites around about this many open ones, and cannot do with fewer than the second.
_OPEN_SITES_KEPT, _LEAST_OPEN_SITES_KEPT = 6, 3
_LEAST_KEPT = 50
# Where the goal or a budget decides, one site in this many is expected to open.
_USUAL_SITES_PER_OPEN = 30
_SAMPLED_PEOPLE = 100


def check_size(inputs: Inputs, settings: Settings, sites: int) -> bool:
    """Whether the pairs are too many to hold. Raises PlannerError if they are too many for this task."""
    demand = len(inputs.demand)
    needs_all = settings.has_capacities or settings.other_fields or inputs.costs is not None
    limit = MAX_HELD_PAIRS if needs_all or settings.goal not in NEAR_GOALS else MAX_PAIRS
    if demand * sites <= limit:
        return demand * sites > MAX_HELD_PAIRS
    problem = tr(
        "{demand} features of residents and {sites} sites make {pairs} pairs, and the limit is {limit}. "
        "Use a coarser mesh or fewer sites.",
        demand=number(demand),
        sites=number(sites),
        pairs=number(demand * sites),
        limit=number(limit),
    )
    other_way = tr(
        "The goals of least travel, least cost, most people covered and most attendance take {limit} pairs, "
        "without capacities, a cost table or other population fields.",
        limit=number(MAX_PAIRS),
    )
    raise PlannerError(problem if demand * sites > MAX_PAIRS else sentences(problem, other_way))


def source_of(travel: Straight | OnNetwork, demand: Places, sites: Places, *, from_site: bool) -> Source:
    def source(rows: Ints, columns: Ints, limit: float, monitor: Monitor) -> Iterator[Block]:
        homes, plots = (
            np.isin(np.arange(len(side)), wanted) & travel.usable(side)
            for side, wanted in ((demand, rows), (sites, columns))
        )
        if not (homes.any() and plots.any()):
            return iter(())
        if from_site:
            return ((b, a, cost.T) for a, b, cost in travel.blocks(sites, demand, limit, monitor, (plots, homes)))
        return travel.blocks(demand, sites, limit, monitor, (homes, plots))

    return source


def near_travel(source: Source, problem: Problem, monitor: Monitor) -> NearTravel:
    """The pairs that are likely to matter. The fewer sites open, the more they are."""
    choice, rows = problem.choice, len(problem.weight)
    usable = choice.status != Status.EXCLUDED
    per_row, sites = math.inf, int(usable.sum())
    if problem.goal is not Goal.MOST_COVERED:
        expected = sites / _USUAL_SITES_PER_OPEN
        if choice.count is not None:
            expected = choice.count + int(choice.is_today.sum()) - (choice.close_count or 0)
            least = math.ceil(_LEAST_OPEN_SITES_KEPT * rows * sites / MAX_KEPT)
            if expected < least and math.isinf(problem.cutoff):
                raise PlannerError(
                    tr(
                        "With {pairs} pairs of residents and sites, at least {least} sites must be open. "
                        "For fewer, use a coarser mesh or fewer possible sites, to make at most {limit} pairs.",
                        pairs=number(rows * sites),
                        least=number(least),
                        limit=number(MAX_HELD_PAIRS),
                    )
                )
        per_row = min(max(_OPEN_SITES_KEPT * sites / max(expected, 1), _LEAST_KEPT), 0.75 * MAX_KEPT / rows)
    return NearTravel.of(source, rows, usable, per_row, problem.cutoff, monitor)


def is_cut_off(costs: Floats | Source, weight: Floats, sites: int, monitor: Monitor) -> Bools:
    """The sites that under a fiftieth as many people can reach as can reach the best connected one.

    Where the costs are not held, a sample of the people stands for all.
    """
    if isinstance(costs, np.ndarray):
        reach = np.einsum("i,ij->j", weight, np.isfinite(costs))
    else:
        drawn = np.searchsorted(np.cumsum(weight), (np.arange(_SAMPLED_PEOPLE) + 0.5) / _SAMPLED_PEOPLE * weight.sum())
        reach, times = np.zeros(sites), np.bincount(drawn)
        for rows, columns, block in costs(np.unique(drawn), np.arange(sites), np.inf, monitor.silent()):
            reach[columns] += times[rows] @ np.isfinite(block)
    return reach < reach.max() / 50
