"""The changes that can be made to today's timetable, and the timetable with some of them."""

from __future__ import annotations

import enum
import itertools
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import shapely

from ...core.arrays import Ints, Sparse
from ...core.matrices import csr
from ...core.plane import DETOUR, stretch
from ...formats.clock import clock_text
from ...transit.routing.runs import runs_of
from ...transit.scenario.content import Scenario
from ...transit.scenario.tables import unused
from ...transit.timetable import Alignment, Boarding, Pattern, Route, StopTimes
from .round_trips import by_line, turns
from .settings import Settings

_STEP_S = 300
_HOUR_S = 3600
_DAY_S = (5 * _HOUR_S, 22 * _HOUR_S)
# Moving a trip by less than this is not worth a new timetable.
_LEAST_MOVE_S = 600


class Kind(enum.IntEnum):
    DROPPED = 0
    SHORTENED = 1
    MOVED = 2
    ADDED = 3
    HANDED_OVER = 4


class Piece(NamedTuple):
    """One of the `runs` of `Changes`, from its `first` call to its `last`."""

    run: int
    first: int
    last: int


class Change(NamedTuple):
    """The runs `ended` give way to the pieces `begun`. `pattern` is the round trip of today that it is made from."""

    kind: Kind
    pattern: tuple[int, ...]
    ended: tuple[int, ...]
    begun: tuple[Piece, ...] = ()


class Protected(NamedTuple):
    """No change ends one of the `runs`, or adds to one of the `routes`."""

    runs: Collection[int]
    routes: Collection[Route]


class Changes:
    """`runs` are today's, and after those the shifted copies of some.

    `thin` are the runs of each set of routes that may be handed over.
    """

    def __init__(
        self, today: Scenario, protected: Protected, thin: Sequence[tuple[int, ...]], settings: Settings, *, adds: bool
    ) -> None:
        self.today = today
        self.runs = runs_of(today.timetable)
        self.today_count = len(self.runs)
        self._reach_m = settings.riders.journeys.max_walk_m / DETOUR
        self.all: list[Change] = []
        lines = by_line(self.runs)
        self._neighbours = {own: line[max(n - 1, 0) : n + 2] for line in lines for n, own in enumerate(line)}
        for line in lines:
            self.all += self._of_line(line, protected, settings, adds=adds)
        self.all += [Change(Kind.HANDED_OVER, own, own) for own in thin]
        self.kind = np.array([own.kind for own in self.all], dtype=int)

    def __len__(self) -> int:
        return len(self.all)

    def causes(self) -> Sparse:
        """A row for each move, whose sum is above 0 if it is made with no round trip beside it dropped or added."""
        gaps = defaultdict(list)
        for n in np.flatnonzero(np.isin(self.kind, (Kind.DROPPED, Kind.ADDED))):
            gaps[self.all[n].pattern].append(n)
        moves = np.flatnonzero(self.kind == Kind.MOVED)
        entries = [(row, move, 1) for row, move in enumerate(moves)]
        for row, move in enumerate(moves):
            entries += [(row, n, -1) for own in self._neighbours[self.all[move].pattern] for n in gaps[own]]
        row, column, value = np.reshape(entries, (-1, 3)).astype(int).T
        return csr((value.astype(float), (row, column)), (len(moves), len(self)))

    def whole(self, run: int) -> Piece:
        return Piece(run, 0, len(self.runs[run].pattern.stops) - 1)

    def _of_line(
        self, line: Sequence[tuple[int, ...]], protected: Protected, settings: Settings, *, adds: bool
    ) -> Iterator[Change]:
        copies: dict[tuple[object, ...], tuple[Piece, ...]] = {}
        starts_s = [self.runs[own[0]].start_s for own in line]
        for n, own in enumerate(line):
            runs = [self.runs[each] for each in own]
            is_free = not any(each in protected.runs for each in own)
            is_copied = adds and not any(run.route in protected.routes for run in runs)
            if is_free:
                yield Change(Kind.DROPPED, own, own)
            if is_free and settings.means.shortens and len(own) == 2:
                for out, back in turns(*runs):
                    pieces = self.whole(own[0])._replace(last=out), self.whole(own[1])._replace(first=back)
                    yield Change(Kind.SHORTENED, own, own, pieces)
            for shift_s in _shifts_s(starts_s, n):
                moves = is_free and settings.means.retimes and _LEAST_MOVE_S <= abs(shift_s) <= _HOUR_S
                if not (moves or is_copied):
                    continue
                key = (*(run.pattern for run in runs), starts_s[n] + shift_s)
                if key not in copies:
                    self.runs += [run._replace(shift_s=shift_s) for run in runs]
                    copies[key] = tuple(map(self.whole, range(len(self.runs) - len(own), len(self.runs))))
                    if is_copied:
                        yield Change(Kind.ADDED, own, (), copies[key])
                if moves:
                    yield Change(Kind.MOVED, own, own, copies[key])

    def km(self, piece: Piece) -> float:
        return self.line(piece).length_m / 1000

    def times_s(self, piece: Piece) -> tuple[float, float]:
        run = self.runs[piece.run]
        times = run.pattern.runs
        return times.departure_s[run.row, piece.first] + run.shift_s, times.arrival_s[run.row, piece.last] + run.shift_s

    def line(self, piece: Piece) -> Alignment:
        return _line(self.runs[piece.run].pattern, piece)

    def area(self, change: Change) -> shapely.Geometry:
        """Of routes that are handed over: wherever one could walk to their lines."""
        patterns = dict.fromkeys(self.runs[run].pattern for run in change.ended)
        lines = [shapely.linestrings(own.alignment.xy) for own in patterns]
        return shapely.simplify(shapely.union_all(shapely.buffer(lines, max(self._reach_m, 100))), 10)

    def trip_id(self, run: int, *, is_added: bool = False) -> str:
        own = self.runs[run]
        return own.pattern.run_ids[own.row] + (f"_{clock_text(own.start_s)}".replace(":", "") if is_added else "")

    def applied(self, changes: Iterable[Change]) -> tuple[Scenario, Ints]:
        """The scenario, and for each of its runs, in the order of `runs_of`, the position of that in `runs`."""
        changes = list(changes)
        ended = {run for change in changes for run in change.ended}
        pieces = [(self.whole(run), self.trip_id(run)) for run in range(self.today_count) if run not in ended]
        for change in changes:
            # Two round trips can share a copy, so one that moves takes its own id there.
            sources = change.ended or [piece.run for piece in change.begun]
            ids = (self.trip_id(run, is_added=not change.ended) for run in sources)
            pieces += zip(change.begun, ids)
        parts: dict[Pattern, dict[tuple[int, int], list[tuple[Piece, str]]]] = defaultdict(lambda: defaultdict(list))
        for piece, trip_id in pieces:
            parts[self.runs[piece.run].pattern][piece[1:]].append((piece, trip_id))
        timetable = self.today.timetable
        patterns = []
        position = {}
        taken = {pattern.id for _, pattern in timetable.patterns}
        for route, pattern in timetable.patterns:
            for own in parts[pattern].values():
                own.sort(key=lambda each: self.times_s(each[0]))
                made, rows = self._pattern(pattern, own, taken)
                patterns.append((route, made))
                position.update({(made, row): piece.run for row, (piece, _) in zip(rows, own)})
        # The stops keep their numbers, and so the walks to them.
        timetable = replace(timetable.with_patterns(patterns), other_stops=timetable.stops)
        areas = [self.area(change) for change in changes if change.kind is Kind.HANDED_OVER]
        kept = [] if self.today.areas is None else list(self.today.areas)
        scenario = replace(self.today, timetable=timetable, areas=np.array(kept + areas) if areas else self.today.areas)
        return scenario, np.array([position[run.pattern, run.row] for run in runs_of(timetable)], dtype=int)

    def _pattern(
        self, pattern: Pattern, own: Sequence[tuple[Piece, str]], taken: set[str]
    ) -> tuple[Pattern, Iterable[int]]:
        """That of some pieces with the same calls, and the row of each in it. A new one gets no id that is `taken`."""
        piece = own[0][0]
        runs = [self.runs[each.run] for each, _ in own]
        is_whole = piece == self.whole(piece.run)
        if is_whole and len(runs) == pattern.trip_count and not any(run.shift_s for run in runs):
            return pattern, [run.row for run in runs]
        times = pattern.runs.take([run.row for run in runs]).shifted(np.array([[run.shift_s] for run in runs], float))
        trips = [
            trip._replace(
                id=trip_id, block=trip.block * (is_whole and not run.shift_s), headsign=trip.headsign * is_whole
            )
            for trip, run, (_, trip_id) in zip(times.trips, runs, own)
        ]
        made = replace(pattern, stop_times=replace(times, trips=trips), headway_min=np.nan)
        if not is_whole:
            made = replace(
                made,
                id=unused(f"{pattern.id}_{piece.first + 1}-{piece.last + 1}", taken),
                stops=pattern.stops[piece.first : piece.last + 1],
                stop_times=_between(made.stop_times, piece),
                alignment=_line(pattern, piece),
            )
        return made, itertools.count()


