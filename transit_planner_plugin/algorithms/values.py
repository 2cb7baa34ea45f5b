"""The values of an algorithm's parameters."""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import PlannerError
from ..text import tr


@dataclass(frozen=True)
class Values:
    """Plain values by parameter, with defaults filled in: None for one that is not set, and True for a layer."""

    plain: Mapping[str, Any]

    def has(self, name: str) -> bool:
        """Whether the algorithm has such a parameter."""
        return name in self.plain

    def given(self, name: str) -> bool:
        return self.plain.get(name) not in (None, "", ())

    def text(self, name: str) -> str:
        return self.plain.get(name) or ""

    def fields(self, name: str) -> tuple[str, ...]:
        return tuple(field for field in self.plain.get(name) or () if field)

    def paths(self, name: str) -> tuple[Path, ...]:
        """The distinct files of a parameter that takes one or several."""
        return tuple(dict.fromkeys(map(Path, self.fields(name))))

    def day(self, name: str) -> datetime.date | None:
        value = self.plain.get(name)
        if isinstance(value, str):
            raise PlannerError(tr("“{value}” is not a date. Write it like 2025-04-30.", value=value))
        return value

    def flag(self, name: str) -> bool:
        return bool(self.plain.get(name))

    def choice(self, name: str) -> int:
        return self.integer(name)

    def number(self, name: str) -> float:
        return float(self.plain.get(name) or 0)

    def integer(self, name: str) -> int:
        return int(self.plain.get(name) or 0)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.given(name) else None
