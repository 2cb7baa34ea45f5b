"""The parameters by which a bus plan is valued, for the tool that makes plans and the one that compares them."""

from __future__ import annotations

import math
from dataclasses import replace

from ..formats.clock import clock_text
from ..models.hub_routes.rules import Rules
from ..text import tr
from ..tools.import_gtfs.settings import band_edge
from ..tools.plans.settings import Defaults
from ..tools.plans.valuing import Valuing
from . import hub_parameters as hubs
from . import shared_parameters as shared
from .joining_parameters import distance_settings
from .mistakes import Form
from .parameters import Parameter, advanced, flag, number, words
from .values import Values

BY_NODE_ID = ("FROM_NODE_FIELD", "TO_NODE_FIELD")


def fare_parameter() -> Parameter:
    text = tr("With a fare, each route shows its revenue, cost recovery and subsidy per rider.")
    return number("FARE", tr("Fare per ride"), text, None)


def walk_parameter() -> Parameter:
    text = tr("To a hub or a stop, and from a stop to the hub.")
    return number("MAX_WALK", tr("Longest walk (m)"), text, Rules().max_walk_m, decimals=0, least=1)


def valuing_parameters() -> list[Parameter]:
    usual, lines = Rules(), Defaults()
    return advanced(
        *hubs.traveller_parameters(),
        number("WALK_SPEED", tr("Walking speed (km/h)"), tr("The default is a slow walk."), usual.walk_kmh),
        number("BUS_COST_PER_KM", tr("Cost of a bus per km"), tr("What one bus costs to run 1 km."), usual.cost_per_km),
        number(
            "VEHICLE_COST",
            tr("Cost of a bus per day"),
            tr("For each vehicle, on top of its km. Enter 0 if your cost per km includes the vehicle and the driver."),
            usual.vehicle_cost,
        ),
        number("BUS_SPEED", tr("Bus speed between stops (km/h)"), tr("Without the time lost at stops."), usual.bus_kmh),
        number(
            "DWELL_TIME", tr("Time lost at each stop (seconds)"), tr("Braking, boarding and starting."), lines.dwell_s
        ),
        number(
            "STOP_SPACING",
            tr("Stop spacing (m)"),
            tr("The usual distance between the stops that the tool places."),
            lines.stop_spacing_m,
            decimals=0,
            least=50,
        ),
        number("LAYOVER", tr("Layover (minutes)"), tr("The least rest after each run."), usual.layover_min),
        words("SERVICE_START", tr("First departure"), tr("A time of day, such as 07:00."), clock_text(lines.start_s)),
        number("SERVICE_HOURS", tr("Hours of bus service a day"), tr("From first bus to last."), usual.hours, 24),
        number("BUS_CAPACITY", tr("Places on a bus"), tr("Seated and standing."), usual.capacity, decimals=0, least=1),
        number(
            "PEAK_SHARE",
            tr("Trips in the busiest hour (% of the day's)"),
            tr("The buses of that hour must hold them."),
            100 * usual.peak_share,
            100,
        ),
        flag(
            "DRT",
            tr("Offer demand-responsive transport"),
            tr("A shared taxi to the nearest hub, for those for whom it costs less than anything else."),
            default=True,
        ),
        number(
            "DRT_COST",
            tr("Demand-responsive transport: cost per trip"),
            tr("What the town pays to carry one person one way."),
            usual.drt_cost,
        ),
        number(
            "DRT_WAIT",
            tr("Demand-responsive transport: wait (minutes)"),
            tr("From the time at which someone would like to leave."),
            usual.drt_wait_min,
        ),
        number(
            "UNSERVED_COST",
            tr("Penalty for a trip that is not served"),
            tr("It is added to the social cost. Nobody makes a trip that would cost more than this."),
            usual.unserved_cost,
        ),
    )


def valuing_settings(values: Values) -> Valuing:
    budget, start_s = values.optional_number("BUDGET"), int(band_edge(values.text("SERVICE_START"), Defaults.start_s))
    rules = Rules(
        bus_kmh=values.number("BUS_SPEED"),
        walk_kmh=values.number("WALK_SPEED"),
        max_walk_m=values.number("MAX_WALK"),
        hours=values.number("SERVICE_HOURS"),
        layover_min=values.number("LAYOVER"),
        cost_per_km=values.number("BUS_COST_PER_KM"),
        vehicle_cost=values.number("VEHICLE_COST"),
        capacity=values.number("BUS_CAPACITY"),
        peak_share=values.number("PEAK_SHARE") / 100,
        has_drt=values.flag("DRT"),
        drt_cost=values.number("DRT_COST"),
        drt_wait_min=values.number("DRT_WAIT"),
        unserved_cost=values.number("UNSERVED_COST"),
        budget=math.inf if budget is None else budget,
    )
    defaults = Defaults(
        bus_kmh=rules.bus_kmh,
        dwell_s=values.number("DWELL_TIME"),
        stop_spacing_m=values.number("STOP_SPACING"),
        headway_min=values.number("DEFAULT_HEADWAY"),
        start_s=start_s,
        hours=rules.hours,
    )
    return Valuing(
        demand=shared.demand_settings(values),
        network=replace(
            distance_settings(values),
            from_node_field=values.text("FROM_NODE_FIELD"),
            to_node_field=values.text("TO_NODE_FIELD"),
        ),
        travellers=hubs.traveller_settings(values),
        rules=rules,
        defaults=defaults,
        hub_cost=values.number("HUB_COST"),
        fare=values.optional_number("FARE"),
    )


def headway_parameter() -> Parameter:
    text = tr("For a given line that has neither a field “headway_min” nor a field “trips”.")
    return number("DEFAULT_HEADWAY", tr("Headway of lines that have none (minutes)"), text, Defaults().headway_min)


def stops_help() -> str:
    return tr("Points on or beside the lines. A line that has none gets stops at the usual spacing.")


def patterns_help() -> str:
    return tr("The table that the GTFS import makes. With it, imported lines keep their own stops and times.")


def check_valuing(form: Form) -> None:
    if not form.values.flag("DRT"):
        for name in filter(form.is_set, ("DRT_COST", "DRT_WAIT")):
            form.warn(
                tr("“{setting}” has no effect without “{needed}”.", setting=form.label(name), needed=form.label("DRT"))
            )
    elif form.values.number("DRT_COST") >= form.values.number("UNSERVED_COST"):
        form.warn(
            tr(
                "A demand-responsive trip costs more than the penalty for a trip that is not served, so "
                "nobody gets one. "
                "Raise the penalty to serve them."
            )
        )
