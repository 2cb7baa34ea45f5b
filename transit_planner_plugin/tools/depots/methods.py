"""Running the three methods within one time limit."""

from __future__ import annotations

from dataclasses import replace

from ...core.arrays import Ints
from ...core.monitor import Clock, Monitor
from ...core.record import Record
from ...core.text import tr
from ...models.depots.continuum import continuum_plan
from ...models.depots.evaluation import evaluate
from ...models.depots.solver import first_plan, solve
from ...solve.result import Solution
from ...solve.settings import OPTIMAL_GAP_PCT, SolveSettings
from .case import Case
from .settings import Method, Settings


def run_methods(
    case: Case, settings: Settings, compare: bool, record: Record, monitor: Monitor
) -> dict[Method, Solution[Ints]]:
    """Each method's plan, with the best one's bound. The schemes are solved only if chosen, or to `compare`."""
    problem, chosen = case.problem, settings.method
    clock = Clock(settings.solve.time_limit_s)

    def rest(share: float = 1.0) -> SolveSettings:
        return replace(settings.solve, time_limit_s=share * clock.remaining_s)

    def schemes(share: float, stage: Monitor) -> Solution[Ints]:
        solution = solve(problem, rest(share), stage, warn=record.warn, start=rough, keep_schedule=True)
        if (solution.gap_pct or 0) > max(settings.solve.max_gap_pct, OPTIMAL_GAP_PCT):
            record.warn(tr("The time limit ended the scheme-based method before it had proven its own best plan."))
        return solution

    smallest = first_plan(problem, rest(), monitor.stage(0, 0.05, tr("Choosing the depots")), record.warn)
    rough = continuum_plan(problem, case.region, smallest, monitor)
    found = {Method.CONTINUUM: Solution(rough, evaluate(problem, rough).cost, None, clock.elapsed_s)}
    if chosen is Method.SCHEMES:
        found[Method.SCHEMES] = schemes(0.5, monitor.stage(0.05, 0.2))
    best = solve(problem, rest(), monitor.stage(0.2, 0.85), warn=record.warn, start=smallest)
    if compare and chosen is not Method.SCHEMES:
        found[Method.SCHEMES] = schemes(1.0, monitor.stage(0.85, 1, tr("Comparing with the paper's methods")))
    # Within its gap, or cut short by the time limit, the search may have missed another method's plan.
    cheapest = min((best, *found.values()), key=lambda solution: solution.objective)
    found[Method.BEST] = replace(cheapest, seconds=best.seconds)
    bound = min(best.bound or 0.0, cheapest.objective)
    return {method: replace(found[method], bound=bound) for method in sorted(found)}
