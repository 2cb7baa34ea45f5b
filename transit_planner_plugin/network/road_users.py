"""For whom a road network is prepared."""

from __future__ import annotations

import enum


class RoadUser(enum.IntEnum):
    ANY = 0
    WALKER = 1
    BUS = 2
