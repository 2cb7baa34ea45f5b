"""A layer of lines as one kind of traveller finds it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..core.arrays import Bools, Floats, Ints
from ..core.record import Record
from ..core.table import Table
from ..core.text import listing, number, tr, translated
from . import links
from .barriers import Barriers, read_barriers
from .road_rules import MOTORWAYS, NOT_ROADS, OFF_ROAD_KMH, may_use, of_class
from .settings import TRAVEL_MODES, VEHICLES, NetworkSettings, Strategy, TravelMode
from .tags import Tags


@dataclass(frozen=True)
class Streets:
    """The arrays have an entry per line. `for_walkers` is given where people walk on a network that buses use too."""

    lines: Table
    settings: NetworkSettings
    tags: Tags
    is_open: Bools
    direction: Ints
    speed_kmh: Floats
    barriers: Barriers | None = None
    for_walkers: Bools | None = None

    @cached_property
    def level(self) -> Ints:
        return links.levels(self.tags, self.settings)

    @property
    def off_road_cost_per_m(self) -> float:
        settings = self.settings
        is_slow = settings.mode in VEHICLES and self.tags.classes is not None
        return cost_per_m(settings, OFF_ROAD_KMH if is_slow else settings.open_speed_kmh)

    @property
    def has_no_frontage(self) -> Bools:
        """The lines that nobody steps onto from beside them."""
        if not self.settings.mode or self.tags.classes is None:
            return np.zeros(len(self.lines), dtype=bool)
        return np.isin(self.tags.classes, MOTORWAYS) | (self.tags["motorroad"] == "yes") | self.tags.is_set("tunnel")


def cost_per_m(settings: NetworkSettings, speed_kmh: float) -> float:
    """The cost of a metre off the lines. With a cost field it is 0, since that field's unit is unknown."""
    if settings.cost_field:
        return 0.0
    return 0.06 / speed_kmh if settings.strategy == Strategy.FASTEST else 1.0


def read_streets(
    lines: Table,
    settings: NetworkSettings,
    record: Record,
    barriers: Table | None = None,
    *,
    mode: TravelMode | None = None,
    one_way: TravelMode | None = None,
) -> Streets:
    """A tool that knows who travels gives the `mode`, and `one_way` if another traveller's directions hold."""
    lines.shapes()  # refuses a layer without geometry
    mode = settings.mode if mode is None else mode
    tags = Tags(lines, settings)
    is_open = open_to(tags, mode)
    _leave_out_closed(tags, is_open, mode, record)
    if mode:
        _describe(tags, is_open, mode, settings, record)
    elif one_way is None and settings.chooses_routes:
        _warn_of_ignored_tags(tags, is_open, settings, record)
    direction = links.directions(tags, settings, mode if one_way is None else one_way, is_open, record)
    speed_kmh = links.speeds_kmh(tags, settings, mode, is_open, record)
    return Streets(lines, settings, tags, is_open, direction, speed_kmh, read_barriers(barriers, settings, record))


def shared_streets(
    lines: Table, settings: NetworkSettings, record: Record, barriers: Table | None
) -> tuple[Streets, Bools]:
    """The ways for people on foot and the roads for a town's buses, as one network; and which lines are the latter."""
    tags = Tags(lines, settings)
    for_walkers, for_buses = open_to(tags, TravelMode.FOOT), open_to(tags, settings.vehicle)
    if tags.classes is not None:
        for_buses &= ~np.isin(tags.classes, MOTORWAYS)  # they could not stop there
    is_open = for_walkers | for_buses
    _leave_out_closed(tags, is_open, TravelMode.FOOT, record)
    if tags.classes is not None:
        _describe(tags, for_walkers, TravelMode.FOOT, settings, record)
        record.assume(
            tr(
                "Buses keep off motorways, and off the {count} paths, service roads and other lines that "
                "are not for them.",
                count=number(int((is_open & ~for_buses).sum())),
            )
        )
        _describe(tags, for_buses, settings.vehicle, settings, record)
    direction = links.directions(tags, settings, settings.vehicle, for_buses, record)
    closing = read_barriers(barriers, settings, record)
    speed_kmh = np.ones(len(lines))
    return Streets(lines, settings, tags, is_open, direction, speed_kmh, closing, for_walkers), for_buses


