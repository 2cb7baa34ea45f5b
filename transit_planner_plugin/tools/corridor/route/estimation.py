"""Trips that are estimated from residents and from counts at the stops, where there is no OD table."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np
from scipy.special import expit

from ....core.arrays import Floats, Ints, sums
from ....core.plane import DETOUR, distance_m
from ....core.record import Record
from ....core.text import listing, percent, tr
from .riders import Areas, Counts, Journeys
from .tracks import Site

# Trips drawn for an estimate, and those kept of them.
_DRAWN, _KEPT = 20_000, 2000
# Trips fall off to 1/e over this many minutes to the nearest stop, and of the direct way.
_ACCESS_DECAY_MIN, _TRIP_DECAY_MIN = 5.0, 60.0
# The share of trip ends at the stops themselves, when the others are at homes.
_AT_STOPS = 1 / 3
# The odds of taking the ride grow e-fold with each so many minutes that it saves.
_CHOICE_MIN = 5.0
_FITTING_ROUNDS = 100

# The sites where journeys board and alight today, or -1, and the minutes that they save by the clock.
Assign = Callable[[Journeys], tuple[Ints, Ints, Floats]]


def drawn(residents: Areas | None, at_stops: Areas, stop_xy: Floats, access_kmh: float, seed: int) -> Journeys:
    """Possible trips between homes and the areas at the stops, weighted by how likely each is."""
    rng = np.random.default_rng(seed)
    pace = 0.06 * DETOUR / access_kmh
    areas = at_stops
    if residents is not None:
        nearest_m = np.min([distance_m(residents.xy, xy) for xy in stop_xy], axis=0)
        homes = residents.people * np.exp(-pace * (nearest_m - nearest_m.min()) / _ACCESS_DECAY_MIN)
        areas = Areas(
            np.vstack([residents.xy, at_stops.xy]),
            np.append(residents.side_m, at_stops.side_m),
            np.append((1 - _AT_STOPS) * homes / homes.sum(), _AT_STOPS * at_stops.people / at_stops.people.sum()),
            (),
        )
    origin, destination = areas.draw(_DRAWN, rng), areas.draw(_DRAWN, rng)
    return Journeys(origin, destination, np.exp(-pace * distance_m(origin, destination) / _TRIP_DECAY_MIN), 0.0)


def fitted(possible: Journeys, assign: Assign, riders: float, counts: Counts | None, seed: int) -> Journeys:
    """A sample of those that ride today, scaled to the counts at their stops or else to the number of riders."""
    on, off, saving_min = assign(possible)
    luck = 1 - np.random.default_rng([seed, 1]).random(len(on))

    def scaled(some: Ints, volume: Floats) -> Floats:
        volume = volume * riders / volume.sum()
        return volume if counts is None else _balanced(volume, on[some], off[some], counts)

    riding = np.flatnonzero(on >= 0)
    if len(riding) == 0:
        return possible.take(riding)
    volume = scaled(riding, (possible.volume * expit(saving_min / _CHOICE_MIN))[riding])
    kept, volume = _sampled(volume, luck[riding])
    volume = scaled(riding[kept], volume)
    return replace(possible.take(riding[kept]), volume=volume, total=float(volume.sum()))


def _sampled(volume: Floats, luck: Floats) -> tuple[Ints, Floats]:
    """The trips that are kept, and what each stands for.

    This is the method of Duffield, Lund and Thorup, "Priority sampling for estimation of arbitrary subset sums". Each
    trip has its own luck, so a hair's change in the geometry changes a trip or two, and not the whole sample.
    """
    priority = volume / luck
    least = np.sort(priority)[-_KEPT - 1] if len(priority) > _KEPT else 0.0
    kept = np.flatnonzero(priority > least)
    return kept, np.maximum(volume[kept], least)


def _balanced(volume: Floats, on: Ints, off: Ints, counts: Counts) -> Floats:
    """Furness's method. Boardings come last, so they are met even if the alightings disagree with them."""
    for _ in range(_FITTING_ROUNDS):
        for site, counted in ((off, np.maximum(counts.alightings, 1e-3)), (on, counts.boardings)):
            modelled = np.maximum(sums(site, volume, len(counted)), 1e-100)
            volume = volume * np.where(np.isnan(counted), 1, counted / modelled)[site]
    return volume


def check_fit(counts: Counts, boardings: Floats, sites: Sequence[Site], record: Record) -> None:
    short = np.nan_to_num(counts.boardings - boardings)
    if short.clip(0).sum() > 0.01 * np.nansum(counts.boardings):
        record.warn(
            tr(
                "{share} of the counted boardings are left out, since going direct is quicker from these stops: "
                "{names}. Lower the speed of getting to a station, or the transfer penalty.",
                share=percent(short.clip(0).sum(), np.nansum(counts.boardings)),
                names=listing(sites[n].name for n in np.flatnonzero(short > 0.01)),
            )
        )
