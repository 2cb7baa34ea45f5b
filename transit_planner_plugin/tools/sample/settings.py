"""The setting of the sample region."""

from __future__ import annotations

import sys

from ...core.frozen import dataclass
from ...declare.parameters import integer


@dataclass(frozen=True)
class Settings:
    seed: int = integer(
        "SEED", "Random seed", "Each seed gives another region, and always the same one.", 0, most=sys.float_info.max
    )
