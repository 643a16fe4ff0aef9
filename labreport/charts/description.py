"""A chart in words, as alternative text for readers who cannot see it."""

from collections.abc import Iterator

import numpy as np

from labreport.charts.chart import Axis, Chart, Line, Markers, Panel, Spot
from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.numerics import Array

_MOST_SERIES = 8  # of one panel; further ones are only counted
_PEAK = 0.02  # how far a peak must rise above both ends, as a share of its height


def describe(chart: Chart, words: Wording | None = None) -> str:
    """Return a few sentences that name the axes, and say where each named series starts, peaks and ends.

    >>> panel = Panel(Axis("H in m", unit="m"), (Line([0, 5], [20, 12], "P1"),))
    >>> describe(Chart("key", "Caption", "single", (), (panel,), Axis("Q in l/s", unit="l/s")))
    'Diagram: H in m over Q in l/s. P1: a curve from 20 m at 0 l/s to 12 m at 5 l/s.'
    """
    words = words or Wording(chart.language)
    if chart.sketch:
        return _sketch(chart, words)
    sentences = []
    for number, panel in enumerate(chart.panels):
        key = "diagrams.description.panel" if number else "diagrams.description.axes"
        if panel.on_right:
            key = "own_diagrams.right_axis_description"
        sentences.append(words(key, y=panel.y.label, x=chart.x.label))
        if chart.kind != "readings":  # a student may be asked to work out where those points lie
            sentences += _series(chart, panel, words)
    return " ".join(sentences)


def _sketch(chart: Chart, words: Wording) -> str:
    panel = chart.panels[0]
    names = [item.label or item.tag for item in panel.series if isinstance(item, Line)]
    names += [item.text for item in panel.series if isinstance(item, Spot)]
    listed = ", ".join(dict.fromkeys(filter(None, names)))
    return words("diagrams.description.sketch", y=panel.y.label, x=chart.x.label, names=listed)


def _series(chart: Chart, panel: Panel, words: Wording) -> Iterator[str]:
    """Yield the sentences on a panel's series.

    Where readings and a line share a name, the readings speak for both.
    """

    def point(x: float, y: float) -> str:
        return words("diagrams.description.point", x=_value(x, chart.x, words), y=_value(y, panel.y, words))

    named: dict[str, Line | Markers] = {}
    for item in panel.series:
        is_first_line = isinstance(item, Line) and item.label not in named
        if isinstance(item, Line | Markers) and item.label and (is_first_line or isinstance(item, Markers)):
            named[item.label] = item
    for name, item in list(named.items())[:_MOST_SERIES]:
        x, y = _shown(item)
        if not len(x):
            continue
        if isinstance(item, Line) and item.frames == "none":  # its ends lie outside the frame
            yield f"{name}."
            continue
        first, last, top = int(x.argmin()), int(x.argmax()), int(y.argmax())
        key = "diagrams.description.line" if isinstance(item, Line) else "diagrams.description.markers"
        yield words(
            key, name=name, count=len(x), first=point(x[first], y[first]), last=point(x[last], y[last])
        )
        if y[top] - max(y[first], y[last]) > _PEAK * abs(y[top]):
            yield words("diagrams.description.peak", point=point(x[top], y[top]))
    if len(named) > _MOST_SERIES:
        yield words("diagrams.description.more", count=len(named) - _MOST_SERIES)
    spots = [item for item in panel.series if isinstance(item, Spot) and (item.label or item.text)]
    for spot in spots[:_MOST_SERIES]:
        name = (spot.label or spot.text).partition(": ")[0]
        yield words("diagrams.description.spot", name=name, point=point(spot.x, spot.y))


def _shown(item: Line | Markers) -> tuple[Array, Array]:
    """Return the points that are neither extrapolated nor excluded."""
    x, y = (np.atleast_1d(np.asarray(values, dtype=float)) for values in (item.x, item.y))
    kept = np.isfinite(x + y)
    left_out = item.extrapolated if isinstance(item, Line) else item.excluded
    if left_out is not None:
        kept &= ~np.asarray(left_out, dtype=bool)
    return x[kept], y[kept]


def _value(value: float, axis: Axis, words: Wording) -> str:
    """Return a value with its unit. On an axis with ticks of its own, such as dates, return the nearest."""
    if axis.ticks:
        return min(axis.ticks, key=lambda tick: abs(tick[0] - value))[1]
    return f"{numbers.plain(round(value / axis.factor, 12), words.language, 3)} {axis.unit}".strip()
