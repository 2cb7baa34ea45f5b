"""What a benchmark declares. Each module has a `TITLE` and a function `cases()`, and its docstring is its method."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from transit_planner_plugin.solve.result import Solution

Figures = Mapping[str, Any]

USUAL, TENFOLD = "usual", "× 10"
SOLVER, LAYERS = "solver", "layers"
OURS = "Transit Planner"


@dataclass(frozen=True)
class Target:
    """`is_met` gets the case's figures, and those of the cases before it with the same name and scope, by method."""

    text: str
    is_met: Callable[[Figures, Mapping[str, Figures]], bool]


def at_most(key: str, limit: float, unit: str) -> Target:
    return Target(f"{limit:,.10g}{unit}", lambda own, peers: own[key] <= limit)


def within_s(seconds: float) -> Target:
    return at_most("seconds", seconds, " s")


def within_mb(megabytes: float) -> Target:
    return at_most("peak_mb", megabytes, " MB")


def within_gap(percent: float) -> Target:
    return at_most("gap", percent, "% gap")


def faster_than(method: str, times: float) -> Target:
    """A peer that did not finish counts with the time at which it was stopped."""
    return Target(f"{times:g} × {method}", lambda own, peers: times * own["seconds"] <= peers[method]["seconds"])


@dataclass(frozen=True)
class Case:
    """`run(*arguments)` is called in a new process, so the arguments are plain JSON.

    It returns `seconds` and perhaps `objective`, `gap`, `status` and a short `note`. With `files`, that function first
    fills a folder, once for all the cases that name it and in a process of its own, and `run` gets the folder first.
    """

    name: str
    size: str
    scope: str
    method: str
    run: Callable[..., Figures]
    arguments: tuple[Any, ...] = ()
    targets: tuple[Target, ...] = ()
    cap_s: float = 120
    files: Callable[[str], None] | None = None


def solved(solution: Solution[Any], note: str = "") -> dict[str, Any]:
    return {
        "seconds": solution.seconds,
        "objective": solution.objective,
        "gap": solution.gap_pct,
        "status": solution.status,
        "note": note,
    }
