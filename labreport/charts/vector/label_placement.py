"""Which places in a frame are free, on a raster."""

from dataclasses import dataclass

import numpy as np
from matplotlib.path import Path

from labreport.charts.vector.scene import Box
from labreport.numerics import Array

NEAR = 10.0  # pt; a label further from its point gets a leader
_CELL = 2.0
_AROUND = 4  # cells; other lines this near make it unclear what a label names
_CROWD_COST, _TINT_COST, _RANK_COST = (
    0.5,
    0.8,
    0.4,
)  # for each cell or rank, against 1 for each pt of distance
_BELOW_COST = 3.0  # tags of neighbouring lines are clearest all on one side
_STRAIGHT_COST, _CROSSING_COST = 18.0, 2.5
_CANDIDATES = 900  # the best places, for which a leader is tried
_LABEL = 25  # a leader across a label is so much worse than across a line


@dataclass(frozen=True, eq=False)
class LabelRequest:
    """A label should stand within `reach` of one of the `anchors`, the earlier the better."""

    anchors: Array
    reach: float = 70.0  # pt
    own: Array | None = None  # the points of the line that it names


class OccupancyGrid:
    """Data take cells. The edges of bands only tint them, which makes a place less welcome."""

    def __init__(self, box: Box) -> None:
        self.box = box
        self.taken = np.zeros((int(box.height / _CELL) + 1, int(box.width / _CELL) + 1), np.int32)
        self.tinted = np.zeros_like(self.taken)

    def take(self, points: Array, lightly: bool = False) -> None:
        cells, layer = self._cells(points), self.tinted if lightly else self.taken
        layer[cells] = np.maximum(layer[cells], 1)

    def take_box(self, box: Box) -> None:
        (top, bottom), (left, right) = self._cells(np.reshape(box, (2, 2)))
        self.taken[top : bottom + 1, left : right + 1] = _LABEL

    def place(self, width: float, height: float, wish: LabelRequest) -> tuple[Box, Array] | None:
        """Return the best free box of this size, and the anchor that it stands beside."""
        size = np.array([width, height])
        columns, rows, ranks = self._within_reach(size, wish)
        shape = (int(np.ceil(height / _CELL)), int(np.ceil(width / _CELL)))
        cost = self._costs(shape, wish)[rows, columns]
        free = np.isfinite(cost)
        corners = np.column_stack((columns[free], rows[free])) * _CELL + self.box[:2]
        starts = wish.anchors[ranks[free]]
        ends = np.clip(starts, corners, corners + size)
        below = corners[:, 1] + height / 2 > starts[:, 1]
        cost = cost[free] + np.hypot(*(ends - starts).T) + _RANK_COST * ranks[free] + _BELOW_COST * below
        few = np.argsort(cost, kind="stable")[:_CANDIDATES]
        if not len(few):
            return None
        leaders = self._leader_costs(starts[few], ends[few]) if wish.reach > NEAR else 0.0
        best = few[(cost[few] + leaders).argmin()]
        return Box(*corners[best], *(corners[best] + size)), starts[best]

    def _within_reach(self, size: Array, wish: LabelRequest) -> np.ndarray:
        """Return the column and row of each top left corner within reach of an anchor, and that anchor."""
        last = np.array(self.taken.shape[::-1]) - np.ceil(size / _CELL)
        anchors = wish.anchors - self.box[:2]
        starts = np.maximum(np.ceil((anchors - size - wish.reach) / _CELL), 0).astype(int)
        stops = np.minimum(np.floor((anchors + wish.reach) / _CELL), last).astype(int)
        steps = np.indices(np.maximum((stops - starts).max(axis=0) + 1, 0)).reshape(2, 1, -1)
        cells = starts.T[..., None] + steps
        ranks, kept = np.nonzero((cells <= stops.T[..., None]).all(axis=0))
        return np.vstack((cells[:, ranks, kept], ranks))

    def _leader_costs(self, starts: Array, ends: Array) -> Array:
        """A leader should cross little, and slant: an upright or level one looks like an error bar."""
        steps = ends - starts
        length = np.hypot(*steps.T)
        points = starts[:, None] + steps[:, None] * np.linspace(0.2, 1, 24)[:, None]
        crossed = self.taken[self._cells(points.reshape(-1, 2))].reshape(len(starts), -1).mean(axis=1)
        straight = np.abs(steps).min(axis=1) < length / 4
        return np.where(length > NEAR, _CROSSING_COST * crossed * length + _STRAIGHT_COST * straight, 0.0)

    def _costs(self, shape: tuple[int, int], wish: LabelRequest) -> Array:
        """Return what speaks against each place of the top left corner; a cell must stay clear all round."""
        others = np.minimum(self.taken, 1)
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


def _window_sums(cells: np.ndarray, shape: tuple[int, int], margin: int) -> np.ndarray:
    """Return the sum over a window and its margin, for each place of the window's top left corner."""
    rows, columns = shape[0] + 2 * margin, shape[1] + 2 * margin
    total = np.pad(cells, (margin + 1, margin)).cumsum(0, np.int32).cumsum(1, np.int32)
    return np.asarray(
        total[rows:, columns:] - total[:-rows, columns:] - total[rows:, :-columns] + total[:-rows, :-columns]
    )
