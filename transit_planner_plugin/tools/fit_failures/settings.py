"""The settings of the failure-fitting tool."""

from __future__ import annotations

import enum
from datetime import date

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.parameters import ANY_GEOMETRY, TABLE, Layer, choice, field, layer, words
from ...formats.dates import to_date


class AfterFailure(enum.IntEnum):
    """What the register knows of an asset after a failure."""

    DETECT = 0
    NEW_ROW = 1
    SAME_ROW = 2


@dataclass(frozen=True)
class Settings:
    """An empty field name means a field with a usual name, if any. `asset_id_field` belongs to the map layer."""

    id_field: str = field(
        "REGISTER_ID_FIELD",
        "Asset id field",
        "Rows with one id are one asset. By default a field such as “asset_id” or “管理番号”, if any.",
        "REGISTER",
    )
    installed_field: str = field(
        "INSTALLED_FIELD",
        "Installation date field",
        "By default a field such as “installed” or “設置年月日”.",
        "REGISTER",
    )
    failed_fields: tuple[str, ...] = field(
        "FAILED_FIELDS",
        "Failure date fields",
        "Empty for a unit that has not failed. By default fields such as “failed” or “故障日”.",
        "REGISTER",
        several=True,
    )
    removed_field: str = field(
        "REMOVED_FIELD",
        "Removal date field",
        "When a unit was taken out of service. By default a field such as “removed” or “撤去日”, if any.",
        "REGISTER",
    )
    records_from: date | None = words(
        "RECORDS_FROM",
        "Start of the records, if later than the first installation",
        "The day from which every failure is on record, such as 2015-04-01. By default, each unit's installation.",
        parse=lambda text: to_date(text, tr("Start of the records")),
    )
    end_date: date | None = words(
        "END_DATE",
        "End of the records (such as 2025-03-31)",
        "The day until which failures are known. By default the register's latest date.",
        parse=lambda text: to_date(text, tr("End of the records")),
    )
    after_failure: AfterFailure = choice(
        "AFTER_FAILURE",
        "After a failure",
        "This decides whether the time since a unit's last failure counts as time without one.",
        [
            "Judge by the register",
            "The unit's record ends; a replacement has its own row",
            "The unit is renewed and stays on record",
        ],
        AfterFailure.DETECT,
    )
    asset_id_field: str = field(
        "ASSET_ID_FIELD", "Id field of the assets on the map", "By default the same as in the register.", "ASSETS"
    )

    def __post_init__(self) -> None:
        # A unit may leave service on the day that it fails, so those two dates may share a field.
        for name in (self.id_field, self.installed_field):
            if name and name in (*self.failed_fields, self.removed_field):
                raise PlannerError(
                    tr(
                        "Field “{field}” is chosen twice. The id, the installation date and the failure date each "
                        "need their own field.",
                        field=name,
                    )
                )


@dataclass(frozen=True)
class Inputs:
    """With `assets`, the results are joined to that layer's features by id."""

    register: Layer = layer(
        "REGISTER",
        "Asset register",
        "A table or layer with a row for each unit installed, or for each failure.",
        TABLE,
        optional=False,
    )
    assets: Layer | None = layer(
        "ASSETS",
        "Assets on the map, if the register has no geometry",
        "The results are joined to these features by their id.",
        ANY_GEOMETRY,
    )
