"""The search for a town's routes, on a grid whose lines go straight from zone to zone."""

import functools
import itertools
import math

import numpy as np
import pytest
from pytest import approx

from transit_planner_plugin.core.monitor import Clock, Monitor
from transit_planner_plugin.models.town_routes.evaluation import Network, evaluate
from transit_planner_plugin.models.town_routes.problem import Line, Problem, Run, Sketches, Use
from transit_planner_plugin.models.town_routes.solver import solve
from transit_planner_plugin.solve.cooling import Cooling

XY = 2000.0 * np.array([(0, 0), (1, 0), (2, 0), (0, 1), (1, 1)])
CHANGE = 0.6


@functools.cache
def line(key):
    if len(key) > 3 or key[0] == key[-1]:
        return None
    if key[0] > key[-1]:
        return line(key[::-1])
    zones = np.array(key)
    km = np.append(0, np.hypot(*np.diff(XY[zones], axis=0).T).cumsum()) / 1000
    ride = np.exp(-0.15 * abs(km[:, None] - km)) * (1 - np.eye(len(key)))
    buses = np.ceil(km[-1] / np.array([2.5, 5]))
    walk, wait = np.full(len(key), 0.8), np.array([0.55, 0.4])
    return Line(key, XY[zones], ride, zones, np.arange(len(key)), walk, zones, wait, buses, km[-1] * np.array([20, 10]))


def sketches(keys, headway):
    lines = {key: line(key) for key in keys if line(key)}
    if not lines:
        return None
    walk, along = np.zeros((2, len(lines), 5))
    for n, own in enumerate(lines.values()):
        walk[n, own.zones], along[n, own.zones[1:]] = own.walk, -np.log(own.ride[0, 1:])
    each = np.array([[own.wait[headway], own.vehicles[headway], own.cost[headway]] for own in lines.values()])
    return Sketches(list(lines), walk, along, *each.T, *np.nonzero(walk))


def town(seed):
    worth = np.triu(np.random.default_rng(seed).uniform(0, 1500, (5, 5)), 1)
    limits = Use(3, math.inf, 2, math.inf, math.inf)
    odds = np.full((5, 5), 0.5)
    return Problem(
        worth + worth.T, odds, CHANGE, 0, 100, np.zeros(5), [], [], XY, np.arange(5), line, sketches, limits, 50
    )


def benefit(problem, plan):
    def ride(run, a, b):
        key = run.line.key
        return run.line.wait[run.headway] * run.line.ride[key.index(a), key.index(b)] if {a, b} <= {*key} else 0

    total = 0
    for a, b in itertools.product(range(5), repeat=2):
        changes = itertools.product(itertools.permutations(plan, 2), range(5))
        changing = max((ride(one, a, at) * CHANGE * ride(two, at, b) for (one, two), at in changes), default=0)
        ease = 0.8**2 * (sum(ride(run, a, b) ** 4 for run in plan) + changing**4) ** 0.25
        total += problem.worth[a, b] * math.log(1 + problem.odds[a, b] * ease)
    return total


LINES = list(dict.fromkeys(line(key) for size in (2, 3) for key in itertools.permutations(range(5), size)))
RUNS = [Run(own, headway) for own in LINES for headway in (0, 1)]


@pytest.mark.parametrize("seed", range(5))
def test_the_benefit_and_the_gains_are_those_of_every_journey(seed):
    problem = town(seed)
    *plan, last = (Run(LINES[n], n % 2) for n in np.random.default_rng(seed).choice(len(LINES), 4, replace=False))
    network = Network(problem).with_runs(plan)
    assert network.benefit == approx(benefit(problem, plan), rel=1e-5)
    expected = [benefit(problem, [*plan, Run(last.line, headway)]) for headway in (0, 1)]
    assert network.benefit + network.gains(last.line) == approx(expected, rel=1e-5)


@pytest.mark.parametrize("seed", range(2))
def test_the_search_finds_the_best_of_all_plans(seed):
    problem = town(seed)
    pairs = (own for own in itertools.combinations(RUNS, 2) if own[0].line is not own[1].line)
    plans = [own for own in (*zip(RUNS), *pairs) if sum(run.line.vehicles[run.headway] for run in own) <= 3]
    best = max(benefit(problem, own) - sum(run.line.cost[run.headway] for run in own) for own in plans)
    found = evaluate(problem, solve(problem, 2, seed, Cooling(Clock(math.inf), Monitor()))[0])
    assert found.benefit - found.use.cost == approx(best, rel=1e-5)
