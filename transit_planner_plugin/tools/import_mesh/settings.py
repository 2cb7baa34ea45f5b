"""The settings of the mesh import."""

from __future__ import annotations

from pathlib import Path

from ...core.frozen import dataclass
from ...declare.parameters import POLYGONS, Layer, files, layer, table_file, words
from ...planning.file_settings import text_encoding, workbook_sheet


@dataclass(frozen=True)
class Settings:
    """A field that is not named is looked for under its usual names."""

    file: Path = table_file(
        "INPUT", "Mesh table", "A text, CSV or workbook file, a shapefile, or a zip with one of them in it."
    )
    more_files: tuple[Path, ...] = files("MORE_INPUTS", "More mesh tables", "For an area that spans several downloads.")
    sheet: str = workbook_sheet()
    code_field: str = words(
        "CODE_FIELD", "Mesh code field", "The column's title. By default the column that holds mesh codes."
    )
    population_field: str = words(
        "POPULATION_FIELD", "Population field", "The column's title. By default one such as “population” or “人口総数”."
    )
    extra_field: str = words(
        "EXTRA_FIELD",
        "A further field to keep",
        "The title of one more column of counts, from either header row. It is written as “extra”.",
    )
    encoding: str = text_encoding()


@dataclass(frozen=True)
class Inputs:
    boundary: Layer | None = layer("BOUNDARY", "Boundary", "Only what lies inside these polygons is kept.", POLYGONS)
