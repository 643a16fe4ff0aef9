"""Interpolation that never overshoots, and how far readings lie from a fitted curve between them."""

from collections.abc import Callable

import numpy as np

from labreport.numerics import Array

_GROUPS = 8  # intervals across the readings; those nearest to one of their ends are averaged


def monotone_cubic(x: Array, y: Array, at: Array) -> Array:
    """Interpolate three or more points by Steffen's method, and hold the end values beyond them.

    Each slope is that of the parabola through three neighbours, limited so that no extremum lies between two.

    >>> monotone_cubic(np.array([1.0, 2, 3, 4]), np.array([1.0, 4, 9, 16]), np.array([2.5, 9])).tolist()
    [6.25, 16.0]
    """
    width = np.diff(x)
    secant = np.diff(y) / width
    left, right = np.append(secant[0], secant), np.append(secant, secant[-1])
    parabola = np.gradient(y, x, edge_order=2)
    bound = 2 * np.minimum(np.abs(left), np.abs(right))
    is_monotone = (left * right > 0) & (parabola * left > 0)
    slope = np.where(is_monotone, np.clip(parabola, -bound, bound), 0.0)
    piece = np.clip(np.searchsorted(x, at) - 1, 0, len(x) - 2)
    h, start, end, mean = width[piece], slope[piece], slope[piece + 1], secant[piece]
    t = np.clip((at - x[piece]) / h, 0.0, 1.0)
    quadratic, cubic = 3 * mean - 2 * start - end, start + end - 2 * mean  # of the Hermite polynomial
    return np.asarray(y[piece] + h * t * (start + t * (quadratic + t * cubic)))


def misfit(
    fitted: Callable[[Array], Array], x: Array, y: Array
) -> tuple[Callable[[Array], Array], float] | None:
    """Return what must be added to a fit for it to pass through the readings, and the size of that (rms).

    Readings that lie close together count as one, so scatter averages out in a long table.

    >>> correction, size = misfit(np.zeros_like, np.arange(4.0), np.full(4, 2.0))
    >>> correction(np.array([1.5])).tolist(), size
    ([2.0], 2.0)
    """
    if len(x) < 3 or not np.ptp(x):
        return None
    _, group = np.unique(np.rint((x - x.min()) / np.ptp(x) * _GROUPS), return_inverse=True)
    nodes, residuals = (np.bincount(group, part) / np.bincount(group) for part in (x, y - fitted(x)))
    if len(nodes) < 3:
        return None
    on_fit = fitted(nodes)

    def correction(at: Array) -> Array:
        return monotone_cubic(nodes, on_fit + residuals, at) - monotone_cubic(nodes, on_fit, at)

    return correction, float(np.sqrt(np.mean(residuals**2)))
