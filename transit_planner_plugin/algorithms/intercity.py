"""The `intercitynetwork` algorithm."""

from __future__ import annotations

from dataclasses import astuple, replace
from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.intercity import outputs
from ..tools.intercity.settings import DemandCurve, Recovery, ServiceFields, Settings, check_layers
from ..tools.trip_settings import TripSettings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, TABLE, Parameter, advanced, choice, field, integer, layer, number, words
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult

_SERVICE_FIELDS = ("FROM", "TO", "MODE", "TIME", "FIXED_COST", "VARIABLE_COST", "CAPACITY", "STATUS")


class IntercityNetwork(Algorithm):
    ID = "intercitynetwork"
    TITLE = tr_noop("Intercity air, rail and bus network")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("intercity,network design,air,rail,bus,fare,demand,consumer surplus,stages")
    HELP = (
        tr_noop("Chooses which services to open between cities when fares, or a budget, must pay for them."),
        tr_noop(
            "Fewer people travel as fares and times rise. The plan gives travellers the greatest consumer surplus: "
            "what their trips are worth to them beyond the fare and the time. All figures are per day."
        ),
        tr_noop(
            "Choose the cities, the trips between them, and either the possible services or a table of modes from "
            "which to propose them. Fields with usual names need not be chosen. The others, the value of time (by "
            "default in yen) and transfer times are under Advanced Parameters."
        ),
        tr_noop(
            "To see how the network should grow, enter the demand scale of a last stage. You then also get a staged "
            "plan that never removes rail."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        return [
            layer("CITIES", tr("Cities"), tr("Cities or zones: points or polygons."), ANY_GEOMETRY, optional=False),
            field(
                "CITY_ID_FIELD",
                tr("City id field"),
                tr("The id that the tables refer to; by default the feature id."),
                "CITIES",
            ),
            *_demand_parameters(),
            *_supply_parameters(),
            choice(
                "RECOVERY",
                tr("Fixed costs are paid by"),
                tr("With a public budget, fares cover only the cost per passenger."),
                [tr("The fares of the whole network"), tr("Each service's own fares"), tr("A public budget")],
            ),
            number(
                "BUDGET",
                tr("Public budget (money a day)"),
                tr("For the fixed costs of both directions, if a public budget pays them."),
                None,
            ),
            *advanced(
                number(
                    "DEMAND_SCALE",
                    tr("Demand scale (1 = the table's trips)"),
                    tr("All trips are multiplied by this."),
                    1,
                    decimals=4,
                )
            ),
            number(
                "FINAL_SCALE",
                tr("Demand scale of the last stage (2 = twice the table's trips)"),
                tr(
                    "Shows how the network should grow with demand. If it is empty and an output of the stages is "
                    "chosen, demand doubles."
                ),
                None,
                decimals=4,
            ),
            *advanced(
                integer("STAGE_COUNT", tr("Number of stages"), tr("At equal steps of demand."), Settings.stage_count),
                words(
                    "LASTING_MODES",
                    tr("Modes that stages never remove"),
                    tr("Separated by commas. By default those with names such as “rail” or “鉄道”."),
                ),
                field(
                    "CITY_NAME_FIELD",
                    tr("City name field"),
                    tr("For the labels and the report. By default a field such as “name” or “名称”, else the id."),
                    "CITIES",
                ),
                *_service_fields(),
            ),
            *shared.solve_parameters(),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.replaces("MAX_COST_FIELD", "ELASTICITY")

    def settings(self, values: Values) -> Settings:
        check_layers(services=values.given("SERVICES"), modes=values.given("MODES"))
        return Settings(
            city_id_field=values.text("CITY_ID_FIELD"),
            city_name_field=values.text("CITY_NAME_FIELD"),
            services=ServiceFields(*(values.text(f"{name}_FIELD") for name in _SERVICE_FIELDS)),
            trips=TripSettings(*map(values.text, ("ORIGIN_FIELD", "DESTINATION_FIELD", "FLOW_FIELD"))),
            curve=DemandCurve(values.text("MAX_COST_FIELD"), values.text("COST_FIELD"), values.number("ELASTICITY")),
            value_of_time=values.number("VALUE_OF_TIME"),
            demand_scale=values.number("DEMAND_SCALE"),
            recovery=Recovery(values.choice("RECOVERY")),
            budget=values.optional_number("BUDGET"),
            final_scale=values.optional_number("FINAL_SCALE"),
            stage_count=values.integer("STAGE_COUNT"),
            lasting_modes=values.text("LASTING_MODES"),
            solve=shared.solve_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.intercity.case import Inputs
        from ..tools.intercity.run import run

        read, curve = job.reader, settings.curve
        inputs = Inputs(
            cities=read.required_layer("CITIES"),
            od=read.table("OD", (*astuple(settings.trips), curve.max_cost_field, curve.cost_field))
            or read.required_layer("OD"),
            services=read.table("SERVICES", astuple(settings.services))
            if read.is_table_file("SERVICES")
            else read.layer("SERVICES"),
            modes=read.table("MODES"),
            transfers=read.table("TRANSFERS"),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)


def _supply_parameters() -> list[Parameter]:
    return [
        layer(
            "SERVICES",
            tr("Possible services"),
            tr(
                "A table or lines with from_city, to_city, mode, minutes, fixed_cost and variable_cost, and "
                "optionally capacity and status. Each row runs both ways."
            ),
            TABLE,
        ),
        layer(
            "MODES",
            tr("Or a table of modes, from which to propose services"),
            tr(
                "A table with mode, speed_kmh, fixed_cost_per_km and variable_cost_per_km, and optionally min_km, "
                "max_km, detour, extra_minutes, fixed_cost, variable_cost and capacity."
            ),
            TABLE,
        ),
        *advanced(
            layer(
                "TRANSFERS",
                tr("Transfer times between modes"),
                tr("A table with from_mode, to_mode, minutes and optionally city. Other changes take no time."),
                TABLE,
            )
        ),
    ]


def _demand_parameters() -> list[Parameter]:
    od, origin, destination, flow = shared.trip_parameters(optional=False)
    flow = replace(
        flow, help=tr("Trips a day, one way: today's, or with the highest cost field, those made at no cost.")
    )
    elasticity = number(
        "ELASTICITY",
        tr("Elasticity at today's cost"),
        tr("The percentage of trips lost when the cost rises by 1%. Its sign does not matter."),
        DemandCurve.elasticity,
        100,
        least=-100,
    )
    return [
        od,
        flow,
        field(
            "COST_FIELD",
            tr("Today's cost field (fare and time, money a trip)"),
            tr("The fare of a trip today, plus the value of its time. By default a field such as “cost”."),
            "OD",
        ),
        *advanced(
            origin,
            destination,
            elasticity,
            field(
                "MAX_COST_FIELD",
                tr("Highest cost field, in place of today's"),
                tr("The cost, time included, at which nobody would travel. By default a field named “max_cost”."),
                "OD",
            ),
            number(
                "VALUE_OF_TIME",
                tr("Value of travellers' time (money an hour)"),
                tr("In the same money as the tables' costs; the default is in yen."),
                Settings.value_of_time,
            ),
        ),
    ]


def _service_fields() -> list[Parameter]:
    texts = (
        (tr("Services: first city field"), tr("By default a field such as “from_city”.")),
        (tr("Services: second city field"), tr("By default a field such as “to_city”.")),
        (tr("Services: mode field"), tr("Any names will do. By default a field such as “mode”.")),
        (tr("Services: time field (min)"), tr("By default a field such as “minutes”.")),
        (tr("Services: fixed cost field"), tr("Per direction and day. By default a field such as “fixed_cost”.")),
        (tr("Services: cost per passenger field"), tr("By default a field such as “variable_cost”.")),
        (
            tr("Services: capacity field"),
            tr("Passengers per direction and day; empty means no limit. By default a field such as “capacity”."),
        ),
        (
            tr("Services: status field"),
            tr(
                "candidate, required, existing or excluded (or 候補, 必須, 既存, 除外). The fixed cost of an existing "
                "service is taken as already paid. By default a field such as “status”."
            ),
        ),
    )
    return [field(f"{name}_FIELD", label, text, "SERVICES") for name, (label, text) in zip(_SERVICE_FIELDS, texts)]
