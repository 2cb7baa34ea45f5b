"""How a line layer becomes a network."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from ..errors import PlannerError
from ..text import tr


class Strategy(enum.IntEnum):
    SHORTEST = 0
    FASTEST = 1


class Direction(enum.IntEnum):
    FORWARD = 0
    BACKWARD = 1
    BOTH = 2


@dataclass(frozen=True)
class NetworkSettings:
    """An empty field name means that the field is not used."""

    strategy: Strategy = Strategy.SHORTEST
    direction_field: str = ""
    value_forward: str = ""
    value_backward: str = ""
    value_both: str = ""
    default_direction: Direction = Direction.BOTH
    walking: bool = False
    speed_field: str = ""
    default_speed_kmh: float = 50.0
    cost_field: str = ""
    from_node_field: str = ""
    to_node_field: str = ""
    no_through_zones: bool = False
    tolerance_m: float = 0.0
    join_crossings: bool = False
    level_field: str = ""
    point_tolerance_m: float = 2000.0
    # False for a tool that takes only the lengths from the network, and chooses its routes by rules of its own.
    chooses_routes: bool = True

    def __post_init__(self) -> None:
        if bool(self.from_node_field) != bool(self.to_node_field):
            raise PlannerError(tr("To join lines by node id, choose both the from-node field and the to-node field."))
        if not self.default_speed_kmh > 0:
            raise PlannerError(tr("The default speed must be more than 0 km/h."))
        if self.tolerance_m < 0 or self.point_tolerance_m < 0:
            raise PlannerError(tr("A tolerance cannot be negative. Enter 0 or more metres."))

    @property
    def joined_by_id(self) -> bool:
        return bool(self.from_node_field)
