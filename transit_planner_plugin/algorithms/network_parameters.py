"""The parameters of a network and of stopping patterns, and the settings that they make."""

from __future__ import annotations

from ..network.pattern_settings import PatternSettings
from ..network.settings import Direction, NetworkSettings, Strategy
from ..text import tr
from .mistakes import Form
from .parameters import LINES, TABLE, Parameter, advanced, choice, field, flag, layer, number, words
from .values import Values

DIRECTION_VALUES = ("VALUE_FORWARD", "VALUE_BACKWARD", "VALUE_BOTH")


def network_layer(*, optional: bool) -> Parameter:
    text = tr("Roads or railways as lines, in any CRS. They are joined wherever they share a vertex.")
    return layer("NETWORK", tr("Network (roads or railways)"), text, LINES, optional=optional)


def network_parameters(*, strategy_in_view: bool = False) -> list[Parameter]:
    """All advanced, but for the route choice where it sets the unit of the results."""
    usual = NetworkSettings()
    codes = tr("Leave all three values empty for OpenStreetMap's codes (yes, -1, no; or F, T, B).")
    ids = tr("With both node fields, lines are joined by these ids and not by their geometry.")
    strategy = choice(
        "STRATEGY",
        tr("Network: route choice"),
        tr("Shortest goes by distance. Fastest goes by time, at the network's speeds."),
        [tr("Shortest"), tr("Fastest")],
    )
    return ([strategy] if strategy_in_view else advanced(strategy)) + advanced(
        field(
            "SPEED_FIELD",
            tr("Network: speed field (km/h)"),
            tr("Used for the fastest route. Lines with no speed take the default."),
            "NETWORK",
        ),
        number(
            "DEFAULT_SPEED",
            tr("Network: default speed (km/h)"),
            tr("The speed on lines that have none, and between a point and the network."),
            usual.default_speed_kmh,
        ),
        field(
            "LINK_COST_FIELD",
            tr("Network: cost field"),
            tr("The time or cost of each whole line, in any unit. It replaces the route choice and the speeds."),
            "NETWORK",
        ),
        field(
            "DIRECTION_FIELD",
            tr("Network: one-way field"),
            tr("The field that marks one-way lines, such as OpenStreetMap's “oneway”."),
            "NETWORK",
        ),
        words("VALUE_FORWARD", tr("Network: value for one-way as drawn"), codes),
        words("VALUE_BACKWARD", tr("Network: value for one-way against the drawing"), codes),
        words("VALUE_BOTH", tr("Network: value for both ways"), codes),
        choice(
            "DEFAULT_DIRECTION",
            tr("Network: default direction"),
            tr("For lines with no one-way value, or an unknown one."),
            [tr("One-way as drawn"), tr("One-way against the drawing"), tr("Both ways")],
            int(usual.default_direction),
        ),
        flag(
            "WALKING",
            tr("Network: on foot, so ignore one-way rules"),
            tr("Every line can be used both ways. Set the speed yourself."),
        ),
        number(
            "TOLERANCE",
            tr("Network: bridge gaps of up to (m)"),
            tr("Lines that come this close are joined. It is in metres whatever the CRS."),
            usual.tolerance_m,
            decimals=3,
        ),
        flag(
            "JOIN_CROSSINGS",
            tr("Network: join lines where they cross"),
            tr("Also joins lines that cross with no shared vertex, if they are on the same level."),
        ),
        field(
            "LEVEL_FIELD",
            tr("Network: level field"),
            tr(
                "Lines with different values pass over each other. "
                "By default the fields layer, bridge and tunnel are used, if there are any."
            ),
            "NETWORK",
        ),
        field("FROM_NODE_FIELD", tr("Network: from-node field"), ids, "NETWORK"),
        field("TO_NODE_FIELD", tr("Network: to-node field"), ids, "NETWORK"),
        flag(
            "NO_THROUGH_ZONES",
            tr("Network: no routes through the nodes of zones"),
            tr("For traffic models whose zones hang on connectors that are not real roads."),
        ),
        number(
            "POINT_TOLERANCE",
            tr("Network: greatest distance of a point from it (m)"),
            tr("Points further from the network are left out and listed."),
            usual.point_tolerance_m,
        ),
    )


def check_directions(form: Form) -> None:
    form.needs("DIRECTION_FIELD", *DIRECTION_VALUES)
    form.differ(*DIRECTION_VALUES, refuse=False)


