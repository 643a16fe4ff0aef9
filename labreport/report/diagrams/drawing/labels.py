"""Finds room for the labels inside a frame, so that none covers data or another label."""

from collections.abc import Iterator, Sequence

import numpy as np
from matplotlib.path import Path

from labreport.hydraulics import Array
from labreport.report.diagrams.chart import GREY, Line, Series, Spot
from labreport.report.diagrams.drawing import lettering, pens
from labreport.report.diagrams.drawing.frame import Frame
from labreport.report.diagrams.drawing.scene import WHITE, Box, Mark, Scene, Text, joined, segments
from labreport.report.diagrams.drawing.series import Drawn

SIZE = 7.5
_CELL = 2.0  # pt
_PADDING = 1.2
_NEAR = 8.0  # a label further from its point gets a leader
_TAG_REACH = 5.0
_TAG_PLACES = 14


class Room:
    """Which cells of a frame are taken. Bands and guides only make a place less welcome."""

    def __init__(self, box: Box) -> None:
        self.box = box
        self.taken = np.zeros((int(box.height / _CELL) + 1, int(box.width / _CELL) + 1))
        self.tinted = np.zeros_like(self.taken)

    def take(self, points: Array, lightly: bool = False) -> None:
        rows, columns = self.taken.shape
        cells = np.clip((points - self.box[:2]) // _CELL, 0, (columns - 1, rows - 1)).astype(int)
        (self.tinted if lightly else self.taken)[cells[:, 1], cells[:, 0]] = 1

    def take_box(self, box: Box) -> None:
        x, y = np.meshgrid(np.arange(box.left, box.right + 1), np.arange(box.top, box.bottom + 1))
        self.take(np.column_stack((x.ravel(), y.ravel())))

    def nearest(self, width: float, height: float, anchors: Array, reach: float) -> tuple[Box, Array] | None:
        """Return the best free box within reach of one of the anchors, of which the first are preferred."""
        shape = (int(np.ceil(height / _CELL)), int(np.ceil(width / _CELL)))
        free = _window_sums(self.taken, shape) == 0
        if not free.any():
            return None
        crowd = _window_sums(np.pad(self.taken, 3), (shape[0] + 6, shape[1] + 6))
        cost = np.where(free, 0.3 * crowd + 0.8 * _window_sums(self.tinted, shape), np.inf)
        tops = self.box.top + _CELL * np.arange(free.shape[0])
        lefts = self.box.left + _CELL * np.arange(free.shape[1])
        best: tuple[float, tuple[Box, Array] | None] = (np.inf, None)
        for rank, anchor in enumerate(anchors):
            (rows, dy), (columns, dx) = (
                _gaps(tops, height, anchor[1], reach),
                _gaps(lefts, width, anchor[0], reach),
            )
            distance = np.hypot(dy[:, None], dx)
            total = np.where(distance <= reach, cost[rows][:, columns] + distance + 0.4 * rank, np.inf)
            if total.size and total.min() < best[0]:
                row, column = np.unravel_index(total.argmin(), total.shape)
                left, top = lefts[columns[column]], tops[rows[row]]
                best = (total.min(), (Box(left, top, left + width, top + height), anchor))
        return best[1]


def write(scene: Scene, frame: Frame, series: Sequence[Series], drawn: Sequence[Drawn]) -> None:
    """Add the spots' texts and the lines' tags. One that finds no room is left out."""
    wanted = list(_wanted(frame, series, drawn))
    if not wanted:
        return
    room = _room(frame, drawn)
    backings, leaders = [], []
    for text, colour, anchors, reach in wanted:
        lines = [
            line for part in text.split("\n") for line in lettering.wrap(part, SIZE, frame.box.width / 2)
        ]
        width = max((lettering.width(line, SIZE) for line in lines), default=0.0) + 2 * _PADDING
        height = SIZE * (1 + lettering.LEADING * (len(lines) - 1)) + _PADDING
        if lines and (place := room.nearest(width, height, anchors, reach)):
            box, anchor = place
            room.take_box(box.grown(1))
            backings.append(box.outline())
            leaders += _leader(box, anchor, room)
            scene.texts += _lines(box, lines, colour)
    scene.marks += [Mark(joined(backings), fill=WHITE, opacity=0.85), Mark(joined(leaders), GREY, 0.45)]


def along(path: Path, spacing: float = 1.5) -> Array:
    """Return points all along a path."""
    vertices, codes = np.asarray(path.vertices), np.asarray(path.codes)
    drawn = np.flatnonzero(codes[1:] != Path.MOVETO)
    starts, steps = vertices[drawn], vertices[drawn + 1] - vertices[drawn]
    counts = (np.hypot(*steps.T) / spacing).astype(int) + 1
    piece = np.repeat(np.arange(len(counts)), counts)
    share = (np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece]) / counts[piece]
    return np.vstack((starts[piece] + steps[piece] * share[:, None], vertices[-1:]))


def _wanted(
    frame: Frame, series: Sequence[Series], drawn: Sequence[Drawn]
) -> Iterator[tuple[str, str, Array, float]]:
    """Yield each label's text and colour, the points it may stand beside, and how far from them."""
    for spot in series:
        if (
            isinstance(spot, Spot)
            and spot.text
            and frame.holds(x := frame.x(spot.x), y := frame.y(spot.y)).all()
        ):
            yield spot.text, spot.colour, np.column_stack((x, y)), np.inf
    for line in series:
        if isinstance(line, Line) and line.tag:
            parts = [along(item.mark.path) for item in reversed(drawn) if item.series is line]
            if parts:
                anchors = np.vstack([points[:: max(len(points) // _TAG_PLACES, 1)] for points in parts])
                yield line.tag, line.colour, anchors, _TAG_REACH


def _room(frame: Frame, drawn: Sequence[Drawn]) -> Room:
    room = Room(frame.box)
    room.take(along(joined([frame.box.outline(), frame.across([0.0], [0.0])])))
    for item in drawn:
        room.take(along(item.mark.path), lightly=item.layer in ("band", "guide"))
    return room


def _lines(box: Box, lines: list[str], colour: str) -> list[Text]:
    first = box.top + _PADDING + lettering.CAP_HEIGHT * SIZE
    return [
        Text(box.left + _PADDING, first + row * lettering.LEADING * SIZE, line, SIZE, colour)
        for row, line in enumerate(lines)
    ]


def _leader(box: Box, anchor: Array, room: Room) -> list[Path]:
    end = np.clip(anchor, box[:2], box[2:])
    length = float(np.hypot(*(end - anchor)))
    if length <= _NEAR:
        return []
    path = segments(*(anchor + (end - anchor) * pens.RING_RADIUS / length), *end)
    room.take(along(path))
    return [path]


def _gaps(starts: Array, size: float, at: float, reach: float) -> tuple[np.ndarray, Array]:
    """Return which places in one direction lie within reach of a point, and how far from it."""
    gaps = np.maximum(np.maximum(starts - at, at - starts - size), 0)
    near = np.flatnonzero(gaps <= reach)
    return near, gaps[near]


def _window_sums(cells: Array, shape: tuple[int, int]) -> Array:
    """Return the sum over a window of this shape for each place of its top left corner."""
    rows, columns = shape
    total = np.pad(cells.cumsum(0).cumsum(1), ((1, 0), (1, 0)))
    return np.asarray(
        total[rows:, columns:] - total[:-rows, columns:] - total[rows:, :-columns] + total[:-rows, :-columns]
    )
