"""The settings of the failure-fitting tool."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from datetime import date

from ...errors import PlannerError
from ...text import tr


class AfterFailure(enum.IntEnum):
    """What the register knows of an asset after a failure."""

    DETECT = 0
    NEW_ROW = 1
    SAME_ROW = 2


@dataclass(frozen=True)
class Settings:
    """An empty field name means a field with a usual name, if any. `asset_id_field` belongs to the map layer."""

    id_field: str = ""
    installed_field: str = ""
    failed_fields: tuple[str, ...] = ()
    removed_field: str = ""
    end_date: date | None = None
    after_failure: AfterFailure = AfterFailure.DETECT
    asset_id_field: str = ""

    def __post_init__(self) -> None:
        # A unit may leave service on the day that it fails, so those two dates may share a field.
        for field in (self.id_field, self.installed_field):
            if field and field in (*self.failed_fields, self.removed_field):
                raise PlannerError(
                    tr(
                        "Field “{field}” is chosen twice. The id, the installation date and the failure date each "
                        "need their own field.",
                        field=field,
                    )
                )
