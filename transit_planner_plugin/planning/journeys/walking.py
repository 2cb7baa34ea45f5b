"""Walks between homes, stops and destinations: on the streets, or straight where there are none."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.arrays import Bools, Floats, Geometries, Ints, label_rows
from ...core.monitor import Monitor
from ...core.plane import DETOUR
from ...core.record import Record
from ...core.table import Table
from ...core.text import listing, number, sentences, tr
from ...network.barriers import read_barriers
from ...network.build import Network, build_network
from ...network.connectors import leave_out_inside
from ...network.places import Places
from ...network.settings import TravelMode
from ...network.streets import read_streets
from ...network.travel import OnNetwork, straight_lines
from ...network.walking import AccessPoints, walks
from ...transit.routing.links import Links
from .settings import JourneyRules


class Walking:
    """Between the places of some layers, which are numbered as `Places` numbers them."""

    def __init__(
        self,
        streets: Table | None,
        barriers: Table | None,
        layers: Sequence[Places],
        rules: JourneyRules,
        record: Record,
        monitor: Monitor,
    ) -> None:
        settings = replace(rules.network, chooses_routes=False, keeps_far_points=True, walking=True)
        self.most_m = rules.max_walk_m
        self.speed_kmh = replace(settings, mode=TravelMode.FOOT).open_speed_kmh
        self.network: Network | None = None
        self.is_usable: dict[Places, Bools] = {}
        if streets is None:
            record.assume(tr("With no streets, a walk is 1.3 times the straight line."))
            self.barriers = read_barriers(barriers, settings, record)
            for layer in dict.fromkeys(layers):
                layer.leave_out_unplaced(record)
                inside = leave_out_inside(layer, self.barriers, record)
                self.is_usable[layer] = (np.isfinite(layer.xy[:, 0]) & ~inside)[layer.row]
            return
        self.network = build_network(read_streets(streets, settings, record, barriers), layers, record, monitor)
        self.barriers = self.network.streets.barriers
        # The scenarios of a comparison have much the same stops, and share a warning.
        far: dict[tuple[int, float], list[str]] = {}
        for layer, own in self.network.connectors.items():
            self.is_usable[layer] = np.isfinite(own.offset_m)
            if (is_far := self.is_usable[layer] & (own.node < 0)).any():
                people = 0 if layer.people is None else float(layer.people[is_far[layer.place]].sum())
                far.setdefault((int(is_far.sum()), people), []).append(layer.table.name)
        for (count, people), names in far.items():
            text = tr(
                "Layer “{layer}”: places over {limit} m from “{streets}” walk 1.3 times the straight line: {count}.",
                layer=listing(dict.fromkeys(names)),
                limit=number(settings.point_tolerance_m),
                streets=streets.name,
                count=number(count),
            )
            record.warn(sentences(text, tr("{count} people live there.", count=number(people)) if people else ""))

    def _is_tied(self, places: Places) -> Bools:
        return np.zeros(len(places), dtype=bool) if self.network is None else self.network.connectors[places].node >= 0

    def links(self, start: Places, end: Places, monitor: Monitor) -> Links:
        # `walks` gives its `minutes` in the unit of the pace, so here they are seconds.
        seconds_per_m, found = 3.6 / self.speed_kmh, []
        if self.network is not None:
            spots = (AccessPoints.of(own, self.network) for own in (start, end))
            own = walks(self.network.graph, next(spots), next(spots), self.most_m, seconds_per_m, monitor)
            found.append((own.origin, own.target, own.minutes))
        usable, tied = (self.is_usable[start], self.is_usable[end]), (self._is_tied(start), self._is_tied(end))
        xy = start.xy[start.row], end.xy[end.row]
        for which in ((usable[0] & ~tied[0], usable[1]), (tied[0], usable[1] & ~tied[1])):
            spots = (AccessPoints(at, np.where(some, 0, -1), np.zeros(len(at))) for at, some in zip(xy, which))
            own = walks(None, next(spots), next(spots), self.most_m / DETOUR, DETOUR * seconds_per_m, monitor.silent())
            is_open = self.is_open(xy[0][own.origin], xy[1][own.target], monitor)
            found.append((own.origin[is_open], own.target[is_open], own.minutes[is_open]))
        source, target, seconds = map(np.concatenate, zip(*found))
        return Links.of(source, target, seconds)

    def is_open(self, start: Floats, end: Floats, monitor: Monitor) -> Bools:
        """Whether the straight way between each two points meets no barrier."""
        found = np.ones(len(start), dtype=bool)
        if self.barriers is not None:
            for some in monitor.silent().chunks(len(start), 50_000):
                found[some] = ~self.barriers.block(start[some], end[some])
        return found

    def lines(self, start: Places, first: Ints, end: Places, last: Ints, monitor: Monitor) -> Geometries:
        found = straight_lines(start, first, end, last)
        on_streets = np.flatnonzero(self._is_tied(start)[first] & self._is_tied(end)[last])
        if self.network is not None and len(on_streets):
            pair, example = label_rows(first[on_streets], last[on_streets])
            own = on_streets[example]
            found[on_streets] = OnNetwork(self.network).lines(start, first[own], end, last[own], monitor)[pair]
        return found
