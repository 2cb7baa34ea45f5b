"""The `coverage` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..errors import PlannerError
from ..text import tr, tr_noop
from ..tools.coverage import outputs
from ..tools.coverage.settings import Settings, StopSettings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .joining_parameters import JOINING, distance_settings, some_network_parameters
from .mistakes import Form
from .parameters import (
    ANY_GEOMETRY,
    LINES,
    POLYGONS,
    Parameter,
    advanced,
    field,
    flag,
    layer,
    number,
)
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class Coverage(Algorithm):
    ID = "coverage"
    TITLE = tr_noop("Transit coverage and gaps")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("coverage,gaps,transit desert,公共交通空白地域,catchment,walking,bus stop,station,population")
    HELP = (
        tr_noop("Finds who lives within reach of a stop or a station, and ranks the gaps by their population."),
        tr_noop(
            "Choose the residents with their population field, and the stops, the stations or both. "
            "The stops of a bus plan, or from “Import GTFS timetables”, can be used as they are. "
            "Those served by rail count as stations."
        ),
        tr_noop(
            "Distances are straight lines, or walked if you choose a road network. "
            "Add districts for a table of each. Population groups, such as the elderly, and a least number of "
            "departures are under the advanced parameters."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        usual, radius = Settings(), tr("People who live this close are within reach. In true metres, whatever the CRS.")
        departures = tr("By default a field such as “departures” or “運行本数”.")
        return [
            *shared.demand_parameters(),
            layer(
                "STOPS",
                tr("Bus and tram stops"),
                tr("Choose stops, stations or both. Lines and polygons count at their centre."),
                ANY_GEOMETRY,
            ),
            number("STOP_RADIUS", tr("Reach of a stop (m)"), radius, usual.stops.radius_m, 100_000, 0),
            layer(
                "STATIONS",
                tr("Railway stations"),
                tr("Choose stops, stations or both. Lines and polygons count at their centre."),
                ANY_GEOMETRY,
            ),
            number("STATION_RADIUS", tr("Reach of a station (m)"), radius, usual.stations.radius_m, 100_000, 0),
            layer(
                "NETWORK",
                tr("Roads, for walked distances"),
                tr("Without them, distances are straight. OpenStreetMap's motorways and closed roads are not walked."),
                LINES,
            ),
            layer("DISTRICTS", tr("Districts"), tr("Polygons for which results are added up."), POLYGONS),
            *advanced(
                field(
                    "DISTRICT_FIELD",
                    tr("District name field"),
                    tr("By default a field such as “name” or “名称”, else the id."),
                    "DISTRICTS",
                ),
                field(
                    "GROUP_FIELDS",
                    tr("Population groups, such as 65 and over"),
                    tr("Further fields of the residents that count people. Each gets its own coverage."),
                    "DEMAND",
                    several=True,
                ),
                number(
                    "MIN_DEPARTURES",
                    tr("Ignore stops with fewer departures than (a day)"),
                    tr("It applies to stations too. Imported timetables count both directions together."),
                    0,
                    decimals=0,
                ),
                flag(
                    "SPREAD",
                    tr("Spread people evenly over their polygons"),
                    tr("A polygon can then be partly within reach. By default its people live at its centre."),
                ),
                number(
                    "GAP_DISTANCE",
                    tr("Resident points form one gap within (m)"),
                    tr("Each point is drawn as a square of this width. Polygons form one gap where they adjoin."),
                    usual.gap_distance_m,
                    100_000,
                    0,
                ),
                field("STOP_DEPARTURES_FIELD", tr("Stops: departures field"), departures, "STOPS"),
                field("STATION_DEPARTURES_FIELD", tr("Stations: departures field"), departures, "STATIONS"),
            ),
            *some_network_parameters(*JOINING),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.needs("STOPS", "STOP_RADIUS")
        form.needs("NETWORK", *JOINING)

    def settings(self, values: Values) -> Settings:
        if not (values.given("STOPS") or values.given("STATIONS")):
            raise PlannerError(tr("Choose a layer of stops, of stations, or both."))
        return Settings(
            demand=shared.demand_settings(values),
            stops=StopSettings(values.number("STOP_RADIUS"), values.text("STOP_DEPARTURES_FIELD")),
            stations=StopSettings(values.number("STATION_RADIUS"), values.text("STATION_DEPARTURES_FIELD")),
            min_departures=values.number("MIN_DEPARTURES"),
            group_fields=values.fields("GROUP_FIELDS"),
            district_field=values.text("DISTRICT_FIELD"),
            spread=values.flag("SPREAD"),
            gap_distance_m=values.number("GAP_DISTANCE"),
            network=distance_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.coverage.run import Inputs, run

        read = job.reader
        inputs = Inputs(
            network=read.layer("NETWORK"),
            residents=read.required_layer("DEMAND"),
            stops=read.layer("STOPS"),
            stations=read.layer("STATIONS"),
            districts=read.layer("DISTRICTS"),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)
