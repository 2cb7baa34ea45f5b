"""Stopping patterns: which stations each type of train passes, and where it stops."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.record import Record
from ..core.table import Table
from ..core.text import exact, listing, split_list, tr
from ..formats.ids import id_text, loose_key
from ..formats.numbers import read_amounts, read_required_amounts, read_weights, to_number
from ..network.places import Places
from .pattern_settings import PatternSettings, Sharing, TrainChoice
from .timetable import ROUTE_TYPES, Boarding, Pattern, Route, Stop, StopTimes, Timetable

_STOPS = frozenset({"true", "t", "yes", "y", "stop", "stops", "○", "〇", "◯", "●", "◎", "停車", "停"})
_PASSES = frozenset({"", "false", "f", "no", "n", "pass", "×", "x", "-", "|", "レ", "↓", "↑", "通過", "通"})


def with_usual_fields(table: Table, settings: PatternSettings, record: Record) -> PatternSettings:
    """The settings, with each field that was not chosen found under the names that our own tools write.

    The stop-or-pass field is looked for only if no field was chosen: leaving it out can mean that every row is a stop.
    """
    parts = (["line_id", "line", "route_id"], ["train_type"], ["direction", "direction_id"])
    own_id = table.find(["pattern_id"])
    found = replace(
        settings,
        name_fields=settings.name_fields or ((own_id,) if own_id else tuple(filter(None, map(table.find, parts)))),
        sequence_field=settings.sequence_field or table.find(["seq", "sequence", "stop_sequence"]) or "",
        station_field=settings.station_field or table.find(["station_id", "stop_id"]) or "",
    )
    if not (found.name_fields and found.sequence_field and found.station_field):
        problem = tr(
            "Choose the fields that name a pattern, its order and its station among: {fields}.",
            fields=listing(table.columns, 20),
        )
        raise table.error(problem)
    if not (settings.name_fields or settings.sequence_field or settings.station_field or settings.stops_field):
        found = replace(found, stops_field=table.find(["stops"]) or "")
    record.assume(
        tr("Trains stop where field “{field}” says so.", field=found.stops_field)
        if found.stops_field
        else tr("Every row of “{layer}” is a stop.", layer=table.name)
    )
    return found


def is_imported(table: Table) -> bool:
    """An import lists each direction as a pattern of its own, with its trips and times."""
    return all(table.find([name]) for name in ("pattern_id", "direction", "trips", "minutes"))


def _counted_trains(table: Table, settings: PatternSettings, wish: TrainChoice, record: Record) -> Floats:
    """Per row; NaN throughout if riders are not to be shared by frequency."""
    field = settings.trains_field or (table.find(["trips"]) if is_imported(table) else None)
    if wish.sharing is Sharing.BY_FREQUENCY and not field:
        raise table.error(tr("To share riders by frequency, choose its field with the number of trains."))
    if (
        not field
        or wish.sharing is Sharing.FEWEST_STOPS
        or (wish.sharing is Sharing.WHERE_KNOWN and settings.min_trains)
    ):
        return np.full(len(table), np.nan)
    return np.nan_to_num(read_weights(table, field, record))


def _times_s(table: Table, minutes: Floats, rows: Ints, stops: Bools) -> Floats:
    """From the first stop; NaN throughout unless every stop has its time."""
    own = minutes[rows[stops]]
    if np.isnan(own).any():
        return np.full(len(rows), np.nan)
    for row in rows[stops][1:][np.diff(own) < 0]:
        raise table.error(tr("Its minutes are fewer than at the stop before. Count them from the first stop."), row)
    return 60 * (np.fmax.accumulate(np.where(stops, minutes[rows], np.nan)) - own[0])


def read_patterns(
    table: Table,
    settings: PatternSettings,
    stations: Places,
    usable: Bools,
    record: Record,
    wish: TrainChoice,
) -> Timetable:
    """The patterns that are left after the settings' filters, each as one trip.

    If riders are to be shared by frequency, every pattern has a headway, and the times that the table gives.
    The timetable's stops are the `stations`, in their order. `usable` marks those on the network.
    """
    table.check_has_rows()
    station = stations.index.match(table, settings.station_field, record)
    sequence = read_required_amounts(table, settings.sequence_field, record, np.flatnonzero(station >= 0))
    stops = _stop_flags(table, settings.stops_field)
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, key in enumerate(zip(*map(table.column, settings.name_fields))):
        groups[tuple(map(id_text, key))].append(row)
    _merge_spellings(table, groups, sequence, record)
    _skip_named(table, groups, settings.skip, record)

    if settings.trains_field and settings.min_trains > 0:
        rare = stops & ~(read_amounts(table, settings.trains_field, record) >= settings.min_trains)
        reason = tr("Fewer than {count} trains of this type stop here.", count=exact(settings.min_trains))
        record.leave_out(table, [row for rows in groups.values() for row in rows if rare[row]], reason)
        stops &= ~rare
    known = (station >= 0) & usable[station]
    lost = [row for rows in groups.values() for row in rows if not known[row]]
    reason = tr("Its station is not in layer “{layer}”, or not on the network.", layer=stations.table.name)
    record.leave_out(table, lost, reason, labels=[table.column(settings.station_field)[row] for row in lost])

    trains = _counted_trains(table, settings, wish, record)
    is_counted = not np.isnan(trains).any()
    timed = table.find(["minutes"]) if is_counted else None
    minutes = read_amounts(table, timed, record) if timed else np.full(len(table), np.nan)
    spots = stations.xy[stations.row].tolist()
    places = [Stop(id_text(own), id_text(own), (x, y)) for own, (x, y) in zip(stations.ids, spots)]
    patterns = []
    for key in sorted(groups):
        name = " / ".join(key)
        rows = np.array(sorted((row for row in groups[key] if known[row]), key=sequence.__getitem__), dtype=int)
        repeated = np.flatnonzero(np.diff(sequence[rows]) == 0)
        if len(repeated):
            problem = tr(
                "Pattern “{name}” has the sequence number {number} twice. Choose all the fields that tell "
                "patterns apart, such as line, train type and direction.",
                name=name,
                number=exact(sequence[rows[repeated[0]]]),
            )
            raise table.error(problem, int(rows[repeated[0] + 1]))
        at = np.flatnonzero(stops[rows])
        if len(at) < 2:
            record.leave_out(table, rows[at], tr("Its pattern has no second stop."), labels=[name] * len(at))
            continue
        counts = trains[rows[at]]
        if is_counted and not counts.any():
            record.leave_out(table, rows[at], tr("Its pattern has no trains."), labels=[name] * len(at))
            continue
        headway_min = 60 * wish.hours / float(np.median(counts[counts != 0]))
        rows = rows[at[0] : at[-1] + 1]
        rules = np.tile(np.where(stops[rows], Boarding.REGULAR, Boarding.NONE), (2, 1))
        stop_times = StopTimes.alike(np.zeros(1), _times_s(table, minutes, rows, stops[rows]), rules)
        patterns.append(
            Pattern(name, -1, tuple(places[each] for each in station[rows]), stop_times, headway_min=headway_min)
        )
    if not patterns:
        raise table.error(
            tr(
                "No pattern has two stops at stations of layer “{layer}”. Check that field “{field}” holds that "
                "layer's ids, and that not every pattern is left out.",
                layer=stations.table.name,
                field=settings.station_field,
            )
        )
    record.assume(tr("Stopping patterns used: {names}.", names=listing((p.id for p in patterns), 40)))
    return Timetable([Route(own.id, own.id, (own,), ROUTE_TYPES["rail"]) for own in patterns], places)


def _stop_flags(table: Table, field: str) -> Bools:
    flags = np.ones(len(table), dtype=bool)
    for row, value in enumerate(table.column(field) if field else ()):
        amount, word = to_number(value), loose_key(value)
        if (amount is None or amount < 0) and word not in _STOPS | _PASSES:
            problem = tr(
                "“{value}” in field “{field}” is unclear. Use 1 for a stop and 0 for passing.", value=value, field=field
            )
            raise table.error(problem, row)
        flags[row] = amount > 0 if amount is not None else word in _STOPS
    return flags


def _merge_spellings(table: Table, groups: dict[tuple[str, ...], list[int]], sequence: Floats, record: Record) -> None:
    """“Local” and “local ” are one pattern, unless both use the same sequence number."""
    first: dict[tuple[str, ...], tuple[str, ...]] = {}
    for key in sorted(groups, key=lambda key: (-len(groups[key]), key)):
        usual = first.setdefault(tuple(loose_key(word.rstrip(".。")) for word in key), key)
        if usual != key and not np.isin(sequence[groups[key]], sequence[groups[usual]]).any():
            groups[usual] += groups.pop(key)
            names = {"other": " / ".join(key), "name": " / ".join(usual)}
            record.assume(tr("In “{layer}”, “{other}” was taken for pattern “{name}”.", layer=table.name, **names))


def _skip_named(table: Table, groups: dict[tuple[str, ...], list[int]], names: str, record: Record) -> None:
    """Remove the patterns that have one of the comma-separated `names` in any of their fields."""
    words = {key: {loose_key(word) for word in (*key, "/".join(key))} for key in groups}
    for name in split_list(names):
        keys = [key for key in words if loose_key(name) in words[key]]
        if not keys:
            choices = listing(sorted({word for key in words for word in key}), 30)
            raise table.error(tr("No pattern is called “{name}”. Choose among: {choices}.", name=name, choices=choices))
        rows = [row for key in keys for row in groups.pop(key, [])]
        record.leave_out(table, rows, tr("You asked to leave out “{name}”.", name=name))
