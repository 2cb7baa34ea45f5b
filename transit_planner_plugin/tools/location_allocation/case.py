"""From the layers to a location-allocation problem."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Floats
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import exact, listing, number, percent, tr
from ...formats.numbers import read_required_amounts
from ...models.sites import Status
from ...models.siting.goals import Decay, Goal
from ...models.siting.problem import Falloff, Problem
from ...network.places import Places, read_places
from ...network.settings import Strategy
from ...network.travel import OnNetwork, Straight, Travel, matrix
from ...planning.demand import Demand, read_demand
from ...planning.site_changes import (
    JoinedSites,
    check_costs,
    joined,
    namesake,
    read_today,
    wished,
    with_changes,
)
from ...planning.site_settings import SiteSettings
from ...planning.sites import Sites, read_sites, sites_at
from ...planning.travel import travel_between
from .cost_table import CostTable
from .costs import check_size, is_cut_off, near_travel, source_of
from .settings import Inputs, Settings

# The decay's scale when none is given: in metres, and in minutes or any other unit.
_USUAL_SCALE_M, _USUAL_SCALE = 500.0, 5.0


@dataclass(frozen=True)
class Case:
    """A problem with the layers behind it. `unit` names the unit of its travel costs."""

    problem: Problem
    demand: Demand
    sites: Sites
    travel: Travel
    unit: str


def read_case(inputs: Inputs, settings: Settings, record: Record, monitor: Monitor) -> Case:
    located = inputs.costs is None
    possible = () if _only_today(inputs, settings) else inputs.candidates or inputs.demand
    site_count = len(possible) + len(inputs.existing or ()) + len(inputs.competitors or ())
    is_large = check_size(inputs, settings, site_count)
    demand = read_demand(inputs.demand, settings.demand, record, located=located)
    sites = _read_sites(inputs, demand, settings, record)
    layers = [sites.places]
    if inputs.competitors is not None and settings.goal is Goal.MOST_SHARE:
        id_field = settings.attraction.competitor_id_field
        layers.append(read_places(inputs.competitors, id_field, record, merge=False, located=located))
    travel: Travel
    if inputs.costs is None:
        travel, unit = travel_between(
            inputs.network, inputs.barriers, settings.network, [demand.places, *layers], record, monitor.stage(0, 0.3)
        )
    else:
        travel = CostTable(inputs.costs, settings.cost_table, demand.places, layers, record)
        unit = travel.unit
        if inputs.network is not None:
            record.warn(
                tr("Layer “{layer}” is not used, since the costs come from a table.", layer=inputs.network.name)
            )
    demand.add_amounts(record)

    from_site = settings.from_site and located
    if located and inputs.network is not None:
        record.assume(
            tr("Travel is from the site to the residents.")
            if from_site
            else tr("Travel is from the residents to the site.")
        )
    stage, costs = monitor.stage(0.3, 1, tr("Finding the costs")), []
    source = None
    if is_large and isinstance(travel, (Straight, OnNetwork)):
        source = source_of(travel, demand.places, sites.places, from_site=from_site)
    for done, layer in enumerate(layers if source is None else ()):
        ends = (layer, demand.places) if from_site else (demand.places, layer)
        costs.append(matrix(travel, *ends, stage.stage(done / len(layers), (done + 1) / len(layers)), turned=from_site))

    cutoff = math.inf if settings.cutoff is None else settings.cutoff
    usable = travel.usable(sites.places)
    if inputs.candidates is None and inputs.network is not None and located:
        # Else every stray piece of road with a resident on it would claim one of the sites.
        stray = usable & is_cut_off(source or costs[0], demand.weight, len(usable), stage)
        stray &= ~np.isin(sites.status, (Status.EXISTING, Status.CLOSABLE))
        if stray.any() and (usable & ~stray).any():
            record.assume(
                tr(
                    "Features on small, separate pieces of the network are not possible sites: {count}.",
                    count=number(int(stray.sum())),
                )
            )
            usable = usable & ~stray
    choice = with_changes(
        sites.choice(usable, record), sites, settings.changes, record, goal_closes=settings.finds_count
    )
    if settings.goal is Goal.LEAST_WITH_SITE_COSTS:
        check_costs(sites, choice)
    if choice.is_closable.any() and 0 in (settings.sites.count, choice.count):
        # Those whom only a new site could serve must not make every plan impossible.
        choice = replace(choice, status=np.where(choice.status == Status.CANDIDATE, Status.EXCLUDED, choice.status))
    problem = Problem(
        settings.goal,
        demand.weight,
        costs[0] if source is None else np.empty((len(demand.weight), 0)),
        choice,
        cutoff,
        share=settings.cover_pct / 100,
        travel_price=settings.travel_price,
        unit=unit,
    )
    if source is not None:
        problem = replace(problem, near=near_travel(source, problem, stage))
    if settings.has_capacities:
        record.assume(
            tr(
                "Capacities are those in field “{field}”; an empty one is no limit. "
                "Each feature of the residents goes whole to one site.",
                field=listing(dict.fromkeys(filter(None, (settings.capacity_field, settings.today_capacity_field)))),
            )
        )
        problem = replace(problem, capacity=_capacities(inputs, sites, settings, record))
    if settings.uses_decay:
        in_metres = (
            located
            and settings.network.strategy == Strategy.SHORTEST
            and not (inputs.network and settings.network.cost_field)
        )
        problem = replace(problem, falloff=_falloff(settings, in_metres, unit, record))
    if len(layers) > 1:
        problem = _with_competitors(problem, sites, layers[1], costs[1], settings, record)
    case = Case(problem, demand, sites, travel, unit)
    _report_unreachable(case, record)
    return case


def _wishes(settings: Settings) -> SiteSettings:
    return settings.sites if settings.finds_count else wished(settings.sites, settings.changes)


def _only_today(inputs: Inputs, settings: Settings) -> bool:
    return inputs.existing is not None and inputs.candidates is None and _wishes(settings).count == 0


def _read_sites(inputs: Inputs, demand: Demand, settings: Settings, record: Record) -> Sites:
    wishes = _wishes(settings)
    located = inputs.costs is None
    if settings.goal is Goal.FEWEST_SITES:
        wishes = replace(wishes, count=None)
    today = None
    if inputs.existing is not None:
        today = read_today(inputs.existing, wishes, settings.changes, record, located=located)
        if _only_today(inputs, settings):
            return today
    if inputs.candidates is not None:
        sites = read_sites(inputs.candidates, wishes, record, located=located, closable=True)
    else:
        record.assume(tr("Every feature of “{layer}” is a possible site.", layer=inputs.demand.name))
        sites = sites_at(demand.places, wishes, record, located=located, closable=True)
    if today is not None:
        sites = joined(sites, today, record)
        if not located and sites.places.ids[-len(today.places) :] != today.places.ids:
            raise today.places.table.error(
                tr("It shares ids with the possible sites, so the cost table cannot tell them apart. Change its ids.")
            )
    only_closes = settings.sites.count == 0 and Status.CLOSABLE in sites.status
    if settings.goal is Goal.FEWEST_SITES and settings.sites.count is not None and not only_closes:
        record.warn(tr("The number of new sites that you entered is not used, since the goal is to find it."))
    return sites


def _parts(sites: Sites) -> tuple[Sites, ...]:
    return (sites.possible, sites.today) if isinstance(sites, JoinedSites) else (sites,)


def _capacities(inputs: Inputs, sites: Sites, settings: Settings, record: Record) -> Floats:
    found = []
    for part in _parts(sites):
        table = part.places.table
        field = settings.capacity_field
        if inputs.existing is not None and part is _parts(sites)[-1]:
            field = settings.today_capacity_field or namesake(table, field)
        if not field:
            record.warn(tr("Layer “{layer}” has no capacity field, so its sites have no limit.", layer=table.name))
        found.append(part.amounts(field, record) if field else np.full(len(part.places), np.inf))
    return np.nan_to_num(np.concatenate(found), nan=np.inf, posinf=np.inf)


def _falloff(settings: Settings, in_metres: bool, unit: str, record: Record) -> Falloff:
    wishes = settings.attraction
    scale = _USUAL_SCALE_M if in_metres else _USUAL_SCALE
    if settings.goal is Goal.MOST_SHARE and wishes.decay is Decay.POWER:
        scale /= 500  # only ratios matter there, so the scale just keeps a site next door from pulling without limit
    scale = wishes.scale or scale
    values = {"scale": exact(scale), "unit": unit, "power": exact(wishes.power)}
    record.assume(
        {
            Decay.LINEAR: tr("A site's draw falls in a straight line, to 0 at the cutoff."),
            Decay.POWER: tr(
                "A site's draw is full within {scale} {unit}, and beyond that falls with the travel cost to the "
                "power of {power}.",
                **values,
            ),
            Decay.EXPONENTIAL: tr("A site's draw falls exponentially, to 37% with every {scale} {unit}.", **values),
        }[wishes.decay]
    )
    return Falloff(wishes.decay, scale, wishes.power)


def _appeal(places: Places, field: str, record: Record) -> Floats:
    if not field:
        record.assume(tr("Every feature of “{layer}” has an attractiveness of 1.", layer=places.table.name))
        return np.ones(len(places))
    record.assume(tr("Attractiveness is field “{field}” of “{layer}”.", field=field, layer=places.table.name))
    return read_required_amounts(places.table, field, record, places.row)[places.row]


def _with_competitors(
    problem: Problem, sites: Sites, rivals: Places, travel: Floats, settings: Settings, record: Record
) -> Problem:
    fields = (settings.attraction.site_field, settings.attraction.competitor_field)
    if bool(fields[0]) != bool(fields[1]):
        record.warn(tr("Only one of the sites and the competitors has an attractiveness field; the other counts as 1."))
    own = np.concatenate([_appeal(part.places, fields[0], record) for part in _parts(sites)])
    rival = _appeal(rivals, fields[1], record)
    record.assume(
        tr(
            "People share their visits among all sites and competitors in proportion to attractiveness × draw. "
            "Existing sites are yours."
        )
    )
    return replace(problem, appeal=own, rivalry=(problem.falloff.share(travel, problem.cutoff) * rival).sum(axis=1))


def _report_unreachable(case: Case, record: Record) -> None:
    places, weight = case.demand.places, case.demand.weight
    lost = np.isinf(case.problem.nearest) & (weight > 0) & ~case.travel.in_barrier(places)
    stranded = np.flatnonzero(lost & case.travel.usable(places))
    rows = places.row[stranded]
    record.leave_out(
        places.table, rows, tr("It can reach no possible site."), labels=places.labels(rows), amounts=weight[stranded]
    )
    if lost.any():
        record.warn(
            tr(
                "{count} people ({share}) can reach no possible site. "
                "They count in the totals, but the plan ignores them.",
                count=number(float(weight[lost].sum())),
                share=percent(weight[lost].sum(), weight.sum()),
            )
        )
