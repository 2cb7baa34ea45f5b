"""The settings of the tool that compares scenarios."""

from __future__ import annotations

from pathlib import Path

from ...core.frozen import dataclass
from ...declare.binding import group
from ...declare.parameters import files
from ...planning.riders.settings import RiderSettings


@dataclass(frozen=True)
class Settings:
    riders: RiderSettings = group(RiderSettings)
    alternatives: tuple[Path, ...] = files(
        "ALTERNATIVES", "Alternatives", "Scenarios or GTFS zip files. With none, you see today alone."
    )
