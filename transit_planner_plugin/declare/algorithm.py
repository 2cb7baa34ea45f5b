"""What an algorithm declares, and what it is given to run."""

from __future__ import annotations

import importlib
from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import tr, translated
from .binding import bind, declared
from .form import Form
from .outputs import REPORT_FILE, Figure, File, Output
from .parameters import TABLE, Parameter
from .topics import topic_of
from .values import Values

if TYPE_CHECKING:
    from ..core.monitor import Monitor
    from ..core.record import Record
    from ..core.table import Table
    from .reader import InputReader
    from .results import ToolResult

REPORT = REPORT_FILE.name
Inputs = TypeVar("Inputs")


@dataclass(frozen=True)
class Job:
    """One run. `wanted` are the names of the outputs that were not skipped."""

    reader: InputReader
    record: Record
    monitor: Monitor
    wanted: frozenset[str]
    parameters: Sequence[Parameter]
    values: Values

    def inputs(self, kind: type[Inputs], only: Collection[str] = ()) -> Inputs:
        """Read the layers that `kind` declares."""
        layers = sorted(
            (one for _, one in declared(kind) if one.name in only or not only), key=lambda one: not one.first
        )
        tables = {one.name: self._read(one) for one in layers}
        return bind(kind, self.values, lambda one: tables.get(one.name))

    def _read(self, layer: Parameter) -> Table | None:
        if layer.layer_kind is not TABLE or (layer.may_be_drawn and not self.reader.is_table_file(layer.name)):
            table = self.reader.layer(layer.name)
        else:
            fields = [
                name for one in self.parameters if one.parent == layer.name for name in self.values.names(one.name)
            ]
            table = self.reader.table(layer.name, [*fields, *layer.expected])
        if table is None and not layer.optional:
            raise PlannerError(tr("Choose a layer for {name}.", name=layer.name))
        return table


class Algorithm:
    """A subclass sets the class attributes. Its parameters are those that `SETTINGS` and `INPUTS` declare.

    `FRONT` names those of the dialog's front page, in order; the rest are advanced. `WHEN` is the help's first line,
    and names a neighbouring tool by its id in braces. Modules that need NumPy are imported inside the methods: the
    provider must load fast, and without them. Its texts are translated when shown. A dialog starts with the project's
    obvious layers, except for those in `NOT_PROPOSED`.
    """

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[tuple[str, str]]
    WHEN: ClassVar[str]
    HELP: ClassVar[tuple[str, ...]]
    TAGS: ClassVar[str]
    SETTINGS: ClassVar[type]
    INPUTS: ClassVar[type | None] = None
    FRONT: ClassVar[str] = ""
    NOT_PROPOSED: ClassVar[tuple[str, ...]] = ()
    OUTPUTS: ClassVar[tuple[Output, ...]] = ()
    FILES: ClassVar[tuple[File, ...]] = ()
    FIGURES: ClassVar[tuple[Figure, ...]] = ()
    HAS_REPORT: ClassVar[bool] = True
    NEEDS_QGIS: ClassVar[bool] = False

    def parameters(self) -> list[Parameter]:
        """In the dialog's order and the user's language. Advanced ones stand by topic, a layer before its fields."""
        found: dict[str, Parameter] = {}
        for kind in filter(None, (self.INPUTS, self.SETTINGS)):
            for _, one in declared(kind):
                if one.label:
                    found.setdefault(one.name, one)
        front, parents = self.FRONT.split(), {one.parent for one in found.values()}
        rest = [name for one in found.values() if one.name not in parents for name in (one.parent, one.name) if name]
        advanced = [found[name] for name in dict.fromkeys([*rest, *found]) if name not in front]
        shown = [_shown(found[name], advanced=False) for name in front]
        return [*shown, *(_shown(one, advanced=True) for one in sorted(advanced, key=topic_of))]

    def check(self, form: Form) -> None:
        """Tell the form which settings depend on which, so that it can warn or refuse."""

    def recall(self, form: Form) -> None:
        """Put the values that a scenario remembers into the form."""

    def prepare(self, values: Values) -> tuple[Any, Form]:
        """The settings, and the form with the run's final values. Raises PlannerError as `settings` does."""
        form = Form(self.parameters(), values)
        form.files_exist()
        self.check(form)
        self.recall(form)
        return self.settings(form.values), form

    def counts_features(self, values: Values) -> bool:
        """Whether the tool would count people, but was given no population field."""
        return "DEMAND_ID_FIELD" in values and not values.given("WEIGHT_FIELD")

    def settings(self, values: Values) -> Any:
        """The tool's settings. Raises PlannerError for a mistake that shows before the run."""
        return bind(self.SETTINGS, values)

    def run_tool(self, settings: Any, job: Job) -> ToolResult:
        """By default, `run` of the tool's own module of that name."""
        run = importlib.import_module("..run", type(self).__module__).run
        result: ToolResult = run(job.inputs(self.INPUTS or object), settings, job.record, job.monitor, job.wanted)
        return result


def paragraphs(text: str) -> tuple[str, ...]:
    return tuple(" ".join(part.split()) for part in text.split("\n\n"))


def _shown(one: Parameter, *, advanced: bool) -> Parameter:
    """`replace` would take three times as long, and QGIS's start waits for a thousand of these."""
    texts = {
        "label": translated(one.label),
        "help": translated(one.help),
        "options": tuple(map(translated, one.options)),
    }
    return Parameter(**{**vars(one), **texts, "advanced": advanced})
