"""The settings that describe residents, or any other demand."""

from __future__ import annotations

from typing import Any

from ..core.frozen import dataclass
from ..declare.parameters import ANY_GEOMETRY, POLYGONS, field, layer


@dataclass(frozen=True)
class DemandSettings:
    id_field: str = field("DEMAND_ID_FIELD", "Residents: id field", "By default the feature id.", "DEMAND")
    weight_field: str = field(
        "WEIGHT_FIELD",
        "Population field",
        "How many people each feature has. Without it, features are counted and not people.",
        "DEMAND",
        proposed="population",
    )


def residents_layer() -> Any:
    return layer(
        "DEMAND",
        "Residents",
        "Where people live, as points or polygons such as a census mesh.",
        ANY_GEOMETRY,
        optional=False,
    )


def districts_layer() -> Any:
    return layer("DISTRICTS", "Districts", "Polygons for which results are added up.", POLYGONS)


def district_name_field() -> Any:
    return field(
        "DISTRICT_FIELD",
        "District name field",
        "By default a field such as “name” or “名称”, else the id.",
        "DISTRICTS",
    )


def population_groups() -> Any:
    return field(
        "GROUP_FIELDS",
        "Population groups, such as 65 and over",
        "Further fields of the residents that count people. Each gets its own figures.",
        "DEMAND",
        several=True,
    )
