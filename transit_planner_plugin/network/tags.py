"""A road layer's attributes as OpenStreetMap tags, whoever published it."""

from __future__ import annotations

import contextlib
import json
import math
import re
import unicodedata
from functools import cached_property
from typing import Any

import numpy as np

from ..core.arrays import Bools, Ints, Texts, each_distinct
from ..core.table import Table, fold
from ..core.text import tr
from ..formats.ids import id_text
from . import overture
from .road_rules import BY_WIDTH_M, CLASSES, NOT_ROADS, freedom
from .settings import NetworkSettings

_LISTED = re.compile(r"-?\w[\w ./;:-]*")
_PAIR = r'"[^"]*"=>(?:"[^"]*"|null)'
_PACKED = re.compile(f"(?:{_PAIR}(?:, ?{_PAIR})*)?")
# OpenStreetMap's own limit. In an array, every line takes the room of the longest value.
_MOST_LETTERS = 255
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
# A word in a Japanese road class, and what it stands for. The first that is found counts.
_JAPANESE = {
    **dict.fromkeys(("高速", "自動車専用"), "motorway"),
    **dict.fromkeys(("石段", "階段"), "steps"),
    "国道": "trunk",
    "主要地方道": "primary",
    **dict.fromkeys(("県道", "都道", "府道", "道道"), "secondary"),
    **dict.fromkeys(("市道", "区道", "町道", "村道"), "residential"),
    **dict.fromkeys(("農道", "林道", "私道"), "service"),
    **dict.fromkeys(("歩道", "歩行者", "庭園路"), "footway"),
    "自転車": "cycleway",
}


class Tags(dict[str, Texts]):
    """By key, each line's value in lower case: from a field of that name, GDAL's `other_tags` or Overture's rules."""

    def __init__(self, lines: Table, settings: NetworkSettings) -> None:
        super().__init__()
        self.lines, self._settings = lines, settings

    def __missing__(self, key: str) -> Texts:
        plain = key.replace(":", "_")
        names = ["highway", "fclass"] if key == "highway" else [key, plain, plain[:10]]  # a shapefile's are short
        if field := self.lines.find(names):
            self[key] = each_distinct(_tag, self.lines.column(field))
        elif self.lines.find(["other_tags"]):
            (texts, which), start = self._packed, f'"{key}"=>"'
            values = [text.partition(start)[2].partition('"')[0] if start in text else "" for text in texts]
            self[key] = each_distinct(_tag, values)[which]
        elif overture.is_overture(self.lines):
            self[key] = each_distinct(_tag, [own.get(key) for own in self._overture])
        else:
            self[key] = np.full(len(self.lines), "")
        return self[key]

    def of_field(self, field: str) -> Texts:
        return each_distinct(_text, self.lines.column(field))

    @cached_property
    def _packed(self) -> tuple[list[str], Ints]:
        """The distinct texts of `other_tags`, like "oneway"=>"yes","lanes"=>"2", and which of them each line has."""
        texts = self.lines.column("other_tags")
        number = {text: n for n, text in enumerate(dict.fromkeys(texts))}
        return list(map(_pairs, number)), each_distinct(number.__getitem__, texts)

    @cached_property
    def damaged(self) -> Ints:
        """The lines whose `other_tags` cannot be read to their end."""
        if not self.lines.find(["other_tags"]):
            return np.empty(0, dtype=int)
        texts, which = self._packed
        return np.flatnonzero(np.array([not _PACKED.fullmatch(text) for text in texts])[which])

    @cached_property
    def _overture(self) -> list[dict[str, str]]:
        return overture.read_tags(self.lines)

    @cached_property
    def classes(self) -> Texts | None:
        """Each line's road class, or None if the layer tells of none."""
        if self._settings.class_field:
            return each_distinct(lambda word: _users_class(word) or "road", self.of_field(self._settings.class_field))
        kinds = each_distinct(lambda word: _class(word) or word, self["highway"])
        return kinds if np.isin(kinds, list(CLASSES)).any() else self.width_classes

    @cached_property
    def width_classes(self) -> Texts | None:
        """The class that each line's width stands for. An unknown width is an ordinary road's."""
        if not self._settings.width_field:
            return None
        width_m = each_distinct(_width_m, self.of_field(self._settings.width_field))
        if np.isnan(width_m).all():
            problem = tr(
                "Field “{field}” holds no widths. Choose a field of metres, such as 5.5 or “3m-5.5m未満”.",
                field=self._settings.width_field,
            )
            raise self.lines.error(problem)
        kinds = np.array(list(BY_WIDTH_M.values()))[np.searchsorted(list(BY_WIDTH_M), width_m, side="right") - 1]
        return np.where(np.isnan(width_m), "road", kinds)

    def unknown_classes(self) -> list[str]:
        """The values of the user's class field that are read as an ordinary road."""
        if not (field := self._settings.class_field):
            return []
        return [word for word in dict.fromkeys(self.of_field(field).tolist()) if not _users_class(word)]

    @cached_property
    def implied_one_way(self) -> Texts:
        """Other publishers state every direction, or draw one line for both sides of a motorway."""
        is_motorway = self["highway"] == "motorway" if self.lines.find(["highway", "fclass"]) else False
        return np.where(is_motorway | np.isin(self["junction"], ("roundabout", "circular")), "yes", "")

    @property
    def is_raw(self) -> bool:
        """Whether it is a whole OpenStreetMap file, in which rivers, fences and railways lie among the roads."""
        return bool(self.lines.find(["other_tags"]) and self.lines.find(["highway"])) and self.classes is not None

    def is_set(self, key: str) -> Bools:
        return ~np.isin(self[key], ("", "no", "0", "f", "false"))


def _text(value: Any) -> str:
    """Where OSMnx has merged ways, a tag lists their values. The strictest then counts."""
    text = id_text(value).lower()[:_MOST_LETTERS]
    return min(_LISTED.findall(text), key=freedom, default="") if text.startswith("[") else text


def _tag(value: Any) -> str:
    """Some formats store yes and no as true and false."""
    text = _text(unicodedata.normalize("NFKC", id_text(value)))
    return {"true": "yes", "false": "no"}.get(text, text)


def _pairs(value: Any) -> str:
    """Packed tags, which may also be JSON, as "key"=>"value" with no quotation mark inside either."""
    text = id_text(value)
    if text.startswith("{"):
        with contextlib.suppress(ValueError, RecursionError):
            tags = {key: id_text(own) for key, own in json.loads(text).items()}
            text = json.dumps(tags, ensure_ascii=False, separators=(",", "=>"))[1:-1]
    if "\\" in text:
        text = "\\".join(part.replace('\\"', "”") for part in text.split("\\\\"))
    return text.lower()


def _class(word: str) -> str:
    """Geofabrik grades its tracks, and both it and Overture call a road of no known class “unknown”."""
    word = {"unknown": "road"}.get(word, word).partition("_grade")[0]
    return word if word in CLASSES else ""


def _users_class(word: str) -> str:
    if word in NOT_ROADS:
        return word
    return _class(word) or next((kind for part, kind in _JAPANESE.items() if part in word), "")


def _width_m(text: str) -> float:
    """A range counts at its middle, and “under 3 m” as 2.5 m. Registers write 0 or -1 for a width that is not known."""
    if text.startswith("-"):
        return math.nan
    found = [float(part.replace(",", ".")) for part in _NUMBER.findall(fold(text))[:2]]
    if len(found) == 1 and ("未満" in text or "<" in text):
        return max(found[0] - 0.5, 0.1)
    return (sum(found) / len(found) if found else 0) or math.nan
