"""Pieces of work between terminals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.arrays import Floats, Ints


@dataclass(frozen=True)
class Work:
    """An entry per piece, in the order of their starts. `empty_s` has the time from each terminal to each, or inf."""

    start_s: Floats
    end_s: Floats
    first: Ints
    last: Ints
    empty_s: Floats

    def __len__(self) -> int:
        return len(self.start_s)

    def take(self, pieces: Ints) -> Work:
        return Work(self.start_s[pieces], self.end_s[pieces], self.first[pieces], self.last[pieces], self.empty_s)

    def under_way(self) -> Ints:
        """How many pieces are under way as each starts, itself included."""
        started = np.searchsorted(self.start_s, self.start_s, side="right")
        ended = np.searchsorted(np.sort(self.end_s), self.start_s, side="right")
        return started - ended
