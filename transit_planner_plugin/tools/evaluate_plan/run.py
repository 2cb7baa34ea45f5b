"""The tool that values a plan, from tables to tables."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...models.hub_routes.evaluation import evaluate
from ...models.hub_routes.problem import Plan
from ...models.sites import Status
from ...monitor import Monitor
from ...network.build import Network, build_network
from ...network.places import Places
from ...record import Record
from ...table import Table
from ...text import percent, tr
from ..coverage.homes import districts_of
from ..plans import rows
from ..plans.outcome import Outcome
from ..plans.town import Residents, Town, describe_valuing
from ..plans.walking import Spots, walkable
from ..result import ToolResult, left_out_rows
from .comparison import Comparison
from .outputs import COMPARED_TRIPS
from .reading import Layers, read_given, read_hubs
from .report import build_report
from .settings import Settings


@dataclass(frozen=True)
class Inputs:
    """Without a `network`, people walk in straight lines."""

    network: Table | None
    demand: Table
    plan: Layers
    baseline: Layers | None = None
    districts: Table | None = None


def run(inputs: Inputs, settings: Settings, record: Record, monitor: Monitor) -> ToolResult:
    valuing = settings.valuing
    describe_valuing(valuing, record)
    residents = Residents.read(inputs.demand, valuing, record)
    plans = [inputs.plan, *([inputs.baseline] if inputs.baseline else [])]
    hubs = {table: read_hubs(table, valuing, record) for table in dict.fromkeys(each.hubs for each in plans)}
    given = [read_given(each, valuing, record) for each in plans]
    places = [residents.demand.places, *(each.places for each in hubs.values()), *(p for g in given for p in g.places)]
    network = _network(inputs.network, places, settings, record, monitor.stage(0, 0.4, tr("Building the network")))
    residents.demand.add_amounts(record)

    outcomes = []
    for n, (layers, routes) in enumerate(zip(plans, given)):
        stage = monitor.stage(0.4 + 0.55 * n / len(plans), 0.4 + 0.55 * (n + 1) / len(plans), tr("Valuing the plan"))
        sites = hubs[layers.hubs]
        site = np.flatnonzero((Spots.of(sites.places, network).node >= 0) & (sites.status != Status.EXCLUDED))
        if len(site) == 0:
            raise layers.hubs.error(tr("Every site is excluded or off the network. Add a site near the roads."))
        town = Town.of(residents, sites, site, routes.spots(network), network, valuing, stage)
        plan = Plan(np.ones(len(site), dtype=bool), routes.for_model())
        outcomes.append(Outcome(town, plan, routes.routes, evaluate(town.problem, plan, monitor)))
    outcome = outcomes[0]
    outcome.warn(record)
    if inputs.baseline and (base := outcomes[1].evaluation).drt_cost + base.penalty > base.total / 4:
        record.warn(
            tr(
                "Demand-responsive trips and penalties, for people whom its routes do not reach, are {share} of the "
                "baseline's cost. If that is not what happens today, compare coverage and minutes, not social cost.",
                share=percent(base.drt_cost + base.penalty, base.total),
            )
        )

    homes = residents.demand.places.points(outcome.town.home)
    names, district = districts_of(homes, inputs.districts, settings.district_field, record)
    comparison = Comparison(outcome, outcomes[1] if inputs.baseline else None, names, district)
    layers_out = {
        "OUTPUT": rows.trip_rows(outcome, **comparison.trip_columns()),
        "SERVING_HUBS": rows.hub_rows(outcome),
        "LINES": rows.route_rows(outcome, inputs.plan.routes or inputs.demand, inputs.plan.routes),
        "BY_DISTRICT": comparison.district_rows,
        "LEFT_OUT": left_out_rows(record, inputs.demand),
    }
    styles = (COMPARED_TRIPS,) if inputs.baseline else ()
    return ToolResult(layers_out, {**outcome.figures, **comparison.figures()}, build_report(comparison), styles)


def _network(
    lines: Table | None, places: list[Places], settings: Settings, record: Record, monitor: Monitor
) -> Network | None:
    if lines is not None:
        on_foot = replace(settings.valuing.network, walking=True, chooses_routes=False)
        return build_network(walkable(lines, record), on_foot, places, record, monitor)
    record.assume(tr("With no network, distances are straight lines."))
    for layer in places:
        empty = np.flatnonzero(np.isnan(layer.xy[:, 0]))
        record.leave_out(layer.table, empty, tr("It has no geometry."), labels=layer.labels(empty))
    return None
