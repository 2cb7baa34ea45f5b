"""Japan's standard grid squares (JIS X 0410), from 1 km (8 digits) to 125 m (11 digits)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from .ids import loose_key

_CODE = re.compile(r"[2-6]\d[2-5]\d[0-7]{2}\d\d[1-4]{0,3}", re.ASCII)
# Positions are counted in 125 m squares, so that neighbours share their corners exactly.
_PER_DEGREE = np.array([640, 960])


def mesh_code(value: Any) -> str:
    """The code's digits, also from 5339-45-47 or 53394547.0; empty if it is not a code."""
    digits = re.sub(r"[-‐−]|[.,'’](?=\d{3})", "", loose_key(value))
    return digits if _CODE.fullmatch(digits) else ""


def mesh_bounds(codes: Sequence[str]) -> Floats:
    """Shape (codes, 4): west, south, east and north in degrees."""
    digit = np.array([list(code.ljust(11, "0").encode()) for code in codes], dtype=np.int64).reshape(-1, 11) - ord("0")
    north = (10 * digit[:, 0] + digit[:, 1]) * 640 + digit[:, 4] * 80 + digit[:, 6] * 8
    east = (100 + 10 * digit[:, 2] + digit[:, 3]) * 640 + digit[:, 5] * 80 + digit[:, 7] * 8
    quarter = np.maximum(digit[:, 8:] - 1, 0)
    corner = np.column_stack([east + (quarter % 2) @ (4, 2, 1), north + (quarter // 2) @ (4, 2, 1)])
    size = 8 >> (digit[:, 8:] > 0).sum(axis=1)
    return np.hstack([corner / _PER_DEGREE, (corner + size[:, None]) / _PER_DEGREE])


def half_mesh_codes(lon_lat: Floats) -> list[str]:
    """The codes of the 500 m squares in which points of shape (n, 2) lie."""
    return [
        f"{y // 640}{x // 640 - 100}{y // 80 % 8}{x // 80 % 8}{y // 8 % 10}{x // 8 % 10}"
        f"{1 + 2 * (y // 4 % 2) + x // 4 % 2}"
        for x, y in (lon_lat * _PER_DEGREE).astype(int).tolist()
    ]
