"""Accessibility as output rows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from scipy.spatial import cKDTree

from ...core.areas import dissolved
from ...core.arrays import Floats, Ints, sums
from ...core.monitor import Monitor
from ...core.text import tr_noop, translated
from ...declare.results import Rows
from ...formats.clock import clock_text
from ...network.places import Places
from ...planning.grid import NOWHERE, Grid, reach_of
from ...planning.journeys.rows import Traced
from ...planning.journeys.walking import Walking
from .access import Access, Outcome, Status
from .settings import Measure, Settings

REASONS = {
    Status.NO_STOP: tr_noop("No stop in reach"),
    Status.NO_CONNECTION: tr_noop("No connection all day"),
    Status.TOO_LONG: tr_noop("The journey takes too long"),
    Status.TOO_EARLY: tr_noop("Nothing early enough"),
    Status.NO_WAY_BACK: tr_noop("No way back"),
    Status.LEFT_OUT: tr_noop("Not assessed"),
}


@dataclass(frozen=True)
class Found:
    """The arrays have an entry per place of residence. The first of the `groups` is everybody."""

    settings: Settings
    homes: Places
    groups: Sequence[tuple[str, Floats]]
    destinations: Places
    names: list[str]
    district_names: list[str]
    district: Ints
    access: Access
    change: Floats | None
    outcome: Ints | None

    @property
    def people(self) -> Floats:
        return self.groups[0][1]


def resident_rows(found: Found, traced: Sequence[Traced]) -> Rows:
    access, homes, settings = found.access, found.homes, found.settings
    served, nothing = access.is_served, np.full(len(homes), None)

    def if_served(values: Sequence[Any]) -> Any:
        spread = nothing.copy()
        spread[served] = values
        return spread

    outcomes = np.array([own.name.lower() for own in Outcome], dtype=object)
    columns = {
        "demand_id": np.array(homes.ids, dtype=object),
        "population": found.people,
        "served": served.astype(int),
        "status": np.array([own.name.lower() for own in Status], dtype=object)[access.status],
        "reason": np.array([translated(REASONS.get(own, "")) or None for own in Status], dtype=object)[access.status],
        "minutes": access.minutes,
        "reached": np.where(access.status == Status.LEFT_OUT, np.nan, access.reached),
        "dest_id": if_served([found.destinations.ids[n] for n in access.best[served]]),
        "dest_name": if_served([found.names[n] for n in access.best[served]]),
        **dict.fromkeys(("leave_time", "home_time", "hours_away", "way_there", "way_back"), nothing),
        "district": np.array([name or None for name in found.district_names], dtype=object)[found.district],
        "change": nothing if found.change is None else found.change,
        "outcome": nothing if found.outcome is None else outcomes[found.outcome],
    }
    if settings.measure is Measure.ROUND_TRIP:
        there_s, back_s = access.legs_s[:, served]
        columns["leave_time"] = if_served([clock_text(settings.arrive_s - own) for own in there_s])
        columns["home_time"] = if_served([clock_text(settings.leave_s + own + 59) for own in back_s])
        columns["hours_away"] = access.minutes / 60
    for name, own in zip(("way_there", "way_back"), traced):
        columns[name] = if_served(own.texts())
    order = np.argsort(homes.row)
    return Rows({name: own[order] for name, own in columns.items()}, homes.points(order), homes.table, homes.row[order])


def journey_rows(found: Found, traced: Sequence[Traced], walking: Walking, monitor: Monitor) -> Rows:
    ids, lines = np.array(found.homes.ids, dtype=object)[found.access.is_served], []
    columns: dict[str, list[Any]] = defaultdict(list)
    for way, own in zip(("there", "back"), traced):
        journey, legs, drawn = own.rows(walking, monitor)
        for name, values in {"demand_id": ids[journey], "way": [way] * len(journey), **legs}.items():
            columns[name] += list(values)
        lines.append(drawn)
    return Rows(columns, np.concatenate(lines), found.homes.table)


def destination_rows(found: Found) -> Rows:
    places, access = found.destinations, found.access
    nearest_to = sums(access.best[access.is_served], found.people[access.is_served], len(places))
    columns = {"dest_id": places.ids, "name": found.names, "nearest_to": nearest_to, "reached_by": access.reached_by}
    return Rows(columns, places.points(np.arange(len(places))), places.table, places.row)


def district_rows(found: Found) -> Rows:
    """The whole area's groups come first."""
    access, rows = found.access, []
    districts = [
        (name, found.district == n)
        for n, name in enumerate(found.district_names)
        if name and (found.district == n).any()
    ]
    for district, which in [("", np.ones(len(found.homes), dtype=bool)), *districts]:
        for group, everybody in found.groups:
            people = everybody * which
            by_status = dict(zip(Status, sums(access.status, people, len(Status))))
            by_outcome = [None] * len(Outcome) if found.outcome is None else sums(found.outcome, people, len(Outcome))
            total, served = people.sum(), by_status[Status.SERVED]
            assessed = total - by_status[Status.LEFT_OUT]
            rows.append(
                {
                    "district": district or None,
                    "group": group,
                    "population": total,
                    "share_pct": 100 * served / total if total else None,
                    "minutes": np.nansum(people * access.minutes) / served if served else None,
                    "reached": people @ access.reached / assessed if assessed > 0 else None,
                    **{own.name.lower(): count for own, count in (*by_status.items(), *zip(Outcome, by_outcome))},
                }
            )
    return Rows({name: [row[name] for row in rows] for name in rows[0]})


def band_rows(found: Found, limits: Sequence[float], monitor: Monitor) -> Rows:
    access, xy = found.access, found.homes.xy[found.homes.row]
    band = np.where(access.minutes <= limits[-1], np.searchsorted(limits, np.nan_to_num(access.minutes)), NOWHERE)
    shapes, bands = np.empty(0, dtype=object), np.empty(0, dtype=int)
    if (band != NOWHERE).any():
        is_placed = np.isfinite(xy[:, 0])
        reach_m = reach_of(xy[is_placed])
        grid = Grid.around(xy[band != NOWHERE], reach_m)
        nearest = cKDTree(xy[is_placed]).query(grid.centres, distance_upper_bound=max(reach_m, grid.cell_m))[1]
        faces, labels = grid.polygons(
            np.append(band[is_placed], NOWHERE)[nearest], grid.cell_of(xy[band != NOWHERE]), monitor
        )
        shapes, bands = dissolved(faces, labels, faces[:0], monitor)
    columns = {
        "band": bands + 1,
        "from_cost": np.array([0, *limits])[bands],
        "to_cost": np.array(limits)[bands],
        "people": sums(band + 1, found.people, len(limits) + 1)[bands + 1],
        "area_km2": shapely.area(shapes) / 1e6,
    }
    return Rows(columns, shapes, found.homes.table)
