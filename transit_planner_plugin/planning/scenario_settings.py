"""The parameters of tools that read or write a scenario, and the settings that it remembers."""

from __future__ import annotations

import datetime
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

from ..core.errors import PlannerError
from ..core.frozen import dataclass
from ..core.text import exact, listing, tr
from ..declare.form import Form
from ..declare.parameters import Parameter, Takes, day, flag, scenario, words
from ..declare.values import Values
from ..transit.scenario.header import Header, is_feed, read_header

_FILES = ("SCENARIO", "BASELINE", "ALTERNATIVES")
_KINDS: dict[Takes, Any] = {
    Takes.NUMBER: (int, float),
    Takes.INTEGER: int,
    Takes.CHOICE: int,
    Takes.FLAG: bool,
    Takes.WORDS: str,
    Takes.FIELD: str,
    Takes.FIELDS: (list, tuple),
}


@dataclass(frozen=True)
class ScenarioSettings:
    path: Path | None = scenario(
        "SCENARIO",
        "Scenario, in place of separate layers",
        "Any layer of a scenario, its GeoPackage, or a GTFS zip file. Save your edits first.",
    )
    date: datetime.date | None = day(
        "DATE", "Scenario: date, if it is a GTFS zip file", "By default a weekday on which the most routes run."
    )
    recalls: bool = flag(
        "SCENARIO_SETTINGS",
        "Scenario: use its settings where these are unchanged",
        "Untick this to go back to a default that the scenario was not made with.",
        default=True,
    )


def scenario_name() -> Any:
    return words(
        "SCENARIO_NAME",
        "Name of the scenario",
        "As reports are to call it, such as “Plan A”. If empty, the name of its file.",
    )


def baseline_scenario() -> Any:
    return scenario("BASELINE", "Baseline: scenario", "The scenario or GTFS zip file to compare with, such as today's.")


def check_scenario(form: Form, *replaced: str) -> None:
    """`replaced` are the layers that a scenario stands for."""
    form.replaces("SCENARIO", *replaced)
    paths = [path for name in _FILES if name in form.values for path in form.values.paths(name)]
    for path in paths:
        if not is_feed(path):
            read_header(path)
    if form.is_set("DATE") and not any(map(is_feed, paths)):
        form.warn(tr("“{setting}” has no effect without a GTFS zip file.", setting=form.label("DATE")))


def require_scenario(form: Form) -> None:
    if not form.is_set("SCENARIO"):
        raise PlannerError(
            tr("Choose a scenario or a GTFS zip file. “Import GTFS timetables” makes one of several feeds.")
        )
    check_scenario(form)


def to_remember(parameters: Sequence[Parameter], values: Values) -> dict[str, Any]:
    return {one.name: values[one.name] for one in parameters if one.takes in _KINDS}


def remembered(header: Header, one: Parameter) -> Any:
    """The parameter's default, unless the scenario has a value of its kind."""
    value = header.settings.get(one.name)
    most = len(one.options) - 1 if one.takes is Takes.CHOICE else one.most
    if not isinstance(value, _KINDS.get(one.takes, ())) or (
        isinstance(value, (int, float)) and not one.least <= value <= most
    ):
        return one.default
    return tuple(map(str, value)) if one.takes is Takes.FIELDS else value


def recall(form: Form, names: Collection[str]) -> None:
    """Of these parameters, those that are at their defaults take the scenario's values. Differences are stated."""
    paths = form.values.paths("SCENARIO")
    if not paths or is_feed(paths[0]):
        return
    header, values, taken, different = read_header(paths[0]), dict(form.values.plain), [], []
    for one in (
        form.parameter(name) for name in dict.fromkeys(names) if name in form.values and name in header.settings
    ):
        own, before = values[one.name], remembered(header, one)
        if one.setting(own) == one.setting(before) or (one.parent and not form.values.given(one.parent)):
            continue
        if form.values["SCENARIO_SETTINGS"] and one.setting(own) in (
            one.setting(one.default),
            one.setting(one.default if one.proposed is None else one.proposed),
        ):
            values[one.name] = before
            form.recalled.add(one.name)
            taken.append(f"{one.label} = {_shown(one, before)}")
        else:
            different.append(f"{one.label} = {_shown(one, own)} ({_shown(one, before)})")
    form.values = Values(values)
    if taken:
        text = tr(
            "These settings come from scenario “{name}”: {settings}.", name=header.name, settings=listing(taken, 99)
        )
        form.notes.append(text)
    if different:
        form.warn(
            tr(
                "These settings differ from those in brackets, with which scenario “{name}” was made: {settings}.",
                name=header.name,
                settings=listing(different, 99),
            )
        )


def _shown(one: Parameter, value: Any) -> str:
    if one.takes is Takes.FLAG:
        return tr("ticked") if value else tr("not ticked")
    if value in (None, "", ()):
        return tr("empty")
    return exact(value) if isinstance(value, (int, float)) else listing(value) if isinstance(value, tuple) else value
