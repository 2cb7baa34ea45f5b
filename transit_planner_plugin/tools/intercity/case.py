"""The input tables as the model's problem, with the names that the results need."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.errors import PlannerError
from ...core.monitor import Monitor
from ...core.record import Record
from ...core.table import Table, fold
from ...core.text import exact, listing, number, split_list, tr
from ...formats.ids import id_text
from ...models.intercity.problem import Problem, Rule
from ...models.sites import Choice, Status
from ...network.places import Places
from ...planning.site_settings import SiteSettings
from ...planning.sites import read_sites
from .demand import cost_field, read_demand
from .modes import RAIL_WORDS, read_modes, shipped_modes
from .proposals import propose_services
from .services import Services, read_services
from .settings import Inputs, Recovery, Settings, TripsUnit, check_layers
from .survey import Fitted, Survey, fit_demand, read_survey
from .today import today_and_new
from .transfers import read_transfers

MOST_CITIES, MOST_MODES = 300, 30
_CITY_NAMES = ("都市名", "市町村名", "都道府県名")


@dataclass(frozen=True)
class Case:
    """`problem` is at a demand scale of 1. If it was `fitted` to a survey, its pairs are groups of travellers."""

    inputs: Inputs
    settings: Settings
    cities: Places
    names: list[str]
    services: Services
    transfer_minutes: Floats
    problem: Problem
    fitted: Fitted | None

    @property
    def trip_row(self) -> Ints:
        """The row of the trips' output for each of the problem's pairs."""
        return self.fitted.pair if self.fitted else np.arange(self.problem.pairs)

    def mode_of(self, service: int) -> str:
        return self.services.modes[self.services.mode[service]]

    def pair_name(self, ends: Ints) -> str:
        return " – ".join(self.names[city] for city in ends)

    def between(self, service: int) -> str:
        return self.pair_name(self.services.ends[service])

    def label(self, service: int) -> str:
        return f"{self.between(service)} ({self.mode_of(service)})"

    def lasting(self, record: Record) -> Bools:
        """The services that a staged plan never removes."""
        modes = self.services.modes
        named = [fold(name) for name in split_list(self.settings.lasting_modes)]
        if unknown := [name for name in named if name not in map(fold, modes)]:
            raise PlannerError(
                tr(
                    "No service has the mode “{mode}”. Name the modes that are never removed among: {modes}.",
                    mode=unknown[0],
                    modes=listing(modes, 10),
                )
            )
        kept = [fold(mode) in named if named else any(word in fold(mode) for word in RAIL_WORDS) for mode in modes]
        if any(kept):
            names = listing((mode for mode, stays in zip(modes, kept) if stays), 10)
            record.assume(tr("The staged plan never removes a service by {modes}.", modes=names))
        else:
            record.warn(tr("No mode looks like rail, so stages may remove anything. Name the modes that must stay."))
        return np.array(kept)[self.services.mode]


def read_case(inputs: Inputs, settings: Settings, record: Record, monitor: Monitor) -> Case:
    cities, names = _read_cities(inputs.cities, settings, record)
    field = cost_field(inputs.od, settings)
    services, survey = _read_supply(inputs, settings, cities, record, by_mode=field is None)
    if len(services.modes) > MOST_MODES:
        raise PlannerError(
            tr(
                "The services have {count} different modes, and at most {most} can be planned: {modes}. "
                "Choose a mode field with names such as air, rail and bus.",
                count=number(len(services.modes)),
                most=MOST_MODES,
                modes=listing(services.modes),
            )
        )
    # In a fixed order, so that the order of the rows does not break ties.
    low, high = np.sort(services.ends, axis=1).T
    services = services.take(np.lexsort((services.fixed_cost, services.minutes, high, low, services.mode)))
    monitor.progress(0.4)
    minutes = read_transfers(inputs.transfers, services.modes, cities, record)

    per_minute, status = settings.value_of_time / 60, services.status
    problem = Problem(
        services.ends,
        services.mode,
        services.minutes * per_minute,
        services.variable_cost,
        np.where(status == Status.EXISTING, 0, 2 * services.fixed_cost),
        services.capacity,
        Choice(services.fixed_cost, status).fixed(),
        minutes * per_minute,
        np.zeros(0, dtype=int),
        np.zeros(0, dtype=int),
        np.zeros(0),
        np.zeros(0),
        Rule(settings.recovery),
        settings.budget if settings.recovery == Recovery.BUDGET and settings.budget is not None else np.inf,
    )
    fitted = None
    if survey:
        kind = survey.kinds(services.modes)
        problem = replace(problem, transfer=np.where(kind[:, None] == kind, problem.transfer, np.inf))
        problem, fitted = fit_demand(problem, status == Status.EXISTING, kind, survey, settings, record, monitor)
    elif field:
        problem = replace(problem, **vars(read_demand(inputs.od, field, settings, cities, record)))
    monitor.progress(1)
    if (status == Status.EXCLUDED).all():
        raise (inputs.services or inputs.cities).error(tr("Every service is excluded. Check the status field."))
    if (required := float(problem.fixed[status == Status.REQUIRED].sum())) > problem.most_cost:
        raise PlannerError(
            tr(
                "The required services cost {cost} a day in both directions, more than the budget of {budget}. "
                "Raise the budget to at least {cost}.",
                cost=exact(required),
                budget=exact(problem.budget),
            )
        )
    _describe(services, settings, record)
    return Case(inputs, settings, cities, names, services, minutes, problem, fitted)


def _read_supply(
    inputs: Inputs, settings: Settings, cities: Places, record: Record, *, by_mode: bool
) -> tuple[Services, Survey | None]:
    """Trips `by_mode` show today's services too."""
    given = None if inputs.services is None else read_services(inputs.services, settings.services, cities, record)
    if by_mode:
        modes = read_modes(shipped_modes() if inputs.modes is None else inputs.modes, record)
        survey = read_survey(inputs.od, modes.names + (given.modes if given else []), settings, cities, record)
        if inputs.modes is None:
            record.warn(
                tr(
                    "Speeds, fares and fixed costs are built-in assumptions for Japan, in yen. Check them in the "
                    "report."
                )
            )
        return today_and_new(modes, inputs.lines, given, survey, cities, settings, record), survey
    check_layers(services=given is not None, modes=inputs.modes is not None)
    if inputs.lines is not None:
        record.warn(tr("Today's lines are not used, since the trips have a cost field. They are for trips by mode."))
    if inputs.modes is not None:
        proposed = propose_services(read_modes(inputs.modes, record), cities, given, record)
        given = proposed if given is None else given.joined(proposed)
    assert given is not None  # nosec B101
    return given, None


