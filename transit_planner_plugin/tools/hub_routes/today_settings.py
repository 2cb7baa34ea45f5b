"""The parameters that tie a plan to today's timetable and riders."""

from __future__ import annotations

from dataclasses import field
from typing import Any

from ...core.errors import PlannerError
from ...core.frozen import dataclass
from ...core.text import exact, listing, tr
from ...declare.binding import bind, declared, group, variant
from ...declare.form import Form
from ...declare.parameters import DECLARATION
from ...declare.values import Values
from ...planning.plans.settings import still_served
from ...planning.riders.settings import CountSettings, RiderSettings, recall_riders
from ...planning.scenario_settings import ScenarioSettings, check_scenario

# Their defaults here are the paper's, and those of a comparison are made to go with real counts.
_REVALUED = ("BUS_COST_PER_KM", "VEHICLE_COST", "VALUE_OF_TIME", "WALK_SPEED", "DRT_COST")
# A comparison uses the roads only to walk on.
_NOT_SHARED = ("TRAVEL_MODE", "POINT_TOLERANCE")
_LAYERS = ("NETWORK", "DEMAND", "BARRIERS", "COUNTS", "DESTINATIONS")


def _as_compared(name: str) -> Any:
    """A parameter of the comparison, which `rider_settings` reads."""
    one = next(one for _, one in declared(RiderSettings) if one.name == name)
    return field(default=None, metadata={DECLARATION: one})


@dataclass(frozen=True)
class TodaySettings:
    scenario: ScenarioSettings = group(
        ScenarioSettings,
        SCENARIO=variant(
            label="Today: scenario or GTFS zip file",
            help="Its railways and trams stay, its stations cost nothing as hubs, and its stops keep their names.",
        ),
        SCENARIO_SETTINGS=variant(
            label="With today's riders: use the costs of “Compare scenarios” where these are unchanged",
            help="The walking speed and the value of time too. Untick this to use them just as they stand here.",
        ),
    )
    counts: CountSettings = group(CountSettings)
    still_served: float = still_served()
    destination_field: str = _as_compared("DESTINATION_WEIGHT_FIELD")
    last_year: float | None = _as_compared("TOTAL_COST")
    days: float = _as_compared("SERVICE_DAYS")


def _is_counted(values: Values) -> bool:
    return values.given("SCENARIO") and (values.given("OBSERVED_RIDERS") or values.given("COUNTS"))


def check_today(form: Form) -> None:
    check_scenario(form)
    counts = [name for name in ("COUNTS", "OBSERVED_RIDERS") if form.is_set(name)]
    if counts and not form.is_set("SCENARIO"):
        raise PlannerError(tr("Riders were counted on today's timetable. Choose its scenario or GTFS zip file too."))
    counted = counts[0] if counts else "OBSERVED_RIDERS"
    form.needs(counted, "DESTINATIONS", "TOTAL_COST", "SERVICE_DAYS", "STILL_SERVED", "ALL_COVERAGE")
    form.needs("COUNTS", "COUNT_PERIOD")
    form.replaces(counted, "TRIP_RATE", "UNSERVED_COST")


def _compared(form: Form) -> Form:
    """The form of a comparison that is given what was changed in this one."""
    own = form.values
    parameters = [one for _, one in declared(RiderSettings)]
    values = {one.name: one.default for one in parameters}
    stands = () if own["SCENARIO_SETTINGS"] else _REVALUED
    shared = [name for name in values if name in own and name not in _NOT_SHARED]
    values.update({name: own[name] for name in shared if form.is_set(name) or name in stands})
    values.update({name: own[name] for name in _LAYERS})
    found = Form(parameters, Values(values))
    recall_riders(found)
    return found


def recall_comparison(form: Form) -> None:
    """The search takes the costs and speeds by which its plan will be valued."""
    if not _is_counted(form.values):
        return
    compared = _compared(form)
    names = (*_REVALUED, *(name for name in compared.recalled if name in form.values))
    taken = {name: compared.values[name] for name in sorted(names) if compared.values[name] != form.values[name]}
    form.values = Values({**form.values.plain, **taken})
    form.recalled.update(taken)
    form.warnings += compared.warnings
    form.notes += compared.notes
    if shown := [f"{form.label(name)} = {exact(taken[name])}" for name in _REVALUED if name in taken]:
        form.notes.append(tr("These settings are those of “Compare scenarios”: {settings}.", settings=listing(shown)))


def rider_settings(form: Form) -> RiderSettings | None:
    return bind(RiderSettings, _compared(form).values) if _is_counted(form.values) else None
