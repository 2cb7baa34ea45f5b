"""The `flowcapture` algorithm."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.flow_capture import outputs
from ..tools.flow_capture.settings import Capture, Levels, Settings, check_layers
from . import network_parameters as network
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, LINES, Parameter, advanced, choice, field, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class FlowCapture(Algorithm):
    ID = "flowcapture"
    TITLE = tr_noop("Sites that capture passing trips")
    GROUP = shared.SITING_GROUP
    TAGS = tr_noop("flow capture,facility,location,station,railway,road,OD,advertising")
    HELP = (
        tr_noop("Chooses the stations or roadside sites that the most travellers meet on their way."),
        tr_noop(
            "Use it for shops, nurseries, service counters or advertisements. A trip counts once, however many "
            "sites it meets. The report says how close to the best possible plan the result is proven to be."
        ),
        tr_noop(
            "Choose the sites with their id field, the network and the OD table. "
            "Then enter a number of sites, a budget, or both. "
            "If the OD table's fields have unusual names, choose them under Advanced Parameters."
        ),
        tr_noop(
            "For express trains, add stopping patterns. For roadside sites, add zones and a capture distance "
            "under Advanced Parameters. To try it out, run “Make a sample region” first."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        level = tr("The share of a trip that a site there captures. A trip counts at the best level that it meets.")
        od, *od_fields = shared.trip_parameters(optional=True)
        return [
            *shared.candidate_parameters(),
            network.network_layer(optional=True),
            od,
            *shared.limit_parameters(),
            choice(
                "CAPTURE",
                tr("A site captures trips that"),
                tr("Capture at stops needs the stopping patterns below."),
                [tr("Pass it, even without stopping"), tr("Stop there")],
            ),
            network.pattern_layer(),
            *advanced(
                *od_fields,
                *shared.zone_parameters(),
                number(
                    "CAPTURE_DISTANCE",
                    tr("Capture distance (m)"),
                    tr(
                        "A site captures trips that come this close in a straight line. "
                        "With 0, it captures those that pass the nearest spot of the network."
                    ),
                    0,
                ),
                number("END_LEVEL", tr("Capture at a trip's start or end (%)"), level, 100, 100, 1),
                number("CHANGE_LEVEL", tr("Capture at a change of trains (%)"), level, 100, 100, 1),
                number("STOP_LEVEL", tr("Capture elsewhere on the way (%)"), level, 100, 100, 1),
                *network.pattern_parameters(),
                layer(
                    "STATIONS",
                    tr("Patterns: stations"),
                    tr("Needed only if the patterns' stations are neither the sites nor the zones."),
                    ANY_GEOMETRY,
                ),
                field(
                    "STATION_ID_FIELD",
                    tr("Patterns: id field of the stations"),
                    tr("By default the feature id."),
                    "STATIONS",
                ),
                layer(
                    "FLOW_ROUTES",
                    tr("Observed routes, in place of the OD table"),
                    tr("A line for each route that is travelled. No network is needed."),
                    LINES,
                ),
                field(
                    "ROUTE_FLOW_FIELD",
                    tr("Observed routes: number of trips field"),
                    tr("By default the same as for the OD table."),
                    "FLOW_ROUTES",
                ),
            ),
            *network.network_parameters(),
            *shared.solve_parameters(),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers(but=["FLOW_FIELD"])  # observed routes use it too
        form.needs("PATTERNS", "PATTERN_SKIP", "PATTERN_MIN_TRAINS", "PATTERN_ONE_WAY", "STATIONS")
        form.differ("ORIGIN_FIELD", "DESTINATION_FIELD", "FLOW_FIELD")
        network.check_network(form)
        shared.check_count(form)

    def settings(self, values: Values) -> Settings:
        observed = values.given("FLOW_ROUTES")
        check_layers(
            network=values.given("NETWORK"), od=values.given("OD"), routes=observed, patterns=values.given("PATTERNS")
        )
        trips = shared.trip_settings(values)
        return Settings(
            sites=shared.site_settings(values),
            trips=replace(trips, flow_field=values.text("ROUTE_FLOW_FIELD") or trips.flow_field) if observed else trips,
            network=network.network_settings(values),
            patterns=network.pattern_settings(values),
            station_id_field=values.text("STATION_ID_FIELD"),
            capture=Capture(values.choice("CAPTURE")),
            capture_distance_m=values.number("CAPTURE_DISTANCE"),
            levels=Levels(values.number("END_LEVEL"), values.number("CHANGE_LEVEL"), values.number("STOP_LEVEL")),
            solve=shared.solve_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.flow_capture.case import Inputs
        from ..tools.flow_capture.run import run

        read, trips, patterns = job.reader, settings.trips, settings.patterns
        inputs = Inputs(
            network=read.layer("NETWORK"),
            routes=read.layer("FLOW_ROUTES"),
            candidates=read.required_layer("CANDIDATES"),
            zones=read.layer("ZONES"),
            stations=read.layer("STATIONS"),
            od=read.table("OD", (trips.origin_field, trips.destination_field, trips.flow_field)),
            patterns=read.table("PATTERNS", patterns.fields if patterns else ()),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)
