"""The outputs of the intercity tool."""

from __future__ import annotations

from ...core import palette
from ...core.text import tr_noop
from ...declare.outputs import LEFT_OUT, PROOF_FIELDS, Field, Figure, Kind, Label, Mark, Output, Shape, solve_figures

_SURPLUS = Field("surplus", Kind.REAL, "Consumer surplus a day")
_TRIPS = Field("trips", Kind.REAL, "Trips a day")
_STAGE_FIELDS = (Field("stage", Kind.INTEGER, "Stage"), Field("scale", Kind.REAL, "Demand scale"))
_SERVICE_FIELDS = (
    Field("from_id", Kind.ID, "From city"),
    Field("to_id", Kind.ID, "To city"),
    Field("name", Kind.TEXT, "Name"),
    Field("mode", Kind.TEXT, "Mode"),
    Field("status", Kind.TEXT, "Status"),
    Field("minutes", Kind.REAL, "Time (min)"),
    Field("passengers", Kind.REAL, "Passengers a day, both ways"),
    Field("peak_load", Kind.REAL, "Passengers a day, busier direction"),
    Field("load_pct", Kind.REAL, "Share of capacity used (%)"),
    Field("fare", Kind.REAL, "Average fare"),
    Field("avg_cost", Kind.REAL, "Average cost per passenger"),
    Field("revenue", Kind.REAL, "Revenue a day"),
    Field("cost", Kind.REAL, "Cost a day"),
    Field("balance", Kind.REAL, "Revenue less cost"),
)

CITY_TRIPS = Output(
    "CITY_TRIPS",
    "Cities and their trips",
    "Each city with the trips that start there and their surplus.",
    Shape.POINT,
    (Field("city_id", Kind.ID, "City id"), Field("name", Kind.TEXT, "Name"), _TRIPS, _SURPLUS),
    (
        Mark("City without trips", palette.LIGHT_GREY, 2.4, "{trips} = 0", outline=palette.GREY),
        Mark("City", palette.WHITE, 3.4, "{trips} > 0", outline=palette.DARK),
    ),
    Label("{name}", rank_by="trips"),
)
OPEN_SERVICES = Output(
    "OUTPUT",
    "Open services",
    "The services of the plan, with their passengers, fare, revenue and cost, for both directions together.",
    Shape.LINE,
    (*_SERVICE_FIELDS, Field("today", Kind.REAL, "Passengers a day on today's network")),
    (Mark("Open services", palette.BLUE, 0.6),),
)
TRIPS = Output(
    "TRIPS",
    "Trips between cities",
    "Each pair's trips, route, fare, cost and surplus. If a pair uses several routes, the busiest is named.",
    Shape.NONE,
    (
        Field("origin_id", Kind.ID, "Origin"),
        Field("destination_id", Kind.ID, "Destination"),
        _TRIPS,
        Field("max_trips", Kind.REAL, "Trips at no cost"),
        Field("route", Kind.TEXT, "Busiest route"),
        Field("route_pct", Kind.REAL, "Trips on that route (%)"),
        Field("fare", Kind.REAL, "Average fare"),
        Field("minutes", Kind.REAL, "Average time, changes included (min)"),
        Field("cost", Kind.REAL, "Cost of a trip: fare and time"),
        _SURPLUS,
        Field("reason", Kind.TEXT, "Why nobody travels"),
        Field("today", Kind.REAL, "Trips a day on today's network"),
    ),
)
STAGES = Output(
    "STAGES",
    "Stages of growth",
    "For each demand scale: the best network, the staged plan that never removes rail, and the surplus that "
    "staging loses. It shares the time limit.",
    Shape.NONE,
    (
        *_STAGE_FIELDS,
        _SURPLUS,
        *PROOF_FIELDS,
        _TRIPS,
        Field("services", Kind.INTEGER, "Number of services"),
        Field("modes", Kind.TEXT, "Services by mode"),
        Field("shortfall", Kind.REAL, "Shortfall a day, if no network pays"),
        Field("staged", Kind.REAL, "Surplus of the staged plan"),
        Field("loss", Kind.REAL, "Surplus lost by staging"),
        Field("built", Kind.TEXT, "Built to last at this stage"),
    ),
    by_default=False,
)
STAGE_SERVICES = Output(
    "STAGE_SERVICES",
    "Services at each stage",
    "The open services of every stage, chosen freely and staged. The map shows the staged plan's last stage, and "
    "when each lasting service is built.",
    Shape.LINE,
    (
        Field("plan", Kind.TEXT, "Plan (free or staged)"),
        *_STAGE_FIELDS,
        Field("built_at", Kind.INTEGER, "Stage at which it is built to last"),
        *_SERVICE_FIELDS,
    ),
    (Mark("Open services", palette.BLUE, 0.6),),
    by_default=False,
)
FIT = Output(
    "FIT",
    "Fit to the survey",
    "With trips by mode: each pair's surveyed and modelled trips by each mode, both ways together.",
    Shape.NONE,
    (
        *_SERVICE_FIELDS[:4],
        Field("surveyed", Kind.REAL, "Surveyed trips a day"),
        Field("by_constants", Kind.REAL, "Trips a day by the constants alone"),
        Field("modelled", Kind.REAL, "Modelled trips a day"),
    ),
    by_default=False,
)

OUTPUTS: tuple[Output, ...] = (CITY_TRIPS, STAGE_SERVICES, OPEN_SERVICES, TRIPS, STAGES, FIT, LEFT_OUT)
FIGURES = (
    *solve_figures(tr_noop("Consumer surplus a day")),
    Figure("SERVICE_COUNT", "Number of services", Kind.INTEGER),
    Figure("TOTAL_TRIPS", "Trips a day"),
    Figure("TOTAL_REVENUE", "Revenue a day"),
    Figure("TOTAL_COST", "Cost a day"),
    Figure("SHORTFALL", "Shortfall a day, if no network pays"),
    Figure("STAGING_LOSS", "Surplus lost by staging, summed over the stages"),
    Figure("SURPLUS_GAIN", "Surplus gained over today, a day"),
    Figure("SPLIT_ERROR", "Largest error in a mode's share of all trips, by the constants alone (points)"),
    Figure("PAIR_ERROR", "Trips on the wrong mode in the 20 largest pairs, by the constants alone (%)"),
)
