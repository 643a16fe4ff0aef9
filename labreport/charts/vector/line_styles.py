"""How lines and markers look, in a panel and in the legend alike."""

from dataclasses import replace

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike

from labreport.charts.chart import DOUBT, Dash, Shape
from labreport.charts.vector.scene import WHITE, Box, PaintedPath, joined, paled, polygon, segments
from labreport.numerics import Array

BAND_OPACITY = 0.13
MARKER_RADIUS = 2.3
RING_RADIUS = 4.0
_SHORTEST_BAR = 8.5  # pt; its marker would all but hide a shorter one
DASHES: dict[Dash, tuple[float, ...]] = {
    "solid": (), "dashed": (4, 2), "long": (9, 3), "dashdot": (7, 2, 1.2, 2), "dotted": (0.01, 2.6),
}  # fmt: skip


def line(path: Path, colour: str, dash: Dash, width: float) -> PaintedPath:
    return PaintedPath(path, colour, width, DASHES[dash], round=dash == "dotted")


def extrapolation(path: Path, colour: str, dash: Dash, width: float) -> PaintedPath:
    """Return a line's extrapolated part: dotted if the line is solid, and else pale in the same pattern."""
    if dash == "solid":
        return line(path, colour, "dotted", width)
    return line(path, paled(colour, 0.6), dash, 0.8 * width)


def band(path: Path, colour: str) -> PaintedPath:
    return PaintedPath(path, fill=colour, opacity=BAND_OPACITY)


def markers(x: ArrayLike, y: ArrayLike, shape: Shape, colour: str, hollow: bool = False) -> PaintedPath:
    """Return all markers as one path."""
    outline = _SHAPES[shape]
    centres = np.column_stack((np.ravel(x), np.ravel(y)))
    vertices = (centres[:, None] + np.asarray(outline.vertices)).reshape(-1, 2)
    path = Path(vertices, np.tile(np.asarray(outline.codes), len(centres)))
    if shape in ("ring", "cross"):
        return PaintedPath(path, colour, 1.1)
    return (
        PaintedPath(path, colour, 0.9, fill=WHITE) if hollow else PaintedPath(path, WHITE, 0.35, fill=colour)
    )


def dots(x: ArrayLike, y: ArrayLike, colour: str) -> PaintedPath:
    """Return small markers for readings by the hundred: each is a stroke of almost no length."""
    return PaintedPath(segments(x, y, np.add(x, 0.02), y), paled(colour, 0.55), 1.8, round=True)


def excluded(x: ArrayLike, y: ArrayLike, shape: Shape, colour: str) -> list[PaintedPath]:
    """Return hollow markers, crossed out."""
    struck = replace(markers(x, y, "cross", colour), width=0.8)
    return [markers(x, y, shape, paled(colour, 0.6), hollow=True), struck]


def doubted(x: Array, y: Array) -> PaintedPath:
    """Return a red box round each marker."""
    boxes = [Box(across, down, across, down).grown(5.2).outline() for across, down in zip(x, y, strict=True)]
    return PaintedPath(joined(boxes), DOUBT, 0.9)


def bars(x: Array, y: Array) -> Path:
    """Return error bars from rows of starts, middles and ends. One that its marker would hide is left out."""
    wide, high = (np.where(np.abs(ends[2] - ends[0]) > _SHORTEST_BAR, ends, np.nan) for ends in (x, y))
    return joined([segments(wide[0], y[1], wide[2], y[1]), segments(x[1], high[2], x[1], high[0])])


def bar_mark(path: Path, colour: str) -> PaintedPath:
    return PaintedPath(path, paled(colour, 0.75), 0.55)


def _regular(corners: int, radius: float, turn: float = 0.0, inner: float | None = None) -> Path:
    radii = np.tile([radius] if inner is None else [radius, inner], corners)
    angles = np.radians(turn) + np.linspace(0, 2 * np.pi, len(radii), endpoint=False)
    return polygon(np.column_stack((radii * np.sin(angles), -radii * np.cos(angles))))


def _circle(radius: float) -> Path:
    """Return a circle made of four Bézier arcs."""
    arc = np.array([1 + 0.5523j, 0.5523 + 1j, 1j])
    points = radius * np.concatenate(([1], arc, arc * 1j, -arc, arc * -1j, [1]))
    codes = np.repeat([Path.MOVETO, Path.CURVE4, Path.CLOSEPOLY], [1, 12, 1])
    return Path(np.column_stack((points.real, points.imag)), codes)


_SHAPES: dict[Shape, Path] = {
    "circle": _circle(MARKER_RADIUS),
    "square": _regular(4, 3.0, 45),
    "triangle": _regular(3, 3.3),
    "diamond": _regular(4, 3.1),
    "down": _regular(3, 3.3, 180),
    "pentagon": _regular(5, 2.8),
    "plus": _regular(4, 3.7, inner=1.4),
    "star": _regular(5, 5.2, inner=2.2),
    "ring": _circle(RING_RADIUS),
    "cross": segments([-3.4, -3.4], [-3.4, 3.4], [3.4, 3.4], [3.4, -3.4]),
}
