"""The network parameters of tools that measure only distance, and so need no speeds or costs."""

from __future__ import annotations

from ..network.settings import Direction, NetworkSettings
from .network_parameters import network_parameters
from .parameters import Parameter
from .values import Values

JOINING = ("TOLERANCE", "JOIN_CROSSINGS", "LEVEL_FIELD", "POINT_TOLERANCE")
ONE_WAY = ("DIRECTION_FIELD", "VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH", "DEFAULT_DIRECTION")


def some_network_parameters(*names: str) -> list[Parameter]:
    return [parameter for parameter in network_parameters() if parameter.name in names]


def distance_settings(values: Values) -> NetworkSettings:
    """Parameters that the algorithm does not have keep their defaults."""
    usual, has = NetworkSettings(), values.has
    return NetworkSettings(
        direction_field=values.text("DIRECTION_FIELD"),
        value_forward=values.text("VALUE_FORWARD"),
        value_backward=values.text("VALUE_BACKWARD"),
        value_both=values.text("VALUE_BOTH"),
        default_direction=Direction(values.choice("DEFAULT_DIRECTION")) if has("DEFAULT_DIRECTION") else Direction.BOTH,
        tolerance_m=values.number("TOLERANCE"),
        join_crossings=values.flag("JOIN_CROSSINGS"),
        level_field=values.text("LEVEL_FIELD"),
        point_tolerance_m=values.number("POINT_TOLERANCE") if has("POINT_TOLERANCE") else usual.point_tolerance_m,
    )
