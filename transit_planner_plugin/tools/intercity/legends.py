"""The legends of the intercity maps. Modes and stages come from the data, so these are made for each run."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ...core import palette
from ...core.text import number, tr
from ...declare.outputs import Mark, Output, Scale, literal, quoted
from .outputs import OPEN_SERVICES, STAGE_SERVICES

_WIDEST_MM, _LANE_MM = 2.2, 1.6
# A mode with more lines than this is drawn faintly, so that the others show.
_CROWD = 80


def mode_colour(mode: int) -> str:
    return palette.GROUPS[mode % len(palette.GROUPS)]


def _straight_lanes(columns: Mapping[str, Any], ranked: Sequence[str]) -> dict[str, int]:
    """Each mode in turn takes the lane nearest the middle that is free between all its cities."""
    services = list(zip(columns["mode"], columns["from_id"], columns["to_id"]))
    taken: defaultdict[int, set[frozenset[Any]]] = defaultdict(set)
    lanes = {}
    for mode in ranked:
        pairs = {frozenset(ends) for own, *ends in services if own == mode}
        lanes[mode] = next(lane for n in range(len(ranked)) for lane in (n, -n) if not taken[lane] & pairs)
        taken[lanes[mode]] |= pairs
    return lanes


def by_mode(columns: Mapping[str, Any], modes: Sequence[str], *, drawn: bool) -> Output:
    """OPEN_SERVICES with a colour, a dash and a lane for each mode, the busiest solid and in the middle.

    Lines that the user has `drawn` may run either way, so their lanes all lie on one side, where they cannot meet.
    Straight lines leave the middle only if a busier mode joins the same cities.
    """
    carried = dict.fromkeys(columns["mode"], 0.0)
    for mode, passengers in zip(columns["mode"], columns["passengers"]):
        carried[mode] += passengers
    counts, ranked = Counter(columns["mode"]), sorted(carried, key=lambda mode: -carried[mode])
    lanes = {mode: rank for rank, mode in enumerate(ranked)} if drawn else _straight_lanes(columns, ranked)
    marks = [
        Mark(
            literal(tr("{mode} (wider = more passengers)", mode=mode)),
            mode_colour(modes.index(mode)),
            _WIDEST_MM,
            "{mode} = " + literal(quoted(mode)),
            Scale("passengers", 0.4),
            opacity=0.35 if count > _CROWD else 1.0,
            offset_mm=_LANE_MM * lanes[mode],
            dashed=ranked.index(mode) % 2 == 1,
            dotted=ranked.index(mode) % 4 >= 2,
        )
        for mode, count in counts.most_common()
    ]
    return replace(OPEN_SERVICES, marks=tuple(marks) or OPEN_SERVICES.marks)


def against_today(columns: Mapping[str, Any], modes: Sequence[str]) -> Output:
    """OPEN_SERVICES with today's services solid, the most numerous mode lowest, and new ones dashed on top."""
    today, new = [], []
    for mode, count in Counter(columns["mode"]).most_common():
        where = "{mode} = " + literal(quoted(mode)) + " AND {status} "
        colour = mode_colour(modes.index(mode))
        legend = literal(tr("{mode} today (wider = more passengers)", mode=mode))
        opacity = 0.25 if count > _CROWD else 0.8
        today.append(Mark(legend, colour, 3.5, where + "= 'existing'", Scale("passengers", 0.15), opacity=opacity))
        if (mode, True) in zip(columns["mode"], (status != "existing" for status in columns["status"])):
            legend = literal(tr("New service by {mode}", mode=mode))
            new.append(Mark(legend, colour, 0.9, where + "<> 'existing'", dashed=True))
    return replace(OPEN_SERVICES, marks=(*today, *new) or OPEN_SERVICES.marks)


def by_stage(columns: Mapping[str, Any], scales: Sequence[float]) -> Output:
    """STAGE_SERVICES with a colour for each stage that builds something, the earliest drawn widest."""
    last = f"{{plan}} = 'staged' AND {{stage}} = {len(scales)} AND {{built_at}} "
    stages = sorted({stage for stage in columns["built_at"] if stage is not None})
    marks = [
        Mark(
            literal(tr("Built at stage {stage} (demand × {scale})", stage=stage, scale=number(scales[stage - 1]))),
            mode_colour(-1 - rank),  # from the other end than the modes, which lie beneath
            _WIDEST_MM - 1.4 * rank / max(len(stages) - 1, 1),
            last + f"= {stage}",
        )
        for rank, stage in enumerate(stages)
    ]
    others = Mark("Other services of the last stage", palette.LIGHT_GREY, 0.4, last + "IS NULL")
    return replace(STAGE_SERVICES, marks=(others, *marks[::-1]))
