"""The `corridorstations` algorithm."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from ..errors import PlannerError
from ..solve.settings import SolveSettings
from ..text import tr, tr_noop
from ..tools.corridor import outputs
from ..tools.corridor.settings import Method, Settings
from . import shared_parameters as shared
from .base import Algorithm, Job
from .mistakes import Form
from .parameters import ANY_GEOMETRY, LINES, Parameter, advanced, choice, field, flag, integer, layer, number
from .values import Values

if TYPE_CHECKING:
    from ..tools.result import ToolResult


class CorridorStations(Algorithm):
    ID = "corridorstations"
    TITLE = tr_noop("Station spacing along a corridor")
    GROUP = shared.TRANSIT_GROUP
    TAGS = tr_noop("station,stop,spacing,corridor,railway,bus,BRT,tram,consolidation,OD")
    HELP = (
        tr_noop("Finds where a railway or bus route should stop."),
        tr_noop(
            "More stations shorten the way to the line, but cost money and delay everyone who rides through. "
            "The tool finds the layout with the greatest net benefit, and compares it with today's stations."
        ),
        tr_noop(
            "Choose the line, the zones and their OD table of trips a day. If your layer has several routes, select "
            "the features of one. The default speeds suit a railway reached by bus; for a bus reached on foot, try "
            "4.8 km/h, 25 km/h and 20 seconds. Always enter your own station cost."
        ),
        tr_noop(
            "The route needs two ends. For a loop, delete a short piece from a copy, at the terminus or where the "
            "fewest people ride through. Trips across that gap are taken to go the long way round."
        ),
        tr_noop(
            "The value of time (by default in yen), the transfer penalty, fixed stations, stretches without stations "
            "and spacing limits are under Advanced Parameters."
        ),
    )
    OUTPUTS = outputs.OUTPUTS
    FIGURES = outputs.FIGURES

    def inputs(self) -> list[Parameter]:
        usual = Settings()
        od, origin, destination, flow = shared.trip_parameters(optional=False)
        return [
            layer(
                "CORRIDOR",
                tr("Railway or bus route"),
                tr(
                    "One route without branches or loops. If the layer has several, select the features of one and "
                    "tick “Selected features only”. Chainage follows the direction of the first."
                ),
                LINES,
                optional=False,
            ),
            layer(
                "EXISTING_STATIONS",
                tr("Today's stations"),
                tr("They are valued too, and each is marked as kept, moved or removed."),
                ANY_GEOMETRY,
            ),
            flag(
                "ONLY_EXISTING", tr("Choose only among today's stations"), tr("To thin out the stops of a bus route.")
            ),
            layer(
                "ZONES",
                tr("Zones"),
                tr("The places that the OD table's ids refer to: points or polygons."),
                ANY_GEOMETRY,
                optional=False,
            ),
            field("ZONE_ID_FIELD", tr("Zone id field"), tr("By default the feature id."), "ZONES"),
            od,
            flow,
            *_time_and_money(usual),
            integer(
                "COUNT",
                tr("Number of stations, besides the ends and fixed ones"),
                tr("Exactly this many, kept ones included. By default, as many as give the greatest net benefit."),
                None,
            ),
            *advanced(origin, destination, *_rules(usual), *_distances(usual)),
            *advanced(
                choice(
                    "METHOD",
                    tr("Method"),
                    tr(
                        "The approximation is the paper's formula: instant, but without a proof. The report shows both."
                    ),
                    [tr("Best layout"), tr("Continuum approximation")],
                )
            ),
            *(parameter for parameter in shared.solve_parameters() if parameter.name != "SOLVER"),
        ]

    def check(self, form: Form) -> None:
        form.fields_need_layers()
        form.needs("EXISTING_STATIONS", "KEPT_STATION_COST")
        form.replaces("ONLY_EXISTING", "STEP")
        most_m = form.values.optional_number("MAX_SPACING")
        if most_m and most_m < form.values.number("STEP") and not form.is_set("ONLY_EXISTING"):
            form.warn(
                tr("The greatest spacing is less than the step between possible stations. Raise it, or lower the step.")
            )

    def settings(self, values: Values) -> Settings:
        settings = Settings(
            trips=shared.trip_settings(values),
            access_speed_kmh=values.number("ACCESS_SPEED"),
            trunk_speed_kmh=values.number("TRUNK_SPEED"),
            stop_loss_s=values.number("STOP_LOSS"),
            transfer_penalty_min=values.number("TRANSFER_PENALTY"),
            value_of_time=values.number("VALUE_OF_TIME"),
            station_cost=values.number("STATION_COST"),
            kept_station_cost=values.optional_number("KEPT_STATION_COST"),
            line_cost=values.number("LINE_COST"),
            stretch_cost_field=values.text("STRETCH_COST_FIELD"),
            method=Method(values.choice("METHOD")),
            step_m=values.number("STEP"),
            count=values.optional_integer("COUNT"),
            min_spacing_m=values.number("MIN_SPACING"),
            max_spacing_m=values.optional_number("MAX_SPACING"),
            only_existing=values.flag("ONLY_EXISTING"),
            name_field=values.text("STATION_NAME_FIELD"),
            tolerance_m=values.number("TOLERANCE"),
            point_tolerance_m=values.number("POINT_TOLERANCE"),
            station_tolerance_m=values.number("STATION_TOLERANCE"),
            same_station_m=values.number("SAME_STATION_DISTANCE"),
            solve=SolveSettings(values.number("TIME_LIMIT"), values.number("MAX_GAP"), seed=values.integer("SEED")),
        )
        settings.check_layers(existing=values.given("EXISTING_STATIONS"), stretch_costs=values.given("COST_STRETCHES"))
        return settings

    def run_tool(self, settings: Settings, job: Job) -> ToolResult:
        from ..tools.corridor.case import Inputs
        from ..tools.corridor.run import run

        read, trips = job.reader, settings.trips
        line = read.required_layer("CORRIDOR")
        zones = read.required_layer("ZONES")
        od = read.table("OD", (trips.origin_field, trips.destination_field, trips.flow_field))
        if od is None:
            raise PlannerError(tr("Choose a layer for {name}.", name="OD"))
        others = map(read.layer, ("EXISTING_STATIONS", "FIXED_STATIONS", "NO_STATION_STRETCHES", "COST_STRETCHES"))
        existing, fixed, barred, costs = others
        inputs = Inputs(line, zones, od, existing, fixed, barred, costs, partial(read.spot, line))
        return run(inputs, settings, job.record, job.monitor, job.wanted)


def _time_and_money(usual: Settings) -> list[Parameter]:
    return [
        number(
            "TRUNK_SPEED",
            tr("Speed of the train or bus (km/h)"),
            tr("The running speed between stops."),
            usual.trunk_speed_kmh,
            decimals=1,
        ),
        number(
            "ACCESS_SPEED",
            tr("Speed of getting to a station (km/h)"),
            tr("How fast people travel beside the line, to a station or all the way: 15 by bus, or 4.8 on foot."),
            usual.access_speed_kmh,
            decimals=1,
        ),
        number(
            "STOP_LOSS",
            tr("Time lost at each stop (seconds)"),
            tr("Standing, braking and speeding up again."),
            usual.stop_loss_s,
            decimals=1,
        ),
        number(
            "STATION_COST",
            tr("Cost of a station (money a day)"),
            tr(
                "Building and running one station, in the same money as the value of time; the defaults are in yen. "
                "The ends and fixed stations cost nothing."
            ),
            usual.station_cost,
        ),
        *advanced(
            number(
                "VALUE_OF_TIME",
                tr("Value of travellers' time (money an hour)"),
                tr("What an hour of a traveller's time is worth, in the same money as the costs."),
                usual.value_of_time,
            ),
            number(
                "TRANSFER_PENALTY",
                tr("Transfer penalty (min)"),
                tr("Waiting, changing and any extra fare, once for each trip. People ride only if they save more."),
                usual.transfer_penalty_min,
                decimals=1,
            ),
        ),
    ]


def _rules(usual: Settings) -> list[Parameter]:
    drawn = tr("Polygons over the line, or lines drawn along it.")
    return [
        layer(
            "FIXED_STATIONS",
            tr("Fixed stations"),
            tr("Interchanges and others that every layout has. The line's ends are always stations."),
            ANY_GEOMETRY,
        ),
        layer("NO_STATION_STRETCHES", tr("Stretches where no station may stand"), drawn, ANY_GEOMETRY),
        layer("COST_STRETCHES", tr("Stretches with their own station cost"), drawn, ANY_GEOMETRY),
        field(
            "STRETCH_COST_FIELD",
            tr("Station cost field of those stretches"),
            tr("Per day. It replaces the usual station cost there."),
            "COST_STRETCHES",
        ),
        number(
            "KEPT_STATION_COST",
            tr("Cost of keeping one of today's stations (money a day)"),
            tr("By default the same as a new station in its place. Enter less if it is already paid for."),
            None,
        ),
        number(
            "LINE_COST",
            tr("Cost of the whole line (money a day)"),
            tr("Track and vehicles. It lowers the net benefit of every layout alike."),
            usual.line_cost,
        ),
        number("MIN_SPACING", tr("Least spacing (m)"), tr("It does not apply between two fixed stations."), 0),
        number("MAX_SPACING", tr("Greatest spacing (m)"), tr("By default there is no limit."), None),
        field(
            "STATION_NAME_FIELD",
            tr("Name field of today's stations"),
            tr("For the labels and the report. By default a field such as “name” or “名称”, else the id."),
            "EXISTING_STATIONS",
        ),
    ]


def _distances(usual: Settings) -> list[Parameter]:
    return [
        number(
            "STEP",
            tr("Step between possible stations (m)"),
            tr("Stations stand at multiples of this chainage, or where one is today."),
            usual.step_m,
        ),
        number(
            "POINT_TOLERANCE",
            tr("Greatest distance of a zone from the route (m)"),
            tr("Zones further from the line are left out with their trips, and listed."),
            usual.point_tolerance_m,
        ),
        number(
            "STATION_TOLERANCE",
            tr("Greatest distance of a station from the route (m)"),
            tr("Today's stations, fixed stations and stretches drawn as lines count only this near the line."),
            usual.station_tolerance_m,
        ),
        number(
            "SAME_STATION_DISTANCE",
            tr("Stations are the same within (m)"),
            tr("Along the line. It joins the two poles of a bus stop, and tells a kept station from a moved one."),
            usual.same_station_m,
        ),
        number(
            "TOLERANCE",
            tr("Join line ends within (m)"),
            tr("Closes small gaps between the parts of the line."),
            usual.tolerance_m,
        ),
    ]
