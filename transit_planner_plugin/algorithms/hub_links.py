"""The `hubsandlinks` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..network.settings import NetworkSettings
from ..text import tr, tr_noop
from ..tools.hub_links import outputs
from ..tools.hub_links.settings import Method, Settings
from . import hub_parameters as hubs
from . import shared_parameters as shared
from .base import Algorithm, Job
from .network_parameters import network_parameters
from .parameters import LINES, Parameter, advanced, choice, layer
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult

# Links have no direction and one speed, so only the parameters that join lines and points apply.
_JOINING = ("TOLERANCE", "JOIN_CROSSINGS", "LEVEL_FIELD", "FROM_NODE_FIELD", "TO_NODE_FIELD", "POINT_TOLERANCE")


class HubsAndLinks(Algorithm):
    ID = "hubsandlinks"
    TITLE = tr_noop("Hubs and bus links")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("hub,bus,link,headway,social cost,compact city,facility,location")
    HELP = (
        tr_noop("Finds how many service hubs a town needs, where, which roads get a bus, and how often it runs."),
        tr_noop(
            "The plan has the least social cost: what hubs and buses cost per day, plus the worth of the time that "
            "residents spend walking, riding and waiting. The report says how close to the best possible plan it is "
            "proven to be."
        ),
        tr_noop(
            "Choose the roads, and the residents with their population field. The rest is optional. The default costs "
            "are in yen, from Enomoto, Eom and Suzuki: replace them with your own."
        ),
        tr_noop(
            "The links are a sketch of where buses pay, not routes: they ignore one-way streets, changes and return "
            "runs. To try it out, run “Make a sample region” first."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        roads = tr("Lines in any CRS, joined wherever they share a vertex. Filter out those where nobody may walk.")
        return [
            layer("NETWORK", tr("Roads"), roads, LINES, optional=False),
            *shared.demand_parameters(),
            *hubs.hub_parameters(tr("The most that new hubs and buses may cost together.")),
            *hubs.traveller_parameters(),
            *hubs.service_parameters(),
            *advanced(
                choice(
                    "METHOD",
                    tr("Method"),
                    tr("The paper's heuristic is for comparison on small networks. It proves nothing."),
                    [tr("Best: local search with a proven bound"), tr("The paper's: p-median and link swaps in turn")],
                )
            ),
            *(parameter for parameter in network_parameters() if parameter.name in _JOINING),
            *shared.solve_parameters(),
        ]

    def settings(self, values: Values) -> Settings:
        return Settings(
            demand=shared.demand_settings(values),
            sites=hubs.hub_settings(values),
            network=NetworkSettings(
                from_node_field=values.text("FROM_NODE_FIELD"),
                to_node_field=values.text("TO_NODE_FIELD"),
                tolerance_m=values.number("TOLERANCE"),
                join_crossings=values.flag("JOIN_CROSSINGS"),
                level_field=values.text("LEVEL_FIELD"),
                point_tolerance_m=values.number("POINT_TOLERANCE"),
            ),
            service=hubs.service_settings(values),
            travellers=hubs.traveller_settings(values),
            hub_cost=values.number("HUB_COST"),
            count=values.optional_integer("COUNT"),
            budget=values.optional_number("BUDGET"),
            no_bus_field=values.text("NO_BUS_FIELD"),
            no_bus_values=values.text("NO_BUS_VALUES"),
            method=Method(values.choice("METHOD")),
            solve=shared.solve_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.hub_links.case import Inputs
        from ..tools.hub_links.run import run

        read = job.reader
        inputs = Inputs(read.required_layer("NETWORK"), read.required_layer("DEMAND"), read.layer("CANDIDATES"))
        return run(inputs, settings, job.record, job.monitor, job.wanted)
