"""Colours and offsets that tell routes apart where they share a street."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ... import palette
from ...arrays import Bools, Floats
from ..import_gtfs.courses import chainages
from .routes import Route

_STEP_M, _SAME_STREET_M, _NEARBY_M = 40.0, 30.0, 1500.0
# Routes share a street if this many pairs of their sample points lie side by side: about 100 m, both ways.
_LEAST_SHARED = 16


def lanes(routes: Sequence[Route]) -> tuple[list[int], list[int]]:
    """Per route, a colour and the offset to the right of direction 0. Direction 1 takes the opposite offset."""
    if not routes:
        return [], []
    samples = [[_samples(line.xy[:: -1 if line.direction else 1]) for line in route.lines] for route in routes]
    owner = np.repeat(np.arange(len(routes)), [sum(map(len, each)) for each in samples])
    xy, heading = np.hsplit(np.vstack([line for each in samples for line in each]), 2)
    a, b = cKDTree(xy).query_pairs(_SAME_STREET_M, output_type="ndarray").T
    along = (heading[a] * heading[b]).sum(axis=1)
    beside = np.zeros((2, len(routes), len(routes)))  # in the same direction, and in the opposite one
    np.add.at(beside, ((along < 0).astype(int), owner[a], owner[b]), np.abs(along) > 0.8)
    shared: Bools = beside + beside.transpose(0, 2, 1) >= _LEAST_SHARED
    a, b = owner[::8][cKDTree(xy[::8]).query_pairs(_NEARBY_M, output_type="ndarray").T]
    clash = np.where(shared.any(axis=0), 1e6, 0.0)
    np.add.at(clash, (np.append(a, b), np.append(b, a)), 1)

    colour, lane = np.zeros((2, len(routes)), dtype=int)
    order = np.argsort(-shared.any(axis=0).sum(axis=1), kind="stable")
    for turn, route in enumerate(order):
        done = order[:turn]
        colour[route] = np.bincount(colour[done], clash[route, done] + 0.01, len(palette.GROUPS)).argmin()
        taken = {*lane[done[shared[0, route, done]]], *-lane[done[shared[1, route, done]]]}
        lane[route] = next(side for n in itertools.count() for side in (n, -n) if side not in taken)
    return colour.tolist(), lane.tolist()


def _samples(xy: Floats) -> Floats:
    """Rows of x, y and the unit heading."""
    along_m = chainages(xy)
    at_m = np.linspace(0, along_m[-1], int(along_m[-1] / _STEP_M) + 2)
    points = np.column_stack([np.interp(at_m, along_m, xy[:, axis]) for axis in (0, 1)])
    step = np.diff(points, axis=0)
    return np.hstack([points[:-1] + step / 2, step / np.maximum(np.hypot(*step.T), 1e-9)[:, None]])
