"""The outputs of the tool that schedules buses and drivers."""

from __future__ import annotations

from ...declare.outputs import LEFT_OUT, Field, Figure, Kind, Output, Shape

_BLOCK, _DUTY = Field("block_id", Kind.TEXT, "Bus"), Field("duty_id", Kind.TEXT, "Duty")
_DAY = (
    Field("first_time", Kind.TEXT, "Starts at"),
    Field("last_time", Kind.TEXT, "Ends at"),
    Field("trips", Kind.INTEGER, "Bus trips"),
)
_KM = (Field("vehicle_km", Kind.REAL, "Kilometres in service"), Field("empty_km", Kind.REAL, "Empty kilometres"))
TRIPS = Output(
    "OUTPUT",
    "Trips with their buses and drivers",
    "A row for each bus trip, bus by bus.",
    Shape.NONE,
    (
        Field("trip_id", Kind.TEXT, "Trip id"),
        Field("route_id", Kind.TEXT, "Route id"),
        Field("route_name", Kind.TEXT, "Route"),
        _BLOCK,
        _DUTY,
        Field("from_name", Kind.TEXT, "From stop"),
        Field("departs", Kind.TEXT, "Departs at"),
        Field("to_name", Kind.TEXT, "To stop"),
        Field("arrives", Kind.TEXT, "Arrives at"),
        *_KM,
        Field("peak", Kind.INTEGER, "Sets the peak (1 = yes)"),
    ),
)
BLOCKS = Output(
    "BLOCKS",
    "Buses and their days",
    "A row for each bus.",
    Shape.NONE,
    (_BLOCK, *_DAY, *_KM, Field("depot", Kind.TEXT, "Depot")),
)
DUTIES = Output(
    "DUTIES",
    "Duties",
    "A row for each driver's day.",
    Shape.NONE,
    (
        _DUTY,
        *_DAY,
        Field("duty_h", Kind.REAL, "Hours on duty"),
        Field("driving_h", Kind.REAL, "Hours of driving"),
        Field("buses", Kind.TEXT, "Buses"),
    ),
)
OUTPUTS = (TRIPS, BLOCKS, DUTIES, LEFT_OUT)
FIGURES = (
    Figure("VEHICLES", "Buses needed", Kind.INTEGER),
    Figure("PEAK", "Most buses under way at once", Kind.INTEGER),
    Figure("DRIVERS", "Drivers a day", Kind.INTEGER),
    Figure("DRIVERS_BOUND", "Proven least number of drivers for these buses", Kind.INTEGER),
    Figure("STAFF", "Drivers to employ, at least", Kind.INTEGER),
    Figure("TRIP_COUNT", "Bus trips", Kind.INTEGER),
    Figure("VEHICLE_KM", "Kilometres in service"),
    Figure("EMPTY_KM", "Empty kilometres"),
)
