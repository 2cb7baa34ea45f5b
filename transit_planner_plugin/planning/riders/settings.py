"""The parameters by which timetables are valued."""

from __future__ import annotations

from typing import Any

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, names_of, variant
from ...declare.form import Form
from ...declare.parameters import ANY_GEOMETRY, TABLE, Layer, choice, field, integer, layer, number
from ...network.settings import barriers_layer
from ...transit.vehicles.rules import DutyRules
from ..currency import currency_setting
from ..demand_settings import DemandSettings, district_name_field, districts_layer, population_groups
from ..fleet_settings import FleetRules, service_days
from ..journeys.settings import JourneyRules, check_journeys, recall_journeys, streets_layer
from ..trip_settings import TripSettings, od_table

ROUTE_FIELDS = ("route", "route_id", "route_name", "line", "路線", "路線名", "系統", "系統名", "コース", "ルート")
STOP_FIELDS = ("stop", "stop_id", "stop_name", "停留所", "停留所名", "バス停", "バス停名", "駅名")
# Those that tell their period come first.
RIDER_FIELDS = (
    *("riders_per_day", "daily_riders"),
    *("1日平均", "日平均", "1日平均利用者数", "1日あたり利用者数", "1日当たり利用者数"),
    *("riders_per_year", "annual_riders", "年間", "年間利用者数", "年間輸送人員", "年間乗車人員", "年間乗車人数"),
    *("riders", "boardings", "passengers", "利用者数", "乗車人員", "乗車人数", "乗車数", "輸送人員", "乗客数", "人数"),
)


@dataclass(frozen=True)
class CountSettings:
    total: float | None = number(
        "OBSERVED_RIDERS",
        "Riders today (boardings a day)",
        "On all of today's routes together. Counts by route are far better.",
        least=0.01,
        most=1e9,
        decimals=0,
    )
    is_yearly: bool = choice(
        "COUNT_PERIOD",
        "The tables of riders count",
        "A field whose name tells, such as “annual_riders” or “年間利用者数”, is read as that.",
        ["One day", "One year"],
        False,
    )
    covered: float = number(
        "ALL_COVERAGE",
        "People with a stop of any operator in reach today (%)",
        "If today's scenario reaches fewer, other operators serve the rest, and a new route wins fewer riders. The "
        "default is Japan's mean. Enter 0 if the scenario has every operator.",
        80.0,
        most=100,
        scale=0.01,
    )
    route_field: str = field(
        "COUNT_ROUTE_FIELD", "Riders by route: route field", "By default a field such as “route” or “路線名”.", "COUNTS"
    )
    riders_field: str = field(
        "COUNT_RIDERS_FIELD",
        "Riders by route: riders field",
        "By default a field such as “riders” or “利用者数”.",
        "COUNTS",
    )


@dataclass(frozen=True)
class Money:
    per_km: float = number(
        "BUS_COST_PER_KM",
        "Cost of a bus per km",
        "In service. The default is a full cost in yen, with the driver and the vehicle.",
        400.0,
    )
    per_hour: float = number("BUS_COST_PER_HOUR", "Cost of a bus per hour", "In service, on top of its km.", 0.0)
    per_vehicle: float = number(
        "VEHICLE_COST",
        "Cost of a bus per day",
        "For each vehicle, on top of its km. Enter 0 if your cost per km includes the vehicle and the driver.",
        0.0,
    )
    per_driver: float = number("DRIVER_COST", "Cost of a driver per day", "For each duty, on top of the rest.", 0.0)
    last_year: float | None = number(
        "TOTAL_COST",
        "What today's buses cost in a year",
        "If you know it, the other costs of the buses are scaled so that today meets it.",
        least=1,
        decimals=0,
    )
    per_ride_on_demand: float = number(
        "DRT_COST",
        "Demand-responsive transport: cost per trip",
        "What the town pays to carry one person one way.",
        1500.0,
    )
    fare: float | None = number(
        "FARE", "Fare per ride", "The mean that is paid today, with passes and discounts. It gives the revenue."
    )
    new_fare: float | None = number("NEW_FARE", "Fare per ride after the change", "By default today's.")
    value_of_time: float = number(
        "VALUE_OF_TIME",
        "Value of time per hour",
        "What an hour of one person's travel is worth, in the same money as the costs.",
        1500.0,
        least=0.01,
    )
    days: float = service_days()
    currency: str = currency_setting()

    def __post_init__(self) -> None:
        if not self.per_km + self.per_hour + self.per_vehicle + self.per_driver:
            raise PlannerError(tr("Every cost of a bus is 0. Enter one, such as the cost per km."))
        if self.new_fare is not None and not self.fare:
            raise PlannerError(tr("To value a new fare, enter today's too. It must be more than 0."))

    @property
    def fare_after(self) -> float | None:
        return self.fare if self.new_fare is None else self.new_fare

    @property
    def fare_ratio(self) -> float:
        return self.new_fare / self.fare if self.fare and self.new_fare is not None else 1.0


