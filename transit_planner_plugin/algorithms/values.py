"""The values of an algorithm's parameters, with None or "" for one that is not set."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ..gis import compat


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
