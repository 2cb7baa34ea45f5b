"""The tables and the map of a comparison."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...core import palette
from ...core.text import tr, tr_noop, translated
from ...declare.outputs import Field, Figure, Kind, Mark, Output, Scale, Shape, literal

SCENARIO = Field("scenario", Kind.TEXT, "Scenario")
RIDERS = Field("riders", Kind.REAL, "Riders a day")
ROUTE = (Field("route_id", Kind.TEXT, "Route id"), Field("route_name", Kind.TEXT, "Route"))
_TRIPS = Field("trips", Kind.INTEGER, "Bus trips")
_KM = Field("vehicle_km", Kind.REAL, "Kilometres in service")
_HOURS = Field("vehicle_hours", Kind.REAL, "Hours in service")
_CO2 = Field("co2_kg", Kind.REAL, "CO₂ (kg)")
_RUNNING = (Field("vehicles", Kind.REAL, "Buses needed"), Field("drivers", Kind.REAL, "Drivers a day"), _KM, _HOURS)
_ACCOUNTS = (
    Field("cost", Kind.REAL, "Cost per day"),
    Field("revenue", Kind.REAL, "Revenue per day"),
    Field("recovery", Kind.REAL, "Cost recovery (%)"),
    Field("subsidy", Kind.REAL, "Subsidy per day"),
    Field("subsidy_per_rider", Kind.REAL, "Subsidy per rider"),
)
_BENEFIT = Field("benefit", Kind.REAL, "Riders' benefit per day")
_COVERAGE = Field("coverage", Kind.REAL, "People with a stop in reach (%)")
_RIDERS_CHANGE = Field("riders_change", Kind.REAL, "Change in riders")
_BENEFIT_CHANGE = Field("benefit_change", Kind.REAL, "Change in riders' benefit")
_SAVED = Field("saved_min", Kind.REAL, "Minutes of effort saved on a journey")
_PEOPLE = Field("population", Kind.REAL, "Population")
OUTCOMES = (
    Field("lost", Kind.REAL, "Lose all service"),
    Field("loses", Kind.REAL, "Worse off"),
    Field("gains", Kind.REAL, "Better off"),
    Field("new", Kind.REAL, "Newly served"),
)
A_DAY = (
    RIDERS,
    Field("bus_riders", Kind.REAL, "Of them, by bus or on demand"),
    _TRIPS,
    Field("full_trips", Kind.INTEGER, "Trips that are too full"),
    Field("vehicles", Kind.INTEGER, "Buses needed"),
    Field("drivers", Kind.INTEGER, "Drivers a day"),
    _KM,
    _HOURS,
    Field("empty_km", Kind.REAL, "Empty kilometres"),
    *_ACCOUNTS,
    _BENEFIT,
    _CO2,
    _COVERAGE,
)
A_YEAR = (
    Field("year_riders", Kind.REAL, "Riders a year"),
    Field("year_vehicle_km", Kind.REAL, "Kilometres in service a year"),
    Field("year_vehicle_hours", Kind.REAL, "Hours in service a year"),
    Field("year_cost", Kind.REAL, "Cost per year"),
    Field("year_revenue", Kind.REAL, "Revenue per year"),
    Field("year_subsidy", Kind.REAL, "Subsidy per year"),
    Field("year_benefit", Kind.REAL, "Riders' benefit per year"),
    Field("year_co2_kg", Kind.REAL, "CO₂ a year (kg)"),
)
YEARLY = tuple(own.name.removeprefix("year_") for own in A_YEAR)
_CHANGES = (
    Field("cost_change", Kind.REAL, "Change in cost"),
    Field("cost_low", Kind.REAL, "Change in cost: low"),
    Field("cost_high", Kind.REAL, "Change in cost: high"),
    _RIDERS_CHANGE,
    Field("riders_low", Kind.REAL, "Change in riders: low"),
    Field("riders_high", Kind.REAL, "Change in riders: high"),
    Field("revenue_change", Kind.REAL, "Change in revenue"),
    Field("revenue_low", Kind.REAL, "Change in revenue: low"),
    Field("revenue_high", Kind.REAL, "Change in revenue: high"),
    Field("subsidy_change", Kind.REAL, "Change in subsidy"),
    Field("subsidy_low", Kind.REAL, "Change in subsidy: low"),
    Field("subsidy_high", Kind.REAL, "Change in subsidy: high"),
    _BENEFIT_CHANGE,
    Field("benefit_low", Kind.REAL, "Change in riders' benefit: low"),
    Field("benefit_high", Kind.REAL, "Change in riders' benefit: high"),
)

COMPARISON = Output(
    "COMPARISON",
    "Scenarios side by side",
    "A row for each scenario, today first. Figures are for a day unless they say otherwise.",
    Shape.NONE,
    (SCENARIO, *A_DAY, *OUTCOMES, *_CHANGES, *A_YEAR),
)
BY_ROUTE = Output(
    "BY_ROUTE",
    "Scenarios by route",
    "A row for each scenario and route. Routes that share a bus or a driver each have a part of it.",
    Shape.NONE,
    (
        SCENARIO,
        *ROUTE,
        Field("observed", Kind.REAL, "Riders counted"),
        RIDERS,
        Field("peak_load", Kind.REAL, "Riders on the fullest bus"),
        _TRIPS,
        *_RUNNING,
        *_ACCOUNTS,
        _CO2,
        Field("beyond", Kind.INTEGER, "Runs beyond the residents or destinations (1 = yes)"),
        *(own for own in A_YEAR if own.name != "year_benefit"),
    ),
)
BY_DISTRICT = Output(
    "BY_DISTRICT",
    "Scenarios by district and group",
    "A row for each scenario, district and population group. Rows with an empty district are the whole area.",
    Shape.NONE,
    (
        SCENARIO,
        Field("district", Kind.TEXT, "District"),
        Field("group", Kind.TEXT, "Population field"),
        _PEOPLE,
        _COVERAGE,
        RIDERS,
        _RIDERS_CHANGE,
        _BENEFIT,
        _BENEFIT_CHANGE,
        *_RUNNING,
        *_ACCOUNTS,
        _CO2,
        _SAVED,
        *OUTCOMES,
        *A_YEAR,
    ),
)


def _mark(legend: str, colour: str, outcome: str, symbol: str) -> Mark:
    where = f"{{outcome}} = '{outcome}' AND {{population}} > 0"
    if outcome == "same":
        return Mark(legend, colour, 2.2, where)
    return Mark(legend, colour, 3.4, where, Scale("population", 1.5), symbol=symbol)


CHANGES = Output(
    "CHANGES",
    "Who gains and who loses",
    "A point for each alternative and place of residence that has service. Tick an alternative's entries to show it.",
    Shape.POINT,
    (
        SCENARIO,
        Field("number", Kind.INTEGER, "Number of the alternative"),
        Field("demand_id", Kind.ID, "Id"),
        _PEOPLE,
        Field("outcome", Kind.TEXT, "Against the baseline (new, gains, same, loses or lost)"),
        _SAVED,
        _RIDERS_CHANGE,
    ),
    (
        _mark(tr_noop("No change"), palette.LIGHT_GREY, "same", "circle"),
        _mark(tr_noop("Better off"), palette.LIGHT_BLUE, "gains", "circle"),
        _mark(tr_noop("Newly served"), palette.BLUE, "new", "square"),
        _mark(tr_noop("Worse off"), palette.ORANGE, "loses", "triangle"),
        _mark(tr_noop("Lose all service"), palette.GROUPS[3], "lost", "diamond"),
    ),
)
# Each is the column of that name in the table of scenarios.
CHANGE_FIGURES = (
    Figure("COST_CHANGE", "Change in cost per day"),
    Figure("RIDERS_CHANGE", "Change in riders a day (empty without counts)"),
    Figure("BENEFIT_CHANGE", "Change in riders' benefit per day (empty without counts)"),
    Figure("LOST", "People who lose all service"),
)


def by_alternative(output: Output, names: Sequence[str]) -> Output:
    """With entries for each of several alternatives, of which the first is shown."""
    if len(names) < 2:
        return output
    marks = []
    for n, name in reversed(list(enumerate(names, 1))):
        for mark in output.marks:
            legend = literal(tr("{scenario}: {outcome}", scenario=name, outcome=translated(mark.legend)))
            marks.append(replace(mark, legend=legend, where=f"{mark.where} AND {{number}} = {n}", is_ticked=n == 1))
    return replace(output, marks=tuple(marks))
