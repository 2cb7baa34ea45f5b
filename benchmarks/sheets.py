"""The results as Markdown, and their place in docs/performance.md."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from .cases import Case, Figures, Target

PAGE = Path(__file__).resolve().parent.parent / "docs" / "performance.md"
_HEADINGS = ("case", "size", "scope", "method", "s", "peak MB", "objective", "gap, %", "result", "targets")


def _line(cells: Sequence[str]) -> str:
    return f"| {' | '.join(cells)} |"


HEADER = f"{_line(_HEADINGS)}\n{_line(['---'] * len(_HEADINGS))}"


def missed(case: Case, figures: Figures, peers: Mapping[str, Figures]) -> list[str]:
    """A case that did not finish, or that lacks a figure, misses its targets."""

    def is_met(target: Target) -> bool:
        try:
            return not figures.get("stopped") and target.is_met(figures, peers)
        except (KeyError, TypeError):
            return False

    return [target.text for target in case.targets if not is_met(target)]


def row(case: Case, figures: Figures, misses: Sequence[str]) -> str:
    def shown(key: str, form: str) -> str:
        return "" if figures.get(key) is None or figures.get("stopped") else format(figures[key], form)

    seconds = shown("seconds", ".2f" if figures.get("seconds", 0) < 10 else ".1f")
    result = "; ".join(filter(None, (figures.get(key) for key in ("stopped", "status", "note"))))
    targets = ", ".join(f"**missed: {one.text}**" if one.text in misses else one.text for one in case.targets)
    numbers = seconds, shown("peak_mb", ",.0f"), shown("objective", ",.0f"), shown("gap", ".2f")
    return _line((case.name, case.size, case.scope, case.method, *numbers, result, targets))


def write(name: str, text: str) -> None:
    """Replace what stands between the page's two markers of this name."""
    between = re.compile(f"(?<=<!-- {name} -->\n).*?(?=<!-- /{name} -->)", re.DOTALL)
    page, count = between.subn(lambda match: f"{text}\n", PAGE.read_text(encoding="utf-8"))
    if count != 1:
        raise ValueError(f"{PAGE} needs one pair of markers <!-- {name} --> and <!-- /{name} -->")
    PAGE.write_text(page, encoding="utf-8")