def open_to(tags: Tags, mode: TravelMode) -> Bools:
    if not mode and tags.is_raw:
        return ~np.isin(tags["highway"], NOT_ROADS)
    if not mode or tags.classes is None:
        return np.ones(len(tags.lines), dtype=bool)
    found = may_use(tags.classes, tags, mode)
    return found if tags.width_classes is None else found & of_class(tags.width_classes, mode.name.lower())


def _leave_out_closed(tags: Tags, is_open: Bools, mode: TravelMode, record: Record) -> None:
    if tags.classes is None:
        return
    if not is_open.any():
        raise tags.lines.error(tr("None of its lines is open to this way of travel. Choose another, or another layer."))
    reasons = (
        tr("It is not a road, or is not built."),
        tr("People cannot walk on this kind of road."),
        tr("Cars cannot use this kind of road."),
        tr("Buses cannot use this kind of road."),
    )
    # Listed without geometry: thousands of marks would hide the map.
    rows = np.flatnonzero(~is_open)
    record.leave_out(replace(tags.lines, geometry=None), rows, reasons[mode], labels=tags.classes[rows].tolist())


def _describe(tags: Tags, is_open: Bools, mode: TravelMode, settings: NetworkSettings, record: Record) -> None:
    layer, who = tags.lines.name, translated(TRAVEL_MODES[mode])
    if len(tags.damaged):
        problem = tr(
            "Its field “other_tags” is cut short or damaged, so one-way rules and limits may be missing. Lines like "
            "this: {count}. Save the roads from their source as a GeoPackage, since a shapefile cuts long texts.",
            count=number(len(tags.damaged)),
        )
        record.warn(str(tags.lines.error(problem, int(tags.damaged[0]))))
    if tags.classes is None:
        say = record.warn if settings.mode in VEHICLES else record.assume
        say(
            tr(
                "“{layer}” has no road classes, so every line of it is open. If some are not, choose its class or "
                "width field.",
                layer=layer,
            )
        )
        return
    kinds = [kind for kind, _ in Counter(tags.classes[is_open].tolist()).most_common()]
    record.assume(
        tr(
            "{mode}: these classes of “{layer}” are open, unless a line's own tags close it: {classes}.",
            mode=who,
            layer=layer,
            classes=listing(kinds, 99),
        )
    )
    if settings.width_field:
        record.assume(tr("By field “{field}”, a car needs a width of 2 m and a bus 4 m.", field=settings.width_field))
    if unknown := tags.unknown_classes():
        record.warn(
            tr(
                "Layer “{layer}”: lines with these unknown classes in field “{field}” count as ordinary roads: "
                "{classes}.",
                layer=layer,
                field=settings.class_field,
                classes=listing(word or tr("empty") for word in unknown),
            )
        )


def _warn_of_ignored_tags(tags: Tags, is_open: Bools, settings: NetworkSettings, record: Record) -> None:
    ignored = []
    if tags.classes is not None:
        user = TravelMode.FOOT if settings.walking else TravelMode.CAR
        ignored += ["highway"] * bool((is_open & ~open_to(tags, user)).any())
    if not (settings.walking or settings.direction_field):
        is_one_way = ~np.isin(tags["oneway"], ("", "no", "0", "b", "false")) | (tags["junction"] == "roundabout")
        ignored += ["oneway"] * bool((is_open & is_one_way).any())
    if settings.strategy == Strategy.FASTEST and not (settings.walking or settings.speed_field or settings.cost_field):
        ignored += ["maxspeed"] * bool(tags.is_set("maxspeed").any())
    if ignored:
        record.warn(
            tr(
                "Every line of “{layer}” is used as it is, and what these tags say is ignored: {tags}. To follow "
                "them, choose a way of travel: on foot, by car or by bus.",
                layer=tags.lines.name,
                tags=listing(ignored),
            )
        )