def check_network(form: Form) -> None:
    """For a form with all of `network_parameters`."""
    check_directions(form)
    form.differ("FROM_NODE_FIELD", "TO_NODE_FIELD")
    form.replaces("LINK_COST_FIELD", "SPEED_FIELD")
    form.needs_option("STRATEGY", [Strategy.FASTEST], "SPEED_FIELD")


def check_walking_speed(form: Form) -> None:
    """For tools that report minutes: the default speed is a car's."""
    timed = form.values.choice("STRATEGY") == Strategy.FASTEST and not form.is_set("LINK_COST_FIELD")
    if timed and form.is_set("WALKING") and not (form.is_set("DEFAULT_SPEED") or form.is_set("SPEED_FIELD")):
        form.warn(
            tr(
                "People on foot move at a car's speed. Enter a walking speed, such as 4.8, for “{setting}”.",
                setting=form.label("DEFAULT_SPEED"),
            )
        )


def network_settings(values: Values) -> NetworkSettings:
    return NetworkSettings(
        strategy=Strategy(values.choice("STRATEGY")),
        direction_field=values.text("DIRECTION_FIELD"),
        value_forward=values.text("VALUE_FORWARD"),
        value_backward=values.text("VALUE_BACKWARD"),
        value_both=values.text("VALUE_BOTH"),
        default_direction=Direction(values.choice("DEFAULT_DIRECTION")),
        walking=values.flag("WALKING"),
        speed_field=values.text("SPEED_FIELD"),
        default_speed_kmh=values.number("DEFAULT_SPEED"),
        cost_field=values.text("LINK_COST_FIELD"),
        from_node_field=values.text("FROM_NODE_FIELD"),
        to_node_field=values.text("TO_NODE_FIELD"),
        no_through_zones=values.flag("NO_THROUGH_ZONES"),
        tolerance_m=values.number("TOLERANCE"),
        join_crossings=values.flag("JOIN_CROSSINGS"),
        level_field=values.text("LEVEL_FIELD"),
        point_tolerance_m=values.number("POINT_TOLERANCE"),
    )


def pattern_layer() -> Parameter:
    text = tr(
        "A table with a row for each station of each train type. With it, trips keep to these lines. "
        "Imported or sample patterns need no further settings."
    )
    return layer("PATTERNS", tr("Stopping patterns"), text, TABLE)


def pattern_parameters() -> list[Parameter]:
    return advanced(
        field(
            "PATTERN_FIELDS",
            tr("Patterns: fields that name a pattern"),
            tr("For example the line and the train type."),
            "PATTERNS",
            several=True,
        ),
        field(
            "PATTERN_SEQUENCE_FIELD", tr("Patterns: order field"), tr("A number that rises along the line."), "PATTERNS"
        ),
        field(
            "PATTERN_STATION_FIELD",
            tr("Patterns: station id field"),
            tr("The id of the station in this row."),
            "PATTERNS",
        ),
        field(
            "PATTERN_STOPS_FIELD",
            tr("Patterns: stop-or-pass field"),
            tr("1 where the train stops and 0 where it passes. Without it, every row is a stop."),
            "PATTERNS",
        ),
        words(
            "PATTERN_SKIP",
            tr("Patterns: train types to leave out"),
            tr("Names from the fields that name a pattern, separated by commas."),
        ),
        field(
            "PATTERN_TRAINS_FIELD",
            tr("Patterns: number of trains field"),
            tr("How many trains of this type call at the station."),
            "PATTERNS",
        ),
        number(
            "PATTERN_MIN_TRAINS",
            tr("Patterns: fewest trains that count"),
            tr("A stop with fewer trains is ignored, since travellers do not wait for rare trains."),
            0,
            decimals=0,
        ),
        flag(
            "PATTERN_ONE_WAY",
            tr("Patterns: each runs one way only"),
            tr("Tick this if the table lists each direction as a pattern of its own."),
        ),
    )


def pattern_settings(values: Values) -> PatternSettings | None:
    if not values.given("PATTERNS"):
        return None
    return PatternSettings(
        name_fields=values.fields("PATTERN_FIELDS"),
        sequence_field=values.text("PATTERN_SEQUENCE_FIELD"),
        station_field=values.text("PATTERN_STATION_FIELD"),
        stops_field=values.text("PATTERN_STOPS_FIELD"),
        one_way=values.flag("PATTERN_ONE_WAY"),
        skip=values.text("PATTERN_SKIP"),
        trains_field=values.text("PATTERN_TRAINS_FIELD"),
        min_trains=values.number("PATTERN_MIN_TRAINS"),
    )
