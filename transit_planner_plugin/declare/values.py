"""The values of an algorithm's parameters."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.frozen import dataclass


@dataclass(frozen=True)
class Values:
    """Plain values by parameter, with defaults filled in: None for one that is not set, and True for a layer.

    A name that the algorithm does not have raises KeyError.
    """

    plain: Mapping[str, Any]

    def __contains__(self, name: str) -> bool:
        return name in self.plain

    def __getitem__(self, name: str) -> Any:
        return self.plain[name]

    def given(self, name: str) -> bool:
        return self.plain[name] not in (None, "", ())

    def names(self, name: str) -> tuple[str, ...]:
        """The distinct fields or files of a parameter that takes one or several."""
        value = self.plain[name] or ()
        return tuple(dict.fromkeys(filter(None, [value] if isinstance(value, str) else value)))

    def paths(self, name: str) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(map(Path, self.names(name))))
