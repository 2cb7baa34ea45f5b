"""The routes that the search found, with ids, names, alignments and first departures."""

from __future__ import annotations

import itertools

from ...core.text import tr
from ...formats.ids import id_text
from ...models.hub_routes.state import State
from ...planning.plans.new_routes import new_route, new_stops, route_numbers
from ...planning.plans.stop_names import Named, named_places, names_from_around, todays_stops
from ...transit.stop_layers import texts
from ...transit.timetable import Route, Stop, Timetable
from .case import Case


def named_routes(case: Case, state: State) -> list[Route]:
    """In the order of the state's plan: the kept routes, and then the new ones from west to east."""
    rules, kept, start_s = case.design.problem.rules, case.kept.routes, case.town.appraisal.defaults.start_s
    # Today's counts go by the ids of its routes, so no new route may have one.
    known = Timetable([*kept, *(case.today.scenario.timetable.routes if case.today else ())])
    stops = _stops(case, state, known)
    routes = list(kept)
    for run, number in zip(state.ordered(), route_numbers(known)):
        routes.append(new_route(number, run.catchment.alignment, run.headway_min, start_s, stops, case.streets, rules))
    return routes


def _stops(case: Case, state: State, known: Timetable) -> dict[int, Stop]:
    lines = (line for run in state.ordered() for line in run.catchment.alignment.lines)
    nodes = list(dict.fromkeys(node for line in lines for node in line.stops.tolist()))
    names, familiar = _given_names(case, state), todays_stops(case.today, case.streets, nodes)
    names.update({node: stop.name for node, stop in familiar.items() if node not in case.required})
    if case.today:
        taken = {*names.values(), *(stop.name for stop in case.today.scenario.timetable.stops)}
        unnamed = [node for node in nodes if node not in names]
        names.update(names_from_around(case.today, case.streets, case.inputs.network, _landmarks(case), unnamed, taken))
    return new_stops(nodes, names, familiar, case.streets, known)


def _landmarks(case: Case) -> list[Named]:
    """The possible hubs and the destinations."""
    sites = case.town.sites
    named = zip(sites.places.xy[sites.places.row].tolist(), sites.names, sites.places.ids)
    hubs: list[Named] = [((x, y), name) for (x, y), name, own in named if name != id_text(own)]
    return hubs + named_places(case.inputs.destinations)


def _given_names(case: Case, state: State) -> dict[int, str]:
    """The nodes that take the name of a hub or of a required stop. No two get the same."""
    town, waypoints, names = case.town, case.design.alignments.waypoints, {}
    for site in state.hubs.sites[waypoints.bay[state.hubs.sites] >= 0]:
        name, own_id = town.sites.names[town.site[site]], id_text(town.sites.places.ids[town.site[site]])
        if name != own_id or not case.today:  # what is near makes a better name than an id
            names[int(waypoints.node[waypoints.bay[site]])] = tr("Hub {id}", id=name) if name == own_id else name
    if (table := case.inputs.required_stops) is not None:
        given = texts(table, table.find(("name", "stop_name", "停留所名", "名称")) or "name")
        names.update({node: given[row] for node, row in case.required.items() if given[row]})
    # Today's stations share their names with the bus stops in front of them.
    staying = set(case.today.staying.called if case.today else ())
    taken = {stop.name for stop in case.kept.stops if stop not in staying}
    for node, name in names.items():
        names[node] = next(
            each for n in itertools.count(1) if (each := f"{name} ({n})" if n > 1 else name) not in taken
        )
        taken.add(names[node])
    return names
