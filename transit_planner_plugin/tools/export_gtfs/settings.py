"""The settings of the GTFS export."""

from __future__ import annotations

import datetime
from typing import TYPE_CHECKING

from ...core.frozen import dataclass
from ...core.text import split_list, tr, tr_noop
from ...declare.binding import group
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, choice, day, flag, layer, number, words
from ...formats.dates import to_date
from ...planning.scenario_settings import ScenarioSettings
from ...transit.gtfs.publication import Agency, Days, currency_code
from ...transit.line_settings import LineDefaults

if TYPE_CHECKING:
    from ...transit.scenario.content import Scenario


WEEKS = (
    (tr_noop("Every day"), (0, 1, 2, 3, 4, 5, 6)),
    (tr_noop("Monday to Friday"), (0, 1, 2, 3, 4)),
    (tr_noop("Monday to Saturday"), (0, 1, 2, 3, 4, 5)),
    (tr_noop("Saturday and Sunday"), (5, 6)),
)


def _dates(text: str) -> tuple[datetime.date, ...]:
    parts = split_list(text, r",;、，；\s")
    return tuple(found for part in parts if (found := to_date(part, tr("Dates without service"))))


@dataclass(frozen=True)
class Settings:
    """What `agency` and `currency` leave empty is filled in by where the stops are."""

    first_day: datetime.date | None = day("START_DATE", "First day of service", "By default today.")
    last_day: datetime.date | None = day("END_DATE", "Last day of service", "By default the service runs for one year.")
    week: int = choice(
        "WEEKDAYS", "Days of the week", "The timetable is the same on all of them.", [name for name, _ in WEEKS], 0
    )
    closed: tuple[datetime.date, ...] = words(
        "CLOSED_DAYS", "Dates without service", "Such as holidays: 2027-01-01, 2027-01-02.", parse=_dates, empty=()
    )
    agency: Agency = group(Agency)
    fare: float | None = number("FARE", "Flat fare (per ride)", "0 for free buses. If empty, the feed has no fare.")
    currency: str = words(
        "CURRENCY", "Currency of the fare", "Such as EUR. In Japan it is JPY by default.", parse=currency_code, empty=""
    )
    gtfs_jp: bool = flag(
        "GTFS_JP",
        "Add the files and fields of GTFS-JP",
        "Japan's standard. It also asks for a fare, a corporate number and names in kana.",
    )
    whole_minutes: bool = flag(
        "WHOLE_MINUTES",
        "Round times to whole minutes",
        "As on a printed timetable. Without it, times keep their seconds and give the plan's own figures.",
    )
    blocks: bool = flag(
        "BLOCKS",
        "Work out the blocks of the fewest buses",
        "By the usual rules of “Buses and drivers needed”. Otherwise a scenario's own blocks are written.",
    )
    defaults: LineDefaults = group(LineDefaults)
    scenario: ScenarioSettings = group(ScenarioSettings)

    @property
    def days(self) -> Days:
        """By default, one year from today."""
        first = self.first_day or datetime.date.today()
        a_year_on = first.replace(year=min(first.year + 1, datetime.MAXYEAR), day=1) + datetime.timedelta(first.day - 2)
        return Days(first, self.last_day or a_year_on, WEEKS[self.week][1], self.closed)

    def __post_init__(self) -> None:
        _ = self.days  # impossible dates are refused before the run


@dataclass(frozen=True)
class Inputs:
    """`patterns` is the GTFS import's table of that name."""

    routes: Layer | None = layer(
        "ROUTES",
        "Bus routes",
        "A line with no direction field runs both ways, unless it is a loop.",
        LINES,
        needs_features=True,
    )
    stops: Layer | None = layer(
        "STOPS",
        "Bus stops",
        "A drawn line calls at those within 50 m of it. Without any, it gets evenly spaced stops.",
        ANY_GEOMETRY,
    )
    patterns: Layer | None = layer(
        "PATTERNS",
        "Stopping patterns",
        "For imported lines: the table that says where each calls, and when.",
        TABLE,
        expected=("pattern_id", "stop_id"),
    )
    roads: Layer | None = layer(
        "NETWORK", "Scenario: roads", "Lines that you drew in the scenario are checked against them.", LINES
    )
    scenario: Scenario | None = None
