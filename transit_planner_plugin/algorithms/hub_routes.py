"""The `hubsandroutes` algorithm."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ..models.hub_routes.rules import Limits
from ..solve.settings import SolveSettings
from ..text import tr, tr_noop
from ..tools.hub_routes import outputs
from ..tools.hub_routes.settings import Settings
from . import hub_parameters as hubs
from . import plan_parameters as plans
from . import shared_parameters as shared
from .base import Algorithm, Job
from .joining_parameters import JOINING, ONE_WAY, some_network_parameters
from .mistakes import Form
from .parameters import ANY_GEOMETRY, LINES, TABLE, Parameter, advanced, choice, flag, integer, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class HubsAndRoutes(Algorithm):
    ID = "hubsandroutes"
    TITLE = tr_noop("Hubs and bus routes")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("hub,bus,route,stop,headway,fleet,fare,demand-responsive,social cost,network design")
    HELP = (
        tr_noop(
            "Chooses service hubs and the bus routes that lead to them: lines on real streets, each with stops, "
            "a clock-face headway and whole buses. Demand-responsive transport serves those for whom it is cheaper."
        ),
        tr_noop(
            "The search looks for the least social cost: what hubs and transport cost per day, plus the worth of the "
            "time that residents spend getting to a hub and back."
        ),
        tr_noop(
            "Choose the roads, and the residents with their population field. The rest is optional. With "
            "OpenStreetMap's roads, buses obey one-way streets and prefer main roads. The default costs are in yen: "
            "replace them with your own under the advanced parameters."
        ),
        tr_noop(
            "You can edit the routes on the map and compare them with today's in “Evaluate a bus plan”. "
            "To try it out, run “Make a sample region” first."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        roads = tr("Lines in any CRS, joined wherever they share a vertex. Filter out those where nobody may walk.")
        budget = tr("The most that new hubs, buses and demand-responsive transport may cost together.")
        return [
            layer("NETWORK", tr("Roads"), roads, LINES, optional=False),
            *shared.demand_parameters(),
            *hubs.hub_parameters(budget),
            integer("FLEET", tr("Most buses"), tr("Of all routes together. Leave it empty for no limit."), None),
            plans.walk_parameter(),
            plans.fare_parameter(),
            *advanced(*_limits(), *_kept()),
            *plans.valuing_parameters(),
            *advanced(*hubs.no_bus_parameters()),
            *some_network_parameters(*JOINING, *ONE_WAY, *plans.BY_NODE_ID),
            *advanced(*_searching()),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers(but=hubs.SITE_FIELDS)
        form.needs("KEPT_ROUTES", "KEPT_STOPS", "KEPT_PATTERNS", "DEFAULT_HEADWAY")
        plans.check_valuing(form)
        shared.check_count(form)

    def settings(self, values: Values) -> Settings:
        count, fleet = values.optional_integer("COUNT"), values.optional_integer("FLEET")
        limits = Limits(
            min_headway_min=values.number("MIN_HEADWAY"),
            max_headway_min=values.number("MAX_HEADWAY"),
            min_length_m=1000 * values.number("MIN_ROUTE_KM"),
            max_length_m=1000 * values.number("MAX_ROUTE_KM"),
            stop_spacing_m=values.number("STOP_SPACING"),
            dwell_s=values.number("DWELL_TIME"),
            turn_s=values.number("TURN_TIME"),
            loops=values.flag("LOOPS"),
            fleet=math.inf if fleet is None else fleet,
            coverage=values.number("MIN_COVERAGE") / 100,
            counts=(0, math.inf) if count is None else (0 if values.given("BUDGET") else count, count),
        )
        return Settings(
            valuing=plans.valuing_settings(values),
            limits=limits,
            sites=hubs.hub_settings(values),
            no_bus_field=values.text("NO_BUS_FIELD"),
            no_bus_values=values.text("NO_BUS_VALUES"),
            sweep_budget=values.choice("SWEEP") == 1,
            effort=values.number("EFFORT"),
            solve=SolveSettings(time_limit_s=values.number("TIME_LIMIT"), seed=values.integer("SEED")),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.hub_routes.case import Inputs
        from ..tools.hub_routes.run import run

        read = job.reader
        inputs = Inputs(
            read.required_layer("NETWORK"),
            read.required_layer("DEMAND"),
            read.layer("CANDIDATES"),
            read.layer("KEPT_ROUTES"),
            read.layer("KEPT_STOPS"),
            read.table("KEPT_PATTERNS"),
            read.layer("REQUIRED_STOPS"),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)


def _limits() -> list[Parameter]:
    usual = Limits()
    return [
        number(
            "MIN_COVERAGE",
            tr("Least coverage (%)"),
            tr("The share of people who must be able to reach a hub on foot or by bus."),
            None,
            100,
        ),
        number(
            "MAX_ROUTE_KM", tr("Longest route (km)"), tr("One way, or once round a loop."), usual.max_length_m / 1000
        ),
        number(
            "MIN_ROUTE_KM", tr("Shortest route (km)"), tr("One way, or once round a loop."), usual.min_length_m / 1000
        ),
        number(
            "MIN_HEADWAY",
            tr("Shortest headway (minutes)"),
            tr("Buses come no more often than this."),
            usual.min_headway_min,
        ),
        number(
            "MAX_HEADWAY",
            tr("Longest headway (minutes)"),
            tr("Buses come at least this often, if at all."),
            usual.max_headway_min,
        ),
        number(
            "TURN_TIME", tr("Time lost at each corner (seconds)"), tr("More makes the routes straighter."), usual.turn_s
        ),
        flag("LOOPS", tr("Allow one-way loops"), tr("Otherwise every route goes out and back."), default=True),
        layer(
            "REQUIRED_STOPS",
            tr("Stops that must be served"),
            tr("Points at each of which some route must call, such as a hospital or today's stops."),
            ANY_GEOMETRY,
        ),
    ]


def _kept() -> list[Parameter]:
    return [
        layer(
            "KEPT_ROUTES",
            tr("Routes to keep"),
            tr("Imported, planned or drawn lines that run as they are. They count towards the budget and the buses."),
            LINES,
        ),
        layer("KEPT_STOPS", tr("Routes to keep: stops"), plans.stops_help(), ANY_GEOMETRY),
        layer("KEPT_PATTERNS", tr("Routes to keep: stopping patterns"), plans.patterns_help(), TABLE),
        plans.headway_parameter(),
    ]


def _searching() -> list[Parameter]:
    return [
        choice(
            "SWEEP",
            tr("What to sweep"),
            tr("Used only if you ask for the table of social cost by number of hubs or budget."),
            [tr("Number of new hubs"), tr("Budget per day")],
        ),
        number(
            "EFFORT",
            tr("Search effort (1 = usual)"),
            tr("2 searches twice as long, and may find a slightly better plan. Raise the time limit with it."),
            1.0,
            1000,
            least=0.01,
        ),
        number(
            "TIME_LIMIT",
            tr("Time limit for solving (seconds)"),
            tr("When it runs out you get the best plan so far."),
            SolveSettings().time_limit_s,
            decimals=1,
        ),
        shared.seed_parameter(tr("The same seed gives the same plan, unless the time limit ends the search.")),
    ]
