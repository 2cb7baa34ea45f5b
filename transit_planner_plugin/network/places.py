"""Stations, sites and zones: the features of a layer as points with ids."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..arrays import Floats, Geometries, Ints
from ..formats.ids import IdIndex, id_text
from ..plane import distance_m
from ..record import Record
from ..table import Table
from ..text import number, tr

# Features with one id are the platforms of one place only if they are this close to the first of them.
PLATFORM_REACH_M = 1000.0


@dataclass(frozen=True, eq=False)
class Places:
    """Places in the order of their ids, so that the order of the features does not matter.

    `ids` and `row` have an entry per place; `row` is the feature that stands for it. `place` and `xy` have an
    entry per feature: a place can have several, such as the platforms of an interchange.
    """

    table: Table
    id_field: str
    ids: list[Any]
    row: Ints
    place: Ints
    xy: Floats

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def index(self) -> IdIndex:
        return IdIndex(self.ids, self.table.name)

    def points(self, places: Ints) -> Geometries:
        """A point for each of some places, or None where it has no geometry."""
        xy = self.xy[self.row[places]]
        points = shapely.points(np.nan_to_num(xy))
        points[np.isnan(xy[:, 0])] = None
        return points

    def labels(self, rows: Ints) -> list[Any]:
        """The ids of some features."""
        return [self.ids[place] for place in self.place[rows]]


def read_places(table: Table, id_field: str, record: Record, *, merge: bool = True, located: bool = True) -> Places:
    """Without an id field the feature id is used. With `merge`, nearby features that share an id are one place.

    Unless they must be `located`, the places may be the rows of a table without geometry.
    """
    is_bare = not located and len(table) > 0 and (table.geometry is None or shapely.is_missing(table.geometry).all())
    xy = np.full((len(table), 2), np.nan) if is_bare else table.points()
    values = table.column(id_field) if id_field else table.feature_ids
    texts = [id_text(value) for value in values]
    if "" in texts:
        problem = tr("Field “{field}” is empty. Give every feature an id, or choose another field.", field=id_field)
        raise table.error(problem, texts.index(""))
    numbers = {text: n for n, text in enumerate(sorted(set(texts), key=lambda text: (len(text), text)))}
    place = np.array([numbers[text] for text in texts], dtype=np.int64)
    order = np.lexsort((xy[:, 1], xy[:, 0], place))
    row = order[np.searchsorted(place[order], np.arange(len(numbers)))]

    extra = np.flatnonzero(row[place] != np.arange(len(table)))
    apart = extra[distance_m(xy[extra], xy[row[place[extra]]]) > PLATFORM_REACH_M] if merge else extra
    if len(apart):
        problem = tr(
            "Its id “{id}” in field “{field}” also belongs to feature {other}, which is another place. "
            "Choose a field in which each place has its own id.",
            id=texts[apart[0]],
            field=id_field,
            other=table.feature_ids[row[place[apart[0]]]],
        )
        raise table.error(problem, int(apart[0]))
    if len(extra):
        record.assume(
            tr(
                "Features of “{layer}” that share an id are one place, like the platforms of an interchange. "
                "Such places: {count}.",
                layer=table.name,
                count=number(len(np.unique(place[extra]))),
            )
        )
    return Places(table, id_field, [values[r] for r in row], row, place, xy)
