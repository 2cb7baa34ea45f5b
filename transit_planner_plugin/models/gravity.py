"""The doubly constrained gravity model with exponential decay.

    T[i, j] = a[i] · b[j] · exp(−β · d[i, j])

a and b make the rows and columns add up to the given totals (Furness's method). The mean trip length falls as β
rises, so one β gives the mean that is asked for.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from ..core.arrays import Floats
from ..core.monitor import Monitor

TOLERANCE = 1e-7
_MAX_SWEEPS = 3000
# β is searched up to this many times 1 / (the mean length without decay).
_STEEPEST = 256


class UnbalancedError(Exception):
    """No table on the allowed pairs has these totals, or the balancing does not reach it."""


class OutOfRangeError(Exception):
    """No decay gives the mean. `nearest` is the mean closest to it that was reached."""

    def __init__(self, nearest: float) -> None:
        super().__init__(nearest)
        self.nearest = nearest


@dataclass(frozen=True)
class Estimate:
    flow: Floats
    beta: float
    mean: float


def _without_forced_zeros(starts: Floats, ends: Floats, distance: Floats) -> Floats:
    """A zone at one end of every trip leaves none between the others, which balancing would only approach."""
    row, column = np.nonzero(~np.isfinite(distance))
    forced = np.flatnonzero(np.isclose(starts[row] + ends[column], starts.sum(), rtol=TOLERANCE, atol=0))
    if len(forced) == 0:
        return distance
    star = (np.arange(len(starts)) == row[forced[0]])[:, None] | (np.arange(len(ends)) == column[forced[0]])
    return np.where(star, distance, np.inf)


class Gravity:
    """`distance` has the shape (origins, destinations), with inf for pairs that have no trips.

    Both sets of totals are positive and have one sum.
    """

    def __init__(self, starts: Floats, ends: Floats, distance: Floats, monitor: Monitor) -> None:
        self._starts, self._ends, self._monitor = starts, ends, monitor
        distance = _without_forced_zeros(starts, ends, distance)
        self._allowed = np.isfinite(distance)
        if not (self._allowed.any(axis=0).all() and self._allowed.any(axis=1).all()):
            raise UnbalancedError
        self._distance = np.where(self._allowed, distance, 0)
        # Constants per row and column change only a and b. Without them a remote zone's weights would underflow.
        excess = distance - distance.min(axis=1, keepdims=True)
        self._excess = np.where(self._allowed, excess - excess.min(axis=0), 0)
        self._b, self._tries = np.ones(len(ends)), 0

    def at(self, beta: float) -> Estimate:
        self._tries += 1
        self._monitor.progress(1 - 0.85**self._tries)
        weight = np.exp(-np.minimum(beta * self._excess, 300)) * self._allowed
        b, reach = self._b, weight @ self._b
        with np.errstate(all="ignore"):  # totals that cannot be met drive the factors out of range
            for _ in range(_MAX_SWEEPS):
                self._monitor.check()
                a = self._starts / reach
                b = self._ends / (a @ weight)
                reach = weight @ b
                error = np.abs(a * reach / self._starts - 1).max()
                if not error > TOLERANCE:
                    break
        if not error <= 1000 * TOLERANCE:
            raise UnbalancedError
        self._b = b / b.max()
        weight *= a[:, None]
        weight *= b
        return Estimate(weight, beta, float(np.vdot(weight, self._distance) / weight.sum()))

    def calibrated(self, mean: float) -> Estimate:
        flat = self.at(0.0)
        if abs(flat.mean - mean) <= 1e-4 * mean:
            return flat
        low, high, reached = 0.0, 1 / max(flat.mean, 1e-9), flat.mean
        steepest = _STEEPEST * high
        while mean < reached and high <= steepest:
            try:
                reached = self.at(high).mean
            except UnbalancedError:
                break
            if reached <= mean:
                return self.at(brentq(lambda beta: self.at(beta).mean - mean, low, high, xtol=1e-7 * high))
            low, high = high, 1.5 * high
        raise OutOfRangeError(reached)
