"""The `travelmatrix` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..text import tr, tr_noop
from ..tools.travel_matrix import outputs
from ..tools.travel_matrix.settings import Settings
from . import network_parameters as network
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, Parameter, field, integer, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class TravelMatrix(Algorithm):
    ID = "travelmatrix"
    TITLE = tr_noop("Travel matrix")
    GROUP = shared.DATA_GROUP
    TAGS = tr_noop("OD cost matrix,distance,travel time,nearest,shortest path,network")
    HELP = (
        tr_noop("Works out the distance or time from each origin to each destination."),
        tr_noop(
            "Costs are metres, or minutes if you choose the fastest route. They include the straight way between "
            "each point and the network. Without a network they are straight lines."
        ),
        tr_noop("For large layers, set a cutoff or keep only the nearest destinations."),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        by_default = tr("By default the feature id.")
        return [
            layer("ORIGINS", tr("Origins"), tr("Points, lines or polygons."), ANY_GEOMETRY, optional=False),
            field("ORIGIN_ID_FIELD", tr("Origin id field"), by_default, "ORIGINS"),
            layer(
                "DESTINATIONS",
                tr("Destinations"),
                tr("Without them, the origins are the destinations too."),
                ANY_GEOMETRY,
            ),
            field("DESTINATION_ID_FIELD", tr("Destination id field"), by_default, "DESTINATIONS"),
            network.network_layer(optional=True),
            *network.network_parameters(strategy_in_view=True),
            number(
                "CUTOFF",
                tr("Cutoff (m, or minutes if fastest)"),
                tr("Pairs that cost more are not listed. With a cost field, it is in that field's unit."),
                None,
            ),
            integer(
                "NEAREST",
                tr("Keep only this many nearest destinations"),
                tr("For each origin. With 1, you get its nearest destination."),
                None,
            ),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        network.check_network(form)
        network.check_walking_speed(form)

    def settings(self, values: Values) -> Settings:
        return Settings(
            values.text("ORIGIN_ID_FIELD"),
            values.text("DESTINATION_ID_FIELD"),
            values.optional_number("CUTOFF"),
            values.optional_integer("NEAREST"),
            network.network_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.travel_matrix.case import Inputs
        from ..tools.travel_matrix.run import run

        read = job.reader
        inputs = Inputs(
            network=read.layer("NETWORK"),
            origins=read.required_layer("ORIGINS"),
            destinations=read.layer("DESTINATIONS"),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)
