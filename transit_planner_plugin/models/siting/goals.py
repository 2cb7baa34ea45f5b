"""The location-allocation problems, and how attendance falls with cost. Saved models store these numbers."""

from __future__ import annotations

import enum


class Goal(enum.IntEnum):
    LEAST_COST = 0
    LEAST_WITH_SITE_COSTS = 1
    MOST_COVERED = 2
    FEWEST_SITES = 3
    LEAST_WORST = 4
    MOST_ATTENDANCE = 5
    MOST_SHARE = 6

    @property
    def is_maximised(self) -> bool:
        return self in (Goal.MOST_COVERED, Goal.MOST_ATTENDANCE, Goal.MOST_SHARE)


class Decay(enum.IntEnum):
    LINEAR = 0
    POWER = 1
    EXPONENTIAL = 2
