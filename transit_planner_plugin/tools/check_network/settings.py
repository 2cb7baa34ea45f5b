"""The settings of the network check."""

from __future__ import annotations

from ...core.frozen import dataclass
from ...declare.binding import group, variant
from ...declare.parameters import Layer, choice, flag, number
from ...network.settings import (
    ONE_WAY,
    ROADS,
    NetworkSettings,
    TravelMode,
    network_layer,
)


@dataclass(frozen=True)
class Settings:
    """Crossings are joined if `network.join_crossings` says so."""

    preset: TravelMode = choice(
        "PRESET",
        "Lines to keep",
        "The same as a way of travel, which goes first.",
        ["All lines", "OpenStreetMap roads for walking", "OpenStreetMap roads for buses"],
        TravelMode.ANY,
        parse=(TravelMode.ANY, TravelMode.FOOT, TravelMode.BUS).__getitem__,
    )
    near_miss_m: float = number(
        "NEAR_MISS", "A near miss is within (m)", "How close to another line a dead end must be.", 2.0, most=100
    )
    close_gaps: bool = flag(
        "CLOSE_GAPS", "Join the near misses", "A short link is added across each gap.", default=True
    )
    drop_islands: bool = flag("DROP_ISLANDS", "Remove the islands", "Keeps only the longest connected piece.")
    drop_traps: bool = flag(
        "DROP_TRAPS", "Remove the one-way traps", "Removes lines that cannot be both reached and left."
    )
    network: NetworkSettings = group(
        NetworkSettings,
        only=[*ROADS, *ONE_WAY, "JOIN_CROSSINGS", "LEVEL_FIELD"],
        JOIN_CROSSINGS=variant(
            label="Join the crossings",
            help="Makes a junction where lines cross on the same level. Look at them on the map first.",
        ),
    )


@dataclass(frozen=True)
class Inputs:
    network: Layer = network_layer(optional=False)
