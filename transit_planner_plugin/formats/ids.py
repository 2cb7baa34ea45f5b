"""Matching the ids and names in one table to those in another."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..core.arrays import Ints
from ..core.record import Record
from ..core.table import Table, fold
from ..core.text import listing, number, quoted, tr

UNMATCHED = -1
# Exports for Excel write ="01" or '01, so that it keeps the zero.
_NUMERIC = re.compile(r"""(?:="|')?(\d+)(?:[.,](\d*))?"?""", re.ASCII)


def id_text(value: Any) -> str:
    """An id as text: 12 and 12.0 give "12", and a missing id gives ""."""
    if value is None or value != value:
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).strip()


def loose_key(value: Any) -> str:
    """What is left of an id without its spelling: 01101, 1101.0 and １１０１ all give "1101"."""
    return _loose(id_text(value))


@functools.lru_cache(maxsize=4096)
def _loose(spelt: str) -> str:
    text = fold(spelt)
    numeric = _NUMERIC.fullmatch(text)
    if not numeric:
        return text
    return f"{numeric[1].lstrip('0') or 0}.{(numeric[2] or '').rstrip('0')}".rstrip(".")


class IdIndex:
    """The distinct ids of a layer. A look-up tries the exact text, then folded text, then the numeric value."""

    def __init__(self, ids: Sequence[Any], layer: str) -> None:
        self.layer = layer
        self._texts = [id_text(value) for value in ids]
        self._levels: list[dict[str, list[int]]] = [defaultdict(list) for _ in range(3)]
        for position, text in enumerate(self._texts):
            for level, key in zip(self._levels, (text, fold(text), loose_key(text))):
                level[key].append(position)

    def choices(self, value: Any) -> list[int]:
        """The positions that `value` could mean."""
        text = id_text(value)
        if text:
            for level, key in zip(self._levels, (str, fold, loose_key)):
                if found := level.get(key(text)):
                    return found
        return []

    def match(self, table: Table, field: str, record: Record) -> Ints:
        """The position that each row of `table` names, or UNMATCHED. An ambiguous id is an error."""
        values = table.column(field)
        positions: dict[Any, int] = {}
        respelled = []
        for value in dict.fromkeys(values):
            found = self.choices(value)
            if len(found) > 1:
                problem = tr(
                    "“{value}” in field “{field}” could mean any of these in layer “{layer}”: {choices}. "
                    "Spell it exactly as one of them.",
                    value=value,
                    field=field,
                    layer=self.layer,
                    choices=listing(quoted(self._texts[position]) for position in found),
                )
                raise table.error(problem, list(values).index(value))
            positions[value] = found[0] if found else UNMATCHED
            if found and self._texts[found[0]] != id_text(value):
                respelled.append(f"{id_text(value)} → {self._texts[found[0]]}")
        if respelled:
            record.assume(
                tr(
                    "Ids in field “{field}” of “{table}” that were matched to “{layer}” despite another "
                    "spelling: {count} ({examples}).",
                    field=field,
                    table=table.name,
                    layer=self.layer,
                    count=number(len(respelled)),
                    examples=listing(respelled, 3),
                )
            )
        return np.fromiter((positions[value] for value in values), dtype=np.int64, count=len(values))
