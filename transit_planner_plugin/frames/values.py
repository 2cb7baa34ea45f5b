"""A script's arguments as plain values, checked as Processing would check them."""

from __future__ import annotations

import datetime
import numbers
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas

from ..core.errors import PlannerError
from ..core.text import exact, tr
from ..declare.parameters import PATHS, Parameter, Takes
from ..declare.values import Values


def read_values(declared: Sequence[Parameter], arguments: Mapping[str, Any]) -> Values:
    return Values({one.name: _plain(one, arguments.get(one.name)) for one in declared})


def listed(value: Any) -> list[Any]:
    """One value or several. A path, a file's bytes and a data frame are one each."""
    is_one = isinstance(value, (str, bytes, pandas.DataFrame)) or not isinstance(value, Iterable)
    return [value] if is_one else list(value)


def _plain(declared: Parameter, value: Any) -> Any:
    takes, name = declared.takes, declared.name.lower()
    if value is None:
        if declared.default is None and not declared.optional:
            raise PlannerError(tr("Give a value for {name}.", name=name))
        return declared.default
    if takes is Takes.LAYER:
        return True
    if takes in (Takes.FIELDS, *PATHS):
        items = listed(value)
        if takes in PATHS and not all(isinstance(own, (str, os.PathLike)) for own in items):
            raise PlannerError(tr("Give the path of a file for {name}.", name=name))
        return tuple(map(str, items))
    if takes is Takes.DAY:
        try:
            return datetime.date.fromisoformat(str(value)[:10])
        except ValueError:
            return str(value)
    if takes is Takes.FLAG:
        if value not in (False, True):
            raise PlannerError(tr("{name} must be True or False, not {value}.", name=name, value=repr(value)))
        return bool(value)
    return str(value) if takes in (Takes.FIELD, Takes.WORDS) else _number(declared, value)


def _number(declared: Parameter, value: Any) -> float:
    is_whole = declared.takes is not Takes.NUMBER
    least, most = declared.least, len(declared.options) - 1 if declared.options else declared.most
    given: Any = value if isinstance(value, numbers.Real) else float("nan")
    if least <= given <= most and not (is_whole and given % 1):
        return int(given) if is_whole else float(given)
    said = {"name": declared.name.lower(), "least": exact(least), "most": exact(most), "value": repr(value)}
    if is_whole:
        raise PlannerError(tr("{name} must be a whole number from {least} to {most}, not {value}.", **said))
    raise PlannerError(tr("{name} must be a number from {least} to {most}, not {value}.", **said))
