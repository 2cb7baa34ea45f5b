"""Charts as inline SVG, with their legends in HTML so that long names wrap."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence
from html import escape

from .. import palette
from ..text import exact, number
from .content import BarChart, LineChart

_WIDTH, _LETTER_PX = 760, 7.2


def _width_px(text: str) -> float:
    return _LETTER_PX * sum(1.85 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'


def _figure(title: str, legend: Sequence[tuple[str, str]], height: float, shapes: Sequence[str]) -> str:
    """`legend` has the name of each entry and the SVG of its key."""
    keys = "".join(f'<span><svg width="24" height="14">{key}</svg> {escape(name)}</span>' for name, key in legend)
    return (
        f'<figure><figcaption>{escape(title)}</figcaption><div class="legend">{keys}</div>'
        f'<svg class="chart" viewBox="0 0 {_WIDTH} {height:.0f}" role="img" aria-label="{escape(title)}">'
        f"{''.join(shapes)}</svg></figure>"
    )


def bar_chart(chart: BarChart) -> str:
    row_px, most_label_px = 26, 240
    labels = []
    for label, _ in chart.bars:
        short = label[:60]
        while _width_px(short) > most_label_px:
            short = short[:-2] + "…"
        labels.append(short)
    left = max(map(_width_px, labels), default=0) + 14
    longest = max((sum(values) for _, values in chart.bars), default=0) or 1
    per_unit = (_WIDTH - left - _width_px(number(longest)) - 16) / longest
    shapes = []
    for row, (label, (_, values)) in enumerate(zip(labels, chart.bars)):
        x, y = left, row * row_px + 3
        shapes.append(_text(left - 8, y + 14, label, "end"))
        for value, (name, colour) in zip(values, chart.parts):
            shapes.append(
                f'<rect x="{x:.1f}" y="{y}" width="{max(value, 0) * per_unit:.1f}" height="19" fill="{colour}">'
                f"<title>{escape(name)}: {number(value)}</title></rect>"
            )
            x += value * per_unit
        shapes.append(_text(x + 6, y + 14, number(sum(values))))
    legend = [(name, f'<rect x="8" width="14" height="14" fill="{colour}"/>') for name, colour in chart.parts]
    return _figure(chart.title, legend if len(legend) > 1 else [], len(labels) * row_px + 4, shapes)


def ticks(values: Sequence[float]) -> list[float]:
    """Round values from 0 to just past the largest; whole ones if the values are whole."""
    top = max(values, default=0) or 1.0
    power = 10.0 ** math.floor(math.log10(top / 5))
    step = next(power * factor for factor in (1, 2, 5, 10) if top / (power * factor) <= 6)
    if all(value == round(value) for value in values):
        step = max(step, 1.0)
    return [round(n * step, 12) for n in range(math.ceil(top / step - 1e-9) + 1)]


def line_chart(chart: LineChart) -> str:
    points = [point for series in chart.series for point in series.points]
    points += [chart.highlight[1:]] if chart.highlight else []
    x_ticks, y_ticks = ticks([x for x, _ in points]), ticks([y for _, y in points])
    left, right = _width_px(exact(y_ticks[-1])) + 16, _WIDTH - _width_px(exact(x_ticks[-1])) / 2 - 8
    top, bottom = 30, 270

    def at(x: float, y: float) -> tuple[float, float]:
        return round(left + (right - left) * x / x_ticks[-1], 1), round(bottom - (bottom - top) * y / y_ticks[-1], 1)

    def ring(x: float, y: float) -> str:
        return f'<circle cx="{x}" cy="{y}" r="6" fill="none" stroke="{palette.DARK}" stroke-width="2"/>'

    shapes = [_text(0, 14, chart.y_label), _text((left + right) / 2, bottom + 42, chart.x_label, "middle")]
    for tick in y_ticks:
        y = at(0, tick)[1]
        shapes.append(f'<path d="M{left:.1f} {y}H{right:.1f}" stroke="{"#e3e3e3" if tick else palette.GREY}"/>')
        shapes.append(_text(left - 8, y + 4, exact(tick), "end"))
    shapes += [_text(at(tick, 0)[0], bottom + 19, exact(tick), "middle") for tick in x_ticks]
    legend = []
    for series in chart.series:
        pen = f'fill="none" stroke="{series.colour}" stroke-width="2.2"' + ' stroke-dasharray="6 4"' * series.dashed
        placed = [at(*point) for point in series.points]
        shapes.append(f'<polyline points="{" ".join(f"{x},{y}" for x, y in placed)}" {pen}/>')
        shapes += [f'<circle cx="{x}" cy="{y}" r="3" fill="{series.colour}"/>' for x, y in placed]
        legend.append((series.name, f'<path d="M0 8H24" {pen}/>'))
    if chart.highlight:
        shapes.append(ring(*at(*chart.highlight[1:])))
        legend.append((chart.highlight[0], ring(14, 7)))
    return _figure(chart.title, legend, bottom + 50, shapes)
