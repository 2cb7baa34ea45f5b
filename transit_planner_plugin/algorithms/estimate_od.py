"""The `estimateod` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.estimate_od import outputs
from ..tools.estimate_od.settings import Settings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .joining_parameters import JOINING, ONE_WAY, distance_settings, some_network_parameters
from .mistakes import Form
from .network_parameters import check_directions
from .parameters import (
    ANY_GEOMETRY,
    LINES,
    TABLE,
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


class EstimateOd(Algorithm):
    ID = "estimateod"
    TITLE = tr_noop("Estimate an OD table")
    GROUP = shared.DATA_GROUP
    TAGS = tr_noop("OD,gravity model,trip distribution,boarding,alighting,population,estimate")
    HELP = (
        tr_noop(
            "Estimates the trips between zones or stops from their population, or from boarding and alighting counts."
        ),
        tr_noop(
            "A gravity model shares out the trips so that each zone's totals and the mean trip length are met. "
            "Use it where no OD survey exists; the result is marked as an estimate."
        ),
        tr_noop("Choose the zones and their population field, or the stops and a table of counts."),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        return [
            layer(
                "ZONES",
                tr("Zones or stops"),
                tr("Where trips start and end: points or polygons."),
                ANY_GEOMETRY,
                optional=False,
            ),
            field("ZONE_ID_FIELD", tr("Zone id field"), tr("By default the feature id."), "ZONES"),
            field(
                "WEIGHT_FIELD",
                tr("Population field"),
                tr("Trips start in proportion to it. By default a field “population”, else 1."),
                "ZONES",
            ),
            number(
                "TRIP_RATE",
                tr("Trips per person"),
                tr("In the period that the table is to cover, such as a day."),
                1,
                decimals=3,
            ),
            layer(
                "COUNTS",
                tr("Boarding and alighting counts, in place of population"),
                tr("A table with the zones' ids, or the layer of zones itself."),
                TABLE,
            ),
            number(
                "MEAN_LENGTH",
                tr("Mean trip length (m)"),
                tr("From a survey, or passenger-km divided by passengers. Without it a mild decay is assumed."),
                None,
                decimals=0,
            ),
            layer(
                "NETWORK",
                tr("Network (roads or railways)"),
                tr("Distances are measured along it. Without it they are straight."),
                LINES,
            ),
            *advanced(
                field(
                    "COUNT_ID_FIELD",
                    tr("Counts: id field"),
                    tr("By default the field named like the zone id field."),
                    "COUNTS",
                ),
                field(
                    "BOARDING_FIELD",
                    tr("Counts: boardings field"),
                    tr("By default a field such as “boardings” or “乗車人数”."),
                    "COUNTS",
                ),
                field(
                    "ALIGHTING_FIELD",
                    tr("Counts: alightings field"),
                    tr("By default a field such as “alightings” or “降車人数”, else the boardings."),
                    "COUNTS",
                ),
                field(
                    "ATTRACTION_FIELD",
                    tr("Attraction field"),
                    tr("Trips end in proportion to it, such as jobs. By default the population."),
                    "ZONES",
                ),
                flag("INTERNAL", tr("Allow trips within a zone"), tr("Tick this for large zones, but not for stops.")),
                number(
                    "MIN_FLOW",
                    tr("Fewest trips for a row"),
                    tr("Smaller pairs are not written, which keeps a table of many zones small."),
                    0,
                    decimals=3,
                ),
            ),
            *some_network_parameters(*ONE_WAY, *JOINING),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.replaces("COUNTS", "ATTRACTION_FIELD", "TRIP_RATE")
        check_directions(form)

    def settings(self, values: Values) -> Settings:
        return Settings(
            zone_id_field=values.text("ZONE_ID_FIELD"),
            weight_field=values.text("WEIGHT_FIELD"),
            attraction_field=values.text("ATTRACTION_FIELD"),
            trip_rate=values.number("TRIP_RATE"),
            count_id_field=values.text("COUNT_ID_FIELD"),
            boarding_field=values.text("BOARDING_FIELD"),
            alighting_field=values.text("ALIGHTING_FIELD"),
            mean_length_m=values.optional_number("MEAN_LENGTH"),
            internal=values.flag("INTERNAL"),
            min_flow=values.number("MIN_FLOW"),
            network=distance_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.estimate_od.run import Inputs, run

        read = job.reader
        inputs = Inputs(
            network=read.layer("NETWORK"),
            zones=read.required_layer("ZONES"),
            counts=read.table("COUNTS", settings.count_fields),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)
