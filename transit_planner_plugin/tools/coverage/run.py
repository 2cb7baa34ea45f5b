"""The coverage tool, from tables to tables."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.text import number, tr
from ...declare.results import ToolResult
from ...planning.demand import Demand, read_demand
from ...planning.districts import districts_of
from ...planning.left_out import left_out_rows
from . import layers, reach
from .gaps import find_gaps
from .homes import find_homes
from .report import build_report, reach_rule
from .settings import Inputs, Settings
from .stops import read_stops

# A home exactly at the radius is within it, whatever a change of CRS has rounded.
_MARGIN_M = 0.001
_SUSPECT_M = 50_000
_FIGURES = {
    "COVERED": "covered",
    "UNCOVERED": "uncovered",
    "UNASSESSED": "left_out",
    "POPULATION": "population",
    "COVERED_SHARE": "share_pct",
}


def run(
    inputs: Inputs, settings: Settings, record: Record, monitor: Monitor, wanted: Collection[str] = ()
) -> ToolResult:
    """REACH is worked out only if it is `wanted`."""
    table = inputs.residents
    demand = read_demand(table, settings.demand, record)
    residents = demand.places
    if len(residents) < len(table):  # each part of an area is assessed where it lies
        residents = replace(residents, xy=table.points())
    given = ((inputs.stops, settings.stops, False), (inputs.stations, settings.stations, True))
    stops = [read_stops(layer, own, rail, settings, record) for layer, own, rail in given if layer is not None]
    if settings.min_departures > 0 and all(np.isnan(layer.departures).all() for layer in stops):
        raise PlannerError(
            tr("To count only stops with enough departures, choose the field that holds their departures.")
        )
    if not any(layer.counted.any() for layer in stops):
        record.warn(tr("No stop or station has enough departures, so nobody is within reach."))
    homes = find_homes(residents, settings, record, monitor.stage(0, 0.05))
    groups = [(settings.demand.weight_field or tr("Residents"), demand.people)]
    groups += [(field, np.nan_to_num(demand.amounts(field, record))) for field in settings.group_fields]
    groups = [(name, values[homes.row] * homes.share) for name, values in groups]
    people, radii_m = groups[0][1], np.array([settings.stops.radius_m, settings.stations.radius_m])

    homes = replace(homes, places=replace(homes.places, people=people))
    if inputs.network is None:
        within = reach.straight(homes.places, stops, radii_m, record)
    else:
        stage = monitor.stage(0.05, 0.6, tr("Walking the network"))
        within = reach.walked(homes.places, stops, radii_m, inputs.network, inputs.barriers, settings, record, stage)
    Demand(homes.places, people, homes.share).add_amounts(record)
    covered = (within.distance_m <= radii_m[:, None] + _MARGIN_M).any(axis=0)
    uncovered = within.assessed & ~covered
    if _SUSPECT_M < (nearest_m := float(within.distance_m.min())) < np.inf:
        record.warn(
            tr(
                "The nearest stop is {km} km from any resident. One of the layers probably has the wrong CRS.",
                km=number(nearest_m / 1000),
            )
        )
    if off_road := people[~within.assessed & ~within.in_barrier & np.isfinite(homes.places.xy[:, 0])].sum():
        record.warn(
            tr(
                "{count} people live more than {distance} m from the roads, so their walk could not be measured. "
                "Use roads that cover the whole area, or cut the residents to the area of the roads.",
                count=number(off_road),
                distance=number(settings.network.point_tolerance_m),
            )
        )
    cut_off = people[uncovered & np.isinf(within.distance_m).all(axis=0)].sum()
    if cut_off and covered.any():
        record.warn(
            tr(
                "People who live on a piece of the network that has no stop are out of reach: {count}.",
                count=number(cut_off),
            )
        )

    names, district = districts_of(homes.places.table.shapes(), inputs.districts, settings.district_field, record)
    shapes, gap = find_gaps(homes, people, uncovered, district, monitor.stage(0.6, 0.8, tr("Outlining the gaps")))
    found = layers.Coverage(homes, groups, within, covered, uncovered, names, district, shapes, gap)
    rows = {
        "OUTPUT": layers.resident_rows(found, residents),
        "GAPS": layers.gap_rows(found, table),
        "SUMMARY": layers.summary_rows(found),
        "COUNTED_STOPS": layers.stop_rows(stops, radii_m),
        "LEFT_OUT": left_out_rows(record, table),
    }
    if "REACH" in wanted:
        rows["REACH"] = layers.reach_rows(within, table, monitor.stage(0.8, 1))
    figures = {name: float(rows["SUMMARY"].columns[column][0]) for name, column in _FIGURES.items()}
    rule = reach_rule(stops, settings, inputs.network is not None)
    report = build_report(found, rows["SUMMARY"], rows["GAPS"], rule)
    return ToolResult(
        rows, {**figures, "GAP_COUNT": len(shapes), "IN_BARRIERS": float(people[within.in_barrier].sum())}, report
    )
