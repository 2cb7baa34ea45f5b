"""The moves of the search that change routes."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Hashable, Sequence

import numpy as np

from ...network.walking import Walks
from .alignments import Key, is_loop
from .design import Design
from .offers import NO_OFFER, Offer, Offers
from .penalties import Penalties
from .redrawing import Redrawing
from .state import Catchments, Hubs, Run, State

# Work is counted in routes tried. Valuing a whole plan takes about as long as this many.
_PLAN_WORK = 2.5
# Half of the moves are given up if they have lost more than this share of the cost per hub and route.
_USUAL_HOPE = 0.1
# With no more hubs and routes than this, there is time to pick them by chance, and to finish every move.
_SMALL_PLAN = 20


def is_small(state: State) -> bool:
    return len(state.runs) + len(state.hubs.sites) <= _SMALL_PLAN


class RouteMoves:
    """A move takes a state and returns another, which may be worse."""

    def __init__(self, design: Design, penalties: Penalties, rng: random.Random) -> None:
        self._design = design
        self._penalties = penalties
        self._rng = rng
        self.catchments = Catchments(design)
        self.score = penalties.score
        waypoints = design.alignments.waypoints
        nodes = waypoints.node[waypoints.general]
        self._walks = Walks.of(*design.problem.stop_homes.from_each(nodes), len(nodes))
        self.spot = waypoints.spot
        self.work = 0.0
        self._tries: Counter[tuple[str, Hashable]] = Counter()

    def next_choice(self, state: State, move: str, choices: Sequence[Hashable]) -> int:
        """The position of one of the choices: in a large plan, of those that this move has been tried on least."""
        if is_small(state):
            return self._rng.randrange(len(choices))
        tries = [self._tries[move, each] for each in choices]
        least = min(tries)
        chosen = self._rng.choice([n for n, count in enumerate(tries) if count == least])
        self._tries[move, choices[chosen]] += 1
        return chosen

    def next_run(self, state: State, move: str, runs: Sequence[Run]) -> Run:
        return runs[self.next_choice(state, move, [run.key for run in runs])]

    def has_hope(self, before: State, now: State) -> bool:
        """Whether to finish a move. Mending seldom makes up for a large loss, but is sometimes given the chance."""
        if is_small(before):
            return True
        luck, hope = self._rng.random(), _USUAL_HOPE * before.at_stake / (len(before.runs) + len(before.hubs.sites))
        return (self.score(now) - self.score(before)) * luck <= hope * (1 - luck)

    def better(self, state: State, other: State) -> State:
        score = self.score(state)
        return other if other.total < score and self.score(other) < score - 1e-9 * abs(score) else state

    def offers(self, state: State) -> Offers:
        self.work += _PLAN_WORK
        return Offers(state, self.catchments, self._penalties)

    def with_route(self, base: State, keys: Sequence[Key], tries: int, around: complex | None = None) -> State:
        """Add the best route found from the best of `keys`, or from fresh ones, if it pays."""
        offers = self.offers(base)
        drawing = Redrawing(offers, self._walks, self._rng)
        keys = keys or [drawing.fresh(around) for _ in range(6)]
        best: Offer = min(map(offers.route, keys), key=lambda offer: offer.change, default=NO_OFFER)
        self.work += len(keys)
        left = float(tries)
        while best.run and left > 0:
            key = drawing.changed(best.run.key)
            offer = offers.route(drawing.changed(key) if len(set(key)) > 1 and self._rng.random() < 0.15 else key)
            spent = 1.0 if offer.run else 0.3
            self.work += spent
            left -= spent
            if offer.change < best.change - 1e-6:
                best = offer
                left = max(left, tries)
        return State(base.hubs, [best.run], base) if best.run and best.change < 0 else base

    def polish(self, state: State, run: Run, tries: int) -> State:
        return self.better(state, self.with_route(state.without(run), [run.key], tries))

    def runs_near(self, state: State, spot: complex, count: int) -> list[Run]:
        """The routes that pass nearest, if within two walks."""
        if not state.runs:
            return []
        stops = [run.catchment.alignment.lines[0].stops for run in state.runs]
        x, y = self._design.alignments.streets.xy[np.concatenate(stops)].T
        starts = np.cumsum([0, *map(len, stops[:-1])])
        distance_m = np.minimum.reduceat(np.hypot(x - spot.real, y - spot.imag), starts)
        reach_m = 2 * self._design.problem.rules.max_walk_m
        return [state.runs[n] for n in distance_m.argsort(kind="stable")[:count] if distance_m[n] < reach_m]

    def mend(self, state: State, spot: complex, count: int = 2, tries: int = 5) -> State:
        for run in self.runs_near(state, spot, count):
            state = self.polish(state, run, tries)
        for n in np.flatnonzero(state.overloads)[::-1].tolist():
            state = self.polish(state, state.runs[n], 0) if n < len(state.runs) else state
        return state

    def somewhere_on(self, key: Key) -> complex:
        return complex(self.spot[self._rng.choice(key)])

    def redraw(self, state: State) -> State:
        return (
            self.polish(state, self.next_run(state, "redraw", state.runs), 15) if state.runs else self.add_route(state)
        )

    def add_route(self, state: State) -> State:
        more = self.with_route(state, [], 12)
        return state if more is state else self.mend(more, self.somewhere_on(more.runs[-1].key))

    def with_linked_route(self, state: State, spot: complex) -> State:
        """A new route around a spot, joined with a neighbour if that is better."""
        more = self.with_route(state, [], 8, spot)
        return state if more is state else self.better(more, self._joined(more, more.runs[-1]))

    def serve_stop(self, state: State) -> State:
        """A required stop that no route calls at gets a route nearby, or a new one."""
        if not state.missed or max(state.hubs.bays) < 0:
            return state
        stop = self._rng.choice(sorted(state.missed))
        drawing = Redrawing(self.offers(state), self._walks, self._rng)
        best = self.with_route(state, [drawing.by_way_of(stop) for _ in range(25)], 5)
        for run in self.runs_near(state, self.spot[stop], 2):
            key = run.key
            beyond = [drawing.near(self.spot[stop], 0, (stop,)) for _ in range(4)]
            keys = [(*key[:n], stop, *key[n + skip :]) for n in range(len(key) + 1) for skip in (0, 1)]
            keys += [(*way[:cut], stop, end) for way in (key, key[::-1]) for cut in (None, -1) for end in beyond]
            best = self.better(best, self.with_route(state.without(run), keys, 5))
        return best

    def drop_route(self, state: State) -> State:
        """Its riders go to the routes nearby, or to a new route."""
        if not state.runs:
            return self.add_route(state)
        run = self.next_run(state, "drop", state.runs)
        other, spot = state.without(run), self.somewhere_on(run.key)
        if self._rng.random() < 0.5:
            other = self.with_linked_route(other, spot)
        return self.mend(other, spot, 3, 8) if self.has_hope(state, other) else other

    def join(self, state: State) -> State:
        """Two routes become one, or trade their ends."""
        return self._joined(state, self.next_run(state, "join", state.runs)) if len(state.runs) > 1 else state

    def _joined(self, state: State, one: Run) -> State:
        others = [run for run in self.runs_near(state, self.somewhere_on(one.key), 4) if run is not one]
        if not others:
            return state
        other = self._rng.choice(others)
        a, b = (run.key[is_loop(run.key) :][:: self._rng.choice((1, -1))] for run in (one, other))
        base = state.without(one, other)
        if self._rng.random() < 0.5:
            pairs = [(p, q) for p in (a, a[::-1]) for q in (b, b[::-1])]
            keys = [_once(p[: len(p) - m] + q[n:]) for p, q in pairs for m in (0, 1) for n in (0, 1)]
            keys += [(*key, key[0]) for key in keys[::4]]
            return self.with_route(base, keys, 10)
        m, n = min(np.ndindex(len(a), len(b)), key=lambda at: abs(self.spot[a[at[0]]] - self.spot[b[at[1]]]))
        for p, q in ((a[: m + 1], b[n:]), (b[: n + 1], a[m:])):
            base = self.with_route(base, [_once(p + q), _once(p[:-1] + q), _once(p + q[1:])], 6)
        return base

    def split(self, state: State) -> State:
        long = [run for run in state.runs if len(run.key) > 2]
        if not long:
            return self.redraw(state)
        run = self.next_run(state, "split", long)
        at = self._rng.randrange(1, len(run.key) - 1)
        state = state.without(run)
        for part in (run.key[: at + 1], run.key[at:]):
            state = self.with_route(state, self.anchored(part, state.hubs), 6)
        return state

    def anchored(self, key: Key, hubs: Hubs, lost: int = -1) -> list[Key]:
        """Ways to let a route call at one of the nearest hubs, in place of the waypoint `lost` or as well."""
        points = [each for each in key[is_loop(key) :] if each != lost]
        bays = np.array(sorted(bay for bay in hubs.bays if bay >= 0 and bay not in key), dtype=int)
        near = self.spot[[lost] if lost in key else points]
        found = [points]
        for bay in bays[np.abs(self.spot[bays, None] - near).min(axis=1).argsort(kind="stable")[:2]].tolist():
            found.append([bay if each == lost else each for each in key[is_loop(key) :]])
            at = int(np.abs(self.spot[points] - self.spot[bay]).argmin())
            found += [[*points[:at], bay, *points[at + skip :]] for skip in (0, 1)]
            found.append([*points[: at + 1], bay, *points[at + 1 :]])
        if not is_loop(key):
            return list(dict.fromkeys(map(tuple, found)))
        return [hubs.loop_through(loop) for loop in found]


def _once(key: Key) -> Key:
    return tuple(dict.fromkeys(key))
