"""The transit matrix, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import tr
from ...declare.results import Rows, ToolResult
from ...network.places import read_places
from ...planning.columns import id_column
from ...planning.journeys.requests import check_size, describe, request_for
from ...planning.journeys.rows import trace
from ...planning.journeys.service import Service, Travellers
from ...planning.left_out import left_out_rows
from ...planning.matrix_report import matrix_report
from ...transit.routing.search import Search
from ...transit.scenario.content import Scenario
from .settings import Inputs, Settings


def run(
    inputs: Inputs,
    scenario: Scenario,
    settings: Settings,
    record: Record,
    monitor: Monitor,
    wanted: Collection[str] = (),
) -> ToolResult:
    origins = destinations = read_places(inputs.origins, settings.origin_id_field, record)
    if inputs.destinations is not None:
        destinations = read_places(inputs.destinations, settings.destination_id_field, record)
    request = request_for(settings.when, settings.cutoff_min, settings.rules)
    shape = len(origins), len(destinations)
    check_size(scenario, *shape, request)
    service = Service.of(scenario)
    is_drawn = "JOURNEYS" in wanted
    travellers = Travellers(
        [origins, destinations],
        [service],
        inputs.network,
        inputs.barriers,
        settings.rules,
        record,
        monitor.stage(0, 0.1),
    )
    ways = travellers.ways(service, origins, destinations, monitor.stage(0.1, 0.2, tr("Finding the journeys")))
    search = Search(service.timetable, ways, request, monitor.stage(0.2, 0.4))
    seconds = search.seconds(monitor.stage(0.4, 0.7 if is_drawn else 1))
    if len(ways.access[0].source) == 0 or len(ways.egress[0].source) == 0:
        record.warn(tr("No stop is within the longest walk of the origins, or of the destinations. Check their CRS."))
    elif search.events is None:
        record.warn(tr("Nothing runs in “{name}” at that time. Check the time and the date.", name=scenario.name))
    if not is_drawn:  # the rows need their memory
        del search, ways
    is_found = np.isfinite(seconds)
    origin, destination = (
        own[is_found] for own in np.broadcast_arrays(*np.indices(shape, dtype=np.int32, sparse=True))
    )
    minutes = np.divide(seconds[is_found], 60, dtype=float)
    alone = origins.row[travellers.walking.is_usable[origins] & ~is_found.any(axis=1)]
    record.leave_out(
        origins.table, alone, tr("It reaches no destination within the cutoff."), labels=origins.labels(alone)
    )

    report = matrix_report(tr("Travel matrix by the timetable"), describe(request), shape, minutes, tr("min"))
    pairs = {
        "origin_id": id_column(origins.ids)[origin],
        "destination_id": id_column(destinations.ids)[destination],
    }
    rows = {"OUTPUT": Rows({**pairs, "cost": minutes}), "LEFT_OUT": left_out_rows(record, inputs.origins)}
    if is_drawn:
        traced = trace(
            search,
            service,
            origins,
            origin,
            destinations,
            destination,
            monitor.stage(0.7, 0.9, tr("Drawing the paths")),
        )
        journey, columns, lines = traced.rows(travellers.walking, monitor)
        rows["JOURNEYS"] = Rows(
            {**{name: own[journey] for name, own in pairs.items()}, **columns}, lines, inputs.origins
        )
    return ToolResult(rows, {"PAIRS": len(minutes), "UNREACHABLE": seconds.size - len(minutes)}, report)
