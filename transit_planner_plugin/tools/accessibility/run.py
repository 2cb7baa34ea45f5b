"""The accessibility tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from ...core.arrays import sums
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import listing, number, percent, tr
from ...declare.results import ToolResult
from ...planning.band_settings import round_limits, with_band_legend
from ...planning.demand import read_demand, weights_of
from ...planning.districts import districts_of
from ...planning.journeys.requests import check_size
from ...planning.journeys.rows import MOST_JOURNEYS, Traced, trace
from ...planning.journeys.service import Service, Travellers
from ...planning.left_out import left_out_rows
from ...planning.site_settings import SiteSettings
from ...planning.sites import read_sites
from ...transit.scenario.content import Scenario
from . import layers
from .access import Status, compared, find_access, requests_for
from .outputs import BANDS, COMPARED
from .report import build_report
from .settings import Inputs, Measure, Settings

_STEPS_MIN = (5, 10, 15, 20, 30, 60, 90, 120, 180, 360, 600)
_FIGURES = {
    "SERVED": "served",
    "POPULATION": "population",
    "SERVED_SHARE": "share_pct",
    "MEAN_MINUTES": "minutes",
    "MEAN_REACHED": "reached",
}


def run(
    inputs: Inputs,
    scenarios: Sequence[Scenario],
    settings: Settings,
    record: Record,
    monitor: Monitor,
    wanted: Collection[str] = (),
) -> ToolResult:
    """A second scenario is the baseline."""
    demand = read_demand(inputs.residents, settings.demand, record)
    homes = demand.places
    sites = read_sites(inputs.destinations, SiteSettings(id_field=settings.destination_id_field), record)
    destinations, weight = sites.places, np.ones(len(sites.places))
    if settings.weight_field:
        weight = weights_of(destinations, settings.weight_field, record)
    for scenario in scenarios:
        for request, (start, end) in zip(requests_for(settings), ((homes, destinations), (destinations, homes))):
            check_size(scenario, len(start), len(end), request)
    groups = [(settings.demand.weight_field or tr("Residents"), demand.weight)]
    groups += [
        (field, sums(homes.place, np.nan_to_num(demand.amounts(field, record)), len(homes)))
        for field in settings.group_fields
    ]
    names, district = districts_of(
        homes.points(np.arange(len(homes))), inputs.districts, settings.district_field, record
    )

    services = list(map(Service.of, scenarios))
    travellers = Travellers(
        [homes, destinations], services, inputs.network, inputs.barriers, settings.rules, record, monitor.stage(0, 0.15)
    )
    demand.add_amounts(record)
    stage = monitor.stage(0.15, 0.75, tr("Finding the journeys"))
    access, *baseline = (
        find_access(
            travellers,
            own,
            demand,
            destinations,
            weight,
            settings,
            stage.stage(n / len(services), (n + 1) / len(services)),
        )
        for n, own in enumerate(services)
    )
    change, outcome = compared(access, baseline[0], settings.measure) if baseline else (None, None)
    found = layers.Found(settings, homes, groups, destinations, sites.names, names, district, access, change, outcome)
    _question(found, travellers, record, monitor)

    traced = _traced(found, "JOURNEYS" in wanted, record, monitor.stage(0.75, 0.9, tr("Drawing the paths")))
    _question_rides(found, traced, record)
    least = settings.stay_min if settings.measure is Measure.ROUND_TRIP else 0
    steps = round_limits(float(np.nanmax(access.minutes - least, initial=1)), _STEPS_MIN)
    limits = settings.band_limits or tuple(least + own for own in steps)
    summary = layers.district_rows(found)
    rows = {
        "OUTPUT": layers.resident_rows(found, traced),
        "REACHED": layers.destination_rows(found),
        "BY_DISTRICT": summary,
        "LEFT_OUT": left_out_rows(record, inputs.residents),
    }
    if "BANDS" in wanted:
        rows["BANDS"] = layers.band_rows(found, limits, monitor)
    if "JOURNEYS" in wanted:
        rows["JOURNEYS"] = layers.journey_rows(found, traced, travellers.walking, monitor)
    whole = {name: values[0] for name, values in summary.columns.items()}
    figures = {name: whole[column] for name, column in _FIGURES.items()}
    if baseline:
        figures.update(GAINERS=whole["new"] + whole["gains"], LOSERS=whole["lost"] + whole["loses"], LOST=whole["lost"])
    styles = (with_band_legend(BANDS, limits, tr("min")), *([COMPARED] if baseline else []))
    return ToolResult(rows, figures, build_report(found, summary, limits), styles)


def _question(found: layers.Found, travellers: Travellers, record: Record, monitor: Monitor) -> None:
    """Point out what makes most of the answer, if that is the reach of the timetable's data."""
    access, total = found.access, found.people.sum()
    if (far := found.people[access.status == Status.NO_STOP].sum()) > total / 2:
        record.warn(
            tr(
                "{share} of the people have no stop of “{name}” in reach. If other operators serve them, import those "
                "feeds into the scenario too.",
                share=percent(far, total),
                name=access.service.scenario.name,
            )
        )
    if any(own.events is None for own in access.searches) and access.service.timetable.routes:
        name = access.service.scenario.name
        record.warn(tr("Nothing runs in “{name}” at that time. Check the time and the date.", name=name))
    ways = travellers.ways(access.service, found.homes, found.destinations, monitor)
    lone = np.setdiff1d(
        np.flatnonzero(travellers.walking.is_usable[found.destinations]),
        np.concatenate([own.target for own in ways.egress]),
    )
    if len(lone):
        record.warn(
            tr("These destinations have no stop in reach: {names}.", names=listing(found.names[n] for n in lone))
        )


def _question_rides(found: layers.Found, traced: Sequence[Traced], record: Record) -> None:
    """Since each walk has its own limit, a ride round a loop can serve only to break a long walk in two."""
    stops, is_idle = found.access.service.timetable.stops, np.zeros(int(found.access.is_served.sum()), dtype=bool)
    for own in traced:
        is_idle |= np.array(
            [len(legs) > 1 and stops[legs[0].to_stop].name == stops[legs[-1].from_stop].name for legs in own.legs],
            dtype=bool,
        )
    if people := found.people[found.access.is_served][is_idle].sum():
        record.warn(
            tr(
                "{count} people get off where they got on: the ride only breaks their walk in two. "
                "With a longer walk they would go on foot.",
                count=number(people),
            )
        )


def _traced(found: layers.Found, is_drawn: bool, record: Record, monitor: Monitor) -> list[Traced]:
    access = found.access
    served = np.flatnonzero(access.is_served)
    if not is_drawn and found.settings.measure is not Measure.ROUND_TRIP:
        return []
    if not is_drawn and len(served) > MOST_JOURNEYS:
        record.warn(tr("There are too many residents to write out each one's journeys. Select fewer to see them."))
        return []
    home, goal = (found.homes, served), (found.destinations, access.best[served])
    return [
        trace(search, access.service, *start, *end, monitor.stage(n / 2, (n + 1) / 2))
        for n, (search, (start, end)) in enumerate(zip(access.searches, ((home, goal), (goal, home))))
    ]
