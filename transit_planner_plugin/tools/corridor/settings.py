"""The settings of the corridor tool."""

from __future__ import annotations

import enum
from typing import TYPE_CHECKING

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, choice, field, flag, integer, layer, number, words
from ...planning.currency import currency_setting
from ...planning.demand_settings import DemandSettings
from ...planning.scenario_settings import ScenarioSettings, scenario_name
from ...planning.trip_settings import TripSettings, od_table
from ...solve.settings import SolveSettings

if TYPE_CHECKING:
    from .line import Spot

_DRAWN = "Polygons over the line, or lines drawn along it."


class Method(enum.IntEnum):
    BEST = 0
    CONTINUUM = 1


class Preset(enum.IntEnum):
    AUTOMATIC = 0
    BUS = 1
    RAIL = 2


# The bus settings. Each takes the place of its parameter's default.
FOR_BUSES = {
    "ACCESS_SPEED": 4.8,
    "TRUNK_SPEED": 20.0,
    "STOP_LOSS": 20.0,
    "WALK_WEIGHT": 2.0,
    "STATION_COST": 1000.0,
    "KEPT_STATION_COST": 30.0,
    "STEP": 200.0,
    "POINT_TOLERANCE": 500.0,
}
STOP_FIELDS = ("stop_id", "stop", "stop_name", "name", "停留所", "停留所名", "バス停", "バス停名", "駅", "駅名", "名称")
BOARDING_FIELDS = ("boardings", "riders", "ons", "乗車", "乗車人数", "乗車人員", "乗車数", "利用者数")
ALIGHTING_FIELDS = ("alightings", "offs", "降車", "降車人数", "降車人員", "降車数")


@dataclass(frozen=True)
class RouteSettings:
    """What only the model of a route reads."""

    scenario: ScenarioSettings = group(
        ScenarioSettings, without=["SCENARIO_SETTINGS"], SCENARIO=variant(label="Scenario or GTFS zip file")
    )
    route: str = words(
        "ROUTE",
        "Route of the scenario",
        "Its name, a part of that, or its id. If each direction is a route of its own, enter both with a comma "
        "between.",
    )
    one_way: bool = flag(
        "ONE_WAY",
        "The route runs one way only",
        "In the direction in which its line is drawn, as round a loop. A scenario's route needs no tick.",
    )
    residents: DemandSettings = group(DemandSettings, without=["DEMAND_ID_FIELD"])
    riders: float | None = number(
        "OBSERVED_RIDERS",
        "Today's riders a day on this route",
        "For use with residents. By default 2 for every 100 residents within reach, and at most 10 a trip.",
        least=0.1,
        decimals=1,
    )
    stop_field: str = field(
        "STOP_FIELD", "Counts: stop field", "A stop's id or name. By default a field such as “stop”.", "STOP_COUNTS"
    )
    boardings_field: str = field(
        "BOARDINGS_FIELD", "Counts: boardings field", "By default a field such as “boardings”.", "STOP_COUNTS"
    )
    alightings_field: str = field(
        "ALIGHTINGS_FIELD",
        "Counts: alightings field",
        "By default a field such as “alightings”, if there is one.",
        "STOP_COUNTS",
    )
    walk_weight: float | None = number(
        "WALK_WEIGHT",
        "Weight of a minute off the vehicle",
        "For a bus route or a scenario's route: how many minutes on board are as bad as one of walking. "
        "By default 2 with the bus settings, and otherwise 1.",
        least=1,
        most=10,
    )
    always_stops: bool = flag(
        "ALWAYS_STOPS",
        "The bus stands at every stop",
        "Otherwise a scenario's bus passes a stop where nobody gets on or off, so removing a quiet one saves little.",
    )
    layover_min: float | None = number(
        "LAYOVER",
        "Layover (minutes)",
        "The least rest after each trip, for counting buses. By default 5, or less if today's timetable leaves less.",
        most=240,
    )
    name: str = scenario_name()

    @property
    def access_weight(self) -> float:
        return self.walk_weight or 1.0


