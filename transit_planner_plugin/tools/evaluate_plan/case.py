"""From the layers of a plan, and of its baseline, to what the evaluator takes."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table
from ...core.text import exact, tr
from ...models.sites import Status
from ...network.build import Network
from ...network.places import Places
from ...network.walking import AccessPoints, walking_network
from ...planning.plans.appraisal import Appraisal
from ...planning.plans.town import GivenRoutes, Residents, Town
from ...planning.scenarios import merged
from ...planning.site_settings import SiteSettings
from ...planning.sites import Sites, is_status, read_sites
from ...transit.stop_layers import amounts, find_field, texts
from .settings import Inputs, Layers, Settings, no_hubs


@dataclass(frozen=True)
class Case:
    """The plan, and then any baseline. Every site of a town is a hub."""

    plans: list[tuple[Town, GivenRoutes]]


def read_case(inputs: Inputs, settings: Settings, record: Record, monitor: Monitor) -> Case:
    appraisal = settings.appraisal
    residents = Residents.read(inputs.demand, appraisal, record)
    if inputs.plan.hubs is None:
        raise no_hubs()
    plans = [inputs.plan, *[inputs.baseline] * inputs.has_baseline]
    hub_tables = [inputs.plan.hubs if each.hubs is None else each.hubs for each in plans]
    hubs = {table: _read_hubs(table, appraisal, record) for table in dict.fromkeys(hub_tables)}
    given = [_routes(each, appraisal, record, monitor) for each in plans]
    places = [residents.demand.places, *(each.places for each in hubs.values()), *(p for g in given for p in g.places)]
    network = _network(inputs, places, settings, record, monitor.stage(0, 0.4, tr("Building the network")))
    residents.demand.add_amounts(record)

    towns = []
    for n, (table, routes) in enumerate(zip(hub_tables, given)):
        stage = monitor.stage(0.4 + 0.6 * n / len(plans), 0.4 + 0.6 * (n + 1) / len(plans), tr("Valuing the plan"))
        sites = hubs[table]
        site = np.flatnonzero((AccessPoints.of(sites.places, network).node >= 0) & (sites.status != Status.EXCLUDED))
        if len(site) == 0:
            raise table.error(tr("Every site is excluded or off the network. Add a site near the roads."))
        routes.check_barriers(network, record)
        towns.append(Town.of(residents, sites, site, routes.spots(network), network, appraisal, record, stage))
    return Case(list(zip(towns, given)))


def _routes(layers: Layers, appraisal: Appraisal, record: Record, monitor: Monitor) -> GivenRoutes:
    scenario = layers.scenario
    if scenario is None:
        return GivenRoutes.read(layers.routes, layers.stops, layers.patterns, appraisal, record, monitor)
    timetable = scenario.timetable
    if scenario.merge_m is not None and timetable.routes:
        timetable = merged(scenario, record, monitor).timetable
    return GivenRoutes.of(timetable, scenario.name, appraisal.rules.hours, record)


def _network(
    inputs: Inputs, places: list[Places], settings: Settings, record: Record, monitor: Monitor
) -> Network | None:
    if inputs.network is not None:
        return walking_network(inputs.network, inputs.barriers, settings.appraisal.network, places, record, monitor)
    record.assume(tr("With no network, distances are straight lines."))
    for layer in places:
        layer.leave_out_unplaced(record)
    return None


def _read_hubs(table: Table, appraisal: Appraisal, record: Record) -> Sites:
    """Every feature is a hub. Only in a plan's own layer of hubs is the field `cost` known to be a cost per day."""
    ids = texts(table, "site_id")
    has_status = table.find(["status"]) and all(map(is_status, texts(table, "status")))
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
                cost=exact(appraisal.hub_cost),
            )
        )
    return replace(
        sites, cost=np.where(sites.status == Status.EXISTING, 0.0, np.nan_to_num(cost, nan=appraisal.hub_cost))
    )
