"""The settings of the intercity tool."""

from __future__ import annotations

import enum

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, TABLE, Layer, choice, field, integer, layer, number, words
from ...planning.currency import currency_setting
from ...planning.trip_settings import TripSettings, od_table
from ...solve.settings import SolveSettings

MOST_STAGES = 100


class Recovery(enum.IntEnum):
    """Saved models store these numbers: add to the end only."""

    NETWORK = 0
    EACH_SERVICE = 1
    BUDGET = 2


class TripsUnit(enum.IntEnum):
    DAY = 0
    YEAR = 1
    THOUSANDS_A_YEAR = 2

    @property
    def per_day(self) -> float:
        return (1, 1 / 365, 1000 / 365)[self]


@dataclass(frozen=True)
class ServiceFields:
    """A field that is not named is looked for under its usual names."""

    start: str = field(
        "FROM_FIELD", "Services: first city field", "By default a field such as “from_city”.", "SERVICES"
    )
    end: str = field("TO_FIELD", "Services: second city field", "By default a field such as “to_city”.", "SERVICES")
    mode: str = field(
        "MODE_FIELD", "Services: mode field", "Any names will do. By default a field such as “mode”.", "SERVICES"
    )
    time: str = field("TIME_FIELD", "Services: time field (min)", "By default a field such as “minutes”.", "SERVICES")
    fixed_cost: str = field(
        "FIXED_COST_FIELD",
        "Services: fixed cost field",
        "Per direction and day. By default a field such as “fixed_cost”.",
        "SERVICES",
    )
    variable_cost: str = field(
        "VARIABLE_COST_FIELD",
        "Services: cost per passenger field",
        "By default a field such as “variable_cost”.",
        "SERVICES",
    )
    capacity: str = field(
        "CAPACITY_FIELD",
        "Services: capacity field",
        "Passengers per direction and day; empty means no limit. By default a field such as “capacity”.",
        "SERVICES",
    )
    status: str = field(
        "STATUS_FIELD",
        "Services: status field",
        "candidate, required, existing or excluded (or 候補, 必須, 既存, 除外). The fixed cost of an existing "
        "service is taken as already paid. By default a field such as “status”.",
        "SERVICES",
    )


@dataclass(frozen=True)
class DemandCurve:
    """Either the cost at which nobody travels, or today's cost with the `elasticity` there, of either sign."""

    max_cost_field: str = field(
        "MAX_COST_FIELD",
        "Highest cost field, in place of today's",
        "The cost, time included, at which nobody would travel. By default a field named “max_cost”.",
        "OD",
    )
    cost_field: str = field(
        "COST_FIELD",
        "Today's cost field (fare and time, money a trip)",
        "The fare of a trip today, plus the value of its time. By default a field such as “cost”.",
        "OD",
    )
    elasticity: float = number(
        "ELASTICITY",
        "Elasticity at today's cost",
        "The percentage of trips lost when the cost rises by 1%. Its sign does not matter.",
        1.0,
        least=-100,
        most=100,
    )

    def __post_init__(self) -> None:
        if self.max_cost_field and self.cost_field:
            raise PlannerError(tr("Choose either the field of the highest cost or that of today's cost, but not both."))
        if self.elasticity == 0:
            raise PlannerError(tr("The elasticity cannot be 0: demand must fall as the cost rises."))


