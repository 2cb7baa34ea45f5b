"""What a run records of its rules and its search, with either of the two models."""

from __future__ import annotations

from typing import Any

from ...core.monitor import Clock
from ...core.record import Record
from ...core.text import exact, number, tr
from ...solve.result import Solution
from ...solve.settings import OPTIMAL_GAP_PCT, SolveSettings
from .settings import Settings


def describe_rules(settings: Settings, record: Record) -> None:
    record.assume(
        tr(
            "Trips are per day, and an hour saved is worth {value}. The line costs {line} a day and each station "
            "{station}; the ends and fixed stations cost nothing.",
            value=exact(settings.value_of_time),
            line=exact(settings.line_cost),
            station=exact(settings.station_cost),
        )
    )
    if settings.count is not None:
        record.assume(tr("There are exactly {count} stations besides the ends and fixed ones.", count=settings.count))
    if settings.min_spacing_m:
        record.assume(
            tr("Stations are at least {least} m apart, unless both are fixed.", least=exact(settings.min_spacing_m))
        )
    if settings.max_spacing_m:
        record.assume(tr("Stations are at most {most} m apart.", most=exact(settings.max_spacing_m)))


def describe_search(solution: Solution[Any], settings: SolveSettings, clock: Clock, record: Record) -> None:
    record.assume(
        tr(
            "Time limit {limit} s; gap asked for {gap}%; seed {seed}. Solving took {seconds} s.",
            limit=number(settings.time_limit_s),
            gap=exact(settings.max_gap_pct),
            seed=settings.seed,
            seconds=number(solution.seconds, 1),
        )
    )
    if (solution.gap_pct or 0) <= max(settings.max_gap_pct, OPTIMAL_GAP_PCT):
        return
    if clock.expired:
        record.warn(tr("The time limit ended the search. A longer one may find a better plan or prove this one."))
    else:
        record.assume(
            tr(
                "The search ended when the plan and its bound stopped improving. With fewer zones or a longer "
                "step, the gap can often be closed."
            )
        )