def _read_cities(table: Table, settings: Settings, record: Record) -> tuple[Places, list[str]]:
    name_field = settings.city_name_field or table.find(_CITY_NAMES) or ""
    sites = read_sites(table, SiteSettings(id_field=settings.city_id_field, name_field=name_field), record)
    cities = sites.places
    if not 1 < len(cities) <= MOST_CITIES:
        raise table.error(
            tr(
                "The number of cities is {count}, and must be from 2 to {most}. Check the layer's filter and "
                "selection, or merge small zones.",
                count=number(len(cities)),
                most=MOST_CITIES,
            )
        )
    for city in np.flatnonzero(np.isnan(cities.xy[cities.row, 0])):
        problem = tr("City “{id}” has no geometry. Place it on the map, or remove it.", id=id_text(cities.ids[city]))
        raise table.error(problem, cities.row[city])
    record.assume(
        tr("Cities are known by the ids in field “{field}” of “{layer}”.", field=cities.id_field, layer=table.name)
        if cities.id_field
        else tr("Cities are known by the feature ids of “{layer}”.", layer=table.name)
    )
    return cities, sites.names


def _describe(services: Services, settings: Settings, record: Record) -> None:
    counts = {status.name.lower(): number(int((services.status == status).sum())) for status in Status}
    record.assume(
        tr(
            "Services: {candidate} candidate, {required} required, {existing} existing and {excluded} excluded. "
            "Required services must be paid for; the fixed costs of existing ones are taken as already paid.",
            **counts,
        )
    )
    record.assume(
        tr(
            "An hour is worth {value}. Demand is {scale} times that of the table.",
            value=exact(settings.value_of_time),
            scale=exact(settings.demand_scale),
        )
    )
    if settings.trips_unit != TripsUnit.DAY:
        record.assume(
            tr(
                "The table's trips are multiplied by {factor} to give those of a day.",
                factor=number(settings.trips_unit.per_day),
            )
        )
    if settings.recovery == Recovery.BUDGET:
        rule = tr(
            "Fares cover the cost per passenger, and a public budget of {budget} a day covers the fixed costs.",
            budget=exact(settings.budget or 0),
        )
    elif settings.recovery == Recovery.EACH_SERVICE:
        rule = tr("Each service pays for itself: its fare is its average cost, and travellers react to that fare.")
    else:
        rule = tr(
            "Fares pay for the network as a whole, and are set for each pair of cities. A through fare is shared "
            "among its services in proportion to their costs per passenger, so one service may support another."
        )
    record.assume(rule)
    if settings.budget is not None and settings.recovery != Recovery.BUDGET:
        record.warn(tr("The budget is not used, since fares pay the fixed costs. To use it, choose “A public budget”."))
