"""A scenario in a tool's run: opening it, saving it, and its stops and lines as passengers know them."""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core.errors import PlannerError
from ..core.monitor import Monitor
from ..core.record import Record
from ..core.table import Table
from ..core.text import tr
from ..declare.algorithm import Job
from ..declare.binding import bind
from ..network.settings import NetworkSettings, TravelMode
from ..transit.alignments import aligned
from ..transit.gtfs.importing import import_feeds
from ..transit.line_settings import MERGE_M, LineDefaults
from ..transit.merging import Merged, merge
from ..transit.on_roads import BusRoads
from ..transit.scenario.content import Scenario
from ..transit.scenario.header import is_feed, is_temporary, read_header
from ..transit.scenario.layout import SCENARIO_FILE
from ..transit.scenario.reading import read_scenario
from ..transit.scenario.writing import scenario_bytes
from .scenario_settings import ScenarioSettings, remembered, to_remember
from .timetable_rows import Band, line_and_pattern_rows, stop_rows

Save = Callable[[Scenario, Monitor], bytes]


def saver(job: Job, source: Path | None = None) -> Save | None:
    """None unless the scenario is wanted. One that is made from another, at `source`, keeps that one's settings."""
    settings = to_remember(job.parameters, job.values)
    if source is not None:
        settings = {**({"MERGE_DISTANCE": MERGE_M} if is_feed(source) else read_header(source).settings), **settings}

    def save(scenario: Scenario, monitor: Monitor) -> bytes:
        is_named = job.values.given("SCENARIO_NAME")
        return scenario_bytes(scenario, settings, job.reader.in_degrees, monitor, is_named=is_named)

    return save if SCENARIO_FILE.name in job.wanted else None


def open_scenario(
    path: Path, settings: ScenarioSettings, roads: Table | None, job: Job, defaults: LineDefaults | None = None
) -> Scenario:
    """Drawn lines take what they lack from `defaults`, or else from the scenario's own settings."""
    monitor, place = job.monitor.stage(0, 0, tr("Reading the timetables")), job.reader.place
    if is_feed(path):
        feeds = import_feeds([path], settings.date, "", place, job.record, monitor)
        return Scenario(feeds.name, aligned(feeds.timetable, None, job.record, monitor), feeds.days, merge_m=MERGE_M)
    header = read_header(path)
    defaults = defaults or bind(LineDefaults, job.values, lambda one: one.setting(remembered(header, one)))
    # Whether its buses may use the roads for cars is the scenario's own choice.
    is_minibus = header.settings.get("TRAVEL_MODE") == TravelMode.CAR
    rules = NetworkSettings(
        mode=TravelMode.CAR if is_minibus else TravelMode.BUS,
        class_field=job.values.plain.get("ROAD_CLASS_FIELD") or "",
        width_field=job.values.plain.get("ROAD_WIDTH_FIELD") or "",
    )
    return read_scenario(path, defaults, None if roads is None else BusRoads(roads, rules), place, job.record, monitor)


def open_scenarios(
    paths: Sequence[Path | None], settings: ScenarioSettings, roads: Table | None, job: Job
) -> list[Scenario]:
    """Those that are given. Copies of one scenario share its name, so they go by the names of their files."""
    given = [path for path in paths if path is not None]
    found = [open_scenario(path, settings, roads, job) for path in given]
    names = Counter(own.name for own in found)
    named: dict[str, Scenario] = {}
    for path, own in zip(given, found):
        name = path.stem if names[own.name] > 1 and not is_temporary(path) else own.name
        name = next(each for n in itertools.count(1) if (each := f"{name} ({n})" if n > 1 else name) not in named)
        named[name] = replace(own, name=name)
    return list(named.values())


def check_has_trips(scenario: Scenario) -> None:
    if not scenario.timetable.routes:
        raise PlannerError(
            tr("Scenario “{name}” has no trips. Draw a route in it, or choose another.", name=scenario.name)
        )


def merged(scenario: Scenario, record: Record, monitor: Monitor) -> Merged:
    check_has_trips(scenario)
    return merge(scenario.timetable, scenario.merge_m or 0, None, record, monitor.silent())


def as_layers(scenario: Scenario, record: Record, monitor: Monitor) -> tuple[Table, Table, Table]:
    """The stops, lines and stopping patterns that the GTFS import would write for it."""
    found = merged(scenario, record, monitor)
    made = stop_rows(found.timetable, Band(), scenario.source), *line_and_pattern_rows(found, Band(), scenario.source)
    stops, lines, patterns = (
        Table(
            scenario.name,
            {field: np.asarray(own, dtype=object).tolist() for field, own in rows.columns.items()},
            rows.geometry,
        )
        for rows in made
    )
    return stops, lines, patterns
