"""From a town to its best few plans."""

from __future__ import annotations

import itertools
import math

from ...solve.cooling import Cooling
from .evaluation import Tally
from .local_search import Search
from .problem import Plan, Problem

# A step is quicker in a smaller town, which so gets more than the usual steps. It anneals in those.
_USUAL_STEPS, _USUAL_WAYPOINTS, _MOST_STEPS_A_WAYPOINT = 560, 400, 20
_FIRST_STEPS = 30
# The shares of the usual steps at which annealing ends, recombining ends, and the last polishing begins.
_ENDS = 0.18, 0.78, 0.92
# The steps of a round before and after it recombines.
_GROWING, _POLISHING = 16, 20
# The valuation has a sample of its own, and may count a few more people as lost.
_WITH_ROOM = 0.9


def solve(problem: Problem, effort: float, seed: int, cooling: Cooling) -> list[Plan]:
    """Within the limits, the best first; none if no plan was found that keeps them. `effort` multiplies the steps.

    The search only approximates the ridership model, so the best before the last polishing is worth valuing too.
    So are the best that has room to lose more people, and today.
    """
    search = Search(problem, seed, cooling.clock, cooling.monitor)
    count = len(problem.waypoints)
    steps = min(_USUAL_STEPS * math.sqrt(max(_USUAL_WAYPOINTS / count, 1)), _MOST_STEPS_A_WAYPOINT * count)
    annealed, recombined, polished = (1 - (1 - own) * min(_USUAL_STEPS / steps, 1) for own in _ENDS)
    one_round = [*[search.grow] * _GROWING, search.recombine, *[search.polish] * _POLISHING]
    rounds = itertools.cycle(one_round)
    earlier: list[Plan] = []
    before = 0.0
    for share in cooling.shares(math.ceil(effort * steps)):
        if share < annealed:
            search.anneal(share / annealed)
        elif share < recombined:
            next(rounds)()
        else:
            if before < recombined:
                search.recombine()
                search.go_back()
            if before < polished <= share:
                earlier = search.records[-1:]
                search.go_back()
            search.polish()
        before = share
    # A first plan comes whatever the time limit.
    if not any(search.records):
        search.make_do()
    for _ in range(_FIRST_STEPS):
        if not any(search.records):
            search.polish()
    records = search.records
    roomy = (own for own in reversed(records) if Tally(problem, own).use[-1] <= _WITH_ROOM * problem.limits.lost)
    today = [own for own in records[:1] if own == tuple(problem.today)]
    return list(dict.fromkeys([*records[-1:], *earlier, *itertools.islice(roomy, 1), *today]))
