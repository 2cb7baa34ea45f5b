"""The parameters of planning hubs and buses, and the settings that they make."""

from __future__ import annotations

import math
import re

from ..errors import PlannerError
from ..models.hub_links.costs import Service
from ..text import tr
from ..tools.hub_links.settings import Settings
from ..tools.hubs.settings import Travellers
from ..tools.site_settings import SiteSettings
from . import shared_parameters as shared
from .parameters import ANY_GEOMETRY, Parameter, advanced, field, integer, layer, number, words
from .values import Values

# Without possible hubs, these are fields of the residents.
SITE_FIELDS = ("SITE_ID_FIELD", "SITE_COST_FIELD", "SITE_STATUS_FIELD", "SITE_NAME_FIELD")


def hub_parameters(budget_help: str) -> list[Parameter]:
    usual = {parameter.name: parameter for parameter in shared.limit_parameters()}
    return [
        layer(
            "CANDIDATES",
            tr("Possible hubs"),
            tr("Places where a hub could stand. Without them, every feature of the residents' layer is one."),
            ANY_GEOMETRY,
        ),
        number(
            "HUB_COST",
            tr("Cost of a hub per day"),
            tr("For each new hub, unless the possible hubs have a cost field. Existing hubs cost nothing."),
            Settings().hub_cost,
        ),
        integer(
            "COUNT",
            tr("Number of new hubs"),
            tr("Leave it empty to find the best number. With a budget too, it is the most that may be built."),
            None,
        ),
        number("BUDGET", tr("Budget per day"), budget_help, None),
        *advanced(
            field("SITE_ID_FIELD", tr("Site id field"), tr("By default the feature id."), "CANDIDATES"),
            field("SITE_COST_FIELD", tr("Site cost field"), tr("What a hub costs per day at each site."), "CANDIDATES"),
        ),
        usual["SITE_STATUS_FIELD"],
        usual["SITE_NAME_FIELD"],
    ]


def hub_settings(values: Values) -> SiteSettings:
    return SiteSettings(
        id_field=values.text("SITE_ID_FIELD"),
        name_field=values.text("SITE_NAME_FIELD"),
        cost_field=values.text("SITE_COST_FIELD"),
        status_field=values.text("SITE_STATUS_FIELD"),
    )


def traveller_parameters() -> list[Parameter]:
    usual = Travellers()
    return [
        number(
            "VALUE_OF_TIME",
            tr("Value of time per hour"),
            tr("What an hour of one person's travel is worth, in the same money as the costs."),
            usual.value_of_time,
        ),
        *advanced(
            number(
                "TRIP_RATE",
                tr("Trips to a hub per person and day"),
                tr("The default is the paper's, for shopping and visits to the doctor in Japan."),
                usual.trip_rate,
                decimals=3,
            ),
            field(
                "GROUP_FIELDS",
                tr("Groups with their own value of time"),
                tr("Fields that each count a separate part of the population, such as those aged 65 or over."),
                "DEMAND",
                several=True,
            ),
            words(
                "GROUP_VALUES",
                tr("Groups: value of time per hour"),
                tr("One for each group field, in the same order, separated by semicolons: 1000; 300."),
            ),
        ),
    ]


def traveller_settings(values: Values) -> Travellers:
    from ..formats.numbers import to_number

    fields, text = values.fields("GROUP_FIELDS"), values.text("GROUP_VALUES")
    parts = re.findall("[^;；、]*[^;；、 ]", text)
    if len(parts) < len(fields):
        parts = re.findall(r"\S*[^\s,]", text) if " " in text.strip() else re.findall("[^,，]+", text)
    amounts = [amount for part in parts if (amount := to_number(part)) is not None]
    if len(amounts) < len(parts):
        raise PlannerError(tr("The groups' values of time, “{text}”, are not all numbers. Write 1000; 300.", text=text))
    return Travellers(values.number("TRIP_RATE"), values.number("VALUE_OF_TIME"), fields, tuple(amounts))


def no_bus_parameters() -> list[Parameter]:
    return [
        field(
            "NO_BUS_FIELD",
            tr("Field that marks roads without buses"),
            tr("People may still walk there. For OpenStreetMap, choose “highway” to keep buses off paths."),
            "NETWORK",
        ),
        *advanced(
            words(
                "NO_BUS_VALUES",
                tr("Values that mark roads without buses"),
                tr("Separated by commas. By default 1, yes and true, and OpenStreetMap's paths, steps and tracks."),
            ),
        ),
    ]


def service_parameters() -> list[Parameter]:
    usual = Service()
    return [
        number("BUS_COST_PER_KM", tr("Cost of a bus per km"), tr("What one bus costs to run 1 km."), usual.cost_per_km),
        *no_bus_parameters(),
        *advanced(
            number("BUS_SPEED", tr("Bus speed (km/h)"), tr("The mean speed, stops included."), usual.bus_kmh),
            number("WALK_SPEED", tr("Walking speed (km/h)"), tr("The default is a slow walk."), usual.walk_kmh),
            number("SERVICE_HOURS", tr("Hours of bus service a day"), tr("From first bus to last."), usual.hours, 24),
            number("MIN_HEADWAY", tr("Shortest headway (minutes)"), tr("Buses come no more often than this."), None),
            number(
                "MAX_HEADWAY", tr("Longest headway (minutes)"), tr("Buses come at least this often, if at all."), None
            ),
        ),
    ]


def service_settings(values: Values) -> Service:
    longest = values.optional_number("MAX_HEADWAY")
    return Service(
        bus_kmh=values.number("BUS_SPEED"),
        walk_kmh=values.number("WALK_SPEED"),
        hours=values.number("SERVICE_HOURS"),
        cost_per_km=values.number("BUS_COST_PER_KM"),
        min_headway_min=values.optional_number("MIN_HEADWAY") or 0.0,
        max_headway_min=math.inf if longest is None else longest,
    )
