"""The tables of a scenario. Users store them, so a change that an earlier release could misread raises `FORMAT`."""

from __future__ import annotations

from ...core import palette
from ...core.text import tr_noop
from ...declare.outputs import SITE_FIELDS, Field, File, Kind, Label, Mark, Output, Shape

FORMAT = 1
ABOUT = "scenario"
# A table with this prefix is a hidden copy of another as it was written, by which edits are found.
SAVED = "saved_"

_PATTERN_ID = Field("pattern_id", Kind.TEXT, "Pattern id")
_ROUTE_NAME = Field("route_name", Kind.TEXT, "Route")
_TRIP_ID = Field("trip_id", Kind.TEXT, "Trip id")
_STOP_ID = Field("stop_id", Kind.TEXT, "Stop id")
_NAME = Field("name", Kind.TEXT, "Name")
_READING = Field("reading", Kind.TEXT, "Name in kana")
_FEED = Field("feed", Kind.TEXT, "Feed")
BOARDING_FIELDS = (
    Field("pickup_type", Kind.INTEGER, "Boarding (0 yes, 1 no, 2 by phone, 3 ask the driver)"),
    Field("drop_off_type", Kind.INTEGER, "Alighting (0 yes, 1 no, 2 by phone, 3 ask the driver)"),
)


def _plain(name: str, texts: str, wholes: str = "") -> Output:
    """A table that is not meant for editing, with GTFS's names."""
    kinds = {**dict.fromkeys(texts.split(), Kind.TEXT), **dict.fromkeys(wholes.split(), Kind.INTEGER)}
    return Output(name, "", "", Shape.NONE, tuple(Field(field, kind, "") for field, kind in kinds.items()))


ROUTES = Output(
    "routes",
    "Routes",
    "",
    Shape.LINE,
    (
        _ROUTE_NAME,
        Field("route_id", Kind.TEXT, "Route id"),
        Field("direction", Kind.INTEGER, "Direction (0 or 1)"),
        Field("headway_min", Kind.REAL, "Headway (min)"),
        Field("first_time", Kind.TEXT, "First departure"),
        Field("last_time", Kind.TEXT, "Last departure"),
        Field("trips", Kind.INTEGER, "Departures a day"),
        Field("run_min", Kind.REAL, "Running time (min)"),
        Field("length_m", Kind.REAL, "Length (m)"),
        Field("route_type", Kind.INTEGER, "GTFS route type"),
        Field("colour", Kind.INTEGER, "Map colour"),
        _READING,
        _PATTERN_ID,
        *_plain("", "drawn shape_id route_short_name route_long_name route_color agency_id").fields,
        _FEED,
    ),
    (
        Mark("Newly drawn route", palette.DARK, 0.8, "{colour} IS NULL", dashed=True),
        Mark("Route", palette.BLUE, 0.8, "{colour} IS NOT NULL", colour_by="colour", offset_mm=0.5),
    ),
    Label("if({pattern_id} IS NULL OR {pattern_id} LIKE '%#1', {route_name}, NULL)", minor=True),
)
STOPS = Output(
    "stops",
    "Stops",
    "",
    Shape.POINT,
    (
        _NAME,
        _READING,
        Field("route_id", Kind.TEXT, "For a new stop: id of the only route that calls"),
        _STOP_ID,
        *_plain("", "parent_station", "location_type").fields,
        _FEED,
    ),
    (Mark("Stop", palette.WHITE, 2.4, "coalesce({location_type}, 0) = 0", outline=palette.DARK),),
    Label("{name}", minor=True),
)
TRIPS = Output(
    "trips",
    "List of trips",
    "",
    Shape.NONE,
    (
        _ROUTE_NAME,
        Field("departs", Kind.TEXT, "Departs at"),
        Field("headsign", Kind.TEXT, "Bound for"),
        Field("block_id", Kind.TEXT, "Block: the trips of one vehicle"),
        _TRIP_ID,
        _PATTERN_ID,
    ),
)
HUBS = Output(
    "hubs",
    "Hubs",
    "",
    Shape.POINT,
    (*SITE_FIELDS, Field("hub_number", Kind.INTEGER, "Hub number (1 = most people)")),
    (Mark("Hub", palette.WHITE, 4.6, outline=palette.DARK, symbol="square"),),
    Label("{name}"),
)
AREAS = Output(
    "demand_responsive",
    "Demand-responsive transport",
    "",
    Shape.POLYGON,
    (_NAME,),
    (Mark("Demand-responsive transport", palette.ORANGE, opacity=0.3),),
)
STOP_TIMES = _plain(
    "stop_times", "trip_id stop_id arrival_time departure_time", "stop_sequence pickup_type drop_off_type timepoint"
)
FREQUENCIES = _plain("frequencies", "trip_id start_time end_time", "headway_secs exact_times")
TRANSFERS = _plain(
    "transfers",
    "from_stop_id to_stop_id from_route_id to_route_id from_trip_id to_trip_id transfer_type min_transfer_time",
)
AGENCIES = _plain("agencies", "agency_id name url timezone language corporate_number reading")
TIMETABLE = (ROUTES, STOPS, TRIPS, STOP_TIMES)
DETAILS = (FREQUENCIES, TRANSFERS, AGENCIES)
EDITABLE = (*TIMETABLE, HUBS, AREAS, *DETAILS)
# Damage to these would pass for an edit and be carried out, so the header has their checksum.
SUMMED = tuple(SAVED + table.name for table in (ROUTES, STOPS, TRIPS))

SCENARIO_FILE = File(
    "SCENARIO_FILE",
    "Scenario",
    "One GeoPackage with every trip and the settings that made it. Edit its routes, stops and trips on the map, "
    "and give it to other tools in place of separate layers.",
    ((tr_noop("GeoPackage"), ".gpkg"),),
    optional=True,
    by_default=False,
    layers=(HUBS, STOPS, ROUTES, AREAS, TRIPS),
)
