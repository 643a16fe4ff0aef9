"""What a drawing consists of. Lengths are in pt from the top left corner."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from matplotlib.path import Path
from numpy.typing import ArrayLike

from labreport.charts.chart import INK

MM = 72 / 25.4
WHITE = "#ffffff"


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def outline(self) -> Path:
        left, top, right, bottom = self
        return polygon([(left, top), (right, top), (right, bottom), (left, bottom)])


@dataclass(frozen=True, eq=False)
class PaintedPath:
    """A path, stroked, filled or both."""

    path: Path
    stroke: str | None = None
    width: float = 0.6
    dashes: tuple[float, ...] = ()
    fill: str | None = None
    opacity: float = 1.0  # of the fill
    round: bool = False  # the ends of the stroke


@dataclass(frozen=True)
class SceneText:
    """One line of text that starts at `x`, `y` on its baseline."""

    x: float
    y: float
    text: str
    size: float
    colour: str = INK
    upright: bool = False  # reads from bottom to top
    italic: bool = False


@dataclass(eq=False)
class Scene:
    """Marks in the order of painting, and the texts on top of them."""

    width: float
    height: float = 0.0
    marks: list[PaintedPath] = field(default_factory=list)
    texts: list[SceneText] = field(default_factory=list)


def polygon(corners: ArrayLike) -> Path:
    points = np.asarray(corners, dtype=float)
    return Path(np.vstack((points, points[:1])), closed=True)


def segments(x1: ArrayLike, y1: ArrayLike, x2: ArrayLike, y2: ArrayLike) -> Path:
    """Return many straight pieces as one path. Pieces with NaN are left out."""
    ends = np.empty((np.broadcast(x1, y1, x2, y2).size, 4))
    ends[:, 0], ends[:, 1], ends[:, 2], ends[:, 3] = x1, y1, x2, y2
    ends = ends[np.isfinite(ends).all(axis=1)]
    codes = np.full(2 * len(ends), Path.LINETO)
    codes[::2] = Path.MOVETO
    return Path(ends.reshape(-1, 2), codes)


def joined(paths: Sequence[Path]) -> Path:
    filled = [path for path in paths if len(path)]
    return filled[0] if len(filled) == 1 else Path.make_compound_path(*filled)


def paled(colour: str, strength: float) -> str:
    """Mix a colour with white.

    >>> paled("#000000", 0.5)
    '#808080'
    """
    channels = (round(255 - strength * (255 - channel)) for channel in bytes.fromhex(colour[1:]))
    return "#" + bytes(channels).hex()
