"""A route, its riders and the settings as the model's problem."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import Bools, Floats, Ints
from ....core.errors import PlannerError
from ....core.monitor import Monitor
from ....core.plane import DETOUR, distance_m
from ....core.record import Record
from ....core.table import Table
from ....core.text import exact, listing, number, tr
from ....models.corridor.route.evaluation import best_rides, evaluate
from ....models.corridor.route.problem import Problem, Trips
from ....models.corridor.route.rules import linear_rules
from ....planning.site_settings import SiteSettings
from ....planning.sites import read_sites
from ..case import read_costs
from ..projection import covered, within_reach
from ..settings import Inputs, Settings
from . import estimation, riders, timing
from .riders import Areas, Counts, Journeys
from .tracks import MOST_STOPS, Chosen, Site, Track, of_line, of_route, with_fixed_site, with_new_sites

# Without a count: riders a day for each resident within reach, and the most for each trip of the timetable.
_RIDERS_A_RESIDENT, _RIDERS_A_TRIP = 0.02, 10


@dataclass(frozen=True)
class Case:
    """`walkers` are those whose way to a stop is reported: residents if `are_residents`, and else riders.

    `halts` says how long a stop takes. If the bus passes empty stops, `halt_min` is the time of one halt.
    """

    sites: list[Site]
    tracks: list[Track]
    problem: Problem
    total: float
    walkers: Areas
    are_residents: bool
    counts: Counts | None
    halts: str
    halt_min: float | None

    @property
    def today(self) -> Bools:
        return np.array([site.is_today for site in self.sites])

    @property
    def xy(self) -> Floats:
        return np.array([site.xy for site in self.sites])

    @property
    def source(self) -> Table:
        return self.tracks[0].line.table

    def longer_min(self, track: Track, layout: Bools) -> Floats:
        """What each call takes more than today. The stops that remain get busier, so their halts are counted anew."""
        today = self.today
        if (layout == today)[track.site].all():
            return np.zeros(len(track.site))
        after, before = (
            self.problem.loss_min * own
            if self.halt_min is None
            else self.halt_min * timing.share_halting(self.tracks, evaluate(self.problem, own))
            for own in (layout, today)
        )
        return np.pad((after - before)[track.site[1:-1]], 1)

    def running_min(self, track: Track, layout: Bools) -> float:
        stopping_min = 0 if track.pattern else timing.stopping_min(track, self.problem.loss_min, self.today)
        return float(track.time_min[-1] + stopping_min + self.longer_min(track, layout).sum())


def read_case(inputs: Inputs, chosen: Chosen | None, settings: Settings, record: Record, monitor: Monitor) -> Case:
    sites, tracks, fixed = _sites(inputs, chosen, settings, record, monitor)
    today = np.array([site.is_today for site in sites])
    xy = np.array([site.xy for site in sites])
    cost, allowed = _costs(inputs, tracks, today, settings, record, monitor)
    if chosen is not None:
        others = {stop for route in chosen.others for pattern in route.patterns for stop in pattern.stops}
        shared = np.array([not others.isdisjoint(site.poles) for site in sites])
        cost[shared] = 0
        if (shared & ~fixed).any():
            record.assume(tr("A stop that other routes use stays for them, so leaving it out saves no cost."))
    calls = [(track.site, track.at_m) for track in tracks]
    rules = linear_rules(calls, fixed, settings.count, settings.min_spacing_m, settings.max_spacing_m or np.inf)
    money = settings.money_per_min
    pace = settings.route.access_weight * 0.06 * DETOUR / settings.access_speed_kmh

    def problem_of(journeys: Journeys, loss_min: Floats) -> Problem:
        monitor.check()
        to_min, from_min = (
            pace * np.array([distance_m(ends, site) for site in xy]) for ends in (journeys.origin, journeys.destination)
        )
        return Problem(
            timing.lines(tracks, loss_min, today, settings.transfer_penalty_min),
            Trips(journeys.volume, pace * distance_m(journeys.origin, journeys.destination), to_min, from_min),
            loss_min,
            np.where(fixed, 0, cost / money),
            allowed | fixed,
            fixed,
            *rules,
            settings.line_cost / money,
            settings.route.access_weight,
        )

    journeys_with, walkers, counts = _demand(inputs, sites, tracks, fixed, problem_of, settings, record, monitor)
    full_min = np.full(len(sites), settings.stop_loss_s / 60)
    loss_min = full_min * timing.room(full_min, tracks, today)
    halt_min = None
    if chosen is not None and chosen.mode == "bus" and not settings.route.always_stops:
        halting = timing.share_halting(tracks, evaluate(problem_of(journeys_with(loss_min), loss_min), today))
        halt_min = settings.stop_loss_s / 60 * timing.room(full_min * halting, tracks, today)
        loss_min = halt_min * timing.share_saved(tracks, halting, today)
        halts = tr(
            "A halt takes {full} s, but the bus passes a stop where nobody gets on or off. So removing a stop "
            "saves {mean} s a trip on average.",
            full=number(60 * halt_min),
            mean=number(60 * float(loss_min[today & ~fixed if (today & ~fixed).any() else today].mean()), 1),
        )
    else:
        halts = tr("Every trip loses {seconds} s at each stop.", seconds=number(60 * loss_min[0]))
    record.assume(halts)
    journeys = journeys_with(loss_min)
    problem = problem_of(journeys, loss_min)
    return Case(sites, tracks, problem, journeys.total, walkers, inputs.residents is not None, counts, halts, halt_min)


def _sites(
    inputs: Inputs, chosen: Chosen | None, settings: Settings, record: Record, monitor: Monitor
) -> tuple[list[Site], list[Track], Bools]:
    """The sites, the tracks, and which sites are fixed."""
    if chosen is not None:
        sites, tracks = of_route(chosen, settings, record)
    elif inputs.line is not None:
        sites, tracks = of_line(inputs.line, inputs, settings, record, monitor)
    else:
        raise PlannerError(tr("Choose a scenario and name its route, or choose the route as a line."))
    if len(sites) > MOST_STOPS:
        raise PlannerError(
            tr(
                "The route has {count} stops, and at most {most} can be planned. Plan it in parts.",
                count=number(len(sites)),
                most=number(MOST_STOPS),
            )
        )
    fixed = [track.site[end] for track in tracks for end in (0, -1)]
    if inputs.fixed is not None:
        name_field = inputs.fixed.find([settings.name_field]) or ""
        given = read_sites(inputs.fixed, SiteSettings(name_field=name_field), record)
        xy, reach_m = given.places.xy[given.places.row], settings.station_tolerance_m
        off_m = riders.off_route_m(xy, tracks, monitor)
        near = np.flatnonzero(within_reach(inputs.fixed, given.places.row, given.names, off_m, reach_m, record))
        for n in near:
            apart_m = [math.dist(site.xy, xy[n]) for site in sites]
            if min(apart_m) <= off_m[n] + settings.same_station_m:
                fixed.append(np.argmin(apart_m))
            else:
                fixed.append(len(sites))
                tracks = with_fixed_site(sites, tracks, xy[n], given.names[n], reach_m)
        record.assume(tr("These stations are fixed: {names}.", names=listing((given.names[n] for n in near), 20)))
    # Riders who are known only by today's stops say nothing about places between them.
    by_stop = inputs.zones is None if inputs.od is not None else inputs.residents is None
    if settings.only_existing or by_stop:
        record.assume(tr("Stations are chosen only among today's."))
    else:
        sites, tracks = with_new_sites(sites, tracks, settings.step_m, record)
    return sites, tracks, np.isin(np.arange(len(sites)), fixed)


def _costs(
    inputs: Inputs, tracks: Sequence[Track], today: Bools, settings: Settings, record: Record, monitor: Monitor
) -> tuple[Floats, Bools]:
    def cover(table: Table) -> tuple[Ints, Ints]:
        routes = [(track.line, track.at_m) for track in tracks]
        call, row = covered(routes, table, settings.station_tolerance_m, record, monitor)
        return np.concatenate([track.site for track in tracks])[call], row

    return read_costs(inputs, settings, today, cover, record)


def _demand(
    inputs: Inputs,
    sites: Sequence[Site],
    tracks: Sequence[Track],
    fixed: Bools,
    problem_of: Callable[[Journeys, Floats], Problem],
    settings: Settings,
    record: Record,
    monitor: Monitor,
) -> tuple[Callable[[Floats], Journeys], Areas, Counts | None]:
    """The journeys for any losses at the stops, the walkers and the counts."""
    residents = None
    if inputs.residents is not None:
        residents = riders.read_residents(inputs.residents, tracks, settings, record, monitor)
    if inputs.od is not None:
        zones, id_field = inputs.zones, settings.trips.zone_id_field
        if zones is None:
            zones, id_field = riders.stops_as_zones(sites, inputs.od, tr("Today's stations")), "stop"
        journeys, areas = riders.read_od(inputs.od, zones, id_field, tracks, settings, record, monitor)
        return lambda loss_min: journeys, residents or areas, None

    xy = np.array([site.xy for site in sites])
    served = np.array([site.is_today for site in sites])
    if served.sum() < 2:
        served[:] = True
    counts = None
    if inputs.counts is not None:
        counts = riders.read_stop_counts(inputs.counts, sites, settings, record)
        people = np.where(np.isnan(counts.boardings), np.nanmean(counts.boardings), counts.boardings)
        total = float(people[served].sum())
        people = np.where(np.isnan(counts.alightings), people, (people + counts.alightings) / 2)
        own, side_m = served, float(np.median(np.diff(tracks[0].at_m[served[tracks[0].site]])))
        record.assume(tr("Trips are estimated so that today's stops have the counted riders, who live around them."))
    else:
        people, own, side_m = np.ones(len(sites)), fixed, 0.0
        total = _riders(residents.people.sum() if residents else 0, tracks, settings, record)
    names = [sites[n].name for n in np.flatnonzero(own)]
    at_stops = Areas(xy[own], np.full(len(names), side_m), people[own], names)
    # Half of them are drawn evenly, so that a quiet stop has some trips to scale.
    evened = replace(at_stops, people=at_stops.people + at_stops.people.mean())
    possible = estimation.drawn(residents, evened, xy[served], settings.access_speed_kmh, settings.solve.seed)

    def estimated(loss_min: Floats) -> Journeys:
        def assign(journeys: Journeys) -> tuple[Ints, Ints, Floats]:
            found = []
            for some in monitor.silent().chunks(len(journeys.volume), 4000):
                problem = problem_of(journeys.take(np.arange(some.start, some.stop)), loss_min)
                rides = best_rides(problem, served)
                found.append((*rides.sites(problem), rides.clock_saving_min(problem)))
            on, off, saving_min = map(np.concatenate, zip(*found))
            return on, off, saving_min

        journeys = estimation.fitted(possible, assign, total, counts, settings.solve.seed)
        if len(journeys.volume) == 0:
            raise PlannerError(
                tr(
                    "Going direct is quicker than this route for every trip. Lower the speed of getting to a station, "
                    "or the transfer penalty."
                )
            )
        return journeys

    return estimated, residents or at_stops, counts


def _riders(residents: float, tracks: Sequence[Track], settings: Settings, record: Record) -> float:
    record.warn(
        tr(
            "Trips are estimated between homes, the ends and fixed stations. A stop at a hospital, school or shop "
            "may look unused: make it a fixed station, or add counts at the stops."
        )
    )
    if settings.route.riders is not None:
        record.assume(tr("The route has {riders} riders a day.", riders=exact(settings.route.riders)))
        return settings.route.riders
    guess = min(_RIDERS_A_RESIDENT * residents, _RIDERS_A_TRIP * sum(track.trips for track in tracks) or math.inf)
    record.warn(tr("Today's riders were not entered, so {riders} a day is a guess. Enter them.", riders=number(guess)))
    return guess
