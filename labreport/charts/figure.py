"""Draws a chart onto matplotlib Axes, as ordinary artists in the axes' own units."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis as MatplotlibAxis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, NullFormatter

from labreport.charts.chart import (
    DOUBT,
    Axis,
    Band,
    Chart,
    Dash,
    Guide,
    Line,
    Markers,
    Panel,
    Series,
    Shape,
    Spot,
)
from labreport.charts.vector import labels, layout, line_styles, series
from labreport.charts.vector.frame import PanelFrame
from labreport.charts.vector.scales import AxisScale, flags, floats
from labreport.i18n import numbers

_MM_PER_INCH = 25.4
_MARGINS = 45.0  # mm of a new figure's height, for the axis and the legend
_BELOW_AXIS = 11.0  # mm from the frame to the legend
_MARKERS: dict[Shape, str] = {
    "circle": "o", "square": "s", "triangle": "^", "diamond": "D", "down": "v", "pentagon": "p", "plus": "P",
    "cross": "x", "ring": "o", "star": "*",
}  # fmt: skip


def draw_chart(chart: Chart, ax: Axes | Sequence[Axes] | None = None) -> Figure:
    """Draw the chart into `ax`, or into a new Figure, and return the Figure."""
    heights = [panel.height for panel in chart.panels if not panel.on_right]
    axes = _new_axes(chart, heights) if ax is None else _given_axes(chart, heights, ax)
    targets: list[Axes] = []
    unused = iter(axes)
    for panel in chart.panels:
        targets.append(targets[-1].twinx() if panel.on_right else next(unused))
    frames = layout.frames_of(replace(chart, detail=None))
    handles: dict[str, dict[type, Artist]] = {}
    for target, panel, frame in zip(targets, chart.panels, frames, strict=True):
        drawn = series.draw(panel.series, frame)
        visible = {id(item.series) for item in drawn}
        for item in (item for item in panel.series if id(item) in visible):
            artist = _draw_series(target, item, chart.x.factor, panel.y.factor)
            if item.label:
                handles.setdefault(item.label, {}).setdefault(type(item), artist)
        _set_axes(target, chart, panel, frame, is_last=target is axes[-1])
        for label in labels.place(frame, panel.series, drawn):
            _annotate(target, label, frame)
    samples, names = [tuple(kinds.values()) for kinds in handles.values()], list(map(_literal, handles))
    if names and ax is None:
        below = (0, -_BELOW_AXIS / chart.panels[-1].height)
        style: dict[str, Any] = {"ncols": 2 if max(map(len, names)) < 45 else 1, "frameon": False}
        axes[-1].legend(samples, names, fontsize=labels.SIZE, loc="upper left", bbox_to_anchor=below, **style)
    elif names:
        axes[0].legend(samples, names, fontsize=labels.SIZE)
    figure = axes[0].get_figure(root=True)
    assert figure is not None
    return figure


def _new_axes(chart: Chart, heights: list[float]) -> list[Axes]:
    size = (chart.width / _MM_PER_INCH, (sum(heights) + _MARGINS) / _MM_PER_INCH)
    figure = Figure(size, layout="constrained")
    figure.set_label(chart.caption)
    return list(figure.subplots(len(heights), sharex=True, height_ratios=heights, squeeze=False).flat)


def _given_axes(chart: Chart, heights: list[float], ax: Axes | Sequence[Axes]) -> list[Axes]:
    """Return one Axes for each panel. A single one keeps the top panel and gives up its other space."""
    given: list[Axes] = [ax] if isinstance(ax, Axes) else list(np.ravel(np.asarray(ax)))
    if len(given) == len(heights):
        return given
    if len(given) != 1:
        raise ValueError(f"The diagram {chart.key!r} has {len(heights)} panels, but got {len(given)} Axes.")
    (top,) = given
    figure, whole = top.figure, top.get_position()
    place = top.get_subplotspec()
    if place is None:
        place = figure.add_gridspec(left=whole.x0, right=whole.x1, bottom=whole.y0, top=whole.y1)[0]
    rows = place.subgridspec(len(heights), 1, height_ratios=heights, hspace=0.1)
    top.set_subplotspec(rows[0])
    return [top, *(figure.add_subplot(rows[row], sharex=top) for row in range(1, len(heights)))]


def _draw_series(ax: Axes, item: Series, x_factor: float, y_factor: float) -> Artist:
    """Draw one series, and return the artist that stands for it in the legend."""
    style: dict[str, Any] = {"color": item.colour, "label": _literal(item.label)}
    if isinstance(item, Guide):
        style |= {"linestyle": _dashes(item.dash, 0.7), "linewidth": 0.7}
        if item.x is not None:
            return ax.axvline(item.x / x_factor, **style)
        return ax.axhline((item.y or 0.0) / y_factor, **style)
    x = floats(item.x) / x_factor
    if isinstance(item, Band):
        low, high = floats(item.low) / y_factor, floats(item.high) / y_factor
        return ax.fill_between(x, low, high, alpha=line_styles.BAND_OPACITY, linewidth=0, **style)
    y = floats(item.y) / y_factor
    if isinstance(item, Line):
        beyond = flags(item.extrapolated, len(x))
        if beyond.any():
            ax.plot(x, y, color=item.colour, linestyle=":", linewidth=0.8 * item.width)
        style |= {"linestyle": _dashes(item.dash, item.width), "linewidth": item.width}
        zorder = 1.9 if item.width > 2 else 2
        return ax.plot(x, np.where(beyond, np.nan, y), zorder=zorder, **style)[0]
    style |= {"linestyle": "none", "marker": _MARKERS[item.shape] if item.shape else "none"}
    if isinstance(item, Spot):
        if item.drop:
            ax.plot([0, x[0], x[0]], [y[0], y[0], 0], color=item.colour, linestyle="--", linewidth=0.45)
        fill = "none" if item.shape == "ring" else item.colour
        return ax.plot(x, y, markersize=8, markerfacecolor=fill, zorder=4, **style)[0]
    return _draw_markers(ax, item, x, y, (x_factor, y_factor), style)


def _draw_markers(
    ax: Axes, item: Markers, x: np.ndarray, y: np.ndarray, factors: tuple[float, float], style: dict[str, Any]
) -> Artist:
    excluded = flags(item.excluded, len(x))
    if excluded.any():
        ax.plot(x[excluded], y[excluded], "x", color=item.colour, markersize=7)
    if (doubted := flags(item.doubted, len(x)) & ~excluded).any():
        ax.plot(x[doubted], y[doubted], "s", color=DOUBT, markersize=10, markerfacecolor="none")
    x_error, y_error = (
        np.broadcast_to(floats(error) / factor, x.shape)[~excluded]
        if np.isfinite(floats(error)).any()
        else None
        for error, factor in zip((item.U_x, item.U_y), factors, strict=True)
    )
    x, y = x[~excluded], y[~excluded]
    if len(x) <= series.MANY and not (x_error is None and y_error is None):
        ax.errorbar(x, y, y_error, x_error, fmt="none", ecolor=item.colour, elinewidth=0.55)
    size, fill = 4.6 if len(x) <= series.MANY else 1.5, "white" if item.hollow else item.colour
    return ax.plot(x, y, markersize=size, markerfacecolor=fill, zorder=3, **style)[0]


def _set_axes(ax: Axes, chart: Chart, panel: Panel, frame: PanelFrame, is_last: bool) -> None:
    ax.set(
        xscale="log" if chart.x.log else "linear",
        yscale="log" if panel.y.log else "linear",
        xlim=(frame.x_scale.low / chart.x.factor, frame.x_scale.high / chart.x.factor),
        ylim=(frame.y_scale.low / panel.y.factor, frame.y_scale.high / panel.y.factor),
    )
    for target, axis, scale in ((ax.xaxis, chart.x, frame.x_scale), (ax.yaxis, panel.y, frame.y_scale)):
        _set_ticks(target, axis, scale, chart)
    ax.set_ylabel(_literal(panel.y.label), fontsize=9)
    ax.set_xlabel(_literal(chart.x.label) if is_last else "", fontsize=9)
    ax.tick_params(labelbottom=is_last, labelsize=8)
    ax.set_axisbelow(True)
    if not (chart.sketch or panel.on_right):
        ax.grid(color="#d0d0d0", linewidth=0.4)


def _set_ticks(target: MatplotlibAxis, axis: Axis, scale: AxisScale, chart: Chart) -> None:
    """Set an axis's ticks. Those of an ordinary axis are left to matplotlib, so that they follow a zoom."""
    if chart.sketch or axis.ticks is not None or axis.log:
        target.set_ticks(scale.major / axis.factor, scale.labels)
        target.set_minor_formatter(NullFormatter())
    else:
        language = chart.language
        target.set_major_formatter(FuncFormatter(lambda at, _: numbers.plain(round(at, 12), language, 9)))


def _annotate(ax: Axes, label: labels.PlacedLabel, frame: PanelFrame) -> None:
    """Write a label where the report has it, measured from the point that it names."""
    (x, y), box = label.anchor, frame.box
    shares = ((x - box.left) / box.width, (box.bottom - y) / box.height)
    ax.annotate(
        _literal("\n".join(label.lines)),
        tuple((ax.transLimits.inverted() + ax.transScale.inverted()).transform(shares)),
        (label.box.left - x, y - label.box.top),
        textcoords="offset points",
        color=label.colour,
        fontsize=labels.SIZE,
        verticalalignment="top",
        arrowprops=None if label.leader is None else {"arrowstyle": "-", "linewidth": 0.45},
    )


def _dashes(dash: Dash, width: float) -> Any:
    """Return a dash pattern for matplotlib, which multiplies it by the line's width."""
    if dash in ("solid", "dotted"):
        return dash
    return 0, [length / width for length in line_styles.DASHES[dash]]


def _literal(text: str) -> str:
    """Return text that matplotlib prints as typed. Only its mathtext puts the dot of V̇ in the right place."""
    return text.replace("$", r"\$").replace("V̇", r"$\dot{V}$")
