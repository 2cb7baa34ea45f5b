"""A line layer to segments, joined at shared vertices or by node id."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..core.arrays import Bools, Floats, Geometries, Ints, label_rows, run_starts, sums
from ..core.plane import distance_m
from ..core.record import Record
from ..core.table import Table
from ..core.text import tr
from ..formats.ids import id_text, loose_key
from ..formats.numbers import read_required_amounts
from .segments import Segments
from .settings import NetworkSettings, Strategy
from .slope import with_slope
from .streets import Streets

_LINE, _COLLECTIONS = 1, (5, 7)


def read_segments(streets: Streets, record: Record) -> tuple[Segments, list[str]]:
    """The segments of the open lines, and the ids of the first nodes when they are joined by id.

    Nodes are numbered by position or id, so that nothing later depends on the order of the features.
    """
    lines, settings = streets.lines, streets.settings
    xy, part, link = _vertices(lines.shapes(), streets.is_open)
    node_ids: list[str] = []
    if settings.joined_by_id:
        part = link
        node, node_ids = _nodes_by_id(lines, settings, xy, link)
    else:
        node = label_rows(xy[:, 0], xy[:, 1])[0]
    first = np.flatnonzero((part[:-1] == part[1:]) & (node[:-1] != node[1:]))
    if len(first) == 0:
        raise lines.error(tr("It has no lines. Choose a layer of roads or railways drawn as lines."))
    tail, head, part, link = node[first], node[first + 1], part[first], link[first]
    unused = np.flatnonzero(streets.is_open & (np.bincount(link, minlength=len(lines)) == 0))
    record.leave_out(lines, unused, tr("The feature is not a line, or has no length."))

    node_xy = np.zeros((node.max() + 1, 2))
    order = np.lexsort(xy.T)  # where the lines of one node id disagree on its position, take a fixed one
    node_xy[node[order]] = xy[order]
    length_m = distance_m(xy[first], xy[first + 1])
    cost = _costs(streets, link, length_m, record)
    segments = Segments(node_xy, tail, head, part, link, streets.direction[link], length_m, cost, cost)
    if settings.follows_slope:
        height_m = np.full(len(node_xy), np.nan)
        if lines.heights is not None:
            np.fmax.at(height_m, node, _vertices(lines.heights, streets.is_open, with_z=True)[0][:, 2])
        segments = with_slope(segments, height_m, streets, record)
    return segments, node_ids


def _vertices(shapes: Geometries, which: Bools, *, with_z: bool = False) -> tuple[Floats, Ints, Ints]:
    """Every vertex of some of the lines, with its part and its row."""
    shapes, rows = shapes[which], np.flatnonzero(which)
    while np.isin(shapely.get_type_id(shapes), _COLLECTIONS).any():
        shapes, owner = shapely.get_parts(shapes, return_index=True)
        rows = rows[owner]
    is_line = shapely.get_type_id(shapes) == _LINE
    xy, part = shapely.get_coordinates(shapes[is_line], include_z=with_z, return_index=True)
    return xy, part, rows[is_line][part]


def _nodes_by_id(lines: Table, settings: NetworkSettings, xy: Floats, link: Ints) -> tuple[Ints, list[str]]:
    """Each vertex's node. Lines meet only at their ends; twins with one shape also share their inner vertices."""
    starts = run_starts(link)
    ends = np.roll(starts, -1)
    rows = link[starts]
    texts = _end_ids(lines, (settings.from_node_field, settings.to_node_field), rows)
    node_ids, end_node = np.unique(texts, return_inverse=True)
    from_node, to_node = end_node.reshape(2, -1)

    line = np.cumsum(starts) - 1
    position = np.arange(len(link)) - np.flatnonzero(starts)[line]
    count = np.bincount(line)[line]
    from_low_end = np.where((from_node <= to_node)[line], position, count - 1 - position)
    drawn = shapely.to_wkb(shapely.normalize(lines.shapes()[rows]), output_dimension=2)
    shape = np.unique(drawn, return_inverse=True)[1]
    keys = (np.minimum(from_node, to_node)[line], np.maximum(from_node, to_node)[line], shape[line], from_low_end)
    inner = ~(starts | ends)
    node = np.empty(len(link), dtype=np.int64)
    node[inner] = len(node_ids) + label_rows(*(key[inner] for key in keys))[0]
    node[starts], node[ends] = from_node, to_node
    return node, node_ids.tolist()


def _end_ids(lines: Table, fields: Sequence[str], rows: Ints) -> list[str]:
    """The from ids of `rows`, then their to ids."""
    columns = [[id_text(values[row]) for row in rows] for values in map(lines.column, fields)]
    for field, texts in zip(fields, columns):
        if "" in texts:
            problem = tr("Field “{field}” is empty. Enter the node's id, or join the lines by geometry.", field=field)
            raise lines.error(problem, int(rows[texts.index("")]))
    # One field may be text (007) and the other a number (7); but 01 and 1 within one field are two nodes.
    known = set(columns[0])
    spellings: dict[str, list[str]] = {}
    for text in known - set(columns[1]):
        spellings.setdefault(loose_key(text), []).append(text)
    same = {text: spellings.get(loose_key(text), []) for text in set(columns[1]) - known}
    return columns[0] + [same[text][0] if len(same.get(text, ())) == 1 else text for text in columns[1]]


def _costs(streets: Streets, link: Ints, length_m: Floats, record: Record) -> Floats:
    lines, settings = streets.lines, streets.settings
    if settings.cost_field:
        record.assume(tr("Routes have the least total of field “{field}”.", field=settings.cost_field))
        cost = read_required_amounts(lines, settings.cost_field, record, np.unique(link))
        weight = length_m + 1e-12  # a link of no length still has its cost
        return cost[link] * weight / sums(link, weight, len(lines))[link]
    if settings.strategy == Strategy.SHORTEST:
        if settings.chooses_routes:
            record.assume(tr("Routes are the shortest by distance."))
        return length_m
    return 0.06 * length_m / streets.speed_kmh[link]
