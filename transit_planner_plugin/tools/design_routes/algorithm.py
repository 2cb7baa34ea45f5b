"""The `designroutes` algorithm."""

from __future__ import annotations

from dataclasses import replace

from ...core.errors import PlannerError
from ...core.text import tr
from ...declare.algorithm import Algorithm, Job, paragraphs
from ...declare.binding import names_of
from ...declare.form import Form
from ...declare.groups import PLAN_GROUP
from ...declare.results import ToolResult
from ...declare.values import Values
from ...network.settings import TravelMode, check_directions
from ...planning.riders.settings import check_demand, recall_riders
from ...planning.scenario_settings import check_scenario
from ...transit.scenario.layout import SCENARIO_FILE
from . import outputs
from .settings import FromToday, GivenStops, Goal, Inputs, Settings

_OF_TODAY = ("COUNTS", "STOP_COUNTS", "RIDER_OD", "ALL_COVERAGE", "TOTAL_COST", *names_of(FromToday))
_OF_A_TOWN = ("SCENARIO", "DEMAND", "DESTINATIONS", "DISTRICTS", "OBSERVED_RIDERS", "FLEET", "BUDGET", "NO_BUS_FIELD")


class DesignRoutes(Algorithm):
    ID = "designroutes"
    TITLE = "Design a route network"
    GROUP = PLAN_GROUP
    TAGS = "bus,route,network design,OD,transfer,headway,fleet,redesign,TNDP,路線再編"
    WHEN = "For drawing a town's routes anew. To keep today's routes and change their trips, use {adjustservice}."
    HELP = paragraphs("""
        Designs bus routes that work as a network: people walk, wait and change between them. Each runs on real streets
        at a clock-face headway, and is timed so that the busiest changes connect.

        Choose the roads, and an OD table with its zones, or the residents and their destinations. Add today's scenario
        and its riders if you can. The plan then keeps those of today's routes that are worth keeping, stays within
        today's buses and cost unless you set a limit, and is valued as in “Compare scenarios”. Without a scenario,
        enter the most buses or a budget.

        The two goals with given stops are those of the research benchmarks. They need an OD table, its zones as the
        stops, and the number of routes.
    """)
    OUTPUTS = outputs.OUTPUTS
    FILES = (SCENARIO_FILE,)
    FIGURES = outputs.FIGURES
    SETTINGS = Settings
    INPUTS = Inputs
    FRONT = (
        "NETWORK TRAVEL_MODE SCENARIO DEMAND WEIGHT_FIELD DESTINATIONS OD ZONES ZONE_ID_FIELD COUNTS COUNT_PERIOD "
        "OBSERVED_RIDERS BUS_COST_PER_KM FLEET"
    )

    def check(self, form: Form) -> None:
        form.needs_option("GOAL", [Goal.NET_BENEFIT], *_OF_A_TOWN, *_OF_TODAY)
        form.needs_option("GOAL", [Goal.TRAVEL_TIME, Goal.ROUTE_TIME], *names_of(GivenStops))
        form.fields_need_layers()
        check_directions(form)
        if form.values["GOAL"] == Goal.NET_BENEFIT:
            _check_town(form)
        elif not all(map(form.is_set, ("OD", "ZONES", "ROUTE_COUNT"))):
            raise PlannerError(tr("This goal needs an OD table, its zones as the stops, and the number of routes."))
        elif form.values["MIN_STOPS"] > form.values["MAX_STOPS"]:
            raise PlannerError(tr("The fewest stops on a route must not be more than the most."))

    def recall(self, form: Form) -> None:
        recall_riders(form)

    def counts_features(self, values: Values) -> bool:
        return values.given("DEMAND") and super().counts_features(values)

    def settings(self, values: Values) -> Settings:
        settings: Settings = super().settings(values)
        journeys = settings.riders.journeys
        journeys = replace(journeys, network=replace(journeys.network, mode=TravelMode.FOOT))
        return replace(settings, riders=replace(settings.riders, journeys=journeys))

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ...planning.scenarios import open_scenarios, saver
        from .given_stops.run import run as between_stops
        from .town.run import run as for_town

        if settings.goal is not Goal.NET_BENEFIT:
            inputs = job.inputs(Inputs, ["NETWORK", "ZONES", "OD", "BARRIERS"])
            return between_stops(inputs, settings, job.record, job.monitor, job.wanted, saver(job))
        inputs = job.inputs(Inputs)
        chosen = settings.riders.journeys.scenario
        today = open_scenarios([chosen.path], chosen, inputs.network, job)
        return for_town(inputs, settings, job.record, job.monitor, job.wanted, saver(job), *today)


def _check_town(form: Form) -> None:
    check_scenario(form)
    check_demand(form)
    if form.is_set("SCENARIO"):
        return
    if any(map(form.is_set, ("COUNTS", "STOP_COUNTS", "RIDER_OD"))):
        raise PlannerError(tr("Riders were counted on today's timetable. Choose its scenario or GTFS zip file too."))
    if not (form.is_set("FLEET") or form.is_set("BUDGET")):
        raise PlannerError(tr("Enter the most buses or a budget, or choose today's scenario."))
    form.needs("SCENARIO", *_OF_TODAY)
