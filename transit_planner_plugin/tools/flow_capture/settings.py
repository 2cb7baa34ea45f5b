"""The settings of the flow-capture tool."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from ...errors import PlannerError
from ...network.pattern_settings import PatternSettings
from ...network.settings import NetworkSettings
from ...solve.settings import SolveSettings
from ...text import tr
from ..site_settings import SiteSettings
from ..trip_settings import TripSettings


class Capture(enum.IntEnum):
    PASSING = 0
    STOPS_ONLY = 1


@dataclass(frozen=True)
class Levels:
    """The percentage of a trip that a site captures at the trip's ends, at a change of trains, and elsewhere."""

    end_pct: float = 100.0
    change_pct: float = 100.0
    between_pct: float = 100.0

    def __post_init__(self) -> None:
        levels = (self.end_pct, self.change_pct, self.between_pct)
        if min(levels) < 0 or not 0 < max(levels) <= 100:
            raise PlannerError(tr("Capture levels must be from 0 to 100%, and at least one must be above 0."))


@dataclass(frozen=True)
class Settings:
    sites: SiteSettings
    trips: TripSettings = TripSettings()
    network: NetworkSettings = NetworkSettings()
    patterns: PatternSettings | None = None
    station_id_field: str = ""
    capture: Capture = Capture.PASSING
    capture_distance_m: float = 0.0
    levels: Levels = Levels()
    solve: SolveSettings = SolveSettings()

    def __post_init__(self) -> None:
        if self.sites.count is None and self.sites.budget is None:
            raise PlannerError(tr("Enter the number of new sites, a budget, or both."))
        if self.capture == Capture.STOPS_ONLY and self.patterns is None:
            raise PlannerError(tr("To capture trips only where they stop, choose a table of stopping patterns."))
        if self.capture_distance_m < 0:
            raise PlannerError(tr("The capture distance cannot be negative."))


def check_layers(*, network: bool, od: bool, routes: bool, patterns: bool) -> None:
    """Raise PlannerError unless the layers that are given describe trips in exactly one way."""
    if not (od or routes):
        raise PlannerError(tr("Choose the OD table, or a layer of observed routes under Advanced Parameters."))
    if od and routes:
        raise PlannerError(tr("Choose either an OD table or a layer of observed routes, but not both."))
    if od and not network:
        raise PlannerError(tr("Choose the network on which the trips of the OD table travel."))
    if routes and patterns:
        raise PlannerError(tr("Stopping patterns need an OD table; they cannot be used with observed routes."))
