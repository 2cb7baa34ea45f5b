"""Blocks and duties as output rows."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Bools
from ...declare.results import Rows
from ...formats.clock import clock_text, time_text
from ...planning.crew import Crew
from ...planning.fleet import Fleet
from .outputs import BLOCKS, DUTIES, TRIPS


def trip_rows(fleet: Fleet, crew: Crew, is_peak: Bools) -> Rows:
    km, empty_km, rows = fleet.km, fleet.empty_km, []
    for n in np.argsort(fleet.block, kind="stable").tolist():
        run = fleet.runs[n]
        rows.append(
            {
                "trip_id": run.pattern.run_ids[run.row],
                "route_id": run.route.id,
                "route_name": run.route.name,
                "block_id": f"V{fleet.block[n] + 1}",
                "duty_id": f"D{crew.duty[n] + 1}",
                "from_name": run.pattern.stops[0].name,
                "departs": time_text(run.start_s),
                "to_name": run.pattern.stops[-1].name,
                "arrives": time_text(run.end_s),
                "vehicle_km": km[n],
                "empty_km": empty_km[n],
                "peak": int(is_peak[n]),
            }
        )
    return Rows.of(TRIPS, rows)


def _day(fleet: Fleet, own: Bools) -> dict[str, Any]:
    first_s, last_s = max(fleet.pieces.start_s[own].min(), 0), fleet.pieces.end_s[own].max()
    return {"first_time": clock_text(first_s), "last_time": clock_text(last_s), "trips": int(own.sum())}


def block_rows(fleet: Fleet, depots: Sequence[str]) -> Rows:
    km, empty_km, rows = fleet.km, fleet.empty_km, []
    for block in range(fleet.size):
        own = fleet.block == block
        depot = depots[fleet.depot[own][0]] if depots else None
        rows.append(
            {
                "block_id": f"V{block + 1}",
                **_day(fleet, own),
                "vehicle_km": km[own].sum(),
                "empty_km": empty_km[own].sum(),
                "depot": depot,
            }
        )
    return Rows.of(BLOCKS, rows)


def duty_rows(fleet: Fleet, crew: Crew) -> Rows:
    driving_h, rows = (fleet.pieces.end_s - fleet.pieces.start_s) / 3600, []
    for duty, span_s in enumerate(crew.span_s):
        own = crew.duty == duty
        buses = " ".join(dict.fromkeys(f"V{block + 1}" for block in fleet.block[own]))
        rows.append(
            {
                "duty_id": f"D{duty + 1}",
                **_day(fleet, own),
                "duty_h": span_s / 3600,
                "driving_h": driving_h[own].sum(),
                "buses": buses,
            }
        )
    return Rows.of(DUTIES, rows)
