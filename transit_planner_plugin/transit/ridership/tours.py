"""A sample of the residents' ways out and back. It is the same for every timetable."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from ...core.arrays import Floats, Ints
from ...core.monitor import Monitor
from ...core.plane import distance_m

# An even sample in four dimensions steps by the powers of the inverse of the root of x⁵ = x + 1.
_STEPS = 1.1673039782614187 ** -np.arange(1, 5)
_COMMUTERS = 0.4
_REACH_KM = 5.0
_SHORTEST_KM = 0.5


@dataclass(frozen=True)
class Tours:
    """Tour n stands for `weight[n]` tours a day, by any mode. `km` is the straight line."""

    home: Ints
    destination: Ints
    weight: Floats
    out_s: Floats
    back_s: Floats
    km: Floats

    def __len__(self) -> int:
        return len(self.home)

    @property
    def peak_share(self) -> float:
        """Of all tours, those that set out in the busiest hour."""
        by_minute = np.bincount((self.out_s // 60).astype(int), self.weight)
        return float(np.convolve(by_minute, np.ones(60)).max() / by_minute.sum())

    def take(self, which: Ints) -> Tours:
        return Tours(*(own[which] for own in vars(self).values()))


def nearness(km: Floats) -> Floats:
    return np.exp(-km / _REACH_KM)


def sample_tours(
    tours: Floats,
    pull: Callable[[int, Floats], Floats],
    home_xy: Floats,
    destination_xy: Floats,
    each: int,
    seed: int,
    monitor: Monitor,
) -> Tours:
    """`each` for every home that has `tours` a day. `pull` weighs the destinations, given a home and their km from it.

    Commuters leave around 7:42 for 8 to 10 hours, and the rest between 7:00 and 19:00 for 3 to 5 hours.
    Tours that are too short to ride are left out.
    """
    homes = np.flatnonzero(tours > 0)
    shifts = np.random.default_rng(seed).random((len(tours), 1, 4))
    where, kind, when, stay = np.moveaxis((shifts[homes] + np.arange(each)[:, None] * _STEPS) % 1, 2, 0)
    destination = np.zeros(where.shape, dtype=int)
    weight = tours[homes] / each
    for n, home in enumerate(homes.tolist()):
        monitor.check()
        km = distance_m(home_xy[home], destination_xy) / 1000
        everywhere = pull(home, km)
        total = np.cumsum(everywhere * (km >= _SHORTEST_KM))
        destination[n] = np.minimum(np.searchsorted(total, where[n] * total[-1], side="right"), len(total) - 1)
        weight[n] *= total[-1] and total[-1] / everywhere.sum()
    # A triangle from 7 to 19 with its tip at 9.5.
    errand_h = np.where(when < 2.5 / 12, 7 + np.sqrt(when * 12 * 2.5), 19 - np.sqrt((1 - when) * 12 * 9.5))
    out_h = np.where(kind < _COMMUTERS, 7.7 + ndtri(np.clip(when, 1e-3, 1 - 1e-3)), errand_h).ravel()
    back_h = out_h + (np.where(kind < _COMMUTERS, 8, 3) + 2 * stay).ravel()
    origin = np.repeat(homes, each)
    km = distance_m(home_xy[origin], destination_xy[destination.ravel()]) / 1000
    found = Tours(
        origin, destination.ravel(), np.repeat(weight, each), np.round(3600 * out_h), np.round(3600 * back_h), km
    )
    return found.take(np.flatnonzero(found.weight > 0))


def thinned(weight: Floats, order: Ints, most: int, seed: int) -> Floats:
    """At most so many of the weights stand for all: the largest for themselves, and an even sample for the rest.

    In the `order`, like follows like.
    """
    if np.count_nonzero(weight) <= most:
        return weight
    ranked = np.sort(weight)[::-1]
    steps = (ranked.sum() - np.cumsum(ranked) + ranked)[:most] / (most - np.arange(most))
    step = steps[np.argmax(ranked[:most] < steps)]
    small = np.where(weight < step, weight, 0)[order]
    found = np.where(weight < step, 0.0, weight)
    found[order] += step * np.diff(np.floor(np.cumsum(small) / step + np.random.default_rng(seed).random()), prepend=0)
    return found
