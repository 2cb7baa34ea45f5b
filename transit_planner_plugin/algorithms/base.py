"""What an algorithm declares, and what it is given to run."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar

from ..tools.declarations import Figure, File, Output
from .parameters import Parameter
from .values import Values

if TYPE_CHECKING:
    from ..monitor import Monitor
    from ..record import Record
    from ..tools.result import ToolResult
    from .reader import InputReader

REPORT = "REPORT"


@dataclass(frozen=True)
class Job:
    """One run. `wanted` are the names of the outputs that were not skipped."""

    reader: InputReader
    record: Record
    monitor: Monitor
    wanted: frozenset[str]


class Algorithm:
    """A subclass sets the class attributes, and defines `inputs`, `settings` and `run_tool`.

    Modules that need NumPy are imported inside the methods: the provider must load fast, and without them.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[tuple[str, str]]
    HELP: ClassVar[tuple[str, ...]]
    TAGS: ClassVar[str]
    OUTPUTS: ClassVar[tuple[Output, ...]] = ()
    FILES: ClassVar[tuple[File, ...]] = ()
    FIGURES: ClassVar[tuple[Figure, ...]] = ()
    HAS_REPORT: ClassVar[bool] = True

    def inputs(self) -> list[Parameter]:
        raise NotImplementedError

    def settings(self, values: Values) -> Any:
        """The tool's settings. Raises PlannerError for a mistake that shows before the run."""
        raise NotImplementedError

    def run_tool(self, settings: Any, job: Job) -> ToolResult:
        raise NotImplementedError
