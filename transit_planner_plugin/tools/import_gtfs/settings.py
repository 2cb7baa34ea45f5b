"""The settings of the GTFS import."""

from __future__ import annotations

import datetime
import math
from pathlib import Path

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group
from ...declare.parameters import LINES, Layer, day, files, layer, number, words
from ...formats.clock import time_of_day
from ...network.settings import (
    FOR_BUSES,
    JOINING,
    ONE_WAY,
    ROADS,
    NetworkSettings,
)
from ...planning.file_settings import text_encoding
from ...planning.scenario_settings import scenario_name
from ...transit.line_settings import MERGE_M

_TIMES = "Such as 07:00. Times after midnight go on counting: 25:00. Leave both empty for the whole day."


@dataclass(frozen=True)
class Settings:
    """The time band includes its start and not its end."""

    feeds: tuple[Path, ...] = files(
        "FEEDS", "GTFS zip files", "One or several. For a feed that is unzipped, choose its stops.txt.", optional=False
    )
    date: datetime.date | None = day(
        "DATE",
        "Date of the timetable",
        "By default a weekday on which the most routes run, with their commonest timetable.",
    )
    start_s: float = words("START_TIME", "Time band: from (such as 07:00)", _TIMES, parse=time_of_day, empty=0)
    end_s: float = words("END_TIME", "Time band: until (such as 09:00)", _TIMES, parse=time_of_day, empty=math.inf)
    merge_distance_m: float = number(
        "MERGE_DISTANCE",
        "Merge stops of one name within (m)",
        "Platforms with one parent station are always merged. Enter 0 to merge no others.",
        MERGE_M,
        most=1000,
        decimals=0,
    )
    network: NetworkSettings = group(NetworkSettings, only=[*ROADS, *JOINING, *ONE_WAY], TRAVEL_MODE=FOR_BUSES)
    encoding: str = text_encoding()
    name: str = scenario_name()

    def __post_init__(self) -> None:
        if not self.feeds:
            raise PlannerError(tr("Choose at least one GTFS zip file."))
        if self.end_s <= self.start_s:
            raise PlannerError(tr("The time band must end after it starts. Write 1 a.m. of the next day as 25:00."))


@dataclass(frozen=True)
class Inputs:
    roads: Layer | None = layer(
        "NETWORK",
        "Roads, for feeds without route shapes",
        "Bus lines that have no shape follow these roads. Otherwise they are drawn straight.",
        LINES,
    )
