"""A small program that bounds the p-median, from Benders cuts.

Whatever the level D, a row pays at least D − Σ max(0, D − cost(j)) over the open sites j, and exactly that if it pays
D. See Duran-Mateluna, Ales and Elloumi, "An efficient Benders decomposition for the p-median problem". They find the
levels by solving linear programs again and again; here the Lagrangian multipliers show them at once.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ...core.arrays import Floats, Ints, label_rows
from ...core.matrices import csr
from ...solve.program import Program
from ..sites import Choice
from .program import site_program
from .ranking import Ranking

# The levels are the costs of the sites of these ranks, counted from the first that costs more than the multiplier.
_RANKS = (-2, -1, 0, 1)
# No level is more than this many times the usual distance above its row's least cost, for the sake of scaling.
_HIGHEST = 1e3
_MOST_NONZEROS = 60_000
MOST_ROWS = _MOST_NONZEROS // 10


def cut_program(
    ranking: Ranking,
    fallback: Floats,
    multipliers: Floats,
    paid: Sequence[Floats],
    charge: Floats,
    base: float,
    choice: Choice,
    fixed: Ints,
) -> Program | None:
    """For the FREE sites, which `ranking` and `charge` hold. `paid` has more levels. None if it would be too large."""
    rows = np.arange(len(fallback))
    least = np.minimum(ranking.at(rows, 0), fallback)
    rank = ranking.count_below(rows, multipliers)
    around = np.array([ranking.at(rows, np.maximum(rank + step, 0)) for step in _RANKS])
    highest = least + _HIGHEST * np.maximum(np.minimum(multipliers, fallback) - least, 0).mean()
    levels = np.minimum([*np.where(np.isinf(around), multipliers, around), *paid], np.minimum(fallback, highest))
    span = np.maximum(levels.max(axis=0) - least, 0)
    row, level = np.nonzero(levels > least)[1], levels[levels > least]
    distinct = label_rows(row, level)[1]
    row, level = row[distinct], level[distinct]
    if not 0 < ranking.count_below(row, level).sum() <= _MOST_NONZEROS:
        return None
    # A row's variable is the share of its span that it pays above its least cost.
    cut, site, cost = map(np.concatenate, zip(*ranking.pairs_below(row, level)))
    saved = csr(((level[cut] - cost) / span[row[cut]], (cut, site)), shape=(len(row), len(charge)))
    own = csr((np.ones(len(row)), (np.arange(len(row)), row)), shape=(len(row), len(rows)))
    cuts = (sparse.hstack([saved, own]), (level - least[row]) / span[row], np.inf)
    return site_program(choice, fixed, np.append(charge, span), [cuts], base + float(least.sum()))
