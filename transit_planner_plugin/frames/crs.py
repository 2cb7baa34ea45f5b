"""The projection of `core/projection.py`, with pyproj."""

from __future__ import annotations

import warnings
from typing import Any

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError
from pyproj.transformer import TransformerGroup

from ..core.arrays import Floats
from ..core.projection import Projection


class PyprojProjection(Projection[CRS]):
    def system(self, definition: str) -> CRS:
        return CRS(definition)

    def name(self, crs: CRS) -> str:
        return ":".join(crs.to_authority() or [crs.name])

    def transform(self, xy: Floats, source: CRS, target: CRS) -> Floats:
        try:
            return np.column_stack(Transformer.from_crs(source, target, always_xy=True).transform(*xy.T))
        except ProjError:  # a CRS that is not on the Earth
            return np.full(xy.shape, np.inf)

    def grids(self, source: CRS, target: CRS) -> list[str]:
        return list(dict.fromkeys(grid.short_name for way in _ways(source, target) for grid in _grids(way)))

    def transform_without_grids(self, xy: Floats, source: CRS, target: CRS) -> Floats:
        way = next((way for way in _ways(source, target) if not _grids(way)), None)
        return np.full(xy.shape, np.inf) if way is None else np.column_stack(way.transform(*xy.T))


def _ways(source: CRS, target: CRS) -> list[Transformer]:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of grids that are not installed
        return list(TransformerGroup(source, target, always_xy=True).transformers)


def _grids(way: Transformer) -> list[Any]:
    return [grid for step in way.operations or () for grid in step.grids]
