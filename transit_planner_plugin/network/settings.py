"""How a line layer becomes a network."""

from __future__ import annotations

import enum
import math
from typing import Any

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr
from ..declare.binding import variant
from ..declare.form import Form
from ..declare.parameters import ANY_GEOMETRY, LINES, choice, field, flag, layer, number, words

_CODES = "Leave all three values empty for OpenStreetMap's codes (yes, -1, no; or F, T, B)."
_BY_ID = "With both node fields, lines are joined by these ids and not by their geometry."


class Strategy(enum.IntEnum):
    SHORTEST = 0
    FASTEST = 1


class TravelMode(enum.IntEnum):
    ANY = 0
    FOOT = 1
    CAR = 2
    BUS = 3


TRAVEL_MODES = ("Every line as it is", "On foot", "By car", "By bus")
VEHICLES = (TravelMode.CAR, TravelMode.BUS)
# The share of the usual walking speed at which older people walk: 1 m/s in place of 80 m a minute.
OLDER_PACE = 0.75


class Direction(enum.IntEnum):
    FORWARD = 0
    BACKWARD = 1
    BOTH = 2


@dataclass(frozen=True)
class NetworkSettings:
    """An empty field name means that the field is not used."""

    RANK = 1

    strategy: Strategy = choice(
        "STRATEGY",
        "Network: route choice",
        "Shortest goes by distance. Fastest goes by time, at the network's speeds.",
        ["Shortest", "Fastest"],
        Strategy.SHORTEST,
    )
    mode: TravelMode = choice(
        "TRAVEL_MODE",
        "Way of travel",
        "It sets which roads are open, their one-way rules and their speeds, from the tags of OpenStreetMap or "
        "Overture. For other roads, choose the class or width field.",
        TRAVEL_MODES,
        TravelMode.ANY,
    )
    class_field: str = field(
        "ROAD_CLASS_FIELD",
        "Network: road class field",
        "For roads that are not OpenStreetMap's. It may hold its classes, or words such as 国道, 市道 and 徒歩道.",
        "NETWORK",
    )
    width_field: str = field(
        "ROAD_WIDTH_FIELD",
        "Network: road width field (m)",
        "A car needs 2 m and a bus 4 m. A range such as “3m-5.5m未満” counts at its middle.",
        "NETWORK",
    )
    direction_field: str = field(
        "DIRECTION_FIELD",
        "Network: one-way field",
        "The field that marks one-way lines, such as OpenStreetMap's “oneway”.",
        "NETWORK",
    )
    value_forward: str = words("VALUE_FORWARD", "Network: value for one-way as drawn", _CODES)
    value_backward: str = words("VALUE_BACKWARD", "Network: value for one-way against the drawing", _CODES)
    value_both: str = words("VALUE_BOTH", "Network: value for both ways", _CODES)
    default_direction: Direction = choice(
        "DEFAULT_DIRECTION",
        "Network: default direction",
        "For lines with no one-way value, or an unknown one.",
        ["One-way as drawn", "One-way against the drawing", "Both ways"],
        Direction.BOTH,
    )
    walking: bool = flag(
        "WALKING",
        "Network: on foot, so ignore one-way rules",
        "Every line can be used both ways. Set the speed yourself.",
    )
    speed_field: str = field(
        "SPEED_FIELD",
        "Network: speed field (km/h)",
        "Used for the fastest route. Lines with no speed take the default.",
        "NETWORK",
    )
    default_speed_kmh: float = number(
        "DEFAULT_SPEED",
        "Network: default speed (km/h)",
        "The speed on lines that have none, and between a point and the network.",
        50.0,
    )
    cost_field: str = field(
        "LINK_COST_FIELD",
        "Network: cost field",
        "The time or cost of each whole line, in any unit. It replaces the route choice and the speeds.",
        "NETWORK",
    )
    from_node_field: str = field("FROM_NODE_FIELD", "Network: from-node field", _BY_ID, "NETWORK")
    to_node_field: str = field("TO_NODE_FIELD", "Network: to-node field", _BY_ID, "NETWORK")
    no_through_zones: bool = flag(
        "NO_THROUGH_ZONES",
        "Network: no routes through the nodes of zones",
        "For traffic models whose zones hang on connectors that are not real roads.",
    )
    tolerance_m: float = number(
        "TOLERANCE",
        "Network: bridge gaps of up to (m)",
        "Lines that come this close are joined. It is in metres whatever the CRS.",
        0.0,
        decimals=3,
    )
    join_crossings: bool = flag(
        "JOIN_CROSSINGS",
        "Network: join lines where they cross",
        "Also joins lines that cross with no shared vertex, if they are on the same level.",
    )
    level_field: str = field(
        "LEVEL_FIELD",
        "Network: level field",
        "Lines with different values pass over each other. By default the fields layer, bridge and tunnel are used, "
        "if there are any.",
        "NETWORK",
    )
    point_tolerance_m: float = number(
        "POINT_TOLERANCE",
        "Network: greatest distance of a point from it (m)",
        "Points further from the network are left out and listed.",
        2000.0,
    )
    slope: bool = flag(
        "SLOPE",
        "On foot: slopes slow people down",
        "The lines need heights: run QGIS's “Drape (set Z value from raster)” on them first.",
    )
    older_walkers: bool = flag(
        "OLDER_WALKERS",
        "On foot: older walkers",
        "They walk at three quarters of the speed, and are as slow down a slope as up it.",
    )
    walk_speed_kmh: float = number(
        "WALK_SPEED", "On foot: walking speed (km/h)", "On the level.", 4.8, least=0.1, most=30
    )
    barrier_factor: float = number(
        "BARRIER_FACTOR",
        "Barriers: slow by this factor",
        "With 2, travel takes twice as long there. Leave it empty for barriers that close.",
        least=1,
        empty=math.inf,
    )
    barrier_factor_field: str = field(
        "BARRIER_FACTOR_FIELD",
        "Barriers: factor field",
        "Each barrier's own factor. With 0 it closes.",
        "BARRIERS",
    )
    # False for a tool that takes only the lengths from the network, and chooses its routes by rules of its own.
    chooses_routes: bool = True
    # True for a tool that finds another way for the points that are too far from the network.
    keeps_far_points: bool = False

    def __post_init__(self) -> None:
        if bool(self.from_node_field) != bool(self.to_node_field):
            raise PlannerError(tr("To join lines by node id, choose both the from-node field and the to-node field."))
        if not self.default_speed_kmh > 0:
            raise PlannerError(tr("The default speed must be more than 0 km/h."))

    @property
    def joined_by_id(self) -> bool:
        return bool(self.from_node_field)

    @property
    def follows_slope(self) -> bool:
        return (
            self.slope
            and (self.walking or self.mode is TravelMode.FOOT or not self.chooses_routes)
            and not self.cost_field
        )

    @property
    def open_speed_kmh(self) -> float:
        """Where nothing else gives one."""
        if self.mode is not TravelMode.FOOT:
            return self.default_speed_kmh
        return self.walk_speed_kmh * (OLDER_PACE if self.older_walkers else 1)

    @property
    def vehicle(self) -> TravelMode:
        """Whose roads a tool's buses use."""
        return TravelMode.CAR if self.mode is TravelMode.CAR else TravelMode.BUS


