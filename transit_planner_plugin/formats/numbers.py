"""Numbers as people type them: 1,200, full-width digits, 12,5, and marks for a missing value."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

import numpy as np

from ..core.arrays import Floats
from ..core.record import Record
from ..core.table import Table
from ..core.text import exact, number, tr

_MOST_COUNT = 1e30
_EMPTY = frozenset({"", "-", "--", "‐", "–", "—", "―", "ー", "...", "・", "na", "n/a", "#n/a", "null", "none", "nan"})
_SUPPRESSED = frozenset({"*", "**", "***", "x"})
_UNITS = re.compile(r"^[¥$€£\\]|[¥$€£円人]$")
_PLAIN = re.compile(r"[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?", re.ASCII)
_COMMA_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", re.ASCII)
_POINT_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?", re.ASCII)
_DECIMAL_COMMA = re.compile(r"[+-]?\d+,\d+(e[+-]?\d+)?", re.ASCII)
_SPACE_GROUPS = re.compile(r"[+-]?\d{1,3}([ '’]\d{3})+([.,]\d*)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)


def _clean(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).strip().casefold().replace("−", "-")
    text = _UNITS.sub("", text).strip()
    if text[:1] in ("▲", "△"):  # Japanese accounts' minus sign
        text = "-" + text[1:]
    return re.sub("[ '’]", "", text) if _SPACE_GROUPS.fullmatch(text) else text


def _parse(text: str, decimal_mark: str = ".") -> float | None:
    """`decimal_mark` settles the forms that can be read both ways, such as 1,200 and 1.200."""
    if _EITHER.fullmatch(text):
        return float(text.replace(decimal_mark, "#").replace(",", "").replace(".", "").replace("#", "."))
    if _PLAIN.fullmatch(text) or _COMMA_GROUPS.fullmatch(text):
        return float(text.replace(",", ""))
    if _DECIMAL_COMMA.fullmatch(text) or _POINT_GROUPS.fullmatch(text):
        return float(text.replace(".", "").replace(",", "."))
    return None


def to_number(value: Any) -> float | None:
    """One value as a finite number, or None if it is not one."""
    if isinstance(value, str):
        value = _parse(_clean(value))
    if isinstance(value, (int, float, np.number)) and math.isfinite(value):
        return float(value)
    return None


def _grouped_by_points(table: Table) -> list[str]:
    """Values such as 1.234.567 or 1.234,5 in the table's columns of numbers, which show how it writes thousands."""
    found = []
    for values in table.columns.values():
        texts = [_clean(value) for value in values[:2000] if isinstance(value, str)]
        if all(text in _EMPTY or _parse(text) is not None for text in texts):
            found += [text for text in texts if _POINT_GROUPS.fullmatch(text) and not _EITHER.fullmatch(text)]
    return found


def _has_decimal_points(table: Table) -> bool:
    """Whether the table has a number such as 12.5, whose point cannot group thousands."""
    texts = (_clean(value) for values in table.columns.values() for value in values[:2000] if isinstance(value, str))
    return any("." in text and _PLAIN.fullmatch(text) and not _EITHER.fullmatch(text) for text in texts)


def _decimal_mark(texts: Iterable[str], table: Table, field: str, record: Record) -> str:
    """The column's decimal mark, judged by the values that can be read only one way."""
    texts = list(texts)
    doubtful, clear = [], []
    for text in texts:
        if _EITHER.fullmatch(text):
            doubtful.append(text)
        elif _DECIMAL_COMMA.fullmatch(text) or _POINT_GROUPS.fullmatch(text):
            clear.append(text)
    if doubtful and not clear and all("." not in text or _EITHER.fullmatch(text) for text in texts):
        clear = _grouped_by_points(table) if any("." in text for text in doubtful) else []
    # Among whole numbers, 1.200 may well be twelve hundred.
    pointed = [text for text in doubtful if "." in text]
    only_pointed = 0 < len(pointed) == sum("." in text for text in texts)
    among_whole = only_pointed and any(map(str.isdecimal, texts))
    may_group = table.decimal_comma and among_whole and not _has_decimal_points(table)
    if not doubtful or not (clear or among_whole):
        return "."
    # Whatever wrote 12,5 drops trailing zeros, so its 1,200 is not 1.2.
    decimals = [len(text.partition(",")[2]) for text in clear if "," in text]
    padded = [text for text in doubtful if "," in text and text.endswith("0")]
    if clear:
        mark = "." if padded and min(decimals, default=3) < 3 else ","
        example = (padded or doubtful)[0]
    else:
        mark = "," if may_group else "."
        example = pointed[0]
    record.warn(
        tr(
            "Layer “{layer}”, field “{field}”: {example} was read as {value}, judging by the other values. "
            "If that is wrong, save the numbers without thousands separators.",
            layer=table.name,
            field=field,
            example=example,
            value=exact(_parse(example, mark) or 0),
        )
    )
    return mark


def read_amounts(table: Table, field: str, record: Record) -> Floats:
    """A column of numbers that cannot be negative, with NaN where the value is empty or suppressed."""
    values = table.column(field)
    cleaned = {value: _clean(value) for value in dict.fromkeys(v for v in values if isinstance(v, str))}
    mark = _decimal_mark(cleaned.values(), table, field, record)
    parsed = {
        value: math.nan if text in _EMPTY or text in _SUPPRESSED else _parse(text, mark)
        for value, text in cleaned.items()
    }
    amounts = np.empty(len(values))
    for row, value in enumerate(values):
        amount = parsed[value] if isinstance(value, str) else math.nan if value is None else value
        if not isinstance(amount, (int, float, np.number)) or math.isinf(amount):
            problem = tr(
                "“{value}” in field “{field}” is not a number. Correct it, or choose another field.",
                value=value,
                field=field,
            )
            raise table.error(problem, row)
        if amount < 0:
            problem = tr("{value} in field “{field}” is negative. Enter 0 or more.", value=value, field=field)
            raise table.error(problem, row)
        amounts[row] = amount
    hidden = {value for value, text in cleaned.items() if text in _SUPPRESSED}
    if hidden:
        record.warn(
            tr(
                "Layer “{layer}”, field “{field}”: suppressed values (such as *) are treated as empty: {count}.",
                layer=table.name,
                field=field,
                count=number(sum(isinstance(value, str) and value in hidden for value in values)),
            )
        )
    return amounts


def read_weights(table: Table, field: str, record: Record) -> Floats:
    """Amounts of which at least one is more than 0."""
    weights = read_amounts(table, field, record)
    if not (weights > 0).any():
        raise table.error(tr("Every value in field “{field}” is 0 or empty. Choose another field.", field=field))
    return weights


def read_counts(table: Table, field: str, record: Record) -> Floats:
    """Like `read_amounts`, for trips or people. These are added up, which a no-data value such as 1e308 overflows."""
    amounts = read_amounts(table, field, record)
    if (huge := np.nan_to_num(amounts) > _MOST_COUNT).any():
        row = int(huge.argmax())
        problem = tr(
            "{value} in field “{field}” is too large to be a count. Correct it, or empty it.",
            value=f"{amounts[row]:g}",
            field=field,
        )
        raise table.error(problem, row)
    return amounts


def read_required_amounts(table: Table, field: str, record: Record, needed: Iterable[int]) -> Floats:
    """Like `read_amounts`, but an empty value in one of the `needed` rows is an error."""
    amounts = read_amounts(table, field, record)
    for row in needed:
        if math.isnan(amounts[row]):
            raise table.error(tr("Field “{field}” is empty. Enter a number.", field=field), row)
    return amounts
