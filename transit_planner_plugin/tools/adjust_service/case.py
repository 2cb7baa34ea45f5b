"""From the changes to the search's problem, on a sample of tours of its own.

Each way of a tour gets a list of journeys: today's best, the best with every copy of a trip running, and the best with
the thin routes handed over. A run has three parts, from its inner end outwards, since it may turn short in two places.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...core.arrays import Floats, Ints, Sparse, ranges, run_starts
from ...core.matrices import csr
from ...core.monitor import Monitor
from ...models.adjusting.problem import Problem
from ...planning.riders.market import Offer, travel_by
from ...planning.riders.ridership import UNEXPLAINED_ELASTICITY, Ridership
from ...planning.riders.valuation import Valuation
from ...transit.ridership.choice import BETA, utility
from ...transit.ridership.tours import Tours
from ...transit.routing.effort import Chosen
from .changes import Change, Changes, Kind, Piece

_PARTS = 3
_JOURNEYS_TODAY = 10
_JOURNEYS_ON_COPIES = 5
_SAMPLE_SHARE = 0.4
_MOST_TOURS = 240_000
# Listing journeys takes time for each call and destination, so a large timetable gets a smaller sample.
_MOST_CALLS_BY_DESTINATIONS = 6e6
_LEAST_DESTINATIONS = 200
_TOURS_IF_LARGE = 40_000
_LEAST_TOURS_A_HOME = 12
# A change must gain this share of the mean round trip's benefit. Less may be the sample's chance, and unsettles riders.
_WORTH_A_CHANGE = {Kind.MOVED: 0.05, Kind.ADDED: 0.06, Kind.SHORTENED: 0.01}


@dataclass(frozen=True)
class Case:
    """Gains are minutes a day. Per change: `cost` is an estimate, of which `on_demand` is for rides. Of its fixed
    gain, people feel only `unexplained`.
    """

    problem: Problem
    tours: Tours
    cost: Floats
    on_demand: Floats
    unexplained: Floats


def _offer_of(valuation: Valuation, changes: Changes, made: Sequence[Change], monitor: Monitor) -> tuple[Offer, Ints]:
    scenario, position = changes.applied(made)
    return valuation.market.offer(replace(valuation.services[0], scenario=scenario), monitor.silent()), position


def _sample(valuation: Valuation, monitor: Monitor) -> Tours:
    market, today, seed = valuation.market, valuation.today.offer, valuation.settings.seed + 1
    tours = market.sample(today, seed, monitor, _SAMPLE_SHARE)
    most = max(int(_MOST_CALLS_BY_DESTINATIONS / len(today.calls.stop)), _LEAST_DESTINATIONS)
    ends = len(np.unique(tours.destination))
    if ends <= most and len(tours) <= _MOST_TOURS:
        return tours
    by_home = np.bincount(tours.home, minlength=len(market.homes))
    homes = int(np.count_nonzero(by_home))
    each = min(int(by_home.max()), max(_MOST_TOURS // homes, 1))
    if ends > most:
        each = min(each, max(_TOURS_IF_LARGE // homes, _LEAST_TOURS_A_HOME))
    usable = market.travellers.walking.is_usable[market.purposes.destinations]
    return market.purposes.sample(by_home > 0, usable, each, most, seed, monitor)


def build_case(valuation: Valuation, changes: Changes, monitor: Monitor) -> Case:
    today = valuation.today.offer
    copies = dict.fromkeys(own.begun for own in changes.all if own.kind in (Kind.MOVED, Kind.ADDED))
    handed = [own for own in changes.all if own.kind is Kind.HANDED_OVER]
    tours = _sample(valuation, monitor)
    if not handed:
        tours = tours.take(np.flatnonzero(today.is_covered[tours.home]))
    parts = _Parts(changes, len(handed))

    found = today.journeys(tours, monitor.stage(0, 0.5), _JOURNEYS_TODAY)
    today.forget()
    best = [own.best(_JOURNEYS_TODAY) for own in found]
    model = Ridership(travel_by(today, tours, np.arange(len(tours)), *best), valuation.counts)
    lists = [parts.listed(found, today, np.arange(changes.today_count), _JOURNEYS_TODAY)]
    if copies:
        offer, position = _offer_of(valuation, changes, [Change(Kind.ADDED, (), (), own) for own in copies], monitor)
        found = offer.journeys(tours, monitor.stage(0.5, 0.85), _JOURNEYS_ON_COPIES)
        lists.append(parts.listed(found, offer, position, _JOURNEYS_ON_COPIES))
    base = utility(tours, np.zeros(len(tours)), valuation.money.fare_ratio) + model.fit.constant
    on_demand = np.zeros(len(changes))
    if handed:
        offer, position = _offer_of(valuation, changes, handed, monitor)
        ends = _ends_in(valuation, tours, [changes.area(own) for own in handed])
        near = np.flatnonzero(ends.any(axis=0))
        ends, legs = ends[:, near], ranges(2 * near, np.full(len(near), 2))
        out, back = found = offer.journeys(tours.take(near), monitor.stage(0.85, 1))
        listed_min, listed = parts.listed(found, offer, position, 1)
        effort_min = np.full((2 * len(tours), 1), np.inf, dtype=np.float32)
        needs = np.full((2 * len(tours), 1, listed.shape[2] + 1), -1, dtype=np.int32)
        effort_min[legs], needs[legs, :, :-1] = listed_min, listed
        needs[legs, 0, -1] = np.repeat(parts.first_area + ends.argmax(axis=0), 2)
        lists.append((effort_min, needs))
        utilities = base[near] - model.fit.constant - BETA * (out.effort_min + back.effort_min) / 2
        riding = model.fit.take(near).riding(utilities)
        # Where areas overlap, each would carry those riders if it were the only one.
        rides = (ends > 0) @ (riding * (out.on_demand + back.on_demand))
        on_demand[changes.kind == Kind.HANDED_OVER] = valuation.money.per_ride_on_demand * rides

    widest = max(needs.shape[2] for _, needs in lists)
    cost = np.hstack([effort_min for effort_min, _ in lists]) * np.float32(BETA / 2)
    needs = np.hstack(
        [np.pad(own, ((0, 0), (0, 0), (0, widest - own.shape[2])), constant_values=-1) for _, own in lists]
    )
    kept = np.flatnonzero(np.isfinite(cost.min(axis=1)).reshape(-1, 2).all(axis=1))
    legs = ranges(2 * kept, np.full(len(kept), 2))
    effect, rivals = parts.effects()
    mean_min = valuation.today.use.benefit_min / max(len(valuation.today.operation.fleet.runs) / 2, 1)
    charge = mean_min * np.array([_WORTH_A_CHANGE.get(own.kind, 0) for own in changes.all])
    unexplained = _unexplained_min(valuation, changes)
    problem = Problem(
        cost[legs],
        needs[legs],
        base[kept],
        2 / BETA * model.fit.weight[kept],
        np.arange(effect.shape[1]) < _PARTS * changes.today_count,
        effect,
        unexplained - charge,
        rivals,
    )
    return Case(problem, tours.take(kept), _bus_costs(valuation, changes) + on_demand, on_demand, unexplained)


class _Parts:
    """Run r has the parts from 3r on. After those of all runs, each area has one."""

    def __init__(self, changes: Changes, areas: int) -> None:
        self._changes = changes
        self.first_area = _PARTS * len(changes.runs)
        self._count = self.first_area + areas
        self._start = np.cumsum([0, *(len(run.pattern.stops) for run in changes.runs)])
        # For each call: by how many of its run's short turns it is left out.
        self._depth = np.zeros(self._start[-1], dtype=int)
        for piece in (own for change in changes.all if change.kind is Kind.SHORTENED for own in change.begun):
            depth = self._of(piece.run)
            depth += 1
            depth[piece.first : piece.last + 1] -= 1

    def _of(self, run: int) -> Ints:
        return self._depth[self._start[run] : self._start[run + 1]]

    def listed(self, found: Sequence[Chosen], offer: Offer, position: Ints, count: int) -> tuple[Floats, Ints]:
        """The efforts and needs of the legs. `position` has each of the offer's runs among those of the changes."""
        calls = offer.calls
        run = position[calls.run]
        part = _PARTS * run + self._depth[self._start[run] + np.arange(len(run)) - calls.start[calls.run]]
        widest = max(int(np.bincount(own.rides.journey).max(initial=1)) for own in found)
        effort_min = np.stack([own.effort_min.reshape(-1, count) for own in found], axis=1).astype(np.float32)
        needs = np.full((*effort_min.shape, widest), -1, dtype=np.int32)
        for way, own in enumerate(found):
            order = np.argsort(own.rides.journey, kind="stable")
            journey = own.rides.journey[order]
            each = np.arange(len(order))
            slot = each - np.maximum.accumulate(each * run_starts(journey))
            needed = np.maximum(part[own.rides.first[order]], part[own.rides.last[order]])
            needs[journey // count, way, journey % count, slot] = needed
        return effort_min.reshape(-1, count), needs.reshape(-1, count, widest)

    def effects(self) -> tuple[Sparse, Sparse]:
        """Those of the problem, and its rivals. A hand-over is also the rival of adding to its routes."""
        changes = self._changes
        effects = []
        claims = []
        area = self.first_area
        for n, change in enumerate(changes.all):
            effects += [(n, _PARTS * run + own, -1) for run in change.ended for own in range(_PARTS)]
            for piece in change.begun:
                depth = self._of(piece.run)[piece.first : piece.last + 1].max()
                effects += [(n, _PARTS * piece.run + own, 1) for own in range(depth + 1)]
            claims += [(n, run, 1) for run in (*change.ended, *(own.run for own in change.begun))]
            if change.kind is Kind.HANDED_OVER:
                effects.append((n, area, 1))
                area += 1
                routes = {changes.runs[run].route for run in change.ended}
                claims += [(n, own, 1) for own, run in enumerate(changes.runs) if run.route in routes]
        effect, claim = (
            csr((value.astype(np.int8), (row, column)), (len(changes), self._count))
            for row, column, value in (np.reshape(own, (-1, 3)).astype(int).T for own in (effects, claims))
        )
        one, other = (claim.astype(float) @ claim.T).nonzero()
        pairs = one[one != other], other[one != other]
        return effect, csr((np.ones(len(pairs[0])), pairs), (len(changes), len(changes)))


def _ends_in(valuation: Valuation, tours: Tours, areas: Sequence[shapely.Geometry]) -> Ints:
    """By area and tour: 2 if the area holds the home, else 1 if it holds the destination, else 0."""
    found = np.zeros((len(areas), len(tours)), dtype=np.int8)
    ends = (valuation.market.purposes.destinations, tours.destination), (valuation.market.homes, tours.home)
    for rank, (places, place) in enumerate(ends, 1):
        tree = shapely.STRtree(places.points(np.arange(len(places))))
        for n, area in enumerate(areas):
            found[n, np.isin(place, tree.query(area, predicate="intersects"))] = rank
    return found


def _bus_costs(valuation: Valuation, changes: Changes) -> Floats:
    """Buses and drivers come whole. Here their cost is spread over today's hours, and the plan is scheduled later."""
    money = valuation.money
    today = valuation.today.operation
    whole = money.per_vehicle * today.fleet.size + money.per_driver * len(today.crew)
    per_hour = money.per_hour + whole / (float(today.fleet.hours.sum()) or 1)

    def cost(piece: Piece) -> float:
        start_s, end_s = changes.times_s(piece)
        return money.per_km * changes.km(piece) + per_hour * (end_s - start_s) / 3600

    return np.array(
        [sum(map(cost, own.begun)) - sum(cost(changes.whole(run)) for run in own.ended) for own in changes.all]
    )


def _unexplained_min(valuation: Valuation, changes: Changes) -> Floats:
    """The benefit of the riders whom the model cannot explain follows their route's calls."""
    unexplained = valuation.models[0].unexplained
    per_call = {
        route: unexplained.get(route.id, 0) / BETA / sum(own.trip_count * len(own.stops) for own in route.patterns)
        for route in changes.today.timetable.routes
    }

    def worth(piece: Piece) -> float:
        return per_call[changes.runs[piece.run].route] * (piece.last - piece.first + 1)

    gains = [sum(map(worth, own.begun)) - sum(worth(changes.whole(run)) for run in own.ended) for own in changes.all]
    return np.where(changes.kind == Kind.HANDED_OVER, 1, UNEXPLAINED_ELASTICITY) * gains
