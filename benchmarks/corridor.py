"""Station spacing on a made-up 50 km line, and on the Keio main line beside its real stations."""

from __future__ import annotations

import time
from collections import Counter
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np
import shapely

from transit_planner_plugin.monitor import Monitor
from transit_planner_plugin.record import Record
from transit_planner_plugin.table import Table
from transit_planner_plugin.tools.corridor.corridor import Inputs
from transit_planner_plugin.tools.corridor.run import run
from transit_planner_plugin.tools.corridor.settings import Method, Settings

from . import data
from .harness import Sheet, measure

# No station costs are published. These are assumed, in yen a day and yen an hour.
KEIO_STATION_COST, VALUE_OF_TIME = 500_000, 2000
# Meidaimae, Chofu, Higashi-Fuchu, Bubaigawara, Takahatafudo and Kitano, where other lines meet the main line.
KEIO_INTERCHANGES = (6, 18, 23, 25, 29, 33)
PAIRS, ZONES = 100_000, 2000


def junctions(segments: list[tuple[str, int, int]]) -> dict[int, int]:
    """For each Keio station, the main-line station where its trips enter. Segments are (line, from, to)."""
    main_line = {station for line, *ends in segments if line == "keio" for station in ends}
    routes = nx.multi_source_dijkstra_path(nx.Graph([ends for _, *ends in segments]), main_line)
    return {station: route[0] for station, route in routes.items()}


def _some(table: Table, keep: Any) -> Table:
    rows = np.flatnonzero(keep)
    return Table(
        table.name, {name: [own[r] for r in rows] for name, own in table.columns.items()}, table.shapes()[rows]
    )


def _keio() -> Inputs:
    layers = (f"keio/keio.gpkg|layername={name}" for name in ("lines", "segments", "stations"))
    lines, segments, stations, od = data.tables(*layers, "keio/od_synthetic.csv")
    entry = junctions(list(zip(*map(segments.column, ("line_id", "from_id", "to_id")))))
    ends = {field: [entry[int(station)] for station in od.column(field)] for field in ("origin", "destination")}
    ids = stations.column("station_id")
    on_line = _some(stations, np.isin(ids, list(entry.values())))
    return Inputs(
        _some(lines, np.array(lines.column("line_id")) == "keio"),
        on_line,
        replace(od, columns={**od.columns, **ends}),
        existing=on_line,
        fixed=_some(stations, np.isin(ids, KEIO_INTERCHANGES)),
    )


def _long_line() -> Inputs:
    """A wavy 50 km line with 500,000 trips a day, fewer the further apart their zones are."""
    rng = np.random.default_rng(0)
    x = np.linspace(0, 1, 2001)
    line = shapely.linestrings(x, 0.02 * np.sin(20 * x))
    line = shapely.transform(line, lambda xy: xy * 50_000 / line.length)
    along = np.sort(rng.uniform(0, 50_000, ZONES))
    xy = shapely.get_coordinates(shapely.line_interpolate_point(line, along)) + rng.uniform(-800, 800, (ZONES, 2))
    size = rng.lognormal(0, 0.7, ZONES) * (1.3 + np.sin(along / 2500))
    origin, destination = np.divmod(rng.choice(ZONES**2, PAIRS, replace=False), ZONES)
    trips = size[origin] * size[destination] * np.exp(-abs(along[origin] - along[destination]) / 10_000)
    columns = {"origin": origin + 1, "destination": destination + 1, "trips": trips * 500_000 / trips.sum()}
    od = Table("od", {name: values.tolist() for name, values in columns.items()})
    return Inputs(Table("line", {}, np.array([line])), Table("zones", {}, shapely.points(xy)), od)


def case(keio: bool, options: dict[str, Any], wanted: list[str]) -> dict[str, Any]:
    inputs = _keio() if keio else _long_line()
    settings = Settings(value_of_time=VALUE_OF_TIME, **{**options, "method": Method(options.get("method", 0))})
    if keio:
        settings = replace(
            settings, station_cost=KEIO_STATION_COST, trips=replace(settings.trips, zone_id_field="station_id")
        )
    started = time.perf_counter()
    result = run(inputs, settings, Record(), Monitor(), wanted)
    figures = {**result.figures, "seconds": time.perf_counter() - started}
    for name in ("OBJECTIVE", "CONTINUUM_OBJECTIVE", "EXISTING_OBJECTIVE"):
        figures[name] = figures[name] and figures[name] / 1e6
    if keio:
        changes = Counter(result.layers["CHANGES"].columns["change"])
        figures["changes"] = " / ".join(str(changes[change]) for change in ("kept", "moved", "removed"))
    return figures


def main() -> None:
    columns = {
        "case": ("case", ""),
        "penalty": ("T, min", ""),
        "STATION_COUNT": ("stations", ""),
        "OBJECTIVE": ("net benefit", ".1f"),
        "CONTINUUM_OBJECTIVE": ("continuum's", ".1f"),
        "EXISTING_OBJECTIVE": ("today's", ".1f"),
        "changes": ("kept / moved / removed", ""),
        "GAP": ("gap, %", ".2f"),
        "seconds": ("s", ".2f"),
        "peak_mb": ("peak MB", ",.0f"),
    }
    sheet = Sheet("Station spacing; benefits in millions a day", columns)
    cases = [
        ("50 km, continuum", False, {"method": 1}, [], (5,)),
        ("50 km", False, {}, [], (0, 5, 15)),
        ("50 km, report", False, {}, ["REPORT"], (5,)),
        ("50 km, 30 stations, report", False, {"count": 28}, ["REPORT"], (5,)),
        ("50 km, 25 m steps", False, {"step_m": 25}, [], (5,)),
        ("Keio", True, {}, [], (0, 5, 10, 15)),
    ]
    for name, keio, options, wanted, penalties in cases:
        for penalty in penalties:
            found = measure(case, keio, {**options, "transfer_penalty_min": penalty}, wanted)
            sheet.add(found, case=name, penalty=penalty)
