"""The rules of Overture's road segments as OpenStreetMap tags.

A rule for part of a segment holds for all of it. Rules for certain hours or sizes of vehicle are not read.
"""

from __future__ import annotations

import json
from typing import Any

from ..core.table import Table
from ..core.text import tr
from ..formats.ids import id_text

_KEYS = {
    "": "access",
    "vehicle": "vehicle",
    "motor_vehicle": "motor_vehicle",
    "car": "motorcar",
    "bus": "bus",
    "foot": "foot",
}
_ONE_WAY_KEYS = {
    **dict.fromkeys(("", "vehicle", "motor_vehicle"), "oneway"),
    "car": "oneway:motorcar",
    "bus": "oneway:bus",
}
_FIELDS = ("access_restrictions", "speed_limits", "road_flags", "level_rules")


def is_overture(lines: Table) -> bool:
    return bool(lines.find(["class"]) and lines.find(["subtype", "connectors", "access_restrictions"]))


def read_tags(lines: Table) -> list[dict[str, str]]:
    nothing = [None] * len(lines)
    columns = [lines.column(name) if lines.find([name]) else nothing for name in ("class", "subtype", *_FIELDS)]
    found = []
    for row, (kind, subtype, *rules) in enumerate(zip(*columns)):
        try:
            tags = _tags(*(json.loads(text or "[]") or [] for text in rules))
        except (ValueError, TypeError, AttributeError, KeyError, OverflowError, RecursionError) as error:
            problem = tr(
                "Its Overture rules cannot be read. Save the segments as GeoPackage, GeoJSON or GeoParquet, "
                "which keep such fields whole."
            )
            raise lines.error(problem, row) from error
        found.append({**tags, "highway": id_text(kind) or "road"} if subtype in (None, "road") else {})
    return found


def _tags(access: list[Any], speeds: list[Any], flags: list[Any], levels: list[Any]) -> dict[str, str]:
    tags: dict[str, str] = {}
    for rule in access:
        when, is_denied = rule.get("when") or {}, rule["access_type"] == "denied"
        if when.get("during") or when.get("vehicle") or (is_denied and (when.get("using") or when.get("recognized"))):
            continue
        is_private = when.get("recognized") or {*(when.get("using") or ())} & {"to_deliver", "to_farm", "for_forestry"}
        for mode in when.get("mode") or [""]:
            if not when.get("heading") and mode in _KEYS:
                tags[_KEYS[mode]] = "no" if is_denied or is_private else "yes"
            elif when.get("heading") and mode in _ONE_WAY_KEYS and (is_denied or mode):
                against = "yes" if when["heading"] == "backward" else "-1"
                if is_denied and {tags.get(_ONE_WAY_KEYS[mode]), against} == {"yes", "-1"}:
                    tags[_KEYS[mode or "vehicle"]] = "no"
                tags[_ONE_WAY_KEYS[mode]] = against if is_denied else "no"
    for rule in speeds:
        when = rule.get("when") or {}
        if (limit := rule.get("max_speed")) and not any(when.get(key) for key in ("during", "vehicle", "mode")):
            tags.setdefault("maxspeed", f"{limit['value']} {limit['unit']}")
    for rule in flags:
        if "is_under_construction" in rule["values"] or "is_abandoned" in rule["values"]:
            tags.update(dict.fromkeys(_KEYS.values(), "no"))
        if _is_most(rule):
            tags.update({key: "yes" for key in ("bridge", "tunnel") if f"is_{key}" in rule["values"]})
    for rule in filter(_is_most, levels):
        tags["layer"] = str(rule["value"])
    return tags


def _is_most(rule: Any) -> bool:
    start, end = rule.get("between") or (0, 1)
    return bool(end - start >= 0.5)
