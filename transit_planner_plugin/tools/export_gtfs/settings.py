"""The settings of the GTFS export."""

from __future__ import annotations

import datetime
import re
from dataclasses import dataclass, field

from ...formats.dates import to_date
from ...formats.gtfs.publication import Agency, Days
from ...text import tr_noop
from ..plans.settings import Defaults

WEEKS = (
    (tr_noop("Every day"), (0, 1, 2, 3, 4, 5, 6)),
    (tr_noop("Monday to Friday"), (0, 1, 2, 3, 4)),
    (tr_noop("Monday to Saturday"), (0, 1, 2, 3, 4, 5)),
    (tr_noop("Saturday and Sunday"), (5, 6)),
)


@dataclass(frozen=True)
class Settings:
    """What `agency` and `currency` leave empty is filled in by where the stops are."""

    days: Days
    agency: Agency = field(default_factory=Agency)
    fare: float | None = None
    currency: str = ""
    gtfs_jp: bool = False
    whole_minutes: bool = False
    defaults: Defaults = field(default_factory=Defaults)


def service_days(
    first: datetime.date | None, last: datetime.date | None, week: int, closed: tuple[datetime.date, ...]
) -> Days:
    """By default, one year from today."""
    first = first or datetime.date.today()
    a_year_on = first.replace(year=min(first.year + 1, datetime.MAXYEAR), day=1) + datetime.timedelta(first.day - 2)
    return Days(first, last or a_year_on, WEEKS[week][1], closed)


def dates_in(text: str, label: str) -> tuple[datetime.date, ...]:
    """Dates between commas, semicolons or spaces."""
    return tuple(day for part in re.split(r"[,;、，；\s]+", text) if (day := to_date(part, label)))
