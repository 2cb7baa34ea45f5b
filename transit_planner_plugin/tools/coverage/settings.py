"""The settings of the coverage tool."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import ANY_GEOMETRY, LINES, Layer, field, flag, layer, number
from ...network.settings import (
    FOR_WALKERS,
    HILLS,
    JOINING,
    ROADS,
    SLOWING,
    NetworkSettings,
    barriers_layer,
)
from ...planning.demand_settings import (
    DemandSettings,
    district_name_field,
    districts_layer,
    population_groups,
    residents_layer,
)
from ...planning.scenario_settings import ScenarioSettings

_EITHER = "Choose stops, stations or both. Lines and polygons count at their centre."


@dataclass(frozen=True)
class StopSettings:
    radius_m: float = number(
        "STOP_RADIUS",
        "Reach of a stop (m)",
        "People who live this close are within reach. In true metres, whatever the CRS.",
        300.0,
        most=100_000,
        decimals=0,
    )
    departures_field: str = field(
        "STOP_DEPARTURES_FIELD",
        "Stops: departures field",
        "By default a field such as “departures” or “運行本数”.",
        "STOPS",
    )


@dataclass(frozen=True)
class Settings:
    demand: DemandSettings = group(DemandSettings)
    stops: StopSettings = group(StopSettings)
    stations: StopSettings = group(
        StopSettings,
        STOP_RADIUS=variant(name="STATION_RADIUS", label="Reach of a station (m)", default=800.0),
        STOP_DEPARTURES_FIELD=variant(
            name="STATION_DEPARTURES_FIELD", label="Stations: departures field", parent="STATIONS"
        ),
    )
    min_departures: float = number(
        "MIN_DEPARTURES",
        "Ignore stops with fewer departures than (a day)",
        "It applies to stations too. Imported timetables count both directions together.",
        0,
        decimals=0,
    )
    group_fields: tuple[str, ...] = population_groups()
    district_field: str = district_name_field()
    spread: bool = flag(
        "SPREAD",
        "Spread people evenly over their polygons",
        "A polygon can then be partly within reach. By default its people live at its centre.",
    )
    gap_distance_m: float = number(
        "GAP_DISTANCE",
        "Resident points form one gap within (m)",
        "Each point is drawn as a square of this width. Polygons form one gap where they adjoin.",
        250.0,
        most=100_000,
        decimals=0,
    )
    network: NetworkSettings = group(
        NetworkSettings,
        only=[*ROADS, *HILLS, *SLOWING, *JOINING],
        TRAVEL_MODE=FOR_WALKERS,
        OLDER_WALKERS=variant(help="They are as slow down a slope as up it."),
    )
    scenario: ScenarioSettings = group(ScenarioSettings)


@dataclass(frozen=True)
class Inputs:
    """At least one of `stops` and `stations` is needed. With a `network`, distances are walked."""

    residents: Layer = residents_layer()
    stops: Layer | None = layer("STOPS", "Bus and tram stops", _EITHER, ANY_GEOMETRY)
    stations: Layer | None = layer("STATIONS", "Railway stations", _EITHER, ANY_GEOMETRY)
    network: Layer | None = layer(
        "NETWORK",
        "Roads, for walked distances",
        "Without them, distances are straight. OpenStreetMap's motorways and closed roads are not walked.",
        LINES,
        first=True,
    )
    districts: Layer | None = districts_layer()
    barriers: Layer | None = barriers_layer()
