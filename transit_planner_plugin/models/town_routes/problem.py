"""Zones with their tours, the lines that could carry them, and a plan's limits.

A journey is known by its *ease*, exp(−β × effort), which is the product of its parts' and 0 where there is none.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...core.arrays import Floats, Ints

# The waypoints of a new line in order. A loop's last is its first.
Key = tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Line:
    """Per pair of `stops`, the `ride` out and back. Per one of its `zones`, the `walk` to the stop `nearest` to it.

    Per headway, the `wait`, `vehicles` and `cost`. `homes` are those of `Problem.people` whom it keeps served.
    A line of today has no `key`, and a bit of `blocks` for each bus that runs some of it. Its `extra` benefit
    is that of riders whom the tours do not explain. It stands for so many `routes`, which go or stay together.
    """

    key: Key
    stops: Floats
    ride: Floats
    zones: Ints
    nearest: Ints
    walk: Floats
    homes: Ints
    wait: Floats
    vehicles: Floats
    cost: Floats
    blocks: int = 0
    extra: float = 0.0
    routes: int = 1


class Sketches(NamedTuple):
    """New lines at one headway, roughly. Per key and zone, the `walk` and how far `along` the line it is.

    Between two zones, a line's `ease` is multiplied by both walks and by exp(−how far they are apart).
    The line at position `serving[n]` keeps `homes[n]` served.
    """

    keys: list[Key]
    walk: Floats
    along: Floats
    ease: Floats
    vehicles: Floats
    cost: Floats
    serving: Ints
    homes: Ints


class Run(NamedTuple):
    """A line at one of its headways."""

    line: Line
    headway: int


Plan = tuple[Run, ...]


class Use(NamedTuple):
    """What a plan takes, or may take: `dropped` counts today's routes, and `lost` the people who lose all service."""

    vehicles: float
    cost: float
    new_lines: float
    dropped: float
    lost: float


@dataclass(frozen=True)
class Problem:
    """Between two zones, the `worth` × log(1 + `odds` × ease) of a day's tours is money. Both arrays are symmetric.

    A change costs `change_ease`, times exp(−`change_per_m` × its straight walk) up to `change_m`. `people` are those of
    each home that the `fixed` runs alone would leave without service. Those are in every plan; those of `today` may go.
    `line` makes the line of a key of `waypoints`, if a bus should drive it; each zone has one `waypoint_of` its own.
    `sketches` is far quicker, but has some lines that no bus should drive.
    Unless the search `counts_cost`, it gives the most benefit within the limits.
    """

    worth: Floats
    odds: Floats
    change_ease: float
    change_per_m: float
    change_m: float
    people: Floats
    fixed: Sequence[Run]
    today: Sequence[Run]
    waypoints: Floats
    waypoint_of: Ints
    line: Callable[[Key], Line | None]
    sketches: Callable[[Sequence[Key], int], Sketches | None]
    limits: Use
    bus_cost: float
    counts_cost: bool = True
