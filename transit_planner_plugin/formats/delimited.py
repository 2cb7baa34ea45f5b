"""CSV files as offices save them: any common encoding and separator, titles above the header, empty rows."""

from __future__ import annotations

import csv
import gzip
import io
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from ..core.errors import PlannerError
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.table import Table, fold
from ..core.text import number, tr
from .archives import members, open_archive, reading
from .encodings import decode, not_text
from .formulas import unguarded
from .numbers import to_number
from .suffixes import TEXT_TABLES

# The rows of a file or sheet that are not empty, as text.
Cells = list[tuple[str, ...]]

MAX_BYTES = 300_000_000
_SEPARATORS = ",\t;|"
_SAMPLE_ROWS = 200
_BINARY = re.compile("[\x01-\x08]")


class SemicolonCells(Cells):
    """Spreadsheets separate cells by semicolons where a comma is the decimal mark."""


def _rows(text: str, separator: str) -> Iterator[list[str]]:
    for cells in csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True):
        yield [cell.strip() for cell in cells]


def find_separator(text: str) -> str:
    """The separator that cuts the most of the first rows into one and the same number of cells."""
    if declared := re.match(r'"?sep=([^"\r\n])', text):
        return declared[1]

    def agreement(separator: str) -> tuple[int, int]:
        widths = Counter(len(cells) for cells in islice(_rows(text[:60_000], separator), _SAMPLE_ROWS) if any(cells))
        return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))

    return max(_SEPARATORS, key=agreement)


def _header_row(rows: Cells, wanted: Sequence[str]) -> int:
    """The row that names most of the `wanted` fields, else the first that is as full as the data below it."""
    names = {fold(name) for name in wanted}
    hits = [len(names & {fold(cell) for cell in cells}) for cells in rows]
    filled = [sum(map(bool, cells)) for cells in rows]
    usual = max(Counter(filled).items(), key=lambda item: item[::-1])[0]
    full = [row for row, count in enumerate(filled) if count >= usual]
    named = max(range(len(rows)), key=lambda row: hits[row] * (filled[row] >= min(usual, 2)))
    return named if hits[named] and filled[named] >= min(usual, 2) else full[0]


def read_csv(
    path: Path, name: str, record: Record, monitor: Monitor, wanted: Sequence[str] = (), encoding: str = ""
) -> Table:
    """Read every value as text. Feature ids count the rows below the header.

    `wanted` are field names that the caller expects; they help to find the header.
    """
    return table_of(read_cells(path, name, record, monitor, encoding), name, record, monitor, wanted)


def check_size(size: int, name: str) -> None:
    if size > MAX_BYTES:
        raise PlannerError(
            tr(
                "Layer “{layer}”: the file is larger than {size} MB. Add up or filter its rows first.",
                layer=name,
                size=number(MAX_BYTES / 1e6),
            )
        )


def read_cells(path: Path, name: str, record: Record, monitor: Monitor, encoding: str = "") -> Cells:
    """The rows of a text file, which may be compressed, or the one text file in a zip, as e-Stat hands them out."""
    return split(decode(_content(path, name), name, record, encoding), name, monitor)


def _content(path: Path, name: str) -> bytes:
    with reading(path):
        check_size(path.stat().st_size, name)
        if path.suffix.lower() == ".gz":
            with gzip.open(path) as file:
                data = file.read(MAX_BYTES + 1)
            check_size(len(data), name)
            return data
        if path.suffix.lower() != ".zip":
            return path.read_bytes()
        with open_archive(path) as archive:
            tables = [item for item in members(archive) if item.filename.lower().endswith(TEXT_TABLES)]
            if len(tables) != 1:
                raise PlannerError(
                    tr("“{file}” does not hold exactly one text table. Unzip it and choose the table.", file=path.name)
                )
            check_size(tables[0].file_size, name)
            return archive.read(tables[0])


def split(text: str, name: str, monitor: Monitor) -> Cells:
    if _BINARY.search(text, 0, 2000):
        raise not_text(name)
    text = text.rstrip("\x1a")
    separator, has_guards = find_separator(text), "'" in text
    rows: Cells = SemicolonCells() if separator == ";" else []
    try:
        for cells in _rows(text, separator):
            if any(cells):
                rows.append(tuple(unguarded(cell, ".csv") for cell in cells) if has_guards else tuple(cells))
            if len(rows) % 10_000 == 0:
                monitor.check()
    except csv.Error as error:
        raise _unreadable(name, len(rows)) from error
    last = rows[-1][-1] if rows else ""
    # A quotation mark that is never closed makes one cell of the rest of the file.
    if "\n" in last and text.count('"') % 2:
        raise _unreadable(name, len(rows) - 1)
    return rows


def _unreadable(name: str, row: int) -> PlannerError:
    return PlannerError(
        tr(
            "Layer “{layer}”: the file cannot be read after row {row}. Look there for an unclosed quotation mark.",
            layer=name,
            row=number(row),
        )
    )


def table_of(rows: Cells, name: str, record: Record, monitor: Monitor, wanted: Sequence[str] = ()) -> Table:
    """The table below the header, wherever that is."""
    if not rows:
        raise Table(name, {}).error(tr("It has no rows. The file or sheet is empty."))
    top = _header_row(rows[:_SAMPLE_ROWS], wanted)
    if top:
        record.assume(tr("Rows above the header of “{layer}” were skipped: {count}.", layer=name, count=top))
    header, body = rows[top], rows[top + 1 :]
    if all(to_number(cell) is not None for cell in header if cell):
        header, body = ("",) * len(header), rows[top:]
    body = [cells for cells in body if cells != header]
    columns: dict[str, list[str | None]] = {}
    for position, title in enumerate(header):
        monitor.check()
        unique = title if title and title not in columns else f"field_{position + 1}"
        while unique in columns:
            unique += "_"
        columns[unique] = [(cells[position] or None) if position < len(cells) else None for cells in body]
    table = Table(name, columns, decimal_comma=isinstance(rows, SemicolonCells))
    for row, values in enumerate(body):
        if len(values) > len(header) and any(values[len(header) :]):
            problem = tr("The row has more values than the header. Put quotation marks around values such as 1,200.")
            raise table.error(problem, row)
    return table
