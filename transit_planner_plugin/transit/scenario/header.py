"""A scenario's name, day and settings. They are read before a run, so this imports no NumPy."""

from __future__ import annotations

import contextlib
import json
import sqlite3
from collections.abc import Iterator, Mapping
from dataclasses import field
from pathlib import Path
from typing import Any

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from .layout import ABOUT, FORMAT


@dataclass(frozen=True)
class Header:
    """`settings` are the plain values of the run that made the scenario, by parameter."""

    name: str
    day: str = ""
    settings: Mapping[str, Any] = field(default_factory=dict)

    def rows(self) -> list[tuple[str, str]]:
        settings = json.dumps(self.settings, ensure_ascii=False)
        return [("format", str(FORMAT)), ("name", self.name), ("day", self.day), ("settings", settings)]


def is_feed(path: Path) -> bool:
    """Wherever a scenario is taken, GTFS is too."""
    return path.suffix.lower() in (".zip", ".txt") or path.is_dir()


@contextlib.contextmanager
def opened(path: Path) -> Iterator[sqlite3.Connection]:
    """In one transaction, so that all tables are of one moment. Damage shows as a PlannerError."""
    try:
        path.stat()  # SQLite would make a missing file
        with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("pragma query_only = on; begin")
            yield database
    except (sqlite3.Error, OSError, ValueError, KeyError, TypeError) as error:
        problem = tr(
            "“{file}” is not a scenario, or is damaged ({reason}). Choose the scenario of “Import GTFS timetables” or "
            "“Hubs and bus routes” as it was saved, or a GTFS zip file.",
            file=path.name,
            reason=error,
        )
        raise PlannerError(problem) from error


def read_header(path: Path) -> Header:
    with opened(path) as database:
        about = dict(database.execute(f"select key, value from {ABOUT}"))  # nosec B608
        if int(about["format"]) > FORMAT:
            problem = tr("“{file}” was made by a newer Transit Planner. Update the plugin.", file=path.name)
            raise PlannerError(problem)
        return Header(str(about["name"] or path.stem), str(about["day"] or ""), dict(json.loads(about["settings"])))
