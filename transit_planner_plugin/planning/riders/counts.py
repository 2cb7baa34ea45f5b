"""The riders that a town has counted, by route, by stop and from stop to stop."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats, Ints, label_rows, sums
from ...core.errors import PlannerError
from ...core.record import Record
from ...core.table import Table, fold
from ...core.text import exact, listing, number, quoted, split_list, tr
from ...formats.ids import IdIndex, id_text
from ...formats.numbers import read_counts
from ...formats.od_words import DESTINATION_FIELDS, FLOW_FIELDS, ORIGIN_FIELDS, names_a_total
from ...transit.scenario.content import Scenario
from .settings import RIDER_FIELDS, ROUTE_FIELDS, STOP_FIELDS, RiderLayers, RiderSettings

UNCOUNTED = -1
# The id under which rides on demand are counted, after the routes.
ON_DEMAND = "on_demand"
_DAILY = re.compile(r"daily|per_?day|/day|日平均|日[あ当]たり|/日|^[1一]日")
_YEARLY = re.compile(r"annual|yearly|per_?year|/year|年間|/年")
_OTHER_PERIOD = re.compile(r"(month|week)ly|(per_?|/)(month|week|trip)|月間|週間|月平均|[月週便][あ当]たり|/[月週便]")
_UNIT = re.compile(r"\([^()%]*\)$")
_MULTIPLE = re.compile(r"百万人|万人|千人|百人|thousand|million")
_TIMES = {"百人": 1e2, "千人": 1e3, "万人": 1e4, "百万人": 1e6, "thousand": 1e3, "million": 1e6}


@dataclass(frozen=True)
class Tally:
    """Counts of riders a day. `count` gives each route or stop its own, or UNCOUNTED.

    With `has_rest`, the last count is what a total leaves for the routes that have none of their own.
    """

    names: list[str]
    riders: Floats
    count: Ints
    has_rest: bool = False


@dataclass(frozen=True)
class Pairs:
    """`group` numbers the stops by name. The `keys` are sorted, and are origin × stops + destination."""

    names: list[str]
    group: Ints
    keys: Ints
    riders: Floats


@dataclass(frozen=True)
class Counts:
    """A total alone is one count of all `routes`, whose last place is always that of the rides on demand."""

    routes: Tally | None
    stops: Tally | None
    pairs: Pairs | None
    is_by_route: bool
    # Of the tours with an end that today's timetable does not reach, the share that no other operator offers.
    open_share: float = 1.0

    def among_others(self, covered: float, by_anyone: float) -> Counts:
        """With the shares of the people who have a stop in reach: of today's timetable, and of any operator."""
        if by_anyone <= covered or not (self.routes or self.stops):
            return self
        return replace(self, open_share=(1 - by_anyone) / (1 - covered))


class Names:
    """Routes or stops by their ids, with or without their feed's name before them, and by their names."""

    def __init__(self, spellings: Sequence[Sequence[str]], scenario: str) -> None:
        self.scenario = scenario
        self.shown = [own[2] for own in spellings]
        self._indexes = [IdIndex(own, scenario) for own in zip(*spellings)]
        self._texts = list(zip(*spellings))

    def meant(self, value: object) -> tuple[int, ...]:
        """An exact spelling of any kind goes before a loose one."""
        found = [(index.choices(value), texts) for index, texts in zip(self._indexes, self._texts)]
        found = sorted((own for own in found if own[0]), key=lambda own: own[1][own[0][0]] != id_text(value))
        return tuple(found[0][0]) if found else ()


def to_be_left(text: str, names: Names) -> Iterator[int]:
    """A name may have a comma in it, so the longest run of items that is a name goes first."""
    items = split_list(text)
    while items:
        spellings = ((n, comma.join(items[:n])) for n in range(len(items), 0, -1) for comma in (", ", ",", "、"))
        size, meant = next(((n, own) for n, spelt in spellings if (own := names.meant(spelt))), (0, ()))
        if not meant:
            raise PlannerError(
                tr(
                    "“{value}” is to be left as it is, but is not in “{name}”. Write it as that does, such as "
                    "{examples}.",
                    value=items[0],
                    name=names.scenario,
                    examples=listing(map(quoted, dict.fromkeys(names.shown)), 3),
                )
            )
        yield from meant
        del items[:size]


