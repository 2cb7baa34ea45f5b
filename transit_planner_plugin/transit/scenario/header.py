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
from .layout import ABOUT, FORMAT, SCENARIO_FILE


@dataclass(frozen=True)
class Header:
    """`settings` are the plain values of the run that made the scenario, by parameter.

    A scenario that the user did not name goes by its file, and by `name` only while that is a temporary one.
    """

    name: str
    day: str = ""
    settings: Mapping[str, Any] = field(default_factory=dict)
    checksum: str = ""
    is_named: bool = True

    def rows(self) -> list[tuple[str, str]]:
        names = [("name", self.name)] if self.is_named else [("name", ""), ("temporary_name", self.name)]
        settings = json.dumps(self.settings, ensure_ascii=False)
        return [("format", str(FORMAT)), *names, ("day", self.day), ("settings", settings), ("checksum", self.checksum)]


def is_temporary(path: Path) -> bool:
    """Processing names a temporary file after its output, and so does `frames`."""
    return path.stem == SCENARIO_FILE.name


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
    except (sqlite3.Error, OSError, ValueError, LookupError, TypeError, OverflowError, RecursionError) as error:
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
        name = about["name"] or (is_temporary(path) and about.get("temporary_name")) or path.stem
        settings = dict(json.loads(about["settings"]))
        return Header(str(name), str(about["day"] or ""), settings, about.get("checksum") or "", bool(about["name"]))
