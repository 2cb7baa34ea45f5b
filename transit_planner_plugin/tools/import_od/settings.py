"""The settings of the OD import."""

from __future__ import annotations

import enum
from pathlib import Path

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, TABLE, Layer, Takes, choice, field, flag, layer, table_file, words
from ...planning.file_settings import text_encoding, workbook_sheet
from ...planning.trip_settings import TripSettings


class Layout(enum.IntEnum):
    DETECT = 0
    LONG = 1
    CROSS = 2


class RowsAre(enum.IntEnum):
    ORIGINS = 0
    DESTINATIONS = 1


@dataclass(frozen=True)
class Settings:
    """In the code table, `code_field` holds the file's codes and `code_zone_field` the zones' ids or names."""

    file: Path = table_file("INPUT", "OD file", "A CSV, xls, xlsx or ods file, in any common encoding.")
    sheet: str = workbook_sheet()
    layout: Layout = choice(
        "LAYOUT",
        "Table layout",
        "A cross-table is recognised if its rows and columns list mostly the same places.",
        ["Detect it", "Long: a row for each pair or trip", "Cross-table"],
        Layout.DETECT,
    )
    rows_are: RowsAre = choice(
        "ROWS_ARE",
        "In a cross-table, the rows are",
        "The columns are the other end of the trips.",
        ["Origins", "Destinations"],
        RowsAre.ORIGINS,
    )
    trips: TripSettings = group(
        TripSettings,
        ORIGIN_FIELD=variant(
            label="Long table: origin field",
            help="The column's title. It can stay empty if it is a usual one, such as “origin”, “発駅” or "
            "“stopid_geton”.",
            takes=Takes.WORDS,
            parent="",
        ),
        DESTINATION_FIELD=variant(
            label="Long table: destination field",
            help="The column's title. It can stay empty if it is a usual one, such as “origin”, “発駅” or "
            "“stopid_geton”.",
            takes=Takes.WORDS,
            parent="",
        ),
        FLOW_FIELD=variant(label="Long table: number of trips field", takes=Takes.WORDS, parent=""),
        ZONE_ID_FIELD=variant(
            help="The ids to write. By default a field such as “zone_id” or “stop_id”, else the feature id."
        ),
    )
    zone_name_field: str = field(
        "ZONE_NAME_FIELD", "Zone name field", "By default a field such as “name” or “名称”.", "ZONES"
    )
    code_field: str = field(
        "CODE_FIELD", "Code table: field with the file's codes", "By default the field that fits best.", "CODES"
    )
    code_zone_field: str = field(
        "CODE_ZONE_FIELD",
        "Code table: field with the zones' ids or names",
        "By default the field that fits best.",
        "CODES",
    )
    drop_internal: bool = flag("DROP_INTERNAL", "Leave out trips within a zone", "By default they are kept.")
    encoding: str = text_encoding()
    purpose: str = words(
        "PURPOSE",
        "Long table: keep only this purpose or mode",
        "As the table spells it, such as “通勤”. By default all are added up, without their totals.",
    )
    purpose_field: str = words(
        "PURPOSE_FIELD",
        "Long table: purpose or mode field",
        "The column's title. By default the one that holds that purpose or mode.",
    )


@dataclass(frozen=True)
class Layers:
    zones: Layer | None = layer(
        "ZONES", "Zones or stops", "The places that the file's ids or names refer to.", ANY_GEOMETRY
    )
    codes: Layer | None = layer(
        "CODES",
        "Code table",
        "A row for each code of the file, with the id or name of its zone. Several codes may share a zone.",
        TABLE,
    )
