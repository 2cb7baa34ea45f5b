"""What a tool returns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import TYPE_CHECKING, Any

from ..core.frozen import dataclass
from .outputs import Output

if TYPE_CHECKING:
    from ..core.arrays import Geometries, Ints
    from ..core.table import Table
    from ..report.content import Report


@dataclass(frozen=True)
class Rows:
    """The content of one output: a list or array per declared field, with None or NaN for a missing value.

    It is written in the CRS of `source`, or in WGS 84 if a tool made that table.
    With `source_rows`, each row also carries that feature's attributes.
    Without a `source`, the geometry is not in the plane but already in `crs`.
    """

    columns: Mapping[str, Any]
    geometry: Geometries | None = None
    source: Table | None = None
    source_rows: Ints | None = None
    crs: str = ""

    @classmethod
    def of(cls, output: Output, rows: Sequence[Mapping[str, Any]]) -> Rows:
        """A table without geometry. A field that a row lacks is empty."""
        return cls({field.name: [row.get(field.name) for row in rows] for field in output.fields})

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))


@dataclass(frozen=True)
class ToolResult:
    """`styles` replace the declared outputs of their names, for legends that depend on the run."""

    layers: dict[str, Rows]
    figures: dict[str, Any] = field(default_factory=dict)
    report: Report | None = None
    styles: tuple[Output, ...] = ()
    files: Mapping[str, bytes] = field(default_factory=dict)

    def plain_figures(self) -> dict[str, Any]:
        """QGIS would pass a NumPy number on as an opaque object."""
        return {name: value.item() if hasattr(value, "item") else value for name, value in self.figures.items()}