def route_names(today: Scenario) -> Names:
    """Rides on demand come last, if there are any."""
    routes = today.timetable.routes
    spellings = [(own.id, own.id.removeprefix(f"{own.feed}:"), own.name, *own.names) for own in routes]
    if today.areas is not None and len(today.areas):
        spellings.append((ON_DEMAND, "DRT", tr("Demand-responsive transport"), "デマンド", "デマンド交通"))
    return Names(spellings, today.name)


def read_ridership(layers: RiderLayers, today: Scenario, settings: RiderSettings, record: Record) -> Counts:
    timetable = today.timetable
    routes = route_names(today)
    stops = Names([(own.id, own.id.removeprefix(f"{own.feed}:"), own.name) for own in timetable.stops], today.name)
    by_route = by_stop = pairs = None
    if (table := layers.counts) is not None:
        field = settings.counts.route_field or _usual_field(table, ROUTE_FIELDS, "route")
        by_route = _tally(table, field, routes, _riders(table, settings.counts.riders_field, settings, record), record)
    if (table := layers.stop_counts) is not None:
        field = _usual_field(table, STOP_FIELDS, "stop")
        by_stop = _tally(table, field, stops, _riders(table, "", settings, record), record)
    if (table := layers.rider_od) is not None:
        pairs = _pairs(table, stops, _riders(table, "", settings, record), record)
    total = settings.counts.total
    size = len(timetable.routes) + 1
    if by_route is None:
        if total is None and by_stop is None and pairs is not None:
            total = float(pairs.riders.sum())
            record.warn(
                tr(
                    "The {count} riders a day from stop to stop were taken to be all of today's. If they are only a "
                    "part, enter the total too.",
                    count=number(total, 0),
                )
            )
        everything = None if total is None else Tally([tr("All routes")], np.array([total]), np.zeros(size, int))
        return Counts(everything, by_stop, pairs, False)
    by_route = _with_the_rest(by_route, total, routes, record)
    return Counts(replace(by_route, count=np.append(by_route.count, UNCOUNTED)[:size]), by_stop, pairs, True)


def _usual_field(table: Table, names: Sequence[str], advised: str) -> str:
    """A field may have a unit after its name, as in 利用者数（人）."""
    bare = {_UNIT.sub("", fold(own)): own for own in reversed(list(table.columns))}
    for name in names:
        if field := table.find([name]) or bare.get(fold(name)):
            return field
    problem = tr(
        "It has no field “{field}”. Give that name to the right one of these: {fields}.",
        field=advised,
        fields=listing(table.columns, 20),
    )
    raise table.error(problem)


def _riders(table: Table, field: str, settings: RiderSettings, record: Record) -> Floats:
    """A day, for each row; NaN where there is no figure."""
    table.check_has_rows()
    field = field or _usual_field(table, (*RIDER_FIELDS, *FLOW_FIELDS), "riders")
    is_daily = _DAILY.search(fold(field))
    if _OTHER_PERIOD.search(fold(field)) and not is_daily:
        problem = tr(
            "By its name, field “{field}” counts neither a day nor a year. Give the riders of one of those.",
            field=field,
        )
        raise table.error(problem)
    riders = read_counts(table, field, record)
    if multiple := _MULTIPLE.search(fold(field)):
        riders = riders * _TIMES[multiple[0]]
    record.leave_out(table, np.flatnonzero(np.isnan(riders)), tr("Its number of riders is empty or suppressed."))
    if is_daily or not (settings.counts.is_yearly or _YEARLY.search(fold(field))):
        record.assume(tr("Field “{field}” of “{layer}” has the boardings of a day.", field=field, layer=table.name))
        return riders
    days = settings.money.days
    record.assume(
        tr(
            "Field “{field}” of “{layer}” has the boardings of a year, which has {days} days like this one.",
            field=field,
            layer=table.name,
            days=exact(days),
        )
    )
    return riders / days


