"""The marks that each kind of series makes in its frame."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from labreport.charts.chart import Band, Guide, Line, Markers, Series, Spot
from labreport.charts.vector import line_styles
from labreport.charts.vector.frame import PanelFrame
from labreport.charts.vector.scales import flags, floats
from labreport.charts.vector.scene import WHITE, PaintedPath, joined, paled, polygon, segments
from labreport.numerics import Array

MANY = 120  # readings; more become small dots, of which only some carry error bars
_BARS_AMONG_MANY = 20
_BAND_POINTS = 25
_THINNEST_BAND = 3.5  # pt; its line would all but hide a thinner one
_BROAD = 2.5
# In pt, by layer. Anything shorter would be a mere speck, for which the legend should have no entry.
_SHORTEST = {"faded": 6.0, "extrapolated": 6.0, "line": 1.5}
# In the order of painting.
LAYERS = (
    "band", "guide", "dots", "bars", "faded", "extrapolated", "line", "markers", "excluded", "doubted",
    "spot",
)  # fmt: skip


@dataclass(frozen=True, eq=False)
class DrawnMark:
    layer: str
    mark: PaintedPath
    series: Series


def draw(series: Sequence[Series], frame: PanelFrame) -> list[DrawnMark]:
    """Return whatever is visible, in the order of painting."""
    drawn = [
        DrawnMark(layer, mark, item)
        for item in series
        for layer, mark in _marks(item, frame)
        if _is_visible(layer, mark.path)
    ]
    return sorted(drawn, key=_depth)


def _is_visible(layer: str, path: Path) -> bool:
    if len(path) < 2 or (layer != "band" and layer not in _SHORTEST):
        return len(path) >= 2
    size = np.ptp(np.asarray(path.vertices)[np.asarray(path.codes) != Path.CLOSEPOLY], axis=0)
    return bool(size.min() > 1 if layer == "band" else size.max() > _SHORTEST[layer])


def _depth(item: DrawnMark) -> tuple[int, bool]:
    """Return the key for the order of painting: broad lines before thin, hollow markers before filled."""
    broad = isinstance(item.series, Line) and item.series.width >= _BROAD
    return LAYERS.index("guide" if broad else item.layer), item.mark.fill != WHITE


def _marks(item: Series, frame: PanelFrame) -> Iterator[tuple[str, PaintedPath]]:
    match item:
        case Line():
            yield from _line(item, frame)
        case Markers():
            yield from _markers(item, frame)
        case Band():
            yield "band", line_styles.band(_band(item, frame), item.colour)
        case Spot():
            yield from _spot(item, frame)
        case Guide():
            yield (
                "guide",
                line_styles.line(frame.across(floats(item.x), floats(item.y)), item.colour, item.dash, 0.7),
            )


def _line(line: Line, frame: PanelFrame) -> Iterator[tuple[str, PaintedPath]]:
    x, y = frame.x(line.x), frame.y(line.y)
    beyond = flags(line.extrapolated, len(x))
    pen = (line.colour, line.dash, line.width)
    yield "line", line_styles.line(frame.clipped(x, np.where(beyond, np.nan, y)), *pen)
    if beyond.any():
        reached = beyond | np.append(beyond[1:], False) | np.append(False, beyond[:-1])
        known = np.flatnonzero(~beyond[:-1] & ~beyond[1:]) + 1
        x, y = np.insert(x, known, np.nan), np.insert(np.where(reached, y, np.nan), known, np.nan)
        yield (
            "extrapolated" if line.dash == "solid" else "faded",
            line_styles.extrapolation(frame.clipped(x, y), *pen),
        )


def _markers(readings: Markers, frame: PanelFrame) -> Iterator[tuple[str, PaintedPath]]:
    x, y = frame.x(readings.x), frame.y(readings.y)
    inside, struck = frame.holds(x, y), flags(readings.excluded, len(x))
    counted, excluded = np.flatnonzero(inside & ~struck), np.flatnonzero(inside & struck)
    if len(counted) > MANY:
        _, apart = np.unique(np.round(x[counted] / 1.5) + 1j * np.round(y[counted] / 1.5), return_index=True)
        yield "dots", line_styles.dots(x[counted[apart]], y[counted[apart]], readings.colour)
        counted = counted[apart[:: max(len(apart) // _BARS_AMONG_MANY, 1)]]
    else:
        yield (
            "markers",
            line_styles.markers(x[counted], y[counted], readings.shape, readings.colour, readings.hollow),
        )
    if readings.U_x is not None or readings.U_y is not None:
        yield "bars", line_styles.bar_mark(_bars(readings, frame, counted), readings.colour)
    if (doubted := inside & ~struck & flags(readings.doubted, len(x))).any():
        yield "doubted", line_styles.doubted(x[doubted], y[doubted])
    if len(excluded):
        for mark in line_styles.excluded(x[excluded], y[excluded], readings.shape, readings.colour):
            yield "excluded", mark


def _bars(readings: Markers, frame: PanelFrame, rows: np.ndarray) -> Path:
    sides = np.array([[-1], [0], [1]])
    x = frame.x(floats(readings.x) + sides * np.fmax(floats(readings.U_x), 0))
    y = frame.y(floats(readings.y) + sides * np.fmax(floats(readings.U_y), 0))
    path = line_styles.bars(x[:, rows], y[:, rows])
    return Path(np.clip(path.vertices, frame.box[:2], frame.box[2:]), path.codes)


def _band(band: Band, frame: PanelFrame) -> Path:
    x, low, high = frame.x(band.x), frame.y(band.low), frame.y(band.high)
    known = np.flatnonzero(np.isfinite(x + low + high))
    if not len(known) or (np.abs(high - low)[known] > _THINNEST_BAND).mean() < 0.25:
        return joined([])
    stretches = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
    return joined([_area(x[rows], low[rows], high[rows], frame) for rows in stretches if len(rows) > 1])


def _area(x: Array, low: Array, high: Array, frame: PanelFrame) -> Path:
    """Return the area between two curves, cut at the frame."""
    rows = np.unique(np.linspace(0, len(x) - 1, _BAND_POINTS).round().astype(int))
    area = polygon(np.vstack((np.column_stack((x, low))[rows], np.column_stack((x, high))[rows[::-1]])))
    return area.clip_to_bbox(np.reshape(frame.box, (2, 2)))  # type: ignore[arg-type]


def _spot(spot: Spot, frame: PanelFrame) -> Iterator[tuple[str, PaintedPath]]:
    x, y = frame.x(spot.x), frame.y(spot.y)
    if not frame.holds(x, y).all():
        return
    if spot.drop:
        left, bottom = frame.origin
        yield (
            "guide",
            PaintedPath(
                segments(x, y, [left, x[0]], [y[0], bottom]), paled(spot.colour, 0.7), 0.45, (2, 1.5)
            ),
        )
    if spot.shape:
        yield "spot", line_styles.markers(x, y, spot.shape, spot.colour)
