"""A thumbnail of a chart, which a phone keeps in view while readings are typed."""

from collections.abc import Sequence

import numpy as np

from labreport.charts.chart import Chart, Line, Markers

_WIDTH, _HEIGHT, _MARGIN = 140, 100, 7
_MOST_VERTICES = 40
_DOUBT = "#a86400"


def sketch(chart: Chart, doubted: Sequence[tuple[float, float]] = ()) -> str:
    """Return the first panel's readings and curves as SVG without text. `doubted` points get a ring."""
    series = [one for one in chart.panels[0].series if isinstance(one, Line | Markers)]
    points = [np.column_stack((np.asarray(one.x, float), np.asarray(one.y, float))) for one in series]
    drawn = [(one, xy[np.isfinite(xy).all(axis=1)]) for one, xy in zip(series, points, strict=True)]
    framed = [xy for one, xy in drawn if isinstance(one, Markers) and len(xy)]
    extent = np.vstack([np.zeros((1, 2)), *(framed or [xy for one, xy in drawn if one.role != "system"])])
    low, span = extent.min(axis=0), np.ptp(extent, axis=0)
    size = np.array([_WIDTH - 2 * _MARGIN, 2 * _MARGIN - _HEIGHT]) / np.where(span > 0, span * 1.05, 1)

    def placed(xy: object) -> list[list[float]]:
        pixels = (np.reshape(np.asarray(xy, float), (-1, 2)) - low) * size + (_MARGIN, _HEIGHT - _MARGIN)
        return list(np.clip(pixels, -1e4, 1e4).round(1).tolist())

    ((left, bottom),) = placed((0, 0))
    parts = [f'<path d="M{left} 0V{bottom}H{_WIDTH}" fill="none" stroke="#7d8a9b"/>']
    for one, xy in drawn:
        if isinstance(one, Markers):
            parts += [f'<circle cx="{x}" cy="{y}" r="2.6" fill="{one.colour}"/>' for x, y in placed(xy)]
        else:
            vertices = " ".join(f"{x},{y}" for x, y in placed(xy[:: len(xy) // _MOST_VERTICES + 1]))
            dash = "" if one.dash == "solid" else ' stroke-dasharray="3 2"'
            parts.append(f'<polyline points="{vertices}" fill="none" stroke="{one.colour}"{dash}/>')
    ring = f'r="5.5" fill="none" stroke="{_DOUBT}" stroke-width="2"'
    parts += [f'<circle cx="{x}" cy="{y}" {ring}/>' for x, y in placed(doubted)]
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {_HEIGHT}">{"".join(parts)}</svg>'