def _matched(table: Table, field: str, names: Names, riders: Floats, record: Record) -> list[tuple[int, ...]]:
    """What each row with a figure means. Totals and unknown names mean nothing, and are listed."""
    values = table.column(field)
    meant = {value: names.meant(value) for value in dict.fromkeys(values)}
    found = [() if np.isnan(amount) else meant[value] for value, amount in zip(values, riders)]
    if shared := [id_text(value) for value, own in meant.items() if len({names.shown[n] for n in own}) > 1]:
        problem = tr(
            "Each of these stands for several with different names, which were counted together: {values}. If only "
            "one is meant, write its name.",
            values=listing(map(quoted, shared)),
        )
        record.warn(str(table.error(problem)))
    rest = [row for row, own in enumerate(found) if not own and riders[row] >= 0]
    totals = [row for row in rest if names_a_total(values[row])]
    record.leave_out(table, totals, tr("It is a total of other rows."), labels=[values[row] for row in totals])
    unknown = sorted(set(rest).difference(totals))
    labels = [id_text(values[row]) for row in unknown]
    if unknown:
        problem = tr(
            "These values of field “{field}” are not in “{name}”: {values}. Write them as it does, such as {examples}.",
            field=field,
            name=names.scenario,
            values=listing(map(quoted, dict.fromkeys(labels))),
            examples=listing(map(quoted, dict.fromkeys(names.shown)), 3),
        )
        if not any(found):
            raise table.error(problem, unknown[0])
        record.warn(str(table.error(problem)))
    record.leave_out(table, unknown, tr("It is not in today's timetable."), labels=labels, amounts=riders[unknown])
    if not any(own and amount > 0 for own, amount in zip(found, riders)):
        raise table.error(tr("It counts no riders. Check its fields."))
    return found


def _tally(table: Table, field: str, names: Names, riders: Floats, record: Record) -> Tally:
    rows: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for row, own in enumerate(_matched(table, field, names, riders, record)):
        if own:
            rows[own].append(row)
    if repeated := [names.shown[own[0]] for own in rows if len(rows[own]) > 1]:
        problem = tr(
            "The rows of each of these were added up: {names}. If they are of different years, keep only one.",
            names=listing(repeated),
        )
        record.warn(str(table.error(problem)))
    count = np.full(len(names.shown), UNCOUNTED)
    for n, own in enumerate(sorted(rows)):
        if (count[list(own)] != UNCOUNTED).any():
            problem = tr(
                "“{value}” is also part of another row's count. Keep one of the two.", value=names.shown[own[0]]
            )
            raise table.error(problem, rows[own][0])
        count[list(own)] = n
    shown = [listing(dict.fromkeys(names.shown[n] for n in own), 2) for own in sorted(rows)]
    return Tally(shown, np.array([np.sort(riders[rows[own]]).sum() for own in sorted(rows)]), count)


def _pairs(table: Table, stops: Names, riders: Floats, record: Record) -> Pairs:
    places, group = np.unique(stops.shown, return_inverse=True)
    ends = []
    for usual in (ORIGIN_FIELDS, DESTINATION_FIELDS):
        found = _matched(table, _usual_field(table, (usual[1], *usual), usual[1]), stops, riders, record)
        ends.append(np.array([group[own[0]] if own else UNCOUNTED for own in found], dtype=np.int64))
        riders = np.where(ends[-1] == UNCOUNTED, np.nan, riders)
    rows = np.flatnonzero(riders >= 0)
    if not riders[rows].any():
        raise table.error(tr("It counts no riders. Check its fields."))
    keys = ends[0][rows] * len(group) + ends[1][rows]
    pair, example = label_rows(keys)
    names = [f"{places[ends[0][row]]} → {places[ends[1][row]]}" for row in rows[example]]
    return Pairs(names, group, keys[example], sums(pair, riders[rows], len(example)))


def _with_the_rest(tally: Tally, total: float | None, routes: Names, record: Record) -> Tally:
    """What a total has beyond the counts belongs to the routes that have none."""
    is_other = tally.count == UNCOUNTED
    names = listing(dict.fromkeys(routes.shown[n] for n in np.flatnonzero(is_other)))
    counted = float(tally.riders.sum())
    if total is not None and names and total > counted:
        if is_other.sum() > 1:
            record.warn(
                tr(
                    "These routes have no count, and share what is left of the total. The riders of each may well be "
                    "wrong by half: {routes}.",
                    routes=names,
                )
            )
        count = np.where(is_other, len(tally.names), tally.count)
        riders = np.append(tally.riders, total - counted)
        return Tally([*tally.names, tr("The other routes")], riders, count, has_rest=True)
    if total is not None and names:
        record.warn(tr("The total leaves no riders for the routes without a count, so it was not used."))
    elif total is not None and abs(total - counted) > 0.005 * total:
        record.warn(
            tr(
                "The routes' counts add up to {counted} riders a day, and not to the {total} that were entered. The "
                "counts were used.",
                counted=number(counted),
                total=number(total),
            )
        )
    if names:
        record.warn(tr("These routes have no count, so their riders are only the model's: {routes}.", routes=names))
    return tally
