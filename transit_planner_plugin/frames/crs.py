"""The projection of `projection.py`, with pyproj."""

from __future__ import annotations

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError

from ..arrays import Floats
from ..projection import Projection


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