@dataclass(frozen=True)
class Settings:
    """Costs are money a day. The speeds and the stop loss are the paper's.

    Without `kept_station_cost`, one of today's stations costs as much as a new one in its place.
    """

    preset: Preset = choice(
        "PRESET",
        "Bus or rail settings",
        "For a bus, the settings that you leave unchanged become: walking at 4.8 km/h and counted twice, "
        "running at 20 km/h, 20 seconds a stop, 1,000 a day for a new stop and 30 for a kept one, steps of 200 m and "
        "a reach of 500 m.",
        [
            "Automatic: bus for a scenario's bus or tram, or a one-way route",
            "Bus, reached on foot",
            "Railway, or exactly the advanced parameters",
        ],
        Preset.AUTOMATIC,
    )
    route: RouteSettings = group(RouteSettings)
    trips: TripSettings = group(TripSettings)
    access_speed_kmh: float = number(
        "ACCESS_SPEED",
        "Speed of getting to a station (km/h)",
        "How fast people travel beside the line, to a station or all the way: 15 by bus, or 4.8 on foot.",
        15.0,
        decimals=1,
    )
    trunk_speed_kmh: float = number(
        "TRUNK_SPEED", "Speed of the train or bus (km/h)", "The running speed between stops.", 80.0, decimals=1
    )
    stop_loss_s: float = number(
        "STOP_LOSS", "Time lost at each stop (seconds)", "Standing, braking and speeding up again.", 40.0, decimals=1
    )
    transfer_penalty_min: float = number(
        "TRANSFER_PENALTY",
        "Transfer penalty (min)",
        "Waiting, changing and any extra fare, once for each trip. People ride only if they save more.",
        5.0,
        decimals=1,
    )
    value_of_time: float = number(
        "VALUE_OF_TIME",
        "Value of travellers' time (money an hour)",
        "What an hour of a traveller's time is worth, in the same money as the costs.",
        2000.0,
    )
    currency: str = currency_setting()
    station_cost: float = number(
        "STATION_COST",
        "Cost of a station (money a day)",
        "Building and running one station, in the same money as the value of time; the defaults are in yen. The ends "
        "and fixed stations cost nothing. With the bus settings, an unchanged 100,000 becomes 1,000.",
        100_000.0,
    )
    kept_station_cost: float | None = number(
        "KEPT_STATION_COST",
        "Cost of keeping one of today's stations (money a day)",
        "By default the same as a new station in its place. Enter less if it is already paid for.",
    )
    line_cost: float = number(
        "LINE_COST",
        "Cost of the whole line (money a day)",
        "Track and vehicles. It lowers the net benefit of every layout alike.",
        0.0,
    )
    stretch_cost_field: str = field(
        "STRETCH_COST_FIELD",
        "Station cost field of those stretches",
        "Per day. It replaces the usual station cost there.",
        "COST_STRETCHES",
    )
    method: Method = choice(
        "METHOD",
        "Method",
        "The approximation is the paper's formula: instant, but without a proof. The report shows both.",
        ["Best layout", "Continuum approximation"],
        Method.BEST,
    )
    step_m: float = number(
        "STEP",
        "Step between possible stations (m)",
        "Stations stand at multiples of this chainage, or where one is today.",
        50.0,
    )
    count: int | None = integer(
        "COUNT",
        "Number of stations, besides the ends and fixed ones",
        "Exactly this many, kept ones included. By default, as many as give the greatest net benefit.",
    )
    min_spacing_m: float = number(
        "MIN_SPACING", "Least spacing (m)", "It does not apply between two fixed stations.", 0
    )
    max_spacing_m: float | None = number("MAX_SPACING", "Greatest spacing (m)", "By default there is no limit.")
    only_existing: bool = flag(
        "ONLY_EXISTING", "Choose only among today's stations", "To thin out the stops of a bus route."
    )
    name_field: str = field(
        "STATION_NAME_FIELD",
        "Name field of today's stations",
        "For the labels and the report. By default a field such as “name” or “名称”, else the id.",
        "EXISTING_STATIONS",
    )
    tolerance_m: float = number(
        "TOLERANCE", "Join line ends within (m)", "Closes small gaps between the parts of the line.", 0.0
    )
    point_tolerance_m: float = number(
        "POINT_TOLERANCE",
        "Greatest distance of a zone from the route (m)",
        "Zones further from the line are left out with their trips, and listed.",
        2000.0,
    )
    station_tolerance_m: float = number(
        "STATION_TOLERANCE",
        "Greatest distance of a station from the route (m)",
        "Today's stations, fixed stations and stretches drawn as lines count only this near the line.",
        200.0,
    )
    same_station_m: float = number(
        "SAME_STATION_DISTANCE",
        "Stations are the same within (m)",
        "Along the line. It joins the two poles of a bus stop, and tells a kept station from a moved one.",
        50.0,
    )
    solve: SolveSettings = group(SolveSettings, without=["SOLVER"])

    def __post_init__(self) -> None:
        values = vars(self).values()
        if any(isinstance(value, (int, float)) and not value >= 0 for value in values):
            raise PlannerError(tr("Speeds, times, costs and distances cannot be negative."))
        if not 0 < self.access_speed_kmh < self.trunk_speed_kmh:
            raise PlannerError(
                tr("The speed of getting to a station must be above 0, and that of the train or bus higher than it.")
            )
        if self.value_of_time == 0:
            raise PlannerError(tr("Enter a value of time above 0: it turns the time saved into money."))
        if self.step_m == 0:
            raise PlannerError(tr("Enter a step above 0 m."))
        if self.max_spacing_m is not None and not self.max_spacing_m >= max(self.min_spacing_m, 1):
            raise PlannerError(
                tr("The greatest spacing must be above 0, and no less than the least spacing. Raise or clear it.")
            )

    @property
    def money_per_min(self) -> float:
        return self.value_of_time / 60

    def check_layers(self, *, existing: bool, stretch_costs: bool) -> None:
        """Raise PlannerError if a setting lacks its layer, or a layer its setting."""
        if self.only_existing and not existing:
            raise PlannerError(tr("To choose only among today's stations, choose their layer."))
        if stretch_costs and not self.stretch_cost_field:
            raise PlannerError(tr("Choose the cost field of the stretches that have their own station cost."))


