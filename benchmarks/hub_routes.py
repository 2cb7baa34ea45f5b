"""The cities are those of the table above, and the objective is in yen a day. An overrun is solving time past
its limit.

The rows of five seeds give their mean, and the spread from the best to the worst. The savings are over siting the hubs
first and letting the same search add the routes: either the best hubs for a town with no bus, or the p-median by
straight distance with as many hubs as the plan has. The seeds share the ways that have been found between waypoints,
so the time is the first seed's.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy.spatial.distance import cdist

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.models.hub_routes.design import Design
from transit_planner_plugin.models.hub_routes.problem import Problem
from transit_planner_plugin.models.hub_routes.rules import Limits
from transit_planner_plugin.models.hub_routes.solver import Result, solve
from transit_planner_plugin.models.sites import Status
from transit_planner_plugin.network.settings import NetworkSettings
from transit_planner_plugin.planning.demand_settings import DemandSettings
from transit_planner_plugin.planning.plans.appraisal import Appraisal
from transit_planner_plugin.solve.settings import SolveSettings
from transit_planner_plugin.tools.hub_routes.case import read_case
from transit_planner_plugin.tools.hub_routes.settings import Inputs, Settings

from . import data
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Figures, Target, at_most, solved, within_mb, within_s
from .cities import CITY_LIMIT_S, HEARS_CANCEL, IN_TIME, city_files, city_run, real_parameters
from .whole_run import whole_run

TITLE = "Hubs and bus routes"
_NOTE = "{SITE_COUNT} hubs, {ROUTE_COUNT} routes, {VEHICLES} buses"


def _parameters(city: str) -> Figures:
    return {**real_parameters(city), "DIRECTION_FIELD": "direction" if city == "coquimbo" else ""}


def _design(given: Figures) -> Design:
    inputs = Inputs(*data.tables(*(given[name] for name in ("NETWORK", "DEMAND", "CANDIDATES") if name in given)))
    network = NetworkSettings(direction_field=given.get("DIRECTION_FIELD", ""))
    appraisal = Appraisal(DemandSettings(weight_field="population"), network=network)
    limits = Limits(counts=(given.get("COUNT", 0), given.get("COUNT", math.inf)))
    return read_case(inputs, Settings(appraisal, limits), Record(), Monitor()).design


def _median_hubs(problem: Problem, count: int) -> np.ndarray:
    """The p-median by straight distance: greedy, and then swaps until none helps."""
    cost, chosen, before = cdist(problem.site_xy, problem.home_xy) * problem.people, [], None
    while chosen != before:
        before = list(chosen)
        for n in range(count):
            others = cost[chosen[:n] + chosen[n + 1 :]].min(axis=0, initial=np.inf)
            chosen[n : n + 1] = [int(np.minimum(cost, others).sum(axis=1).argmin())]
    return np.isin(np.arange(len(cost)), chosen)


def _whole_search(design: Design, seed: int = 0) -> Result:
    return solve(design, SolveSettings(math.inf, seed=seed))


def seeds(city: str) -> Figures:
    design = _design(_parameters(city))
    found = [_whole_search(design, seed) for seed in range(5)]
    costs = [each.objective for each in found]
    mean, spread, savings = float(np.mean(costs)), 100 * (max(costs) / min(costs) - 1), []
    for_walkers = _whole_search(replace(design, limits=replace(design.limits, fleet=0))).plan.hubs
    for hubs in (for_walkers, _median_hubs(design.problem, int(found[0].plan.hubs.sum()))):
        in_turn = _whole_search(replace(design, status=np.where(hubs, Status.REQUIRED, Status.EXCLUDED)))
        savings.append(100 * (1 - mean / in_turn.objective))
    note = f"spread {spread:.2f}%; saves {savings[0]:.1f}% over hubs for walkers, {savings[1]:.1f}% over the p-median"
    return {**solved(found[0], note), "objective": mean, "spread": spread, "saving": min(savings)}


def cases() -> list[Case]:
    steady = (at_most("spread", 1, "% spread"), Target("a saving", lambda own, peers: own["saving"] > 0))
    quick = {"toyama": (within_s(15), at_most("objective", 16_610_287, " yen")), "coquimbo": (within_s(60),)}
    found = []
    for name, place in (("Toyama", "toyama"), ("Coquimbo, 10 hubs", "coquimbo")):
        arguments = ("hubsandroutes", _parameters(place), _NOTE)
        found.append(Case(f"{name}, five seeds", USUAL, SOLVER, OURS, seeds, (place,), steady, cap_s=300))
        found.append(Case(name, USUAL, LAYERS, OURS, whole_run, arguments, (*quick[place], within_mb(2000))))
    for limit_s in (1, CITY_LIMIT_S):
        name, given = f"Made-up city, for {limit_s} s", ("hubsandroutes", _NOTE, limit_s)
        found.append(Case(name, TENFOLD, LAYERS, OURS, city_run, given, (HEARS_CANCEL, IN_TIME), files=city_files))
    return found
