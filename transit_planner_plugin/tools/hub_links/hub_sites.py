"""Where hubs could stand, and what each would cost."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...models.sites import Status
from ...record import Record
from ...table import Table
from ...text import exact, tr
from ..demand import Demand
from ..site_settings import SiteSettings
from ..sites import Sites, read_sites, sites_at


def read_hub_sites(
    candidates: Table | None, demand: Demand, settings: SiteSettings, hub_cost: float, record: Record
) -> Sites:
    """Without `candidates`, every place of residence is one. `hub_cost` applies where there is no cost field."""
    fields = replace(settings, count=None, budget=None)
    if candidates is None:
        record.assume(tr("Every feature of “{layer}” could be a hub.", layer=demand.places.table.name))
        sites = sites_at(demand.places, fields, record)
    else:
        sites = read_sites(candidates, fields, record)
    if not sites.settings.cost_field:
        record.assume(tr("Each new hub costs {cost} a day.", cost=exact(hub_cost)))
        sites = replace(sites, cost=np.full(len(sites.places), float(hub_cost)))
    return replace(sites, cost=np.where(sites.status == Status.EXISTING, 0.0, sites.cost))
