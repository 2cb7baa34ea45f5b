import numpy as np
import pytest
from scipy.sparse import csgraph

from transit_planner_plugin.core.monitor import Monitor
from transit_planner_plugin.network import reduction
from transit_planner_plugin.network.paths import Digraph


@pytest.mark.parametrize("limit", [np.inf, 6])
@pytest.mark.parametrize("extra_arcs", [0, 600])
@pytest.mark.parametrize("seed", range(12))
def test_distances_are_those_of_the_whole_graph(seed, extra_arcs, limit, monkeypatch):
    """With loops, parallel and free arcs, islands and repeated nodes; the first graph has no arc at all."""
    for name in ("_SEARCHES_WORTH_REDUCING", "_WORK_WORTH_SWEEPING", "_CELLS_PER_SWEEP"):
        monkeypatch.setattr(reduction, name, 1)
    monkeypatch.setattr(reduction, "_CELLS_PER_BLOCK", 100)
    monkeypatch.setattr(reduction, "_EXTRA_ARCS", extra_arcs)
    rng = np.random.default_rng(seed)
    tail, head = rng.integers(80, size=(2, 25 * seed))
    weight, (sources, targets) = rng.integers(5, size=len(tail)).astype(float), rng.integers(80, size=(2, 40))
    dense = np.full((80, 80), np.inf)
    np.minimum.at(dense, (tail, head), weight)
    expected = csgraph.floyd_warshall(csgraph.csgraph_from_dense(dense, null_value=np.inf))[np.ix_(sources, targets)]

    found = np.full(expected.shape, np.nan)
    for batch, block in reduction.distances_between(
        Digraph(80, tail, head, weight), sources, targets, Monitor(), limit
    ):
        found[batch] = block
    assert found.tolist() == np.where(expected > limit, np.inf, expected).tolist()
