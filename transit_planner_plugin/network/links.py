"""What the attributes of a line say about travel on it: direction, speed and level."""

from __future__ import annotations

import re
from collections import Counter
from typing import Any

import numpy as np

from ..core.arrays import Bools, Floats, Ints, each_distinct
from ..core.record import Record
from ..core.table import fold
from ..core.text import listing, number, tr
from ..formats.ids import id_text, loose_key
from ..formats.numbers import to_number
from .road_rules import CLASSES, of_class, one_way
from .settings import VEHICLES, Direction, NetworkSettings, Strategy, TravelMode
from .tags import Tags

# OpenStreetMap's `oneway` values, and the letters that Geofabrik's shapefiles use for them.
_USUAL_CODES = {
    **dict.fromkeys(("yes", "true", "1", "f"), Direction.FORWARD),
    **dict.fromkeys(("-1", "reverse", "t"), Direction.BACKWARD),
    **dict.fromkeys(("no", "false", "0", "b"), Direction.BOTH),
}
_SPEED = re.compile(r"(.+?)(km/h|kmh|kph|mph)?")
_KM_PER_MILE = 1.609344
_LEAST_KMH, _MOST_KMH, _MOST_LEVEL = 1, 300, 99


def directions(tags: Tags, settings: NetworkSettings, mode: TravelMode, is_open: Bools, record: Record) -> Ints:
    """Each line's Direction. A field that the user chose goes before the tags."""
    lines, field = tags.lines, settings.direction_field
    if settings.walking or mode is TravelMode.FOOT:
        record.assume(tr("One-way rules are ignored, as for people on foot."))
        return np.full(len(lines), Direction.BOTH)
    if field:
        keys = each_distinct(loose_key, lines.column(field))
    else:
        keys = one_way(tags.implied_one_way, tags, mode) if mode else np.full(len(lines), "")
    if not field and (keys == "").all():
        if settings.default_direction == Direction.BOTH:
            record.assume(tr("Every line can be travelled both ways."))
        else:
            record.assume(tr("Every line is one-way."))
        return np.full(len(lines), settings.default_direction)
    given = zip((settings.value_forward, settings.value_backward, settings.value_both), Direction)
    codes = {loose_key(value): direction for value, direction in given if value} or _USUAL_CODES
    unknown = Counter(keys[is_open & ~np.isin(keys, ["", *codes])].tolist())
    if unknown:
        record.warn(
            tr(
                "Layer “{layer}”: lines with these unknown codes in field “{field}” take the default direction: "
                "{codes}. To change that, enter the values for each direction.",
                layer=lines.name,
                field=field or "oneway",
                codes=listing(f"{code} ({number(count)})" for code, count in unknown.most_common()),
            )
        )
    record.assume(tr("One-way lines follow field “{field}”.", field=field or "oneway"))
    found = each_distinct(lambda key: int(codes.get(key, settings.default_direction)), keys)
    if codes is _USUAL_CODES and (implied := tags.implied_one_way != "").any():
        record.assume(tr("Roundabouts and motorways are one-way unless they say otherwise."))
        found[implied & (keys == "")] = Direction.FORWARD
    return found


def _speed_kmh(value: Any) -> float:
    parts = _SPEED.fullmatch(fold(id_text(value)))
    speed = to_number(value) or (to_number(parts[1]) if parts else None) or 0.0
    return speed * _KM_PER_MILE if parts and parts[2] == "mph" else speed


def _limit_kmh(text: str) -> float:
    """The lowest of several. 0 for none, or a word such as “JP:urban”; NaN for a figure that is no speed limit."""
    found = [_speed_kmh(part) for part in text.split(";") if re.search("[1-9]", part)]
    return min(found, default=0.0) if all(_LEAST_KMH <= own <= _MOST_KMH for own in found) else np.nan


def _limits_kmh(tags: Tags, is_open: Bools, record: Record) -> Floats:
    found = each_distinct(_limit_kmh, tags["maxspeed"])
    if len(rows := np.flatnonzero(np.isnan(found) & is_open)):
        problem = tr(
            "These values of “maxspeed” are no speed limits, and were not used: {values}. Correct them to km/h.",
            values=listing(dict.fromkeys(tags["maxspeed"][rows].tolist())),
        )
        record.warn(str(tags.lines.error(problem, int(rows[0]))))
    return found


def speeds_kmh(tags: Tags, settings: NetworkSettings, mode: TravelMode, is_open: Bools, record: Record) -> Floats:
    """Each line's speed: from the user's field; else, for a vehicle, from `maxspeed` or the class; else the default."""
    lines, is_timed = tags.lines, settings.strategy == Strategy.FASTEST and not settings.cost_field
    usual, by_tags = np.full(len(lines), settings.open_speed_kmh), is_timed and mode in VEHICLES
    if by_tags:
        if tags.classes is not None:
            usual = of_class(tags.classes, "speed_kmh")
        limit = _limits_kmh(tags, is_open, record)
        usual = np.where(limit > 0, limit, usual)
    if settings.cost_field or not settings.speed_field:
        if is_timed:
            _describe_speeds(tags, settings, by_tags, is_open, record)
        return usual
    if is_timed:
        record.assume(tr("Routes are the fastest at the speeds in field “{field}”.", field=settings.speed_field))
    values = lines.column(settings.speed_field)
    speeds = np.where(is_open, each_distinct(_speed_kmh, values), np.inf)
    if (speeds < 0).any():
        row = int(np.argmax(speeds < 0))
        problem = tr(
            "The speed {value} in field “{field}” is negative. Correct it, or empty it to use the default speed.",
            value=values[row],
            field=settings.speed_field,
        )
        raise lines.error(problem, row)
    if (speeds == 0).any() and by_tags and tags.classes is not None:
        _describe_speeds(tags, settings, by_tags, is_open & (speeds == 0), record)
    elif (speeds == 0).any():
        record.warn(
            tr(
                "Layer “{layer}”: lines with no usable speed in field “{field}” run at {speed} km/h: {count}.",
                layer=lines.name,
                field=settings.speed_field,
                speed=number(settings.open_speed_kmh),
                count=number(int((speeds == 0).sum())),
            )
        )
    return np.where(speeds > 0, speeds, usual)


def _describe_speeds(tags: Tags, settings: NetworkSettings, by_tags: bool, which: Bools, record: Record) -> None:
    if not (by_tags and (tags.classes is not None or tags.is_set("maxspeed").any())):
        record.assume(tr("Routes are the fastest at {speed} km/h.", speed=number(settings.open_speed_kmh)))
        return
    speeds = [number(settings.open_speed_kmh)]
    if tags.classes is not None:
        present = set(tags.classes[which].tolist())
        speeds = [f"{kind} {number(rule.speed_kmh)}" for kind, rule in CLASSES.items() if kind in present]
    record.assume(
        tr(
            "Vehicles run at the speed limit, with no stops or queues. Where none is given, they run at these km/h: "
            "{speeds}.",
            speeds=listing(speeds, 99),
        )
    )


def levels(tags: Tags, settings: NetworkSettings) -> Ints:
    """A number per line that is equal for lines on one level: by the level field, or `layer`, `bridge` and `tunnel`."""
    if settings.level_field:
        keys = [loose_key(value) or "0" for value in tags.lines.column(settings.level_field)]
        return np.unique(keys, return_inverse=True)[1]
    stated = each_distinct(lambda value: to_number(value) or 0.0, tags["layer"])
    stated = stated.clip(-_MOST_LEVEL, _MOST_LEVEL).round().astype(int)
    return np.where(stated != 0, stated, np.where(tags.is_set("tunnel"), -1, tags.is_set("bridge")))
