"""Finds a free place for a label, on a raster of the frame."""

import math
from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from labreport.charts.vector.scene import Box
from labreport.numerics import Array

NEAR = 10.0  # pt; a label further from its point gets a leader
_CELL = 2.0
_AROUND = 4  # cells; other lines this near make it unclear what a label names
# For each cell or rank, against 1 for each pt of distance.
_CROWD_COST, _TINT_COST, _RANK_COST = 0.5, 0.8, 0.4
_BELOW_COST = 3.0  # tags of neighbouring lines are clearest all on one side
_STRAIGHT_COST, _CROSSING_COST = 18.0, 2.5
_CANDIDATES, _BATCH = 900, 150  # the best places, for which a leader is tried; and how many at once
_ALONG_LEADER = np.linspace(0.2, 1, 24)[:, None]
_LABEL = 25  # a leader across a label is so much worse than across a line


@dataclass(frozen=True, eq=False)
class LabelRequest:
    """Where a label is wanted: within `reach` of one of the `anchors`, of which the first is preferred."""

    anchors: Array
    reach: float = 70.0  # pt
    own: Array | None = None  # the points of the line that it names


class OccupancyGrid:
    """Records which cells of a frame are taken by data, and finds free places for labels.

    The edges of bands only tint a cell. A label may stand there, at a higher cost.
    """

    def __init__(self, box: Box) -> None:
        self.box = box
        self.taken = np.zeros((int(box.height / _CELL) + 1, int(box.width / _CELL) + 1), np.int32)
        self.tinted = np.zeros_like(self.taken)

    def take(self, points: Array, lightly: bool = False) -> None:
        cells, layer = self._cells(*points.T), self.tinted if lightly else self.taken
        layer[cells] = np.maximum(layer[cells], 1)

    def take_box(self, box: Box) -> None:
        (top, bottom), (left, right) = self._cells(*np.reshape(box, (2, 2)).T)
        self.taken[top : bottom + 1, left : right + 1] = _LABEL

    def place(self, width: float, height: float, request: LabelRequest) -> tuple[Box, Array] | None:
        """Return the best free box of this size, and the anchor that it stands beside."""
        size = np.array([width, height])
        columns, rows, ranks = self._within_reach(size, request)
        if not len(ranks):
            return None
        cost = self._costs(rows, columns, (math.ceil(height / _CELL), math.ceil(width / _CELL)), request)
        free = np.flatnonzero(np.isfinite(cost))
        if not len(free):
            return None
        left, top = columns[free] * _CELL + self.box.left, rows[free] * _CELL + self.box.top
        x, y = request.anchors[:, 0][ranks[free]], request.anchors[:, 1][ranks[free]]
        right, down = np.clip(x, left, left + width) - x, np.clip(y, top, top + height) - y
        below = top + height / 2 > y
        cost = cost[free] + np.hypot(right, down) + _RANK_COST * ranks[free] + _BELOW_COST * below
        best = int(cost.argmin())
        if request.reach > NEAR:
            best = self._best_with_leader(cost, x, y, right, down)
        return Box(left[best], top[best], left[best] + width, top[best] + height), np.array(
            [x[best], y[best]]
        )

    def _best_with_leader(self, cost: Array, x: Array, y: Array, right: Array, down: Array) -> int:
        """Try the places from the cheapest on, until no further one can win whatever its leader."""
        order = np.argsort(cost, kind="stable")[:_CANDIDATES]
        best, least = 0, np.inf
        for batch in np.split(order, range(_BATCH, len(order), _BATCH)):
            if cost[batch[0]] >= least:
                break
            total = cost[batch] + self._leader_costs(x[batch], y[batch], right[batch], down[batch])
            if total.min() < least:
                best, least = int(batch[total.argmin()]), total.min()
        return best

    def _within_reach(self, size: Array, request: LabelRequest) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return the column and row of each top left corner within reach of an anchor, and that anchor."""
        last = np.array(self.taken.shape[::-1]) - np.ceil(size / _CELL)
        anchors = request.anchors - self.box[:2]
        starts = np.maximum(np.ceil((anchors - size - request.reach) / _CELL), 0).astype(int)
        counts = np.minimum(np.floor((anchors + request.reach) / _CELL), last).astype(int) - starts + 1
        across, down = (np.arange(count) for count in counts.max(axis=0))
        kept = (across < counts[:, :1])[:, :, None] & (down < counts[:, 1:])[:, None, :]
        ranks, columns, rows = np.nonzero(kept)
        return starts[:, 0][ranks] + columns, starts[:, 1][ranks] + rows, ranks

    def _leader_costs(self, x: Array, y: Array, right: Array, down: Array) -> Array:
        """Return the cost of each leader line.

        A leader should cross little, and slant: an upright or level one looks like an error bar.
        """
        length = np.hypot(right, down)
        crossed = self.taken[self._cells(x + _ALONG_LEADER * right, y + _ALONG_LEADER * down)].mean(axis=0)
        straight = np.minimum(np.abs(right), np.abs(down)) < length / 4
        return np.where(length > NEAR, _CROSSING_COST * crossed * length + _STRAIGHT_COST * straight, 0.0)

    def _costs(
        self, rows: np.ndarray, columns: np.ndarray, shape: tuple[int, int], request: LabelRequest
    ) -> Array:
        """Return the cost of each place for the top left corner. It is infinite where data are too close."""
        top, left = max(rows.min() - _AROUND, 0), max(columns.min() - _AROUND, 0)
        part = np.s_[top : rows.max() + shape[0] + _AROUND, left : columns.max() + shape[1] + _AROUND]
        others = self.taken > 0
        if request.own is not None:
            others[self._cells(*request.own.T)] = False
        cost = _CROWD_COST * _window_sums(others[part], shape, _AROUND)
        if self.tinted[part].any():
            cost += _TINT_COST * _window_sums(self.tinted[part], shape, 0)
        cost[_window_sums(self.taken[part], shape, 1) > 0] = np.inf
        return np.asarray(cost[rows - top, columns - left])

    def _cells(self, x: Array, y: Array) -> tuple[np.ndarray, np.ndarray]:
        rows, columns = self.taken.shape
        down, across = ((y - self.box.top) / _CELL).astype(int), ((x - self.box.left) / _CELL).astype(int)
        return np.minimum(np.maximum(down, 0), rows - 1), np.minimum(np.maximum(across, 0), columns - 1)


def along(path: Path, spacing: float = 1.5) -> Array:
    """Return points all along a path."""
    vertices, codes = np.asarray(path.vertices), np.asarray(path.codes)
    drawn = np.flatnonzero(codes[1:] != Path.MOVETO)
    corners = vertices[:, 0] + 1j * vertices[:, 1]
    starts, steps = corners[drawn], corners[drawn + 1] - corners[drawn]
    counts = (np.abs(steps) / spacing).astype(int) + 1
    number = np.arange(counts.sum()) - (np.cumsum(counts) - counts).repeat(counts)
    points = starts.repeat(counts) + (steps / counts).repeat(counts) * number
    return np.concatenate((points, corners[-1:])).view(float).reshape(-1, 2)


def _window_sums(cells: np.ndarray, shape: tuple[int, int], margin: int) -> np.ndarray:
    """Return the sum over a window and its margin, for each place of the window's top left corner."""
    rows, columns = shape[0] + 2 * margin, shape[1] + 2 * margin
    total = np.zeros(np.add(cells.shape, 2 * margin + 1), np.int32)
    total[margin + 1 :, margin + 1 :][: cells.shape[0], : cells.shape[1]] = cells
    total.cumsum(0, out=total).cumsum(1, out=total)
    return np.asarray(
        total[rows:, columns:] - total[:-rows, columns:] - total[rows:, :-columns] + total[:-rows, :-columns]
    )