@dataclass(frozen=True)
class Settings:
    """Without a `final_scale`, stages end at twice the `demand_scale`. `lasting_modes` are separated by commas."""

    city_id_field: str = field(
        "CITY_ID_FIELD", "City id field", "The id that the tables refer to; by default the feature id.", "CITIES"
    )
    city_name_field: str = field(
        "CITY_NAME_FIELD",
        "City name field",
        "For the labels and the report. By default a field such as “name” or “名称”, else the id.",
        "CITIES",
    )
    services: ServiceFields = group(ServiceFields)
    trips: TripSettings = group(
        TripSettings,
        without=["ZONE_ID_FIELD"],
        FLOW_FIELD=variant(
            help="Trips a day, one way: today's, or with the highest cost field, those made at no cost."
        ),
    )
    trips_unit: TripsUnit = choice(
        "TRIPS_UNIT",
        "The table's trips are",
        "Japan's Inter-Regional Travel Survey is in thousands a year. Results are always per day.",
        ["Trips a day", "Trips a year", "Thousands of trips a year"],
        TripsUnit.DAY,
    )
    line_reach_m: float = number(
        "LINE_REACH",
        "Greatest distance of a city from a line (m)",
        "A line serves the cities this near.",
        15_000.0,
        decimals=0,
    )
    least_trips: float = number(
        "MIN_TRIPS",
        "Fewest trips a day that show a service",
        "Both ways. With trips by mode, a service runs today where the survey has this many by its mode.",
        100.0,
        least=0.01,
    )
    curve: DemandCurve = group(DemandCurve)
    value_of_time: float = number(
        "VALUE_OF_TIME",
        "Value of travellers' time (money an hour)",
        "In the same money as the tables' costs; the default is in yen.",
        3000.0,
    )
    currency: str = currency_setting()
    demand_scale: float = number(
        "DEMAND_SCALE", "Demand scale (1 = the table's trips)", "All trips are multiplied by this.", 1, decimals=4
    )
    recovery: Recovery = choice(
        "RECOVERY",
        "Fixed costs are paid by",
        "With a public budget, fares cover only the cost per passenger.",
        ["The fares of the whole network", "Each service's own fares", "A public budget"],
        Recovery.NETWORK,
    )
    budget: float | None = number(
        "BUDGET", "Public budget (money a day)", "For the fixed costs of both directions, if a public budget pays them."
    )
    final_scale: float | None = number(
        "FINAL_SCALE",
        "Demand scale of the last stage (2 = twice the table's trips)",
        "Shows how the network should grow with demand. If it is empty and an output of the stages is chosen, demand "
        "doubles.",
        decimals=4,
    )
    stage_count: int = integer("STAGE_COUNT", "Number of stages", "At equal steps of demand.", 6)
    lasting_modes: str = words(
        "LASTING_MODES",
        "Modes that stages never remove",
        "Separated by commas. By default those with names such as “rail” or “鉄道”.",
    )
    solve: SolveSettings = group(SolveSettings)

    def __post_init__(self) -> None:
        if not (self.demand_scale > 0 and self.value_of_time >= 0):
            raise PlannerError(tr("The demand scale must be above 0, and the value of time cannot be negative."))
        if self.recovery == Recovery.BUDGET and (self.budget is None or self.budget < 0):
            raise PlannerError(tr("Enter the public budget per day, or choose another way to pay the fixed costs."))
        if self.final_scale is not None and self.final_scale <= self.demand_scale:
            raise PlannerError(tr("The demand scale of the last stage must be above that of the first."))
        if not 1 < self.stage_count <= MOST_STAGES:
            raise PlannerError(tr("The number of stages must be from 2 to {most}.", most=MOST_STAGES))

    @property
    def scales(self) -> list[float]:
        step = ((self.final_scale or 2 * self.demand_scale) - self.demand_scale) / (self.stage_count - 1)
        return [float(f"{self.demand_scale + n * step:.12g}") for n in range(self.stage_count)]


def check_layers(*, services: bool, modes: bool) -> None:
    if not (services or modes):
        raise PlannerError(tr("Choose the possible services, or a table of modes from which to propose them."))


@dataclass(frozen=True)
class Inputs:
    """`modes` proposes services, in place of `services` or in addition to them."""

    cities: Layer = layer("CITIES", "Cities", "Cities or zones: points or polygons.", ANY_GEOMETRY, optional=False)
    od: Layer = od_table(optional=False)
    services: Layer | None = layer(
        "SERVICES",
        "Possible services",
        "A table or lines with from_city, to_city, mode, minutes, fixed_cost and variable_cost, and optionally "
        "capacity and status. Each row runs both ways.",
        TABLE,
        may_be_drawn=True,
    )
    modes: Layer | None = layer(
        "MODES",
        "Or a table of modes, from which to propose services",
        "A table with mode, speed_kmh, fixed_cost_per_km and variable_cost_per_km, and optionally min_km, max_km, "
        "detour, extra_minutes, fixed_cost, variable_cost and capacity. With trips by mode, a built-in one for Japan "
        "is the default.",
        TABLE,
    )
    transfers: Layer | None = layer(
        "TRANSFERS",
        "Transfer times between modes",
        "A table with from_mode, to_mode, minutes and optionally city. Other changes take no time.",
        TABLE,
    )
    lines: Layer | None = layer(
        "LINES",
        "Today's high-speed railway lines",
        "The fastest rail mode runs today between the cities that they pass. For trips by mode.",
        LINES,
    )