def _shifts_s(starts_s: Sequence[float], n: int) -> list[int]:
    """Into the middle of each gap beside a departure, an hour into a long one, and out beyond the first and last."""
    found = []
    for sign in (-1, 1):
        has_next, has_before = (0 <= n + own < len(starts_s) for own in (sign, -sign))
        if has_next:
            half_s = abs(starts_s[n + sign] - starts_s[n]) / 2
            sizes_s = [half_s, *[_HOUR_S] * (half_s >= 1.5 * _HOUR_S)]
        else:
            sizes_s = [min(abs(starts_s[n - sign] - starts_s[n]) if has_before else _HOUR_S, _HOUR_S)]
            sizes_s *= _DAY_S[0] <= starts_s[n] + sign * sizes_s[0] <= _DAY_S[1]
        # Both sides of a gap round to the same time.
        found += [int(sign * own // 60 * 60) for own in sizes_s if own >= _STEP_S]
    return found


def _between(times: StopTimes, piece: Piece) -> StopTimes:
    own = times.at(np.arange(piece.first, piece.last + 1))
    own.pickup[:, -1] = own.drop_off[:, 0] = Boarding.NONE
    own.arrival_s[:, 0] = own.departure_s[:, 0]
    own.departure_s[:, -1] = own.arrival_s[:, -1]
    return own


def _line(pattern: Pattern, piece: Piece) -> Alignment:
    line = pattern.alignment
    if piece.last - piece.first + 1 == len(pattern.stops):
        return line
    at_m = line.chainage_m[piece.first : piece.last + 1]
    return Alignment(stretch(line.xy, at_m[0], at_m[-1]), at_m - at_m[0], float(at_m[-1] - at_m[0]), line.drawn)