ROADS = ("TRAVEL_MODE", "ROAD_CLASS_FIELD", "ROAD_WIDTH_FIELD")
HILLS = ("SLOPE", "OLDER_WALKERS")
SLOWING = ("BARRIER_FACTOR", "BARRIER_FACTOR_FIELD")
# For the tools that have always chosen the ways for walking and for buses by themselves.
_AUTOMATIC = ("Automatic", *TRAVEL_MODES[1:])
FOR_WALKERS = variant(options=_AUTOMATIC, proposed=TravelMode.FOOT.value)
FOR_BUSES = variant(
    options=_AUTOMATIC,
    proposed=TravelMode.BUS.value,
    help="People keep to the ways for walking, and buses to the roads for buses. Choose “By car” for minibuses, "
    "which may use every road that a car may.",
)


JOINING = ("TOLERANCE", "JOIN_CROSSINGS", "LEVEL_FIELD", "POINT_TOLERANCE")
DIRECTION_VALUES = ("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH")
ONE_WAY = ("DIRECTION_FIELD", *DIRECTION_VALUES, "DEFAULT_DIRECTION")
BY_NODE_ID = ("FROM_NODE_FIELD", "TO_NODE_FIELD")


def check_directions(form: Form) -> None:
    form.needs("DIRECTION_FIELD", *DIRECTION_VALUES)
    form.differ(*DIRECTION_VALUES, refuse=False)


def check_network(form: Form) -> None:
    """For a form with the route choice, speeds and node fields of `NetworkSettings`."""
    check_directions(form)
    form.differ(*BY_NODE_ID)
    form.replaces("LINK_COST_FIELD", "SPEED_FIELD")
    form.needs_option("STRATEGY", [Strategy.FASTEST], "SPEED_FIELD")
    form.needs_option("TRAVEL_MODE", [TravelMode.FOOT], "WALK_SPEED")
    form.needs_option("TRAVEL_MODE", [TravelMode.ANY, *VEHICLES], "DEFAULT_SPEED")
    form.needs_option("TRAVEL_MODE", [TravelMode.CAR, TravelMode.FOOT, TravelMode.BUS], *ROADS[1:])
    if not form.values.plain.get("WALKING"):
        form.needs_option("TRAVEL_MODE", [TravelMode.FOOT], *HILLS)
    form.needs("NETWORK", "SLOPE")
    form.replaces("LINK_COST_FIELD", "SLOPE")
    form.needs("BARRIERS", "BARRIER_FACTOR")


def check_walking_speed(form: Form) -> None:
    """For tools that report minutes: the default speed is a car's."""
    timed = form.values["STRATEGY"] == Strategy.FASTEST and not form.is_set("LINK_COST_FIELD")
    if timed and form.is_set("WALKING") and not any(map(form.is_set, ("DEFAULT_SPEED", "SPEED_FIELD", "TRAVEL_MODE"))):
        form.warn(
            tr(
                "People on foot move at a car's speed. Enter a walking speed, such as 4.8, for “{setting}”.",
                setting=form.label("DEFAULT_SPEED"),
            )
        )


def network_layer(**more: Any) -> Any:
    return layer(
        "NETWORK",
        "Network (roads or railways)",
        "Roads or railways as lines, in any CRS. They are joined wherever they share a vertex.",
        LINES,
        **more,
    )


def barriers_layer() -> Any:
    return layer(
        "BARRIERS",
        "Barriers, such as a flood zone",
        "Points, lines or polygons that close the roads they touch. Places inside one are left out.",
        ANY_GEOMETRY,
    )
