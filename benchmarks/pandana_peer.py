"""A matrix with pandana, in the environment that `make bench` sets up. The request comes as JSON."""

from __future__ import annotations

import json
import sys
import time

import geopandas
import numpy as np
import pandana
import pandas as pd
import pyproj
import shapely

# What pandana gives for a pair with no way.
NO_WAY = 4294967.295


def matrix(links: geopandas.GeoDataFrame, *sides: geopandas.GeoDataFrame) -> np.ndarray:
    """Metres on the ellipsoid along one-way links that are joined at their vertices."""
    xy, link = shapely.get_coordinates(links.geometry, return_index=True)
    node, spots = pd.factorize(xy @ np.array([1, 1j]))
    first = np.flatnonzero((link[:-1] == link[1:]) & (node[:-1] != node[1:]))
    metres = pyproj.Geod(ellps="WGS84").inv(*xy[first].T, *xy[first + 1].T)[2]
    columns = map(pd.Series, (spots.real, spots.imag, node[first], node[first + 1]))
    network = pandana.Network(*columns, pd.DataFrame({"metres": metres}), twoway=False)
    starts, ends = (network.get_node_ids(side.geometry.x, side.geometry.y).to_numpy() for side in sides)
    costs = np.array(network.shortest_path_lengths(np.repeat(starts, len(ends)), np.tile(ends, len(starts))))
    return np.where(costs == NO_WAY, np.inf, costs)


if __name__ == "__main__":
    asked = json.load(sys.stdin)
    started = time.perf_counter()
    sources = (source.partition("|layername=") for source in asked["layers"])
    found = matrix(*(geopandas.read_file(path, layer=table or None) for path, _, table in sources))
    seconds = time.perf_counter() - started
    np.savez(asked["result"], costs=found, seconds=seconds)
