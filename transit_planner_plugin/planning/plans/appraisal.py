"""The settings by which a plan is valued, whoever made it."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.form import Form
from ...declare.parameters import NO_MOST, number
from ...models.hub_routes.rules import Rules
from ...network.settings import BY_NODE_ID, FOR_BUSES, HILLS, JOINING, ONE_WAY, ROADS, NetworkSettings
from ...transit.line_settings import LineDefaults
from ..demand_settings import DemandSettings
from ..hubs.settings import Travellers, cost_of_a_hub


@dataclass(frozen=True)
class Appraisal:
    """`hub_cost` applies to a new hub that has no cost of its own."""

    demand: DemandSettings = group(DemandSettings)
    network: NetworkSettings = group(
        NetworkSettings,
        only=[*ROADS, *HILLS, *JOINING, *ONE_WAY, *BY_NODE_ID],
        TRAVEL_MODE=FOR_BUSES,
        OLDER_WALKERS=variant(help="They are as slow down a slope as up it. Enter their walking speed too."),
    )
    travellers: Travellers = group(Travellers)
    rules: Rules = group(Rules)
    defaults: LineDefaults = group(
        LineDefaults,
        DWELL_TIME=variant(
            label="Time lost at each stop (seconds)",
            help="Braking, boarding and starting.",
            most=NO_MOST,
            decimals=2,
        ),
        STOP_SPACING=variant(
            label="Stop spacing (m)",
            help="The usual distance between the stops that the tool places.",
            least=50,
            most=NO_MOST,
        ),
        DEFAULT_HEADWAY=variant(
            label="Headway of lines that have none (minutes)",
            help="For a given line that has neither a field “headway_min” nor a field “trips”.",
            most=NO_MOST,
            decimals=2,
        ),
        SERVICE_START=variant(label="First departure", help="A time of day, such as 07:00."),
    )
    hub_cost: float = cost_of_a_hub()
    fare: float | None = number(
        "FARE", "Fare per ride", "With a fare, each route shows its revenue, cost recovery and subsidy per rider."
    )


def check_appraisal(form: Form) -> None:
    form.needs("NETWORK", "BARRIERS", "SLOPE")
    form.needs("SLOPE", "OLDER_WALKERS")
    if not form.values["DRT"]:
        for name in filter(form.is_set, ("DRT_COST", "DRT_WAIT")):
            form.warn(
                tr("“{setting}” has no effect without “{needed}”.", setting=form.label(name), needed=form.label("DRT"))
            )
    elif form.values["DRT_COST"] >= form.values["UNSERVED_COST"]:
        form.warn(
            tr(
                "A demand-responsive trip costs more than the penalty for a trip that is not served, so "
                "nobody gets one. "
                "Raise the penalty to serve them."
            )
        )
