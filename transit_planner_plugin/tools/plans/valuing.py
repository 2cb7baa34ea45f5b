"""The settings by which a plan is valued, whoever made it."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...models.hub_routes.rules import Rules
from ...network.settings import NetworkSettings
from ..demand_settings import DemandSettings
from ..hubs.settings import Travellers
from .settings import Defaults


@dataclass(frozen=True)
class Valuing:
    """`hub_cost` applies to a new hub that has no cost of its own."""

    demand: DemandSettings = DemandSettings()
    network: NetworkSettings = NetworkSettings()
    travellers: Travellers = field(default_factory=Travellers)
    rules: Rules = field(default_factory=Rules)
    defaults: Defaults = field(default_factory=Defaults)
    hub_cost: float = 20_000.0
    fare: float | None = None
