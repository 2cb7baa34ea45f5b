"""New lines to try: old ones edited or spliced, and fresh ones where tours are poorly served."""

from __future__ import annotations

import random
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...core.arrays import Floats
from .problem import Key, Line, Problem

_NEARBY = 24
_TRIES = 4
# A key with more waypoints than this mostly gives one up for a new one.
_MANY = 5
# A fresh line's ends are about this far apart.
_USUAL_M = 4000.0


class Proposals:
    def __init__(self, problem: Problem, chance: random.Random) -> None:
        self._problem = problem
        self._chance = chance
        self._xy = problem.waypoints
        self._spots = self._xy @ np.array([1, 1j])
        self._tree = cKDTree(self._xy)
        self._nearby = self._tree.query(self._xy, list(range(1, min(_NEARBY, len(self._xy)) + 1)))[1].tolist()
        ends = self._xy[problem.waypoint_of]
        self._wanted = (problem.worth * np.minimum(cdist(ends, ends) / _USUAL_M, 1) ** 2).astype(np.float32)

    def fresh(self, ease: Floats, count: int) -> Iterator[Line]:
        """Between zones whose tours have most to gain. Each may take a search of the streets."""
        problem = self._problem
        wanting = self._wanted * problem.odds * np.maximum(0.1 - ease, 1e-4)
        zones = range(len(ease))
        totals = (wanting.sum(axis=1) + 1e-12).tolist()
        for start in self._chance.choices(zones, totals, k=count):
            end = self._chance.choices(zones, (wanting[start] + 1e-12).tolist())[0]
            key: Key = tuple(problem.waypoint_of[[start, end]].tolist())
            if line := problem.line(self._edit(key, ()) if self._chance.random() < 0.3 else key):
                yield line

    def edited(self, key: Key, others: Sequence[Key], count: int) -> list[Line]:
        found: dict[Line, None] = {}
        for _ in range(_TRIES * count):
            own = self._edit(key, others)
            if line := self._problem.line(self._edit(own, others) if self._chance.random() < 0.2 else own):
                found[line] = None
            if len(found) == count:
                break
        return list(found)

    def edits(self, key: Key, others: Sequence[Key], count: int) -> list[Key]:
        """About so many, whether or not a bus should drive them. Some are two edits away."""
        once = [self._edit(key, others) for _ in range(count)]
        return list(dict.fromkeys(self._edit(own, others) if self._chance.random() < 0.4 else own for own in once))

    def swapped(self, one: Line, other: Line) -> list[list[Line]]:
        """Lines that start like each and end like the other, from where they meet; or none."""
        apart_m = cdist(one.stops, other.stops)
        meetings = np.argwhere(apart_m <= self._problem.change_m).tolist()
        if not meetings:
            return []
        calls = self._chance.choice(meetings)
        parts = []
        for line, call in zip((one, other), calls):
            at = cdist(self._xy[list(line.key)], line.stops).argmin(axis=1)
            before, after = (tuple(np.array(line.key)[own].tolist()) for own in (at < call, at > call))
            parts.append((before, after) if self._chance.random() < 0.5 else (after[::-1], before[::-1]))
        middle = (int(self._tree.query(one.stops[calls[0]])[1]),)
        found = []
        for (head, _), (_, tail) in (parts, parts[::-1]):
            keys = [tuple(dict.fromkeys(own)) for own in (head + middle + tail, head + tail)]
            keys = [key for key in keys if len(key) > 1]
            lines = list(filter(None, map(self._problem.line, keys)))
            found.append(lines or [line for key in keys for line in self.edited(key, (), 2)])
        return found if all(found) else []

    def _near(self, waypoint: int) -> int:
        nearby = self._nearby[waypoint]
        return int(nearby[min(1 + int(self._chance.random() ** 2 * _NEARBY), len(nearby) - 1)])

    def _along(self, start: int, end: int, share: float) -> int:
        spots = self._spots
        return int(abs(spots - (spots[start] + share * (spots[end] - spots[start]))).argmin())

    def _edit(self, key: Key, others: Sequence[Key]) -> Key:
        chance = self._chance
        is_loop = len(key) > 2 and key[0] == key[-1]
        own = list(key[: len(key) - is_loop])
        if chance.random() < 0.5:
            own.reverse()
        at = chance.randrange(len(own))
        kind = chance.random()
        if kind < 0.25:
            own[at] = self._near(own[at])
        elif kind < 0.42:
            at = max(at, 1)
            own.insert(at, self._near(self._along(own[at - 1], own[at], chance.uniform(0.2, 0.8))))
        elif kind < 0.52 and len(own) > 2:
            del own[at]
        elif kind < 0.62:
            own[-1] = self._along(own[-2], own[-1], chance.uniform(0.3, 1.6))
        elif kind < 0.74:
            own.append(self._near(self._near(own[-1])))
        elif kind < 0.86:  # one end grows as the other shrinks, which takes no more buses
            own.append(self._near(own[-1]))
            own = own[1:] if chance.random() < 0.4 else [self._along(own[0], own[1], chance.random()), *own[1:]]
        elif kind < 0.98 and others:
            theirs = chance.choice(others)[:: chance.choice((1, -1))]
            meeting = int(abs(self._spots[list(theirs)] - self._spots[own[at]]).argmin())
            own = own[: at + (chance.random() < 0.5)] + list(theirs[meeting + (chance.random() < 0.5) :])
        elif kind < 0.98:
            own[-1] = self._near(own[-1])
        else:
            is_loop = not is_loop
        if len(own) > max(len(key), _MANY) and chance.random() < 0.7:
            del own[chance.randrange(1, len(own) - 1)]
        own = list(dict.fromkeys(own))
        return tuple(own + own[:is_loop]) if len(own) > 1 else key
