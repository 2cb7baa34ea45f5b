"""The `evaluateplan` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.evaluate_plan import outputs
from ..tools.evaluate_plan.settings import Settings
from . import plan_parameters as plans
from . import shared_parameters as shared
from .base import Algorithm, Job
from .joining_parameters import JOINING, some_network_parameters
from .mistakes import Form
from .parameters import ANY_GEOMETRY, LINES, POLYGONS, TABLE, Parameter, advanced, field, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class EvaluatePlan(Algorithm):
    ID = "evaluateplan"
    TITLE = tr_noop("Evaluate a bus plan")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("bus,route,evaluate,compare,baseline,scenario,fare,cost recovery,district,social cost")
    HELP = (
        tr_noop(
            "Works out what a plan of hubs and bus routes costs, how long each resident takes to reach a hub, and each "
            "route's riders, buses and accounts."
        ),
        tr_noop(
            "The routes may be imported from GTFS, drawn by hand, or made by “Hubs and bus routes” and edited. "
            "With the same roads and settings, an unedited plan gets the same social cost as it did there."
        ),
        tr_noop(
            "Add a baseline, such as today's routes, to map the minutes that each resident gains or loses. "
            "Add districts for a table of each."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        roads = tr("People walk along them. Without them they walk in straight lines, which flatters a plan.")
        hubs = tr("The places to which people travel, such as a plan's hubs, stations or clinics.")
        routes = tr("A line for each route. One with no field “direction” runs both ways, unless it is a loop.")
        return [
            layer("NETWORK", tr("Roads"), roads, LINES),
            *shared.demand_parameters(),
            layer("HUBS", tr("Hubs"), hubs, ANY_GEOMETRY, optional=False),
            layer("ROUTES", tr("Bus routes"), routes, LINES),
            layer("STOPS", tr("Bus stops"), plans.stops_help(), ANY_GEOMETRY),
            layer(
                "BASELINE_ROUTES", tr("Baseline: bus routes"), tr("The routes to compare with, such as today's."), LINES
            ),
            layer("BASELINE_STOPS", tr("Baseline: bus stops"), plans.stops_help(), ANY_GEOMETRY),
            layer("DISTRICTS", tr("Districts"), tr("Polygons for which results are added up."), POLYGONS),
            plans.fare_parameter(),
            *advanced(
                layer("BASELINE_HUBS", tr("Baseline: hubs"), tr("By default the plan's own hubs."), ANY_GEOMETRY),
                plans.walk_parameter(),
                layer("PATTERNS", tr("Stopping patterns"), plans.patterns_help(), TABLE),
                layer("BASELINE_PATTERNS", tr("Baseline: stopping patterns"), plans.patterns_help(), TABLE),
                field(
                    "DISTRICT_FIELD",
                    tr("District name field"),
                    tr("By default a field such as “name” or “名称”, else the id."),
                    "DISTRICTS",
                ),
                plans.headway_parameter(),
                number(
                    "HUB_COST",
                    tr("Cost of a hub per day"),
                    tr("A plan's own hubs keep their field “cost”. Hubs whose “status” is “existing” cost nothing."),
                    Settings().valuing.hub_cost,
                ),
                number(
                    "BUDGET",
                    tr("Budget per day"),
                    tr("Demand-responsive transport gets only what hubs and buses leave of it."),
                    None,
                ),
            ),
            *plans.valuing_parameters(),
            *some_network_parameters(*JOINING, *plans.BY_NODE_ID),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.needs("ROUTES", "STOPS", "PATTERNS")
        form.needs("BASELINE_ROUTES", "BASELINE_STOPS", "BASELINE_PATTERNS")
        form.needs("NETWORK", *JOINING)
        plans.check_valuing(form)

    def settings(self, values: Values) -> Settings:
        return Settings(plans.valuing_settings(values), values.text("DISTRICT_FIELD"))

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.evaluate_plan.case import Inputs, Layers
        from ..tools.evaluate_plan.run import run

        read = job.reader
        network, demand = read.layer("NETWORK"), read.required_layer("DEMAND")
        plan = Layers(read.required_layer("HUBS"), read.layer("ROUTES"), read.layer("STOPS"), read.table("PATTERNS"))
        hubs, routes, baseline = read.layer("BASELINE_HUBS"), read.layer("BASELINE_ROUTES"), None
        if hubs is not None or routes is not None:
            stops, patterns = read.layer("BASELINE_STOPS"), read.table("BASELINE_PATTERNS")
            baseline = Layers(plan.hubs if hubs is None else hubs, routes, stops, patterns)
        return run(Inputs(network, demand, plan, baseline, read.layer("DISTRICTS")), settings, job.record, job.monitor)
