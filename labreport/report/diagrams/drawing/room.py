"""Which places in a frame are free, on a raster."""

from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from labreport.hydraulics import Array
from labreport.report.diagrams.drawing.scene import Box

_CELL = 2.0  # pt
_AROUND = 4  # cells; other lines this near make it unclear what a label names
_CROWD_COST, _TINT_COST, _RANK_COST = (
    0.5,
    0.8,
    0.4,
)  # for each cell or rank, against 1 for each pt of distance


@dataclass(frozen=True, eq=False)
class Wish:
    """A label should stand within `reach` of one of the `anchors`, the earlier the better."""

    anchors: Array
    reach: float = np.inf
    own: Array | None = None  # the points of the line that it names


class Room:
    """Data take cells. Bands and guides only tint them, which makes a place less welcome."""

    def __init__(self, box: Box) -> None:
        self.box = box
        self.taken = np.zeros((int(box.height / _CELL) + 1, int(box.width / _CELL) + 1), np.int32)
        self.tinted = np.zeros_like(self.taken)

    def take(self, points: Array, lightly: bool = False) -> None:
        (self.tinted if lightly else self.taken)[self._cells(points)] = 1

    def take_box(self, box: Box) -> None:
        (top, bottom), (left, right) = self._cells(np.reshape(box, (2, 2)))
        self.taken[top : bottom + 1, left : right + 1] = 1

    def place(self, width: float, height: float, wish: Wish) -> tuple[Box, Array] | None:
        """Return the best free box of this size, and the anchor that it stands beside."""
        cost = self._costs((int(np.ceil(height / _CELL)), int(np.ceil(width / _CELL))), wish)
        tops = self.box.top + _CELL * np.arange(cost.shape[0])
        lefts = self.box.left + _CELL * np.arange(cost.shape[1])
        least, best = np.inf, None
        for rank, anchor in enumerate(wish.anchors):
            rows, dy = _gaps(tops, height, anchor[1], wish.reach)
            columns, dx = _gaps(lefts, width, anchor[0], wish.reach)
            total = cost[rows][:, columns] + np.hypot(dy[:, None], dx) + _RANK_COST * rank
            if total.size and total.min() < least:
                row, column = np.unravel_index(total.argmin(), total.shape)
                left, top = lefts[columns[column]], tops[rows[row]]
                least, best = total.min(), (Box(left, top, left + width, top + height), anchor)
        return best

    def _costs(self, shape: tuple[int, int], wish: Wish) -> Array:
        """Return what speaks against each place of the top left corner; a cell must stay clear all round."""
        others = self.taken.copy()
        if wish.own is not None:
            others[self._cells(wish.own)] = 0
        crowd, tint = _window_sums(others, shape, _AROUND), _window_sums(self.tinted, shape, 0)
        return np.where(
            _window_sums(self.taken, shape, 1) == 0, _CROWD_COST * crowd + _TINT_COST * tint, np.inf
        )

    def _cells(self, points: Array) -> tuple[np.ndarray, np.ndarray]:
        rows, columns = self.taken.shape
        cells = np.clip((points - self.box[:2]) // _CELL, 0, (columns - 1, rows - 1)).astype(int)
        return cells[:, 1], cells[:, 0]


def along(path: Path, spacing: float = 1.5) -> Array:
    """Return points all along a path."""
    vertices, codes = np.asarray(path.vertices), np.asarray(path.codes)
    drawn = np.flatnonzero(codes[1:] != Path.MOVETO)
    starts, steps = vertices[drawn], vertices[drawn + 1] - vertices[drawn]
    counts = (np.hypot(*steps.T) / spacing).astype(int) + 1
    piece = np.repeat(np.arange(len(counts)), counts)
    share = (np.arange(len(piece)) - (np.cumsum(counts) - counts)[piece]) / counts[piece]
    return np.vstack((starts[piece] + steps[piece] * share[:, None], vertices[-1:]))


def _gaps(starts: Array, size: float, at: float, reach: float) -> tuple[np.ndarray, Array]:
    """Return which places in one direction lie within reach of a point, and how far from it."""
    gaps = np.maximum(np.maximum(starts - at, at - starts - size), 0)
    near = np.flatnonzero(gaps <= reach)
    return near, gaps[near]


def _window_sums(cells: np.ndarray, shape: tuple[int, int], margin: int) -> np.ndarray:
    """Return the sum over a window and its margin, for each place of the window's top left corner."""
    rows, columns = shape[0] + 2 * margin, shape[1] + 2 * margin
    total = np.pad(cells, (margin + 1, margin)).cumsum(0, np.int32).cumsum(1, np.int32)
    return np.asarray(
        total[rows:, columns:] - total[:-rows, columns:] - total[rows:, :-columns] + total[:-rows, :-columns]
    )
