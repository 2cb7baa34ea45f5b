"""What must stay as it is, and the least service."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...core.arrays import Floats, Sparse, sums
from ...core.matrices import csr
from ...core.record import Record
from ...core.text import listing, tr, tr_noop, translated
from ...formats.clock import clock_text
from ...planning.riders.counts import Names, route_names, to_be_left
from ...planning.riders.valuation import Valuation
from ...transit.routing.runs import Run
from .changes import Changes, Kind, Piece, Protected
from .round_trips import Link, links_of, round_trips
from .settings import Protection, Settings

_MOST_THIN = 12
_SHORTER_DAY_S = 900


def what_is_protected(valuation: Valuation, rules: Protection, record: Record) -> Protected:
    today = valuation.today
    calls = today.offer.calls
    routes = set(to_be_left(rules.routes, route_names(today.scenario)))
    beyond = np.flatnonzero(valuation.runs_beyond(today) & today.is_paid[:-1]).tolist()
    if rules.keeps_beyond and beyond:
        routes.update(beyond)
        names = listing(dict.fromkeys(today.scenario.timetable.routes[n].name for n in beyond), 20)
        record.assume(tr("These routes stay as they are, since the model misses their riders: {routes}.", routes=names))
    found = set(np.flatnonzero(np.isin(calls.route, list(routes))).tolist())
    if rules.trips:
        ids = [(run.pattern.run_ids[run.row], run) for run in calls.runs]
        spellings = [(own, own.removeprefix(f"{run.route.feed}:"), run.trip.id or own) for own, run in ids]
        found.update(to_be_left(rules.trips, Names(spellings, today.scenario.name)))
    if rules.keeps_ends:
        found.update(end(own)[1] for own in _departures(calls.runs).values() for end in (min, max))
    return Protected(found, {today.scenario.timetable.routes[n] for n in routes})


def _departures(runs: Sequence[Run]) -> dict[Link, list[tuple[float, int]]]:
    """The time and the run of each bus."""
    found = defaultdict(list)
    for n, run in enumerate(runs):
        if run.route.mode == "bus":
            for link, at_s in zip(links_of(run), run.pattern.runs.departure_s[run.row].tolist()):
                found[link].append((at_s, n))
    return found


def warn_of_shorter_days(today: Sequence[Run], plan: Sequence[Run], record: Record) -> None:
    """For each route, at the stop where that is most felt."""
    before, after = _departures(today), _departures(plan)
    texts = (
        tr_noop("The day's first bus is later on: {routes}."),
        tr_noop("The day's last bus is earlier on: {routes}."),
    )
    for end, text in zip((min, max), texts):
        pairs = [(link, end(before[link]), end(after[link])[0]) for link in after if link in before]
        found: dict[str, str] = {}
        for link, (old_s, run), new_s in sorted(pairs, key=lambda own: -abs(own[1][0] - own[2])):
            if end(old_s, new_s) == old_s and abs(new_s - old_s) >= _SHORTER_DAY_S:
                name = today[run].route.name
                found.setdefault(name, f"{name} ({link[0]} {clock_text(old_s)} → {clock_text(new_s)})")
        if found:
            record.warn(translated(text, routes=listing(found.values(), 10)))


def thin_routes(valuation: Valuation, protected: Protected, settings: Settings) -> list[tuple[int, ...]]:
    """The runs of those whose riders would cost less on demand, the dearest first.

    Routes that share a round trip go together, since many feeds make each direction a route.
    """
    today = valuation.today
    if not (settings.means.hands_over and valuation.is_counted):
        return []
    route = today.offer.calls.route
    saving = (valuation.route_costs(today) - valuation.money.per_ride_on_demand * today.use.routes)[:-1]
    out, back = route[np.transpose([(own[0], own[-1]) for own in round_trips(today.offer.calls.runs)])]
    count, group = connected_components(csr((np.ones(len(out)), (out, back)), (len(saving), len(saving))))
    saving = sums(group, saving, count)
    saving[group[route[list(protected.runs)]]] = 0
    dearest = np.argsort(-saving, kind="stable")[:_MOST_THIN]
    return [tuple(np.flatnonzero(group[route] == n).tolist()) for n in dearest if saving[n] > 0]


def least_service(changes: Changes, least: int) -> tuple[Sparse, Floats]:
    """Rows of the buses that each change takes from a link, and how many may go. Links that fare alike share a row.

    What a hand-over takes is made up for, but those buses do not count towards the least that others must keep.
    """
    links = {run.pattern: links_of(run) for run in changes.runs if run.route.mode == "bus"}

    def passed(pieces: Sequence[Piece]) -> Counter[Link]:
        return Counter(
            link for own in pieces for link in links.get(changes.runs[own.run].pattern, [])[own.first : own.last]
        )

    today = passed([changes.whole(run) for run in range(changes.today_count)])
    taken: dict[Link, list[tuple[int, int]]] = defaultdict(list)
    for n, change in enumerate(changes.all):
        own = passed([changes.whole(run) for run in change.ended])
        own.subtract(passed(change.begun))
        for link, count in own.items():
            if count:
                spare = max(today[link] - least, 0)
                taken[link].append((n, min(count, spare) if change.kind is Kind.HANDED_OVER else count))
    rows = list(dict.fromkeys((max(today[link] - least, 0), tuple(own)) for link, own in taken.items() if least))
    entries = [(n, *each) for n, (_, own) in enumerate(rows) for each in own]
    row, column, count = np.reshape(entries, (-1, 3)).astype(int).T
    may_go = np.array([own[0] for own in rows], float)
    return csr((count.astype(float), (row, column)), (len(rows), len(changes))), may_go
