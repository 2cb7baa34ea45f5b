"""What was found changed in a scenario, and saying so."""

from __future__ import annotations

import enum
from collections import defaultdict

import shapely

from ...core.record import Record
from ...core.table import Table
from ...core.text import listing, tr, tr_noop, translated
from ..stop_layers import texts
from ..timetable import Pattern, Route
from .tables import Tables


class Change(enum.Enum):
    DELETED_LINE = tr_noop("Lines deleted: {items}.")
    DRAWN_LINE = tr_noop("Lines added: {items}.")
    REDRAWN = tr_noop("Lines redrawn, with their times changed in step with their length: {items}.")
    HEADWAY = tr_noop("Lines with a new headway or hours, whose trips are now evenly spaced: {items}.")
    RUNNING_TIME = tr_noop("Lines with a new running time: {items}.")
    DELETED_TRIP = tr_noop("Trips deleted: {items}.")
    ADDED_TRIP = tr_noop("Trips added: {items}.")
    RETIMED_TRIP = tr_noop("Trips with new times: {items}.")
    DELETED_STOP = tr_noop("Stops deleted: {items}.")
    MOVED_STOP = tr_noop("Stops moved, which keep their times: {items}.")
    ADDED_STOP = tr_noop("Stops added, at times between those of their neighbours: {items}.")
    HUBS = tr_noop("Hubs added, changed or deleted: {items}.")
    AREAS = tr_noop("Areas of demand-responsive transport added, changed or deleted: {items}.")
    RENAMED = tr_noop("Renamed: {items}.")
    OTHER = tr_noop("Other fields or tables that were changed: {items}.")


# What the tools read, and no other kind of change tells of.
_OTHER_FIELDS = {
    "routes": ("route_id", "direction", "route_type", "agency_id", "feed"),
    "stops": ("parent_station", "location_type", "feed"),
    "trips": ("block_id",),
}


class Changes:
    """`lines` are the ids of the patterns whose own service or line was edited."""

    def __init__(self) -> None:
        self._items: dict[Change, list[str]] = defaultdict(list)
        self.lines: set[str] = set()

    def add(self, change: Change, item: str, line: str = "") -> None:
        self._items[change].append(item)
        self.lines.update(filter(None, [line]))

    def compare(self, change: Change, saved: Table, now: Table) -> None:
        """Note the features that are not the same in both tables."""
        before, after = _features(saved), _features(now)
        for feature in sorted(before.keys() | after.keys()):
            if before.get(feature) != after.get(feature):
                self.add(change, (after.get(feature) or before[feature])[0] or str(feature))

    def compare_fields(self, saved: Tables, now: Tables) -> None:
        for name, fields in _OTHER_FIELDS.items():
            for field in fields:
                tables = getattr(saved, name), getattr(now, name)
                before, after = (dict(zip(table.feature_ids, texts(table, field))) for table in tables)
                if any(before.get(feature, value) != value for feature, value in after.items()):
                    self.add(Change.OTHER, f"{name}.{field}")

    def say(self, name: str, record: Record) -> None:
        if not self._items:
            record.note(tr("The layers of scenario “{name}” are as they were saved.", name=name))
        for change in filter(self._items.__contains__, Change):
            text = translated(change.value, items=listing(dict.fromkeys(self._items[change]), 8))
            record.note(tr("Scenario “{name}”: {change}", name=name, change=text))


def _features(table: Table) -> dict[int, tuple[str, ...]]:
    """By feature id: its name, what else the tools read of it, and where it is."""
    shapes = [None] * len(table) if table.geometry is None else table.geometry
    spots = (shapely.get_coordinates(shape).round(2).tobytes().hex() for shape in shapes)
    return dict(zip(table.feature_ids, zip(*(texts(table, field) for field in ("name", "status", "cost")), spots)))


def label(route: Route, pattern: Pattern) -> str:
    return f"{route.name} ({pattern.stops[0].name} → {pattern.stops[-1].name})"
