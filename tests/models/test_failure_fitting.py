"""The fit against known parameters, direct integration and SciPy."""

import numpy as np
import pytest
from scipy import integrate, stats

from transit_planner_plugin.models.depots.fitting import Form, Lives, fit, kaplan_meier


def simulate(seed, assets, a, b, shape_variance=0.0, scale_variance=0.0):
    """Renewed assets watched for 5 to 30 years, and their factors."""
    rng = np.random.default_rng(seed)
    rho, epsilon = (rng.gamma(1 / v, v, assets) if v else np.ones(assets) for v in (shape_variance, scale_variance))
    spells = []
    for asset, watched in enumerate(rng.uniform(5, 30, assets)):
        left = watched
        while (life := (rng.exponential() / (b * epsilon[asset])) ** (1 / (a * rho[asset]))) < left:
            spells.append((asset, life, True))
            left -= life
        spells.append((asset, left, False))
    return Lives(*map(np.array, zip(*spells)), assets), rho, epsilon


@pytest.mark.parametrize("truth", [(1.8, 0.03, 0.08, 0.4), (1.2909, 5.7211e-3, 1 / 4.5534, 0.0), (2.0, 0.01, 0.0, 0.0)])
def test_known_parameters_are_recovered(truth):
    lives, rho, epsilon = simulate(1, 3000, *truth)
    found = fit(lives)
    assert found.form is Form.MIXED
    for estimate, true in zip((found.a, found.b, found.shape_variance, found.scale_variance), truth):
        assert estimate.low <= true <= estimate.high
    assert found.a.value == pytest.approx(truth[0], rel=0.05)
    assert found.b.value == pytest.approx(truth[1], rel=0.15)
    for own, true in ((found.shape_factor, rho), (found.scale_factor, epsilon)):
        assert np.mean((own - true) ** 2) <= max(0.85 * true.var(), 0.005)


def test_the_intervals_hold_the_truth_about_95_times_in_100():
    fits = [fit(simulate(seed, 20, 2.0, 0.004)[0]) for seed in range(200)]
    plain = [found for found in fits if found.form is Form.PLAIN]
    assert len(plain) > 180
    assert 0.9 < np.mean([found.a.low < 2.0 < found.a.high for found in plain]) < 0.99
    assert 0.9 < np.mean([found.b.low < 0.004 < found.b.high for found in plain]) < 0.99


def test_the_likelihood_equals_direct_integration():
    lives = simulate(0, 25, 1.8, 0.05, 0.1, 0.5)[0]
    found = fit(lives)
    variances = (found.shape_variance.value, found.scale_variance.value)
    assert min(variances) > 0.01
    grids = [np.geomspace(1e-5, 30, 500), np.geomspace(1e-9, 60, 300)]
    rho, epsilon = np.meshgrid(*grids, indexing="ij")
    prior = stats.gamma.pdf(rho, 1 / variances[0], scale=variances[0])
    prior *= stats.gamma.pdf(epsilon, 1 / variances[1], scale=variances[1])
    shape, scale, total = found.a.value * rho, found.b.value * epsilon, 0.0
    for asset in range(25):
        own, log = lives.asset == asset, 0.0
        for years, failed in zip(lives.years[own], lives.failed[own]):
            log = log + failed * (np.log(scale * shape) + (shape - 1) * np.log(years)) - scale * years ** shape[:, :1]
        inner = integrate.trapezoid(prior * np.exp(log) * rho * epsilon, np.log(grids[1]))
        total += np.log(integrate.trapezoid(inner, np.log(grids[0])))
    assert found.log_likelihood == pytest.approx(total, abs=1e-3)


def test_few_failures_give_the_plain_weibull_that_scipy_finds():
    years = np.random.default_rng(0).weibull(2, 20) * 10
    found = fit(Lives(np.arange(20), years, np.ones(20, dtype=bool), 20))
    shape, _, scale = stats.weibull_min.fit(years, floc=0)
    assert found.form is Form.PLAIN and set(found.shape_factor) == {1}
    assert (found.a.value, found.b.value) == pytest.approx((shape, scale**-shape), rel=1e-3)


@pytest.mark.parametrize("failures", [1, 2, 40])
def test_failures_that_cannot_show_ageing_give_a_constant_rate(failures):
    found = fit(Lives(np.arange(50), np.full(50, 4.0), np.arange(50) < failures, 50))
    assert (found.form, found.a.value) == (Form.CONSTANT_RATE, 1)
    assert found.b.value == pytest.approx(failures / 200)


def test_the_fitted_curve_follows_the_first_lives():
    lives = simulate(2, 800, 1.8, 0.03, 0.08, 0.4)[0]
    first = np.unique(lives.asset, return_index=True)[1]
    ages, recorded, _ = kaplan_meier(lives.years[first], lives.failed[first])
    assert np.abs(fit(lives).survival(ages) - recorded).max() < 0.048  # the Kolmogorov-Smirnov limit at 5% for 800


def test_kaplan_meier_counts_a_unit_until_it_leaves():
    ages, share, at_risk = kaplan_meier(np.array([1.0, 2, 2, 3, 4]), np.array([True, False, True, False, True]))
    assert (ages.tolist(), at_risk.tolist()) == ([1, 2, 4], [5, 4, 1])
    assert share == pytest.approx([0.8, 0.6, 0])
