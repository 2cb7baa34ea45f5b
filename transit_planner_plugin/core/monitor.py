"""Progress, cancelling and time limits."""

from __future__ import annotations

import time
from collections.abc import Callable, Iterator
from dataclasses import replace

from .errors import CancelledError
from .frozen import dataclass


@dataclass(frozen=True)
class Monitor:
    """A stretch of the progress bar. Long loops call `check` or `progress` several times a second."""

    is_cancelled: Callable[[], bool] = lambda: False
    on_progress: Callable[[float], None] = lambda share: None
    on_status: Callable[[str], None] = lambda text: None
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        """Raise CancelledError if the user has asked to stop."""
        if self.is_cancelled():
            raise CancelledError

    def progress(self, share: float) -> None:
        """Report that `share` (0 to 1) of this stretch is done, and check."""
        self.on_progress(self.start + min(share, 1.0) * (self.end - self.start))
        self.check()

    def stage(self, start: float, end: float, status: str = "") -> Monitor:
        """Begin the part of this stretch from `start` to `end`."""
        self.progress(start)
        if status:
            self.on_status(status)
        width = self.end - self.start
        return replace(self, start=self.start + start * width, end=self.start + end * width)

    def silent(self) -> Monitor:
        """A monitor that can cancel but leaves the bar alone."""
        return Monitor(self.is_cancelled)

    def chunks(self, total: int, size: int) -> Iterator[slice]:
        """Slices of range(total), with progress reported between them."""
        for first in range(0, total, size):
            self.progress(first / total)
            yield slice(first, min(first + size, total))


class Clock:
    """A time limit that started when the clock was made."""

    def __init__(self, limit_s: float) -> None:
        self.limit_s = limit_s
        self._started = time.monotonic()

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._started

    @property
    def remaining_s(self) -> float:
        return max(0.0, self.limit_s - self.elapsed_s)

    @property
    def expired(self) -> bool:
        return self.remaining_s <= 0

    @property
    def share_used(self) -> float:
        return min(1.0, self.elapsed_s / self.limit_s) if self.limit_s > 0 else 1.0
