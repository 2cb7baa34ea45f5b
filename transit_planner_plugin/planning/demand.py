"""Residents, or any other demand: places with a weight."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..core.arrays import Floats, best_rows, sums
from ..core.record import Record
from ..core.table import Table
from ..core.text import counting_features, number, tr
from ..formats.numbers import read_amounts, read_weights
from ..network.places import PLATFORM_REACH_M, Places, places_by_id
from .demand_settings import DemandSettings


@dataclass(frozen=True)
class Demand:
    """A place is a feature, or the parts of one area. `people` and `share` have an entry per feature.

    `share` is how much of a feature's attributes is its own: less than 1 where each part repeats its area's figures.
    """

    places: Places
    people: Floats
    share: Floats

    @cached_property
    def weight(self) -> Floats:
        """Per place; 0 where the value is missing."""
        return sums(self.places.place, self.people, len(self.places))

    def amounts(self, field: str, record: Record) -> Floats:
        """Another count of people, per feature; NaN where it is missing."""
        return read_amounts(self.places.table, field, record) * self.share

    def add_amounts(self, record: Record) -> None:
        """Give the features that were left out so far, by snapping for one, their weights."""
        for n, group in enumerate(record.left_out):
            if group.table is self.places.table and group.amounts is None:
                record.left_out[n] = replace(group, amounts=self.people[group.rows])


def read_demand(table: Table, settings: DemandSettings, record: Record, *, located: bool = True) -> Demand:
    places, field = places_by_id(table, settings.id_field, located=located), settings.weight_field
    values = _people(places, field, record) if field else _features(table, record)
    if len(places) == len(table):
        return Demand(replace(places, people=values), values, np.ones(len(table)))
    return _merge_parts(places, values, record, are_people=bool(field))


def weights_of(places: Places, field: str, record: Record) -> Floats:
    """Per place, such as its beds or jobs. Those of features that share an id are added up."""
    weights = read_amounts(places.table, field, record)
    empty = np.flatnonzero(np.isnan(weights))
    record.leave_out(places.table, empty, tr("Its weight is empty or suppressed."), labels=places.labels(empty))
    return sums(places.place, np.nan_to_num(weights), len(places))


def _people(places: Places, field: str, record: Record) -> Floats:
    table = places.table
    values = read_weights(table, field, record)
    record.assume(tr("People are those in field “{field}” of “{layer}”.", field=field, layer=table.name))
    empty = np.flatnonzero(np.isnan(values))
    record.leave_out(table, empty, tr("Its population is empty or suppressed."), labels=places.labels(empty))
    return np.nan_to_num(values)


def _features(table: Table, record: Record) -> Floats:
    record.assume(tr("No population field was chosen, so the features of “{layer}” are counted.", layer=table.name))
    if field := table.find(["population", "人口"]):
        with counting_features(False):
            record.warn(
                tr(
                    "Features were counted, not people. To count people, choose “{field}” as the population field.",
                    field=field,
                )
            )
    return np.ones(len(table))


def _merge_parts(places: Places, values: Floats, record: Record, *, are_people: bool) -> Demand:
    """Polygons that share an id are one area, which lies at its main part.

    A census gives an area's people to one part, or a join repeats them on all. Other parts with one id must be near
    each other, since the field may be no id at all.
    """
    table, place, count = places.table, places.place, len(places)
    shapes = np.full(len(table), None) if table.geometry is None else table.geometry
    area = np.nan_to_num(shapely.area(shapes))
    row = best_rows((place,), -values, -area)
    places = replace(places, row=row, xy=places.xy[row[place]])
    is_peopled = values > 0
    is_one_figure = (sums(place, is_peopled & (values != values[row[place]]), count) == 0)[place]

    extra = places.extra_rows
    main = row[place[extra]]
    is_near = shapely.distance(shapes[extra], shapes[main]) <= PLATFORM_REACH_M
    is_part = (area[extra] > 0) & (area[main] > 0) & (is_near | (is_one_figure[extra] & are_people))
    places.refuse_shared_ids(extra[~is_part])
    record.assume(
        tr(
            "Polygons of “{layer}” that share an id are parts of one area, and a figure that they repeat counts once. "
            "Such areas: {count}.",
            layer=table.name,
            count=number(len(np.unique(place[extra]))),
        )
    )
    peopled_area = sums(place, area * is_peopled, count)[place]
    share = np.divide(area, peopled_area, out=np.ones(len(table)), where=is_one_figure & is_peopled & (area > 0))
    return Demand(replace(places, people=values * share), values * share, share)
