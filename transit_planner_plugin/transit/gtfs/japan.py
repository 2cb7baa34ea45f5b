"""What GTFS-JP (標準的なバス情報フォーマット) adds to a feed."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping

from .writing import Files, Schedule

# West, south, east and north of boxes that hold Japan's inhabited islands, and none of its neighbours'.
_BOXES = (
    (122.9, 24.0, 142.5, 31.0),
    (128.5, 31.0, 142.0, 34.5),
    (129.2, 34.5, 142.0, 34.9),
    (131.9, 34.9, 150.0, 41.3),  # with the sea in which the sample's cities lie
    (139.3, 41.3, 145.9, 45.6),
)
_KANA_ONLY = re.compile(r"[ぁ-ヿ\d\W]+")


def is_in_japan(lon: float, lat: float) -> bool:
    return any(west <= lon <= east and south <= lat <= north for west, south, east, north in _BOXES)


def add_japanese(files: Files, schedule: Schedule, readings: Mapping[str, str]) -> list[str]:
    """Add to `files`, and return the names that have no reading. A name in kana is its own reading."""
    files["agency_jp"] = [
        {"agency_id": row["agency_id"], "agency_official_name": row["agency_name"]} for row in files["agency"]
    ]
    files["pattern_jp"] = [
        {
            "jp_pattern_id": pattern.id,
            "origin_stop": pattern.stops[0].name,
            "destination_stop": pattern.stops[-1].name,
        }
        for _, pattern in schedule.timetable.patterns
    ]
    for trip in files["trips"]:
        trip["jp_pattern_id"] = trip["shape_id"]
    files["translations"], unread = [], []
    for table, field in (
        ("agency", "agency_name"),
        ("feed_info", "feed_publisher_name"),
        ("routes", "route_long_name"),
        ("routes", "route_short_name"),
        ("stops", "stop_name"),
        ("trips", "trip_headsign"),
    ):
        for name in dict.fromkeys(row[field] for row in files[table] if row[field]):
            if field == "route_short_name" and name not in readings:  # usually a number
                continue
            plain = unicodedata.normalize("NFKC", readings.get(name) or name)
            texts = {"ja": name}
            if readings.get(name) or _KANA_ONLY.fullmatch(plain):
                texts["ja-Hrkt"] = plain
            else:
                unread.append(name)
            key = "" if table == "feed_info" else name  # it has one row, which GTFS forbids to name
            files["translations"] += [
                {"table_name": table, "field_name": field, "language": code, "translation": text, "field_value": key}
                for code, text in texts.items()
            ]
    return list(dict.fromkeys(unread))