@dataclass(frozen=True)
class RiderSettings:
    demand: DemandSettings = group(DemandSettings)
    group_fields: tuple[str, ...] = population_groups()
    destination_field: str = field(
        "DESTINATION_WEIGHT_FIELD",
        "Destination weight field",
        "How many people each draws, such as its jobs or visitors. Without it, all draw alike.",
        "DESTINATIONS",
    )
    trips: TripSettings = group(TripSettings)
    counts: CountSettings = group(CountSettings)
    money: Money = group(Money)
    capacity: float = number("BUS_CAPACITY", "Places on a bus", "Seated and standing.", 50.0, least=1, decimals=0)
    co2_kg_per_km: float = number("CO2_PER_KM", "CO₂ of a bus (kg per km)", "The default is for diesel.", 0.85)
    district_field: str = district_name_field()
    fleet: FleetRules = group(FleetRules)
    duties: DutyRules = group(DutyRules)
    journeys: JourneyRules = group(JourneyRules, SCENARIO=variant(label="Today: scenario or GTFS zip file"))
    seed: int = integer("SEED", "Random seed", "Another seed draws another sample of the residents' journeys.", 0)


def counts_table() -> Any:
    return layer(
        "COUNTS",
        "Riders today, by route",
        "A table with a route's id or name, and its boardings.",
        TABLE,
        expected=(*ROUTE_FIELDS, *RIDER_FIELDS),
    )


@dataclass(frozen=True)
class RiderLayers:
    residents: Layer | None = layer(
        "DEMAND",
        "Residents",
        "Where people live, as points or polygons such as a census mesh. An OD table with its zones can stand in.",
        ANY_GEOMETRY,
        needs_features=True,
    )
    destinations: Layer | None = layer(
        "DESTINATIONS",
        "Destinations",
        "Such as stations, hospitals, shops and schools. Without them, people go to where others live.",
        ANY_GEOMETRY,
        needs_features=True,
    )
    od: Layer | None = od_table()
    zones: Layer | None = layer("ZONES", "Zones of the OD table", "Points or polygons.", ANY_GEOMETRY)
    counts: Layer | None = counts_table()
    stop_counts: Layer | None = layer(
        "STOP_COUNTS",
        "Riders today, by stop",
        "A table with the fields “stop”, an id or name, and “riders”, those who board there.",
        TABLE,
        expected=(*STOP_FIELDS, *RIDER_FIELDS),
    )
    rider_od: Layer | None = layer(
        "RIDER_OD",
        "Riders today, from stop to stop",
        "A table with the fields “origin”, “destination” and “riders”.",
        TABLE,
        expected=("origin", "destination", "乗車停留所", "降車停留所", *RIDER_FIELDS),
    )
    network: Layer | None = streets_layer()
    districts: Layer | None = districts_layer()
    barriers: Layer | None = barriers_layer()


def check_riders(form: Form) -> None:
    check_journeys(form)
    check_demand(form)


def check_demand(form: Form) -> None:
    if form.is_set("OD") and not form.is_set("ZONES"):
        raise PlannerError(tr("Choose the zones that the OD table refers to."))
    if not form.is_set("DEMAND") and not form.is_set("OD"):
        raise PlannerError(tr("Choose the residents, or an OD table with its zones."))
    form.needs("OD", "ZONES")
    form.replaces("OD", "DESTINATIONS")


def recall_riders(form: Form) -> None:
    """The ways of valuing, and not the counts, which are those of one timetable."""
    money = [name for name in names_of(Money) if name not in ("TOTAL_COST", "NEW_FARE")]
    buses = (*names_of(FleetRules), *names_of(DutyRules))
    recall_journeys(form, *names_of(DemandSettings), "ALL_COVERAGE", *money, *buses)
