"""The `locationallocation` algorithm."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..models.siting.goals import Decay, Goal
from ..text import tr, tr_noop
from ..tools.location_allocation import outputs
from ..tools.location_allocation.settings import Attraction, CostTableSettings, Settings, check_layers
from . import network_parameters as network
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, TABLE, Parameter, advanced, choice, field, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class LocationAllocation(Algorithm):
    ID = "locationallocation"
    TITLE = tr_noop("Sites that serve residents (location-allocation)")
    GROUP = shared.SITING_GROUP
    TAGS = tr_noop("location-allocation,p-median,p-center,coverage,facility,Huff,market share")
    HELP = (
        tr_noop("Chooses where facilities should stand, and which residents each one serves."),
        tr_noop(
            "Least travel suits libraries and offices. "
            "The covering goals and the shortest longest trip suit shelters and "
            "fire stations. Attendance and market share suit places that people use less the further away they live."
        ),
        tr_noop(
            "Without possible sites, every feature of the residents is one. Without a network, distances are straight "
            "lines. Capacities, competitors and a ready cost table are under Advanced Parameters."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        goals = [
            tr("Least total travel (p-median)"),
            tr("Least cost of sites and travel together"),
            tr("Most people within the cutoff"),
            tr("Fewest sites with everyone within the cutoff"),
            tr("Shortest longest trip (p-center)"),
            tr("Most attendance"),
            tr("Most market share (Huff)"),
        ]
        cutoff = tr("Nobody is served from further away. With a cost field or a cost table, it is in their unit.")
        needs = tr(
            "Most goals need a number of sites or a budget. The two “within the cutoff” need a cutoff, "
            "least cost needs site costs, and market share needs competitors."
        )
        candidates, site_id = shared.candidate_parameters(optional=True)
        strategy, *network_details = network.network_parameters(strategy_in_view=True)
        return [
            choice("PROBLEM", tr("Goal"), needs, goals),
            *shared.demand_parameters(),
            candidates,
            *advanced(site_id),
            *shared.limit_parameters(),
            network.network_layer(optional=True),
            strategy,
            number("CUTOFF", tr("Cutoff (m, or minutes if fastest)"), cutoff, None),
            *advanced(
                field(
                    "CAPACITY_FIELD",
                    tr("Site capacity field"),
                    tr("How many people a site can serve. Empty means no limit."),
                    "CANDIDATES",
                ),
                number(
                    "COVER_SHARE",
                    tr("Fewest sites: share of people to cover (%)"),
                    tr("Of the people who can reach a site at all."),
                    100,
                    100,
                    1,
                ),
                number(
                    "TRAVEL_PRICE",
                    tr("Sites and travel: price of travel (per person and m, or minute)"),
                    tr("The money that one person's metre, or minute, is worth over the period of the site costs."),
                    1,
                    decimals=4,
                ),
                choice(
                    "TRAVEL_DIRECTION",
                    tr("Direction of travel"),
                    tr("It matters only with one-way streets."),
                    [tr("To the site, as to a school"), tr("From the site, as for a fire engine")],
                ),
                *_attraction_parameters(),
                *_cost_table_parameters(),
            ),
            *network_details,
            *shared.solve_parameters(),
        ]

    def check(self, form: Form) -> None:
        # Without possible sites, these are read from the residents.
        either = (
            "SITE_COST_FIELD",
            "SITE_STATUS_FIELD",
            "SITE_NAME_FIELD",
            "CAPACITY_FIELD",
            "ATTRACTIVENESS_FIELD",
        )
        form.fields_need_layers(but=either)
        form.needs_option("PROBLEM", [Goal.MOST_SHARE], "COMPETITORS", "ATTRACTIVENESS_FIELD")
        form.needs_option("PROBLEM", [Goal.FEWEST_SITES], "COVER_SHARE")
        form.needs_option("PROBLEM", [Goal.LEAST_WITH_SITE_COSTS], "TRAVEL_PRICE")
        form.needs_option("PROBLEM", [Goal.MOST_ATTENDANCE, Goal.MOST_SHARE], "DECAY", "DECAY_SCALE", "DECAY_POWER")
        form.differ("ORIGIN_FIELD", "DESTINATION_FIELD", "COST_FIELD")
        network.check_network(form)
        network.check_walking_speed(form)
        shared.check_count(form)

    def settings(self, values: Values) -> Settings:
        goal = Goal(values.choice("PROBLEM"))
        check_layers(goal, competitors=values.given("COMPETITORS"))
        appeal = map(values.text, ("ATTRACTIVENESS_FIELD", "COMPETITOR_ID_FIELD", "COMPETITOR_ATTRACTIVENESS_FIELD"))
        return Settings(
            goal=goal,
            sites=shared.site_settings(values),
            demand=shared.demand_settings(values),
            cutoff=values.optional_number("CUTOFF"),
            capacity_field=values.text("CAPACITY_FIELD"),
            cover_pct=values.number("COVER_SHARE"),
            travel_price=values.number("TRAVEL_PRICE"),
            from_site=values.choice("TRAVEL_DIRECTION") == 1,
            attraction=Attraction(
                Decay(values.choice("DECAY")),
                values.optional_number("DECAY_SCALE"),
                values.number("DECAY_POWER"),
                *appeal,
            ),
            cost_table=CostTableSettings(*map(values.text, ("ORIGIN_FIELD", "DESTINATION_FIELD", "COST_FIELD"))),
            network=network.network_settings(values),
            solve=shared.solve_settings(values),
        )

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.location_allocation.run import Inputs, run

        read, fields = job.reader, settings.cost_table
        inputs = Inputs(
            network=read.layer("NETWORK"),
            demand=read.required_layer("DEMAND"),
            candidates=read.layer("CANDIDATES"),
            competitors=read.layer("COMPETITORS"),
            costs=read.table("COST_TABLE", (fields.demand_field, fields.site_field, fields.cost_field)),
        )
        return run(inputs, settings, job.record, job.monitor, job.wanted)


def _attraction_parameters() -> list[Parameter]:
    appeal = tr("Floor area or any other measure of size. By default 1.")
    return [
        choice(
            "DECAY",
            tr("Attendance and share: decay with travel"),
            tr("Linear: 1 − cost / cutoff. Power: (scale / cost) ^ power, at most 1. Exponential: exp(−cost / scale)."),
            [tr("Linear"), tr("Power"), tr("Exponential")],
            int(Decay.POWER),
        ),
        number(
            "DECAY_SCALE",
            tr("Attendance and share: scale of the decay (m, or minutes if fastest)"),
            tr("By default 500 m, or 5 in any other unit. For market share with power decay, 1 m or 0.01."),
            None,
        ),
        number("DECAY_POWER", tr("Attendance and share: power of the decay"), tr("Used by power decay only."), 2),
        field("ATTRACTIVENESS_FIELD", tr("Market share: attractiveness field of the sites"), appeal, "CANDIDATES"),
        layer(
            "COMPETITORS",
            tr("Market share: competitors"),
            tr("The others' facilities. Mark your own as existing sites."),
            ANY_GEOMETRY,
        ),
        field(
            "COMPETITOR_ID_FIELD",
            tr("Market share: id field of the competitors"),
            tr("Needed only with a cost table."),
            "COMPETITORS",
        ),
        field(
            "COMPETITOR_ATTRACTIVENESS_FIELD",
            tr("Market share: attractiveness field of the competitors"),
            appeal,
            "COMPETITORS",
        ),
    ]


def _cost_table_parameters() -> list[Parameter]:
    usual = tr("By default the field that the travel matrix writes.")
    return [
        layer(
            "COST_TABLE",
            tr("Cost table, in place of the network"),
            tr("A row for each pair of residents and site, such as a travel matrix."),
            TABLE,
        ),
        field("ORIGIN_FIELD", tr("Cost table: residents' id field"), usual, "COST_TABLE"),
        field("DESTINATION_FIELD", tr("Cost table: site id field"), usual, "COST_TABLE"),
        field("COST_FIELD", tr("Cost table: cost field"), usual, "COST_TABLE"),
    ]
