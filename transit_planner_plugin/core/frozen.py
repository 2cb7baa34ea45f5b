"""`dataclass` for the modules that QGIS loads at start-up.

The standard one compiles six methods for each frozen class, which is a third of the plugin's start. These classes
share theirs. `fields`, `replace` and `asdict` work on them as on any other.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

__all__ = ["dataclass"]


def _initialiser(kind: Any) -> Callable[..., None]:
    fields = dataclasses.fields(kind)
    defaults = {field.name: field.default for field in fields}
    open_fields = [field for field in fields if field.default is dataclasses.MISSING]
    names, finish = list(defaults), getattr(kind, "__post_init__", None)

    def initialise(self: Any, /, *ordered: Any, **named: Any) -> None:
        given = dict(zip(names, ordered), **named)
        own = vars(self)
        own.update(defaults, **given)
        if len(given) != len(ordered) + len(named) or len(own) != len(names):
            raise TypeError(f"{kind.__name__} takes each of {names} once, and nothing else")
        for field in open_fields:
            if field.name not in given:
                if field.default_factory is dataclasses.MISSING:
                    raise TypeError(f"{kind.__name__} needs {field.name}")
                own[field.name] = field.default_factory()
        if finish:
            finish(self)

    return initialise


def _values(self: Any) -> tuple[Any, ...]:
    return tuple(getattr(self, field.name) for field in dataclasses.fields(self))


def _eq(self: Any, other: object) -> Any:
    return _values(self) == _values(other) if type(other) is type(self) else NotImplemented


def _hash(self: Any) -> int:
    return hash(_values(self))


def _repr(self: Any) -> str:
    named = (f"{field.name}={getattr(self, field.name)!r}" for field in dataclasses.fields(self))
    return f"{type(self).__qualname__}({', '.join(named)})"


def _refuse(self: Any, name: str, value: object = None) -> None:
    raise dataclasses.FrozenInstanceError(f"cannot change {name}")


def _frozen(kind: Any) -> Any:
    kind.__doc__ = kind.__doc__ or kind.__name__  # or else one is made from its signature, slowly
    dataclasses.dataclass(kind, init=False, repr=False, eq=False)
    kind.__init__, kind.__eq__, kind.__hash__, kind.__repr__ = _initialiser(kind), _eq, _hash, _repr
    kind.__setattr__ = kind.__delattr__ = _refuse
    return kind


if TYPE_CHECKING:
    from dataclasses import dataclass
else:

    def dataclass(*, frozen: bool) -> Callable[[type], type]:
        return _frozen if frozen else dataclasses.dataclass
