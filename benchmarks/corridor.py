"""The objective is the net benefit in yen a day, at 2,000 yen an hour and the paper's speeds. T is the transfer penalty
in minutes.

- **50 km** is a made-up line with 50 m steps, 2,000 zones, 100,000 OD pairs and 100,000 yen a station. **100 km**
  has ten times the zones and pairs, and the most steps that a line may have. From layers it has a time limit of 3 s;
  *limit* is how long after that the tool had its rows, counted from when it had read its case.
- **Keio** is the 37.7 km main line with six interchanges fixed, a synthetic OD table between its 34 stations, and an
  *assumed* 500,000 yen a day for a station.
- The paper's method is its continuum approximation. The textbook MIP has four variables for each pair and position,
  which would be 400 million on the 50 km line, so it is tried only on Keio, for 15 s.
"""

from __future__ import annotations

import time
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.core.record import Record
from transit_planner_plugin.core.table import Table
from transit_planner_plugin.models.corridor.continuum import Sweep, place
from transit_planner_plugin.models.corridor.evaluation import net_benefit_min
from transit_planner_plugin.models.corridor.solver import solve
from transit_planner_plugin.planning.trip_settings import TripSettings
from transit_planner_plugin.solve.result import Solution
from transit_planner_plugin.tools.corridor.case import read_case
from transit_planner_plugin.tools.corridor.settings import Inputs, Method, Settings

from . import line_mips
from .cases import LAYERS, OURS, SOLVER, TENFOLD, USUAL, Case, Target, solved, within_mb, within_s
from .prepared import HEARS_CANCEL, KEEPS_LIMIT, against_limit, in_qgis, keep, kept

TITLE = "Station spacing"
CONTINUUM, MIP = "the paper's continuum", "textbook MIP"
# No station costs are published. These are assumed, in yen a day and yen an hour.
KEIO_STATION_COST, VALUE_OF_TIME = 500_000, 2000
# Meidaimae, Chofu, Higashi-Fuchu, Bubaigawara, Takahatafudo and Kitano, where other lines meet the main line.
KEIO_INTERCHANGES = (6, 18, 23, 25, 29, 33)
MIP_LIMIT_S = 15


def junctions(segments: list[tuple[str, int, int]]) -> dict[int, int]:
    """For each Keio station, the main-line station where its trips enter. Segments are (line, from, to)."""
    import networkx as nx

    main_line = {station for line, *ends in segments if line == "keio" for station in ends}
    routes = nx.multi_source_dijkstra_path(nx.Graph([ends for _, *ends in segments]), main_line)
    return {station: route[0] for station, route in routes.items()}


def _some(table: Table, keep: Any) -> Table:
    rows = np.flatnonzero(keep)
    return Table(
        table.name, {name: [own[r] for r in rows] for name, own in table.columns.items()}, table.shapes()[rows]
    )


def _keio() -> Inputs:
    from . import data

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


def long_line(line_m: float, zones: int, pairs: int) -> Inputs:
    """A wavy line with 10 trips a day for each metre, fewer the further apart their zones are."""
    rng = np.random.default_rng(0)
    x = np.linspace(0, 1, 2001)
    line = shapely.linestrings(x, 0.02 * np.sin(20 * x))
    line = shapely.transform(line, lambda xy: xy * line_m / line.length)
    along = np.sort(rng.uniform(0, line_m, zones))
    xy = shapely.get_coordinates(shapely.line_interpolate_point(line, along)) + rng.uniform(-800, 800, (zones, 2))
    size = rng.lognormal(0, 0.7, zones) * (1.3 + np.sin(along / 2500))
    origin, destination = np.divmod(rng.choice(zones**2, pairs, replace=False), zones)
    trips = size[origin] * size[destination] * np.exp(-abs(along[origin] - along[destination]) / 10_000)
    columns = {"origin": origin + 1, "destination": destination + 1, "trips": trips * 10 * line_m / trips.sum()}
    od = Table("od", {name: values.tolist() for name, values in columns.items()})
    return Inputs(Table("line", {}, np.array([line])), Table("zones", {}, shapely.points(xy)), od)


def corridor_files(folder: str) -> None:
    from .whole_run import save

    for name, inputs in (("50 km", long_line(50_000, 2000, 100_000)), ("100 km", long_line(100_000, 20_000, 10**6))):
        keep(folder, name, read_case(inputs, Settings(), Record(), Monitor()).problem)
        for table in (inputs.line, inputs.zones, inputs.od):
            save(f"{folder}/{name} {table.name}.gpkg", table.geometry, **table.columns)
    keio, settings = _keio(), Settings(TripSettings(zone_id_field="station_id"), station_cost=KEIO_STATION_COST)
    for name, only_existing in (("Keio", False), ("Keio, today's stations", True)):
        keep(folder, name, read_case(keio, replace(settings, only_existing=only_existing), Record(), Monitor()).problem)


def solving(folder: str, name: str, penalty_min: float, method: str) -> dict[str, Any]:
    problem, money = replace(kept(folder, name), transfer_min=penalty_min), VALUE_OF_TIME / 60
    started = time.perf_counter()
    if method == MIP:
        layout, bound = line_mips.stations(problem, MIP_LIMIT_S)
        if layout is None:
            return {"stopped": f"no plan in {MIP_LIMIT_S} s", "seconds": MIP_LIMIT_S}
    else:
        layout, bound = place(problem, Sweep(problem).profile(penalty_min)), None
    if method == OURS:
        best = solve(problem, starts=[layout])
        layout, bound = best.plan, best.bound
    value, seconds = net_benefit_min(problem, layout) * money, time.perf_counter() - started
    return solved(Solution(layout, value, bound and bound * money, seconds), f"{len(layout)} stations")


def cases() -> list[Case]:
    def solver(name: str, penalty: int, method: str, *targets: Target, size: str = USUAL) -> Case:
        arguments, cap_s = (name, penalty, method), MIP_LIMIT_S + 5 if method == MIP else 90
        return Case(f"{name}, T = {penalty}", size, SOLVER, method, solving, arguments, targets, cap_s, corridor_files)

    def layers(name: str, method: str, *targets: Target, size: str = USUAL) -> Case:
        given: dict[str, Any] = {
            key: f"./{name} {own}.gpkg" for key, own in (("CORRIDOR", "line"), ("ZONES", "zones"), ("OD", "od"))
        }
        if method == CONTINUUM:  # a report would also find the best layout, to compare
            given.update(METHOD=int(Method.CONTINUUM), REPORT=None)
        run, tool = (against_limit, ("corridor",)) if size == TENFOLD else (in_qgis, ())
        if size == TENFOLD:
            given.update(TIME_LIMIT=3)
        arguments = (*tool, "corridorstations", given, "{STATION_COUNT} stations")
        return Case(f"{name}, T = 5", size, LAYERS, method, run, arguments, targets, files=corridor_files)

    asked = within_s(10), within_mb(500)
    return [
        *(solver("Keio, today's stations", 5, method) for method in (CONTINUUM, MIP, OURS)),
        *(solver("Keio", 5, method) for method in (CONTINUUM, MIP, OURS)),
        *(
            case
            for t in (0, 5, 15)
            for case in (solver("50 km", t, CONTINUUM, within_s(1)), solver("50 km", t, OURS, *asked))
        ),
        layers("50 km", CONTINUUM, within_s(1)),
        layers("50 km", OURS, *asked),
        *(solver("100 km", 5, method, size=TENFOLD) for method in (CONTINUUM, OURS)),
        layers("100 km", OURS, HEARS_CANCEL, KEEPS_LIMIT, size=TENFOLD),
    ]
