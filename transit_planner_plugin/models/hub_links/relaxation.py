"""The Lagrangian relaxation of least price × km + hubs + travel.

Each node takes at most one option: to be a hub, or to send everyone along one arc, by bus or on foot. Each source sends
a unit of flow over the options taken. Conservation is relaxed with a potential per slot, and arrival with one per
source; each node then takes its cheapest option by itself.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats, Ints, sums
from ...solve.lagrangian import Step
from .problem import Problem
from .reach import Reach

_FLOWS_IN_CACHE = 65_536


@dataclass(frozen=True)
class Band:
    """The plans whose hubs cost from `low` to `high`, and whose links are from `shortest` to `longest` km.

    They have from `fewest` to `most` hubs on free sites.
    """

    low: float
    high: float
    fewest: int
    most: int
    shortest: float
    longest: float

    @classmethod
    def of(
        cls, problem: Problem, low: float, high: float, shortest: float = 0, longest: float = math.inf
    ) -> Band | None:
        """The band, narrowed to what whole hubs can cost. None if no plan can be in it."""
        costs = np.sort(problem.hub_cost[problem.is_free])
        fixed, required = problem.hub_cost[problem.is_fixed].sum(), int((problem.is_fixed & problem.is_new).sum())
        least, greatest = (fixed + np.append(0, np.cumsum(order)) for order in (costs, costs[::-1]))
        count = np.arange(len(least)) + required
        fits = (least <= high * (1 + 1e-12)) & (greatest >= low * (1 - 1e-12))
        counts = np.flatnonzero(fits & (count >= problem.counts[0]) & (count <= problem.counts[1]))
        if len(counts) == 0:
            return None
        low, high = max(low, least[counts[0]]), min(high, greatest[counts[-1]])
        longest = min(longest, problem.most_km(low), float(problem.roads.km[problem.roads.bus_allowed].sum()))
        return cls(low, high, int(counts[0]), int(counts[-1]), shortest, longest) if shortest <= longest else None


class Options(NamedTuple):
    """Costs under some multipliers. `choice` holds the bus on each arc, walking on each arc, then each site's hub."""

    bound: float
    site_gain: Floats
    choice: Floats
    least: Floats  # per node
    taken: Bools
    # The arc flows that would gain by bus, and on foot, with their arcs.
    riding: tuple[Ints, Ints]
    walking: tuple[Ints, Ints]


def first_multipliers(reach: Reach) -> Floats:
    """Each source pays for the way to its nearest site."""
    arrival = reach.escape.copy()
    np.minimum.at(arrival, reach.site_source, reach.site_cost)
    return np.concatenate([np.zeros(len(reach.slot_source) + 1), arrival, [0] * 4]).astype(reach.arc_delay.dtype)


