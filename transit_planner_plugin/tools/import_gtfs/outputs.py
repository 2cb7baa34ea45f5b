"""The outputs of the GTFS import."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from ...core import palette
from ...core.text import tr
from ...declare.outputs import LEFT_OUT, Field, Figure, Kind, Label, Mark, Output, Scale, Shape, literal
from ...transit.scenario.layout import BOARDING_FIELDS

_STOP = (Field("stop_id", Kind.TEXT, "Stop id"), Field("name", Kind.TEXT, "Name"))
_MODE = Field("mode", Kind.TEXT, "Mode (bus, rail, tram, ferry or other)")
_FEED = Field("feed", Kind.TEXT, "Feed")
_PATTERN = (
    Field("pattern_id", Kind.TEXT, "Pattern id"),
    Field("route_id", Kind.TEXT, "Route id"),
    Field("route_name", Kind.TEXT, "Route"),
    Field("direction", Kind.INTEGER, "Direction (0 outbound, 1 return)"),
)
_SPAN = (Field("first_time", Kind.TEXT, "First departure"), Field("last_time", Kind.TEXT, "Last departure"))
_BY_DEPARTURES, _BY_TRIPS = Scale("departures", 0.7), Scale("route_trips", 0.4)

STOPS = Output(
    "OUTPUT",
    "Stops",
    "The stops that are served on the day, with their platforms merged, and their departures in the time band.",
    Shape.POINT,
    (
        *_STOP,
        _MODE,
        Field("departures", Kind.INTEGER, "Departures, both directions"),
        Field("departures_0", Kind.INTEGER, "Departures, outbound"),
        Field("departures_1", Kind.INTEGER, "Departures, return"),
        Field("per_direction", Kind.INTEGER, "Departures in the busier direction"),
        *_SPAN,
        Field("routes", Kind.TEXT, "Routes"),
        Field("platform_ids", Kind.TEXT, "The feed's own stop ids"),
        _FEED,
    ),
    (
        Mark(
            "Station (size: departures)", palette.WHITE, 3.6, "{mode} = 'rail'", _BY_DEPARTURES, palette.DARK, "square"
        ),
        Mark("Stop (size: departures)", palette.WHITE, 2.0, "{mode} <> 'rail'", _BY_DEPARTURES, palette.DARK),
    ),
    Label("{name}", minor=True, rank_by="departures"),
)
LINES = Output(
    "LINES",
    "Route lines",
    "A line for each stopping pattern and direction, with its trips and vehicle-km. Lines meet at their stops, "
    "so they serve as a network.",
    Shape.LINE,
    (
        *_PATTERN,
        _MODE,
        Field("from_name", Kind.TEXT, "First stop"),
        Field("to_name", Kind.TEXT, "Last stop"),
        Field("stop_count", Kind.INTEGER, "Number of stops"),
        Field("trips", Kind.INTEGER, "Trips run"),
        Field("route_trips", Kind.INTEGER, "Trips of the whole route in this direction"),
        Field("headway_min", Kind.REAL, "Mean headway (min)"),
        *_SPAN,
        Field("run_min", Kind.REAL, "Mean running time (min)"),
        Field("length_m", Kind.REAL, "Length (m)"),
        Field("vehicle_km", Kind.REAL, "Vehicle-km"),
        Field("drawn", Kind.TEXT, "Drawn by (shape, roads, mixed or straight)"),
        Field("route_no", Kind.INTEGER, "Route number, for colouring"),
        _FEED,
        Field("route_type", Kind.INTEGER, "GTFS route type"),
    ),
    (
        Mark(
            "Route drawn straight",
            palette.BLUE,
            1.0,
            "{drawn} IN ('straight', 'mixed')",
            colour_by="route_no",
            dashed=True,
        ),
        Mark(
            "Route (width: trips)",
            palette.BLUE,
            1.3,
            "{drawn} IN ('shape', 'roads')",
            _BY_TRIPS,
            colour_by="route_no",
            offset_mm=0.5,
        ),
    ),
    Label(
        "if({pattern_id} LIKE '%#1' AND (@map_scale < 60000 OR 5 * {route_trips} >= maximum({route_trips})), "
        "{route_name}, NULL)",
        minor=True,
        rank_by="route_trips",
    ),
)
PATTERNS = Output(
    "PATTERNS",
    "Stopping patterns",
    "A row for each stop that each pattern calls at or passes.",
    Shape.NONE,
    (
        *_PATTERN,
        Field("seq", Kind.INTEGER, "Stop order"),
        *_STOP,
        Field("stops", Kind.INTEGER, "Stops (1 = yes)"),
        Field("trips", Kind.INTEGER, "Trips that stop"),
        Field("minutes", Kind.REAL, "Mean minutes from the first stop"),
        Field("chainage_m", Kind.REAL, "Distance from the first stop (m)"),
        *BOARDING_FIELDS,
    ),
)

OUTPUTS = (STOPS, LINES, PATTERNS, LEFT_OUT)
FIGURES = (
    Figure("SERVICE_DATE", "The date that was read", Kind.TEXT),
    Figure("STOP_COUNT", "Number of stops", Kind.INTEGER),
    Figure("TRIP_COUNT", "Trips run", Kind.INTEGER),
    Figure("VEHICLE_KM", "Vehicle-km"),
)


def lines_by_route(names: Mapping[int, str]) -> Output:
    """The lines with a legend entry for each route_no instead of labels, if each can have its own colour."""
    colours = {n: palette.GROUPS[n % len(palette.GROUPS)] for n in names}
    if len(set(colours.values())) < len(names):
        return LINES
    straight, drawn = LINES.marks
    marks = [
        replace(
            mark,
            legend=literal(legend),
            colour=colours[n],
            colour_by="",
            where=f"{mark.where} AND {{route_no}} = {n}",
        )
        for n, name in reversed(list(names.items()))
        for mark, legend in ((straight, tr("{route} (drawn straight)", route=name)), (drawn, name))
    ]
    return replace(LINES, marks=tuple(marks), label=None)
