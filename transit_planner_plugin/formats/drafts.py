"""Writing several files all or nothing.

Each is drafted in a folder beside its destination, and all are put in place together. An existing GeoPackage is
never moved or opened as a plain file, since QGIS may have it open: SQLite copies it, and overwrites it whole.
"""

from __future__ import annotations

import contextlib
import errno
import os
import shutil
import sqlite3
import tempfile
import uuid
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ..core.errors import PlannerError
from ..core.monitor import Clock, Monitor
from ..core.text import tr
from .file_sets import DATABASES, Location, files_of

_PATIENCE_S = 3.0
_PAGES_PER_STEP = 5000
_BUSY = (5, 6)  # SQLITE_BUSY and SQLITE_LOCKED
_SPARE_BYTES = 8192


def cannot_write(title: str, where: object, reason: object = "") -> PlannerError:
    return PlannerError(
        tr(
            "“{title}” cannot be written to {path}. Choose a folder that you may write to and that has room, and close "
            "the file in other programs. {reason}",
            title=title,
            path=where,
            reason=reason,
        ).strip()
    )


@contextlib.contextmanager
def writing(title: str, path: Path) -> Iterator[None]:
    """Turn the ways in which writing a file fails into a message."""
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        raise cannot_write(title, path, getattr(error, "strerror", None) or error) from error


@contextlib.contextmanager
def scratch_folder() -> Iterator[str]:
    folder = tempfile.mkdtemp(prefix="transit_planner_")
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)  # on Windows a virus scanner may still hold a file


def check_writable(title: str, path: Path) -> None:
    """Raise PlannerError if the file is locked or its folder is closed. `os.access` sees neither on Windows."""
    folder = next((parent for parent in path.parents if os.path.exists(parent)), path.parent)
    with writing(title, path):
        if path.is_dir() and path not in files_of(path):
            raise OSError(errno.EISDIR, os.strerror(errno.EISDIR))
        _new_folder(folder).rmdir()
        for file in files_of(path):
            if _is_database(file):
                with contextlib.closing(_connect(file)) as database:
                    database.execute("begin immediate")
                if not os.access(file, os.W_OK):
                    raise OSError(errno.EACCES, os.strerror(errno.EACCES))
            elif file.is_file():
                file.open("r+b").close()


@dataclass
class _Draft:
    """`folder` holds the new files in new/, and the earlier ones in old/ while they are being replaced."""

    title: str
    destination: Path
    folder: Path
    # Open while an existing database is drafted, to notice if somebody else changes it.
    database: sqlite3.Connection | None = None
    version: int | None = None
    obsolete: list[Path] = field(default_factory=list)

    @property
    def path(self) -> Path:
        return self.folder / "new" / self.destination.name


class Drafts(contextlib.AbstractContextManager["Drafts"]):
    """Unless `commit` returns, leaving the block leaves every destination as it was."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self._drafts: list[_Draft] = []
        self._made_folders: list[Path] = []
        self._is_settled = False

    def __exit__(self, *error: object) -> None:
        for draft in self._drafts:
            if draft.database is not None:
                draft.database.close()
            shutil.rmtree(draft.folder, ignore_errors=True)
        for folder in reversed(self._made_folders):
            with contextlib.suppress(OSError):  # it holds the results
                folder.rmdir()

    def begin(self, title: str, destination: Path, *, from_existing: bool = False) -> Path:
        """Where to write in place of `destination`. Tables of one GeoPackage share a draft.

        A draft `from_existing` starts as a copy, for appending or for adding a table.
        """
        for draft in self._drafts:
            if Location(draft.destination).shares_file(Location(destination)):
                return draft.path
        with writing(title, destination):
            for folder in reversed(destination.parents):
                if not os.path.exists(folder):
                    folder.mkdir()
                    self._made_folders.append(folder)
            draft = _Draft(title, destination, _new_folder(destination.parent))
            self._drafts.append(draft)
            draft.path.parent.mkdir()
            (draft.folder / "old").mkdir()
            if _is_database(destination):
                draft.database = _connect(destination)
                if from_existing:
                    draft.version = _version(draft.database)
                    with contextlib.closing(_connect(draft.path)) as copy:
                        _copy_database(draft.database, copy, self._monitor)
            else:
                draft.obsolete = files_of(destination)
                for file in draft.obsolete if from_existing else ():
                    (shutil.copytree if file.is_dir() else shutil.copyfile)(file, draft.path.with_name(file.name))
        return draft.path

    def write(self, title: str, destination: Path, content: bytes) -> Path:
        path = self.begin(title, destination)
        with writing(title, destination):
            path.write_bytes(content)
        return path

    def settle(self) -> None:
        """Check every draft, and see it on the disk. This is the last chance to cancel."""
        self._drafts.sort(key=lambda draft: draft.database is not None)  # undoing a database costs a copy
        for draft in self._drafts:
            with writing(draft.title, draft.destination):
                _settle(draft, self._monitor, may_be_undone=draft is not self._drafts[-1])
        self._monitor.check()
        self._is_settled = True

    def commit(self) -> None:
        if not self._is_settled:
            self.settle()
        drafts = self._drafts
        try:
            with contextlib.ExitStack() as undo:
                for draft in drafts:
                    with writing(draft.title, draft.destination):
                        (_replace_files if draft.database is None else _replace_database)(draft, undo)
                undo.pop_all()
        except (OSError, sqlite3.Error) as error:  # undoing failed too, so the earlier files must not be cleared away
            kept = [draft for draft in drafts if any((draft.folder / "old").iterdir())]
            self._drafts = [draft for draft in drafts if draft not in kept]
            problem = tr(
                "The results could not be saved, nor the earlier files put back. Those are now in: {folders}",
                folders=", ".join(str(draft.folder / "old") for draft in kept),
            )
            raise PlannerError(problem) from error


def _new_folder(parent: Path) -> Path:
    """Not by `tempfile`: on Windows, files from its folders stay closed to the user's colleagues."""
    folder = parent / f"~draft{uuid.uuid4().hex[:8]}"
    folder.mkdir()
    return folder


