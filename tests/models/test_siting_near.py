import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.distance import cdist

from tests.models.test_siting import (
    CUT_SHORT,
    EXACT,
    allowed_sets,
    any_sites,
    brute_force,
    nearest,
    small_problem,
    tick_per_look,
    worth,
)
from transit_planner_plugin.core.errors import CancelledError, PlannerError
from transit_planner_plugin.core.monitor import Clock, Monitor
from transit_planner_plugin.models.sites import Status
from transit_planner_plugin.models.siting import near, near_solver
from transit_planner_plugin.models.siting.goals import Goal
from transit_planner_plugin.models.siting.median import Median, prohibitive
from transit_planner_plugin.models.siting.near import NearTravel, TooManyKeptError
from transit_planner_plugin.models.siting.near_solver import NEAR_GOALS
from transit_planner_plugin.models.siting.problem import Problem
from transit_planner_plugin.models.siting.program import opened
from transit_planner_plugin.models.siting.reasons import reasons
from transit_planner_plugin.models.siting.search import Run
from transit_planner_plugin.models.siting.solver import solve
from transit_planner_plugin.solve.settings import SolveSettings


def with_near_pairs(problem, per_row):
    def source(rows, sites, limit, monitor):
        for some in np.array_split(sites, 2):
            block = problem.travel[np.ix_(rows, some)]
            yield rows, some, np.where(block <= limit, block, np.inf)

    rows, usable = len(problem.weight), problem.choice.status != Status.EXCLUDED
    kept = NearTravel.of(source, rows, usable, per_row, problem.cutoff, Monitor())
    return replace(problem, travel=np.empty((rows, 0)), near=kept)


def town(goal, seed):
    rng = np.random.default_rng(seed)
    travel = cdist(rng.normal(0, 10, (300, 2)), rng.uniform(-20, 20, (80, 2)))
    choice = any_sites(80, rng.uniform(300, 600, 80), count=None if goal is Goal.LEAST_WITH_SITE_COSTS else 7)
    return Problem(goal, rng.integers(0, 9, 300) * 1.0, travel, choice, 6 if goal is Goal.MOST_COVERED else math.inf)


def check_bracket(problem, solution, best):
    sites = np.flatnonzero(solution.plan.is_open).tolist()
    assert sites in allowed_sets(problem.choice)
    assert solution.objective == approx(worth(problem, sites, nearest(problem, sites)), abs=1e-7)
    assert solution.bound >= best - 1e-7 if problem.goal.is_maximised else solution.bound <= best + 1e-7


@pytest.mark.parametrize("goal", NEAR_GOALS)
def test_with_only_the_nearest_site_kept_at_first_the_result_equals_brute_force(goal):
    for seed in range(40):
        problem = small_problem(goal, seed)
        best = brute_force(problem)
        if best is None:
            with pytest.raises(PlannerError, match=r"No plan serves|beyond the cutoff"):
                solve(with_near_pairs(problem, 1), EXACT)
            continue
        solution = solve(with_near_pairs(problem, 1), EXACT)
        check_bracket(problem, solution, best)
        assert (solution.objective, solution.status) == (approx(best, abs=1e-7), "optimal")


@pytest.mark.parametrize("goal", NEAR_GOALS)
def test_wherever_it_is_cut_short_the_bound_holds_for_all_pairs(goal, monkeypatch):
    tick_per_look(monkeypatch)
    for seed in range(12):
        problem = small_problem(goal, seed)
        best = brute_force(problem)
        for settings in CUT_SHORT if best is not None else ():
            try:
                solution = solve(with_near_pairs(problem, 2), settings)
            except PlannerError as error:
                assert "in time" in str(error)
                continue
            check_bracket(problem, solution, best)


@pytest.mark.parametrize("goal", NEAR_GOALS)
def test_the_plan_and_its_reasons_equal_those_from_the_whole_matrix(goal):
    problem = town(goal, 0)
    short = with_near_pairs(problem, 6)
    assert len(short.near.kept.cost) < problem.travel.size / 10
    whole, found = solve(problem, EXACT), solve(short, EXACT)
    assert [found.objective, found.bound] == approx([whole.objective] * 2)
    losses = [
        [(why.site, why.without.loss, why.replaced.loss) for why in reasons(each, whole.plan, Clock(99), Monitor())]
        for each in (problem, short)
    ]
    assert np.array(losses[1]) == approx(np.array(losses[0]))


def test_where_every_kept_site_is_closed_and_no_more_fit_the_gap_says_so(monkeypatch):
    problem = town(Goal.LEAST_COST, 1)
    short, best = with_near_pairs(problem, 6), solve(problem, EXACT).objective
    monkeypatch.setattr(near, "MAX_KEPT", len(short.near.kept.cost))
    with pytest.raises(TooManyKeptError):
        solve(short)
    monkeypatch.setattr(near_solver, "_MOST_HIDDEN", math.inf)
    found = solve(short, SolveSettings(max_gap_pct=1))
    trips = problem.travel[:, found.plan.is_open].min(axis=1)
    assert (trips > short.near.horizon).sum() > 30
    assert found.objective == approx(problem.weight @ trips)
    assert found.bound < best <= found.objective
    assert found.status == "bounded"


def test_too_many_pairs_within_the_cutoff_are_refused_after_the_sample(monkeypatch):
    monkeypatch.setattr(near, "MAX_KEPT", 6000)
    monkeypatch.setattr(near, "_below", None)
    with pytest.raises(TooManyKeptError, match="6,000 pairs"):
        with_near_pairs(replace(town(Goal.MOST_COVERED, 0), cutoff=30), math.inf)


@pytest.mark.parametrize("seed", range(20))
def test_cuts_never_overstate_a_cost_and_are_exact_at_their_plans(seed):
    problem, rng = small_problem(Goal.LEAST_WITH_SITE_COSTS, seed), np.random.default_rng(seed)
    choice, travel = problem.choice, np.minimum(problem.travel, 30)
    median = Median(travel, prohibitive(travel, choice.cost, Monitor()), choice.cost, Monitor())
    plans = [np.isin(np.arange(len(choice.cost)), sites) for sites in allowed_sets(choice)]
    least, fixed, multipliers = -max(map(median.value, plans)), choice.fixed(), rng.uniform(10, 20, len(travel))
    run = Run(EXACT, Clock(60), Monitor())
    assert run.mip(median.cuts(choice, fixed, multipliers, plans[:1])).bound <= least + 1e-6
    outcome = run.mip(median.cuts(choice, fixed, multipliers, plans))
    assert [outcome.bound, -median.value(opened(choice, fixed, outcome.x))] == approx([least] * 2, abs=1e-4)


def test_work_that_can_be_done_without_ends_with_the_time_but_cancel_still_ends_the_run(monkeypatch):
    tick_per_look(monkeypatch)
    looks = 0
    with Run(EXACT, Clock(0.1), Monitor()).while_time_lasts() as timed:
        for looks in range(5000):  # noqa: B007
            timed.monitor.check()
    assert 100 < looks < 1000
    with pytest.raises(CancelledError), Run(EXACT, Clock(0), Monitor(lambda: True)).while_time_lasts() as timed:
        timed.monitor.check()
