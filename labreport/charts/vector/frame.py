"""A panel's frame: where values lie in it, its grid, and its axes."""

from dataclasses import dataclass, replace

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike

from labreport.charts.chart import INK, Axis
from labreport.charts.vector import text_metrics
from labreport.charts.vector.scales import AxisScale
from labreport.charts.vector.scene import Box, PaintedPath, SceneText, joined, polygon, segments
from labreport.numerics import Array

SIZE = 8.0  # pt, of numbers and axis labels
GAP = 4.5  # between the frame and its numbers
_TICK = 2.5


@dataclass(frozen=True, eq=False)
class PanelFrame:
    box: Box
    x_scale: AxisScale
    y_scale: AxisScale

    def x(self, values: ArrayLike) -> Array:
        return self.box.left + self.box.width * self.x_scale.share(values)

    def y(self, values: ArrayLike) -> Array:
        return self.box.bottom - self.box.height * self.y_scale.share(values)

    @property
    def origin(self) -> tuple[float, float]:
        """Where zero lies, or the edge nearest to it."""
        left, top, right, bottom = self.box
        return float(np.clip(self.x(0)[0], left, right)), float(np.clip(self.y(0)[0], top, bottom))

    def holds(self, x: Array | float, y: Array | float) -> np.ndarray:
        left, top, right, bottom = self.box.grown(0.1)
        return np.asarray((x >= left) & (x <= right) & (y >= top) & (y <= bottom))

    def clipped(self, x: Array, y: Array) -> Path:
        """Return the part of a line inside the frame, without the points that add nothing to its shape."""
        path = Path(np.column_stack((x, y)))
        path.simplify_threshold = 0.04
        inside = self.box.grown(-1)  # matplotlib clips 1 outside of what it is given
        cleaned = path.cleaned(remove_nans=True, clip=tuple(inside), simplify=True)  # type: ignore[arg-type]
        return Path(np.asarray(cleaned.vertices)[:-1], np.asarray(cleaned.codes)[:-1])

    def across(self, x: ArrayLike, y: ArrayLike) -> Path:
        """Return upright lines at the values `x` and level ones at `y`, as far as they lie inside."""
        left, top, right, bottom = self.box
        at_x, at_y = self.x(x), self.y(y)
        at_x, at_y = at_x[self.holds(at_x, top)], at_y[self.holds(left, at_y)]
        return joined([segments(at_x, top, at_x, bottom), segments(left, at_y, right, at_y)])


def grid(frame: PanelFrame) -> list[PaintedPath]:
    return [
        PaintedPath(frame.across(frame.x_scale.minor, frame.y_scale.minor), "#e6e6e6", 0.3),
        PaintedPath(frame.across(frame.x_scale.major, frame.y_scale.major), "#bfbfbf", 0.4),
    ]


def border(frame: PanelFrame) -> list[PaintedPath]:
    """Return the frame with its ticks, and the zero lines where they lie inside."""
    box = frame.box
    x, y = frame.x(frame.x_scale.major), frame.y(frame.y_scale.major)
    ticks = [segments(x, box.bottom, x, box.bottom + _TICK), segments(box.left - _TICK, y, box.left, y)]
    zeros = [[0.0] if scale.low < 0 < scale.high else [] for scale in (frame.x_scale, frame.y_scale)]
    return [PaintedPath(joined([box.outline(), *ticks, frame.across(*zeros)]), INK, 0.6)]


def arrows(frame: PanelFrame) -> list[PaintedPath]:
    """Return a sketch's axes, which cross at zero."""
    left, top, right, bottom = frame.box
    x, y = frame.origin
    heads = [
        polygon([(right + 5, y), (right - 1, y - 2), (right - 1, y + 2)]),
        polygon([(x, top - 5), (x - 2, top + 1), (x + 2, top + 1)]),
    ]
    return [
        PaintedPath(segments([left, x], [y, top], [right, x], [y, bottom]), INK, 0.7),
        PaintedPath(joined(heads), fill=INK),
    ]


def arrow_labels(frame: PanelFrame, x_axis: Axis, y_axis: Axis) -> list[SceneText]:
    x, y = frame.origin
    right = SceneText(frame.box.right + 7, y + 3, x_axis.label, SIZE)
    above = SceneText(x - GAP - text_metrics.width(y_axis.label, SIZE), frame.box.top + 2, y_axis.label, SIZE)
    return text_metrics.with_symbol(right, x_axis.symbol) + text_metrics.with_symbol(above, y_axis.symbol)


def y_numbers(frame: PanelFrame) -> list[SceneText]:
    right, drop = frame.box.left - GAP, text_metrics.CAP_HEIGHT * SIZE / 2
    return [
        SceneText(right - text_metrics.width(label, SIZE), y + drop, label, SIZE)
        for y, label in zip(frame.y(frame.y_scale.major), frame.y_scale.labels, strict=True)
    ]


def right_ticks(frame: PanelFrame) -> PaintedPath:
    y = frame.y(frame.y_scale.major)
    return PaintedPath(segments(frame.box.right, y, frame.box.right + _TICK, y), INK, 0.6)


def right_numbers(frame: PanelFrame) -> list[SceneText]:
    return [replace(number, x=frame.box.right + GAP) for number in y_numbers(frame)]


def x_numbers(frame: PanelFrame) -> list[SceneText]:
    """Return the numbers below the frame, leaving out any that would touch the one before."""
    texts, taken = [], -np.inf
    baseline = frame.box.bottom + GAP + text_metrics.CAP_HEIGHT * SIZE + 1
    for x, label in zip(frame.x(frame.x_scale.major), frame.x_scale.labels, strict=True):
        half = text_metrics.width(label, SIZE) / 2
        if x - half >= taken + 3:
            texts.append(SceneText(x - half, baseline, label, SIZE))
            taken = x + half
    return texts


def y_title(box: Box, lines: list[str], left: float = 0.0) -> list[SceneText]:
    middle = (box.top + box.bottom) / 2
    return [
        SceneText(
            left + SIZE * (1 + row * text_metrics.LEADING),
            middle + text_metrics.width(line, SIZE) / 2,
            line,
            SIZE,
            upright=True,
        )
        for row, line in enumerate(lines)
    ]
