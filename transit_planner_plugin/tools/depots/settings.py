"""The settings of the depot tool. The defaults are the paper's, in yen."""

from __future__ import annotations

import enum
from datetime import date

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, Layer, choice, field, integer, layer, number, words
from ...formats.dates import to_date
from ...network.settings import NetworkSettings, TravelMode, barriers_layer, network_layer
from ...planning.currency import currency_setting
from ...planning.site_settings import SiteSettings
from ...solve.settings import SolveSettings

PAPER_A, PAPER_B = 1.2909, 5.7211e-3
MOST_PERIODS = 1200
_OWN_VALUE = "It replaces the constant wherever it is not empty."
_WEIBULL = (
    "An asset lasts s years with probability exp(−b·ε·s^(a·ρ)). By default field “weibull_a” or “weibull_b”, "
    "else the paper's value for toll gates."
)


class Method(enum.IntEnum):
    BEST = 0
    CONTINUUM = 1
    SCHEMES = 2


@dataclass(frozen=True)
class AssetSettings:
    """Flows are vehicles or people an hour. Without `weibull_a` or `weibull_b`, fields of those names are used."""

    id_field: str = field(
        "ASSET_ID_FIELD", "Assets: id field", "By default field “asset_id”, else the feature id.", "ASSETS"
    )
    inflow_field: str = field(
        "INFLOW_FIELD",
        "Inflow field (vehicles or people an hour)",
        "The vehicles or people that arrive in an hour. By default a field such as “inflow” or “流入量”.",
        "ASSETS",
    )
    capacity_normal: float = number(
        "CAPACITY_NORMAL",
        "Normal capacity (vehicles or people an hour)",
        "How many can pass an asset that works. It must be more than the inflow.",
        1600.0,
        decimals=0,
    )
    capacity_failed: float = number(
        "CAPACITY_FAILED",
        "Capacity during a failure (vehicles or people an hour)",
        "Whatever inflow is above this queues until the repair.",
        800.0,
        decimals=0,
    )
    capacity_normal_field: str = field("CAPACITY_NORMAL_FIELD", "Assets: normal capacity field", _OWN_VALUE, "ASSETS")
    capacity_failed_field: str = field(
        "CAPACITY_FAILED_FIELD", "Assets: capacity during a failure field", _OWN_VALUE, "ASSETS"
    )
    weibull_a: float | None = number("WEIBULL_A", "Failures: shape a", _WEIBULL, most=1000, decimals=4)
    weibull_b: float | None = number("WEIBULL_B", "Failures: rate b", _WEIBULL, most=1000, decimals=10)
    shape_factor_field: str = field(
        "SHAPE_FACTOR_FIELD", "Failures: shape factor ρ field", "By default field “shape_factor”, else 1.", "ASSETS"
    )
    scale_factor_field: str = field(
        "SCALE_FACTOR_FIELD", "Failures: rate factor ε field", "By default field “scale_factor”, else 1.", "ASSETS"
    )
    age_field: str = field(
        "AGE_FIELD", "Failures: age field (years)", "By default field “age_years”, else 0.", "ASSETS"
    )

    def __post_init__(self) -> None:
        if any(value is not None and not value > 0 for value in (self.weibull_a, self.weibull_b)):
            raise PlannerError(tr("The shape a and the rate b must be more than 0. Leave them empty for the defaults."))
        constant = not (self.capacity_normal_field or self.capacity_failed_field)
        if constant and not 0 <= self.capacity_failed < self.capacity_normal:
            raise PlannerError(tr("The capacity during a failure must be less than the normal capacity."))


