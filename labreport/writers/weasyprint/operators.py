"""Writes a scene's marks as the operators of a PDF page (ISO 32000-1, 8.4 to 8.6)."""

import numpy as np
from matplotlib.path import Path

from labreport.charts.vector.scene import PaintedPath

_FORMATS = {Path.MOVETO: "%g %g m\n", Path.LINETO: "%g %g l\n", Path.CURVE4: "%g %g "}


def paint(mark: PaintedPath) -> bytes:
    """Return the operators that paint a mark, except for its opacity, which needs a resource."""
    state = [f"{_colour(mark.fill)} rg"] if mark.fill else []
    if mark.stroke:
        dashes = " ".join(f"{length:g}" for length in mark.dashes)
        state.append(f"{_colour(mark.stroke)} RG {mark.width:.3g} w 1 j {mark.round:d} J [{dashes}] 0 d")
    painting = "B" if mark.fill and mark.stroke else "S" if mark.stroke else "f" if mark.fill else "n"
    return "\n".join((*state, _outline(mark.path) + painting)).encode()


def _colour(colour: str) -> str:
    return " ".join(f"{channel / 255:.3f}" for channel in bytes.fromhex(colour[1:]))


def _outline(path: Path) -> str:
    points, codes = _cubic(np.asarray(path.vertices, dtype=float), np.asarray(path.codes))
    formats = np.full(len(codes), "h\n", dtype=object)
    for code, pattern in _FORMATS.items():
        formats[codes == code] = pattern
    formats[np.flatnonzero(codes == Path.CURVE4)[2::3]] = "%g %g c\n"
    return "".join(formats) % tuple(points[codes != Path.CLOSEPOLY].round(2).ravel().tolist())


def _cubic(points: np.ndarray, codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Turn a path's quadratic curves into cubic ones.

    PDF has no quadratic curves. The same cubic has its controls ⅔ of the way from each end to the one.

    >>> _cubic(np.array([[0.0, 0], [3, 3], [6, 0]]), np.array([1, 3, 3]))[0].tolist()
    [[0.0, 0.0], [2.0, 2.0], [4.0, 2.0], [6.0, 0.0]]
    """
    controls = np.flatnonzero(codes == Path.CURVE3)[::2]
    first, second = ((points[controls + side] + 2 * points[controls]) / 3 for side in (-1, 1))
    points, codes = points.copy(), np.where(codes == Path.CURVE3, Path.CURVE4, codes)
    points[controls] = second
    return np.insert(points, controls, first, axis=0), np.insert(codes, controls, Path.CURVE4)
