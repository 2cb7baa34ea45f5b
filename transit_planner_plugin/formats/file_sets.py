"""Which files make up a data set, and whether two data sets share any."""

from __future__ import annotations

import os
from pathlib import Path

from ..core.frozen import dataclass

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qix", ".sbn", ".sbx", ".qpj")
_COMPANIONS = {
    ".shp": _SHAPEFILE,
    ".dbf": _SHAPEFILE,
    ".csv": (".csv", ".csvt"),
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".mif": (".mif", ".mid"),
    ".gml": (".gml", ".xsd", ".gfs"),
}
DATABASES = (".gpkg", ".sqlite", ".sqlite3", ".db", ".spatialite")
_FOLDERS = (".gdb",)


def suffixes_of(path: Path) -> tuple[str, ...]:
    """In lower case, the suffixes of the files that belong to a data set."""
    return _COMPANIONS.get(path.suffix.lower(), (path.suffix.lower(),))


def namesakes(path: Path) -> list[Path]:
    """The files beside `path` that have its name with any suffix, itself included."""
    if not path.parent.is_dir():
        return []
    stem = os.path.normcase(path.stem)
    return sorted(file for file in path.parent.iterdir() if os.path.normcase(file.stem) == stem and file.is_file())


def files_of(path: Path) -> list[Path]:
    """The files of a data set that exist, or its folder."""
    if path.suffix.lower() in _FOLDERS and path.is_dir():
        return [path]
    return [file for file in namesakes(path) if file.suffix.lower() in suffixes_of(path)]


@dataclass(frozen=True)
class Location:
    """A data set, and the table in it; `table` is empty for the whole file. `path` is absolute and has no links."""

    path: Path
    table: str = ""

    @classmethod
    def at(cls, path: str | Path, table: str = "") -> Location:
        return cls(Path(os.path.realpath(path)), table)

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    def shares_name(self, other: Location) -> bool:
        """Whether the two differ at most by their suffixes."""
        return len({os.path.normcase(place.path.parent / place.path.stem) for place in (self, other)}) == 1

    def shares_file(self, other: Location) -> bool:
        if self.shares_name(other) and not set(suffixes_of(self.path)).isdisjoint(suffixes_of(other.path)):
            return True
        return os.path.exists(self.path) and os.path.exists(other.path) and self.path.samefile(other.path)

    def overlaps(self, other: Location) -> bool:
        """Whether writing one would harm the other."""
        tables = {self.table.casefold(), other.table.casefold()}
        return self.shares_file(other) and ("" in tables or len(tables) == 1 or self.suffix not in DATABASES)
