"""The program that `relaxation.py` relaxes, less what its multipliers rule out."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...core.arrays import Floats, Ints, Sparse
from ...core.matrices import csr
from ...solve.program import Program
from .problem import Plan, Problem
from .relaxation import Relaxation


def remainder(
    relaxation: Relaxation, multipliers: Floats, ceiling: float, most_flows: float
) -> tuple[Program, Ints] | None:
    """A program with every plan of the band that costs at most `ceiling`, and the options that are its first columns.

    None if it would have more than `most_flows` flow variables. The reach must be complete.
    """
    problem, reach, band = relaxation.problem, relaxation.reach, relaxation.band
    arcs, nodes, slots = len(relaxation.arc_km), problem.roads.node_count, len(reach.slot_source)
    found = relaxation.options(multipliers)
    room = ceiling * (1 + 1e-9) - relaxation.bounds_with(found)
    is_hub = np.arange(len(room)) >= 2 * arcs
    is_fixed, is_free = (np.append(np.zeros(2 * arcs, dtype=bool), own) for own in (problem.is_fixed, problem.is_free))
    room[~is_hub & np.isin(relaxation.option_node, problem.site_node[problem.is_fixed])] = -np.inf
    options = np.flatnonzero((room >= 0) | is_fixed)

    # Flows by bus, on foot and into a hub.
    option = np.concatenate([reach.arc, arcs + reach.arc, 2 * arcs + reach.site])
    arc_gain = relaxation.arc_gain(multipliers)
    gain = np.concatenate([arc_gain, arc_gain - reach.arc_walking, found.site_gain])
    flows = np.flatnonzero(room[option] + np.minimum(gain, 0) >= 0)
    if len(flows) > most_flows:
        return None
    leaves = np.concatenate([reach.arc_from, reach.arc_from, reach.site_slot])[flows]
    enters = np.concatenate([reach.arc_to, reach.arc_to, np.full(len(reach.site), slots)])[flows]
    flow_cost = np.concatenate([reach.arc_delay, reach.arc_delay + reach.arc_walking, reach.site_cost])[flows]

    def ones(rows: Ints, count: int) -> Sparse:
        return csr((np.ones(len(rows)), (rows, np.arange(len(rows)))), shape=(count, len(rows)))

    passed = np.unique(np.concatenate([leaves, enters[enters < slots], reach.home]))
    supply = np.isin(passed, reach.home).astype(float)
    km = np.append(problem.roads.km[problem.roads.arcs[2]], np.zeros(len(room) - arcs))
    hub_cost = np.append(np.zeros(2 * arcs), problem.hub_cost)
    limits = csr(np.array([is_free, hub_cost, km])[:, options])
    matrix = sparse.bmat(
        [
            [None, (ones(leaves, slots + 1) - ones(enters, slots + 1))[passed]],
            [-ones(np.searchsorted(options, option[flows]), len(options)).T, ones(np.arange(len(flows)), len(flows))],
            [ones(relaxation.option_node[options], nodes), None],
            [limits, None],
        ],
        format="csr",
    )
    program = Program(
        cost=np.append((relaxation.price * km + hub_cost)[options], flow_cost),
        matrix=matrix,
        row_lower=np.concatenate(
            [supply, np.full(len(flows) + nodes, -np.inf), [band.fewest, band.low, band.shortest]]
        ),
        row_upper=np.concatenate([supply, np.zeros(len(flows)), np.ones(nodes), [band.most, band.high, band.longest]]),
        lower=np.append(is_fixed[options], np.zeros(len(flows))),
        upper=np.ones(matrix.shape[1]),
        integer=np.arange(matrix.shape[1]) < len(options),
    )
    return program, options


def plan_of(problem: Problem, options: Ints, x: Floats) -> Plan:
    edge = problem.roads.arcs[2]
    taken = np.zeros(2 * len(edge) + len(problem.status), dtype=bool)
    taken[options] = x[: len(options)] > 0.5
    links = np.zeros(len(problem.roads.km), dtype=bool)
    links[edge[taken[: len(edge)]]] = True
    return Plan(taken[2 * len(edge) :], links)
