"""The layers of a plan that is to be valued."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...models.sites import Status
from ...record import Record
from ...table import Table
from ...text import exact, tr
from ..plans.calls import amounts, find_field, texts
from ..plans.reading import read_routes
from ..plans.town import GivenRoutes
from ..plans.valuing import Valuing
from ..site_settings import SiteSettings
from ..sites import Sites, read_sites


@dataclass(frozen=True)
class Layers:
    hubs: Table
    routes: Table | None = None
    stops: Table | None = None
    patterns: Table | None = None


def read_hubs(table: Table, valuing: Valuing, record: Record) -> Sites:
    """Every feature is a hub. Only in a plan's own layer of hubs is the field `cost` known to be a cost per day."""
    ids, statuses = texts(table, "site_id"), {"", "candidate", "required", "existing", "候補", "必須", "既存", "既設"}
    has_status = table.find(["status"]) and {each.lower() for each in texts(table, "status")} <= {
        *statuses,
        "excluded",
        "除外",
    }
    fields = SiteSettings(
        id_field="site_id" if len(set(ids) - {""}) == len(table) else "", status_field="status" if has_status else ""
    )
    sites = read_sites(table, fields, record)
    excluded = sites.places.row[sites.status == Status.EXCLUDED]
    record.leave_out(table, excluded, tr("Its status is “excluded”."), labels=sites.places.labels(excluded))
    cost = np.full(len(sites.places), np.nan)
    if find_field(table, "hub_number") and table.find(["cost"]):
        record.assume(tr("The hubs of “{layer}” cost what their field “cost” says.", layer=table.name))
        cost = amounts(table, "cost", record)[sites.places.row]
    if (np.isnan(cost) & (sites.status != Status.EXISTING)).any():
        record.assume(
            tr(
                "A hub of “{layer}” with no cost of its own costs {cost} a day, unless its status is “existing”.",
                layer=table.name,
                cost=exact(valuing.hub_cost),
            )
        )
    return replace(
        sites, cost=np.where(sites.status == Status.EXISTING, 0.0, np.nan_to_num(cost, nan=valuing.hub_cost))
    )


def read_given(layers: Layers, valuing: Valuing, record: Record) -> GivenRoutes:
    if layers.routes is None or len(layers.routes) == 0:
        return GivenRoutes([], "", record)
    routes = read_routes(layers.routes, layers.stops, layers.patterns, valuing.defaults, record)
    return GivenRoutes(routes, (layers.stops or layers.routes).name, record)
