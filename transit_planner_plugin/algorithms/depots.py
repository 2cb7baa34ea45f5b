"""The `depotplan` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import PlannerError
from ..formats.dates import to_date
from ..text import tr, tr_noop
from ..tools.depots import outputs
from ..tools.depots.settings import AssetSettings, Method, Settings
from . import network_parameters as network
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, Parameter, advanced, choice, field, integer, layer, number, words
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class DepotPlan(Algorithm):
    ID = "depotplan"
    TITLE = tr_noop("Spare-part depots over time")
    GROUP = shared.SITING_GROUP
    TAGS = tr_noop("depot,spare parts,failure,maintenance,toll gate,ETC,signal,dynamic,facility,location")
    HELP = (
        tr_noop("Chooses where and when to open spare-part depots for equipment whose failure makes traffic queue."),
        tr_noop(
            "Use it for toll gates, ticket gates or signals. It weighs the time lost in queues until a crew comes "
            "against building and running depots, and says how close to the best possible plan the result is."
        ),
        tr_noop(
            "Choose the assets and their inflow, and enter your own capacities and costs; the defaults are for "
            "Japanese toll gates, in yen. The output of “Estimate failure rates from an asset register” brings "
            "each asset's age and failure model with it."
        ),
        tr_noop(
            "The value of time, the crews' speed, the start date and the field that marks existing depots are "
            "under Advanced Parameters."
        ),
        tr_noop("To watch the depots open, switch on View, Panels, Temporal Controller."),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        usual = Settings()
        return [
            layer(
                "ASSETS",
                tr("Assets"),
                tr("The equipment that may fail, or the result of “Estimate failure rates from an asset register”."),
                ANY_GEOMETRY,
                optional=False,
            ),
            field(
                "INFLOW_FIELD",
                tr("Inflow field (vehicles or people an hour)"),
                tr("The vehicles or people that arrive in an hour. By default a field such as “inflow” or “流入量”."),
                "ASSETS",
            ),
            number(
                "CAPACITY_NORMAL",
                tr("Normal capacity (vehicles or people an hour)"),
                tr("How many can pass an asset that works. It must be more than the inflow."),
                usual.assets.capacity_normal,
                decimals=0,
            ),
            number(
                "CAPACITY_FAILED",
                tr("Capacity during a failure (vehicles or people an hour)"),
                tr("Whatever inflow is above this queues until the repair."),
                usual.assets.capacity_failed,
                decimals=0,
            ),
            layer(
                "CANDIDATES",
                tr("Possible sites"),
                tr("Where a depot stands or could stand. Without them, a grid is laid over the assets."),
                ANY_GEOMETRY,
            ),
            network.network_layer(optional=True),
            number(
                "BUILD_COST",
                tr("Cost of building a depot (money)"),
                tr("Paid when it opens, in the same money as the value of time; the defaults are in yen."),
                usual.build_cost,
                decimals=0,
            ),
            number(
                "UPKEEP_COST",
                tr("Upkeep of a depot (money a year)"),
                tr("Existing depots pay it too."),
                usual.upkeep_cost,
                decimals=0,
            ),
            number(
                "YEARS",
                tr("Years to plan for"),
                tr("Costs and losses are added up over this time, rounded to whole periods."),
                usual.years,
                200,
                1,
            ),
            integer(
                "MAX_DEPOTS",
                tr("Greatest number of new depots"),
                tr("By default, as many as pay for themselves. Required ones count; existing ones do not."),
                None,
            ),
            *advanced(*_response_parameters(usual), *_plan_parameters(usual)),
            *advanced(*_asset_parameters(), *_site_parameters(usual)),
            *_network_parameters(),
            *shared.solve_parameters(),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.needs("NETWORK", *(parameter.name for parameter in _network_parameters()))
        network.check_network(form)
        form.replaces("CANDIDATES", "GRID_SIZE")
        if form.values.optional_integer("MAX_DEPOTS") == 0 and not form.is_set("SITE_STATUS_FIELD"):
            raise PlannerError(
                tr("With 0 new depots, one must exist already. Allow at least 1, or choose the site status field.")
            )

    def settings(self, values: Values) -> Settings:
        return Settings(
            assets=AssetSettings(
                id_field=values.text("ASSET_ID_FIELD"),
                inflow_field=values.text("INFLOW_FIELD"),
                capacity_normal=values.number("CAPACITY_NORMAL"),
                capacity_failed=values.number("CAPACITY_FAILED"),
                capacity_normal_field=values.text("CAPACITY_NORMAL_FIELD"),
                capacity_failed_field=values.text("CAPACITY_FAILED_FIELD"),
                weibull_a=values.optional_number("WEIBULL_A"),
                weibull_b=values.optional_number("WEIBULL_B"),
                shape_factor_field=values.text("SHAPE_FACTOR_FIELD"),
                scale_factor_field=values.text("SCALE_FACTOR_FIELD"),
                age_field=values.text("AGE_FIELD"),
            ),
            sites=shared.site_settings(values),
            grid_size=values.integer("GRID_SIZE"),
            years=values.number("YEARS"),
            periods_per_year=values.integer("PERIODS_PER_YEAR"),
            start_date=to_date(values.text("START_DATE"), tr("Start of the plan")),
            discount_pct=values.number("DISCOUNT_RATE"),
            growth_pct=values.number("COST_GROWTH"),
            build_cost=values.number("BUILD_COST"),
            upkeep_cost=values.number("UPKEEP_COST"),
            upkeep_field=values.text("UPKEEP_FIELD"),
            value_of_time=values.number("VALUE_OF_TIME"),
            crew_speed_kmh=values.number("CREW_SPEED"),
            repair_min=values.number("REPAIR_TIME"),
            max_depots=values.optional_integer("MAX_DEPOTS"),
            max_response_min=values.optional_number("MAX_RESPONSE_TIME"),
            method=Method(values.choice("METHOD")),
            network=network.network_settings(values),
            solve=shared.solve_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.depots.case import Inputs
        from ..tools.depots.run import run

        read = job.reader
        inputs = Inputs(read.required_layer("ASSETS"), read.layer("CANDIDATES"), read.layer("NETWORK"))
        return run(inputs, settings, job.record, job.monitor, job.wanted)


def _network_parameters() -> list[Parameter]:
    """Crews drive, and there are no zones."""
    return [p for p in network.network_parameters() if p.name not in ("WALKING", "NO_THROUGH_ZONES")]


def _response_parameters(usual: Settings) -> list[Parameter]:
    return [
        number(
            "VALUE_OF_TIME",
            tr("Value of time in the queue (money an hour)"),
            tr("What an hour in the queue costs one vehicle or person."),
            usual.value_of_time,
        ),
        number(
            "CREW_SPEED",
            tr("Crew's speed (km/h)"),
            tr("In a straight line, or on the shortest route. The fastest route uses the network's speeds."),
            usual.crew_speed_kmh,
            decimals=1,
        ),
        number("REPAIR_TIME", tr("Repair time (min)"), tr("From the crew's arrival."), usual.repair_min, decimals=1),
        number(
            "MAX_RESPONSE_TIME",
            tr("Limit on the response time (min)"),
            tr("Travel and repair together. It holds for every asset from the start."),
            None,
            decimals=1,
        ),
    ]


def _asset_parameters() -> list[Parameter]:
    weibull = tr(
        "An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). "
        "By default field “weibull_a” or “weibull_b”, else the paper's value for toll gates."
    )
    own = tr("It replaces the constant wherever it is not empty.")
    return [
        field(
            "ASSET_ID_FIELD", tr("Assets: id field"), tr("By default field “asset_id”, else the feature id."), "ASSETS"
        ),
        field("CAPACITY_NORMAL_FIELD", tr("Assets: normal capacity field"), own, "ASSETS"),
        field("CAPACITY_FAILED_FIELD", tr("Assets: capacity during a failure field"), own, "ASSETS"),
        number("WEIBULL_A", tr("Failures: shape a"), weibull, None, 1000, 4),
        number("WEIBULL_B", tr("Failures: rate b"), weibull, None, 1000, 10),
        field(
            "SHAPE_FACTOR_FIELD",
            tr("Failures: shape factor ρ field"),
            tr("By default field “shape_factor”, else 1."),
            "ASSETS",
        ),
        field(
            "SCALE_FACTOR_FIELD",
            tr("Failures: rate factor ε field"),
            tr("By default field “scale_factor”, else 1."),
            "ASSETS",
        ),
        field("AGE_FIELD", tr("Failures: age field (years)"), tr("By default field “age_years”, else 0."), "ASSETS"),
    ]


def _site_parameters(usual: Settings) -> list[Parameter]:
    described = [p for p in shared.limit_parameters() if p.name in ("SITE_STATUS_FIELD", "SITE_NAME_FIELD")]
    return [
        field("SITE_ID_FIELD", tr("Site id field"), tr("By default the feature id."), "CANDIDATES"),
        *described,
        field(
            "SITE_COST_FIELD",
            tr("Site building cost field (money)"),
            tr("It replaces the cost of building a depot."),
            "CANDIDATES",
        ),
        field(
            "UPKEEP_FIELD",
            tr("Site upkeep field (money a year)"),
            tr("It replaces the constant wherever it is not empty."),
            "CANDIDATES",
        ),
        integer("GRID_SIZE", tr("Grid: sites along each side"), tr("Used if no sites are given."), usual.grid_size),
    ]


def _plan_parameters(usual: Settings) -> list[Parameter]:
    growth = number(
        "COST_GROWTH",
        tr("Growth of costs (% a year)"),
        tr("For building and upkeep. Below 0 if they fall."),
        usual.growth_pct,
        100,
        least=-50,
    )
    return [
        words(
            "START_DATE", tr("Start of the plan"), tr("Like 2030-04-01; by default today. It only dates the periods.")
        ),
        integer(
            "PERIODS_PER_YEAR",
            tr("Periods a year"),
            tr("Depots open at the start of a period, and an asset fails at most once in each."),
            usual.periods_per_year,
        ),
        number(
            "DISCOUNT_RATE", tr("Discount rate (% a year)"), tr("For all costs and losses."), usual.discount_pct, 100
        ),
        growth,
        choice(
            "METHOD",
            tr("Method"),
            tr("Which plan goes on the map. The report compares all three."),
            [tr("Best plan"), tr("Continuum approximation"), tr("Scheme-based MIP")],
        ),
    ]
