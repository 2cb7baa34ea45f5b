"""A line layer to one unbroken line, measured in true metres."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ...core.arrays import Floats, Geometries, Ints, run_starts
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...core.plane import along, chainages, distance_m, project
from ...core.record import Record
from ...core.table import Table
from ...core.text import listing, number, tr

# A point of the plane, as coordinates that the user can look up.
Spot = Callable[[Floats], str]
_ROUNDING_M, _OVERSHOOT_M = 1e-6, 20


def plane_spot(xy: Floats) -> str:
    return f"{xy[0]:.0f}, {xy[1]:.0f}"


@dataclass(frozen=True)
class Corridor:
    """`xy` and `chainage_m` have an entry per vertex."""

    table: Table
    xy: Floats
    chainage_m: Floats

    @property
    def length_m(self) -> float:
        return float(self.chainage_m[-1])

    def at(self, chainage_m: Floats) -> Floats:
        return along(self.xy, self.chainage_m, chainage_m)

    def locate(self, xy: Floats, monitor: Monitor) -> tuple[Floats, Floats]:
        """The chainage nearest to each point, and its distance from the line; both NaN for a missing point."""
        chainage, distance = np.full((2, len(xy)), np.nan)
        present = np.flatnonzero(np.isfinite(xy[:, 0]))
        tree = shapely.STRtree(shapely.linestrings(np.stack([self.xy[:-1], self.xy[1:]], axis=1)))
        for some in monitor.silent().chunks(len(present), 5000):
            rows = present[some]
            piece = tree.nearest(shapely.points(xy[rows]))
            share, x, y = project(xy[rows], self.xy[piece], self.xy[piece + 1])
            chainage[rows] = self.chainage_m[piece] * (1 - share) + self.chainage_m[piece + 1] * share
            distance[rows] = distance_m(xy[rows], xy[rows] - np.column_stack([x, y]))
        return chainage, distance

    def pieces(self, cut_m: Floats) -> Geometries:
        """The line between each two cuts."""
        ends, inner = self.at(cut_m), np.split(self.xy, np.searchsorted(self.chainage_m, cut_m))[1:-1]
        paths = map(np.vstack, zip(ends, inner, ends[1:]))
        return np.array([shapely.linestrings(xy[run_starts(*xy.T)]) for xy in paths], dtype=object)


def read_line(
    table: Table, tolerance_m: float, record: Record, spot: Spot = plane_spot, *, may_loop: bool = False
) -> Corridor:
    """Join the parts end to end, in the direction of the first. Ends within `tolerance_m` of each other meet."""
    parts, rows = _parts(table, record)
    reach = max(tolerance_m, _ROUNDING_M)
    ends = shapely.get_coordinates(shapely.get_point(parts[:, None], [0, -1]).ravel())
    node = _components(cKDTree(ends).query_pairs(reach, output_type="ndarray"), len(ends)).reshape(-1, 2)
    # A part that fits inside the tolerance is only a joint.
    real = (node[:, 0] != node[:, 1]) | (shapely.length(parts) > 2 * reach)
    if not real.any():
        raise table.error(tr("The line is shorter than the tolerance for joining its parts. Lower the tolerance."))
    parts, rows, node, ends = parts[real], rows[real], node[real], ends[np.repeat(real, 2)]
    is_loop = may_loop and (np.bincount(node.ravel())[node] == 2).all() and _is_one_piece(node)
    if not is_loop:
        _check_chain(table, parts, rows, node, ends, reach, spot)

    meeting: dict[int, list[int]] = {}
    for end, at in enumerate(node.ravel().tolist()):
        meeting.setdefault(at, []).append(end)
    across = {a: b for pair in meeting.values() if len(pair) == 2 for a, b in (pair, pair[::-1])}
    entry = 0  # part n has ends 2n and 2n + 1
    while entry in across and not is_loop:
        entry = across[entry] ^ 1
    runs = []
    for _ in parts:
        runs.append(shapely.get_coordinates(parts[entry // 2])[:: -1 if entry % 2 else 1])
        entry = across.get(entry ^ 1, -1)
    xy = np.vstack([*runs, runs[0][:1]] if is_loop else runs)
    xy = xy[run_starts(*xy.T)]
    line = Corridor(table, xy, chainages(xy))
    record.assume(
        tr("The line is {length} m long. Chainage runs from ({spot}).", length=number(line.length_m), spot=spot(xy[0]))
    )
    if not shapely.is_simple(shapely.linestrings(xy)):
        record.warn(tr("The line crosses or retraces itself. A zone or station there is put on its nearest pass."))
    return line


def _parts(table: Table, record: Record) -> tuple[Geometries, Ints]:
    """The distinct single lines, and the row of each."""
    parts, rows = table.shapes(), np.arange(len(table))
    while np.isin(shapely.get_type_id(parts), (5, 7)).any():
        parts, owner = shapely.get_parts(parts, return_index=True)
        rows = rows[owner]
    is_line = (shapely.get_type_id(parts) == 1) & (shapely.length(parts) > 0)
    if not is_line.any():
        raise table.error(tr("It has no lines. Choose the route of the railway or bus, drawn as a line."))
    parts, rows = parts[is_line], rows[is_line]
    record.leave_out(
        table, np.setdiff1d(np.arange(len(table)), rows), tr("The feature is not a line, or has no length.")
    )
    first = np.sort(np.unique(shapely.to_wkb(shapely.normalize(parts), output_dimension=2), return_index=True)[1])
    record.leave_out(table, np.setdiff1d(rows, rows[first]), tr("It repeats another part of the line."))
    return parts[first], rows[first]


def _components(pairs: Ints, count: int) -> Ints:
    return connected_components(csr((np.ones(len(pairs)), tuple(pairs.T)), (count, count)), directed=False)[1]


def _is_one_piece(node: Ints) -> bool:
    return len(np.unique(_components(node, node.max() + 1)[node])) == 1


def _check_chain(
    table: Table, parts: Geometries, rows: Ints, node: Ints, ends: Floats, reach: float, spot: Spot
) -> None:
    """Raise an error that shows where, unless the parts make one open chain."""

    def features(some: Ints) -> str:
        return listing(table.feature_ids[row] for row in np.unique(rows[some]))

    degree = np.bincount(node.ravel())[node.ravel()]
    piece = _components(node, node.max() + 1)[node.ravel()]
    forks = [
        (ends[end], np.flatnonzero((node == node.flat[end]).any(axis=1))) for end in np.flatnonzero(degree > 2)[:1]
    ]
    tree = shapely.STRtree(parts)
    end, part = tree.query(shapely.buffer(shapely.points(ends), max(reach, 0.01)), "intersects")
    from_its_ends = np.minimum(*(distance_m(ends[end], ends[2 * part + side]) for side in (0, 1)))
    touching = np.flatnonzero((piece[end] != piece[2 * part]) & (from_its_ends > 2 * max(reach, 0.01)))
    forks += [(ends[end[n]], np.array([end[n] // 2, part[n]])) for n in touching[:1]]
    crossing = tree.query(parts, "crosses").T
    for pair in crossing[piece[2 * crossing[:, 0]] != piece[2 * crossing[:, 1]]]:
        xy = shapely.get_coordinates(shapely.intersection(*parts[pair]))[0]
        # Ends that only overshoot each other are a gap, which the tolerance can close.
        if distance_m(ends[np.append(2 * pair, 2 * pair + 1)], xy[None]).min() > _OVERSHOOT_M:
            forks.append((xy, pair))
    for fork, meeting in forks:
        problem = tr(
            "The line branches at ({spot}), in features {features}. Select the features of one route and tick "
            "“Selected features only”, or delete the branch from a copy.",
            spot=spot(fork),
            features=features(meeting),
        )
        raise table.error(problem)
    loose = np.flatnonzero(degree == 1)
    for ring in np.flatnonzero(~np.isin(piece, piece[loose]))[:1]:
        problem = tr(
            "The line is a closed loop through ({spot}). "
            "If it is two directions or two services of one route, select one of them. "
            "If it is a real loop, tick “The route runs one way only”, or choose the bus settings.",
            spot=spot(ends[ring]),
        )
        raise table.error(problem, int(rows[ring // 2]))
    if len(loose) > 2:
        apart, other = cKDTree(ends[loose]).query(ends[loose], 3)
        apart[piece[loose][other] == piece[loose][:, None]] = np.inf
        one, rank = np.unravel_index(np.argmin(apart), apart.shape)
        a, b = loose[one], loose[other[one, rank]]
        problem = tr(
            "The line is in {count} pieces. The narrowest gap is {gap} m, from ({a}) to ({b}), in features {features}. "
            "Join the pieces, select those of one route, or raise “Join line ends within” to {needed} m.",
            count=number(len(loose) // 2),
            gap=number(apart[one, rank]),
            a=spot(ends[a]),
            b=spot(ends[b]),
            features=features(np.array([a, b]) // 2),
            needed=number(np.floor(apart[one, rank] * 100 + 1) / 100, 2),
        )
        raise table.error(problem)