@dataclass(frozen=True)
class Settings:
    """`sites.cost_field` holds building costs. With no `start_date`, the plan starts today."""

    assets: AssetSettings = group(AssetSettings)
    sites: SiteSettings = group(
        SiteSettings,
        without=["COUNT", "BUDGET"],
        SITE_ID_FIELD=variant(help="By default the feature id."),
        SITE_COST_FIELD=variant(
            label="Site building cost field (money)", help="It replaces the cost of building a depot."
        ),
    )
    grid_size: int = integer("GRID_SIZE", "Grid: sites along each side", "Used if no sites are given.", 20)
    years: float = number(
        "YEARS",
        "Years to plan for",
        "Costs and losses are added up over this time, rounded to whole periods.",
        20.0,
        most=200,
        decimals=1,
    )
    periods_per_year: int = integer(
        "PERIODS_PER_YEAR",
        "Periods a year",
        "Depots open at the start of a period, and an asset fails at most once in each.",
        6,
    )
    start_date: date | None = words(
        "START_DATE",
        "Start of the plan",
        "Like 2030-04-01; by default today. It only dates the periods.",
        parse=lambda text: to_date(text, tr("Start of the plan")),
    )
    discount_pct: float = number(
        "DISCOUNT_RATE", "Discount rate (% a year)", "For all costs and losses.", 4.0, most=100
    )
    growth_pct: float = number(
        "COST_GROWTH",
        "Growth of costs (% a year)",
        "For building and upkeep. Below 0 if they fall.",
        0.0,
        least=-50,
        most=100,
    )
    build_cost: float = number(
        "BUILD_COST",
        "Cost of building a depot (money)",
        "Paid when it opens, in the same money as the value of time; the defaults are in yen.",
        10_000_000.0,
        decimals=0,
    )
    upkeep_cost: float = number(
        "UPKEEP_COST", "Upkeep of a depot (money a year)", "Existing depots pay it too.", 300_000.0, decimals=0
    )
    upkeep_field: str = field("UPKEEP_FIELD", "Site upkeep field (money a year)", _OWN_VALUE, "CANDIDATES")
    value_of_time: float = number(
        "VALUE_OF_TIME",
        "Value of time in the queue (money an hour)",
        "What an hour in the queue costs one vehicle or person.",
        3000.0,
    )
    currency: str = currency_setting()
    crew_speed_kmh: float = number(
        "CREW_SPEED",
        "Crew's speed (km/h)",
        "In a straight line, or on the shortest route. The fastest route uses the network's speeds.",
        30.0,
        decimals=1,
    )
    repair_min: float = number("REPAIR_TIME", "Repair time (min)", "From the crew's arrival.", 0.0, decimals=1)
    lead_days: float = number(
        "LEAD_TIME",
        "Lead time of a spare part (days)",
        "From using a part until its replacement is on the shelf. It sets each depot's stock, and not its place.",
        30.0,
        most=3650,
        decimals=1,
    )
    service_level_pct: float = number(
        "SERVICE_LEVEL",
        "Service level (% of failures with a part in stock)",
        "Each depot holds enough parts to meet it in its busiest year.",
        95.0,
        least=1,
        most=99.99,
    )
    max_depots: int | None = integer(
        "MAX_DEPOTS",
        "Greatest number of new depots",
        "By default, as many as pay for themselves. Required ones count; existing ones do not.",
    )
    max_response_min: float | None = number(
        "MAX_RESPONSE_TIME",
        "Limit on the response time (min)",
        "Travel and repair together. It holds for every asset from the start.",
        decimals=1,
    )
    method: Method = choice(
        "METHOD",
        "Method",
        "Which plan goes on the map. The report compares all three.",
        ["Best plan", "Continuum approximation", "Scheme-based MIP"],
        Method.BEST,
    )
    network: NetworkSettings = group(
        NetworkSettings, without=["WALKING", "NO_THROUGH_ZONES"], TRAVEL_MODE=variant(proposed=TravelMode.CAR.value)
    )
    solve: SolveSettings = group(SolveSettings)

    def __post_init__(self) -> None:
        if not (1 <= self.periods <= MOST_PERIODS and self.periods_per_year <= 365):
            raise PlannerError(
                tr(
                    "The plan has {count} periods, and needs 1 to {most} of at least a day each. "
                    "Change the years or the periods a year.",
                    count=f"{self.periods:,}",
                    most=f"{MOST_PERIODS:,}",
                )
            )
        if not self.crew_speed_kmh > 0:
            raise PlannerError(tr("The crew's speed must be more than 0 km/h."))
        if self.grid_size < 1:
            raise PlannerError(tr("The grid needs at least 1 site along each side."))
        if self.max_response_min is not None and self.max_response_min < self.repair_min:
            raise PlannerError(tr("The limit on the response time includes the repair time, so it cannot be less."))

    @property
    def periods(self) -> int:
        return round(self.years * self.periods_per_year)


@dataclass(frozen=True)
class Inputs:
    """Without `candidates` a grid is laid, and without a `network` crews travel in straight lines."""

    assets: Layer = layer(
        "ASSETS",
        "Assets",
        "The equipment that may fail, or the result of “Estimate failure rates from an asset register”.",
        ANY_GEOMETRY,
        optional=False,
    )
    candidates: Layer | None = layer(
        "CANDIDATES",
        "Possible sites",
        "Where a depot stands or could stand. Without them, a grid is laid over the assets.",
        ANY_GEOMETRY,
    )
    network: Layer | None = network_layer()
    barriers: Layer | None = barriers_layer()
