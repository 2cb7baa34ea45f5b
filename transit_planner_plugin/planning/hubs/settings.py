"""The settings that the hub tools share."""

from __future__ import annotations

from typing import Any

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import split_list, tr
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, field, integer, layer, number, words
from ..currency import currency_setting
from ..site_settings import SiteSettings


@dataclass(frozen=True)
class Travellers:
    """Values of time are per hour. Each of `group_fields` counts people who are also in the population field."""

    trip_rate: float = number(
        "TRIP_RATE",
        "Trips to a hub per person and day",
        "Of those who go by bus or on foot. 0.03 suits a town where most people drive; the paper has 0.29.",
        0.29,
        proposed=0.03,
        decimals=3,
    )
    value_of_time: float = number(
        "VALUE_OF_TIME",
        "Value of time per hour",
        "What an hour of one person's travel is worth, in the same money as the costs.",
        500.0,
        proposed=1500.0,
    )
    currency: str = currency_setting()
    group_fields: tuple[str, ...] = field(
        "GROUP_FIELDS",
        "Groups with their own value of time",
        "Fields that each count a separate part of the population, such as those aged 65 or over.",
        "DEMAND",
        several=True,
    )
    group_values_text: str = words(
        "GROUP_VALUES",
        "Groups: value of time per hour",
        "One for each group field, in the same order, separated by semicolons: 1000; 300.",
    )

    def __post_init__(self) -> None:
        if not all(value > 0 for value in (self.trip_rate, self.value_of_time, *self.group_values)):
            raise PlannerError(tr("The trips per person and every value of time must be more than 0."))
        if len(self.group_fields) != len(self.group_values):
            raise PlannerError(
                tr(
                    "Enter one value of time for each group field, separated by semicolons. "
                    "Fields: {fields}; values: {values}.",
                    fields=len(self.group_fields),
                    values=len(self.group_values),
                )
            )

    @property
    def group_values(self) -> tuple[float, ...]:
        """A comma may be part of a number, so it separates only where nothing else gives each field a value."""
        from ...formats.numbers import to_number

        for separators in (";；、", r"\s", ",，"):
            parts = [part.rstrip(",") for part in split_list(self.group_values_text, separators)]
            if len(parts) >= len(self.group_fields):
                break
        amounts = [amount for part in parts if (amount := to_number(part)) is not None]
        if len(amounts) < len(parts):
            problem = tr(
                "The groups' values of time, “{text}”, are not all numbers. Write 1000; 300.",
                text=self.group_values_text,
            )
            raise PlannerError(problem)
        return tuple(amounts)


@dataclass(frozen=True)
class NoBus:
    """The roads that buses are kept off."""

    field_name: str = field(
        "NO_BUS_FIELD",
        "Field that marks roads without buses",
        "People may still walk there. For OpenStreetMap, choose “highway” to keep buses off paths.",
        "NETWORK",
    )
    values: str = words(
        "NO_BUS_VALUES",
        "Values that mark roads without buses",
        "Separated by commas. By default 1, yes and true, and OpenStreetMap's paths, steps and tracks.",
    )

    def __post_init__(self) -> None:
        if self.values and not self.field_name:
            raise PlannerError(tr("To keep buses off some roads, choose the field that holds those values."))


# Without possible hubs, these are fields of the residents.
SITE_FIELDS = ("SITE_ID_FIELD", "SITE_COST_FIELD", "SITE_STATUS_FIELD", "SITE_NAME_FIELD")


def roads_layer() -> Any:
    return layer(
        "NETWORK",
        "Roads",
        "Lines in any CRS, joined wherever they share a vertex. Filter out those where nobody may walk.",
        LINES,
        optional=False,
    )


def hubs_layer() -> Any:
    return layer(
        "CANDIDATES",
        "Possible hubs",
        "Places where a hub could stand. Without them, every feature of the residents' layer is one.",
        ANY_GEOMETRY,
    )


def count_of_hubs() -> Any:
    return integer(
        "COUNT",
        "Number of new hubs",
        "Leave it empty to find the best number. With a budget too, it is the most that may be built.",
    )


def cost_of_a_hub() -> Any:
    return number(
        "HUB_COST",
        "Cost of a hub per day",
        "For each new hub, unless the possible hubs have a cost field. Existing hubs cost nothing.",
        20_000.0,
    )


def hub_site_fields() -> Any:
    return group(
        SiteSettings,
        without=["COUNT", "BUDGET"],
        SITE_ID_FIELD=variant(help="By default the feature id."),
        SITE_COST_FIELD=variant(help="What a hub costs per day at each site."),
    )
