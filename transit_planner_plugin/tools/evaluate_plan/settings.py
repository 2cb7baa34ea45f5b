"""The settings of the tool that values a plan."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..plans.valuing import Valuing


@dataclass(frozen=True)
class Settings:
    valuing: Valuing = field(default_factory=Valuing)
    district_field: str = ""
