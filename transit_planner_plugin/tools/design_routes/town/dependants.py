"""Who would lose all service with today's routes, as the valuation counts them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from ....core.arrays import Floats
from ....core.monitor import Monitor
from ....models.town_routes.problem import Line
from ....planning.riders.valuation import Outcome, Valuation
from ....transit.timetable import Route


def dependants(
    valuation: Valuation, free: Mapping[Line, list[Route]], monitor: Monitor
) -> tuple[Floats, dict[Line, list[Route]]]:
    """Per home, the people who are lost if all `free` lines go; and those lines, with the homes that each keeps served.

    Those who are lost although they keep a stop depend on the free line that they ride most.
    """
    today = valuation.today
    if not free:
        return np.zeros(len(today.ease)), {}
    timetable = today.scenario.timetable
    going: Collection[Route] = {route for routes in free.values() for route in routes}
    rest = replace(
        timetable, routes=[route for route in timetable.routes if route not in going], other_stops=timetable.stops
    )
    without = valuation.value(replace(today.offer.service, scenario=replace(today.scenario, timetable=rest)), monitor)
    is_lost = valuation.changes(without)[1] == Outcome.LOST
    cut_off = np.flatnonzero(is_lost & without.offer.is_covered)
    is_of = np.array([[route in routes for routes in free.values()] for route in (*timetable.routes, None)])
    needed = (today.use.home_routes[cut_off] @ is_of.astype(float)).argmax(axis=1)
    lines = {
        replace(line, homes=np.union1d(np.setdiff1d(line.homes, cut_off), cut_off[needed == n])): routes
        for n, (line, routes) in enumerate(free.items())
    }
    return valuation.market.demand.weight * is_lost, lines
