"""The steps of an annealing search."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.monitor import Clock, Monitor


class Cooling:
    """It counts steps, so a seed repeats. Only if those cannot be done in time does the clock cool it, `is_hurried`."""

    def __init__(self, clock: Clock, monitor: Monitor) -> None:
        self.clock = clock
        self.monitor = monitor
        self.is_hurried = False

    def temperatures(self, steps: int, first: float, last: float) -> Iterator[float]:
        return (first * (last / first) ** share for share in self.shares(steps))

    def shares(self, steps: int) -> Iterator[float]:
        """For each step, how much of the search is done."""
        for step in range(steps):
            late = 2 * self.clock.share_used - 1
            self.is_hurried |= late > step / steps
            if late >= 1:
                return
            share = max(step / steps, late)
            self.monitor.progress(share)
            yield share
