"""Finding the parameters of nested settings, and filling the settings in."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, TypeVar

from ..core.frozen import dataclass
from .parameters import DECLARATION, Parameter, Takes
from .values import Values

Settings = TypeVar("Settings")
# The names of the fields that lead to a parameter, from the outermost settings in.
Found = tuple[tuple[str, ...], Parameter]


@dataclass(frozen=True)
class _Group:
    kind: type
    found: Sequence[Found]
    when: str


def group(
    kind: type,
    *,
    only: Collection[str] = (),
    without: Collection[str] = (),
    when: str = "",
    **variants: Mapping[str, Any],
) -> Any:
    """Nested settings. Parameters that are not offered keep their defaults, and `variants` change others by name.

    With `when`, the settings are None unless that parameter is given.
    """
    if unknown := {*only, *without, *variants}.difference(names_of(kind)):
        raise KeyError(unknown)
    found = [
        (path, dataclasses.replace(one, **variants[one.name]) if one.name in variants else one)
        for path, one in declared(kind)
        if one.name not in without and (one.name in only or not only)
    ]

    def usual() -> Any:
        return None if when else _build(kind, found, lambda one: one.setting(one.default), lambda name: False)

    return dataclasses.field(default_factory=usual, metadata={DECLARATION: _Group(kind, found, when)})


def variant(**changes: Any) -> Mapping[str, Any]:
    """The attributes in which one tool's `Parameter` differs from the shared one."""
    return changes


def same(name: str, default: float) -> Any:
    """A second use of a number that the tool declares elsewhere."""
    return dataclasses.field(default=default, metadata={DECLARATION: Parameter(name, "", "", Takes.NUMBER, default)})


def declared(kind: type) -> list[Found]:
    """In the order of the fields, except that groups whose class has a higher `RANK` come later."""
    found: list[Found] = []
    for field in dataclasses.fields(kind):
        one = field.metadata.get(DECLARATION)
        if one is not None:
            inner = one.found if isinstance(one, _Group) else [((), one)]
            found += [((field.name, *path), parameter) for path, parameter in inner]
    return sorted(found, key=lambda each: _rank(kind, each[0]))


def _rank(kind: Any, path: Sequence[str]) -> int:
    for name in path[:-1]:
        kind = kind.__dataclass_fields__[name].metadata[DECLARATION].kind
    return getattr(kind, "RANK", 0)


def names_of(kind: type) -> list[str]:
    return [one.name for _, one in declared(kind)]


def bind(kind: type[Settings], values: Values, get: Callable[[Parameter], Any] | None = None) -> Settings:
    """The settings for `values`, unless `get` gives each parameter's."""
    found: Settings = _build(kind, declared(kind), get or (lambda one: one.setting(values[one.name])), values.given)
    return found


def _build(kind: Any, found: Sequence[Found], get: Callable[[Parameter], Any], is_given: Callable[[str], bool]) -> Any:
    arguments = {}
    for name in dict.fromkeys(path[0] for path, _ in found):
        own = [(path[1:], one) for path, one in found if path[0] == name]
        inner = kind.__dataclass_fields__[name].metadata[DECLARATION]
        if not isinstance(inner, _Group):
            arguments[name] = get(own[0][1])
        elif not inner.when or is_given(inner.when):
            arguments[name] = _build(inner.kind, own, get, is_given)
    return kind(**arguments)