class Relaxation:
    """See `solve.lagrangian.Relaxation`. The multipliers are the slots', a zero, the sources' and the band's four."""

    def __init__(self, problem: Problem, reach: Reach, band: Band, price: float, start: Floats | None) -> None:
        self.problem, self.reach, self.band, self.price = problem, reach, band, price
        roads, slots = problem.roads, len(reach.slot_source)
        tail, _, edge = roads.arcs
        self.option_node = np.concatenate([tail, tail, problem.site_node])
        self.arc_km, self._no_bus = roads.km[edge], np.where(roads.bus_allowed[edge], 0, np.inf)
        self._sources = slice(slots + 1, slots + 1 + len(reach.weight))
        self._free, self._has_arcs = np.flatnonzero(problem.is_free), np.flatnonzero(np.diff(roads.arc_starts))
        costs = problem.hub_cost[self._free]
        # With equal costs the band is just its counts.
        cost_unit = float(costs.mean()) if len(costs) and costs.min() < costs.max() else math.inf
        km_unit = float(roads.km.sum()) / len(reach.weight) if problem.budget < math.inf and len(edge) else math.inf
        self._units = np.array([cost_unit, cost_unit, km_unit, km_unit])
        self.lower: Floats | float = 0.0
        kind = reach.arc_delay.dtype
        self._upper = np.concatenate([np.full(slots, np.inf), [0], reach.escape, [np.inf] * 4])
        self.upper: Floats | float = self._upper.astype(kind)
        size = np.sqrt(reach.weight / reach.weight.mean())
        of_sources = size if reach.is_complete else 0.3 * size
        self._scale = np.concatenate([size[reach.slot_source], [1], of_sources, [1] * 4]).astype(kind)
        self.weights = 1 / self._scale
        self.start = first_multipliers(reach) if start is None else start

    def arc_gain(self, multipliers: Floats, flows: slice = slice(None)) -> Floats:
        """What each flow would gain by bus."""
        # Clipping, of which there is never any, is quicker than checking the bounds.
        gain = multipliers.take(self.reach.arc_from[flows], mode="clip")
        gain -= multipliers.take(self.reach.arc_to[flows], mode="clip")
        gain -= self.reach.arc_delay[flows]
        return gain

    def _gaining(self, multipliers: Floats) -> tuple[Ints, Floats]:
        flows, gains = [], []
        for first in range(0, len(self.reach.arc) + 1, _FLOWS_IN_CACHE):
            gain = self.arc_gain(multipliers, slice(first, first + _FLOWS_IN_CACHE))
            own = np.flatnonzero(gain > 0)
            flows.append(own + first)
            gains.append(gain.take(own))
        return np.concatenate(flows), np.concatenate(gains)

    def options(self, multipliers: Floats) -> Options:
        problem, reach, band, roads = self.problem, self.reach, self.band, self.problem.roads
        arcs, arrival = len(self.arc_km), multipliers[self._sources]
        gaining, gain = self._gaining(multipliers)
        arc = reach.arc.take(gaining)
        on_foot = np.flatnonzero((left := gain - reach.arc_walking.take(gaining)) > 0)
        under, over, short, long = multipliers[-4:].astype(float) / self._units
        bus = (self.price + long - short) * self.arc_km + self._no_bus - sums(arc, gain, arcs)
        walk = -sums(arc[on_foot], left[on_foot], arcs)
        least = np.zeros(roads.node_count)
        if arcs:
            least[self._has_arcs] = np.minimum.reduceat(np.minimum(bus, walk), roads.arc_starts[self._has_arcs])

        site_gain = multipliers.take(reach.site_slot) + arrival.take(reach.site_source) - reach.site_cost
        near = np.flatnonzero(site_gain > 0)
        hub = problem.hub_cost * (1 + over - under) - sums(reach.site[near], site_gain[near], len(problem.status))
        extra = hub[self._free] - least[problem.site_node[self._free]]
        order, wanted = np.argsort(extra, kind="stable"), int((extra < 0).sum())
        count = min(max(wanted, band.fewest), band.most)
        # The price of the limit on the count, at which these hubs are the ones that pay.
        toll = 0.0 if count == wanted else -float(extra[order[count if count < wanted else count - 1]])
        hub[self._free] += toll
        hub[~(problem.is_free | problem.is_fixed)] = np.inf
        hubs = problem.is_fixed.copy()
        hubs[self._free[order[:count]]] = True

        choice = np.concatenate([bus, walk, hub])
        sending = least < 0
        sending[problem.site_node[hubs]] = False
        cheapest = np.flatnonzero(choice[: 2 * arcs] == np.where(sending, least, np.nan)[self.option_node[: 2 * arcs]])
        option = np.full(roads.node_count, -1)
        option[self.option_node[cheapest]] = cheapest
        taken = np.zeros(len(choice), dtype=bool)
        taken[option[sending]], taken[2 * arcs :] = True, hubs
        least[problem.site_node[hubs]] = hub[hubs]
        bound = multipliers[reach.home].sum(dtype=float) + arrival.sum(dtype=float) + least.sum() - toll * count
        bound += under * band.low - over * band.high + short * band.shortest - long * band.longest
        riding, walking = (gaining, arc), (gaining[on_foot], arc[on_foot])
        return Options(float(bound), site_gain, choice, least, taken, riding, walking)

    def solve(self, multipliers: Floats) -> Step:
        reach, arcs = self.reach, len(self.arc_km)
        found = self.options(multipliers)
        by_bus, on_foot, hubs = np.split(found.taken, [arcs, 2 * arcs])
        flowing = np.concatenate(
            [flows[taken.take(arc)] for (flows, arc), taken in ((found.riding, by_bus), (found.walking, on_foot))]
        )
        ending = np.flatnonzero(found.site_gain > 0)
        ending = ending[hubs[reach.site[ending]]]
        slope = np.bincount(reach.arc_to[flowing], minlength=len(multipliers)).astype(multipliers.dtype)
        slope[reach.home] += 1
        # A node takes one option, so no slot is left twice.
        slope[reach.arc_from[flowing]] -= 1
        slope[reach.site_slot[ending]] -= 1
        slope[len(reach.slot_source)] = 0
        slope[self._sources] = 1 - np.bincount(reach.site_source[ending], minlength=len(reach.weight))
        band, spent, km = self.band, self.problem.hub_cost[hubs].sum(), self.arc_km[found.taken[:arcs]].sum()
        excess = np.array([band.low - spent, spent - band.high, band.shortest - km, km - band.longest]) / self._units
        slope[-4:] = excess.clip(-5)  # a limit that is far off must not swamp the direction
        slope *= self._scale
        return Step(found.bound, slope, found.taken)

    def proven(self, multipliers: Floats) -> float:
        """The bound in double precision, whatever that of the multipliers."""
        return self.options(np.minimum(multipliers, self._upper)).bound

    def bounds_if(self, multipliers: Floats) -> tuple[Floats, Floats]:
        found = self.options(multipliers)
        return np.full(len(found.choice), found.bound), self.bounds_with(found)

    def bounds_with(self, found: Options) -> Floats:
        """Per option, the bound if it is taken."""
        return found.bound + found.choice - found.least[self.option_node]

    def expand(self, multipliers: Floats) -> Floats:
        return multipliers