@dataclass(frozen=True)
class Inputs:
    """`barred` holds the stretches where no station may stand, and `costs` those with their own station cost."""

    line: Layer | None = layer(
        "CORRIDOR",
        "Or the route as a line",
        "One route without branches. If the layer has several, select the features of one and tick "
        "“Selected features only”. Chainage follows the direction of the first.",
        LINES,
    )
    zones: Layer | None = layer(
        "ZONES",
        "Zones",
        "The places that the OD table's ids refer to: points or polygons. With a scenario, by default its stops.",
        ANY_GEOMETRY,
    )
    od: Layer | None = od_table()
    existing: Layer | None = layer(
        "EXISTING_STATIONS",
        "Today's stations",
        "They are valued too, and each is marked as kept, moved or removed.",
        ANY_GEOMETRY,
    )
    fixed: Layer | None = layer(
        "FIXED_STATIONS",
        "Fixed stations",
        "Interchanges and others that every layout has. The line's ends are always stations.",
        ANY_GEOMETRY,
    )
    barred: Layer | None = layer("NO_STATION_STRETCHES", "Stretches where no station may stand", _DRAWN, ANY_GEOMETRY)
    costs: Layer | None = layer("COST_STRETCHES", "Stretches with their own station cost", _DRAWN, ANY_GEOMETRY)
    residents: Layer | None = layer(
        "DEMAND",
        "Residents, in place of an OD table",
        "Where people live, as points or polygons such as a census mesh. They also show who walks further.",
        ANY_GEOMETRY,
    )
    counts: Layer | None = layer(
        "STOP_COUNTS",
        "Counts at today's stops, in place of an OD table",
        "A table with each stop's id or name, its boardings a day on this route and, if known, its alightings.",
        TABLE,
        expected=(*STOP_FIELDS, *BOARDING_FIELDS),
    )
    spot: Spot | None = None