def _connect(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=_PATIENCE_S, isolation_level=None)


def _is_database(path: Path) -> bool:
    """A damaged one counts as a plain file, so that it can be replaced."""
    if path.suffix.lower() not in DATABASES or not path.is_file():
        return False
    try:
        with contextlib.closing(_connect(path)) as database:
            return bool(database.execute("select count(*) from sqlite_master").fetchone()[0])
    except sqlite3.OperationalError:  # locked
        raise
    except sqlite3.DatabaseError:
        return False


def _version(database: sqlite3.Connection) -> int:
    return int(database.execute("pragma data_version").fetchone()[0])


def _copy_database(source: sqlite3.Connection, target: sqlite3.Connection, monitor: Monitor) -> None:
    """In one transaction. Python would wait for ever on a locked database."""
    patience = Clock(_PATIENCE_S)

    def watch(status: int, remaining: int, total: int) -> None:
        nonlocal patience
        monitor.check()
        if status not in _BUSY:
            patience = Clock(_PATIENCE_S)
        elif patience.expired:
            raise sqlite3.OperationalError("database is locked")

    source.backup(target, pages=_PAGES_PER_STEP, progress=watch)


def _settle(draft: _Draft, monitor: Monitor, *, may_be_undone: bool) -> None:
    if draft.destination.suffix.lower() in DATABASES:
        with contextlib.closing(_connect(draft.path)) as database:
            database.execute("pragma wal_checkpoint(truncate)")
            if (verdict := database.execute("pragma quick_check(1)").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(verdict)
            if draft.database is not None:
                _match_pages(database, draft.database)
    if draft.database is not None and may_be_undone:
        with contextlib.closing(_connect(draft.folder / "old" / draft.path.name)) as copy:
            _copy_database(draft.database, copy, monitor)
    monitor.check()
    # Some of GDAL's formats say nothing when the disk fills, but then it has no room for this either.
    (spare := draft.folder / "spare").write_bytes(bytes(_SPARE_BYTES))
    for file in (spare, *filter(Path.is_file, draft.path.parent.rglob("*"))):
        with file.open("r+b") as opened:
            os.fsync(opened.fileno())
    spare.unlink()


def _match_pages(new: sqlite3.Connection, old: sqlite3.Connection) -> None:
    """A database that QGIS is editing takes only a copy with its own page size."""
    size = int(old.execute("pragma page_size").fetchone()[0])
    if new.execute("pragma page_size").fetchone()[0] != size:
        new.executescript(f"pragma journal_mode = delete; pragma page_size = {size}; vacuum")


def _new_files(draft: _Draft) -> list[Path]:
    return sorted(file for file in draft.path.parent.iterdir() if not file.name.endswith(("-wal", "-shm", "-journal")))


def _replace_database(draft: _Draft, undo: contextlib.ExitStack) -> None:
    def overwrite(source: Path) -> None:
        with (
            contextlib.closing(_connect(source)) as database,
            contextlib.closing(_connect(draft.destination)) as target,
        ):
            _copy_database(database, target, Monitor())

    if draft.database is not None and draft.version not in (None, _version(draft.database)):
        raise sqlite3.OperationalError(tr("It was changed by something else while the results were written."))
    overwrite(draft.path)
    undo.callback(overwrite, draft.folder / "old" / draft.path.name)


def _replace_files(draft: _Draft, undo: contextlib.ExitStack) -> None:
    new = {draft.destination.with_name(file.name): file for file in _new_files(draft)}
    for place in dict.fromkeys([*draft.obsolete, *new]):
        if os.path.lexists(place):
            earlier = draft.folder / "old" / place.name
            _move(place, earlier)
            undo.callback(_move, earlier, place)
            if earlier.is_dir():
                undo.callback(_remove, place)
            elif place in new:
                with contextlib.suppress(OSError):  # some network drives have no modes
                    shutil.copymode(earlier, new[place])
            else:
                place.unlink(missing_ok=True)
        else:
            undo.callback(_remove, place)
    for place, file in new.items():
        _move(file, place)


def _remove(path: Path) -> None:
    if path.is_dir():
        shutil.rmtree(path)
    path.unlink(missing_ok=True)


def _move(source: Path, target: Path) -> None:
    """On Windows, a file that QGIS or a virus scanner has open cannot be renamed, but it can be read and written."""
    try:
        os.replace(source, target)
    except PermissionError:
        shutil.copyfile(source, target)
