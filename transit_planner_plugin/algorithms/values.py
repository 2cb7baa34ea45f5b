"""The values of an algorithm's parameters, with None or "" for one that is not set."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameters

from ..errors import PlannerError
from ..gis import compat
from ..text import tr


@dataclass(frozen=True)
class Values:
    algorithm: QgsProcessingAlgorithm
    parameters: dict[Any, Any]
    context: QgsProcessingContext

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (compat.is_null(value) or (isinstance(value, (str, list)) and not value))

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) or ""

    def fields(self, name: str) -> tuple[str, ...]:
        return tuple(compat.parameter_as_strings(self.algorithm, self.parameters, name, self.context))

    def paths(self, name: str) -> tuple[Path, ...]:
        """The distinct files of a parameter that takes one or several."""
        if not self.given(name):
            return ()
        names = self.algorithm.parameterAsFileList(self.parameters, name, self.context)
        return tuple(dict.fromkeys(Path(text) for text in names if text))

    def day(self, name: str) -> datetime.date | None:
        value = self.parameters.get(name)
        if not self.given(name) or (hasattr(value, "isNull") and value.isNull()):
            return None
        found = QgsProcessingParameters.parameterAsDate(self.algorithm.parameterDefinition(name), value, self.context)
        if not found.isValid():
            raise PlannerError(tr("“{value}” is not a date. Write it like 2025-04-30.", value=value))
        return found.toPyDate()

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.given(name) else None
