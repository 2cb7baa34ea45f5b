"""The flow-capture tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ...models.flow_capture.frontier import frontier
from ...models.flow_capture.problem import Problem, evaluate
from ...models.flow_capture.solver import solve
from ...models.sites import Status
from ...monitor import Monitor
from ...network.patterns import with_usual_fields
from ...network.places import Places, read_places
from ...record import Record
from ...solve.mip import check_solver
from ...table import Table
from ...text import listing, number, tr
from ..proof import describe_solving
from ..result import ToolResult, left_out_rows, solve_figures
from ..sites import Sites, read_sites
from ..time_split import TimeSplit
from ..trips import read_trips
from . import layers, routing
from .flows import Flows
from .observed import observed_flows
from .report import build_report
from .settings import Capture, Levels, Settings, check_layers


@dataclass(frozen=True)
class Inputs:
    """Trips come from `od` on `network`, or from `routes`. Without `zones`, the OD's ids are the candidates'."""

    candidates: Table
    network: Table | None = None
    od: Table | None = None
    zones: Table | None = None
    routes: Table | None = None
    patterns: Table | None = None
    stations: Table | None = None


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """FLOWS and FRONTIER are worked out only if they are `wanted`."""
    check_solver(settings.solve.solver)
    sites = read_sites(inputs.candidates, settings.sites, record)
    _describe_capture(settings, inputs.routes is not None, record)
    flows = find_flows(inputs, sites.places, settings, record, monitor.stage(0, 0.3))
    problem = Problem(flows.volume, flows.level, sites.choice(flows.usable, record))
    _check_meetings(problem, sites, record)

    split = TimeSplit(settings.solve, "FRONTIER" in wanted, monitor.stage(0.3, 0.95))
    solution = solve(problem, *split.for_plan(tr("Choosing the sites")), warn=record.warn)
    describe_solving(solution, settings.solve, record)
    evaluation = evaluate(problem, solution.plan)
    idle = np.flatnonzero(solution.plan & (sites.status == Status.CANDIDATE) & (evaluation.only_here == 0))
    if len(idle):
        record.warn(
            tr(
                "Fewer sites would do: each of these captures nothing that the others miss: {names}.",
                names=listing(sites.names[s] for s in idle),
            )
        )

    rows = {
        "OUTPUT": layers.chosen_rows(sites, problem, solution.plan, evaluation),
        "SITES": layers.site_rows(sites, problem, solution.plan, flows.usable),
        "LEFT_OUT": left_out_rows(record, inputs.candidates),
    }
    points = []
    if "FRONTIER" in wanted:
        points = frontier(problem, solution, *split.for_frontier(tr("Trying other counts and budgets")), record.warn)
        rows["FRONTIER"] = layers.frontier_rows(points, sites, flows.total)
    if "FLOWS" in wanted:
        rows["FLOWS"] = layers.flow_rows(flows, evaluation, monitor.stage(0.95, 1))
    cost = evaluation.cost if settings.sites.cost_field else None
    figures = {
        **solve_figures(solution),
        "TOTAL_FLOW": flows.total,
        "SITE_COUNT": evaluation.new_sites,
        "TOTAL_COST": cost,
    }
    return ToolResult(rows, figures, build_report(sites, problem, flows.total, solution, points))


def find_flows(inputs: Inputs, sites: Places, settings: Settings, record: Record, monitor: Monitor) -> Flows:
    check_layers(
        network=inputs.network is not None,
        od=inputs.od is not None,
        routes=inputs.routes is not None,
        patterns=settings.patterns is not None,
    )
    if inputs.routes is not None:
        for unused in (inputs.network, inputs.zones):
            if unused is not None:
                record.assume(tr("Layer “{layer}” is not used, since the routes are given.", layer=unused.name))
        return observed_flows(inputs.routes, sites, settings, record, monitor)
    if inputs.od is None or inputs.network is None or (inputs.patterns is None) != (settings.patterns is None):
        raise ValueError("a table of patterns and its settings go together")
    zones = sites if inputs.zones is None else read_places(inputs.zones, settings.trips.zone_id_field, record)
    record.assume(
        tr(
            "Origins and destinations are the ids in field “{field}” of “{layer}”.",
            field=zones.id_field,
            layer=zones.table.name,
        )
        if zones.id_field
        else tr("Origins and destinations are the feature ids of “{layer}”.", layer=zones.table.name)
    )
    trips = read_trips(inputs.od, settings.trips, zones, record)
    if inputs.patterns is None or settings.patterns is None:
        return routing.by_shortest_route(inputs.network, sites, trips, settings, record, monitor)
    patterns = (inputs.patterns, with_usual_fields(inputs.patterns, settings.patterns, record))
    return routing.by_train(inputs.network, sites, trips, patterns, inputs.stations, settings, record, monitor)


def _describe_capture(settings: Settings, observed: bool, record: Record) -> None:
    if settings.capture == Capture.STOPS_ONLY:
        record.assume(tr("A trip is captured, once, if its train stops at an open site."))
    else:
        record.assume(tr("A trip is captured, once, if it starts at, ends at or passes an open site."))
    if settings.capture_distance_m > 0 and not observed:
        record.assume(
            tr(
                "A site counts if it is within {distance} m in a straight line.",
                distance=number(settings.capture_distance_m),
            )
        )
    elif not observed:
        record.assume(tr("Each site stands at the spot of the network that is nearest to it."))
    levels = settings.levels
    if levels != Levels():
        record.assume(
            tr(
                "A site captures {end}% of a trip at its ends, {change}% at a change of trains and "
                "{between}% elsewhere. "
                "A trip counts at the best of these.",
                end=number(levels.end_pct),
                change=number(levels.change_pct),
                between=number(levels.between_pct),
            )
        )
    if settings.patterns is None and levels.change_pct not in (100, levels.between_pct):
        record.warn(tr("The capture level for a change of trains has no effect without stopping patterns."))


def _check_meetings(problem: Problem, sites: Sites, record: Record) -> None:
    possible = problem.choice.status != Status.EXCLUDED
    idle = np.flatnonzero(possible & (problem.alone() == 0))
    if len(idle) == possible.sum():
        raise sites.places.table.error(
            tr(
                "No trip meets any of its sites. Raise the capture distance, and check that the layers have "
                "the right CRS."
            )
        )
    if len(idle):
        record.assume(tr("No trip meets these sites: {names}.", names=listing(sites.names[site] for site in idle)))
