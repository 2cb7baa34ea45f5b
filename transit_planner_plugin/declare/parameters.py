"""Declaring a parameter: each function here makes a field of a frozen dataclass of settings or of input layers.

Labels, help and options are written in English, and translated when they are shown.
"""

from __future__ import annotations

import dataclasses
import enum
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import exact, quoted, tr, translated

if TYPE_CHECKING:
    from ..core.table import Table as Layer
else:  # a table needs NumPy, which is not loaded at start-up
    Layer = Any

DECLARATION = "declaration"
NO_MOST = 1e15


class Takes(enum.Enum):
    LAYER = enum.auto()
    FIELD = enum.auto()
    FIELDS = enum.auto()
    NUMBER = enum.auto()
    INTEGER = enum.auto()
    CHOICE = enum.auto()
    FLAG = enum.auto()
    WORDS = enum.auto()
    FILE = enum.auto()
    FILES = enum.auto()
    DAY = enum.auto()
    LAYERS = enum.auto()
    EXTENT = enum.auto()
    SCENARIO = enum.auto()


class LayerKind(enum.Enum):
    TABLE = enum.auto()
    ANY_GEOMETRY = enum.auto()
    LINES = enum.auto()
    POLYGONS = enum.auto()


PATHS = (Takes.FILE, Takes.FILES, Takes.SCENARIO)
TABLE, ANY_GEOMETRY, LINES, POLYGONS = LayerKind


@dataclass(frozen=True)
class Parameter:
    """`parent` is the layer parameter that a field belongs to. A script gets `default`, and the dialog `proposed`.

    The setting is the value × `scale`, or what `parse` makes of it, or `empty` if there is none. The layers that are
    `first` are read first, so the plane is laid around them. A table that `may_be_drawn` keeps any geometry, and its
    `expected` fields help to find its header. An optional layer that `needs_features` is refused if it is empty.
    """

    name: str
    label: str
    help: str
    takes: Takes
    default: Any = None
    optional: bool = True
    advanced: bool = False
    layer_kind: LayerKind = TABLE
    parent: str = ""
    least: float = 0
    most: float = NO_MOST
    decimals: int = 2
    options: tuple[str, ...] = ()
    proposed: Any = None
    scale: float = 1
    parse: Callable[[Any], Any] | None = None
    empty: Any = None
    first: bool = False
    needs_features: bool = False
    may_be_drawn: bool = False
    expected: tuple[str, ...] = ()

    def setting(self, value: Any) -> Any:
        """What the tool gets for one of `Values`."""
        if self.takes is Takes.WORDS:
            value = (value or "").strip()
        if value is None or value in ("", ()):
            return self.empty
        if self.takes in (Takes.NUMBER, Takes.INTEGER) and not self.least <= value <= self.most:
            limits = {"least": exact(self.least), "most": exact(self.most), "value": exact(value)}
            name = quoted(translated(self.label))
            raise PlannerError(tr("{name} must be a number from {least} to {most}, not {value}.", name=name, **limits))
        if self.parse:
            return self.parse(value)
        return float(value) * self.scale if self.takes is Takes.NUMBER else value


def _declare(*described: Any, **more: Any) -> Any:
    parameter = Parameter(*described, **more)
    return dataclasses.field(default=parameter.setting(parameter.default), metadata={DECLARATION: parameter})


def layer(name: str, label: str, text: str, kind: LayerKind, **more: Any) -> Any:
    return _declare(name, label, text, Takes.LAYER, layer_kind=kind, **more)


def field(name: str, label: str, text: str, parent: str, *, several: bool = False, **more: Any) -> Any:
    """A field of any type, since a CSV file holds its numbers as text."""
    if several:
        return _declare(name, label, text, Takes.FIELDS, parent=parent, empty=(), parse=_chosen, **more)
    return _declare(name, label, text, Takes.FIELD, parent=parent, empty="", **more)


def number(name: str, label: str, text: str, default: float | None = None, **more: Any) -> Any:
    """With no default it is optional."""
    return _declare(name, label, text, Takes.NUMBER, default, default is None, **more)


def integer(name: str, label: str, text: str, default: int | None = None, most: float = 2**31 - 1, **more: Any) -> Any:
    return _declare(name, label, text, Takes.INTEGER, default, default is None, most=most, **more)


def choice(name: str, label: str, text: str, options: Sequence[str], default: int, **more: Any) -> Any:
    """The setting has the type of `default`: an IntEnum, or a bool for two options."""
    more = {"parse": type(default), **more}
    return _declare(name, label, text, Takes.CHOICE, int(default), False, options=tuple(options), **more)


def flag(name: str, label: str, text: str, *, default: bool = False) -> Any:
    return _declare(name, label, text, Takes.FLAG, default, False)


def words(name: str, label: str, text: str, default: str | None = None, **more: Any) -> Any:
    return _declare(name, label, text, Takes.WORDS, default, **(more or {"empty": ""}))


def table_file(name: str, label: str, text: str) -> Any:
    """A file that the plugin reads itself, since it may not open as a layer."""
    return _declare(name, label, text, Takes.FILE, optional=False, parse=lambda paths: Path(paths[0]))


def files(name: str, label: str, text: str, **more: Any) -> Any:
    return _declare(name, label, text, Takes.FILES, empty=(), parse=_paths, **more)


def scenario(name: str, label: str, text: str) -> Any:
    """A file, which the user may also pick by any of its layers."""
    return _declare(name, label, text, Takes.SCENARIO, parse=lambda paths: Path(paths[0]))


def day(name: str, label: str, text: str) -> Any:
    return _declare(name, label, text, Takes.DAY, parse=_day)


def other(name: str, label: str, text: str, takes: Takes) -> Any:
    return _declare(name, label, text, takes)


def _chosen(names: Sequence[str]) -> tuple[str, ...]:
    return tuple(filter(None, names))


def _paths(names: Sequence[str]) -> tuple[Path, ...]:
    return tuple(dict.fromkeys(map(Path, _chosen(names))))


def _day(value: Any) -> Any:
    if isinstance(value, str):
        raise PlannerError(tr("“{value}” is not a date. Write it like 2025-04-30.", value=value))
    return value
