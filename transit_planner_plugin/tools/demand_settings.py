"""The settings that describe residents, or any other demand."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class DemandSettings:
    id_field: str = ""
    weight_field: str = ""
