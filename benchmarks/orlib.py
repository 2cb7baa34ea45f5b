"""The instances of OR-Library and TSPLIB. Reading them needs no QGIS."""

from __future__ import annotations

import csv
from pathlib import Path

import numpy as np
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

from transit_planner_plugin.core.matrices import csr


def optima(path: Path) -> dict[str, float]:
    """OR-Library's published optima, by instance."""
    with (path / "optima.csv").open() as file:
        return {row["instance"]: float(row["optimum"]) for row in csv.DictReader(file)}


def pmed(path: Path) -> tuple[np.ndarray, int]:
    """The shortest distances of an OR-Library p-median instance, and p. Of repeated edges the last counts."""
    nodes, _, p, *edges = map(int, path.read_text().split())
    lengths = np.zeros((nodes, nodes))
    for a, b, length in zip(*[iter(edges)] * 3):
        lengths[a - 1, b - 1] = lengths[b - 1, a - 1] = length
    return csgraph.dijkstra(csr(lengths)), p


def uncap(path: Path) -> tuple[np.ndarray, np.ndarray]:
    """The customers × sites costs of an OR-Library warehouse instance, and the sites' fixed costs."""
    words = path.read_text().split()
    sites, customers = int(words[0]), int(words[1])
    fixed = np.array(words[3 : 2 + 2 * sites : 2], dtype=float)
    return np.array(words[2 + 2 * sites :], dtype=float).reshape(customers, -1)[:, 1:], fixed


def tsplib(path: Path) -> np.ndarray:
    """The distances between the points of a TSPLIB instance, rounded down as the p-median literature has them."""
    words = path.read_text().split("NODE_COORD_SECTION")[1].replace("EOF", "").split()
    points = np.array(words, dtype=float).reshape(-1, 3)[:, 1:]
    return np.floor(cdist(points, points))
