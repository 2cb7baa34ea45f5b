"""The settings of the OD estimate."""

from __future__ import annotations

from dataclasses import dataclass

from ...errors import PlannerError
from ...network.settings import NetworkSettings
from ...text import tr


@dataclass(frozen=True)
class Settings:
    """With a table of counts, its boarding and alighting fields replace the zones' weights and the trip rate."""

    zone_id_field: str = ""
    weight_field: str = ""
    attraction_field: str = ""
    trip_rate: float = 1.0
    count_id_field: str = ""
    boarding_field: str = ""
    alighting_field: str = ""
    mean_length_m: float | None = None
    internal: bool = False
    min_flow: float = 0.0
    network: NetworkSettings = NetworkSettings()

    def __post_init__(self) -> None:
        if not self.trip_rate > 0:
            raise PlannerError(tr("The trips per person must be more than 0."))
        if self.mean_length_m is not None and not self.mean_length_m > 0:
            raise PlannerError(tr("The mean trip length must be more than 0 m, or empty."))

    @property
    def count_fields(self) -> tuple[str, str, str]:
        return self.count_id_field, self.boarding_field, self.alighting_field
